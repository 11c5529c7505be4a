"""Modulus, inertia, normal stress and ultimate strength of the hull girder (CSR-BC Ch 5 Sec 1 and 2)."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from midship.arrays import Floats
from midship.premises import Premise
from midship.results.check import Check, Step
from midship.rules.csr_bc_2006.hull_girder import formulae as rule
from midship.rules.iacs_ur.loading.design_conditions import SENSES, DesignCondition
from midship.rules.iacs_ur.loading.girder_check import GIRDER, YIELDING, girder_check, worst_place
from midship.rules.iacs_ur.steel import material_factor
from midship.rules.iacs_ur.wave_loads import wave_coefficient
from midship.section.bending import Bending, bending
from midship.section.ultimate import UltimateStrength
from midship.section.walls import ThinSection
from midship.ship.model import Ship

# Symbols of the checks. Those of a flange's modulus have the flange's name as their owner.
MINIMUM_MODULUS, REQUIRED_MODULUS, MINIMUM_INERTIA = "Z_R_MIN", "Z_R", "I_YR"
FLANGE_MODULI = MINIMUM_MODULUS, REQUIRED_MODULUS
NORMAL_STRESS, STEEL_EXTENT = "sigma_1", "V_H"
ULTIMATE_HOGGING, ULTIMATE_SAGGING = ULTIMATE_MOMENTS = "M_U_hogging", "M_U_sagging"


class Flange(NamedTuple):
    name: str
    modulus: float  # m³
    k: float
    z: float  # m


class _Fibre(NamedTuple):
    """The point of a member that is farthest from the neutral axis."""

    member: str
    y: float
    z: float
    k: float


@dataclass(frozen=True, eq=False)
class GirderBending:
    ship: Ship
    section: ThinSection  # net
    design_conditions: Sequence[DesignCondition]
    ultimate: UltimateStrength | None = None  # where it is checked, so that it limits the permissible moments

    @cached_property
    def properties(self) -> Bending:
        return bending(self.section)

    @cached_property
    def flanges(self) -> tuple[Flange, Flange]:
        """Deck and bottom, each with the material factor of its weakest plating ([4.1.2])."""

        def k(role: str) -> float:
            return float(material_factor(self.section.yield_stress[self.section.roles == role].min()))

        found = self.properties
        return (
            Flange("deck", found.deck_modulus, k("deck"), found.neutral_axis + found.deck_distance),
            Flange("bottom", found.bottom_modulus, k("bottom"), found.neutral_axis - found.bottom_distance),
        )

    def allowable(self, x: Floats) -> Floats:
        """k·σ1,ALL in MPa."""
        return rule.allowable_normal_stress(x / self.ship.particulars.length, self.ship.hull_girder.constants)

    def still_water_capacity(self, design_condition: DesignCondition) -> Floats:
        """The still-water moments (hogging, sagging) at which the first member would reach its allowable stress."""
        moduli = [flange.modulus / flange.k for flange in self.flanges] + [self._modulus(f) / f.k for f in self._fibres]
        return 1000 * min(moduli) * self.allowable(design_condition.x) - design_condition.wave_moments

    def permissible(self, design_condition: DesignCondition) -> Floats:
        """The design moments ([5.1.1] to [5.3.1]), cut back where a check on them fails."""
        found = np.minimum(design_condition.design_moments, self.still_water_capacity(design_condition))
        if self.ultimate:
            capacity = (
                np.array([[collapse.moment] for collapse in self.ultimate.senses.values()]) / rule.CAPACITY_FACTOR
            )
            found = np.minimum(found, capacity - rule.WAVE_FACTOR * design_condition.wave_moments)
        return np.minimum(found, np.array(design_condition.moment_limits or (np.inf, np.inf))[:, None])

    def higher_strength_extents(self) -> tuple[float, float]:
        """V_HB and V_HD in m, at the section and in the design condition that need most."""
        design_condition, (sense, place) = self._governing
        moment, (deck, bottom) = _total(design_condition)[sense, place] / 1000, self.flanges
        mild = float(self.allowable(design_condition.x)[place])
        stresses = moment / bottom.modulus, moment / deck.modulus
        return rule.higher_strength_extents(*stresses, mild, self.section.deck_height, deck.z)

    def checks(self) -> Iterator[Check]:
        yield from self._minimum_checks()
        for design_condition in self.design_conditions:
            yield from (self._modulus_check(flange, design_condition) for flange in self.flanges)
        yield from map(self._stress_check, self._fibres)

    def ultimate_checks(self, strength: UltimateStrength) -> Iterator[Check]:
        for design_condition in self.design_conditions:
            moments = design_condition.design_moments + rule.WAVE_FACTOR * design_condition.wave_moments
            for sense, collapse in enumerate((strength.hogging, strength.sagging)):
                (place,) = worst_place(moments[sense], design_condition.x)
                steps, unconfirmed = self._loads(design_condition, sense, place)
                steps += [
                    Step("gamma_W", rule.WAVE_FACTOR, "", "CSR-BC Ch 5 Sec 2 [2.1.1]", label="γW"),
                    Step("M_U", collapse.moment, "kN·m", "CSR-BC Ch 5 App 1", label="ultimate moment M_U"),
                    Step("gamma_R", rule.CAPACITY_FACTOR, "", "CSR-BC Ch 5 Sec 2 [2.3.1]", label="γR"),
                ]
                yield girder_check(
                    "ultimate",
                    GIRDER,
                    f"ultimate {SENSES[sense]} moment",
                    "CSR-BC Ch 5 Sec 2 [2.3.1]",
                    moments[sense, place],
                    collapse.moment / rule.CAPACITY_FACTOR,
                    "kN·m",
                    at=(design_condition.x[place], 0, self.properties.neutral_axis),
                    case=design_condition.name,
                    arrangement=design_condition.moment_source(sense, place),
                    steps=steps,
                    unconfirmed=(*unconfirmed, *strength.unconfirmed),
                    symbol=ULTIMATE_MOMENTS[sense],
                )

    def _minimum_checks(self) -> Iterator[Check]:
        main, constants, found = self.ship.particulars, self.ship.hull_girder.constants, self.properties
        size = [
            Step("C", wave_coefficient(main.length), "", "CSR-BC Ch 1 Sec 4 [2.3.1]", label="wave coefficient C"),
            *(Step("L", main.length, "m"), Step("B", main.breadth, "m"), Step("CB", max(main.block_coefficient, 0.6))),
            Step("f_Z_MIN", constants["minimum_modulus"], label="factor of Z_R,MIN"),
        ]
        for flange in self.flanges:
            yield girder_check(
                "section-modulus",
                f"{GIRDER}, {flange.name}",
                "minimum modulus",
                f"{YIELDING} [4.2.1]",
                rule.minimum_modulus(main, flange.k, constants),
                flange.modulus,
                "m³",
                at=(main.length / 2, 0, flange.z),
                steps=(*size, *self._section_steps(flange.z, flange.k)),
                unconfirmed=constants.unconfirmed("minimum_modulus"),
                symbol=MINIMUM_MODULUS,
                owner=flange.name,
            )
        yield girder_check(
            "inertia",
            GIRDER,
            "minimum inertia",
            f"{YIELDING} [4.4.1]",
            rule.minimum_inertia(main, constants),
            found.iy,
            "m⁴",
            at=(main.length / 2, 0, found.neutral_axis),
            steps=(
                *size,
                Step("Z_R_MIN_mild", rule.minimum_modulus(main, 1, constants), "m³", label="Z_R,MIN with k = 1"),
            ),
            unconfirmed=constants.unconfirmed("minimum_modulus", "minimum_inertia"),
            symbol=MINIMUM_INERTIA,
        )

    def _modulus_check(self, flange: Flange, design_condition: DesignCondition) -> Check:
        allowable = self.allowable(design_condition.x) / flange.k
        required = _total(design_condition) / allowable / 1000
        sense, place = worst_place(required, design_condition.x)
        steps, unconfirmed = self._loads(design_condition, sense, place)
        amidships = abs(design_condition.x[place] / self.ship.particulars.length - 0.5) <= 0.2 + 1e-9
        steps += [
            *self._section_steps(flange.z, flange.k),
            Step("sigma_1_ALL", allowable[place], "MPa", f"{YIELDING} [3.1.1]", label="σ1,ALL"),
        ]
        return girder_check(
            "section-modulus",
            f"{GIRDER}, {flange.name}",
            "required modulus",
            f"{YIELDING} [{'4.2.2' if amidships else '4.3.1'}]",
            required[sense, place],
            flange.modulus,
            "m³",
            at=(design_condition.x[place], 0, flange.z),
            case=design_condition.name,
            arrangement=f"{SENSES[sense]}, {design_condition.moment_source(sense, place)}",
            steps=steps,
            unconfirmed=(*unconfirmed, *self._stress_constants(amidships)),
            symbol=REQUIRED_MODULUS,
            owner=flange.name,
        )

    def _stress_check(self, fibre: _Fibre) -> Check:
        """A member's stress against its own steel. The extent of [4.5.1] does the same, but for two steels only."""
        design_condition, (sense, place) = self._governing
        deck, bottom = self.flanges
        weaker = fibre.k > (deck if fibre.z > self.properties.neutral_axis else bottom).k
        quantity, clause = ("extent of higher-strength steel", "4.5.1") if weaker else ("normal stress", "3.1.1")
        steps, unconfirmed = self._loads(design_condition, sense, place)
        amidships = abs(design_condition.x[place] / self.ship.particulars.length - 0.5) <= 0.2 + 1e-9
        stress = _total(design_condition)[sense, place] / self._modulus(fibre) / 1000
        return girder_check(
            "section-modulus",
            fibre.member,
            quantity,
            f"{YIELDING} [{clause}]",
            stress,
            self.allowable(design_condition.x)[place] / fibre.k,
            "MPa",
            at=(design_condition.x[place], fibre.y, fibre.z),
            case=design_condition.name,
            arrangement=f"{SENSES[sense]}, {design_condition.moment_source(sense, place)}",
            steps=(*steps, *self._section_steps(min(fibre.z, deck.z), fibre.k)),
            unconfirmed=(*unconfirmed, *self._stress_constants(amidships)),
            symbol=STEEL_EXTENT if weaker else NORMAL_STRESS,
            owner=fibre.member,
        )

    @cached_property
    def _governing(self) -> tuple[DesignCondition, tuple[int, ...]]:
        shares = np.array(
            [
                _total(design_condition) / self.allowable(design_condition.x)
                for design_condition in self.design_conditions
            ]
        )
        # The harbour and flooded limits are made to give the stress at sea, and round-off must not pick them.
        shares[0] *= 1 + 1e-9
        index, *where = worst_place(shares, self.design_conditions[0].x)
        return self.design_conditions[index], tuple(where)

    @cached_property
    def _fibres(self) -> list[_Fibre]:
        section = self.section
        carrying = np.flatnonzero(~section.opening)
        found = [
            _Fibre(section.plates[section.plate[wall]].name, y, z, float(k))
            for wall, k in zip(carrying, material_factor(section.yield_stress[carrying]), strict=True)
            for y, z in section.points[wall].tolist()
        ]
        for stiffener in (stiffener for stiffener in section.stiffeners if not stiffener.sniped):
            member, k = (
                f"{section.plates[section.plate[stiffener.wall]].name}: longitudinals",
                material_factor(stiffener.yield_stress),
            )
            for out in (0, stiffener.profile.height / 1000):
                y, z = (section.nodes[stiffener.node] + out * np.array(stiffener.direction)).tolist()
                found.append(_Fibre(member, y, z, float(k)))
        worst_last = sorted(found, key=lambda fibre: (fibre.k / self._modulus(fibre), fibre.y))
        return list({fibre.member: fibre for fibre in worst_last}.values())

    def _modulus(self, fibre: _Fibre) -> float:
        """The modulus at a fibre, in m³. What lies above N + V_D takes the deck's stress ([2.1.2])."""
        return self.properties.iy / max(abs(min(fibre.z, self.flanges[0].z) - self.properties.neutral_axis), 1e-9)

    def _loads(
        self, design_condition: DesignCondition, sense: int, place: int
    ) -> tuple[list[Step], tuple[Premise, ...]]:
        steps = [
            Step(
                "M_SW",
                design_condition.design_moments[sense, place],
                "kN·m",
                "CSR-BC Ch 4 Sec 3 [2]",
                label="still-water moment M_SW",
            ),
            Step(
                "M_WV",
                design_condition.wave_moments[sense, place],
                "kN·m",
                "CSR-BC Ch 4 Sec 3 [3.1]",
                label="wave moment M_WV",
            ),
        ]
        return steps, design_condition.unconfirmed

    def _section_steps(self, z: float, k: float) -> list[Step]:
        return [
            Step("I_Y", self.properties.iy, "m⁴", f"{YIELDING} [1.5.1]", label="net inertia I_Y"),
            Step("N", self.properties.neutral_axis, "m", label="neutral axis N"),
            Step("V", abs(z - self.properties.neutral_axis), "m", f"{YIELDING} [1.4]", label="distance from it"),
            Step("k", k, "", "CSR-BC Ch 3 Sec 1 [2.2]", label="material factor k"),
        ]

    def _stress_constants(self, amidships: bool) -> tuple[Premise, ...]:
        names = ("midship_stress",) if amidships else ("midship_stress", "end_stress")
        return self.ship.hull_girder.constants.unconfirmed(*names)


def _total(design_condition: DesignCondition) -> Floats:
    return design_condition.design_moments + design_condition.wave_moments
