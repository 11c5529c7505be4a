"""Lists the public interface of the Midship that is imported, one fact to a line.

The files in `interface/` hold these lists for the release, and the tests ask that no line is lost. Only a release may
rewrite them. Give it the results.json of the two assessments in tests/snapshot/snapshot.py, made by that release:

    PYTHONPATH=CHECKOUT_OF_THE_RELEASE python tests/released/record.py SMALL.json SHORT_TANKS.json
"""

import dataclasses
import inspect
import io
import json
import os
import re
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from contextlib import redirect_stdout, suppress
from importlib import import_module
from pathlib import Path
from typing import Any, get_args, get_type_hints
from unittest.mock import MagicMock

import midship
from midship.cli import main

HERE = Path(__file__).parent
SHIPS, TABLES = HERE / "ships", HERE / "tables"
COMMANDS = ("new", "assess", "size", "sweep", "section", "fatigue", "spectral", "cache")
DOCUMENTED_IMPORTS = (
    "midship.design.prepare",
    "midship.loads.hold_mass.hold_mass_curves",
    "midship.section.girder.girder_section",
    "midship.section.ultimate.ultimate_strength",
    "midship.sizing.size",
)
# Each runs in an empty folder, with --json.
JSON_COMMANDS = {
    "section-of-ship": ("section", SHIPS / "small.yaml"),
    "section-of-table": ("section", TABLES / "plates.csv"),
    "fatigue": ("fatigue", TABLES / "stresses.csv", "--length", "280", "--notation", "BC-A"),
    "spectral": ("spectral", TABLES / "transfer.csv", "--sn-class", "D"),
    "size": ("size", SHIPS / "short_tanks.yaml", "--only", "hull-girder", "--out", "sized.yaml"),
    "cache": ("cache",),
}


def released(name: str) -> set[str]:
    return set((HERE / "interface" / f"{name}.txt").read_text(encoding="utf-8").splitlines())


def lost(name: str, facts: Iterator[str]) -> list[str]:
    """The lines of a released list that are no longer true."""
    return sorted(released(name) - set(facts))


def run(*arguments: object) -> tuple[int, str]:
    """The exit code and standard output of a command."""
    code = 0
    with redirect_stdout(io.StringIO()) as output, suppress(SystemExit):
        code = main([str(argument) for argument in arguments])
    return code, output.getvalue()


def key_paths(value: Any, path: str = "") -> Iterator[str]:
    """The path of every key in a JSON value, except the labels under `inputs`, which were never promised."""
    if isinstance(value, list):
        for element in value:
            yield from key_paths(element, f"{path}[]")
    elif isinstance(value, dict) and not path.endswith(".inputs"):
        for key, child in value.items():
            yield f"{path}.{key}"
            yield from key_paths(child, f"{path}.{key}")


def result_facts(results: dict) -> Iterator[str]:
    """The keys of a results.json, and the kinds of its checks."""
    yield from key_paths(results)
    yield from (f"kind {check['kind']}" for check in results["checks"])


def command_keys(name: str) -> Iterator[str]:
    yield from key_paths(json.loads(run(*JSON_COMMANDS[name], "--json")[1]))
    if name == "size":
        sizing = json.loads(Path("sized-report/results.json").read_text(encoding="utf-8"))["sizing"]
        yield from key_paths(sizing, "results.json: .sizing")


def sweep_columns() -> Iterator[str]:
    vary = ("--vary", "strakes.deck.thickness=18,20")
    run("sweep", SHIPS / "small.yaml", *vary, "--only", "hull-girder", "--jobs", 1, "--out", "study")
    yield from Path("study/sweep.csv").read_text(encoding="utf-8-sig").splitlines()[0].split(",")


def flags() -> Iterator[str]:
    """Each flag in a command's usage, and each value of an argument that has a fixed choice."""
    for command in ((), *((name,) for name in COMMANDS)):
        usage = run(*command, "--help")[1].split("\n\n")[0]
        choices = [choice for group in re.findall(r"\{(.+?)\}", usage) for choice in group.split(",")]
        for word in (*re.findall(r"(?<![\w-])--?[a-z][\w-]*", usage), *choices):
            yield " ".join(("midship", *command, word))


def signature_facts(name: str, value: Any) -> Iterator[str]:
    """What a caller relies on. A new optional parameter at the end loses none of it."""
    yield name
    if not inspect.isfunction(value) and not dataclasses.is_dataclass(value):
        return
    parameters = inspect.signature(value).parameters.values()
    required = [parameter.name for parameter in parameters if parameter.default is parameter.empty]
    yield f"{name} requires ({', '.join(required)})"
    for position, parameter in enumerate(parameters, 1):
        yield f"{name} takes {parameter.name}"
        if parameter.kind is parameter.POSITIONAL_OR_KEYWORD:
            yield f"{name} takes {parameter.name} as argument {position}"
        if isinstance(parameter.default, int | float | str | None):
            yield f"{name} takes {parameter.name}={parameter.default!r}"


def exported(module_name: str) -> Iterator[str]:
    module = import_module(module_name)
    for name in module.__all__:
        yield from signature_facts(f"{module_name}.{name}", getattr(module, name))


def python_names() -> Iterator[str]:
    yield from exported("midship")
    for path in DOCUMENTED_IMPORTS:
        module, _, name = path.rpartition(".")
        yield from signature_facts(path, getattr(import_module(module), name))


def macro_names() -> Iterator[str]:
    """The workbench's API, imported in another process with stand-ins for FreeCAD's modules."""
    environment = os.environ | {"PYTHONPATH": str(Path(midship.__file__).parents[1])}
    command = [sys.executable, __file__, "--macro-names"]
    yield from subprocess.check_output(command, env=environment, text=True).splitlines()


def ship_fields() -> Iterator[str]:
    """Each dataclass of the ship description with its fields. Saved documents store these names."""
    waiting: list[Any] = [type(midship.load_ship(SHIPS / name)) for name in ("small.yaml", "short_tanks.yaml")]
    seen = set()
    while waiting:
        kind = waiting.pop()
        waiting += get_args(kind)
        if isinstance(kind, type) and dataclasses.is_dataclass(kind) and kind not in seen:
            seen.add(kind)
            hints = get_type_hints(kind)
            for field in dataclasses.fields(kind):
                if field.name != "origin":
                    yield f"{kind.__name__}.{field.name}"
                    waiting.append(hints[field.name])


def record(small: Path, short_tanks: Path) -> None:
    lists = {"flags": flags(), "python": python_names(), "macros": macro_names(), "ship-fields": ship_fields()}
    lists |= {name: command_keys(name) for name in JSON_COMMANDS} | {"sweep": sweep_columns()}
    for name, path in (("small", small), ("short_tanks", short_tanks)):
        lists[f"assess-{name}"] = result_facts(json.loads(path.read_text(encoding="utf-8")))
    with tempfile.TemporaryDirectory() as folder:
        os.chdir(folder)
        os.environ["MIDSHIP_CACHE"] = str(Path(folder, "store"))
        for name, facts in lists.items():
            (HERE / "interface" / f"{name}.txt").write_text("\n".join([*sorted(set(facts)), ""]), encoding="utf-8")
        os.chdir(HERE)


if __name__ == "__main__":
    if sys.argv[1:] == ["--macro-names"]:
        sys.modules.update({name: MagicMock() for name in ("FreeCAD", "FreeCADGui", "Part", "PySide", "pivy")})
        print("\n".join(exported("midship.workbench.api")))
    else:
        record(*map(Path, sys.argv[1:]))
