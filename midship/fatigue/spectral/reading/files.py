"""Files of either kind, their units, and whether their frequencies cover the response."""

from __future__ import annotations

import math
import re
from collections.abc import Mapping, Sequence
from dataclasses import replace
from pathlib import Path

import numpy as np

from midship.errors import InputError
from midship.fatigue.spectral.climate import Scatter, energy_below, heading_shares
from midship.fatigue.spectral.reading.curves import Curves, Symmetry, completed, on_one_grid, speed_of, warn
from midship.fatigue.spectral.reading.hydrostar import is_hydrostar, read_hydrostar
from midship.fatigue.spectral.reading.table import read_responses
from midship.fatigue.spectral.short_term import TOTAL, short_term
from midship.fatigue.spectral.transfer import Transfer
from midship.physics import GRAVITY, SEA_DENSITY
from midship.ship.reader import decode, read_bytes
from midship.ship.values import suggestion
from midship.tables.sheets import MAX_BYTES


def _per_metre(units: Mapping[str, float]) -> dict[str, float]:
    return {name + suffix: size for name, size in units.items() for suffix in ("/m", "", " per m")}


# The first of each is the unit that Midship works in.
STRESS = _per_metre({"MPa": 1, "N/mm²": 1, "kPa": 1e-3, "kN/m²": 1e-3, "Pa": 1e-6, "N/m²": 1e-6, "ksi": 6.894757})
MOMENT = _per_metre({"kN·m": 1, "N·m": 1e-3, "MN·m": 1e3, "t·m": GRAVITY})
PRESSURE = _per_metre({"kN/m²": 1, "kPa": 1, "Pa": 1e-3, "N/m²": 1e-3, "m": SEA_DENSITY * GRAVITY})
LENGTH = _per_metre({"m": 1})
ANGLE = _per_metre({"deg": 1, "degrees": 1, "°": 1, "rad": 180 / math.pi})

_MOST_CUT_OFF = 0.05  # of the variance


def read_curves(path: Path, units: Mapping[str, float]) -> list[Curves]:
    """In the units that the file has. The kind of file is told by its content."""
    data = read_bytes(path, MAX_BYTES, "table of transfer functions")
    if is_hydrostar(data[:100_000].replace(b"\0", b"").decode("latin-1").replace("\r", "\n")):
        return [read_hydrostar(decode(data, path), path)]
    return read_responses(path, units)


def unit_size(curves: Curves, units: Mapping[str, float]) -> float | None:
    """The size of the response's unit, which if none is written is the first of `units`."""
    sizes = {_plain(name): size for name, size in units.items()}
    return sizes.get(_plain(curves.unit)) if curves.unit else 1.0


def read_stresses(
    paths: Sequence[Path],
    scatter: Scatter,
    speed: float | None = None,
    symmetries: Mapping[str, Symmetry] | None = None,
) -> tuple[Transfer, float]:
    """The components of one stress in MPa/m, and the speed in knots: that asked for, or the files', or nil.

    `symmetries` are by name, for components with half a circle of headings, and replace what the files tell.
    """
    every, stated = [curves for path in paths for curves in read_curves(path, STRESS)], symmetries or {}
    names = [response.name for response in every]
    for name in (response for response in stated if response not in names):
        raise InputError(f'--symmetry: there is no component "{name}". {suggestion(name, names)}')
    for index, curves in enumerate(every):
        if earlier := next((response for response in every[:index] if response.name == curves.name), None):
            raise InputError(curves.problem(f"is in {earlier.place} too, and would count twice. Rename one of them."))
    sizes = [unit_size(response, STRESS) for response in every]
    if odd := next((response for response, size in zip(every, sizes, strict=True) if size is None), None):
        if len({_plain(response.unit) for response in every}) > 1:
            raise InputError(odd.problem(f"is in {odd.unit}, which is not a stress and cannot be added to the others."))
        warn(odd.problem(f"is in {odd.unit}, which is not a stress. The results are in that unit times m, not in MPa."))
    every = [
        completed(
            replace(
                response, values=response.values * (size or 1.0), symmetry=stated.get(response.name, response.symmetry)
            )
        )
        for response, size in zip(every, sizes, strict=True)
    ]
    for scaled in every:
        warn_of_cut_off(scaled, scatter)
    return on_one_grid(every), speed_of(every, speed, 0.0)


def warn_of_cut_off(curves: Curves, scatter: Scatter) -> list[str]:
    """Weighs what lies outside the frequencies as if the response kept its value at each end. Gives the warnings."""
    single = Transfer((curves.name,), curves.headings, curves.frequencies, curves.values[None])
    energies, shares = scatter.heights**2 @ scatter.shares, heading_shares(curves.headings)
    inside = shares @ short_term(single, scatter.periods, shape=scatter.shape).deviation[TOTAL] ** 2 @ energies
    low, high = curves.frequencies[[0, -1]]
    below, within = (energy_below(end, scatter.periods, scatter.shape) for end in (low, high))
    beyond = np.array([below, 1 - within]) @ energies / 16
    lost = beyond * (shares @ np.abs(curves.values[:, [0, -1]]) ** 2)
    found = [
        f"is cut off {side} {frequency:.3g} rad/s, where it has not died away. About "
        f"{variance / (inside + lost.sum()):.0%} of its variance may be missing from the results."
        for side, frequency, variance in zip(("below", "above"), (low, high), lost, strict=True)
        if variance > _MOST_CUT_OFF * (inside + lost.sum())
    ]
    for message in found:
        warn(curves.problem(message))
    return [f'"{curves.name}" {message}' for message in found]


def _plain(unit: str) -> str:
    return re.sub(r"[\s^·.*()]", "", unit.casefold()).replace("²", "2")
