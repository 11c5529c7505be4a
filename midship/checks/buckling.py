"""Plate buckling checks (SDA Section 6)."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np

from midship.arrays import Bools, Floats, Ints
from midship.checks.check import CheckTable, StepTable
from midship.checks.panels import Panels, find_panels
from midship.checks.stresses import Stresses
from midship.checks.yielding import width_gain
from midship.rules.criteria import BUCKLING_LIMITS, BUCKLING_SCREEN, EDGE_RESTRAINT, BucklingLimit
from midship.rules.members import Form, Group
from midship.rules.plate_buckling import elastic_factor, equivalent_stress, johnson_ostenfeld
from midship.ship.model import Constants
from midship.structure.layout import Layout
from midship.structure.mesh import MM, HoldMesh
from midship.structure.parts import Space

NEAR_DECK = 1.5  # m (SDA Table 2.6.1)
_STRESS_NAMES = ("σx along the panel", "σy across it", "τ", "in-plane bending in σx", "in-plane bending in σy")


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
    """tc in mm: 2 with ballast on both sides within 1.5 m of the weather deck, else 1 (SDA Table 2.6.1)."""
    mesh, section = panels.mesh, layout.section
    ballast_tanks = {tank.name for tank in layout.ship.tanks if tank.kind == "ballast"}

    def is_ballast(space: Space) -> bool:
        return layout.holds[space.slot].kind == "ballast" if space.kind == "hold" else space.tank in ballast_tanks

    deck = np.unique(
        section.nodes[
            [(segment.start, segment.end) for segment in section.segments if segment.strake.role == "deck"]
        ].reshape(-1, 2),
        axis=0,
    )
    below_deck = np.interp(np.abs(mesh.corners[..., 1]), *deck.T) - mesh.corners[..., 2]
    wet = mesh.of_skin(lambda skin: is_ballast(skin.front) and is_ballast(skin.back))
    return panels.greatest(1.0 + (wet & (below_deck.min(axis=1) < NEAR_DECK)))


class _Checker:
    def __init__(self, mesh: HoldMesh, layout: Layout, stresses: Stresses) -> None:
        constants, shells = layout.ship.constants, len(mesh.skin)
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
        gains = np.column_stack([np.ones(shells), width_gain(mesh), mesh.of_skin(lambda skin: skin.shear_gain)])
        self.has_openings = panels.greatest(gains[:, 2]) > 1
        # The elements in a ring web's corners lie askew to their axes, where the gradient within one means nothing.
        square = mesh.of_skin(lambda skin: not (skin.panel_length and skin.part.form is Form.WEB))
        self.stress = panels.stresses(stresses.membrane[:, :shells] * gains, stresses.gradient * square[:, None])
        self.moments = stresses.moments
        # Hull girder stress at each panel's level, of which the sign alone is used.
        longitudinal = mesh.of_skin(lambda skin: skin.part.group in (Group.DECK, Group.BOTTOM))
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
            StepTable("panel length", length, "mm"),
            StepTable("panel width", width, "mm"),
            StepTable("radius", np.where(curved, self.radius[chosen], np.nan), "mm"),
            StepTable("thickness", thickness, "mm"),
            StepTable("corroded thickness", corroded, "mm", "SDA 6.5"),
            StepTable("edge restraint c", panels.restraint[chosen], "", "SDA 6.8"),
            StepTable("corrected hull girder moment Mt", moments if limit.combined else np.nan, "kN·m", "SDA 4.11"),
            *(StepTable(name, stress[..., index], "MPa", applied_by) for index, name in enumerate(_STRESS_NAMES)),
            StepTable("elastic critical stress σc", elastic, "MPa", "SDA 6.3"),
            StepTable("yield stress σo", yield_stress, "MPa"),
            StepTable("critical stress σcr", critical, "MPa", "SDA 6.9"),
            StepTable("required factor λ", limit.factor, "", limit.clause),
        )
        unconfirmed = {
            "edge restraint": panels.unconfirmed_restraint[chosen] & (stress[..., 1] < np.abs(stress[..., 4])),
            "curved panel": curved,
            "panel with openings": self.has_openings[chosen],
            "screening limit": limit.clause == BUCKLING_SCREEN,
        }
        column_of_panel = np.full(len(panels.length), -1)
        column_of_panel[chosen] = np.arange(len(chosen))
        columns = column_of_panel[panels.panel]
        return CheckTable(
            "buckling",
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
