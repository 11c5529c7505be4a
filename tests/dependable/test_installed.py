"""On a stranger's computer: the wheel, a German locale, folders with spaces and accents, saved gmsh options."""

import json
import os
import shutil
import subprocess
import sys
from pathlib import Path
from zipfile import ZipFile

import numpy as np
import pytest

from midship.solvers.gmsh import mesh_patches
from tests.ships.variants import SMALL

ROOT = Path(__file__).parents[2]
# A host such as FreeCAD may switch to the user's locale, which Python does not do by itself.
HOST = """
import locale, sys, warnings
if sys.argv[1]:
    locale.setlocale(locale.LC_ALL, "")
    assert locale.str(1.5) == "1,5"
warnings.filterwarnings("error", category=EncodingWarning, module="midship")
import midship.cli
assert "paquets" in midship.cli.__file__
sys.exit(midship.cli.main(sys.argv[2:]))
"""


@pytest.fixture(scope="module")
def wheel(tmp_path_factory):
    folder = tmp_path_factory.mktemp("wheel")
    subprocess.run([sys.executable, "-m", "hatchling", "build", "-t", "wheel", "-d", folder], cwd=ROOT, check=True)
    with ZipFile(next(folder.glob("*.whl"))) as archive:
        yield archive


@pytest.fixture
def german(tmp_path):
    """The variables that choose that locale, or none where it cannot be made."""
    command = ["localedef", "-i", "de_DE", "-f", "UTF-8", tmp_path / "de_DE.UTF-8"]
    made = shutil.which("localedef") and subprocess.run(command, capture_output=True).returncode == 0
    return {"LOCPATH": str(tmp_path), "LC_ALL": "de_DE.UTF-8"} if made else {}


def test_the_wheel_holds_every_module_and_resource(wheel):
    places = {"midship": "", "freecad": "", "solvers": "midship/", "workbench": "midship/", "resources": "midship/"}
    expected = {
        place + path.relative_to(ROOT).as_posix()
        for folder, place in places.items()
        for path in (ROOT / folder).rglob("*")
        if path.is_file() and "__pycache__" not in path.parts
    }
    assert {name for name in wheel.namelist() if ".dist-info/" not in name} == expected


def test_the_wheel_assesses_a_hold_as_the_checkout_does(wheel, german, tmp_path, ore_hold, record_property):
    packages, study, cache = (tmp_path / name for name in ("mes paquets é", "études à 100%", "cache ø"))
    wheel.extractall(packages)
    study.mkdir()
    shutil.copy(SMALL, study / "navire n°1.yaml")
    options = ["navire n°1.yaml", "--out", "résultats 1", "--only", "holds", "--hold", "3"]
    options += ["--no-cross-check", "--json"]
    ended = subprocess.run(
        [sys.executable, "-X", "warn_default_encoding", "-c", HOST, german.get("LC_ALL", ""), "assess", *options],
        cwd=study,
        env=os.environ | german | {"PYTHONPATH": str(packages), "MIDSHIP_CACHE": str(cache)},
        capture_output=True,
        encoding="utf-8",
    )
    assert ended.returncode == 0, ended.stderr
    of_the_model = (check for check in json.loads(ended.stdout)["checks"] if check["model"] == "hold 3")
    assert next(of_the_model)["utilisation"] == pytest.approx(
        ore_hold.checks.envelope[~ore_hold.checks.beside_supports].max(), rel=1e-4
    )
    assert (study / "résultats 1" / "report.html").is_file() and list(cache.glob("assessment-*"))
    record_property("locale", german.get("LC_ALL", "no locale with a decimal comma could be made"))


def test_options_that_the_user_saved_in_gmsh_change_no_mesh(tmp_path, monkeypatch):
    (tmp_path / ".gmsh-options").write_text("Geometry.ScalingFactor = 2;\n", encoding="ascii")
    for name in ("HOME", "GMSH_HOME"):
        monkeypatch.setenv(name, str(tmp_path))
    plate = np.array([[[0.0, 0, 0], [3, 0, 0], [3, 1, 0], [0, 1, 0]]])
    mesh = mesh_patches(plate, np.array([[3, 1]]), tmp_path / "work")
    assert mesh.nodes.max(axis=0) == pytest.approx([3, 1, 0])
