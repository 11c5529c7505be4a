"""The loads for the fatigue of a bulk carrier, and the three-hold models that carry them."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from midship.assessment.fatigue.model_record import FatigueModelRecord
from midship.assessment.fatigue.modelling import CASE_NAMES
from midship.assessment.local_record import DISPLACEMENT_TOLERANCE, STRESS_TOLERANCE
from midship.assessment.self_checks import EQUILIBRIUM_TOLERANCE, WEIGHT_TOLERANCE
from midship.loads.fatigue.conditions import Condition
from midship.loads.fatigue.sources import Bulk
from midship.report.figures.charts import Plot
from midship.report.figures.fatigue_pressures import pressure_sketches
from midship.report.markup import Content, figure, grid, heading, note, paragraph, table
from midship.report.wording import NOTHING, number, percent, short
from midship.rules.fatigue.wave_cases import PAIRS
from midship.section.half import HANDS


def write(records: Sequence[FatigueModelRecord]) -> Iterator[Content]:
    conditions = records[0].conditions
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
        *map(percent, (WEIGHT_TOLERANCE, DISPLACEMENT_TOLERANCE, STRESS_TOLERANCE)),
    )
    yield table(
        ("Middle hold", "Solved as", ">Shells", ">Equilibrium", ">Weights", ">Displacements", ">Stresses"),
        [*map(_model, records), ("Limit", "", "", *limits)],
        "fatigue-models",
    )
    yield note(
        "Weights compares the force of the sea and of each hold and tank with its volume. The last two columns are the "
        "largest differences from an ordinary CalculiX step, as shares of the peak."
    )


def plots(records: Sequence[FatigueModelRecord]) -> list[Plot]:
    """In the last condition that has something in the first model's hold."""
    record = records[0]
    condition = next(candidate for candidate in reversed(record.conditions) if candidate.in_hold(record.hold))
    sketches = pressure_sketches(condition, record.hold, [first for first, _ in PAIRS if first.weather > 0])
    return [Plot(f"{title}, hold {record.hold}", drawing) for title, drawing in sketches]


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
        if any(condition.in_tank(tank.name, hold, hand) for hold in numbers for hand in HANDS)
    ]
    return condition.name, "; ".join(holds) or "empty", ", ".join(tanks) or "empty"


def _moments(record: FatigueModelRecord) -> Iterator[tuple[str, ...]]:
    yield (f"Hold {record.hold}",)
    for condition, moments in zip(record.conditions, record.moments / 1000, strict=True):
        waves = dict(zip(CASE_NAMES, moments - moments[0], strict=True))
        values = moments[0, 0], *(waves[name][0] for name in ("H1", "H2", "P1", "P2")), waves["R1"][1]
        yield condition.name, *map(number, values)


def _model(record: FatigueModelRecord) -> tuple[str, ...]:
    found = record.cross_check
    differences = map(percent, (found.displacement_error, found.stress_error)) if found else (NOTHING, NOTHING)
    solved = "symmetric and antisymmetric halves" if record.by_halves else "full breadth"
    errors = f"{record.equilibrium_error:.0e}", percent(record.weight_error)
    return str(record.hold), solved, number(len(record.mesh.skin)), *errors, *differences
