"""Node numbers of 32 bits, which NumPy 1 makes on Windows. tests/windows/under_wine.py runs the real thing."""

from dataclasses import replace

import numpy as np
import pytest

from midship.arrays import key_pairs, pair_keys
from midship.solvers.assembly import model_stiffness
from midship.solvers.gmsh import SurfaceMesh
from midship.solvers.model import ShellModel
from midship.structure.shapes import lone_edges


@pytest.fixture
def narrow_ranges(monkeypatch):
    arange = np.arange

    def narrow(*arguments, **options):
        found = arange(*arguments, **options)
        return found.astype(np.int32) if found.dtype.kind == "i" and not options else found

    monkeypatch.setattr(np, "arange", narrow)


def test_keys_keep_the_largest_indices_apart_and_in_order():
    first, second = np.array([[0, 0, 1, 2**31 - 1], [1, 2**31 - 1, 0, 2**31 - 1]], dtype=np.int32)
    keys = pair_keys(first, second)
    assert (np.diff(keys) > 0).all()
    assert np.array_equal(key_pairs(keys), [first, second])


def test_the_free_edges_of_two_elements():
    shells = np.array([[0, 1, 4, 3], [1, 2, 5, 4]], dtype=np.int32)
    assert sorted(np.sort(lone_edges(shells)).tolist()) == [[0, 1], [0, 3], [1, 2], [2, 5], [3, 4], [4, 5]]


def test_meshes_and_models_widen_what_they_are_given():
    shells, rods = np.array([[0, 1, 2, 2]], dtype=np.int32), np.array([[0, 1]], dtype=np.uint8)
    model = replace(ShellModel(np.eye(3), shells, np.ones(1), rods, np.ones(1)), on_mirror=shells[0, :1])
    mesh = SurfaceMesh(np.eye(3), shells, shells[:, 0])
    for indices in (model.shells, model.rods, model.on_mirror, mesh.shells, mesh.surface):
        assert indices.dtype == np.int64


def test_a_chain_of_more_rods_than_the_root_of_2_to_the_31(narrow_ranges, tmp_path):
    """Each rod of 100 mm² and 1 m has EA/L = 20,600 N/mm, so 1 mm on each leaves that force at the ends alone."""
    count = 47_000
    numbers = np.arange(count)
    nodes, rods = np.outer(numbers, [1000.0, 0, 0]), np.column_stack([numbers[:-1], numbers[1:]])
    model = ShellModel(nodes, np.empty((0, 4), np.int32), np.empty(0), rods, np.full(count - 1, 100.0))
    stiffness = model_stiffness(model, np.empty((0, 4, 3)), tmp_path, lambda: None)
    forces = (stiffness @ np.pad(nodes / 1000, ((0, 0), (0, 4))).ravel())[::7]
    assert forces[[0, -1]] == pytest.approx([-20_600, 20_600])
    assert np.abs(forces[1:-1]).max() < 1e-3
