"""Keys that the rest of the ship leaves without effect are refused."""

import pytest

from midship import InputError, load_ship
from midship.ship.reader import parse
from midship.ship.writer import ship_text
from tests.ships.every_key import every_key_design
from tests.ships.tankers import box
from tests.ships.variants import SMALL, edited

FACTORS = "{lateral: 1.2, hull_girder: 1.2, displacement: 1.2}"


@pytest.mark.parametrize(
    ("keys", "expected"),
    [
        ("longitudinals: {large_bracket: true}", "`large_bracket` has no effect on type 1"),
        ("longitudinals: {special: {type: 9, large_bracket: true}}", "`large_bracket` has no effect on type 9"),
        (f"longitudinals: {{factors: {FACTORS}, mirrored: true}}", "`mirrored` has no effect on your own factors"),
        ("longitudinals: {special: [{strakes: deck, type: 1}, {type: 6}]}", "later entries replace it"),
        ("hot_spots: {details: {name: inner side to hopper, insert: 30}}", "the ship has no inner side"),
    ],
)
def test_a_bulk_carriers_idle_fatigue_key(tmp_path, keys, expected):
    with pytest.raises(InputError, match=rf"ship.yaml:\d+: .*{expected}"):
        load_ship(edited(tmp_path, extra=f"fatigue: {{{keys}}}\n"))


def test_the_share_of_a_lower_part_that_is_not_there(tmp_path):
    with pytest.raises(InputError, match="`lower_share` has no effect without `lower`"):
        load_ship(edited(tmp_path, ("corrugation: {", "corrugation: {lower_share: 0.4, ")))
    assert load_ship(edited(tmp_path, ("corrugation: {", "corrugation: {lower_share: 0.25, ")))


def test_an_alternate_moment_without_alternate_loading(tmp_path):
    changes = [("BC-A", "BC-B"), *[("kind: ore", "kind: empty"), (", alternate: 1600", "")] * 3]
    assert load_ship(edited(tmp_path, *changes))
    with pytest.raises(InputError, match="hold 2: `alternate_moment` has no effect in a BC-B ship"):
        load_ship(edited(tmp_path, *changes, ("number: 2,", "number: 2, alternate_moment: 0,")))


def test_a_frames_end_in_a_double_side(tmp_path):
    text = (SMALL.parents[2] / "resources" / "ships" / "double-side.yaml").read_text(encoding="utf-8")
    (tmp_path / "ship.yaml").write_text(text.replace("inner side to hopper", "frame to hopper"), encoding="utf-8")
    with pytest.raises(InputError, match="the ship has no side frames"):
        load_ship(tmp_path / "ship.yaml")


@pytest.mark.parametrize(
    ("old", "new", "expected"),
    [
        ("holds:", "fatigue: {connections: {strake: deck, longitudinal: 2, hold: 3}}\nholds:", "tanker.connections"),
        ("name: ballast,", "name: ballast, approved_density: 2,", "no effect on a ballast tank"),
        (
            "stringers: {height: 6, depth: 2000, thickness: 14, face_plate: FB 300x20}",
            "lower: {thickness: 20}",
            "lowest",
        ),
        ("holds:", "fatigue: {knuckle: {wash_bulkhead: {thickness: 12}}}\nholds:", "while no hold has one"),
        ("holds:", "spectral: {conditions: {name: full load, centre_x: 90}}\nholds:", "without `files`"),
    ],
)
def test_a_tankers_idle_key(old, new, expected):
    with pytest.raises(InputError, match=expected):
        box((old, new))


@pytest.mark.parametrize(
    ("connections", "expected"),
    [
        ("[{name: a, strakes: deck}, {name: b, sketch: 5}]", '"a": has no effect'),
        ("{name: a, strakes: stringer}", '"a": has no effect'),
        *(
            (f"{{name: a, sketch: 32, {key}: 99}}", key)
            for key in ("attachment_length", "edge_clearance", "distance_b")
        ),
    ],
)
def test_a_tankers_idle_connection(connections, expected):
    with pytest.raises(InputError, match=expected):
        box(fatigue=f"connections: {connections}")


@pytest.mark.parametrize("ship_type", ["bulk carrier", "tanker"])
@pytest.mark.parametrize("keys", ["panels: 20", "conditions: [{name: normal ballast, roll_damping: 0.1}]"])
def test_a_key_of_computed_loads_where_files_give_them(tmp_path, ship_type, keys):
    with pytest.raises(InputError, match=r"has no effect .* from `files`"):
        every_key_design(ship_type, tmp_path, f"spectral: {{{keys}}}")


def test_a_tanker_may_spell_out_the_default_of_a_key_that_it_does_not_use():
    keys = "corrosion: {wood_ceiling: false}\nfatigue: {connections: []}\nsizing: {buckling_stiffener: FB 150x12}\n"
    ship = box(("holds:", f"{keys}holds:")).written
    assert parse(ship_text(ship), "ship") == (box().written, [])
