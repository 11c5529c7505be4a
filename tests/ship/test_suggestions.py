"""Whatever value a message suggests is put into the file, which must then be accepted."""

import re

import numpy as np
import pytest

from midship import InputError, load_ship
from midship.editing.items import with_split_strake
from midship.editing.texts import item_type
from midship.ship.model import Ship
from midship.ship.reader import scalar
from midship.ship.schema import specs
from midship.ship.values import BadValue, at_least, at_most
from midship.templates import Dimensions
from tests.ships.variants import SMALL

TANKER = SMALL.with_name("short_tanks.yaml")
NUMBER = r"(-?[\d.]+)"
MEANT, OR_MORE, OR_LESS = rf"Did you mean {NUMBER}\?", rf"Use {NUMBER} (?:t )?or more", rf"{NUMBER} mm or less"
HOLD_2 = "kind: empty, length: 12, hatch_length: 6, homogeneous: 1000"


def written(folder, source, edits, value):
    """The source with each old text replaced by the new, in which @ stands for the value."""
    text = source.read_text(encoding="utf-8")
    for old, new in edits.items():
        assert old in text
        text = text.replace(old, new.replace("@", value), 1)
    (path := folder / "ship.yaml").write_text(text, encoding="utf-8")
    return path


def refusal(path):
    with pytest.raises(InputError) as raised:
        load_ship(path)
    return str(raised.value)


def after_name(text):
    return {"name: Small": f"name: Small\n{text}"}


CASES = {
    "full, by Mh": (SMALL, {HOLD_2: f"{HOLD_2[:-4]}1400.4, full: @"}, "1400", OR_MORE),
    "full, by capacity": (SMALL, {HOLD_2: f"{HOLD_2}, full: @"}, "1001", OR_MORE),
    "alternate": (SMALL, {"1000, alternate: 1600": "1000.3, alternate: @"}, "900", OR_MORE),
    "mass that fits": (SMALL, {HOLD_2: f"{HOLD_2}, full: @"}, "9000", rf"takes {NUMBER} t"),
    "stool": (SMALL, {"depth: 800,": "depth: 1000.004,", "height: 1.2,": "height: 1.2, width: @,"}, "0.5", OR_MORE),
    "radius": (SMALL, {"radius: 1,": "radius: @,"}, "0.6", OR_MORE),
    "girder's manhole": (SMALL, {"height: 400}}": "height: @}}"}, "900", OR_LESS),
    "floor's manhole": (
        SMALL,
        {"12}, manhole: {width: 600, height: 400": "12}, manhole: {width: 600, height: @"},
        "900",
        OR_LESS,
    ),
    "web spacing at its limit": (SMALL, {"spacing: 4,": "spacing: @,"}, "15", MEANT),
    "floor spacing at its limit": (
        TANKER,
        {"1000, floor_spacing: 4": "790, floor_spacing: @", "}, {number: 3, length: 16": ""}
        | {f"{hold}, length: 16": f"{hold}, length: 16.59" for hold in (1, 2)},
        "6",
        rf"frames\. {MEANT}",
    ),
    "stringer": (TANKER, {"depth: 2000": "depth: @"}, "4500", OR_LESS),
    "breadth": (SMALL, {"breadth: 14": "breadth: @"}, "16", MEANT),
    "decimal comma in m": (SMALL, {"thickness: 17": "thickness: @"}, '"0,02"', MEANT),
    "lcb, aft": (SMALL, {"length: 95": "length: 95.1"} | after_name("loading: {lcb: @}"), "30", rf"from {NUMBER} to"),
    "lcb, fore": (SMALL, {"length: 95": "length: 95.1"} | after_name("loading: {lcb: @}"), "60", rf"to {NUMBER} m"),
}


@pytest.mark.parametrize(("source", "edits", "bad", "advice"), CASES.values(), ids=CASES)
def test_a_suggested_number_is_accepted(tmp_path, source, edits, bad, advice):
    suggested = set(re.findall(advice, refusal(written(tmp_path, source, edits, bad))))
    assert suggested
    for value in suggested:
        load_ship(written(tmp_path, source, edits, value))


@pytest.mark.parametrize(
    ("source", "edits"),
    [
        (SMALL, {"thickness: 17": "thickness: 17, thicknes: 18"}),
        (SMALL, after_name("cross_tie: []")),
        (TANKER, {"holds:": "side_frame: {profile: T 300x11+120x14}\nholds:"}),
        (SMALL, {"thickness: 17": 'thickness: "200,5"'}),
        (SMALL, {"depth: 10,": "depth: 12,", "scantling: 6.5": "scantling: 10.5"}),
        (SMALL, {"BC-A": "BC-B", HOLD_2: f"{HOLD_2}, alternate: 1600"}),
        (TANKER, {"[double bottom, hopper, side]": "[double bottom, hopper, side], inside: [4, 6]"}),
    ],
    ids=["key given", "tanker's key", "bulk carrier's key", "comma", "depth", "ore without BC-A", "cargo in the side"],
)
def test_nothing_is_suggested_that_would_be_refused_in_turn(tmp_path, source, edits):
    assert "Did you mean" not in refusal(written(tmp_path, source, edits, ""))


def number_keys(kind):
    for spec in specs(kind):
        if inner := item_type(spec):
            yield from number_keys(inner)
        elif spec.limits:
            yield spec, int if "int" in str(spec.type) else float


def test_every_key_takes_its_own_guesses_and_the_ends_of_its_range():
    guesses = 0
    for spec, kind in dict.fromkeys(number_keys(Ship)):
        low, high = spec.limits
        slips = [f"{end * factor:.10g}" for end in (low, high, 1.0005 * low) for factor in (1000, 0.001, -1)]
        for text in [*slips, "0,02", "999,5", *(f"{high:g} {unit}" for unit in ("m", "mm", "ft", "kg", "tm"))]:
            try:
                scalar(kind, spec, text)
            except BadValue as error:
                shown = re.search(r"(?:outside (\S+) to (\S*\d).*?)?(?:Did you mean (.*)\?)?$", str(error)).groups()
                for value in filter(None, shown):
                    scalar(kind, spec, value)
                guesses += error.guess is not None
    assert guesses > 500


def test_a_seam_at_the_suggested_limit(small_ship):
    hopper = [strake.name for strake in small_ship.strakes].index("hopper")
    with pytest.raises(InputError) as raised:
        with_split_strake(small_ship, hopper, 9)
    limit = float(re.search(rf"to {NUMBER} m", str(raised.value))[1])
    assert len(with_split_strake(small_ship, hopper, limit).strakes) == len(small_ship.strakes) + 1


def test_the_template_takes_the_ends_of_the_range_that_it_names():
    (fault,) = [fault for fault in Dimensions(200, 70, 18, 12).faults() if fault.startswith("breadth")]
    for breadth in re.search(rf"outside {NUMBER} to {NUMBER}", fault).groups():
        assert not [fault for fault in Dimensions(200, float(breadth), 18, 12).faults() if fault.startswith("breadth")]


def test_bounds_are_rounded_inward_and_no_further():
    assert (at_least(13_476.2), at_least(13_000.0), at_least(0.8, 3), at_most(0.7, 3)) == (
        "13477",
        "13000",
        "0.8",
        "0.7",
    )
    for bound in np.random.default_rng(1).uniform(-100, 100, 200):
        assert bound - 0.01 < float(at_most(bound, 2)) <= bound <= float(at_least(bound, 2)) < bound + 0.01
