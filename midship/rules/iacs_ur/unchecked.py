"""The requirements that no part checks, and the members, by their own names, that lack a check."""

from __future__ import annotations

from collections.abc import Iterator

from midship.prepared import Design
from midship.results.part import NotRun
from midship.sentences import listed
from midship.structure.spans import stay_spacing

_OF_ANY_SHIP = (
    NotRun("local-rules", "Prescriptive local scantlings, and stiffeners' buckling under load, are not checked."),
    NotRun("shear-buckling", "Plate buckling under hull girder shear is not checked."),
    NotRun("residual", "Residual strength after a collision or grounding is not checked."),
)
_OF_DRY_CARGO = (
    NotRun("flooded-bulkhead", "The bulkheads are not checked with a hold flooded (IACS UR S18)."),
    NotRun("flooded-hold", "The double bottom is not checked with its hold flooded (UR S20)."),
    NotRun("grab", "Grab loads are not checked."),
    NotRun("steel-coils", "Steel coil loads are not checked."),
    NotRun("hatch-covers", "Hatch covers are not checked."),
)


def left_out(design: Design) -> Iterator[NotRun]:
    """What the rules require of this type of ship, and no part covers."""
    yield from _OF_ANY_SHIP
    if design.ship.traits.carries_dry_cargo:
        yield from _OF_DRY_CARGO
    yield from members_left_out(design)


def members_left_out(design: Design) -> Iterator[NotRun]:
    """What remains when every part has run."""
    ship = design.ship
    if ship.traits.has_cargo_tanks:
        webs = [name for web in ship.webs for name in (web.name, f"{web.name} at bulkheads")]
        webs += [web.name for web in ship.transverses] + [tie.name for tie in ship.cross_ties]
        webs += (f"{bulkhead.name} bulkhead" for bulkhead in ship.plane_bulkheads)
        message = "Nothing checks the plating, face plates and stringers of these webs and bulkheads"
        yield NotRun("webs-and-bulkheads", f"{message}: {listed(dict.fromkeys(webs))}.")
        message = "These strakes and their longitudinals are not checked for strength under pressure, nor for buckling"
        yield NotRun("plating", f"{message}: {listed(strake.name for strake in ship.strakes)}.")
        return
    plates = [strake.name for strake in ship.strakes if not strake.manhole]
    plates += (f"{web.name} at bulkheads" for web in ship.webs)
    message = "The plating of the bulkheads, stools and these members is not checked for the pressure on it"
    yield NotRun("plating", f"{message}: {listed(plates)}.")
    backing = ", and the brackets in the tanks behind the side frames," if ship.side_frames else ""
    stays = f"Coaming stays at most {stay_spacing(ship, design.sections[0]):.2f} m apart on every side of a hatch"
    yield NotRun("brackets", f"{stays}{backing} are assumed, and are not checked for buckling.")
