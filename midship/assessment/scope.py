"""Which holds get a model (SDA 2.2 and 2.6), and what an assessment leaves out."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Sequence

from midship.assessment.results import NotRun
from midship.errors import InputError
from midship.ship.model import Hold, Ship
from midship.ship.values import suggestion

PARTS = ("hull-girder", "holds", "fine-mesh", "fatigue")
_NOT_AVAILABLE = {
    "hull-girder": "Section modulus, hull girder shear and ultimate strength are not checked by this version.",
    "fine-mesh": "Required by SDA 2.21 at the hopper knuckle and the lower stool; not done by this version.",
    "fatigue": "Fatigue and hatch corners (SDA Ch 1, 1.3) are not checked by this version.",
}


def check_parts(parts: Collection[str]) -> None:
    for part in parts:
        if part not in PARTS:
            raise InputError(f'there is no part "{part}". {suggestion(part, PARTS)}')
    if "holds" not in parts:
        raise InputError('this version checks the part "holds" only, so nothing would be checked. Add it.')


def middle_holds(ship: Ship, only: int | None) -> list[int]:
    """The most heavily loaded hold of each kind, and any other that a bulkhead or load case needs in the middle."""
    if only is not None:
        if all(hold.number != only for hold in ship.holds):
            raise InputError(
                f"{ship.origin.at('holds')}: there is no hold {only}. The holds are 1 to {len(ship.holds)}."
            )
        return [only]

    def severity(hold: Hold) -> tuple[float, ...]:
        fuel = any(tank.kind == "fuel" and hold.number in (tank.holds or (hold.number,)) for tank in ship.tanks)
        from_midship = abs(ship.aft_end(hold.number) + hold.length / 2 - ship.particulars.length / 2)
        return (
            1 < hold.number < len(ship.holds),
            hold.alternate * hold.length,
            hold.length,
            fuel and hold.carries_ore,
            -from_midship,
        )

    chosen = {case.hold for case in ship.cases} | {hold.number for hold in ship.holds if hold.slack is not None}
    for kind in {_kind(hold) for hold in ship.holds}:
        chosen.add(max((hold for hold in ship.holds if _kind(hold) == kind), key=severity).number)
    pairs = [(ship.hold(number), ship.hold(number + 1)) for number in range(1, len(ship.holds))]
    blocks = [pair for pair in pairs if all(hold.block for hold in pair)]
    wanted = [list(pair) for pair in blocks] + [
        [hold for pair in pairs if ship.bulkhead(pair[0].number, pair[1].number) is bulkhead for hold in pair]
        for bulkhead in ship.bulkheads
    ]
    for candidates in filter(None, wanted):
        if all(hold.number not in chosen for hold in candidates):
            chosen.add(max(candidates, key=severity).number)
    return sorted(chosen)


def _kind(hold: Hold) -> str:
    return "ballast and ore" if hold.kind == "ballast" and hold.carries_ore else hold.kind


def not_run(ship: Ship, modelled: Sequence[int]) -> Iterator[NotRun]:
    others = [hold for hold in ship.holds if hold.number not in modelled]
    if others:
        kinds = sorted({_kind(hold) for hold in others} - {_kind(ship.hold(number)) for number in modelled})
        missed = f"No {' or '.join(kinds)} hold was, so the load cases for such a hold are missing." if kinds else ""
        listed = ", ".join(sorted((hold.name for hold in others), key=int))
        yield NotRun("holds", f"Not in the middle of a model: hold {listed}. {missed}".strip())
    for case in ship.cases:
        if case.hold not in modelled:
            yield NotRun("load-case", f'"{case.name}" is for hold {case.hold}, which was not modelled.')
    yield from (NotRun("load-case", f"{name} was switched off.") for name in ship.skipped_cases)
    yield from (NotRun(part, reason) for part, reason in _NOT_AVAILABLE.items())
    yield NotRun(
        "deck-strips",
        "SDA 5.8 requires a separate assessment of the cross deck strips for a large ship with narrow strips, for two "
        "adjacent holds loaded with their neighbours empty, or if any hold may be empty.",
    )
    if any(hold.kind == "ballast" for hold in ship.holds):
        yield NotRun(
            "sloshing", "SDA Ch 1, 1.5 requires a sloshing assessment if the ballast hold is partly filled at sea."
        )
    yield NotRun(
        "local-rules", "Prescriptive local scantlings and the buckling of stiffeners are outside SDA (Ch 1, 1.4)."
    )
