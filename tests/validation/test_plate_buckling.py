"""Panel buckling against classical coefficients and against finite differences.

"Timoshenko" is Timoshenko and Gere, Theory of Elastic Stability, 2nd edition, Chapter 9.
"""

import numpy as np
import pytest
from scipy import sparse
from scipy.sparse.linalg import LinearOperator, eigs, splu

from midship.rules.lr_sda_2004.holds.plate_buckling import elastic_factor, equivalent_stress, johnson_ostenfeld

WIDTH, THICKNESS = 800.0, 12.0
EULER = np.pi**2 * 206000 / (12 * (1 - 0.3**2)) * (THICKNESS / WIDTH) ** 2
# Up to this critical equivalent stress, in Euler stresses, the factor is accurate; beyond it, only safe.
ACCURATE_UP_TO = 60


def coefficient(aspect, stress, **options):
    return elastic_factor(np.multiply(aspect, WIDTH), WIDTH, THICKNESS, stress, **options) / EULER


def assert_accurate(found, exact):
    assert 0.95 <= found / exact <= 1.02


def grid_usage(aspect, stress, cells, batdorf):
    """Reciprocal of the coefficient by central differences, for a panel of unit width."""

    def line(length, count):
        step = length / count
        ones = np.ones(count - 1)
        slope = sparse.diags([-ones[1:], ones[1:]], [-1, 1]) / (2 * step)
        bend = sparse.diags([ones[1:], -2 * ones, ones[1:]], [-1, 0, 1]) / step**2
        return slope, bend, sparse.diags(np.linspace(-1, 1, count + 1)[1:-1]), sparse.diags(ones)

    dx, dxx, ramp_x, same_x = line(aspect, cells[0])
    dy, dyy, ramp_y, same_y = line(1, cells[1])
    sx, sy, tau, bx, by = stress
    kron = sparse.kron
    load = kron(dxx, sx * same_y + bx * ramp_y) + kron(sy * same_x + by * ramp_x, dyy) + 2 * tau * kron(dx, dy)
    load = np.pi**2 * load.tocsr()
    laplacian = kron(dxx, same_y) + kron(same_x, dyy)
    stiffness = laplacian @ laplacian
    if batdorf:
        # Donnell's two equations, in the deflection and the stress function.
        coupling = np.sqrt(12) * batdorf * kron(dxx, same_y)
        stiffness = sparse.bmat([[stiffness, coupling], [-coupling, stiffness]])
    solve, size = splu(stiffness.tocsc()).solve, load.shape[0]
    padding = np.zeros(stiffness.shape[0] - size)
    operator = LinearOperator(load.shape, lambda w: solve(np.concatenate([load @ w, padding]))[:size], dtype=float)
    start = np.random.default_rng(0).normal(size=size)
    return eigs(operator, k=1, which="LR", v0=start, ncv=40, tol=1e-4, return_eigenvectors=False)[0].real


def finite_differences(aspect, stress, cells=12, batdorf=0.0):
    """The coefficient, extrapolated from two grids."""
    grid = np.array([round(cells * aspect), cells])
    coarse, fine = (1 / grid_usage(aspect, stress, grid * halving, batdorf) for halving in (1, 2))
    return (4 * fine - coarse) / 3


def test_the_reference_itself_finds_classical_coefficients():
    assert finite_differences(1, [0, 0, 1, 0, 0]) == pytest.approx(9.34, rel=0.005)
    assert finite_differences(2, [0, 0, 0, 1, 0]) == pytest.approx(23.9, rel=0.005)
    assert finite_differences(3, [-1, 0, 0, 0, 0]) == pytest.approx(4, rel=0.001)


@pytest.mark.parametrize("aspect", [1, 1.41, 2.45, 3.3, 15, 100])
@pytest.mark.parametrize(("sx", "sy"), [(1, 0), (0, 1), (1, 1), (1, 0.3), (1, -1), (-1, 1), (1, -8), (-8, 1)])
def test_direct_stresses_match_the_closed_form(aspect, sx, sy):
    # Timoshenko 9.2 and 9.3; compression is positive here.
    p2, q2 = (np.arange(1, 800)[:, None] / aspect) ** 2, np.arange(1, 20) ** 2
    exact = 1 / np.max((sx * p2 + sy * q2) / (p2 + q2) ** 2)
    assert coefficient(aspect, [-sx, -sy, 0, 0, 0]) == pytest.approx(exact, rel=0.003)


@pytest.mark.parametrize(
    ("aspect", "stress", "published"),
    [
        # Shear, Timoshenko 9.7.
        (1, [0, 0, 1, 0, 0], 9.34),
        (1.5, [0, 0, -1, 0, 0], 7.1),
        (2, [0, 0, 1, 0, 0], 6.6),
        (3, [0, 0, 1, 0, 0], 5.9),
        (15, [0, 0, 1, 0, 0], 5.35),
        (200, [0, 0, 1, 0, 0], 5.35),
        # Bending, and compression falling to zero at one edge, Timoshenko 9.6.
        (1, [0, 0, 0, 1, 0], 25.6),
        (1, [0, 0, 0, 0, -1], 25.6),
        (1.5, [0, 0, 0, -1, 0], 24.1),
        (10, [0, 0, 0, 1, 0], 23.9),
        (1, [-0.5, 0, 0, 0.5, 0], 7.8),
        (1.5, [-0.5, 0, 0, 0.5, 0], 8.4),
    ],
)
def test_published_coefficients(aspect, stress, published):
    assert_accurate(coefficient(aspect, stress), published)


def random_panels(count, seed):
    """Aspect ratios from 1 to 15, under stresses of either sign of which some are small and some zero."""
    random = np.random.default_rng(seed)
    stress = random.normal(size=(count, 5)) * random.choice([1, 1, 1, 0.2, 0], size=(count, 5))
    stress[:, 2] += 0.01
    return 15 ** random.random(count), stress


def test_random_combined_stresses(record_property):
    aspects, stresses = random_panels(80, seed=1)
    found = coefficient(aspects, stresses)
    within_reach = np.flatnonzero(found * equivalent_stress(stresses) < 0.99 * ACCURATE_UP_TO)
    assert len(within_reach) > 60
    expected = np.array([finite_differences(aspects[row], stresses[row]) for row in within_reach])
    ratios = found[within_reach] / expected
    record_property(f"{len(ratios)} panels over finite differences", np.round([ratios.min(), ratios.max()], 4).tolist())
    for pair in zip(found[within_reach], expected, strict=True):
        assert_accurate(*pair)


@pytest.mark.parametrize("aspect", [1, 2.7, 8])
@pytest.mark.parametrize(("sx", "sy"), [(1, 0), (0, 1), (0.4, 0.4), (1.5, -0.3)])
def test_shear_with_tension(aspect, sx, sy):
    stress = [sx, sy, 1, 0, 0]
    assert_accurate(coefficient(aspect, stress), finite_differences(aspect, stress, cells=16))


@pytest.mark.parametrize(
    ("aspect", "stress"),
    [
        (2.54, [-0.19, 0, -0.35, -1, 0]),
        (2.1, [0.75, -0.01, -0.36, 0, 1]),
        (3.68, [0.35, 0.45, -0.53, 0.92, 0.14]),
        (12.2, [0.01, 0.56, 0.48, -0.07, 0.03]),
    ],
)
def test_a_close_second_mode_is_not_taken_for_the_first(aspect, stress):
    assert_accurate(coefficient(aspect, stress), finite_differences(aspect, stress, cells=16))


@pytest.mark.parametrize("tau", [1, -1])
def test_the_sign_of_shear_counts_with_bending_both_ways(tau):
    stress = [0, 0, tau, 2, 2]
    assert_accurate(coefficient(1, stress), finite_differences(1, stress))


@pytest.mark.parametrize(
    "stress", [[2, -0.3, 1, 0, 0], [0.8, 0.8, 1, 0, 0], [5, 0, 1, 0, 0], [1, 0, 0, 1.6, 0], [0.5, 1, 0.2, 0, 1.3]]
)
def test_states_ruled_by_tension_are_safe_and_high(stress):
    found = coefficient(1, stress)
    assert found < finite_differences(1, stress, cells=24)
    assert found * equivalent_stress(stress) > 0.99 * ACCURATE_UP_TO


@pytest.mark.parametrize("stress", [[0, 0, 0, 0, 0], [50, 0, 0, 0, 0], [90, 40, 55, 0, 0], [50, 20, 0, -50, 20]])
@pytest.mark.parametrize("radius", [np.inf, 2000])
def test_a_panel_without_compression_never_buckles(stress, radius):
    assert coefficient(3, stress, radius=radius) == np.inf


def test_a_sliver_is_safe():
    stress = [-1, -0.2, 0.5, 0.3, 0.2]
    assert 0.85 < coefficient(45, stress) / finite_differences(45, stress, cells=8) <= 1


def test_restraint_raises_compression_on_the_long_edge_alone():
    raised = [[0, -1, 0, 0, 0], [0, -1, 0, 0, 0.7], [0, 0, 0, 0, 1]]
    assert coefficient(3, raised, restraint=1.3) == pytest.approx(1.3 * coefficient(3, raised), rel=1e-3)
    unchanged = [[-1, 0, 0, 0, 0], [0, 0, 1, 1, 0], [-1, 0.5, 1, 0, 0], [-1, 0.5, 0, 0, 0.4]]
    assert coefficient(3, unchanged, restraint=1.3) == pytest.approx(coefficient(3, unchanged), rel=1e-3)
    # One half-wave each way on a square: λ (σx + σy/c) = 4.
    assert coefficient(1, [-1, -1, 0, 0, 0], restraint=1.25) == pytest.approx(4 / 1.8)
    partly_tensile = [0, 0.3, 0, 0, 1]
    assert 1 < coefficient(3, partly_tensile, restraint=1.3) / coefficient(3, partly_tensile) < 1.3


def test_a_wide_curved_panel_in_axial_compression_buckles_like_a_cylinder():
    # NASA SP-8007, 4.2.1: γ E t / (r √(3 (1 − ν²))), with γ = 0.4716 at r/t = 200.
    found = elastic_factor(2500, 3100, 10, [-1, 0, 0, 0, 0], radius=2000)
    assert_accurate(found, 0.4716 * 206000 / 200 / np.sqrt(3 * 0.91))


@pytest.mark.parametrize("aspect", [0.3, 0.9, 1.6])
@pytest.mark.parametrize("stress", [[0, -1, 0, 0, 0], [0, 0, 1, 0, 0], [-1, -0.2, 0.3, 0.4, 0.1], [1, -0.3, 0.5, 0, 0]])
def test_a_bilge_panel_matches_finite_differences(aspect, stress):
    width, thickness, radius = 2800, 18, 1800
    batdorf = 0.5625 * width**2 / (radius * thickness) * np.sqrt(0.91)
    euler = EULER * (thickness / width * WIDTH / THICKNESS) ** 2
    exact = euler * finite_differences(aspect, stress, cells=24, batdorf=batdorf)
    assert_accurate(elastic_factor(aspect * width, width, thickness, stress, radius=radius), exact)


def test_curvature_never_weakens_and_fades_with_the_radius():
    aspects, stresses = random_panels(60, seed=2)
    flat = coefficient(aspects, stresses)
    assert (coefficient(aspects, stresses, radius=3000) >= flat).all()
    assert coefficient(aspects, stresses, radius=1e9) == pytest.approx(flat, rel=0.01)


def test_arrays_give_what_single_panels_give():
    aspects, stresses = random_panels(12, seed=3)
    aspects, stresses = aspects[:4], stresses.reshape(3, 4, 5)
    restraint, radius = np.array([1, 1.1, 1.2, 1.3]), np.array([np.inf, 4000, np.inf, np.inf])
    together = coefficient(aspects, stresses, restraint=restraint, radius=radius)
    assert together.shape == (3, 4)
    for case, panel in np.ndindex(3, 4):
        alone = coefficient(aspects[panel], stresses[case, panel], restraint=restraint[panel], radius=radius[panel])
        assert together[case, panel] == pytest.approx(alone, rel=2e-3)
    assert coefficient(aspects[:0], stresses[:, :0]).shape == (3, 0)


@pytest.mark.parametrize(
    ("thickness", "stress", "message"),
    [(12, [np.nan, 0, 0, 0, 0], "finite"), (12, [-1, 0, 0], "last axis"), (-1, [-1, 0, 0, 0, 0], "thickness")],
)
def test_bad_input_cannot_pass_as_a_strong_panel(thickness, stress, message):
    with pytest.raises(ValueError, match=message):
        elastic_factor(2400, 800, thickness, stress)


def test_johnson_ostenfeld():
    elastic = [0, 100, 117.5, 235, 470, np.inf]
    assert johnson_ostenfeld(elastic, 235) == pytest.approx([0, 100, 117.5, 176.25, 205.625, 235])


def test_equivalent_stress():
    stresses = [[-100, 0, 0, 30, 0], [-50, 30, 0, 0, 0], [0, 0, 10, 0, 0], [1, 0, 0, -80, 20], [0, 0, 0, 5, -60]]
    assert equivalent_stress(stresses) == pytest.approx([100, 70, 10 * np.sqrt(3), 80, 60])
