"""Writes Midship.ts, the template for translators: ./run python resources/translations/extract.py"""

from __future__ import annotations

import ast
from collections.abc import Iterator
from pathlib import Path
from xml.etree import ElementTree

from midship.editing.texts import item_type
from midship.ship.model import Ship
from midship.ship.schema import in_words, label, specs

FOLDER = Path(__file__).parent
WORKBENCH = FOLDER.parents[1] / "workbench"


def marked_texts(source: str) -> Iterator[str]:
    """The literals that are passed to `translate` or `translatable`."""
    for node in ast.walk(ast.parse(source)):
        match node:
            case ast.Call(func=ast.Name(id="translate" | "translatable"), args=[ast.Constant(value=str(text))]):
                yield text


def key_texts(kind: type = Ship) -> Iterator[str]:
    """The names and descriptions of the ship file's keys, which are the labels and tooltips."""
    yield in_words(label(kind))
    for spec in specs(kind):
        yield from filter(None, (in_words(spec.key), spec.doc, spec.derived))
        if inner := item_type(spec):
            yield from key_texts(inner)


def template() -> bytes:
    texts = {text for path in WORKBENCH.rglob("*.py") for text in marked_texts(path.read_text(encoding="utf-8"))}
    root = ElementTree.Element("TS", version="2.1", sourcelanguage="en")
    context = ElementTree.SubElement(root, "context")
    ElementTree.SubElement(context, "name").text = "Midship"
    for text in sorted({*texts, *key_texts()}):
        message = ElementTree.SubElement(context, "message")
        ElementTree.SubElement(message, "source").text = text
        ElementTree.SubElement(message, "translation", type="unfinished")
    ElementTree.indent(root)
    return b'<?xml version="1.0" encoding="utf-8"?>\n<!DOCTYPE TS>\n' + ElementTree.tostring(root, "utf-8") + b"\n"


if __name__ == "__main__":
    (FOLDER / "Midship.ts").write_bytes(template())
