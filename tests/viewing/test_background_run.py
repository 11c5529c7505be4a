"""The child process: its failures, and that nothing outlives it."""

import subprocess
import sys
import tempfile
from pathlib import Path

import pytest

from midship.errors import InputError, SolverError
from midship.viewing.background import BackgroundRun
from tests.conftest import SMALL
from tests.viewing.processes import eventually, solving_in, working_in

PYTHON = Path(sys.executable)


@pytest.fixture
def scratch(tmp_path, monkeypatch):
    folder = tmp_path / "scratch"
    folder.mkdir()
    monkeypatch.setenv("TMPDIR", str(folder))
    monkeypatch.setattr(tempfile, "tempdir", str(folder))
    return folder


def ended(run):
    try:
        eventually(run.poll)
        return run.outcome()
    finally:
        run.close()


def test_a_parent_that_is_killed_takes_the_run_with_it(scratch):
    code = (
        "import sys, pathlib; from midship.viewing.background import BackgroundRun; "
        f"run = BackgroundRun('assess', open({str(SMALL)!r}).read(), sys.executable, {{}}, hold=3); input()"
    )
    with subprocess.Popen([PYTHON, "-c", code], cwd=SMALL.parents[2], stdin=subprocess.PIPE) as parent:
        try:
            eventually(lambda: solving_in(scratch))
        finally:
            parent.kill()
    eventually(lambda: not working_in(scratch), seconds=2)
    eventually(lambda: not list(scratch.iterdir()), seconds=10)


def test_a_failing_program_keeps_the_log_that_the_message_names(scratch):
    with pytest.raises(SolverError, match="failed with exit code 1") as raised:
        ended(BackgroundRun("mesh", SMALL.read_text(), PYTHON, {"MIDSHIP_GMSH": "/bin/false"}, hold=3))
    assert Path(str(raised.value).split()[-1]).is_file()


def test_bad_input_is_named_without_the_scratch_folder(scratch):
    with pytest.raises(InputError, match=r"^ship\.yaml:\d+: there is no hold 9"):
        ended(BackgroundRun("mesh", SMALL.read_text(), PYTHON, {}, hold=9))
    assert not list(scratch.iterdir())


def test_a_python_without_the_packages_says_what_to_install(scratch, tmp_path):
    bare = tmp_path / "python"
    bare.write_text(f'#!/bin/sh\nexec {PYTHON} -S "$@"\n')
    bare.chmod(0o755)
    with pytest.raises(SolverError, match=r"lacks the module \w+\. Install NumPy"):
        ended(BackgroundRun("assess", SMALL.read_text(), bare, {}))


def test_a_child_that_ends_without_results_gives_none(scratch):
    with pytest.raises(SolverError, match=r"no verdict\. /bin/true did not start Midship"):
        ended(BackgroundRun("assess", SMALL.read_text(), Path("/bin/true"), {}))


@pytest.mark.parametrize(("folder", "inherits"), [("bundle/bin", True), ("elsewhere", False)])
def test_only_the_bundles_own_python_gets_its_library(scratch, tmp_path, monkeypatch, folder, inherits):
    """FreeCAD's AppImage and its launcher on macOS set these variables."""
    bundle, python, seen = tmp_path / "bundle", tmp_path / folder / "python", tmp_path / "seen"
    python.parent.mkdir(parents=True)
    python.write_text(f'#!/bin/sh\necho "$PYTHONHOME $PYTHONPATH" >{seen}\n')
    python.chmod(0o755)
    monkeypatch.setenv("PYTHONHOME", str(bundle))
    monkeypatch.setenv("PYTHONPATH", f"{bundle}/lib:/mine")
    with pytest.raises(SolverError):
        ended(BackgroundRun("assess", "", python, {}))
    assert (seen.read_text().count(str(bundle)), seen.read_text().endswith(":/mine\n")) == (2 * inherits, True)
