import logging
import os
from dataclasses import replace

import pytest

import midship
from midship import assessment as order
from midship.output.reuse import programs_digest, ship_digest
from midship.rules.lr_sda_2004.holds.part import hold_models
from midship.solvers.programs import Job, find_program
from tests.ships.variants import edited, with_hold, with_only

pytestmark = pytest.mark.usefixtures("steady_software")


def files_of(folder):
    return {path.relative_to(folder): path.read_bytes() for path in folder.rglob("*") if path.is_file()}


@pytest.fixture
def calculations(monkeypatch):
    """Grows by one with each assessment that is worked out."""
    calls, real = [], order.assess_parts

    def counted(*arguments):
        calls.append(1)
        logging.getLogger("midship.test").warning("mind the keel")
        return real(*arguments)

    monkeypatch.setattr(order, "assess_parts", counted)
    return calls


def test_each_change_redoes_only_its_own_stages(small_ship, tmp_path, monkeypatch, calculations):
    started, start = [], Job.__enter__
    monkeypatch.setattr(Job, "__enter__", lambda job: started.append(job.log.stem) or start(job))

    def assess(ship, name, **options):
        started.clear()
        return midship.assess(ship, tmp_path / name, only=["holds"], hold=3, **options), set(started)

    ship = with_only(small_ship, "Alt.3")
    first, jobs = assess(ship, "first")
    assert jobs == {"polygons", "patches", "stiffness", "cross-check"}
    again, jobs = assess(ship, "again")
    assert (jobs, len(calculations), again.checks) == (set(), 1, first.checks)
    assert (hold_models(again)[0].stresses.membrane == hold_models(first)[0].stresses.membrane).all()
    assert files_of(tmp_path / "again") == files_of(tmp_path / "first")

    stricter, jobs = assess(replace(ship, constants=replace(ship.constants, restraint_girder=1.0)), "criteria")
    assert not jobs and stricter.checks != first.checks
    assert hold_models(stricter)[0].cross_check == hold_models(first)[0].cross_check

    heavier = with_hold(ship, 3, alternate=1700.0)
    reused, jobs = assess(heavier, "loads", cross_check=False)
    assert not jobs and reused.checks != first.checks
    fresh, jobs = assess(heavier, "fresh", cross_check=False, cache=False)
    assert jobs == {"polygons", "patches", "stiffness"}
    assert [check.value for check in reused.checks] == pytest.approx([check.value for check in fresh.checks], rel=1e-6)


def test_stored_results_repeat_their_warnings_and_survive_damage(tmp_path, own_store, calculations, caplog):
    ship, found = edited(tmp_path), []
    for name in ("first", "stored", "rebuilt", "stored again"):
        if name == "rebuilt":
            (entry,) = own_store.iterdir()
            entry.write_bytes(entry.read_bytes().replace(b'"verdict": "', b'"verdict":" '))
        midship.assess(ship, tmp_path / name, only=["hull-girder"])
        found.append((len(calculations), files_of(tmp_path / name) == files_of(tmp_path / "first")))
    assert found == [(1, True), (1, True), (2, True), (2, True)]
    assert caplog.text.count("mind the keel") == 4

    midship.assess(ship, tmp_path / "hold", only=["hull-girder"], hold=3)
    assert len(calculations) == 3
    with pytest.raises(midship.InputError, match="colour"):
        midship.assess(edited(tmp_path, extra="colour: red\n"), tmp_path / "bad", only=["hull-girder"])


def test_a_named_file_is_part_of_the_ship(tmp_path):
    ship = midship.load_ship(edited(tmp_path))
    ship = replace(ship, loading=replace(ship.loading, offsets="lines.csv", origin=ship.origin))
    found = [ship_digest(ship)]
    for text in ("1,2", "1,3", "1,2"):
        (tmp_path / "lines.csv").write_text(text)
        found.append(ship_digest(ship))
    assert len(set(found)) == 3 and found[1] == found[3]


@pytest.mark.skipif(os.name != "posix", reason="the stand-in for ccx is a shell script")
def test_another_calculix_is_another_key(tmp_path, monkeypatch):
    before = programs_digest()
    (tmp_path / "ccx").write_text(f'#!/bin/sh\nexec "{find_program("ccx")}" "$@"\n')
    (tmp_path / "ccx").chmod(0o755)
    monkeypatch.setenv("MIDSHIP_CCX", str(tmp_path / "ccx"))
    assert programs_digest() not in (before, None)
