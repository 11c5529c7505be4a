"""Edits of the ship that are made from the results: places for local models, and the spectral analysis."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from midship.errors import InputError
from midship.ship.fatigue.connections import PickedConnection
from midship.ship.fine_mesh import PickedPlace
from midship.ship.spectral import Spectral
from midship.workbench.common import translate
from midship.workbench.model.document import set_ship
from midship.workbench.ships import ship_in, ship_object_in


def add_fine_mesh_place(document: Any, place: Sequence[float]) -> None:
    """Have the next run make a fine mesh at (x, y, z) in m, if it models that hold."""
    ship = ship_in(document)
    if not ship.traits.carries_dry_cargo:
        raise InputError(translate("SDA's fine meshes are for bulk carriers."))
    x, y, z = (round(float(coordinate), 3) + 0.0 for coordinate in place)
    places = tuple(dict.fromkeys((*ship.fine_mesh.places, PickedPlace(x=x, y=y, z=z))))
    changed = replace(ship, fine_mesh=replace(ship.fine_mesh, places=places))
    set_ship(ship_object_in(document), changed, translate("Add a fine mesh place"))


def add_connection_model(document: Any, connection: PickedConnection) -> None:
    """Have the next run assess a longitudinal's end connection on a local model too, if it models that hold."""
    ship = ship_in(document)
    fatigue = replace(ship.fatigue, connections=tuple(dict.fromkeys((*ship.fatigue.connections, connection))))
    set_ship(ship_object_in(document), replace(ship, fatigue=fatigue), translate("Add a local model of a connection"))


def switch_spectral(document: Any, on: bool) -> None:
    """Choose whether the fatigue part of a run includes the spectral analysis."""
    ship = ship_in(document)
    if on == bool(ship.spectral):
        return
    if ship.spectral not in (None, Spectral()):
        raise InputError(
            translate("The spectral analysis has settings of its own. To drop them, delete it in the tree.")
        )
    changed = replace(ship, spectral=Spectral() if on else None)
    set_ship(ship_object_in(document), changed, translate("Switch spectral analysis"))
