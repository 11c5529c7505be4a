"""What a spectral analysis takes from the simplified check of a bulk carrier's longitudinals."""

from __future__ import annotations

import numpy as np

from midship.arrays import Floats
from midship.fatigue.spectral.damage import AT_SEA, YEAR
from midship.fatigue.spectral.stresses import StressFactors
from midship.rules.csr_bc_2006.damage import chain as damage
from midship.rules.csr_bc_2006.damage import factors
from midship.rules.csr_bc_2006.loads import internal
from midship.rules.csr_bc_2006.loads.conditions import Condition
from midship.rules.csr_bc_2006.loads.sources import Bulk, Liquid
from midship.rules.csr_bc_2006.longitudinals.details import StiffenerDetails
from midship.rules.csr_bc_2006.longitudinals.end_connections import AT_WEB
from midship.rules.csr_bc_2006.longitudinals.stresses import source_in
from midship.rules.iacs_ur.spectral.analysis import Details, Loading, SpectralInput
from midship.ship.model import Ship

_TOP = 1.0  # m below a tank's highest point that count as its top


def of_bulk_carrier(ship: Ship, every: StiffenerDetails, hold: int) -> SpectralInput:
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
        np.array([every.longitudinal(row).strake.name for row in rows]),
        np.array([f"{every.longitudinal(row).ship_side}, web" for row in rows]),
        every.unit.face[rows],
        chain.damage[rows],
        np.tile(np.array(factors.notch_curve(chain.constants), dtype=float), (len(rows), 1)),
        tuple(_bulk_factors(every, condition).take(rows) for condition in every.conditions),
    )
    return SpectralInput(details, loadings, life, corrected)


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
    """The pressure (points, 3) in kN/m² for 1 m/s² forward, to port and upward."""
    if isinstance(source, Liquid):
        top = source.outline[source.outline[:, 1] > source.level - _TOP, 0]
        arms = (source.centre[0], (top.min() + top.max()) / 2, source.level) - points
        return np.asarray(source.density * arms * (arms[:, 2:] > -1e-3))
    depth = source.surface(points[:, 1]) - points[:, 2]
    upright = internal.cargo_coefficient(normals, source.repose) * depth
    arms = np.column_stack([internal.WALL_SHARE * (source.centre - points)[:, :2], upright])
    return np.asarray(source.density * arms * (depth > 0)[:, None])
