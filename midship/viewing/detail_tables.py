"""The fatigue details of each part as tables of numbers, which a saved run can show without the rules' code."""

from __future__ import annotations

from collections.abc import Iterator

from midship.results.detail_table import DetailTable
from midship.results.part import PartResult
from midship.rules.csr_bc_2006.damage.chain import of_local_models
from midship.rules.csr_bc_2006.hatch_corners.part import HatchCornerResult, of_corners
from midship.rules.csr_bc_2006.hot_spots.part import HotSpotResult
from midship.rules.csr_bc_2006.longitudinals.details import of_longitudinals
from midship.rules.csr_bc_2006.longitudinals.local_models import ConnectionsResult
from midship.rules.csr_bc_2006.longitudinals.part import LongitudinalsResult
from midship.rules.csr_ot_2006.knuckle import part as tanker
from midship.rules.csr_ot_2006.knuckle.part import KnuckleResult
from midship.rules.csr_ot_2006.longitudinals.part import TankerFatigueResult, tanker_table
from midship.rules.iacs_ur.spectral import part as spectral
from midship.rules.iacs_ur.spectral.part import SpectralResult


def detail_tables(part: PartResult) -> Iterator[DetailTable]:
    if isinstance(part, LongitudinalsResult) and part.details:
        yield of_longitudinals(part.details)
    elif isinstance(part, HatchCornerResult) and part.chain:
        yield of_corners(part, part.chain)
    elif isinstance(part, HotSpotResult) and part.spots:
        spots = [
            (spot.check, f"hold {spot.hold}, {spot.method} method", spot.chains[spot.method], spot.rows[spot.method])
            for spot in part.spots
        ]
        yield of_local_models("Primary members", spots)
    elif isinstance(part, ConnectionsResult) and part.connections:
        solved = [
            (check, check.arrangement, connection.chains[connection.worst[0]], connection.worst[1])
            for check, connection in zip(part.checks, part.connections, strict=True)
        ]
        yield of_local_models("Longitudinals on local models", solved)
    elif isinstance(part, TankerFatigueResult) and part.details:
        yield tanker_table(part, part.details)
    elif isinstance(part, KnuckleResult) and part.details:
        yield tanker.of_knuckle(part)
    elif isinstance(part, SpectralResult) and part.analysis:
        yield spectral.of_analysis(part.analysis, part.in_verdict)
