"""Slots for longitudinals: collared, open, or assumed to be collared."""

import json
import math
from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest

from midship import load_ship
from midship.design import prepare
from midship.errors import InputError
from midship.report.markup import render
from midship.results.part import Run
from midship.rules.lr_sda_2004.holds import slots as chapter
from midship.rules.lr_sda_2004.holds.model import hold_model
from midship.rules.lr_sda_2004.holds.part import HoldsResult, assess_holds
from midship.rules.lr_sda_2004.holds.slots import SlotsResult, assess_slots
from midship.ship.scantlings import Opening
from midship.structure.slots import CellSlots
from tests.ships.variants import edited, with_only


def with_webs(ship, **changes):
    return replace(ship, webs=tuple(replace(web, **changes) for web in ship.webs))


def hold_3(ship, folder):
    design = prepare(with_only(ship, "Homo.1"))
    run = Run(design, folder, hold=3, cross_check=False)
    holds = assess_holds(run)
    return holds.models[0], assess_slots(replace(run, earlier=(holds,)))


@pytest.fixture(scope="module")
def silent(small_ship, tmp_path_factory):
    return hold_3(with_webs(small_ship, collars=None), tmp_path_factory.mktemp("silent"))


@pytest.fixture(scope="module")
def tiny_slots(small_ship, tmp_path_factory):
    """The floors have slots that no longitudinal would pass through, and the rings say only that theirs are open."""
    floor, *rings = with_webs(small_ship, collars=False).webs
    ship = replace(small_ship, webs=(replace(floor, slots=Opening(width=20, height=20)), *rings))
    return hold_3(ship, tmp_path_factory.mktemp("tiny"))


def cell_slots(ship, point, **changes):
    design = prepare(with_webs(ship, **{"collars": None} | changes))
    section = design.sections[0]
    cell = section.cell_at(point)
    return CellSlots(next(web for web in design.ship.webs if web.zone == section.cells[cell].zone), section, cell)


def floor_bay(y):
    return np.linspace((y, 0), (y, 1.2), 4), np.linspace((y + 1, 0), (y + 1, 1.2), 4)


def test_each_edge_of_a_floor_loses_its_own_longitudinals_height(small_ship):
    """An HP 220 stands on the bottom, and a tee 264 mm high under the inner bottom."""
    plain = cell_slots(small_ship, (1, 0.5), manhole=None)
    assert plain.of_bay(*floor_bay(1)) == pytest.approx((1, 1200 / (1200 - 220 - 264)))
    given = cell_slots(small_ship, (1, 0.5), manhole=None, slots=Opening(width=120, height=250))
    assert given.of_bay(*floor_bay(1))[1] == pytest.approx(1200 / (1200 - 250 - 264))


def test_the_shortest_cut_runs_from_the_manholes_round_end_to_the_slots(small_ship):
    """The ends of the 600 × 400 manhole are centred 400 mm from the longitudinals and 600 mm from the plating."""
    below, above = math.hypot(600 - 220, 400 - 43 / 2) - 200, math.hypot(600 - 264, 400 - 100 / 2) - 200
    assert cell_slots(small_ship, (1, 0.5)).of_bay(*floor_bay(1)) == pytest.approx((1.5, 1200 / (below + above)))


def test_a_ring_loses_the_height_of_the_longitudinals_on_each_stretch(small_ship):
    slots = cell_slots(small_ship, (6, 1))
    stretches = {((5, 0), (6, 0)): 220, ((4, 0.4), (4, 0.8)): 0}
    for ends, height in stretches.items():
        assert slots.of_ring(slots.web.ring, np.array(ends)) == pytest.approx((1, 600 / (600 - height)))


def test_assumed_collars_mark_the_checks_of_the_webs_and_no_others(silent, tiny_slots):
    marked = {check.member for check in silent[0].checks.assessed if "collars" in check.unconfirmed}
    assert marked == {"floor", "hopper web", "topside web"}
    assert not any("collars" in check.unconfirmed for check in tiny_slots[0].checks.assessed)


def test_what_open_slots_would_do_is_what_they_do_and_tiny_ones_gain_nothing(silent, tiny_slots):
    def worst(result, row):
        checks = result.checks.assessed
        return max(check.utilisation for check in checks if (check.member, check.kind) == (row.member, row.kind))

    rows = silent[1].without_collars
    assert {(row.member, row.kind) for row in rows} >= {("floor", "stress"), ("hopper web", "buckling")}
    for row in rows:
        assert row.open >= row.collared == pytest.approx(worst(silent[0], row))
        assert row.open == pytest.approx(worst(tiny_slots[0], row))
    assert "enlarged from 20 × 20 mm" in render(chapter.write(tiny_slots[1]))


def test_a_sentence_names_the_webs_that_open_slots_would_fail(silent):
    result, found = silent
    worst = max(found.without_collars, key=lambda row: row.open)

    def loaded_to(utilisation):
        share = utilisation / worst.open
        stresses = replace(
            result.stresses, membrane=share * result.stresses.membrane, gradient=share * result.stresses.gradient
        )
        holds = HoldsResult(design=found.design, checks=(), models=(replace(result, stresses=stresses),), solver="once")
        return assess_slots(Run(found.design, Path(), earlier=(holds,)))

    assert not loaded_to(0.98).not_run
    (sentence,) = loaded_to(1.02).not_run
    assert sentence.kind == "collars" and f'would fail: "{worst.member}" (1.02).' in sentence.reason
    assert "which is assumed" in render(chapter.write(found))
    assert json.loads(json.dumps(found.summary()))["webs"][0] == {
        "web": "floor",
        "state": "assumed collared",
        "slot_width_mm": 100,
        "slot_height_mm": 264,
    }


def test_an_assessment_of_the_holds_reports_on_the_slots(small_assessment):
    assert [slots.web.name for slots in small_assessment.part(SlotsResult).webs] == [
        "floor",
        "hopper web",
        "topside web",
    ]


def test_collars_and_slots_exclude_each_other(small_ship):
    with pytest.raises(InputError, match="have no collars"):
        prepare(with_webs(small_ship, collars=True, slots=Opening(width=100, height=300)))


def test_a_longitudinal_that_is_deeper_than_its_ring_is_refused(tmp_path):
    path = edited(tmp_path, ("T 250x10+100x14, spacing: 1061", "T 600x12+100x14, spacing: 1061"))
    with pytest.raises(InputError, match='"hopper" would cut through its ring'):
        hold_model(prepare(load_ship(path)), 3, tmp_path)
