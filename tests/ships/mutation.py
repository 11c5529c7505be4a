"""Seeded damage to a file's bytes, and to the keys of a ship."""

import re
from types import UnionType
from typing import Literal, Union, get_args, get_origin

from midship.ship.profiles import Profile
from midship.ship.scantlings import Grade
from midship.ship.schema import Item, specs

WORDS = [
    *("0", "-1", "1", "2", "0.001", "1e-320", "1e308", "1e999", "nan", "inf", "-0", "1,5", "1.000", "1_0", "0x1F"),
    *("1:30", "٣", "²", "no", "~", "null", "-", "*", "&", "!", "%", "@", "#", "=A1"),
    *("", " ", "[]", "{}", "[[]]", "[1]", "{a: 1}", "*a", "&a [*a]", "<<", '"', '"\\U99999999"', '"\\0"', "9" * 400),
    *("\0", "\t", "\n", "\r", ";", ",", "\ufeff", "\u2028", "(", ")", "HP 1x1", "T 30x3+3x3", "#HEADING", "total"),
]
_TOKEN = re.compile(r"[\w.+-]+")


def mutated(text, random):
    """The bytes of a text after one to three slips."""
    for _ in range(random.randint(1, 3)):
        lines, at = text.split("\n"), random.randrange(len(text) + 1)
        spans = [token.span() for token in _TOKEN.finditer(text)] or [(0, 0)]
        (start, end), other, line = random.choice(spans), random.choice(spans), random.randrange(len(lines))
        text = random.choice(
            [
                *[text[:start] + random.choice(WORDS) + text[end:]] * 4,
                *[text[:start] + text[slice(*other)] + text[end:]] * 2,
                text[:at] + random.choice(WORDS) + text[at:],
                text[:at] + text[at + random.randint(1, 9) :],
                text[:at],
                "\n".join(lines[:line] + lines[line + 1 :]),
                "\n".join([*lines[:line], random.choice(lines), *lines[line:]]),
            ]
        )
    data = text.encode(random.choice(["utf-8"] * 9 + ["utf-16"]))
    return flipped(data, random) if random.random() < 0.1 else data


def flipped(data, random):
    at = random.randrange(len(data) + 1)
    return data[:at] + random.randbytes(1) + data[at + 1 :]


def change_a_key(tree, kind, random, names):
    """Give any key of the ship file, there already or not, a value of its kind, often at the end of its range."""
    spec = random.choice([spec for spec in specs(kind) for _ in range(1 + 3 * len(_inner_kinds(spec.type)))])
    inner, there = _inner_kinds(spec.type), tree.get(spec.key)
    there = random.choice(there) if isinstance(there, list) and there else there
    if inner and isinstance(there, dict):
        change_a_key(there, inner[0], random, names)
    else:
        tree[spec.key] = _value(spec.type, spec, random, names)


def _inner_kinds(kind):
    if get_origin(kind) is None and isinstance(kind, type) and issubclass(kind, Item):
        return [kind]
    return [found for argument in get_args(kind) for found in _inner_kinds(argument)]


def _value(kind, spec, random, names):
    origin, members = get_origin(kind), get_args(kind)
    if origin in (Union, UnionType):
        return _value(members[0], spec, random, names)
    if origin is tuple:
        count = random.choice([0, 1, 1, 2, 3]) if members[-1] is Ellipsis else len(members)
        return [_value(members[0], spec, random, names) for _ in range(count)]
    if _inner_kinds(kind):
        chosen = [spec for spec in specs(kind) if spec.required or random.random() < 0.3]
        return {spec.key: _value(spec.type, spec, random, names) for spec in chosen}
    if kind in (int, float):
        low, high = spec.limits or (-1, 9)
        return kind(random.choice([low, high, random.uniform(low, high), low + (high - low) * random.random() ** 4]))
    options = {bool: [True, False], Grade: ["A", "EH40"], Profile: ["FB 30x3", "HP 200x10", "T 3000x100+1500x100"]}
    return random.choice(members if origin is Literal else options.get(kind, names))
