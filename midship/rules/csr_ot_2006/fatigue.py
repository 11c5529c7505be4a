"""The fatigue checks of a tanker, in their order."""

from __future__ import annotations

from collections.abc import Iterator

from midship.results.part import PartResult, Run
from midship.rules.csr_ot_2006.knuckle.part import assess_tanker_knuckle
from midship.rules.csr_ot_2006.longitudinals.part import assess_tanker_longitudinals


def assess_tanker_fatigue(run: Run) -> Iterator[PartResult]:
    run.progress("Fatigue of the longitudinals", 0)
    yield assess_tanker_longitudinals(run.design, run.hold)
    yield assess_tanker_knuckle(run.share(0.05, 1))
