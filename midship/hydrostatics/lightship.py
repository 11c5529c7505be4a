"""The empty ship and the spaces outside its cargo area: the user's, or estimated from the particulars."""

from __future__ import annotations

from collections.abc import Iterable

import numpy as np

from midship.arrays import Floats
from midship.errors import InputError
from midship.hydrostatics.hull import Hull
from midship.hydrostatics.results import Masses
from midship.physics import SEA_DENSITY
from midship.ship.loading import ESTIMATED_COMPARTMENTS, Compartment, Weight
from midship.ship.model import Ship

USUAL_VCG = 0.57  # of the depth
_STEEL_FACTOR = 0.029  # the low end of Watson's range for bulk carriers and tankers, as for higher-strength steel
_ERECTIONS = 250.0  # m², Watson's allowance
_ADMIRALTY = 600.0  # Δ^⅔ V³ / P, in t, knots and kW


def steel_mass(length: float, breadth: float, depth: float, draught: float, block: float) -> float:
    """The steel mass in t, for dimensions in m (Watson and Gilfillan, Some Ship Design Methods, 1976)."""
    numeral = length * (breadth + draught) + 0.85 * length * (depth - draught) + _ERECTIONS
    block_at_08_depth = block + (1 - block) * (0.8 * depth - draught) / (3 * draught)
    return float(_STEEL_FACTOR * numeral**1.36 * (1 + 0.5 * (block_at_08_depth - 0.7)))


def outfit_mass(length: float, breadth: float) -> float:
    """The outfit mass in t (Schneekluth and Bertram, for bulk carriers).

    It is 0.25 t/m² of L B at 140 m, and 0.17 at 250 m.
    """
    return float(np.interp(length, (140, 250), (0.25, 0.17))) * length * breadth


def machinery_mass(displacement: float, speed: float) -> float:
    """The machinery mass in t, for a displacement in t and a speed in knots.

    It is 0.72 P^0.78 (Watson), with the power P in kW from an Admiralty coefficient.
    """
    return float(0.72 * (displacement ** (2 / 3) * speed**3 / _ADMIRALTY) ** 0.78)


def spread(parts: Iterable[Weight | Compartment], x: Floats, depth: float) -> Masses:
    """Spread each mass evenly between its ends."""
    total = Masses(np.zeros(len(x) - 1), np.zeros(len(x) - 1))
    for part in parts:
        strips = part.mass * np.diff(np.clip(x, part.aft, part.fore)) / (part.fore - part.aft)
        total += Masses(strips, strips * (part.vcg or USUAL_VCG * depth))
    return total


def lightship_of(ship: Ship, hull: Hull, x: Floats) -> tuple[Masses, str]:
    """The lightship in the strips between the places x, and a sentence on where it came from."""
    loading, main = ship.loading, ship.particulars
    if loading.weights:
        return spread(loading.weights, x, main.depth), "The weights in the ship file."
    middles, (aft, fore) = (x[:-1] + x[1:]) / 2, _engine_room(ship)
    # Steel goes with the girth of a section, and so with the root of its area.
    steel = np.sqrt(hull.at(middles).areas(main.depth)) * np.diff(x)
    steel *= (
        steel_mass(main.length, main.breadth, main.depth, ship.draughts.scantling, main.block_coefficient) / steel.sum()
    )
    outfit = outfit_mass(main.length, main.breadth)
    parts = (
        Weight(name="aft", aft=aft, fore=fore, mass=machinery_mass(_displacement(ship), main.speed) + outfit / 2),
        Weight(name="on deck", aft=fore, fore=main.length, mass=outfit / 2),
    )
    strips = steel + spread(parts, x, main.depth).strips
    strips *= (loading.lightship or strips.sum()) / strips.sum()
    if loading.lightship_lcg:
        strips = _moved(strips, middles, ship)
    given = [name for name, key in (("mass", "lightship"), ("LCG", "lightship_lcg")) if getattr(loading, key)]
    source = "Estimated from the particulars after Watson and Gilfillan"
    source = f"The ship file's {' and '.join(given)}; the rest is estimated" if given else source
    masses = Masses(strips, strips * (loading.lightship_vcg or USUAL_VCG * main.depth))
    return masses, f"{source}, with the steel spread by the hull's girth and the machinery aft."


def _moved(strips: Floats, middles: Floats, ship: Ship) -> Floats:
    """The same mass with the user's centre, by a factor that is linear along the ship."""
    arms = middles - np.average(middles, weights=strips)
    shift = ship.loading.lightship_lcg - np.average(middles, weights=strips)
    factors = 1 + shift * arms / np.average(arms**2, weights=strips)
    if factors.min() < 0:
        usual = ship.loading.lightship_lcg - shift
        message = f"lightship_lcg is far from the usual {usual:.1f} m from the aft end. Check it, or give weights."
        raise InputError(ship.loading.problem(message, "lightship_lcg"))
    return np.asarray(strips * factors)


def compartments_of(ship: Ship, fuel_in_cargo_area: float) -> tuple[Compartment, ...]:
    """The user's, or ones that hold usual shares of the displacement at the scantling draught."""
    if ship.loading.compartments:
        return ship.loading.compartments
    length, depth, whole = ship.particulars.length, ship.particulars.depth, _displacement(ship)
    aft, fore = _engine_room(ship)
    fuel = max(0.027 * whole - fuel_in_cargo_area, 0.005 * whole)
    aft_peak, bunker, stores, fore_peak = ESTIMATED_COMPARTMENTS
    return (
        Compartment(name=aft_peak, aft=0.0, fore=aft, mass=0.008 * whole, vcg=0.7 * depth),
        Compartment(name=bunker, kind="fuel", aft=(aft + fore) / 2, fore=fore, mass=fuel, vcg=0.7 * depth),
        Compartment(name=stores, kind="stores", aft=0.0, fore=fore, mass=0.004 * whole, vcg=0.9 * depth),
        Compartment(name=fore_peak, aft=0.95 * length, fore=0.995 * length, mass=0.018 * whole, vcg=0.4 * depth),
    )


def _engine_room(ship: Ship) -> tuple[float, float]:
    fore = max(ship.particulars.holds_start, 0.08 * ship.particulars.length)
    return 0.04 * ship.particulars.length, fore


def _displacement(ship: Ship) -> float:
    main = ship.particulars
    return SEA_DENSITY * main.block_coefficient * main.length * main.breadth * ship.draughts.scantling
