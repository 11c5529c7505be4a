import codecs

import pytest

from midship import InputError, load_ship
from midship.design import prepare
from midship.examples import example_ships
from tests.ships.variants import SMALL, edited, line_of


def problems(path):
    with pytest.raises(InputError) as caught:
        load_ship(path)
    return caught.value.problems


CASE_BEYOND_ITS_MODEL = "[{name: X, hold: 3, draught: 5, still_water_moment: 0, cargo: {hold: 1, mass: 900}}]"
FAULTS = {
    "misspelt key": (("to: [6, 0], thickness", "to: [6, 0], thicknes"), "name: bottom,", 'Did you mean "thickness"?'),
    "metres for mm": (
        ("[0, 1.2], to: [4, 1.2], thickness: 17", "[0, 1.2], to: [4, 1.2], thickness: 0.017"),
        "name: inner bottom",
        "Did you mean 17?",
    ),
    "unit written out": (("depth: 600,", "depth: 0.6 m,"), "name: hopper web", "must be in mm. Did you mean 600?"),
    "gap": (("from: [3, 10.2], to: [3, 9.5]", "from: [3, 10.15], to: [3, 9.5]"), "name: hatch girder", "gap of 50 mm"),
    "open tank": (("inside: [1, 0.5]", "inside: [1, 5]"), "name: fuel", "does not close"),
    "too much cargo": (
        ("homogeneous: 1000, alternate: 1600", "homogeneous: 1000, alternate: 16000"),
        "number: 1",
        "does not fit",
    ),
    "grade": (("to: [7, 1], radius: 1,", "to: [7, 1], radius: 1, grade: AH63,"), "name: bilge", "AH36"),
}


@pytest.mark.parametrize("fault", FAULTS)
def test_a_fault_is_named_with_its_file_line_and_remedy(tmp_path, fault):
    change, place, remedy = FAULTS[fault]
    path = edited(tmp_path, change)
    (problem,) = problems(path)
    assert problem.startswith(f"{path}:{line_of(place)}: ")
    assert remedy in problem


def test_all_faults_come_at_once(tmp_path):
    found = problems(edited(tmp_path, *(change for change, _, _ in FAULTS.values())))
    assert len(found) == len(FAULTS)
    assert all(any(remedy in problem for problem in found) for _, _, remedy in FAULTS.values())


@pytest.mark.parametrize(
    ("old", "new", "expected"),
    [
        ("name: Small", "name: Small\nname: Other", "given twice"),
        ("name: Small", "format: 2\nname: Small", "newer Midship"),
        ("name: Small\n", "", "name is missing"),
        ("notation: BC-A", "notation: BC-B", "need notation BC-A"),
        ("scantling: 6.5", "scantling: 6,5", "number with a comma"),
        ("scantling: 6.5", "scantling: .nan", "is not a number"),
        ("scantling: 6.5", "scantling: 11", "less than the depth"),
        ("to: [6, 0]", "to: [6,5, 0]", "must be a pair"),
        ("breadth: 14", "breadth: 16", "Did you mean 14?"),
        ("floor_spacing: 2", "floor_spacing: 2.3", "Did you mean 2?"),
        ("HP 220x10", "HP 0.22x0.01", "They are in mm"),
        ("HP 220x10", "I 220", "is not a profile"),
        ("from: [6, 0], to: [7, 1], radius: 1,", "from: [6, 0], to: [7, 1], radius: 0.5,", "cannot span"),
        ("name: side girder", "name: centre girder", "name of an earlier one"),
        ("from: [4, 0], to: [4, 1.2]", "from: [0, 0], to: [0, 1.2]", "overlaps"),
        ("  - {name: topside, role", "#", "joins nothing"),
        ("  - {name: hopper web", "#", "has no web"),
        ("depth: 600, radius: 300", "depth: 1600, radius: 300", "leaves no opening"),
        ("side_frames: {profile: T 300x11+120x14}", "", "needs `side_frames`"),
        ("height: 1.5, width: 2", "height: 8, width: 2", "no room for the corrugation"),
        ("number: 5", "number: 6", "numbered 1, 2, 3"),
        ("holds: [3]", "holds: [9]", "no hold 9"),
        ("zones: [topside]", "zones: [topside, hopper]", 'as "bottom ballast" does'),
        ("tanks:", "skipped_cases: [Homo.3]\ntanks:", "Did you mean"),
        ("homogeneous: 1000}", "homogeneous: 700, full: 700}", "1 t/m³ × the capacity"),
        ("alternate: 1600", "alternate: 160", "at least Mh"),
        ("homogeneous: 1000}", "homogeneous: 1000, slack_draught: 5}", "no effect without"),
        ("hatch_length: 6", "hatch_length: 9.9", "no cross deck"),
        ("height: 400}", "height: 700}", "SDA 2.24"),
        ("{profile: HP 180x9}", "{profile: HP 180x9, sniped_ends: 2}", "cannot be sniped"),
        ("tanks:", f"cases: {CASE_BEYOND_ITS_MODEL}\ntanks:", "not in the model"),
        ("from: [0, 0], to: [6, 0]", "from: [4, 0], to: [6, 0]", "faces the sea"),
        ("name: hopper, role: hopper", "name: hopper, role: bottom", "inside the hull"),
        ("strakes:", "strakes: [", "not valid YAML"),
    ],
)
def test_bad_input_is_refused(tmp_path, old, new, expected):
    assert any(expected in problem for problem in problems(edited(tmp_path, (old, new))))


@pytest.mark.parametrize(
    "content", [b"", b"- 1\n- 2\n", b"\x00\x01\xff", b"[" * 5000, b"a: !!python/name:os.system ''"]
)
def test_what_is_no_ship_file_is_refused(tmp_path, content):
    (tmp_path / "x.yaml").write_bytes(content)
    assert problems(tmp_path / "x.yaml")[0].startswith(str(tmp_path / "x.yaml"))


def test_yaml_does_not_guess_at_values(tmp_path):
    ship = load_ship(
        edited(
            tmp_path, ("name: Small", "name: no"), ("hogging: 100_000", "hogging: 1e5"), ("depth: 10", "depth: 010 m")
        )
    )
    assert (ship.name, ship.moments.hogging, ship.particulars.depth) == ("no", 100_000, 10)


@pytest.mark.parametrize(
    "encode",
    [
        lambda text: codecs.BOM_UTF8 + text.encode(),
        lambda text: text.encode("utf-16"),
        lambda text: text.replace("\n", "\r\n").encode("cp1252"),
    ],
)
def test_files_from_windows_read_alike(tmp_path, small_ship, encode):
    (tmp_path / "x.yaml").write_bytes(encode(SMALL.read_text(encoding="utf-8").replace("name: Small", "name: Småland")))
    ship = load_ship(tmp_path / "x.yaml")
    assert (ship.name, ship.strakes, ship.holds) == ("Småland", small_ship.strakes, small_ship.holds)


def test_a_guess_at_the_code_page_is_never_silent(tmp_path, caplog):
    (tmp_path / "x.yaml").write_bytes(SMALL.read_text(encoding="utf-8").replace("Small", "Лада").encode("cp1251"))
    load_ship(tmp_path / "x.yaml")
    assert "x.yaml:2: is not UTF-8" in caplog.text


def test_defaults_are_filled_in_and_listed(tmp_path):
    design = prepare(
        load_ship(edited(tmp_path, (", deepest_ballast: 4.5", ""), ("thickness: 15,", "thickness: 15, grade: A,")))
    )
    defaults = {default.key: default for default in design.defaults}
    assert design.ship.draughts.deepest_ballast == pytest.approx(0.65 * 6.5)
    assert defaults["draughts.deepest_ballast"].value.startswith("4.225 m")
    assert defaults["coaming.height"].value == "0.9 m"
    assert 'strake "bilge"' in defaults["strakes.grade"].items
    assert 'strake "bottom"' not in defaults["strakes.grade"].items
    assert "draughts.scantling" not in defaults


@pytest.mark.parametrize("kind", ["panamax", "bulker-242", "double-side"])
def test_the_examples_are_valid(kind):
    assert load_ship(example_ships()[kind]).notation == "BC-A"
