"""Damaged input is read or refused, and never a traceback. MIDSHIP_FUZZ=50 runs fifty times as many cases."""

import json
import os
import warnings
from contextlib import suppress
from copy import deepcopy
from random import Random

import numpy as np
import pytest

from midship import InputError, SolverError, load_ship
from midship.ship.model import Ship
from midship.ship.profiles import Profile
from midship.solvers.ccx_output import read_node_tables, read_stiffness
from midship.sweep.paths import as_tree
from tests.ships.input_files import RAO, TABLES, responses, xlsx
from tests.ships.mutation import change_a_key, flipped, mutated
from tests.ships.tankers import BOX
from tests.ships.variants import SMALL

ROUNDS = int(os.environ.get("MIDSHIP_FUZZ", "1"))
SHIPS = {"bulk carrier": SMALL.read_text(encoding="utf-8"), "tanker": BOX}
TEXTS = {kind: (text, read, 80) for kind, (text, read, _) in TABLES.items()}
TEXTS |= {"rao": (RAO, responses, 150)} | {kind: (text, load_ship, 20) for kind, text in SHIPS.items()}

NODES = "".join(f"{node:10d}  1.500000E+00 -2.250000E-01  3.000000-100\n" for node in (1, 2, 3))
DAT = "".join(f"\n {name} (x,y,z) for set NALL and time  0.1E+01\n\n{NODES}" for name in ("displacements", "forces"))
STI = "1 1  4.0000000000000e+05\n1 2 -1.0000000000000e+05\n2 2  3.0000000000000e+05\n"
LOG = " number of equations\n 2\n number of nonzero lower triangular matrix elements\n 1\n"


def survive(path, read, damage, cases, error=InputError):
    """Each refusal must name the file, and there must be some."""
    faults, refused = {}, 0
    for seed in range(cases * ROUNDS):
        path.write_bytes(damage(Random(seed)))
        try:
            with warnings.catch_warnings():
                warnings.simplefilter("error")
                read(path)
        except error as refusal:
            refused += 1
            if path.name not in str(refusal):
                faults.setdefault(f"no place: {refusal}"[:40], seed)
        except Exception as fault:
            faults.setdefault(repr(fault)[:200], seed)
    assert not faults
    assert refused


@pytest.mark.parametrize("kind", TEXTS)
def test_a_damaged_file(tmp_path, kind):
    text, read, cases = TEXTS[kind]
    survive(tmp_path / "damaged", read, lambda random: mutated(text, random), cases)


def test_a_damaged_workbook(tmp_path):
    text, read, _ = TABLES["plates"]
    whole = xlsx(text)
    survive(tmp_path / "damaged", read, lambda random: flipped(whole, random), 20)


@pytest.mark.parametrize("kind", SHIPS)
def test_any_key_with_any_value_in_its_range(tmp_path, kind):
    tree = as_tree(SHIPS[kind])
    names = [entry["name"] for key in ("strakes", "tanks") for entry in tree[key]] + ["", "."]

    def changed(random):
        copy = deepcopy(tree)
        for _ in range(random.randint(1, 3)):
            change_a_key(copy, Ship, random, names)
        return json.dumps(copy).encode()

    survive(tmp_path / "damaged", load_ship, changed, 25)


def test_a_damaged_profile_name():
    areas = []
    for seed in range(500 * ROUNDS):
        name = ("T 400x12+150x16", "L 300x90x11x16", "FB 200x19", "HP 260x11")[seed % 4]
        with suppress(ValueError):
            areas.append(Profile.parse(mutated(name, Random(seed)).decode("latin-1")).area)
    assert areas
    assert 0 < min(areas) <= max(areas) < 1e6


@pytest.mark.parametrize(
    ("text", "read"),
    [
        (DAT, lambda path: np.array(read_node_tables(path, 3, path))),
        (STI, lambda path: read_stiffness(path, LOG, path).toarray()),
    ],
    ids=["dat", "sti"],
)
def test_damaged_output_of_calculix(tmp_path, text, read):
    path = tmp_path / "damaged"
    path.write_bytes(text.encode())
    whole = read(path)

    def read_whole(path):
        found = read(path)
        assert found.shape == whole.shape
        assert np.isfinite(found).all()

    survive(path, read_whole, lambda random: mutated(text, random), 200, SolverError)
    for length in range(len(text)):
        path.write_bytes(text[:length].encode())
        with pytest.raises(SolverError, match="cannot be used"):
            read(path)
