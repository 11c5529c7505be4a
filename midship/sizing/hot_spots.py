"""The design variables of the inserts at fatigue hot spots."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from typing import Any, get_args

from midship.sensitivity import catalogue
from midship.sensitivity.inventory import Inventory, millimetres
from midship.sensitivity.places import SHIP
from midship.ship.fatigue.hot_spots import DetailName, HotSpotDetail
from midship.ship.fatigue.knuckle import STANDARD, KnuckleInsert
from midship.ship.model import Ship
from midship.ship.steel import DENSITY

_KNUCKLE = f"hopper knuckle, {STANDARD}"
_AREA = 0.2  # m² for a metre of the ship: a token amount, as an insert is always lighter than its whole plate


def add_hot_spots(inventory: Inventory) -> None:
    checks = [
        check for check in inventory.first.checks if check.kind == "fatigue-hot-spot" and inventory.choices.inserts
    ]
    for detail in dict.fromkeys(check.detail for check in checks):
        if detail == _KNUCKLE:
            _add(inventory, detail, _at_knuckle(inventory.ship), _with_knuckle_insert)
        elif detail in get_args(DetailName):
            built = (check["t_built"] for check in checks if check.detail == detail and "t_built" in check)
            if thinnest := min(filter(None, built), default=None):
                _add(inventory, detail, thinnest, partial(_with_insert, detail))


def _add(inventory: Inventory, detail: str, given: float, insert: Callable[[Ship, float], Ship]) -> None:
    inventory.owner = detail
    variable = inventory.variable(
        *(f"{detail}: insert", "thickness", given, catalogue.thicknesses(given, given, inventory.choices.most_added)),
        lambda thickness: DENSITY * _AREA * thickness / 1e3,
        lambda ship, thickness: insert(ship, thickness) if thickness > given else ship,
        show=millimetres,
    )
    inventory.hot_spots[detail] = variable


def _with_insert(name: Any, ship: Ship, thickness: float) -> Ship:
    details = ship.fatigue.hot_spots.details
    own = [detail for detail in details if detail.name == name]
    rest = tuple(hold.number for hold in ship.holds if not any(hold.number in (d.holds or (hold.number,)) for d in own))
    added = (HotSpotDetail(name=name, holds=rest if own else ()),) if rest else ()
    thickened = (
        replace(detail, insert=max(detail.insert or 0, thickness)) if detail.name == name else detail
        for detail in (*details, *added)
    )
    return SHIP.at("fatigue").at("hot_spots").at("details").write(ship, tuple(thickened))


def _at_knuckle(ship: Ship) -> float:
    """The thickness of a tanker's inner bottom there."""
    plating = [strake for strake in ship.strakes if strake.role == "inner bottom"]
    outermost = max(plating, key=lambda strake: max(strake.start[0], strake.end[0])).thickness
    return next(
        (insert.thickness for insert in ship.fatigue.knuckle.inserts if insert.plate == "inner bottom"), outermost
    )


def _with_knuckle_insert(ship: Ship, thickness: float) -> Ship:
    inserts = ship.fatigue.knuckle.inserts
    if all(insert.plate != "inner bottom" for insert in inserts):
        inserts += (KnuckleInsert(plate="inner bottom", thickness=thickness),)
    thickness = max(thickness, _at_knuckle(ship))
    thickened = (
        replace(insert, thickness=thickness) if insert.plate == "inner bottom" else insert for insert in inserts
    )
    return SHIP.at("fatigue").at("knuckle").at("inserts").write(ship, tuple(thickened))
