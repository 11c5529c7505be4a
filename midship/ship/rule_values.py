"""The user's file of rule values, which confirms or corrects recalled rule constants once for all ships.

It has the key paths of a ship file, but only those that lead to such constants.
"""

from __future__ import annotations

import os
import re
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass, field, make_dataclass, replace
from functools import cache, lru_cache, reduce
from pathlib import Path
from typing import Any

from midship.errors import InputError
from midship.ship.model import Constants, Ship
from midship.ship.reader import parse_item, read_text
from midship.ship.recalled import RecalledConstants
from midship.ship.schema import Item, Spec, specs
from midship.ship.types import only_for

RULE_VALUES_VARIABLE = "MIDSHIP_RULE_VALUES"
RULE_VALUES_FILE = "rule-values.yaml"
_FILE_KIND = "file of rule values"

_TEMPLATE_HEADER = """\
# Rule values for all your ships. Midship recalls these constants, and has not read them in the rules.
# Hold one against its clause, remove the "# " before its key, and correct the number if it differs.
# Checks then no longer mark it as recalled. A value in a ship file wins over the one here.
"""


@dataclass(frozen=True)
class RuleConstant:
    """A key that the file can set."""

    path: tuple[str, ...]  # the keys that lead to it, and its own
    spec: Spec
    ship_type: str | None  # the type of ship that alone has it

    @property
    def key(self) -> str:
        return ".".join(self.path)

    @property
    def is_formula(self) -> bool:
        """Whether Midship works it out for each ship, and recalls no single number."""
        return not re.fullmatch(r"[-+.\de]+", self.spec.derived)


@dataclass(frozen=True)
class RuleValue:
    """The number that the file gives for a constant."""

    constant: RuleConstant
    value: float
    line: int

    def __str__(self) -> str:
        return f"{self.value:.10g} {self.constant.spec.unit}".rstrip()


@dataclass(frozen=True)
class RuleValues:
    """Values from the file at `path`, which need not exist if there are none."""

    path: Path
    values: tuple[RuleValue, ...] = ()

    @property
    def listing(self) -> str:
        """The values and their lines as text, for digests. It is empty if there are none."""
        return "".join(f"{given.constant.key}: {given.value!r} {self.source(given)}\n" for given in self.values)

    def source(self, given: RuleValue) -> str:
        """Where a value was written. The folder is left out, as reports go to other people."""
        return f"{self.path.name}:{given.line}"


_IN_FORCE: ContextVar[RuleValues | None] = ContextVar("rule values", default=None)


def rule_values_path() -> Path:
    """The file that MIDSHIP_RULE_VALUES names, or else the one in the user's configuration folder."""
    if chosen := os.environ.get(RULE_VALUES_VARIABLE):
        return Path(os.path.expanduser(chosen)).absolute()  # noqa: PTH111, as Path's raises for an unknown user
    if sys.platform == "win32":
        return Path(os.environ.get("APPDATA") or Path.home() / "AppData" / "Roaming") / "Midship" / RULE_VALUES_FILE
    if sys.platform == "darwin":
        return Path.home() / "Library" / "Application Support" / "Midship" / RULE_VALUES_FILE
    base = Path(os.environ.get("XDG_CONFIG_HOME", ""))
    return (base if base.is_absolute() else Path.home() / ".config") / "midship" / RULE_VALUES_FILE


def rule_values() -> RuleValues:
    """Every value in the user's file as it is now. Raises InputError for a faulty file."""
    if in_force := _IN_FORCE.get():
        return in_force
    path = rule_values_path()
    if os.path.lexists(path):
        return read_rule_values(path)
    if os.environ.get(RULE_VALUES_VARIABLE):
        raise InputError(
            f"{path}: there is no such file, yet {RULE_VALUES_VARIABLE} names it. "
            "Correct or unset the variable, or run `midship rule-values --write`."
        )
    return RuleValues(path)


def rule_values_taken(written: Ship) -> RuleValues:
    """The user's values that a ship takes: those of its type for which its own file gives none."""
    found = rule_values()
    taken = tuple(
        given
        for given in found.values
        if given.constant.ship_type in (None, written.type) and _value_at(written, given.constant.path) is None
    )
    return replace(found, values=taken)


@contextmanager
def using_rule_values(values: RuleValues) -> Iterator[None]:
    """Have this thread use these values in place of the user's file, as a sweep's worker must."""
    token = _IN_FORCE.set(values)
    try:
        yield
    finally:
        _IN_FORCE.reset(token)


def read_rule_values(path: Path) -> RuleValues:
    """The values in a file. Raises InputError with the line of every fault."""
    return _parsed(read_text(path, _FILE_KIND), path)


@cache
def rule_constants() -> tuple[RuleConstant, ...]:
    """Every constant that the file can set, in the order of the ship file."""
    return tuple(_constants_in(Ship, (), None))


def template() -> str:
    """The text of a file that sets nothing, with every constant as a comment."""
    lines: list[str] = []
    headings: set[tuple[str, ...]] = set()
    for constant in rule_constants():
        *parents, name = constant.path
        for depth, parent in enumerate(parents):
            if constant.path[: depth + 1] not in headings:
                headings.add(constant.path[: depth + 1])
                lines.append(f"{'  ' * depth}{parent}:" if depth else f"\n{parent}:")
        spec = constant.spec
        meaning = f"{spec.doc}, in {spec.unit}" if spec.unit else spec.doc
        if constant.is_formula:
            text = f"{name}:  # {meaning}. A number here replaces {spec.derived} in every ship."
        else:
            text = f"{name}: {spec.derived}  # {meaning}"
        lines.append(f"{'  ' * len(parents)}# {text}")
    return _TEMPLATE_HEADER + "".join(f"{line}\n" for line in lines)


@lru_cache(maxsize=4)
def _parsed(text: str, path: Path) -> RuleValues:
    root = parse_item(_file_schema(Ship, "RuleValues"), text, str(path))
    values = []
    for constant in rule_constants():
        group, name = _value_at(root, constant.path[:-1]), constant.path[-1]
        if (value := _value_at(group, (name,))) is not None:
            values.append(RuleValue(constant, value, group.origin.lines[name]))
    return RuleValues(path, tuple(values))


def with_rule_values(ship: Ship, taken: RuleValues) -> Ship:
    """The ship with these values set."""
    for given in taken.values:
        ship = _with_value_at(ship, given.constant.path, given.value)
    return ship


def _with_value_at(item: Any, path: tuple[str, ...], value: float) -> Any:
    name, rest = path[0], path[1:]
    return replace(item, **{name: _with_value_at(getattr(item, name), rest, value) if rest else value})


def _value_at(item: Item | None, path: tuple[str, ...]) -> Any:
    return reduce(lambda parent, name: parent and getattr(parent, name), path, item)


def _holds_constants(kind: type) -> bool:
    return issubclass(kind, RecalledConstants | Constants)


def _branches(kind: type) -> list[Spec]:
    """The keys of a kind of item that lead to constants."""
    return [
        spec
        for spec in specs(kind)
        if isinstance(spec.default, Item) and (_holds_constants(spec.type) or _branches(spec.type))
    ]


def _constants_in(kind: type, path: tuple[str, ...], ship_type: str | None) -> Iterator[RuleConstant]:
    if _holds_constants(kind):
        yield from (RuleConstant((*path, spec.name), spec, ship_type or only_for(kind, spec)) for spec in specs(kind))
    for spec in _branches(kind):
        yield from _constants_in(spec.type, (*path, spec.name), ship_type or only_for(kind, spec))


@cache
def _file_schema(kind: type, name: str) -> type:
    """A kind of item cut down to the keys that lead to constants, so that the ship file's reader can read it."""
    if _holds_constants(kind):
        return kind
    keys = [
        (spec.name, _file_schema(spec.type, spec.type.__name__), field(default=None, metadata={"spec": spec}))
        for spec in _branches(kind)
    ]
    return make_dataclass(name, keys, bases=(Item,), frozen=True, kw_only=True)
