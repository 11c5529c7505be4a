"""Real sections, from ship files and plate tables, and what the report shows of them."""

from dataclasses import replace
from xml.etree import ElementTree

import numpy as np
import pytest

import midship
from midship.design import prepare
from midship.examples import RESOURCES
from midship.report.chapters import ultimate as chapter
from midship.report.markup import render
from midship.report.wording import number
from midship.section.bending import bending, plastic_moment
from midship.section.girder import girder_section
from midship.section.plate_table import read_plate_table
from midship.section.ultimate import ultimate_strength
from tests.section.ultimate.drawn_sections import box


def net_section(name):
    return girder_section(prepare(midship.load_ship(RESOURCES / "ships" / f"{name}.yaml")).ship)


def from_table(folder, *rows):
    path = folder / "plates.csv"
    path.write_text("\n".join(["name,y1,z1,y2,z2,t,stiffener,spacing,span", *rows]), encoding="utf-8")
    return ultimate_strength(read_plate_table(path))


@pytest.mark.parametrize("name", ["bulker-242", "double-side", "vlcc"])
def test_an_example_ship_starts_elastic_and_peaks_below_its_plastic_moment(name, record_property):
    section = net_section(name)
    found, elastic, plastic = ultimate_strength(section), bending(section), plastic_moment(section)
    record_property(
        "hogging and sagging over plastic", [round(sense.moment / plastic, 3) for sense in found.senses.values()]
    )
    assert found.elements.area.sum() == pytest.approx(elastic.area)
    for collapse in found.senses.values():
        assert collapse.moments[1] / collapse.curvatures[1] == pytest.approx(206e6 * elastic.iy, rel=0.005)
        assert collapse.neutral_axes[1] == pytest.approx(elastic.neutral_axis, abs=0.02)
        assert collapse.moments[-1] < collapse.moment < plastic
    assert found.sagging.moment < found.hogging.moment


def test_a_slender_unstiffened_table_falls_far_short_of_a_stiffened_one(tmp_path):
    rows = ("bottom,0,0,4,0,12,{},3", "side,4,0,4,5,12,{},3", "deck,4,5,0,5,12,{},3")
    bare, stiffened = (
        from_table(tmp_path, *(row.format(stiffener) for row in rows)) for stiffener in (",", "T 300x10+120x14,500")
    )
    assert bare.sagging.moment < 0.4 * plastic_moment(bare.elements.section)
    assert stiffened.sagging.moment > 0.8 * plastic_moment(stiffened.elements.section)


def test_splitting_and_turning_the_rows_of_a_table_changes_nothing(tmp_path):
    whole = from_table(tmp_path, "a,0,0,4,0,14,,,3", "b,4,0,4,5,12,,,3", "c,4,5,0,5,16,,,3")
    pieces = from_table(
        tmp_path,
        "c,0,5,0.3,5,16,,,3",
        "b,4,5,4,0.1,12,,,3",
        "a,4,0,0,0,14,,,3",
        "d,4,5,0.3,5,16,,,3",
        "e,4,0,4,0.1,12,,,3",
    )
    assert (pieces.hogging.moment, pieces.sagging.moment) == pytest.approx((whole.hogging.moment, whole.sagging.moment))


def test_the_chapter_gives_both_moments_and_six_well_formed_plots():
    found = ultimate_strength(net_section("bulker-242"))
    text = render(chapter.write(found))
    assert number(found.hogging.moment) in text
    assert number(found.sagging.moment) in text
    drawings = [ElementTree.fromstring(plot.drawing) for plot in chapter.plots(found)]
    assert len(drawings) == 6
    assert {"beam-column", "intact"} <= set(drawings[-1].itertext())


def test_a_plates_name_stays_text_in_the_chapter():
    section = box(1, 1, t=50.0, span=1.0)
    section = replace(section, plates=(replace(section.plates[0], name="<script>"),))
    with np.errstate(all="raise", under="ignore"):
        text = render(chapter.write(ultimate_strength(section)))
    assert "&lt;script&gt;" in text
    assert "<script>" not in text
