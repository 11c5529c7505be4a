"""Every design variable of one ship, and the members that its checks are named after."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Sequence
from typing import TYPE_CHECKING, Any

import numpy as np

from midship.arrays import Floats
from midship.errors import InputError
from midship.sensitivity import catalogue
from midship.sensitivity.bays import Bays
from midship.sensitivity.gaps import Gap
from midship.sensitivity.places import Place
from midship.sensitivity.variables import Choice, DesignVariable, Member, What, written
from midship.sensitivity.weights import Amounts
from midship.ship.model import Ship
from midship.ship.profiles import Profile
from midship.ship.sizing import SizingChoices
from midship.ship.steel import DENSITY
from midship.ship.values import suggestion

if TYPE_CHECKING:
    from midship.results.assessment import Assessment

ProfileSteps = Callable[[str, Profile, Profile], Sequence[Profile]]  # from a name, the given and the least profile


# A step of grade adds no steel. It is priced as this share of the member's, so that none is raised for nothing.
_GRADE_PRICE = 0.004
_NO_MOMENTS = np.zeros(3)


def millimetres(value: float) -> str:
    return f"{value:g} mm"


class Inventory:
    """The design variables of the ship that was assessed `first`, as the modules of `midship.sizing` list them."""

    def __init__(self, first: Assessment, choices: SizingChoices, amounts: Amounts, profiles: ProfileSteps) -> None:
        self.first, self.choices, self.amounts, self._profiles = first, choices, amounts, profiles
        self.ship, self.bays = first.design.written, Bays(first.design)
        self.variables: list[DesignVariable] = []
        self.members: dict[str, list[Member]] = defaultdict(list)  # by the name in a check
        self.gaps: dict[DesignVariable, Gap] = {}
        self.hot_spots: dict[str, DesignVariable] = {}  # inserts, by detail
        self.inserts: dict[str, str] = {}  # the strake of each insert near the stools, by their names
        self.owner = ""  # the strake, web or bulkhead that is being listed
        self.locked: set[DesignVariable] = set()
        self._names: dict[str, None] = {}
        self._minimums = {minimum.member: minimum for minimum in choices.minimums}
        self._lowered: set[str] = set()

    @property
    def given(self) -> Choice:
        return {variable: variable.given for variable in self.variables}

    def written(self, choice: Choice) -> Ship:
        return written(self.ship, self.variables, choice)

    def variable(
        self,
        member: str,
        what: What,
        given: Any,
        steps: Sequence[Any],
        steel: Callable[[Any], float],
        write: Callable[[Ship, Any], Ship],
        **more: Any,
    ) -> DesignVariable:
        self._names |= dict.fromkeys((self.owner, member))
        is_locked = bool({self.owner, member} & set(self.choices.locked))
        steps = (given,) if is_locked else tuple(steps)
        variable = DesignVariable(
            member, what, steps, steps.index(given), np.array([steel(step) for step in steps]), write, **more
        )
        self.variables.append(variable)
        if is_locked:
            self.locked.add(variable)
        return variable

    def thickness(
        self,
        name: str,
        place: Place,
        area: float,
        moments: Floats = _NO_MOMENTS,
        no_less_than: DesignVariable | None = None,
    ) -> DesignVariable:
        """Add the thickness of a plate, whose `area` is in m² for a metre of the ship."""
        given = place.read(self.ship)
        least = self._least(name, "thickness", given, lambda thickness: thickness <= given)
        steps = catalogue.thicknesses(given, least, self.choices.most_added)
        more = {"show": millimetres, "moments": moments, "no_less_than": no_less_than}
        return self.variable(name, "thickness", given, steps, lambda t: DENSITY * area * t / 1e3, place.write, **more)

    def profile(self, name: str, place: Place, length: float, moments: Floats = _NO_MOMENTS) -> DesignVariable:
        """Add the profile of a bar, whose `length` is in m for a metre of the ship."""
        given = place.read(self.ship)
        least = self._least(
            name, "profile", given, lambda profile: profile.kind == given.kind and profile.area <= given.area
        )
        steps = self._profiles(name, given, least)
        return self.variable(
            name,
            "profile",
            given,
            steps,
            lambda profile: DENSITY * length * profile.area / 1e6,
            place.write,
            moments=moments,
        )

    def grade(self, size: DesignVariable, place: Place) -> DesignVariable:
        given = place.read(self.ship)
        steps = catalogue.grades(given, self.choices.highest_grade)
        price = _GRADE_PRICE * size.steel[size.given]
        return self.variable(size.member, "grade", given, steps, lambda grade: price * steps.index(grade), place.write)

    def add(self, member: Member, *names: str) -> Member:
        for name in names:
            self.members[name].append(member)
        return member

    def check_names(self) -> None:
        """Raises InputError for a lock or a minimum that names nothing."""
        choices, names = self.choices, [name for name in self._names if name]
        problems = [
            choices.problem(f'there is no member "{name}" to lock. {suggestion(name, names)}', "locked")
            for name in choices.locked
            if name not in names
        ]
        problems += (
            minimum.problem(f'there is no member "{name}" of that kind. {suggestion(name, names)}', "member")
            for name, minimum in self._minimums.items()
            if name not in self._lowered
        )
        if problems:
            raise InputError(problems)

    def _least(self, name: str, what: str, given: Any, is_lower: Callable[[Any], bool]) -> Any:
        if (minimum := self._minimums.get(name)) is None or (least := getattr(minimum, what)) is None:
            return given
        if not is_lower(least):
            message = f'{what} {least} is not a lighter one than "{name}" has, {given}. Change the member itself.'
            raise InputError(minimum.problem(message, what))
        self._lowered.add(name)
        return least
