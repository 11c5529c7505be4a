"""The chapters of the parts other than the hold models. The workbench shows their plots too."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from functools import partial
from types import ModuleType
from typing import NamedTuple

from midship.report.chapters import section, still_water, ultimate
from midship.report.figures.charts import Plot
from midship.report.markup import Content
from midship.results.assessment import Assessment
from midship.rules.csr_bc_2006.fatigue import ThreeHoldResult
from midship.rules.csr_bc_2006.hatch_corners import chapter as hatch_corners
from midship.rules.csr_bc_2006.hot_spots import chapter as hot_spots
from midship.rules.csr_bc_2006.hull_girder import chapter as hull_girder
from midship.rules.csr_bc_2006.hull_girder.part import HullGirderResult
from midship.rules.csr_bc_2006.loads import chapter as fatigue_loads
from midship.rules.csr_bc_2006.longitudinals import chapter as fatigue_longitudinals
from midship.rules.csr_bc_2006.longitudinals import local_models_chapter as fatigue_connections
from midship.rules.csr_ot_2006.knuckle import chapter as knuckle
from midship.rules.csr_ot_2006.longitudinals import chapter as tanker_fatigue
from midship.rules.iacs_ur.spectral import chapter as spectral
from midship.rules.iacs_ur.stiffeners import chapter as stiffeners
from midship.rules.lr_sda_2004.fine_mesh import chapter as fine_mesh
from midship.rules.lr_sda_2004.hold_mass import chapter as hold_mass
from midship.rules.lr_sda_2004.holds import slots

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
