import io
import json
import os
import signal
import subprocess
import sys
import time
from dataclasses import replace
from pathlib import Path

import pytest

import midship
from midship.analysis import global_model as solving
from midship.output.folder import staged
from midship.progress import ProgressLines
from midship.rules.lr_sda_2004.holds.part import hold_models
from tests.ships.variants import SMALL, edited, with_only

ROOT = Path(__file__).parents[1]
QUICK = ("--only", "holds", "--hold", "3", "--no-cross-check")


def start(*arguments, **environment):
    return subprocess.Popen(
        [sys.executable, "-m", "midship", *map(str, arguments)],
        env=os.environ | {"PYTHONPATH": str(ROOT)} | environment,
        stdout=subprocess.PIPE,
        stderr=subprocess.PIPE,
        encoding="utf-8",
        # A shell's background job ignores Ctrl-C, and its children would too.
        preexec_fn=(lambda: signal.signal(signal.SIGINT, signal.SIG_DFL)) if os.name == "posix" else None,
    )


def run(*arguments, **environment):
    process = start(*arguments, **environment)
    out, errors = process.communicate()
    assert "Traceback" not in errors
    return process.returncode, out, errors


@pytest.fixture
def earlier(tmp_path):
    """A folder with results of an earlier run, and a test that they are as they were."""
    out = tmp_path / "earlier résults"
    names = ("results.json", "report.html", "hold-9/model.vtu")
    with staged(out) as (_, results):
        (results / "hold-9").mkdir()
        for name in names:
            (results / name).write_text("earlier")
    return out, lambda: all((out / name).read_text() == "earlier" for name in names)


def test_new_writes_an_example_and_never_overwrites(tmp_path):
    target = tmp_path / "mine.yaml"
    assert run("new", "panamax", target)[0] == 0
    assert midship.load_ship(target).name == "Panamax"
    assert run("new", "double-side", target)[0] == 2
    assert midship.load_ship(target).name == "Panamax"
    assert run("new", "yacht", tmp_path / "other.yaml")[0] == 2


def test_a_passing_ship_replaces_the_earlier_results(earlier):
    out, _ = earlier
    code, printed, errors = run("assess", SMALL, "--out", out, *QUICK, "--json")
    assert code == 0
    assert json.loads(printed) == json.loads((out / "results.json").read_text(encoding="utf-8"))
    assert json.loads(printed)["models"][0]["cross_check"] is None
    assert "Solving hold 3" in errors
    assert {path.name for path in out.iterdir() if path.is_dir()} == {"hold-3"}
    assert (out / "hold-3" / "cross-check.inp").is_file()


def test_a_thin_plate_fails_and_its_hostile_name_stays_text(tmp_path):
    name = "=1+1 <b>\\n*STEP"
    ship = edited(
        tmp_path,
        ("name: inner bottom", f'name: "{name}"'),
        ("name: Small", f'name: "{name}"'),
        ("thickness: 17", "thickness: 6"),
    )
    code, printed, _ = run("assess", ship, "--out", tmp_path, *QUICK)
    assert code == 1
    assert "FAIL" in printed
    assert "'=1+1 <b>" in (tmp_path / "checks.csv").read_text(encoding="utf-8-sig")
    assert "=1+1 <b>" not in (tmp_path / "report.html").read_text(encoding="utf-8")
    assert (tmp_path / "hold-3" / "cross-check.inp").read_text(encoding="utf-8").count("\n*STEP") == 1


@pytest.mark.parametrize(
    ("arguments", "expected"),
    [
        (("--hold", "9"), "no hold 9"),
        (("--only", "hold"), 'Did you mean "holds"?'),
        (("--only", "fatigue"), "Nothing could be checked"),
    ],
)
def test_bad_options(earlier, arguments, expected):
    out, untouched = earlier
    code, _, errors = run("assess", SMALL, "--out", out, *arguments)
    assert (code, expected in errors, untouched()) == (2, True, True)


def test_the_hull_girder_needs_no_solver_and_the_other_parts_are_not_run(tmp_path):
    ship = ROOT / "resources" / "ships" / "panamax.yaml"
    missing = {"MIDSHIP_GMSH": str(tmp_path / "none"), "MIDSHIP_CCX": str(tmp_path / "none")}
    code, printed, _ = run("assess", ship, "--out", tmp_path, "--only", "hull-girder", "--json", **missing)
    results = json.loads(printed)
    assert (code, results["models"]) == (0, [])
    assert {check["kind"] for check in results["checks"]} == {
        "slenderness",
        "section-modulus",
        "inertia",
        "hull-shear",
        "still-water",
        "ultimate",
    }
    assert {"holds", "fine-mesh", "fatigue"} <= {omitted["kind"] for omitted in results["not_run"]}
    assert "Hold mass curves" in (tmp_path / "report.html").read_text(encoding="utf-8")


def test_a_tanker_has_no_hold_cases(tmp_path):
    ship = ROOT / "resources" / "ships" / "vlcc.yaml"
    code, _, errors = run("assess", ship, "--out", tmp_path, "--only", "holds")
    assert code == 2 and "are for bulk carriers" in errors
    _, printed, _ = run("assess", ship, "--out", tmp_path, "--only", "hull-girder,holds", "--json")
    reasons = {omitted["kind"]: omitted["reason"] for omitted in json.loads(printed)["not_run"]}
    assert "are for bulk carriers" in reasons["holds"]


def test_a_missing_ship_file(tmp_path):
    code, _, errors = run("assess", tmp_path / "none.yaml", "--out", tmp_path)
    assert (code, "none.yaml" in errors) == (2, True)


@pytest.mark.parametrize("program", ["GMSH", "CCX"])
@pytest.mark.parametrize("script", [None, "exit 1", "exit 0"])
def test_a_missing_or_failing_program_gives_no_verdict(earlier, tmp_path, program, script):
    out, untouched = earlier
    stand_in = tmp_path / "program"
    if script:
        stand_in.write_text(f"#!/bin/sh\n{script}\n")
        stand_in.chmod(0o755)
    code, printed, errors = run("assess", SMALL, "--out", out, *QUICK, **{f"MIDSHIP_{program}": str(stand_in)})
    assert (code, printed, untouched()) == (3, "", True)
    assert any(str(log) in errors for log in out.rglob("*.log")) if script else f"MIDSHIP_{program}" in errors


def processes_in(folder):
    found = []
    for link in Path("/proc").glob("[0-9]*/cwd"):
        try:
            found += [link.parent.name] * (
                str(folder) in str(link.readlink()) and "ccx" in (link.parent / "comm").read_text()
            )
        except OSError:
            continue
    return found


@pytest.mark.skipif(sys.platform != "linux", reason="looks for processes in /proc")
@pytest.mark.parametrize("interruption", [signal.SIGINT, signal.SIGTERM])
def test_an_interrupted_run_leaves_no_process_and_no_trace(earlier, interruption):
    out, untouched = earlier
    process = start("assess", SMALL, "--out", out, "--only", "holds", "--hold", "3")
    while not processes_in(out):
        assert process.poll() is None
        time.sleep(0.02)
    process.send_signal(interruption)
    assert "Interrupted" in process.communicate()[1]
    assert (process.returncode, processes_in(out), untouched()) == (130, [], True)
    assert not list(out.glob("unfinished-*"))


@pytest.mark.parametrize(
    ("field", "factor", "expected"), [("displacements", 1.003, "disagrees"), ("reactions", 1.5, "out of equilibrium")]
)
def test_a_wrong_solution_gives_no_verdict(small_ship, earlier, monkeypatch, field, factor, expected):
    out, untouched = earlier
    solve = solving.solve_once

    def spoilt(*arguments):
        solution = solve(*arguments)
        return replace(solution, **{field: getattr(solution, field) * factor})

    monkeypatch.setattr(solving, "solve_once", spoilt)
    with pytest.raises(midship.SolverError, match=expected):
        midship.assess(with_only(small_ship, "Har.3"), out, only=["holds"], hold=3)
    assert untouched()


def test_identical_models_are_solved_once(small_ship, tmp_path, monkeypatch):
    solves, solve = [], solving.solve_once
    monkeypatch.setattr(solving, "solve_once", lambda *arguments: solves.append(1) or solve(*arguments))
    found = midship.assess(with_only(small_ship, "Homo.1"), tmp_path, only=["holds"], cross_check=False)
    assert (len(hold_models(found)), len(solves)) == (3, 1)
    assert sum("switched off" in omitted.reason for omitted in found.not_run) == 20


def test_progress_tells_the_time_left():
    stream, clock = io.StringIO(), iter([0, 10, 11, 30])
    progress = ProgressLines(stream, lambda: next(clock))
    for fraction in (0.25, 0.26, 0.75):
        progress("Solving", fraction)
    assert stream.getvalue() == "[ 25%] Solving, about 30 s left\n[ 75%] Solving, about 10 s left\n"


def test_a_reader_that_stops_early_gets_no_traceback():
    process = start("section", SMALL, PYTHONUNBUFFERED="1")
    process.stdout.close()
    assert process.stderr.read() == "" and process.wait() == 3
