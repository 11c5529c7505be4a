"""Adding, splitting and deleting the objects of a ship. Each is one step of Undo, or raises InputError."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from midship.editing.consequences import with_consequences
from midship.editing.holds import with_another_hold
from midship.editing.items import spec_of, with_added, with_split_strake, without
from midship.editing.suggestions import suggestion
from midship.errors import InputError
from midship.ship.scantlings import Strake
from midship.workbench.common import report_warning, translate
from midship.workbench.model.document import set_ship, ship_of
from midship.workbench.model.objects import kind_of
from midship.workbench.model.tree import members, path_of, ship_above


def add_item(owner: Any, key: str, **values: object) -> Any:
    """Add to `strakes`, `webs`, `holds`, `cases`... of a ship, `longitudinals` of a strake or `cargo` of a case.

    `values` are keys of the ship file, in its units. The others are chosen to fit the ship. Returns the new object.
    """
    ship_object = _ship_of_item(owner)
    ship, name = ship_of(ship_object), spec_of(kind_of(owner), key).name
    path = (*path_of(owner), name)
    if path == ("holds",):
        aftmost, ship = ship.hold(len(ship.holds)), with_another_hold(ship)
        if ship.hold(aftmost.number) != aftmost:
            report_warning(translate("There is no room for another hold, so the aftmost one is halved."))
        ship, item = replace(ship, holds=ship.holds[:-1]), ship.holds[-1]
    else:
        item = suggestion(ship, path)  # type: ignore[assignment]
    item = replace(item, **{spec_of(type(item), key).name: value for key, value in values.items()})  # type: ignore[arg-type]
    set_ship(ship_object, with_added(ship, path, item), translate("Add to ship"))
    return members(owner, name)[-1]


def delete_item(obj: Any) -> None:
    ship_object = _ship_of_item(obj)
    if obj is ship_object:
        raise InputError(translate("This deletes a part of a ship. Delete the whole ship in the tree."))
    ship = ship_of(ship_object)
    edited, notes = with_consequences(ship, without(ship, path_of(obj)))
    set_ship(ship_object, edited, translate("Delete from ship"))
    for note in notes:
        report_warning(note)


def split_strake(strake: Any, distance: float) -> Any:
    """Put a seam `distance` m from the strake's `from` end, and return the object of the far piece."""
    ship_object = _ship_of_item(strake)
    if kind_of(strake) is not Strake:
        raise InputError(translate('"{name}" is not a strake.').format(name=strake.Label))
    index = int(path_of(strake)[-1])
    set_ship(ship_object, with_split_strake(ship_of(ship_object), index, distance), translate("Split strake"))
    return members(ship_object, "strakes")[index + 1]


def _ship_of_item(obj: Any) -> Any:
    if not kind_of(obj) or not (ship_object := ship_above(obj)):
        raise InputError(translate('"{name}" is not part of a ship.').format(name=obj.Label))
    return ship_object
