"""The incremental-iterative method against closed forms and a separate calculation, and what must not change it."""

import json
import pickle

import numpy as np
import pytest
from scipy.optimize import brentq, minimize_scalar

from midship.errors import InputError
from midship.section.ultimate import ultimate_strength
from midship.ship.ultimate import Ultimate
from tests.section.ultimate import printed_curves as printed
from tests.section.ultimate.drawn_sections import box, cut, drawn, plate, random_ship, shuffled, stiffened_deck, turned


def moments(section, form="separate"):
    found = ultimate_strength(section, Ultimate(mixed_steels=form))
    return found.hogging.moment, found.sagging.moment


def plastic_moment(section):
    """The least first moment of yield force about any level, with each wall in 400 pieces."""
    shares = (np.arange(400) + 0.5) / 400
    z = np.append(
        section.points[:, :1, 1] * (1 - shares) + section.points[:, 1:, 1] * shares, section.stiffener_centroids[:, 1]
    )
    of_stiffeners = section.stiffener_areas * [stiffener.yield_stress for stiffener in section.stiffeners]
    forces = 1000 * np.append(np.repeat(section.areas * section.yield_stress / 400, 400), of_stiffeners)
    return minimize_scalar(lambda level: forces @ np.abs(z - level), bounds=(z.min(), z.max()), method="bounded").fun


@pytest.mark.parametrize(("breadth", "depth"), [(1.0, 1.0), (0.4, 1.5), (1.5, 0.5)])
def test_a_stocky_box_reaches_its_plastic_moment(breadth, depth, record_property):
    plastic = 315e3 * 0.05 * (breadth * depth + depth**2 / 2)
    found = np.array(moments(box(breadth, depth, t=50.0, R=315.0, span=1.0))) / plastic
    record_property("of the plastic moment", f"{found.min():.4f}")
    assert found.min() > 0.998
    assert found.max() <= 1


def test_a_stocky_box_follows_the_elasto_plastic_curve():
    curve = ultimate_strength(box(1, 1, t=50.0, span=1.0)).hogging
    core = np.minimum(235 / 206_000 / curve.curvatures[1:], 0.5)  # half the depth that is still elastic
    stress = np.minimum(206e6 * curve.curvatures[1:] * 0.5, 235e3)
    assert curve.moments[1:] == pytest.approx(stress * 0.05 * (1 + 2 * (0.25 - core**2 / 3)), rel=0.004)
    assert curve.neutral_axes == pytest.approx(0.5)


@pytest.mark.parametrize("stiffener_yield", [235.0, 355.0])
def test_a_stiffened_box_agrees_with_a_separate_calculation(stiffener_yield, record_property):
    """Sagging of the 4 m box, with the elements listed here, the printed curves, and the sides in 60 layers."""
    plating, bar = 0.8 * 0.014, 5520e-6
    bar_z = 4 - (7 + (3600 * 150 + 1920 * 308) / 5520) / 1000
    deck_z = (235 * plating * 4 + stiffener_yield * bar * bar_z) / (235 * plating + stiffener_yield * bar)

    def on_deck(steel):
        return lambda e: min(printed.stiffener_curves(e, 0.8, 3, 14, 300, 12, 120, 16, True, steel, steel))

    def hard(e):
        return 235 * printed.phi(e)

    def framed(e):
        beta = 3000 / 40 * np.sqrt(e * 235 / 206_000)
        held = min(0.75 + 0.025 * (1 + 1 / beta**2) ** 2, 1) * hard(e)
        return printed.plate_curve(e, 3, 4, 40, 235) if beta > 1 else held

    parts = [(4 * plating, deck_z, 235, on_deck(235)), (4 * bar, deck_z, stiffener_yield, on_deck(stiffener_yield))]
    parts += [(plating, 4, 235, hard), (0.16, 0, 235, hard)]
    parts += [(0.32 / 60, z, 235, framed if 0.8 < z < 3.2 else hard) for z in (np.arange(60) + 0.5) / 15]

    def forces(curvature, axis):
        strains = [curvature * (z - axis) * 206_000 / R for _, z, R, _ in parts]
        return [
            1e3 * A * (curve(e) if e > 0 else R * max(e, -1))
            for (A, _, R, curve), e in zip(parts, strains, strict=True)
        ]

    def moment(curvature):
        axis = brentq(lambda axis: sum(forces(curvature, axis)), 0, 4)
        return np.dot(forces(curvature, axis), [z - axis for _, z, _, _ in parts])

    sagging = ultimate_strength(stiffened_deck(R=stiffener_yield)).sagging
    expected = [moment(curvature) for curvature in (*sagging.curvatures[10::20], sagging.curvatures[sagging.peak])]
    found = [*sagging.moments[10::20], sagging.moment]
    record_property("largest difference", f"{np.abs(np.divide(found, expected) - 1).max():.2%}")
    assert found == pytest.approx(expected, rel=0.003)
    assert sagging.moment >= max(expected) * 0.997


def test_the_deck_buckles_first_in_sagging_and_yields_in_hogging():
    found = ultimate_strength(stiffened_deck(profile="FB 120x12"))
    element = found.elements.of_stiffener[1]
    assert (found.sagging.order[element], found.sagging.mode_name(element)) == (1, "beam-column")
    assert found.sagging.before_peak[element]
    assert found.hogging.mode_name(element) == "yield in tension"
    summary = json.loads(json.dumps(pickle.loads(pickle.dumps(found)).summary()))
    assert summary["sagging"]["first_to_collapse"] == [{"member": "steel 235", "mode": "beam-column"}]
    assert summary["elements"] == {"hard corner": 4, "stiffener": 4, "plate": 3}


def test_only_the_formulae_that_are_used_are_unconfirmed():
    assert ultimate_strength(box(2, 2)).unconfirmed == ()
    assert list(ultimate_strength(stiffened_deck()).basis) == ["torsional buckling stress"]
    assert ultimate_strength(drawn(plate((0, 1), (0, 0), (3, 0), (3, 1)))).unconfirmed == ("free-edged plating",)


def test_a_flat_plate_is_refused():
    with pytest.raises(InputError, match="no depth"):
        ultimate_strength(drawn(plate((0, 0), (3, 0))))


@pytest.mark.parametrize("seed", range(4))
def test_order_direction_and_splitting_of_plates_change_nothing(seed):
    random = np.random.default_rng(seed)
    section = random_ship(random)
    expected = moments(section)
    for change in (shuffled, turned, cut):
        assert moments(change(section, random)) == pytest.approx(expected, rel=1e-6)


@pytest.mark.parametrize("seed", range(10, 22))
def test_area_is_conserved_and_the_plastic_moment_is_never_passed(seed):
    section = random_ship(np.random.default_rng(seed))
    found = ultimate_strength(section, Ultimate(mixed_steels=("separate", "equivalent")[seed % 2]))
    areas = np.append(section.areas, section.stiffener_areas)
    places = np.vstack([section.points.mean(axis=1), section.stiffener_centroids])
    assert found.elements.area.sum() == pytest.approx(areas.sum(), rel=1e-6)
    assert found.elements.area @ found.elements.centroid == pytest.approx(areas @ places, abs=1e-6)
    assert max(found.hogging.moment, found.sagging.moment) <= plastic_moment(section)
