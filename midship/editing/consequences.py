"""What has to follow an edit for the ship to stay whole: joined ends, spacings, names and numbers."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import replace
from typing import TypeVar

import numpy as np

from midship.editing.holds import renumbered_without
from midship.editing.references import STRAKES, TANKS, with_each, with_references
from midship.section.curves import cross
from midship.section.graph import JOIN_TOLERANCE
from midship.section.plating import curve_of
from midship.ship.model import Ship
from midship.ship.scantlings import Point, Strake
from midship.ship.tanker import BulkheadStringer, CrossTie

ENDS = ("start", "end")

_Level = TypeVar("_Level", CrossTie, BulkheadStringer)


def with_consequences(before: Ship, edited: Ship, move_joined_ends: bool = True) -> tuple[Ship, list[str]]:
    """The edited ship with what follows from the edit, and a note on each such change. The result is not checked."""
    steps = [_stretched_section, _kept_spacings, _holds_for_notation, _renamed, _holds_renumbered]
    notes = []
    for step in [_joined_ends, *steps] if move_joined_ends else steps:
        followed, note = step(before, edited)
        if followed != edited:
            edited = followed
            notes.append(note)
    return edited, notes


def _joined_ends(before: Ship, edited: Ship) -> tuple[Ship, str]:
    earlier = {strake.name: strake for strake in before.strakes}
    if len(before.strakes) != len(edited.strakes) or any(other.name not in earlier for other in edited.strakes):
        return edited, ""
    old, strakes = [earlier[other.name] for other in edited.strakes], list(edited.strakes)
    # First the ends that met a moved end, then those that stood on the middle of a strake that has moved.
    for follow in (_to_moved_end, _onto_moved_strake):
        moved = [(was, now) for was, now in zip(old, strakes, strict=True) if _ends(was) != _ends(now)]
        for index, end in ((index, end) for index in range(len(old)) for end in ENDS):
            strake = strakes[index]
            if getattr(strake, end) == getattr(old[index], end):
                hosts = [(was, now) for was, now in moved if now.name != strake.name and _share_a_side(now, strake)]
                targets = (point for pair in hosts for point in follow(strake, end, *pair))
                strakes[index] = _with_end(strake, end, next(targets, getattr(strake, end)))
    names = ", ".join(f'"{now.name}"' for now, was in zip(strakes, edited.strakes, strict=True) if now != was)
    return replace(edited, strakes=tuple(strakes)), f"The joined ends of {names} moved too."


def _ends(strake: Strake) -> tuple[Point, Point]:
    return strake.start, strake.end


def _with_end(strake: Strake, end: str, point: Point) -> Strake:
    return replace(strake, start=point) if end == "start" else replace(strake, end=point)


def _share_a_side(first: Strake, second: Strake) -> bool:
    return {first.side, second.side} != {"port", "starboard"}


def _to_moved_end(strake: Strake, end: str, was: Strake, now: Strake) -> Iterator[Point]:
    for old, new in zip(_ends(was), _ends(now), strict=True):
        if old != new and np.linalg.norm(np.subtract(old, getattr(strake, end))) <= JOIN_TOLERANCE:
            yield new


def _onto_moved_strake(strake: Strake, end: str, was: Strake, now: Strake) -> Iterator[Point]:
    """A girder's end slides along the girder's own line, so that it stays upright."""
    point, old, new = np.array(getattr(strake, end)), curve_of(was), curve_of(now)
    along, host = np.subtract(strake.end, strake.start), new.end - new.start
    turn = float(cross(along, host))
    if was.radius or strake.radius or not old.chord or abs(turn) <= 1e-3 * new.chord * np.linalg.norm(along):
        return
    if np.linalg.norm(old.point(old.nearest(point)) - point) <= JOIN_TOLERANCE:
        y, z = (point + along * cross(new.start - point, host) / turn).round(4).tolist()
        yield y, z


def _stretched_section(before: Ship, edited: Ship) -> tuple[Ship, str]:
    """Breadth is added near the centreline, and depth at mid-height, so that tanks and bilge keep their shape."""
    old, new = before.particulars, edited.particulars
    decks = [y for strake in before.strakes if strake.role == "deck" for y, _ in _ends(strake)]
    if edited.strakes != before.strakes or not decks or (old.breadth, old.depth) == (new.breadth, new.depth):
        return edited, ""
    top = max(z for strake in before.strakes for y, z in _ends(strake) if y > max(decks) - JOIN_TOLERANCE)
    outboard = new.breadth / 2 - max(decks) if new.breadth != old.breadth else 0.0
    up = new.depth - top if new.depth != old.depth else 0.0
    inboard = min(decks)
    if not before.traits.has_hatches:
        knuckle = max(
            (y for strake in before.strakes if strake.role == "inner bottom" for y, _ in _ends(strake)), default=0.0
        )
        inboard = min([knuckle, *filter(None, decks)])

    def stretched(point: Point) -> Point:
        y, z = point
        return round(y + outboard if y > inboard - JOIN_TOLERANCE else y, 6), round(z + up if z > top / 2 else z, 6)

    return _with_points(edited, stretched), "The section was stretched to match. Check its longitudinals and masses."


def _with_points(ship: Ship, move: Callable[[Point], Point]) -> Ship:
    def at_height(item: _Level) -> _Level:
        return replace(item, height=move((0.0, item.height))[1])

    return replace(
        with_each(ship, ("inside",), lambda points: tuple(map(move, points))),
        strakes=tuple(replace(strake, start=move(strake.start), end=move(strake.end)) for strake in ship.strakes),
        cross_ties=tuple(at_height(replace(tie, inside=tuple(map(move, tie.inside)))) for tie in ship.cross_ties),
        plane_bulkheads=tuple(
            replace(bulkhead, stringers=tuple(map(at_height, bulkhead.stringers))) for bulkhead in ship.plane_bulkheads
        ),
    )


def _kept_spacings(before: Ship, edited: Ship) -> tuple[Ship, str]:
    old, new = before.particulars, edited.particulars
    if new.floor_spacing == old.floor_spacing and new.frame_spacing != old.frame_spacing:
        new = replace(new, floor_spacing=round(old.floor_spacing * new.frame_spacing / old.frame_spacing, 6))
    was, now = (main.floor_spacing or 3 * main.frame_spacing / 1000 for main in (old, new))
    earlier = {web.name: web.spacing for web in before.webs}
    webs = tuple(
        replace(web, spacing=round(web.spacing * now / was, 6))
        if now != was and web.spacing == earlier.get(web.name)
        else web
        for web in edited.webs
    )
    note = f"Floors are now {now:g} m apart, and webs as many floors apart as before."
    return replace(edited, particulars=new, webs=webs), note


def _holds_for_notation(before: Ship, edited: Ship) -> tuple[Ship, str]:
    was, now = (ship.notation.startswith("BC-A") for ship in (before, edited))
    if was == now or "CSR-OT" in (before.notation, edited.notation) or edited.holds != before.holds:
        return edited, ""
    if now:
        holds = [
            replace(hold, kind="ore") if hold.number % 2 and hold.kind == "empty" else hold for hold in edited.holds
        ]
        return replace(edited, holds=tuple(holds)), "The odd holds are now ore holds. Check their masses."
    holds = [
        replace(
            hold,
            kind="empty" if hold.kind == "ore" else hold.kind,
            alternate=0.0,
            block=None,
            alternate_moment=None,
            block_moment=None,
        )
        for hold in edited.holds
    ]
    note = f"{edited.notation} has no ore holds, so their alternate and block masses and moments were removed."
    return replace(edited, holds=tuple(holds)), note


def _renamed(before: Ship, edited: Ship) -> tuple[Ship, str]:
    def new_names(old: list[str], new: list[str]) -> dict[str, str]:
        pairs = zip(old, new, strict=True) if len(old) == len(new) else ()
        return {was: now for was, now in pairs if was not in new}

    for keys, items in ((TANKS, "tanks"), (STRAKES, "strakes")):
        names = new_names(*([item.name for item in getattr(ship, items)] for ship in (before, edited)))
        edited = with_references(edited, keys, {was: (now,) for was, now in names.items()}) if names else edited
    old, new = ([case.name for case in ship.cases] for ship in (before, edited))
    skipped = (new_names(old, new).get(name, name) for name in edited.skipped_cases)
    followed = replace(edited, skipped_cases=tuple(name for name in skipped if name in new or name not in old))
    return followed, "The load cases and all else that goes by name follow the change of names."


def _holds_renumbered(before: Ship, edited: Ship) -> tuple[Ship, str]:
    if len(edited.holds) >= len(before.holds):
        return edited, ""
    gone = {hold.number for hold in before.holds} - {hold.number for hold in edited.holds}
    for number in sorted(gone, reverse=True):
        edited = renumbered_without(edited, number)
    return edited, "The holds were renumbered, in the bulkheads, tanks and load cases too."
