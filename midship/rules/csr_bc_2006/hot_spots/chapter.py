"""Fatigue of the primary members' hot spots."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from midship.report.figures.charts import Plot
from midship.report.figures.local_models import close_up, in_place
from midship.report.figures.scales import rising
from midship.report.markup import Content, bullets, figure, grid, heading, note, paragraph, table, tag
from midship.report.steps import worked_steps
from midship.report.wording import NOTHING, flag, number, place, rated, short, significant, years
from midship.rules.csr_bc_2006.damage.chapter import chain_table
from midship.rules.csr_bc_2006.hot_spots.part import HotSpot, HotSpotResult

_METHODS = ("direct", "superimposition", "simplified")
_HOW = (
    "Each model is cut from the three-hold model on net scantlings, at the place where that shows the most damage for "
    "each way in which the detail is built, up to most_places ways. "
    "Elements are t × t for a quarter of a frame space from the hot spot. Seas "
    "come from both sides, so in a symmetrical ship a place to port stands for its mirror image to starboard.",
    "Both faces of each welded plate are read at 0.5 t and 1.5 t from the weld and extrapolated to it. The principal "
    "range within 45° of the weld's normal is multiplied by λ (CSR-BC Ch 7 Sec 4 [3.2]); a bracket's toe has no λ. The "
    "worst toe governs. Where the finer mesh carries less load than its parent, its stresses are raised to match.",
    "The direct method has hull girder bending in the model. Superimposition adds the beam's stress without any "
    "concentration, so it is the lower wherever a weld lies across that stress.",
    "Frames' face plates are sniped, and longitudinals are joined to the webs over their depth. "
    "Shedder plates, gussets, scallops and the butts round an insert are not modelled.",
)


def write(result: HotSpotResult) -> Iterator[Content]:
    if not result.spots:
        yield paragraph("No hot spot was assessed."), bullets(omission.reason for omission in result.not_run)
        return
    overview, *close_ups = plots(result)
    yield bullets(_HOW), figure(overview.drawing, overview.title)
    headings = (">No.", ">Hold", "Detail and plate", "x, y, z (m)", *(f">{method.capitalize()}" for method in _METHODS))
    yield table(
        (*headings, ">Life (years)", ">Util."), (_row(*numbered) for numbered in enumerate(result.spots, start=1))
    )
    yield note(
        "Each method has the damage of its worst toe, and in brackets the range in MPa. The one in bold is checked."
    )
    if fitted := list(_fittings(result)):
        yield paragraph("The results hold only if these are built at every such detail of the hold:"), bullets(fitted)
    if close_ups:
        yield heading("Range of surface von Mises stress (MPa) in the most damaging condition")
        yield grid(3, (figure(plot.drawing, plot.title) for plot in close_ups))
    for spot in _worst_of_each_detail(result):
        yield heading(f"{spot.detail.capitalize()}, hold {spot.hold}")
        yield chain_table(spot.chains[spot.method], spot.rows[spot.method])
        if spot.knuckle and spot.method != "simplified":
            factors = ", ".join(f"K{index} {short(factor)}" for index, factor in enumerate(spot.knuckle.factors))
            yield note(
                f"The simplified method has K_gl = {short(spot.knuckle.factor)} ({factors}) on the inner bottom's "
                "membrane stress well inboard of the knuckle. It knows nothing of this ship's webs, of the stress in "
                "the hopper plating, or of plate bending under local pressure, which the local model has."
            )
    yield heading("The governing check"), worked_steps(result.checks[0])


def _row(index: int, spot: HotSpot) -> list[Content]:
    cells = (
        tag(
            "b" if method == spot.method else "span",
            f"{significant(spot.damage(method), 2)} ({number(spot.stress_range(method))})",
        )
        if method in spot.chains
        else NOTHING
        for method in _METHODS
    )
    check = spot.check
    return [
        str(index),
        str(spot.hold),
        check.member,
        place(check),
        *cells,
        years(spot.life),
        (rated(check.utilisation), flag(check)),
    ]


def _worst_of_each_detail(result: HotSpotResult) -> list[HotSpot]:
    worst = {spot.detail: spot for spot in sorted(result.spots, key=lambda spot: spot.check.value)}
    return [spot for spot in result.spots if worst[spot.detail] is spot]


def _fittings(result: HotSpotResult) -> Iterator[str]:
    keys = result.design.ship.fatigue.hot_spots
    for hold, name in dict.fromkeys((spot.hold, spot.detail) for spot in result.spots):
        given = keys.of_detail(name, hold)
        soft = any(spot.soft_toe for spot in result.spots if (spot.hold, spot.detail) == (hold, name))
        items = [
            *([f"welded plates of at least {short(given.insert)} mm"] if given.insert else []),
            *([f"webs and brackets of at least {short(given.web_insert)} mm"] if given.web_insert else []),
            *(["soft toes that run on to the slope's next longitudinal"] if soft else []),
            *(["deep penetration welds with ground toes"] if keys.is_ground(name, hold) else []),
        ]
        if items:
            yield f"Hold {hold}, {name}: {', '.join(items)}."


def plots(result: HotSpotResult) -> list[Plot]:
    if not result.spots:
        return []
    places, damages = (
        np.array([hot_spot.check.location_m for hot_spot in result.spots]),
        [hot_spot.check.value for hot_spot in result.spots],
    )
    records = [hot_spot.record for hot_spot in result.spots if hot_spot.record]
    found = [
        in_place("The hot spots and their models in place, coloured by damage", result.design, places, damages, records)
    ]
    for spot in _worst_of_each_detail(result):
        if record := spot.record:
            title = f"{result.spots.index(spot) + 1}: {record.name}"
            peak = record.specifics.stress[~np.isnan(record.specifics.utilisation)].max()
            found.append(
                close_up(
                    title, record, record.specifics.stress, rising(peak), 16 * record.specifics.element_size / 1000
                )
            )
    return found
