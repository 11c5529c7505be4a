"""Estimates against sums worked out separately."""

import math

import pytest

from midship.report.estimates import Amendment
from midship.results.check import Check, Step
from midship.rules.lr_sda_2004.holds.estimates import needed_gain


def check(kind, quantity, value, limit, inputs):
    steps = tuple(Step(*each) for each in inputs.items())
    return Check(kind, "plate", "", "hold 1", "", "", "", quantity, value, limit, "MPa", (0, 0, 0), 0, steps, ())


def proposal(failing, thickness):
    return Amendment(failing, failing, thickness, needed_gain(failing)).proposal


def test_local_stress_falls_with_the_thickness():
    failing = check("stress", "local mean shear stress", 121, 100, {})
    assert proposal(failing, 15) == "15 → 18.5 mm"  # 18.15, to the next half
    assert proposal(check("stress", "local direct stress", 124.5, 100, {}), None) == "section + 25 %"


def test_hull_girder_stress_does_not():
    # 150 stays, so the local 100 must come down to 80.
    assert needed_gain(check("stress", "combined direct stress", 250, 230, {"hull girder σ1": -150})) == pytest.approx(
        1.25
    )
    hopeless = check("stress", "combined direct stress", 250, 230, {"hull girder σ1": 240})
    assert needed_gain(hopeless) == math.inf
    assert "hull girder" in proposal(hopeless, 20)


@pytest.mark.parametrize(
    ("loads", "expected"),
    [
        ("local", "11 → 12.5 mm"),  # 10 × 1.5^(1/3) + 1 = 12.45
        ("combined", "11 → 13.5 mm"),  # 10 × 1.5^(1/2) + 1 = 13.25
    ],
)
def test_elastic_buckling(loads, expected):
    inputs = {"thickness": 11, "corroded thickness": 10, "elastic critical stress σc": 60}
    inputs |= {"yield stress σo": 235, "required factor λ": 1.2}
    assert proposal(check("buckling", f"{loads} equivalent stress", 75, 50, inputs), 11) == expected


def test_no_thickness_lifts_the_critical_stress_above_yield():
    inputs = {"thickness": 20, "corroded thickness": 19, "elastic critical stress σc": 600}
    inputs |= {"yield stress σo": 235, "required factor λ": 1.0}
    assert "mm" not in proposal(check("buckling", "combined equivalent stress", 240, 212, inputs), 20)
