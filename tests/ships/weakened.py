"""A ship with one member at a time made absurdly weak: thin, tiny, far apart or sniped."""

from dataclasses import replace
from typing import NamedTuple

from midship.sensitivity.places import SHIP
from midship.ship.profiles import Profile
from midship.ship.scantlings import BucklingStiffeners, Diaphragm, Plate, Stiffeners, TankEnd

TINY, LIGHT, THIN = Profile.parse("FB 40x4"), Profile.parse("FB 60x8"), 4.0


class Weakened(NamedTuple):
    member: str  # as the results name it
    how: str
    ship: object
    also: str = ""  # the plate that a stiffener holds, whose failure counts too


def weakened(ship):
    for index, strake in enumerate(ship.strakes):
        yield from _strake(ship, SHIP.at("strakes").at(index), strake.name)
    for index, web in enumerate(ship.webs):
        yield from _web(ship, SHIP.at("webs").at(index), web.name)
    yield from _cargo_tanks(ship) if not ship.traits.carries_dry_cargo else _holds(ship)


def _plate(ship, place, name):
    yield Weakened(name, "thin", place.at("thickness").write(ship, THIN))


def _bar(ship, place, name, tiny=TINY):
    yield Weakened(name, "tiny", place.write(ship, tiny))


def _stiffeners(ship, place, plate):
    if place.read(ship):
        name = f"{plate}: stiffeners"
        yield from _bar(ship, place.at("profile"), name)
        yield Weakened(name, "far apart", place.at("spacing").write(ship, 3000.0), plate)
        yield Weakened(name, "sniped", place.write(ship, replace(place.read(ship), profile=TINY, sniped_ends=2)))


def _strake(ship, place, plate):
    yield from _plate(ship, place, plate)
    for index, bars in enumerate(place.read(ship).longitudinals):
        at, name = place.at("longitudinals").at(index), f"{plate}: longitudinals"
        yield from _bar(ship, at.at("profile"), name)
        yield Weakened(name, "far apart", at.write(ship, replace(bars, spacing=3000.0, first=None, count=1)), plate)
        yield Weakened(name, "sniped", at.write(ship, replace(bars, profile=LIGHT, sniped=True)))
    if ship.traits.carries_dry_cargo:
        bars = place.at("buckling_stiffeners").write(ship, BucklingStiffeners(profile=TINY, count=3))
        yield Weakened(f"{plate}: buckling stiffeners", "tiny", bars)


def _web(ship, place, name):
    web = place.read(ship)
    end = place.at("at_bulkhead", lambda _: TankEnd(thickness=web.thickness))
    own = replace(end.read(ship), stiffeners=end.read(ship).stiffeners or web.stiffeners)
    ship = place.at("at_bulkhead").write(ship, own)
    yield from _plate(ship, place, name)
    yield Weakened(name, "far apart", place.at("spacing").write(ship, 12.0), "longitudinals")
    yield from _stiffeners(ship, place.at("stiffeners"), name)
    yield from _plate(ship, end, f"{name} at bulkheads")
    yield from _stiffeners(ship, end.at("stiffeners"), f"{name} at bulkheads")
    if web.ring:
        yield Weakened(name, "tiny", place.at("ring").at("depth").write(ship, 300.0), f"{name}: face plate")
        yield from _bar(ship, place.at("ring").at("face_plate"), f"{name}: face plate")


def _holds(ship):
    frames, deck, coaming = SHIP.at("side_frames"), SHIP.at("cross_deck"), SHIP.at("coaming")
    yield from _bar(ship, frames.at("profile"), "side frames", Profile.parse("T 40x4+20x4"))
    yield Weakened("side frames: brackets", "thin", frames.at("bracket_thickness").write(ship, THIN))
    for index, bulkhead in enumerate(ship.bulkheads):
        place = SHIP.at("bulkheads").at(index)
        yield from _plate(ship, place.at("corrugation"), f"{bulkhead.name}: corrugation")
        for key in ("lower_stool", "upper_stool"):
            stool, name = place.at(key), f"{bulkhead.name}: {key.replace('_', ' ')}"
            own = Plate(thickness=stool.read(ship).thickness)
            diaphragm = Diaphragm(thickness=own.thickness, stiffeners=Stiffeners(profile=Profile.parse("FB 150x12")))
            built = stool.write(ship, replace(stool.read(ship), shelf=own, diaphragm=diaphragm))
            yield from _plate(built, stool, name)
            yield from _stiffeners(built, stool.at("stiffeners"), name)
            yield from _plate(built, stool.at("shelf"), f"{name} shelf")
            yield from _plate(built, stool.at("diaphragm"), f"{name} diaphragm")
            yield from _stiffeners(built, stool.at("diaphragm").at("stiffeners"), f"{name} diaphragm")
    built = deck.at("hatch_end_beam").write(ship, Plate(thickness=ship.cross_deck.thickness))
    yield from _plate(built, deck, "cross deck")
    yield from _bar(ship, deck.at("beams"), "cross deck: beams")
    yield from _plate(built, deck.at("hatch_end_beam"), "hatch end beam")
    yield from _bar(ship, deck.at("face_plate"), "hatch end beam: face plate")
    yield from _plate(ship, coaming, "hatch side coaming")
    yield from _bar(ship, coaming.at("top"), "hatch side coaming: top stiffener")


def _cargo_tanks(ship):
    def girder(place, name):
        yield from _plate(ship, place, name)
        yield Weakened(name, "tiny", place.at("depth").write(ship, 300.0))
        yield Weakened(f"{name}: face plate", "tiny", place.at("face_plate").write(ship, TINY), name)

    for index, web in enumerate(ship.transverses):
        place = SHIP.at("transverses").at(index)
        yield from girder(place, web.name)
        yield from _stiffeners(ship, place.at("stiffeners"), web.name)
    for index, tie in enumerate(ship.cross_ties):
        yield from girder(SHIP.at("cross_ties").at(index), tie.name)
    for index, bulkhead in enumerate(ship.plane_bulkheads):
        place, name = SHIP.at("plane_bulkheads").at(index), f"{bulkhead.name} bulkhead"
        yield from _plate(ship, place, name)
        yield from _stiffeners(ship, place.at("stiffeners"), name)
        for number in range(len(bulkhead.stringers)):
            yield from girder(place.at("stringers").at(number), f"{name}: stringers")
