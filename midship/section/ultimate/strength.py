"""Bends a section step by step, and finds the peaks of its moment-curvature curves (CSR-BC Ch 5 App 1 [2.1.1])."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import numpy as np
from scipy.optimize import brentq

from midship.arrays import Bools, Floats, Ints
from midship.errors import InputError
from midship.premises import Premise
from midship.section.ultimate.curves import MODES, YIELD, Curves, tabulate
from midship.section.ultimate.elements import KINDS, STIFFENER, Elements, split
from midship.section.ultimate.fibres import Fibres
from midship.section.walls import ThinSection
from midship.ship.ultimate import Ultimate

STEP = 0.01  # of the curvature at first yield
LAST_STEP = 3.0  # χ_F, likewise
GROWTH, FURTHEST = 1.03, 30.0  # of the steps beyond χ_F, which are taken while the moment still rises

TORSIONAL_STRESS = Premise(
    "torsional buckling stress",
    "supported",
    "The Euler stress for a stiffener's torsional buckling (CSR-BC Ch 6 Sec 3 [4.3]) is taken from "
    "IACS UR S11A Annex 2 [4.4.4].",
)
FREE_EDGES = Premise(
    "free-edged plating",
    "supported",
    "CSR-BC Ch 5 App 1 has no curve for plating with a free edge. Beyond 20 thicknesses from its support "
    "it carries no more than a flat bar's web of its breadth ([2.2.7]).",
)


@dataclass(frozen=True, eq=False)
class Collapse:
    """Hogging or sagging. Curvatures and moments are magnitudes, and start at zero."""

    curvatures: Floats  # 1/m
    moments: Floats  # kN·m
    neutral_axes: Floats  # m above base
    step: Ints  # at which each element is past its greatest load; -1 if it never is
    mode: Ints  # place in MODES; -1 likewise
    stretched: Bools  # whether it yields in tension

    @property
    def peak(self) -> int:
        return int(self.moments.argmax())

    @property
    def moment(self) -> float:
        """M_U in kN·m."""
        return float(self.moments[self.peak])

    @property
    def order(self) -> Ints:
        """1 for the elements that collapse first, 2 for the next, and so on; 0 for those that never do."""
        return np.searchsorted(np.unique(self.step[self.step >= 0]), self.step, side="right")

    @property
    def before_peak(self) -> Bools:
        """The elements that have collapsed when the moment is M_U."""
        return (self.step >= 0) & (self.step <= self.peak)

    def mode_name(self, element: int) -> str:
        if self.step[element] < 0:
            return "none"
        return "yield in tension" if self.stretched[element] else MODES[self.mode[element]]


@dataclass(frozen=True, eq=False)
class UltimateStrength:
    elements: Elements
    choices: Ultimate
    hogging: Collapse
    sagging: Collapse

    @property
    def senses(self) -> dict[str, Collapse]:
        return {"hogging": self.hogging, "sagging": self.sagging}

    @property
    def unconfirmed(self) -> tuple[Premise, ...]:
        """The premises of both moments, which could not be read in the rule text."""
        used = {TORSIONAL_STRESS: self.elements.kind == STIFFENER, FREE_EDGES: self.elements.outstand}
        return tuple(name for name, where in used.items() if (where & (self.elements.area > 0)).any())

    @property
    def basis(self) -> dict[str, str]:
        return {str(premise): premise.text for premise in self.unconfirmed}

    def summary(self) -> dict[str, Any]:
        def of(collapse: Collapse) -> dict[str, Any]:
            first = np.flatnonzero(collapse.order == 1).tolist()
            return {
                "moment_knm": collapse.moment,
                "curvature_per_m": float(collapse.curvatures[collapse.peak]),
                "neutral_axis_m": float(collapse.neutral_axes[collapse.peak]),
                "first_to_collapse": [
                    {"member": name, "mode": mode}
                    for name, mode in sorted(
                        {(self.elements.names[element], collapse.mode_name(element)) for element in first}
                    )
                ],
            }

        return {
            "mixed_steels": self.choices.mixed_steels,
            "elements": {name: int((self.elements.kind == kind).sum()) for kind, name in enumerate(KINDS)},
            **{sense: of(collapse) for sense, collapse in self.senses.items()},
        }


def ultimate_strength(section: ThinSection, choices: Ultimate = Ultimate()) -> UltimateStrength:  # noqa: B008
    """Both ultimate moments of a section, which for the rule check is the net one. Raises InputError without spans."""
    elements = split(section)
    curves = tabulate(elements, choices)
    fibres = Fibres(elements, curves)
    if not len(fibres.z) or np.ptp(fibres.z) < 1e-6:
        raise InputError("The section has no depth, so it carries no vertical bending moment.")
    hogging, sagging = (_collapse(fibres, curves, len(elements), sign) for sign in (1.0, -1.0))
    return UltimateStrength(elements, choices, hogging, sagging)


def _collapse(fibres: Fibres, curves: Curves, count: int, sign: float) -> Collapse:
    curvatures, moments, axes = _bend(fibres, sign)
    strains = fibres.shortening(sign * curvatures[:, None], axes[:, None])
    failed = (strains >= curves.peak_strain[fibres.curve] - 1e-6) | (strains <= -1 + 1e-6)
    # An element collapses with the first of its fibres.
    first = np.flatnonzero(failed.any(axis=0))
    steps = failed.argmax(axis=0)
    first = first[np.argsort(steps[first], kind="stable")]
    elements, places = np.unique(fibres.element[first], return_index=True)
    first = first[places]
    step, mode, stretched = np.full(count, -1), np.full(count, -1), np.zeros(count, dtype=bool)
    step[elements], stretched[elements] = steps[first], strains[steps[first], first] < 0
    mode[elements] = np.where(stretched[elements], YIELD, curves.mode[fibres.curve[first]])
    return Collapse(curvatures, moments, axes, step, mode, stretched)


def _bend(fibres: Fibres, sign: float) -> tuple[Floats, Floats, Floats]:
    """Curvature, moment and neutral axis at each step. Each axis is sought next to the last one."""
    elastic_axis = float(np.average(fibres.z, weights=fibres.yield_force / fibres.yield_strain))
    first_yield = 1 / float(np.abs(fibres.shortening(1.0, elastic_axis)).max())
    depth = float(np.ptp(fibres.z))
    curvatures, moments, axes = [0.0], [0.0], [elastic_axis]
    times_yield, drift = STEP, 0.0
    while times_yield < LAST_STEP + STEP / 2 or (times_yield < FURTHEST and moments[-1] >= max(moments) * (1 - 1e-12)):
        curvature = times_yield * first_yield
        axis, loading = _balance(fibres, sign * curvature, axes[-1] + drift, depth)
        drift = axis - axes[-1]
        curvatures.append(curvature)
        moments.append(sign * float((fibres.yield_force * loading) @ (axis - fibres.z)))
        axes.append(axis)
        times_yield = times_yield + STEP if times_yield < LAST_STEP - STEP / 2 else times_yield * GROWTH
    return np.array(curvatures), np.array(moments), np.array(axes)


def _balance(fibres: Fibres, curvature: float, guess: float, depth: float) -> tuple[float, Floats]:
    """The neutral axis nearest a guess at which the forces balance, and the fibres' loading there."""
    tried: dict[float, tuple[float, Floats]] = {}
    negligible = 1e-10 * float(fibres.yield_force.sum()) * min(abs(curvature) * depth * 500, 1.0)

    def excess(axis: float) -> float:
        """Rises with the axis, as long as the section is stable."""
        if axis not in tried:
            loading = fibres.loading(fibres.shortening(curvature, axis))
            tried[axis] = float(fibres.yield_force @ loading), loading
        force = tried[axis][0]
        return 0.0 if abs(force) < negligible else force if curvature > 0 else -force

    axis = _root_near(excess, guess, 2e-4 * depth)
    excess(axis)
    return axis, tried[axis][1]


def _root_near(rising: Callable[[float], float], near: float, stride: float) -> float:
    """Beyond the section every fibre is stretched or every one shortened, so the strides always find a bracket."""
    value = rising(near)
    if value == 0:
        return near
    stride = -stride if value > 0 else stride
    while rising(near + stride) * value > 0:
        near, stride = near + stride, 2 * stride
    return float(brentq(rising, near, near + stride, xtol=1e-7 * abs(stride)))
