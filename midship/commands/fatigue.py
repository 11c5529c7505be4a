"""`midship fatigue`."""

from __future__ import annotations

import argparse
import json
import sys
from pathlib import Path
from typing import Any, get_args

from midship.commands import PASSED, Commands
from midship.errors import InputError


def add(commands: Commands) -> None:
    fatigue = commands.add_parser(
        "fatigue",
        help="CSR-BC fatigue damage from a table of hot spot stresses",
        epilog="The table has a row for each detail and condition, and the columns detail, condition, range, mean, "
        "joint, member, yield, thickness and space.",
    )
    fatigue.add_argument("table", metavar="TABLE", type=Path, help="a CSV or xlsx file")
    fatigue.add_argument("--length", metavar="L", required=True, help="rule length in m")
    fatigue.add_argument("--notation", required=True, help="BC-A, BC-B or BC-C")
    fatigue.add_argument(
        "--constant",
        metavar="NAME=VALUE",
        action="append",
        default=[],
        help="set a key of fatigue.constants, over the file of rule values",
    )
    fatigue.add_argument("--json", action="store_true", help="print one JSON object, with each condition's figures")
    fatigue.set_defaults(run=_fatigue)


def _fatigue(options: argparse.Namespace) -> int:
    from midship.report.wording import significant, years
    from midship.rules.csr_bc_2006.damage.stress_table import assess_stress_table
    from midship.ship import values
    from midship.ship.bulk_carrier import Notation
    from midship.ship.fatigue.damage import DamageConstants
    from midship.ship.model import Particulars
    from midship.ship.rule_values import rule_values
    from midship.ship.schema import specs

    place, known = "--length", {spec.name: spec for spec in specs(DamageConstants)}
    given: dict[str, Any] = {
        from_file.constant.spec.name: from_file.value
        for from_file in rule_values().values
        if ".".join(from_file.constant.path[:-1]) == DamageConstants.place
    }
    try:
        length = values.number(options.length, next(spec for spec in specs(Particulars) if spec.name == "length"))
        place = "--notation"
        notation = values.choice(options.notation, get_args(Notation))
        place = "--constant"
        for text, _, value in (setting.partition("=") for setting in options.constant):
            name = values.choice(text, known)
            given[name] = values.number(value, known[name])
    except values.BadValue as error:
        raise InputError(f"{place}: {error}") from None

    result = assess_stress_table(options.table, length, notation, DamageConstants(**given))
    if options.json:
        print(json.dumps(result.summary()))
        return PASSED
    width = max(len("Detail"), *map(len, result.names))
    print(f"{'Detail':<{width}}  {'Damage':>10}  {'Life, years':>11}")
    for name, damage, life in zip(result.names, result.chain.damage, result.chain.life, strict=True):
        verdict = "  FAIL" if damage > 1 else ""
        print(f"{name:<{width}}  {significant(damage):>10}  {years(life):>11}{verdict}")
    recalled = ", ".join(premise for premise in result.unconfirmed if premise.standing == "recalled")
    print(f"Recalled: {recalled}. See docs/rules/csr_bc_2006.md.", file=sys.stderr)
    return PASSED
