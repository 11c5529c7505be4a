"""Faults of a ship description that show without working out its section."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Iterator
from itertools import pairwise

from midship.ship.model import Ship
from midship.ship.scantlings import Bulkhead, Web
from midship.ship.schema import Item
from midship.ship.tanker import PlaneBulkhead
from midship.ship.values import nearest_multiple, suggestion


def ship_faults(ship: Ship, rule_cases: Collection[str]) -> list[str]:
    members = ship.strakes + ship.webs + ship.transverses + ship.cross_ties
    names = (members, ship.tanks, ship.bulkheads, ship.plane_bulkheads, ship.cases)
    return [
        *(fault for items in names for fault in _repeated_names(items)),
        *_dimensions(ship),
        *(fault for web in ship.webs for fault in _web(ship, web)),
        *ship.traits.faults(ship),
        *_tanks_and_cases(ship),
        *_case_names(ship, rule_cases),
    ]


def missing_bulkheads(ship: Ship) -> list[str]:
    key = ship.traits.bulkhead_key
    if getattr(ship, key):
        return []
    fault = (
        "is empty. Give at least one"
        if key in ship.origin.lines
        else "is missing. Add it: Kinds of transverse bulkhead"
    )
    return [ship.problem(f"{key} {fault}.", key)]


def cross_reference_faults(ship: Ship) -> list[str]:
    """Faults that leave it unknown which holds and bulkheads there are."""
    numbers = sorted(hold.number for hold in ship.holds)
    if len(numbers) < 2 or numbers != list(range(1, len(numbers) + 1)):
        return [
            ship.problem(f"holds are numbered {numbers}. Give two or more, numbered 1, 2, 3... from forward.", "holds")
        ]
    pairs = [set(pair) for pair in pairwise(numbers)]
    bulkheads: tuple[Bulkhead | PlaneBulkhead, ...] = (*ship.bulkheads, *ship.plane_bulkheads)
    faults, named = [], []
    for bulkhead in bulkheads:
        for pair in map(set, bulkhead.between):
            if pair not in pairs or pair in named:
                why = "already have a bulkhead" if pair in named else "are not two adjacent holds"
                faults.append(bulkhead.problem(f"{sorted(pair)} {why}. Write pairs like [[3, 4], [4, 5]].", "between"))
            named.append(pair)
    general = [bulkhead for bulkhead in bulkheads if not bulkhead.between]
    faults += [
        bulkhead.problem(f'needs `between`, as "{general[0].name}" already stands everywhere else.')
        for bulkhead in general[1:]
    ]
    if not general and (bare := [sorted(pair) for pair in pairs if pair not in named]):
        faults.append(
            ship.problem(f"there is no bulkhead between holds {bare}. Add one without `between`.", "bulkheads")
        )
    return faults


def _repeated_names(items: Iterable[Item]) -> Iterator[str]:
    seen = set()
    for item in items:
        name = item.name  # type: ignore[attr-defined]
        if name in seen:
            yield item.problem("has the name of an earlier one. Results go by name, so give it its own.", "name")
        seen.add(name)


def _dimensions(ship: Ship) -> Iterator[str]:
    main, draughts = ship.particulars, ship.draughts
    if meant := nearest_multiple(main, "floor_spacing", main.frame_spacing / 1000, 2):
        message = f"floor_spacing {main.floor_spacing:g} m must be two or more whole frames. Did you mean {meant:g}?"
        yield main.problem(message, "floor_spacing")
    if draughts.scantling >= main.depth:
        yield draughts.problem(
            f"scantling {draughts.scantling:g} m must be less than the depth, {main.depth:g} m.", "scantling"
        )
    if not draughts.shallowest_ballast <= draughts.deepest_ballast <= draughts.scantling:
        yield draughts.problem(
            "must rise from shallowest_ballast through deepest_ballast to scantling.", "deepest_ballast"
        )
    if not draughts.normal_ballast < draughts.design <= draughts.scantling:
        key = "design" if "design" in draughts.origin.lines else "normal_ballast"
        yield draughts.problem("must rise from normal_ballast through design to scantling.", key)
    holds = sum(hold.length for hold in ship.holds)
    if not 0 < main.holds_start <= main.length - holds:
        message = (
            f"{holds:g} m of holds do not fit in a length of {main.length:g} m. Check their lengths and holds_start."
        )
        yield main.problem(message, "holds_start")
    for strake in ship.strakes:
        if strake.manhole and strake.role not in ("girder", "stringer"):
            yield strake.problem("only a girder or stringer can have a manhole. Remove it.", "manhole")
    if ship.side_frames and ship.side_frames.profile.kind not in ("T", "L"):
        yield ship.side_frames.problem("the profile needs a flange. Use a tee or an angle.", "profile")


def _web(ship: Ship, web: Web) -> Iterator[str]:
    floors = ship.particulars.floor_spacing
    if meant := nearest_multiple(web, "spacing", floors, 1):
        yield web.problem(
            f"spacing {web.spacing:g} m must be a whole number of floors. Did you mean {meant:g}?", "spacing"
        )
    if web.ring and not web.stiffeners:
        yield web.problem("a ring web needs `stiffeners`, which bound its panels; for example {profile: FB 150x12}.")
    tight = (web.at_bulkhead and web.at_bulkhead.stiffeners) or web.stiffeners
    if tight and tight.sniped_ends:
        yield web.problem("stiffeners on a tank's end cannot be sniped. Give `at_bulkhead` stiffeners that are not.")
    if web.ring and web.manhole:
        yield web.problem("a ring web has its opening already. Remove `manhole` or `ring`.", "manhole")
    if web.ring and web.ring.face_plate.kind != "FB":
        yield web.problem("write the ring's face_plate as a flat bar, like FB 200x18.", "ring")
    if web.ring and web.slots and web.slots.height >= web.ring.depth:
        yield web.problem("its slots cut through the whole depth of the ring. Lower their height.", "slots")


def _tanks_and_cases(ship: Ship) -> Iterator[str]:
    kinds = {hold.number: hold.kind for hold in ship.holds}
    tanks = [tank.name for tank in ship.tanks]

    def unknown(item: Item, numbers: Iterable[int], key: str) -> Iterator[str]:
        return (
            item.problem(f"there is no hold {n}. The holds are {sorted(kinds)}.", key)
            for n in numbers
            if n not in kinds
        )

    for tank in ship.tanks:
        yield from unknown(tank, tank.holds, "holds")
        if not tank.zones and not tank.inside:
            yield tank.problem("fills nothing. Give its `zones`, or points `inside` its cells.")
    for case in ship.cases:
        loaded = [cargo.hold for cargo in case.cargo] + list(case.ballast_holds)
        yield from unknown(case, [case.hold, *loaded], "hold")
        modelled = {case.hold - 1, case.hold, case.hold + 1}
        for number in (hold for hold in loaded if hold in kinds and hold not in modelled):
            yield case.problem(f"hold {number} is not in the model of hold {case.hold}. Leave it out.", "hold")
        for tank in (tank for tank in ship.tanks if tank.name in case.tanks and tank.holds):
            if modelled.isdisjoint(tank.holds):
                yield case.problem(f'"{tank.name}" is not in the model of hold {case.hold}. Leave it out.', "tanks")
        if len(set(loaded)) < len(loaded):
            yield case.problem("loads one hold twice. Name each hold once.", "cargo")
        if case.draught >= ship.particulars.depth:
            yield case.problem(f"draught {case.draught:g} m must be less than the depth.", "draught")
        for number in (hold for hold in case.ballast_holds if kinds.get(hold, "ballast") != "ballast"):
            yield case.problem(f"hold {number} is not of kind ballast. Change one or the other.", "ballast_holds")
        for name in (name for name in case.tanks if name not in tanks):
            yield case.problem(f'there is no tank "{name}". {suggestion(name, tanks)}', "tanks")


def _case_names(ship: Ship, rule_cases: Collection[str]) -> Iterator[str]:
    for case in ship.cases:
        if case.name in rule_cases:
            yield case.problem("has the name of one of the rule's own cases. Choose another.", "name")
    known = [*sorted(rule_cases), *(case.name for case in ship.cases)]
    for name in (name for name in ship.skipped_cases if name not in known):
        yield ship.problem(f'there is no load case "{name}" to skip. {suggestion(name, known)}', "skipped_cases")
