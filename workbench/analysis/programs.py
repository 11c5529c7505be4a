"""Finds gmsh, CalculiX and a Python for the child process."""

from __future__ import annotations

import os
import sys
from collections.abc import Iterator
from pathlib import Path

import FreeCAD

from midship.errors import SolverError
from midship.ship.rule_values import RULE_VALUES_VARIABLE, rule_values_path
from midship.solvers.programs import runnable
from midship.workbench.common import settings, translatable, translate

PROGRAMS = ("gmsh", "ccx", "python")

_REMEDIES = {
    "gmsh": translatable("Install gmsh (on Debian or Ubuntu: apt install gmsh; otherwise from gmsh.info)."),
    "ccx": translatable(
        "Install CalculiX (on Debian 12 or Ubuntu: apt install calculix-ccx; on Debian 13, ./run extras in a clone of "
        "Midship unpacks it as .venv/calculix/bin/ccx; otherwise from calculix.de)."
    ),
    "python": translatable("Install Python 3.10 or later with NumPy, SciPy and PyYAML."),
}


def chosen_path(name: str) -> str:
    """What the preferences page holds; empty to search."""
    return str(settings().GetString(f"{name}Path", ""))


def choose_path(name: str, path: str) -> None:
    settings().SetString(f"{name}Path", path.strip())


def default_path(name: str) -> str:
    """What is used when the preferences page names nothing; empty if nothing is found."""
    found = filter(None, (runnable(candidate) for candidate in _candidates(name) if candidate))
    # Windows has a python.exe there that only opens its Store.
    real = (path for path in found if Path(path).parent.name != "WindowsApps")
    return os.environ.get(f"MIDSHIP_{name.upper()}") or next(real, "")


def find(name: str) -> Path:
    """A program's path. Raises SolverError with what to do. A path that was asked for is never passed over."""
    wanted = chosen_path(name) or default_path(name)
    if found := runnable(wanted):
        return Path(found).absolute()
    if wanted:
        fault = translate('The path of {name} is "{path}", which is not a program that can be run.')
    else:
        fault = translate("The program {name} was not found.")
    where = translate("If it is installed, give its path under Edit > Preferences > Midship.")
    raise SolverError(f"{fault.format(name=name, path=wanted)} {translate(_REMEDIES[name])} {where}")


def child_environment(*names: str) -> dict[str, str]:
    """Variables that lead the child to these programs, and to packages that the Addon Manager installed."""
    environment, missing = {}, []
    for name in names:
        try:
            environment[f"MIDSHIP_{name.upper()}"] = str(find(name))
        except SolverError as error:
            missing.append(str(error))
    if missing:
        raise SolverError("\n\n".join(missing))
    # Those packages are built for FreeCAD's own Python.
    if not (chosen_path("python") or os.environ.get("MIDSHIP_PYTHON")):
        environment["PYTHONPATH"] = os.pathsep.join(path for path in sys.path if "AdditionalPythonPackages" in path)
    if os.environ.get(RULE_VALUES_VARIABLE):  # the child starts in another folder
        environment[RULE_VALUES_VARIABLE] = str(rule_values_path())
    return environment


def _candidates(name: str) -> Iterator[str]:
    bundle = (Path(FreeCAD.getHomePath()) / "bin", Path(sys.executable).parent)
    if name == "python":
        # Inside FreeCAD, sys.executable is often FreeCAD itself.
        names = ("python{}.{}".format(*sys.version_info), "python3", "python")
        folders = (Path(sys.prefix) / "bin", Path(sys.prefix), *bundle)
        yield from (str(folder / file) for folder in folders for file in names)
        yield from names
        return
    fem = settings(f"Fem/{name.capitalize()}")
    # Up to FreeCAD 1.0 a tick box says whether the path is used; later versions have the path alone.
    if not fem.GetBool(f"UseStandard{name.capitalize()}Location", False):
        yield fem.GetString(f"{name}BinaryPath", "")
    yield from (str(folder / name) for folder in bundle)
    yield name
