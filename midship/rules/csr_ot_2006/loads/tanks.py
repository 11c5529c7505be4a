"""A tanker's separate tanks, which are full in each fatigue condition, and the filling limit for heavy cargo."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from midship.arrays import Floats
from midship.physics import SEA_DENSITY
from midship.prepared import Design
from midship.rules.csr_ot_2006.loads.motions import BALLAST, FULL_LOAD
from midship.rules.csr_ot_2006.loads.pressures import FullTank
from midship.section.contents import tank_claims
from midship.section.curves import polygon_area, polygon_centroid
from midship.section.graph import JOIN_TOLERANCE, group
from midship.section.half import HalfSection
from midship.section.transverses import walls
from midship.ship.model import Tank

LEAST_DENSITY = 0.9  # t/m³; the hopper knuckle always takes this one (IACS KC 396)


Place = tuple[int, int]  # side (1 to port, −1 to starboard) and cell
_FULL_IN = {"cargo": (FULL_LOAD,), "ballast": (BALLAST,), "fuel": (FULL_LOAD, BALLAST)}


def fatigue_density(homogeneous: float, owners_extra: float | None = None) -> float:
    """Density in t/m³ for longitudinals. A heavier part cargo counts only if specified (Sec 2/3.1.8.2; IACS KC 153)."""
    return max(LEAST_DENSITY, homogeneous, owners_extra or 0.0)


def filling_limit(tank_height: float, approved_density: float, cargo_density: float) -> float:
    """h_HL = h_tk ρ_appd / ρ_HL in m, and no more than the tank's height (IACS common interpretation CI-T 2)."""
    return tank_height * min(1.0, approved_density / cargo_density)


@dataclass(frozen=True)
class TankSpace:
    """Cells of one `Tank` that are open to each other. Points are (y, z) in m, with y to port."""

    tank: Tank
    places: tuple[Place, ...]
    centre: tuple[float, float]
    top_edges: tuple[float, float]  # y
    floor: float
    top: float


def tank_spaces(design: Design, hold: int) -> tuple[TankSpace, ...]:
    """Each cargo cell is tight. Other cells of one `Tank` are joined, but not through a centre girder without holes."""
    halves = dict(zip((1, -1), design.sections, strict=True))
    tanks = {
        (side, cell): claims[0]
        for side, half in halves.items()
        for cell in range(len(half.cells))
        if (claims := tank_claims(design.ship, half, cell, hold))
    }
    numbers = {place: number for number, place in enumerate(tanks)}
    links = [
        (numbers[place], numbers[other])
        for place in tanks
        for other in _open_to(halves, place)
        if other and tanks.get(other) is tanks[place]
    ]
    labels = group(len(tanks), np.array(links, dtype=np.int64).reshape(-1, 2))
    groups = (tuple(place for place in tanks if labels[numbers[place]] == label) for label in np.unique(labels))
    return tuple(_space(halves, tanks[places[0]], places) for places in groups)


def full_tanks(design: Design, hold: int, condition: str, cargo_density: float | None = None) -> dict[Place, FullTank]:
    """The tank that fills each cell in a condition (App. C 1.4.5.11). `cargo_density` replaces that of the ship."""
    ship = design.ship
    length = ship.hold(hold).length
    x = ship.aft_end(hold) + length / 2
    found: dict[Place, FullTank] = {}
    for space in (
        tank_space for tank_space in tank_spaces(design, hold) if condition in _FULL_IN[tank_space.tank.kind]
    ):
        tank, (low, high) = space.tank, space.top_edges
        is_cargo = tank.kind == "cargo"
        cargo = cargo_density or fatigue_density(tank.density, ship.fatigue.tanker.cargo_density)
        density = cargo if is_cargo else max(tank.density, SEA_DENSITY)
        full = FullTank(
            tank.name, is_cargo, density, (x, *space.centre), (x, (low + high) / 2, space.top), length, high - low
        )
        found |= dict.fromkeys(space.places, full)
    return found


def across_centreline(halves: dict[int, HalfSection], side: int, z: float) -> Place | None:
    """The cell of the other side that touches the centreline at a height."""
    cell = halves[-side].cell_at((0.0, z))
    return None if cell is None else (-side, cell)


def _open_to(halves: dict[int, HalfSection], place: Place) -> Iterator[Place | None]:
    side, cell = place
    half = halves[side]
    nodes = half.cells[cell].nodes
    for step in pairwise(nodes + nodes[:1]):
        segment = half.segment(*step)
        if segment is None or (half.on_centreline(segment) and segment.strake.manhole):
            yield across_centreline(halves, side, half.nodes[list(step), 1].mean())
        elif cell not in half.cargo_cells:
            yield from ((side, side_cell) for side_cell in half.sides(segment))


def _space(halves: dict[int, HalfSection], tank: Tank, places: tuple[Place, ...]) -> TankSpace:
    def signed(side: int, points: Floats) -> Floats:
        return points * (side, 1)

    outlines = [(side, halves[side].polygon(cell)) for side, cell in places]
    areas = [polygon_area(outline) for _, outline in outlines]
    y, z = np.average([signed(side, polygon_centroid(outline)) for side, outline in outlines], axis=0, weights=areas)
    points = np.vstack([signed(*outline) for outline in outlines])
    floor, top = float(points[:, 1].min()), float(points[:, 1].max())
    decks = [
        signed(side, halves[side].nodes[wall]) for side, cell in places for wall in walls(halves[side], cell, "deck")
    ]
    roof = np.vstack(decks) if decks else points[points[:, 1] > top - JOIN_TOLERANCE]
    return TankSpace(tank, places, (float(y), float(z)), (float(roof[:, 0].min()), float(roof[:, 0].max())), floor, top)
