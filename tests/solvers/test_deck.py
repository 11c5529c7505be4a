import numpy as np
import pytest

from midship.solvers.ccx_output import read_node_tables
from midship.solvers.deck import write_deck
from midship.solvers.programs import Job, find_program
from tests.solvers.specimens import assemble, sweep


def pull_plate(folder, title, force=1e5, **options):
    """Run a 1000 × 500 × 10 plate under an end force with ccx alone; return the stretch over its closed form."""
    model = assemble([(sweep([0, 1000], (0, 0), (500, 0)), 10)], poisson=0.0)
    loaded = model.nodes[:, 0] > 0
    fixed = np.ones((4, 3), dtype=bool)
    fixed[loaded, 0] = False
    write_deck(folder / "job.inp", model, fixed, force / 2 * ~fixed, np.zeros((4, 3)), title, **options)
    with Job([str(find_program("ccx")), "job"], folder, folder / "job.log") as job:
        log = job.wait()
    assert "*ERROR" not in log and "*WARNING" not in log
    displacements, _ = read_node_tables(folder / "job.dat", 4, job.log)
    return displacements[loaded, 0] / (force * 1000 / (206_000 * 5000))


@pytest.mark.parametrize(
    "title",
    [
        "*INCLUDE,INPUT=other.inp",
        "ship\n*STEP\r*STATIC\r\n*END STEP\x0b*NODE\x0c\x85\u2028*NODE\x00",
        "x" * 1317 + "*STEP" * 500,
        "Ø" + "散货船" * 600,
        "\udcff%d{0}",
        "",
    ],
    ids=["keyword", "line breaks", "long", "long UTF-8", "surrogate", "empty"],
)
def test_a_title_stays_one_comment_line(tmp_path, title):
    decks = []
    for text in ("plain", title):
        assert pull_plate(tmp_path, text) == pytest.approx(1, rel=1e-6)
        decks.append((tmp_path / "job.inp").read_text(encoding="utf-8").splitlines())
    assert decks[1][0].startswith("** ")
    assert decks[1][1:] == decks[0][1:]


@pytest.mark.parametrize("force", [-1.7302535485473438e-06, -1.2345678901234567e-101])
def test_long_numbers_keep_their_exponent_on_the_way_in_and_out(tmp_path, force):
    assert pull_plate(tmp_path, "", force) == pytest.approx(1, rel=1e-6)


@pytest.mark.parametrize(("options", "has_results"), [({}, True), ({"frd": False}, False)])
def test_frd_results_can_be_left_out(tmp_path, options, has_results):
    pull_plate(tmp_path, "", **options)
    assert ("STRESS" in (tmp_path / "job.frd").read_text()) == has_results


def test_decimal_commas_and_windows_line_ends_are_read(tmp_path):
    path = tmp_path / "job.dat"
    path.write_bytes(
        b" displacements (vx,vy,vz)\r\n 1 1,5E-003 -2,0E+000 0,0\r\n\r\n forces (fx,fy,fz)\r\n\r\n 1 1,0 2,0 3,5\r\n"
    )
    displacements, forces = read_node_tables(path, 1, tmp_path / "job.log")
    assert displacements.tolist() == [[0.0015, -2, 0]]
    assert forces.tolist() == [[1, 2, 3.5]]
