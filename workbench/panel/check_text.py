"""A check worked out, as the HTML that Qt's text widgets show."""

from __future__ import annotations

import math
from collections.abc import Iterable
from html import escape

from midship.viewing.saved import SavedCheck, SavedModel, SavedRun, utilisation_text
from midship.viewing.saved_places import SavedLocal
from midship.workbench.common import translate
from midship.workbench.panel.widgets import FAIL_COLOUR, NEUTRAL_COLOUR, PASS_COLOUR
from midship.workbench.results.overlay import STALE_COLOUR
from midship.workbench.results.wording import part_title

CHAIN_LINK, FINE_MESH_LINK = "midship:chain", "midship:fine-mesh"


def number(value: float) -> str:
    if math.isinf(value):
        return "∞"
    if abs(value) >= 1e10:
        return f"{value:.4g}".replace("-", "−")
    value = round(value, 3) + 0.0 if abs(value) < 1 else value
    text = f"{value:,.0f}".replace(",", "\u202f") if abs(value) >= 1000 else f"{value:.4g}"
    return text.replace("-", "−")


def element_html(
    run: SavedRun, model: SavedModel, element: int, node: int, stale: bool, chosen: SavedCheck | None
) -> str:
    """The element's governing check of each kind, after the one that was chosen in the list."""
    part = model.part_of(element)
    x, y, z = model.centres[element].tolist()
    facts = translate("{group}. Element {element} at x {x:.2f}, y {y:.2f}, z {z:.2f} m; {t:g} mm, σo {fy:g} MPa.")
    html = f"<h3 style='margin:0'>{escape(part.member)}</h3>" + hint_html(
        facts.format(group=part.group, element=element, x=x, y=y, z=z, t=part.thickness, fy=part.yield_stress)
    )
    html += "".join(hint_html(f"⚠ {finding.what}") for finding in model.findings if element in finding.elements)
    if isinstance(model, SavedLocal):
        return placed_check_html(run, chosen, stale) if chosen else html + _local_html(model, element, stale)
    corner = translate("Add a fine mesh at its corner {:.2f}, {:.2f}, {:.2f} m").format(*model.nodes[node].tolist())
    html += _link(FINE_MESH_LINK, corner)
    if not model.cases:
        return html
    checks = model.checks_at(element)
    if chosen:
        same = (chosen.kind, chosen.quantity, chosen.case_label)
        checks = [chosen, *(check for check in checks if (check.kind, check.quantity, check.case_label) != same)]
    if model.beside_supports[element] or any(check.set_apart for check in checks):
        html += bar_html(translate("In an outer half hold, which only its own model judges"), NEUTRAL_COLOUR)
    if not checks:
        html += bar_html(translate("NOT CHECKED: no criterion applies to this element"), NEUTRAL_COLOUR)
    html += "".join(check_html(run, check, stale) for check in checks)
    unchecked = [kind for kind in model.kinds if checks and all(check.kind != kind for check in checks)]
    return html + "".join(
        hint_html(translate("No {kind} criterion applies here.").format(kind=kind)) for kind in unchecked
    )


def _local_html(model: SavedLocal, element: int, stale: bool) -> str:
    stress, utilisation = model.worst_stress[element], model.worst_utilisation[element]
    html = "" if math.isnan(stress) else hint_html(f"{translate(model.stress_name)}: {number(stress)} MPa.")
    if math.isnan(utilisation):
        return html + hint_html(translate("This element has no check of its own."))
    words, colour = outcome(utilisation <= 1, stale)
    return html + bar_html(f"{translate('This element')} {utilisation_text(utilisation)}: {words}", colour)


def placed_check_html(run: SavedRun, check: SavedCheck, stale: bool) -> str:
    """One that is of no element."""
    html = f"<h3 style='margin:0'>{escape(check.member)}</h3>"
    if check.location_m:
        html += hint_html(translate("{}. At x {:.2f}, y {:.2f}, z {:.2f} m.").format(check.group, *check.location_m))
    return html + check_html(run, check, stale)


def outcome(passes: bool, stale: bool) -> tuple[str, str]:
    """The outcome of a check in a word, and its colour."""
    if stale:
        return translate("STALE"), STALE_COLOUR
    return (translate("passes"), PASS_COLOUR) if passes else (translate("FAILS"), FAIL_COLOUR)


def check_html(run: SavedRun, check: SavedCheck, stale: bool) -> str:
    words, colour = outcome(check.passes, stale)
    if check.set_apart and not stale:
        words, colour = translate("SET APART, not judged"), NEUTRAL_COLOUR
    kind = check.kind.replace("-", " ").capitalize()
    heading = f"{kind} {utilisation_text(check.utilisation)}{'*' if check.is_marked else ''}: {words}"
    where = translate("{clause}, case {case}").format(clause=check.clause, case=check.case_label)
    rows = [
        _row(check.quantity, check.value, check.unit, "", bold=True),
        _row(translate("limit"), check.limit, check.unit, "", bold=True),
        *(
            _row(step.name, step.value, step.unit, "" if step.clause == check.clause else step.clause)
            for step in check.inputs
        ),
    ]
    chain = _link(CHAIN_LINK, translate("From load to damage, with the shares")) if run.detail_of(check) else ""
    return (
        f"{bar_html(heading, colour)}<p style='margin:3px 0'>{escape(where)}</p>{chain}"
        f"<table width='100%' cellspacing='0'>{''.join(rows)}</table>{marks_html(run, check.unconfirmed)}"
    )


def marks_html(run: SavedRun, names: Iterable[str]) -> str:
    titles = {
        "recalled": "* " + translate("Recalled: {name}."),
        "supported": translate("Supported: {name}."),
        "assumed": translate("Assumed: {name}."),
    }
    return "".join(
        hint_html(f"{titles[run.standings.get(name, 'recalled')].format(name=name)} {run.unconfirmed.get(name, '')}")
        for name in names
    )


def not_run_html(run: SavedRun) -> str:
    named = [(translate("warning"), text) for text in run.warnings]
    named += ((part_title(kind), why) for kind, why in run.not_run)
    return "".join(f"<p style='margin:3px 0'><b>{escape(kind)}</b>: {escape(why)}</p>" for kind, why in named)


def _link(target: str, text: str) -> str:
    return f"<p style='margin:3px 0'><a href='{target}'>{escape(text)}</a></p>"


def _row(name: str, value: float, unit: str, clause: str, bold: bool = False) -> str:
    return (
        f"<tr style='font-weight:{'bold' if bold else 'normal'}'><td width='56%'>{escape(name)}</td>"
        f"<td width='10%' align='right' style='white-space:pre'>{number(value)}</td>"
        f"<td width='10%' style='white-space:pre'> {escape(unit)} </td>"
        f"<td width='24%'><small>{escape(clause)}</small></td></tr>"
    )


def bar_html(text: str, colour: str) -> str:
    return (
        f"<table width='100%' cellpadding='3' cellspacing='0' bgcolor='{colour}' style='margin-top:6px'>"
        f"<tr><td style='color:white'><b>{escape(text)}</b></td></tr></table>"
    )


def hint_html(text: str) -> str:
    return f"<p style='margin:3px 0'>{escape(text)}</p>"
