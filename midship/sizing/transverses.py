"""The design variables of the webs, frames, bulkheads and hatch structure."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace
from typing import Any

from midship.sensitivity import catalogue
from midship.sensitivity.inventory import Inventory, millimetres
from midship.sensitivity.places import SHIP, Place
from midship.sensitivity.variables import DesignVariable, Member
from midship.ship.model import Ship
from midship.ship.scantlings import Diaphragm, Plate, TankEnd
from midship.ship.steel import DENSITY


def add_transverses(inventory: Inventory) -> None:
    ship = inventory.ship
    for index, web in enumerate(ship.webs):
        inventory.owner = web.name
        _add_web(inventory, web.name, SHIP.at("webs").at(index))
    for index, bulkhead in enumerate(ship.bulkheads):
        inventory.owner = bulkhead.name
        _add_bulkhead(inventory, bulkhead.name, SHIP.at("bulkheads").at(index))
    if ship.side_frames:
        inventory.owner = "side frames"
        _add_frames(inventory, SHIP.at("side_frames"))
    for attribute, suffix in (("transverses", ""), ("plane_bulkheads", " bulkhead")):
        for index, item in enumerate(getattr(ship, attribute)):
            inventory.owner, place = item.name, SHIP.at(attribute).at(index)
            _plate(inventory, place, item.name + suffix, stiffeners=place.at("stiffeners"))
    if ship.traits.has_hatches:
        _add_hatches(inventory, SHIP.at("cross_deck"), SHIP.at("coaming"))


def _add_web(inventory: Inventory, name: str, place: Place) -> None:
    end = place.at("at_bulkhead", _as(TankEnd, place))
    web = _plate(inventory, place, name, stiffeners=place.at("stiffeners"))
    _plate(inventory, end, f"{name} at bulkheads", stiffeners=end.at("stiffeners", place.at("stiffeners").read))
    if place.at("ring").read(inventory.ship):
        names = f"{name}: face plate", f"{name} at bulkheads: face plate"
        _bar(inventory, place.at("ring").at("face_plate"), web.grade, *names, is_face_plate=True)


def _add_bulkhead(inventory: Inventory, name: str, place: Place) -> None:
    corrugation = place.at("corrugation")
    _plate(inventory, corrugation, f"{name}: corrugation")
    if corrugation.at("lower").read(inventory.ship):
        _plate(inventory, corrugation.at("lower"), f"{name}: corrugation, lower part")
    for attribute in ("lower_stool", "upper_stool"):
        stool, piece = place.at(attribute), f"{name}: {attribute.replace('_', ' ')}"
        diaphragm = stool.at("diaphragm", _as(Diaphragm, stool))
        _plate(inventory, stool, piece, stiffeners=stool.at("stiffeners"))
        _plate(inventory, stool.at("shelf", _as(Plate, stool)), f"{piece} shelf")
        _plate(inventory, diaphragm, f"{piece} diaphragm", stiffeners=diaphragm.at("stiffeners"))


def _add_frames(inventory: Inventory, place: Place) -> None:
    names = web, flange, at_bulkheads = "side frames", "side frames: face plate", "side frames: at bulkheads"
    profile = _profile(inventory, place.at("profile"), names)
    frames = inventory.add(Member(profile, inventory.grade(profile, place.at("grade"))), at_bulkheads)
    inventory.add(replace(frames, stressed="web"), web)
    inventory.add(replace(frames, stressed="face plate"), flange)
    brackets = "side frames: brackets", "side frames: brackets in the tanks"
    thickness = place.at("bracket_thickness", lambda ship: place.read(ship).profile.web_thickness + 2)
    size = inventory.thickness(
        brackets[0], thickness, 1e3 * inventory.amounts.volume(brackets) / thickness.read(inventory.ship)
    )
    inventory.add(Member(size, frames.grade), *brackets)


def _add_hatches(inventory: Inventory, deck: Place, coaming: Place) -> None:
    inventory.owner = "cross deck"
    _bar(inventory, deck.at("beams"), _plate(inventory, deck, "cross deck").grade, "cross deck: beams")
    inventory.owner = "hatch end beam"
    beam = _plate(inventory, deck.at("hatch_end_beam", _as(Plate, deck)), "hatch end beam")
    _bar(inventory, deck.at("face_plate"), beam.grade, "hatch end beam: face plate", is_face_plate=True)
    inventory.owner = "coaming"
    names = "coaming", "hatch side coaming", "hatch end coaming"
    plate = _plate(inventory, coaming, *names, "coaming stays")
    _bar(
        inventory,
        coaming.at("top"),
        plate.grade,
        *(f"{name}: top stiffener" for name in names),
        "coaming: longitudinals",
    )


def _as(kind: type[Plate], other: Place) -> Callable[[Ship], Any]:
    return lambda ship: kind(thickness=other.read(ship).thickness, grade=other.read(ship).grade)


def _plate(inventory: Inventory, place: Place, *names: str, stiffeners: Place | None = None) -> Member:
    area = 1e3 * inventory.amounts.volume(names) / place.read(inventory.ship).thickness
    size = inventory.thickness(names[0], place.at("thickness"), area)
    grade, spacing = inventory.grade(size, place.at("grade")), None
    if stiffeners and stiffeners.read(inventory.ship):
        bars = _bar(inventory, stiffeners.at("profile"), grade, f"{names[0]}: stiffeners")
        spacing = _spacing(inventory, names[0], stiffeners, area * bars.size.steps[bars.size.given].area)
    return inventory.add(Member(size, grade, spacing), *names)


def _spacing(inventory: Inventory, plate: str, stiffeners: Place, volume_by_spacing: float) -> DesignVariable | None:
    if not (inventory.choices.stiffeners and (meshed := inventory.amounts.spacings.get(plate))):
        return None
    steps = catalogue.spacings(max(meshed), min(meshed))
    return inventory.variable(
        *(f"{plate}: stiffeners", "spacing", steps[0], steps),
        lambda spacing: DENSITY * volume_by_spacing / spacing / 1e3,
        stiffeners.at("spacing", lambda _: steps[0]).write,
        show=lambda spacing: f"{millimetres(round(spacing))} apart",
    )


def _bar(inventory: Inventory, place: Place, grade: DesignVariable, *names: str, is_face_plate: bool = False) -> Member:
    member = Member(_profile(inventory, place, names), grade, stressed="face plate" if is_face_plate else "section")
    return inventory.add(member, *names)


def _profile(inventory: Inventory, place: Place, names: tuple[str, ...]) -> DesignVariable:
    return inventory.profile(names[0], place, 1e6 * inventory.amounts.volume(names) / place.read(inventory.ship).area)
