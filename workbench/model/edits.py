"""Takes an edit into the document, or refuses it and puts the last good model back."""

from __future__ import annotations

import traceback
from pathlib import Path
from typing import Any

import FreeCAD

from midship.editing.consequences import with_consequences
from midship.editing.texts import checked, parsed, reread
from midship.errors import InputError
from midship.prepared import Design
from midship.ship.model import Ship
from midship.ship.writer import ship_text
from midship.viewing.linked_files import self_contained
from midship.workbench.common import report_error, report_warning, show_error, translate
from midship.workbench.model.objects import DOCUMENT_FORMAT, kind_of
from midship.workbench.model.properties import put
from midship.workbench.model.shapes import shape_objects, update_shapes
from midship.workbench.model.tree import descendants, read_item, write_item


def read_ship(ship_object: Any) -> Ship:
    if kind_of(ship_object) is not Ship:
        raise InputError(translate("That is not the top object of a ship."))
    if ship_object.DocumentFormat > DOCUMENT_FORMAT:
        message = translate('"{ship}" was saved by a newer Midship. Update Midship to work on it.')
        raise InputError(message.format(ship=ship_object.Label))
    return read_item(ship_object)


def home_folder(ship_object: Any) -> Path:
    """Where a relative file name starts: beside the ship file, or else beside the document."""
    return Path(ship_object.SourcePath or ship_object.Document.FileName).parent


def review(ship: Ship, draft: bool) -> tuple[Design | None, tuple[str, ...]]:
    """The design of a good ship, or the problems of a draft. Raises InputError for anything else."""
    try:
        return checked(ship), ()
    except InputError as error:
        if not draft:
            raise
        reread(ship)
        return None, error.problems


def accept(ship_object: Any, ship: Ship, design: Design | None, problems: tuple[str, ...] = ()) -> None:
    """Write a reviewed ship into the tree. A draft with problems keeps the shapes that it had."""
    known = {part.Name for part in descendants(ship_object)}
    write_item(ship_object, ship, ship.type)
    put(ship_object, "LastGood", ship_text(ship))
    put(ship_object, "Problems", list(problems))
    if design:
        update_shapes(ship_object, design)
    if ship_object.HiddenShapes:
        hide_shapes(ship_object, [part for _, part in shape_objects(ship_object) if part.Name not in known])
    for part in descendants(ship_object):
        part.purgeTouched()


def hide_shapes(ship_object: Any, objects: list[Any]) -> None:
    shown = [obj for obj in objects if obj.Visibility]
    put(ship_object, "HiddenShapes", sorted({*ship_object.HiddenShapes, *(obj.Name for obj in shown)}))
    for obj in shown:
        obj.Visibility = False


def settle(ship_object: Any) -> None:
    """The ship's recompute. All properties changed since the last one count as one edit."""
    if ship_object.DocumentFormat > DOCUMENT_FORMAT:
        read_ship(ship_object)
    before = parsed(ship_object.LastGood)[0]
    notes: list[str] = []
    try:
        ship = read_ship(ship_object)
        if before and ship != before:
            ship, notes = with_consequences(before, ship, ship_object.JoinedEndsFollow)
        ship = self_contained(ship, home_folder(ship_object))
        design, problems = review(ship, ship_object.Draft)
        known = ship_object.Problems
        accept(ship_object, ship, design, problems)
    except InputError as error:
        _refuse(ship_object, before, error)
        return
    except Exception as error:
        # A fault of Midship's own must not leave half an edit behind either.
        report_error(traceback.format_exc())
        _refuse(ship_object, before, InputError(translate("Midship failed on it: {error!r}").format(error=error)))
        return
    for note in notes:
        report_warning(note)
    if problems and list(problems) != known:
        report_warning(
            translate("The draft is not a whole ship yet:") + "".join(f"\n{problem}" for problem in problems)
        )


def _refuse(ship_object: Any, before: Ship | None, error: InputError) -> None:
    if before is None:
        raise error
    design, problems = review(before, draft=True)
    accept(ship_object, before, design, problems or error.problems)
    if problems and not ship_object.Draft:
        ship_object.Draft = True
        heading = translate("The ship stays a draft until this is put right.")
    else:
        heading = translate("The edit was refused, and the ship is as it was.")
    message = "\n\n".join([heading, *error.problems[:8]])
    if FreeCAD.GuiUp:
        from PySide import QtCore

        # A box that opened during the recompute would take the focus from the property editor that started it.
        QtCore.QTimer.singleShot(0, lambda: show_error(message))
    else:
        report_error(message)
