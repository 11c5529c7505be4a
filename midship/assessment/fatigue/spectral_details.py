"""What a spectral analysis takes from the rule's simplified check, for either type of ship."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from midship.arrays import Floats, Ints
from midship.assessment.fatigue.end_connections import AT_WEB
from midship.assessment.fatigue.stiffener_details import StiffenerDetails
from midship.assessment.fatigue.stiffener_stresses import source_in
from midship.checks.tanker.chain import TankerDetails
from midship.loads.fatigue.conditions import Condition
from midship.loads.fatigue.sources import Bulk, Liquid
from midship.rules.fatigue import damage, factors, internal
from midship.rules.tanker import damage as tanker_rule
from midship.rules.tanker.motions import sailings
from midship.ship.model import Ship
from midship.spectral.damage import AT_SEA, YEAR
from midship.spectral.stresses import StressFactors

_TOP = 1.0  # m below a tank's highest point that count as its top


class Loading(NamedTuple):
    name: str
    draught: float
    gm: float
    roll_radius: float
    seconds: float  # at sea in the design life


@dataclass(frozen=True, eq=False)
class Details:
    """A row for each end connection."""

    names: np.ndarray  # of the longitudinals
    places: np.ndarray  # the side and the kind of support
    points: Floats  # x, y, z of the hot spot
    simplified: Floats  # the rule's damage
    curves: Floats  # the fields of an SnCurve
    factors: tuple[StressFactors, ...]  # in each condition

    def take(self, rows: Ints) -> Details:
        arrays = (column[rows] for column in (self.names, self.places, self.points, self.simplified, self.curves))
        names, places, points, simplified, curves = arrays
        return Details(
            names, places, points, simplified, curves, tuple(of_condition.take(rows) for of_condition in self.factors)
        )


class Basis(NamedTuple):
    details: Details
    loadings: tuple[Loading, ...]
    design_life: float
    corrected: Callable[[Floats], Floats]  # the rule's way from ranges (details, conditions) to those for its curve


def of_tanker(ship: Ship, every: TankerDetails, hold: int) -> Basis:
    """Nominal stresses at each web frame and bulkhead."""
    found, life = every.take(np.flatnonzero(every.hold == hold)), ship.fatigue.tanker.design_life
    members = [spot.longitudinal for spot in found.spots]
    feet = np.column_stack([found.mid_span, np.reshape([member.foot for member in members], (-1, 2))])
    # The rule puts no pressure on the deck, which unlike an upper stool has no cell behind it.
    loaded = np.array([member.location != "deck" or member.far is not None for member in members])

    def stress_factors(condition: int) -> StressFactors:
        vertical, to_port, sea, tank = found.stress_factors[:, condition].T
        centres, levers = np.zeros((2, len(found), 2, 3))
        for side, (sign, tanks) in enumerate(((1, found.near_tanks), (-1, found.far_tanks))):
            for row, full_tank in enumerate(tanks[:, condition]):
                if full_tank:
                    centres[row, side], levers[row, side] = (
                        full_tank.centre,
                        sign * full_tank.density * (full_tank.reference - feet[row]),
                    )
        levers *= (tank * loaded)[:, None, None]
        return StressFactors(vertical, -to_port, sea * loaded, feet[:, 1:], centres, levers)

    def corrected(ranges: Floats) -> Floats:
        with_mean = tanker_rule.range_with_mean(tanker_rule.ENVIRONMENT_FACTOR * ranges, found.means.sum(axis=-1))
        return with_mean * found.thickness_factor[:, None]

    seconds = life * YEAR * AT_SEA * tanker_rule.TIME_SHARE
    loadings = [
        Loading(sailing.name, sailing.draught, sailing.metacentric_height, sailing.roll_radius, seconds)
        for sailing in sailings(ship)
    ]
    names, places = np.array([(spot.longitudinal.name, spot.support) for spot in found.spots]).T
    details = Details(names, places, found.points, found.damage, found.curves, (stress_factors(0), stress_factors(1)))
    return Basis(details, tuple(loadings), life, corrected)


def of_bulk_carrier(ship: Ship, every: StiffenerDetails, hold: int) -> Basis:
    """Hot spot stresses at each web. Those at bulkheads need a displacement that has no transfer function."""
    chain, rows = every.chain, np.flatnonzero((every.ends.hold == hold) & (every.ends.support == AT_WEB))

    def corrected(ranges: Floats) -> Floats:
        kinds = (chain.notch, chain.coating, chain.yield_stress, chain.thickness, chain.residual_stress > 0)
        return damage.damage_chain(
            ranges[..., None],
            chain.mean[rows, :, None],
            damage.Details(*(kind[rows] for kind in kinds)),
            conditions=chain.conditions,
            pairs=["spectral"],
            length=ship.particulars.length,
            notation=ship.notation,
            constants=chain.constants,
        ).corrected_range

    life = factors.DESIGN_LIFE
    loadings = tuple(
        Loading(
            condition.name,
            condition.draught,
            condition.given.gm,
            condition.given.roll_radius,
            life * YEAR * AT_SEA * share,
        )
        for condition, share in zip(every.conditions, chain.fractions.tolist(), strict=True)
    )
    details = Details(
        np.array([every.longitudinal(row).name for row in rows]),
        np.array([f"{every.longitudinal(row).hand}, web" for row in rows]),
        every.unit.face[rows],
        chain.damage[rows],
        np.tile(np.array(factors.notch_curve(chain.constants), dtype=float), (len(rows), 1)),
        tuple(_bulk_factors(every, condition).take(rows) for condition in every.conditions),
    )
    return Basis(details, loadings, life, corrected)


def _bulk_factors(every: StiffenerDetails, condition: Condition) -> StressFactors:
    ends, unit = every.ends, every.unit
    sea, (centres, levers) = np.zeros(len(ends.x)), np.zeros((2, len(ends.x), 2, 3))
    for number, compartment in enumerate(ends.compartments):
        source = source_in(condition, compartment)
        for side, (sign, spaces) in enumerate(((1, ends.own_space), (-1, ends.other_space))):
            rows = spaces == number
            if isinstance(source, Liquid | Bulk):
                centres[rows, side] = source.centre
                levers[rows, side] = sign * _levers(source, unit.foot[rows], sign * unit.direction[rows])
            elif source:
                sea[rows] += sign * (unit.foot[rows, 2] < source.deck_edge - 1e-3)
    lateral = ends.lateral * unit.unsymmetry * unit.pressure
    girder = ends.hull_girder * unit.vertical, ends.hull_girder * unit.horizontal
    return StressFactors(*girder, lateral * sea, unit.foot[:, 1:], centres, lateral[:, None, None] * levers)


def _levers(source: Liquid | Bulk, points: Floats, normals: Floats) -> Floats:
    """(points, 3): the pressure in kN/m² for 1 m/s² forward, to port and upward."""
    if isinstance(source, Liquid):
        top = source.outline[source.outline[:, 1] > source.level - _TOP, 0]
        arms = (source.centre[0], (top.min() + top.max()) / 2, source.level) - points
        return np.asarray(source.density * arms * (arms[:, 2:] > -1e-3))
    depth = source.surface(points[:, 1]) - points[:, 2]
    upright = internal.cargo_coefficient(normals, source.repose) * depth
    arms = np.column_stack([internal.WALL_SHARE * (source.centre - points)[:, :2], upright])
    return np.asarray(source.density * arms * (depth > 0)[:, None])
