"""Still-water loads against closed forms: a box barge, intact and flooded, and Wigley's parabolic hull."""

from dataclasses import replace

import numpy as np
import pytest
from scipy.integrate import quad

from midship.design import prepare
from midship.hydrostatics import Hull
from midship.ship.loading import Offsets, Parcel
from tests.ships.barge import BREADTH, LENGTH, LIGHTSHIP, barge, cargo, loads_of

RHO, G = 1.025, 9.81
MIDDLES = {1: 71.5, 2: 59.5, 3: 47.5, 4: 35.5, 5: 23.5}
GROSS_HOLD = 12 * (33 + 14 * 2.8 + 10 * 2.5 + 6 * 0.7) + 6 * 6 * 0.9  # m³, before the stools are taken out


def beam(x, loads):
    """Q and M of loads (aft end, fore end, t/m at the aft end, t/m²), by Macaulay's brackets."""
    shear = moment = 0.0
    for aft, fore, start, slope in loads:
        for at, level, sign in ((aft, start, 1), (fore, start + slope * (fore - aft), -1)):
            arm = np.maximum(x - at, 0)
            shear += sign * G * (level * arm + slope * arm**2 / 2)
            moment += sign * G * (level * arm**2 / 2 + slope * arm**3 / 6)
    return shear, moment


def worst_error(found, masses, draught, slope, water=()):
    loads = [(0, LENGTH, LIGHTSHIP / LENGTH, 0), *water]
    loads += [(MIDDLES[hold] - 6, MIDDLES[hold] + 6, mass / 12, 0) for hold, mass in masses.items()]
    loads += [(0, LENGTH, -RHO * BREADTH * (draught - slope * LENGTH / 2), -RHO * BREADTH * slope)]
    pairs = zip((found.shear, found.moment), beam(found.x, loads), strict=True)
    return max(np.abs(mine - exact).max() / np.abs(exact).max() for mine, exact in pairs)


def test_a_load_amidships_sags_the_barge(small_ship):
    (found,) = loads_of(barge(small_ship, cargo({3: 2000}))).intact
    assert (found.draught, found.trim) == pytest.approx((3900 / (RHO * BREADTH * LENGTH), 0), abs=1e-8)
    assert found.moment.min() == pytest.approx(-G * 2000 * (LENGTH - 12) / 8)
    assert found.shear[np.isclose(found.x, 41.5)] == pytest.approx(-G * 2000 / LENGTH * 41.5)


def test_draught_trim_and_curves_of_an_uneven_load(small_ship, record_property):
    masses = {1: 1500, 3: 900, 4: 400}
    (found,) = loads_of(barge(small_ship, cargo(masses))).intact
    draught = (LIGHTSHIP + 2800) / (RHO * BREADTH * LENGTH)
    slope = sum(mass * (MIDDLES[hold] - 47.5) for hold, mass in masses.items()) / (RHO * BREADTH * LENGTH**3 / 12)
    assert (found.draught, found.trim) == pytest.approx((draught, -slope * LENGTH), rel=1e-4)
    assert found.holds[1].draught == pytest.approx(draught + 24 * slope, rel=1e-4)
    record_property("error of the curves", f"{(error := worst_error(found, masses, draught, slope)):.1e}")
    assert error < 1e-4


@pytest.mark.parametrize(("hold", "ore", "pores"), [(3, 0, 0), (2, 0, 0), (2, 600, 0.3), (2, 600, 0.0)])
def test_a_flooded_hold_is_lost_buoyancy(small_ship, hold, ore, pores, record_property):
    """The waterline stays on the hold's upright side, 14 m wide above 33 m² of hopper, so two linear equations hold."""
    masses = {1: 2000, 5: 2400} | ({hold: ore} if ore else {})
    given = cargo(masses)
    given = replace(given, cargo=tuple(Parcel(hold=n, mass=mass, permeability=pores) for n, mass in masses.items()))
    ship = barge(small_ship, given)
    found = next(condition for condition in loads_of(ship).flooded if condition.flooded_hold == hold)

    clear, arm = prepare(ship).capacities[hold] / GROSS_HOLD, MIDDLES[hold] - 47.5
    per_metre = RHO * 0.95 * clear * 14  # water, in t/m for each m of draught
    constant = RHO * (0.95 * clear * (33 - 14 * 4.2) - (0.95 - pores) * ore / 3 / 12)
    hull = RHO * BREADTH * np.diag([LENGTH, LENGTH**3 / 12])
    lost = per_metre * 12 * np.array([[1, arm], [arm, arm**2 + 12]])
    weights = np.array([LIGHTSHIP, 0]) + sum(mass * np.array([1, MIDDLES[n] - 47.5]) for n, mass in masses.items())
    draught, slope = np.linalg.solve(hull - lost, weights + constant * 12 * np.array([1, arm]))
    assert 4.3 < draught + slope * arm < 6.9

    assert (found.draught, found.trim) == pytest.approx((draught, -slope * LENGTH), rel=1e-4)
    assert found.holds[hold].flood_water == pytest.approx(12 * (constant + per_metre * (draught + slope * arm)), 1e-4)
    water = (
        MIDDLES[hold] - 6,
        MIDDLES[hold] + 6,
        constant + per_metre * (draught + slope * (arm - 6)),
        per_metre * slope,
    )
    record_property("error of the curves", f"{(error := worst_error(found, masses, draught, slope, [water])):.1e}")
    assert error < 1e-4


def test_wigleys_hull_has_its_volume():
    x, z = np.linspace(0, 100, 201), np.linspace(0, 6, 61)
    hull = Hull(x, z, 5 * np.outer(1 - (x / 50 - 1) ** 2, 1 - (z / 6 - 1) ** 2))
    assert hull.displaced(6) == pytest.approx((4 / 9 * 100 * 10 * 6, 50), rel=2e-4)
    assert hull.areas(2.25)[100] == pytest.approx(quad(lambda z: 10 * (1 - (z / 6 - 1) ** 2), 0, 2.25)[0], rel=5e-4)


def test_an_even_weight_hogs_a_hull_with_parabolic_waterlines(small_ship):
    x = np.linspace(0, LENGTH, 201)
    breadths = tuple((y, y) for y in 7 * (1 - (2 * x / LENGTH - 1) ** 2))
    ship = barge(small_ship, cargo({}), hull=Offsets(stations=tuple(x), waterlines=(0, 10), half_breadths=breadths))
    (found,) = loads_of(replace(ship, particulars=replace(ship.particulars, block_coefficient=2 / 3))).intact
    assert found.draught == pytest.approx(1.5 * LIGHTSHIP / (RHO * BREADTH * LENGTH), rel=1e-4)
    assert found.moment.max() == pytest.approx(G * LIGHTSHIP * LENGTH / 32, rel=1e-4)
