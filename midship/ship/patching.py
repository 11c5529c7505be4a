"""Writes a changed ship into the text that it came from, so that comments and layout stay."""

from __future__ import annotations

import difflib
import math
import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

import yaml

from midship.ship.model import Ship
from midship.ship.reader import parse
from midship.ship.schema import Item, Spec
from midship.ship.writer import (
    WIDTH,
    entry_lines,
    inline,
    is_written,
    keys_of,
    member_lines,
    ship_text,
    stands_for_nothing,
)

STRAYS_HEADING = "# Comments that lost their place when the ship was changed:"
# A change to an anchored item changes its heirs too, which a further pass puts right.
PASSES = 12

_ALIAS = "alias"


@dataclass(frozen=True)
class Patched:
    text: str
    stray_comments: tuple[str, ...] = ()  # gathered at the end of the text
    layout_kept: bool = True


def patched(text: str, ship: Ship) -> Patched:
    """The text with the values of `ship`. Where patching fails, the ship is written afresh; no comment is lost."""
    newline = "\r\n" if "\r\n" in text else "\n"
    plain = text.replace("\r\n", "\n")
    found = _patch(plain, ship)
    if found == plain:
        return Patched(text)
    result = ship_text(ship) if found is None else found
    strays = tuple((Counter(comments(plain)) - Counter(comments(result))).elements())
    if strays:
        heading = [] if STRAYS_HEADING in (*strays, *comments(result)) else ["", STRAYS_HEADING]
        result += "".join(f"{line}\n" for line in (*heading, *strays))
    return Patched(result.replace("\n", newline), strays, found is not None)


def comments(text: str) -> list[str]:
    """Whatever follows a # outside the scalars."""
    gaps, position = [], 0
    for token in yaml.scan(text, Loader=yaml.SafeLoader):
        if isinstance(token, yaml.ScalarToken):
            start = token.start_mark.index
            gaps.append(text[position : text.find("\n", start) if token.style in ("|", ">") else start])
            position = token.end_mark.index
    return [comment.rstrip() for gap in (*gaps, text[position:]) for comment in re.findall(r"#.*", gap)]


def same(first: object, second: object) -> bool:
    """Equality that overlooks the last digits of a number, which a change of units does not keep."""
    if isinstance(first, Item) and type(first) is type(second):
        return all(same(getattr(first, spec.name), getattr(second, spec.name)) for spec in keys_of(first))
    if isinstance(first, tuple) and isinstance(second, tuple):
        return len(first) == len(second) and all(map(same, first, second))
    if isinstance(first, float) and isinstance(second, float):
        return math.isclose(first, second, rel_tol=1e-11)
    return first == second


def _patch(text: str, ship: Ship) -> str | None:
    for _ in range(PASSES):
        old, problems = parse(text, "ship")
        if old is None or problems:
            return None
        if same(old, ship):
            return text
        text = _Pass(text if text.endswith("\n") else f"{text}\n").apply(old, ship)
    return None


class _Composer(yaml.SafeLoader):
    """Keeps each alias as a node with its own place in the text, and the node it names as its value."""

    def __init__(self, text: str) -> None:
        super().__init__(text)
        self.aliases: list[yaml.Node] = []

    def compose_node(self, parent: Any, index: Any) -> Any:
        event = self.peek_event()
        node = super().compose_node(parent, index)
        if isinstance(event, yaml.AliasEvent):
            node = yaml.ScalarNode(_ALIAS, node, event.start_mark, event.end_mark)  # type: ignore[arg-type]
            self.aliases.append(node)
        return node


_Edit = tuple[int, int, str]  # from, to, new text


class _Pass:
    def __init__(self, text: str) -> None:
        self.text = text
        composer = _Composer(text)
        self.root, self.aliases = composer.get_single_node(), composer.aliases

    def apply(self, old: Ship, new: Ship) -> str:
        edits = list(self.value(self.root, old, new))

        def overwritten(node: yaml.Node) -> bool:
            return any(start <= node.start_mark.index < end for start, end, _ in edits)

        # An anchor that is about to go is first spelt out where it is used.
        if orphans := [alias for alias in self.aliases if overwritten(alias.value) and not overwritten(alias)]:
            edits = [(orphan.start_mark.index, orphan.end_mark.index, _spelt_out(orphan)) for orphan in orphans]
        pieces, position = [], 0
        for start, end, replacement in sorted(edits, key=lambda edit: edit[:2]):
            if start >= position:
                pieces += [self.text[position:start], replacement]
                position = end
        return "".join(pieces) + self.text[position:]

    def value(self, node: Any, old: object, new: object) -> Iterator[_Edit]:
        if same(old, new):
            return
        if isinstance(node, yaml.MappingNode) and isinstance(old, Item) and isinstance(new, Item) and node.value:
            yield from self.item(node, old, new)
        elif isinstance(old, tuple) and isinstance(new, tuple) and _lists_all(node, old) and new:
            yield from self.sequence(node, old, new)
        elif isinstance(old, tuple) and isinstance(new, tuple) and len(old) == len(new) == 1:
            yield from self.value(node, old[0], new[0])  # a lone member, written without its list
        else:
            start, end = node.start_mark.index, self.end(node)
            before = self.text[:start]
            if isinstance(node, yaml.SequenceNode) and not node.flow_style:
                start = len(before.rstrip(" ")) if before.rstrip(" ").endswith("\n") else start
                yield start, end, " " * (node.start_mark.column + 2) + inline(new)
            else:
                yield start, end, f" {inline(new)}" if before.endswith(":") else inline(new)

    def item(self, node: yaml.MappingNode, old: Item, new: Item) -> Iterator[_Edit]:
        places = {str(key.value).lower().replace(" ", "_"): index for index, (key, _) in enumerate(node.value)}
        inherits = "<<" in places
        added: list[Spec] = []
        for spec in keys_of(new):
            before, after = getattr(old, spec.name), getattr(new, spec.name)
            if same(before, after):
                continue
            index = places.get(spec.key)
            left_out = not is_written(new, spec) and (stands_for_nothing(after, spec) or after == ())
            if index is None:
                added.append(spec)
            elif left_out and not inherits and len(node.value) > 1:
                yield self.removal(node, index)
            elif stands_for_nothing(after, spec):
                yield from self.value(node.value[index][1], before, None)
            else:
                yield from self.value(node.value[index][1], before, after)
        entries = [
            (spec.key, None if stands_for_nothing(getattr(new, spec.name), spec) else getattr(new, spec.name))
            for spec in added
        ]
        if entries and node.flow_style:
            end = self.end(node.value[-1][1])
            gap = " " if self.text.endswith(":", 0, end) else ""
            yield end, end, gap + "".join(f", {key}: {inline(value)}" for key, value in entries)
        elif entries:
            column = node.value[0][0].start_mark.column
            lines = [line for key, value in entries for line in entry_lines(key, value, WIDTH - column)]
            yield self.insertion(self.line_end(self.end(node)), column, lines)

    def sequence(self, node: yaml.SequenceNode, old: tuple[Any, ...], new: tuple[Any, ...]) -> Iterator[_Edit]:
        matcher = difflib.SequenceMatcher(None, list(map(_identity, old)), list(map(_identity, new)), autojunk=False)
        in_place = len(old) == len(new) and not isinstance(old[0], Item)
        for _, low, high, first, last in [("", 0, len(old), 0, len(new))] if in_place else matcher.get_opcodes():
            paired = min(high - low, last - first)
            for offset in range(paired):
                yield from self.value(node.value[low + offset], old[low + offset], new[first + offset])
            yield from (self.removal(node, index) for index in range(low + paired, high))
            if extra := new[first + paired : last]:
                yield self.new_members(node, high, extra)

    def new_members(self, node: yaml.SequenceNode, index: int, members: tuple[Any, ...]) -> _Edit:
        if node.flow_style:
            text = ", ".join(map(inline, members))
            place = self.end(node.value[index - 1]) if index else node.value[0].start_mark.index
            return place, place, f", {text}" if index else f"{text}, "
        dash = self.dash(node, 0)
        column = dash - self.line_start(dash)
        place = self.line_end(self.end(node.value[index - 1])) if index else self.line_start(dash)
        return self.insertion(
            place, column, [line for member in members for line in member_lines(member, WIDTH - column)]
        )

    def insertion(self, place: int, column: int, lines: list[str]) -> _Edit:
        return place, place, "".join(f"{' ' * column}{line}\n" for line in lines)

    def removal(self, node: Any, index: int) -> _Edit:
        """Takes one entry out of a mapping or sequence."""
        pairs = [entry if isinstance(entry, tuple) else (entry, entry) for entry in node.value]
        start, end = pairs[index][0].start_mark.index, self.end(pairs[index][1])
        if not node.flow_style:
            start = self.dash(node, index) if isinstance(node, yaml.SequenceNode) else start
            if not self.text[self.line_start(start) : start].strip():
                return self.line_start(start), self.line_end(end), ""
        if index:
            return self.end(pairs[index - 1][1]), end, ""
        return start, pairs[1][0].start_mark.index if len(pairs) > 1 else end, ""

    def dash(self, node: yaml.SequenceNode, index: int) -> int:
        """Where the dash before a member of a block sequence is."""
        after = self.end(node.value[index - 1]) if index else self.line_start(node.start_mark.index)
        found = re.compile(r"^ *(-)\s", re.MULTILINE).search(self.text, after)
        return found.start(1) if found else node.value[index].start_mark.index

    def end(self, node: Any) -> int:
        """Where a node's own text ends. The marks of a block run on over the comments below it."""
        if isinstance(node, yaml.CollectionNode) and not node.flow_style and node.value:
            last = node.value[-1]
            return self.end(last[1] if isinstance(last, tuple) else last)
        return len(self.text[: node.end_mark.index].rstrip())

    def line_start(self, position: int) -> int:
        return self.text.rfind("\n", 0, position) + 1

    def line_end(self, position: int) -> int:
        return self.text.index("\n", position) + 1


def _lists_all(node: yaml.Node, members: tuple[Any, ...]) -> bool:
    return isinstance(node, yaml.SequenceNode) and len(node.value) == len(members) > 0


def _identity(member: object) -> object:
    return getattr(member, "name", None) or inline(member)


def _spelt_out(node: Any) -> str:
    if node.tag == _ALIAS:
        return _spelt_out(node.value)
    if isinstance(node, yaml.MappingNode):
        return "{" + ", ".join(f"{key.value}: {_spelt_out(value)}" for key, value in node.value) + "}"
    if isinstance(node, yaml.SequenceNode):
        return "[" + ", ".join(map(_spelt_out, node.value)) + "]"
    if node.tag.endswith(":null"):
        return "null"
    return node.value if re.fullmatch(r"[+-]?[\d_.]+", node.value) else inline(node.value)
