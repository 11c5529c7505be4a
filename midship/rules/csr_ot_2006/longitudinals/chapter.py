"""Fatigue of a tanker's longitudinals: the loads, the lives, the way from load to damage, and the filling limits."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence

import numpy as np

from midship.arrays import Floats
from midship.report.figures import svg
from midship.report.figures.charts import Axis, Plot, Series, line_chart
from midship.report.figures.lives import section_lives
from midship.report.markup import Content, Markup, figure, heading, note, paragraph, table, tag
from midship.report.wording import NOTHING, number, rated, short, significant, years
from midship.rules.csr_ot_2006.damage import ENVIRONMENT_FACTOR
from midship.rules.csr_ot_2006.loads.motions import CONDITIONS, ShipMotions
from midship.rules.csr_ot_2006.loads.pressures import waterline_head
from midship.rules.csr_ot_2006.longitudinals.details import COMPONENTS, MEAN_PARTS, TankerDetails
from midship.rules.csr_ot_2006.longitudinals.end_connections import BULKHEAD, WEB_FRAME
from midship.rules.csr_ot_2006.longitudinals.part import DETAILS_FILE, TankerFatigueResult
from midship.ship.fatigue.tanker import TankerCondition

_WORKED_OUT = 3
_UNITS = ("kN·m", "kN·m", "kN/m²", "kN/m²")


def write(result: TankerFatigueResult) -> Iterator[Content]:
    if details := result.details:
        life = short(result.design.ship.fatigue.tanker.design_life)
        yield paragraph(
            f"{number(len(details))} end connections were assessed by the nominal stress method of CSR-OT Appendix C, "
            f"for {life} years in the North Atlantic: every longitudinal of the shell, deck, inner hull and bulkheads, "
            f"at every web frame and bulkhead. The shortest life is {years(result.life(details.damage.max()))} years. "
            f"{DETAILS_FILE} lists them all. Those of girders and stringers need no assessment."
        )
        yield heading("Loads amidships"), _loads(result)
        yield heading("Lives"), (figure(plot.drawing, plot.title) for plot in plots(result)), _worst(result, details)
        yield heading("From load to damage")
        rows = details.worst([spot.longitudinal.location for spot in details.spots])
        for row in sorted(rows, key=lambda row: -details.damage[row])[:_WORKED_OUT]:
            yield _chain(result, details, row)
    yield from (note(omission.reason) for omission in result.not_run)
    if result.filling_limits:
        yield heading("Filling limits for high-density cargo"), _filling_limits(result)


def plots(result: TankerFatigueResult) -> list[Plot]:
    if not (details := result.details):
        return []
    return [_section(result, details), _along_the_ship(details)]


def _section(result: TankerFatigueResult, details: TankerDetails) -> Plot:
    """Web frames to port and bulkheads to starboard, where the two sides are alike."""
    ship = result.design.ship
    alike = ship.symmetrical
    rows = details.worst([(spot.longitudinal.name, alike and spot.support) for spot in details.spots])
    mirrored = np.array([alike and spot.support == BULKHEAD for spot in details.spots[rows]])
    points = details.points[rows, 1:] * np.where(mirrored[:, None], (-1, 1), 1)
    lives = np.array([result.life(damage) for damage in details.damage[rows].tolist()])
    shortest = int(lives.argmin())
    label = f"{details.spots[rows[shortest]].longitudinal.strake}: {years(lives[shortest])} years"
    title = "Shortest life of each longitudinal"
    if alike:
        title += ": at web frames to port, at bulkheads to starboard"
    return section_lives(
        title, result.design.sections, points, lives, {shortest: label}, ship.fatigue.tanker.design_life
    )


def _along_the_ship(details: TankerDetails) -> Plot:
    locations = np.array([spot.longitudinal.location for spot in details.spots])
    rows = details.worst(list(zip(locations.tolist(), details.x.round(3).tolist(), strict=True)))
    rows = rows[details.x[rows].argsort()]
    own = {name: rows[locations[rows] == name] for name in dict.fromkeys(locations.tolist())}
    series = [Series(name, details.x[own_rows], details.damage[own_rows]) for name, own_rows in own.items()]
    series.append(Series("limit", details.x[rows[[0, -1]]], (1, 1), "#5b6670", dashed=True))
    title = "Greatest damage along the cargo tanks"
    damage = Axis("Damage", limits=(0, 1.1 * max(1, details.damage.max())))
    return line_chart(title, series, Axis("x (m)"), damage, svg.FULL)


def _loads(result: TankerFatigueResult) -> Markup:
    ship = result.design.ship
    middle, keys = ship.particulars.length / 2, ship.fatigue.tanker

    def column(ship_motions: ShipMotions, given: TankerCondition) -> tuple[str, ...]:
        moments = given.loading_condition or ("as given" if given.still_water_moments else "the worse permissible one")
        return (
            *(
                number(length, 2)
                for length in (ship_motions.draught, ship_motions.metacentric_height, ship_motions.roll_radius)
            ),
            f"{number(ship_motions.roll_period, 1)}; {number(math.degrees(ship_motions.roll_angle), 1)}",
            f"{number(ship_motions.pitch_period, 1)}; {number(math.degrees(ship_motions.pitch_angle), 1)}",
            *(
                number(float(moment))
                for moment in (ship_motions.vertical_moment(middle), ship_motions.horizontal_moment(middle))
            ),
            number(10 * float(waterline_head(ship_motions, middle)), 1),
            moments,
        )

    names = (
        *("Draught (m)", "GM (m)", "Roll radius of gyration (m)"),
        *("Roll period (s); angle at 10⁻⁸ (°)", "Pitch period (s); angle at 10⁻⁸ (°)"),
        *("Vertical wave moment, amplitude at 10⁻⁴ (kN·m)", "Horizontal wave moment (kN·m)"),
        *("Wave pressure at the waterline, P_WL (kN/m²)", "Still-water moment for the mean stress"),
    )
    columns = map(column, result.conditions, (keys.full_load, keys.ballast))
    return table(("", *(f">{condition.capitalize()}" for condition in CONDITIONS)), zip(names, *columns, strict=True))


def _worst(result: TankerFatigueResult, details: TankerDetails) -> Markup:
    def line(row: int) -> tuple[Content, ...]:
        spot, damage = details.spots[row], float(details.damage[row])
        return (
            spot.longitudinal.strake,
            f"{spot.connection.name} (ID\u00a0{spot.connection.sketch})",
            f"{spot.sn_class} at {spot.letter}",
            ", ".join(number(coordinate, 1) for coordinate in details.points[row]),
            *(number(stress_range) for stress_range in details.stress_range[row]),
            rated(damage),
            years(result.life(damage)),
        )

    rows = details.worst([(spot.longitudinal.strake, spot.support) for spot in details.spots])
    lines: list[Sequence[Content]] = []
    for support in (WEB_FRAME, BULKHEAD):
        lines += [[f"At {support}s"], *(line(row) for row in rows if details.spots[row].support == support)]
    ranges = (">S, full load (MPa)", ">S, ballast")
    return table(
        ("Worst of each strake", "Connection", "Class", "x, y, z (m)", *ranges, ">Damage", ">Life (years)"), lines
    )


def _chain(result: TankerFatigueResult, details: TankerDetails, row: int) -> Iterator[Content]:
    spot, damage = details.spots[row], float(details.damage[row])
    member = spot.longitudinal
    yield paragraph(
        tag("b", member.name),
        f", at the {spot.support} at x = {short(details.x[row])} m in hold {details.hold[row]}. Net50 {member.profile} "
        f"at {short(member.spacing, 0)} mm, span {short(spot.span)} m, Z {number(spot.modulus)} cm³, "
        f"K_n {short(spot.unsymmetry)}, r_p {short(spot.moment_factor)}; class {spot.sn_class} at {spot.letter}.",
    )

    def figures(name: str, values: Floats | Sequence[float], decimals: int = 1) -> list[str]:
        return [name, *(number(value, decimals) for value in values)]

    lines: list[Sequence[Content]] = [
        figures("K_d", spot.deflection, 2),
        ["Load amplitude → stress range × factor (MPa)"],
    ]
    for index, (name, unit) in enumerate(zip(COMPONENTS, _UNITS, strict=True)):
        parts = zip(
            *(array[row, :, index] for array in (details.loads, details.ranges, details.combination)), strict=True
        )
        cells = (
            f"{number(load, int(load < 1000))} {unit} → {number(stress, 1)} × {number(factor, 2)}" if load else NOTHING
            for load, stress, factor in parts
        )
        if details.loads[row, :, index].any():
            lines.append([name.capitalize(), *cells])
    lines += [
        figures(f"Combined range S, with f_SN {ENVIRONMENT_FACTOR}", details.stress_range[row]),
        ["Mean stress (MPa)"],
    ]
    lines += [
        figures(name.capitalize(), mean)
        for name, mean in zip(MEAN_PARTS, details.means[row].T, strict=True)
        if mean.any()
    ]
    thickness = short(details.thickness_factor[row], 3)
    lines += [
        ["Damage"],
        figures(
            f"S_R (MPa), after the mean stress and a thickness factor of {thickness}", details.corrected_range[row]
        ),
        figures("Weibull shape ξ", details.shape[row], 3),
        [
            tag("b", f"Damage {significant(damage, 3)} in all; life {years(result.life(damage))} years"),
            *(significant(condition_damage, 3) for condition_damage in details.damages[row]),
        ],
    ]
    yield table(("", *(f">{condition.capitalize()}" for condition in CONDITIONS)), lines)


def _filling_limits(result: TankerFatigueResult) -> Iterator[Markup]:
    yield paragraph(
        "The filling height is at most the tank's height × the approved density / the cargo's density (IACS common "
        "interpretation CI-T 2). Heights are from the tank's lowest point and rounded down. The loading manual must "
        "state these limits."
    )
    yield table(
        ("Tank", ">Cargo (t/m³)", ">Approved (t/m³)", ">Tank height (m)", ">Filling height (m)", ">Of the height (%)"),
        (
            (
                limit.tank,
                *(number(density, 3) for density in (limit.density, limit.approved_density)),
                number(limit.tank_height, 2),
                number(math.floor(100 * limit.height + 1e-6) / 100, 2),
                number(math.floor(1000 * limit.height / limit.tank_height + 1e-6) / 10, 1),
            )
            for limit in result.filling_limits
        ),
    )
