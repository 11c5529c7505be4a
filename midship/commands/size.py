"""`midship size`."""

from __future__ import annotations

import argparse
import json
import sys
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, Any

from midship.commands import FAILED, PASSED, Commands
from midship.commands.assess import parts_named, print_not_run
from midship.errors import InputError
from midship.progress import ProgressLines
from midship.ship.schema import Origin, specs
from midship.ship.sizing import Minimum, SizingChoices

if TYPE_CHECKING:
    from midship.sizing import Sizing


def add(commands: Commands) -> None:
    size = commands.add_parser(
        "size",
        help="find the least added steel that makes the checks pass",
        epilog="The choices can also be given under `sizing:` in the ship file. "
        "Exit code: 0 the new ship passes, 1 a check still fails, 2 bad input, 3 no verdict.",
    )
    size.add_argument("ship", metavar="SHIP", type=Path, help="a ship file; it is never changed")
    size.add_argument("--out", metavar="FILE", type=Path, required=True, help="the new ship file")
    size.add_argument("--report", metavar="DIR", type=Path, help="folder for its results (default: FILE-report)")
    size.add_argument("--force", action="store_true", help="replace FILE if it exists")
    size.add_argument("--only", metavar="PART,...", help="hull-girder, holds, fine-mesh, fatigue (default: all)")
    size.add_argument("--hold", metavar="N", type=int, help="only the model with hold N in the middle")
    size.add_argument("--no-cross-check", action="store_true", help="confirm without a CalculiX static run")
    size.add_argument("--json", action="store_true", help="print the result as JSON")
    choices = size.add_argument_group("choices")
    choices.add_argument("--lock", metavar="MEMBER", action="append", default=[], help="leave it as it is; repeatable")
    choices.add_argument(
        "--minimum",
        metavar="MEMBER=SIZE",
        action="append",
        default=[],
        help="let it go down to this thickness in mm, or to this profile; repeatable",
    )
    choices.add_argument("--highest-grade", metavar="GRADE", help="allow steel as strong as this, such as AH36")
    choices.add_argument("--catalogue", metavar="TABLE", type=Path, help="your own profiles, in a column `profile`")
    choices.add_argument("--most-added", metavar="MM", type=float, help="to any plate (default: 30)")
    choices.add_argument("--no-stiffeners", dest="stiffeners", action="store_false", default=None, help="add none")
    choices.add_argument("--no-inserts", dest="inserts", action="store_false", default=None, help="add none")
    choices.add_argument("--search-solves", metavar="N", type=int, help="re-solves for the search (default: 7)")
    choices.add_argument(
        "--thorough", action="store_true", default=None, help="then try each change a step lighter, by a re-solve"
    )
    size.set_defaults(run=_size)


def _size(options: argparse.Namespace) -> int:
    from midship.design import load_ship
    from midship.sizing import size

    report = options.report or options.out.parent / f"{options.out.stem}-report"
    sizing = size(
        *(options.ship, options.out),
        only=parts_named(options.only),
        hold=options.hold,
        report=report,
        choices=_choices(load_ship(options.ship).sizing, options),
        cross_check=not options.no_cross_check,
        overwrite=options.force,
        progress=ProgressLines(sys.stderr),
    )
    if options.json:
        print(json.dumps(sizing.summary()))
    else:
        _print(sizing)
        print(f"Ship file: {options.out}\nReport: {report / 'report.html'}")
    return PASSED if sizing.verdict == "pass" else FAILED


def _print(sizing: Sizing) -> None:
    found = sizing.amendments
    print(f"{sizing.ship.name}: {sizing.verdict.upper()} after {found.solves} solves")
    for member, before, after, because in sizing.changes:
        print(f"  {member}: {before} → {after}\n      {because}")
    if not sizing.changes:
        print("  Nothing was changed.")
    for check, why in sizing.blocking:
        print(f"Still fails: {check.utilisation:.3f}  {check.member}, {check.kind}, {check.case}: {why}")
    print(f"Steel: {found.steel_before:.2f} → {found.steel_after:.2f} t/m")
    print_not_run(entry.reason for entry in sizing.assessment.not_run)


def _choices(given: SizingChoices, options: argparse.Namespace) -> SizingChoices:
    from midship.ship.steel import YIELD_STRESS
    from midship.ship.values import suggestion

    flags: dict[str, Any] = {
        "highest_grade": options.highest_grade and options.highest_grade.upper(),
        "catalogue": options.catalogue and str(options.catalogue.absolute()),
        **{name: vars(options)[name] for name in ("most_added", "stiffeners", "inserts", "search_solves", "thorough")},
    }
    flags = {name: value for name, value in flags.items() if value is not None}
    if (grade := flags.get("highest_grade", "A")) not in YIELD_STRESS:
        raise InputError(f'--highest-grade: there is no grade "{grade}". {suggestion(grade, YIELD_STRESS)}')
    _check_limits(SizingChoices, flags)
    minimums = (*given.minimums, *map(_minimum, options.minimum))
    return replace(given, locked=(*given.locked, *options.lock), minimums=minimums, **flags)


def _minimum(text: str) -> Minimum:
    from midship.ship.profiles import Profile

    member, _, size = (part.strip() for part in text.rpartition("="))
    origin = Origin(f"--minimum {text}")
    if not (member and size):
        raise InputError(f'{origin.file}: is not like "deck=20" or "deck: longitudinals=HP 260x11".')
    try:
        if size[0].isalpha():
            return Minimum(member=member, profile=Profile.parse(size), origin=origin)
        thickness = float(size.removesuffix("mm"))
    except ValueError:
        raise InputError(f"{origin.file}: {size} is neither a thickness in mm nor a profile like HP 260x11.") from None
    _check_limits(Minimum, {"thickness": thickness}, origin.file)
    return Minimum(member=member, thickness=thickness, origin=origin)


def _check_limits(kind: type, values: dict[str, Any], flag: str = "") -> None:
    for spec in specs(kind):
        if spec.limits and spec.name in values and not spec.limits[0] <= values[spec.name] <= spec.limits[1]:
            limits = f"{spec.limits[0]:g} to {spec.limits[1]:g} {spec.unit}".strip()
            raise InputError(
                f"{flag or '--' + spec.name.replace('_', '-')}: {values[spec.name]:g} is outside {limits}."
            )
