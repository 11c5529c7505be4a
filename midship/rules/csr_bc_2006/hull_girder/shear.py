"""Shear strength of the hull girder, by one route of CSR-BC Ch 5 Sec 1 or the other (Knowledge Centre answer 459)."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from midship.arrays import Bools, Floats
from midship.prepared import Design
from midship.results.check import Check, Step
from midship.rules.csr_bc_2006.hull_girder.formulae import SHEAR_STRESS, inner_side_share
from midship.rules.iacs_ur.loading.design_conditions import BOTH_WAYS, SIGNS, DesignCondition
from midship.rules.iacs_ur.loading.girder_check import YIELDING, girder_check, shear_basis, worst_place
from midship.rules.iacs_ur.steel import material_factor
from midship.section.bending import bending, first_moment
from midship.section.hull_girder import with_inserts
from midship.section.shear_flow import shear_flow
from midship.section.walls import ThinSection
from midship.ship.model import Ship
from midship.ship.scantlings import Strake
from midship.structure.layout import Layout

SHEAR_CHECK = "tau_1"  # the symbol of the checks


class ShearedPlate(NamedTuple):
    member: str
    point: tuple[float, float]
    per_force: float  # MPa for each kN
    k: float
    steps: tuple[Step, ...]

    @property
    def capacity(self) -> float:
        """The shear force in kN that brings it to its allowable stress."""
        return SHEAR_STRESS / self.k / max(self.per_force, 1e-30)


class Stretch(NamedTuple):
    """The lengths of the ship that have one section."""

    plates: tuple[ShearedPlate, ...]  # the weakest first
    spans: Floats  # (spans, 2): the x of each one's ends

    def covers(self, x: Floats) -> Bools:
        """The ends count, so the place at which an insert stops is checked with it and without it."""
        return np.asarray(((x >= self.spans[:, :1] - 1e-6) & (x <= self.spans[:, 1:] + 1e-6)).any(axis=0))


class _Force(NamedTuple):
    """The greatest shear force of one design condition in a stretch."""

    value: float
    x: float
    design_condition: DesignCondition
    arrangement: str
    steps: tuple[Step, ...]


@dataclass(frozen=True, eq=False)
class GirderShear:
    design: Design
    section: ThinSection  # net, at mid-hold
    design_conditions: Sequence[DesignCondition]

    @property
    def direct(self) -> bool:
        return self.design.ship.hull_girder.shear_route == "direct"

    @cached_property
    def stretches(self) -> tuple[Stretch, ...]:
        """The stretches, one for each set of strakes that have their `near_stools` inserts together."""
        ship, found = self.design.ship, []
        for strakes, spans in _spans_of_inserts(self.design).items():
            section = with_inserts(self.section, strakes)
            plates = _by_shear_flow(section, ship) if self.direct else _by_shares(section)
            found.append(Stretch(tuple(sorted(plates, key=lambda plate: plate.capacity)), np.array(spans)))
        return tuple(found)

    def permissible(self, design_condition: DesignCondition) -> Floats:
        """Q_P (positive, negative) in kN, to be set against corrected shear forces ([5.1] to [5.3])."""
        capacities = [
            np.where(part.covers(design_condition.x), part.plates[0].capacity, np.inf) for part in self.stretches
        ]
        found = np.asarray(np.min(capacities, axis=0) - design_condition.wave_shear)
        return found if design_condition.shear_limits is None else np.minimum(found, design_condition.shear_limits)

    def widened(self, design_condition: DesignCondition) -> Floats:
        """Q_P (conditions, sign, x) with each condition's ΔQc, to be set against its uncorrected shear force.

        Only the limit that has the sign of the actual force moves (answer 453).
        """
        same_sign = BOTH_WAYS * design_condition.shear[:, None] > 0
        return self.permissible(design_condition) - same_sign * BOTH_WAYS * design_condition.corrections[:, None]

    def checks(self) -> Iterator[Check]:
        """Each plate in its worst design condition, and the worst plate in every design condition."""
        found = [
            self._stress_check(plate, force)
            for design_condition in self.design_conditions
            if design_condition.conditions or design_condition.shear_limits is not None
            for stretch in self.stretches
            for force in [_greatest_force(design_condition, stretch)]
            for plate in stretch.plates
        ]
        # Of equals the first counts: the harbour limits are made to give the stress at sea.
        worst: dict[tuple[str, str], Check] = {}
        for check in sorted(found, key=lambda check: -round(check.utilisation, 9)):
            worst.setdefault(("case", check.case), check)
            worst.setdefault(("member", check.member), check)
        yield from dict.fromkeys(worst.values())

    def _stress_check(self, plate: ShearedPlate, force: _Force) -> Check:
        return girder_check(
            "hull-shear",
            plate.member,
            "hull girder shear stress",
            f"{YIELDING} [{'2.2.1' if self.direct else '2.2.2'}], [3.2.1]",
            force.value * plate.per_force,
            SHEAR_STRESS / plate.k,
            "MPa",
            at=(force.x, *plate.point),
            case=force.design_condition.name,
            arrangement=force.arrangement,
            steps=(
                *force.steps,
                *plate.steps,
                Step("k", plate.k, "", "CSR-BC Ch 3 Sec 1 [2.2]", label="material factor k"),
            ),
            unconfirmed=shear_basis(self.design.ship, force.design_condition),
            symbol=SHEAR_CHECK,
            owner=plate.member,
        )


def _greatest_force(design_condition: DesignCondition, stretch: Stretch) -> _Force:
    """The greatest shear force in a stretch, at the design condition's own places and at the stretch's ends."""
    return max(
        (
            _greatest_at(loads, stretch.covers(loads.x))
            for loads in (design_condition, design_condition.at(stretch.spans.ravel()))
        ),
        key=lambda force: force.value,
    )._replace(design_condition=design_condition)


def _greatest_at(design_condition: DesignCondition, places: Bools) -> _Force:
    # Still-water and wave forces of one sign go together (answer 685).
    still_water, relief = (
        BOTH_WAYS * design_condition.shear[:, None],
        -BOTH_WAYS * design_condition.corrections[:, None],
    )
    if design_condition.shear_limits is not None:  # a design value is checked as it is given (answer 788)
        still_water = np.concatenate([still_water, design_condition.shear_limits[None]])
        relief = np.concatenate([relief, np.zeros_like(design_condition.shear_limits)[None]])
    forces = np.where(places, still_water - relief + design_condition.wave_shear, -np.inf)
    worst = row, sign, place = worst_place(forces, design_condition.x)
    steps = (
        Step("Q_SW", still_water[worst], "kN", "CSR-BC Ch 4 Sec 3 [2]", label="still-water shear force Q_SW"),
        Step("delta_Q_C", relief[worst], "kN", f"{YIELDING} [2.2.2]", label="correction ΔQc"),
        Step(
            "Q_WV",
            design_condition.wave_shear[sign, place],
            "kN",
            "CSR-BC Ch 4 Sec 3 [3.2]",
            label="wave shear force Q_WV",
        ),
    )
    arrangement = f"{SIGNS[sign]}, {(*design_condition.conditions, 'permissible')[row]}"
    return _Force(float(forces[worst]), float(design_condition.x[place]), design_condition, arrangement, steps)


def _spans_of_inserts(design: Design) -> dict[tuple[Strake, ...], list[tuple[float, float]]]:
    """The spans of x over which just one set of strakes has inserts, by set. They end on the models' floors.

    Outside the cargo area no insert is described, so none is counted.
    """
    ship = design.ship
    bays = {strake: strake.near_stools.bays for strake in ship.strakes if strake.near_stools}
    if not bays:
        return {(): [(0, ship.particulars.length)]}
    found: dict[tuple[Strake, ...], list[tuple[float, float]]] = {
        (): [(0, ship.particulars.holds_start), (ship.aft_end(0), ship.particulars.length)]
    }
    for hold in ship.holds:
        layout = Layout(ship, design.sections[0], hold.number)
        stations = np.array([layout.position(0), *layout.span(1).floors, layout.position(1)]) + layout.offset
        count = len(stations) - 1
        for bay, span in enumerate(pairwise(stations.tolist())):
            # The middle one of an odd number of bays is left plain, as it is in the hold models.
            from_stool = math.inf if 2 * bay + 1 == count else min(bay + 1, count - bay)
            found.setdefault(tuple(strake for strake in bays if bays[strake] >= from_stool), []).append(span)
    return found


def _by_shear_flow(section: ThinSection, ship: Ship) -> Iterator[ShearedPlate]:
    # Bending deducts only part of a manhole ([1.2.9]), but no shear passes through any of it.
    holed = {
        strake.name: strake.manhole.height / 1000 / math.dist(strake.start, strake.end)
        for strake in ship.strakes
        if strake.manhole
    }
    flow = shear_flow(section)
    per_force, points = flow.peak / section.thickness, flow.peak_points
    for index in np.unique(section.plate):
        plate = section.plates[index]
        wall = int(np.where(section.plate == index, per_force * (1 + 1e-9 * np.sign(points[:, 0])), -1).argmax())
        whole = section.plate == index
        deducted = section.lengths[whole & section.opening].sum() / section.lengths[whole].sum()
        beside_holes = 1 / (1 - max(deducted, holed.get(plate.name, 0)))
        steps = [
            Step("q", flow.peak[wall], "1/m", f"{YIELDING} [2.2.1]", label="shear flow under a unit force"),
            Step("t", section.thickness[wall], "mm", label="net thickness"),
        ]
        if beside_holes > 1:
            steps.append(Step("f_manhole", beside_holes, label="whole width over that left by manholes"))
        y, z = points[wall].tolist()
        yield ShearedPlate(
            plate.name, (y, z), per_force[wall] * beside_holes, float(material_factor(plate.yield_stress)), tuple(steps)
        )


def _by_shares(section: ThinSection) -> Iterator[ShearedPlate]:
    """The sides' shear at the neutral axis by Table 1, with each one's least thickness and weakest steel."""
    found = bending(section)
    moment = float(first_moment(section, found.neutral_axis))
    skins = {role: walls for role in ("side", "inner side") if (walls := np.flatnonzero(section.roles == role)).size}
    mean = {role: np.average(section.thickness[walls], weights=section.lengths[walls]) for role, walls in skins.items()}
    # An inner side that stops short of the neutral axis relieves nothing there.
    heights = section.points[skins.get("inner side", []), :, 1]
    double = heights.size and heights.min() < found.neutral_axis < heights.max()
    inner = inner_side_share(mean["inner side"], mean["side"]) if double else 0.0
    for role, share in (("side", 0.5 * (1 - inner)), ("inner side", 0.5 * inner))[: 2 if double else 1]:
        walls = skins[role]
        thinnest = walls[section.thickness[walls].argmin()]
        steps = (
            Step("S", moment, "m³", f"{YIELDING} [1.6.1]", label="first moment S"),
            Step("I_Y", found.iy, "m⁴", f"{YIELDING} [1.5.1]", label="net inertia I_Y"),
            Step("delta", share, "", f"{YIELDING} Table 1", label="share δ"),
            Step("t", section.thickness[thinnest], "mm", label="least net thickness"),
        )
        yield ShearedPlate(
            section.plates[section.plate[thinnest]].name,
            (float(np.abs(section.points[thinnest, 0, 0])), found.neutral_axis),
            moment * share / (found.iy * section.thickness[thinnest]),
            float(material_factor(section.yield_stress[walls].min())),
            steps,
        )
