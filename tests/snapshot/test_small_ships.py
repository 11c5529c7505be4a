"""Whole assessments of the two small ships. Their tests are in one file, so that a parallel run assesses each once."""

import functools
import os

import pytest

from tests.released.record import lost, result_facts
from tests.snapshot import snapshot
from tests.snapshot.snapshot import Row, differences

REWRITE = "MIDSHIP_REWRITE_SNAPSHOT"
MOST_SHOWN = 30
ROWS = [Row("stress", f"strake {n}", "hold 3", "Homo.1", "shear", 100.0 + n, 200.0, (70.0, n, 0.0)) for n in range(12)]


@pytest.fixture(scope="module")
def results_of(tmp_path_factory):
    return functools.cache(lambda name: snapshot.assess(name, tmp_path_factory.mktemp(name)))


@pytest.mark.parametrize("name", snapshot.HOLDS)
def test_every_check_is_as_in_the_snapshot(name, results_of):
    path, programs = snapshot.HERE / f"{name}.txt", snapshot.programs()
    if os.environ.get(REWRITE):
        snapshot.write(path, programs, snapshot.rows_of(results_of(name)))
    made_with, rows = snapshot.read(path)
    if made_with != programs:
        pytest.skip(f"The snapshot is of {made_with}, but here are {programs}, whose meshes or solutions may differ.")
    if moved := differences(rows, snapshot.rows_of(results_of(name))):
        heading = f"{len(moved)} checks differ from {path.name}. If that is meant, run this test with {REWRITE}=1."
        pytest.fail("\n".join([heading, *moved[:MOST_SHOWN]]), pytrace=False)


@pytest.mark.parametrize("name", snapshot.HOLDS)
def test_the_released_keys_and_kinds_of_check_are_written(name, results_of):
    assert lost(f"assess-{name}", result_facts(results_of(name))) == []


@pytest.mark.parametrize("change", [{"value": 100.0005}, {"place": (90.0, 0.0, 0.0)}, {"case": "Homo.2"}])
def test_rounding_and_a_tie_are_no_difference(change):
    assert differences(ROWS, [*ROWS[1:], ROWS[0]._replace(**change)]) == []


@pytest.mark.parametrize(
    ("rows", "expected"),
    [
        ([ROWS[0]._replace(value=100.002), *ROWS[1:]], ["utilisation"]),
        ([ROWS[0]._replace(value=50.0, limit=100.0), *ROWS[1:]], ["utilisation"]),
        ([ROWS[0]._replace(member="deck"), *ROWS[1:]], ["gone", "new"]),
        (ROWS[1:], ["gone"]),
        ([*ROWS, ROWS[0]], ["new"]),
        ([row._replace(place=(0.0, 0.0, 0.0)) for row in ROWS], ["case"] * 12),
    ],
)
def test_any_other_change_is_listed(rows, expected):
    assert [line.split()[0] for line in differences(ROWS, rows)] == expected


def test_rewriting_changes_only_the_lines_that_moved(tmp_path):
    snapshot.write(path := tmp_path / "ship.txt", "programs", ROWS[:2])
    snapshot.write(path, "programs", [ROWS[0]._replace(value=100.0005), moved := ROWS[1]._replace(value=150.0)])
    assert snapshot.read(path) == ("programs", [ROWS[0], moved])
