"""What a check asks of the design variables, in a form that is linear in the choice of their steps."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace

import numpy as np
from numpy.typing import ArrayLike

from midship.arrays import Floats
from midship.results.check import Check
from midship.results.governing import subject
from midship.section.bending import bending
from midship.section.hull_girder import girder_section
from midship.section.thicknesses import Thicknesses
from midship.sensitivity.variables import Choice, DesignVariable, section_of
from midship.ship.model import Ship

DAMAGE_SLOPE = 4.0  # damage grows with about this exponent of the stress range


FAR = 2.0  # an excess that no change of the hull girder makes up for
Conditions = tuple[tuple[DesignVariable, int], ...]


@dataclass(frozen=True, eq=False)
class Constraint:
    """A constraint is met if its `excess` is not above zero. That is a logarithm of stress: 0.01 is about 1 %."""

    check: Check
    terms: Mapping[DesignVariable, Floats] = field(default_factory=dict)  # at each step
    girder: Floats = field(default_factory=lambda: np.zeros(3))  # for each unit of the section's Σ A, Σ A·z, Σ A·z²
    offset: float = 0.0
    when: Conditions = ()  # it holds only at these steps of other variables

    def excess(self, choice: Choice, section: Floats) -> float:
        if any(choice[variable] != step for variable, step in self.when):
            return -FAR
        return float(
            sum(term[choice[variable]] for variable, term in self.terms.items()) + self.girder @ section + self.offset
        )


class GirderSensitivity:
    """How the hull girder's bending stress changes with its section, near that of one choice."""

    def __init__(self, ship: Ship, choice: Choice, thicknesses: Thicknesses) -> None:
        self.section, self.bending = section_of(choice), bending(girder_section(ship, thicknesses))
        self.depth = ship.particulars.depth

    def gradient(self, z: float | None) -> Floats:
        """The gradient of ln σ at a height, or without one that of ln (1/I)."""
        axis = self.bending.neutral_axis
        stiffer = -np.array([axis**2, -2 * axis, 1]) / self.bending.iy
        if z is None:
            return stiffer
        # Near the neutral axis the stress is too small to matter, and its logarithm too steep to follow.
        lever = np.copysign(max(abs(z - axis), 0.2 * self.depth), z - axis)
        return stiffer - np.array([-axis, 1, 0]) / self.bending.area / lever

    def constraint(
        self,
        check: Check,
        gradient: Floats,
        terms: Mapping[DesignVariable, Floats],
        offset: float = 0.0,
        when: Conditions = (),
    ) -> Constraint:
        return Constraint(check, terms, gradient, offset - float(gradient @ self.section), when)

    def shared(
        self, check: Check, variable: DesignVariable, utilisation: Floats, slope: ArrayLike, when: Conditions = ()
    ) -> Constraint:
        """The constraint from the utilisation at each step, and the part of it in proportion to girder stress."""
        if np.max(slope) < 0.02:
            return Constraint(check, {variable: np.log(np.maximum(utilisation, 1e-3)).clip(-FAR, FAR)}, when=when)
        allowed = 1 + (1 - utilisation) / np.maximum(slope, 1e-3)
        terms = {variable: -np.log(allowed.clip(np.exp(-FAR), np.exp(FAR)))}
        return self.constraint(check, self.gradient(check.location_m[2]), terms, when=when)


def merged(constraints: Iterable[Constraint]) -> list[Constraint]:
    """One constraint for all of a member's that differ only in their terms, with the lever of the worst."""
    alike: dict[object, Constraint] = {}
    for constraint in sorted(constraints, key=lambda candidate: -candidate.check.utilisation):
        if len(constraint.terms) != 1:
            alike[id(constraint)] = constraint
            continue
        ((variable, terms),) = constraint.terms.items()
        first = alike.setdefault(
            label := (subject(constraint.check), variable, constraint.when, constraint.girder.any()), constraint
        )
        alike[label] = replace(first, terms={variable: np.maximum(first.terms[variable], terms)})
    return list(alike.values())
