import json
import math
from dataclasses import replace

import numpy as np
import pytest

from midship.cli import main
from midship.examples import RESOURCES
from midship.fatigue.spectral.transfer import Transfer
from tests.spectral.responses import HEADINGS, OMEGA, rao_text, ship_like, table_file


@pytest.fixture
def table(tmp_path):
    return table_file(tmp_path / "a.csv", replace(ship_like(omega=OMEGA[::4]), names=("<b>v", "h", "sea", "tank")))


def test_one_sea_state_gives_the_closed_forms(tmp_path, capsys):
    omega = np.geomspace(0.2, 40, 60)
    table = table_file(
        tmp_path / "a.csv", Transfer(("a", "b"), HEADINGS, omega, np.full((2, 12, 60), [[[300]], [[400j]]]))
    )
    (sea := tmp_path / "sea.csv").write_text("Hs,Tz,share\n4,8,1\n")
    options = ["--scatter", str(sea), "--probability", "1e-8", "--sn-class", "d", "--years", "20", "--json"]
    assert main(["spectral", str(table), *options]) == 0
    found = json.loads(capsys.readouterr().out)
    rayleigh = math.sqrt(2 * math.log(1e8))
    assert found["total_mpa"] == pytest.approx(500 * rayleigh, rel=2e-3)
    first = {"name": "a", "amplitude_mpa": pytest.approx(300 * rayleigh, rel=2e-3), "factor": pytest.approx(0.6)}
    assert found["components"][0] == first
    cycles = 0.85 * 20 * 365 * 86400 / 8
    assert found["damage"] == pytest.approx(cycles / 1.52e12 * (8 * 500**2) ** 1.5 * math.gamma(2.5), rel=5e-3)


def test_the_second_revision_of_rec_34_brings_its_diagram_and_its_spectrum(tmp_path, capsys):
    vertical = replace(ship_like(), names=("vertical",), values=ship_like().values[:1])
    command = ["spectral", str(table_file(tmp_path / "a.csv", vertical)), "--rec34-revision", "2", "--json"]
    for options in ([], ["--scatter", str(RESOURCES / "waves" / "north-atlantic-rev2.csv")]):
        assert main([*command, *options]) == 0
        found = json.loads(capsys.readouterr().out)
        assert found["total_mpa"] == pytest.approx(32.293, rel=3e-3)  # by Snoopy, as in test_spectral_method.py
        assert (found["peakedness"], found["cosine_power"]) == (1.5, 3)


def test_speed_counts_only_where_cycles_are_the_weights(table, capsys):
    def total(*options):
        main(["spectral", str(table), "--json", *options])
        return json.loads(capsys.readouterr().out)["total_mpa"]

    assert total("--weights", "wave") == total("--weights", "wave", "--speed", "15")
    assert total() != pytest.approx(total("--speed", "15"), rel=1e-4)


def test_half_a_circle_in_a_rao_file_of_stress_needs_its_symmetry(tmp_path, capsys):
    values = ship_like().values[3]
    (whole := tmp_path / "whole.rao").write_text(rao_text(HEADINGS, OMEGA, values))
    (half := tmp_path / "half.rao").write_text(rao_text(HEADINGS[:7], OMEGA, values[:7]))
    assert main(["spectral", str(half)]) == 2
    assert '--symmetry "half=symmetric"' in capsys.readouterr().err
    main(["spectral", str(half), "--symmetry", "half=symmetric", "--json"])
    main(["spectral", str(whole), "--json"])
    mirrored, given = (json.loads(line)["total_mpa"] for line in capsys.readouterr().out.splitlines())
    assert mirrored == pytest.approx(given)


def test_the_page_has_each_plot_and_keeps_names_as_text(table, tmp_path, capsys):
    assert main(["spectral", str(table), "--sn-class", "F", "--plots", str(tmp_path / "a.html")]) == 0
    page = (tmp_path / "a.html").read_text("utf-8")
    for title in ("Transfer functions at 180°", "factor of &lt;b&gt;v", "Long-term exceedance", "share of the damage"):
        assert title in page
    assert "<b>v" not in page
    assert "Damage in 25 years on curve F" in capsys.readouterr().out


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        (["--probability", "4"], "--probability: 4 is outside"),
        (["--probability", "nan"], "is not a number"),
        (["--speed", "-3"], "--speed: -3 is outside"),
        (["--sn-class", "X"], "is not one of B, C"),
        (["--symmetry", "sea"], "must be NAME=symmetric"),
        (["--symmetry", "see=symmetric"], 'Did you mean "sea"'),
        (["--years", "20"], "needs --sn-class"),
        (["--plots", "a.csv"], "must end in .html"),
        (["--plots", "no/such/folder/a.html"], "cannot be written"),
        (["ship.yaml"], "Give no other file"),
    ],
)
def test_bad_options_are_refused(table, capsys, options, cause):
    assert main(["spectral", str(table), *options]) == 2
    out, error = capsys.readouterr()
    assert cause in error
    assert not out
