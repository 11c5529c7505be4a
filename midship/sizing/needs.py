"""What a check asks of the keys, in a form that is linear in the choice of their steps."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace

import numpy as np
from numpy.typing import ArrayLike

from midship.arrays import Floats
from midship.checks.check import Check
from midship.section.bending import bending
from midship.section.girder import girder_section
from midship.ship.model import Ship
from midship.sizing.keys import Choice, Key, section_of

FAR = 2.0  # an excess that no change of the hull girder makes up for
Subject = tuple[str, str]
Conditions = tuple[tuple[Key, int], ...]


def subject(check: Check) -> Subject:
    return check.member, check.kind


@dataclass(frozen=True, eq=False)
class Need:
    """Met if its `excess` is not above zero. That is a logarithm of stress, so 0.01 is about 1 % too much."""

    check: Check
    terms: Mapping[Key, Floats] = field(default_factory=dict)  # at each step
    girder: Floats = field(default_factory=lambda: np.zeros(3))  # for each unit of the section's Σ A, Σ A·z, Σ A·z²
    offset: float = 0.0
    when: Conditions = ()  # it holds only at these steps of other keys

    def excess(self, choice: Choice, section: Floats) -> float:
        if any(choice[key] != step for key, step in self.when):
            return -FAR
        return float(sum(term[choice[key]] for key, term in self.terms.items()) + self.girder @ section + self.offset)


class Girder:
    """How the hull girder's bending stress changes with its section, near that of one choice."""

    def __init__(self, ship: Ship, choice: Choice, deduction: float) -> None:
        self.section, self.bending = section_of(choice), bending(girder_section(ship, deduction))
        self.depth = ship.particulars.depth

    def gradient(self, z: float | None) -> Floats:
        """Of ln σ at a height, or without one of ln (1/I)."""
        axis = self.bending.neutral_axis
        stiffer = -np.array([axis**2, -2 * axis, 1]) / self.bending.iy
        if z is None:
            return stiffer
        # Near the neutral axis the stress is too small to matter, and its logarithm too steep to follow.
        lever = np.copysign(max(abs(z - axis), 0.2 * self.depth), z - axis)
        return stiffer - np.array([-axis, 1, 0]) / self.bending.area / lever

    def need(
        self, check: Check, gradient: Floats, terms: Mapping[Key, Floats], offset: float = 0.0, when: Conditions = ()
    ) -> Need:
        return Need(check, terms, gradient, offset - float(gradient @ self.section), when)

    def shared(self, check: Check, key: Key, utilisation: Floats, slope: ArrayLike, when: Conditions = ()) -> Need:
        """From the utilisation at each step of a key, and the part of it that is in proportion to girder stress."""
        if np.max(slope) < 0.02:
            return Need(check, {key: np.log(np.maximum(utilisation, 1e-3)).clip(-FAR, FAR)}, when=when)
        allowed = 1 + (1 - utilisation) / np.maximum(slope, 1e-3)
        terms = {key: -np.log(allowed.clip(np.exp(-FAR), np.exp(FAR)))}
        return self.need(check, self.gradient(check.location_m[2]), terms, when=when)


def merged(needs: Iterable[Need]) -> list[Need]:
    """One need for all of a member's that differ only in their terms, with the lever of the worst."""
    alike: dict[object, Need] = {}
    for need in sorted(needs, key=lambda candidate: -candidate.check.utilisation):
        if len(need.terms) != 1:
            alike[id(need)] = need
            continue
        ((key, terms),) = need.terms.items()
        first = alike.setdefault(label := (subject(need.check), key, need.when, need.girder.any()), need)
        alike[label] = replace(first, terms={key: np.maximum(first.terms[key], terms)})
    return list(alike.values())
