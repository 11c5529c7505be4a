"""A check worked out, as the HTML that Qt's text widgets show."""

from __future__ import annotations

import math
from html import escape

from midship.viewing.saved import SavedCheck, SavedModel, SavedRun, utilisation_text
from midship.workbench.common import translate
from midship.workbench.panel.widgets import FAIL_COLOUR, NEUTRAL_COLOUR, PASS_COLOUR
from midship.workbench.results.overlay import STALE_COLOUR
from midship.workbench.results.wording import not_run_title


def number(value: float) -> str:
    if math.isinf(value):
        return "∞"
    value = round(value, 3) + 0.0 if abs(value) < 1 else value
    text = f"{value:,.0f}".replace(",", "\u202f") if abs(value) >= 1000 else f"{value:.4g}"
    return text.replace("-", "−")


def element_html(run: SavedRun, model: SavedModel, element: int, stale: bool, chosen: SavedCheck | None) -> str:
    """The element's governing check of each kind, after the one that was chosen in the list."""
    part = model.part_of(element)
    x, y, z = model.centres[element].tolist()
    facts = translate("{group}. Element {element} at x {x:.2f}, y {y:.2f}, z {z:.2f} m; {t:g} mm, σo {fy:g} MPa.")
    html = f"<h3 style='margin:0'>{escape(part.member)}</h3>" + _note(
        facts.format(group=part.group, element=element, x=x, y=y, z=z, t=part.thickness, fy=part.yield_stress)
    )
    html += "".join(_note(f"⚠ {finding.what}") for finding in model.findings if element in finding.elements)
    if not model.cases:
        return html
    checks = model.checks_at(element)
    if chosen:
        same = (chosen.kind, chosen.quantity, chosen.case_label)
        checks = [chosen, *(each for each in checks if (each.kind, each.quantity, each.case_label) != same)]
    if model.beside_supports[element] or any(check.set_apart for check in checks):
        html += _bar(translate("Beside the supports, where results are not reliable (SDA 3.1.3)"), NEUTRAL_COLOUR)
    if not checks:
        html += _bar(translate("NOT CHECKED: no criterion applies to this element"), NEUTRAL_COLOUR)
    html += "".join(check_html(run, check, stale) for check in checks)
    unchecked = [kind for kind in model.kinds if checks and all(check.kind != kind for check in checks)]
    return html + "".join(_note(translate("No {kind} criterion applies here.").format(kind=kind)) for kind in unchecked)


def check_html(run: SavedRun, check: SavedCheck, stale: bool) -> str:
    if stale:
        outcome, colour = translate("STALE"), STALE_COLOUR
    elif check.set_apart:
        outcome, colour = translate("SET APART, not judged"), NEUTRAL_COLOUR
    else:
        outcome, colour = (translate("passes"), PASS_COLOUR) if check.passes else (translate("FAILS"), FAIL_COLOUR)
    heading = (
        f"{check.kind.capitalize()} {utilisation_text(check.utilisation)}{'*' * bool(check.unconfirmed)}: {outcome}"
    )
    where = translate("{clause}, case {case}").format(clause=check.clause, case=check.case_label)
    rows = [
        _row(check.quantity, check.value, check.unit, "", bold=True),
        _row(translate("limit"), check.limit, check.unit, "", bold=True),
        *(_row(*step._replace(clause="") if step.clause == check.clause else step) for step in check.inputs),
    ]
    marks = (
        "* " + translate("Unconfirmed: {name}.").format(name=name) + f" {run.unconfirmed.get(name, '')}"
        for name in check.unconfirmed
    )
    return (
        f"{_bar(heading, colour)}<p style='margin:3px 0'>{escape(where)}</p>"
        f"<table width='100%' cellspacing='0'>{''.join(rows)}</table>{''.join(map(_note, marks))}"
    )


def not_run_html(run: SavedRun) -> str:
    named = ((not_run_title(kind), why) for kind, why in run.not_run)
    return "".join(f"<p style='margin:3px 0'><b>{escape(kind)}</b>: {escape(why)}</p>" for kind, why in named)


def hint_html(text: str) -> str:
    return _note(text)


def _row(name: str, value: float, unit: str, clause: str, bold: bool = False) -> str:
    return (
        f"<tr style='font-weight:{'bold' if bold else 'normal'}'><td width='66%'>{escape(name)}</td>"
        f"<td align='right' style='white-space:pre'>{number(value)}</td>"
        f"<td style='white-space:pre'> {escape(unit)} </td><td><small>{escape(clause)}</small></td></tr>"
    )


def _bar(text: str, colour: str) -> str:
    return (
        f"<table width='100%' cellpadding='3' cellspacing='0' bgcolor='{colour}' style='margin-top:6px'>"
        f"<tr><td style='color:white'><b>{escape(text)}</b></td></tr></table>"
    )


def _note(text: str) -> str:
    return f"<p style='margin:3px 0'>{escape(text)}</p>"
