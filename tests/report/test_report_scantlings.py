"""The scantlings chapter shows all that a pass rests on."""

import pytest

import midship
from tests.ships.variants import edited

DETAILS = """fatigue:
  hot_spots: {details: [{name: inner bottom to hopper, insert: 31, web_insert: 23, holds: [3]}]}
  hatch_corners: {radius: 0.4, major_radius: 0.8}
"""


@pytest.fixture(scope="module")
def chapter(tmp_path_factory, read_page):
    folder = tmp_path_factory.mktemp("scantlings")
    ship = edited(
        folder,
        ("FB 200x18, spacing: 1000}", "FB 200x18, spacing: 1000, sniped: true}"),
        ("thickness: 17,", "thickness: 17, buckling_stiffeners: {profile: FB 140x11, count: 2},"),
        ("thickness: 17,", "thickness: 17, near_stools: {thickness: 27, grade: D, bays: 2},"),
        ("zone: double bottom,", "zone: double bottom, collars: true,"),
        ("zone: topside,", "zone: topside, slots: {width: 120, height: 230},"),
        ("width: 2,", "width: 2, diaphragm: {thickness: 13, stiffeners: {profile: FB 130x12, sniped_ends: 2}},"),
        extra=DETAILS,
    )
    midship.assess(ship, folder / "out", only=["hull-girder"])
    rows = read_page(folder / "out" / "report.html").by_id("scantlings").all("tr")
    return [row.text.replace("\u00a0", " ") for row in rows]


@pytest.mark.parametrize(
    ("member", "shown"),
    [
        ("sheer strake", "2 × FB 200x18 A at 1000, sniped"),
        ("inner bottom", "2 buckling stiffeners FB 140x11 in each panel"),
        ("inner bottom", "insert 27 D for 2 bays"),
        ("floor", "collars on all slots"),
        ("hopper web", "collars on all slots (assumed)"),
        ("topside web", "open slots 120 × 230"),
        ("lower stool", "diaphragms 13 A, stiffeners FB 130x12 at the longitudinals’ spacing, sniped"),
        ("inner bottom to hopper, hold 3", "inserts of 31 in the welded plates; inserts of 23 in the webs"),
        ("side frames' brackets", "soft toes"),
        ("hatch corners", "elliptic, 0.8 m by 0.4 m"),
    ],
)
def test_it_is_in_the_row_of_its_member(chapter, member, shown):
    assert [row for row in chapter if member in row and shown in row]
