import math

import numpy as np
import pytest

from midship.rules.iacs_ur.pressures import sea_pressure, tank_head, wave_height
from midship.rules.iacs_ur.wave_loads import wave_coefficient, wave_moments
from midship.rules.lr_sda_2004.holds import cases as waves
from midship.rules.lr_sda_2004.holds import contents as cargo
from midship.section.openings import net_depth
from midship.ship.model import Particulars
from midship.ship.scantlings import Opening

WEIGHT = 1.025 * 9.81


def head(z, wave):
    return sea_pressure(np.array([z]), 14, wave, 240)[0] / WEIGHT


def test_wave_height_meets_its_constant_at_227_m():
    assert wave_height(100) == pytest.approx(2.9626, abs=1e-4)
    assert wave_height(226.999) == pytest.approx(wave_height(300), abs=1e-3)


def test_sea_pressure_at_the_points_of_the_figure():
    kz = math.exp(-2 * math.pi * 14 / 240)
    assert [head(z, None) for z in (0, 14, 15)] == pytest.approx([14, 0, 0])
    assert [head(z, "crest") for z in (0, 14, 16, 18)] == pytest.approx([14 + 3.846 * kz, 3.846, 1.846, 0])
    assert head(0, "trough") == pytest.approx(14 - 3.846 * kz)
    assert head(12, "trough") == pytest.approx(2 * (1 - kz) * 3.846 / 14)
    assert head(15, "trough") == 0


def test_wave_moments_by_hand():
    ship = Particulars(length=200, breadth=32, depth=18, block_coefficient=0.8, frame_spacing=800)
    assert wave_moments(ship) == pytest.approx((0.19 * 9.75 * 4e4 * 32 * 0.8, 0.11 * 9.75 * 4e4 * 32 * 1.5))
    assert [wave_coefficient(length) for length in (300, 350, 500)] == [10.75, 10.75, 9.75]


def test_roll_angle_by_hand():
    # For 254 m by 31.75 m the brackets are 1.25 and 0.34, and the angle whose sine is 0.425 is 25.151°.
    assert waves.roll_angle(254, 31.75) == pytest.approx(0.9 * 25.151, abs=1e-3)


def test_roll_head_is_the_depth_of_the_point_when_heeled_less_its_depth_upright():
    assert waves.roll_head(30, 20, 4) == pytest.approx(10 + 4 * math.sqrt(3) / 2 - 4)


def test_the_heap_has_the_printed_height_and_volume_and_meets_the_side_at_the_angle_of_repose():
    y = np.linspace(-16, 16, 32001)
    height = cargo.heap_height(y, 32)
    assert height.max() == pytest.approx(0.175 * 32, rel=1e-3)
    assert height.mean() * 32 == pytest.approx(0.117 * 32**2, rel=3e-3)
    assert math.degrees(math.atan(height[1] / 0.001)) == pytest.approx(35, abs=0.01)


def test_cargo_presses_fully_below_it_less_sideways_and_not_upward():
    assert cargo.surface_factor(np.array([1, 0.3, 0, -0.8]), cargo.LATERAL_FACTOR) == pytest.approx(
        [1, 1, 0.271, 0], abs=1e-3
    )


@pytest.mark.parametrize(
    ("topside", "flow", "expected"), [(True, False, 6), (False, False, 13), (False, True, 20), (True, True, 20)]
)
def test_tank_heads(topside, flow, expected):
    assert tank_head(6, 20, reaches_topside=topside, flow_through=flow) == expected


def test_net_depth_is_the_shortest_cut():
    manhole, slots = Opening(width=400, height=600), Opening(width=200, height=300)
    assert net_depth(2000, None, None, 800) == 2000
    assert net_depth(2000, manhole, None, 800) == 1400
    assert net_depth(2000, None, slots, 800) == 1400
    # The centre of the manhole's end is 100 mm from the web's middle, and a slot's corner 700 mm and 300 mm aside.
    ligament = math.hypot(600, 300) - 200
    assert net_depth(2000, manhole, slots, 800) == pytest.approx(2 * ligament)
    assert net_depth(2000, manhole, (slots, None), 800) == pytest.approx(ligament + 700)
    assert net_depth(2000, Opening(width=600, height=400), slots, 800) == pytest.approx(
        2 * (math.hypot(700, 200) - 200)
    )
    assert net_depth(1200, manhole, Opening(width=700, height=350), 800) == 0
