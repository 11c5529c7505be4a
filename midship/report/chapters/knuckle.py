"""Fatigue of a tanker's lower hopper knuckle."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from midship.assessment.fatigue.cargo_tank_record import CargoTankRecord
from midship.assessment.fatigue.knuckle import KnuckleResult
from midship.report.figures import knuckle as figures
from midship.report.figures.charts import Plot
from midship.report.markup import Content, figure, grid, note, paragraph, table
from midship.report.steps import check_table, worked_steps
from midship.report.wording import number, short, years
from midship.rules.tanker.knuckle import GRINDING_FROM, LOAD_CASES, MODEL_FACTOR
from midship.ship.fatigue.knuckle import KnuckleAlternative

_SCANTLINGS = {"net75": "net75, with net50 within 500 mm of the hot spots", "net50": "net50 throughout"}


def plots(result: KnuckleResult) -> list[Plot]:
    if not (tanks := result.tanks):
        return []
    records = [detail.record for detail in result.details]
    peak = max(float(record.stress.max()) for record in records)
    close = [figures.knuckle_close(record, np.array(result.point), peak) for record in records]
    return [figures.tanks_mesh(tanks), figures.tanks_deflected(tanks), figures.knuckle_whole(records[0]), *close]


def write(result: KnuckleResult) -> Iterator[Content]:
    if tanks := result.tanks:
        yield paragraph(_models(result, tanks))
        yield check_table(result.checks, "knuckle-checks")
        headings = ("Hot spot", ">Read at (mm)", ">S, full load", ">S, ballast", ">Life as welded", ">Life (years)")
        yield table(headings, _spot_rows(result), "knuckle-hot-spots")
        yield note(
            "Ranges are in MPa. Grinding doubles the life of the weld between hopper and inner bottom, and only if it "
            f"lasts {GRINDING_FROM:g} years as welded."
        )
        yield grid(2, (figure(plot.drawing, plot.title) for plot in plots(result)))
        stresses = np.array([detail.worst.components for detail in result.details]).T
        rows = (
            (f"{case}: {load}", *map(number, moments), *(number(component, 1) for component in stress))
            for (case, _, load), moments, stress in zip(LOAD_CASES, tanks.moments, stresses, strict=True)
        )
        names = (f">{detail.given.name} (MPa)" for detail in result.details)
        yield table(("Load case, at full range", ">M_V (kN·m)", ">M_H (kN·m)", *names), rows, "knuckle-cases")
        yield note("Stresses are those of each detail's worst hot spot, after that of M_V and M_H is taken off.")
        yield worked_steps(result.checks[0])
    yield from (note(omission.reason) for omission in result.not_run)


def _models(result: KnuckleResult, tanks: CargoTankRecord) -> str:
    scantlings = result.design.ship.fatigue.knuckle.scantlings
    vertical, horizontal = (number(ratio, 3) for ratio in tanks.beam_ratios)
    return (
        f"The port knuckle is assessed by CSR-OT App. B 4 and App. C 2 in hold {tanks.layout.middle}, at the web frame "
        f"{short(result.point[0])} m from the aft end, where the inner bottom is most stressed. The cargo tank model "
        f"is three such tanks long and has {number(len(tanks.mesh.skin))} shells. Its loads balance to "
        f"{tanks.equilibrium_error:.0e}, and its stress in vertical and horizontal bending is {vertical} and "
        f"{horizontal} times that of beam theory. It drives a t × t model of each detail. Scantlings are "
        f"{_SCANTLINGS[scantlings]}, so f_model is {MODEL_FACTOR[scantlings]:g}."
    )


def _spot_rows(result: KnuckleResult) -> Iterator[tuple[str, ...]]:
    for detail in result.details:
        yield (f"{detail.given.name}: {_described(detail.given)}",)
        for spot in detail.spots:
            ranges = (number(stress_range, 1) for stress_range in spot.ranges)
            lives = (years(result.life(damage)) for damage in (spot.as_welded, spot.damage))
            yield spot.name, number(spot.distance, 1), *ranges, *lives


def _described(given: KnuckleAlternative) -> str:
    words = [
        f"bent to {given.bend_radius:g} mm" if given.bend_radius else "welded and ground" if given.ground else "welded"
    ]
    words += [f"{insert.plate} {insert.thickness:g} mm" for insert in given.inserts]
    words += ["scarfing bracket"] * bool(given.scarfing_bracket)
    words += [f"bracket {given.bracket:g} mm"] if given.bracket else []
    return ", ".join(words)
