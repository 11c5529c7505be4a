"""What the modelling commands, the tree's context menu and its Delete key do."""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path
from typing import Any

import FreeCAD
import FreeCADGui
from PySide import QtGui

from midship.editing.items import item_at, spec_of
from midship.editing.suggestions import suggestion
from midship.editing.texts import item_type
from midship.errors import InputError
from midship.examples import RESOURCES
from midship.section.plating import curve_of
from midship.ship.model import Cargo, Case, Ship
from midship.ship.scantlings import Strake
from midship.ship.schema import Spec, label
from midship.ship.types import own_specs
from midship.workbench.common import report_warning, settings, transaction, translate
from midship.workbench.model.document import add_ship, find_ship, open_ship_file, set_ship, ship_of
from midship.workbench.model.files import export_step, save_ship_file
from midship.workbench.model.hull import can_be_hull, hull_from_solid
from midship.workbench.model.members import add_item, split_strake
from midship.workbench.model.objects import kind_of
from midship.workbench.model.panels.form import FormDialog
from midship.workbench.model.panels.new_ship import NewShipPanel
from midship.workbench.model.panels.scantlings import ScantlingDialog
from midship.workbench.model.sketches import sketch_from_section, sketched_strakes
from midship.workbench.model.tree import owner_of, path_of, ship_above
from midship.workbench.model.views import reveal, show_new_ship


def current_ship() -> Any | None:
    return find_ship(FreeCAD.ActiveDocument)


def selected(kind: type) -> Any | None:
    """The object of a kind that is selected, or of which a part is."""
    for obj in FreeCADGui.Selection.getSelection():
        while obj is not None and kind_of(obj) is not kind:
            obj = owner_of(obj)
        if obj is not None and ship_above(obj):
            return obj
    return None


def selected_sketch() -> Any | None:
    sketches = (obj for obj in FreeCADGui.Selection.getSelection() if obj.isDerivedFrom("Sketcher::SketchObject"))
    return next(sketches, None)


def selected_solid() -> Any | None:
    return next(filter(can_be_hull, FreeCADGui.Selection.getSelection()), None) if current_ship() else None


def take_hull(solid: Any) -> None:
    doubts = hull_from_solid(current_ship(), solid)
    for doubt in doubts:
        report_warning(doubt)
    done = translate('The hull now has the offsets of "{name}".').format(name=solid.Label)
    FreeCADGui.getMainWindow().statusBar().showMessage(" ".join([done, *doubts]), 15_000)


def new_ship() -> None:
    if FreeCAD.ActiveDocument is None:
        FreeCAD.newDocument()  # FreeCAD 1.1 would not show the task panel without one
    FreeCADGui.Control.showDialog(NewShipPanel())


def open_ship() -> None:
    last = settings().GetString("ShipFolder", str(RESOURCES / "ships"))
    window, title = FreeCADGui.getMainWindow(), translate("Open ship file")
    path, _ = QtGui.QFileDialog.getOpenFileName(window, title, last, translate("Ship files (*.yaml *.yml)"))
    if path:
        settings().SetString("ShipFolder", str(Path(path).parent))
        document = FreeCAD.ActiveDocument
        occupied = document is not None and any(kind_of(obj) is Ship for obj in document.Objects)
        show_new_ship(open_ship_file(path, None if occupied else document))


def save_ship(ship_object: Any) -> None:
    if path := _ask_where(ship_object, translate("Save ship file"), translate("Ship files (*.yaml *.yml)"), "yaml"):
        notes = save_ship_file(ship_object, path)
        for note in notes:
            report_warning(note)
        FreeCADGui.getMainWindow().statusBar().showMessage(" ".join([translate("Saved."), *notes]), 15_000)


def export_shapes(ship_object: Any) -> None:
    if path := _ask_where(ship_object, translate("Export STEP"), translate("STEP files (*.step *.stp)"), "step"):
        export_step(ship_object, path)


def _ask_where(ship_object: Any, title: str, file_filter: str, suffix: str) -> str | None:
    source = Path(ship_object.SourcePath or ship_object.Document.FileName or Path.home() / "ship")
    # The examples belong to the add-on, and an update would replace them.
    source = Path.home() / source.name if RESOURCES.absolute() in source.parents else source
    dialog = QtGui.QFileDialog(FreeCADGui.getMainWindow(), title, str(source.parent), file_filter)
    dialog.setAcceptMode(QtGui.QFileDialog.AcceptSave)
    dialog.setDefaultSuffix(suffix)
    dialog.selectFile(source.name if source.suffix == ".yml" and suffix == "yaml" else f"{source.stem}.{suffix}")
    accepted = dialog.exec() if hasattr(dialog, "exec") else dialog.exec_()
    dialog.deleteLater()
    return dialog.selectedFiles()[0] if accepted else None


def edit_scantlings(ship_object: Any, strake: Any = None) -> None:
    dialog = ScantlingDialog(ship_of(ship_object), lambda ship, draft: _store(ship_object, ship, draft))
    dialog.open()
    dialog.pick(int(path_of(strake)[-1]) if strake else 0)


def take_sketch(sketch: Any) -> None:
    ship_object = current_ship()
    base, strakes = sketched_strakes(sketch, ship_object)

    def store(ship: Ship, draft: bool) -> None:
        with transaction(sketch.Document, translate("Section from sketch")):
            target = ship_object or add_ship(sketch.Document, base)
            _store(target, ship, draft)
            sketch.Visibility = False
        show_new_ship(target)

    ScantlingDialog(base, store, strakes).open()


def make_sketch(ship_object: Any) -> None:
    reveal(sketch_from_section(ship_object))


def _store(ship_object: Any, ship: Ship, draft: bool) -> None:
    with transaction(ship_object.Document, translate("Edit scantlings")):
        ship_object.Draft = ship_object.Draft or draft
        set_ship(ship_object, ship)


def add(owner: Any, key: str) -> None:
    """Ask for the values of a new item. Its inner parts, such as a web's ring, are set in the property editor."""
    ship = ship_of(ship_above(owner))
    if kind_of(owner) is Ship and key == "holds":
        reveal(add_item(owner, key))
        return
    key = ship.traits.bulkhead_key if key == "bulkheads" else key
    item = suggestion(ship, (*path_of(owner), key))
    plain = (spec for spec in own_specs(type(item), ship.type) if not item_type(spec))
    asked = sorted(plain, key=lambda spec: spec.key != "name")
    values = {spec: getattr(item, spec.name) for spec in asked}
    masses = {hold.number: _mass_in(hold.number) for hold in ship.holds} if isinstance(item, Case) else {}

    def store(given: dict[str, Any]) -> None:
        loaded = {number: mass for number, spec in masses.items() if (mass := given.pop(spec.name))}
        cargo = {"cargo": tuple(Cargo(hold=number, mass=mass) for number, mass in loaded.items())} if masses else {}
        reveal(add_item(owner, key, **given, **cargo))

    title = translate("Add {item}").format(item=translate(label(type(item))))
    hint = translate("Everything can be changed later in the property editor.")
    FormDialog(title, values | dict.fromkeys(masses.values()), store, hint).open()


def _mass_in(hold: int) -> Spec:
    name = f"cargo_in_hold_{hold}"
    doc = translate("Heaped ore; density and surface can be changed in the tree")
    return replace(spec_of(Cargo, "mass"), name=name, key=name, doc=doc, derived=translate("empty"), required=False)


def split(strake: Any) -> None:
    item = item_at(ship_of(ship_above(strake)), path_of(strake))
    if not isinstance(item, Strake) or item.start == item.end:
        raise InputError(translate('"{name}" cannot be split.').format(name=strake.Label))
    width = curve_of(item).length
    asked = Spec(translate("Along the strake"), "m", key="distance", name="distance", type=float, required=True)
    hint = translate('"{name}" is {width:.3f} m wide. The distance is from its end at [{y:g}, {z:g}].')
    FormDialog(
        translate("Split strake"),
        {asked: round(width / 2, 2)},
        lambda given: reveal(split_strake(strake, given["distance"])),
        hint.format(name=item.name, width=width, y=item.start[0], z=item.start[1]),
    ).open()
