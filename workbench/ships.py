"""The ship of a document, as the analysis needs it."""

from __future__ import annotations

from typing import Any

from midship.errors import InputError, MidshipError
from midship.ship.model import Ship
from midship.ship.rule_values import rule_values_taken
from midship.ship.writer import ship_text
from midship.viewing.linked_files import linked_contents
from midship.viewing.saved import fingerprint
from midship.workbench.common import translate
from midship.workbench.model.document import find_ship, ship_of
from midship.workbench.model.objects import kind_of


def ship_object_in(document: Any) -> Any:
    if not (found := find_ship(document)):
        if document and ship_objects(document):
            raise InputError(translate("The document holds several ships. Select one of them."))
        raise InputError(translate("The document holds no ship. Make one with New Ship, or open a ship file."))
    return found


def ship_in(document: Any) -> Ship:
    return ship_of(ship_object_in(document))


def ship_objects(document: Any) -> list[Any]:
    return [obj for obj in document.Objects if kind_of(obj) is Ship]


def outside_input(ship: Ship) -> str:
    """Text that changes with the files that a ship names and the rule values that it takes. Most ships have none."""
    return linked_contents(ship) + rule_values_taken(ship).listing


def fingerprint_of(ship_object: Any) -> str | None:
    """A digest of all of a ship's input, or None if the object is gone or is no ship that can be read."""
    try:
        ship = ship_of(ship_object)
        return fingerprint(ship_text(ship) + outside_input(ship))
    except MidshipError:
        return None
