"""The standard loading conditions for fatigue (CSR-BC Ch 8 Sec 1 [3] and Ch 4 App 3)."""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from functools import cached_property

import numpy as np
from numpy.typing import ArrayLike

from midship.arrays import Floats
from midship.errors import InputError
from midship.physics import SEA_DENSITY
from midship.premises import Premise
from midship.prepared import Design
from midship.rules.csr_bc_2006.loads import spaces
from midship.rules.csr_bc_2006.loads.internal import heap_height
from midship.rules.csr_bc_2006.loads.motions import (
    ROLL_DEFAULTS,
    Motions,
    WaveCase,
    default_still_water_moment,
    horizontal_wave_moment,
    ship_motions,
    vertical_wave_moments,
)
from midship.rules.csr_bc_2006.loads.sources import Bulk, FloatingPosition, Liquid, Sea
from midship.section.half import ShipSide
from midship.ship.fatigue.loads import ConditionName, FatigueCondition
from midship.ship.model import Hold

LONGEST_ROLL = 35.0  # s; the rule's roll angle falls with the period, to nothing at 50 s
TORSION_CONSTANTS = "torsion_1", "torsion_2"
_FORMULAE = Premise(
    "fatigue load formulae",
    "recalled",
    "The equations of CSR-BC Ch 4 for the pitch angle, the horizontal wave moment, the signs of the accelerations "
    "and the spread of the sea pressure, k_l and k_p among them, are recalled. Their numbers can be set under "
    "fatigue.loads.constants.",
)
_MOTIONS = Premise(
    "fatigue motion formulae",
    "supported",
    "The equations of CSR-BC Ch 4 for a_0, the roll angle, the periods and the linear accelerations are taken as "
    "the harmonised CSR has them.",
)
_CARGO = Premise(
    "fatigue cargo pressure formulae",
    "supported",
    "The equations of CSR-BC Ch 4 Sec 6 for K_C, the cargo's surface and the static and inertial pressures are "
    "taken as later rules of the same family have them.",
)
_PATTERNS = Premise(
    "fatigue loading patterns",
    "recalled",
    "The loading patterns of CSR-BC Ch 4 App 3 are recalled. Ballast tanks are taken as empty with cargo and full "
    "in ballast, fuel tanks as half full throughout, and homogeneous cargo as filling the holds. Give the tanks "
    "that are empty under fatigue.loads.conditions.",
)
_MOMENT = Premise(
    "fatigue still-water moment",
    "assumed",
    "The ship file gives no still-water moment for some fatigue condition, so the rule's default is taken, which is "
    "meant for preliminary design. Give the loading manual's under fatigue.loads.conditions.",
)
_DEFAULT_MOMENT = Premise(
    "default still-water moment formulae",
    "recalled",
    "The equations of the default still-water moments (CSR-BC Ch 8 Sec 3 [3.2.2]) are recalled. They are not used "
    "once every condition under fatigue.loads.conditions has its moment.",
)


@dataclass(frozen=True, eq=False)
class Condition:
    design: Design
    given: FatigueCondition  # with its draught, GM and radius of gyration filled in
    _holds: dict[int, Liquid | Bulk | None] = field(default_factory=dict, repr=False)

    @property
    def name(self) -> ConditionName:
        return self.given.name

    @property
    def draught(self) -> float:
        return self.given.draught

    @cached_property
    def motions(self) -> Motions:
        ship, given = self.design.ship, self.given
        draughts = given.draught, ship.draughts.scantling
        return ship_motions(ship.particulars, *draughts, given.gm, given.roll_radius, ship.fatigue.loads.constants)

    @cached_property
    def floating_position(self) -> FloatingPosition:
        return FloatingPosition(self.design.ship, self.draught, self.motions)

    @cached_property
    def sea(self) -> Sea:
        decks = (strake for strake in self.design.ship.strakes if strake.role == "deck")
        return Sea(self.floating_position, min(min(strake.start[1], strake.end[1]) for strake in decks))

    def still_water_moment(self, x: ArrayLike) -> Floats:
        """Still-water moment in kN·m, hogging positive, at x in m."""
        ship = self.design.ship
        if self.given.still_water_moment is None:
            return default_still_water_moment(ship.particulars, ship.moments, self.name, x)
        return np.full(np.shape(x), self.given.still_water_moment)

    def wave_moments(self, case: WaveCase, x: ArrayLike) -> tuple[Floats, Floats]:
        """C_WV M_WV, hogging positive, and C_WH M_WH, positive with starboard in tension. In kN·m at x in m."""
        ship, factors = self.design.ship, self.floating_position.factors(case)
        hogging, sagging = vertical_wave_moments(ship.particulars, x)
        horizontal = horizontal_wave_moment(ship.particulars, self.draught, x, ship.fatigue.loads.constants)
        vertical = sagging if case.number == 1 else hogging
        return factors.vertical_moment * vertical, factors.horizontal_moment * horizontal

    def in_hold(self, number: int) -> Liquid | Bulk | None:
        if number not in self._holds:
            self._holds[number] = self._hold_contents(self.design.ship.hold(number))
        return self._holds[number]

    def in_tank(self, name: str, hold: int, ship_side: ShipSide) -> Liquid | None:
        """The liquid in the tank of this name on one side of the ship, in way of a hold."""
        tank = next(candidate for candidate in self.design.ship.tanks if candidate.name == name)
        empty = name in self.given.empty_tanks or (tank.kind == "ballast" and "ballast" not in self.name)
        if empty or not (polygons := spaces.tank_polygons(self.design, tank, hold, ship_side)):
            return None
        return self._liquid(name, tank.density, hold, polygons, half_full=tank.kind == "fuel")

    def _hold_contents(self, hold: Hold) -> Liquid | Bulk | None:
        design, ship = self.design, self.design.ship
        if self.name == "heavy ballast" and hold.kind == "ballast":
            return self._liquid("ballast", SEA_DENSITY, hold.number, spaces.hold_polygons(design), half_full=False)
        capacity = design.capacities[hold.number]
        if self.name == "homogeneous":
            hatchway = hold.hatch_length * ship.coaming.height * sum(half.hatch_side[0] for half in design.sections)
            return self._bulk(hold, "Mh", capacity, hold.homogeneous / (capacity - hatchway), heaped=False)
        if self.name == "alternate" and hold.carries_ore:
            volume = min(hold.alternate / ship.ore_density, capacity)
            return self._bulk(hold, "Mhd", volume, hold.alternate / volume, heaped=volume < capacity)
        return None

    def _bulk(self, hold: Hold, name: str, volume: float, density: float, heaped: bool) -> Bulk:
        design, breadth = self.design, spaces.hold_breadth(self.design)
        repose, section = design.ship.fatigue.loads.angle_of_repose, design.sections[0]
        level = spaces.cargo_level(design, hold, volume, lambda y: heaped * heap_height(y, breadth, repose))
        place = self._place(hold.number, spaces.hold_polygons(design))
        inner_bottom = float(section.nodes[section.hold[0], 1])
        return Bulk(
            self.floating_position, name, density, level, *place, density * volume, breadth, inner_bottom, heaped
        )

    def _liquid(self, name: str, density: float, hold: int, polygons: list[Floats], half_full: bool) -> Liquid:
        heights = np.vstack(polygons)[:, 1]
        level = float((heights.min() + heights.max()) / 2 if half_full else heights.max())
        outline = spaces.below(polygons, level)
        return Liquid(self.floating_position, name, density, level, *self._place(hold, polygons), outline, half_full)

    def _place(self, hold: int, polygons: list[Floats]) -> tuple[tuple[float, float], Floats]:
        aft, length = self.design.ship.aft_end(hold), self.design.ship.hold(hold).length
        return (aft, aft + length), np.array([aft + length / 2, *spaces.centroid(polygons)])


def loading_conditions(design: Design) -> tuple[Condition, ...]:
    """Homogeneous, alternate (BC-A only), normal ballast and heavy ballast."""
    ship, conditions = design.ship, []
    draughts = {"normal ballast": ship.draughts.normal_ballast, "heavy ballast": ship.draughts.deepest_ballast}
    for name, (radius, gm) in ROLL_DEFAULTS.items():
        if name == "alternate" and not ship.notation.startswith("BC-A"):
            continue
        given = next(
            (condition for condition in ship.fatigue.loads.conditions if condition.name == name),
            FatigueCondition(name=name),
        )
        filled = replace(
            given,
            draught=given.draught or draughts.get(name, ship.draughts.scantling),
            gm=given.gm or gm * ship.particulars.breadth,
            roll_radius=given.roll_radius or radius * ship.particulars.breadth,
        )
        conditions.append(Condition(design, filled))
        if (period := conditions[-1].motions.roll_period) > LONGEST_ROLL:
            message = (
                f"this GM and radius of gyration give a roll period of {period:.0f} s. Expected {LONGEST_ROLL:g} s"
            )
            raise InputError(given.problem(f"{message} at most, beyond which the rule's roll angle fades away.", "gm"))
    return tuple(conditions)


def load_premises(design: Design) -> tuple[Premise, ...]:
    """The premises of every check that rests on these conditions and on the rule's wave loads in them."""
    return (*wave_load_premises(design), *condition_premises(design))


def wave_load_premises(design: Design) -> tuple[Premise, ...]:
    """The premises of the rule's motions, wave moments and sea pressures. Torsion is no part of them."""
    constants = design.ship.fatigue.loads.constants
    torsion = constants.unconfirmed(*TORSION_CONSTANTS)
    return (_FORMULAE, _MOTIONS, *(premise for premise in constants.unconfirmed() if premise not in torsion))


def condition_premises(design: Design) -> tuple[Premise, ...]:
    """The premises of what is on board in each condition, and of its still-water moment."""
    ship = design.ship
    given = {condition.name for condition in ship.fatigue.loads.conditions if condition.still_water_moment is not None}
    if len(given) < (4 if ship.notation.startswith("BC-A") else 3):
        return _CARGO, _PATTERNS, _MOMENT, _DEFAULT_MOMENT
    return _CARGO, _PATTERNS
