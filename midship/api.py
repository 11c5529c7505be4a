"""The assessment as one call. The calculation is imported late, as stored results do not need it."""

from __future__ import annotations

import json
import logging
from collections.abc import Callable, Collection
from dataclasses import dataclass
from os import PathLike
from pathlib import Path
from typing import TYPE_CHECKING, Any, Literal

from midship.errors import InputError
from midship.output import RESULTS
from midship.output.folder import staged
from midship.output.reuse import programs_digest, recorded_warnings, ship_digest
from midship.ship.model import Ship
from midship.ship.reader import parse, read_text
from midship.solvers.programs import find_program
from midship.store.entries import stored_work

if TYPE_CHECKING:
    from midship.prepared import Design
    from midship.results.assessment import Assessment
    from midship.results.part import Progress, Solver

Reuse = Literal["all", "stages", "nothing"]  # the stages are meshes and solutions, without the finished results

_BEFORE_REPORT = 0.9  # share of the time


@dataclass(frozen=True)
class Options:
    """All that decides an assessment's results, besides the ship."""

    only: tuple[str, ...] | None = None  # None for every part
    hold: int | None = None
    solver: Solver = "once"
    cross_check: bool = True
    full_breadth: bool = False

    @property
    def needs_programs(self) -> bool:
        return set(self.only or ()) != {"hull-girder"}

    def check(self, design: Design) -> tuple[str, ...]:
        """The parts that will run. Raises InputError or SolverError if they cannot."""
        from midship.assessment import PARTS, parts_to_run
        from midship.rules.lr_sda_2004.holds.scope import middle_holds

        parts = parts_to_run(design.ship, PARTS if self.only is None else self.only)
        if self.solver not in ("once", "steps"):
            raise InputError(f'solver "{self.solver}" is neither "once" nor "steps".')
        if self.hold is not None:
            middle_holds(design.ship, self.hold)
        if parts != ("hull-girder",):
            find_program("gmsh")
            find_program("ccx")
        return parts


def assess(
    ship: Ship | str | PathLike[str],
    out: str | PathLike[str],
    *,
    only: Collection[str] | None = None,
    hold: int | None = None,
    solver: Solver = "once",
    cross_check: bool = True,
    full_breadth: bool = False,
    cache: bool = True,
    progress: Callable[[str, float], None] | None = None,
) -> Assessment:
    """Assess a ship or ship file, and write the report and results into the folder `out`.

    `only` names the parts to run, which otherwise are all. Without `cache`, no work is stored or reused.
    `progress` is called with what is being done and the fraction of the work that is behind. Raises InputError for bad
    input, and SolverError if gmsh, CalculiX or a self-check fails; earlier results in `out` then stay as they were.
    """
    options = Options(None if only is None else tuple(only), hold, solver, cross_check, full_breadth)
    assessment: Assessment = _answer("assessment", ship, Path(out), options, "all" if cache else "nothing", progress)
    return assessment


def assess_briefly(
    ship: Ship | str | PathLike[str], out: Path, options: Options, reuse: Reuse, progress: Progress | None = None
) -> dict[str, Any]:
    """Like `assess`, but gives only what results.json holds, which is quicker when nothing has changed."""
    summary: dict[str, Any] = _answer("summary", ship, out, options, reuse, progress)
    return summary


def _answer(
    wanted: str,
    source: Ship | str | PathLike[str],
    out: Path,
    options: Options,
    reuse: Reuse,
    progress: Progress | None,
) -> Any:
    tell = progress or (lambda stage, fraction: None)
    ship, problems = (source, []) if isinstance(source, Ship) else parse(read_text(Path(source)), str(source))

    def checked() -> tuple[Design, tuple[str, ...]]:
        from midship.design import prepare_as_built, prepare_as_read

        design = prepare_as_built(source) if isinstance(source, Ship) else prepare_as_read(ship, problems, str(source))
        return design, options.check(design)

    with stored_work(reuse != "nothing") as opened, recorded_warnings() as warnings:
        store = opened if reuse == "all" and not problems else None

        def current_key() -> str:
            assert store and ship
            return store.key("assessment", ship_digest(ship), options, options.needs_programs and programs_digest())

        key = current_key() if store else ""
        # Only input that has been found sound has an entry.
        task = None if store and store.has(key) else checked()
        with staged(out) as (work, results):
            if store and (found := store.read(key, wanted, "warnings", files=results)):
                tell("Nothing has changed; taking the stored results", 0)
                answer, earlier_warnings = found
                for message in earlier_warnings:
                    logging.getLogger(__name__).warning("%s", message)
            else:
                answers = _worked_out(*(task or checked()), options, work, results, tell)
                # A named file may have been saved anew during the run.
                if store and current_key() == key:
                    store.write(key, results, warnings=warnings, **answers)
                answer = answers[wanted]
    tell("Done", 1.0)
    return answer


def _worked_out(
    design: Design, parts: tuple[str, ...], options: Options, work: Path, results: Path, tell: Progress
) -> dict[str, Any]:
    from midship.assessment import assess_parts
    from midship.output.writing import write_all
    from midship.results.part import Run

    run = Run(design, work, options.hold, options.solver, options.cross_check, options.full_breadth, tell)
    assessment = assess_parts(run.share(0, _BEFORE_REPORT), parts)
    tell("Writing the report", _BEFORE_REPORT)
    write_all(assessment, results)
    return {"assessment": assessment, "summary": json.loads((results / RESULTS).read_text(encoding="utf-8"))}
