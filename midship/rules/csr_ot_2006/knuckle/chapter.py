"""Fatigue of a tanker's lower hopper knuckle, with pictures of its models."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from midship.arrays import Bools, Floats
from midship.report.figures import svg
from midship.report.figures.charts import Plot
from midship.report.figures.scales import LEGEND_HEIGHT, Scale, rising
from midship.report.figures.solid_plots import INSIDE, solid
from midship.report.markup import Content, figure, grid, note, paragraph, table
from midship.report.steps import check_table, worked_steps
from midship.report.wording import number, short, years
from midship.results.model_record import ModelRecord, SubModel
from midship.rules.csr_ot_2006.knuckle.cargo_tanks import CargoTankCases
from midship.rules.csr_ot_2006.knuckle.formulae import GRINDING_FROM, LOAD_CASES, MODEL_FACTOR
from midship.rules.csr_ot_2006.knuckle.part import KnuckleResult
from midship.ship.fatigue.knuckle import KnuckleAlternative
from midship.structure.mesh import MM, HoldMesh
from midship.structure.parts import Vector

_DRAWN_SHARE = 0.04  # of the ship's depth, at most, for the greatest displacement
_CLOSE = 1.2  # m round the knuckle
_FROM_HOPPER_TANK = (-1.0, 0.45, 0.3)


_SCANTLINGS = {"net75": "net75, with net50 within 500 mm of the hot spots", "net50": "net50 throughout"}


def tanks_deflected(tanks: ModelRecord[CargoTankCases]) -> Plot:
    """The port half of the middle tank under the sea pressure of both sides."""
    mesh, (_, aft, fore, _) = tanks.mesh, tanks.specifics.layout.bulkheads
    x, moved = mesh.centres[: len(mesh.shell_property), 0], tanks.specifics.displacements[:2].sum(axis=0).astype(float)
    shown = (x > aft + 1e-3) & (x < fore + 1e-3) & mesh.is_plating
    on_bulkhead = np.abs(mesh.nodes[:, 0] - fore) < 1e-3
    moved -= np.median(moved[on_bulkhead], axis=0)
    sizes = np.linalg.norm(moved, axis=1)[mesh.model.shells].mean(axis=1)
    peak = float(sizes[shown].max())
    factor = svg.round_step(_DRAWN_SHARE * MM * tanks.specifics.layout.ship.particulars.depth / peak, 1)
    title = f"The middle tank under L1 and L2: displacement from its fore bulkhead in mm, drawn × {number(factor)}"
    return _picture(title, mesh, mesh.nodes + factor * moved / MM, shown, sizes, rising(peak), (-1.0, -0.75, 0.3))


def tanks_mesh(tanks: ModelRecord[CargoTankCases]) -> Plot:
    mesh = tanks.mesh
    shown, thickness = mesh.is_plating, mesh.model.thickness
    title = "The port half of the cargo tank model, without its stiffeners: net thickness in mm"
    return _picture(title, mesh, mesh.nodes, shown, thickness, rising(float(thickness[shown].max())), INSIDE)


def knuckle_whole(record: ModelRecord[SubModel]) -> Plot:
    """Cut open at the web, so that it is seen."""
    mesh = record.mesh
    shown = mesh.centres[: len(mesh.shell_property), 0] > record.specifics.place[0] - 1e-3
    title = f"The fore half of the local model, {record.name}: net thickness in mm"
    thickness = mesh.model.thickness
    return _picture(title, mesh, mesh.nodes, shown, thickness, rising(float(thickness.max())), _FROM_HOPPER_TANK)


def knuckle_close(record: ModelRecord[SubModel], centre: Floats, peak: float) -> Plot:
    mesh = record.mesh
    offsets = mesh.corners - centre
    shown = (np.abs(offsets) < _CLOSE).all(axis=(1, 2)) & (offsets[..., 0] > -1e-3).all(axis=1)
    title = f"{record.name[0].upper()}{record.name[1:]}, in elements of {short(record.specifics.element_size)} mm: "
    title += "greatest surface stress range under L1 in MPa"
    return _picture(title, mesh, mesh.nodes, shown, record.specifics.stress, rising(peak), (-1.0, -0.45, 0.55))


def _picture(
    title: str, mesh: HoldMesh, nodes: Floats, shown: Bools, values: Floats, scale: Scale, eye: Vector
) -> Plot:
    picture, height = solid(mesh, nodes, shown, scale.bands(values), scale.colours, (svg.HALF, 640), eye)
    legend = scale.legend(40, height, svg.HALF - 80)
    return Plot(title, svg.drawing(svg.HALF, height + LEGEND_HEIGHT, title, picture, legend))


def plots(result: KnuckleResult) -> list[Plot]:
    if not (tanks := result.tanks):
        return []
    records = [detail.record for detail in result.details]
    peak = max(float(record.specifics.stress.max()) for record in records)
    close = [knuckle_close(record, np.array(result.point), peak) for record in records]
    return [tanks_mesh(tanks), tanks_deflected(tanks), knuckle_whole(records[0]), *close]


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
            for (case, _, load), moments, stress in zip(LOAD_CASES, tanks.specifics.moments, stresses, strict=True)
        )
        names = (f">{detail.given.name} (MPa)" for detail in result.details)
        yield table(("Load case, at full range", ">M_V (kN·m)", ">M_H (kN·m)", *names), rows, "knuckle-cases")
        yield note("Stresses are those of each detail's worst hot spot, after that of M_V and M_H is taken off.")
        yield worked_steps(result.checks[0])
    yield from (note(omission.reason) for omission in result.not_run)


def _models(result: KnuckleResult, tanks: ModelRecord[CargoTankCases]) -> str:
    scantlings = result.design.ship.fatigue.knuckle.scantlings
    hold = tanks.specifics.layout.middle
    vertical, horizontal = (number(ratio, 3) for ratio in tanks.specifics.beam_ratios)
    return (
        f"The port knuckle is assessed by CSR-OT App. B 4 and App. C 2 in hold {hold}, at the web frame "
        f"{short(result.point[0])} m from the aft end, where the inner bottom is most stressed. The cargo tank model "
        f"is three such tanks long and has {number(len(tanks.mesh.shell_property))} shells. Its loads balance to "
        f"{tanks.specifics.equilibrium_error:.0e}, and its stress in vertical and horizontal bending is {vertical} and "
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
    words += ["scarfing bracket"] if given.scarfing_bracket else []
    words += [f"bracket {given.bracket:g} mm"] if given.bracket else []
    return ", ".join(words)
