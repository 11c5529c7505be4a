"""Shear strength of the hull girder, by one route of CSR-BC Ch 5 Sec 1 or the other (Knowledge Centre answer 459)."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from midship.arrays import Floats
from midship.checks.check import Check, Step
from midship.checks.girder_check import YIELDING, girder_check, shear_basis, worst_place
from midship.loads.girder_loads import BOTH_WAYS, SIGNS, Situation
from midship.rules.hull_girder import SHEAR_STRESS, inner_side_share, material_factor
from midship.section.bending import bending, first_moment
from midship.section.shear_flow import shear_flow
from midship.section.walls import ThinSection
from midship.ship.model import Ship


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


@dataclass(frozen=True, eq=False)
class GirderShear:
    ship: Ship
    section: ThinSection  # net
    situations: Sequence[Situation]

    @property
    def direct(self) -> bool:
        return self.ship.hull_girder.shear_route == "direct"

    @cached_property
    def plates(self) -> tuple[ShearedPlate, ...]:
        """The weakest first."""
        found = _by_shear_flow(self.section, self.ship) if self.direct else _by_shares(self.section)
        return tuple(sorted(found, key=lambda plate: plate.capacity))

    def permissible(self, situation: Situation) -> Floats:
        """Q_P (positive, negative) in kN, to be set against corrected shear forces ([5.1] to [5.3])."""
        found = self.plates[0].capacity - situation.wave_shear
        return found if situation.shear_limits is None else np.minimum(found, situation.shear_limits)

    def widened(self, situation: Situation) -> Floats:
        """Q_P (conditions, sign, x) with each condition's ΔQc, to be set against its uncorrected shear force.

        Only the limit that has the sign of the actual force moves (answer 453).
        """
        same_sign = BOTH_WAYS * situation.shear[:, None] > 0
        return self.permissible(situation) - same_sign * BOTH_WAYS * situation.corrections[:, None]

    def checks(self) -> Iterator[Check]:
        """Each plate in its worst situation, and the weakest plate in every situation."""
        loaded = [each for each in self.situations if each.conditions or each.shear_limits is not None]
        yield from (self._stress_check(self.plates[0], situation) for situation in loaded)
        for plate in self.plates[1:] if loaded else ():
            yield max((self._stress_check(plate, each) for each in loaded), key=lambda check: round(check.value, 9))

    def _stress_check(self, plate: ShearedPlate, situation: Situation) -> Check:
        # Still-water and wave forces of one sign go together (answer 685).
        still_water, relief = BOTH_WAYS * situation.shear[:, None], -BOTH_WAYS * situation.corrections[:, None]
        if situation.shear_limits is not None:  # a design value is checked as it is given (answer 788)
            still_water = np.concatenate([still_water, situation.shear_limits[None]])
            relief = np.concatenate([relief, np.zeros_like(situation.shear_limits)[None]])
        forces = still_water - relief + situation.wave_shear
        worst = row, sign, place = worst_place(forces, situation.x)
        steps = (
            Step("still-water shear force Q_SW", still_water[worst], "kN", "CSR-BC Ch 4 Sec 3 [2]"),
            Step("correction ΔQc", relief[worst], "kN", f"{YIELDING} [2.2.2]"),
            Step("wave shear force Q_WV", situation.wave_shear[sign, place], "kN", "CSR-BC Ch 4 Sec 3 [3.2]"),
            *plate.steps,
            Step("material factor k", plate.k, "", "CSR-BC Ch 3 Sec 1 [2.2]"),
        )
        return girder_check(
            "hull-shear",
            plate.member,
            "hull girder shear stress",
            f"{YIELDING} [{'2.2.1' if self.direct else '2.2.2'}], [3.2.1]",
            forces[worst] * plate.per_force,
            SHEAR_STRESS / plate.k,
            "MPa",
            at=(situation.x[place], *plate.point),
            case=situation.name,
            arrangement=f"{SIGNS[sign]}, {(*situation.conditions, 'permissible')[row]}",
            steps=steps,
            unconfirmed=shear_basis(self.ship, situation),
        )


def _by_shear_flow(section: ThinSection, ship: Ship) -> Iterator[ShearedPlate]:
    # Bending deducts only part of a manhole ([1.2.9]), but no shear passes through any of it.
    holed = {
        each.name: each.manhole.height / 1000 / math.dist(each.start, each.end) for each in ship.strakes if each.manhole
    }
    flow = shear_flow(section)
    per_force, points = flow.peak / section.thickness, flow.peak_points
    for index in np.unique(section.plate):
        plate = section.plates[index]
        wall = int(np.where(section.plate == index, per_force * (1 + 1e-9 * np.sign(points[:, 0])), -1).argmax())
        whole = section.plate == index
        deducted = section.lengths[whole & section.opening].sum() / section.lengths[whole].sum()
        beside_holes = 1 / (1 - max(deducted, holed.get(plate.name, 0)))
        steps = (
            Step("shear flow under a unit force", flow.peak[wall], "1/m", f"{YIELDING} [2.2.1]"),
            Step("net thickness", section.thickness[wall], "mm"),
            *[Step("whole width over that left by manholes", beside_holes)] * bool(beside_holes > 1),
        )
        y, z = points[wall].tolist()
        yield ShearedPlate(
            plate.name, (y, z), per_force[wall] * beside_holes, float(material_factor(plate.yield_stress)), steps
        )


def _by_shares(section: ThinSection) -> Iterator[ShearedPlate]:
    """Table 1, with each skin's least thickness and weakest steel, at the neutral axis."""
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
            Step("first moment S", moment, "m³", f"{YIELDING} [1.6.1]"),
            Step("net inertia I_Y", found.iy, "m⁴", f"{YIELDING} [1.5.1]"),
            Step("share δ", share, "", f"{YIELDING} Table 1"),
            Step("least net thickness", section.thickness[thinnest], "mm"),
        )
        yield ShearedPlate(
            section.plates[section.plate[thinnest]].name,
            (float(np.abs(section.points[thinnest, 0, 0])), found.neutral_axis),
            moment * share / (found.iy * section.thickness[thinnest]),
            float(material_factor(section.yield_stress[walls].min())),
            steps,
        )
