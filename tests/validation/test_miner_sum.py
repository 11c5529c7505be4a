"""The closed form of the fatigue damage against Miner's sum taken block by block."""

import numpy as np
import pytest

from midship.fatigue.sn_curves import SnCurve, weibull_damage
from midship.rules.csr_bc_2006.damage.factors import elementary_damage, life_cycles
from midship.ship.fatigue.damage import DamageConstants

CURVES = {"CSR-BC": (1.014e15, 4, 100.3, 7), "class F": (0.63e12, 3, 39.8, 5), "one slope": (1e12, 3, 50, 3)}


def block_by_block(stress_range, cycles, constant, slope, knee, slope_below, shape):
    edges = stress_range * np.geomspace(1e-4, 30, 100_001)
    counts = -cycles * np.diff(1e4 ** -((edges / stress_range) ** shape))
    ranges = np.sqrt(edges[1:] * edges[:-1])
    endurance = np.where(
        ranges > knee, constant / ranges**slope, constant * knee ** (slope_below - slope) / ranges**slope_below
    )
    assert SnCurve(constant, slope, knee, slope_below).endurance(ranges[::5000]) == pytest.approx(endurance[::5000])
    return (counts / endurance).sum()


def test_the_closed_form_is_miners_sum(record_property):
    errors = [
        weibull_damage(stress_range, 7e7, SnCurve(*curve), shape) / block_by_block(stress_range, 7e7, *curve, shape) - 1
        for curve in CURVES.values()
        for shape in (0.7, 1.0, 1.3)
        for stress_range in (15, 100, 270, 1500)
    ]
    record_property("largest difference", f"{np.abs(errors).max():.1e}")
    assert np.abs(errors).max() < 1e-6


def test_damage_of_a_ship_of_280_m():
    """Figures worked out separately from the rule's equation."""
    assert life_cycles(280) == pytest.approx(6.846e7, rel=1e-4)
    found = elementary_damage([0, 100, 200, 267.9, 300, 400], life_cycles(280), DamageConstants())
    assert found == pytest.approx([0, 0.005286, 0.25787, 1, 1.6422, 5.5360], rel=8e-4)
