"""The stiffeners' proportions and stiffness, and the strength of the sniped ones."""

from __future__ import annotations

from collections.abc import Iterator

from midship.report.figures.charts import Plot
from midship.report.markup import Content, heading, note, paragraph, table
from midship.report.steps import worked_steps
from midship.report.wording import NOTHING, flag, rated, short
from midship.results.check import Check
from midship.rules.iacs_ur.stiffeners.listing import PlatedStiffener
from midship.rules.iacs_ur.stiffeners.part import StiffenerResult

_CRITERIA = {
    "web thickness": ">Web",
    "flange thickness": ">Flange t",
    "flange breadth": ">Flange b",
    "stiffener inertia": ">Inertia",
    "modulus as a simply supported beam": ">Modulus",
    "thickness at sniped ends": ">Plating",
}


def plots(result: StiffenerResult) -> list[Plot]:
    return []


def write(result: StiffenerResult) -> Iterator[Content]:
    if not result.checks:
        yield paragraph("The ship has no stiffeners.")
        return
    yield paragraph(
        "A stiffener bounds a plate panel only if it is stocky and stiff enough, by Pt 1 Ch 8 Sec 2 of the harmonised "
        "Common Structural Rules (CSR-H). A sniped stiffener under pressure must also carry it as a simply supported "
        "beam, and its plating must hand that load on to the supports. Scantlings are net of the whole corrosion "
        "addition."
    )
    rows: dict[tuple[str, str], dict[str, tuple[Check, PlatedStiffener]]] = {}
    for check, stiffener in sorted(zip(result.checks, result.stiffeners, strict=True), key=lambda p: -p[0].utilisation):
        rows.setdefault((stiffener.member, str(stiffener.profile)), {}).setdefault(check.quantity, (check, stiffener))
    used = [quantity for quantity in _CRITERIA if any(quantity in row for row in rows.values())]
    yield table(
        ("Member", "Profile", ">Span (m)", ">Spacing", *(_CRITERIA[quantity] for quantity in used)),
        (
            (*names, *_panel(row), *(_utilisation(row[name][0]) if name in row else NOTHING for name in used))
            for names, row in rows.items()
        ),
        "stiffener-utilisations",
    )
    yield note("The figures are utilisations: required over offered. The spacing is in mm.")
    for quantity in used:
        worst = max((check for check in result.checks if check.quantity == quantity), key=lambda c: c.utilisation)
        yield heading(f"The worst {quantity}: {worst.member}")
        yield worked_steps(worst)


def _panel(row: dict[str, tuple[Check, PlatedStiffener]]) -> tuple[str, str]:
    if "stiffener inertia" not in row:
        return NOTHING, NOTHING
    stiffener = row["stiffener inertia"][1]
    return short(stiffener.span), short(stiffener.spacing, 0)


def _utilisation(check: Check) -> Content:
    return rated(check.utilisation), flag(check)
