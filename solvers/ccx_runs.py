"""The two kinds of CalculiX run: a static run, and forming the stiffness matrix."""

from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager
from pathlib import Path

import numpy as np
from scipy.sparse import coo_matrix

from midship.arrays import Bools, Floats
from midship.errors import SolverError
from midship.solvers.ccx_output import read_node_tables, read_stiffness, require_no_error
from midship.solvers.deck import write_deck
from midship.solvers.model import ShellModel
from midship.solvers.programs import Job, find_program
from midship.solvers.stress import rod_forces, rod_lengths, rod_stiffness

POLL_SECONDS = 0.1

Waiting = Callable[[], None]  # called now and then while ccx runs, so that a run can be cancelled

_SCRATCH_SUFFIXES = (".12d", ".cvg", ".dat", ".dof", ".frd", ".mas", ".sta", ".sti")
_MASS_FILE_REFUSED = "*ERROR in matrixstorage: cannot open stiffness.mas"


class StaticStep:
    """One case that a CalculiX static run solves in the background for as long as this context lasts."""

    def __init__(
        self, model: ShellModel, fixed: Bools, forces: Floats, settlements: Floats, folder: Path, name: str
    ) -> None:
        self._model, self._fixed, self._forces, self._settlements = model, fixed, forces, settlements
        self._deck = folder / f"{name}.inp"
        self._scale = _linear_scale(model, settlements[fixed])

    def __enter__(self) -> "StaticStep":
        with ExitStack() as stack:
            stack.enter_context(_scratch_files(self._deck))
            forces, settlements = self._scale * self._forces, self._scale * self._settlements
            title = f"{self._deck.stem}, with all loads and settlements multiplied by {self._scale:g}"
            write_deck(self._deck, self._model, self._fixed, forces, settlements, title, frd=False)
            self.job = stack.enter_context(_ccx(self._deck))
            self._cleanup = stack.pop_all()
        return self

    def __exit__(self, *exception: object) -> None:
        self._cleanup.close()

    def result(self) -> tuple[Floats, Floats]:
        """Displacements and reactions, each (nodes, 3), once the step has ended."""
        require_no_error(self.job.wait(), self.job.log)
        tables = read_node_tables(self._deck.with_suffix(".dat"), len(self._model.nodes), self.job.log)
        displacements, printed = (table / self._scale for table in tables)
        unbalanced = printed + _rod_forces_on_shells(self._model, displacements) - self._forces
        self._require_balance_at_rods(displacements, unbalanced)
        return displacements, np.where(self._fixed, unbalanced, 0.0)

    def _require_balance_at_rods(self, displacements: Floats, unbalanced: Floats) -> None:
        """Free rod ends show whether this CalculiX treats springs in the way that the reactions assume."""
        model = self._model
        if not len(model.rods):
            return
        # Seven digits are printed, and the errors of several rods can meet at one node.
        largest_term = rod_stiffness(model).max() * np.abs(displacements).max()
        round_off = 1e-5 * (largest_term + np.abs(self._forces).max())
        worst = np.abs(np.where(self._fixed, 0.0, unbalanced)[model.rods]).max()
        if worst > round_off:
            raise SolverError(
                f"CalculiX's nodal forces are {worst:.3g} N out of balance at the end of a rod, so its reactions "
                f"cannot be trusted. Set MIDSHIP_CCX to another version; 2.20 is known to work. See {self.job.log}"
            )


def stored_matrix(write: Callable[[Path], None], folder: Path, waiting: Waiting) -> coo_matrix:
    """The lower triangle of the stiffness of the deck that `write` makes, which must ask for matrix storage."""
    deck = folder / "stiffness.inp"
    matrix_file = deck.with_suffix(".sti")
    with _scratch_files(deck):
        write(deck)
        # The mass matrix would take as long again to write. ccx stops when it finds a folder in its place.
        deck.with_suffix(".mas").mkdir()
        with _ccx(deck) as job:
            while not job.ends_within(POLL_SECONDS):
                waiting()
            text = job.output()
            if _MASS_FILE_REFUSED in text:
                with job.log.open("a", encoding="utf-8") as log:
                    log.write("\nMidship: the stop at stiffness.mas is intended, as no mass matrix is needed.\n")
            else:
                job.wait()
        require_no_error(text.replace(_MASS_FILE_REFUSED, ""), job.log)
        return read_stiffness(matrix_file, text, job.log)


def _ccx(deck: Path) -> Job:
    return Job([str(find_program("ccx")), "-i", deck.stem], deck.parent, deck.with_suffix(".log"))


@contextmanager
def _scratch_files(deck: Path) -> Iterator[None]:
    """Keep only the deck and its log. Clearing first means that an earlier run's results are never read."""

    def clear() -> None:
        for path in map(deck.with_suffix, _SCRATCH_SUFFIXES):
            if path.is_dir():
                path.rmdir()
            path.unlink(missing_ok=True)

    try:
        deck.parent.mkdir(parents=True, exist_ok=True)
        clear()
        try:
            yield
        finally:
            clear()
    except OSError as error:
        raise SolverError(
            f"CalculiX's files cannot be written: {error}. Check the free space and permissions of {deck.parent}"
        ) from error


def _linear_scale(model: ShellModel, settlements: Floats) -> float:
    """A power of ten that makes the settlements so small that springs respond to them linearly.

    Even in a linear step, ccx loads a spring by its true change of length when a support moves across it.
    """
    if not (len(model.rods) and settlements.any()):
        return 1.0
    small_enough = 1e-7 * rod_lengths(model).min() / np.abs(settlements).max()
    return min(1.0, float(10 ** np.floor(np.log10(small_enough))))


def _rod_forces_on_shells(model: ShellModel, displacements: Floats) -> Floats:
    """What RF lacks: at a shell's node ccx prints the sum over the expanded solids, and leaves springs out."""
    return rod_forces(model, displacements) * np.isin(np.arange(len(model.nodes)), model.shells)[:, None]
