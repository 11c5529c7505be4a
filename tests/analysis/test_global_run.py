"""The global run on a flat bar. Both ends are clamped, and a mode frees the fore one."""

from dataclasses import replace

import numpy as np
import pytest

from midship.analysis import global_model
from midship.analysis.global_model import Conditions, GlobalModel, Probe, SupportScheme, global_run
from midship.errors import SolverError
from midship.solvers.model import Loads
from midship.store.entries import stored_work
from tests.solvers.specimens import assemble, sweep

STIFFNESS = 206_000 * 200 * 10  # E A, in N
PULL = 1e5  # N, at mid-length


def bar(folder, joints="knots", **options):
    shells = assemble([(sweep(np.linspace(0, 1000, 11), (-100, 0), (100, 0), 2), 10.0)], poisson=0.0)
    x, y, _ = shells.nodes.T
    fixed = np.repeat(np.isin(x, (0, 1000))[:, None], 3, axis=1)
    shift, forces = np.zeros((2, 1, len(x), 3))
    shift[0, x == 1000, 0] = 1.0
    forces[0, x == 500, 0] = PULL * np.where(y[x == 500] == 0, 0.5, 0.25)
    axial = Conditions(lambda _, reactions: reactions[:, x == 1000, :1].sum(axis=1))
    supports = SupportScheme(fixed, Loads(0 * shift, shift), axial, axial, ("unit tension",))
    return GlobalModel(
        name="the bar",
        folder=folder,
        shells=shells,
        supports=supports,
        cases=["pull"],
        forces=forces,
        joints=joints,
        **options,
    )


def solved(models, solver="once", probe=None):
    with global_run(models, solver, lambda done: None, probe) as run:
        return run.solutions, run.cross_check()


@pytest.mark.parametrize(("solver", "joints"), [("once", "knots"), ("once", "rigid"), ("steps", "knots")])
@pytest.mark.parametrize("symmetry_split", [False, True])
def test_the_freed_bar_stretches_by_hookes_law(tmp_path, solver, joints, symmetry_split):
    model = bar(tmp_path, joints, symmetry_split=symmetry_split)
    (solution,), agreement = solved([model], solver, Probe("pull", model.forces[0]))
    x = model.shells.nodes[:, 0]
    assert solution.displacements[0, :, 0] == pytest.approx(PULL * np.minimum(x, 500) / STIFFNESS, rel=1e-4, abs=1e-9)
    assert solution.unit_bending[0, :, 0] == pytest.approx(x / STIFFNESS, rel=1e-4, abs=1e-15)
    assert solution.reactions[0, x == 0, 0].sum() == pytest.approx(-PULL, rel=1e-4)
    assert agreement is None if solver == "steps" else agreement.displacement_error < 1e-4


def test_like_models_share_a_solve_and_stored_ones_need_none(tmp_path, monkeypatch, steady_software):
    solves, solve = [], global_model.solve_once
    monkeypatch.setattr(global_model, "solve_once", lambda *arguments: solves.append(1) or solve(*arguments))
    model = bar(tmp_path, stored=True)
    other = replace(model, cases=["push", "twice the pull"], forces=np.concatenate([-model.forces, 2 * model.forces]))
    for _ in range(2):
        with stored_work():
            first, second = solved([model, other])[0]
    assert len(solves) == 1
    assert [*first.amounts[:, 0], *second.amounts[:, 0]] == pytest.approx(np.array([1, -1, 2]) * PULL * 500 / STIFFNESS)


@pytest.mark.parametrize(
    ("field", "expected"), [("displacements", "static run disagrees on the bar"), ("reactions", "out of equilibrium")]
)
def test_a_solution_that_is_one_per_cent_out_is_refused(tmp_path, monkeypatch, field, expected):
    solve = global_model.solve_once

    def spoilt(*arguments):
        solution = solve(*arguments)
        return replace(solution, **{field: 1.01 * getattr(solution, field)})

    monkeypatch.setattr(global_model, "solve_once", spoilt)
    model = bar(tmp_path)
    with pytest.raises(SolverError, match=expected):
        solved([model], probe=Probe("pull", model.forces[0]))
