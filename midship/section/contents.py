"""Which web and which tank each cell of a half section has."""

from __future__ import annotations

from collections.abc import Iterable

from midship.section.half import HalfSection
from midship.ship.model import Ship, Tank
from midship.ship.scantlings import Web


def web_claims(ship: Ship, section: HalfSection, cell: int) -> list[Web]:
    """The webs that claim a cell; a valid ship has exactly one. A claim by a point outranks one by zone."""
    webs = [web for web in ship.webs if web.side in ("both", section.ship_side)]
    by_zone = [web for web in webs if not web.inside and web.zone == section.cells[cell].zone]
    return [web for web in webs if _points_in(web, section, cell)] or by_zone


def tank_claims(ship: Ship, section: HalfSection, cell: int, hold: int) -> list[Tank]:
    """The tanks that claim a cell in way of a hold; a valid ship has one at most."""
    tanks = [
        tank for tank in ship.tanks if tank.side in ("both", section.ship_side) and hold in (tank.holds or (hold,))
    ]
    by_zone = [tank for tank in tanks if section.cells[cell].zone in tank.zones]
    return [tank for tank in tanks if _points_in(tank, section, cell)] or by_zone


def tank_cells(ship: Ship, section: HalfSection, tank: Tank, hold: int) -> Iterable[int]:
    return (cell for cell in range(len(section.cells)) if tank in tank_claims(ship, section, cell, hold))


def _points_in(item: Web | Tank, section: HalfSection, cell: int) -> bool:
    return any(section.cell_at(point) == cell for point in item.inside)
