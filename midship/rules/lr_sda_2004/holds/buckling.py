"""Finds the plate panels between stiffeners, and checks them for buckling (SDA Section 6)."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

import numpy as np
from scipy.sparse import csr_matrix

from midship.analysis.stresses import Stresses
from midship.arrays import Bools, Floats, Ints
from midship.premises import Premise
from midship.results.check import CheckTable, StepTable
from midship.rules.lr_sda_2004.holds.criteria import (
    BUCKLING_LIMITS,
    BUCKLING_SCREEN,
    EDGE_RESTRAINT,
    SCREENING_LIMIT,
    BucklingLimit,
)
from midship.rules.lr_sda_2004.holds.plate_buckling import elastic_factor, equivalent_stress, johnson_ostenfeld
from midship.rules.lr_sda_2004.holds.yielding import width_gain
from midship.section.graph import group
from midship.ship.model import Constants
from midship.structure.layout import Layout
from midship.structure.mesh import MM, HoldMesh
from midship.structure.parts import Form, Group, Space
from midship.structure.shapes import edge_keys, edges

FLAT = np.cos(np.radians(20))  # plating that turns by more has a knuckle, which bounds a panel
LONGEST_AVERAGE = 4.0  # panel widths; stress is not averaged over more, since a buckle is much shorter


NEAR_DECK = 1.5  # m (SDA Table 2.6.1)
PANEL_STRESSES = {  # the symbol and label of each, in the order that plate_buckling takes them
    "sigma_x": "σx along the panel",
    "sigma_y": "σy across it",
    "tau": "τ",
    "sigma_bx": "in-plane bending in σx",
    "sigma_by": "in-plane bending in σy",
}

RESTRAINT_FACTORS = Premise(
    "edge restraint",
    "supported",
    "The edge restraint factors c (SDA 6.8) are those of IACS UR S11, in place of the clause of Lloyd's Register's "
    "Rules that SDA refers to. Set constants.restraint_girder, _flanged, _bulb and _flat to use your own.",
)
CURVED_PANEL = Premise(
    "curved panel",
    "supported",
    "SDA treats flat panels only. Midship takes a curved one as a shallow shell, knocked down by the published "
    "method of NASA SP-8007.",
)
PANEL_WITH_OPENINGS = Premise(
    "panel with openings",
    "recalled",
    "SDA has no rule for a panel with a manhole or slots. Midship takes it as intact, with its shear raised to the "
    "net area. That is its own method, has no source, and overrates a panel whose large opening has no edge stiffener.",
)


@dataclass(frozen=True, eq=False)
class Panels:
    """The stretches of the plate panels over which stress is averaged. Sizes are the whole panel's, in m."""

    mesh: HoldMesh
    elements: Ints  # all that belong to a panel
    panel: Ints  # of each of those
    centre_element: Ints
    length: Floats  # the longer side, or the straight side of a curved panel
    width: Floats
    lengthwise: Bools  # whether the length runs along the first of the elements' axes
    restraint: Floats  # mean c of the long edges (SDA 6.8)
    unconfirmed_restraint: Bools  # whether an unconfirmed c raises it
    whole: Bools  # whether the stretch is the whole panel

    def greatest(self, values: Floats) -> Floats:
        """The greatest of a value of each shell, in each panel."""
        found = np.full(len(self.length), -np.inf)
        np.maximum.at(found, self.panel, values[self.elements])
        return found

    def stresses(self, membrane: Floats, gradient: Floats) -> Floats:
        """The stresses (cases, panels, 5) in MPa: mean σx, σy and τ, then the in-plane bending in σx and in σy."""
        mesh, elements, panel = self.mesh, self.elements, self.panel
        axes = mesh.axes[self.centre_element][panel]
        signs = np.sign((mesh.axes[elements] * axes).sum(axis=-1))
        weights = mesh.areas[elements] / np.bincount(panel, mesh.areas[elements])[panel]
        average = csr_matrix((weights, (panel, np.arange(len(panel)))))
        offsets = (axes @ (mesh.centres[elements] - (average @ mesh.centres[elements])[panel])[..., None])[..., 0]
        own = mesh.extents[elements] ** 2 / 12
        inertia = average @ (offsets**2 + own)

        def mean(values: Floats) -> Floats:
            return np.asarray((average @ values.T).T)

        def bending(direct: int) -> Floats:
            """Half the change across the stretch of the straight line that fits a direct stress best."""
            across = 1 - direct
            moment = mean(
                membrane[:, elements, direct] * offsets[:, across]
                + gradient[:, elements, direct] * signs[:, across] * own[:, across]
            )
            return moment / inertia[:, across] * np.sqrt(3 * inertia[:, across])

        first, second = (mean(membrane[:, elements, direct]) for direct in (0, 1))
        shear = mean(membrane[:, elements, 2] * signs.prod(axis=1))
        along_first = np.stack([first, second, shear, bending(0), bending(1)], axis=-1)
        found = np.where(self.lengthwise[:, None], along_first, along_first[..., [1, 0, 2, 4, 3]])
        # A stretch's own mean is laid over the whole length, which stands in for the change along it.
        found[:, ~self.whole, 4] = 0
        return found


def find_panels(
    mesh: HoldMesh, restraints: Mapping[str, float], confirmed: Mapping[str, float] | None = None
) -> Panels:
    """A panel is plating that is joined across edges with no stiffener, other plate or knuckle on them.

    `confirmed` are the `restraints` with the unconfirmed ones set to 1.
    """
    shells = len(mesh.shell_property)
    is_plate = mesh.of_property(
        lambda shell_property: shell_property.part.form in (Form.PLATE, Form.WEB, Form.CORRUGATION)
    )
    given = mesh.of_property(lambda shell_property: (shell_property.panel_width, shell_property.panel_length))
    alone = given[:, 1] > 0
    curved = mesh.of_property(lambda shell_property: shell_property.part.radius is not None)

    rim = _Edges(mesh)
    first, second = rim.bare_pairs.T
    smooth = (np.abs((mesh.normals[first] * mesh.normals[second]).sum(axis=1)) > FLAT) | (
        curved[first] & curved[second]
    )
    joined = (
        smooth & is_plate[first] & is_plate[second] & ~alone[first] & ~alone[second] & (curved[first] == curved[second])
    )
    whole = group(shells, rim.bare_pairs[joined])

    axes = mesh.axes[np.unique(whole, return_index=True)[1]][whole]
    area = np.bincount(whole, mesh.areas)
    places = (axes @ mesh.centres[:shells, :, None])[..., 0]
    offsets = (
        places - np.column_stack([np.bincount(whole, mesh.areas * coordinate) / area for coordinate in places.T])[whole]
    )
    moments = mesh.areas[:, None] * (12 * offsets**2 + mesh.extents**2)
    sides = np.sqrt(np.column_stack([np.bincount(whole, moment) / area for moment in moments.T]))
    sides[:, 1] = np.maximum(sides[:, 1], area / sides[:, 0])  # a curved panel's girth
    meshed = sides[whole]

    runs_along = np.abs((axes[rim.owner] @ rim.vectors[..., None])[..., 0]).argmax(axis=1)
    # A panel that a plane of symmetry cuts goes on beyond it.
    cut = np.zeros(sides.shape, dtype=bool)
    cut[whole[rim.owner[rim.open]], 1 - runs_along[rim.open]] = True
    size = np.where(given > 0, given, (sides * np.where(cut, 2, 1))[whole])
    depths = mesh.of_property(lambda shell_property: shell_property.web_depth)
    size[depths > 0, 1] = depths[depths > 0]
    # Buckling stiffeners count only if they cross the whole panel.
    divisions = np.full(len(area), np.inf)
    np.minimum.at(divisions, whole, mesh.of_property(lambda shell_property: shell_property.divisions))
    size[:, 0] /= divisions[whole]
    divided = divisions[whole] > 1
    long_axis = np.where(curved, 0, size.argmax(axis=1))
    length, width = (np.take_along_axis(size, axis[:, None], axis=1)[:, 0] for axis in (long_axis, 1 - long_axis))

    inside = np.isin(rim.keys, rim.bare_keys[joined])
    long_edge = np.linalg.norm(rim.vectors, axis=1) * (~inside & ~rim.open & (runs_along == long_axis[rim.owner]))
    total = np.maximum(np.bincount(whole[rim.owner], long_edge), 1e-9)
    unrestrained = alone | (divided & (long_axis == 1))

    def mean_restraint(factors: Mapping[str, float]) -> Floats:
        on_edges = rim.restraint(mesh.of_part(lambda part: factors[part.restraint]))
        mean = np.maximum(np.bincount(whole[rim.owner], long_edge * on_edges) / total, 1)
        return np.where(unrestrained, 1.0, mean[whole])

    restraint = mean_restraint(restraints)
    unconfirmed = restraint > mean_restraint(confirmed or restraints) + 1e-9

    meshed_length, position = (
        np.take_along_axis(extents, long_axis[:, None], axis=1)[:, 0] for extents in (meshed, offsets)
    )
    stretches = np.ceil(meshed_length / (LONGEST_AVERAGE * width) - 1e-3)
    stretch = np.floor((position / meshed_length + 0.5) * stretches + 1e-6).clip(0, stretches - 1)
    elements = np.flatnonzero(is_plate)
    # The mesh does not follow buckling stiffeners, so there each element's stress is laid over a whole panel.
    keys = np.column_stack([whole, np.where(divided, np.arange(shells), stretch), mesh.part[:shells]])[elements]
    panel = np.unique(keys, axis=0, return_inverse=True)[1].ravel()
    centre = elements[_most_central(mesh.centres[elements], panel)]
    undivided = ~alone & ~divided & (stretches == 1) & ~cut[whole, long_axis]
    of_shells = length, width, long_axis == 0, restraint, unconfirmed, undivided
    return Panels(mesh, elements, panel, centre, *(per_shell[centre] for per_shell in of_shells))


def _most_central(points: Floats, label: Ints) -> Ints:
    middles = np.column_stack([np.bincount(label, coordinate) / np.bincount(label) for coordinate in points.T])
    order = np.lexsort((np.linalg.norm(points - middles[label], axis=1).round(6), label))
    return order[np.unique(label[order], return_index=True)[1]]


class _Edges:
    """Every edge of every shell, with what else lies on it."""

    def __init__(self, mesh: HoldMesh) -> None:
        pairs, owner = edges(mesh.model.shells)
        count, shells = len(owner), len(mesh.shell_property)
        self.owner, self.keys = owner, edge_keys(pairs)
        self.vectors = mesh.nodes[pairs[:, 1]] - mesh.nodes[pairs[:, 0]]
        all_keys = np.concatenate([self.keys, edge_keys(mesh.model.rods)])
        all_owners = np.concatenate([owner, shells + np.arange(len(mesh.model.rods))])
        _, edge, users = np.unique(all_keys, return_inverse=True, return_counts=True)
        on_edge = csr_matrix((np.ones(len(edge)), (np.arange(len(edge)), edge)))
        meeting = (on_edge[:count] @ on_edge.T).tocoo()
        mine, theirs = meeting.row, all_owners[meeting.col]
        normals = np.pad(mesh.normals, ((0, len(mesh.model.rods)), (0, 0)))
        supports = np.abs((normals[owner[mine]] * normals[theirs]).sum(axis=1)) < FLAT
        self._supported, self._supporter = mine[supports], theirs[supports]
        bare = (users[edge[mine]] == 2) & (theirs < shells) & (owner[mine] < theirs)
        self.bare_pairs, self.bare_keys = np.column_stack([owner[mine[bare]], theirs[bare]]), self.keys[mine[bare]]
        self.open = (users[edge[:count]] == 1) & mesh.on_boundary(pairs)

    def restraint(self, given: Floats) -> Floats:
        """The greatest c on each edge, from the c that each element gives."""
        found = np.ones(len(self.owner))
        np.maximum.at(found, self._supported, given[self._supporter])
        return found


def buckling_checks(
    mesh: HoldMesh, layout: Layout, stresses: Stresses, case_names: Sequence[str], only: Bools | bool = True
) -> Iterator[CheckTable]:
    """A table for each limit, for all panels or those of `only` some elements."""
    checker = _Checker(mesh, layout, stresses)
    group_of_panel = np.where(only, mesh.of_part(lambda part: part.group.name), "")[checker.panels.centre_element]
    for limit in BUCKLING_LIMITS:
        cases = np.flatnonzero([name in limit.cases for name in case_names])
        chosen = np.flatnonzero(group_of_panel == limit.group.name)
        if len(cases) and len(chosen):
            yield checker.table(limit, cases, chosen)


def edge_restraints(constants: Constants) -> dict[str, float]:
    return {name: getattr(constants, f"restraint_{name}", None) or value for name, value in EDGE_RESTRAINT.items()}


def corrosion_deduction(panels: Panels, layout: Layout) -> Floats:
    """The deduction tc in mm: 2 with ballast on both sides near the weather deck, else 1 (SDA Table 2.6.1)."""
    mesh, section = panels.mesh, layout.section
    ballast_tanks = {tank.name for tank in layout.ship.tanks if tank.kind == "ballast"}

    def is_ballast(space: Space) -> bool:
        return layout.holds[space.hold_index].kind == "ballast" if space.kind == "hold" else space.tank in ballast_tanks

    deck = np.unique(
        section.nodes[
            [(segment.start, segment.end) for segment in section.segments if segment.strake.role == "deck"]
        ].reshape(-1, 2),
        axis=0,
    )
    below_deck = np.interp(np.abs(mesh.corners[..., 1]), *deck.T) - mesh.corners[..., 2]
    wet = mesh.of_property(lambda shell_property: is_ballast(shell_property.front) and is_ballast(shell_property.back))
    return panels.greatest(1.0 + (wet & (below_deck.min(axis=1) < NEAR_DECK)))


class _Checker:
    def __init__(self, mesh: HoldMesh, layout: Layout, stresses: Stresses) -> None:
        constants, shells = layout.ship.constants, len(mesh.shell_property)
        # Whether an unconfirmed c acts on a panel shows when those are all set to 1.
        given = {
            name: value if name == "floor stiffener" or getattr(constants, f"restraint_{name}", None) else 1.0
            for name, value in edge_restraints(constants).items()
        }
        self.panels = panels = find_panels(mesh, edge_restraints(constants), given)
        centres = panels.centre_element
        self.thickness = mesh.of_part(lambda part: part.thickness)[centres]
        self.yield_stress = mesh.of_part(lambda part: part.yield_stress)[centres]
        self.radius = MM * mesh.of_part(lambda part: part.radius or np.inf)[centres]
        self.deduction = corrosion_deduction(panels, layout)
        gains = np.column_stack(
            [np.ones(shells), width_gain(mesh), mesh.of_property(lambda shell_property: shell_property.shear_gain)]
        )
        self.has_openings = panels.greatest(gains[:, 2]) > 1
        # The elements in a ring web's corners lie askew to their axes, where the gradient within one means nothing.
        square = mesh.of_property(
            lambda shell_property: not (shell_property.panel_length and shell_property.part.form is Form.WEB)
        )
        self.stress = panels.stresses(stresses.membrane[:, :shells] * gains, stresses.gradient * square[:, None])
        self.moments = stresses.moments
        # Hull girder stress at each panel's level, of which the sign alone is used.
        longitudinal = mesh.of_property(lambda shell_property: shell_property.part.group in (Group.DECK, Group.BOTTOM))
        slope, intercept = np.polyfit(
            mesh.centres[:shells][longitudinal, 2], stresses.membrane[-1, :shells][longitudinal, 0], 1
        )
        levels = intercept + slope * mesh.corners[..., 2]
        self.compressed_by = panels.greatest(-levels.min(axis=1)) > 0, panels.greatest(levels.max(axis=1)) > 0

    def table(self, limit: BucklingLimit, cases: Ints, chosen: Ints) -> CheckTable:
        panels, moments = self.panels, self.moments[cases, None]
        thickness, yield_stress = self.thickness[chosen], self.yield_stress[chosen]
        corroded = thickness - self.deduction[chosen]
        stress = self.stress[cases[:, None], chosen] * (thickness / corroded)[:, None]
        if limit.combined:
            # Note 1 of the table: a moment that stretches the panel is no combined case.
            hogging, sagging = (cause[chosen] for cause in self.compressed_by)
            compresses = np.where(moments > 0, hogging, sagging)
            stress = (stress + moments[..., None] * self.stress[-1, chosen]) * compresses[..., None]
        length, width = MM * panels.length[chosen], MM * panels.width[chosen]
        factor = elastic_factor(
            length, width, corroded, stress, restraint=panels.restraint[chosen], radius=self.radius[chosen]
        )
        applied = np.where(np.isposinf(factor), 0.0, equivalent_stress(stress))
        elastic = np.multiply(factor, applied, out=np.full_like(applied, np.inf), where=applied != 0)
        critical = johnson_ostenfeld(elastic, yield_stress)

        curved = np.isfinite(self.radius[chosen])
        applied_by = "SDA 6.7" if limit.combined else "SDA 6.6"
        steps = (
            StepTable("a", length, "mm", label="panel length"),
            StepTable("b", width, "mm", label="panel width"),
            StepTable("R", np.where(curved, self.radius[chosen], np.nan), "mm", label="radius"),
            StepTable("t", thickness, "mm", label="thickness"),
            StepTable("t_corroded", corroded, "mm", "SDA 6.5", label="corroded thickness"),
            StepTable("c", panels.restraint[chosen], "", "SDA 6.8", label="edge restraint c"),
            StepTable(
                "M_t",
                moments if limit.combined else np.nan,
                "kN·m",
                "SDA 4.11",
                label="corrected hull girder moment Mt",
            ),
            *(
                StepTable(symbol, stress[..., index], "MPa", applied_by, label)
                for index, (symbol, label) in enumerate(PANEL_STRESSES.items())
            ),
            StepTable("sigma_c", elastic, "MPa", "SDA 6.3", label="elastic critical stress σc"),
            StepTable("sigma_o", yield_stress, "MPa", label="yield stress σo"),
            StepTable("sigma_cr", critical, "MPa", "SDA 6.9", label="critical stress σcr"),
            StepTable("lambda", limit.factor, "", limit.clause, label="required factor λ"),
        )
        unconfirmed = {
            RESTRAINT_FACTORS: panels.unconfirmed_restraint[chosen] & (stress[..., 1] < np.abs(stress[..., 4])),
            CURVED_PANEL: curved,
            PANEL_WITH_OPENINGS: self.has_openings[chosen],
            SCREENING_LIMIT: limit.clause == BUCKLING_SCREEN,
        }
        column_of_panel = np.full(len(panels.length), -1)
        column_of_panel[chosen] = np.arange(len(chosen))
        columns = column_of_panel[panels.panel]
        return CheckTable(
            "buckling",
            "sigma_a",
            limit.clause,
            f"{'combined' if limit.combined else 'local'} equivalent stress against σcr/λ",
            limit.combined,
            cases,
            panels.centre_element[chosen],
            applied,
            critical / limit.factor,
            panels.elements[columns >= 0],
            columns[columns >= 0],
            steps,
            unconfirmed,
        )
