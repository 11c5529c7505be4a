import csv
import multiprocessing
import os
import subprocess
import sys
import time
from contextlib import ExitStack
from pathlib import Path
from threading import Thread
from types import SimpleNamespace

import pytest

import midship
from midship.api import Options
from midship.cli import main
from midship.sweep.cluster import Cluster
from midship.sweep.running import sweep
from tests.ships.variants import SMALL, edited

GIRDER = Options(only=("hull-girder",))


def rows_of(out):
    with (out / "sweep.csv").open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file))


def wait_for(condition):
    deadline = time.monotonic() + 180
    while not (found := condition()):
        assert time.monotonic() < deadline
        time.sleep(0.02)
    return found


def test_a_sweep_goes_on_after_an_interrupt_and_a_killed_worker(tmp_path):
    def interrupt(stage, fraction):
        if fraction:
            raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        sweep(SMALL, {"strakes.deck.thickness": ["18", "20"]}, tmp_path, GIRDER, jobs=1, progress=interrupt)
    first, second = rows_of(tmp_path)
    assert (first["verdict"], second["verdict"], multiprocessing.active_children()) == ("pass", "not finished", [])

    stages = []
    killer = Thread(target=lambda: wait_for(multiprocessing.active_children)[0].kill())
    killer.start()
    varied = {"strakes.deck.thickness": ["20", "100%", "0.02"]}
    rows = sweep(SMALL, varied, tmp_path, GIRDER, jobs=1, progress=lambda stage, _: stages.append(stage))
    killer.join()
    assert stages[0] == "2 variants to assess, 1 finished before"
    assert [row.finding.verdict for row in rows] == ["pass", "pass", "bad input"]
    # 2 mm more on two deck strakes, each 4.005 m wide.
    assert rows[0].finding.steel - rows[1].finding.steel == pytest.approx(2 * 4.005 * 0.002 * 7.85, rel=0.01)
    file, line, _ = rows[2].finding.message.split(":", 2)
    assert "0.02" in (tmp_path / file).read_text().splitlines()[int(line) - 1]

    (tmp_path / rows[0].folder / "results.json").write_text("{}")
    with pytest.raises(KeyboardInterrupt):
        sweep(SMALL, varied, tmp_path, GIRDER, progress=lambda stage, _: stages.append(stage) or interrupt(stage, 1))
    assert stages[-1] == "2 variants to assess, 1 finished before"
    assert [row["verdict"] for row in rows_of(tmp_path)] == ["not finished", "pass", "not finished"]


def test_a_missing_solver_is_a_row_without_a_verdict(tmp_path, monkeypatch):
    monkeypatch.setenv("MIDSHIP_CCX", str(tmp_path / "absent"))
    assert main(["sweep", str(SMALL), "--vary", "holds.3.alternate=1500", "--out", str(tmp_path)]) == 3
    (row,) = rows_of(tmp_path)
    assert (row["verdict"], row["worst_utilisation"]) == ("no verdict", "") and "MIDSHIP_CCX" in row["message"]


@pytest.fixture
def cluster(tmp_path):
    """A scheduler's address, and a function that starts a worker and gives it with the folder of its work."""
    distributed = pytest.importorskip("distributed")
    no_dashboard = {"dashboard": False, "dashboard_address": "127.0.0.1:0"}
    loopback = {"host": "127.0.0.1", "dashboard_address": None, "scheduler_kwargs": no_dashboard}
    with ExitStack() as stack:
        address = stack.enter_context(distributed.LocalCluster(n_workers=0, **loopback)).scheduler_address

        def start(name):
            (folder := tmp_path / name).mkdir()
            options = "--host 127.0.0.1 --nthreads 1 --no-nanny --no-dashboard --dashboard-address 127.0.0.1:0"
            environment = {"PYTHONPATH": str(Path(midship.__file__).parents[1]), "TMPDIR": str(folder)}
            command = [sys.executable, "-m", "distributed.cli.dask_worker", address, *options.split()]
            worker = stack.enter_context(subprocess.Popen(command, cwd=folder, env=os.environ | environment))
            stack.callback(worker.kill)
            return worker, folder

        yield address, start


def test_a_cluster_loses_a_worker_in_mid_task_and_needs_no_shared_file(tmp_path, cluster):
    address, start = cluster
    (lines := tmp_path / "lines.csv").write_text("x/z,0,2,10\n0,0,0,3.5\n15,5,7,7\n85,5,7,7\n95,0,0,1.5\n")
    ship = edited(tmp_path, extra="loading: {offsets: lines.csv}\n")
    expected = midship.assess(ship, tmp_path / "here", only=["hull-girder"])
    doomed, folder = start("doomed")
    stages = []

    def kill_at_work():
        wait_for(lambda: list(folder.glob("midship-*")))
        doomed.kill()
        lines.rename(tmp_path / "hidden")
        start("survivor")

    def run():
        varied = {"strakes.deck.thickness": ["18", "0.02"]}
        return sweep(ship, varied, tmp_path / "out", GIRDER, scheduler=address, progress=lambda s, _: stages.append(s))

    (killer := Thread(target=kill_at_work)).start()
    good, bad = run()
    killer.join()
    assert doomed.wait() != 0 and (good.finding.verdict, bad.finding.verdict) == (expected.verdict, "bad input")
    assert good.finding.worst["utilisation"] == pytest.approx(expected.checks[0].utilisation)
    assert (tmp_path / "out" / good.folder / "report.html").is_file()

    (tmp_path / "hidden").rename(lines)
    stages.clear()
    assert run() == [good, bad] and stages[0] == "1 variants to assess, 1 finished before"


@pytest.mark.parametrize(("limit", "warned"), [(2e9, True), (0, False), (9e9, False)])
def test_a_worker_with_too_low_a_memory_limit(monkeypatch, caplog, limit, warned):
    workers = {"workers": {"a": {"memory_limit": 0}, "b": {"memory_limit": limit}}}
    client = SimpleNamespace(scheduler_info=lambda: workers, close=lambda: None)
    monkeypatch.setitem(sys.modules, "distributed", SimpleNamespace(Client=lambda *arguments, **options: client))
    with Cluster(Options(), None, "nowhere"):
        assert ("--memory-limit 0" in caplog.text) == warned


@pytest.mark.parametrize("flags", [["--jobs", "0"], ["--only", "hull"], ["--scheduler", ""]])
def test_bad_options(tmp_path, flags):
    assert main(["sweep", str(SMALL), "--vary", "name=A", "--out", str(tmp_path / "out"), *flags]) == 2
    assert not (tmp_path / "out").exists()
