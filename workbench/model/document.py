"""A ship in a FreeCAD document."""

from __future__ import annotations

import base64
from os import PathLike
from pathlib import Path
from typing import Any

import FreeCAD

from midship.design import load_ship
from midship.ship.model import Ship
from midship.viewing.linked_files import self_contained
from midship.workbench.common import transaction, translate
from midship.workbench.model.edits import accept, hide_shapes, home_folder, read_ship, review
from midship.workbench.model.objects import kind_of
from midship.workbench.model.shapes import shape_objects
from midship.workbench.model.tree import new_ship_object, ship_above
from midship.workbench.recovery import restore_proxies


def add_ship(document: Any, ship: Ship) -> Any:
    """Build the tree and shapes of a ship, and return its top object. Raises InputError for a faulty ship."""
    ship = self_contained(ship)
    design, _ = review(ship, draft=False)
    with transaction(document, translate("Add ship")):
        ship_object = new_ship_object(document)
        accept(ship_object, ship, design)
        ship_object.purgeTouched()
    return ship_object


def find_ship(document: Any) -> Any | None:
    """The ship that is selected, or of which a part is; otherwise the document's only ship."""
    if document is None:
        return None
    restore_proxies(document)
    if FreeCAD.GuiUp:
        import FreeCADGui

        for selected in FreeCADGui.Selection.getSelection(document.Name):
            if ship_object := ship_above(selected):
                return ship_object
    ships = [obj for obj in document.findObjects("App::DocumentObjectGroupPython") if kind_of(obj) is Ship]
    return ships[0] if len(ships) == 1 else None


def ship_of(ship_object: Any) -> Ship:
    """The ship as its properties stand, without the defaults. It changes nothing in the document.

    Between an edit and the recompute, or in a draft, that may be a ship that `prepare` refuses.
    Text that spells no value, such as a mistyped profile, raises InputError.
    """
    return read_ship(ship_object)


def set_ship(ship_object: Any, ship: Ship, step: str = "") -> None:
    """Change the tree in place, as one step of Undo. A faulty ship raises InputError and changes nothing."""
    ship = self_contained(ship, home_folder(ship_object))
    design, problems = review(ship, ship_object.Draft)
    with transaction(ship_object.Document, step or translate("Edit ship")):
        accept(ship_object, ship, design, problems)
        ship_object.purgeTouched()
        ship_object.Document.recompute()


def show_shapes(ship_object: Any, visible: bool) -> None:
    """Hide the ship's shapes, or bring back those that were hidden in this way."""
    objects = [obj for _, obj in shape_objects(ship_object)]
    if not visible:
        hide_shapes(ship_object, objects)
    elif hidden := ship_object.HiddenShapes:
        ship_object.HiddenShapes = []
        for obj in objects:
            obj.Visibility = obj.Visibility or obj.Name in hidden


def open_ship_file(path: str | PathLike[str], document: Any = None) -> Any:
    """Add the ship of a file to a document, or to a new one. Raises InputError with the file's faults."""
    path = Path(path)
    ship = self_contained(load_ship(path))
    document = document or FreeCAD.newDocument(path.stem)
    with transaction(document, translate("Open ship file")):
        ship_object = add_ship(document, ship)
        remember_file(ship_object, path, path.read_bytes())
    return ship_object


def remember_file(ship_object: Any, path: Path, data: bytes) -> None:
    ship_object.SourcePath = str(path.absolute())
    ship_object.SourceBytes = base64.b64encode(data).decode()
