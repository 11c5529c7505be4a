"""The chapters on the hold models in their order."""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial

from midship.report.chapter import Chapter
from midship.rules.lr_sda_2004.holds.chapters import (
    compliance,
    deflections,
    loads,
    materials,
    meshes,
    modelling,
    set_apart,
    solution,
    stresses,
    supports,
    worked,
)
from midship.rules.lr_sda_2004.holds.part import HoldsResult
from midship.rules.lr_sda_2004.report_items import REQUIRED_ITEMS

_CHAPTERS = (  # each with the numbers of its items
    ("materials", "Materials", (4,), materials.write),
    ("modelling", "Modelling and assumptions", (2,), modelling.write),
    ("meshes", "Meshes and thicknesses", (3,), meshes.write),
    ("supports", "Boundary conditions", (5,), supports.write),
    ("loads", "Load cases and loads", (6, 7), loads.write),
    ("solution", "Checks on the solution", (8,), solution.write),
    ("deflections", "Deflections", (8, 9), deflections.write),
    ("stresses", "Stress and buckling plots", (10, 11), stresses.write),
    ("compliance", "Compliance", (10, 11, 12), compliance.write),
    ("worked", "Governing checks worked out", (10, 11), worked.write),
    ("set-apart", "Results in the outer half holds", (), set_apart.set_apart),
)


def chapters_of(holds: HoldsResult) -> Iterator[Chapter]:
    for key, title, items, write in _CHAPTERS:
        yield Chapter(key, title, partial(write, holds), subjects=tuple(REQUIRED_ITEMS[item - 1] for item in items))
