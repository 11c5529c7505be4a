"""The chapters of the parts other than the hold models. The workbench shows their plots too."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from functools import partial
from types import ModuleType
from typing import NamedTuple

from midship.assessment.fatigue.ships import ThreeHoldResult
from midship.assessment.hull_girder import HullGirderResult
from midship.assessment.results import Assessment
from midship.report.chapters import (
    fatigue_connections,
    fatigue_loads,
    fatigue_longitudinals,
    fine_mesh,
    hatch_corners,
    hold_mass,
    hot_spots,
    hull_girder,
    knuckle,
    section,
    slots,
    spectral,
    stiffeners,
    still_water,
    tanker_fatigue,
    ultimate,
)
from midship.report.figures.charts import Plot
from midship.report.markup import Content

# By a part's key: its title, and the module that has its `write` and `plots`.
_CHAPTERS = {
    "stiffeners": ("Stiffeners", stiffeners),
    "slots": ("Slots and collars", slots),
    "fine_mesh": ("Fine meshes", fine_mesh),
    "fatigue_longitudinals": ("Fatigue of the longitudinals", fatigue_longitudinals),
    "fatigue_connections": ("End connections on local models", fatigue_connections),
    "hot_spots": ("Fatigue of the primary members", hot_spots),
    "hatch_corners": ("Fatigue of the hatch corners", hatch_corners),
    "tanker_fatigue": ("Fatigue of the longitudinals", tanker_fatigue),
    "hopper_knuckle": ("Fatigue of the hopper knuckle", knuckle),
    "spectral": ("Spectral fatigue", spectral),
}


class PartChapter(NamedTuple):
    key: str
    title: str
    write: Callable[[], Content]
    plots: Callable[[], list[Plot]]


def part_chapters(assessment: Assessment) -> Iterator[PartChapter]:
    for part in assessment.parts:
        if isinstance(part, HullGirderResult):
            yield from _of_hull_girder(part)
        elif isinstance(part, ThreeHoldResult) and part.records:
            yield _chapter("fatigue-loads", "Fatigue loads and models", fatigue_loads, part.records)
        elif part.key in _CHAPTERS:
            yield _chapter(part.key.replace("_", "-"), *_CHAPTERS[part.key], part)


def _of_hull_girder(girder: HullGirderResult) -> Iterator[PartChapter]:
    yield _chapter("section-properties", "Section properties", section, girder.design)
    yield _chapter("still-water", "Still-water loads", still_water, girder.water)
    yield _chapter("ultimate", "Ultimate moments", ultimate, girder.ultimate)
    yield _chapter("hull-girder", "Hull girder strength", hull_girder, girder)
    if girder.hold_mass:
        yield _chapter("hold-mass", "Hold mass curves", hold_mass, girder.hold_mass)


def _chapter(key: str, title: str, module: ModuleType, subject: object) -> PartChapter:
    return PartChapter(key, title, partial(module.write, subject), partial(module.plots, subject))
