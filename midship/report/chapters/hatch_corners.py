"""Fatigue at the hatch corners."""

from __future__ import annotations

from collections.abc import Iterator

from midship.assessment.fatigue.hatch_corners import ELLIPSE, SLENDER, THICK, HatchCornerResult, Readings
from midship.checks.check import Check
from midship.report.damage_chain import chain_table
from midship.report.figures.charts import Plot
from midship.report.figures.deck_plan import deck_plan
from midship.report.markup import Content, Markup, figure, heading, note, paragraph, table, tag
from midship.report.steps import check_table, worked_steps
from midship.report.wording import counted, number, outcome, rated, short, significant, years
from midship.rules.fatigue.damage import DamageChain
from midship.rules.fatigue.hatch_corners import RANGE_OVER_AMPLITUDE


def plots(result: HatchCornerResult) -> list[Plot]:
    if result.chain is None:
        return []
    return [deck_plan("Life of the hatch corners, in years", result.design, result.corners, result.chain.life)]


def write(result: HatchCornerResult) -> Iterator[Content]:
    yield from (note(f"Not run: {omission.reason}") for omission in result.not_run)
    hull, chain = result.hull, result.chain
    if hull is None or chain is None:
        return
    yield paragraph(
        "Torsion in an oblique sea shears each cross deck fore and aft (CSR-BC Ch 8 Sec 5). The net section, closed by "
        f"the cross deck, has I_T = {number(hull.torsion_constant)} m⁴ and its shear centre "
        f"{short(hull.shear_centre)} m above base. The deck opening coefficient is {short(hull.opening)}."
    )
    yield _range_factor(result)
    if any(corner.elliptic for corner in result.corners):
        yield paragraph(tag("b", "Elliptic corners. "), result.basis[ELLIPSE], " ", tag("b", _worst_ellipse(result)))
    for name in (SLENDER, THICK):
        if any(name in check.unconfirmed for check in result.checks):
            yield paragraph(tag("b", f"{name.capitalize()}. "), result.basis[name])
    yield from (figure(plot.drawing, plot.title) for plot in plots(result))
    yield _corners(result, chain)
    yield note(
        "Radii are along and across the ship, and R_eH is that of the corner's plate: both are to be built so. "
        "The insert plates of CSR-BC Ch 3 Sec 6 [9.6.3], which round corners and the outer corners of the end hatches "
        "need, are not checked."
    )
    if result.too_small:
        yield heading("Corners that are smaller than the rule allows")
        yield check_table(result.too_small)
    worst = int(chain.damage.argmax())
    yield heading("The worst corner, from load to damage")
    yield worked_steps(result.checks[worst])
    yield chain_table(chain, worst)


def _range_factor(result: HatchCornerResult) -> Markup:
    factor = result.design.ship.fatigue.hatch_corners.constants["range_factor"]
    meaning = "σ_WT is the stress under the torsional moment in one direction, so its range is twice that. "
    if factor == RANGE_OVER_AMPLITUDE:
        return paragraph(meaning)
    return paragraph(
        meaning,
        tag("b", f"The ship file sets a range factor of {short(factor)}, which is on the unsafe side. "),
        f"With 2, {counted(len(result.in_doubt), 'passing row')} below would fail." if result.in_doubt else None,
    )


def _worst_ellipse(result: HatchCornerResult) -> str:
    corner, _, damage = max((row for row in result.rows if row[0].elliptic), key=lambda row: row[1].value)
    return (
        f"At the worst ({corner.name}) the rule's K_gh of {number(corner.rule_concentration, 2)} gives a damage of "
        f"{significant(damage.by_rule, 3)}, and the fit's {number(corner.fitted_concentration, 2)} gives "
        f"{significant(damage.by_fit, 3)}. The verdict takes {number(corner.concentration, 2)}."
    )


def _corners(result: HatchCornerResult, chain: DamageChain) -> Markup:
    headings = (
        *("Corner", ">x (m)", ">Radii (m)", ">R_eH (MPa)", ">I_Q (m⁴)", ">W_Q (m³)", ">A_Q (m²)", ">F_L"),
        *(">σ_WT (MPa)", ">K_gh", ">Life (years)", ">Damage", "", ""),
    )
    rows = (
        (
            corner.name,
            number(corner.location[0], 1),
            "\u00a0×\u00a0".join(short(radius) for radius in dict.fromkeys(corner.radii)),
            number(min(corner.steels)),
            *(
                significant(value, 3)
                for value in (corner.cross_deck.inertia, corner.modulus, corner.cross_deck.shear_area)
            ),
            *(number(corner.position_factor, 2), number(corner.nominal), number(corner.concentration, 2)),
            years(life),
            rated(check.utilisation),
            outcome(check),
            _worse_readings(check, damage),
        )
        for (corner, check, damage), life in zip(result.rows, chain.life, strict=True)
    )
    return table(headings, rows, "hatch-corner-table")


def _worse_readings(check: Check, damage: Readings) -> Content:
    """They are bold where they would turn a pass into a failure."""
    worse = [
        (f"{significant(value, 2)} {reading}", value)
        for reading, value in (("by the FE fit", damage.by_fit), ("with factor 2", damage.factor_2))
        if value > check.value
    ]
    return [tag("div", tag("b", text) if check.passes and value > 1 else text) for text, value in worse]
