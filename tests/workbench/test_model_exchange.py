"""Ship files, STEP and sketches, into and out of a document in the real FreeCAD."""

import math
from importlib import import_module
from pathlib import Path

import pytest

from midship.design import load_ship
from midship.errors import InputError

SMALL = (Path(__file__).parents[1] / "ships" / "small.yaml").read_text(encoding="utf-8")
TEXT = "# Tegnet på Værftet\n" + SMALL.replace("length: 95,", "length: 95.123456789012345,")
DOUBLE_SIDE = [  # m
    ((0, 0), (10.5, 0)),
    ((12, 1.5), (12, 13)),
    ((12, 13), (6, 13.3)),
    ((6, 13.3), (6, 12.5)),
    ((6, 12.5), (11, 10)),
    ((11, 10), (11, 4)),
    ((11, 4), (8.5, 1.5)),
    ((8.5, 1.5), (0, 1.5)),
    ((0, 0), (0, 1.5)),
    ((8.5, 0), (8.5, 1.5)),
    ((11, 4), (12, 4)),
    ((11, 10), (12, 10)),
]


@pytest.fixture
def model(freecad):
    return import_module("midship.workbench.model")


@pytest.fixture
def part(freecad):
    return import_module("Part")


@pytest.fixture
def ship_file(tmp_path):
    path = tmp_path / "small.yaml"
    path.write_text(TEXT, encoding="utf-8")
    return path


@pytest.mark.parametrize(("encoding", "newline"), [("utf-8-sig", "\n"), ("cp1252", "\r\n"), ("utf-16", "\r\n")])
def test_an_unedited_file_is_saved_byte_for_byte(freecad, model, document, ship_file, tmp_path, encoding, newline):
    ship_file.write_bytes(data := TEXT.replace("\n", newline).encode(encoding))
    model.open_ship_file(ship_file, document)
    document.saveAs(str(tmp_path / "ship.FCStd"))
    freecad.closeDocument(document.Name)
    ship_file.unlink()
    ship = model.find_ship(freecad.openDocument(str(tmp_path / "ship.FCStd")))
    assert model.save_ship_file(ship, tmp_path / "again.yaml") == []
    assert (tmp_path / "again.yaml").read_bytes() == data


def test_an_edit_changes_one_value_of_the_file(model, document, ship_file):
    ship = model.open_ship_file(ship_file, document)
    for thickness in (16, 17):
        document.getObjectsByLabel("bilge")[0].Thickness = thickness
        document.recompute()
        assert model.save_ship_file(ship, ship_file) == []
    assert ship_file.read_text(encoding="utf-8") == TEXT.replace("radius: 1, thickness: 15", "radius: 1, thickness: 17")
    assert list(ship_file.parent.iterdir()) == [ship_file]


def test_what_was_written_to_the_file_meanwhile_is_kept(model, document, ship_file):
    ship = model.open_ship_file(ship_file, document)
    ship_file.write_text(TEXT + "# a later thought\n", encoding="utf-8")
    (note,) = model.save_ship_file(ship, ship_file)
    assert "small.yaml.1.bak" in note
    assert ship_file.with_name("small.yaml.1.bak").read_text(encoding="utf-8").endswith("# a later thought\n")


def test_a_new_ship_is_saved_as_a_file_that_loads(model, document, tmp_path):
    ship = model.template_ship(model.Dimensions(150, 24, 13, 9.4), "BC-B", double_side=True)
    model.save_ship_file(model.add_ship(document, ship), tmp_path / "new.yaml")
    assert load_ship(tmp_path / "new.yaml") == ship


def test_a_faulty_draft_does_not_replace_a_good_file(model, document, ship_file):
    ship = model.open_ship_file(ship_file, document)
    ship.Draft = True
    model.delete_item(document.getObjectsByLabel("side")[0])
    with pytest.raises(InputError, match="is not joined to the rest"):
        model.save_ship_file(ship, ship_file)
    assert ship_file.read_text(encoding="utf-8") == TEXT


def test_a_place_that_cannot_be_written_is_named(model, document, ship_file, tmp_path):
    with pytest.raises(InputError, match=r"nowhere.ship\.yaml: cannot be written"):
        model.save_ship_file(model.open_ship_file(ship_file, document), tmp_path / "nowhere" / "ship.yaml")


def test_a_faulty_file_makes_no_document(freecad, model, document, ship_file):
    ship_file.write_text(TEXT.replace("radius: 1,", "raduis: 1,"), encoding="utf-8")
    with pytest.raises(InputError, match=r'small.yaml:10: strake "bilge": unknown key'):
        model.open_ship_file(ship_file)
    assert list(freecad.listDocuments()) == [document.Name]


def test_step_holds_the_steel_also_when_it_is_hidden(model, part, document, small_ship, tmp_path):
    ship = model.add_ship(document, small_ship)
    model.show_shapes(ship, False)
    model.export_step(ship, tmp_path / "ship.stp")
    shape = part.read(str(tmp_path / "ship.stp"))
    steel = [
        feature.Shape for feature in document.findObjects("Part::Feature") if feature.ItemKind not in ("Hold", "Tank")
    ]
    assert shape.Area == pytest.approx(sum(shape.Area for shape in steel), rel=1e-6)
    assert (shape.BoundBox.XLength, shape.BoundBox.ZMax) == pytest.approx((60_000, 10_200 + 900))
    assert "'hopper web'" in (tmp_path / "ship.stp").read_text()


@pytest.fixture
def sketch(freecad, part, document):
    import_module("Sketcher")
    made = document.addObject("Sketcher::SketchObject", "Sketch")
    made.addGeometry([part.LineSegment(*(freecad.Vector(*end) * 1000 for end in line)) for line in DOUBLE_SIDE])
    bilge = part.Circle(freecad.Vector(10_500, 1500), freecad.Vector(0, 0, 1), 1500)
    made.addGeometry(part.ArcOfCircle(bilge, -math.pi / 2, 0))
    made.addGeometry(part.LineSegment(freecad.Vector(-5000, 0), freecad.Vector(0, 9000)), True)
    return made


def test_a_sketch_becomes_a_whole_ship(model, sketch):
    ship = model.ship_of(model.section_from_sketch(sketch))
    assert [(strake.start, strake.end) for strake in ship.strakes] == [*DOUBLE_SIDE, ((10.5, 0), (12, 1.5))]
    assert ship.strakes[-1].radius == 1.5
    assert ", ".join(strake.role for strake in ship.strakes) == (
        "bottom, side, deck, hatch girder, topside, inner side, hopper, inner bottom, girder, girder, stringer, "
        "stringer, bilge"
    )
    assert (ship.particulars.breadth, ship.particulars.depth, ship.side_frames) == (24, 13, None)


def test_a_sketch_turns_a_single_side_into_a_double_one(model, document, sketch, small_ship):
    ship_object = model.section_from_sketch(sketch, model.add_ship(document, small_ship))
    ship = model.ship_of(ship_object)
    assert (ship.side_frames, ship.webs[-1].zone, ship.holds) == (None, "side", small_ship.holds)
    document.undo()
    assert model.ship_of(ship_object) == small_ship


def test_a_section_comes_back_unchanged_from_its_sketch(model, document, small_ship):
    ship = model.add_ship(document, small_ship)
    model.section_from_sketch(model.sketch_from_section(ship), ship)
    assert model.ship_of(ship) == small_ship


@pytest.mark.parametrize(
    ("angles", "message"),
    [((math.pi, 1.5 * math.pi), "must bulge outboard"), ((-2, 2), "at most a half circle"), (None, "neither a line")],
)
def test_curves_that_are_no_strakes_are_refused_by_number(freecad, model, part, sketch, angles, message):
    circle = part.Circle(freecad.Vector(5000, 6000), freecad.Vector(0, 0, 1), 1000)
    sketch.addGeometry(part.ArcOfCircle(circle, *angles) if angles else circle)
    with pytest.raises(InputError, match=f'sketch "Sketch", edge 15: .*{message}'):
        model.section_from_sketch(sketch)


def test_a_sketch_of_both_halves_is_refused(freecad, model, part, sketch):
    sketch.addGeometry(part.LineSegment(freecad.Vector(-9000, 0), freecad.Vector(0, 0)))
    with pytest.raises(InputError, match="edge 15: lies left of the centreline"):
        model.section_from_sketch(sketch)
