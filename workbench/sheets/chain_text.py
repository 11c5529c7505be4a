"""A fatigue detail from load to damage, as the HTML that Qt's text widgets show."""

from __future__ import annotations

import math
from html import escape
from itertools import groupby

from midship.report.wording import significant, years
from midship.viewing.saved import SavedRun, utilisation_text
from midship.viewing.saved_fatigue import ChainRow, SavedDetails
from midship.workbench.common import translate
from midship.workbench.panel.check_text import bar_html, hint_html, marks_html, number, outcome
from midship.workbench.panel.widgets import NEUTRAL_COLOUR


def chain_html(run: SavedRun, details: SavedDetails, row: int, stale: bool) -> str:
    damage, (x, y, z) = float(details.damage[row]), details.points[row].tolist()
    words, colour = outcome(bool(details.passes[row]), stale)
    if not (details.in_verdict or stale):
        words, colour = translate("kept out of the verdict"), NEUTRAL_COLOUR
    heading = translate("Damage {damage}, life {life} years of {design:g}: {outcome}").format(
        damage=utilisation_text(damage) + ("*" if details.is_marked else ""),
        life=years(details.life[row]),
        design=details.design_life,
        outcome=words,
    )
    if damage <= 1 and not details.passes[row]:
        heading += ", " + translate("as it is worse than the standard detail")
    conditions = "".join(f"<th colspan='2'>{escape(condition.capitalize())}</th>" for condition in details.conditions)
    lines = [f"<tr><th></th>{conditions}</tr>"]
    for title, steps in groupby(details.chain(row), key=lambda step: step.heading):
        span = 1 + 2 * len(details.conditions)
        lines.append(f"<tr bgcolor='#dfe4ea'><td colspan='{span}' style='color:black'><b>{escape(title)}</b></td></tr>")
        lines += map(_line, steps)
    return (
        f"<h3 style='margin:0'>{escape(details.members[row])}</h3>"
        + hint_html(f"{details.places[row].capitalize()}; x {x:.2f}, y {y:.2f}, z {z:.2f} m")
        + bar_html(heading, colour)
        + f"<table width='100%' cellspacing='0' style='margin-top:4px'>{''.join(lines)}</table>"
        + marks_html(run, details.unconfirmed)
    )


def _line(step: ChainRow) -> str:
    shares = [math.nan] * len(step.values) if step.shares is None else step.shares.tolist()
    cells = "".join(
        f"<td align='right' style='white-space:pre'> {_figure(value)}</td>"
        f"<td align='right' style='white-space:pre; color:#6b7683'>{_percent(share)}</td>"
        for value, share in zip(step.values.tolist(), shares, strict=True)
    )
    return f"<tr><td style='white-space:pre'>{escape(step.name)}</td>{cells}</tr>"


def _figure(value: float) -> str:
    return "" if math.isnan(value) else significant(value, 3)


def _percent(share: float) -> str:
    return "" if math.isnan(share) else f" {number(round(100 * share))} %"
