"""The hull girder's checks, and the permissible still-water loads."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from midship.arrays import Floats
from midship.report.figures.charts import COLOURS, Axis, Plot, Series, line_chart
from midship.report.markup import Content, Markup, figure, grid, heading, note, paragraph, table
from midship.report.steps import check_table, worked_steps
from midship.report.wording import NOTHING, number
from midship.results.check import Check
from midship.results.governing import worst_by
from midship.rules.csr_bc_2006.hull_girder.bending import NORMAL_STRESS, STEEL_EXTENT
from midship.rules.csr_bc_2006.hull_girder.part import HullGirderResult
from midship.rules.csr_bc_2006.hull_girder.shear import SHEAR_CHECK
from midship.rules.iacs_ur.loading.design_conditions import FLOODED, DesignCondition, envelope

_CONDITIONS, _PERMISSIBLE, _CAPACITY = COLOURS[0], COLOURS[1], "#8a949e"
_OF_MEMBERS = (NORMAL_STRESS, STEEL_EXTENT, SHEAR_CHECK)
_LISTED_MEMBERS = 6
_READ_OUT = np.linspace(0.1, 0.9, 9)


def write(result: HullGirderResult) -> Iterator[Content]:
    route = "the shear flow ([2.2.1], [5.1.2])" if result.shear.direct else "the sides’ shares ([2.2.2], [5.1.3])"
    yield paragraph(
        "The checks are those of CSR-BC Ch 5, on net scantlings, with the midship section along the whole rule length. "
        "The design still-water moment is the greater of the permissible one and the conditions’ envelope. "
        f"Shear stress is found from {route} alone, with the inserts near the stools as far as they reach."
    )
    yield heading("The girder as a whole")
    yield note("For a modulus or the inertia, the value is what the rule requires and the limit what the section has.")
    yield check_table((check for check in result.checks if check.symbol not in _OF_MEMBERS), "girder-checks")
    yield heading("Stress in the members")
    above_base, below_deck = result.bending.higher_strength_extents()
    yield note(
        f"Mild steel is overstressed up to {number(above_base, 2)} m above the base (V_HB) and down to "
        f"{number(below_deck, 2)} m below the deck (V_HD), by CSR-BC Ch 5 Sec 1 [4.5.1]. Each member is held to the "
        "allowable stress of its own steel. These are the worst of each criterion, and all that fail."
    )
    yield check_table(_worst_members(result), "girder-members")
    yield heading("Permissible still-water loads")
    yield note(
        "“Section allows” is the moment at which the first member would reach its allowable normal stress. The "
        "permissible moment also keeps to the ultimate strength and the ship file’s limit. The permissible shear force "
        "is for corrected values."
    )
    yield grid(2, (figure(plot.drawing, plot.title) for plot in plots(result)))
    yield _permissible(result)
    yield _corrections(result)
    yield heading("Governing checks worked out")
    yield map(worked_steps, worst_by(result.checks, lambda check: check.symbol).values())


def plots(result: HullGirderResult) -> list[Plot]:
    bulkheads = sorted({x for ends in result.water.hold_ends.values() for x in ends})
    along = Axis("x (m)", limits=(0, result.design.ship.particulars.length))
    found = []
    for design_condition in result.design_conditions:
        moments = _both_ways(
            "section allows", design_condition, result.bending.still_water_capacity(design_condition), _CAPACITY, True
        )
        moments += _both_ways(
            "permissible", design_condition, result.bending.permissible(design_condition), _PERMISSIBLE
        )
        shear = _both_ways("permissible", design_condition, result.shear.permissible(design_condition), _PERMISSIBLE)
        if design_condition.conditions:
            moments += _both_ways("conditions", design_condition, design_condition.moment_envelope, _CONDITIONS)
            shear += _both_ways(
                "conditions",
                design_condition,
                envelope(design_condition.shear + design_condition.corrections),
                _CONDITIONS,
            )
        if design_condition.corrections.any():
            shear += _both_ways("uncorrected", design_condition, envelope(design_condition.shear), _CONDITIONS, True)
        for title, unit, series in (("Moment", "MN·m, hogging positive", moments), ("Shear force", "MN", shear)):
            found.append(line_chart(f"{title} {design_condition.name}", series, along, Axis(unit), uprights=bulkheads))
    return found


def _both_ways(
    name: str, design_condition: DesignCondition, values: Floats, colour: str, dashed: bool = False
) -> list[Series]:
    width = 1.5 if dashed else 2.5
    upper, lower = values / 1000
    return [
        Series(name, design_condition.x, upper, colour, width, dashed),
        Series("", design_condition.x, -lower, colour, width, dashed),
    ]


def _worst_members(result: HullGirderResult) -> Iterator[Check]:
    for symbol in _OF_MEMBERS:
        checks = sorted(
            (check for check in result.checks if check.symbol == symbol), key=lambda check: -check.utilisation
        )
        yield from (check for rank, check in enumerate(checks) if rank < _LISTED_MEMBERS or not check.passes)


def _permissible(result: HullGirderResult) -> Markup:
    places = _READ_OUT * result.design.ship.particulars.length

    def rows() -> Iterator[tuple[str, ...]]:
        for design_condition in result.design_conditions:
            yield (design_condition.name.capitalize(),)
            names = ("Hogging (MN·m)", "Sagging (MN·m)", "Positive shear (MN)", "Negative shear (MN)")
            there = design_condition.at(places)
            curves = np.vstack([result.bending.permissible(there), result.shear.permissible(there)]) / 1000
            for name, curve, decimals in zip(names, curves, (0, 0, 1, 1), strict=True):
                # Rounded down, as a limit must be.
                values = np.floor(curve * 10**decimals + 1e-9) / 10**decimals
                yield name, *(number(value, decimals) for value in values)

    return table(("Permissible at x/L", *(f">{position:.1f}" for position in _READ_OUT)), rows(), "permissible-loads")


def _corrections(result: HullGirderResult) -> Iterator[Content]:
    """Each intact condition that has a correction, and of the flooded ones the worst at each bulkhead."""
    rows: list[tuple[str, ...]] = []
    for design_condition in result.design_conditions:
        aft_sides = np.flatnonzero(np.diff(design_condition.x) == 0)
        limits, greatest = (
            result.shear.widened(design_condition),
            np.abs(design_condition.shear + design_condition.corrections),
        )
        for index, name in enumerate(design_condition.conditions):
            for aft in aft_sides:
                sides = slice(aft, aft + 2)
                shown = design_condition.name != FLOODED or index == greatest[:, sides].max(axis=1).argmax()
                if shown and design_condition.corrections[index, sides].any():
                    force = design_condition.shear[index, aft]
                    relief = (
                        number(abs(correction) / 1000, 1) if correction else NOTHING
                        for correction in design_condition.corrections[index, sides]
                    )
                    allowed = (number(limit / 1000, 1) for limit in limits[index, int(force < 0), sides])
                    rows.append((name, number(design_condition.x[aft], 1), number(force / 1000, 1), *relief, *allowed))
    if rows:
        yield heading("Shear force correction at the bulkheads (MN)")
        yield note("Q_P is the limit on the uncorrected force in that condition, just aft and forward of the bulkhead.")
        headings = ("Condition", ">x (m)", ">Q_SW", ">ΔQc aft", ">ΔQc forward", ">Q_P aft", ">Q_P forward")
        yield table(headings, rows, "shear-corrections")
