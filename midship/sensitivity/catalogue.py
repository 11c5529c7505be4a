"""The thicknesses, profiles and grades that a member may take, lightest first."""

from __future__ import annotations

import math
from collections.abc import Sequence
from functools import cache
from pathlib import Path

import numpy as np

from midship.examples import RESOURCES
from midship.section.plated import plated_section
from midship.ship.profiles import Profile
from midship.ship.scantlings import THICKNESS
from midship.ship.sizing import SizingChoices
from midship.ship.steel import YIELD_STRESS
from midship.tables import Column, read_table

PLATE_STEP = 0.5  # mm
CATALOGUE = RESOURCES / "profiles" / "catalogue.csv"
_MOST_HEIGHT, _MOST_AREA = 1.6, 3.0  # times the given profile's
_USUAL_PLATING = 600.0, 18.0  # mm; only the ratio of two moduli is ever used
_CLOSER, _CLOSEST = (0.8, 2 / 3, 0.5), 300.0
_MOST_ROWS = 10_000


def read_catalogue(choices: SizingChoices) -> tuple[Profile, ...]:
    path: Path = choices.locate(choices.catalogue) if choices.catalogue else CATALOGUE
    columns = Column("profile", parse=Profile.parse), Column("note", required=False, parse=str)
    return tuple(row["profile"] for row in read_table(path, columns, _MOST_ROWS).rows)


def thicknesses(given: float, least: float, most_added: float) -> tuple[float, ...]:
    most = min(given + most_added, THICKNESS[1])
    whole = range(math.ceil(least / PLATE_STEP - 1e-9), math.floor(most / PLATE_STEP + 1e-9) + 1)
    return tuple(sorted({given, *(PLATE_STEP * count for count in whole)}))


def profiles(
    given: Profile, least: Profile, catalogue: Sequence[Profile], sound: Profile | None = None
) -> tuple[Profile, ...]:
    """The profiles of the given kind that are nowhere less than `least`, each heavier and stronger than the last.

    None is much larger than the given one, or than a `sound` one if the given one is too slender.
    """
    sound = sound or given
    steps = [least]
    for candidate in sorted(catalogue, key=lambda profile: (profile.area, -modulus(profile))):
        fits = candidate.height <= _MOST_HEIGHT * sound.height and candidate.area <= _MOST_AREA * sound.area
        better = candidate.area > steps[-1].area and modulus(candidate) > modulus(steps[-1])
        if candidate.kind == given.kind and fits and better and covers(candidate, least):
            steps.append(candidate)
    return tuple(sorted({given, *steps}, key=lambda profile: (profile.area, str(profile))))


def covers(profile: Profile, other: Profile) -> bool:
    def sizes(bar: Profile) -> tuple[float, ...]:
        return bar.web_height, bar.web_thickness, bar.flange_width, bar.flange_thickness

    return all(mine >= theirs for mine, theirs in zip(sizes(profile), sizes(other), strict=True))


def grades(given: str, highest: str | None) -> tuple[str, ...]:
    """The given steel, and the stronger ones of no less toughness."""
    toughness = "D" if given[0] == "B" else given[0]
    limit = YIELD_STRESS[highest or given]
    stronger = (name for name, stress in YIELD_STRESS.items() if YIELD_STRESS[given] < stress <= limit)
    return (given, *(name for name in stronger if name[0] == toughness))


def spacings(widest: float, narrowest: float) -> tuple[float, ...]:
    """The spacings for stiffeners that now stand between these two spacings apart, in mm."""
    closer = (10.0 * math.floor(share * widest / 10) for share in _CLOSER)
    return (widest, *(spacing for spacing in closer if _CLOSEST <= spacing < narrowest))


@cache
def modulus(profile: Profile) -> float:
    """The section modulus of a profile with usual plating, in cm³."""
    breadth, thickness = _USUAL_PLATING
    sizes = profile.moments(thickness / 2), thickness / 2 + profile.height, breadth, thickness
    return float(plated_section(*map(np.asarray, sizes))[1])
