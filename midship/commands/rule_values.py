"""`midship rule-values`."""

from __future__ import annotations

import argparse
from itertools import groupby
from pathlib import Path

from midship.commands import PASSED, Commands
from midship.errors import InputError


def add(commands: Commands) -> None:
    command = commands.add_parser(
        "rule-values",
        help="show the recalled rule values, and the file that confirms or corrects them for all ships",
        epilog="MIDSHIP_RULE_VALUES names another file. A value in a ship file wins over the one in this file.",
    )
    command.add_argument("--write", action="store_true", help="create the file, with every value as a comment")
    command.set_defaults(run=_rule_values)


def _rule_values(options: argparse.Namespace) -> int:
    from midship.ship.rule_values import rule_values_path, template

    if options.write:
        _create(path := rule_values_path(), template())
        print(f'Wrote {path}. To confirm a value, remove the "# " before its key.')
    else:
        _show()
    return PASSED


def _create(path: Path, text: str) -> None:
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        with path.open("x", encoding="utf-8") as file:
            file.write(text)
    except OSError as error:
        if path.is_file() and isinstance(error, FileExistsError):
            raise InputError(f"{path}: exists already, and is left as it is. Edit it, or move it away.") from None
        raise InputError(f"{path}: cannot be written: {error.strerror}.") from None


def _show() -> None:
    from midship.ship.rule_values import rule_constants, rule_values

    found, constants = rule_values(), rule_constants()
    given = {value.constant: value for value in found.values}
    if found.path.exists():
        print(f"{found.path} sets {len(given)} of {len(constants)} values.")
    else:
        print(f"{found.path} does not exist. `midship rule-values --write` creates it.")
    width = max(len(constant.spec.key) for constant in constants)
    for parents, group in groupby(constants, key=lambda constant: constant.path[:-1]):
        print(f"\n{'.'.join(parents)}")
        for constant in group:
            spec, value = constant.spec, given.get(constant)
            present, source = (
                (str(value), f"line {value.line}") if value else (f"{spec.derived} {spec.unit}".rstrip(), "default")
            )
            print(f"  {spec.key:<{width}}  {source:<8}  {present:<12}  {spec.doc}")
