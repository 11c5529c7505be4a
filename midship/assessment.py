"""An assessment: a loop over the parts of the ship's rule sets."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Iterator, Sequence
from dataclasses import replace
from itertools import accumulate, pairwise

from midship.errors import InputError
from midship.results.assessment import Assessment
from midship.results.part import NotRun, PartResult, Run
from midship.rules.iacs_ur.spectral.part import SpectralResult
from midship.rules.rule_set import Part, RuleSet
from midship.rules.rule_sets import RULE_SETS, covering, rule_sets_of
from midship.ship.idle import idle_keys
from midship.ship.model import Ship
from midship.ship.values import suggestion


def _in_order(rule_sets: Iterable[RuleSet]) -> list[Part]:
    return sorted((part for rules in rule_sets for part in rules.parts), key=lambda part: part.rank)


_SCOPES = {part.name: part.scope for part in _in_order(RULE_SETS) if part.scope}
PARTS = tuple(_SCOPES)  # the names that --only takes
_LEADING = (*PARTS, "bulkheads", "bulkheads-in-part")  # omissions that come first, where there is room for only some


def require_parts(names: Collection[str]) -> None:
    for name in names:
        if name not in PARTS:
            raise InputError(f'there is no part "{name}". {suggestion(name, PARTS)}')


def parts_to_run(ship: Ship, asked: Collection[str]) -> tuple[str, ...]:
    """Those of the names that the ship's rule sets have. Raises InputError if there is none."""
    require_parts(asked)
    names = tuple(name for name in PARTS if name in asked and not _why_missing(ship, name))
    if not names:
        reasons = (_why_missing(ship, name) for name in asked)
        raise InputError(" ".join(["nothing would be checked.", *reasons, "Name a part that applies."]))
    return names


def steps_of(ship: Ship, names: Collection[str]) -> list[Part]:
    """The parts with these names and those that run with them, in their order."""

    def is_wanted(part: Part) -> bool:
        if part.scope:
            return part.name in names
        return part.runs_with is None or not set(names).isdisjoint(part.runs_with)

    return [part for part in _in_order(rule_sets_of(ship)) if is_wanted(part) and part.applies(ship)]


def assess_parts(run: Run, names: Sequence[str]) -> Assessment:
    design, ship = run.design, run.design.ship
    parts = steps_of(ship, names)
    for part in parts:
        part.check_input(design)
    takes_loads = any(part.takes_permissible_loads(design) for part in parts if part.scope)
    run = replace(run, asked=tuple(names), takes_permissible_loads=takes_loads)
    ends = [0, *accumulate(part.time for part in parts)]
    asked_for: list[PartResult] = []
    for part, (start, end) in zip(parts, pairwise(ends), strict=True):
        results = tuple(part.assess(run.share(start / ends[-1], end / ends[-1])))
        unknown = {check.kind for result in results for check in result.checks} - {kind.name for kind in part.kinds}
        assert not unknown, f"the part {part.name} does not list its kinds {unknown}"
        run = replace(run, earlier=(*run.earlier, *results))
        asked_for += results if part.scope else ()
    if not any(result.checks for result in asked_for):
        reasons = (omission.reason for result in run.earlier for omission in result.not_run)
        raise InputError(["Nothing could be checked, so there is no verdict.", *dict.fromkeys(reasons)])
    not_run = list(_left_out_by(run.earlier))
    not_run += (
        NotRun(name, _why_missing(ship, name) or _SCOPES[name].not_asked_for) for name in PARTS if name not in names
    )
    not_run += (NotRun("idle-key", reason) for reason in idle_keys(ship))
    not_run += (omission for rules in rule_sets_of(ship) for omission in rules.not_covered(design))
    not_run.sort(key=lambda omission: omission.kind not in _LEADING)
    applied = tuple(rules.applied_to(ship) for rules in rule_sets_of(ship))
    kinds = {kind.name: kind for part in parts for kind in part.kinds}
    return Assessment(design, run.solver, tuple(dict.fromkeys(not_run)), run.earlier, tuple(names), applied, kinds)


def _why_missing(ship: Ship, name: str) -> str:
    """Why the ship has no part of this name; nothing if it has one."""
    having = [rules for rules in covering(ship) if any(part.name == name for part in rules.parts)]
    if not having:
        return _SCOPES[name].other_ships or f"No rule set for a {ship.type} covers {_SCOPES[name].subject}."
    if set(having).isdisjoint(rule_sets_of(ship)):
        return f"Nothing was checked of {_SCOPES[name].subject}, as `rules` leaves out {having[0].title}."
    return ""


def _left_out_by(results: Sequence[PartResult]) -> Iterator[NotRun]:
    """What the parts left out. Where other checks of that kind did run, the kind says so."""
    ran = {check.kind for result in results for check in result.checks}
    ran |= {"fatigue" for kind in ran if kind.startswith("fatigue")}
    for omission in (omission for result in results for omission in result.not_run):
        yield omission._replace(kind=f"{omission.kind}-in-part") if omission.kind in ran else omission


def assess_spectral_alone(run: Run) -> SpectralResult:
    """The spectral analysis of a ship that has the key `spectral`, without the rule's other fatigue checks."""
    ship = run.design.ship
    (part,) = (part for part in steps_of(ship, parts_to_run(ship, ["fatigue"])) if part.name == "spectral")
    (result,) = part.assess(run)
    assert isinstance(result, SpectralResult)
    return result
