"""Meshes and loads one hold model, and refuses it if a self-check fails."""

from __future__ import annotations

from pathlib import Path

from midship.assessment.representatives import stood_for
from midship.assessment.results import HoldModel
from midship.assessment.self_checks import WEIGHT_TOLERANCE, checked_mesh, self_check_failed
from midship.design import Design
from midship.errors import InputError
from midship.loads.cases import LoadCase, load_cases
from midship.loads.contents import CargoFill
from midship.loads.pressures import AppliedLoads, Pressures
from midship.loads.supports import hold_supports
from midship.structure.hold_model import mesh_holds
from midship.structure.layout import Layout


def layouts_of(design: Design, hold: int, full_breadth: bool = False) -> tuple[Layout, ...]:
    """The port side of a hold's model, and the starboard side if that is modelled too."""
    sections = design.sections if full_breadth or not design.ship.symmetrical else design.sections[:1]
    return tuple(Layout(design.ship, section, hold) for section in sections)


def model_cases(design: Design, layouts: tuple[Layout, ...], alone: bool = False) -> tuple[LoadCase, ...]:
    """A model's load cases. Unless its hold is asked for `alone`, it stands for the like holds that get no model."""
    return load_cases(design, layouts, () if alone else stood_for(design.ship, layouts[0].middle))


def hold_model(design: Design, hold: int, folder: Path, full_breadth: bool = False, alone: bool = False) -> HoldModel:
    layouts = layouts_of(design, hold, full_breadth)
    cases = model_cases(design, layouts, alone)
    mesh = mesh_holds(layouts, folder)
    findings = checked_mesh(mesh, layouts, f"mesh of hold {hold}", folder)
    if not cases:
        message = f"every load case of hold {hold} is switched off. Switch one on."
        raise InputError(design.ship.problem(message, "skipped_cases"))
    pressures = Pressures(mesh, design.ship.particulars.length)
    loads = tuple(pressures.of_case(case) for case in cases)
    if faults := [fault for pair in zip(cases, loads, strict=True) for fault in _weight_faults(*pair)]:
        raise self_check_failed(f"The loads on hold {hold} do not match their weights", faults, folder)
    return HoldModel(layouts, mesh, findings, hold_supports(mesh, layouts), cases, loads)


def _weight_faults(case: LoadCase, loads: AppliedLoads) -> list[str]:
    faults = []
    for resultant in loads.contents:
        may_exceed = case.name == "Bal.4" or (isinstance(resultant.fill, CargoFill) and resultant.fill.confined)
        error = resultant.applied / resultant.weight - 1
        if not -WEIGHT_TOLERANCE <= error <= (float("inf") if may_exceed else WEIGHT_TOLERANCE):
            faults.append(
                f"{case.label}: {resultant.fill.name} weighs {-resultant.weight:.0f} kN "
                f"and presses {-resultant.applied:.0f} kN"
            )
    return faults
