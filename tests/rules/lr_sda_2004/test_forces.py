import math
from dataclasses import replace

import numpy as np
import pytest

from midship.rules.lr_sda_2004.holds.part import hold_models
from midship.rules.lr_sda_2004.holds.pressures import Pressures
from midship.rules.lr_sda_2004.holds.supports import beam_curves
from tests.ships.variants import member_mask


def result(model, label):
    return next(solved for solved in model.cases if solved.case.label == label)


def test_still_sea_lifts_by_the_displacement(ore_hold):
    area = 7 * 0.67 * 6.5 - (1 - math.pi / 4)
    assert result(ore_hold, "Har.3").loads.sea == pytest.approx(1.025 * 9.81 * area * 24, rel=0.002)


def test_heaped_ore_presses_by_its_weight(ore_hold):
    (ore,) = result(ore_hold, "Alt.1H").loads.cargo
    assert ore.applied == pytest.approx(-9.81 * 1700 / 2, rel=0.005)


def test_fuel_presses_by_its_weight_whatever_its_head(ore_hold):
    fuel = result(ore_hold, "Alt.1H").loads.contents[-1]
    assert fuel.applied == pytest.approx(-9.81 * 4 * 1.2 * (12 + 2), rel=1e-6)


def test_a_full_hold_presses_by_its_whole_column_to_the_coaming(ore_hold):
    (light,) = result(ore_hold, "Alt.3").loads.cargo
    column = 7 * (11.1 - 1.2) - 4.5
    lower_stool = 1.4 * 1.5 * 4 + (1.5**2 - 0.8 * 1.5**3 / 3)
    assert light.fill.confined
    assert light.applied == pytest.approx(-9.81 * light.fill.density * (12 * column - lower_stool), rel=0.005)


def test_the_roll_head_adds_its_push_on_the_open_hatch(small_assessment):
    ballast_hold = hold_models(small_assessment)[-1]
    still, rolling = (result(ballast_hold, name).loads.contents[0] for name in ("Bal.3", "Bal.4"))
    start, end = ballast_hold.model.layouts[0].spans[1].hatch
    assert still.applied == pytest.approx(still.weight, rel=0.005)
    extra = 1.025 * 9.81 * (rolling.fill.level - 11.1) * 3 * (end - start)
    assert still.applied - rolling.applied == pytest.approx(extra, rel=1e-6)


def test_ballast_pushes_the_bulkhead_by_the_hydrostatic_thrust(ore_hold):
    # In this case the aft hold is flooded and the model's aft end is open, so its thrust is all on the bulkhead.
    found = result(ore_hold, "Bal.1 (neighbours ballasted)")
    mesh = ore_hold.model.mesh
    z = np.linspace(1.2, 11.1, 9901)
    breadth = np.interp(z, [1.2, 4.2, 7, 9.5, 11.1], [4, 7, 7, 3, 3])
    thrust = 1.025 * 9.81 * (breadth * (11.1 - z)).sum() * 0.001
    flooded = replace(found.case, tanks=())
    assert Pressures(mesh, 95).of_case(flooded).forces[:, 0].sum() / 1000 == pytest.approx(thrust, rel=0.002)


def test_lines_c_take_the_whole_net_load_on_the_side_shell(ore_hold):
    mesh = ore_hold.model.mesh
    side = np.unique(mesh.model.shells[member_mask(mesh, "lower side", "side", "sheer strake")])
    for solved in ore_hold.cases:
        added = solved.forces - solved.loads.forces
        assert set(np.flatnonzero(added.any(axis=1))) <= set(side)
        assert abs(solved.forces[:, 2].sum()) < 1e-6 * np.abs(solved.forces).sum()
    heavier_aft = result(ore_hold, "Mp.3 (holds 3 and 4)").line_forces
    assert heavier_aft[0] > heavier_aft[1]


def test_beam_moment_of_alternate_loading_in_closed_form(ore_hold):
    # 100 kN/m down on the middle span and up on the outer ones: every span is simply supported, with M = wL²/8.
    mesh = ore_hold.model.mesh
    keel = np.flatnonzero((mesh.nodes[:, 1:] == (7, 10)).all(axis=1))
    x = mesh.nodes[keel, 0]
    bounds = np.concatenate([[0], (x[1:] + x[:-1]) / 2, [24]])
    forces = np.zeros(mesh.nodes.shape)
    forces[keel, 2] = 50e3 * (np.diff(bounds) - 2 * np.diff(bounds.clip(6, 18)))
    curves = beam_curves(mesh, forces)
    assert [curves.moment_at(x) for x in (0, 12)] == pytest.approx([100 * 144 / 8, -100 * 144 / 8], rel=0.01)


def test_the_corrected_moment_makes_up_for_local_bending(ore_hold):
    found = result(ore_hold, "Alt.1S")
    assert found.local_moment < 0
    assert found.corrected_moment + found.local_moment == pytest.approx(found.case.moment)
    assert result(ore_hold, "Alt.3").corrected_moment == 0
