"""The load transfer functions of each loading condition: the user's, or else computed."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np

from midship.assessment.fatigue.spectral_details import Loading
from midship.assessment.part import Run
from midship.loads.still_water import StillWater, still_water
from midship.section.bending import bending
from midship.section.girder import girder_section
from midship.ship.spectral import Spectral, SpectralCondition
from midship.spectral.loads import ROLL, WaveLoads
from midship.spectral.reading.load_files import read_loads
from midship.spectral.reading.scatter import north_atlantic, read_scatter
from midship.spectral.seakeeping.computed import computed_loads, ship_flow
from midship.spectral.seakeeping.flow import Flow
from midship.spectral.seakeeping.motions import Weights, balanced
from midship.spectral.seakeeping.panels import Panels, hull_panels
from midship.spectral.stresses import SplashZone, splash_zone
from midship.spectral.study import Method, Study
from midship.spectral.transfer import Transfer

SPEED_SHARE = 0.75  # of the service speed, as in CSR-OT and the paper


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
    """At x = `section`. Files are read first, so that a fault in one is not kept waiting."""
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
    origin = np.array([section, 0.0, bending(girder_section(run.design.ship)).neutral_axis])
    return ship_flow(panels, origin, lambda done: run.progress(f"Wave loads at a draught of {draught:.1f} m", done))


def _weights(afloat: StillWater, panels: Panels, loading: Loading) -> Weights:
    """Those of the still-water condition of the same kind whose draught is nearest."""
    kind = "homogeneous" if loading.name == "full load" else loading.name
    alike = [condition for condition in afloat.intact if condition.kind == kind] or afloat.intact
    masses = (
        min(alike, key=lambda condition: abs(condition.draught - loading.draught)).masses if alike else afloat.lightship
    )
    heights = masses.heights / np.maximum(masses.strips, 1e-9)
    return balanced(panels, afloat.x, masses.strips, heights, loading.gm, loading.roll_radius)
