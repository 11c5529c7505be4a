"""The waterline at which buoyancy balances weight, and the shear force and bending moment that follow."""

from __future__ import annotations

import math
from collections.abc import Callable

import numpy as np

from midship.arrays import Floats
from midship.physics import GRAVITY

_BALANCED = 1e-10  # of the weight
_NUDGE = 1e-5  # m
_MOST_STEPS = 60
_HALVINGS = 22
DEEPEST = 3.0  # times the depth, at either end: beyond it the ship stands on end, and strips do not describe it


def waterline(lift: Callable[[Floats], Floats], weights: Floats, x: Floats, depth: float) -> Floats | None:
    """The draught in m at the middle of each strip, or None if the ship does not float.

    `lift` gives the t that each strip carries at its draught, and never falls as that rises. So the imbalance in
    force and moment is the gradient of a convex energy, and Newton's method with a damped step finds its minimum.
    """
    forward = ((x[:-1] + x[1:]) / 2 - x[0]) / (x[-1] - x[0])
    shapes = np.array([1 - forward, forward])  # the unknowns are the draughts at the two ends
    total = weights.sum()

    def imbalance(ends: Floats) -> Floats:
        return np.asarray(shapes @ (lift(ends @ shapes) - weights) / total)

    ends = np.full(2, depth / 2)
    left = imbalance(ends)
    for _ in range(_MOST_STEPS):
        if np.abs(left).max() < _BALANCED:
            return np.asarray(ends @ shapes)
        slopes = np.maximum(lift(ends @ shapes + _NUDGE) - lift(ends @ shapes), 0) / (_NUDGE * total)
        step = -np.linalg.solve((shapes * slopes) @ shapes.T + 1e-9 * np.eye(2), left)
        step *= min(1.0, depth / 2 / np.abs(step).max())
        while (after := imbalance(ends + step)) @ step > -0.5 * (left @ step):
            step /= 2
        ends, left = ends + step, after
        if np.abs(ends).max() > DEEPEST * depth:
            break
    return None


def floatable(lift: Callable[[Floats], Floats], centre: float, x: Floats, deepest: float) -> float:
    """The most t that float with their centre of gravity at x = `centre`, with no draught over `deepest` m."""
    middles = (x[:-1] + x[1:]) / 2
    level = lift(np.full_like(middles, deepest))
    deep_end = middles[-1] if centre * level.sum() > level @ middles else middles[0]
    from_deep_end = np.abs(middles - deep_end)
    # The waterline turns about the deep end, which draws the centre of buoyancy toward that end.
    flatter, steeper = 0.0, math.pi / 2
    for _ in range(_HALVINGS):
        angle = (flatter + steeper) / 2
        carried = lift(deepest - math.tan(angle) * from_deep_end)
        if carried @ from_deep_end > abs(centre - deep_end) * carried.sum():
            flatter = angle
        else:
            steeper = angle
    return float(carried.sum())


def shear_and_moment(load: Floats, x: Floats) -> tuple[Floats, Floats]:
    """Q in kN and M in kN·m at x, from the t by which weight exceeds buoyancy in each strip (CSR-BC Ch 4 Sec 3)."""
    shear = np.append(0.0, np.cumsum(GRAVITY * load))
    return shear, np.append(0.0, np.cumsum((shear[:-1] + shear[1:]) / 2 * np.diff(x)))
