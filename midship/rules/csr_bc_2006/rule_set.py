"""The parts of CSR-BC."""

from __future__ import annotations

from dataclasses import replace

from midship.prepared import Design
from midship.results.check import Kind
from midship.rules.csr_bc_2006.corrosion import CORROSION
from midship.rules.csr_bc_2006.fatigue import assess_bulk_carrier_fatigue
from midship.rules.csr_bc_2006.hull_girder.part import assess_hull_girder
from midship.rules.csr_bc_2006.loads.conditions import loading_conditions
from midship.rules.csr_bc_2006.longitudinals.local_models import check_picked_connections
from midship.rules.csr_bc_2006.longitudinals.part import assess_longitudinals
from midship.rules.iacs_ur.spectral.part import spectral_part
from midship.rules.rule_set import Part, RuleSet, Scope, fatigue_part


def _mean_stress_takes_permissible_moments(design: Design) -> bool:
    return any(condition.given.still_water_moment is None for condition in loading_conditions(design))


HULL_GIRDER = Part(
    "hull-girder",
    lambda run: [assess_hull_girder(run.design)],
    rank=10,
    scope=Scope(
        "the hull girder's modulus, shear and ultimate strength",
        "The hull girder's modulus, shear and ultimate strength were not asked for.",
    ),
    kinds=(
        Kind("section-modulus", "Z", "hull girder bending", "modulus + {} %"),
        Kind("inertia", "I", "inertia", "inertia + {} %"),
        Kind("hull-shear", "Q", "hull girder shear", "thickness + {} %"),
        Kind("ultimate", "U", "ultimate strength", "capacity + {} %"),
    ),
    time=1,
    is_quick=True,
)

CSR_BC_2006 = RuleSet(
    "csr_bc_2006",
    "CSR-BC",
    "CSR-BC are the IACS Common Structural Rules for Bulk Carriers (2006 to 2012).",
    ship_types=("bulk carrier",),
    corrosion=CORROSION,
    parts=(
        HULL_GIRDER,
        replace(
            fatigue_part(assess_bulk_carrier_fatigue, Kind("hatch-corner", "F", "fatigue", "larger 2:1 ellipse")),
            check_input=check_picked_connections,
            takes_permissible_loads=_mean_stress_takes_permissible_moments,
        ),
        spectral_part(lambda design, hold: assess_longitudinals(design, [hold], {})),
    ),
)
