"""The formulae of CSR-BC Ch 8 Sec 4 and 5, against beam theory and figures worked out separately."""

import numpy as np
import pytest

from midship.rules.csr_bc_2006.damage.chain import hatch_corner_chain
from midship.rules.csr_bc_2006.hatch_corners import formulae as hatch_corners
from midship.rules.csr_bc_2006.longitudinals import formulae as stiffeners
from midship.rules.csr_bc_2006.longitudinals.connection_factors import assessed_at_open_web, concentration
from midship.ship.fatigue.damage import DamageConstants
from midship.ship.profiles import Profile


def test_the_factor_near_a_surface():
    heights = 10 + 2 * np.array([-3, -1, -0.5, 0, 0.5, 1])
    found = stiffeners.surface_factor(heights, 10, -2 * 1.025 * 9.81, 1.025, 2.5)
    assert found == pytest.approx([1, 1, 0.885, 0.5, 0.148, 0.020], abs=5e-4)
    assert stiffeners.surface_factor(np.array([9, 11]), 10, 0, 1.025, 2.5).tolist() == [1, 0]


def test_the_trough_is_cut_off_before_the_crest():
    factor = np.array([1, 0.75, 0.5, 0.2])
    assert stiffeners.corrected_wave_pressure(10, factor, 1) == pytest.approx([10, 10, 10, 4])
    assert stiffeners.corrected_wave_pressure(-10, factor, 2) == pytest.approx([-10, -5, 0, 0])


def test_only_an_unsymmetrical_flange_raises_the_stress():
    found = [
        stiffeners.unsymmetrical_flange_factor(Profile.parse(profile))
        for profile in ("L 300x90x11x16", "T 300x11+90x16", "FB 200x20")
    ]
    assert found == pytest.approx([1.279, 1, 1], abs=5e-4)
    assert 1.03 < stiffeners.unsymmetrical_flange_factor(Profile.parse("HP 300x12")) < 1.279


@pytest.mark.parametrize("name", ["HP 200x10", "HP 300x12", "HP 430x15"])
def test_the_equivalent_angle_has_a_bulbs_area_and_inertia(name):
    bulb = Profile.parse(name)
    assert stiffeners.equivalent_angle(bulb).moments() == pytest.approx(bulb.moments(), rel=0.03)


def test_the_effective_breadth_stops_growing_at_a_span_of_14_2_spacings():
    found = stiffeners.effective_breadth(0.8, 0.8 * np.array([14.196 / 3, 14.196, 30]), 0.67)
    assert found == pytest.approx([0.268, 0.536, 0.536], rel=1e-4)


def test_the_stress_from_pressure_is_that_of_a_clamped_beam():
    load, span, at = 0.8, 3000, 300  # N/mm at 1 kN/m², mm
    moment = load * span**2 / 12 - load * span / 2 * at + load * at**2 / 2
    assert stiffeners.stress_per_pressure(0.8, 3, 0.3, 500) == pytest.approx(moment / 500e3)


def test_the_stress_from_displacement_is_1_3_times_that_of_a_beam_on_three_pins():
    (near, far), inertia = (3000, 2000), 206_000 * 20_000e4
    moment = 3 * inertia / (near + far) / np.array([near, far])  # three-moment equation, for 1 mm at either end
    found = stiffeners.stress_per_displacement((3, 2), (20_000, 20_000), 800, 0)
    assert found == pytest.approx(1.3 * moment / 800e3)


def test_the_stress_from_displacement_falls_away_from_the_support():
    stiffness = 3.9 * 206_000 * 20_000 * 10_000 / (3 * 10_000 + 2 * 20_000) * (1 - 1.15 * 0.1)
    expected = stiffness / 3 - 0.9 * 206_000 * 20_000 * 0.3 / 27, stiffness / 2
    assert stiffeners.stress_per_displacement((3, 2), (20_000, 10_000), 800, 0.3) == pytest.approx(
        np.divide(expected, 800e5)
    )


def test_the_table_follows_the_webs_tightness_and_the_brackets_size():
    assert concentration(2, "a", tight=False, large_bracket=False) == (1.55, 1.1, 1.15, 1.4)
    assert concentration(2, "a", tight=True, large_bracket=True) == (1.4, 1.05, 1.15, 1.35)
    assert concentration(9, "f", tight=False, large_bracket=False) == (1.6, 1.05, 1.7, 1.05)
    assert all(assessed_at_open_web(kind, "a") or assessed_at_open_web(kind, "f") for kind in range(1, 15))


@pytest.mark.parametrize(
    ("moment", "position", "expected", "doubled", "plain"),
    [
        (5.65e5, 0.5, (4.41, 888, 233), (4.1, 0.25), (0.18, 0.005)),
        (7.38e5, 0.65, (5.75, 1160, 346), (20.6, 1.5), (1.14, 0.05)),
    ],
)
def test_the_hatch_corner_of_a_capesize(moment, position, expected, doubled, plain):
    displacement = hatch_corners.warping_displacement(moment, -140, 770, 3.533)
    shear = hatch_corners.cross_deck_shear(displacement, 21, 12, 4.0, 0.2)
    stress = hatch_corners.nominal_stress(shear, 21, 0.8, hatch_corners.position_factor(position))
    assert (1000 * displacement, shear, 2 * stress) == pytest.approx(expected, rel=2e-3)
    factors = np.array([hatch_corners.corner_concentration(major, 0.9, 10, 12, "b") for major in (0.9, 1.8)])
    assert factors == pytest.approx([2.21, 1.18], abs=5e-3)
    for times, damage in ((2, doubled), (1, plain)):
        chain = hatch_corner_chain(times * stress * factors, 355, 1.03, 280, DamageConstants())
        decimals = [len(str(printed).partition(".")[2]) for printed in damage]
        assert tuple(map(round, chain.damage.tolist(), decimals)) == damage


def test_the_limits_of_the_hatch_corners_factors():
    assert [hatch_corners.position_factor(position) for position in (0.56, 0.85, 0.86)] == [1, 1.75 * 0.85, 1]
    assert hatch_corners.corner_concentration(5, 0.5, 10, 12, "2b") == 1
