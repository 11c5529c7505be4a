"""Faults of a ship description that show once its section is known."""

from __future__ import annotations

from collections.abc import Iterator, Mapping

import numpy as np

from midship.section.contents import tank_claims, web_claims
from midship.section.half import OUTSIDE, UPRIGHT, HalfSection
from midship.section.openings import net_depth
from midship.section.ring_opening import opening
from midship.section.tanker_validation import tanker_faults
from midship.section.volumes import BulkheadShape
from midship.ship.model import Particulars, Ship, Tank
from midship.ship.scantlings import Web
from midship.ship.schema import Item
from midship.ship.values import at_least, at_most, in_range

SHORTEST_CORRUGATION = 3.0  # m
CAPACITY_SLACK = 0.97  # a yard's capacity is less than the moulded one, by the frames and by rounding
_LEVEL = 0.03  # m; the greatest fall along a segment that counts as level
_SHELL = ("bottom", "bilge", "side", "deck")
_OVERSIZE = "a manhole over half the depth needs a mesh of its own (SDA 2.24). Lower its height to {:.0f} mm or less."


def section_faults(ship: Ship, sections: tuple[HalfSection, HalfSection]) -> list[str]:
    """Faults that leave the shape of the holds unknown."""
    with_holds = [section for section in dict.fromkeys(sections) if section.hold]
    faults = [fault for section in with_holds for fault in _hold_outline(ship, section)]
    if faults:
        return faults
    faults = [fault for section in with_holds for fault in _stool_heights(ship, section)]
    if not faults and not _halves_meet(ship, *sections):
        hatches = ""
        if ship.traits.has_hatches:
            hatches = ", the same hatch side height, and stools' shelves at the same height"
        message = (
            "the port and starboard halves do not meet on the centreline. "
            f"Both need the same heights of plating there{hatches}."
        )
        faults.append(ship.problem(message, "strakes"))
    return faults


def _halves_meet(ship: Ship, *halves: HalfSection) -> bool:
    def shared(half: HalfSection) -> list[float]:
        stiffened = [
            half.nodes[longitudinal.node]
            for longitudinal in half.longitudinals
            if half.nodes[longitudinal.node, 0] == 0
        ]
        levels = [z for bulkhead in ship.bulkheads for z in BulkheadShape(bulkhead, half).levels]
        return np.round([*sorted(half.nodes[half.nodes[:, 0] == 0, 1]), *levels, len(stiffened)], 5).tolist()

    return shared(halves[0]) == shared(halves[1])


def _hold_outline(ship: Ship, section: HalfSection) -> Iterator[str]:
    outline = section.hold_outline
    low, high = section.hold_side
    across, up = np.diff(outline, axis=0).T
    upright = np.abs(across) < UPRIGHT
    if not (
        high - low >= 2
        and upright[low:high].all()
        and (across[:low] > UPRIGHT).all()
        and (across[high:] < UPRIGHT).all()
        and (up > -_LEVEL).all()
    ):
        message = (
            "the hold's outline must run outboard from the centreline, up a vertical side at least two elements high, "
            "and then inboard to the hatch, never downward. Check the strakes round the hold."
        )
        yield ship.problem(message, "strakes")
    elif not upright[-1]:
        yield ship.problem(
            'the hatch side needs a vertical strake below the deck. Add one of role "hatch girder".', "strakes"
        )


def _stool_heights(ship: Ship, section: HalfSection) -> Iterator[str]:
    low, high = section.hold_side
    for bulkhead in ship.bulkheads:
        shape = BulkheadShape(bulkhead, section)
        room = min(shape.upper, high) - max(shape.lower, low)
        if room < 2 or shape.levels[2] - shape.levels[1] < SHORTEST_CORRUGATION or np.diff(shape.levels).min() < 0.3:
            yield bulkhead.problem(
                "its stools leave no room for the corrugation on the hold's side. Check their heights."
            )


def arrangement_faults(ship: Ship, section: HalfSection) -> Iterator[str]:
    main = ship.particulars
    half_breadth = section.nodes[:, 0].max()
    depth = section.nodes[section.nodes[:, 0] > half_breadth - 0.02, 1].max()
    if abs(2 * half_breadth - main.breadth) > 0.01 * main.breadth:
        yield _unlike_strakes(main, "breadth", 2 * half_breadth, fits=True)
    if abs(depth - main.depth) > 0.05 * main.depth:
        yield _unlike_strakes(main, "depth", depth, fits=depth > ship.draughts.scantling)
    if section.single_side and not ship.side_frames:
        yield ship.problem("a single side needs `side_frames`, for example {profile: T 500x13+180x20}.")
    if ship.side_frames and not section.single_side:
        yield ship.side_frames.problem("the hold has a double side, so there is no place for them. Remove them.")
    yield from _shell_faults(section)
    for segment in section.segments:
        if not segment.strake.manhole:
            continue
        depth = 1000 * min(
            section.run_widths[other.run] for other in section.segments if other.strake is segment.strake
        )
        if 2 * segment.strake.manhole.height > depth + 1:
            yield segment.strake.problem(_OVERSIZE.format(depth / 2), "manhole")
    located: tuple[Web | Tank, ...] = (*ship.webs, *ship.tanks)
    for item in (member for member in located if member.side in ("both", section.ship_side)):
        for y, z in (point for point in item.inside if section.cell_at(point) is None):
            verb = "does not close" if isinstance(item, Tank) else "has no cell to fill"
            message = (
                f"{verb}: the point [{y:g}, {z:g}] is not enclosed by strakes. Move it, or add the missing strake."
            )
            yield item.problem(message, "inside")
        zones = item.zones if isinstance(item, Tank) else (item.zone,)
        for zone in (zone_name for zone_name in zones if all(cell.zone != zone_name for cell in section.cells)):
            message = (
                f'does not close: the strakes enclose no "{zone}" cell. Check their roles and ends, or remove the zone.'
            )
            yield item.problem(message, "zones" if isinstance(item, Tank) else "zone")
    for cell in range(len(section.cells)):
        yield from _cell_faults(ship, section, cell)
    if ship.traits.has_cargo_tanks:
        yield from tanker_faults(ship, section)


def _unlike_strakes(main: Particulars, key: str, measured: float, fits: bool) -> str:
    """The fault of a particular that the strakes contradict. `fits` says whether the ship would allow their value."""
    if fits and in_range(main, key, measured):
        remedy = f"Did you mean {measured:g}?"
    else:
        remedy = f"They give {measured:g} m, which this ship cannot have. Check their ends."
    return main.problem(f"{key} {getattr(main, key):g} m is not that of the strakes. {remedy}", key)


def _shell_faults(section: HalfSection) -> Iterator[str]:
    """The shell and the deck, and nothing else, face the sea."""
    for segment in section.segments:
        role, wet = segment.strake.role, OUTSIDE in section.sides(segment)
        if wet and role not in _SHELL:
            yield segment.strake.problem(f"faces the sea, which no {role} does. Is a strake of the shell missing?")
        elif role in _SHELL and not wet:
            yield segment.strake.problem(f'lies inside the hull, so its role cannot be "{role}". Change it.', "role")


def _web_depth(section: HalfSection, cell: int) -> float:
    """The depth of a web that fills a cell, in mm."""
    return 1000 * float(np.ptp(section.polygon(cell)[:, 0 if section.cells[cell].zone == "side" else 1]))


def _cell_faults(ship: Ship, section: HalfSection, cell: int) -> Iterator[str]:
    name = section.cell_name(cell)
    webs = web_claims(ship, section, cell)
    if not webs and cell not in section.cargo_cells:
        yield ship.problem(f"{name} has no web, so nothing supports or closes it. Add one for its zone.", "webs")
    for web in webs[:1]:
        if cell in section.cargo_cells:
            yield web.problem(f"is inside {name}, whose webs belong under `transverses`.", "inside")
        elif web.zone != section.cells[cell].zone:
            yield web.problem(f"is inside {name}. Did you mean zone: {section.cells[cell].zone}?", "zone")
        if web.ring and not len(opening(section.plating_round(cell), web.ring)):
            yield web.problem(
                f"its ring leaves no opening in {name}. Lower its depth or radius, or remove `ring`.", "ring"
            )
        depth = _web_depth(section, cell)
        if web.manhole and 2 * web.manhole.height > depth + 1:
            filled = (other for other in range(len(section.cells)) if web in web_claims(ship, section, other))
            yield web.problem(_OVERSIZE.format(min(_web_depth(section, other) for other in filled) / 2), "manhole")
        elif not web.ring and net_depth(depth, web.manhole, web.slots, 1000 * section.size) <= 0:
            yield web.problem(f"its openings cut through the whole depth of {name}. Make them smaller.")
    open_to_other_side = section.is_open_at_centreline(cell)
    claims: list[list[Web] | list[Tank]] = [
        webs,
        *(tank_claims(ship, section, cell, hold.number) for hold in ship.holds),
    ]
    for rivals in claims:
        yield from (
            rival.problem(f'fills {name}, as "{rivals[0].name}" does. Use `inside` or `holds` to part them.')
            for rival in rivals[1:]
        )
        if open_to_other_side and rivals and isinstance(rivals[0], Tank) and rivals[0].side != "both":
            yield rivals[0].problem(f"does not close: {name} is open to the other side. Add a centre girder.", "side")


def cargo_faults(ship: Ship, capacities: Mapping[int, float]) -> list[str]:
    faults = []

    def must_fit(item: Item, key: str, what: str, mass: float, density: float, hold: int) -> None:
        if hold in capacities and mass > density * capacities[hold] * (1 + 1e-9):
            message = (
                f"{what} of {mass:.0f} t does not fit: hold {hold} has {capacities[hold]:.0f} m³, which at "
                f"{density:.3g} t/m³ takes {at_most(density * capacities[hold])} t. "
                "Lower the mass or raise the density."
            )
            faults.append(item.problem(message, key))

    for hold in ship.holds:
        heavy, extra = ship.ore_density, 0.1 * hold.homogeneous
        must_fit(hold, "homogeneous", "Mh", hold.homogeneous, heavy, hold.number)
        must_fit(hold, "full", "Mfull", hold.full * (hold.full > hold.homogeneous), heavy, hold.number)
        must_fit(hold, "alternate", "Mhd + 0.1 Mh", hold.alternate and hold.alternate + extra, heavy, hold.number)
        must_fit(hold, "block", "Mblk + 0.1 Mh", hold.block + extra if hold.block else 0, heavy, hold.number)
        must_fit(
            hold, "slack", "a slack cargo", hold.slack or 0, hold.homogeneous / capacities[hold.number], hold.number
        )
        least = {"full": max(hold.homogeneous, CAPACITY_SLACK * capacities[hold.number])}
        for key, mass in (least | dict.fromkeys(("alternate", "block"), hold.homogeneous)).items():
            if 0 < (getattr(hold, key) or 0) < mass:
                rule = "Mh, and 1 t/m³ × the capacity (SDA Ch 1, 2.1)" if key == "full" else "Mh"
                faults.append(hold.problem(f"{key} must be at least {rule}. Use {at_least(mass)} t or more.", key))
    for case in ship.cases:
        for cargo in case.cargo:
            must_fit(case, "cargo", "a cargo", cargo.mass, cargo.density, cargo.hold)
    return faults
