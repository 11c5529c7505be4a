from dataclasses import replace

import numpy as np
import pytest
from scipy.spatial import ConvexHull

import midship
from midship.errors import InputError
from midship.hydrostatics import Hull, offsets_from_mesh, read_offsets
from midship.ship.loading import Loading, Offsets
from midship.ship.writer import ship_text
from tests.ships.barge import loads_of
from tests.ships.variants import edited

STATIONS, WATERLINES = (0, 15, 85, 95), (0, 2, 10)
BREADTHS = ((0, 0, 3.5), (5, 7, 7), (5, 7, 7), (0, 0, 1.5))
OFFSETS = Offsets(stations=STATIONS, waterlines=WATERLINES, half_breadths=BREADTHS)
LONG = "x,z,y\n" + "".join(
    f"{x},{z},{y}\n" for x, row in zip(STATIONS, BREADTHS, strict=True) for z, y in zip(WATERLINES, row, strict=True)
)
MATRIX = "Offsets\nx/z,0,2,10\n95,,,1.5\n0,-,-,3.5\n15,5,7,7\n85,5,7,7\n"
TURNED = ";0;15;85;95\n10;3,5;7;7;1,5\n2;0;7;7\n0;0;5;5;0\n"


def read(folder, text):
    (folder / "hull.csv").write_text(text, encoding="utf-8")
    return read_offsets(folder / "hull.csv")


def as_hull(offsets):
    return Hull(*map(np.array, (offsets.stations, offsets.waterlines, offsets.half_breadths)))


@pytest.mark.parametrize("text", [LONG, MATRIX, TURNED, MATRIX.replace("\n", "\n,"), LONG + "15,0,0\n"])
def test_each_form_of_table_gives_the_same_hull(tmp_path, text):
    assert read(tmp_path, text) == OFFSETS


def test_a_station_has_no_hull_below_its_lowest_point(tmp_path):
    hull = as_hull(read(tmp_path, "x,z,y\n0,6,2\n0,10,4\n50,0,7\n50,10,7\n"))
    assert hull.areas(8) == pytest.approx([10, 112], abs=0.01)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (MATRIX.replace("15,5,7", "15,5,7000"), "5: half-breadth: 7000 is outside"),
        (MATRIX.replace("15,5,7", "15,5,abc"), '5: half-breadth: "abc" is not a number'),
        (MATRIX.replace("15,", "85,"), "2: the stations must be two or more, and none may be given twice"),
        (MATRIX + "40,5,7,7,7\n", "7: has 5 cells"),
        (MATRIX + "stem,5,7,7\n", '7: station: "stem" is not a number'),
        (LONG + "15,2,6\n", "14: station 15 m has two half-breadths at height 2 m"),
        ("x,z,y\n0,0,1\n0,1,1\n", "1: needs 2 to"),
    ],
)
def test_a_bad_table_is_named_with_its_line(tmp_path, text, message):
    with pytest.raises(InputError, match=f"hull.csv:{message}"):
        read(tmp_path, text)


def test_offsets_in_a_file_or_in_the_ship_file_float_alike(tmp_path, small_ship):
    read(tmp_path, MATRIX)
    from_file = loads_of(midship.load_ship(edited(tmp_path, extra="loading: {offsets: hull.csv}\n")))
    (tmp_path / "inline.yaml").write_text(ship_text(replace(small_ship, loading=Loading(hull=OFFSETS))), "utf-8")
    inline = loads_of(midship.load_ship(tmp_path / "inline.yaml"))
    assert "estimated hull" not in inline.unconfirmed
    assert np.array_equal(from_file.intact[0].moment, inline.intact[0].moment)


def test_a_hole_in_the_offsets_is_refused(tmp_path):
    read(tmp_path, MATRIX + "50,5,,7\n")
    with pytest.raises(InputError, match="no breadth at station 50 m and height 2 m"):
        loads_of(midship.load_ship(edited(tmp_path, extra="loading: {offsets: hull.csv}\n")))


def wigley_mesh(side):
    x, z = np.meshgrid(np.linspace(0, 100, 61), np.linspace(0, 6, 31), indexing="ij")
    vertices = np.stack([x, side * 5 * (1 - (x / 50 - 1) ** 2) * (1 - (z / 6 - 1) ** 2), z], axis=-1).reshape(-1, 3)
    corner = np.arange(61 * 31).reshape(61, 31)[:-1, :-1].reshape(-1, 1)
    return vertices, np.vstack([corner + np.array([0, 31, 32]), corner + np.array([0, 32, 1])])


@pytest.mark.parametrize("side", [1, -1])
def test_a_mesh_of_wigleys_hull_gives_its_volume(side):
    assert as_hull(offsets_from_mesh(*wigley_mesh(side))).displaced(6) == pytest.approx((4 / 9 * 6000, 50), rel=3e-3)


def test_a_box_keeps_its_flat_bottom_and_ends():
    corners = np.array([(x, y, z) for x in (0, 95) for y in (-7, 7) for z in (0, 10)])
    assert set(np.ravel(offsets_from_mesh(corners, ConvexHull(corners).simplices).half_breadths)) == {7}


@pytest.mark.parametrize("change", [lambda points: 1000 * points, lambda points: points[:, [1, 0, 2]]])
def test_a_mesh_in_mm_or_lying_across_is_refused(change):
    vertices, facets = wigley_mesh(1)
    with pytest.raises(InputError, match="must be in m, with x forward"):
        offsets_from_mesh(change(vertices), facets)
