"""Longitudinals that a plate table gives as rows of their own."""

import random

import numpy as np
import pytest

from midship.section.bending import plastic_moment
from midship.section.study import study_table
from midship.section.ultimate import ultimate_strength
from midship.ship.profiles import Profile
from tests.ships.plate_tables import box, section_of

SIDES = (4, 0, 4, 5, 14)
FLANGES = {"FB 200x12": (), "T 200x12+100x16": (-0.05, 0.05), "L 216x100x12x16": (0, 0.1)}


def in_the_column(name):
    """A spacing of 1 m puts seven on a panel of 8 m."""
    cells = {"stiffener": Profile.parse(name), "spacing": 1000}
    return [(0, 0, 4, 0, 14, cells), SIDES, (4, 5, 0, 5, 14, cells)]


def as_plates(name):
    """To the mid-lines of the 14 mm plating and of the flange."""
    plates, flange = box(8, 5, 14), FLANGES[name]
    for y in (0, 1, 2, 3):
        for foot, up in ((0, 1), (5, -1)):
            top = foot + up * (0.207 + 0.008 * bool(flange))
            plates.append((y, foot, y, top, 12))
            if flange:
                low, high = (0, 0.05) if y == 0 else np.add(y, flange)
                plates.append((low, top, high, top, 16))
    return plates


@pytest.mark.parametrize("name", FLANGES)
def test_a_drawn_longitudinal_buckles_like_one_in_the_stiffener_column(name):
    drawn = section_of(as_plates(name), span=6)
    found, expected = ultimate_strength(drawn), ultimate_strength(section_of(in_the_column(name), span=6))
    assert len(found.elements.section.stiffeners) == 14
    # The angle on the centreline is mirrored into a tee.
    assert found.sagging.moment == pytest.approx(expected.sagging.moment, rel=2e-3 if name[0] == "L" else 1e-6)
    assert found.sagging.moment < 0.7 * plastic_moment(drawn)


def test_order_direction_and_splitting_of_drawn_longitudinals_change_nothing():
    plates, rng = as_plates("T 200x12+100x16"), random.Random(3)
    pieces = []
    for y1, z1, y2, z2, thickness in plates:
        middle = (0.6 * y1 + 0.4 * y2, 0.6 * z1 + 0.4 * z2)
        pieces += [(*middle, y1, z1, thickness), (y2, z2, *middle, thickness)]
    rng.shuffle(pieces)
    whole, split = (ultimate_strength(section_of(drawn, span=6)).hogging.moment for drawn in (plates, pieces))
    assert split == pytest.approx(whole)


@pytest.mark.parametrize(
    "plates",
    [
        [(0, 0, 0.2, 0, 20), (0, 0, 0, 0.8, 10), (0, 0.8, 0.2, 0.8, 20)],
        [*box(20, 15, 20), (5, 0, 5, 1.5, 15), (4.8, 1.5, 5.2, 1.5, 25)],
    ],
    ids=["I-section", "girder"],
)
def test_a_deep_web_with_its_flange_stays_a_girder(plates):
    assert ultimate_strength(section_of(plates, span=2)).elements.section.stiffeners == ()


def test_a_row_that_lacks_its_span_is_named(tmp_path, caplog):
    path = tmp_path / "plates.csv"
    path.write_text("name,y1,z1,y2,z2,t,span\nbottom,0,0,4,0,14,3\nside,4,0,4,5,14,\n", encoding="utf-8")
    assert study_table(path).summary()["ultimate_sagging_knm"] is None
    assert caplog.messages == ['There are no ultimate moments, as `span` is empty for "side".']
