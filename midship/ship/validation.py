"""Faults of a ship description that show without working out its section."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Iterator
from itertools import pairwise

from midship.ship.model import Ship
from midship.ship.scantlings import Bulkhead, Web
from midship.ship.schema import Item
from midship.ship.tanker import BulkheadStringer, CrossTie, PlaneBulkhead, Transverse
from midship.ship.values import at_least, in_range, suggestion


def ship_faults(ship: Ship, rule_cases: Collection[str]) -> list[str]:
    members = ship.strakes + ship.webs + ship.transverses + ship.cross_ties
    names = (members, ship.tanks, ship.bulkheads, ship.plane_bulkheads, ship.cases)
    return [
        *(fault for items in names for fault in _repeated_names(items)),
        *_dimensions(ship),
        *(fault for web in ship.webs for fault in _web(ship, web)),
        *(fault for bulkhead in ship.bulkheads for fault in _stools(ship, bulkhead)),
        *(_tanker(ship) if ship.is_tanker else _holds(ship)),
        *_tanks_and_cases(ship),
        *_case_names(ship, rule_cases),
    ]


def missing_bulkheads(ship: Ship) -> list[str]:
    key = "plane_bulkheads" if ship.is_tanker else "bulkheads"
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
    general = [each for each in bulkheads if not each.between]
    faults += [
        each.problem(f'needs `between`, as "{general[0].name}" already stands everywhere else.') for each in general[1:]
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


def _multiple(item: Item, key: str, step: float, fewest: int) -> float | None:
    """The nearest whole multiple of a step that the key takes, unless its length is a multiple already."""
    length = getattr(item, key)
    count = max(fewest, round(length / step))
    if abs(length - count * step) <= 0.002 * count * step:
        return None
    nearby = (round(steps * step, 4) for steps in (count, count - 1, count + 1) if steps >= fewest)
    return next((multiple for multiple in nearby if in_range(item, key, multiple)), count * step)


def _dimensions(ship: Ship) -> Iterator[str]:
    main, draughts = ship.particulars, ship.draughts
    if meant := _multiple(main, "floor_spacing", main.frame_spacing / 1000, 2):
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
    if meant := _multiple(web, "spacing", floors, 1):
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


def _stools(ship: Ship, bulkhead: Bulkhead) -> Iterator[str]:
    depth = bulkhead.corrugation.depth / 1000
    for stool in (bulkhead.lower_stool, bulkhead.upper_stool):
        if stool.stiffeners and stool.stiffeners.sniped_ends:
            yield bulkhead.problem("the stiffeners on a stool's sides cannot be sniped. Remove `sniped_ends`.")
        if stool.width < depth - 1e-6:
            yield bulkhead.problem(
                f"a stool {stool.width:g} m wide is narrower than the corrugation. Use {at_least(depth, 3)} or more."
            )
    lower, upper = (
        (each.width - depth) / (2 if each.sloping == "both" else 1)
        for each in (bulkhead.lower_stool, bulkhead.upper_stool)
    )
    if bulkhead.lower_stool.sloping not in ("both", bulkhead.upper_stool.sloping):
        lower = 0
    if upper > lower + ship.particulars.frame_spacing / 2000:
        yield bulkhead.problem(
            "its upper stool reaches beyond its lower one, which cannot be modelled. Narrow it.", "upper_stool"
        )


def _holds(ship: Ship) -> Iterator[str]:
    bc_a = ship.notation.startswith("BC-A")
    widest_stool = max(each.lower_stool.width for each in ship.bulkheads)
    two_frames = 2 * ship.particulars.frame_spacing / 1000
    narrowest_cross_deck = max(each.upper_stool.width for each in ship.bulkheads) + two_frames
    if bc_a and not any(hold.carries_ore for hold in ship.holds):
        yield ship.problem(f"notation {ship.notation} needs holds of kind ore. Mark them, or choose BC-B.", "notation")
    for hold in ship.holds:
        if not bc_a and (hold.carries_ore or hold.block):
            remedy = "Use kind: empty or ballast, with no `alternate` or `block` mass."
            yield hold.problem(f"alternate and block loading need notation BC-A, not {ship.notation}. {remedy}", "kind")
        elif hold.kind == "empty" and hold.alternate:
            yield hold.problem("has an `alternate` mass but is of kind empty. Did you mean kind: ore?", "alternate")
        if hold.block and not any(other.block and abs(other.number - hold.number) == 1 for other in ship.holds):
            yield hold.problem("a block is two adjacent holds. Give `block` for a neighbour too.", "block")
        for key, needs in (("slack_draught", "slack"), ("slack_moment", "slack"), ("block_moment", "block")):
            if getattr(hold, key) is not None and getattr(hold, needs) is None:
                yield hold.problem(f"{key} has no effect without the `{needs}` mass. Add that, or remove this.", key)
        if hold.length < 2 * widest_stool + 2 * ship.particulars.floor_spacing:
            yield hold.problem(
                f"length {hold.length:g} m leaves no room for floors between the stools. Check both.", "length"
            )
        elif hold.hatch_length > hold.length - narrowest_cross_deck:
            message = f"hatch_length {hold.hatch_length:g} m leaves no cross deck between the stools. Shorten it."
            yield hold.problem(message, "hatch_length")


def _tanker(ship: Ship) -> Iterator[str]:
    floors = ship.particulars.floor_spacing
    for hold in ship.holds:
        if meant := _multiple(hold, "length", floors, 2):
            message = f"length {hold.length:g} m must be two or more whole floor spaces. Did you mean {meant:g}?"
            yield hold.problem(message, "length")
    stringers = [stringer for bulkhead in ship.plane_bulkheads for stringer in bulkhead.stringers]
    flanged: tuple[Transverse | CrossTie | BulkheadStringer, ...] = (*ship.transverses, *ship.cross_ties, *stringers)
    for item in (each for each in flanged if each.face_plate.kind != "FB"):
        yield item.problem("write its face_plate as a flat bar, like FB 400x25.", "face_plate")
    for web in (each for each in ship.transverses if each.bracket and each.along == "deck"):
        yield web.problem("only a vertical web has a bracket at its foot. Remove it.", "bracket")
    for stringer in (each for each in stringers if each.depth > 1000 * floors + 1):
        yield stringer.problem(f"reaches past the next web frame. Use {1000 * floors:g} mm or less.", "depth")
    for tank in ship.tanks:
        if tank.kind != "cargo" and (tank.heated or tank.heavy_densities):
            yield tank.problem("only a cargo tank can be `heated` or have `heavy_densities`.", "kind")
        elif tank.kind == "cargo" and tank.density > tank.approved_density:
            message = f"density {tank.density:g} is more than the approved_density, {tank.approved_density:g}."
            yield tank.problem(f"{message} Raise that, or list this one under heavy_densities.", "density")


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
        for number in (each for each in loaded if each in kinds and each not in modelled):
            yield case.problem(f"hold {number} is not in the model of hold {case.hold}. Leave it out.", "hold")
        for tank in (each for each in ship.tanks if each.name in case.tanks and each.holds):
            if modelled.isdisjoint(tank.holds):
                yield case.problem(f'"{tank.name}" is not in the model of hold {case.hold}. Leave it out.', "tanks")
        if len(set(loaded)) < len(loaded):
            yield case.problem("loads one hold twice. Name each hold once.", "cargo")
        if case.draught >= ship.particulars.depth:
            yield case.problem(f"draught {case.draught:g} m must be less than the depth.", "draught")
        for number in (each for each in case.ballast_holds if kinds.get(each, "ballast") != "ballast"):
            yield case.problem(f"hold {number} is not of kind ballast. Change one or the other.", "ballast_holds")
        for name in (each for each in case.tanks if each not in tanks):
            yield case.problem(f'there is no tank "{name}". {suggestion(name, tanks)}', "tanks")


def _case_names(ship: Ship, rule_cases: Collection[str]) -> Iterator[str]:
    for case in ship.cases:
        if case.name in rule_cases:
            yield case.problem("has the name of one of the rule's own cases. Choose another.", "name")
    known = [*sorted(rule_cases), *(case.name for case in ship.cases)]
    for name in (each for each in ship.skipped_cases if each not in known):
        yield ship.problem(f'there is no load case "{name}" to skip. {suggestion(name, known)}', "skipped_cases")
