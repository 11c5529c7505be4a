"""The parts of CSR-OT."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

from midship.premises import Premise
from midship.prepared import Design
from midship.results.part import NotRun, PartResult, Run
from midship.rules.csr_ot_2006.corrosion import CORROSION
from midship.rules.csr_ot_2006.knuckle.part import assess_tanker_knuckle
from midship.rules.csr_ot_2006.longitudinals.part import assess_tanker_longitudinals
from midship.rules.iacs_ur.spectral.part import spectral_part
from midship.rules.rule_set import Part, RuleSet, fatigue_part

_BORROWED = Premise(
    "tanker criteria",
    "supported",
    "A tanker is held to the criteria of CSR-BC Ch 5, in place of CSR-OT Sec 8/1 and 9/1.",
)
_OWN_CRITERIA = NotRun(
    "tanker-hull-girder",
    "CSR-OT's own shear force corrections, harbour limits, hull girder buckling, and its second ultimate "
    "strength combination (Sec 8/1 and 9/1) are not checked.",
)


def csr_ot_2006(hull_girder: Part) -> RuleSet:
    """The rule set, with another rule's check of the hull girder in place of its own."""

    def borrowed(run: Run) -> Iterator[PartResult]:
        for result in hull_girder.assess(run):
            checks = tuple(replace(check, unconfirmed=(*check.unconfirmed, _BORROWED)) for check in result.checks)
            yield replace(result, checks=checks, not_run=(*result.not_run, _OWN_CRITERIA))

    fatigue = replace(fatigue_part(_assess_fatigue), takes_permissible_loads=_mean_stress_takes_permissible_moments)
    parts = replace(hull_girder, assess=borrowed), fatigue, spectral_part(assess_tanker_longitudinals)
    reference = (
        "CSR-OT are the IACS Common Structural Rules for Double Hull Oil Tankers (2006 to 2012), and CSR-BC those for "
        "Bulk Carriers."
    )
    return RuleSet("csr_ot_2006", "CSR-OT", reference, ship_types=("tanker",), corrosion=CORROSION, parts=parts)


def _assess_fatigue(run: Run) -> Iterator[PartResult]:
    run.progress("Fatigue of the longitudinals", 0)
    yield assess_tanker_longitudinals(run.design, run.hold)
    yield assess_tanker_knuckle(run.share(0.05, 1))


def _mean_stress_takes_permissible_moments(design: Design) -> bool:
    keys = design.ship.fatigue.tanker
    return not all(given.loading_condition or given.still_water_moments for given in (keys.full_load, keys.ballast))
