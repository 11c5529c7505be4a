"""Greatest and least cargo against draught (SDA Ch 2, Section 8). Masses are in t and draughts in m."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Literal

import numpy as np

from midship.arrays import Floats

HARBOUR_ALLOWANCE = 0.15  # SDA 8.4

Bound = Literal["greatest", "least"]
Buoyancy = Callable[[Floats], Floats]  # t in way of the holds, at a draught


@dataclass(frozen=True)
class Proof:
    """Load cases that together show a mass to be safe at a draught (SDA 8.2, and Figs 2.8.1 and 2.8.2)."""

    holds: int  # one hold, or two adjacent ones
    bound: Bound
    cases: tuple[str, ...]
    harbour: bool = False
    in_service: str = ""  # the hold's key for the most that may be carried, where the cases have 0.1 Mh more


# fmt: off
PROOFS = (
    Proof(1, "greatest", ("Homo.1",)),
    Proof(1, "greatest", ("Mp.1",)),
    Proof(1, "greatest", ("Alt.1H", "Alt.1S"), in_service="alternate"),
    Proof(1, "greatest", ("Har.1",), harbour=True),
    Proof(1, "greatest", ("Har.3",), harbour=True),
    Proof(1, "least",    ("Homo.2",)),
    Proof(1, "least",    ("Mp.2",)),
    Proof(1, "least",    ("Alt.2H",)),
    Proof(1, "least",    ("Bal.1",)),
    Proof(1, "least",    ("Slk.1",)),

    Proof(2, "greatest", ("Homo.1",)),
    Proof(2, "greatest", ("Mp.3",)),
    Proof(2, "greatest", ("Alt.1H", "Alt.1S"), in_service="alternate"),
    Proof(2, "greatest", ("Blk.1H", "Blk.1S"), in_service="block"),
    Proof(2, "greatest", ("Har.2",), harbour=True),
    Proof(2, "least",    ("Mp.4",)),
    Proof(2, "least",    ("Bal.1",)),
)
# fmt: on


@dataclass(frozen=True)
class Anchor:
    """A proof on one ship: the point that a line of the curve runs through."""

    proof: Proof
    draught: float
    mass: float
    ceiling: float  # the most that it allows at any draught

    def line(self, draught: Floats, buoyancy: Buoyancy) -> Floats:
        """The mass that gives the same net load on the bottom at another draught (SDA 8.3)."""
        return self.mass + buoyancy(draught) - buoyancy(np.asarray(self.draught))


def greatest_mass(anchors: Sequence[Anchor], draught: Floats, buoyancy: Buoyancy) -> Floats:
    """The most that any of these anchors allows; nothing without one."""
    lines = [
        np.minimum(anchor.line(draught, buoyancy), anchor.ceiling)
        for anchor in anchors
        if anchor.proof.bound == "greatest"
    ]
    return np.asarray(np.max([np.zeros_like(draught), *lines], axis=0))


def least_mass(anchors: Sequence[Anchor], draught: Floats, buoyancy: Buoyancy) -> Floats:
    """The least that any of these anchors requires. Without one, the cargo must balance the buoyancy."""
    lines = [anchor.line(draught, buoyancy) for anchor in anchors if anchor.proof.bound == "least"]
    return np.asarray(np.maximum(np.min([buoyancy(draught), *lines], axis=0), 0))


def in_harbour(least: Floats, greatest: Floats, proven: Floats, at_scantling: float) -> tuple[Floats, Floats]:
    """SDA 8.4: the least and greatest mass in harbour, from those at sea and the most that the harbour cases prove.

    The 15 % is of the seagoing maximum at the same draught. That is the narrower reading: CSR-BC Ch 4 App 1 [2.2.2]
    takes it of the one at the scantling draught.
    """
    allowance = HARBOUR_ALLOWANCE * greatest
    return np.maximum(least - allowance, 0), np.minimum(np.maximum(greatest + allowance, proven), at_scantling)
