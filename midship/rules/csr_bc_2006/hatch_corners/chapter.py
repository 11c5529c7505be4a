"""Fatigue at the hatch corners, with the deck from above."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np

from midship.arrays import Floats
from midship.prepared import Design
from midship.report.figures import svg
from midship.report.figures.charts import Plot
from midship.report.figures.lives import life_legend, life_marks
from midship.report.figures.scales import LEGEND_HEIGHT
from midship.report.markup import Content, Markup, figure, heading, note, paragraph, table, tag
from midship.report.steps import check_table, worked_steps
from midship.report.wording import counted, number, outcome, rated, short, significant, years
from midship.results.check import Check
from midship.rules.csr_bc_2006.damage.chain import DamageChain
from midship.rules.csr_bc_2006.damage.chapter import chain_table
from midship.rules.csr_bc_2006.damage.factors import DESIGN_LIFE
from midship.rules.csr_bc_2006.hatch_corners.formulae import RANGE_OVER_AMPLITUDE
from midship.rules.csr_bc_2006.hatch_corners.part import ELLIPSE, SLENDER, THICK, HatchCornerResult, Readings
from midship.rules.csr_bc_2006.hatch_corners.stresses import Corner

_MARGIN = 50


def deck_plan(title: str, design: Design, corners: Sequence[Corner], lives: Floats) -> Plot:
    """The cargo area, bow to the right, with each corner's life in years beside it."""
    ship, half = design.ship, design.ship.particulars.breadth / 2
    bulkheads = ship.particulars.holds_start + np.cumsum(
        [0] + [ship.hold(n).length for n in range(len(ship.holds), 0, -1)]
    )
    scale = (svg.FULL - 2 * _MARGIN) / (bulkheads[-1] - bulkheads[0])
    frame = svg.Frame(_MARGIN, _MARGIN + scale * half, (scale, scale), (bulkheads[0], 0))
    outline = [(bulkheads[0], -half), (bulkheads[-1], -half), (bulkheads[-1], half), (bulkheads[0], half)]
    content: list[Content] = [
        svg.area(frame(outline), "#f0f2f4", stroke=svg.INK, stroke_width=2),
        svg.text(frame(outline[3]) - (0, 10), "aft, port", fill="#5b6670"),
        svg.text(frame(outline[2]) - (0, 10), "forward", "end", fill="#5b6670"),
        *_hatches(design, corners, frame),
    ]
    for x in bulkheads.tolist():
        content += [svg.line(frame([(x, -half), (x, half)]), "#8a949e", stroke_dasharray="9 6")]
        content += [svg.text(frame((x, -half)) + np.array([0, 26]), f"{short(x, 1)} m", "middle", class_="tick")]
    places = np.array([corner.location[:2] for corner in corners])
    if ship.symmetrical:
        places, lives = np.vstack([places, places * (1, -1)]), np.tile(lives, 2)
    content += life_marks(frame(places), lives, DESIGN_LIFE)
    for at, port, life, corner in zip(frame(places), places[:, 1] > 0, lives, [*corners, *corners], strict=False):
        beside = at + np.array([10 if corner.end else -10, -20 if port else 34])
        content.append(svg.text(beside, years(life), "end" if corner.end else "start", class_="small"))
    top = frame((0, -half))[1] + 50
    return Plot(title, svg.drawing(svg.FULL, top + LEGEND_HEIGHT, title, content, life_legend(top, DESIGN_LIFE)))


def _hatches(design: Design, corners: Sequence[Corner], frame: svg.Frame) -> Iterator[Content]:
    port, starboard = (half.hatch_side[0] for half in design.sections)
    radii = {corner.hold: corner.radii for corner in corners}
    for hold in design.ship.holds:
        middle, corner = design.ship.mid_hold(hold.number), np.array(radii.get(hold.number, (0, 0)))
        edge = []
        for quarter, (ahead, across) in enumerate([(1, 1), (-1, 1), (-1, -1), (1, -1)]):
            tip = np.array([middle + ahead * hold.hatch_length / 2, port if across > 0 else -starboard])
            angles = np.pi / 2 * (quarter + np.linspace(0, 1, 9))
            edge.append(tip + corner * (np.column_stack([np.cos(angles), np.sin(angles)]) - (ahead, across)))
        yield svg.area(frame(np.vstack(edge)), "#fff", stroke=svg.INK, stroke_width=2)
        yield svg.text(frame((middle, 0)) + np.array([0, 7]), f"hatch {hold.number}", "middle")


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
        yield paragraph(tag("b", "Elliptic corners. "), ELLIPSE.text, " ", tag("b", _worst_ellipse(result)))
    for premise in (SLENDER, THICK):
        if any(premise in check.unconfirmed for check in result.checks):
            yield paragraph(tag("b", f"{premise.capitalize()}. "), premise.text)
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
    """The readings that give more damage, in bold where they would turn a pass into a failure."""
    worse = [
        (f"{significant(value, 2)} {reading}", value)
        for reading, value in (("by the FE fit", damage.by_fit), ("with factor 2", damage.factor_2))
        if value > check.value
    ]
    return [tag("div", tag("b", text) if check.passes and value > 1 else text) for text, value in worse]
