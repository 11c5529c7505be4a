"""Holds a `Ship` that was built in code to the kinds and ranges that the reader demands of a file."""

from __future__ import annotations

from collections.abc import Iterator
from numbers import Integral, Real
from types import UnionType
from typing import Any, Union, get_args, get_origin

import numpy as np

from midship.ship.profiles import Profile
from midship.ship.reader import scalar
from midship.ship.schema import Item, Spec, keys_of
from midship.ship.values import BadValue
from midship.ship.yaml_limits import MAX_ITEMS

_WANTED: dict[Any, tuple[Any, str]] = {
    float: (Real, "a number"),
    int: (Integral, "a whole number"),
    bool: (bool | np.bool_, "True or False"),
    Profile: (Profile, "a Profile"),
}


def value_faults(item: Item) -> Iterator[str]:
    """The faulty values of an item and every item in it."""
    for spec in keys_of(item):
        value = getattr(item, spec.name)
        left_out = value is spec.default or (isinstance(value, Real) and value == spec.default)
        if spec.required or not left_out:
            yield from _faults(item, spec, spec.type, value)


def _faults(item: Item, spec: Spec, kind: Any, value: object) -> Iterator[str]:
    def fault(message: str) -> str:
        return item.problem(f"{spec.key} {message}", spec.name)

    if get_origin(kind) in (Union, UnionType):
        if value is not None:
            yield from _faults(item, spec, get_args(kind)[0], value)
    elif get_origin(kind) is tuple:
        member, *rest = get_args(kind)
        if not isinstance(value, tuple):
            yield fault(f"must be a tuple, not {type(value).__name__}.")
        elif rest != [Ellipsis] and len(value) != 1 + len(rest):
            yield fault(f"must be a pair; it has {len(value)} values.")
        elif spec.required and not value:
            yield fault("is empty. Give at least one.")
        elif len(value) > MAX_ITEMS and isinstance(value[0], Item):
            yield fault(f"has more than {MAX_ITEMS:,} entries, which no ship has.")
        else:
            yield from (found for element in value for found in _faults(item, spec, member, element))
    elif isinstance(kind, type) and issubclass(kind, Item):
        if isinstance(value, Item) and isinstance(value, kind):
            yield from value_faults(value)
        else:
            yield fault(f"must be a {kind.__name__}, not {type(value).__name__}.")
    elif message := _single_fault(spec, kind, value):
        yield fault(message)


def _single_fault(spec: Spec, kind: Any, value: Any) -> str:
    wanted, in_words = _WANTED.get(kind, (str, "text"))
    if not isinstance(value, wanted):
        return f"must be {in_words}, not {type(value).__name__}."
    try:
        read = scalar(kind, spec, repr(float(value)) if kind is float else str(value))
    except BadValue as error:
        return str(error)
    # The reader forgives another letter case, but the calculation compares the very letters.
    return f'"{value}" must be spelt "{read}".' if wanted is str and read != value else ""
