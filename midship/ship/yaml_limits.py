"""Refuses YAML that is larger, deeper or more repeated than any ship, before any time is spent on building it."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable
from contextlib import suppress

import yaml

from midship.errors import InputError

MAX_DEPTH = 30
MAX_VALUES = 200_000  # with aliases spelt out, which let a small file stand for a huge one
MAX_ITEMS = 1_000  # in one list of strakes, tanks, cases and the like
MAX_LETTERS = 10_000  # of one value


def require_input_limits(text: str, file: str) -> None:
    """Faults of syntax are left to the reader. libyaml, where PyYAML has it, is some twenty times quicker."""
    for loader in (getattr(yaml, "CSafeLoader", yaml.SafeLoader), yaml.SafeLoader):
        with suppress(yaml.YAMLError, ValueError, OverflowError):
            _count(yaml.parse(text, Loader=loader), file)
            break


def _count(events: Iterable[yaml.Event], file: str) -> None:
    values, anchored = 0, dict[str | None, int]()
    unclosed: list[tuple[str | None, int]] = []  # each list's or mapping's anchor, and the count at its start
    items = Counter[int]()  # by the count at the start of what holds them
    for event in events:
        fault = ""
        if unclosed and (isinstance(event, yaml.MappingStartEvent | yaml.AliasEvent)):
            items[unclosed[-1][1]] += 1
            if items[unclosed[-1][1]] > MAX_ITEMS:
                fault = f"has a list of more than {MAX_ITEMS:,} entries, which no ship has."
        if isinstance(event, yaml.ScalarEvent):
            values += 1
            if len(event.value) > MAX_LETTERS:
                fault = f"has a value of more than {MAX_LETTERS:,} letters. Is a quotation mark not closed?"
        elif isinstance(event, yaml.AliasEvent):
            values += anchored.get(event.anchor, 1)
            if any(anchor == event.anchor for anchor, _ in unclosed):
                fault = f"*{event.anchor} stands inside &{event.anchor}, so it would never end."
        elif isinstance(event, yaml.CollectionStartEvent):
            unclosed.append((event.anchor, values))
            values += 1
            if len(unclosed) > MAX_DEPTH:
                fault = f"is nested more than {MAX_DEPTH} deep, which no ship file is."
        elif isinstance(event, yaml.CollectionEndEvent):
            anchor, before = unclosed.pop()
            anchored[anchor] = values - before
        if values > MAX_VALUES:
            fault = f"has more than {MAX_VALUES:,} values, with its aliases spelt out, which no ship has."
        if fault:
            raise InputError(f"{file}:{event.start_mark.line + 1 if event.start_mark else 1}: {fault}")
