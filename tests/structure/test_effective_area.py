"""Effective areas against the rules' figures and against mechanics worked out another way."""

import math

import numpy as np
import pytest
from scipy.integrate import solve_bvp

from midship.structure.effective_area import curved_flange_efficiency, sniped_area


def elastic_foundation_efficiency(outstand, thickness, radius, clamped):
    """Mean hoop stress over that at the web, for a strip of flange that sags radially: u'''' + 4β⁴u = 0."""
    beta = (3 * (1 - 0.3**2)) ** 0.25 * outstand / math.sqrt(radius * thickness)
    across = np.linspace(0, 1, 50)
    solution = solve_bvp(
        lambda _, u: np.array([u[1], u[2], u[3], -4 * beta**4 * u[0], u[0]]),
        lambda web, tip: np.array([web[0] - 1, web[1 if clamped else 2], tip[2], tip[3], web[4]]),
        across,
        np.zeros((5, len(across))),
    )
    assert solution.success
    return solution.y[4, -1]


@pytest.mark.parametrize("width", [100, 200, 300, 400, 600, 900])
@pytest.mark.parametrize("radius", [300, 1000, 3000])
def test_symmetrical_flange_is_at_or_a_little_below_the_classical_solution(width, radius):
    classical = elastic_foundation_efficiency((width - 12) / 2, 20, radius, clamped=True)
    assert 0.88 < curved_flange_efficiency(width, 20, 12, radius) / classical < 1.02


@pytest.mark.parametrize("width", [50, 100, 150, 200])
def test_unsymmetrical_flange_is_far_nearer_to_hinged_than_to_clamped_when_wide(width):
    hinged, clamped = (elastic_foundation_efficiency(width, 12, 1000, held) for held in (False, True))
    assert 0.8 * hinged < curved_flange_efficiency(width, 12, 12, 1000, symmetrical=False) < (hinged + clamped) / 2


def test_flange_efficiency_by_hand():
    # √(r t) = 128.5 mm, so β = outstand / 100. At β = 1, k1 = 1.48 and Cf1 = 4.9133 / 5.3457.
    radius = 128.5**2 / 10
    assert curved_flange_efficiency(210, 10, 10, radius) == pytest.approx(0.798, abs=0.002)
    assert curved_flange_efficiency(200, 10, 10, radius, symmetrical=False) == pytest.approx(0.2)
    # An unsymmetrical flange counts as no thicker than its web.
    assert curved_flange_efficiency(200, 25, 10, radius, symmetrical=False) == pytest.approx(0.2)


@pytest.mark.parametrize("symmetrical", [True, False])
@pytest.mark.parametrize("radius", [1e6, math.inf])
def test_a_straight_flange_is_fully_effective(radius, symmetrical):
    assert curved_flange_efficiency(200, 15, 12, radius, symmetrical) == 1


@pytest.mark.parametrize(("ends", "expected"), [(0, 1800), (1, 1350), (2, 450)])
def test_flat_bar(ends, expected):
    assert sniped_area(1800, 1800 * 75, 12 * 150**3 / 3, 800, 12, True, ends) == expected


def tee():
    """Area, first and second moment of a 200 × 10 web with a 100 × 15 flange, on a 12 mm plate."""
    rectangles = [(10, 6, 206), (100, 206, 221)]
    return [sum(breadth * (top**n - foot**n) / n for breadth, foot, top in rectangles) for n in (1, 2, 3)]


def test_sniped_at_both_ends_is_as_stiff_as_a_section_pulled_by_its_plate():
    area, first, second = tee()
    section = [[area + 800 * 12, first], [first, second + 800 * 12**3 / 12]]
    strain, _curvature = np.linalg.solve(section, [1, 0])
    assert sniped_area(area, first, second, 800, 12, False, 2) == pytest.approx(1 / strain - 800 * 12)


def test_sniped_at_one_end_keeps_a_quarter_of_the_bending_flexibility():
    area, first, second = tee()
    rigid = 1 / (area + 800 * 12)
    strain, _curvature = np.linalg.solve([[1 / rigid, first], [first, second + 800 * 12**3 / 12]], [1, 0])
    expected = 1 / (rigid + (strain - rigid) / 4) - 800 * 12
    assert sniped_area(area, first, second, 800, 12, False, 1) == pytest.approx(expected)


def test_area_all_at_one_height_adds_nothing_and_never_less():
    assert 0 <= sniped_area(1000, 1000 * 200, 1000 * 200**2, 800, 1e-4, False, 2) < 1e-6


def test_three_sniped_ends_are_refused():
    with pytest.raises(ValueError, match="not 3"):
        sniped_area(*tee(), 800, 12, False, 3)
