"""The longitudinals of a spectral analysis."""

from __future__ import annotations

import numpy as np

from midship.assessment.fatigue import spectral
from midship.spectral.stresses import COMPONENTS
from midship.viewing.chains.table import DAMAGE, ChainStep, DetailTable


def of_analysis(found: spectral.Analysis, in_verdict: bool) -> DetailTable:
    amplitudes, factors, total = (
        np.stack([getattr(long_term, name) for long_term in found.long_terms], axis=1)
        for name in ("amplitudes", "factors", "total")
    )
    shared, whole = "Factor × amplitude and each load's share, MPa", "Their sum"
    tables = (
        ("Long-term amplitude of each load alone, MPa", amplitudes, ""),
        ("Combination factor", factors, ""),
        (shared, factors * amplitudes, whole),
    )
    steps = (
        *(
            ChainStep(heading, load.capitalize(), values[..., index], part_of)
            for heading, values, part_of in tables
            for index, load in enumerate(COMPONENTS)
        ),
        ChainStep(shared, whole, (factors * amplitudes).sum(axis=-1)),
        ChainStep(DAMAGE, "Long-term amplitude of all loads, MPa", total),
        ChainStep(DAMAGE, "The rule's corrections, as a factor", found.scales),
    )
    return DetailTable(
        title="Longitudinals, spectral",
        kind=spectral.KIND,
        members=found.details.names.tolist(),
        places=[f"hold {found.hold}, {place}" for place in found.details.places],
        points=found.details.points,
        conditions=[condition.loading.name for condition in found.conditions],
        steps=steps,
        damages=found.damages,
        design_life=found.design_life,
        in_verdict=in_verdict,
    )
