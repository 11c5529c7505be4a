"""The load cases of each model: sketches, the loads against their weights, and the hull girder moments."""

from __future__ import annotations

import math
from collections.abc import Iterator

import numpy as np

from midship.analysis.self_checks import WEIGHT_TOLERANCE
from midship.report.figures import svg
from midship.report.markup import Content, Markup, figure, grid, heading, note, paragraph, table, tag
from midship.report.wording import NOTHING, number, short
from midship.rules.iacs_ur.pressures import sea_pressure
from midship.rules.lr_sda_2004.holds.cases import LoadCase
from midship.rules.lr_sda_2004.holds.chapters import case_sketch
from midship.rules.lr_sda_2004.holds.contents import CargoFill, Fill, TankFill
from midship.rules.lr_sda_2004.holds.model import CaseResult, HoldModel, ModelResult
from midship.rules.lr_sda_2004.holds.part import HoldsResult
from midship.rules.lr_sda_2004.holds.pressures import Resultant
from midship.section.half import OUTSIDE

_SHARES = np.linspace(0.05, 0.95, 10)


_SLOTS = ("aft", "middle", "fore")
_KEY = (
    ("heaped cargo", case_sketch.ORE),
    ("level cargo", case_sketch.LIGHT_CARGO),
    ("ballast", svg.BALLAST),
    ("fuel", svg.FUEL),
    ("sea: still water dashed, crest or trough rippled", svg.SEA),
)


def buoyancy(model: HoldModel, case: LoadCase) -> float:
    """The buoyancy of the model in kN, less any green water on the deck and cross decks."""
    total = 0.0
    for layout in model.layouts:
        section, rule_length = layout.section, layout.ship.particulars.length
        start, end = section.lines.transpose(1, 2, 0)
        left, right = (np.array([section.sides(segment) for segment in section.segments]) == OUTSIDE).T
        heights = start[1] + np.outer(_SHARES, end[1] - start[1])
        pressure = sea_pressure(heights, case.draught, case.wave, rule_length).mean(axis=0)
        total += layout.length * (pressure * (end[0] - start[0])) @ (right.astype(float) - left)

        hatches = np.ptp(np.clip([span.hatch for span in layout.spans], 0, layout.length), axis=1).sum()
        on_deck = sea_pressure(section.hatch_side[1:], case.draught, case.wave, rule_length)[0]
        total -= on_deck * section.hatch_side[0] * (layout.length - hatches)
    return float(total)


def write(holds: HoldsResult) -> Iterator[Content]:
    yield paragraph(
        "Each sketch shows the model in profile with the bow to the right, and the port half of the middle hold. "
        "Masses are those of whole holds. Below it are the shear force and bending moment of the local loads, for the "
        "whole breadth and to one scale for each model; the uniform moment Mt is added to them."
    )
    yield paragraph(
        f"The pressures of each hold and tank must add up to the weight of its contents within "
        f"{short(100 * WEIGHT_TOLERANCE)} %, or there is no verdict. The weight comes from the mass, and the pressure "
        "is integrated over the mesh. Two kinds of load rightly press more than they weigh. ",
        tag("b", "Full hold:"),
        " the head is measured from the cargo’s surface over the whole breadth, and nothing presses up on the topside "
        "slope, upper stool or cross deck (SDA 7.5 and 7.6). ",
        tag("b", "Roll head:"),
        " Bal.4 raises the head in the ballast hold, and the part of it under the hatch cover, which is not "
        "modelled, is not balanced.",
    )
    yield tag("p", ([tag("i", style=f"background:{colour}"), name] for name, colour in _KEY), class_="key")
    for result in holds.models:
        name = result.model.name
        sketcher = case_sketch.CaseSketcher(result.model, result.cases)
        yield heading(f"Load cases of {name}")
        yield grid(3, (figure(sketcher.draw(case_result), _caption(case_result.case)) for case_result in result.cases))
        numbers = _numbered(result)
        yield heading(f"Single loads on {name}"), _single_loads(result, numbers)
        yield heading(f"Total loads on {name}"), _totals(result, numbers)
        yield heading(f"Hull girder moments of {name}"), _moments(result)


def _caption(case: LoadCase) -> Content:
    sea = f"T {number(case.draught, 2)} m, {case.wave or 'still water'}"
    return tag("b", case.name), f" {case.arrangement}", tag("small", sea)


def _numbered(result: ModelResult) -> dict[Fill, tuple[int, Resultant, str]]:
    """Each distinct load with its number, its resultant and the first case that has it."""
    found = {
        load.fill: (load, case_result.case.name)
        for case_result in result.cases[::-1]
        for load in case_result.loads.contents
    }
    order = sorted(found, key=lambda fill: (isinstance(fill, TankFill), fill.space.hold_index, fill.name, fill.mass))
    return {fill: (index, *found[fill]) for index, fill in enumerate(order, start=1)}


def _single_loads(result: ModelResult, numbers: dict[Fill, tuple[int, Resultant, str]]) -> Iterator[Markup]:
    holds = result.model.layouts[0].holds

    def row(index: int, load: Resultant, case: str) -> tuple[str, ...]:
        fill = load.fill
        is_cargo = isinstance(fill, CargoFill)
        heaped = isinstance(fill, CargoFill) and fill.heaped
        full = isinstance(fill, CargoFill) and fill.confined
        return (
            str(index),
            f"{holds[fill.space.hold_index].number}, {_SLOTS[fill.space.hold_index]}",
            f"tank {fill.name}" if isinstance(fill, TankFill) else f"{fill.name}, heaped" if heaped else fill.name,
            number(fill.mass),
            number(fill.density, 3),
            number(fill.level, 2),
            number(fill.modelled_mass),
            number(-load.weight),
            number(-load.applied),
            number(load.applied / load.weight, 3),
            "full hold" if full else "roll head" if case == "Bal.4" and not is_cargo else "",
        )

    headings = (">Load", "Hold", "Contents", ">Mass (t)", ">t/m³", ">Level (m)", ">In model (t)", ">Weight (kN)")
    rows = (row(*entry) for entry in numbers.values())
    yield table((*headings, ">Applied (kN)", ">Ratio", "Why"), rows, f"single-loads-{result.model.hold}")
    yield note("Level is the height above base from which pressure is measured; for a heap, that at the side shell.")


def _totals(result: ModelResult, numbers: dict[Fill, tuple[int, Resultant, str]]) -> Iterator[Markup]:
    def row(case_result: CaseResult) -> tuple[str, ...]:
        loads = case_result.loads
        cargo = math.fsum(load.applied for load in loads.cargo)
        liquid = math.fsum(load.applied for load in loads.contents) - cargo
        lines = case_result.line_forces.reshape(-1, 2).sum(axis=0)
        forces = (cargo, liquid, *lines, loads.sea)
        used = _ranges(sorted(numbers[load.fill][0] for load in loads.contents))
        figures = (*forces, sum(forces), buoyancy(result.model, case_result.case))
        return case_result.case.label, used, *map(number, figures), f"{case_result.equilibrium_error:.0e}"

    headings = (
        "Case",
        "Loads",
        ">Cargo",
        ">Liquids",
        ">Line C aft",
        ">Line C fore",
        ">Sea",
        ">Sum",
        ">Buoyancy",
        ">Error",
    )
    yield table(headings, map(row, result.cases), f"total-loads-{result.model.hold}")
    breadth = "half-breadth" if result.model.mesh.half_breadth else "full-breadth"
    yield note(
        f"Vertical forces in kN on the {breadth} model, upward positive. Their sum is what is left for Points E. "
        "Buoyancy checks the sea load: it is the same pressure taken round the section drawing, without the mesh. "
        "The error is that of equilibrium: loads plus reactions, over the sum of the loads’ sizes."
    )


def _ranges(numbers: list[int]) -> str:
    starts = [hold for hold in numbers if hold - 1 not in numbers]
    ends = [hold for hold in numbers if hold + 1 not in numbers]
    return ", ".join(str(a) if a == b else f"{a}–{b}" for a, b in zip(starts, ends, strict=True)) or NOTHING


def _moments(result: ModelResult) -> Iterator[Markup]:
    def row(case_result: CaseResult) -> tuple[str, ...]:
        case = case_result.case
        clause = case.clause.removeprefix("SDA ").removeprefix("Table ")
        if case.still_water_moment is None:
            return case.label, clause, "local loads only", NOTHING, NOTHING, number(case_result.local_moment), NOTHING
        moments = (case.still_water_moment, case.wave_moment, case_result.local_moment, case_result.corrected_moment)
        return case.label, clause, case.moment_basis, *map(number, moments)

    headings = ("Case", "SDA", "Basis of Ms", ">Ms", ">Mw", ">ΔMa", ">Mt")
    yield table(headings, map(row, result.cases), f"moments-{result.model.hold}")
    yield note(
        "In kN·m, hogging positive. The local loads give ΔMa at mid-hold, so Mt = Ms + Mw − ΔMa is added to them "
        "to reach the still-water and wave moments there (SDA 4.11)."
    )
