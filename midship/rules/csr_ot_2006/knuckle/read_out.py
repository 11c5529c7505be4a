"""The elements from which a knuckle's hot spot stresses are read (CSR-OT App. B 4.5.2.1, App. C 2.4.2.6)."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
from scipy.spatial import cKDTree

from midship.arrays import Floats, Ints
from midship.errors import InputError
from midship.rules.csr_ot_2006.knuckle.formulae import read_out_weights
from midship.rules.csr_ot_2006.knuckle.mesh import Knuckle, tangent_length
from midship.ship.fatigue.knuckle import KnuckleAlternative, KnucklePlate
from midship.structure.mesh import MM, HoldMesh
from midship.structure.parts import X

_PLATES: tuple[KnucklePlate, KnucklePlate] = ("inner bottom", "hopper")
_AFT_AND_FORE = (-1, 1)


@dataclass(frozen=True, eq=False)
class ReadOut:
    """Two elements of a row that leads away from a weld."""

    name: str
    point: Floats  # where the row starts
    distance: float  # mm from there
    shells: Ints
    weights: Floats
    component: int  # 0 for the stress along the ship, 1 for that across it
    face: float  # 1 for the shell's front, −1 for its back
    thickness: float  # t_net50 of the plate, mm
    knuckle_weld: bool  # that between hopper and inner bottom, which alone may be ground

    def stress(self, membrane: Floats, bending: Floats) -> Floats:
        """The stress of each case, from the stresses (cases, shells, 3) along the mesh's axes."""
        place = slice(None), self.shells, self.component
        return np.asarray((membrane[place] + self.face * bending[place]) @ self.weights)


def read_outs(mesh: HoldMesh, knuckle: Knuckle, detail: KnuckleAlternative, size: float) -> Iterator[ReadOut]:
    """The read-outs aft and forward of the web, on a mesh of squares of `size` mm that is not yet bent.

    The rule's are on the upper surface at the knuckle. A bracket adds its toes, and a bend the welds under it.
    """
    net = {role: knuckle.thickness(role, detail.inserts, 0.5) for role in (*_PLATES, "girder")}
    to_faces = min(net[role] for role in _PLATES) / 2 * math.tan(knuckle.angle / 2)
    given = knuckle.layout.ship.fatigue.knuckle.weld_toe
    weld_toe = to_faces if given is None else given
    leg = max(weld_toe - to_faces, 0.0)

    for role in _PLATES:
        shells, along = np.flatnonzero(knuckle.plate(mesh, role)), knuckle.along(role)
        for way in _AFT_AND_FORE:
            ahead: Floats = np.multiply(way, X)
            rows = [("", knuckle.point, along, ahead, 0.0 if detail.bend_radius else weld_toe, 1)]
            if detail.bracket:
                rows.append((" at the bracket's toe", knuckle.next_node(role), along, ahead, leg, 1))
            if detail.bend_radius:
                rows.append((" at the girder's weld", knuckle.point, along, ahead, net["girder"] / 2 + leg, -1))
                steps = np.arange(math.ceil(MM * tangent_length(knuckle, detail) / size) + 1)
                starts = knuckle.point + np.outer(steps * size / MM, along)
                rows += [(" at the web's weld", start, ahead, along, leg, -1) for start in starts]
            for where, start, away, beside, toe, upward in rows:
                distance = 0.5 * net["inner bottom"] + toe
                places = size * (max(math.floor(distance / size - 0.5), 0) + np.array([0.5, 1.5]))
                gaps, found = cKDTree(mesh.centres[shells]).query(
                    start + (np.outer(places, away) + size / 2 * beside) / MM
                )
                if MM * gaps.max() > 0.02 * size:
                    message = (
                        f'the {role} of "{detail.name}" has no room for t × t elements{where or " at the knuckle"}.'
                    )
                    raise InputError(detail.problem(message + " Move its first longitudinal away, or lessen the bend."))
                yield ReadOut(
                    role + where,
                    start,
                    distance,
                    shells[found],
                    read_out_weights(*places, net["inner bottom"], toe),  # type: ignore[call-arg]
                    int(away is along),
                    upward * float(np.sign(mesh.normals[shells[found[0]], 2])),
                    net[role],
                    not (where or detail.bend_radius),
                )


def fine_extent(mesh: HoldMesh, knuckle: Knuckle, size: float) -> int:
    """How many elements the squares reach from the knuckle, both ways, in the inner bottom, hopper and girder."""
    centres, steps = cKDTree(mesh.centres[: len(mesh.shell_property)]), (np.arange(40) + 0.5) * size / MM
    diagonals = [knuckle.along(role) + way * np.array(X) for role in knuckle.segments for way in _AFT_AND_FORE]
    gaps = centres.query(knuckle.point + steps[:, None, None] * diagonals)[0]
    return int((MM * gaps.max(axis=1) < 0.02 * size).cumprod().sum())
