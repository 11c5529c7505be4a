"""All the properties of one section, from a ship or a plate table: what `midship section` prints."""

from __future__ import annotations

import logging
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING, Any

import numpy as np

from midship.errors import InputError
from midship.section.bending import Bending, bending, first_moment, plastic_moment
from midship.section.hull_girder import girder_section
from midship.section.plate_table import read_plate_table
from midship.section.shear_flow import ShearFlow, shear_flow
from midship.section.torsion import Torsion, torsion
from midship.section.ultimate import UltimateStrength, ultimate_strength, without_span
from midship.section.walls import ThinSection
from midship.ship.ultimate import Ultimate

if TYPE_CHECKING:
    from midship.prepared import Design

SHIP_SUFFIXES = (".yaml", ".yml", ".json")

_log = logging.getLogger(__name__)


@dataclass(frozen=True, eq=False)
class SectionAnalysis:
    """The properties of a section, each worked out when it is first asked for."""

    section: ThinSection
    choices: Ultimate
    closed: ThinSection | None = None  # with the cross deck over the hatch

    @cached_property
    def bending(self) -> Bending:
        return bending(self.section)

    @cached_property
    def torsion(self) -> Torsion:
        return torsion(self.section)

    @cached_property
    def closed_torsion(self) -> Torsion | None:
        return torsion(self.closed) if self.closed else None

    @cached_property
    def shear_flow(self) -> ShearFlow | None:
        try:
            return shear_flow(self.section)
        except InputError as error:
            _log.warning("%s", error)
            return None

    @cached_property
    def ultimate(self) -> UltimateStrength | None:
        """The ultimate strength, or None if the section has no spans or no depth."""
        if missing := without_span(self.section):
            if np.isfinite(self.section.span).any():
                others = f" and {len(missing) - 1} more" if len(missing) > 1 else ""
                _log.warning('There are no ultimate moments, as `span` is empty for "%s"%s.', missing[0], others)
            return None
        try:
            return ultimate_strength(self.section, self.choices)
        except InputError as error:
            _log.warning("%s", error)
            return None

    def summary(self, with_ultimate: bool = True) -> dict[str, Any]:
        bent, flow, ultimate = self.bending, self.shear_flow, self.ultimate if with_ultimate else None
        return {
            "area_m2": bent.area,
            "neutral_axis_m": bent.neutral_axis,
            "centroid_y_m": bent.centroid_y,
            "iy_m4": bent.iy,
            "iz_m4": bent.iz,
            "iyz_m4": bent.iyz,
            "deck_modulus_m3": bent.deck_modulus,
            "bottom_modulus_m3": bent.bottom_modulus,
            "first_moment_m3": float(first_moment(self.section, bent.neutral_axis)),
            **_torsion_keys(self.torsion),
            "max_shear_flow_per_m": float(flow.peak.max()) if flow else None,
            "plastic_moment_knm": plastic_moment(self.section),
            "ultimate_hogging_knm": ultimate.hogging.moment if ultimate else None,
            "ultimate_sagging_knm": ultimate.sagging.moment if ultimate else None,
            "stiffeners": len(self.section.stiffeners),
            **({"with_cross_deck": _torsion_keys(self.closed_torsion)} if self.closed_torsion else {}),
        }


@dataclass(frozen=True, eq=False)
class SectionStudy:
    name: str
    scantlings: str  # the key of the analysis that is shown
    analyses: dict[str, SectionAnalysis]  # "gross" and "net" for a ship, "as given" for a table

    @property
    def shown(self) -> SectionAnalysis:
        return self.analyses[self.scantlings]

    def summary(self) -> dict[str, Any]:
        summaries = {name: analysis.summary() for name, analysis in self.analyses.items()}
        further: dict[str, Any] = {**summaries} if len(summaries) > 1 else {"mirrored": self.shown.section.mirrored}
        basis = dict(self.shown.ultimate.basis) if self.shown.ultimate else {}
        return {
            "name": self.name,
            "scantlings": self.scantlings,
            **summaries[self.scantlings],
            **further,
            "basis": basis,
        }


def study_table(path: Path) -> SectionStudy:
    return SectionStudy(path.name, "as given", {"as given": SectionAnalysis(read_plate_table(path), Ultimate())})


def study_section(design: Design, gross: bool = False, hold: int | None = None) -> SectionStudy:
    """A ship is shown on net scantlings (gross less 0.5 t_C, in way of `hold` or at its largest) unless `gross`."""
    ship = design.ship
    analyses = {
        name: SectionAnalysis(
            girder_section(ship, thicknesses, hold),
            ship.hull_girder.ultimate,
            girder_section(ship, thicknesses, hold, closed=True) if ship.traits.has_hatches else None,
        )
        for name, thicknesses in (("gross", design.net(0)), ("net", design.net()))
    }
    return SectionStudy(ship.name, "gross" if gross else "net", analyses)


def _torsion_keys(found: Torsion) -> dict[str, float]:
    return {
        "it_m4": found.constant,
        "shear_centre_m": found.shear_centre[1],
        "shear_centre_y_m": found.shear_centre[0],
        "warping_constant_m6": found.warping_constant,
    }
