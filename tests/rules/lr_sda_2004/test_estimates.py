"""Estimates against sums worked out separately."""

import math

import pytest

from midship.results.check import Check, Step
from midship.rules.lr_sda_2004.holds.estimates import needed_gain, proposal


def check(kind, loads, value, limit, inputs):
    steps = tuple(Step(*entry) for entry in inputs.items())
    described = "plate", "", "hold 1", "", "", "", "", value, limit, "MPa", (0, 0, 0), 0
    return Check(kind, *described, steps, (), symbol="sigma", combined=loads == "combined")


def test_local_stress_falls_with_the_thickness():
    failing = check("stress", "local", 121, 100, {})
    assert proposal(failing, 15) == "15 → 18.5 mm"  # 18.15, to the next half
    assert proposal(check("stress", "local", 124.5, 100, {}), None) == "section + 25 %"


def test_hull_girder_stress_does_not():
    # 150 stays, so the local 100 must come down to 80.
    assert needed_gain(check("stress", "combined", 250, 230, {"sigma_1_girder": -150})) == pytest.approx(1.25)
    hopeless = check("stress", "combined", 250, 230, {"sigma_1_girder": 240})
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
    inputs = {"t": 11, "t_corroded": 10, "sigma_c": 60}
    inputs |= {"sigma_o": 235, "lambda": 1.2}
    assert proposal(check("buckling", loads, 75, 50, inputs), 11) == expected


def test_no_thickness_lifts_the_critical_stress_above_yield():
    inputs = {"t": 20, "t_corroded": 19, "sigma_c": 600}
    inputs |= {"sigma_o": 235, "lambda": 1.0}
    assert "mm" not in proposal(check("buckling", "combined", 240, 212, inputs), 20)
