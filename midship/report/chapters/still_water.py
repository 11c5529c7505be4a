"""The still-water loads: hull, lightship, loading conditions and their curves."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from midship.hydrostatics import Condition, StillWater
from midship.report.figures.charts import Plot
from midship.report.figures.still_water_curves import body_plan, girder_curves, grouped, weight_and_buoyancy
from midship.report.markup import Content, bullets, figure, grid, heading, note, paragraph, table, tag
from midship.report.wording import NOTHING, number

_EXTREMES = (">Hogging (MN·m)", ">Sagging (MN·m)", ">Shear (MN)")
_MOST_WEIGHT_CURVES = 7


def write(still_water: StillWater) -> Iterator[Content]:
    yield table(("Of", "Source"), _sources(still_water))
    if still_water.unconfirmed:
        yield note(f"Checks that use these loads rest on what is assumed here: {', '.join(still_water.unconfirmed)}.")
    if still_water.warnings:
        yield bullets(tag("strong", warning) for warning in still_water.warnings)
    yield heading("Loading conditions")
    headings = ("Condition", "Kind", ">Δ (t)", ">Draught (m)", ">Trim (m)", ">LCG (m)", ">VCG (m)", *_EXTREMES)
    sunk = [
        (condition.name, "does not float", *[NOTHING] * 8)
        for condition in still_water.sunk
        if not condition.flooded_hold
    ]
    yield table(headings, [*map(_row, still_water.intact), *sunk])
    closure = max((condition.closure for condition in (*still_water.intact, *still_water.flooded)), default=0.0)
    yield paragraph(
        "The draught is at the middle of the rule length, and trim is positive by the stern. The curves start from "
        f"zero aft, and what is left of them at the fore end is at most {100 * closure:.3f} % of their peak."
    )
    if rows := list(_flooded_rows(still_water)):
        yield heading("Flooded, to the final waterline")
        yield table(("Hold", ">Most water (t)", ">Deepest end (m)", *_EXTREMES, ">Conditions that sink"), rows)
        yield paragraph("Each figure is the greatest over the seagoing conditions that stay afloat.")
    drawn = [figure(plot.drawing, f"{plot.title}.") for plot in plots(still_water)]
    wide = 2 if still_water.intact else 0
    yield drawn[:wide]
    yield grid(2, drawn[wide:])


def plots(still_water: StillWater) -> list[Plot]:
    curves = [girder_curves(still_water, curve) for curve in ("shear", "moment") if still_water.intact]
    shown = grouped(still_water.intact)[:_MOST_WEIGHT_CURVES]
    return [*curves, *(weight_and_buoyancy(still_water, alike[0]) for alike in shown), body_plan(still_water)]


def _sources(loads: StillWater) -> list[tuple[str, str]]:
    light, sources = loads.lightship, loads.sources
    centre = f"x = {number(light.lcg(loads.x), 1)} m, z = {number(light.vcg, 1)} m"
    return [
        ("Hull", sources["hull"]),
        ("Lightship", f"{number(light.total)} t at {centre}. {sources['lightship']}"),
        ("Compartments", sources["compartments"]),
    ]


def _row(condition: Condition) -> tuple[str, ...]:
    lengths = (
        number(condition.draught, 2),
        number(condition.trim, 2),
        number(condition.lcg, 1),
        number(condition.vcg, 1),
    )
    kind = condition.kind + ", in harbour" * (not condition.at_sea)
    return condition.name, kind, number(condition.displacement), *lengths, *_extremes([condition])


def _flooded_rows(loads: StillWater) -> Iterator[tuple[str, ...]]:
    for hold in loads.hold_ends:
        floating_position = [condition for condition in loads.flooded if condition.flooded_hold == hold]
        sunk = sum(condition.flooded_hold == hold for condition in loads.sunk)
        if floating_position:
            water = max(condition.holds[hold].flood_water for condition in floating_position)
            deepest = max(max(condition.draught_aft, condition.draught_fore) for condition in floating_position)
            yield str(hold), number(water), number(deepest, 2), *_extremes(floating_position), str(sunk or NOTHING)
        elif sunk:
            yield str(hold), *[NOTHING] * 5, str(sunk)


def _extremes(conditions: Sequence[Condition]) -> tuple[str, str, str]:
    return (
        number(max(condition.moment.max() for condition in conditions) / 1e3),
        number(max(-condition.moment.min() for condition in conditions) / 1e3),
        number(max(abs(condition.shear).max() for condition in conditions) / 1e3, 1),
    )
