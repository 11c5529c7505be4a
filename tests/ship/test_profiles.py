import csv

import pytest

from midship.ship.profiles import Profile
from tests.ships.variants import SHARED


def test_tee_against_hand_calculation():
    area, first, second = Profile.parse("T 400x12+150x16").moments()
    assert area == 4800 + 2400
    assert first == pytest.approx(4800 * 200 + 2400 * 408)
    assert second == pytest.approx(12 * 400**3 / 3 + 2400 * 408**2 + 150 * 16**3 / 12)


def test_an_angles_height_includes_its_flange():
    assert Profile.parse("L 300x90x11x16").area == 284 * 11 + 90 * 16


@pytest.mark.parametrize("name", ["T 400x12+150x16", "L 300x90x11x16", "FB 200x19", "HP 260x11"])
def test_web_and_rod_have_the_profiles_area_and_moments(name):
    profile = Profile.parse(name)
    height, thickness, rod = profile.as_web_and_rod(plate_thickness=20)
    web = height * thickness
    assert rod > 0
    assert (web + rod, (web / 2 + rod) * height, (web / 3 + rod) * height**2) == pytest.approx(profile.moments(10))
    assert str(profile) == name
    assert Profile.parse(name.lower().replace("x", " × ")) == profile


def bulb(name):
    area, first, second = Profile.parse(name).moments()
    return area / 1e2, first / area / 10, (second - first**2 / area) / 1e4


def test_bulb_flat_against_mill_tables():
    assert bulb("HP 260x11") == pytest.approx((38.7, 16.0, 2593), rel=0.01)


@pytest.mark.skipif(not SHARED.is_dir(), reason="needs the shared reference data")
def test_every_tabulated_bulb_flat():
    rows = list(csv.DictReader((SHARED / "reference" / "bulb-flats.csv").read_text().splitlines()))
    assert len(rows) > 50
    for row in rows:
        expected = [float(row[key]) for key in ("area_cm2", "centroid_cm", "inertia_cm4")]
        assert bulb(row["name"]) == pytest.approx(expected, rel=0.01), row["name"]
