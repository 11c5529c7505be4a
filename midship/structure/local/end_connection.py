"""The local mesh of a longitudinal's end connection: its true profile, its slot, and the flat bar and bracket on it."""

from __future__ import annotations

from dataclasses import dataclass, replace
from itertools import pairwise
from pathlib import Path

import numpy as np

from midship.arrays import Bools, Floats, Ints, unit
from midship.ship.profiles import Profile
from midship.structure.builder import pair_up, vector
from midship.structure.local.flanges import plate_flanges
from midship.structure.local.refine import refine
from midship.structure.local.region import LocalMesh, keeping, with_free_nodes
from midship.structure.local.sizing import Graded
from midship.structure.mesh import MM, SAME_PLACE, HoldMesh
from midship.structure.parts import Form, Role, ShellProperty, X
from midship.structure.shapes import edges, turned_to

NOSE, CLEARANCE = 0.015, 0.025  # m: the height of a bracket's toe, and the gap between a profile and its slot
IN_LINE = np.cos(np.radians(35))


_DIAGONAL_HANDICAP = 0.1  # in the cosine, so that an edge is followed wherever it is nearly as good


_SHORTEST = 0.025  # m; a node nearer than this to a toe is moved to it


class NoAttachment(Exception):
    """The structure at a connection is not such that a flat bar can stand there. The message says why."""


@dataclass(frozen=True, eq=False)
class Attachment:
    """Net sizes in mm; positions in m."""

    foot: Floats  # the longitudinal's node on the plating, at the web
    direction: Floats  # of the longitudinal's web
    profile: Profile  # a tee or an angle
    plate_thickness: float
    bar: Profile
    bracket: float  # 0 for none
    way: int  # 1 if the bar stands forward of the web, -1 if aft
    slotted: bool

    @property
    def height(self) -> float:
        """The height from the plating's mid-plane to the flange's, in m."""
        return (self.plate_thickness / 2 + self.profile.web_height + self.profile.flange_thickness / 2) / MM


def rung_from(mesh: HoldMesh, start: int, direction: Floats, diagonals: bool = False) -> list[int]:
    """The nodes of a web that lead on from one along its edges, as far as the next plating or free edge."""
    in_web = _in_web(mesh)
    shells, stops = mesh.model.shells[in_web], mesh.model.shells[mesh.is_plating & ~in_web]
    sides = edges(shells)[0]
    steps = np.vstack([sides, shells[:, ::2], shells[:, 1::2]]) if diagonals else sides
    found = [start]
    while len(found) == 1 or found[-1] not in stops:
        step, end = np.nonzero(steps == found[-1])
        beside = steps[step, 1 - end]
        alignment = unit((mesh.nodes[beside] - mesh.nodes[found[-1]]) * (0, 1, 1)) @ direction
        if not (alignment >= IN_LINE).any():
            break
        found.append(
            int(beside[np.argmax((alignment >= IN_LINE) * (alignment - _DIAGONAL_HANDICAP * (step >= len(sides))))])
        )
    return found


def _in_web(mesh: HoldMesh) -> Bools:
    return (np.abs(mesh.normals[:, 0]) > IN_LINE) & mesh.is_plating


def with_rung(region: LocalMesh, given: Attachment) -> LocalMesh:
    """The region with each quadrilateral under the flat bar cut along it. The first has a node at the flange."""
    mesh, model = region.mesh, region.mesh.model
    line, in_web = rung_from(mesh, region.node_at(given.foot), given.direction, diagonals=True), _in_web(mesh)
    nodes, source, pieces = model.nodes, [], []
    for start, end in pairwise(line):
        for shell in np.flatnonzero(
            in_web & (np.isin(model.shells, (start, end)).sum(axis=1) == 2) & ~mesh.is_triangle
        ):
            first, second, third, fourth = np.roll(model.shells[shell], -model.shells[shell].tolist().index(start))
            if third != end:
                continue
            cells = [(first, second, third), (third, fourth, first)]
            share = MM * given.height / ((nodes[end] - nodes[start]) @ given.direction)
            if start == line[0] and share < 0.8:
                cells = [(*side, len(nodes)) for side in pairwise((first, second, third, fourth, first))]
                nodes = np.vstack([nodes, nodes[start] + share * (nodes[end] - nodes[start])])
            source += [shell] * len(cells)
            pieces += [(*cell, cell[2]) for cell in cells]
    if not source:
        return region
    whole = np.setdiff1d(np.arange(len(mesh.shell_property)), source)
    old: Ints = np.concatenate([whole, source])
    cut = replace(model, nodes=nodes, shells=np.vstack([model.shells[whole], pieces]), thickness=model.thickness[old])
    part = np.concatenate([mesh.part[old], mesh.part[len(mesh.shell_property) :]])
    changed = replace(mesh, model=cut, shell_property=mesh.shell_property[old], part=part)
    return with_free_nodes(replace(region, mesh=changed, origin=region.origin[old]))


class Draft:
    """The coarse region while it is being changed. Nodes and shells are only added; `finished` drops the unused."""

    def __init__(self, region: LocalMesh, given: Attachment) -> None:
        self.region, self.given, mesh = region, given, region.mesh
        self.nodes, self.shells, self.rods = list(mesh.nodes), mesh.model.shells.copy(), mesh.model.rods.copy()
        self.added: list[list[int]] = []  # shells of the attachment
        self.split: list[tuple[int, list[int]]] = []  # a shell of the longitudinal's web, and the piece cut off it
        self.dropped = np.zeros(len(mesh.part), dtype=bool)
        self.is_stiffener = mesh.of_part(lambda part: part.form is Form.STIFFENER)

        offsets = (mesh.nodes - given.foot) * (0, 1, 1)
        up = offsets @ given.direction
        in_plane = (np.linalg.norm(offsets - up[:, None] * given.direction, axis=1) < 2e-3) & (up > -SAME_PLACE)
        on_foot = in_plane & (up < SAME_PLACE)
        is_longitudinal = mesh.of_property(lambda shell: shell.part.role is Role.LONGITUDINAL)
        self.web = is_longitudinal & in_plane[self.shells].all(axis=1) & (on_foot[self.shells].sum(axis=1) == 2)
        if not self.web.any():
            raise NoAttachment("the longitudinal is not in the hold model")
        own = np.unique(self.shells[self.web])
        self.feet, self.tops = (
            chain[np.argsort(mesh.nodes[chain, 0])] for chain in (own[on_foot[own]], own[~on_foot[own]])
        )
        self.flange = np.isin(self.rods, self.tops).all(axis=1)

        # The strip's edge moves to the true flange, where plane sections give the parent's displacement.
        ratio = given.height / up[self.tops[0]]
        self.interpolation = region.interpolation.tolil()
        self.interpolation[self.tops] = (1 - ratio) * region.interpolation[self.feet] + ratio * region.interpolation[
            self.tops
        ]
        for foot, top in zip(self.feet, self.tops, strict=True):
            self.nodes[top] = self.nodes[foot] + given.height * given.direction

    def join_to_webs(self) -> list[int]:
        """Weld the longitudinal to each web that it passes, and give the line of nodes that the flat bar follows."""
        mesh, found = self.region.mesh, []
        for foot, top in zip(self.feet, self.tops, strict=True):
            rung = rung_from(mesh, foot, self.given.direction)
            heights = (mesh.nodes[rung] - mesh.nodes[foot]) @ self.given.direction
            if len(rung) < 3 or heights[2] < self.given.height + 0.1 or self.region.driven[[foot, rung[1]]].any():
                continue
            if np.linalg.norm(mesh.nodes[foot] - self.given.foot) < SAME_PLACE:
                found = [top, *rung[2:]]
                self._drop_stiffener(rung)
            else:
                self._drop_stiffener(rung[:2])
            # The web's first node above the plating slides to the flange, in the web's own plane.
            self.nodes[top][0] += (mesh.nodes[rung[1]] - mesh.nodes[foot])[0] * self.given.height / heights[1]
            self.shells[self.shells == rung[1]], self.rods[self.rods == rung[1]] = top, top
        if not found:
            raise NoAttachment(
                "the web's mesh has no line within 35° of the longitudinal's web that runs on past its face plate"
            )
        return found

    def _drop_stiffener(self, rung: list[int]) -> None:
        """The web's own stiffener along some nodes: a rod, or a strip with a rod on its free edge."""
        model, count = self.region.mesh.model, len(self.shells)
        strip = self.is_stiffener[:count] & ~self.web & (np.isin(model.shells, rung).sum(axis=1) == 2)
        beside = np.setdiff1d(model.shells[strip], rung)
        rods = np.isin(model.rods, rung).all(axis=1) | np.isin(model.rods, beside).all(axis=1)
        self.dropped |= np.concatenate([strip, rods & self.is_stiffener[count:]])

    def add_attachment(self, rung: list[int]) -> tuple[Floats, Floats]:
        """The heel and the toe on the face plate."""
        given, heel = self.given, self.nodes[rung[0]]
        along = given.way * given.bar.height / MM * np.array(X)
        toe = self._on_flange(heel[0] + along[0])
        if len(self._between(rung[0], toe)) > 2:
            raise NoAttachment("the flat bar is deeper than the frame space beside the web")
        outer = [toe, *(self._node(self.nodes[node] + along) for node in rung[1:])]
        if given.bracket:
            toe = self._add_bracket(outer)
        pairs = pair_up(self._points(rung), self._points(outer))
        self.added += [[rung[i], outer[j], outer[m], rung[k]] for (i, j), (k, m) in pairwise(pairs)]
        return heel, self.nodes[toe]

    def _add_bracket(self, outer: list[int]) -> int:
        """Add the bracket and return its toe. The flat bar's free edge `outer` gets a node at the bracket's top."""
        given, edge, arm = self.given, self._points(outer), self.given.bracket / MM
        heights = np.linalg.norm(edge - edge[0], axis=1)
        if arm > heights[-1] + _SHORTEST:
            raise NoAttachment(f"the bracket is higher than the flat bar, which has {MM * heights[-1]:.0f} mm")
        top = int(np.searchsorted(heights, arm - _SHORTEST))
        if heights[top] > arm + _SHORTEST:
            outer.insert(top, self._node(np.array([np.interp(arm, heights, axis) for axis in edge.T])))
        toe = self._on_flange(edge[0, 0] + given.way * arm)
        rise = unit((self.nodes[outer[top]] - edge[0]) * (0, 1, 1))
        nose = self._node(self.nodes[toe] + (NOSE + given.profile.flange_thickness / MM / 2) * rise)
        base = [outer[top - 1], *self._between(outer[0], toe)[1:]]
        self.added += [[low, base[1], high] for low, high in pairwise(outer[:top])]
        self.added += [[near, far, outer[top]] for near, far in pairwise(base[:-1])]
        self.added.append([base[-2], toe, nose, outer[top]])
        return toe

    def _on_flange(self, x: float) -> int:
        """A node at x on the flange, for which a triangle is cut off the web."""
        xs = self._points(self.tops.tolist())[:, 0]
        point, nearest = np.array([x, *self.nodes[self.tops[0]][1:]]), int(np.abs(xs - x).argmin())
        if abs(xs[nearest] - x) < _SHORTEST:
            self.nodes[self.tops[nearest]] = point
            return int(self.tops[nearest])
        place, node = int(np.searchsorted(xs, x)), self._node(point)
        near, far = self.tops[place - 1 : place + 1][:: self.given.way]
        shell = int(np.flatnonzero(self.web & (np.isin(self.shells, (near, far)).sum(axis=1) == 2))[0])
        corners = self.shells[shell].tolist()
        foot = corners[(corners.index(far) + 2) % 4]
        self.split.append((shell, [foot, near, node]))
        self.shells[shell, corners.index(near)], self.tops = node, np.insert(self.tops, place, node)
        return node

    def finished(self) -> LocalMesh:
        region, mesh, given = self.region, self.region.mesh, self.given
        count, nodes, halved = len(self.shells), np.array(self.nodes), [shell for shell, _ in self.split]
        cells = [list(dict.fromkeys(cell)) for cell in (*(piece for _, piece in self.split), *self.added)]
        new = np.array([cell + cell[-1:] * (4 - len(cell)) for cell in cells])
        longitudinal = mesh.parts[mesh.part[np.flatnonzero(self.web)[0]]]
        bar = replace(
            longitudinal,
            member="web stiffener",
            role=Role.STIFFENER,
            attached_to=Role.WEB,
            thickness=given.bar.web_thickness,
        )
        shell_properties = (*mesh.shell_properties, ShellProperty(bar, X, vector(np.cross(given.direction, X))))
        shell_property = np.concatenate(
            [mesh.shell_property, mesh.shell_property[halved], np.full(len(self.added), len(mesh.shell_properties))]
        )
        new = turned_to([shell_properties[index].facing for index in shell_property[count:]], new, nodes)

        thickness = np.where(self.web, given.profile.web_thickness, mesh.model.thickness)
        flange = np.column_stack([self.tops[:-1], self.tops[1:]])
        area = given.profile.flange_width * given.profile.flange_thickness
        model = replace(
            mesh.model,
            nodes=MM * nodes,
            shells=np.vstack([self.shells, new]),
            thickness=np.concatenate([thickness, thickness[halved], np.full(len(self.added), bar.thickness)]),
            rods=np.vstack([self.rods, flange]),
            rod_area=np.pad(mesh.model.rod_area, (0, len(flange)), constant_values=area),
        )
        # The flange is the last part.
        of_new = np.concatenate([mesh.part[halved], np.full(len(self.added), len(mesh.parts))])
        part = np.concatenate([mesh.part[:count], of_new, mesh.part[count:], np.full(len(flange), len(mesh.parts) + 1)])
        self.interpolation.resize(len(nodes), self.interpolation.shape[1])
        whole = LocalMesh(
            region.parent,
            replace(
                mesh,
                model=model,
                shell_properties=shell_properties,
                shell_property=shell_property,
                parts=(*mesh.parts, bar, longitudinal),
                part=part,
            ),
            np.concatenate([region.origin, region.origin[halved], np.full(len(self.added), -1)]),
            self.interpolation.tocsr(),
            np.pad(region.driven, (0, len(nodes) - len(region.driven))),
            region.cut,
        )
        shells, rods = ~self.dropped[:count], ~self.dropped[count:] & ~self.flange
        return keeping(whole, np.append(shells, np.ones(len(new), bool)), np.append(rods, np.ones(len(flange), bool)))

    def _node(self, point: Floats) -> int:
        self.nodes.append(point)
        return len(self.nodes) - 1

    def _points(self, nodes: list[int]) -> Floats:
        return np.array([self.nodes[node] for node in nodes])

    def _between(self, start: int, end: int) -> list[int]:
        first, last = sorted(self.tops.tolist().index(top) for top in (start, end))
        return self.tops[first : last + 1][:: self.given.way].tolist()


@dataclass(frozen=True, eq=False)
class Detailed:
    local: LocalMesh
    heel: Floats
    toe: Floats
    flange: Bools  # of each shell


def detailed(region: LocalMesh, given: Attachment, reach: float, folder: Path, fineness: float = 1.0) -> Detailed:
    """The local mesh with the connection's details.

    It has elements of the flange's thickness over `fineness` out to `reach` m from the heel and the toe.
    """
    draft = Draft(with_rung(region, given), given)
    rung = draft.join_to_webs()
    heel, toe = draft.add_attachment(rung)
    profile, size = given.profile, given.profile.flange_thickness / fineness
    local = refine(draft.finished(), Graded([heel, toe], size, reach), folder)
    across = np.cross(given.direction, X)
    if given.slotted:
        local = _slotted(local, given, heel, across)

    outstand = profile.flange_width / 2 if profile.kind == "T" else profile.flange_width - profile.web_thickness / 2
    lines = np.linspace(0, outstand, max(2, round(outstand / size)) + 1)
    lines = np.union1d(lines, -lines) if profile.kind == "T" else lines
    mesh = local.mesh
    own = mesh.part[len(mesh.shell_property) :] == len(mesh.parts) - 1
    local = plate_flanges(local, own, profile.flange_thickness, np.tile(lines, (len(mesh.nodes), 1)))
    flange = np.arange(len(local.mesh.shell_property)) >= len(mesh.shell_property)
    # One shell property, so that a toe's stress can be read across several elements.
    shell_property = np.where(flange, local.mesh.shell_property[-1], local.mesh.shell_property)
    return Detailed(replace(local, mesh=replace(local.mesh, shell_property=shell_property)), heel, toe, flange)


def _slotted(local: LocalMesh, given: Attachment, heel: Floats, across: Floats) -> LocalMesh:
    """Open the web round the flange and down one side of the longitudinal. It stays welded on the other."""
    mesh = local.mesh
    offsets = mesh.centres[: len(mesh.shell_property)] - heel
    up, out = offsets @ given.direction, offsets @ across
    width = given.profile.flange_width / MM * (0.5 if given.profile.kind == "T" else 1) + CLEARANCE
    beside = (np.abs(out) < width) & (np.abs(up) < given.profile.flange_thickness / MM / 2 + CLEARANCE)
    below = (
        (out * np.sign(across[np.abs(across).argmax()]) > 0) & (np.abs(out) < width) & (up < 0) & (up > -given.height)
    )
    in_web = (np.abs(mesh.normals[:, 0]) > IN_LINE) & (np.abs(offsets[:, 0]) < 0.1)
    kept = ~(in_web & (beside | below))
    lost = np.setdiff1d(mesh.model.shells[~kept], mesh.model.shells[kept])
    return keeping(local, kept, ~np.isin(mesh.model.rods, lost).any(axis=1))
