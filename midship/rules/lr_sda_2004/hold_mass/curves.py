"""Greatest and least cargo against draught, from the load cases that the holds are assessed for (SDA Ch 2, Section 8).

Masses are in t and draughts in m.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import Any, Literal

import numpy as np
from numpy.typing import ArrayLike

from midship.arrays import Floats
from midship.errors import InputError
from midship.physics import SEA_DENSITY
from midship.premises import Premise
from midship.prepared import Design
from midship.rules.lr_sda_2004.holds.cases import LoadCase, load_cases
from midship.rules.lr_sda_2004.holds.contents import CargoFill
from midship.rules.lr_sda_2004.holds.load_cases import RULE_CASES
from midship.ship.model import Ship
from midship.structure.layout import Layout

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
    """The least and greatest mass in harbour, from those at sea and the most that harbour cases prove (SDA 8.4).

    The 15 % is of the seagoing maximum at the same draught. That is the narrower reading: CSR-BC Ch 4 App 1 [2.2.2]
    takes it of the one at the scantling draught.
    """
    allowance = HARBOUR_ALLOWANCE * greatest
    return np.maximum(least - allowance, 0), np.minimum(np.maximum(greatest + allowance, proven), at_scantling)


ROUNDING = 1e-6  # t or m
PREMISES = (  # of every curve
    Premise(
        "hold waterplane",
        "assumed",
        "A hold's waterplane is its length times the midship section's breadth at that draught. "
        "That is too much for a hold in which the hull narrows.",
    ),
    Premise(
        "harbour allowance",
        "supported",
        "The 15 % of SDA 8.4 is of the seagoing maximum at the same draught. CSR-BC Ch 4 App 1 [2.2.2] allows more: "
        "15 % of that at the scantling draught.",
    ),
)
_OF_PAIRS = {case.name for case in RULE_CASES if case.holds in ("any two", "two with ballast", "block")}
_IN_HARBOUR = {case.name for case in RULE_CASES if case.table == "c"}


@dataclass(frozen=True)
class Mark:
    """A load case on a curve."""

    case: str
    draught: float  # m
    mass: float  # t of dry cargo
    harbour: bool
    own: bool  # one of the ship file's `cases`, which never widens a curve


@dataclass(frozen=True, eq=False)
class HoldCurve:
    """The limits of one hold, or of two adjacent holds together at the mean of their draughts."""

    holds: tuple[int, ...]
    levels: Floats  # m, from the base to the scantling draught
    displaced: Floats  # t of buoyancy in way of the holds at each
    anchors: tuple[Anchor, ...]
    marks: tuple[Mark, ...]

    @property
    def name(self) -> str:
        return f"hold {self.holds[0]}" if len(self.holds) == 1 else "holds {} and {}".format(*self.holds)

    def buoyancy(self, draught: Floats) -> Floats:
        """The buoyancy in t. The side is upright above the scantling draught, which trim can pass at an end hold."""
        per_metre = (self.displaced[-1] - self.displaced[-2]) / (self.levels[-1] - self.levels[-2])
        beyond = per_metre * np.maximum(draught - self.levels[-1], 0)
        return np.asarray(np.interp(draught, self.levels, self.displaced) + beyond)

    def limits(self, draught: ArrayLike, harbour: bool = False) -> tuple[Floats, Floats]:
        """The least and the greatest cargo in t, at draughts in m."""
        at, at_sea = np.asarray(draught, dtype=float), [anchor for anchor in self.anchors if not anchor.proof.harbour]
        least, greatest = least_mass(at_sea, at, self.buoyancy), greatest_mass(at_sea, at, self.buoyancy)
        if not harbour:
            return least, greatest
        at_scantling = float(greatest_mass(at_sea, self.levels[-1], self.buoyancy))
        return in_harbour(least, greatest, greatest_mass(self.anchors, at, self.buoyancy), at_scantling)

    def allows(self, mass: float, draught: float, harbour: bool = False) -> bool:
        """Whether a cargo in t lies inside the curves. Nothing does beyond the scantling draught."""
        least, greatest = self.limits(draught, harbour)
        return bool(0 <= draught <= self.levels[-1] + ROUNDING and least - ROUNDING <= mass <= greatest + ROUNDING)


@dataclass(frozen=True, eq=False)
class HoldMassCurves:
    notation: str
    curves: tuple[HoldCurve, ...]  # each hold, then each pair
    draughts: Floats  # m, for the tables: each metre, and those of the load cases that shape the curves
    skipped: tuple[str, ...]  # load cases that would have shaped them

    def of(self, *holds: int) -> HoldCurve:
        """The curves of one hold or of two adjacent ones."""
        for curve in self.curves:
            if curve.holds == tuple(sorted(holds)):
                return curve
        count = sum(len(curve.holds) == 1 for curve in self.curves)
        raise InputError(
            f"there is no hold mass curve for {list(holds)}. Give one or two adjacent holds of 1 to {count}."
        )

    def summary(self) -> dict[str, Any]:
        def limits(curve: HoldCurve, harbour: bool) -> dict[str, list[float]]:
            least, greatest = curve.limits(self.draughts, harbour)
            return {"least_t": least.round(3).tolist(), "greatest_t": greatest.round(3).tolist()}

        def of(curve: HoldCurve) -> dict[str, Any]:
            cases = [
                {
                    "name": mark.case,
                    "draught_m": mark.draught,
                    "cargo_t": mark.mass,
                    "inside": curve.allows(mark.mass, mark.draught, mark.harbour),
                }
                for mark in curve.marks
            ]
            return {
                "holds": list(curve.holds),
                "sea": limits(curve, False),
                "harbour": limits(curve, True),
                "cases": cases,
            }

        return {
            "draughts_m": self.draughts.tolist(),
            "skipped_cases": list(self.skipped),
            "curves": [of(curve) for curve in self.curves],
        }


def hold_mass_curves(design: Design) -> HoldMassCurves:
    """The curves of a ship, from its load cases. They hold only if it passes those, as no model is solved here."""
    ship = design.ship
    if not ship.traits.carries_dry_cargo:
        raise InputError(ship.problem("hold mass curves are for bulk carriers, and this is a tanker.", "type"))
    numbers = sorted(hold.number for hold in ship.holds)
    layouts = {number: (Layout(ship, design.sections[0], number),) for number in numbers}
    cases = {number: load_cases(design, layout, masses_only=True) for number, layout in layouts.items()}
    levels = np.linspace(0, ship.draughts.scantling, 201)
    per_metre = SEA_DENSITY * _immersed_areas(design, levels)

    def curve(holds: tuple[int, ...]) -> HoldCurve:
        marks = tuple(dict.fromkeys(_marks(ship, holds, cases)))
        length = sum(ship.hold(number).length for number in holds)
        return HoldCurve(holds, levels, length * per_metre, tuple(_anchors(ship, holds, marks)), marks)

    curves = tuple(curve(holds) for holds in (*((number,) for number in numbers), *pairwise(numbers)))
    shaping = [anchor.draught for hold_curve in curves for anchor in hold_curve.anchors]
    draughts = np.unique(np.round([*np.arange(1, levels[-1]), levels[-1], *shaping], 6))
    skipped = sorted({name for proof in PROOFS for name in proof.cases} & set(ship.skipped_cases))
    return HoldMassCurves(ship.notation, curves, draughts[draughts <= levels[-1] + ROUNDING], tuple(skipped))


def _immersed_areas(design: Design, levels: Floats) -> Floats:
    """The area of the midship section below each level, in m²."""
    shell = np.array(
        [
            half.nodes[[segment.start, segment.end]]
            for half in design.sections
            for segment in half.segments
            if segment.strake.role in ("bottom", "bilge", "side")
        ]
    )
    (y1, z1), (y2, z2) = shell[np.abs(shell[:, 0, 1] - shell[:, 1, 1]) > 1e-9].transpose(1, 2, 0)
    first, second = np.minimum(z1, levels[:, None]), np.minimum(z2, levels[:, None])
    breadths = y1 + (y2 - y1) * ((first + second) / 2 - z1) / (z2 - z1)
    return np.asarray((breadths * np.abs(second - first)).sum(axis=1))


def _marks(ship: Ship, holds: tuple[int, ...], cases: Mapping[int, Sequence[LoadCase]]) -> Iterator[Mark]:
    """The cases of each model with one of these holds in its middle. Ballast in a hold is left out (SDA 8.2)."""
    own = {case.name for case in ship.cases}
    shaping = {name for proof in PROOFS if proof.holds == 2 for name in proof.cases}
    for middle in holds:
        aft = ship.neighbours(middle)[0].number
        hold_indices = [1 if number == middle else 0 if number == aft else 2 for number in holds]
        for case in cases[middle]:
            fills = [case.holds[hold_index] for hold_index in hold_indices]
            if any(fill and not isinstance(fill, CargoFill) for fill in fills):
                continue
            if len(holds) == 1 and case.name in _OF_PAIRS:
                continue
            if len(holds) == 2 and case.name not in own:
                about_another_pair = case.name in _OF_PAIRS and len({fill and fill.name for fill in fills}) > 1
                if about_another_pair or case.name not in shaping:
                    continue
            mass = float(sum(fill.mass for fill in fills if fill))
            yield Mark(case.name, case.draught, mass, case.name in _IN_HARBOUR, case.name in own)


def _anchors(ship: Ship, holds: tuple[int, ...], marks: Sequence[Mark]) -> Iterator[Anchor]:
    for proof in PROOFS:
        found = [mark for mark in marks if mark.case in proof.cases and not mark.own]
        if proof.holds != len(holds) or {mark.case for mark in found} != set(proof.cases):
            continue
        # Two ore holds side by side are each loaded alone, and the lighter stands for the pair.
        mark = min(found, key=lambda anchor: anchor.mass)
        of_holds = [ship.hold(number) for number in holds]
        ceiling = {
            "alternate": min((hold.alternate for hold in of_holds if hold.carries_ore), default=0.0),
            "block": sum(hold.block or 0.0 for hold in of_holds),
        }.get(proof.in_service, mark.mass)
        yield Anchor(proof, mark.draught, mark.mass, ceiling)
