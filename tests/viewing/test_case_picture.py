"""The picture of a load case must show what is solved."""

import numpy as np
import pytest

from midship.design import prepare
from midship.rules.lr_sda_2004.holds.cases import load_cases
from midship.rules.lr_sda_2004.holds.model import hold_model, layouts_of
from midship.templates import template_ship, usual_dimensions
from midship.viewing.case_picture import case_picture


def picture(ship, hold, name, full_breadth=False):
    design = prepare(ship)
    layouts = layouts_of(design, hold, full_breadth)
    return case_picture(layouts, next(case for case in load_cases(design, layouts) if case.name == name))


def corners(arrays):
    return np.vstack([array.reshape(-1, 3) for array in arrays])


def test_still_sea_and_ballast_press_with_their_heads(small_ship):
    layers = picture(small_ship, 4, "Bal.3")
    assert layers["sea"].peak == pytest.approx(1.025 * 9.81 * 4)
    assert layers["liquid"].peak == pytest.approx(1.025 * 9.81 * (10.2 + small_ship.coaming.height - 1.2))
    assert not layers["cargo"].lines
    water = layers["sea"].faces[0]
    assert np.unique(water[..., 2]).tolist() == [4]
    assert water[..., 1].min() == 7


def test_pressures_are_drawn_on_the_side_that_they_act_from(small_ship):
    layers = picture(small_ship, 3, "Alt.1H")
    sea, cargo = corners(layers["sea"].faces), corners(layers["cargo"].faces)
    assert not ((sea[:, 1] < 6) & (sea[:, 2] > 1e-9)).any()
    assert sea[:, 2].min() < -0.3
    assert cargo[:, 2].min() == pytest.approx(1.2)


def test_ore_lies_in_the_loaded_hold_alone_and_is_heaped(small_ship):
    start = prepare(small_ship).ship.aft_end(3)
    surface = picture(small_ship, 3, "Alt.1H")["cargo"].faces[0].reshape(-1, 3)
    assert (surface[:, 0].min(), surface[:, 0].max()) == pytest.approx((start, start + 12))
    # A parabola that would meet the side at the angle of repose, 35°.
    assert surface[:, 2].max() - surface[:, 2] == pytest.approx(np.tan(np.radians(35)) * surface[:, 1] ** 2 / 14)


@pytest.mark.parametrize("double_side", [False, True])
def test_supports_are_those_of_the_solved_model(small_ship, tmp_path, double_side):
    ship = template_ship(usual_dimensions(90), double_side=True) if double_side else small_ship
    model, layers = hold_model(prepare(ship), 3, tmp_path), picture(ship, 3, "Homo.1")
    nodes = model.mesh.nodes + np.array([model.layouts[0].offset, 0, 0])
    assert corners(layers["held"].points) == pytest.approx(nodes[model.supports.points_e], abs=1e-4)
    on_lines_c = nodes[model.supports.lines_c.any(axis=0)]
    apart = np.linalg.norm(corners(layers["balanced"].lines)[:, None] - on_lines_c, axis=-1)
    assert max(apart.min(axis=0).max(), apart.min(axis=1).max()) < 1e-4
    assert set(corners(layers["held"].lines)[:, 0].round(4)) == set(nodes[model.supports.fixed[:, 0], 0].round(4))


def test_full_breadth_has_both_sides(small_ship):
    breadths = corners(picture(small_ship, 3, "Homo.1", full_breadth=True)["structure"].lines)[:, 1]
    assert (breadths.min(), breadths.max()) == (-7, 7)
