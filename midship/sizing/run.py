"""Sizing as one call."""

from __future__ import annotations

import logging
import shutil
import tempfile
from collections.abc import Collection, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, replace
from os import PathLike
from pathlib import Path
from typing import Any, Literal

from midship.api import Options
from midship.assessment import assess_parts
from midship.design import prepare_as_built, prepare_as_read
from midship.errors import SolverError
from midship.output.folder import staged
from midship.output.writing import write_all
from midship.prepared import Design
from midship.results.amendments import Amendments, Blocked, Change
from midship.results.assessment import Assessment
from midship.results.governing import subject, worst_by
from midship.results.part import Progress, Run
from midship.sensitivity.catalogue import read_catalogue
from midship.ship.model import Ship
from midship.ship.patching import patched
from midship.ship.reader import parse, read_text
from midship.ship.sizing import SizingChoices
from midship.ship.writer import ship_text
from midship.sizing import reasons
from midship.sizing.files import check_target, moved, write_ship
from midship.sizing.search import Search
from midship.store.entries import stored_work


@dataclass(frozen=True, eq=False)
class Sizing:
    ship: Ship
    text: str  # of its ship file
    assessment: Assessment  # of that text
    amendments: Amendments
    search: Search  # every ship that was tried

    @property
    def verdict(self) -> Literal["pass", "fail"]:
        return self.assessment.verdict

    @property
    def changes(self) -> tuple[Change, ...]:
        return self.amendments.changes

    @property
    def blocking(self) -> tuple[Blocked, ...]:
        return self.amendments.blocking

    def summary(self) -> dict[str, Any]:
        not_run = [omission._asdict() for omission in self.assessment.not_run]
        return {"verdict": self.verdict, **self.amendments.summary(), "not_run": not_run}


class Solves:
    """Assesses ships in one scope, and counts them."""

    def __init__(self, parts: tuple[str, ...], hold: int | None, folder: Path, expected: int, tell: Progress) -> None:
        self.parts, self.hold, self.folder, self.expected, self.tell = parts, hold, folder, expected, tell
        self.count = 0

    def __call__(self, design: Design, cross_check: bool = False, title: str = "") -> Assessment:
        done, total = self.count, max(self.expected, self.count + 2)
        self.count += 1
        title = title or (f"Re-solve {done}" if done else "As given")
        run = Run(
            *(design, self.folder / f"solve-{self.count}", self.hold),
            cross_check=cross_check,
            progress=lambda stage, fraction: self.tell(f"{title}: {stage}", (done + fraction) / total),
        )
        with stored_work(False):
            assessment = assess_parts(run, self.parts)
        shutil.rmtree(run.folder, ignore_errors=True)
        return assessment


def size(
    ship: Ship | str | PathLike[str],
    out: str | PathLike[str] | None = None,
    *,
    only: Collection[str] | None = None,
    hold: int | None = None,
    report: str | PathLike[str] | None = None,
    choices: SizingChoices | None = None,
    cross_check: bool = True,
    overwrite: bool = False,
    progress: Progress | None = None,
) -> Sizing:
    """Find the least added steel that makes the checks pass, and confirm it by a fresh assessment.

    The new ship file goes to `out`, and the results of its assessment to the folder `report`, if they are given.
    `choices` replace the ship's own under `sizing`. `only`, `hold`, `progress` and the errors are as for `assess`.
    """
    tell, target = progress or (lambda stage, fraction: None), None if out is None else Path(out)
    if isinstance(ship, Ship):
        source, text, design = ship.origin.file, ship_text(ship), prepare_as_built(ship)
    else:
        source, text = str(ship), read_text(Path(ship))
        design = prepare_as_read(*parse(text, source), source)
    choices = choices or design.ship.sizing
    parts = Options(None if only is None else tuple(only), hold).check(design)
    catalogue = read_catalogue(choices)
    if target:
        check_target(target, Path(source), overwrite)

    with _folders(report) as (work, results):
        solves = Solves(parts, hold, work, choices.search_solves + 2, tell)
        with _without_warnings():
            search = Search(solves, design, choices, catalogue)
            search.run()
            # The hull girder alone is so quick to check that every step back is always tried.
            best = search.thorough() if choices.thorough or parts == ("hull-girder",) else search.best
        new, name = search.inventory.written(best.choice), str(target or source)
        patch = patched(text, moved(new, Path(name).parent))
        if not patch.layout_kept:
            logging.getLogger(__name__).warning("The layout of %s could not be kept in the new ship file.", source)
        solves.expected = solves.count + 1
        assessment = solves(prepare_as_read(*parse(patch.text, name), name), cross_check, "Confirming")
        final = worst_by(assessment.checks, subject)
        amendments = Amendments(
            design=assessment.design,
            checks=(),
            source=source,
            changes=tuple(reasons.changes(search, best, final)),
            blocking=tuple(reasons.blocking(search, best, final)),
            earlier=tuple(search.trials[0].worst.values()),
            steel_before=search.trials[0].steel,
            steel_after=assessment.steel_per_metre,
            solves=solves.count,
        )
        assessment = replace(assessment, parts=(*assessment.parts, amendments))
        if report is not None:
            tell("Writing the report", 0.99)
            write_all(assessment, results)
        if target:
            write_ship(target, patch.text, overwrite)
    tell("Done", 1.0)
    return Sizing(assessment.design.written, patch.text, assessment, amendments, search)


@contextmanager
def _without_warnings() -> Iterator[None]:
    """A warning about a ship that is only tried would mislead. The confirming assessment gives those that hold."""
    logger = logging.getLogger("midship.rules")
    level = logger.level
    logger.setLevel(logging.ERROR)
    try:
        yield
    finally:
        logger.setLevel(level)


@contextmanager
def _folders(report: str | PathLike[str] | None) -> Iterator[tuple[Path, Path]]:
    """The folders for work and for results. After a SolverError the work is kept, as its message names a log there."""
    folder, keep = Path(tempfile.mkdtemp(prefix="midship-size-") if report is None else report), report is not None
    try:
        with staged(folder) as folders:
            yield folders
    except SolverError:
        keep = True
        raise
    finally:
        if not keep:
            shutil.rmtree(folder, ignore_errors=True)
