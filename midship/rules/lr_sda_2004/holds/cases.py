"""The load cases of one hold model, with the rule's words turned into masses, draughts and moments (SDA Section 4)."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Literal, NamedTuple

import numpy as np

from midship.hydrostatics import still_water
from midship.hydrostatics.results import Condition, StillWater
from midship.physics import SEA_DENSITY
from midship.premises import Premise
from midship.prepared import Design
from midship.rules.iacs_ur.loading.design_conditions import ESTIMATED_MOMENT
from midship.rules.iacs_ur.wave_loads import wave_moments
from midship.rules.lr_sda_2004.holds.contents import (
    LATERAL_PRESSURE,
    CargoFill,
    Fill,
    TankFill,
    ballast_fill,
    cargo_fill,
    full_fill,
    tank_fills,
    weighed_fill,
)
from midship.rules.lr_sda_2004.holds.load_cases import RULE_CASES, Contents, RuleCase, applies_to_notation
from midship.ship.model import Case, Hold, Ship, Wave
from midship.ship.schema import AUTO
from midship.structure.layout import Layout

_AS_HEAVY = 0.995  # capacities, and so default masses, differ by a little with the bulkheads


_KINDS = {"ballast": ("normal ballast", "heavy ballast")}
_NEAR_SCANTLING = 0.9


ROLL_ANGLE = Premise(
    "roll angle",
    "recalled",
    "The roll angle of Bal.4 (SDA Table 2.4.2(b-2)) is taken as 0.9 asin[(0.45 + 0.1 L/B)(0.54 − L/1270)]; the rule's "
    "leading factor is at most 0.9. Set constants.roll_angle to use your own.",
)


def roll_angle(length: float, breadth: float) -> float:
    """The roll angle θ of case Bal.4, in degrees (SDA Table 2.4.2(b-2))."""
    return 0.9 * math.degrees(math.asin(min((0.45 + 0.1 * length / breadth) * (0.54 - length / 1270), 1)))


def roll_head(angle: float, across: float, down: float) -> float:
    """Δh in m, for a point `across` and `down` m from the top of the opposite coaming (SDA Table 2.4.2(b-2))."""
    return across * math.sin(math.radians(angle)) + down * (math.cos(math.radians(angle)) - 1)


@dataclass(frozen=True)
class LoadCase:
    name: str
    arrangement: str  # tells apart the ways in which one case is laid on a model; empty if there is one way
    clause: str
    holds: tuple[Fill | None, ...]  # aft, middle, fore
    tanks: tuple[TankFill, ...]
    draught: float  # m
    wave: Wave | None
    still_water_moment: float | None  # kN·m, hogging positive; None for a case of local loads alone
    wave_moment: float
    moment_basis: str
    unconfirmed: tuple[Premise, ...]  # the premises of its pressures
    moment_unconfirmed: tuple[Premise, ...] = ()  # those of its still-water moment

    @property
    def label(self) -> str:
        return f"{self.name} ({self.arrangement})" if self.arrangement else self.name

    def unconfirmed_in(self, combined: bool) -> list[Premise]:
        """What a check in this case rests on. One of local loads alone does not use the moments."""
        return [*self.unconfirmed, *(self.moment_unconfirmed if combined else ())]

    @property
    def moment(self) -> float:
        """The hull girder moment that the case is to have at mid-hold, in kN·m."""
        return (self.still_water_moment or 0.0) + self.wave_moment


def load_cases(
    design: Design, layouts: tuple[Layout, ...], stands_for: Sequence[int] = (), masses_only: bool = False
) -> tuple[LoadCase, ...]:
    """Every standard case for the notation and the middle hold, then the user's own for that hold.

    An actual still-water moment is the most severe of the middle hold's and those of the holds that it `stands_for`.
    Homo.2, in which less cargo is worse, may be run again for the lightest of those.
    With `masses_only`, the slow search for each cargo's surface is left out, and the cases cannot load a model.
    """
    maker = _Maker(design, layouts, stands_for, masses_only)
    standard = (rule for rule in RULE_CASES if applies_to_notation(rule, design.ship.notation))
    own = (maker.own(case) for case in design.ship.cases if case.hold == layouts[0].middle)
    cases = (*(case for rule in standard for case in maker.standard(rule)), *own)
    return tuple(case for case in cases if case.name not in design.ship.skipped_cases)


class _Maker:
    def __init__(
        self, design: Design, layouts: tuple[Layout, ...], stands_for: Sequence[int], masses_only: bool
    ) -> None:
        self.masses_only = masses_only
        self.design, self.ship, self.layouts = design, design.ship, layouts
        self.holds = layouts[0].holds
        self.represented = (self.holds[1], *map(self.ship.hold, stands_for))
        self.tanks = tank_fills(layouts)
        self.fills: dict[tuple[int, Contents], Fill | None] = {}

    def standard(self, rule: RuleCase) -> Iterator[LoadCase]:
        arrangements = list(self._arrangements(rule))
        for name, loaded, contents in arrangements:
            holds = tuple(self._fill(hold_index, content) for hold_index, content in enumerate(contents))
            draught = self._draught(rule)
            if rule.name == "Bal.4":
                holds = tuple(fill and replace(fill, level=fill.level + self._roll_head()) for fill in holds)
            moment, basis, estimates = self._still_water(rule)
            case = LoadCase(
                rule.name,
                name if len(arrangements) > 1 else "",
                f"SDA Table 2.4.2({rule.table})",
                holds,
                tuple(tank for tank in self.tanks if _is_full(tank, rule, loaded)),
                draught,
                rule.wave,
                moment,
                self._wave_moment(rule.wave_moment),
                basis,
                (ROLL_ANGLE,) if rule.name == "Bal.4" and self.ship.constants.roll_angle is None else (),
                (*self._estimated_moment(rule), *estimates),
            )
            case = self._with_cargo_basis(case)
            yield case
            if rule.name == "Homo.2":
                yield from self._as_the_lightest(case)

    def _as_the_lightest(self, case: LoadCase) -> Iterator[LoadCase]:
        """Homo.2 with the cargo per metre of a lighter hold that has no model, unless Mp.2 lifts the bottom more."""
        middle, lightest = self.holds[1], min(self.represented, key=lambda hold: hold.homogeneous / hold.length)
        per_metre = lightest.homogeneous / lightest.length
        if per_metre >= _AS_HEAVY * middle.homogeneous / middle.length:
            return
        empty = next(rule for rule in RULE_CASES if rule.name == "Mp.2")
        is_run = applies_to_notation(empty, self.ship.notation) and empty.name not in self.ship.skipped_cases
        more_buoyancy = SEA_DENSITY * self.ship.particulars.breadth * (case.draught - self._draught(empty))
        if is_run and 0.5 * per_metre >= more_buoyancy:
            return
        fill = self._new_fill(1, "0.5 Mh", replace(middle, homogeneous=per_metre * middle.length))
        yield replace(
            case, arrangement=f"as light as hold {lightest.number}", holds=(case.holds[0], fill, case.holds[2])
        )

    def own(self, given: Case) -> LoadCase:
        def fill(hold_index: int, hold: Hold) -> Fill | None:
            cargo = next((hold_cargo for hold_cargo in given.cargo if hold_cargo.hold == hold.number), None)
            if cargo:
                return cargo_fill(
                    self.layouts, hold_index, "cargo", cargo.mass, cargo.density, cargo.surface == "heaped"
                )
            return ballast_fill(self.layouts, hold_index) if hold.number in given.ballast_holds else None

        sense: dict[Wave | None, Literal["hogging", "sagging"]] = {"crest": "hogging", "trough": "sagging"}
        case = LoadCase(
            given.name,
            "",
            "SDA 4.3",
            tuple(fill(hold_index, hold) for hold_index, hold in enumerate(self.holds)),
            tuple(tank for tank in self.tanks if tank.tank.name in given.tanks),
            given.draught,
            given.wave,
            given.still_water_moment,
            self._wave_moment(given.wave_moment or sense.get(given.wave)),
            "as given",
            (),
        )
        return self._with_cargo_basis(case)

    def _arrangements(self, rule: RuleCase) -> Iterator[tuple[str, set[int], list[Contents]]]:
        """Each way to lay a case on the model: its name, the slots of the holds that it is about, and all contents."""
        middle = self.holds[1]
        applies = {
            "any": True,
            "ore": middle.carries_ore,
            "empty": not middle.carries_ore,
            "ballast": middle.kind == "ballast",
            "slack": middle.slack is not None,
        }
        if rule.holds in applies:
            if applies[rule.holds]:
                yield (
                    "other holds empty",
                    {0, 1, 2} if rule.name == "Bal.1" else {1},
                    [rule.others, rule.loaded, rule.others],
                )
            if rule.name == "Bal.1":
                beside: list[Contents] = ["ballast" if hold.kind == "ballast" else "empty" for hold in self.holds]
                yield "neighbours ballasted", {1}, [beside[0], "empty", beside[2]]
            return
        for hold_index in (0, 2) if self.holds[0] is not self.holds[2] else (0,):
            pair = (self.holds[hold_index], middle)
            contents = [rule.loaded if index in (hold_index, 1) else rule.others for index in range(3)]
            name = "holds {} and {}".format(*sorted(hold.number for hold in pair))
            if rule.holds == "two with ballast":
                for flooded in (index for index in (hold_index, 1) if self.holds[index].kind == "ballast"):
                    with_ballast = [*contents[:flooded], "ballast", *contents[flooded + 1 :]]
                    both = all(hold.kind == "ballast" for hold in pair)
                    arrangement = f"{name}, ballast in {self.holds[flooded].number}" if both else name
                    yield arrangement, {hold_index, 1}, with_ballast
            elif rule.holds == "any two" or all(hold.block for hold in pair):
                yield name, {hold_index, 1}, contents

    def _fill(self, hold_index: int, contents: Contents) -> Fill | None:
        if (hold_index, contents) not in self.fills:
            self.fills[hold_index, contents] = self._new_fill(hold_index, contents, self.holds[hold_index])
        return self.fills[hold_index, contents]

    def _new_fill(self, hold_index: int, contents: Contents, hold: Hold) -> Fill | None:
        mass = {
            "Mh": hold.homogeneous,
            "0.5 Mh": 0.5 * hold.homogeneous,
            "Mfull": hold.full,
            "Mhd": hold.alternate,
            "Mhd + 0.1 Mh": hold.alternate + 0.1 * hold.homogeneous,
            "light Mhd + 0.1 Mh": hold.alternate + 0.1 * hold.homogeneous,
            "Mblk + 0.1 Mh": (hold.block or 0) + 0.1 * hold.homogeneous,
            "slack": hold.slack,
        }.get(contents)
        if contents == "ballast":
            return ballast_fill(self.layouts, hold_index)
        if not mass:
            return None
        if self.masses_only:
            return weighed_fill(hold_index, contents, mass)
        if contents in ("Mh", "light Mhd + 0.1 Mh") or (contents == "Mfull" and self.ship.notation.startswith("BC-C")):
            return full_fill(self.layouts, hold_index, contents, mass)
        if contents in ("0.5 Mh", "slack"):
            light = full_fill(self.layouts, hold_index, contents, hold.homogeneous).density
            return cargo_fill(self.layouts, hold_index, contents, mass, light, heaped=False)
        return cargo_fill(self.layouts, hold_index, contents, mass, self.ship.ore_density, heaped=True)

    def _draught(self, rule: RuleCase) -> float:
        draughts = self.ship.draughts
        if rule.draught == "D/3 + Δh":
            return self.ship.particulars.depth / 3 + self._roll_head()
        named = {
            "Tbd": draughts.deepest_ballast,
            "Tbs": draughts.shallowest_ballast,
            "Ta": self.holds[1].slack_draught or draughts.scantling,
            "Tsc": draughts.scantling,
        }
        return named.get(rule.draught) or float(rule.draught.split()[0]) * draughts.scantling

    def _roll_head(self) -> float:
        main, section = self.ship.particulars, self.layouts[0].section
        slope = section.nodes[list(section.hold[section.hold_side[1] :])]
        slope = slope[: int(slope[:, 0].round(1).argmin()) + 1]
        middle = (slope[0] + slope[-1]) / 2
        across, down = np.abs(middle - (-section.hatch_side[0], section.hatch_side[1] + self.ship.coaming.height))
        return roll_head(self.ship.constants.roll_angle or roll_angle(main.length, main.breadth), across, down)

    def _still_water(self, rule: RuleCase) -> tuple[float | None, str, tuple[Premise, ...]]:
        """The moment, where it came from, and the estimates that it rests on."""
        moments = self.ship.moments
        permissible = {"Msh": moments.hogging, "Mss": -moments.sagging, "Mss in harbour": -moments.harbour_sagging}
        if rule.still_water is None:
            return None, "none", ()
        if rule.still_water in permissible:
            return permissible[rule.still_water], f"permissible, {rule.still_water}", ()
        sign, found = 1.0 if rule.wave_moment == "hogging" else -1.0, []
        for hold in self.represented:
            if rule.still_water in ("block", "slack") and getattr(hold, rule.still_water) is None:
                continue
            if not (actual := self._actual(hold, rule.still_water, sign)):
                basis = f"permissible, as the {rule.still_water} conditions are missing, too light or do not float"
                return permissible["Msh" if sign > 0 else "Mss"], basis, ()
            found.append(actual)
        worst = max(found, key=lambda case: sign * case.moment)
        moment = min(max(1.05 * worst.moment, -moments.sagging), moments.hogging)
        basis = "1.05 Ma" if moment == 1.05 * worst.moment else "permissible, as less than 1.05 Ma"
        estimates = dict.fromkeys(name for case in found for name in case.unconfirmed)
        return moment, f"{basis} of {worst.source}", tuple(estimates)

    def _actual(self, hold: Hold, loading: str, sign: float) -> ActualMoment | None:
        if (given := getattr(hold, f"{loading}_moment")) is not None:
            return ActualMoment(given, f"hold {hold.number}, as given")
        return actual_moment(still_water(self.design), self.ship, hold, loading, sign)

    def _wave_moment(self, sense: str | None) -> float:
        hogging, sagging = wave_moments(self.ship.particulars)
        return {"hogging": hogging, "sagging": -sagging, None: 0.0}[sense]

    def _estimated_moment(self, rule: RuleCase) -> tuple[Premise, ...]:
        written = self.design.written.moments
        used = {"hogging": written.hogging, "sagging": written.sagging, None: written.harbour_sagging}[rule.wave_moment]
        return (ESTIMATED_MOMENT,) if rule.still_water is not None and used == AUTO else ()

    def _with_cargo_basis(self, case: LoadCase) -> LoadCase:
        if self.ship.constants.lateral_pressure is None and any(isinstance(fill, CargoFill) for fill in case.holds):
            return replace(case, unconfirmed=(LATERAL_PRESSURE, *case.unconfirmed))
        return case


def _is_full(tank: TankFill, rule: RuleCase, loaded: set[int]) -> bool:
    below = tank.in_double_bottom and tank.hold_index in loaded
    return {"none": False, "all": True, "fuel": below and tank.tank.kind == "fuel"}.get(rule.tanks, not below)


class ActualMoment(NamedTuple):
    moment: float  # kN·m, hogging positive
    source: str
    unconfirmed: tuple[Premise, ...] = ()


def actual_moment(loads: StillWater, ship: Ship, hold: Hold, loading: str, sign: float) -> ActualMoment | None:
    """The most severe of the conditions' moments at mid-hold (SDA 4.11), for a wave that hogs (sign 1) or sags (-1).

    `loading` is "alternate", "ballast", "block" or "slack". None if such a condition is missing or does not float.
    """
    kinds = _KINDS.get(loading, (loading,))
    if any(condition.kind in kinds and not condition.flooded_hold for condition in loads.sunk):
        return None
    conditions = [condition for condition in loads.intact if condition.at_sea and condition.kind in kinds]
    if loading == "block":
        conditions = [condition for condition in conditions if condition.holds[hold.number].mass]
    # A generated cargo condition that falls far short of the load case's draught does not stand for it.
    least = 0.0 if loading == "ballast" else _NEAR_SCANTLING * ship.draughts.scantling
    if not _complete(
        [condition for condition in conditions if not condition.standard or condition.draught >= least],
        ship,
        hold,
        loading,
    ):
        return None
    middle = loads.index(ship.mid_hold(hold.number))
    severity, name = max((sign * float(condition.moment[middle]), condition.name) for condition in conditions)
    return ActualMoment(sign * severity, f'hold {hold.number} in "{name}"', loads.unconfirmed)


def _complete(conditions: Sequence[Condition], ship: Ship, hold: Hold, loading: str) -> bool:
    """Whether the conditions have each loading that the load case stands for."""
    if loading == "block":
        partners = [other.number for other in ship.neighbours(hold.number) if other.block]
        return bool(conditions) and all(
            any(condition.holds[other].mass for condition in conditions) for other in partners
        )
    if loading == "slack":
        return any(condition.holds[hold.number].mass < hold.homogeneous for condition in conditions)
    if loading == "ballast":
        needed = {"normal ballast"} | {"heavy ballast" for other in ship.holds if other.kind == "ballast"}
        return needed <= {condition.kind for condition in conditions}
    return any(bool(condition.holds[hold.number].mass) == hold.carries_ore for condition in conditions)
