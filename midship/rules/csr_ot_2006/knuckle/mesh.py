"""The t × t model of a lower hopper knuckle on the port side (CSR-OT App. B 4.2.2)."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import Path

import numpy as np

from midship.arrays import Bools, Floats, unit
from midship.rules.csr_ot_2006.corrosion import TankerAdditions
from midship.rules.csr_ot_2006.knuckle.brackets import with_level_edge, with_scarfing_bracket, with_soft_bracket
from midship.rules.csr_ot_2006.knuckle.formulae import FINE_ELEMENTS
from midship.section.contents import web_claims
from midship.section.graph import clusters
from midship.section.mesh_lines import Segment
from midship.ship.fatigue.knuckle import KnuckleAlternative, KnuckleInsert, KnucklePlate
from midship.ship.scantlings import Strake, Web
from midship.structure.local.refine import refine
from midship.structure.local.region import LocalMesh, cut_out, with_insert
from midship.structure.local.sizing import Graded
from midship.structure.mesh import MM, SAME_PLACE, HoldMesh
from midship.structure.parts import Form, Role
from midship.structure.tanker.layout import TankLayout

_GROWTH = 0.18  # of the element size, per unit of distance beyond the t × t zone
_INBOARD = 4  # longitudinal spaces from the girder that the model takes in (4.2.2.4)


@dataclass(frozen=True, eq=False)
class Knuckle:
    """Where inner bottom, hopper and side girder meet, at the web frame at `x`. Points are in m in the model's axes."""

    layout: TankLayout
    node: int
    segments: dict[str, Segment]  # the first of each of the three
    x: float = 0.0

    @property
    def point(self) -> Floats:
        return np.array([self.x, *self.layout.section.nodes[self.node]])

    def next_node(self, role: str) -> Floats:
        segment = self.segments[role]
        return np.array([self.x, *self.layout.section.nodes[segment.start + segment.end - self.node]])

    def along(self, role: str) -> Floats:
        """The direction from the knuckle into a plate."""
        return unit(self.next_node(role) - self.point)

    @property
    def angle(self) -> float:
        """The angle between the hopper and the inner bottom's plane, in rad."""
        return math.acos(-self.along("hopper") @ self.along("inner bottom"))

    @cached_property
    def plates(self) -> dict[str, Strake | Web]:
        """The five that meet here, as the ship has them."""
        ship, section = self.layout.ship, self.layout.section
        cells = sorted(section.sides(self.segments["girder"]), key=lambda cell: section.polygon(cell)[:, 0].mean())
        webs = {
            name: web_claims(ship, section, cell)[0] for name, cell in zip(("floor", "hopper web"), cells, strict=True)
        }
        return {**{role: segment.strake for role, segment in self.segments.items()}, **webs}

    @property
    def frames(self) -> Floats:
        """x of the middle tank's frames that have a web on both sides of the girder, and no bulkhead above it."""
        layout = self.layout
        floors, webs = (layout.frames(web.spacing) for web in self.plates.values() if isinstance(web, Web))
        found = np.intersect1d(floors, webs)
        for cell in set(layout.section.sides(self.segments["hopper"])) & set(layout.section.cargo_cells):
            found = np.setdiff1d(found, layout.wash_bulkheads(cell))
        return np.asarray(found[(found > layout.bulkheads[1]) & (found < layout.bulkheads[2])])

    def thickness(self, role: str, inserts: tuple[KnuckleInsert, ...], deduction: float = 0.0) -> float:
        """A plate's thickness in mm, less a share of t_corr."""
        layout, segment = self.layout, self.segments[role]
        gross = next((insert.thickness for insert in inserts if insert.plate == role), segment.strake.thickness)
        return gross - deduction * TankerAdditions(layout.ship, layout.section, layout.middle).segment(segment)

    def plate(self, mesh: HoldMesh, name: KnucklePlate) -> Bools:
        """The shells of one of the five plates that meet here."""
        x, y, _ = mesh.centres[: len(mesh.shell_property)].T
        if name in ("floor", "hopper web"):
            in_web = mesh.of_property(lambda shell: shell.part.form is Form.WEB) & (np.abs(x - self.x) < SAME_PLACE)
            return np.asarray(in_web & ((y < self.point[1]) == (name == "floor")))
        strakes = {strake.name for strake in self.layout.ship.strakes if strake.role == name}
        found = mesh.of_property(lambda shell: shell.part.role is Role.STRAKE and shell.part.owner in strakes)
        return np.asarray(found & (np.abs(y - self.point[1]) < 0.05) if name == "girder" else found)


def find_knuckle(layout: TankLayout) -> Knuckle | None:
    """The knuckle, or None unless a hopper rises outboard from a level inner bottom, over a girder."""
    section = layout.section
    for node, places in section.segments_at.items():
        segments = {section.segments[index].strake.role: section.segments[index] for index in places}
        if len(places) == 3 and set(segments) == {"inner bottom", "hopper", "girder"}:
            knuckle = Knuckle(layout, node, dict(segments.items()))
            level, upright = knuckle.along("inner bottom")[1] < -0.9999, knuckle.along("girder")[2] < -0.9999
            if level and upright and knuckle.along("hopper")[1:].min() > 0.1:
                return knuckle
    return None


def knuckle_mesh(gross: HoldMesh, knuckle: Knuckle, detail: KnuckleAlternative, size: float, folder: Path) -> LocalMesh:
    """The gross local mesh, with squares of `size` mm. A bent knuckle is still sharp: see `bent`."""
    layout, point = knuckle.layout, knuckle.point
    hopper = layout.section.nodes[
        [segment.end for segment in layout.section.segments if segment.strake.role == "hopper"]
    ]
    # Each element with a node inside is taken, so the model ends at the next web frames and above the hopper.
    half_length = max(web.spacing for web in knuckle.plates.values() if isinstance(web, Web)) - 0.01
    low = np.array([knuckle.x - half_length, point[1] - _INBOARD * layout.section.size, 0.0])
    high = np.array([knuckle.x + half_length, layout.ship.particulars.breadth, hopper[:, 1].max()])
    region = cut_out(gross, (low + high) / 2, (high - low) / 2)
    if detail.scarfing_bracket:
        region = with_level_edge(region, point, knuckle.plate(region.mesh, "hopper web"))

    toes = [knuckle.next_node(role) for role in ("inner bottom", "hopper")] if detail.bracket else []
    reach = FINE_ELEMENTS * knuckle.thickness("inner bottom", detail.inserts, 0.5) + 1000 * tangent_length(
        knuckle, detail
    )
    local = refine(region, Graded([point, *toes], size, reach / MM, _GROWTH), folder)
    for insert in detail.inserts:
        offsets = (local.mesh.centres[: len(local.origin)] - point) * MM
        near = np.maximum(np.abs(offsets[:, 0]), np.linalg.norm(offsets[:, 1:], axis=1)) < insert.reach
        local = with_insert(local, near & knuckle.plate(local.mesh, insert.plate), insert.thickness)
    if given := detail.scarfing_bracket:
        given = replace(given, thickness=given.thickness or knuckle.thickness("inner bottom", detail.inserts))
        local = with_scarfing_bracket(local, point, given, size / MM, folder / "scarfing")
    if detail.bracket:
        local = with_soft_bracket(local, point, toes, detail.bracket, folder / "bracket")
    return _merged(local)


def _merged(local: LocalMesh) -> LocalMesh:
    """Under a bracket's toe the longitudinal and the web get nodes in the same places, which become one."""
    model = local.mesh.model
    same = clusters(local.mesh.nodes, 1e-6)
    _, used, number = np.unique(same, return_index=True, return_inverse=True)
    shells, rods, cut = (number[nodes] for nodes in (model.shells, model.rods, local.cut))
    mesh = replace(local.mesh, model=replace(model, nodes=model.nodes[used], shells=shells, rods=rods))
    return replace(local, mesh=mesh, interpolation=local.interpolation[used], driven=local.driven[used], cut=cut)


def tangent_length(knuckle: Knuckle, detail: KnuckleAlternative) -> float:
    """The distance from the knuckle to where the bend begins, in m."""
    return (detail.bend_radius or 0.0) / MM * math.tan(knuckle.angle / 2)


def bent(mesh: HoldMesh, knuckle: Knuckle, detail: KnuckleAlternative) -> HoldMesh:
    """The mesh with the plating near the knuckle lifted onto the bend, and the girder and webs drawn up after it."""
    if not detail.bend_radius:
        return mesh
    radius, tangent, angle = detail.bend_radius / MM, tangent_length(knuckle, detail), knuckle.angle
    _, y, z = (mesh.nodes - knuckle.point).T
    sharp = np.maximum(y, 0) * math.tan(angle)
    in_bend = (y > -tangent) & (y < tangent * math.cos(angle))
    lift = np.where(in_bend, radius - np.sqrt(np.maximum(radius**2 - (y + tangent) ** 2, 0)) - sharp, 0.0)
    lift *= np.clip(1 - np.abs(z - sharp) / (4 * tangent), 0, 1)
    return replace(mesh, model=replace(mesh.model, nodes=mesh.model.nodes + MM * np.outer(lift, (0, 0, 1))))
