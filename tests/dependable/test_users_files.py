"""A run removes only what an earlier one recorded as its own, and nothing of the user's is ever lost."""

import errno
import hashlib
import json
from pathlib import Path

import pytest

from midship.errors import InputError, SolverError
from midship.output.folder import RECORD, staged
from midship.sizing.files import write_ship
from midship.sweep.ledger import replace_files

FIRST = dict.fromkeys(("results.json", "checks.csv", "hold-2/model.vtu", "hold-3/model.vtu"), "first")
SECOND = dict.fromkeys(("results.json", "checks.csv", "report.html", "hold-3/model.vtu"), "second")


def write(folder, files):
    for name, text in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_text(text, encoding="utf-8")


def run(out, files):
    with staged(out) as (_, results):
        write(results, files)


def files_in(out):
    paths = (path for path in out.rglob("*") if path.is_file() and not path.name.startswith(".midship-"))
    return {path.relative_to(out).as_posix(): path.read_text(encoding="utf-8") for path in paths}


def kept(files, number=1):
    return {f"kept-{number}/{name}": text for name, text in files.items()}


def test_copies_and_additions_stay_where_they_are(tmp_path, caplog):
    run(tmp_path, FIRST)
    copies = {"hold-3-revA/model.vtu": "first", "hold-4/model.vtu": "first"}
    additions = dict.fromkeys(("hold-2/notes.txt", "hold-3/cross-check.inp", "fatigue-spectral.csv"), "mine")
    write(tmp_path, copies | additions)
    run(tmp_path, SECOND)
    assert (files_in(tmp_path), caplog.text) == (SECOND | copies | additions, "")


def test_edited_results_and_a_namesake_are_kept_each_time(tmp_path, caplog):
    run(tmp_path, FIRST)
    write(tmp_path, mine := dict.fromkeys(("checks.csv", "report.html", "hold-2/model.vtu"), "mine"))
    run(tmp_path, SECOND)
    assert "checks.csv, report.html, hold-2/model.vtu" in caplog.text and str(tmp_path / "kept-1") in caplog.text
    write(tmp_path, again := {"checks.csv": "mine again"})
    run(tmp_path, SECOND)
    assert files_in(tmp_path) == SECOND | kept(mine) | kept(again, 2)
    assert not (tmp_path / "hold-2").exists()


def test_results_of_the_first_release_are_moved_as_a_whole(tmp_path):
    listed = {"midship": "0.1.0", "models": [{"folder": "hold-2"}], "fine_mesh": {"models": [{"folder": "hold-2-toe"}]}}
    released = dict.fromkeys(("hold-2/model.vtu", "hold-2-toe/cross-check.inp", "fatigue-spectral.csv"), "released")
    released["results.json"] = json.dumps(listed)
    mine = {"hold-2-revA/model.vtu": "released", "hold-2/notes.txt": "mine"}
    write(tmp_path, released | mine)
    run(tmp_path, SECOND)
    assert files_in(tmp_path) == SECOND | kept(released) | mine


@pytest.mark.parametrize("record", ["", "[]", '{"files": 3}', '{"files": {"checks.csv": null}}'])
def test_a_damaged_record_gives_no_right_to_anything(tmp_path, record):
    write(tmp_path, {RECORD: record, "checks.csv": "mine", "hold-2/model.vtu": "mine"})
    run(tmp_path, SECOND)
    assert files_in(tmp_path) == SECOND | {"kept-1/checks.csv": "mine", "hold-2/model.vtu": "mine"}


def test_a_record_does_not_reach_outside_its_folder(tmp_path):
    names = dict.fromkeys(("../ship.yaml", str(tmp_path / "ship.yaml")), hashlib.sha256(b"mine").hexdigest())
    write(tmp_path, {"ship.yaml": "mine", f"out/{RECORD}": json.dumps({"files": names})})
    run(tmp_path / "out", SECOND)
    assert (tmp_path / "ship.yaml").read_text() == "mine"


@pytest.mark.parametrize("name", ["hold-3", "checks.csv/notes.txt"])
def test_a_file_in_the_place_of_a_folder_and_the_reverse(tmp_path, name):
    write(tmp_path, {name: "mine"})
    with pytest.raises(InputError, match="Move it away"):
        run(tmp_path, SECOND)
    assert files_in(tmp_path) == {name: "mine"}


def test_a_failed_move_brings_the_users_file_back(tmp_path, monkeypatch):
    write(tmp_path, mine := {"hold-3/model.vtu": "mine"})
    move = Path.replace

    def refusing(source, target):
        if target.name == "results.json":
            raise PermissionError(errno.EACCES, "Permission denied", str(target))
        return move(source, target)

    monkeypatch.setattr(Path, "replace", refusing)
    with pytest.raises(SolverError):
        run(tmp_path, SECOND)
    assert (files_in(tmp_path), [path.name for path in tmp_path.iterdir()]) == (mine, ["hold-3"])


def test_a_sweep_keeps_what_was_edited_and_replaces_the_rest(tmp_path):
    replace_files(dict.fromkeys(("sweep.csv", "sweep.svg", "report.html", "checks.csv"), b"first"), tmp_path)
    write(tmp_path, mine := dict.fromkeys(("sweep.csv", "checks.csv", "fault.log"), "mine"))
    new = dict.fromkeys(("sweep.csv", "sweep.svg"), b"second")
    replace_files(new, tmp_path, removed=("report.html", "checks.csv", "fault.log"))
    assert files_in(tmp_path) == dict.fromkeys(new, "second") | kept(mine)


def test_the_seal_of_a_released_sweep_serves_as_its_record(tmp_path):
    digests = dict.fromkeys(("report.html", "checks.csv"), hashlib.sha256(b"first").hexdigest())
    write(tmp_path, {"finished.json": json.dumps({"files": digests}), "report.html": "first", "checks.csv": "mine"})
    replace_files({}, tmp_path, removed=("finished.json", *digests))
    assert files_in(tmp_path) == {"kept-1/checks.csv": "mine"}


def test_a_ship_file_that_is_replaced_outlives_a_full_disk(tmp_path, monkeypatch):
    write(tmp_path, {"sized.yaml": "earlier"})
    opened = Path.open

    def full(path, mode="r", *arguments, **options):
        file = opened(path, mode, *arguments, **options)
        if "w" in mode:
            file.close()
            raise OSError(errno.ENOSPC, "No space left on device")
        return file

    with monkeypatch.context() as patch, pytest.raises(InputError, match="No space left"):
        patch.setattr(Path, "open", full)
        write_ship(tmp_path / "sized.yaml", "new", overwrite=True)
    assert files_in(tmp_path) == {"sized.yaml": "earlier"}
    write_ship(tmp_path / "sized.yaml", "new", overwrite=True)
    assert files_in(tmp_path) == {"sized.yaml": "new"}
