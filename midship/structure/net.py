"""A mesh with net scantlings for the solver."""

from __future__ import annotations

from dataclasses import replace

import numpy as np
from numpy.typing import ArrayLike

from midship.arrays import Floats
from midship.errors import InputError
from midship.ship.model import Ship
from midship.structure.mesh import HoldMesh


def thinned(mesh: HoldMesh, additions: Floats, deduction: ArrayLike, ship: Ship) -> HoldMesh:
    """The mesh less a share of each element's corrosion addition in mm. Raises InputError if nothing is left of one."""
    shells, model = len(mesh.shell_property), mesh.model
    gross = mesh.of_part(lambda part: part.thickness).astype(float)
    gross[shells:] = mesh.of_part(lambda part: part.flange_thickness or part.thickness)[shells:]
    left = 1 - np.asarray(deduction) * additions / gross
    if left.min() <= 0:
        worst = int(left.argmin())
        member, addition = mesh.parts[mesh.part[worst]].member, additions[worst]
        message = (
            f'nothing is left of the {gross[worst]:g} mm of "{member}" after its corrosion addition of {addition:g} mm.'
        )
        raise InputError(ship.problem(message))
    net = replace(model, thickness=model.thickness * left[:shells], rod_area=model.rod_area * left[shells:])
    return replace(mesh, model=net)
