"""Sorts the elements of a saved model into the coloured bands of a legend."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from midship.analysis.stresses import von_mises
from midship.arrays import Bools, Floats, Ints
from midship.ship.steel import YIELD_STRESS
from midship.viewing.saved import SavedModel
from midship.viewing.saved_places import SavedLocal, WholeShip

Colour = tuple[float, float, float]

UTILISATION = "utilisation"  # of every kind of check; each kind is also a field of its own
STRESS_FIELDS = ("von Mises", "σ1", "σ2", "τ")
LOCAL_STRESS = "local stress"  # the one that a local model is judged by
MESH_FIELDS = ("thickness", "grade", "quality")


class Band(NamedTuple):
    label: str
    colour: Colour


def _rgb(*codes: str) -> list[Colour]:
    return [(red / 255, green / 255, blue / 255) for red, green, blue in map(bytes.fromhex, codes)]


# Greys are kept for what was not judged, and reds for what fails.
SET_APART, UNCHECKED, NO_FINDING = map(
    Band, ("set apart", "no criterion", "no finding"), _rgb("6e6e73", "ebebeb", "b9cbdc")
)
NOT_ASSESSED, NO_VALUE = (UNCHECKED._replace(label=label) for label in ("outside the assessed zone", "no value"))
_LIMITS = (0.2, 0.4, 0.6, 0.8, 0.9, 1.0, 1.2)
_UTILISATION = _rgb("3b62b5", "4f9bd9", "5cc8c8", "6cc56a", "c3dc52", "fbd23f", "e8261c", "96004b")
_RISING = _rgb("46327e", "365c8d", "277f8e", "1fa187", "4ac16d", "a0da39", "fde725")
_SIGNED = _rgb("40287a", "8a78c2", "d5cdea", "f8e0b0", "e5a23c", "8c510a")
_DISTINCT = _rgb("3b62b5", "5cc8c8", "6cc56a", "fbd23f", "e5892c", "a04fb0")
_WARNINGS, _FAULTS = _rgb("fbd23f", "f08a24", "a04fb0"), _rgb("e8261c", "96004b")
_MOST_THICKNESSES = 16
_DEFLECTION = 0.04  # the largest that is drawn, as a share of the model's length


@dataclass(frozen=True, eq=False)
class Colouring:
    bands: tuple[Band, ...]  # in the legend's order
    band: Ints  # of each element
    values: Floats  # of each element; NaN where there is none, or it is set apart
    unit: str = ""


def fields_of(model: SavedModel) -> tuple[str, ...]:
    if isinstance(model, WholeShip):
        return (UTILISATION,)
    if isinstance(model, SavedLocal):
        results = (LOCAL_STRESS, UTILISATION) if model.of_hot_spot else (UTILISATION, LOCAL_STRESS)
        return (*results, *MESH_FIELDS[:2])
    return (UTILISATION, *model.kinds, *STRESS_FIELDS, *MESH_FIELDS) if model.cases else MESH_FIELDS


def colouring(model: SavedModel, field: str, case: int | None = None, combined: bool = True) -> Colouring:
    """For one case, or for the envelope of all. `combined` adds hull girder bending to a stress."""
    if isinstance(model, WholeShip):
        return by_utilisation(np.zeros(0))
    if isinstance(model, SavedLocal) and field == UTILISATION:
        return by_utilisation(model.worst_utilisation, NOT_ASSESSED)
    if isinstance(model, SavedLocal) and field == LOCAL_STRESS:
        bands, limits = _stress_bands(float(np.nanmax(np.abs(model.worst_stress))), signed=False)
        return _banded(bands, limits, np.abs(model.worst_stress), None, "MPa", NO_VALUE)
    if field in STRESS_FIELDS:
        return _stress(model, field, case, combined)
    if field in MESH_FIELDS:
        return {"thickness": _thickness, "grade": _grade, "quality": _quality}[field](model)
    return _utilisation(model, model.kinds if field == UTILISATION else (field,), case)


def deflected(model: SavedModel, case: int, combined: bool, share: float) -> tuple[Floats, float, float]:
    """The nodes at a share of the largest deflection drawn, the magnification, and the true peak in mm."""
    displacement = model.displacement(case, combined)
    peak = float(np.linalg.norm(displacement, axis=1).max())
    scale = share * _DEFLECTION * float(np.ptp(model.nodes[:, 0])) * 1000 / max(peak, 1e-9)
    return model.nodes + scale * displacement / 1000, scale, peak


def _utilisation(model: SavedModel, kinds: Sequence[str], case: int | None) -> Colouring:
    counted = np.fmax.reduce(
        [np.where(model.set_apart(check_kind), np.nan, model.utilisation(check_kind, case)) for check_kind in kinds]
    )
    # A panel can straddle the edge of the zone that is set apart. Its failure shows on all its elements.
    apart = (np.any([model.set_apart(check_kind) for check_kind in kinds], axis=0) | model.beside_supports) & ~(
        counted > 1
    )
    return by_utilisation(counted, UNCHECKED, apart=apart)


def by_utilisation(values: Floats, *without_value: Band, apart: Bools | None = None) -> Colouring:
    labels = [f"{low:.1f} – {high:.1f}" for low, high in pairwise((0, *_LIMITS))]
    bands = list(map(Band, [*labels, f"> {_LIMITS[-1]:.1f}"], _UTILISATION))
    return _banded(bands, _LIMITS, values, apart, "", *without_value)


def by_life(damage: Floats, design_life: float) -> Colouring:
    """The colours of the utilisation, which the damage is, labelled in years."""
    years = [f"{design_life / limit:.3g}" for limit in _LIMITS]
    labels = [f"> {years[0]}", *(f"{short} – {long}" for long, short in pairwise(years)), f"< {years[-1]}"]
    return _banded(list(map(Band, labels, _UTILISATION)), _LIMITS, damage, None, "years")


def _stress(model: SavedModel, field: str, case: int | None, combined: bool) -> Colouring:
    def component(row: int) -> Floats:
        stress = model.stress(row, combined)
        return von_mises(stress) if field == STRESS_FIELDS[0] else stress[:, STRESS_FIELDS.index(field) - 1]

    rows = np.array([component(row) for row in (range(len(model.cases)) if case is None else [case])])
    values = np.take_along_axis(rows, np.abs(rows).argmax(axis=0)[None], axis=0)[0]
    peak = float(np.abs(values[~model.beside_supports]).max())
    return _banded(*_stress_bands(peak, signed=field != STRESS_FIELDS[0]), values, model.beside_supports, "MPa")


def _stress_bands(peak: float, signed: bool) -> tuple[list[Band], list[float]]:
    step = _round_step(peak / (5 if signed else 10))
    count = max(math.ceil(peak / step), 1)
    edges = step * np.arange(-count * signed, count + 1)
    labels = [f"{low:g} … {high:g}".replace("-", "−") for low, high in pairwise(edges)]
    return list(map(Band, labels, _ramp(_SIGNED if signed else _RISING, len(labels)))), edges[1:-1].tolist()


def _banded(
    rising: Sequence[Band], limits: Sequence[float], values: Floats, apart: Bools | None, unit: str, *others: Band
) -> Colouring:
    """A value on a limit belongs to the band below it."""
    bands = (*reversed(rising), *(SET_APART,) * (apart is not None), *others)
    band = np.where(np.isnan(values), len(bands) - 1, len(limits) - np.searchsorted(limits, values))
    if apart is not None:
        band, values = np.where(apart, len(rising), band), np.where(apart, np.nan, values)
    return Colouring(bands, band, values, unit)


def _thickness(model: SavedModel) -> Colouring:
    values = model.of_part(lambda part: float(part.thickness))
    distinct = np.unique(values)
    runs = np.array_split(distinct, min(len(distinct), _MOST_THICKNESSES))
    labels = [f"{run[0]:g}" if len(run) == 1 else f"{run[0]:g} – {run[-1]:g}" for run in runs]
    bands = list(map(Band, labels, _ramp(_DISTINCT, len(runs))))
    band = len(runs) - 1 - np.searchsorted([run[-1] for run in runs], values)
    return Colouring(tuple(reversed(bands)), band, values, "mm")


def _grade(model: SavedModel) -> Colouring:
    def label(stress: float) -> str:
        grades = [grade for grade, yield_stress in YIELD_STRESS.items() if yield_stress == stress]
        return f"{stress:g} ({grades[0]} – {grades[-1]})" if grades else f"{stress:g}"

    values = model.of_part(lambda part: float(part.yield_stress))
    distinct, rank = np.unique(values, return_inverse=True)
    bands = list(map(Band, map(label, distinct), _ramp(_DISTINCT, len(distinct))))
    return Colouring(tuple(reversed(bands)), len(distinct) - 1 - rank, values, "MPa")


def _quality(model: SavedModel) -> Colouring:
    found = sorted(
        (mesh_finding for mesh_finding in model.findings if mesh_finding.elements),
        key=lambda mesh_finding: not mesh_finding.fatal,
    )
    band, bands = np.full(len(model.part), len(found)), []
    for index, finding in enumerate(found):
        colours = _FAULTS if finding.fatal else _WARNINGS
        bands.append(Band(f"{finding.what} ({len(finding.elements)})", colours[index % len(colours)]))
        band[finding.elements] = np.minimum(band[finding.elements], index)
    return Colouring((*bands, NO_FINDING), band, np.full(len(band), np.nan))


def _round_step(least: float) -> float:
    power = 10.0 ** math.floor(math.log10(max(least, 0.01)))
    return next(power * multiple for multiple in (1, 2, 2.5, 4, 5, 10) if power * multiple >= least)


def _ramp(colours: Sequence[Colour], count: int) -> list[Colour]:
    places = np.linspace(0, len(colours) - 1, count)
    channels = (np.interp(places, range(len(colours)), channel).tolist() for channel in np.transpose(colours))
    return list(zip(*channels, strict=True))
