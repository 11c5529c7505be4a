"""An assessment: a loop over the parts of the ship's rule sets."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Sequence
from itertools import accumulate, pairwise

from midship.errors import InputError
from midship.results.assessment import Assessment
from midship.results.part import NotRun, PartResult, Run
from midship.rules.csr_bc_2006.fatigue import assess_bulk_carrier_fatigue
from midship.rules.csr_bc_2006.hull_girder.part import assess_hull_girder
from midship.rules.csr_bc_2006.longitudinals.local_models import check_picked_connections
from midship.rules.csr_ot_2006.fatigue import assess_tanker_fatigue
from midship.rules.iacs_ur.loading.part import assess_loading
from midship.rules.iacs_ur.spectral.part import Simplified, assess_spectral
from midship.rules.iacs_ur.stiffeners.part import assess_stiffeners
from midship.rules.iacs_ur.unchecked import members_left_out
from midship.rules.lr_sda_2004.fine_mesh.part import assess_fine_mesh
from midship.rules.lr_sda_2004.holds.model import ModelResult
from midship.rules.lr_sda_2004.holds.part import assess_holds
from midship.rules.lr_sda_2004.holds.scope import beyond_hold_models, holds_left_out, middle_holds
from midship.rules.lr_sda_2004.holds.slots import assess_slots
from midship.sentences import holds_named
from midship.ship.idle import idle_keys
from midship.ship.model import Ship
from midship.ship.values import suggestion

_TIMES = {"hull-girder": 1, "holds": 40, "fine-mesh": 15, "fatigue": 60}  # for the estimate of what is left


PARTS = ("hull-girder", "holds", "fine-mesh", "fatigue")
_NOT_ASKED_FOR = {
    "hull-girder": "The hull girder's modulus, shear and ultimate strength were not asked for.",
    "holds": "No hold or bulkhead was assessed for stress or buckling, as that part was not asked for.",
    "fine-mesh": "The fine meshes that SDA 2.21 requires at the hopper knuckle and the lower stool were not asked for.",
    "fatigue": "The fatigue checks were not asked for.",
}
_NOT_FOR_TANKERS = {
    "holds": "The strength of the tanks was not assessed: SDA's load cases are for bulk carriers, so a tanker's "
    "plating, webs and bulkheads are not checked for stress or buckling under tank and sea pressure.",
    "fine-mesh": "No fine mesh was checked for stress, as SDA's are for bulk carriers.",
}
_NEVER_CHECKED = (
    NotRun("local-rules", "Prescriptive local scantlings, and stiffeners' buckling under load, are not checked."),
    NotRun("shear-buckling", "Plate buckling under hull girder shear is not checked."),
    NotRun("residual", "Residual strength after a collision or grounding is not checked."),
)
_NEVER_CHECKED_IN_BULK_CARRIERS = (
    NotRun("flooded-bulkhead", "The bulkheads are not checked with a hold flooded (IACS UR S18)."),
    NotRun("flooded-hold", "The double bottom is not checked with its hold flooded (UR S20)."),
    NotRun("grab", "Grab loads are not checked."),
    NotRun("steel-coils", "Steel coil loads are not checked."),
    NotRun("hatch-covers", "Hatch covers are not checked."),
)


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


def require_parts(names: Collection[str]) -> None:
    for part in names:
        if part not in PARTS:
            raise InputError(f'there is no part "{part}". {suggestion(part, PARTS)}')


def parts_to_run(ship: Ship, asked: Collection[str]) -> tuple[str, ...]:
    require_parts(asked)
    parts = tuple(part for part in PARTS if part in asked and not (ship.is_tanker and part in _NOT_FOR_TANKERS))
    if not parts:
        why = (_NOT_FOR_TANKERS[part] for part in asked)
        raise InputError(" ".join(["nothing would be checked.", *why, "Name a part that applies."]))
    return parts


def parts_left_out(ship: Ship, ran: Collection[str]) -> Iterator[NotRun]:
    for part in (part for part in PARTS if part not in ran):
        inapplicable = _NOT_FOR_TANKERS.get(part) if ship.is_tanker else None
        yield NotRun(part, inapplicable or _NOT_ASKED_FOR[part])


def never_checked(ship: Ship) -> tuple[NotRun, ...]:
    """What the rules require of this type of ship, and no part covers."""
    return _NEVER_CHECKED if ship.is_tanker else (*_NEVER_CHECKED, *_NEVER_CHECKED_IN_BULK_CARRIERS)


def assess_fatigue(run: Run) -> list[PartResult]:
    ship = run.design.ship
    by_rule = run.share(0, 0.6) if ship.spectral else run
    found = list(assess_tanker_fatigue(by_rule) if ship.is_tanker else assess_bulk_carrier_fatigue(by_rule))
    if ship.spectral:
        simplified = next((result for result in found if isinstance(result, Simplified)), None)
        found.append(assess_spectral(run.share(0.6, 1), simplified))
    return found
