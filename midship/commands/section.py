"""`midship section`."""

from __future__ import annotations

import argparse
import json
import textwrap
from contextlib import suppress
from pathlib import Path
from typing import TYPE_CHECKING

from midship.commands import PASSED, Commands
from midship.errors import InputError

if TYPE_CHECKING:
    from midship.section.study import SectionStudy


def add(commands: Commands) -> None:
    section = commands.add_parser("section", help="section properties and ultimate moments of a ship or a plate table")
    section.add_argument("file", metavar="FILE", type=Path, help="a ship file (.yaml), or a plate table (CSV or xlsx)")
    section.add_argument("--json", action="store_true", help="print one JSON object")
    section.add_argument("--gross", action="store_true", help="a ship's gross section in the top-level keys and plots")
    section.add_argument(
        "--hold", metavar="N", type=int, help="corrosion additions in way of hold N (default: the largest of all holds)"
    )
    section.add_argument("--plots", metavar="FILE.html", type=Path, help="write a page of tables and plots")
    section.set_defaults(run=_section)


def _section(options: argparse.Namespace) -> int:
    if options.plots:
        from midship.report.page import require_html

        require_html(options.plots)
    study = _study(options.file, options.gross, options.hold)
    if options.plots:
        _write_plots(study, options.plots)
    if options.json:
        print(json.dumps(study.summary(), allow_nan=False))
    else:
        _print(study)
        if options.plots:
            print(f"Plots: {options.plots}")
    return PASSED


def _study(path: Path, gross: bool, hold: int | None) -> SectionStudy:
    from midship.design import load_ship, prepare
    from midship.section.study import SHIP_SUFFIXES, study_section, study_table

    if path.suffix.lower() in SHIP_SUFFIXES:
        return study_section(prepare(load_ship(path)), gross, hold)
    if hold is not None:
        raise InputError(f"{path}: a plate table has no holds. The name of a ship file ends in .yaml.")
    return study_table(path)


def _print(study: SectionStudy) -> None:
    from midship.report.chapters.section import basis, property_rows

    print(study.name, textwrap.fill(basis(study), 100), "", sep="\n")
    for name, unit, *values in (["", "", *study.analyses], *property_rows(study, ultimate=True)):
        plain = (value.replace("\u202f", " ").replace("−", "-") for value in values)
        print(f"{name:<42}{unit:<6}" + "".join(f"{cell:>13}" for cell in plain))
    if not study.shown.ultimate:
        print("\nThe ultimate moments need a section with depth, and a `span` for every plate.")


def _write_plots(study: SectionStudy, path: Path) -> None:
    from midship.report.chapters import section, ultimate
    from midship.report.markup import heading
    from midship.report.page import write_plots

    strength = study.shown.ultimate
    collapse = (heading("Ultimate strength"), ultimate.write(strength)) if strength else None
    with suppress(OSError):  # writing then fails too, and says why
        path.parent.mkdir(parents=True, exist_ok=True)
    write_plots(path, study.name, section.write_study(study, ultimate=True), collapse)
