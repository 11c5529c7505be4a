"""The members, by their own names, of which a failure mode has no check."""

from __future__ import annotations

from collections.abc import Iterator

from midship.assessment.part import NotRun
from midship.sentences import listed
from midship.ship.model import Ship


def members_left_out(ship: Ship) -> Iterator[NotRun]:
    """What remains when every part has run."""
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
    brackets = (
        "coaming stays and the brackets in the tanks behind the side frames" if ship.side_frames else "coaming stays"
    )
    yield NotRun("brackets", f"The {brackets} are taken to hold the plating, and are not checked for buckling.")
