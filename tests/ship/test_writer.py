"""Writing a ship file afresh, and patching changes into the text that it came from."""

import random
from dataclasses import replace
from pathlib import Path

import pytest
import yaml

from midship.editing.items import item_at, with_value
from midship.examples import example_ships
from midship.ship.model import Case, Plan, Tank
from midship.ship.patching import STRAYS_HEADING, patched
from midship.ship.profiles import Profile
from midship.ship.reader import parse
from midship.ship.scantlings import Longitudinals, Opening
from midship.ship.writer import ship_text

SMALL = (Path(__file__).parents[1] / "ships" / "small.yaml").read_text(encoding="utf-8")
EXAMPLES = {name: path.read_text(encoding="utf-8") for name, path in example_ships().items()}
ANCHORED = SMALL.replace(
    "  - {name: centre girder,",
    "  # girders\n  - &girder               # the model for others\n    {name: centre girder,",
).replace("{name: side girder, role: girder,", "{<<: *girder, name: side girder,")
ANCHORED = ANCHORED.replace("to: [4, 1.2], thickness: 15}", "to: [4, 1.2]}")
BLOCK = yaml.safe_dump(yaml.safe_load(SMALL), sort_keys=False).replace("  role: bilge\n", "  role: bilge  # round\n")


def read(text):
    ship, problems = parse(text, "ship")
    assert not problems
    return ship


def changed_lines(before, after):
    return [line for line in after.splitlines() if line not in before.splitlines()]


@pytest.mark.parametrize("name", EXAMPLES)
def test_a_written_ship_reads_back_equal(name):
    ship = read(EXAMPLES[name])
    assert read(ship_text(ship)) == ship


def test_the_same_keys_are_written_as_were_given():
    text = SMALL.replace("radius: 1,", "radius: 1, grade: A,")
    given, written = (yaml.safe_load(source) for source in (text, ship_text(read(text))))
    assert set(written) == {"format", *given}
    for key in ("strakes", "webs", "holds", "tanks"):
        assert [set(entry) for entry in written[key]] == [set(entry) for entry in given[key]]


@pytest.mark.parametrize(
    "text", ["null", "no", "12", "a: b", "a #b", "[x]", ' "q" ', "Å\\ø\n\tz", "<<", "*x", "~", "a\x85b"]
)
def test_any_text_stays_that_text(text):
    ship = replace(read(SMALL), name=text, notes=(text,), plans=(Plan(title=text, version=text),))
    assert read(ship_text(ship)) == ship
    assert read(patched(SMALL, ship).text) == ship


@pytest.mark.parametrize("text", [*EXAMPLES.values(), SMALL.replace("\n", "\r\n"), SMALL.rstrip()], ids=len)
def test_an_unchanged_ship_keeps_its_text(text):
    assert patched(text, read(text)).text == text


@pytest.mark.parametrize("newline", ["\n", "\r\n"])
def test_one_value_changes_in_place(newline):
    text = SMALL.replace("\n", newline)
    ship = with_value(read(text), ("strakes", 1, "thickness"), 17.5)
    assert patched(text, ship).text == text.replace("radius: 1, thickness: 15}", "radius: 1, thickness: 17.5}")


def test_a_change_to_an_anchor_does_not_reach_its_heirs():
    ship = with_value(read(ANCHORED), ("strakes", 10, "thickness"), 19.0)
    result = patched(ANCHORED, ship)
    assert [strake.thickness for strake in read(result.text).strakes[10:]] == [19, 15]
    assert len(changed_lines(ANCHORED, result.text)) == 2


def test_an_inherited_key_can_be_left_out():
    ship = with_value(read(ANCHORED), ("strakes", 11, "manhole"), None)
    result = patched(ANCHORED, ship)
    assert changed_lines(ANCHORED, result.text) == [
        "  - {<<: *girder, name: side girder, from: [4, 0], to: [4, 1.2], manhole: null}"
    ]


def test_deleting_an_anchor_keeps_its_heirs_and_its_comments():
    ship = read(ANCHORED)
    ship = replace(ship, strakes=ship.strakes[:10] + ship.strakes[11:])
    result = patched(ANCHORED, ship)
    assert read(result.text) == ship
    assert result.layout_kept
    assert "  # girders\n" in result.text
    assert result.stray_comments == ("# the model for others",)
    assert result.text.endswith(f"{STRAYS_HEADING}\n# the model for others\n")


def test_a_hash_in_a_name_is_no_comment():
    text = SMALL.replace("{name: fuel,", '{name: "fuel #1",')
    ship = read(text)
    assert patched(text, replace(ship, tanks=ship.tanks[:2])).stray_comments == ()


def test_a_text_that_cannot_be_patched_gives_up_its_layout_but_not_its_comments():
    ship = read(SMALL)
    result = patched(SMALL + "colour: red  # unknown\n", ship)
    assert read(result.text) == ship
    assert not result.layout_kept
    assert "# unknown\n" in result.text
    assert SMALL.splitlines()[0] in result.text


def random_edit(ship, chance):
    strake = ("strakes", chance.randrange(len(ship.strakes)))
    group = Longitudinals(profile=Profile.parse("FB 200x12"), spacing=float(chance.randrange(500, 900)))
    key = chance.choice(["strakes", "webs", "holds", "tanks"])
    members, place = getattr(ship, key), chance.randrange(len(getattr(ship, key)))
    edits = [
        ((*strake, "thickness"), chance.randrange(20, 60) / 2),
        ((*strake, "grade"), chance.choice(["A", "EH40"])),
        ((*strake, "end"), (chance.randrange(70) / 10, 1.2)),
        ((*strake, "manhole"), chance.choice([None, Opening(width=300.0, height=200.0)])),
        ((*strake, "longitudinals"), chance.choice([(), (group,), (*item_at(ship, strake).longitudinals, group)])),
        (("holds", 0, "alternate"), chance.choice([0.0, 1234.0])),
        (("particulars", "floor_spacing"), chance.choice([0.0, 3.0])),
        (("moments", "hogging"), chance.choice([0.0, 2e5])),
        (("side_frames",), None),
        (("notes",), chance.choice([(), ("one",), ("one", "two: 2")])),
        (("cases",), chance.choice([(), (Case(name="Own", hold=1, draught=5.0, still_water_moment=0.0),)])),
        (("tanks",), (Tank(name="first", holds=(1, 2)), *ship.tanks)),
        ((key,), members[:place] + members[place + 1 :] or members),
        ((key,), members[place:] + members[:place]),
    ]
    return with_value(ship, *chance.choice(edits))


@pytest.mark.parametrize("text", [ANCHORED, BLOCK, EXAMPLES["panamax"]], ids=["flow", "block", "panamax"])
def test_any_edits_keep_layout_and_comments(text):
    chance = random.Random(7)
    comments = [line[line.index("# ") :] for line in text.splitlines() if "# " in line]
    original = read(text)
    for _ in range(8):
        ship = original
        for _ in range(4):
            ship = random_edit(ship, chance)
        result = patched(text, ship)
        assert read(result.text) == ship
        assert result.layout_kept
        assert all(comment in result.text for comment in comments)
