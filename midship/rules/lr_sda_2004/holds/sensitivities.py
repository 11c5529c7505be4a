"""Scales the stress and buckling checks of a solved ship to other scantlings.

Stress from local loads falls as the member grows, and stress from hull girder bending as the whole section does.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import product

import numpy as np

from midship.analysis.stresses import von_mises
from midship.arrays import Floats, Ints
from midship.results.check import Check, CheckTable
from midship.rules.lr_sda_2004.holds.buckling import PANEL_STRESSES, edge_restraints, find_panels
from midship.rules.lr_sda_2004.holds.model import ModelResult
from midship.rules.lr_sda_2004.holds.plate_buckling import elastic_factor, equivalent_stress, johnson_ostenfeld
from midship.rules.lr_sda_2004.holds.yielding import VON_MISES, girder_stress, local_stress
from midship.sensitivity.bays import MOST_BAYS
from midship.sensitivity.catalogue import modulus
from midship.sensitivity.constraints import Conditions, Constraint, GirderSensitivity, merged
from midship.sensitivity.exponents import MemberExponents
from midship.sensitivity.inventory import Inventory
from midship.sensitivity.state import SizingState
from midship.sensitivity.variables import Choice, DesignVariable, Member
from midship.ship.steel import YIELD_STRESS
from midship.structure.parts import STRAKE_PLATING

_NEAR, _FAR_BELOW = 0.8, 0.15  # utilisations from which a member counts: as it is given, and if it could be lighter


_PROBE = 0.1  # share of the hull girder's stress that is taken off, to find its part in a result


@dataclass(frozen=True, eq=False)
class ActiveCheck:
    """A check that bears on the choice of scantlings, with one member that can cure it."""

    check: Check
    member: Member
    girder: Floats  # the hull girder's σ1, σ2 and τ in MPa
    lengthwise: bool = True  # whether a panel's length is along σ1
    gap: DesignVariable | None = None  # the added longitudinals that would divide the panel

    @cached_property
    def sizes(self) -> Floats:
        """The thickness, area or modulus that carries the stress, at each step of the member."""
        variable, stressed = self.member.size, self.member.stressed
        if variable.what == "thickness":
            return np.array(variable.steps)
        if stressed == "web":
            return np.array([profile.web_thickness for profile in variable.steps])
        is_bar = stressed == "face plate" and variable.steps[0].kind == "FB"
        return np.array([profile.area if is_bar else modulus(profile) for profile in variable.steps])

    def layout_variables(self) -> list[DesignVariable]:
        return [variable for variable in (self.member.stiffening, self.gap) if variable and len(variable.steps) > 1]


def could_be_lighter(member: Member, choice: Choice) -> bool:
    variables = member.size, member.grade, member.stiffening, member.insert and member.insert.size
    return any(choice[variable] for variable in variables if variable)


def hold_constraints(models: Sequence[ModelResult], state: SizingState) -> list[Constraint]:
    active_checks = [active for result in models for active in _of_hold(result, state.inventory, state.choice)]
    return _constraints(active_checks, state, state.exponents.of_members["holds"])


def fine_mesh_constraints(checks: Sequence[Check], state: SizingState) -> list[Constraint]:
    active_checks = [
        ActiveCheck(check, member, girder_stress(check))
        for check in checks
        for member in _members(state.inventory, check)
    ]
    return _constraints(active_checks, state, state.exponents.of_members["fine meshes"])


def _constraints(
    active_checks: Sequence[ActiveCheck], state: SizingState, exponents: MemberExponents
) -> list[Constraint]:
    choice, girder = state.choice, state.gross
    panels = [active for active in active_checks if active.check.kind == "buckling"]
    stresses = [active for active in active_checks if active.check.kind != "buckling"]
    _learn(stresses, choice, exponents)
    yielding = (constraint for active in stresses for constraint in _against_yield(active, choice, girder, exponents))
    return merged([*yielding, *_against_buckling(panels, state.inventory, choice, girder, exponents)])


def _learn(stresses: Sequence[ActiveCheck], choice: Choice, exponents: MemberExponents) -> None:
    """Learn each member's exponent from its governing stress check under local loads alone."""
    local = sorted(
        (active for active in stresses if not active.girder.any()), key=lambda active: active.check.utilisation
    )
    for variable, worst in {active.member.size: active for active in local}.items():
        stress = worst.check.utilisation * worst.member.yield_stress(choice)
        exponents.learn(variable, worst.sizes[choice[variable]], stress)


def _members(inventory: Inventory, check: Check) -> list[Member]:
    named = inventory.members.get(check.owner, [])
    return [member.insert if member.insert and inventory.bays.of(check) <= member.bays else member for member in named]


def _of_hold(result: ModelResult, inventory: Inventory, choice: Choice) -> Iterator[ActiveCheck]:
    model, stresses, mesh = result.model, result.stresses, result.model.mesh
    panels = find_panels(mesh, edge_restraints(inventory.ship.constants))
    lengthwise = dict(zip(panels.centre_element.tolist(), panels.lengthwise.tolist(), strict=True))
    moments = {
        (case.name, case.arrangement): case_moments
        for case, case_moments in zip(model.cases, stresses.moments, strict=True)
    }
    gaps, gap = [None, *inventory.gaps], _gap_numbers(result, inventory)
    bay = inventory.bays.at(model.hold, mesh.centres[:, 0] + result.checks.offset).clip(max=MOST_BAYS + 1)

    def of_members(test: Callable[[Member], object]) -> np.ndarray:
        return mesh.of_part(lambda part: any(map(test, inventory.members.get(part.member, ()))))

    filled = np.array([bool(variable and choice[variable]) for variable in gaps])[gap]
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
            bending = moments[check.case, check.arrangement] * stresses.membrane[-1, check.element]
            girder = bending if table.combined else np.zeros(3)
            for member in _members(inventory, check):
                yield ActiveCheck(check, member, girder, lengthwise.get(check.element, True), gaps[gap[check.element]])


def _gap_numbers(result: ModelResult, inventory: Inventory) -> Ints:
    """The number of the gap that each element lies in, counted from 1; 0 is none."""
    mesh = result.model.mesh
    numbers = np.zeros(len(mesh.part), dtype=np.int64)
    on_strakes = mesh.of_part(lambda part: part.role in STRAKE_PLATING)
    for number, gap in enumerate(inventory.gaps.values(), start=1):
        numbers[on_strakes & gap.contains(mesh.centres[:, 1:])] = number
    return numbers


def _worst(table: CheckTable, labels: Ints, least: Floats) -> Ints:
    """The column with the greatest utilisation of each label, and the one with its greatest value."""
    worst = table.utilisation.max(axis=0)
    columns = np.flatnonzero(worst > least)
    orders = (columns[np.argsort(-ranking[columns], kind="stable")] for ranking in (worst, table.value.max(axis=0)))
    return np.unique(np.concatenate([order[np.unique(labels[order], return_index=True)[1]] for order in orders]))


def grades(variable: DesignVariable, choice: Choice) -> Iterator[tuple[Conditions, float]]:
    """Each grade that a member may have, and its yield stress over the present one."""
    for step, grade in enumerate(variable.steps):
        when = ((variable, step),) if len(variable.steps) > 1 else ()
        yield when, YIELD_STRESS[grade] / YIELD_STRESS[variable.value(choice)]


def _against_yield(
    active: ActiveCheck, choice: Choice, girder: GirderSensitivity, exponents: MemberExponents
) -> Iterator[Constraint]:
    check, variable = active.check, active.member.size
    total = local_stress(check) + active.girder
    both = np.array([total, total - _PROBE * active.girder])
    whole, less = von_mises(both) if check.symbol in VON_MISES else np.abs(both[:, :2]).max(axis=1)
    share = float(np.clip((whole - less) / _PROBE / max(whole, 1e-9), 0, 1))
    local = exponents.factors(variable, active.sizes, choice)
    utilisation = check.utilisation * (share + (1 - share) * local)
    for when, stronger in grades(active.member.grade, choice):
        yield girder.shared(check, variable, utilisation / stronger, check.utilisation * share / stronger, when)


def _against_buckling(
    active_checks: Sequence[ActiveCheck],
    inventory: Inventory,
    choice: Choice,
    girder: GirderSensitivity,
    exponents: MemberExponents,
) -> Iterator[Constraint]:
    layouts = [(active, when) for active in active_checks for when in _layouts(active, choice)]
    if not layouts:
        return
    length, width, corroded, restraint, radius, stress = map(
        np.array, zip(*(_panel(active, dict(when), inventory, choice) for active, when in layouts), strict=True)
    )
    sizes = length[:, None], width[:, None], corroded[:, None]
    usages = 1 / elastic_factor(*sizes, stress, restraint=restraint[:, None], radius=radius[:, None])
    for (active, when), usage, applied in zip(layouts, usages, equivalent_stress(stress), strict=True):
        for grade, stronger in grades(active.member.grade, choice):
            now, less = _buckling(active, choice, usage, applied, stronger, exponents)
            yield girder.shared(active.check, active.member.size, now, (now - less) / _PROBE, (*when, *grade))


def _layouts(active: ActiveCheck, choice: Choice) -> list[Conditions]:
    """The layouts of stiffeners to try on a panel. One that passes as given needs none, as more can only help it."""
    variables = active.layout_variables()
    if (
        active.check.passes
        and not could_be_lighter(active.member, choice)
        and not any(choice[variable] for variable in variables)
    ):
        return [()]
    return list(product(*([(variable, step) for step in range(len(variable.steps))] for variable in variables)))


def _panel(active: ActiveCheck, layout: Choice, inventory: Inventory, choice: Choice) -> tuple[object, ...]:
    """Length, width, corroded thickness, c, radius, and the stresses with all and with less of the hull girder's."""
    check, turn = active.check, [1, 0, 2, 4, 3]
    sides, stress = np.array([check["a"], check["b"]]), [check[symbol] for symbol in PANEL_STRESSES]
    order = list(range(5)) if active.lengthwise else turn
    both = np.array([stress, stress - _PROBE * np.append(active.girder, (0, 0))[order]])
    for variable, step in layout.items():
        before, after = (_panel_size(variable, size, inventory) for size in (choice[variable], step))
        sides[order[variable.what == "longitudinals"]] *= after / before
    is_curved = "R" in check
    restraint, radius = check["c"], check["R"] if is_curved else np.inf
    if sides[1] > sides[0] and not is_curved:
        sides, both, restraint = sides[::-1], both[:, turn], 1.0
    return *sides, check["t_corroded"], restraint, radius, both


def _panel_size(variable: DesignVariable, step: int, inventory: Inventory) -> float:
    if variable.what == "longitudinals":
        return 1 / inventory.gaps[variable].parts if variable.steps[step] else 1.0
    return float(variable.steps[step] if variable.what == "spacing" else 1 / (variable.steps[step] + 1))


def _buckling(
    active: ActiveCheck, choice: Choice, usage: Floats, applied: Floats, stronger: float, exponents: MemberExponents
) -> Floats:
    """The utilisation (2, steps), with all and with less of the hull girder's stress.

    `usage`, the applied over the elastic critical stress, and `applied` are for the same two, at the present step.
    """
    check, sizes = active.check, active.sizes
    present = sizes[choice[active.member.size]]
    growth = np.maximum(1 + (sizes - present) / check["t_corroded"], 0.1)
    local = exponents.factors(active.member.size, sizes, choice) * sizes / present / growth

    def scaled(pair: Floats) -> Floats:
        of_girder = np.clip((pair[0] - pair[1]) / _PROBE, 0, pair[0])
        return np.maximum((pair[0] - of_girder) * local + of_girder * np.array([[1], [1 - _PROBE]]), 1e-12)

    # σc grows with the square of a flat panel's thickness, and at least in proportion to a curved one's.
    elastic = scaled(applied) / scaled(usage) * growth ** (1 if "R" in check else 2)
    critical = johnson_ostenfeld(elastic, stronger * check["sigma_o"])
    return np.asarray(scaled(applied) * check["lambda"] / critical)
