"""The fatigue details of each part as tables of numbers, which a saved run can show without the rules' code."""

from __future__ import annotations

from collections.abc import Iterator

from midship.assessment.fatigue.connections import ConnectionsResult
from midship.assessment.fatigue.hatch_corners import HatchCornerResult
from midship.assessment.fatigue.hot_spots import HotSpotResult
from midship.assessment.fatigue.knuckle import KnuckleResult
from midship.assessment.fatigue.longitudinals import LongitudinalsResult
from midship.assessment.fatigue.spectral import SpectralResult
from midship.assessment.fatigue.tanker import TankerFatigueResult
from midship.assessment.part import PartResult
from midship.viewing.chains import bulk_carrier, spectral, tanker
from midship.viewing.chains.table import DetailTable


def detail_tables(part: PartResult) -> Iterator[DetailTable]:
    if isinstance(part, LongitudinalsResult) and part.details:
        yield bulk_carrier.of_longitudinals(part.details)
    elif isinstance(part, HatchCornerResult) and part.chain:
        yield bulk_carrier.of_corners(part, part.chain)
    elif isinstance(part, HotSpotResult) and part.spots:
        spots = [
            (spot.check, f"hold {spot.hold}, {spot.method} method", spot.chains[spot.method], spot.rows[spot.method])
            for spot in part.spots
        ]
        yield bulk_carrier.of_local_models("Primary members", spots)
    elif isinstance(part, ConnectionsResult) and part.connections:
        solved = [
            (check, check.arrangement, connection.chains[connection.worst[0]], connection.worst[1])
            for check, connection in zip(part.checks, part.connections, strict=True)
        ]
        yield bulk_carrier.of_local_models("Longitudinals on local models", solved)
    elif isinstance(part, TankerFatigueResult) and part.details:
        yield tanker.of_longitudinals(part, part.details)
    elif isinstance(part, KnuckleResult) and part.details:
        yield tanker.of_knuckle(part)
    elif isinstance(part, SpectralResult) and part.analysis:
        yield spectral.of_analysis(part.analysis, part.in_verdict)
