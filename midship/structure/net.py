"""A mesh with net scantlings for the solver."""

from __future__ import annotations

from dataclasses import replace

from midship.arrays import Floats
from midship.errors import InputError
from midship.ship.model import Ship
from midship.structure.mesh import HoldMesh


def net_mesh(mesh: HoldMesh, losses: Floats, ship: Ship) -> HoldMesh:
    """The mesh less each element's loss in mm. Its parts stay gross. Raises InputError if nothing is left of one."""
    shells, model = len(mesh.shell_property), mesh.model
    gross = mesh.of_part(lambda part: part.thickness).astype(float)
    gross[shells:] = mesh.of_part(lambda part: part.flange_thickness or part.thickness)[shells:]
    left = 1 - losses / gross
    if left.min() <= 0:
        worst = int(left.argmin())
        member = mesh.parts[mesh.part[worst]].member
        left_of = f'{gross[worst]:g} mm of "{member}"'
        message = f"nothing is left of the {left_of} after its corrosion deduction of {losses[worst]:g} mm."
        raise InputError(ship.problem(message))
    net = replace(model, thickness=model.thickness * left[:shells], rod_area=model.rod_area * left[shells:])
    return replace(mesh, model=net)
