"""The spectral method against rainflow counting, and the computed loads against closed forms and Capytaine's own."""

import numpy as np
import pytest
import rainflow

from midship.fatigue.sn_curves import SnCurve
from midship.fatigue.spectral.climate import wave_spectrum
from midship.fatigue.spectral.damage import spectral_damage
from midship.fatigue.spectral.loads import HEAVE, PITCH, ROLL, YAW
from midship.fatigue.spectral.seakeeping.computed import computed_loads, ship_flow
from midship.fatigue.spectral.seakeeping.flow import Flow, floating_body, missing_solver, solve_flow
from midship.fatigue.spectral.seakeeping.motions import balanced, sectional_loads, solve_motions
from midship.fatigue.spectral.seakeeping.panels import hull_panels
from midship.fatigue.spectral.short_term import short_term
from midship.fatigue.spectral.transfer import Transfer
from midship.hydrostatics import Hull
from tests.spectral.responses import HEADINGS, one_sea

L, B, T, GM, RADIUS = 300.0, 50.0, 15.0, 6.0, 17.5
RHO_G = 1.025 * 9.81
EDGES = np.linspace(0, L, 101)
needs_capytaine = pytest.mark.skipif(bool(missing_solver()), reason="needs Capytaine")


@pytest.mark.parametrize("peak", [15.0, 40.0, 150.0])
def test_spectral_damage_is_within_five_per_cent_of_rainflow_counting(peak, record_property):
    """The three levels put most of the damage below the knee, about it and above it."""
    curve, step, count = SnCurve(0.63e12, 3.0, 39.8, 5.0), 0.5, 2**19

    def gain(omega):
        return peak * np.exp(-(((omega - 0.6) / 0.08) ** 2))

    omega = 2 * np.pi * np.fft.rfftfreq(count, step)
    amplitudes = gain(omega) * np.sqrt(2 * wave_spectrum(omega, 4.0, 8.0) * omega[1])
    record = np.fft.irfft(amplitudes * np.exp(2j * np.pi * np.random.default_rng(1).random(len(omega)))) * count / 2
    turning = record[1:-1][np.diff(np.sign(np.diff(record))) != 0]
    ranges, cycles = np.array(rainflow.count_cycles(turning.tolist())).T
    counted = (cycles * np.where(ranges > 39.8, ranges**3, ranges**5 / 39.8**2)).sum() / 0.63e12

    grid = np.linspace(0.2, 1.2, 101)
    transfer = Transfer(("stress",), HEADINGS, grid, np.tile(gain(grid) + 0j, (1, 12, 1)))
    spectral = spectral_damage(short_term(transfer, one_sea().periods), one_sea(), curve, step * count)
    record_property("spectral over rainflow", float(spectral / counted))
    assert spectral == pytest.approx(counted, rel=0.05)


@pytest.fixture(scope="module")
def flow():
    panels = hull_panels(Hull(np.array([0, L]), np.array([0, 30.0]), np.full((2, 2), B / 2)), T, 20, L / 2)
    return ship_flow(panels, np.array([L / 2, 0, T / 2]))


@pytest.fixture(scope="module")
def weights(flow):
    return balanced(flow.panels, EDGES, np.ones(100), np.zeros(100), GM, RADIUS)


@pytest.fixture(scope="module")
def barge(flow, weights):
    return computed_loads(flow, weights, 0.05)


@needs_capytaine
def test_a_barges_bending_moment_beside_the_closed_form(barge, record_property):
    """Jensen, Mansour and Olsen, Ocean Engineering 31 (2004), for a box in head seas. It is a strip theory with a
    constant added mass and no damping, so it is held to 25 % about its peak, and to 10 % in long waves."""
    loads = barge[0]
    for ratio, tolerance in ((4, 0.1), (3, 0.1), (2, 0.1), (1.5, 0.25), (1.2, 0.25), (1, 0.25), (0.8, 0.25)):
        k = 2 * np.pi / (ratio * L)
        q = k * L / 2
        closed = RHO_G * B * np.exp(-k * T) * (1 - k * T) / k**2 * (1 - np.cos(q) - q / 2 * np.sin(q))
        computed = np.interp(np.sqrt(9.81 * k), loads.frequencies, loads.vertical[6])
        record_property(f"λ/L = {ratio}, MN·m/m", f"{abs(computed) / 1e3:.0f} beside {closed / 1e3:.0f}")
        assert abs(computed) == pytest.approx(closed, rel=tolerance)
        assert computed.real > 0.8 * abs(computed)  # a crest amidships hogs


@needs_capytaine
def test_in_a_long_wave_the_barge_rides_the_surface_and_feels_only_its_heave(barge):
    loads = barge[0]
    omega = loads.frequencies[0]
    slope = omega**2 / 9.81
    assert loads.motions[HEAVE, :, 0] == pytest.approx(1, abs=0.02)
    # With the time as exp(−iωt), the surface's slope along the wave's run is i k.
    assert loads.motions[PITCH, [0, 6], 0] / slope == pytest.approx([-1j, 1j], abs=0.03)
    assert loads.motions[ROLL, [3, 9], 0] / slope == pytest.approx([1j, -1j], abs=0.1)
    felt = loads.accelerations(np.array([[L / 2, 0, T / 2]]))[0, :, :, 0] / omega**2
    assert np.abs(felt - [[0], [0], [-1]]).max() < 0.1
    assert np.abs(loads.sea_pressure(np.array([[B / 2, T], [0, 0]]))[..., 0]).max() < 0.02 * RHO_G


@needs_capytaine
def test_a_short_beam_wave_doubles_on_the_weather_side_and_spares_the_lee(barge):
    loads = barge[0]
    at = np.searchsorted(loads.frequencies, 0.85)
    starboard, port, below = np.abs(
        loads.sea_pressure(np.array([[-B, 2 * T], [B, 2 * T], [-B, 2 * T - 2]]) / 2)[:, 3, at]
    )
    assert starboard == pytest.approx(2 * RHO_G, rel=0.25)
    assert port < 0.4 * starboard
    # It still rises over the last metre, which is above the centre of the highest panel.
    assert np.log(starboard / below) == pytest.approx(loads.frequencies[at] ** 2 / 9.81, rel=0.4)


def test_heel_turns_part_of_a_still_water_moment_into_a_horizontal_one():
    """The mass is in the end quarters, which hogs the barge by Δ g L / 16. The pressure on its bow adds a little."""
    panels = hull_panels(Hull(np.array([0, L]), np.array([0, 30.0]), np.full((2, 2), B / 2)), T, 40, L / 2)
    weights = balanced(panels, EDGES, 1.0 * (np.abs(EDGES[1:] - 1.5 - L / 2) > L / 4), np.zeros(100), GM, RADIUS)
    calm = np.zeros((1, len(panels.centres), 6), dtype=complex)
    still = Flow(panels, np.array([L / 2, 0, T / 2]), np.zeros(1), np.zeros(1), calm[..., :1], calm)
    moment = sectional_loads(still, weights, 0.1 * np.eye(6)[None, :, [ROLL]] + 0j, L / 2)[0, YAW, 0]
    assert moment == pytest.approx(-0.1 * RHO_G * B * T * (L**2 / 16 + B**2 / 12), rel=0.02)


@needs_capytaine
def test_the_roll_period_is_near_the_rules_estimate(barge):
    assert barge[1] == pytest.approx(2.3 * RADIUS / np.sqrt(GM), rel=0.1)


@needs_capytaine
def test_sectional_loads_close_at_the_free_end_with_capytaines_own_motions(record_property):
    """Its own mass matrix, restoring forces and equations of motion share nothing with the sectional loads."""
    import capytaine
    import xarray

    stations = np.array([0, 0.15, 0.3, 0.8, 0.92, 1]) * L
    breadths = B / 2 * np.array([[0, 0.4], [0.5, 0.9], [1, 1], [1, 1], [0.6, 0.7], [0, 0]])
    panels = hull_panels(Hull(stations, np.array([0, T]), breadths), T, 20, L / 2)
    weights = balanced(panels, EDGES, np.interp(EDGES[1:], stations, breadths[:, 1]), np.zeros(100), GM, RADIUS)
    x = (EDGES[1:] + EDGES[:-1]) / 2
    centre = np.array([np.average(x, weights=weights.masses), 0, weights.heights[0]])
    omega, mass = np.array([0.25, 0.5, 0.7]), weights.masses.sum()
    flow = solve_flow(panels, centre, np.array([120.0]), omega, lambda done: None)

    made = floating_body(capytaine, panels, centre)[0]
    own_centre = (0, 0, centre[2] - T)
    dofs = capytaine.rigid_body_dofs(rotation_center=own_centre)
    body = capytaine.FloatingBody(made.mesh, dofs, lid_mesh=made.lid_mesh, mass=mass, center_of_mass=own_centre)
    pitching = weights.masses @ (x - centre[0]) ** 2
    inertia = np.diag([mass] * 3 + [mass * RADIUS**2, pitching, pitching + mass * RADIUS**2])
    grid = {"omega": omega, "wave_direction": [np.radians(120)], "radiating_dof": list(body.dofs), "rho": [1.025]}
    solver = capytaine.BEMSolver(green_function=capytaine.LiangWuNoblesseGF(), method="direct")
    data = solver.fill_dataset(xarray.Dataset(coords=grid), body, hydrostatics=False, progress_bar=False)
    data["inertia_matrix"] = body.add_dofs_labels_to_matrix(inertia)
    data["hydrostatic_stiffness"] = body.compute_hydrostatic_stiffness(rho=1.025)
    theirs = capytaine.post_pro.rao(data).squeeze().transpose("omega", "radiating_dof").values[:, :, None]

    amidships, whole = (np.abs(sectional_loads(flow, weights, theirs, at))[:, [PITCH, YAW]] for at in (centre[0], -1))
    left = (whole.max(axis=0) / amidships.max(axis=0)).max()
    record_property("moment left at the free end, of that amidships", left)
    assert left < 0.01
    assert np.abs(sectional_loads(flow, weights, 1.1 * theirs, -1))[:, PITCH].max() > 0.05 * amidships.max()
    ours = solve_motions(flow, weights, 0.0)[0]
    assert (np.abs(ours - theirs).max(axis=0) < 0.03 * np.abs(theirs).max(axis=0)).all()


@needs_capytaine
def test_at_resonance_roll_falls_in_proportion_to_the_damping(flow, weights):
    """A barge of this size radiates little at its roll period, so the viscous damping is nearly all."""
    light, heavy = (np.abs(solve_motions(flow, weights, damping)[0][:, ROLL, 3]).max() for damping in (0.05, 0.1))
    assert 1.7 < light / heavy < 2.05
