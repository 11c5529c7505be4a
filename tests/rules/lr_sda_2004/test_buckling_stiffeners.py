"""A strake's buckling stiffeners, as the panel check and the steel weight see them."""

import numpy as np
import pytest

from midship import load_ship
from midship.design import prepare
from midship.rules.lr_sda_2004.holds.buckling import find_panels
from midship.rules.lr_sda_2004.holds.criteria import EDGE_RESTRAINT
from midship.rules.lr_sda_2004.holds.model import hold_model
from tests.ships.variants import edited


def test_they_shorten_their_own_strakes_panels_and_add_their_weight(tmp_path, small_ship):
    bars = "thickness: 15, buckling_stiffeners: {profile: FB 150x12, count: 3}, longitudinals"
    model = hold_model(prepare(load_ship(edited(tmp_path, ("thickness: 15, longitudinals", bars)))), 3, tmp_path)
    panels = find_panels(model.mesh, EDGE_RESTRAINT)
    member = model.mesh.of_part(lambda part: part.member)[panels.centre_element]
    sizes = np.column_stack([panels.length, panels.width, panels.restraint])
    # Floors are 2 m apart, but at the stools, and longitudinals 1 m. The bars, now on the long edges, restrain nothing.
    assert np.allclose(np.median(sizes[member == "bottom"], axis=0), (1, 0.5, 1))
    assert np.allclose(np.median(sizes[member == "inner bottom", :2], axis=0), (2, 1))
    plain = hold_model(prepare(small_ship), 3, tmp_path / "plain")
    assert model.steel_per_metre - plain.steel_per_metre == pytest.approx(3 * 12 * 1800e-6 * 7.85 / 2)
