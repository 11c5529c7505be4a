"""A sweep from its variants to its table, which is brought up to date as they finish."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from pathlib import Path

from midship.api import Options
from midship.assessment import require_parts
from midship.errors import InputError, SolverError
from midship.output.claim import claimed, unwritable
from midship.sweep.cluster import Cluster
from midship.sweep.ledger import Finding, Ledger, replace_files
from midship.sweep.processes import Processes
from midship.sweep.table import PLOT, TABLE, Row, plot, table
from midship.sweep.task import Task
from midship.sweep.variants import variants_of


def sweep(
    ship: Path,
    varied: Mapping[str, Sequence[str]],
    out: Path,
    options: Options,
    *,
    jobs: int | None = None,
    scheduler: str | None = None,
    cache: bool = True,
    progress: Callable[[str, float], None] = lambda stage, fraction: None,
) -> list[Row]:
    """Assess each variant that `out` does not hold yet, or without `cache` all of them."""
    require_parts(options.only or ())
    if jobs is not None and jobs < 1:
        raise InputError(f"--jobs is {jobs}, and must be 1 or more.")
    variants, ledger = variants_of(ship, varied), Ledger(out, options)
    distinct = {variant.content: variant for variant in variants if not variant.fault}
    found = {variant.content: Finding("bad input", variant.fault) for variant in variants if variant.fault}

    def publish() -> list[Row]:
        rows = [
            Row(
                variant.values,
                found.get(variant.content, Finding("not finished")),
                "" if variant.fault else ledger.folder(variant),
            )
            for variant in variants
        ]
        replace_files({TABLE: table(list(varied), rows), PLOT: plot(rows)}, out)
        return rows

    with Processes(options, jobs) if scheduler is None else Cluster(options, jobs, scheduler) as workers, claimed(out):
        software, tasks = workers.software() if cache else set(), {}
        try:
            for name, variant in distinct.items():
                if finding := ledger.finished(variant, software):
                    found[name] = finding
                else:
                    ledger.begin(variant)
                    tasks[name] = Task(variant.files, options, "stages" if cache else "nothing", ledger.folder(variant))
            rows = publish()
        except OSError as error:
            raise unwritable(out, error) from None
        progress(f"{len(tasks)} variants to assess, {len(distinct) - len(tasks)} finished before", 0)
        try:
            for done, (name, outcome) in enumerate(workers.run(tasks), 1):
                found[name] = ledger.record(distinct[name], outcome)
                rows = publish()
                progress(f"{', '.join(distinct[name].values)}: {found[name].verdict}", done / len(tasks))
        except OSError as error:
            raise SolverError(f"{error}. Is the disk full? Run again to go on from here.") from error
    return rows
