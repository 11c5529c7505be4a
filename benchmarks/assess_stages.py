"""The `midship` command with a stopwatch on each stage, for benchmarks/assess.py.

python benchmarks/assess_stages.py TIMES.json assess SHIP ...

A stage's seconds leave out those of any other stage within it.
"""

import importlib.machinery
import inspect
import json
import sys
import time
from collections import Counter
from collections.abc import Callable
from pathlib import Path
from types import ModuleType
from typing import Any

# By module and function, wherever it is called from.
STAGES = {
    "Meshing": [
        "structure.bulk_carrier.hold_model:mesh_holds",
        "structure.tanker.tank_model:mesh_tanks",
        "structure.quality:check_mesh",
        "structure.local.refine:refine",
    ],
    "Loads": ["rules.lr_sda_2004.holds.model:hold_model"],
    "Element matrices": ["solvers.assembly:model_stiffness", "solvers.solids:shell_stiffness"],
    "Factorising": ["solvers.factorise:factorise"],
    "Ordering, solving": ["solvers.calculix:solve_once", "solvers.rotations:solve_with_rotations"],
    "Waiting for static runs": ["solvers.calculix:solve_steps", "solvers.calculix:CrossCheck.compare"],
    "Stress checks": ["analysis.stresses:Stresses.recover", "rules.lr_sda_2004.holds.yielding:stress_checks"],
    "Buckling checks": ["rules.lr_sda_2004.holds.buckling:buckling_checks"],
    "Hull girder": ["rules.csr_bc_2006.hull_girder.part:assess_hull_girder"],
    "Rest of the fine meshes": ["rules.lr_sda_2004.fine_mesh.part:assess_fine_mesh"],
    "Rest of fatigue": [
        "rules.csr_bc_2006.fatigue:assess_bulk_carrier_fatigue",
        "rules.csr_ot_2006.longitudinals.part:assess_tanker_longitudinals",
        "rules.csr_ot_2006.knuckle.part:assess_tanker_knuckle",
    ],
    "Report": ["report:write_report"],
    "Other result files": ["output.writing:write_all"],
    "Stored work": ["store.entries:Store.read", "store.entries:Store.write"],
}

seconds: dict[str, float] = Counter()  # type: ignore[assignment]
running: list[str] = []


def timed(stage: str, function: Callable[..., Any]) -> Callable[..., Any]:
    def call(*arguments: Any, **options: Any) -> Any:
        running.append(stage)
        start = time.perf_counter()
        try:
            found = function(*arguments, **options)
            return iter(list(found)) if inspect.isgenerator(found) else found
        finally:
            taken = time.perf_counter() - start
            seconds[running.pop()] += taken
            if running:
                seconds[running[-1]] -= taken

    return call


def time_on_import() -> None:
    """Importing everything first would charge a run for modules that it does not need."""
    load = importlib.machinery.SourceFileLoader.exec_module

    def load_and_time(loader: Any, module: ModuleType) -> None:
        load(loader, module)
        for stage, names in STAGES.items():
            for place, _, path in (name.partition(":") for name in names):
                if module.__name__ == f"midship.{place}":
                    kind, _, name = path.rpartition(".")
                    owner = getattr(module, kind) if kind else module
                    setattr(owner, name, timed(stage, getattr(owner, name)))

    importlib.machinery.SourceFileLoader.exec_module = load_and_time  # type: ignore[assignment]


if __name__ == "__main__":
    time_on_import()
    from midship.cli import main

    code = main(sys.argv[2:])
    Path(sys.argv[1]).write_text(json.dumps(seconds), encoding="utf-8")
    sys.exit(code)
