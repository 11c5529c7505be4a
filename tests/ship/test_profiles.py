import csv

import pytest

from midship import load_ship
from midship.ship.profiles import Profile
from tests.ships.variants import SHARED, SMALL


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


YARD_NAMES = {
    "L 300x90x11x16": ["300x90x11/16 IA", "L 300x90x11/16", "300*90*11*16 (I.A.)", "UA300X90X11/16", "L 284x11+90x16"],
    "L 150x90x9x9": ["L 150x90x9", "150x90x9 angle", "∠150×90×9"],
    "T 400x12+150x20": [
        *("400x12+150x20 (T)", "T 400x12/150x20", "400*12 + 150*20 F.B(T)", "T 400x12x150x20", "⊥12x400/20x150"),
    ],
    "FB 150x15": ["150x15 F.B", "F.B. 150*15", "FL 150x15 mm", "flat bar 150 x 15", "FB 15x150", "FB-150x15"],
    "HP 260x11": ["HP260*11", "260x11 HP", "BP 260x11", "260x11 B.P.", "bulb flat 260\u044511,0", "\uff28\uff30260x11"],
    "T 1200x15+300x20": ["T 1 200x15+300x20"],
}


@pytest.mark.parametrize("name", YARD_NAMES)
def test_profiles_as_yards_write_them(name):
    assert {str(Profile.parse(written)) for written in YARD_NAMES[name]} == {name}


@pytest.mark.parametrize(
    ("written", "cause"),
    [
        ("260x11", "does not name its kind"),
        ("400x12+150x20", "does not name its kind"),
        ("T 400x150x12/20", r"Write T 400x12\+150x20 or T 380x12\+150x20"),
        ("T 400x12+20x100", "sizes that no such profile has"),
        ("L 300x11x90x16", "sizes that no such profile has"),
        ("FB 3,000x30", "sizes that no such profile has"),
        *((written, "is not a profile") for written in ("HP 260x11 FB", "HP 260x11 AH36", "FB 150x8 2", "L 100x10")),
        *((written, "is not a profile") for written in ("2 FB 150x12", "FB 150x12/15", "I 200x10", "HP .260x11x")),
    ],
)
def test_a_name_that_can_be_read_in_two_ways_is_refused(written, cause):
    with pytest.raises(ValueError, match=cause):
        Profile.parse(written)


def test_a_ship_file_takes_the_yards_names(tmp_path, small_ship):
    text = SMALL.read_text(encoding="utf-8")
    for name, written in (("HP 220x10", "220*10 BP"), ("L 200x90x9x14", "200x90x9/14 IA"), ("T 250x10+", "T 250*10/")):
        assert name in text
        text = text.replace(name, written)
    (tmp_path / "ship.yaml").write_text(text, encoding="utf-8")
    assert load_ship(tmp_path / "ship.yaml").strakes == small_ship.strakes
