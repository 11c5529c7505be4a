"""A bulk carrier's details, all of which end in the damage of CSR-BC Ch 8 Sec 2."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np

from midship.assessment.fatigue import hatch_corners
from midship.assessment.fatigue.stiffener_details import KIND, StiffenerDetails
from midship.checks.check import Check
from midship.rules.fatigue.damage import DamageChain
from midship.section.half import HANDS
from midship.viewing.chains.table import DAMAGE, MEAN, RANGE, ChainStep, DetailTable


def of_longitudinals(found: StiffenerDetails) -> DetailTable:
    rows, ends = range(len(found.ends.x)), found.ends
    hands = [HANDS.index(found.longitudinal(row).hand) for row in rows]
    return DetailTable(
        title="Longitudinals",
        kind=KIND,
        members=[found.longitudinal(row).name for row in rows],
        places=[f"hold {ends.hold[row]}, {found.place(row)}" for row in rows],
        points=found.unit.face,
        conditions=found.chain.conditions,
        steps=tuple(_chain_steps(found.chain)),
        damages=found.chain.damages,
        connections=np.column_stack([ends.hold, ends.support, hands]),
    )


def of_corners(result: hatch_corners.HatchCornerResult, chain: DamageChain) -> DetailTable:
    corners, heading = result.corners, "Elliptic corners by the fit to FE models"
    fit = (
        ChainStep(heading, "Concentration K_gh", [[corner.fitted_concentration] for corner in corners]),
        ChainStep(heading, "Damage", [[damage.by_fit] for damage in result.readings]),
    )
    factor = result.design.ship.fatigue.hatch_corners.constants["range_factor"]
    loads = (
        ChainStep("Load", "Torsional moment M_WT, kN·m", [[corner.moment] for corner in corners]),
        ChainStep("Load", "Nominal stress σ_WT, MPa", [[corner.nominal] for corner in corners]),
        ChainStep("Load", "Range factor", factor),
        ChainStep("Load", "Concentration K_gh", [[corner.concentration] for corner in corners]),
    )
    return DetailTable(
        title="Hatch corners",
        kind=hatch_corners.KIND,
        members=[corner.name for corner in corners],
        places=[f"hold {corner.hold}" for corner in corners],
        points=np.array([corner.location for corner in corners]),
        conditions=chain.conditions,
        steps=(*loads, *(fit if any(corner.elliptic for corner in corners) else ()), *_chain_steps(chain)),
        damages=chain.damages,
        on_deck=True,
    )


def of_local_models(title: str, found: Sequence[tuple[Check, str, DamageChain, int]]) -> DetailTable:
    """Each detail is a check, its place in words, and its row in a chain of its own."""
    checks, places, chains, rows = zip(*found, strict=True)
    damages = np.array([chain.damages[row] for chain, row in zip(chains, rows, strict=True)])
    values: dict[tuple[str, str, str], np.ndarray] = {}
    for index, (chain, row) in enumerate(zip(chains, rows, strict=True)):
        for heading, name, own, part_of in _chain_steps(chain):
            of_all = values.setdefault((heading, name, part_of), np.full(damages.shape, np.nan))
            of_all[index] = np.broadcast_to(own, chain.damages.shape)[row]
    headings = [heading for heading, *_ in values]
    order = sorted(values, key=lambda step: (headings.index(step[0]), not step[2]))
    return DetailTable(
        title=title,
        kind=checks[0].kind,
        members=[check.member for check in checks],
        places=places,
        points=np.array([check.location_m for check in checks]),
        conditions=chains[0].conditions,
        steps=[ChainStep(heading, name, values[heading, name, part_of], part_of) for heading, name, part_of in order],
        damages=damages,
    )


def _chain_steps(chain: DamageChain) -> Iterator[ChainStep]:
    if len(chain.pairs) > 1:
        for index, pair in enumerate(chain.pairs):
            yield ChainStep("Hot spot stress range in each pair of load cases, MPa", pair, chain.ranges[..., index])
    whole = "Predominant range Δσ_W"
    yield from (ChainStep(RANGE, load.capitalize(), part, whole) for load, part in chain.range_parts.items())
    yield ChainStep(RANGE, whole, chain.stress_range)
    if not chain.hatch_corner:
        yield from (ChainStep(MEAN, load.capitalize(), part) for load, part in chain.mean_parts.items())
        yield ChainStep(MEAN, "Structural, σ_mean", chain.mean)
        yield ChainStep(MEAN, "Local, after shakedown, σ_m", chain.local_mean)
    yield ChainStep(DAMAGE, "Mean stress factor f_mean", chain.mean_factor)
    yield ChainStep(DAMAGE, "Notch factor K_f", chain.notch[:, None])
    yield ChainStep(DAMAGE, "Coating factor f_coat", chain.coating[:, None])
    yield ChainStep(DAMAGE, "f_material × f_thick", (chain.material_factor * chain.thickness_factor)[:, None])
    yield ChainStep(DAMAGE, "Corrected range Δσ_E, MPa", chain.corrected_range)
    yield ChainStep(DAMAGE, "Million cycles", chain.fractions * chain.cycles / 1e6)
