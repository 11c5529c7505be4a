"""A ship as document objects, in the real FreeCAD: properties, shapes, edits, Undo, and saving the document."""

import math
import shutil
from dataclasses import replace
from importlib import import_module
from pathlib import Path

import pytest

from midship.design import load_ship, prepare
from midship.editing.items import with_value
from midship.errors import InputError
from midship.examples import example_ships
from midship.ship.fatigue.hot_spots import HotSpotDetail
from midship.ship.model import Cargo
from midship.ship.writer import ship_text
from tests.ships.tankers import box


@pytest.fixture
def model(freecad):
    return import_module("midship.workbench.model")


@pytest.fixture
def ship(model, document, small_ship):
    return model.add_ship(document, small_ship)


def named(document, label):
    (found,) = document.getObjectsByLabel(label)
    return found


def edit(obj, **values):
    """As the property editor does it."""
    obj.Document.openTransaction("Edit")
    for name, value in values.items():
        setattr(obj, name, value)
    obj.Document.recompute()
    obj.Document.commitTransaction()


def reopened(freecad, document, folder):
    document.saveAs(str(folder / "ship.FCStd"))
    freecad.closeDocument(document.Name)
    return freecad.openDocument(str(folder / "ship.FCStd"))


@pytest.mark.parametrize("name", example_ships())
def test_an_example_comes_back_whole_from_a_saved_document(freecad, model, document, name, tmp_path):
    written = load_ship(example_ships()[name])
    model.add_ship(document, written)
    document = reopened(freecad, document, tmp_path)
    found = model.ship_of(model.find_ship(document))
    assert found == written
    assert prepare(found).defaults == prepare(written).defaults
    assert not document.mustExecute()
    assert all(feature.Shape.isValid() and feature.Shape.Area for feature in document.findObjects("Part::Feature"))


def test_properties_carry_units_and_tooltips(freecad, document, ship, tmp_path):
    document = reopened(freecad, document, tmp_path)
    hold, web = named(document, "Hold 3"), named(document, "hopper web")
    assert hold.Length == freecad.Units.Quantity("12 m")
    assert hold.Alternate == freecad.Units.Quantity("1600 t")
    assert document.Ship.OreDensity.getValueAs("t/m^3").Value == pytest.approx(3)
    assert web.Ring_Depth == freecad.Units.Quantity("600 mm")
    assert "From 4 to 100 mm" in web.getDocumentationOfProperty("Thickness")
    assert "0 leaves it out: at every floor" in web.getDocumentationOfProperty("Spacing")
    assert web.getEnumerationsOfProperty("Zone") == ["double bottom", "hopper", "topside", "side"]


def test_shapes_are_in_mm_where_the_ship_has_them(document, ship):
    start = 1000 * (0.95 * 95 - 5 * 12)
    box = named(document, "hopper").Shape.BoundBox
    assert (box.XMin, box.XMax, box.YMin, box.YMax, box.ZMin, box.ZMax) == pytest.approx(
        (start, start + 60_000, 4000, 7000, 1200, 4200)
    )
    assert named(document, "bilge").Shape.Area == pytest.approx(math.pi / 2 * 1000 * 60_000)
    assert named(document, "Hold 1").Shape.BoundBox.XMin == pytest.approx(start + 48_000)
    assert named(document, "bulkhead").Shape.BoundBox.XMin == pytest.approx(start + 12_000 - 400)
    assert named(document, "fuel").Shape.Volume == pytest.approx(4 * 1.2 * 12e9)
    # Five longitudinals, of which one falls on the side girder.
    assert named(document, "bottom: longitudinals").Shape.Area == pytest.approx(4 * 220 * 60_000)
    edit(ship, BothSides=True)
    assert named(document, "hopper").Shape.BoundBox.YMin == pytest.approx(-7000)
    assert len(named(document, "centre girder").Shape.Faces) == 1


def test_an_edit_moves_the_shapes_and_undo_takes_it_back(model, document, ship, small_ship):
    side = named(document, "side")
    edit(named(document, "hopper"), ToZ="4.5 m")
    assert model.ship_of(ship).strakes[3].start == (7, 4.5)
    assert side.Shape.BoundBox.ZMin == pytest.approx(4500)
    assert not document.mustExecute()
    document.undo()
    assert model.ship_of(ship) == small_ship
    assert side.Shape.BoundBox.ZMin == pytest.approx(4200)
    document.redo()
    document.recompute()
    assert side.Shape.BoundBox.ZMin == pytest.approx(4500)


def test_a_feature_made_from_a_shape_follows_it(document, ship):
    mirror = document.addObject("Part::Mirroring")
    mirror.Source = named(document, "side")
    document.recompute()
    edit(named(document, "hopper"), ToZ="4.5 m")
    assert mirror.Shape.BoundBox.ZLength == pytest.approx(2500)


@pytest.mark.parametrize(
    ("label", "name", "value", "message"),
    [
        ("deck", "Thickness", 2, 'strake "deck": thickness 2 is outside 4 to 100 mm'),
        ("deck", "Thickness", math.nan, 'strake "deck": thickness'),
        ("deck", "Base_Name", "bilge", "has the name of an earlier one"),
        ("deck: longitudinals", "Profile", "I 200", 'deck: longitudinals: profile "I 200" is not a profile'),
        ("side girder", "ToZ", "0.9 m", "must run outboard"),
        ("Hold 3", "Alternate", "9000 t", "hold 3: Mhd + 0.1 Mh of 9100 t does not fit"),
        ("fuel", "Inside", "[1, 2, 3]", 'tank "fuel": inside needs pairs'),
    ],
)
def test_a_bad_value_is_refused(model, document, ship, small_ship, label, name, value, message):
    obj = named(document, label)
    good = getattr(obj, name)
    edit(obj, **{name: value})
    assert message in " ".join(ship.Problems)
    assert getattr(obj, name) == good
    assert model.ship_of(ship) == small_ship


def test_a_fault_in_drawing_leaves_no_half_edit(model, document, ship, small_ship, monkeypatch):
    shapes = import_module("midship.workbench.model.shapes")
    draw = shapes.ship_sheets
    monkeypatch.setattr(
        shapes, "ship_sheets", lambda design, sides: draw(design, sides) if design.written == small_ship else 1 / 0
    )
    edit(named(document, "hopper"), ToZ="4.5 m")
    assert "ZeroDivisionError" in ship.Problems[0]
    assert model.ship_of(ship) == small_ship


def test_a_faulty_ship_from_a_macro_changes_nothing(model, document, ship, small_ship):
    steps = document.UndoCount
    with pytest.raises(InputError, match='strake "bottom": thickness 1500 is outside'):
        model.set_ship(ship, with_value(small_ship, ("strakes", 0, "thickness"), 1500.0))
    assert (model.ship_of(ship), document.UndoCount) == (small_ship, steps)


def test_set_ship_is_one_step_and_keeps_the_objects(model, document, ship, small_ship):
    deck = named(document, "deck")
    other = replace(small_ship, strakes=small_ship.strakes[::-1], tanks=small_ship.tanks[:2], notes=("a <b>\n&",))
    model.set_ship(ship, other)
    assert model.ship_of(ship) == other
    assert named(document, "deck") is deck
    assert not document.getObjectsByLabel("fuel")
    document.undo()
    assert model.ship_of(ship) == small_ship


def test_zero_is_told_from_left_out(model, document, ship):
    hold = named(document, "Hold 3")
    assert "Hidden" in hold.getEditorMode("AlternateMomentKNm")
    edit(hold, AlternateMomentKNmGiven=True)
    assert hold.getEditorMode("AlternateMomentKNm") == []
    assert [hold.alternate_moment for hold in model.ship_of(ship).holds] == [None, None, 0, None, None]


def test_a_part_that_is_switched_on_starts_like_its_plate(model, document, ship):
    edit(named(document, "floor"), Web_at_bulkhead_Present=True)
    assert model.ship_of(ship).webs[0].at_bulkhead.thickness == 13


def test_renaming_in_the_tree_renames_the_item(model, document, ship):
    edit(named(document, "deck"), Label="upper deck")
    assert model.ship_of(ship).strakes[5].name == "upper deck"


def test_a_draft_may_pass_through_a_faulty_ship(model, document, ship):
    edit(ship, Draft=True, JoinedEndsFollow=False)
    edit(named(document, "side"), FromZ="4.5 m")
    assert "gap" in ship.Problems[0]
    with pytest.raises(InputError):
        prepare(model.ship_of(ship))
    edit(ship, Draft=False)
    assert ship.Draft
    edit(named(document, "lower side"), ToZ="4.5 m")
    edit(ship, Draft=False)
    assert (ship.Draft, ship.Problems) == (False, [])
    assert named(document, "side").Shape.BoundBox.ZMin == pytest.approx(4500)


def test_parts_can_be_added_and_deleted(model, document, ship, small_ship):
    case = model.add_item(ship, "cases", name="Part.1", hold=3)
    model.add_item(case, "cargo", mass=800.0)
    added = [
        case,
        model.add_item(ship, "strakes", name="girder"),
        model.add_item(named(document, "side"), "longitudinals"),
        model.add_item(ship, "webs"),
        model.add_item(ship, "bulkheads"),
        model.add_item(ship, "holds"),
        model.add_item(ship, "tanks", inside=((6.0, 9.0),)),
    ]
    found = model.ship_of(ship)
    assert found.cases[0].cargo == (Cargo(hold=3, mass=800.0),)
    assert (found.strakes[-1].start, len(found.holds)) == ((2, 0), 6)
    assert all(added_object.Shape.Area > 0 for added_object in added[1:])
    for added_object in reversed(added):
        model.delete_item(added_object)
    assert model.ship_of(ship) == small_ship


def test_a_strake_can_be_split(model, document, ship):
    far = model.split_strake(named(document, "bottom"), 2.5)
    assert (far.Label, far.Shape.BoundBox.YMin) == ("bottom 2", pytest.approx(2500))


def test_a_deletion_that_breaks_the_ship_is_taken_back(model, document, ship, small_ship):
    document.removeObject(named(document, "side").Name)
    document.recompute()
    assert "is not joined to the rest" in ship.Problems[0]
    assert model.ship_of(ship) == small_ship
    assert named(document, "side").Shape.Area == pytest.approx(2800 * 60_000)


def test_hidden_shapes_come_back_as_they_were(model, document, ship):
    def shown():
        return {feature.Label for feature in document.findObjects("Part::Feature") if feature.Visibility}

    named(document, "deck").Visibility = False
    before = shown()
    model.show_shapes(ship, False)
    model.add_item(ship, "webs", name="extra")
    assert not shown()
    model.show_shapes(ship, True)
    assert shown() == before | {"extra"}


def test_other_objects_may_stand_among_the_load_cases(model, document, ship, small_ship):
    group = import_module("midship.workbench.model.tree").folder(ship, "cases")
    group.addObject(guest := document.addObject("App::FeaturePython", "Guest"))
    model.delete_item(model.add_item(ship, "cases"))
    assert group.Group == [guest]
    assert model.ship_of(ship) == small_ship


def test_two_ships_in_one_document_keep_their_own_names(model, document, ship, small_ship):
    second = model.add_ship(document, small_ship)
    assert model.ship_of(second) == model.ship_of(ship) == small_ship
    assert named(document, "Hold 3 (2)").Number == 3
    assert model.find_ship(document) is None


def test_a_document_gains_keys_and_choices_that_it_lacks(freecad, model, document, ship, small_ship, tmp_path):
    ship.removeProperty("OreDensity")
    floor = named(document, "floor")
    floor.removeProperty("Slots_Present")
    floor.Zone = ["side", "double bottom"]
    floor.Zone = "double bottom"
    document = reopened(freecad, document, tmp_path)
    assert ship_text(model.ship_of(document.Ship)) == ship_text(small_ship)
    assert "hopper" in named(document, "floor").getEnumerationsOfProperty("Zone")


@pytest.mark.parametrize(("spelt_out", "expected"), [([], "rule"), (["ellipse"], "model")])
def test_an_ellipse_follows_the_default_unless_its_file_chose(
    freecad, model, document, ship, tmp_path, spelt_out, expected
):
    (corners,) = (obj for obj in document.Objects if "Ellipse" in obj.PropertiesList)
    corners.Ellipse = ["model", "rule"]
    corners.Ellipse, corners.SpeltOut = "model", spelt_out
    document = reopened(freecad, document, tmp_path)
    assert model.ship_of(document.Ship).fatigue.hatch_corners.ellipse == expected


@pytest.mark.parametrize(
    ("saved", "spelt_out", "expected"), [(False, [], None), (False, ["soft_toe"], False), (True, [], True)]
)
def test_a_soft_toe_follows_the_default_unless_its_file_chose(
    freecad, model, document, small_ship, tmp_path, saved, spelt_out, expected
):
    model.add_ship(
        document, with_value(small_ship, ("fatigue", "hot_spots", "details"), (HotSpotDetail(name="frame to hopper"),))
    )
    (detail,) = (obj for obj in document.Objects if "SoftToe" in obj.PropertiesList)
    detail.removeProperty("SoftToeGiven")
    detail.SoftToe, detail.SpeltOut = saved, spelt_out
    document = reopened(freecad, document, tmp_path)
    assert model.ship_of(document.Ship).fatigue.hot_spots.details[0].soft_toe is expected


def test_a_tanker_saved_with_a_key_of_bulk_carriers_shows_it(freecad, model, document, tmp_path):
    model.add_ship(document, box().written)
    named(document, "ballast").FlowThrough = True
    document = reopened(freecad, document, tmp_path)
    hidden = ["Hidden" in named(document, name).getEditorMode("FlowThrough") for name in ("ballast", "cargo")]
    assert hidden == [False, True]
    edit(named(document, "ballast"), FlowThrough=False)
    assert model.ship_of(document.Ship) == box().written


def test_a_document_of_the_first_format_opens_and_can_be_edited(freecad, model, document, tmp_path):
    document = freecad.openDocument(shutil.copy(Path(__file__).parent / "documents" / "format-1.FCStd", str(tmp_path)))
    edit(named(document, "hopper"), Thickness="19 mm", ToZ="4.5 m")
    edit(named(document, "floor"), CollarsGiven=True, Collars=True)
    found = prepare(model.ship_of(model.find_ship(document))).written
    assert [web.collars for web in found.webs] == [True, None, None]
    assert (found.strakes[8].thickness, found.strakes[3].start) == (19, (7, 4.5))
    assert (found.cases[0].still_water_moment, found.cases[0].cargo) == (-50_000, (Cargo(hold=3, mass=1200.0),))
    assert (found.webs[1].ring.depth, found.holds[2].alternate, found.tanks[2].inside) == (600, 1600, ((1, 0.5),))
    assert named(document, "side").Shape.BoundBox.ZMin == pytest.approx(4500)


def test_a_document_of_a_later_format_is_not_misread(model, ship):
    ship.DocumentFormat += 1
    with pytest.raises(InputError, match="newer Midship"):
        model.ship_of(ship)


def test_rule_sets_are_saved_and_a_document_without_them_opens(freecad, model, document, ship, small_ship, tmp_path):
    edit(ship, Rules="lr_sda_2004, csr_bc_2006")
    document = reopened(freecad, document, tmp_path)
    assert model.ship_of(document.Ship).rules == ("lr_sda_2004", "csr_bc_2006")
    document.Ship.removeProperty("Rules")
    document = reopened(freecad, document, tmp_path)
    assert model.ship_of(document.Ship) == small_ship


def test_the_fingerprint_follows_the_rule_values_that_the_ship_takes(model, ship, small_ship, tmp_path, monkeypatch):
    fingerprint_of = import_module("midship.workbench.ships").fingerprint_of
    before = fingerprint_of(ship)
    monkeypatch.setenv("MIDSHIP_RULE_VALUES", str(file := tmp_path / "values.yaml"))
    file.write_text("fatigue: {knuckle: {constants: {vertical_share: 0.8}}}")
    assert fingerprint_of(ship) == before
    file.write_text("constants: {restraint_girder: 1.2}")
    assert fingerprint_of(ship) not in (before, None)
    model.set_ship(ship, renamed := replace(small_ship, name="renamed"))
    assert model.ship_of(ship) == renamed
    assert "restraint_girder" not in ship.LastGood
