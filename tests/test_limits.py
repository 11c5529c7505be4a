"""Input past a limit, and a machine that is too small."""

import shutil
from types import SimpleNamespace

import numpy as np
import pytest

from midship import InputError, SolverError, load_ship
from midship.cli import main
from midship.design import prepare
from midship.examples import example_ships
from midship.rules.lr_sda_2004.holds.model import layouts_of
from midship.rules.lr_sda_2004.holds.supports import hold_supports
from midship.solvers import machine
from midship.solvers.calculix import CrossCheck, solve_once, solve_steps
from midship.solvers.rotations import solve_with_rotations
from midship.structure.bulk_carrier.hold_model import mesh_holds, shells_of
from midship.structure.extent import require_refinable
from tests.ships.oversized import OVERSIZED
from tests.ships.variants import SMALL


@pytest.mark.parametrize("name", OVERSIZED)
def test_input_past_a_limit_is_refused(tmp_path, name):
    make, read, cause = OVERSIZED[name]
    path, content = tmp_path / "input", make()
    path.write_bytes(content if isinstance(content, bytes) else content.encode())
    with pytest.raises(InputError, match=f"input.*{cause}"):
        read(path)
    assert list(tmp_path.iterdir()) == [path]


def test_the_estimate_of_a_real_ships_elements_is_close(tmp_path):
    layouts = layouts_of(prepare(load_ship(example_ships()["panamax"])), 3)
    assert shells_of(layouts[0]) == pytest.approx(len(mesh_holds(layouts, tmp_path).shell_property), rel=0.2)


def test_a_local_mesh_is_counted_before_it_is_made():
    require_refinable(np.full((50, 4), 100), 10)
    with pytest.raises(InputError, match="10 mm would have about 510,000"):
        require_refinable(np.full((51, 4), 100), 10)


@pytest.fixture(scope="module")
def problem(small_ship, tmp_path_factory):
    layouts = layouts_of(prepare(small_ship), 3)
    mesh = mesh_holds(layouts, tmp_path_factory.mktemp("mesh"))
    supports = hold_supports(mesh, layouts)
    return mesh.model, supports.fixed, supports.unit_loads()


def cross_check(model, fixed, loads, folder):
    with CrossCheck(model, fixed, loads.forces.sum(axis=0), loads.settlements[0], folder):
        pass


@pytest.mark.parametrize("solve", [solve_once, solve_steps, solve_with_rotations, cross_check])
@pytest.mark.parametrize("lacking", ["memory", "disk"])
def test_no_solve_starts_without_room(problem, tmp_path, monkeypatch, solve, lacking):
    if lacking == "memory":
        monkeypatch.setenv("MIDSHIP_MEMORY_GB", "0,05")
    else:
        monkeypatch.setattr(shutil, "disk_usage", lambda folder: SimpleNamespace(total=10**9, free=10**5))
    with pytest.raises(SolverError, match=r"needs about .*(memory, and 50 MB|, and under 1 MB) is free"):
        solve(*problem, tmp_path / "new")
    assert not list(tmp_path.iterdir())


def test_too_little_memory_is_no_verdict(tmp_path, monkeypatch, capsys):
    monkeypatch.setenv("MIDSHIP_MEMORY_GB", "0.05")
    monkeypatch.setattr("signal.signal", lambda *arguments: None)
    assert main(["assess", str(SMALL), "--only", "holds", "--hold", "3", "--out", str(tmp_path / "out")]) == 3
    assert "of memory" in capsys.readouterr().err
    assert not (tmp_path / "out" / "results.json").exists()


def test_memory_on_each_system(tmp_path, monkeypatch):
    def windows_status(status):
        status[2], status[4] = 3_000, 7_000  # ullAvailPhys and ullAvailPageFile
        return 1

    def found():
        return machine.free_memory(), machine.memory_to_be_had()

    monkeypatch.delenv("MIDSHIP_MEMORY_GB", raising=False)
    monkeypatch.setattr(machine, "sys", SimpleNamespace(platform="darwin"))
    monkeypatch.setattr(machine, "_MEMINFO", tmp_path / "meminfo")
    monkeypatch.setattr(machine, "_CONTAINER_LIMITS", [tmp_path / "limit"])
    monkeypatch.setattr("os.sysconf", lambda name: -1 if name == "SC_PHYS_PAGES" else 100, raising=False)
    assert machine.memory_to_be_had() is None
    monkeypatch.setattr("os.sysconf", lambda name: 100)
    assert found() == (5_000, 10_000)
    (tmp_path / "meminfo").write_text("MemTotal: 9 kB\nMemAvailable:  2 kB\nSwapFree:  1 kB\n")
    assert found() == (2_048, 3_072)
    (tmp_path / "limit").write_text("2500\n")
    assert found() == (2_048, 2_500)
    machine.sys.platform = "win32"
    kernel = SimpleNamespace(kernel32=SimpleNamespace(GlobalMemoryStatusEx=windows_status))
    monkeypatch.setattr("ctypes.windll", kernel, raising=False)
    assert found() == (3_000, 7_000)
