"""Rewrites the list of keys in reference/ship-file.md from the ship description's own fields.

./run python docs/make_ship_file_keys.py
"""

from collections.abc import Iterator
from pathlib import Path
from typing import Any, Literal, get_args, get_origin

from midship.ship.model import Ship
from midship.ship.schema import Item, Spec, label, specs
from midship.ship.types import only_for

PAGE = Path(__file__).parent / "reference" / "ship-file.md"
HEADING = "## Every key\n"


def leaves(kind: Any) -> Iterator[Any]:
    if get_origin(kind) in (None, Literal):
        yield kind
    else:
        yield from (leaf for argument in get_args(kind) for leaf in leaves(argument))


def item_kind(spec: Spec) -> type | None:
    return next((leaf for leaf in leaves(spec.type) if isinstance(leaf, type) and issubclass(leaf, Item)), None)


def values(spec: Spec) -> str:
    if kind := item_kind(spec):
        link = f"[{label(kind)}](#{label(kind).replace(' ', '-')})"
        return f"list of {link}" if get_origin(spec.type) is tuple else link
    if words := [word for leaf in leaves(spec.type) if get_origin(leaf) is Literal for word in get_args(leaf)]:
        return ", ".join(f"`{word}`" for word in words)
    if spec.limits:
        return f"{spec.limits[0]:.10g} to {spec.limits[1]:.10g} {spec.unit}".strip()
    return "`true`, `false`" if spec.type is bool else ""


def default(spec: Spec) -> str:
    if spec.name in ("bulkheads", "plane_bulkheads") and item_kind(spec):
        return "**required**"
    if spec.required or spec.derived:
        return spec.derived or "**required**"
    if isinstance(spec.default, Item):
        return f"{spec.default.thickness:g} mm thick" if hasattr(spec.default, "thickness") else ""
    if spec.default in (None, (), ""):
        return ""
    return f"`{str(spec.default).lower() if isinstance(spec.default, bool) else spec.default}`"


def key_tables() -> str:
    kinds, lines = [Ship], [HEADING]
    for kind in kinds:
        lines += [f"### {label(kind).capitalize()}\n", "| Key | Meaning | Values | If left out |", "|---|---|---|---|"]
        for spec in sorted(specs(kind), key=lambda spec: spec.key != "name"):
            only = f" (**{only_for(kind, spec)}s only**)" if only_for(kind, spec) else ""
            lines.append(f"| `{spec.key}` | {spec.doc}{only} | {values(spec)} | {default(spec)} |")
            if (inner := item_kind(spec)) and inner not in kinds:
                kinds.append(inner)
        lines.append("")
    return "\n".join(lines)


if __name__ == "__main__":
    PAGE.write_text(PAGE.read_text(encoding="utf-8").partition(HEADING)[0] + key_tables(), encoding="utf-8")
