"""From a rule's simplified details and each condition's wave loads to the spectral damage of many longitudinals."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np

from midship.arrays import Floats, Ints
from midship.errors import SolverError
from midship.fatigue.sn_curves import SnCurve
from midship.fatigue.spectral.damage import spectral_damage
from midship.fatigue.spectral.loads import ROLL, WaveLoads
from midship.fatigue.spectral.long_term import LongTerm
from midship.fatigue.spectral.reading.load_files import read_loads
from midship.fatigue.spectral.reading.scatter import north_atlantic, read_scatter
from midship.fatigue.spectral.seakeeping.computed import computed_loads, ship_flow
from midship.fatigue.spectral.seakeeping.flow import Flow
from midship.fatigue.spectral.seakeeping.motions import Weights, balanced
from midship.fatigue.spectral.seakeeping.panels import Panels, hull_panels
from midship.fatigue.spectral.short_term import ShortTerm, ratio
from midship.fatigue.spectral.stresses import COMPONENTS, SplashZone, StressFactors, splash_zone, stress_transfer
from midship.fatigue.spectral.study import Exposure, Method, Study
from midship.fatigue.spectral.transfer import Transfer
from midship.hydrostatics import StillWater, still_water
from midship.results.part import Run
from midship.section.bending import bending
from midship.section.hull_girder import girder_section
from midship.ship.spectral import Spectral, SpectralCondition

SPEED_SHARE = 0.75  # of the service speed, as in CSR-OT and the paper


_BATCH = 200  # details whose transfer functions are in memory at once


class Loading(NamedTuple):
    name: str
    draught: float
    gm: float
    roll_radius: float
    seconds: float  # at sea in the design life


@dataclass(frozen=True, eq=False)
class Details:
    """A row for each end connection."""

    names: np.ndarray  # of the longitudinals
    strakes: np.ndarray  # that they stand on
    places: np.ndarray  # the side and the kind of support
    points: Floats  # x, y, z of the hot spot
    simplified: Floats  # the rule's damage
    curves: Floats  # the fields of an SnCurve
    factors: tuple[StressFactors, ...]  # in each condition

    def take(self, rows: Ints) -> Details:
        arrays = (
            column[rows]
            for column in (self.names, self.strakes, self.places, self.points, self.simplified, self.curves)
        )
        names, strakes, places, points, simplified, curves = arrays
        return Details(
            names,
            strakes,
            places,
            points,
            simplified,
            curves,
            tuple(of_condition.take(rows) for of_condition in self.factors),
        )


class SpectralInput(NamedTuple):
    """What the analysis takes from a rule's simplified check."""

    details: Details
    loadings: tuple[Loading, ...]
    design_life: float
    corrected: Callable[[Floats], Floats]  # the rule's way from ranges (details, conditions) to those for its curve


@dataclass(frozen=True, eq=False)
class Seagoing:
    """The ship in one loading condition among the waves."""

    loading: Loading
    loads: WaveLoads
    method: Method
    splash: SplashZone
    panels: int = 0  # of the whole hull; these three are nil for loads from files
    roll_damping: float = 0.0
    roll_period: float = 0.0  # s

    @property
    def roll(self) -> float:
        """The long-term amplitude in degrees, by which to judge a linear damping."""
        transfer = Transfer(("roll",), self.loads.headings, self.loads.frequencies, self.loads.motions[[ROLL]])
        return float(np.degrees(Study(transfer, self.method).long.total))


def given(keys: Spectral, loading: Loading) -> SpectralCondition | None:
    return next((condition for condition in keys.conditions if condition.name == loading.name), None)


def is_computed(keys: Spectral, loading: Loading) -> bool:
    return not ((condition := given(keys, loading)) and condition.files)


def seagoing(run: Run, keys: Spectral, loadings: Sequence[Loading], section: float) -> Iterator[Seagoing]:
    """The ship in each loading, with its loads at x = `section`. Files are read first, to show faults early."""
    ship = run.design.ship
    revision = keys.rec34_revision
    scatter = read_scatter(keys.locate(keys.scatter), revision) if keys.scatter else north_atlantic(revision)
    usual = SPEED_SHARE * ship.particulars.speed
    method = Method(
        scatter, usual if keys.speed is None else keys.speed, keys.probability, keys.weights, keys.wirsching
    )
    from_files = {
        loading: read_loads(condition, loading.draught, scatter, keys.speed, usual)
        for loading in loadings
        if (condition := given(keys, loading)) and condition.files
    }
    draughts = list(dict.fromkeys(loading.draught for loading in loadings if loading not in from_files))
    flows = {
        draught: _flow(run.share(index / len(draughts), (index + 1) / len(draughts)), keys, draught, section)
        for index, draught in enumerate(draughts)
    }
    for ship_loading in loadings:
        if ship_loading in from_files:
            loads, speed = from_files[ship_loading]
            own = replace(method, speed=speed)
            yield Seagoing(ship_loading, loads, own, splash_zone(loads, own))
            continue
        flow, condition = flows[ship_loading.draught], given(keys, ship_loading)
        damping = (condition and condition.roll_damping) or keys.roll_damping
        loads, period = computed_loads(flow, _weights(still_water(run.design), flow.panels, ship_loading), damping)
        yield Seagoing(
            ship_loading, loads, method, splash_zone(loads, method), len(flow.panels.centres), damping, period
        )


def _flow(run: Run, keys: Spectral, draught: float, section: float) -> Flow:
    panels = hull_panels(still_water(run.design).hull, draught, keys.panels, section)
    origin = np.array([section, 0.0, bending(girder_section(run.design.ship, run.design.net())).neutral_axis])
    return ship_flow(panels, origin, lambda done: run.progress(f"Wave loads at a draught of {draught:.1f} m", done))


def _weights(floating_position: StillWater, panels: Panels, loading: Loading) -> Weights:
    """The weights of the still-water condition of the same kind whose draught is nearest."""
    kind = "homogeneous" if loading.name == "full load" else loading.name
    alike = [condition for condition in floating_position.intact if condition.kind == kind] or floating_position.intact
    masses = (
        min(alike, key=lambda condition: abs(condition.draught - loading.draught)).masses
        if alike
        else floating_position.lightship
    )
    heights = masses.heights / np.maximum(masses.strips, 1e-9)
    return balanced(panels, floating_position.x, masses.strips, heights, loading.gm, loading.roll_radius)


@dataclass(frozen=True, eq=False)
class Analysis:
    """The spectral damage of the worst connection of each longitudinal, on each side and at each kind of support."""

    hold: int
    section: float  # x of the loads
    design_life: float
    conditions: tuple[Seagoing, ...]
    details: Details
    long_terms: tuple[LongTerm, ...]  # in each condition, before the rule's corrections
    scales: Floats  # (details, conditions): those corrections, as one factor on the stress
    damages: Floats  # (details, conditions)

    @cached_property
    def damage(self) -> Floats:
        return np.asarray(self.damages.sum(axis=1))

    def worst(self, count: int | None = None) -> list[int]:
        return list(np.argsort(-self.damage, kind="stable")[:count].tolist())

    def worst_longitudinals(self, count: int | None = None) -> list[int]:
        """The details of `worst`, with only one of each name."""
        order = np.array(self.worst())
        return list(order[np.sort(np.unique(self.details.names[order], return_index=True)[1])][:count].tolist())

    def study(self, row: int, condition: int) -> Study:
        """All about one detail in one condition, for plots."""
        seagoing = self.conditions[condition]
        transfer = stress_transfer(
            seagoing.loads, self.details.factors[condition].take(np.array([row])), seagoing.splash
        )
        exposure = Exposure(SnCurve(*self.details.curves[row]), seagoing.loading.seconds, self.scales[row, condition])
        return Study(transfer.of(0), seagoing.method, exposure)

    def summary(self) -> dict[str, Any]:
        def condition(seagoing: Seagoing) -> dict[str, Any]:
            return seagoing.method.summary() | {
                "name": seagoing.loading.name,
                "draught_m": seagoing.loading.draught,
                "loads": "computed" if seagoing.panels else "files",
                "roll_period_s": seagoing.roll_period or None,
                "roll_amplitude_degrees": seagoing.roll,
                "splash_zone_m": seagoing.splash._asdict(),
            }

        def detail(row: int) -> dict[str, Any]:
            by_condition = zip(self.conditions, self.long_terms, self.damages[row].tolist(), strict=True)
            return {
                "name": str(self.details.names[row]),
                "at": str(self.details.places[row]),
                "location_m": self.details.points[row].tolist(),
                "damage": float(self.damage[row]),
                "simplified_damage": float(self.details.simplified[row]),
                "conditions": [
                    {"name": seagoing.loading.name, "damage": damage} | long.of(row).summary(COMPONENTS)
                    for seagoing, long, damage in by_condition
                ],
            }

        conditions, details = list(map(condition, self.conditions)), list(map(detail, self.worst()))
        return {"hold": self.hold, "design_life_years": self.design_life, "conditions": conditions, "details": details}


def analyse(taken: SpectralInput, conditions: tuple[Seagoing, ...], hold: int, section: float) -> Analysis:
    details = taken.details
    shorts = [_short_term(details, index, condition) for index, condition in enumerate(conditions)]
    # The rule's mean stress effect is that of its own range, which one cycle in 10 000 exceeds.
    at_rule_level = (replace(condition.method, probability=1e-4, weights="response") for condition in conditions)
    ranges = np.transpose(
        [2 * condition.long_term(short).total for condition, short in zip(at_rule_level, shorts, strict=True)]
    )
    scales, curve = ratio(taken.corrected(ranges), ranges), SnCurve(*details.curves.T)
    damages = np.transpose(
        [
            spectral_damage(
                short, condition.method.scatter, curve, condition.loading.seconds, scale, condition.method.wirsching
            )
            for short, condition, scale in zip(shorts, conditions, scales.T, strict=True)
        ]
    )
    if not (np.isfinite(damages).all() and np.isfinite([short.deviation.sum() for short in shorts]).all()):
        raise SolverError("The spectral damage of a longitudinal gave no number, so there is no verdict.")
    order = np.argsort(-damages.sum(axis=1), kind="stable")
    rows = np.sort(order[np.unique(np.transpose([details.names, details.places])[order], axis=0, return_index=True)[1]])
    long_terms = tuple(
        condition.method.long_term(short.of(rows)) for condition, short in zip(conditions, shorts, strict=True)
    )
    return Analysis(
        hold, section, taken.design_life, conditions, details.take(rows), long_terms, scales[rows], damages[rows]
    )


def _short_term(details: Details, index: int, condition: Seagoing) -> ShortTerm:
    rows = np.arange(len(details.names))
    batches = (details.factors[index].take(batch) for batch in np.split(rows, rows[_BATCH::_BATCH]))
    transfers = (stress_transfer(condition.loads, batch, condition.splash) for batch in batches)
    return ShortTerm.joined([condition.method.short_term(transfer) for transfer in transfers])
