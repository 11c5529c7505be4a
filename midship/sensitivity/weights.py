"""How much steel each member has in the hold models."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from midship.solvers.stress import rod_lengths
from midship.structure.mesh import MM, HoldMesh


@dataclass(frozen=True)
class Amounts:
    """The steel of each member for a metre of the whole ship, as the mean of the hold models."""

    volumes: dict[str, float]  # m³
    spacings: dict[str, set[float]]  # mm, of its stiffeners

    @classmethod
    def of(cls, meshes: Sequence[HoldMesh]) -> Amounts:
        volumes: dict[str, float] = defaultdict(float)
        spacings: dict[str, set[float]] = defaultdict(set)
        for mesh in meshes:
            model, share = mesh.model, (1 + mesh.half_breadth) / mesh.length / len(meshes)
            elements = np.concatenate([mesh.areas * model.thickness / MM, rod_lengths(model) * model.rod_area / MM**3])
            for part, volume in zip(mesh.parts, np.bincount(mesh.part, elements).tolist(), strict=False):
                volumes[part.member] += share * volume
            for shell_property in mesh.shell_properties:
                if shell_property.panel_width:
                    spacings[shell_property.part.member].add(round(MM * shell_property.panel_width, 6))
        return cls(dict(volumes), dict(spacings))

    def volume(self, names: tuple[str, ...]) -> float:
        """The volume of some members in m³. If no model has them it is a token one, so none is changed for nothing."""
        return sum(self.volumes.get(name, 0.0) for name in names) or 1e-3
