"""Tables of offsets as yards and hull design programs write them."""

from dataclasses import replace

import pytest

import midship
from midship.errors import InputError
from midship.hydrostatics import read_offsets
from midship.ship.loading import Offsets
from midship.viewing.linked_files import as_in_source, self_contained
from tests.ships.barge import loads_of
from tests.ships.input_files import xlsx
from tests.ships.variants import edited

# The small ship is 95 m long, 14 m broad and 10 m deep.
X, Z = (0, 14.25, 85.5, 95), (0, 2, 6.5, 10)
Y = ((0, 0, 2, 3.5), (5.25, 7, 7, 7), (5, 6.5, 7, 7), (0, 0, 0, 1.5))
HULL = Offsets(stations=X, waterlines=Z, half_breadths=Y)
POINTS = [(x, y, z) for x, row in zip(X, Y, strict=True) for y, z in zip(row, Z, strict=True)]
NUMBERS, NAMED_ENDS = (0, 3, 18, 20), ("AP", 14.25, 85.5, "F.P.")
MM = [[round(1000 * y) for y in row] for row in Y]


def lines(rows, delimiter=","):
    return "".join(delimiter.join(map(str, row)) + "\n" for row in rows)


def matrix(header, *left, y=Y, right=()):
    beside = zip(*right, strict=True) if right else [()] * len(y)
    rows = zip(zip(*left, strict=True), y, beside, strict=True)
    return f"{header}\n" + lines([*start, *row, *end] for start, row, end in rows)


def turned(text):
    return lines(zip(*(line.split(",") for line in text.splitlines()), strict=True))


def curves(title, points):
    return f"{title}\n" + "".join(f"    {x:10.4f} {y:10.4f} {z:10.4f}{'  KNUCKLE' * (z == 0)}\n" for x, y, z in points)


FREESHIP = "".join(curves(f"Station {x:.3f}", [point for point in POINTS if point[0] == x]) for x in X)
FREESHIP += curves("Buttock 1.000", [(3, 1, 4), (50, 1, 0)]) + curves("Waterline 3.000", [(0, 0.4, 3), (50, 7, 3)])
MATRICES = {
    "AP and FP": matrix("x/z,0,2,6.5,10", NAMED_ENDS),
    "named waterlines": matrix("x (m),WL 0 m,WL 2 m,WL 6.5 m,WL 10 m", X),
    "waterlines in mm": matrix("x,B.L.,2000 WL,W.L. 6500,z=10000", X),
    "mm": matrix("x/z (mm),0,2000,6500,10000", [round(1000 * x) for x in X], y=MM),
    "mm, unsaid": matrix(",0,2000,6500,10000", ("AP", 14250, 85500, "FP"), y=MM),
    "only half-breadths in mm": matrix("x/z,0,2,6.5,10", X, y=MM),
    "station numbers": matrix("Station,x,0,2,6.5,10", NUMBERS, X),
    "station numbers after x": matrix("Distance,St. no,0,2,6.5,10", X, ("AP", "1 1/2", 9, "FP")),
    "frame numbers": matrix("Frame,X from AP (m),0,2,6.5,10", (0, 15, 90, 100), X),
    "unnumbered station": matrix("Station,x,0,2,6.5,10", ("Transom", "", 18, 20), X),
    "numbered waterlines": matrix("Station,x,WL 0,WL 1,WL 2,WL 3\n,z (m),0,2,6.5,10", NUMBERS, X),
    "deck": matrix("x,0,2,6.5,Deck", X),
    "deck and its height": matrix("x,0,2,6.5,Deck half-breadth,Deck height", X, right=[(10,) * 4]),
    "deck above the last waterline": matrix("x,0,2,6.5,10,Upper deck", X, right=[(4, 7, 7, 2)]),
    "starboard": matrix("x/z,0,2,6.5,10", X, y=[[-y for y in row] for row in Y]),
}
OTHERS = {
    "bare station numbers": matrix(",,0,2,6.5,10", NUMBERS, X),
    "notes": "Lpp,95,B,14,D,10\n" + matrix("x,0,2,6.5,10\n(m),(m),(m),(m),(m)", X) + "Moulded dimensions\n",
    "spaces, and no corner": matrix("0,2,6.5,10", X).replace(",", "  "),
    "both sides": "x,y,z\n" + lines((x, side * y, z) for x, y, z in POINTS for side in (1, -1)),
    "points to starboard in mm": "x,y,z\n" + lines((1000 * x, -1000 * y, 1000 * z) for x, y, z in POINTS),
    "points with AP and FP": "x (mm),y,z\n" + lines(({0: "AP", 95: "FP"}.get(x, 1000 * x), y, z) for x, y, z in POINTS),
    "points with station numbers": "station,x,height,half breadth\n" + lines((x / 4.75, x, z, y) for x, y, z in POINTS),
    "bare x, y, z": lines(POINTS, " "),
    "bare x, z, y": lines((x, z, y) for x, y, z in POINTS),
    "FREE!ship": FREESHIP,
    "FREE!ship with decimal commas": FREESHIP.replace(".", ","),
}


@pytest.fixture
def read(tmp_path, small_ship):
    def read(content, **particulars):
        (tmp_path / "hull.csv").write_bytes(content if isinstance(content, bytes) else content.encode())
        return read_offsets(tmp_path / "hull.csv", replace(small_ship.particulars, **particulars))

    return read


@pytest.mark.parametrize("form", MATRICES)
def test_each_form_of_matrix_gives_the_same_hull_either_way_round(read, caplog, form):
    assert read(MATRICES[form]) == HULL
    assert read(turned(MATRICES[form])) == HULL
    assert not caplog.text


@pytest.mark.parametrize("form", OTHERS)
def test_each_other_form_gives_the_same_hull(read, form):
    assert read(OTHERS[form]) == HULL


def test_a_workbook_takes_the_same_forms(read):
    assert read(xlsx(MATRICES["numbered waterlines"])) == HULL


def test_a_deck_with_sheer_is_cut_at_the_depth(read):
    hull = read("x,0,6,deck,deck height\n0,0,2,5,12\n50,7,7,7,10\n95,0,0,4,14\n")
    assert [row[-1] for row in hull.half_breadths] == [2 + 3 * 4 / 6, 7, 4 * 4 / 8]


def test_an_empty_cell_above_the_deck_does_not_narrow_the_side(read):
    assert read("x/z,0,8,12\n0,-,2,4\n50,7,7,-\n95,1,-,-\n").half_breadths == ((0, 2, 4), (7, 7, 7), (1, 0, 0))


def test_freeships_curves_keep_a_flat_bottom_a_camber_and_the_gap_over_a_bulb(read):
    middle = curves("Station 50.000", [(50, 0, 0), (50, 7, 0), (50, 7, 10), (50, 0, 10.5)])
    bulb = curves("Station 95.000\n2 segments.\nSEGMENT 1", [(95, 0, 0), (95, 2, 2), (95, 0, 4)])
    hull = read(middle + bulb + curves("SEGMENT 2", [(95, 3, 10), (95, 0, 7)]))
    assert hull.waterlines == (0, 2, 4, 6.999, 7, 10, 10.5)
    assert hull.half_breadths == ((7, 7, 7, 7, 7, 7, 0), (0, 2, 0, 0, 0, 3, 3))


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (matrix("x (m),WL 0,WL 1,WL 2,WL 3", X), "1: the waterlines may be numbered"),
        (matrix("Frame,0,2,6.5,10", (0, 15, 90, 100)), "1: frame numbers need their distances"),
        (matrix(",0,2,6.5,10", ("St 0", "St 3", "St 18", "St 20")), '2: station: "St 0" is not a number'),
        (matrix(",,0,2,6.5,10", (0, 15, 90, 100), X), '1: several rows or columns could hold x. Head one of them "x"'),
        (matrix("x/z,0,2,6.5,10", ("AP", 50, 96, "FP")), '5: "FP" is taken at x = 95 m, which is out of order'),
        (matrix("St,x,0,2,6.5,10", ("FP", 1, 9, "AP"), X), '2: "FP" is at x = 0 m. x must run forward'),
        (matrix("x,0,1,2,6.5,Deck", X, right=[(7.2, 7, 7, 7.2)]), '1: "deck" does not look like half-breadths'),
        (matrix("x,0,2,6.5,1O", X), '1: waterline: "1O" is not a number'),
        (matrix("x,0,2,DWL,10", X), '1: "DWL" gives no height of a waterline'),
        (matrix("x,#REF!,2,6.5,10", X), '1: "#ref!" gives no height of a waterline'),
        (matrix("x,,2,6.5,10", X), "1: an empty heading gives no height of a waterline"),
        (matrix("x,0,2,6.5,8,9", X), "1: the waterline at 9 m is empty"),
        (matrix("x,0,2,6.5,WL 30 ft", X), "1: .* names ft"),
        (matrix(",Waterlines,,,Buttocks\nx,0,2,6.5,3", X), "2: has buttocks beside its waterlines"),
        (matrix("x/z,0,2,6.5,10", ("", *X[1:])), "2: station: is empty"),
        (matrix("x,WL 0 m,WL 2 m,WL 6.5 m,WL 10 m", ("", *X[1:])), "2: station: is empty"),
        (matrix("x/z,0,2,6.5,10", (0, "#DIV/0!", *X[2:])), '3: station: "#DIV/0!" is not a number'),
        ("x/z 0 2 10\n0       3.5\n50  7 7 7\n95  0 0 1\n", "2: has 2 cells, and the header 4"),
        (lines((x, y, 0.7 * z) for x, y, z in POINTS), "1: the columns have no names"),
        (OTHERS["both sides"] + "14.25,-6,2\n", "34: station 14.25 m has two half-breadths"),
        (FREESHIP.replace("14.2500     7.0000     2", "15.2500     7.0000     2"), "8: x is 15.25 m"),
        ("x,y,z\n0,1,0\n10,2,1\n20,3,2\n", "1: needs 2 to 2000 stations, each with points at two or more heights"),
    ],
)
def test_a_table_that_can_be_read_in_two_ways_is_refused_with_its_line(read, text, message):
    with pytest.raises(InputError, match=f"hull.csv:{message}"):
        read(text)


def test_what_is_left_out_or_assumed_is_warned_of(read, caplog):
    assert read(matrix("x,WL 0,WL 2,WL 6.5,WL 10,Buttock 1", X, right=[(6, 0, 0, 9)])) == HULL
    assert '"Buttock 1" is no waterline' in caplog.text
    assert "taken as heights in m" in caplog.text


def test_a_ship_and_its_document_place_the_perpendiculars_and_the_deck(tmp_path, read):
    read(matrix("x,0,2,6.5,Deck", NAMED_ENDS))
    ship = midship.load_ship(edited(tmp_path, extra="loading: {offsets: hull.csv}\n"))
    whole = self_contained(ship)
    assert whole.loading.hull == HULL
    assert as_in_source(whole, ship, tmp_path).loading.offsets == "hull.csv"
    assert loads_of(ship).intact[0].moment.tolist() == loads_of(whole).intact[0].moment.tolist()


def test_a_half_breadth_with_a_slipped_decimal_mark_is_refused(tmp_path, read):
    read(MATRICES["AP and FP"].replace("85.5,", "50,5,0.7,7,7\n85.5,"))
    with pytest.raises(InputError, match=r"station 50 m and height 2 m is 0\.7 m, far less than on both sides"):
        loads_of(midship.load_ship(edited(tmp_path, extra="loading: {offsets: hull.csv}\n")))
