import numpy as np
import pytest

from midship import load_ship
from midship.design import prepare
from midship.examples import example_ships
from midship.section.curves import Curve, polygon_area
from midship.section.graph import cells, join
from midship.section.volumes import integrate


def joined(*plates):
    return join([Curve(np.array(start, float), np.array(end, float), *radius) for start, end, *radius in plates])


@pytest.mark.parametrize(("gap", "nodes"), [(0.02, 3), (0.021, 4)])
def test_ends_join_within_20_mm(gap, nodes):
    assert len(joined([(0, 0), (5, 0)], [(5 + gap, 0), (5 + gap, 3)]).nodes) == nodes


def test_joining_tilts_neither_a_level_nor_an_upright_plate():
    graph = joined([(0, 0), (5, 0)], [(5.01, 0.01), (5.01, 3)])
    assert sorted(map(tuple, graph.nodes)) == [(0, 0), (5.01, 0), (5.01, 3)]


def test_an_end_near_the_middle_of_a_plate_or_arc_splits_it():
    graph = joined([(0, 0), (4, 0)], [(4, 0), (6, 2), 2], [(2, 0.015), (2, 2)], [(5, 0.26), (5, 2)])
    assert [edge.plate for edge in graph.edges] == [0, 0, 1, 1, 2, 3]
    assert np.linalg.norm(graph.plates[3].start - (4, 2)) == pytest.approx(2)


def test_crossing_plates_make_cells():
    box = [(1, 0), (5, 0), (5, 2), (1, 2)]
    graph = joined(*zip(box, box[1:] + box[:1], strict=True), [(2, 0), (2, 2)], [(1, 1), (5, 1)])
    loops = cells(graph.nodes, [(edge.start, edge.end) for edge in graph.edges])
    assert sorted(polygon_area(graph.nodes[loop]) for loop in loops) == pytest.approx([1, 1, 3, 3])


def test_volume_below_a_parabola_in_closed_form():
    box = np.array([(0, 0), (4, 0), (4, 9), (0, 9)], float)
    assert integrate(box, lambda y, z: 10 + 0 * y, lambda y: 5 - y**2 / 8) == pytest.approx(
        10 * (20 - 64 / 24), rel=1e-4
    )


def test_capacity_of_the_small_hold_by_hand(small_ship):
    section = 7 * 9 - 4.5 - 4 * (0.7 + 3.2) / 2
    lower_stool = 1.4 * 1.5 * 4 + (2 * 1.5**2 / 2 - 0.8 * 1.5**3 / 3)
    upper_stool = 0.8 * (3 * 1.2 + 0.5 * 0.8 / 2)
    # The corrugation starts 0.4 m back from the hold on the centreline, and its last flange runs to the side.
    y = np.arange(0.0005, 7, 0.001)
    corners = 0.4 + np.cumsum([0] + [0.8 / np.tan(np.radians(60)), 0.8] * 5)[:10]
    set_back = np.interp(y, corners, np.resize([0.4, -0.4, -0.4, 0.4], 10))
    troughs = 2 * 0.001 * set_back @ (np.interp(y, [3.8, 7], [9, 7]) - np.interp(y, [5.5, 7], [2.7, 4.2]))
    expected = 2 * (12 * section - lower_stool - upper_stool + troughs + 6 * 3 * 0.9)
    assert prepare(small_ship).capacities[3] == pytest.approx(expected, rel=5e-4)


def test_a_longitudinal_on_a_girder_is_left_out_and_the_rest_point_into_the_tanks(small_ship):
    section = prepare(small_ship).sections[0]
    bottom = [longitudinal for longitudinal in section.longitudinals if longitudinal.strake.name == "bottom"]
    assert [section.nodes[bar.node, 0] for bar in bottom] == pytest.approx([1, 2, 3, 5])
    heights = {
        longitudinal.strake.name: np.sign(section.direction(longitudinal)[1]) for longitudinal in section.longitudinals
    }
    assert [heights[name] for name in ("bottom", "inner bottom", "hopper", "topside", "deck")] == [1, -1, -1, 1, -1]


def test_an_element_across_a_seam_takes_the_thinner_strake():
    section = prepare(load_ship(example_ships()["bulker-242"])).sections[0]
    (across,) = (
        segment
        for segment in section.segments
        if np.allclose(section.nodes[[segment.start, segment.end]], [(14.76, 0), (15.53, 0)])
    )
    assert across.strake.thickness == 19
