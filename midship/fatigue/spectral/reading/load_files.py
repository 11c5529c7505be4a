"""The load transfer functions of one loading condition, from the files that the ship file names."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace
from functools import cache

import numpy as np

from midship.errors import InputError
from midship.fatigue.spectral.climate import Scatter
from midship.fatigue.spectral.loads import MIRROR_SIGNS, ROLL, WaveLoads
from midship.fatigue.spectral.reading.curves import Curves, Symmetry, completed, on_one_grid, speed_of, warn
from midship.fatigue.spectral.reading.files import (
    ANGLE,
    LENGTH,
    MOMENT,
    PRESSURE,
    read_curves,
    unit_size,
    warn_of_cut_off,
)
from midship.fatigue.spectral.transfer import whole_circle
from midship.ship import values
from midship.ship.spectral import MOMENTS, MOTIONS, LoadFile, SpectralCondition

_UNITS: dict[str, Mapping[str, float]] = {
    **dict.fromkeys(MOMENTS, MOMENT),
    **dict.fromkeys(MOTIONS[:ROLL], LENGTH),
    **dict.fromkeys(MOTIONS[ROLL:], ANGLE),
    "sea pressure": PRESSURE,
}
_SIGNS = dict(zip(MOMENTS + MOTIONS, (1, -1, *MIRROR_SIGNS), strict=True))
# A table that holds loads of several kinds names no unit in its header.
_ANY_UNIT = {**MOMENT, **PRESSURE, **LENGTH, **ANGLE}
_NEAR = 0.05  # m


def read_loads(
    condition: SpectralCondition, draught: float, scatter: Scatter, asked: float | None, usual: float
) -> tuple[WaveLoads, float]:
    """The loads, and the speed in knots: that asked for, or that which the files state, or else the usual one."""
    read = cache(lambda path: read_curves(path, _ANY_UNIT))
    given = {item: _chosen(item, read(item.locate(item.file))) for item in condition.files}
    order = sorted(given, key=lambda item: (*MOMENTS, *MOTIONS, "sea pressure").index(item.load))
    of_the_body = [_of_the_body(item, given[item]) for item in order[: len(_SIGNS)]]
    gauges = _pressures({item.at[0]: given[item] for item in order[len(_SIGNS) :]})
    _check_cover(condition, np.array(list(gauges)), draught)
    every = [*of_the_body, *gauges.values()]
    greatest = (*of_the_body[: len(MOMENTS)], gauges[max(gauges, key=lambda point: point[1])])
    cut_off = tuple(message for curves in greatest for message in warn_of_cut_off(curves, scatter))
    grid = on_one_grid(every).refined()
    moments, motions, pressures = np.split(grid.values, [len(MOMENTS), len(_SIGNS)])
    motions[ROLL:] *= np.pi / 180
    speed = speed_of(every, asked, usual)
    loads = WaveLoads(
        headings=grid.headings,
        frequencies=grid.frequencies,
        draught=draught,
        vertical=moments[0],
        horizontal=moments[1],
        points=np.array(list(gauges)),
        pressures=pressures,
        centre=np.array([condition.centre_x, 0.0, condition.centre_z]),
        motions=motions,
        speed=speed_of(every, None, speed),
        cut_off=cut_off,
    )
    return loads, speed


def _chosen(item: LoadFile, found: list[Curves]) -> Curves:
    """With Midship's unit and sign."""
    by_name = {response.name: response for response in found}
    name = item.component or (found[0].name if len(found) == 1 else item.load)
    if name not in by_name:
        message = f'{item.file} has no component "{name}". {values.suggestion(name, by_name)}'
        raise InputError(item.problem(message, "component"))
    curves, units = by_name[name], _UNITS[item.load]
    if (size := unit_size(curves, units)) is None:
        raise InputError(
            item.problem(f"{item.file} is in {curves.unit}, and {item.load} in {next(iter(units))}.", "file")
        )
    return replace(curves, values=curves.values * size * (-1 if item.reversed else 1))


def _of_the_body(item: LoadFile, curves: Curves) -> Curves:
    symmetry: Symmetry = "symmetric" if _SIGNS[item.load] > 0 else "antisymmetric"
    if curves.symmetry not in (None, symmetry):
        message = f"{item.file} holds a response that is {curves.symmetry}, and {item.load} on the centreline is not."
        raise InputError(item.problem(message, "file"))
    return completed(replace(curves, symmetry=symmetry))


def _pressures(given: Mapping[tuple[float, float], Curves]) -> dict[tuple[float, float], Curves]:
    """On both sides and all round. A point in waves from one side is its mirror image in waves from the other."""
    found = {}
    for (y, z), curves in given.items():
        opposite = next(
            (response for point, response in given.items() if np.allclose(point, (-y, z), atol=_NEAR)), None
        )
        if curves.is_half:
            if opposite is None or not all(
                np.array_equal(getattr(curves, axis), getattr(opposite, axis)) for axis in ("headings", "frequencies")
            ):
                message = (
                    f"has half a circle of headings, so it needs the pressure at [{-y:g}, {z:g}] on the same grid."
                )
                raise InputError(curves.problem(message))
            headings, both = whole_circle(curves.headings, curves.values, opposite.values)
            curves = replace(curves, headings=headings, values=both)
        found[y, z] = curves = completed(curves)
        if opposite is None:
            mirrored = (360 - curves.headings) % 360
            found[-y, z] = replace(curves, headings=np.sort(mirrored), values=curves.values[np.argsort(mirrored)])
    return found


def _check_cover(condition: SpectralCondition, points: np.ndarray, draught: float) -> None:
    """Pressure is greatest at the waterline, so one taken from lower down would be too small."""
    low, high = points[:, 1].min(), points[:, 1].max()
    if not 0.85 * draught <= high <= 1.05 * draught:
        message = (
            f"its highest sea pressure is at z = {high:g} m. It must be at or just under the draught, {draught:g} m."
        )
        raise InputError(condition.problem(message, "files"))
    if low > 0.1 * draught:
        warn(condition.problem(f"has no sea pressure on the bottom. That at z = {low:g} m stands in.", "files"))
