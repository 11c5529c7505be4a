"""The members, by their own names, of which a failure mode has no check."""

from __future__ import annotations

from collections.abc import Iterator

from midship.prepared import Design
from midship.results.part import NotRun
from midship.rules.iacs_ur.stiffeners.listing import stay_spacing
from midship.sentences import listed


def members_left_out(design: Design) -> Iterator[NotRun]:
    """What remains when every part has run."""
    ship = design.ship
    if ship.is_tanker:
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
