"""The keys of the schema, and which of them a calculation reads."""

import inspect
import sys
from contextlib import contextmanager
from functools import cache
from pathlib import Path

import midship
from midship.editing.texts import item_type
from midship.ship.model import Ship
from midship.ship.schema import Item, children, specs
from midship.ship.types import only_for

_PACKAGE = Path(midship.__file__).parent
_CALCULATING = {"section", "structure", "hydrostatics", "analysis", "fatigue", "rules", "sensitivity", "sizing"}
_ONLY_LISTING = {"faults", "basis", "unconfirmed", "summary"}


def schema_keys(kind=Ship, path=()):
    """The path of every key that holds a value, as a tuple of (kind of item, spec)."""
    for spec in specs(kind):
        if inner := item_type(spec):
            yield from schema_keys(inner, (*path, (kind, spec)))
        else:
            yield (*path, (kind, spec))


def dotted(path):
    return ".".join(spec.key for _, spec in path)


def is_own(path, ship_type):
    return all(only_for(kind, spec) in (None, ship_type) for kind, spec in path)


@contextmanager
def recorded_reads():
    """Yields a function that gives the dotted keys of a ship which calculating code has read in the meantime."""
    reads = {}

    def reading(item, name):
        fields = object.__getattribute__(item, "__dict__")
        if name in fields:
            # An item keeps its origin when its defaults are filled in, or when sizing changes it.
            read = id(fields["origin"]), type(item), name
            if read not in reads and _is_calculating(sys._getframe(1)):
                reads[read] = fields["origin"]  # keeps the id from being used again
        return object.__getattribute__(item, name)

    def keys_read(item, path=""):
        for spec in specs(type(item)):
            if (id(item.origin), type(item), spec.name) in reads:
                yield path + spec.key
            for child in children(getattr(item, spec.name)):
                yield from keys_read(child, f"{path}{spec.key}.")

    Item.__getattribute__ = reading
    try:
        yield keys_read
    finally:
        del Item.__getattribute__


def _is_calculating(frame):
    while (verdict := _calculates(frame.f_code)) is None:
        frame = frame.f_back
    return verdict


@cache
def _calculates(code):
    """Copying, comparing, checking the input and listing what was assumed are no calculation.

    It is None for the items' own methods and properties, which work for their caller.
    """
    file = Path(code.co_filename)
    if file == Path(__file__):
        return None
    if not file.is_relative_to(_PACKAGE) or code.co_name in _ONLY_LISTING or "validation" in file.stem:
        return False
    if "chapter" in file.stem or file.parent.name == "chapters":
        return False
    folder = file.relative_to(_PACKAGE).parts[0]
    if folder == "ship":
        return None if code.co_filename in _files_of_items() else False
    return folder in _CALCULATING


@cache
def _files_of_items():
    kinds = {base for path in schema_keys() for kind, _ in path for base in kind.__mro__ if issubclass(base, Item)}
    return {inspect.getfile(kind) for kind in kinds - {Item}}
