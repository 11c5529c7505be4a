"""The benchmarks are too slow to run here, but they must follow the code's names."""

import importlib
import runpy
from operator import attrgetter
from pathlib import Path

import pytest

BENCHMARKS = Path(__file__).parents[1] / "benchmarks"


@pytest.mark.parametrize("script", sorted(BENCHMARKS.glob("*.py")), ids=lambda path: path.stem)
def test_every_script_imports(script, monkeypatch):
    if script.stem == "spectral":
        pytest.importorskip("resource")
    monkeypatch.syspath_prepend(BENCHMARKS)
    assert any(map(callable, runpy.run_path(str(script)).values()))


def test_every_timed_stage_names_a_function():
    for names in runpy.run_path(str(BENCHMARKS / "assess_stages.py"))["STAGES"].values():
        for module, _, function in (name.partition(":") for name in names):
            assert callable(attrgetter(function)(importlib.import_module(f"midship.{module}")))
