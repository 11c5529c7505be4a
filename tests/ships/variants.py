"""The small ship's file, and ways to change it."""

from dataclasses import replace
from pathlib import Path

from midship.design import prepare
from midship.rules.lr_sda_2004.holds.cases import load_cases
from midship.rules.lr_sda_2004.holds.load_cases import RULE_CASE_NAMES
from midship.structure.layout import Layout

SMALL = Path(__file__).parent / "small.yaml"
SHARED = Path(__file__).parents[3] / "shared"


def edited(folder, *replacements, extra=""):
    """The path of a copy of the small ship with each (old, new) replaced once."""
    text = SMALL.read_text(encoding="utf-8")
    for old, new in replacements:
        assert old in text
        text = text.replace(old, new, 1)
    path = folder / "ship.yaml"
    path.write_text(text + extra, encoding="utf-8")
    return path


def line_of(text, path=SMALL):
    return next(number for number, line in enumerate(path.read_text(encoding="utf-8").splitlines(), 1) if text in line)


def with_only(ship, *names):
    return replace(ship, skipped_cases=tuple(sorted(RULE_CASE_NAMES - set(names))))


def with_hold(ship, number, **changes):
    return replace(
        ship, holds=tuple(replace(hold, **changes) if hold.number == number else hold for hold in ship.holds)
    )


def cases_of(ship, hold):
    design = prepare(ship)
    return load_cases(design, (Layout(design.ship, design.sections[0], hold),))


def member_mask(mesh, *names):
    """The shells of these members."""
    return mesh.of_property(lambda shell_property: shell_property.part.member in names)
