import csv
import json
import shutil
import subprocess

import meshio
import numpy as np
import pytest

from midship.solvers.programs import find_program
from midship.tables import as_text


@pytest.fixture(scope="module")
def results(small_assessment, small_out):
    return json.loads((small_out / "results.json").read_text(encoding="utf-8"))


def test_results_have_the_promised_keys(results):
    assert (results["format"], results["verdict"]) == (1, "pass")
    assert results["ship"] == {
        "name": "Small",
        "notation": "BC-A",
        "length_m": 95,
        "breadth_m": 14,
        "depth_m": 10,
        "scantling_draught_m": 6.5,
    }
    assert [(model["hold"], model["length_m"], model["half_breadth"]) for model in results["models"]] == [
        (hold, 24, True) for hold in (2, 3, 4)
    ]
    model = results["models"][1]
    assert model.keys() >= {"name", "folder", "elements", "triangles"}
    assert model["cross_check"].keys() == {"case", "displacement_error", "stress_error"}
    ore = next(case for case in model["cases"] if case["name"] == "Alt.1H")
    assert ore.keys() >= {"draught_m", "wave", "moment_knm", "sea_kn", "equilibrium_error"}
    assert (ore["cargo_t"], ore["cargo_kn"]) == pytest.approx((850, -850 * 9.81), rel=0.005)
    assert len({case["name"] for case in model["cases"]}) == len(model["cases"])
    for check in results["checks"]:
        assert check.keys() >= {"kind", "member", "case", "clause", "location_m", "confirmed"}
        assert check["utilisation"] == pytest.approx(check["value"] / check["limit"])
    assert {omitted["kind"] for omitted in results["not_run"]} >= {"deck-strips", "sloshing", "fine-mesh"}


def test_the_table_holds_the_same_checks(results, small_out):
    rows = list(csv.DictReader((small_out / "checks.csv").read_text(encoding="utf-8-sig").splitlines()))
    assert [row["member"] for row in rows] == [check["member"] for check in results["checks"]]
    assert [float(row["utilisation"]) for row in rows] == pytest.approx(
        [check["utilisation"] for check in results["checks"]], rel=1e-5
    )


@pytest.mark.parametrize("text", ["=1+1", "+A1", "-2", "@SUM(A1)", " =1", "\t1"])
def test_a_name_never_becomes_a_formula(text):
    assert as_text(text) == f"'{text}"


def test_the_vtu_reads_back_with_every_case(results, small_out):
    model = results["models"][1]
    grid = meshio.read(small_out / model["folder"] / "model.vtu")
    assert sum(len(block) for block in grid.cells if block.type != "line") == model["elements"]
    assert all(
        any(name.startswith(f"displacement, {case['name']}") for name in grid.point_data) for case in model["cases"]
    )
    worst = next(check for check in results["checks"] if check["model"] == model["name"])
    assert np.concatenate(grid.cell_data["utilisation"])[worst["element"]] == pytest.approx(worst["utilisation"])
    corners = [cell for block in grid.cells for cell in block.data][worst["element"]]
    assert grid.points[corners].mean(axis=0) / 1000 == pytest.approx(worst["location_m"], abs=0.2)


def test_the_deck_runs_in_ccx_alone_and_gives_the_reported_displacements(ore_hold, small_out, tmp_path):
    shutil.copy(small_out / "hold-3" / "cross-check.inp", tmp_path)
    subprocess.run([find_program("ccx"), "cross-check"], cwd=tmp_path, check=True, capture_output=True)
    rows = (tmp_path / "cross-check.dat").read_text().split("forces")[0].splitlines()
    moved = np.array([row.split()[1:] for row in rows if len(row.split()) == 4], dtype=float)
    expected = ore_hold.cases[ore_hold.deck_case].displacements
    assert np.abs(moved - expected).max() < 0.002 * np.abs(expected).max()


def test_nothing_else_is_left_behind(results, small_out):
    assert {path.name for path in small_out.iterdir()} == {
        ".midship-results.json",
        "report.html",
        "checks.csv",
        "results.json",
        "hold-2",
        "hold-3",
        "hold-4",
    }
