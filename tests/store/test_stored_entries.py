import json
import os
import pickle
import threading
import time
import zipfile

import numpy as np
import pytest

from midship.cli import main
from midship.errors import InputError
from midship.store import entries, folder, keys
from midship.store.entries import remembered, stored_work

posix_only = pytest.mark.skipif(os.name != "posix", reason="needs owners and modes")
pytestmark = pytest.mark.usefixtures("steady_software")


def is_worked_out(question, answer="answer"):
    calls = []
    with stored_work():
        assert remembered("test", lambda: question, lambda: calls.append(1) or answer) == answer
    return bool(calls)


def test_work_is_done_once_for_each_input_and_each_software(monkeypatch):
    assert [is_worked_out(number) for number in (1, 2, 1)] == [True, True, False]
    monkeypatch.setattr(entries, "software_digest", lambda: "a later Midship")
    assert is_worked_out(1)


def test_nothing_is_stored_unless_wanted(own_store):
    with stored_work(), stored_work(False):
        assert remembered("test", lambda: 1, lambda: 2) == 2
    assert not list(own_store.iterdir())


def test_unlike_values_have_unlike_digests():
    zeros = np.zeros(4)
    values = [None, "None", 1, 1.0, True, "1", b"1", ("a", "b"), ("ab",), (("a",), "b"), {"a": "b"}, 1 + 2e-16]
    values += [zeros, zeros.reshape(2, 2), zeros.astype(np.int64), zeros + 1e-300, np.zeros((0, 2))]
    assert len(set(map(keys.digest, values))) == len(values)
    assert keys.digest(np.arange(8)[::2]) == keys.digest(np.arange(0, 8, 2))


def test_the_software_digest_follows_the_code_and_is_withheld_once_that_changes(tmp_path, monkeypatch):
    source = tmp_path / "midship" / "rules" / "limits.py"
    source.parent.mkdir(parents=True)
    (tmp_path / "solvers").mkdir(), (tmp_path / "resources").mkdir()
    monkeypatch.setattr(keys, "_PACKAGE", tmp_path / "midship")
    monkeypatch.setattr(keys, "_LOADED", 1000.0)
    found = []
    for text, changed in (("LIMIT = 1", 900), ("LIMIT = 1", 901), ("LIMIT = 2", 902), ("LIMIT = 3", 1001)):
        source.write_text(text)
        os.utime(source, (changed, changed))
        found.append(keys.software_digest())
    assert found[0] == found[1] != found[2] and found[2] and found[3] is None


def test_every_damaged_byte_is_noticed_or_harmless(own_store, tmp_path):
    (made := tmp_path / "made").mkdir()
    (made / "results.json").write_text("fail")
    with stored_work() as store:
        store.write(key := store.key("test"), made, value="fail")
        (path,) = own_store.iterdir()
        whole = path.read_bytes()
        for place in range(len(whole)):
            path.write_bytes(whole[:place] + bytes([whole[place] ^ 1]) + whole[place + 1 :])
            (copy := tmp_path / str(place)).mkdir()
            found = store.read(key, "value", files=copy), {file.name: file.read_text() for file in copy.iterdir()}
            assert found in ((None, {}), (["fail"], {"results.json": "fail"}))


def test_a_truncated_entry_is_rebuilt_and_a_misplaced_one_is_refused(own_store, caplog):
    is_worked_out(1)
    (first,) = own_store.iterdir()
    first.write_bytes(first.read_bytes()[:-30])
    assert [is_worked_out(1), is_worked_out(1)] == [True, False] and "done again" in caplog.text
    is_worked_out(2, "another")
    next(path for path in own_store.iterdir() if path != first).replace(first)
    assert is_worked_out(1)


@posix_only
@pytest.mark.parametrize("fault", ["open file", "open folder", "another owner"])
def test_what_a_stranger_could_have_written_is_not_unpickled(own_store, monkeypatch, caplog, fault):
    is_worked_out(1)
    (entry,) = own_store.iterdir()
    assert zipfile.is_zipfile(entry) and not own_store.stat().st_mode & 0o077
    if fault == "another owner":
        monkeypatch.setattr(os, "geteuid", lambda: entry.stat().st_uid + 1)
    else:
        (entry if fault == "open file" else own_store).chmod(0o777)
    unpickled = []
    monkeypatch.setattr(pickle, "loads", unpickled.append)
    assert is_worked_out(1) and not unpickled and caplog.text


def test_the_least_recently_used_goes_first(own_store, monkeypatch):
    monkeypatch.setenv("MIDSHIP_CACHE_GB", "0.000035")
    for question in (1, 2, 3, 1, 4):
        is_worked_out(question, bytes(10_000))
        for entry in folder.entries(own_store):
            os.utime(entry.path, (entry.used - 10,) * 2)
    assert is_worked_out("too large", bytes(40_000))
    assert sum(entry.size for entry in folder.entries(own_store)) <= 35_000
    assert [is_worked_out(question, bytes(10_000)) for question in (1, 3, 4, 2)] == [False, False, False, True]


def test_only_abandoned_scraps_are_swept_up(own_store):
    own_store.mkdir(0o700)
    old, new = (own_store / f"test-{64 * '0'}.{name}.part" for name in ("old", "new"))
    old.touch(), new.touch()
    os.utime(old, (time.time() - 7200,) * 2)
    is_worked_out(1)
    assert (old.exists(), new.exists()) == (False, True)


def test_runs_side_by_side_see_whole_entries_only(monkeypatch, caplog):
    monkeypatch.setenv("MIDSHIP_CACHE_GB", "0.0005")
    right = []

    def run():
        with stored_work():
            for turn in range(40):
                answer = bytes([turn % 4]) * 200_000
                right.append(remembered("test", lambda: turn % 4, lambda: answer) == answer)  # noqa: B023

    threads = [threading.Thread(target=run) for _ in range(4)]
    [thread.start() for thread in threads], [thread.join() for thread in threads]
    assert right == [True] * 160 and "cannot be used" not in caplog.text


def test_a_store_that_cannot_be_made_costs_only_a_warning(tmp_path, monkeypatch, caplog):
    (tmp_path / "file").touch()
    monkeypatch.setenv("MIDSHIP_CACHE", str(tmp_path / "file" / "store"))
    assert is_worked_out(1) and "MIDSHIP_CACHE" in caplog.text


@pytest.mark.parametrize("text", ["lots", "-1", "nan", "1e308"])
def test_a_bad_limit_is_bad_input(monkeypatch, text):
    monkeypatch.setenv("MIDSHIP_CACHE_GB", text)
    with pytest.raises(InputError, match="MIDSHIP_CACHE_GB"):
        folder.size_limit()


def test_the_command_shows_and_clears_only_midships_own_files(own_store, capsys):
    is_worked_out(1), is_worked_out(2)
    (own_store / "drawings.zip").touch()
    counts = []
    for flags in ([], ["--clear"]):
        assert main(["cache", "--json", *flags]) == 0
        counts.append(json.loads(capsys.readouterr().out)["entries"])
    assert counts == [2, 0] and [path.name for path in own_store.iterdir()] == ["drawings.zip"]
