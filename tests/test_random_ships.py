"""Any valid ship meshes without gaps and is in equilibrium. MIDSHIP_FUZZ=20 tries twenty, of all sizes."""

import os
from random import Random

import numpy as np
import pytest

from midship.rules.lr_sda_2004.holds.model import hold_model, solved
from midship.structure.quality import check_mesh
from midship.structure.tanker.layout import TankLayout
from midship.structure.tanker.tank_model import mesh_tanks
from tests.ships.random_ships import random_bulk_carrier, random_tanker

ROUNDS = int(os.environ.get("MIDSHIP_FUZZ", "1"))


def gaps(mesh):
    return [finding.what for finding in check_mesh(mesh) if finding.fatal and len(finding.elements)]


@pytest.mark.parametrize("seed", range(ROUNDS))
def test_a_bulk_carrier_is_whole_and_in_equilibrium_under_every_case(tmp_path, seed):
    random = Random(seed)
    design = random_bulk_carrier(random, length=None if seed else 100)
    model = hold_model(design, random.randint(2, len(design.ship.holds) - 1), tmp_path)
    assert not gaps(model.mesh)
    with solved([model], "once", False, tmp_path, lambda done: None) as found:
        (results,) = found.cases
    assert len(results) == len(model.cases) > 0
    for result in results:
        # The line forces balance the rest, so the vertical supports are left with nothing.
        assert result.equilibrium_error < 1e-6, result.case.label
        assert abs(result.forces[:, 2].sum()) < 1e-4 * np.abs(result.forces[:, 2]).sum(), result.case.label


@pytest.mark.parametrize("seed", range(ROUNDS))
def test_a_tanker_is_whole(tmp_path, seed):
    design = random_tanker(Random(seed), length=None if seed else 150)
    layout = TankLayout(design.ship, design.sections[0], 3)
    assert not gaps(mesh_tanks(layout, layout, tmp_path))
