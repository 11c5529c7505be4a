"""Fatigue at the end connections of the longitudinals."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from midship.arrays import Ints
from midship.report.figures.charts import Plot
from midship.report.figures.lives import section_lives
from midship.report.markup import Content, Markup, figure, heading, note, paragraph, table
from midship.report.steps import worked_steps
from midship.report.wording import NOTHING, counted, number, outcome, rated, years
from midship.rules.csr_bc_2006.damage.chapter import chain_table
from midship.rules.csr_bc_2006.longitudinals.details import StiffenerDetails
from midship.rules.csr_bc_2006.longitudinals.end_connections import AT_WEB
from midship.rules.csr_bc_2006.longitudinals.part import FILE, LongitudinalsResult

_LABELLED = 3


def plots(result: LongitudinalsResult) -> list[Plot]:
    details = result.details
    if details is None:
        return []
    at_web = details.ends.support == AT_WEB
    worst = details.worst_by(details.ends.longitudinal, at_web.astype(np.int64))
    found = (("webs", worst[at_web[worst]]), ("bulkheads", worst[~at_web[worst]]))
    return [_section(result, details, where, rows) for where, rows in found if len(rows)]


def write(result: LongitudinalsResult) -> Iterator[Content]:
    yield from (note(f"Not run: {omission.reason}") for omission in result.not_run)
    details = result.details
    if details is None:
        return
    damage = details.chain.damage
    yield paragraph(
        f"{counted(len(damage), 'hot spot')} on {counted(len(details.longitudinals), 'longitudinal')} in hold "
        f"{', '.join(map(str, result.holds))}, by the simplified procedure of CSR-BC Ch 8 Sec 4 on net scantlings; "
        f"{number((damage > 1).sum())} fail. Longitudinals are numbered from their strake's “from” end. Load cases are "
        "H (head sea), F (following sea), R (roll) and P (beam sea pressure), the last two also mirrored, with the "
        f"weather to starboard. {FILE} lists every hot spot."
    )
    yield from (figure(plot.drawing, plot.title) for plot in plots(result))
    yield heading("The worst longitudinal of each strake")
    yield _by_strake(details, _worst_of_strakes(details, np.arange(len(damage))))
    yield heading("The worst hot spot at a web and at a bulkhead, from load to damage")
    at_bulkheads = _worst_of_strakes(details, np.flatnonzero(details.ends.support != AT_WEB))
    at_webs = _worst_of_strakes(details, np.flatnonzero(details.ends.support == AT_WEB))
    yield from (worked(details, hot_spot) for hot_spot in (*at_webs[:1], *at_bulkheads[:1]))


def worked(details: StiffenerDetails, hot_spot: int) -> Content:
    """The working of one hot spot, from load to damage."""
    before_the_table = replace(details.check(hot_spot), inputs=tuple(details.stress_steps(hot_spot)))
    return worked_steps(before_the_table), chain_table(details.chain, hot_spot)


def _worst_of_strakes(details: StiffenerDetails, rows: Ints) -> list[int]:
    """The worst of these hot spots on each strake, with the worst of all first."""
    found: dict[str, int] = {}
    for row in rows[np.argsort(-details.chain.damage[rows].round(12), kind="stable")].tolist():
        found.setdefault(details.longitudinal(row).strake.name, row)
    return list(found.values())


def _section(result: LongitudinalsResult, details: StiffenerDetails, where: str, rows: Ints) -> Plot:
    lives, places = details.chain.life[rows], rows.tolist()
    labels = {
        places.index(row): f"{details.longitudinal(row).name}: {years(lives[places.index(row)])} years"
        for row in _worst_of_strakes(details, rows)[:_LABELLED]
    }
    title = f"Least life of each longitudinal at the {where}"
    return section_lives(title, result.design.sections, details.unit.face[rows, 1:], lives, labels)


def _by_strake(details: StiffenerDetails, worst: Sequence[int]) -> Markup:
    headings = (
        *("Longitudinal", "Profile", "Where", "Type", "Most damage in", "Largest load"),
        *(">Δσ_W (MPa)", ">Life (years)", ">Damage", ""),
    )

    def row(at: int) -> Sequence[Content]:
        chain, check, longitudinal = details.chain, details.check(at), details.longitudinal(at)
        condition = int(chain.damages[at].argmax())
        stress_range = float(chain.ranges[at, condition].max())
        load, part = max(
            ((load, part[at, condition]) for load, part in chain.range_parts.items()), key=lambda pair: pair[1]
        )
        return (
            *(longitudinal.name, str(longitudinal.gross_profile), f"{check.model}, {details.place(at)}"),
            str(details.ends.type[at] or "own"),
            check.case,
            f"{load}, {number(100 * part / stress_range)}\u00a0%" if stress_range else NOTHING,
            *(number(stress_range), years(chain.life[at]), rated(check.utilisation)),
            outcome(check),
        )

    return table(headings, map(row, worst), "longitudinals-by-strake")
