"""A response as a file gives it, and how several of them are brought to one grid round the whole circle."""

from __future__ import annotations

import logging
import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Literal

import numpy as np
from numpy.typing import ArrayLike

from midship.arrays import Floats
from midship.errors import InputError
from midship.fatigue.spectral.transfer import Complexes, Transfer, interpolated, round_the_circle, whole_circle

Symmetry = Literal["symmetric", "antisymmetric", "one-sided"]

FREQUENCIES = (0.0, 100.0)  # rad/s
LARGEST_AMPLITUDE = 1e15
_WIDEST_STEP, _ADVISED_STEP = 90.0, 30.0  # degrees
_MOST_HEADINGS, _MOST_FREQUENCIES, _MOST_VALUES = 720, 10_000, 5_000_000
_WIDEST_GAP, _SHORTEST_WAVE = 0.25, 2.0  # rad/s: of rows left out, and the frequency up to which that matters
_NIL, _SMALL = 1e-3, 0.05  # of the peak
_STRESS = r"(wave)?(bending)?(moment)?(stress)?"
_BY_NAME: dict[Symmetry, str] = {
    "symmetric": rf"vertical{_STRESS}|(vw?bm|wvbm)(stress)?|surge|heave|pitch",
    "antisymmetric": rf"horizontal{_STRESS}|(hw?bm|whbm)(stress)?|sway|roll|yaw",
}

warn = logging.getLogger(__name__).warning


@dataclass(frozen=True, eq=False)
class Curves:
    """One response."""

    name: str
    place: str
    headings: Floats  # degrees, rising, from 0 to under 360
    frequencies: Floats  # rad/s, rising
    values: Complexes  # (headings, frequencies)
    unit: str = ""  # as written, for each metre of wave amplitude
    symmetry: Symmetry | None = None  # about the centreline, if the file tells
    speed: float | None = None  # knots, if the file tells
    wave_origin: tuple[float, ...] | None = None  # where phases are counted from, if the file tells

    def problem(self, message: str) -> str:
        return f'{self.place}: "{self.name}" {message}'

    @property
    def is_half(self) -> bool:
        return bool((self.headings <= 180).all() or ((self.headings >= 180) | (self.headings == 0)).all())


def gather(
    name: str, place: str, headings: Floats, frequencies: Floats, values: Complexes, unknown: ArrayLike = ()
) -> Curves:
    """From single points in any order. Headings may differ in their frequencies, but not in the range of them.

    `unknown` are the frequencies of rows that were left out as NaN.
    """
    headings, frequencies = np.round(headings, 3) % 360, np.round(frequencies, 9)
    headings = headings.round(3)
    found = Curves(name, place, np.unique(headings), np.unique(frequencies), values)
    check_size(place, 1, len(found.headings), len(found.frequencies))
    if len(found.frequencies) < 2:
        raise InputError(found.problem("has values at fewer than two frequencies."))
    rows, peak = [], np.abs(values).max()
    for heading in found.headings:
        own, first, same = np.unique(frequencies[headings == heading], return_index=True, return_inverse=True)
        given = values[headings == heading]
        if (differs := np.abs(given - given[first][same]) > _NIL * peak).any():
            twice = own[same[differs.argmax()]]
            raise InputError(found.problem(f"has two different values at {heading:g}° and {twice:.4g} rad/s."))
        ends = found.frequencies[[0, -1]]
        if len(own) < 2 or not np.allclose(own[[0, -1]], ends, rtol=0.01):
            raise InputError(
                found.problem(
                    f"runs from {own[0]:.4g} to {own[-1]:.4g} rad/s at {heading:g}°, and from {ends[0]:.4g} to "
                    f"{ends[1]:.4g} at other headings. Are rows missing, or are these encounter frequencies?"
                )
            )
        _check_gaps(found, heading, own, np.append(found.frequencies, np.asarray(unknown, dtype=float).round(9)))
        rows.append(interpolated(np.clip(found.frequencies, own[0], own[-1]), own, given[first]))
    return replace(found, values=np.array(rows))


def completed(curves: Curves) -> Curves:
    """Round the whole circle. Half of one is mirrored only if the symmetry is stated or plain."""
    if not curves.is_half:
        _check_steps(curves, curves.headings)
        return curves
    _check_steps(curves, whole_circle(curves.headings, curves.values, curves.values)[0])
    symmetry = curves.symmetry or _plain_symmetry(curves)
    if symmetry == "one-sided":
        raise InputError(
            curves.problem("is one-sided, so half a circle of headings does not give the other half. Give both.")
        )
    if symmetry == "antisymmetric" and not _is_nil_fore_and_aft(curves, _SMALL, if_absent=True):
        warn(curves.problem("is taken as antisymmetric, but is not nil in head and following seas. Is it that load?"))
    mirrored = curves.values * (-1 if symmetry == "antisymmetric" else 1)
    headings, values = whole_circle(curves.headings, curves.values, mirrored)
    return replace(curves, headings=headings, values=values)


def on_one_grid(every: Sequence[Curves]) -> Transfer:
    """Responses that are each `completed`, at all their headings and frequencies."""
    headings = np.unique(np.concatenate([curves.headings for curves in every]))
    frequencies = np.unique(np.concatenate([curves.frequencies for curves in every]))
    check_size(every[0].place, len(every), len(headings), len(frequencies))
    origins = [curves for curves in every if curves.wave_origin is not None]
    if other := next((curves for curves in origins if curves.wave_origin != origins[0].wave_origin), None):
        raise InputError(other.problem(f'counts its phases from another point of the wave than "{origins[0].name}".'))
    values = [
        round_the_circle(headings, interpolated(frequencies, curves.frequencies, curves.values), curves.headings)
        for curves in every
    ]
    return Transfer(tuple(curves.name for curves in every), headings, frequencies, np.array(values))


def speed_of(every: Sequence[Curves], asked: float | None, usual: float) -> float:
    """The speed asked for in knots, or that which the files state, or else the usual one."""
    stated = [(curves, curves.speed) for curves in every if curves.speed is not None]
    if not stated:
        return usual if asked is None else asked
    first, speed = stated[0]
    for source, other in stated:
        if abs(other - speed) > 0.05:
            raise InputError(source.problem(f'is for {other:.3g} knots, and "{first.name}" for {speed:.3g}.'))
    if asked is not None and abs(asked - speed) > 0.05:
        warn(first.problem(f"is for {speed:.3g} knots. The {asked:g} knots asked for change only the count of cycles."))
    return speed if asked is None else asked


def _plain_symmetry(curves: Curves) -> Symmetry:
    """From the name or the values. A pressure off the centreline has none, and half a circle cannot show that."""
    name = re.sub(r"^(σ|sigma|stress)", "", re.sub(r"[\W_]", "", curves.name.casefold()))
    named = next((kind for kind, pattern in _BY_NAME.items() if re.fullmatch(pattern, name)), None)
    symmetry: Symmetry
    if np.abs(curves.values - curves.values[0]).max() <= _NIL * np.abs(curves.values).max():
        symmetry, why = "symmetric", "it is the same at every heading"
    elif named == "symmetric" or (named and _is_nil_fore_and_aft(curves, _SMALL, if_absent=True)):
        symmetry, why = named, "its name says so"
    elif _is_nil_fore_and_aft(curves, _NIL):
        symmetry, why = "antisymmetric", "it is nil in head and following seas"
    else:
        raise InputError(
            curves.problem(
                "has half a circle of headings, and nothing tells what it is in waves from the other side. Give the "
                "whole circle, as a pressure off the centreline needs. If it is symmetric or antisymmetric, say so in "
                f'a column "symmetry", or with --symmetry "{curves.name}=symmetric".'
            )
        )
    warn(curves.problem(f"has half a circle of headings, and was mirrored as {symmetry}, since {why}."))
    return symmetry


def _is_nil_fore_and_aft(curves: Curves, share: float, if_absent: bool = False) -> bool:
    """In head and following seas, to a share of the peak. `if_absent` is the answer if the file has neither."""
    along = np.abs(curves.values[curves.headings % 180 == 0])
    return bool(along.max() <= share * np.abs(curves.values).max()) if along.size else if_absent


def _check_gaps(curves: Curves, heading: float, own: Floats, listed: Floats) -> None:
    """A straight line across many missing rows would cut off the response's peak."""
    after = np.searchsorted(own, listed[(listed > own[0]) & (listed < own[-1]) & ~np.isin(listed, own)])
    low, high = own[after - 1], own[after]
    if (wide := (high - low > _WIDEST_GAP * np.maximum(high, 1)) & (low < _SHORTEST_WAVE)).any():
        gap = f"from {low[wide][0]:.4g} to {high[wide][0]:.4g} rad/s at {heading:g}°"
        raise InputError(curves.problem(f"has rows that are NaN or missing {gap}, which is too far to interpolate."))


def _check_steps(curves: Curves, headings: Floats) -> None:
    steps = np.diff(headings, append=headings[0] + 360)
    start, step = headings[steps.argmax()], steps.max()
    gap = f"has no heading between {start:g}° and {(start + step) % 360:g}°."
    if step > _WIDEST_STEP + 0.01:
        radians = ' Are they in radians? Then write "heading (rad)".' * bool(0 < curves.headings.max() < 6.3)
        raise InputError(curves.problem(f"{gap} Give 0° to 180°, or the whole circle, in steps of 30°.{radians}"))
    if step > _ADVISED_STEP + 0.01:
        warn(curves.problem(f"{gap} Steps of more than {_ADVISED_STEP:g}° are too coarse for the spreading."))


def check_size(place: str, responses: int, headings: int, frequencies: int) -> None:
    too_fine = headings > _MOST_HEADINGS or frequencies > _MOST_FREQUENCIES
    if too_fine or responses * headings * frequencies > _MOST_VALUES:
        raise InputError(
            f"{place}: {responses} × {headings} headings × {frequencies} frequencies are too many. "
            "Use the same headings and frequencies throughout."
        )
