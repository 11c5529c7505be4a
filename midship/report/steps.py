"""Any check as a table row, or worked out from its inputs."""

from __future__ import annotations

from collections.abc import Iterable

from midship.report.markup import Markup, table, tag
from midship.report.wording import case_label, flag, outcome, place, rated, significant
from midship.results.check import Check


def check_table(checks: Iterable[Check], name: str | None = None) -> Markup:
    headings = ("Member", "Criterion", "Clause", "Case", "x, y, z (m)", ">Value", ">Limit", "Unit", ">Util.", "")
    rows = (
        (
            *(check.member, check.quantity, check.clause, case_label(check), place(check)),
            *(significant(check.value), significant(check.limit), check.unit, rated(check.utilisation)),
            outcome(check),
        )
        for check in checks
    )
    return table(headings, rows, name)


def worked_steps(check: Check) -> Markup:
    """The check with each of its inputs, and the clause of each that has one."""
    where = f" · {check.quantity} · {check.clause} · {case_label(check)} · at {place(check)}"
    steps = (
        f"{step.name} = {significant(step.value)}\u00a0{step.unit}".rstrip() + f" ({step.clause})" * bool(step.clause)
        for step in check.inputs
    )
    # A failure must not read as two equal numbers.
    digits = next((n for n in (4, 6) if check.passes or significant(check.value, n) != significant(check.limit, n)), 9)
    value, limit = (significant(amount, digits) for amount in (check.value, check.limit))
    assumed = f"; assumed: {', '.join(check.assumed)}" if check.assumed else ""
    rests_on = f" {flag(check)}\u00a0basis: {check.basis}{assumed}"
    return tag(
        "div",
        tag("p", rated(check.utilisation), tag("b", check.member), where),
        tag("p", "; ".join(steps), class_="inputs"),
        tag(
            "p", f"{value} {'≤' if check.passes else '>'} {limit} {check.unit}", tag("span", rests_on, class_="inputs")
        ),
        class_="worked",
    )
