"""Keys that the rest of the ship leaves without effect are named beside the verdict."""

import re

import pytest

from midship import InputError, assess, load_ship
from midship.ship.idle import idle_keys
from midship.ship.reader import parse
from midship.ship.writer import ship_text
from tests.ships.every_key import every_key_design
from tests.ships.tankers import box
from tests.ships.variants import SMALL, edited

FACTORS = "{lateral: 1.2, hull_girder: 1.2, displacement: 1.2}"


def is_idle(pattern, ship):
    return any(re.search(pattern, sentence) for sentence in idle_keys(ship))


def test_an_idle_key_opens_and_stands_beside_the_verdict(tmp_path):
    ship = edited(tmp_path, ("corrugation: {", "corrugation: {lower_share: 0.4, "))
    reasons = dict(assess(ship, tmp_path / "out", only=["hull-girder"]).not_run)
    assert "`lower_share`" in reasons["idle-key"]


def test_a_tanker_refuses_a_bulk_carriers_connections():
    with pytest.raises(InputError, match=r"box\.yaml:\d+: .*fatigue\.tanker\.connections"):
        box(("holds:", "fatigue: {connections: {strake: deck, longitudinal: 2, hold: 3}}\nholds:"))


@pytest.mark.parametrize(
    ("keys", "expected"),
    [
        ("longitudinals: {large_bracket: true}", "`large_bracket` .* has no effect on type 1"),
        ("longitudinals: {special: {type: 9, large_bracket: true}}", "`large_bracket` .* has no effect on type 9"),
        (f"longitudinals: {{factors: {FACTORS}, mirrored: true}}", "`mirrored` .* has no effect on your own factors"),
        ("longitudinals: {special: [{strakes: deck, type: 1}, {type: 6}]}", "later entries replace it"),
        ("hot_spots: {details: {name: inner side to hopper, insert: 30}}", "the ship has no inner side"),
    ],
)
def test_a_bulk_carriers_idle_fatigue_key(tmp_path, keys, expected):
    assert is_idle(expected, load_ship(edited(tmp_path, extra=f"fatigue: {{{keys}}}\n")))


def test_the_share_of_a_lower_part_that_is_not_there(tmp_path):
    assert is_idle(
        "`lower_share` of corrugation has no effect without `lower`",
        load_ship(edited(tmp_path, ("corrugation: {", "corrugation: {lower_share: 0.4, "))),
    )
    assert not idle_keys(load_ship(edited(tmp_path, ("corrugation: {", "corrugation: {lower_share: 0.25, "))))


def test_an_alternate_moment_without_alternate_loading(tmp_path):
    changes = [("BC-A", "BC-B"), *[("kind: ore", "kind: empty"), (", alternate: 1600", "")] * 3]
    assert not idle_keys(load_ship(edited(tmp_path, *changes)))
    assert is_idle(
        "`alternate_moment` of hold 2 has no effect in a BC-B ship",
        load_ship(edited(tmp_path, *changes, ("number: 2,", "number: 2, alternate_moment: 0,"))),
    )


def test_a_frames_end_in_a_double_side(tmp_path):
    text = (SMALL.parents[2] / "resources" / "ships" / "double-side.yaml").read_text(encoding="utf-8")
    (tmp_path / "ship.yaml").write_text(text.replace("inner side to hopper", "frame to hopper"), encoding="utf-8")
    assert is_idle("the ship has no side frames", load_ship(tmp_path / "ship.yaml"))


@pytest.mark.parametrize(
    ("old", "new", "expected"),
    [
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
    assert is_idle(expected, box((old, new)).ship)


@pytest.mark.parametrize(
    ("connections", "expected"),
    [
        ("[{name: a, strakes: deck}, {name: b, sketch: 5}]", '"a" has no effect'),
        ("{name: a, strakes: stringer}", '"a" has no effect'),
        *(
            (f"{{name: a, sketch: 32, {key}: 99}}", key)
            for key in ("attachment_length", "edge_clearance", "distance_b")
        ),
    ],
)
def test_a_tankers_idle_connection(connections, expected):
    assert is_idle(expected, box(fatigue=f"connections: {connections}").ship)


@pytest.mark.parametrize("ship_type", ["bulk carrier", "tanker"])
@pytest.mark.parametrize("keys", ["panels: 20", "conditions: [{name: normal ballast, roll_damping: 0.1}]"])
def test_a_key_of_computed_loads_where_files_give_them(tmp_path, ship_type, keys):
    assert is_idle(
        r"has no effect .* from `files`", every_key_design(ship_type, tmp_path, f"spectral: {{{keys}}}").ship
    )


def test_a_tanker_may_spell_out_the_default_of_a_key_that_it_does_not_use():
    keys = "corrosion: {wood_ceiling: false}\nfatigue: {connections: []}\nsizing: {buckling_stiffener: FB 150x12}\n"
    ship = box(("holds:", f"{keys}holds:")).written
    assert parse(ship_text(ship), "ship") == (box().written, [])
