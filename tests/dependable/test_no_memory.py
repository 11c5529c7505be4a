"""A lack of memory is a message and no verdict, wherever it strikes."""

import errno
import json
import os
import subprocess
import sys
from pathlib import Path

import numpy as np
import pytest
from scipy.sparse import coo_matrix

from midship.api import Options
from midship.cli import main
from midship.errors import InputError, SolverError, memory_message
from midship.solvers import factorise
from midship.sweep.task import Task, perform
from midship.viewing import worker
from tests.ships.variants import SMALL

ROOT = Path(__file__).parents[2]
MESSAGE = "The memory ran out"


@pytest.fixture
def greedy(monkeypatch):
    """Reading a ship asks NumPy for more than any computer has."""
    monkeypatch.setattr("yaml.compose", lambda *arguments, **options: np.empty(2**58, dtype=np.uint8))
    monkeypatch.setattr("signal.signal", lambda *arguments: None)


@pytest.mark.parametrize("command", ["assess --out out", "size --out new.yaml", "section", "spectral"])
def test_a_command(greedy, tmp_path, monkeypatch, capsys, command):
    monkeypatch.chdir(tmp_path)
    assert main([*command.split(), str(SMALL)]) == 3
    printed, errors = capsys.readouterr()
    assert (printed, errors.startswith(MESSAGE), errors.count("\n")) == ("", True, 1)


def test_a_variant_of_a_sweep(greedy):
    outcome = perform(Task({"ship.yaml": SMALL.read_bytes()}, Options(), "nothing", "variants/a"))
    assert (outcome.status, outcome.message.startswith(MESSAGE)) == ("no verdict", True)


def test_the_workbenchs_worker(greedy, tmp_path, monkeypatch):
    monkeypatch.setattr(worker, "_end_with_parent", lambda folder: None)
    (tmp_path / worker.SHIP).write_bytes(SMALL.read_bytes())
    (tmp_path / worker.REQUEST).write_text('{"task": "mesh"}')
    assert worker.main(tmp_path) == 1
    event = json.loads((tmp_path / worker.EVENTS).read_text().splitlines()[-1])
    assert event["error"].startswith(MESSAGE) and not event["bad_input"]


@pytest.mark.parametrize(
    "error",
    [
        MemoryError(),
        OSError(errno.ENOMEM, "Cannot allocate memory"),
        ImportError("libopenblas.so: failed to map segment from shared object"),
        RuntimeError("can't start new thread"),
    ],
)
def test_it_is_not_passed_off_as_a_damaged_file(error):
    with pytest.raises(SolverError, match=MESSAGE), memory_message():
        try:
            raise error
        except Exception:
            raise InputError("is damaged") from None


def test_it_is_not_passed_off_as_a_singular_matrix(monkeypatch):
    def failing(*arguments, **options):
        raise RuntimeError("SUPERLU_MALLOC fails for buf in intCalloc()")

    monkeypatch.setattr(factorise, "splu", failing)
    monkeypatch.setitem(sys.modules, "cvxopt", None)
    with pytest.raises(MemoryError):
        factorise.factorise(coo_matrix(np.eye(2)))


@pytest.mark.skipif(sys.platform != "linux", reason="limits the address space")
def test_cholmod_does_not_crash_for_lack_of_its_buffer():
    code = """
import cvxopt.cholmod, numpy, resource, scipy.sparse
from midship.solvers.factorise import factorise
limit = int(open("/proc/self/statm").read().split()[0]) * resource.getpagesize() + 2**25
resource.setrlimit(resource.RLIMIT_AS, (limit, limit))
try:
    factorise(scipy.sparse.tril(numpy.eye(50) + 1))
except MemoryError:
    print("reported")
"""
    environment = os.environ | {"PYTHONPATH": str(ROOT), "OPENBLAS_NUM_THREADS": "1"}
    assert subprocess.run([sys.executable, "-c", code], env=environment, capture_output=True).stdout == b"reported\n"
