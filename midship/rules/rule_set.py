"""What a rule set says about itself: the ships that it covers, their corrosion, and the parts of its assessment."""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterable
from dataclasses import dataclass

from midship.prepared import Design
from midship.results.assessment import AppliedRules
from midship.results.check import Kind
from midship.results.part import NotRun, PartResult, Run
from midship.section.thicknesses import CorrosionRule
from midship.ship.model import Ship


@dataclass(frozen=True, eq=False)
class Scope:
    """What a name of `--only` stands for, in the sentences that are shown when it does not run."""

    subject: str  # completes "Nothing was checked of"
    not_asked_for: str
    other_ships: str = ""  # for a type of ship whose rule sets have no such part


@dataclass(frozen=True, eq=False)
class Part:
    """A step of an assessment. With a `scope`, `--only` asks for it by name; without, it `runs_with` those that do."""

    name: str
    assess: Callable[[Run], Iterable[PartResult]]
    rank: int  # parts run in this order, whichever their rule set, and each sees the results of the earlier ones
    scope: Scope | None = None
    kinds: tuple[Kind, ...] = ()  # of its checks
    runs_with: Collection[str] | None = None  # names of parts; None for any
    applies: Callable[[Ship], bool] = lambda ship: True
    time: float = 0  # roughly, in seconds for one hold, for the estimate of what is left
    is_quick: bool = False  # it solves no model, so sizing runs it on every proposal
    check_input: Callable[[Design], None] = lambda design: None  # raises InputError before minutes of solving
    # Whether its checks take the permissible still-water loads, which the loading conditions must then keep to.
    takes_permissible_loads: Callable[[Design], bool] = lambda design: True


def fatigue_part(assess: Callable[[Run], Iterable[PartResult]], *own_kinds: Kind) -> Part:
    """What `--only fatigue` asks for, which reads the same whichever rule set checks it."""
    return Part(
        "fatigue",
        assess,
        rank=50,
        scope=Scope("fatigue", "The fatigue checks were not asked for."),
        kinds=(
            Kind("fatigue-stiffener", "F", "fatigue", "better detail or profile"),
            Kind("fatigue-hot-spot", "F", "fatigue", "thicker insert, or grind"),
            *own_kinds,
        ),
        time=60,
    )


@dataclass(frozen=True, eq=False)
class RuleSet:
    name: str  # as under `rules` in the ship file
    title: str
    reference: str  # a sentence for the report that gives its full title and edition
    ship_types: Collection[str]
    parts: tuple[Part, ...]
    corrosion: CorrosionRule | None = None
    not_covered: Callable[[Design], Iterable[NotRun]] = lambda design: ()  # what remains when all its parts have run
    particulars: Callable[[Ship], Iterable[tuple[str, float, str]]] = lambda ship: ()  # its main design loads
    required_clause: str = ""  # the one that asks for these items in a report
    required_items: tuple[str, ...] = ()

    def applied_to(self, ship: Ship) -> AppliedRules:
        particulars = tuple(self.particulars(ship))
        return AppliedRules(self.title, self.reference, particulars, self.required_clause, self.required_items)
