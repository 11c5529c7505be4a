"""The standard loading conditions, after CSR-BC Ch 4 Sec 7 [2], at departure and at arrival."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from itertools import pairwise
from typing import NamedTuple

import numpy as np
from scipy.optimize import lsq_linear

from midship.arrays import Floats
from midship.hydrostatics.results import Stage
from midship.hydrostatics.vessel import Vessel
from midship.ship.loading import ConditionKind, Filling, LoadingCondition, Parcel
from midship.ship.model import Hold, Ship

_CONSUMABLES: dict[Stage, float] = {"departure": 1.0, "arrival": 0.1}
_FULLEST_CARGO_TANK = 0.98


class _Pattern(NamedTuple):
    name: str
    kind: ConditionKind
    cargo: tuple[Parcel, ...] = ()
    ballast_holds: tuple[int, ...] = ()
    oil: float = 0.0  # the share of each cargo tank that is filled


def standard_conditions(vessel: Vessel) -> Iterator[tuple[LoadingCondition, str, Stage]]:
    """The standard conditions, each with its pattern and stage.

    In ballast every ballast tank is full, the peaks too; with cargo they are all empty.
    """
    kinds: dict[str, str] = {compartment.name: compartment.kind for compartment in vessel.compartments}
    kinds |= {tank.name: tank.kind for tank in vessel.ship.tanks}
    for pattern in _tanker_patterns(vessel) if not vessel.ship.traits.carries_dry_cargo else _patterns(vessel):
        for stage, left in _CONSUMABLES.items():
            shares = {"ballast": float("ballast" in pattern.kind), "cargo": pattern.oil, "fuel": left, "stores": left}
            given = LoadingCondition(
                name=f"{pattern.name}, {stage}",
                kind=pattern.kind,
                cargo=pattern.cargo,
                ballast_holds=pattern.ballast_holds,
                tanks=tuple(Filling(tank=name, share=shares[kind]) for name, kind in kinds.items() if shares[kind]),
            )
            yield given, pattern.name, stage


def _tanker_patterns(vessel: Vessel) -> Iterator[_Pattern]:
    """Full load fills every cargo tank alike, until it is full or the ship leaves at its design draught."""

    def when_full(kind: str) -> float:
        return sum(
            compartment.space.volume * compartment.tank.density
            for compartment in vessel.tanks
            if compartment.tank.kind == kind
        )

    consumables = when_full("fuel") + sum(
        compartment.mass for compartment in vessel.compartments if compartment.kind != "ballast"
    )
    displacement = vessel.buoyancy(np.full_like(vessel.middles, vessel.ship.draughts.design)).sum()
    share = (displacement - vessel.lightship.total - consumables) / max(when_full("cargo"), 1.0)
    yield _Pattern("full load", "homogeneous", oil=float(np.clip(share, 0, _FULLEST_CARGO_TANK)))
    yield _Pattern("normal ballast", "normal ballast")


def _patterns(vessel: Vessel) -> Iterator[_Pattern]:
    ship = vessel.ship
    holds = sorted(ship.holds, key=lambda hold: hold.number)
    light = (Parcel(hold=hold.number, mass=hold.homogeneous, density=_filling_density(vessel, hold)) for hold in holds)
    yield _Pattern("homogeneous", "homogeneous", tuple(light))
    if not ship.notation.startswith("BC-C"):
        # The same curves intact, but ore leaves far more room for flood water.
        yield _Pattern("homogeneous ore", "homogeneous", _ore({hold.number: hold.homogeneous for hold in holds}))
    if ship.notation.startswith("BC-A"):
        if alternate := _ore({hold.number: hold.alternate for hold in holds}):
            yield _Pattern("alternate", "alternate", alternate)
        for fore, aft in pairwise(holds):
            if fore.block and aft.block:
                yield _Pattern(f"block in holds {fore.number} and {aft.number}", "block", _block(ship, fore, aft))
    yield _Pattern("normal ballast", "normal ballast")
    ballast = tuple(hold.number for hold in holds if hold.kind == "ballast")
    if ballast:
        yield _Pattern("heavy ballast", "heavy ballast", ballast_holds=ballast)
    for number in ballast if len(ballast) > 1 else ():
        yield _Pattern(f"heavy ballast in hold {number}", "heavy ballast", ballast_holds=(number,))


def _filling_density(vessel: Vessel, hold: Hold) -> float:
    return hold.homogeneous / vessel.holds[hold.number].volume


def _ore(masses: Mapping[int, float]) -> tuple[Parcel, ...]:
    return tuple(Parcel(hold=number, mass=mass) for number, mass in sorted(masses.items()) if mass >= 1)


def _block(ship: Ship, fore: Hold, aft: Hold) -> tuple[Parcel, ...]:
    """Mblk in a pair whose neighbours are empty. The other holds come as near as they can to the homogeneous
    cargo's draught and trim, each within its own greatest cargo."""

    places = {hold.number: (ship.aft_end(hold.number) + hold.length / 2) for hold in ship.holds}
    centre = np.average(list(places.values()), weights=[hold.homogeneous for hold in ship.holds])

    def effect(hold: Hold) -> Floats:
        """What one tonne in a hold does to the draught, and to the trim."""
        return np.array([1.0, 12 * (places[hold.number] - centre) / ship.particulars.length])

    masses = {hold.number: hold.block or 0.0 for hold in (fore, aft)}
    others = [hold for hold in ship.holds if not fore.number - 1 <= hold.number <= aft.number + 1]
    if others:
        wanted = sum(effect(hold) * (hold.homogeneous - masses.get(hold.number, 0.0)) for hold in ship.holds)
        # A slight wish for small masses shares the cargo evenly where there is a choice.
        effects = np.vstack([np.array([effect(hold) for hold in others]).T, 1e-2 * np.eye(len(others))])
        most = [max(hold.full, hold.alternate) for hold in others]
        found = lsq_linear(effects, np.append(wanted, np.zeros(len(others))), (0, most), method="bvls").x
        masses |= {hold.number: float(mass) for hold, mass in zip(others, found, strict=True)}
    return _ore(masses)
