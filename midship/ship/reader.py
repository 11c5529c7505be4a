"""From the text of a ship file to a `Ship`, collecting every fault with its line."""

from __future__ import annotations

import codecs
import logging
import re
import unicodedata
from itertools import pairwise
from pathlib import Path
from types import UnionType
from typing import Any, Literal, Union, get_args, get_origin

import yaml

from midship.errors import InputError
from midship.ship import values
from midship.ship.model import FORMAT, SHIP_TYPES, Ship
from midship.ship.profiles import Profile
from midship.ship.scantlings import Grade
from midship.ship.schema import Item, Origin, Spec, label, specs
from midship.ship.steel import YIELD_STRESS
from midship.ship.types import own_specs
from midship.ship.yaml_limits import require_input_limits

MAX_BYTES = 2_000_000
_MOST_PROBLEMS = 100

_UNREADABLE: Any = object()


def read_text(path: Path, kind: str = "ship file") -> str:
    """The text of a ship file, with plain spaces for the tabs and no-break spaces that YAML would refuse."""
    text = unicodedata.normalize("NFC", decode(read_bytes(path, MAX_BYTES, kind), path)).replace("\xa0", " ")
    # Among lines that are indented with spaces, nothing tells how far a tab indents.
    if re.search(r"(?:^|[\r\n]) +[^\s#]", text):
        return re.sub(r"\S[^\r\n]*", lambda rest: rest[0].replace("\t", " "), text)
    return text.replace("\t", "  ")


def read_bytes(path: Path, most: int, kind: str) -> bytes:
    try:
        with path.open("rb") as file:
            data = file.read(most + 1)
    except (OSError, ValueError) as error:
        hint = " `midship new` writes a ship file." if kind == "ship file" else ""
        raise InputError(f"{path}: cannot be read: {getattr(error, 'strerror', error)}.{hint}") from None
    if len(data) > most:
        raise InputError(f"{path}: is larger than {most // 10**6} MB, which no {kind} is.")
    return data


def decode(data: bytes, path: Path) -> str:
    """A user's text: UTF-8, UTF-16, UTF-32 with a byte-order mark, or else Windows-1252."""
    if data.startswith((codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE)):
        encodings = ["utf-32"]
    elif data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        encodings = ["utf-16"]
    elif re.match(rb"([^\0]\0){4}|(\0[^\0]){4}", data):
        encodings = ["utf-16-le" if data[0] else "utf-16-be"]
    else:
        encodings = [] if b"\0" in data else ["utf-8-sig", "cp1252"]
    for encoding in encodings:
        try:
            text = data.decode(encoding)
        except UnicodeDecodeError:
            continue
        if encoding == "cp1252":
            line = next(number for number, line in enumerate(text.split("\n"), 1) if not line.isascii())
            message = "%s:%d: is not UTF-8 and was read as Windows-1252. If names look wrong, save it as UTF-8."
            logging.getLogger(__name__).warning(message, path, line)
        return text
    raise InputError(f"{path}: is not text in a known encoding. Save it as UTF-8.")


def parse(text: str, file: str) -> tuple[Ship | None, list[str]]:
    """The ship and its faults. Where every fault has a likely fix, the ship comes back with those fixes made."""
    try:
        root = _compose(text, file)
    except InputError as error:
        return None, list(error.problems)
    if root is None:
        return None, [f"{file}:1: is empty. `midship new` writes a ship file to start from."]
    reader = _Reader(file, _ship_type(root))
    reader.refuse_other_formats(root)
    ship = reader.item(Ship, root, "")
    return (None if ship is _UNREADABLE else ship), reader.problems


def parse_item(kind: type, text: str, file: str) -> Item | None:
    """The item in a file of another kind than a ship file, or None if it is empty. Raises InputError for faults."""
    root = _compose(text, file)
    if root is None or root.tag.endswith(":null"):
        return None
    reader = _Reader(file, None)
    item: Item = reader.item(kind, root, "")
    if reader.problems:
        raise InputError(reader.problems)
    return item


def _compose(text: str, file: str) -> yaml.Node | None:
    try:
        require_input_limits(text, file)
        root: yaml.Node | None = yaml.compose(text, Loader=yaml.SafeLoader)
    except yaml.MarkedYAMLError as error:
        mark = error.problem_mark or error.context_mark
        context = f" ({error.context} from line {error.context_mark.line + 1})" if error.context_mark else ""
        hint = "Check brackets and quotes, and use plain spaces, not tabs or no-break spaces."
        raise InputError(
            f"{file}:{mark.line + 1 if mark else 1}: not valid YAML: {error.problem}{context}. {hint}"
        ) from None
    except yaml.reader.ReaderError as error:
        line = text.count("\n", 0, error.position) + 1
        raise InputError(f"{file}:{line}: holds a control character. Remove it.") from None
    except (ValueError, OverflowError):
        raise InputError(
            f"{file}:1: not valid YAML: a backslash in double quotes names no letter. Use single quotes."
        ) from None
    return root


def _ship_type(root: yaml.Node) -> str:
    """The ship's type, found before the rest is read so that no key of another type is suggested."""
    pairs = root.value if isinstance(root, yaml.MappingNode) else ()
    texts = ((key.value, node.value) for key, node in pairs if key.id == node.id == "scalar")
    named = (values.closest(text, SHIP_TYPES) for key, text in texts if values.closest(key, ["type"]))
    return next(filter(None, named), Ship.type)


class _Reader:
    def __init__(self, file: str, ship_type: str | None) -> None:
        self.file, self.ship_type = file, ship_type
        self.problems: list[str] = []

    def complain(self, node: yaml.Node, where: str, message: str) -> Any:
        self.problems.append(f"{self.file}:{node.start_mark.line + 1}: {where}: {message}")
        if len(self.problems) >= _MOST_PROBLEMS:
            raise InputError(self.problems)
        return _UNREADABLE

    def refuse_other_formats(self, root: yaml.Node) -> None:
        for key, node in root.value if isinstance(root, yaml.MappingNode) else ():
            if key.value == "format" and node.value != str(FORMAT):
                self.complain(
                    node, "ship", f"this Midship reads format {FORMAT} only. A later one needs a newer Midship."
                )
                raise InputError(self.problems)

    def item(self, kind: type, node: yaml.Node, parent: str, key: str = "") -> Any:
        if not isinstance(node, yaml.MappingNode):
            keys = ", ".join(spec.key for spec in specs(kind))
            return self.complain(node, parent or label(kind), f"{key or 'the file'} must hold keys and values: {keys}.")
        name = next((v.value for k, v in node.value if k.value in ("name", "number") and isinstance(v.value, str)), "")
        where = label(kind, name) if name or not key else key if parent == "ship" else f"{parent}, {key}"
        found, lines = {}, {}
        for spec, child in self.keys(kind, node, where).items():
            if child.tag.endswith(":null") and not spec.required:
                continue
            lines[spec.name] = child.start_mark.line + 1
            found[spec.name] = self.value(spec.type, spec, child, where)
        for spec in specs(kind):
            if spec.required and spec.name not in found:
                unit = f", in {spec.unit}" if spec.unit else ""
                found[spec.name] = self.complain(node, where, f"{spec.key} is missing. Add it: {spec.doc}{unit}.")
        if any(value is _UNREADABLE for value in found.values()):
            return _UNREADABLE
        return kind(**found, origin=Origin(self.file, node.start_mark.line + 1, lines))

    def keys(self, kind: type, node: yaml.MappingNode, where: str, depth: int = 0) -> dict[Spec, yaml.Node]:
        known = {spec.key: spec for spec in specs(kind)}
        merged: dict[Spec, yaml.Node] = {}
        written: dict[Spec, yaml.Node] = {}
        for key, child in node.value:
            if key.tag.endswith(":merge") and isinstance(child, yaml.MappingNode) and depth < 10:
                more = self.keys(kind, child, where, depth + 1)
                for twice in (spec for spec in more if spec in merged):
                    self.complain(key, where, f"{twice.key} is given twice, by two `<<`. Keep one.")
                merged |= more
                continue
            text = key.value if isinstance(key.value, str) else "?"
            spec = known.get(text.lower().replace(" ", "_"))
            if spec is None:
                given = {other.value.lower().replace(" ", "_") for other, _ in node.value if other.id == "scalar"}
                offered = own_specs(kind, self.ship_type) if self.ship_type else specs(kind)
                free = [own.key for own in offered if own.key not in given]
                guess = values.closest(text, free)
                hint = values.suggestion(text, free) if free else "Remove it."
                if (similar := values.closest(text, known)) in given:
                    guess, hint = None, f'It is like "{similar}", which is given already. Keep one.'
                if text.isdigit():
                    hint = "Is it part of a number with a comma? Write numbers like 19.5."
                self.complain(key, where, f'unknown key "{text}". {hint}')
                if guess:
                    written.setdefault(known[guess], child)
            elif spec in written:
                first = written[spec].start_mark.line + 1
                self.complain(key, where, f"{spec.key} is given twice, here and on line {first}. Keep one.")
            else:
                written[spec] = child
        return merged | written

    def value(self, kind: Any, spec: Spec, node: yaml.Node, where: str) -> Any:
        if get_origin(kind) in (Union, UnionType):
            kind = get_args(kind)[0]
        if get_origin(kind) is tuple:
            return self.sequence(get_args(kind), spec, node, where)
        if isinstance(kind, type) and issubclass(kind, Item):
            return self.item(kind, node, where, spec.key)
        if not isinstance(node, yaml.ScalarNode):
            return self.complain(node, where, f"{spec.key} must be a single value. Put text with : or [ in quotes.")
        try:
            return scalar(kind, spec, node.value)
        except values.BadValue as error:
            self.complain(node, where, f"{spec.key} {error}")
            return _UNREADABLE if error.guess is None else error.guess

    def sequence(self, kinds: tuple[Any, ...], spec: Spec, node: yaml.Node, where: str) -> Any:
        nodes = node.value if isinstance(node, yaml.SequenceNode) else [node]
        if kinds[-1] is Ellipsis:
            lone_pair = get_origin(kinds[0]) is tuple and nodes and isinstance(nodes[0], yaml.ScalarNode)
            nodes = [node] if lone_pair else nodes
            if not nodes and spec.required:
                return self.complain(node, where, f"{spec.key} is empty. Give at least one.")
            if kinds[0] is float and (split := _split_number(nodes)):
                message = f'"{split}" may be one number or two. Write a point for decimals, and a space after a comma.'
                return self.complain(node, where, f"{spec.key} {message}")
        elif len(nodes) != len(kinds):
            message = f"{spec.key} must be a pair, like [2, 3], with a point for decimals; it has {len(nodes)} values."
            return self.complain(node, where, message)
        found = tuple(self.value(kinds[0], spec, member, where) for member in nodes)
        return _UNREADABLE if any(value is _UNREADABLE for value in found) else found


def _split_number(nodes: list[yaml.Node]) -> str:
    """The first `19,5` or `100,000` in a list of numbers, which YAML takes for two. `[0,10,20]` is plain enough."""
    texts = [node.value if isinstance(node.value, str) else "?" for node in nodes]
    tight = [first.end_mark.index + 1 == second.start_mark.index for first, second in pairwise(nodes)]
    if all(tight) and len(nodes) > 2 and not re.fullmatch(r"[+-]?[1-9]\d{0,2}(,\d{3})+(\.\d*)?", ",".join(texts)):
        return ""
    joined = (",".join(pair) for pair, is_tight in zip(pairwise(texts), tight, strict=True) if is_tight)
    return next((text for text in joined if re.fullmatch(r"[+-]?\d+(\.\d{3})?,(\d+|\d{3}\.\d*)", text)), "")


def scalar(kind: Any, spec: Spec, text: str) -> object:
    if not text.strip() and spec.required:
        raise values.BadValue("has no value")
    if get_origin(kind) is Literal:
        return values.choice(text, get_args(kind))
    if kind is Grade:
        return values.choice(text, YIELD_STRESS)
    if kind is Profile:
        try:
            return Profile.parse(text)
        except ValueError as error:
            raise values.BadValue(f'"{text}" {error}') from None
    if kind is bool:
        return values.switch(text)
    if kind is int:
        return values.whole_number(text, spec)
    if kind is float:
        return values.number(text, spec)
    if any(0xD800 <= ord(letter) <= 0xDFFF or (letter < " " and letter not in "\n\t") for letter in text):
        raise values.BadValue("holds a control character")
    return text
