"""The loads for the fatigue of a bulk carrier, and the three-hold models that carry them."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np

from midship.analysis.self_checks import EQUILIBRIUM_TOLERANCE, RIGID_JOINT_TOLERANCES, WEIGHT_TOLERANCE
from midship.arrays import Floats
from midship.report.figures import svg
from midship.report.figures.charts import COLOURS, Plot
from midship.report.markup import Content, figure, grid, heading, note, paragraph, table
from midship.report.wording import NOTHING, number, percent, short
from midship.results.model_record import ModelRecord
from midship.rules.csr_bc_2006.loads.conditions import Condition
from midship.rules.csr_bc_2006.loads.model import CASE_NAMES, ThreeHolds
from midship.rules.csr_bc_2006.loads.motions import PAIRS, WaveCase
from midship.rules.csr_bc_2006.loads.sources import Bulk, Source
from midship.rules.csr_bc_2006.loads.spaces import sides
from midship.section.half import HOLD, OUTSIDE, SHIP_SIDES

_FULL_SCALE = 0.2  # of the breadth, for the largest pressure of all the sketches
_STEPS = np.linspace(0, 1, 3)[:, None]


def pressure_sketches(condition: Condition, hold: int, cases: list[WaveCase]) -> list[Plot]:
    """Sketches of what each case adds to the still-water pressure of the sea and the hold's contents at mid-hold."""
    pieces = [list(_pieces(condition, hold, case)) for case in cases]
    largest = max(float(np.abs(pressure).max()) for case_pieces in pieces for _, _, pressure, _ in case_pieces)
    return [_sketch(condition, case, case_pieces, largest) for case, case_pieces in zip(cases, pieces, strict=True)]


def _pieces(condition: Condition, hold: int, case: WaveCase) -> Iterator[tuple[Floats, Floats, Floats, int]]:
    """Points (y, z) along each loaded segment, its normal into the space, the pressures, and which space it is."""
    ship = condition.design.ship
    x = ship.mid_hold(hold)
    sources: dict[int, Source | None] = {OUTSIDE: condition.sea, HOLD: condition.in_hold(hold)}
    for half, mirror in zip(sides(condition.design), ((1, 1), (-1, 1)), strict=True):
        for segment in half.segments:
            start, end = half.nodes[[segment.start, segment.end]] * mirror
            points = start + _STEPS * (end - start)
            for cell, way in zip(half.sides(segment), (1, -1), strict=True):
                if source := sources.get(cell):
                    normal = way * half.left_normal(segment) * mirror
                    at = np.column_stack([np.full(len(points), x), points]), np.array([0, *normal])
                    yield points, normal, source.pressure(case, *at) - source.pressure(None, *at), cell


def _sketch(
    condition: Condition, case: WaveCase, pieces: list[tuple[Floats, Floats, Floats, int]], most: float
) -> Plot:
    main = condition.design.ship.particulars
    margin = _FULL_SCALE * main.breadth
    scale = (svg.HALF - 20) / (main.breadth + 2 * margin)
    height = scale * (1.1 * main.depth + margin) + 50
    # Seen from aft, so port is on the left.
    frame = svg.Frame(svg.HALF / 2, height - 40, (-scale, scale), (0, -margin))
    waterline = [(way * (main.breadth / 2 + margin), condition.draught) for way in (1, -1)]
    content: list[Content] = [svg.line(frame(waterline), COLOURS[0], 1, stroke_dasharray="9 6")]
    for points, normal, pressure, _ in pieces:
        outline = np.vstack([points, (points + np.abs(pressure)[:, None] * normal * margin / most)[::-1]])
        content.append(svg.area(frame(outline), COLOURS[1 if pressure.mean() > 0 else 0], fill_opacity=0.45))
    for half, mirror in zip(condition.design.sections, ((1, 1), (-1, 1)), strict=True):
        content += [svg.line(frame(half.nodes[[segment.start, segment.end]] * mirror)) for segment in half.segments]
    peaks = []
    for name, space in (("sea", OUTSIDE), ("hold", HOLD)):
        if found := [pressure for _, _, pressure, cell in pieces if cell == space]:
            peaks.append(f"{name} {number(float(np.min(found)))} to {number(float(np.max(found)))}")
    content.append(svg.text((svg.HALF / 2, height - 10), f"{', '.join(peaks)} kN/m²", "middle", class_="small"))
    title = f"{case.name}, {condition.name}"
    return Plot(title, svg.drawing(svg.HALF, height, title, content))


def write(records: Sequence[ModelRecord[ThreeHolds]]) -> Iterator[Content]:
    conditions = records[0].specifics.conditions
    yield paragraph(
        "Loads are those of CSR-BC Ch 4 at a probability of 10⁻⁴. Each loading condition is run in still water and in "
        "head (H), following (F) and beam seas (R with the most roll, P with the most pressure), the beam seas from "
        "either side. Case 2 of a pair reverses case 1."
    )
    yield table(
        ("Condition", ">Draught, m", ">GM, m", ">k_r, m", ">Roll, °", ">Period, s", ">Pitch, °", ">Period, s", ">a₀"),
        map(_motions, conditions),
        "fatigue-motions",
    )
    yield table(("Condition", "Holds", "Tanks"), map(_contents, conditions), "fatigue-contents")
    yield heading("Hull girder moments at mid-hold, in MN·m")
    yield table(
        ("Condition", ">Still water", ">H1, F1", ">H2, F2", ">P1", ">P2", ">R1, horizontal"),
        (row for record in records for row in _moments(record)),
        "fatigue-moments",
    )
    yield note("Wave moments are added to that in still water. Hogging, and starboard in tension, are positive.")
    yield heading("Pressures")
    yield paragraph(
        "What each case adds to the still-water pressure of the sea and in the hold, seen from aft with the weather to "
        "port. Red is more pressure and blue less. Tanks are loaded too, and not drawn."
    )
    yield grid(2, (figure(plot.drawing, plot.title) for plot in plots(records)))
    yield heading("Three-hold models")
    yield paragraph(
        "Each has three holds and four bulkheads, with half of every corrosion addition taken off. Its ends are rigid "
        "planes on simple supports, turned until the moments at mid-hold are those above and there is no shear "
        "(Ch 7 Sec 2 [2.3.1] and [2.5.6]). If a figure below passes its limit, there is no verdict."
    )
    limits = (
        f"{EQUILIBRIUM_TOLERANCE:.0e}",
        *map(percent, (WEIGHT_TOLERANCE, *RIGID_JOINT_TOLERANCES)),
    )
    yield table(
        ("Middle hold", "Solved as", ">Shells", ">Equilibrium", ">Weights", ">Displacements", ">Stresses"),
        [*map(_model, records), ("Limit", "", "", *limits)],
        "fatigue-models",
    )
    yield note(
        "Weights compares the force of the sea and of each hold and tank with its volume. The last two columns are the "
        "largest differences from a CalculiX static run, as shares of the peak."
    )


def plots(records: Sequence[ModelRecord[ThreeHolds]]) -> list[Plot]:
    """The plots of the last condition that has something in the first model's hold."""
    record = records[0]
    condition = next(
        candidate for candidate in reversed(record.specifics.conditions) if candidate.in_hold(record.specifics.hold)
    )
    sketches = pressure_sketches(condition, record.specifics.hold, [first for first, _ in PAIRS if first.weather > 0])
    return [Plot(f"{title}, hold {record.specifics.hold}", drawing) for title, drawing in sketches]


def _motions(condition: Condition) -> tuple[str, ...]:
    given, motions = condition.given, condition.motions
    lengths = (number(length, 2) for length in (given.draught, given.gm, given.roll_radius))
    turns = (number(motion, 1) for motion in (motions.roll, motions.roll_period, motions.pitch, motions.pitch_period))
    return condition.name, *lengths, *turns, number(motions.a0, 3)


def _contents(condition: Condition) -> tuple[str, ...]:
    ship, holds = condition.design.ship, []
    numbers = sorted(hold.number for hold in ship.holds)
    for hold in numbers:
        if found := condition.in_hold(hold):
            what = f"{number(found.mass)} t at {short(found.density)} t/m³" if isinstance(found, Bulk) else "ballast"
            holds.append(f"{hold}: {what}")
    tanks = [
        f"{tank.name} {'half full' if tank.kind == 'fuel' else 'full'}"
        for tank in ship.tanks
        if any(condition.in_tank(tank.name, hold, ship_side) for hold in numbers for ship_side in SHIP_SIDES)
    ]
    return condition.name, "; ".join(holds) or "empty", ", ".join(tanks) or "empty"


def _moments(record: ModelRecord[ThreeHolds]) -> Iterator[tuple[str, ...]]:
    yield (f"Hold {record.specifics.hold}",)
    for condition, moments in zip(record.specifics.conditions, record.specifics.moments / 1000, strict=True):
        waves = dict(zip(CASE_NAMES, moments - moments[0], strict=True))
        values = moments[0, 0], *(waves[name][0] for name in ("H1", "H2", "P1", "P2")), waves["R1"][1]
        yield condition.name, *map(number, values)


def _model(record: ModelRecord[ThreeHolds]) -> tuple[str, ...]:
    found = record.cross_check
    differences = map(percent, (found.displacement_error, found.stress_error)) if found else (NOTHING, NOTHING)
    solved = "symmetric and antisymmetric halves" if record.specifics.symmetry_split else "full breadth"
    errors = f"{record.specifics.equilibrium_error:.0e}", percent(record.specifics.weight_error)
    return str(record.specifics.hold), solved, number(len(record.mesh.shell_property)), *errors, *differences
