"""`midship section` and the plate table's faults."""

import json

import pytest

from midship.cli import main
from midship.section.plate_table import read_plate_table
from tests.ships.variants import SMALL

HEADER = "y1,z1,y2,z2,t"
BOX = ["0,0,5,0,10", "5,0,5,4,10", "5,4,0,4,10"]
KEYS = {
    *("area_m2", "neutral_axis_m", "iy_m4", "iz_m4", "it_m4", "shear_centre_m", "max_shear_flow_per_m"),
    *("plastic_moment_knm", "ultimate_hogging_knm", "ultimate_sagging_knm"),
}


@pytest.fixture
def table(tmp_path):
    def write(rows, columns=""):
        path = tmp_path / "plates.csv"
        path.write_text("\n".join([HEADER + columns, *rows]), encoding="utf-8")
        return str(path)

    return write


def keys(capsys, *arguments):
    assert main(["section", *map(str, arguments), "--json"]) == 0
    return json.loads(capsys.readouterr().out)


def test_a_half_table_is_mirrored_with_its_centre_girder_once(table, capsys):
    found = keys(capsys, table([*BOX, "0,0,0,4,20"]))
    assert found.keys() >= KEYS
    assert (found["area_m2"], found["neutral_axis_m"], found["mirrored"]) == (
        pytest.approx(0.36),
        pytest.approx(2),
        True,
    )
    assert found["ultimate_hogging_knm"] is found["ultimate_sagging_knm"] is None


def test_plates_join_at_a_tee_and_where_they_cross(table, capsys):
    """By symmetry the inner walls carry no torsion, so Bredt's formula for the box holds."""
    path = table([*BOX, "0,0.01,0,4,10", "-0,2,4.99,2,10"])
    assert keys(capsys, path)["it_m4"] == pytest.approx(4 * 40**2 * 0.01 / 28, rel=1e-4)
    section = read_plate_table(table(["-1,0,1,0,10", "0,-1,0,1,10", "-1,-1,1,1,10"]))
    assert (len(section.nodes), len(section.ends)) == (7, 6)


def test_spans_give_ultimate_moments_below_the_plastic_one(table, capsys):
    found = keys(capsys, table([f"{row},AH36,FB 200x19,1000,3" for row in BOX], ",grade,stiffener,spacing,span"))
    assert found["area_m2"] == pytest.approx(0.28 + (2 * 9 + 2 * 3) * 0.0038)
    assert found["plastic_moment_knm"] == pytest.approx(355e3 * (0.48 + 0.0038 * (18 * 1.895 + 4)))
    assert 0.4 < found["ultimate_hogging_knm"] / found["plastic_moment_knm"] < 1


def test_stiffeners_point_into_the_smaller_cell_or_else_inward(table):
    rows = ["0,0,5,0,10", "5,0,5,8,10", "0,1,5,1,10"]
    section = read_plate_table(table([f"{row},HP 200x10,800" for row in rows], ",stiffener,spacing"))
    found = {
        (stiffener.name[:7], stiffener.direction)
        for stiffener in section.stiffeners
        if section.nodes[stiffener.node, 0] > 0
    }
    assert found == {("plate 1", (0, 1)), ("plate 2", (-1, 0)), ("plate 3", (0, -1))}


@pytest.mark.parametrize(
    ("rows", "columns", "expected"),
    [
        ([*BOX, "1,1,2,1,10"], "", ("csv:5", "loose pieces")),
        ([*BOX, "1,0,2,0,10"], "", ("csv:5", "overlaps", "csv:2", "[1, 0] to [2, 0]")),
        ([*BOX, BOX[1]], "", ("csv:5", "overlaps", "csv:3")),
        ([*BOX, "1,0,1,4,0.012"], "", ("csv:5", "0.012", "Is it in m?")),
        ([*BOX, "1,0,1,4000,12"], "", ("csv:5", "4000", "Is it in mm?")),
        ([*BOX, "1,0,1,0,12,stub"], ",name", ("csv:5", '"stub" has zero length')),
        (["2,0,3,0,10", "1,0,2,0,10"], "", ("csv:3", "1 m short", "half section")),
        (["0,0,0,1,10,FB 100x10"], ",stiffener", ("csv:2", "no `spacing`")),
        (["0,0,0,1,10,Z 100,500"], ",stiffener,spacing", ("csv:2", "is not a profile")),
        (["0,0,0,1,10,235,AH36"], ",yield,grade", ("csv:2", "grade AH36 has 355")),
    ],
)
def test_a_fault_is_named_with_its_row(table, capsys, rows, columns, expected):
    assert main(["section", table(rows, columns), "--json"]) == 2
    out, error = capsys.readouterr()
    assert not out
    assert error.count("\n") == 1
    assert all(words in error for words in expected), error


def test_a_near_miss_that_opens_a_cell_is_warned_of(table, caplog):
    read_plate_table(table([*BOX[:2], "4.97,4,0,4,10", "0,0,0,4,10"]))
    assert "ends 30 mm from" in caplog.text


def test_a_level_plate_has_no_shear_flow_or_ultimate_moment(table, capsys, tmp_path):
    found = keys(capsys, table(["0,0,1,0,10,2"], ",span"), "--plots", tmp_path / "plots.html")
    assert found["max_shear_flow_per_m"] is found["ultimate_hogging_knm"] is None


def test_a_ship_is_net_unless_gross_is_asked_for(capsys):
    net, gross = keys(capsys, SMALL), keys(capsys, SMALL, "--gross")
    assert (net["scantlings"], gross["scantlings"]) == ("net", "gross")
    assert all(net[key] == net["net"][key] != gross[key] == net["gross"][key] for key in KEYS)


def test_text_and_plots_keep_names_as_text(table, capsys, tmp_path):
    page = tmp_path / "out" / "plots.html"
    assert main(["section", table([f"{row},<b>&,3" for row in BOX], ",name,span"), "--plots", str(page)]) == 0
    assert "0.2800" in capsys.readouterr().out
    html = page.read_text(encoding="utf-8")
    assert "Sectorial coordinate" in html
    assert "Ultimate strength" in html
    assert "<b>&" not in html
    assert "nan" not in html


def test_a_starboard_half_is_mirrored_like_a_port_one(table, capsys, caplog):
    found = keys(capsys, table(["0,0,-5,0,10", "-5,0,-5,4,10", "-5,4,-0.004,4,10", "0,0,0,4,20"]))
    assert (found["area_m2"], found["centroid_y_m"]) == pytest.approx((28 * 0.01 + 4 * 0.02, 0))
    assert found["iz_m4"] == pytest.approx(2 * 0.01 * 10**3 / 12 + 2 * 0.04 * 25, rel=1e-4)
    assert found["mirrored"]


@pytest.mark.parametrize(
    ("inner", "outer", "warning"),
    [
        (0, -5, "is mirrored as the starboard"),
        (0.2, -5, "just above 0"),
        (-0.2, 5, "just below 0"),
        (-1, -5, "short"),
        (0, -0.5, "so narrow"),
    ],
)
def test_a_table_that_may_be_a_half_or_a_whole_section_says_which_it_is_taken_for(table, caplog, inner, outer, warning):
    section = read_plate_table(table([f"{inner},0,{outer},0,10", f"{outer},0,{outer},4,10"]))
    assert section.mirrored == ("is mirrored" in warning)
    assert warning in caplog.text
