"""Buckling of a plate panel between stiffeners (SDA 6.3, 6.8 and 6.9).

x runs along the panel's length and y across its width. A `stress` has five entries on its last axis, in MPa with
tension positive: the mean σx, the mean σy, τxy, bx and by. σx goes linearly from mean − bx at y = 0 to mean + bx at
y = width, and σy from mean − by at x = 0 to mean + by at x = length. The sign of τxy·bx·by matters, so all three must
refer to the same axes.
"""

from dataclasses import replace

import numpy as np
from numpy.typing import ArrayLike

from midship.arrays import Floats
from midship.rules.lr_sda_2004.holds.sine_series import Effort, Panels, series_usage

# The buckling coefficient is the critical equivalent stress over the Euler stress. The higher it is, the finer the
# buckles. Each row: the coefficient up to which a series is trusted, the allowance for its error, and its size.
_SERIES = (
    (12.0, 1.015, Effort(terms=3, terms_per_side=2, steps=13, steps_per_side=1)),
    (25.0, 1.02, Effort(terms=4, terms_per_side=2.4, steps=19, steps_per_side=2)),
    (60.0, 1.025, Effort(terms=5, terms_per_side=3, steps=24, steps_per_side=3.5)),
)
# A longer flat panel is as weak as an endless one, to 0.3 %.
_LONGEST = 30.0
_ROWS_AT_ONCE = 50_000


def elastic_factor(
    length: ArrayLike,
    width: ArrayLike,
    thickness: ArrayLike,
    stress: ArrayLike,
    *,
    restraint: ArrayLike = 1.0,
    radius: ArrayLike = np.inf,
    young: float = 206000.0,
    poisson: float = 0.3,
) -> Floats:
    """Factor on all five stresses at which a simply supported panel buckles elastically; inf if it never does.

    Sizes are in mm and broadcast against `stress[..., 0]`, as does `restraint`, the factor c of SDA 6.8. A finite
    `radius` curves the panel across its width.

    The factor is typically 0 to 3 % low while σc is under 60 Euler stresses, π²E (t/b)²/(12 (1 − ν²)). Only tension
    holds a flat panel beyond that, and there the factor is just a safe lower bound, of at least those 60.
    """
    stress = _checked_stress(stress)
    named = {"length": length, "width": width, "thickness": thickness, "restraint": restraint, "radius": radius}
    *sizes, _ = np.broadcast_arrays(*(_checked_size(name, value) for name, value in named.items()), stress[..., 0])
    shape = sizes[0].shape
    stress = np.broadcast_to(stress, (*shape, 5)).reshape(-1, 5)
    factor = np.empty(len(stress))
    for first in range(0, len(stress), _ROWS_AT_ONCE):
        rows = slice(first, first + _ROWS_AT_ONCE)
        a, b, t, c, r = (size.flat[rows] for size in sizes)
        side = np.minimum(a, b)
        euler_stress = np.pi**2 * young / (12 * (1 - poisson**2)) * (t / side) ** 2
        # σy acts on the long edges only if the length is the longer side.
        load = -_restrained(stress[rows], np.where(a >= b, c, 1.0))
        size = np.maximum(equivalent_stress(load), 1e-300)
        panels = Panels(a / side, b / side, _curvature(side, t, r, poisson), load / size[:, None])
        with np.errstate(divide="ignore", over="ignore"):
            factor[rows] = euler_stress / (size * _usage(panels))
    return factor.reshape(shape)


def equivalent_stress(stress: ArrayLike) -> Floats:
    """The applied stress σa in MPa, which the elastic factor turns into σc (SDA 6.3, Table 2.6.2(b)).

    It is von Mises of the mean stresses, but not less than |bx| or |by|. So a panel in pure in-plane bending is
    corrected for plasticity on its edge stress, and bending leaves σa alone while it is below the mean stress.
    """
    sx, sy, tau, bx, by = np.moveaxis(_checked_stress(stress), -1, 0)
    return np.maximum(np.sqrt(sx**2 - sx * sy + sy**2 + 3 * tau**2), np.maximum(np.abs(bx), np.abs(by)))


def johnson_ostenfeld(elastic_stress: ArrayLike, yield_stress: ArrayLike) -> Floats:
    """Critical stress σcr corrected for plasticity, from σc (which may be inf) and σo, all in MPa (SDA 6.9)."""
    elastic, yielding = np.asarray(elastic_stress, dtype=float), np.asarray(yield_stress, dtype=float)
    plastic = yielding * (1 - yielding / (4 * np.maximum(elastic, yielding / 2)))
    return np.where(elastic > yielding / 2, plastic, elastic)


def _checked_stress(stress: ArrayLike) -> Floats:
    values = np.asarray(stress, dtype=float)
    if values.shape[-1:] != (5,):
        raise ValueError(f"stress needs σx, σy, τ, bx and by on its last axis, but has shape {values.shape}")
    if not np.isfinite(values).all():
        raise ValueError("stress must be finite")
    return values


def _checked_size(name: str, size: ArrayLike) -> Floats:
    values = np.asarray(size, dtype=float)
    valid = (values > 0) & (np.isfinite(values) | (name == "radius"))
    if not valid.all():
        raise ValueError(f"{name} must be a positive number, not {values[~valid].flat[0]}")
    return values


def _restrained(stress: Floats, restraint: Floats) -> Floats:
    """The stresses with a compressive σy, and its bending, divided by c (SDA 6.8).

    The relief fades out as the mean turns tensile, and is gone once no part of the edge is compressed. Mean and
    bending are scaled alike, so no point gains tension or loses more than the rule's share of its compression.
    """
    mean, bending = stress[:, 1], np.abs(stress[:, 4])
    share = np.divide(bending - mean, bending, out=(mean <= 0).astype(float), where=(mean > 0) & (mean < bending))
    relieved = stress.copy()
    relieved[:, [1, 4]] *= (1 - share * (1 - 1 / restraint))[:, None]
    return relieved


def _curvature(side: Floats, thickness: Floats, radius: Floats, poisson: float) -> Floats:
    """Donnell's membrane stiffness 12 (γZ)²/π⁴, knocked down for imperfection as in NASA SP-8007 (1968), 4.2.

    γ is the least of that monograph's values for axial compression, torsion (0.586) and external pressure (0.5625).
    """
    axial = 1 - 0.901 * (1 - np.exp(-np.sqrt(radius / thickness) / 16))
    batdorf = side**2 / (radius * thickness) * np.sqrt(1 - poisson**2)
    return 12 * (np.minimum(axial, 0.5625) * batdorf) ** 2 / np.pi**4


def _usage(panels: Panels) -> Floats:
    """Reciprocal of the buckling coefficient, for loads of unit equivalent stress."""
    usage = _refined(_shortened_and_flat(panels), _usage_at_most(panels))
    curved = panels.curvature > 0
    usage[curved] = _refined(panels[curved], usage[curved])
    return usage


def _shortened_and_flat(panels: Panels) -> Panels:
    """Flat panels no longer than `_LONGEST`. Those that were longer take their worst edge stress all over."""
    load = panels.load.copy()
    for side, mean, bending in ((panels.length, 1, 4), (panels.width, 0, 3)):
        long = side > _LONGEST
        load[long, mean] += np.abs(load[long, bending])
        load[long, bending] = 0
    length, width = np.minimum(panels.length, _LONGEST), np.minimum(panels.width, _LONGEST)
    return replace(panels, length=length, width=width, curvature=np.zeros(len(load)), load=load)


def _refined(panels: Panels, bound: Floats) -> Floats:
    """Lowers a safe bound on the usage to the value of the first series that can be trusted with it."""
    usage, estimate = bound.copy(), bound.copy()
    # Curvature raises all coefficients, and the series grows to match.
    gain = 1 + np.sqrt(panels.curvature) / 4
    finest = _SERIES[-1][0]
    open_rows = bound * gain * finest > 1
    for reach, allowance, effort in _SERIES:
        least = 1 / (reach * gain)
        # Panels that already look beyond this series wait for a finer one.
        rows = np.flatnonzero(open_rows & ((estimate > least) | (reach == finest)))
        estimate[rows], settled = series_usage(panels[rows], effort)
        usage[rows] = np.minimum(bound[rows], np.maximum(estimate[rows] * allowance, least[rows]))
        open_rows[rows] = (estimate[rows] < least[rows]) | ~settled
    return usage


def _usage_at_most(panels: Panels) -> Floats:
    """A bound that is always safe: exact without shear and bending, and zero if nothing is compressed.

    Bending does less harm than its worst edge stress all over. Shear does less than compressions of r|τ| along and
    |τ|/r across, whatever r > 0, since 2|uv| ≤ r u² + v²/r.
    """
    sx, sy, tau, bx, by = panels.load.T
    sx, sy, tau = sx + np.abs(bx), sy + np.abs(by), np.abs(tau)
    principal = (sx + sy) / 2 + np.hypot((sx - sy) / 2, tau)
    usage = np.maximum(principal, 0) / (panels.length**-2 + panels.width**-2)
    for r in 2.0 ** np.arange(-4, 5):
        along, across = sx + r * tau, sy + tau / r
        # Under two direct stresses the buckle has one half-wave in one direction or the other.
        waves_along = _one_row_usage(along, across, panels.length, panels.width)
        waves_across = _one_row_usage(across, along, panels.width, panels.length)
        usage = np.minimum(usage, np.maximum(waves_along, waves_across))
    return usage


def _one_row_usage(along: Floats, across: Floats, length: Floats, width: Floats) -> Floats:
    """The greatest (σx p² + σy q²)/(p² + q²)² with one half-wave across, and not less than zero."""
    q2 = 1 / (width * width)
    worst = np.floor(length * np.sqrt(q2 * np.maximum(1 - 2 * across / np.maximum(along, 1e-30), 0)))
    usage = np.zeros(len(along))
    for waves in (np.maximum(worst, 1), worst + 1):
        p2 = (waves / length) ** 2
        usage = np.maximum(usage, (along * p2 + across * q2) / (p2 + q2) ** 2)
    return usage
