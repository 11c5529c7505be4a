"""A ship description that has been checked and completed, which is what every calculation starts from."""

from __future__ import annotations

from collections.abc import Iterator
from os import PathLike
from pathlib import Path

from midship.completion import complete, defaults_used, with_masses
from midship.errors import InputError
from midship.prepared import Default, Design
from midship.rules.lr_sda_2004.holds.load_cases import RULE_CASE_NAMES
from midship.rules.rule_sets import corrosion_rule, rule_faults
from midship.section.contents import tank_claims
from midship.section.half import SHIP_SIDES, HalfSection, half_section
from midship.section.validation import arrangement_faults, cargo_faults, section_faults
from midship.section.volumes import capacity
from midship.ship.built import value_faults
from midship.ship.model import Ship
from midship.ship.reader import parse, read_text
from midship.ship.rule_values import rule_values_taken
from midship.ship.types import own_items, type_faults
from midship.ship.validation import cross_reference_faults, missing_bulkheads, ship_faults


def load_ship(path: str | PathLike[str]) -> Ship:
    """Read and check a ship file. Raises InputError with every fault that can be found."""
    return prepare_as_read(*parse(read_text(Path(path)), str(path)), str(path)).written


def prepare_as_read(ship: Ship | None, problems: list[str], file: str) -> Design:
    """`prepare` what the reader made of a file. Its faults and the reader's are raised together, in order of line."""
    try:
        design = prepare(ship) if ship else None
    except InputError as error:
        design, problems = None, [*problems, *error.problems]
    if design is None or problems:
        raise InputError(sorted(dict.fromkeys(problems), key=lambda problem: _line(problem, file)))
    return design


def prepare_as_built(ship: Ship) -> Design:
    """`prepare` a ship from a caller's code, whose values no reader has checked."""
    if problems := list(value_faults(ship)):
        raise InputError(problems)
    return prepare(ship)


def prepare(written: Ship) -> Design:
    """Check a ship and fill in its defaults. Raises InputError with every fault that can be found."""
    if problems := type_faults(written) or missing_bulkheads(written):
        raise InputError(problems)
    taken = rule_values_taken(written)
    ship = complete(written, taken)
    own_faults = [fault for item in own_items(ship, ship.type) for fault in item.faults(ship)]
    broken_references = cross_reference_faults(ship) + own_faults
    problems = ship_faults(ship, RULE_CASE_NAMES) + broken_references + list(rule_faults(ship))
    ship_sides = SHIP_SIDES[:1] if ship.symmetrical else SHIP_SIDES
    try:
        halves = [half_section(ship, ship_side, problems) for ship_side in ship_sides]
    except InputError as error:
        raise InputError([*problems, *error.problems]) from None
    sections = halves[0], halves[-1]
    misshapen = section_faults(ship, sections)
    problems += misshapen + [fault for half in halves for fault in arrangement_faults(ship, half)]
    if misshapen or broken_references:
        raise InputError(dict.fromkeys(problems))
    capacities = {hold.number: capacity(ship, sections, hold) for hold in ship.holds}
    if ship.traits.carries_dry_cargo:
        ship = with_masses(ship, capacities)
        problems += cargo_faults(ship, capacities)
    if problems:
        raise InputError(dict.fromkeys(problems))
    defaults = (*defaults_used(written, ship, taken), *_void_cells(ship, halves))
    return Design(written, ship, defaults, sections, capacities, corrosion_rule(ship))


def _void_cells(ship: Ship, halves: list[HalfSection]) -> Iterator[Default]:
    for half in halves:
        for index in range(len(half.cells)):
            if holds := [hold for hold in ship.holds if not tank_claims(ship, half, index, hold.number)]:
                void = f"{half.cell_name(index)} is void" + f", to {half.ship_side}" * (len(halves) > 1)
                yield Default("tanks", void, tuple(f"hold {hold.number}" for hold in holds))


def _line(problem: str, file: str) -> int:
    number = problem.removeprefix(f"{file}:").partition(":")[0]
    return int(number) if number.isdigit() else 0
