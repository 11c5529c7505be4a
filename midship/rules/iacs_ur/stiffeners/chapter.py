"""The stiffeners' proportions and stiffness, and the strength of the sniped ones."""

from __future__ import annotations

from collections.abc import Iterator

from midship.report.markup import Content, heading, note, paragraph, table
from midship.report.steps import worked_steps
from midship.report.wording import NOTHING, flag, rated, short
from midship.results.check import Check
from midship.rules.iacs_ur.stiffeners.listing import PlatedStiffener
from midship.rules.iacs_ur.stiffeners.part import StiffenerResult

_HEADINGS = {
    "t_w": ">Web",
    "t_f": ">Flange t",
    "b_f": ">Flange b",
    "I_st": ">Inertia",
    "Z": ">Modulus",
    "t_p": ">Plating",
}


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
        rows.setdefault((stiffener.member, str(stiffener.profile)), {}).setdefault(check.symbol, (check, stiffener))
    used = [symbol for symbol in _HEADINGS if any(symbol in row for row in rows.values())]
    yield table(
        ("Member", "Profile", ">Span (m)", ">Spacing", *(_HEADINGS[symbol] for symbol in used)),
        (
            (*names, *_panel(row), *(_utilisation(row[name][0]) if name in row else NOTHING for name in used))
            for names, row in rows.items()
        ),
        "stiffener-utilisations",
    )
    yield note("The figures are utilisations: required over offered. The spacing is in mm.")
    for symbol in used:
        worst = max((check for check in result.checks if check.symbol == symbol), key=lambda c: c.utilisation)
        yield heading(f"The worst {worst.quantity}: {worst.member}")
        yield worked_steps(worst)


def _panel(row: dict[str, tuple[Check, PlatedStiffener]]) -> tuple[str, str]:
    if "I_st" not in row:
        return NOTHING, NOTHING
    stiffener = row["I_st"][1]
    return short(stiffener.span), short(stiffener.spacing, 0)


def _utilisation(check: Check) -> Content:
    return rated(check.utilisation), flag(check)
