"""The keys of the webs, frames, bulkheads and hatch structure."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from midship.sensitivity import catalogue as ladders
from midship.sensitivity.inventory import Inventory, millimetres
from midship.sensitivity.places import SHIP, Place
from midship.sensitivity.variables import DesignVariable, Member
from midship.ship.model import Ship
from midship.ship.scantlings import Diaphragm, Plate, TankEnd
from midship.ship.steel import DENSITY


def add_transverses(found: Inventory) -> None:
    ship = found.ship
    for index, web in enumerate(ship.webs):
        found.owner = web.name
        _add_web(found, web.name, SHIP.at("webs").at(index))
    for index, bulkhead in enumerate(ship.bulkheads):
        found.owner = bulkhead.name
        _add_bulkhead(found, bulkhead.name, SHIP.at("bulkheads").at(index))
    if ship.side_frames:
        found.owner = "side frames"
        _add_frames(found, SHIP.at("side_frames"))
    for key, suffix in (("transverses", ""), ("plane_bulkheads", " bulkhead")):
        for index, item in enumerate(getattr(ship, key)):
            found.owner, place = item.name, SHIP.at(key).at(index)
            _plate(found, place, item.name + suffix, stiffeners=place.at("stiffeners"))
    if ship.traits.has_hatches:
        _add_hatches(found, SHIP.at("cross_deck"), SHIP.at("coaming"))


def _add_web(found: Inventory, name: str, place: Place) -> None:
    end = place.at("at_bulkhead", _as(TankEnd, place))
    web = _plate(found, place, name, stiffeners=place.at("stiffeners"))
    _plate(found, end, f"{name} at bulkheads", stiffeners=end.at("stiffeners", place.at("stiffeners").read))
    if place.at("ring").read(found.ship):
        names = f"{name}: face plate", f"{name} at bulkheads: face plate"
        _bar(found, place.at("ring").at("face_plate"), web.grade, *names)


def _add_bulkhead(found: Inventory, name: str, place: Place) -> None:
    corrugation = place.at("corrugation")
    _plate(found, corrugation, f"{name}: corrugation")
    if corrugation.at("lower").read(found.ship):
        _plate(found, corrugation.at("lower"), f"{name}: corrugation, lower part")
    for key in ("lower_stool", "upper_stool"):
        stool, piece = place.at(key), f"{name}: {key.replace('_', ' ')}"
        diaphragm = stool.at("diaphragm", _as(Diaphragm, stool))
        _plate(found, stool, piece, stiffeners=stool.at("stiffeners"))
        _plate(found, stool.at("shelf", _as(Plate, stool)), f"{piece} shelf")
        _plate(found, diaphragm, f"{piece} diaphragm", stiffeners=diaphragm.at("stiffeners"))


def _add_frames(found: Inventory, place: Place) -> None:
    names = "side frames", "side frames: face plate", "side frames: at bulkheads"
    frames = _bar(found, place.at("profile"), place.at("grade"), *names)
    brackets = "side frames: brackets", "side frames: brackets in the tanks"
    thickness = place.at("bracket_thickness", lambda ship: place.read(ship).profile.web_thickness + 2)
    size = found.thickness(brackets[0], thickness, 1e3 * found.amounts.volume(brackets) / thickness.read(found.ship))
    found.add(Member(size, frames.grade), *brackets)


def _add_hatches(found: Inventory, deck: Place, coaming: Place) -> None:
    found.owner = "cross deck"
    _bar(found, deck.at("beams"), _plate(found, deck, "cross deck").grade, "cross deck: beams")
    found.owner = "hatch end beam"
    beam = _plate(found, deck.at("hatch_end_beam", _as(Plate, deck)), "hatch end beam")
    _bar(found, deck.at("face_plate"), beam.grade, "hatch end beam: face plate")
    found.owner = "coaming"
    names = "coaming", "hatch side coaming", "hatch end coaming"
    plate = _plate(found, coaming, *names, "coaming stays")
    _bar(found, coaming.at("top"), plate.grade, *(f"{name}: top stiffener" for name in names), "coaming: longitudinals")


def _as(kind: type[Plate], other: Place) -> Callable[[Ship], Any]:
    return lambda ship: kind(thickness=other.read(ship).thickness, grade=other.read(ship).grade)


def _plate(found: Inventory, place: Place, *names: str, stiffeners: Place | None = None) -> Member:
    area = 1e3 * found.amounts.volume(names) / place.read(found.ship).thickness
    size = found.thickness(names[0], place.at("thickness"), area)
    grade, spacing = found.grade(size, place.at("grade")), None
    if stiffeners and stiffeners.read(found.ship):
        bars = _bar(found, stiffeners.at("profile"), grade, f"{names[0]}: stiffeners")
        spacing = _spacing(found, names[0], stiffeners, area * bars.size.steps[bars.size.given].area)
    return found.add(Member(size, grade, spacing), *names)


def _spacing(found: Inventory, plate: str, stiffeners: Place, volume_by_spacing: float) -> DesignVariable | None:
    if not (found.choices.stiffeners and (meshed := found.amounts.spacings.get(plate))):
        return None
    steps = ladders.spacings(max(meshed), min(meshed))
    return found.key(
        *(f"{plate}: stiffeners", "spacing", steps[0], steps),
        lambda spacing: DENSITY * volume_by_spacing / spacing / 1e3,
        stiffeners.at("spacing", lambda _: steps[0]).write,
        show=lambda spacing: f"{millimetres(round(spacing))} apart",
    )


def _bar(found: Inventory, place: Place, grade: DesignVariable | Place, *names: str) -> Member:
    size = found.profile(names[0], place, 1e6 * found.amounts.volume(names) / place.read(found.ship).area)
    return found.add(Member(size, grade if isinstance(grade, DesignVariable) else found.grade(size, grade)), *names)
