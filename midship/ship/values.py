"""Reading single values of a ship file. Each is parsed from its text, so that YAML's own guesses play no part."""

from __future__ import annotations

import difflib
import math
import re
from collections.abc import Collection, Iterable
from decimal import ROUND_CEILING, ROUND_FLOOR, Decimal

from midship.ship.schema import Item, Spec, specs

_NUMBER = re.compile(r"([+-]?(?:\d[\d_]*(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?)\s*([^\d\s.,].*)?")
_UNITS = {  # size in the SI unit of its kind
    "mm": ("length", 1e-3),
    "cm": ("length", 1e-2),
    "m": ("length", 1.0),
    "in": ("length", 0.0254),
    "ft": ("length", 0.3048),
    "kg": ("mass", 1.0),
    "t": ("mass", 1e3),
    "nm": ("moment", 1.0),
    "knm": ("moment", 1e3),
    "tm": ("moment", 9810.0),
    "mnm": ("moment", 1e6),
    "kg/m3": ("density", 1.0),
    "t/m3": ("density", 1e3),
    "degrees": ("angle", 1.0),
    "deg": ("angle", 1.0),
    "°": ("angle", 1.0),
}
_SWITCHES = {"true": True, "yes": True, "false": False, "no": False}


class BadValue(ValueError):
    """What is wrong with a value. With a `guess` at what was meant, the rest of the file can still be checked."""

    def __init__(self, message: str, guess: object = None) -> None:
        shown = f"{guess:.10g}" if isinstance(guess, int | float) else f'"{guess}"'
        super().__init__(f"{message}." if guess is None else f"{message}. Did you mean {shown}?")
        self.guess = guess


def closest(text: str, options: Iterable[str]) -> str | None:
    """The option that `text` is most likely a misspelling of."""
    by_spelling = {_plain(option): option for option in options}
    found = difflib.get_close_matches(_plain(text), by_spelling, n=1, cutoff=0.65)
    return by_spelling[found[0]] if found else None


def suggestion(text: str, options: Collection[str]) -> str:
    guess = closest(text, options)
    return f'Did you mean "{guess}"?' if guess else f"Choose from: {', '.join(options) or 'none'}."


def at_least(bound: float, decimals: int = 0) -> str:
    """A lower bound for a message. It is rounded up, so that the number shown meets it."""
    return _rounded(bound, decimals, ROUND_CEILING)


def at_most(bound: float, decimals: int = 0) -> str:
    """An upper bound for a message. It is rounded down, so that the number shown meets it."""
    return _rounded(bound, decimals, ROUND_FLOOR)


def _rounded(value: float, decimals: int, rounding: str) -> str:
    return f"{Decimal(repr(float(value))).quantize(Decimal(10) ** -decimals, rounding).normalize():f}"


def in_range(item: Item, key: str, value: float) -> bool:
    """Whether a key of an item takes this value, which a message must know before it suggests one."""
    kind: type = type(item)
    return _within(value, next(spec for spec in specs(kind) if spec.name == key))


def nearest_multiple(item: Item, key: str, step: float, fewest: int) -> float | None:
    """The nearest whole multiple of a step that the key takes, unless its length is a multiple already."""
    length = getattr(item, key)
    count = max(fewest, round(length / step))
    if abs(length - count * step) <= 0.002 * count * step:
        return None
    nearby = (round(steps * step, 4) for steps in (count, count - 1, count + 1) if steps >= fewest)
    return next((multiple for multiple in nearby if in_range(item, key, multiple)), count * step)


def choice(text: str, options: Iterable[str]) -> str:
    """One of a fixed set of words, in any letter case."""
    options = list(options)
    for option in options:
        if _plain(option) == _plain(text):
            return option
    raise BadValue(f'"{text}" is not one of {", ".join(options)}', closest(text, options))


def switch(text: str) -> bool:
    if text.lower() not in _SWITCHES:
        raise BadValue(f'"{text}" is neither true nor false')
    return _SWITCHES[text.lower()]


def whole_number(text: str, spec: Spec) -> int:
    if not re.fullmatch(r"[+-]?[0-9]{1,9}", text):
        raise BadValue(f'"{text}" is not a whole number')
    _check_range(int(text), spec)
    return int(text)


def number(text: str, spec: Spec) -> float:
    """A number, with or without its unit, within the key's range."""
    match = _NUMBER.fullmatch(text.strip())
    if not match:
        if re.fullmatch(r"[+-]?\d+,\d{1,2}", text):
            raise BadValue(f'"{text}" has a decimal comma', _likely(float(text.replace(",", ".")), spec))
        raise BadValue(f'"{text}" is not a number' + (f" in {spec.unit}" if spec.unit else ""))
    value = float(re.sub("_", "", match[1]))
    if match[2]:
        given, wanted = _unit(match[2]), _unit(spec.unit)
        if given is None or given != wanted:
            guess = value * given[1] / wanted[1] if given and wanted and given[0] == wanted[0] else None
            if guess is not None and not _within(guess, spec):
                guess = value if _within(value, spec) else None
            raise BadValue(f'"{text}" must be ' + (f"in {spec.unit}" if spec.unit else "a plain number"), guess)
    _check_range(value, spec)
    return value


def _check_range(value: float, spec: Spec) -> None:
    if _within(value, spec):
        return
    low, high = spec.limits or (-math.inf, math.inf)
    raise BadValue(f"{value:.10g} is outside {low:.10g} to {high:.10g} {spec.unit}".rstrip(), _likely(value, spec))


def _likely(value: float, spec: Spec) -> float | None:
    """The value, or what it would be without a slip of unit or sign, if the key takes that."""
    guesses = [value, value * 1000, value / 1000, -value] if spec.unit else [value]
    if isinstance(value, int):
        guesses = [int(guess) for guess in guesses if guess % 1 == 0]
    return next((guess for guess in guesses if _within(guess, spec)), None)


def _within(value: float, spec: Spec) -> bool:
    return math.isfinite(value) and (spec.limits is None or spec.limits[0] <= value <= spec.limits[1])


def _unit(text: str) -> tuple[str, float] | None:
    return _UNITS.get(re.sub(r"[\s·.*^]", "", text.lower()).replace("³", "3"))


def _plain(text: str) -> str:
    return re.sub(r"[\s_(){},-]", "", text.lower())
