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
from midship.sensitivity.exponents import Exponents
from midship.sensitivity.inventory import NEAR_STOOLS, Inventory
from midship.sensitivity.state import SizingState
from midship.sensitivity.variables import Choice, DesignVariable, Member
from midship.ship.steel import YIELD_STRESS

_NEAR, _FAR_BELOW = 0.8, 0.15  # utilisations from which a member counts: as it is given, and if it could be lighter


_PROBE = 0.1  # share of the hull girder's stress that is taken off, to find its part in a result


@dataclass(frozen=True, eq=False)
class ActiveCheck:
    check: Check
    member: Member
    girder: Floats  # the hull girder's σ1, σ2 and τ in MPa
    lengthwise: bool = True  # whether a panel's length is along σ1
    gap: DesignVariable | None = None  # the added longitudinals that would divide the panel

    @cached_property
    def sizes(self) -> Floats:
        """The thickness, area or modulus that carries the stress, at each step of the member."""
        key, name = self.member.size, self.check.owner
        if key.what == "thickness":
            return np.array(key.steps)
        if name == "side frames":
            return np.array([profile.web_thickness for profile in key.steps])
        is_bar = name.endswith("face plate") and key.steps[0].kind == "FB"
        return np.array([profile.area if is_bar else modulus(profile) for profile in key.steps])

    def layout_keys(self) -> list[DesignVariable]:
        return [key for key in (self.member.stiffening, self.gap) if key and len(key.steps) > 1]


def could_be_lighter(member: Member, choice: Choice) -> bool:
    keys = member.size, member.grade, member.stiffening, member.insert and member.insert.size
    return any(choice[key] for key in keys if key)


def hold_constraints(models: Sequence[ModelResult], state: SizingState) -> list[Constraint]:
    return _constraints(
        [active for result in models for active in _of_hold(result, state.inventory, state.choice)], state
    )


def fine_mesh_constraints(checks: Sequence[Check], state: SizingState) -> list[Constraint]:
    active_checks: list[ActiveCheck] = []
    for check in checks:
        girder = girder_stress(check)
        active_checks += (ActiveCheck(check, member, girder) for member in _members(state.inventory, check))
    return _constraints(active_checks, state)


def _constraints(active_checks: Sequence[ActiveCheck], state: SizingState) -> list[Constraint]:
    state.exponents.learn(active_checks, state.choice)
    return merged(model_constraints(active_checks, state.inventory, state.choice, state.gross, state.exponents))


def _members(found: Inventory, check: Check) -> list[Member]:
    named = found.members.get(check.member) or found.members.get(check.owner, [])
    return [member.insert if member.insert and found.bays.of(check) <= member.bays else member for member in named]


def _of_hold(result: ModelResult, found: Inventory, choice: Choice) -> Iterator[ActiveCheck]:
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
                yield ActiveCheck(check, member, girder, lengthwise.get(check.element, True), gaps[gap[check.element]])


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


def model_constraints(
    active_checks: Sequence[ActiveCheck],
    found: Inventory,
    choice: Choice,
    girder: GirderSensitivity,
    exponents: Exponents,
) -> Iterator[Constraint]:
    for active in active_checks:
        if active.check.kind != "buckling":
            yield from _against_yield(active, choice, girder, exponents.factors(active, choice))
    panels = [panel_demand for panel_demand in active_checks if panel_demand.check.kind == "buckling"]
    yield from _against_buckling(panels, found, choice, girder, exponents)


def grades(key: DesignVariable, choice: Choice) -> Iterator[tuple[Conditions, float]]:
    """Each grade that a member may have, and its yield stress over the present one."""
    for step, grade in enumerate(key.steps):
        yield ((key, step),) * (len(key.steps) > 1), YIELD_STRESS[grade] / YIELD_STRESS[key.value(choice)]


def _against_yield(
    active: ActiveCheck, choice: Choice, girder: GirderSensitivity, local: Floats
) -> Iterator[Constraint]:
    check, key = active.check, active.member.size
    total = local_stress(check) + active.girder
    both = np.array([total, total - _PROBE * active.girder])
    whole, less = von_mises(both) if check.symbol in VON_MISES else np.abs(both[:, :2]).max(axis=1)
    share = float(np.clip((whole - less) / _PROBE / max(whole, 1e-9), 0, 1))
    utilisation = check.utilisation * (share + (1 - share) * local)
    for when, stronger in grades(active.member.grade, choice):
        yield girder.shared(check, key, utilisation / stronger, check.utilisation * share / stronger, when)


def _against_buckling(
    active_checks: Sequence[ActiveCheck],
    found: Inventory,
    choice: Choice,
    girder: GirderSensitivity,
    exponents: Exponents,
) -> Iterator[Constraint]:
    layouts = [(panel_demand, when) for panel_demand in active_checks for when in _layouts(panel_demand, choice)]
    if not layouts:
        return
    length, width, corroded, restraint, radius, stress = map(
        np.array, zip(*(_panel(panel_demand, dict(when), found, choice) for panel_demand, when in layouts), strict=True)
    )
    sizes = length[:, None], width[:, None], corroded[:, None]
    usages = 1 / elastic_factor(*sizes, stress, restraint=restraint[:, None], radius=radius[:, None])
    for (active, when), usage, applied in zip(layouts, usages, equivalent_stress(stress), strict=True):
        for grade, stronger in grades(active.member.grade, choice):
            now, less = _buckling(active, choice, usage, applied, stronger, exponents)
            yield girder.shared(active.check, active.member.size, now, (now - less) / _PROBE, (*when, *grade))


def _layouts(active: ActiveCheck, choice: Choice) -> list[Conditions]:
    """A panel that passes as it is given is not worked out with more stiffeners, which can only help it."""
    keys = active.layout_keys()
    if active.check.passes and not could_be_lighter(active.member, choice) and not any(choice[key] for key in keys):
        return [()]
    return list(product(*([(key, step) for step in range(len(key.steps))] for key in keys)))


def _panel(active: ActiveCheck, layout: Choice, found: Inventory, choice: Choice) -> tuple[object, ...]:
    """Length, width, corroded thickness, c, radius, and the stresses with all and with less of the hull girder's."""
    check, turn = active.check, [1, 0, 2, 4, 3]
    sides, stress = np.array([check["a"], check["b"]]), [check[symbol] for symbol in PANEL_STRESSES]
    order = list(range(5)) if active.lengthwise else turn
    both = np.array([stress, stress - _PROBE * np.append(active.girder, (0, 0))[order]])
    for key, step in layout.items():
        before, after = (_panel_size(key, size, found) for size in (choice[key], step))
        sides[order[key.what == "longitudinals"]] *= after / before
    is_curved = "R" in check
    restraint, radius = check["c"], check["R"] if is_curved else np.inf
    if sides[1] > sides[0] and not is_curved:
        sides, both, restraint = sides[::-1], both[:, turn], 1.0
    return *sides, check["t_corroded"], restraint, radius, both


def _panel_size(key: DesignVariable, step: int, found: Inventory) -> float:
    if key.what == "longitudinals":
        return 1 / found.gaps[key].parts if key.steps[step] else 1.0
    return float(key.steps[step] if key.what == "spacing" else 1 / (key.steps[step] + 1))


def _buckling(
    active: ActiveCheck, choice: Choice, usage: Floats, applied: Floats, stronger: float, exponents: Exponents
) -> Floats:
    """The utilisation (2, steps), with all and with less of the hull girder's stress.

    `usage`, the applied over the elastic critical stress, and `applied` are for the same two, at the present step.
    """
    check, sizes = active.check, active.sizes
    present = sizes[choice[active.member.size]]
    growth = np.maximum(1 + (sizes - present) / check["t_corroded"], 0.1)
    local = exponents.factors(active, choice) * sizes / present / growth

    def scaled(pair: Floats) -> Floats:
        of_girder = np.clip((pair[0] - pair[1]) / _PROBE, 0, pair[0])
        return np.maximum((pair[0] - of_girder) * local + of_girder * np.array([[1], [1 - _PROBE]]), 1e-12)

    # σc grows with the square of a flat panel's thickness, and at least in proportion to a curved one's.
    elastic = scaled(applied) / scaled(usage) * growth ** (1 if "R" in check else 2)
    critical = johnson_ostenfeld(elastic, stronger * check["sigma_o"])
    return np.asarray(scaled(applied) * check["lambda"] / critical)
