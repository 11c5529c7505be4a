"""How much steel each member has in the hold models."""

from __future__ import annotations

from collections import defaultdict
from dataclasses import dataclass
from typing import TYPE_CHECKING

import numpy as np

from midship.rules.lr_sda_2004.holds.part import hold_models
from midship.solvers.stress import rod_lengths
from midship.structure.mesh import MM

if TYPE_CHECKING:
    from midship.results.assessment import Assessment


@dataclass(frozen=True)
class Amounts:
    """By member, as the mean of the hold models, for a metre of the whole ship."""

    volumes: dict[str, float]  # m³
    spacings: dict[str, set[float]]  # mm, of its stiffeners

    @classmethod
    def of(cls, assessment: Assessment) -> Amounts:
        volumes: dict[str, float] = defaultdict(float)
        spacings: dict[str, set[float]] = defaultdict(set)
        for mesh in (result.model.mesh for result in hold_models(assessment)):
            model, share = mesh.model, (1 + mesh.half_breadth) / mesh.length / len(hold_models(assessment))
            elements = np.concatenate([mesh.areas * model.thickness / MM, rod_lengths(model) * model.rod_area / MM**3])
            for part, volume in zip(mesh.parts, np.bincount(mesh.part, elements).tolist(), strict=False):
                volumes[part.member] += share * volume
            for shell_property in (
                shell_property for shell_property in mesh.shell_properties if shell_property.panel_width
            ):
                spacings[shell_property.part.member].add(round(MM * shell_property.panel_width, 6))
        return cls(dict(volumes), dict(spacings))

    def volume(self, names: tuple[str, ...]) -> float:
        """A member that no model has gets a token amount, so that it is never changed for nothing."""
        return sum(self.volumes.get(name, 0.0) for name in names) or 1e-3
