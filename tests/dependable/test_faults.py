"""After each fault: a clear message, no verdict, the earlier results whole, and no process left."""

import errno
import os
import signal
import subprocess
import sys
from contextlib import suppress
from pathlib import Path

import pytest

import midship
from midship.cli import main
from midship.output.claim import claimed
from midship.output.folder import RECORD, staged
from midship.solvers.programs import find_program
from tests.ships.variants import SMALL, with_only
from tests.viewing.processes import eventually, working_in

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="looks for processes in /proc")
ROOT = Path(__file__).parents[2]
EARLIER = dict.fromkeys(("results.json", "report.html", "checks.csv", "hold-9/model.vtu"), "earlier")


def write(folder, files):
    for name, text in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_text(text, encoding="utf-8")


def results_in(out):
    names = (path.relative_to(out).as_posix() for path in out.rglob("*") if path.is_file())
    return {
        name: (out / name).read_text(encoding="utf-8") for name in names if not name.startswith(("unfinished-", RECORD))
    }


@pytest.fixture
def out(tmp_path):
    with staged(folder := tmp_path / "earlier résults") as (_, results):
        write(results, EARLIER)
    return folder


@pytest.fixture
def start(out):
    """Starts an assessment into `out`, as a terminal would: in a process group of its own."""
    started = []

    def start(*options, largest_file=None):
        def prepare():
            import resource

            signal.signal(signal.SIGINT, signal.SIG_DFL)
            if largest_file:
                resource.setrlimit(resource.RLIMIT_FSIZE, (largest_file, largest_file))

        command = [sys.executable, "-B", "-m", "midship", "assess", SMALL, "--out", out]
        started.append(
            subprocess.Popen(
                [*command, *(options or ("--only", "holds", "--hold", "3"))],
                env=os.environ | {"PYTHONPATH": str(ROOT)},
                stdout=subprocess.PIPE,
                stderr=subprocess.PIPE,
                encoding="utf-8",
                preexec_fn=prepare,
                start_new_session=True,
            )
        )
        return started[-1]

    yield start
    for process in started:
        process.kill()
        process.communicate()


def children(process, name):
    """The process ids of the run's own gmsh or ccx, other than one that is asked for its version."""
    found = []
    for folder in Path("/proc").glob("[0-9]*"):
        with suppress(OSError):
            is_own = os.getpgid(int(folder.name)) == process.pid
            if is_own and (folder / "comm").read_text().startswith(name):
                found += [int(folder.name)] * ("unfinished-" in str((folder / "cwd").readlink()))
    return found


def message_without_verdict(process, out, code=3):
    printed, errors = process.communicate()
    assert (process.returncode, printed, "Traceback" in errors) == (code, "", False), errors
    assert (results_in(out), working_in(out)) == (EARLIER, [])
    return errors


@pytest.mark.parametrize("program", ["gmsh", "ccx"])
def test_a_program_is_killed_midway(start, out, program):
    process = start()

    def kill_until_the_run_ends():
        for child in children(process, program):
            with suppress(ProcessLookupError):
                os.kill(child, signal.SIGKILL)
        return process.poll() is not None

    eventually(kill_until_the_run_ends, 300)
    message = message_without_verdict(process, out)
    assert "stopped by signal 9" in message
    assert any(str(log) in message for log in out.rglob("*.log"))


def test_ctrl_c_reaches_the_run_and_its_program_together(start, out):
    process = start()
    eventually(lambda: children(process, "gmsh"), 300)
    os.killpg(process.pid, signal.SIGINT)
    assert "Interrupted" in message_without_verdict(process, out, 130)
    assert not list(out.glob("unfinished-*"))


@pytest.mark.parametrize(
    ("options", "largest_file"),
    [((), 2_000), ((), 1_000_000), (("--only", "hull-girder"), 20_000)],
    ids=["for gmsh", "for CalculiX", "for the report"],
)
def test_there_is_no_room(start, out, options, largest_file):
    assert "disk" in message_without_verdict(start(*options, largest_file=largest_file), out)


@pytest.mark.parametrize("cut", ["-20", "50%"])
def test_the_mesh_file_is_cut_short(small_ship, out, tmp_path, monkeypatch, cut):
    size = "$(($(wc -c <$mesh) / 2))" if cut == "50%" else cut
    stand_in = tmp_path / "gmsh"
    script = f'"{find_program("gmsh")}" "$@"\nfor mesh in *.msh; do truncate -c -s {size} "$mesh"; done'
    stand_in.write_text(f"#!/bin/sh\n{script}\n", encoding="utf-8")
    stand_in.chmod(0o755)
    monkeypatch.setenv("MIDSHIP_GMSH", str(stand_in))
    with pytest.raises(midship.SolverError, match="no whole mesh"):
        midship.assess(with_only(small_ship, "Har.3"), out, only=["holds"], hold=3, cache=False)
    assert results_in(out) == EARLIER


def test_a_second_run_is_refused_until_the_first_is_killed(start, out, capsys):
    first, second = start(), [str(SMALL), "--out", str(out), "--only", "hull-girder"]
    eventually(lambda: children(first, "gmsh"), 300)
    first.send_signal(signal.SIGSTOP)
    for command in (["assess"], ["sweep", "--vary", "name=A"]):
        with pytest.MonkeyPatch.context() as patch:
            patch.setattr(signal, "signal", lambda *arguments: None)
            assert main([*command, *second]) == 2
        assert "another run is writing here" in capsys.readouterr().err
    first.kill()
    first.wait()
    eventually(lambda: not working_in(out), 5)
    assert EARLIER.items() <= results_in(out).items()

    with staged(out) as (_, results):
        write(results, new := dict.fromkeys(("results.json", "report.html", "checks.csv"), "new"))
    assert results_in(out) == new


def test_a_folder_that_cannot_be_locked_costs_a_warning(out, monkeypatch, caplog):
    def refuse(*arguments):
        raise OSError(errno.ENOLCK, "No locks available")

    monkeypatch.setattr("fcntl.flock", refuse)
    with claimed(out):
        assert "Start no other run" in caplog.text
    assert results_in(out) == EARLIER


@pytest.mark.parametrize("failing", range(10))
def test_files_of_two_runs_never_lie_together_and_a_failed_move_is_undone(out, monkeypatch, failing):
    """Five files leave and five come, with the record. Windows refuses to move one that a spreadsheet has open."""
    move, seen = Path.replace, []

    def watched(source, target):
        seen.append({name: text for name, text in results_in(out).items() if text})
        if len(seen) == failing + 1:
            raise PermissionError(errno.EACCES, "Permission denied", str(source))
        return move(source, target)

    new = dict.fromkeys(("results.json", "report.html", "checks.csv", "hold-3/model.vtu"), "new")
    monkeypatch.setattr(Path, "replace", watched)
    with pytest.raises(midship.SolverError, match="has the file open"), staged(out) as (_, results):
        write(results, new)
    assert results_in(out) == EARLIER
    for files in seen:
        assert len(set(files.values())) <= 1
        assert "results.json" not in files or files == EARLIER
