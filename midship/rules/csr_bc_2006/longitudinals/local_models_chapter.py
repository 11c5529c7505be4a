"""The end connections of longitudinals that were assessed on local models."""

from __future__ import annotations

from collections.abc import Iterator

from midship.report.figures.charts import Plot
from midship.report.figures.local_models import close_up
from midship.report.figures.scales import rising
from midship.report.markup import Content, bullets, figure, grid, heading, note, paragraph, table
from midship.report.wording import flag, number, rated, significant, years
from midship.results.check import Check
from midship.rules.csr_bc_2006.damage.chapter import chain_table
from midship.rules.csr_bc_2006.longitudinals.local_models import ConnectionsResult, SolvedConnection

_METHODS = ("direct", "superimposition")
_SHOWN = 0.3  # m round the hot spot


def write(result: ConnectionsResult) -> Iterator[Content]:
    yield paragraph(
        "Each connection has its true profile, flat bar and bracket as shells of the flange's thickness, in a model "
        "that takes the three-hold model's displacements. The stress is read on the face plate at the heel and the toe "
        "(CSR-BC Ch 8 Sec 4 [2.1], [2.2]). The check has the greater damage of the two methods."
    )
    yield bullets(omission.reason for omission in result.not_run)
    if not result.connections:
        return
    headings = ("Connection", "Attachment", "At", ">K_gh", ">Direct", ">Superimposed", ">Simplified", ">Life (years)")
    yield table((*headings, ">Util."), map(_row, result.connections, result.checks), "fatigue-connections")
    yield note(
        "K_gh is the model's hot spot stress over the beam stress in vertical bending. The superimposition and "
        "simplified methods use the connection type's K_gh instead, so they give less damage where that is lower."
    )
    yield heading("Range of surface von Mises stress (MPa) in the most damaging condition")
    yield grid(3, (figure(plot.drawing, plot.title) for plot in plots(result)))
    for solved in result.connections:
        method, detail = solved.worst
        yield heading(solved.site.name), chain_table(solved.chains[method], detail)


def plots(result: ConnectionsResult) -> list[Plot]:
    records = (connection.record for connection in result.connections)
    return [
        close_up(
            record.name,
            record,
            record.specifics.stress,
            rising(record.specifics.stress[record.specifics.utilisation >= 0].max()),
            _SHOWN,
        )
        for record in records
    ]


def _row(solved: SolvedConnection, check: Check) -> tuple[Content, ...]:
    (method, detail), site = solved.worst, solved.site
    picked, simplified = site.picked, site.simplified.chain.damage[site.row]
    attachment = f"{picked.web_stiffener}" + (f", bracket {picked.bracket:g}" if picked.bracket else "")
    damages = (
        significant(float(damage)) for damage in (*(solved.chains[m].damage.max() for m in _METHODS), simplified)
    )
    life = years(float(solved.chains[method].life[detail]))
    factor = number(solved.hull_girder[detail], 2)
    return site.name, attachment, solved.spots[detail], factor, *damages, life, (rated(check.utilisation), flag(check))
