"""No member can be made absurdly weak in silence: it fails a check, is refused, or is named beside the verdict."""

import re
from collections import Counter

import pytest

from midship.assessment import assess_parts
from midship.design import prepare_as_built
from midship.errors import InputError
from midship.results.part import Run
from midship.rules.iacs_ur.stiffeners.part import assess_stiffeners
from midship.rules.iacs_ur.unchecked import members_left_out
from midship.store.entries import stored_work
from tests.ships.tankers import box
from tests.ships.weakened import weakened

# In so small a ship these are not weak: their plates are checked with the wider panels or the shallower web, and hold.
STILL_SOUND = {
    ("floor: stiffeners", "far apart"),
    ("bulkhead: lower stool diaphragm: stiffeners", "far apart"),
    ("bulkhead: upper stool diaphragm: stiffeners", "far apart"),
    ("bulkhead: upper stool: stiffeners", "far apart"),
    ("hopper web", "tiny"),
    ("topside web", "tiny"),
}


def assessed(design, folder):
    parts = ["hull-girder"] if not design.ship.traits.carries_dry_cargo else ["hull-girder", "holds"]
    return assess_parts(Run(design, folder, 3, cross_check=False), parts)


def worst_on(weak, checks):
    own = (c for c in checks if c.member == weak.member or (weak.also and f": {c.member}".endswith(f": {weak.also}")))
    return max((check.utilisation for check in own), default=0.0)


def names_it(weak, not_run):
    names = {name for _, reason in not_run for name in re.split(", | and ", reason.partition(": ")[2].rstrip("."))}
    return weak.member.partition(": ")[0] in names


def outcome(weak, sound, folder, thorough):
    try:
        design = prepare_as_built(weak.ship)
        if worst_on(weak, assess_stiffeners(design, ()).checks) > 1:
            return "fails"
        if not thorough and names_it(weak, members_left_out(design)):
            return "named"
        found = assessed(design, folder)
    except InputError:
        return "refused"
    if (worst := worst_on(weak, found.checks)) > 1:
        return "fails"
    if names_it(weak, found.not_run):
        return "named"
    checked = (weak.member, weak.how) in STILL_SOUND and worst > worst_on(weak, sound.checks) / 2 > 0
    return "still sound" if checked else "silent"


def hunt(ship, folder, thorough):
    with stored_work(True):
        sound = assessed(prepare_as_built(ship), folder / "sound")
        weaker = list(weakened(ship))
        assert not [weak.member for weak in weaker if worst_on(weak, sound.checks) > 1]
        found = {weak[:2]: outcome(weak, sound, folder / str(n), thorough) for n, weak in enumerate(weaker)}
    assert not [weak for weak, result in found.items() if result == "silent"]
    return Counter(found.values())


@pytest.mark.parametrize("thorough", [False, pytest.param(True, marks=pytest.mark.examples)])
def test_a_bulk_carrier(small_ship, tmp_path, thorough, record_property):
    """Unless `thorough`, no model is solved for a member that is named beside the verdict anyway."""
    counts = hunt(small_ship, tmp_path, thorough)
    record_property("outcomes", dict(counts))
    assert counts["fails"] > 70


def test_a_tanker(tmp_path, record_property):
    bars, tie = "stiffeners: {profile: FB 200x14}", "height: 10, depth: 1000, thickness: 14, face_plate: FB 300x20"
    design = box(
        ("FB 150x12", "FB 220x14"),
        ("zone: double bottom,", f"zone: double bottom, {bars},"),
        ("zone: side,", f"zone: side, {bars},"),
        ("along: deck,", f"along: deck, {bars},"),
        ("plane_bulkheads:", f"cross_ties: [{{name: cross tie, {tie}}}]\nplane_bulkheads:"),
    )
    counts = hunt(design.written, tmp_path, thorough=True)
    record_property("outcomes", dict(counts))
    assert counts["fails"] > 25
