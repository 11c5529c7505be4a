"""The results against the criteria, by member and by criterion."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import groupby

from midship.report.markup import Content, Markup, heading, note, table, tag
from midship.report.wording import NOTHING, RECALLED_SIGN, criterion, number, outcome, place, rated
from midship.results.check import Check
from midship.results.governing import worst_by
from midship.rules.lr_sda_2004.holds.criteria import (
    BUCKLING_SCREEN,
    BUCKLING_TABLE,
    SCREENING_LIMIT,
    STRESS_SCREEN,
    STRESS_TABLE,
)
from midship.rules.lr_sda_2004.holds.model_checks import KINDS
from midship.rules.lr_sda_2004.holds.part import HoldsResult
from midship.structure.parts import Group

_GROUP_ORDER = {group.value: index for index, group in enumerate(Group)}
_MOST_MODELS_IN_A_COLUMN = 3


def write(holds: HoldsResult) -> Iterator[Content]:
    yield heading("By criterion")
    yield note(
        f"The worst place in any model for each criterion of {STRESS_TABLE} and {BUCKLING_TABLE}; a screen is by "
        f"{STRESS_SCREEN} or {BUCKLING_SCREEN}. Stresses are in MPa. For buckling the value is the applied equivalent "
        f"stress and the limit σcr/λ. {RECALLED_SIGN} is unconfirmed. checks.csv lists every place that fails."
    )
    yield _by_criterion(holds)
    yield heading("By member")
    yield note("The greatest utilisation in the model of each hold, of stress (S) and buckling (B). A dash: no check.")
    yield _by_member(holds)


def _requirement(check: Check) -> str:
    screen = ", screen" if SCREENING_LIMIT in check.unconfirmed else ""
    if check.kind == "buckling":
        return f"λ\u00a0{check['lambda']:.1f}{screen}"
    return f"{check['share']:.2f}\u00a0σo{screen}"


def _by_criterion(holds: HoldsResult) -> Markup:
    worst = worst_by(
        holds.checks, lambda check: (check.group, check.symbol, check.combined, _requirement(check))
    ).values()
    ordered = sorted(
        worst,
        key=lambda check: (_GROUP_ORDER[check.group], KINDS.index(check.kind), check.quantity, _requirement(check)),
    )
    headings = ("Criterion", "Required", "Member", ">Hold", "Case", "x, y, z (m)", ">Value", ">Limit", ">Util.", "")

    def rows() -> Iterator[tuple[Content, ...]]:
        for group, checks in groupby(ordered, lambda check: check.group):
            yield (group,)
            for check in checks:
                yield (
                    criterion(check).removesuffix(" stress"),
                    _requirement(check),
                    check.member,
                    str(check.hold),
                    check.case,
                    place(check),
                    number(check.value),
                    number(check.limit),
                    rated(check.utilisation),
                    outcome(check),
                )

    return table(headings, rows(), "by-criterion")


def _by_member(holds: HoldsResult) -> Markup:
    worst = worst_by(holds.checks, lambda check: (check.member, check.hold, check.kind))
    columns = [(result.model.hold, kind) for result in holds.models for kind in KINDS]
    members = sorted(
        worst_by(holds.checks, lambda check: check.member).values(),
        key=lambda check: (_GROUP_ORDER[check.group], check.member),
    )

    def rows() -> Iterator[tuple[Content, ...]]:
        for group, checks in groupby(members, lambda check: check.group):
            yield (group,)
            for member in (check.member for check in checks):
                found = (worst.get((member, *column)) for column in columns)
                yield member, *(rated(check.utilisation) if check else NOTHING for check in found)

    headings = (f">{hold}\u00a0{kind[0].upper()}" for hold, kind in columns)
    found = table(("Member", *headings), rows(), "by-member")
    return tag("div", found, class_="two-columns") if len(holds.models) <= _MOST_MODELS_IN_A_COLUMN else found
