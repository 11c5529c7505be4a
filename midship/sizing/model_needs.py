"""Scales the stress and buckling checks of a solved ship to other scantlings.

Stress from local loads falls as the member grows, and stress from hull girder bending as the whole section does.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import product

import numpy as np

from midship.arrays import Floats
from midship.checks.stresses import von_mises
from midship.report.governing import inputs
from midship.rules.plate_buckling import elastic_factor, equivalent_stress, johnson_ostenfeld
from midship.ship.steel import YIELD_STRESS
from midship.sizing.demands import Demand, could_be_lighter
from midship.sizing.inventory import Inventory
from midship.sizing.keys import Choice, Key
from midship.sizing.needs import Conditions, Girder, Need
from midship.sizing.powers import Powers

_PROBE = 0.1  # share of the hull girder's stress that is taken off, to find its part in a result
_PANEL_STRESSES = ("σx along the panel", "σy across it", "τ", "in-plane bending in σx", "in-plane bending in σy")


def model_needs(
    demands: Sequence[Demand], found: Inventory, choice: Choice, girder: Girder, powers: Powers
) -> Iterator[Need]:
    for demand in demands:
        if demand.check.kind != "buckling":
            yield from _against_yield(demand, choice, girder, powers.factors(demand, choice))
    panels = [panel_demand for panel_demand in demands if panel_demand.check.kind == "buckling"]
    yield from _against_buckling(panels, found, choice, girder, powers)


def grades(key: Key, choice: Choice) -> Iterator[tuple[Conditions, float]]:
    """Each grade that a member may have, and its yield stress over the present one."""
    for step, grade in enumerate(key.steps):
        yield ((key, step),) * (len(key.steps) > 1), YIELD_STRESS[grade] / YIELD_STRESS[key.value(choice)]


def _against_yield(demand: Demand, choice: Choice, girder: Girder, local: Floats) -> Iterator[Need]:
    check, given, key = demand.check, inputs(demand.check), demand.member.size
    total = np.array([given.get(f"local {name}", 0.0) for name in ("σ1", "σ2", "τ")]) + demand.girder
    both = np.array([total, total - _PROBE * demand.girder])
    whole, less = von_mises(both) if "von Mises" in check.quantity else np.abs(both[:, :2]).max(axis=1)
    share = float(np.clip((whole - less) / _PROBE / max(whole, 1e-9), 0, 1))
    utilisation = check.utilisation * (share + (1 - share) * local)
    for when, stronger in grades(demand.member.grade, choice):
        yield girder.shared(check, key, utilisation / stronger, check.utilisation * share / stronger, when)


def _against_buckling(
    demands: Sequence[Demand], found: Inventory, choice: Choice, girder: Girder, powers: Powers
) -> Iterator[Need]:
    layouts = [(panel_demand, when) for panel_demand in demands for when in _layouts(panel_demand, choice)]
    if not layouts:
        return
    length, width, corroded, restraint, radius, stress = map(
        np.array, zip(*(_panel(panel_demand, dict(when), found, choice) for panel_demand, when in layouts), strict=True)
    )
    sizes = length[:, None], width[:, None], corroded[:, None]
    usages = 1 / elastic_factor(*sizes, stress, restraint=restraint[:, None], radius=radius[:, None])
    for (demand, when), usage, applied in zip(layouts, usages, equivalent_stress(stress), strict=True):
        for grade, stronger in grades(demand.member.grade, choice):
            now, less = _buckling(demand, choice, usage, applied, stronger, powers)
            yield girder.shared(demand.check, demand.member.size, now, (now - less) / _PROBE, (*when, *grade))


def _layouts(demand: Demand, choice: Choice) -> list[Conditions]:
    """A panel that passes as it is given is not worked out with more stiffeners, which can only help it."""
    keys = demand.layout_keys()
    if demand.check.passes and not could_be_lighter(demand.member, choice) and not any(choice[key] for key in keys):
        return [()]
    return list(product(*([(key, step) for step in range(len(key.steps))] for key in keys)))


def _panel(demand: Demand, layout: Choice, found: Inventory, choice: Choice) -> tuple[object, ...]:
    """Length, width, corroded thickness, c, radius, and the stresses with all and with less of the hull girder's."""
    given, turn = inputs(demand.check), [1, 0, 2, 4, 3]
    sides, stress = np.array([given["panel length"], given["panel width"]]), [given[name] for name in _PANEL_STRESSES]
    order = list(range(5)) if demand.lengthwise else turn
    both = np.array([stress, stress - _PROBE * np.append(demand.girder, (0, 0))[order]])
    for key, step in layout.items():
        before, after = (_panel_size(key, size, found) for size in (choice[key], step))
        sides[order[key.what == "longitudinals"]] *= after / before
    restraint, radius = given["edge restraint c"], given.get("radius", np.inf)
    if sides[1] > sides[0] and np.isinf(radius):
        sides, both, restraint = sides[::-1], both[:, turn], 1.0
    return *sides, given["corroded thickness"], restraint, radius, both


def _panel_size(key: Key, step: int, found: Inventory) -> float:
    if key.what == "longitudinals":
        return 1 / found.gaps[key].parts if key.steps[step] else 1.0
    return float(key.steps[step] if key.what == "spacing" else 1 / (key.steps[step] + 1))


def _buckling(
    demand: Demand, choice: Choice, usage: Floats, applied: Floats, stronger: float, powers: Powers
) -> Floats:
    """The utilisation (2, steps), with all and with less of the hull girder's stress.

    `usage`, the applied over the elastic critical stress, and `applied` are for the same two, at the present step.
    """
    given, sizes = inputs(demand.check), demand.sizes
    present = sizes[choice[demand.member.size]]
    growth = np.maximum(1 + (sizes - present) / given["corroded thickness"], 0.1)
    local = powers.factors(demand, choice) * sizes / present / growth

    def scaled(pair: Floats) -> Floats:
        of_girder = np.clip((pair[0] - pair[1]) / _PROBE, 0, pair[0])
        return np.maximum((pair[0] - of_girder) * local + of_girder * np.array([[1], [1 - _PROBE]]), 1e-12)

    # σc grows with the square of a flat panel's thickness, and at least in proportion to a curved one's.
    elastic = scaled(applied) / scaled(usage) * growth ** (1 if "radius" in given else 2)
    critical = johnson_ostenfeld(elastic, stronger * given["yield stress σo"])
    return np.asarray(scaled(applied) * given["required factor λ"] / critical)
