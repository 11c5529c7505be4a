import math
from dataclasses import replace
from itertools import combinations

import numpy as np
import pytest
from scipy.integrate import quad, trapezoid
from scipy.optimize import brentq

from midship.fatigue.sn_curves import SnCurve
from midship.fatigue.spectral.climate import KNOT, SEA_SHAPES, energy_below, spreading, wave_spectrum
from midship.fatigue.spectral.damage import damage_by_sea_state, spectral_damage, wirsching_factor
from midship.fatigue.spectral.long_term import exceedance, long_term
from midship.fatigue.spectral.reading.scatter import north_atlantic
from midship.fatigue.spectral.short_term import short_term
from midship.fatigue.spectral.study import Method, Study
from midship.fatigue.spectral.transfer import Transfer
from tests.spectral.responses import HEADINGS, OMEGA, one_sea, ship_like

PERIODS = np.array([5.5, 8.5, 13.5])
CLASS_F = SnCurve(0.63e12, 3.0, 39.8, 5.0)


def the_wave_itself(omega, amplitude=1.0):
    return Transfer(("wave",), HEADINGS, omega, np.full((1, 12, len(omega)), amplitude + 0j))


def plain_moments(first, second, height, period, main, speed):
    """m0 and m2 of two responses (headings, frequencies) in one sea state, written out with no shared code."""
    spectrum = height**2 / (4 * math.pi) * (2 * math.pi / period) ** 4 / OMEGA**5
    spectrum = spectrum * np.exp(-((2 * math.pi / period / OMEGA) ** 4) / math.pi)
    m0 = m2 = 0.0
    for turn, weight in ((-2, 1 / 12), (-1, 1 / 4), (0, 1 / 3), (1, 1 / 4), (2, 1 / 12)):
        at = (main + turn) % 12
        met = OMEGA - OMEGA**2 * speed * 0.514444 / 9.81 * math.cos(math.radians(30 * at))
        density = weight * (first[at] * second[at].conj()).real * spectrum
        m0, m2 = m0 + trapezoid(density, OMEGA), m2 + trapezoid(density * met**2, OMEGA)
    return m0, m2


def test_the_spectrum_has_its_own_height_and_period():
    m0, m2 = (quad(lambda w, n=n: w**n * wave_spectrum(w, 5.0, 9.0), 0.05, np.inf)[0] for n in (0, 2))
    assert (4 * math.sqrt(m0), 2 * math.pi * math.sqrt(m0 / m2)) == pytest.approx((5, 9))


def test_the_north_atlantic_diagram_has_its_published_figures():
    scatter = north_atlantic()
    assert scatter.shares.shape == (17, 16)
    assert scatter.shares[1, 4] == pytest.approx(0.07738)  # Hs 1.5 m, Tz 7.5 s, of 100 000 in all
    assert scatter.shares[-1].sum() == pytest.approx(0.9e-5)


def test_the_second_revisions_diagram_has_its_published_figures():
    scatter = north_atlantic(2)
    assert scatter.shares.shape == (19, 16)
    assert scatter.shares[1, 2] == pytest.approx(0.1275082)  # Hs 1.5 m, T0m1 6.5 s, of 100 000 in all
    assert scatter.shares[-1].sum() == pytest.approx(2e-7)


def test_the_second_revisions_spectrum_has_its_height_and_its_periods():
    shape = SEA_SHAPES[2]

    def moment(order, top=np.inf):
        return quad(lambda w: w**order * wave_spectrum(w, 5.0, 9.0, shape), 0.05, top)[0]

    m0 = moment(0)
    assert (4 * math.sqrt(m0), 2 * math.pi * math.sqrt(m0 / moment(2))) == pytest.approx((5, 9), rel=1e-5)
    assert 2 * math.pi * moment(-1) / m0 * shape.zero_crossing_over("T0m1") == pytest.approx(9, rel=1e-5)
    assert energy_below(0.52, 9.0, shape) == pytest.approx(moment(0, 0.52) / m0, rel=1e-4)
    # DNV-RP-C205 3.5.5 fits Tz/Tp to the peakedness.
    assert shape.zero_crossing_over("Tp") == pytest.approx(
        np.polyval([0.0003341, -0.00623, 0.05037, 0.6673], 1.5), 2e-3
    )
    assert spreading(HEADINGS, 3)[0, :3] == pytest.approx(np.array([1, 0.75**1.5, 0.125]) / (1.25 + 2 * 0.75**1.5))


@pytest.mark.parametrize(("revision", "amplitudes"), [(1, (19.714, 41.216, 86.567)), (2, (13.798, 32.293, 74.836))])
def test_long_term_amplitudes_against_another_program(revision, amplitudes):
    """The expected values are from the moments that Bureau Veritas's Snoopy 2.6.0 gives for the same response."""
    transfer = replace(ship_like(), names=("vertical",), values=ship_like().values[:1])
    methods = (Method(north_atlantic(revision), probability=probability) for probability in (1e-2, 1e-4, 1e-8))
    assert [Study(transfer, method).long.total for method in methods] == pytest.approx(amplitudes, rel=3e-3)


@pytest.mark.parametrize("omega", [np.linspace(0.1, 30, 1200), np.array([0.0, 0.5, 1, 2, 30])], ids=["fine", "coarse"])
def test_the_wave_itself_has_a_quarter_of_its_height_and_its_period_on_any_grid(omega):
    found = short_term(the_wave_itself(omega), PERIODS, height=6.0)
    assert found.deviation == pytest.approx(1.5, rel=4e-3)
    assert found.rate * PERIODS == pytest.approx(1, rel=4e-3)


def test_short_term_factors_times_components_give_the_combined_value(record_property):
    found = short_term(ship_like(), north_atlantic().periods, 11.25)
    error = np.abs((found.factors * found.deviation[:-1]).sum(axis=0) / found.deviation[-1] - 1).max()
    record_property("eq. 9, relative error", error)
    assert error < 1e-13
    assert found.factors.min() < -0.2 < 0.9 < found.factors.max()


def test_variances_and_correlations_give_the_combined_variance():
    """Eq. 8, with each covariance from the variances of two components and of their sum."""
    whole = ship_like().refined()

    def variance(*chosen):
        return short_term(replace(whole, values=whole.values[list(chosen)]), PERIODS).deviation[-1] ** 2

    alone = [variance(index) for index in range(len(whole.names))]
    covariances = [(variance(i, j) - alone[i] - alone[j]) / 2 for i, j in combinations(range(len(alone)), 2)]
    assert short_term(whole, PERIODS).deviation[-1] ** 2 == pytest.approx(sum(alone) + 2 * sum(covariances), rel=1e-12)


def test_short_term_factors_do_not_depend_on_wave_height():
    low, high = (short_term(ship_like(), PERIODS, 10, height) for height in (0.5, 14.5))
    assert high.deviation == pytest.approx(29 * low.deviation)
    assert high.factors == pytest.approx(low.factors, abs=1e-13)


@pytest.mark.parametrize(("degrees", "factor", "total"), [(0, 1, 7), (90, 0.6, 5), (180, -1, 1)])
def test_two_components_add_as_vectors(degrees, factor, total):
    wave = the_wave_itself(OMEGA)
    pair = replace(
        wave, names=("a", "b"), values=np.array([3, 4 * np.exp(1j * np.radians(degrees))])[:, None, None] * wave.values
    )
    found = long_term(short_term(pair, north_atlantic().periods), north_atlantic())
    assert found.factors[0] == pytest.approx(factor)
    assert (found.total, found.combined) == pytest.approx((total / 3 * found.amplitudes[0],) * 2)


def test_speed_raises_the_cycles_in_head_seas_as_the_encounter_frequency_does():
    values = np.zeros((1, 12, 3), dtype=complex)
    values[0, [0, 6], 1] = 1
    found = short_term(Transfer(("a",), HEADINGS, np.array([0.59, 0.6, 0.61]), values), PERIODS, speed=8 / KNOT)
    assert 2 * math.pi * found.rate[0, [0, 6], 1] == pytest.approx([0.6 - 0.36 * 8 / 9.81, 0.6 + 0.36 * 8 / 9.81])


@pytest.mark.parametrize("probability", [0.3, 1e-4, 1e-8, 1e-15])
def test_one_sea_state_gives_the_rayleigh_amplitude(probability):
    short = short_term(the_wave_itself(np.linspace(0.1, 20, 800)), one_sea().periods)
    assert long_term(short, one_sea(), probability).total == pytest.approx(math.sqrt(-2 * math.log(probability)), 1e-5)


@pytest.mark.parametrize(("weights", "probability", "speed"), [("response", 1e-4, 11.25), ("wave", 1e-8, 0)])
def test_long_term_results_match_the_equations_summed_cell_by_cell(weights, probability, speed):
    scatter, parts = north_atlantic(), ship_like().values
    total = parts.sum(axis=0)

    def cells(first, second):
        unit = [[plain_moments(first, second, 1, t, main, speed) for t in scatter.periods] for main in range(12)]
        return np.moveaxis(np.array(unit), -1, 0)[:, :, None] * scatter.heights[:, None] ** 2

    def solved(response):
        m0, m2 = cells(response, response)
        p = scatter.shares * (np.sqrt(m2 / m0) if weights == "response" else np.ones_like(m0))
        x = brentq(lambda x: (p * np.exp(-x * x / 2 / m0)).sum() / p.sum() / probability - 1, 0.01, 1e3)
        return x, m0, p * np.exp(-x * x / 2 / m0) / p.sum() / probability

    short = short_term(ship_like(), scatter.periods, speed)
    found = long_term(short, scatter, probability, weights)
    x, variance, w = solved(total)
    assert found.total == pytest.approx(x, rel=1e-5)
    assert exceedance(short, scatter, np.array([x]), weights)[0, -1] == pytest.approx(probability, rel=1e-4)
    for index, part in enumerate(parts):
        own, own_variance, _ = solved(part)
        factor = (w * cells(total, part)[0] / np.sqrt(variance * own_variance)).sum()
        assert (found.amplitudes[index], found.factors[index]) == pytest.approx((own, factor), rel=1e-5, abs=1e-5)


def test_unequal_heading_steps_favour_no_heading():
    scatter = north_atlantic()
    crowded = np.union1d(np.arange(0.0, 360, 15), np.arange(60.0, 120, 3))
    even, uneven = (
        long_term(short_term(ship_like(headings), scatter.periods), scatter)
        for headings in (np.arange(0.0, 360, 5), crowded)
    )
    assert uneven.amplitudes == pytest.approx(even.amplitudes, rel=3e-3)
    assert uneven.factors == pytest.approx(even.factors, abs=5e-3)


def test_many_details_give_what_each_gives_alone_even_if_some_are_nil():
    scatter, rng = north_atlantic(), np.random.default_rng(3)
    factors = rng.normal(size=(120, 4, 1, 1)) * 10 ** rng.uniform(-6, 3, (120, 1, 1, 1))
    factors[0], factors[1, 2:] = 0, 0
    many = replace(ship_like(), values=factors * ship_like().values)
    curves = SnCurve(*np.array([CLASS_F, (1.01e15, 4, 100.2, 6)] * 60).T)
    scales = rng.uniform(0.6, 1.2, 120)
    short = short_term(many, scatter.periods, 8)
    found, damage = long_term(short, scatter), spectral_damage(short, scatter, curves, 6e8, scales, wirsching=True)
    assert (found.total[0], *found.factors[0], *found.factors[1, 2:], damage[0]) == pytest.approx([0] * 8, abs=1e-200)
    for index in range(1, 120, 13):
        alone = short_term(many.of(index), scatter.periods, 8)
        curve = SnCurve(*(field[index] for field in curves))
        assert found.amplitudes[index] == pytest.approx(long_term(alone, scatter).amplitudes, rel=1e-6)
        terms = damage_by_sea_state(alone, scatter, curve, 6e8, scales[index], wirsching=True)
        assert damage[index] == pytest.approx(terms.sum(), rel=1e-5, abs=0)


@pytest.mark.parametrize("deviation", [2.0, 14.0, 60.0])
def test_damage_is_the_rayleigh_density_integrated_over_the_two_slopes(deviation):
    def per_cycle(s):
        endurance = 0.63e12 / s**3 if s > 39.8 else 0.63e12 * 39.8**2 / s**5
        return s / (4 * deviation**2) * math.exp(-(s**2) / (8 * deviation**2)) / endurance

    expected = 1e8 / 8 * (quad(per_cycle, 1e-6, 39.8, epsabs=0)[0] + quad(per_cycle, 39.8, 1500, epsabs=0)[0])
    short = short_term(the_wave_itself(np.linspace(0.1, 60, 2400), deviation), one_sea().periods)
    assert spectral_damage(short, one_sea(), CLASS_F, 1e8) == pytest.approx(expected, rel=2e-4)


def test_wirschings_factor_runs_from_one_down_to_its_floor():
    assert wirsching_factor(np.array([0, 0.5, 1]), 3) == pytest.approx([1, 0.827 + 0.173 * 0.5**2.438, 0.827])
