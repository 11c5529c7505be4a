"""`midship fatigue`."""

import json

import pytest

from midship.cli import main

HEADER = "detail,condition,range,mean,joint,member,yield,thickness,space"
CONDITIONS = ("homogeneous", "alternate", "normal ballast", "heavy ballast")
# With no mean stress and 235 MPa, f_mean = 0.5^¼ and f_material = 1. The damage at Δσ_E = 300 MPa is 1.6422.
RANGE = 300 / (0.5**0.25 * 1.25 * 1.03)
ROWS = [f"knuckle,{condition},{RANGE},0,butt,primary,235,20,hold" for condition in CONDITIONS]


@pytest.fixture
def run(tmp_path, capsys):
    def run(rows, *options, header=HEADER):
        path = tmp_path / "stresses.csv"
        path.write_text("\n".join([header, *rows]), encoding="utf-8")
        code = main(["fatigue", str(path), "--length", "280", "--notation", "BC-A", *options])
        return code, *capsys.readouterr()

    return run


def damages(run, rows, *options, **header):
    code, out, _ = run(rows, "--json", *options, **header)
    assert code == 0
    return [detail["damage"] for detail in json.loads(out)["details"]]


def test_damage_and_life(run):
    still = [row.replace("knuckle", "still").replace(str(RANGE), "0") for row in ROWS]
    knuckle, other = json.loads(run(ROWS + still, "--json")[1])["details"]
    assert (knuckle["detail"], knuckle["passes"]) == ("knuckle", False)
    assert (knuckle["damage"], knuckle["life_years"]) == pytest.approx((1.6422, 25 / 1.6422), rel=1e-4)
    assert (other["damage"], other["life_years"]) == (0, None)
    assert run(ROWS)[1].splitlines()[1].split() == ["knuckle", "1.642", "15.2", "FAIL"]


def test_each_row_goes_with_its_own_condition_in_any_order(run):
    rows = [row if "heavy" in row else row.replace(str(RANGE), "0") for row in ROWS]
    assert damages(run, rows[::-1]) == pytest.approx([0.3 * 1.6422], rel=1e-4)


def test_only_a_welded_stiffener_has_residual_stress(run):
    def rows(joint, member):
        return [row.replace("butt,primary", f"{joint},{member}") for row in ROWS]

    assert damages(run, rows("unwelded", "stiffener")) == damages(run, rows("unwelded", "primary"))
    assert damages(run, rows("butt", "stiffener"))[0] > 1.5 * damages(run, ROWS)[0]
    assert damages(run, rows("butt", "stiffener"), "--constant", "residual_stress=0") == damages(run, ROWS)


def test_the_file_of_rule_values_sets_constants_and_the_option_wins(run, tmp_path, monkeypatch):
    rows = [row.replace("primary", "stiffener") for row in ROWS]
    recalled = json.loads(run(rows, "--json")[1])
    assert "fatigue.constants.residual_stress" in recalled["unconfirmed"]
    assert "fatigue.constants.residual_stress" in run(rows)[2] and "knee_stress" not in run(rows)[2]
    values = "fatigue: {constants: {residual_stress: 0}, loads: {constants: {pitch: 900}}}\n"
    (path := tmp_path / "rule-values.yaml").write_text(values)
    monkeypatch.setenv("MIDSHIP_RULE_VALUES", str(path))
    assert damages(run, rows) == pytest.approx([1.6422], rel=1e-4)
    assert "fatigue.constants.residual_stress" not in json.loads(run(rows, "--json")[1])["unconfirmed"]
    assert damages(run, rows, "--constant", "residual_stress=0.25") == [recalled["details"][0]["damage"]]


def test_grinding_and_flat_bars_get_their_credit(run):
    ground = [row.replace(str(RANGE), str(RANGE * 1.25 / 1.1)) + ",yes" for row in ROWS]
    assert damages(run, ground, header=f"{HEADER},ground") == pytest.approx([1.6422], rel=1e-4)
    thin = [row.replace("primary", "stiffener") for row in ROWS]
    thick = [row.replace(",20,", ",40,") for row in thin]
    assert damages(run, thick) > damages(run, thin)
    assert damages(run, [f"{row},flat bar" for row in thick], header=f"{HEADER},profile") == damages(run, thin)


@pytest.mark.parametrize(
    ("rows", "options", "message"),
    [
        (ROWS[:3], (), ':2: detail "knuckle" has no row for heavy ballast'),
        ([*ROWS, ROWS[0]], (), ':6: detail "knuckle" has homogeneous at'),
        ([*ROWS[:3], ROWS[3].replace("knuckle", "knukle")], (), '"knukle" has no row'),
        (ROWS, ("--notation", "BC-B"), "BC-B has no alternate condition"),
        ([*ROWS[:3], ROWS[3].replace(",20,", ",30,")], (), ':5: detail "knuckle": thickness is 30, but 20'),
        ([*ROWS[:3], ROWS[3].replace("butt", "fillet")], (), 'joint is "fillet", but "butt"'),
        ([row.replace(",235,", ",400,") for row in ROWS], (), "Out of scope"),
        ([row.replace(str(RANGE), "-5") for row in ROWS], (), "range: -5 is outside"),
        ([row.replace(",20,", ",0.02,") for row in ROWS], (), "It must be in mm"),
        (ROWS, ("--length", "149"), "--length: Out of scope"),
        (ROWS, ("--length", "nan"), "--length"),
        (ROWS, ("--notation", "BC-D"), "--notation"),
        (ROWS, ("--constant", "knee=1"), "--constant"),
    ],
)
def test_a_faulty_table_gives_no_damage(run, rows, options, message):
    code, out, error = run(rows, "--json", *options)
    assert (code, out) == (2, "")
    assert message in error
