"""The checks of the FE models that decide each member's scantlings, with what is needed to scale them."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from midship.arrays import Floats, Ints
from midship.assessment.results import Assessment, ModelResult
from midship.checks.buckling import edge_restraints
from midship.checks.check import Check, CheckTable
from midship.checks.panels import find_panels
from midship.report.governing import inputs
from midship.sizing.bays import MOST_BAYS
from midship.sizing.inventory import Inventory
from midship.sizing.keys import Choice, Key, Member
from midship.sizing.ladders import modulus
from midship.sizing.strakes import NEAR_STOOLS, plate_of

_NEAR, _FAR_BELOW = 0.8, 0.15  # utilisations from which a member counts: as it is given, and if it could be lighter


@dataclass(frozen=True, eq=False)
class Demand:
    check: Check
    member: Member
    girder: Floats  # the hull girder's σ1, σ2 and τ in MPa
    lengthwise: bool = True  # whether a panel's length is along σ1
    gap: Key | None = None  # the added longitudinals that would divide the panel

    @cached_property
    def sizes(self) -> Floats:
        """The thickness, area or modulus that carries the stress, at each step of the member."""
        key, name = self.member.size, plate_of(self.check.member)
        if key.what == "thickness":
            return np.array(key.steps)
        if name == "side frames":
            return np.array([profile.web_thickness for profile in key.steps])
        is_bar = name.endswith("face plate") and key.steps[0].kind == "FB"
        return np.array([profile.area if is_bar else modulus(profile) for profile in key.steps])

    def layout_keys(self) -> list[Key]:
        return [key for key in (self.member.stiffening, self.gap) if key and len(key.steps) > 1]


def could_be_lighter(member: Member, choice: Choice) -> bool:
    keys = member.size, member.grade, member.stiffening, member.insert and member.insert.size
    return any(choice[key] for key in keys if key)


def demands(assessment: Assessment, found: Inventory, choice: Choice) -> Iterator[Demand]:
    for result in assessment.models:
        yield from _of_hold(result, found, choice)
    for check in (
        fine_check for part in assessment.parts for fine_check in part.checks if fine_check.kind == "fine-mesh"
    ):
        given = inputs(check)
        girder = np.array([given.get(f"hull girder {name}", 0.0) for name in ("σ1", "σ2", "τ")])
        yield from (Demand(check, member, girder) for member in _members(found, check))


def _members(found: Inventory, check: Check) -> list[Member]:
    named = found.members.get(check.member) or found.members.get(plate_of(check.member), [])
    return [member.insert if member.insert and found.bays.of(check) <= member.bays else member for member in named]


def _of_hold(result: ModelResult, found: Inventory, choice: Choice) -> Iterator[Demand]:
    model, stresses, mesh = result.model, result.stresses, result.model.mesh
    panels = find_panels(mesh, edge_restraints(found.ship.constants))
    lengthwise = dict(zip(panels.centre_element.tolist(), panels.lengthwise.tolist(), strict=True))
    moments = {
        (case.name, case.arrangement): case_moments
        for case, case_moments in zip(model.cases, stresses.moments, strict=True)
    }
    gaps, gap = [None, *found.gaps], _gap_numbers(result, found)
    bay = found.bays.at(model.hold, mesh.centres[:, 0] + result.checks.offset).clip(max=MOST_BAYS + 1)

    def of_members(test: Callable[[Member], object]) -> np.ndarray:
        return mesh.of_part(lambda part: any(map(test, found.members.get(part.member, ()))))

    filled = np.array([bool(key and choice[key]) for key in gaps])[gap]
    stiffened = filled | of_members(lambda member: member.stiffening and choice[member.stiffening])
    least = np.where(filled | of_members(lambda member: could_be_lighter(member, choice)), _FAR_BELOW, _NEAR)
    least[result.checks.beside_supports] = np.inf
    labels = np.ravel_multi_index(
        (mesh.part, bay * of_members(lambda member: member.insert), gap), (len(mesh.parts), MOST_BAYS + 2, len(gaps))
    )
    for table in result.checks.tables:
        at = table.elements
        chosen = [(table, _worst(table, labels[at], least[at]))]
        # Without its added stiffeners a panel may be governed by another case.
        if table.kind == "buckling" and stiffened[at].any():
            for row in np.eye(len(table.cases))[:, :, None]:
                alone = replace(table, value=table.value * row)
                chosen.append((alone, _worst(alone, labels[at], np.where(stiffened[at], 2 * least[at], np.inf))))
        for check in (worked for source, columns in chosen for worked in result.checks.work_out(source, columns)):
            girder = table.combined * moments[check.case, check.arrangement] * stresses.membrane[-1, check.element]
            for member in _members(found, check):
                yield Demand(check, member, girder, lengthwise.get(check.element, True), gaps[gap[check.element]])


def _gap_numbers(result: ModelResult, found: Inventory) -> Ints:
    """For each element, 1 + the number of the gap that it lies in, or 0."""
    mesh = result.model.mesh
    numbers = np.zeros(len(mesh.part), dtype=np.int64)
    strakes = {strake.name for strake in found.ship.strakes}
    on_strakes = mesh.of_part(lambda part: part.member.removesuffix(NEAR_STOOLS) in strakes)
    for number, gap in enumerate(found.gaps.values(), start=1):
        numbers[on_strakes & gap.contains(mesh.centres[:, 1:])] = number
    return numbers


def _worst(table: CheckTable, labels: Ints, least: Floats) -> Ints:
    """For each label, the column with the greatest utilisation and the one with the greatest value."""
    worst = table.utilisation.max(axis=0)
    columns = np.flatnonzero(worst > least)
    orders = (columns[np.argsort(-ranking[columns], kind="stable")] for ranking in (worst, table.value.max(axis=0)))
    return np.unique(np.concatenate([order[np.unique(labels[order], return_index=True)[1]] for order in orders]))
