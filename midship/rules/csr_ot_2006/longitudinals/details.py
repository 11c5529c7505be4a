"""From load to damage at every support of every longitudinal of a tanker, as arrays."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, fields
from functools import cached_property
from typing import Any

import numpy as np

from midship.arrays import Floats, Ints
from midship.errors import InputError
from midship.fatigue.sn_curves import SnCurve
from midship.hydrostatics import still_water
from midship.prepared import Design
from midship.rules.csr_ot_2006 import damage as rule
from midship.rules.csr_ot_2006.loads import pressures
from midship.rules.csr_ot_2006.loads.motions import CONDITIONS, ShipMotions, motions_in_conditions
from midship.rules.csr_ot_2006.loads.pressures import FullTank
from midship.rules.csr_ot_2006.loads.tanks import Place, full_tanks
from midship.rules.csr_ot_2006.longitudinals.combination import zone_factors, zone_weights
from midship.rules.csr_ot_2006.longitudinals.end_connections import (
    BULKHEAD,
    WEB_FRAME,
    EndSpot,
    TankerLongitudinal,
    end_spots,
)
from midship.rules.csr_ot_2006.sn_classes import CURVES
from midship.ship.model import Hold
from midship.ship.values import suggestion

COMPONENTS = ("vertical bending", "horizontal bending", "sea pressure", "tank pressure")
MEAN_PARTS = ("hull girder", "sea", "tanks")


@dataclass(frozen=True, eq=False)
class TankerDetails:
    """A row for each support of each longitudinal in each hold: the worse hot spot, on the worse side of the web.

    The second axis is the condition (full load, normal ballast), and the third is `COMPONENTS` or `MEAN_PARTS`.
    """

    spots: np.ndarray  # of EndSpot, which has the longitudinal
    hold: Ints
    x: Floats  # m, of the support
    mid_span: Floats  # m, the x at which the pressures are taken
    near_tanks: np.ndarray  # the FullTank on the stiffener's side of the plate, or None
    far_tanks: np.ndarray
    stress_factors: Floats  # MPa per kN·m or kN/m², tension positive; tank pressure is that on the stiffener's side
    loads: Floats  # amplitudes in kN·m and kN/m²
    combination: Floats  # f_1 to f_4
    means: Floats  # MPa
    shape: Floats  # Weibull's ξ
    thickness_factor: Floats  # one for each row
    curves: Floats  # the fields of the row's SnCurve
    damages: Floats

    def __len__(self) -> int:
        return len(self.x)

    def take(self, rows: Ints) -> TankerDetails:
        return TankerDetails(*(getattr(self, column.name)[rows] for column in fields(self)))

    @cached_property
    def ranges(self) -> Floats:
        """S_v, S_h, S_e and S_i in MPa."""
        return 2 * np.abs(self.stress_factors) * self.loads

    @cached_property
    def stress_range(self) -> Floats:
        """S in MPa."""
        return rule.combined_range(self.combination, self.ranges)

    @cached_property
    def corrected_range(self) -> Floats:
        """S_Ri in MPa, after the effects of mean stress and thickness."""
        return rule.range_with_mean(self.stress_range, self.means.sum(axis=-1)) * self.thickness_factor[:, None]

    @cached_property
    def damage(self) -> Floats:
        return np.asarray(self.damages.sum(axis=1))

    @cached_property
    def points(self) -> Floats:
        """x, y and z of the top of the flange, in m."""
        return np.column_stack([self.x, np.reshape([spot.longitudinal.flange for spot in self.spots], (-1, 2))])

    def figures(self) -> Floats:
        """The four ranges and factors, S, the mean, S_Ri, ξ and the damage, for each condition in turn."""
        single = (self.stress_range, self.means.sum(axis=-1), self.corrected_range, self.shape, self.damages)
        return np.dstack([self.ranges, self.combination, *single]).reshape(len(self), -1)

    def worst(self, keys: Sequence[Any]) -> Ints:
        """The row with the most damage for each different key, in the order in which the keys first appear."""
        numbers: dict[Any, int] = {}
        groups = np.array([numbers.setdefault(key, len(numbers)) for key in keys], dtype=np.int64)
        # NaN must come first, where it stops the run, and not hide behind a number.
        order = np.lexsort((-np.nan_to_num(self.damage, nan=np.inf), groups))
        return order[np.unique(groups[order], return_index=True)[1]]


def joined(parts: Sequence[TankerDetails]) -> TankerDetails:
    return TankerDetails(
        *(np.concatenate([getattr(part, column.name) for part in parts]) for column in fields(parts[0]))
    )


def hold_details(design: Design, hold: Hold, longitudinals: Sequence[TankerLongitudinal]) -> TankerDetails:
    ship, main, conditions = design.ship, design.ship.particulars, motions_in_conditions(design.ship)
    rows = [
        (number, *row)
        for number, longitudinal in enumerate(longitudinals)
        for row in _span_ends(design, hold, longitudinal)
    ]
    members, spots, x, mid_span = (np.array(column) for column in zip(*rows, strict=True))

    def of_members(values: Any) -> np.ndarray:
        return np.array(list(values))[members]

    girder = of_members(
        (longitudinal.per_vertical_moment, longitudinal.per_horizontal_moment) for longitudinal in longitudinals
    )
    y, z = of_members(longitudinal.foot for longitudinal in longitudinals).T
    wet, on_deck = of_members((longitudinal.wet, longitudinal.location == "deck") for longitudinal in longitudinals).T
    local, weights = np.array([spot.per_pressure for spot in spots]), zone_weights(ship, x)
    columns = []
    for index, ship_motions in enumerate(conditions):
        full = full_tanks(design, hold.number, ship_motions.name)
        sides = [_tanks_beside(longitudinal, full) for longitudinal in longitudinals]
        dynamic, static = _tank_pressures(ship_motions, sides, members, mid_span, y, z)
        sea = wet * pressures.sea_pressure_amplitude(ship_motions, mid_span, y, z)
        factors = np.column_stack([girder, -local[:, index] * wet, local[:, index]])
        tables = of_members(
            zone_factors(main, ship_motions.name, longitudinal.location, *longitudinal.foot)
            for longitudinal in longitudinals
        )
        means = (
            _hull_girder_mean(design, index, x, girder[:, 0]),
            factors[:, 2] * pressures.static_sea_pressure(ship_motions, z),
            factors[:, 3] * static,
        )
        columns.append(
            (
                *of_members(sides).T,
                factors,
                np.column_stack(
                    [ship_motions.vertical_moment(x), ship_motions.horizontal_moment(x), sea, dynamic * ~on_deck]
                ),
                np.einsum("nz,nzf->nf", weights, tables),
                np.column_stack(means),
                of_members(
                    rule.weibull_shape(main, ship_motions.draught, longitudinal.location, *longitudinal.foot)
                    for longitudinal in longitudinals
                ),
            )
        )
    near, far, factors, loads, combination, mean, shape = (
        np.stack(column, axis=1) for column in zip(*columns, strict=True)
    )
    thickness = rule.thickness_factor(of_members(longitudinal.crack_thickness for longitudinal in longitudinals))
    curves, damages = np.array([CURVES[spot.sn_class] for spot in spots]), np.empty(shape.shape)
    holds = np.full(len(x), hold.number)
    found = TankerDetails(
        spots, holds, x, mid_span, near, far, factors, loads, combination, mean, shape, thickness, curves, damages
    )
    life = ship.fatigue.tanker.design_life
    curve = SnCurve(*curves.T[..., None])
    damages[:] = rule.condition_damage(found.corrected_range, shape, curve, main.length, life)
    return found.take(found.worst(list(zip(members.tolist(), x.round(3).tolist(), strict=True))))


def _span_ends(design: Design, hold: Hold, longitudinal: TankerLongitudinal) -> Iterator[tuple[EndSpot, float, float]]:
    """Each hot spot at each end of each span, with the x of that end and of mid-span."""
    stations = design.ship.web_stations(hold.number, longitudinal.web_spacing)
    spans = len(stations) - 1
    # A wash bulkhead in any of the tanks counts for the whole section (IACS KC 605).
    bulkheads = [0, spans, spans // 2, (spans + 1) // 2] if hold.wash_bulkhead else [0, spans]
    spots = {support: list(end_spots(design, longitudinal, support)) for support in (WEB_FRAME, BULKHEAD)}
    for span in range(spans):
        for end in (span, span + 1):
            for spot in spots[BULKHEAD if end in bulkheads else WEB_FRAME]:
                yield spot, stations[end], (stations[span] + stations[span + 1]) / 2


def _tanks_beside(
    longitudinal: TankerLongitudinal, full: dict[Place, FullTank]
) -> tuple[FullTank | None, FullTank | None]:
    return full.get(longitudinal.near), full.get(longitudinal.far) if longitudinal.far else None


def _tank_pressures(
    ship_motions: ShipMotions,
    sides: list[tuple[FullTank | None, FullTank | None]],
    members: Ints,
    x: Floats,
    y: Floats,
    z: Floats,
) -> tuple[Floats, Floats]:
    """The dynamic amplitude, and the static pressure on the stiffener's side less that on the other."""
    dynamic, static = np.zeros((2, len(x)))
    for pair in dict.fromkeys(beside for beside in sides if any(beside)):
        rows = np.array([beside == pair for beside in sides])[members]
        tanks = tuple(tank for tank in pair if tank)
        dynamic[rows] = pressures.tank_pressure_amplitude(ship_motions, tanks, x[rows], y[rows], z[rows])
        static[rows] = sum(
            sign * tank.static_pressure(z[rows]) for sign, tank in zip((1, -1), pair, strict=True) if tank
        )
    return dynamic, static


def _hull_girder_mean(design: Design, condition: int, x: Floats, per_moment: Floats) -> Floats:
    """σ_hg. Without the actual moments no compression is shown, so each detail takes the permissible one that pulls."""
    ship = design.ship
    given = (ship.fatigue.tanker.full_load, ship.fatigue.tanker.ballast)[condition]
    if name := given.loading_condition:
        loads = still_water(design)
        unlike = (("normal ballast", "heavy ballast"), ("homogeneous",))[condition]
        curves = {intact.name: intact.moment for intact in loads.intact if intact.kind not in unlike}
        if name not in curves:
            message = f'there is no loading condition "{name}" that can be {CONDITIONS[condition]}.'
            raise InputError(given.problem(f"{message} {suggestion(name, curves)}", "loading_condition"))
        return np.asarray(per_moment * np.interp(x, loads.x, curves[name]))
    if moments := given.still_water_moments:
        bulkheads = [*sorted(ship.aft_end(hold.number) for hold in ship.holds), ship.aft_end(0)]
        return np.asarray(per_moment * np.interp(x, bulkheads, moments))
    return np.asarray(np.maximum(per_moment * ship.moments.hogging, -per_moment * ship.moments.sagging))
