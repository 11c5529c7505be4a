"""The parts of an assessment, in their order."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import accumulate, pairwise

from midship.assessment.fatigue.connections import check_picked_connections
from midship.assessment.fatigue.ships import assess_fatigue
from midship.assessment.fine_mesh import assess_fine_mesh
from midship.assessment.holds import assess_holds
from midship.assessment.hull_girder import assess_hull_girder
from midship.assessment.loading import assess_loading
from midship.assessment.members import members_left_out
from midship.assessment.part import NotRun, PartResult, Run
from midship.assessment.representatives import middle_holds
from midship.assessment.results import Assessment, ModelResult
from midship.assessment.scope import beyond_hold_models, holds_left_out, never_checked, parts_left_out
from midship.assessment.slots import assess_slots
from midship.assessment.stiffeners import assess_stiffeners
from midship.errors import InputError
from midship.sentences import holds_named
from midship.ship.idle import idle_keys

_TIMES = {"hull-girder": 1, "holds": 40, "fine-mesh": 15, "fatigue": 60}  # for the estimate of what is left


def assess_parts(run: Run, parts: Sequence[str]) -> Assessment:
    ship = run.design.ship
    # The fine meshes are driven by the hold models, even where those are not asked for.
    stages = _stages(run, [part for part in _TIMES if part in parts or (part == "holds" and "fine-mesh" in parts)])
    found: list[PartResult] = []
    models: tuple[ModelResult, ...] = ()
    not_run = list(parts_left_out(ship, parts))
    if "fatigue" in stages:
        check_picked_connections(run.design)  # before minutes of solving
    curves = None
    if "hull-girder" in stages:
        run.progress("Checking the hull girder", 0)
        found.append(girder := assess_hull_girder(run.design))
        curves = girder.hold_mass
    loading = assess_loading(run.design, parts, curves)
    if "holds" in stages:
        holds = middle_holds(ship, run.hold)
        models = assess_holds(stages["holds"], holds)
        if "holds" in parts:
            not_run[:0] = holds_left_out(ship, holds, run.hold is not None)
        elif others := sorted({hold.number for hold in ship.holds} - set(holds)):
            not_run.append(NotRun("fine-mesh-in-part", f"No fine mesh was made in {holds_named(others)}."))
        not_run += beyond_hold_models(ship, holds)
    if "hull-girder" in parts or "holds" in parts:
        found.append(assess_stiffeners(run.design, models))
    if "holds" in parts:
        found.append(assess_slots(run.design, models))
    if "fine-mesh" in stages:
        found.append(assess_fine_mesh(stages["fine-mesh"], models))
    if "fatigue" in stages:
        found += assess_fatigue(stages["fatigue"])
    checked = models if "holds" in parts else ()
    if not any(result.checks.assessed for result in checked) and not any(part.checks for part in found):
        reasons = (gap.reason for part in found for gap in part.not_run)
        raise InputError(["Nothing could be checked, so there is no verdict.", *dict.fromkeys(reasons)])
    found.append(loading)
    not_run += (NotRun("idle-key", reason) for reason in idle_keys(ship))
    not_run += (*_gaps(found), *never_checked(ship), *members_left_out(run.design))
    warnings = () if "hull-girder" in parts else loading.water.warnings
    left_out = tuple(dict.fromkeys(not_run))
    return Assessment(run.design, run.solver, checked, left_out, tuple(found), tuple(parts), warnings)


def _gaps(parts: Sequence[PartResult]) -> Iterator[NotRun]:
    """What the parts left out. Where other checks of that kind did run, the kind says so."""
    ran = {check.kind for part in parts for check in part.checks}
    ran |= {"fatigue" for kind in ran if kind.startswith("fatigue")}
    for omission in (omission for part in parts for omission in part.not_run):
        yield omission._replace(kind=f"{omission.kind}-in-part") if omission.kind in ran else omission


def _stages(run: Run, names: Sequence[str]) -> dict[str, Run]:
    ends = [0, *accumulate(_TIMES[name] for name in names)]
    return {name: run.share(a / ends[-1], b / ends[-1]) for name, (a, b) in zip(names, pairwise(ends), strict=True)}
