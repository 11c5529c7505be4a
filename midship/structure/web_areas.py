"""The area of each web in a mesh, beside the area that the ship's description gives it.

The described area comes from the strakes' own curves on a grid of points, so it shares no outline with the mesher.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from functools import partial
from typing import NamedTuple

import numpy as np
from scipy import ndimage
from scipy.spatial import cKDTree

from midship.arrays import Bools, Floats
from midship.section.contents import web_claims
from midship.section.curves import polygon_area, polygon_centroid
from midship.section.half import HalfSection
from midship.section.transverses import cross_tie_outlines, transverse_outlines
from midship.section.volumes import AFT, FORE
from midship.ship.scantlings import Ring, Web
from midship.structure.layout import Layout, in_plane
from midship.structure.mesh import HoldMesh
from midship.structure.parts import Form, Role
from midship.structure.shapes import area_vectors
from midship.structure.tanker.layout import TankLayout

Placing = Callable[[Floats], Floats]  # puts section points (y, z) on a web

_GRID_POINTS = 25_000  # over the rectangle round a cell
_SAME_PLANE = 1e-3  # m


class WebArea(NamedTuple):
    """Areas are in m², as seen from aft. Manholes and slots are in neither."""

    member: str
    place: tuple[float, float, float]  # in the model, within the web's cell
    modelled: float
    described: float
    snapped: float  # what it can gain or lose because its ends go to the nearest nodes of the plating


def web_areas(mesh: HoldMesh, layouts: Sequence[Layout] | Sequence[TankLayout]) -> Iterator[WebArea]:
    """Every floor, ring web, side web, tank end, deep web and cross tie that the layouts call for."""
    seen = np.abs(area_vectors(mesh.corners)[:, 0])
    owners = mesh.of_property(lambda shell: shell.part.owner if shell.part.form is Form.WEB else "")
    is_tank_end = mesh.of_property(lambda shell: shell.part.role is Role.TANK_END)
    transverse = mesh.of_property(lambda shell: shell.facing[0] != 0)
    centres = mesh.centres[: len(seen)]
    grids: dict[tuple[HalfSection, int], CellGrid] = {}
    for index, side in enumerate((1, -1)[: len(layouts)]):
        layout, section = layouts[index], layouts[index].section
        candidates = np.flatnonzero(transverse & (owners != "") & (side * centres[:, 1] > 0))
        for cell in range(len(section.cells)):
            if (section, cell) not in grids:
                grids[section, cell] = CellGrid(section, cell)
            grid = grids[section, cell]
            in_cell = candidates[grid.holds(centres[candidates, 1:] * (side, 1))]
            # A deep web's two ends each move by up to an element's width, and taper over one element.
            snapped = section.size**2 if cell in section.cargo_cells else 0.0
            for owner, at_bulkhead, place, described in _described(layout, cell, grid):
                own = in_cell[(owners[in_cell] == owner) & (is_tank_end[in_cell] == at_bulkhead)]
                corners = mesh.corners[own] * (1, side, 1)
                on_web = (np.abs(place(corners[..., 1:]) - corners) < _SAME_PLANE).all(axis=(1, 2))
                x, y, z = place(polygon_centroid(section.polygon(cell))).tolist()
                member = f"{owner} at bulkheads" if at_bulkhead else owner
                yield WebArea(member, (x, side * y, z), float(seen[own[on_web]].sum()), described, snapped)


class CellGrid:
    """A cell of the section, as each grid point's distance from the strakes; negative outside the cell."""

    def __init__(self, section: HalfSection, cell: int) -> None:
        rough = section.polygon(cell)
        self.step = float(np.sqrt(np.ptp(rough, axis=0).prod() / _GRID_POINTS))
        margin = section.size / 4 + 2 * self.step  # a curved strake bulges beyond its nodes
        low, high = rough.min(axis=0) - margin, rough.max(axis=0) + margin
        axes = (np.arange(start, end, self.step) for start, end in zip(low, high, strict=True))
        self.points = np.stack(np.meshgrid(*axes, indexing="ij"), axis=-1)
        feet, clearance = self.points * (0, 1), np.abs(self.points[..., 0])  # the centreline closes a cell too
        to_plating = np.full(clearance.shape, np.inf)
        for plate in section.plating.graph.plates:
            if np.linalg.norm(plate.point(plate.nearest(rough)) - rough, axis=1).min() < margin:
                on_plate = plate.point(plate.nearest(self.points))
                apart = np.hypot(*np.moveaxis(self.points - on_plate, -1, 0))
                feet, clearance = np.where((apart < clearance)[..., None], on_plate, feet), np.minimum(apart, clearance)
                to_plating = np.minimum(apart, to_plating)
        # Strakes join across gaps of 20 mm, which must not let one cell leak into the next.
        wall = self.step / 2 + 0.011
        regions = ndimage.label(clearance > wall)[0]
        rim = np.concatenate([regions[[0, -1]].ravel(), regions[:, [0, -1]].ravel()])
        enclosed = (regions == label for label in np.setdiff1d(regions, [0, *rim]))
        own = next(region for region in enclosed if section.cell_at(self._deepest(clearance, region)) == cell)
        # A point close to a strake is inside if it is on the same side of it as the nearest point that clearly is.
        steps, nearest = ndimage.distance_transform_edt(~own, return_indices=True)
        same_side = ((self.points - feet) * (self.points[tuple(nearest)] - feet)).sum(axis=-1) > 0
        beside = (regions == 0) & same_side & (steps * self.step < 3 * wall)
        self.depths = np.where(own | beside, clearance, -clearance)
        self._from_plating = np.where(own | beside, to_plating, -clearance)  # an open centreline has no ring

    def _deepest(self, clearance: Floats, region: Bools) -> tuple[float, float]:
        y, z = self.points[region][clearance[region].argmax()].tolist()
        return y, z

    def holds(self, points: Floats) -> Bools:
        places = ((points - self.points[0, 0]) / self.step).T
        return np.asarray(ndimage.map_coordinates(self.depths, places, order=1, cval=-1) > 0)

    def web_area(self, ring: Ring | None) -> float:
        """The cell's area in m², less all within the corner radius of a point that is depth + radius inside."""
        whole = self._area(self.depths)
        if ring is None:
            return whole
        radius = ring.radius / 1000
        spare = self._from_plating - ring.depth / 1000 - radius
        # A centre with room to spare stands for a circle that is so much larger.
        centres = spare > min(0, spare.max() - self.step)
        edge = centres & ~ndimage.binary_erosion(centres)
        near = ~centres & (spare > -radius - self.step)
        apart, index = cKDTree(self.points[edge]).query(self.points[near], k=[1, 2, 3, 4][: edge.sum()])
        within = np.where(centres, radius, -radius)
        within[near] = (radius + spare[edge][index] - apart).max(axis=1)
        return whole - self._area(np.minimum(within, self.depths))

    def _area(self, depths: Floats) -> float:
        """The area where a signed distance is positive. A grid point near the edge counts in part."""
        return float((depths / self.step + 0.5).clip(0, 1).sum() * self.step**2)


def _described(layout: Layout | TankLayout, cell: int, grid: CellGrid) -> Iterator[tuple[str, bool, Placing, float]]:
    """Each web in a cell: its name, whether it is a tank end, its place and its area."""
    if isinstance(layout, TankLayout) and cell in layout.section.cargo_cells:
        yield from _in_cargo_tank(layout, cell)
        return
    web = web_claims(layout.ship, layout.section, cell)[0]
    pierced, whole = grid.web_area(web.ring), grid.web_area(None)
    for x in _positions(layout, web):
        yield web.name, False, partial(in_plane, x), pierced
    if isinstance(layout, TankLayout):
        yield from ((web.name, True, partial(in_plane, x), whole) for x in layout.bulkheads)
        return
    for bulkhead in layout.all_bulkheads:
        for face in (AFT, FORE):
            tight = face in layout.tight_faces(bulkhead)
            yield web.name, True, partial(layout.on_face, bulkhead, face), whole if tight else pierced


def _positions(layout: Layout | TankLayout, web: Web) -> Floats:
    if isinstance(layout, TankLayout):
        return layout.frames(web.spacing)
    return np.concatenate([layout.web_positions(span, web) for span in layout.spans])


def _in_cargo_tank(layout: TankLayout, cell: int) -> Iterator[tuple[str, bool, Placing, float]]:
    ship, section = layout.ship, layout.section
    outlines = [(web.name, transverse_outlines(ship, section, web)) for web in ship.transverses]
    outlines += [(tie.name, cross_tie_outlines(ship, section, tie)) for tie in ship.cross_ties]
    areas: dict[str, float] = {}
    for name, pieces in outlines:
        for outline in (outline for where, outline in pieces if where == cell):
            areas[name] = areas.get(name, 0) + abs(polygon_area(outline))
    for x in np.setdiff1d(layout.frames(), layout.wash_bulkheads(cell)):
        yield from ((name, False, partial(in_plane, x), area) for name, area in areas.items())
