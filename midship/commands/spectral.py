"""`midship spectral`."""

from __future__ import annotations

import argparse
import json
import sys
from pathlib import Path
from typing import TYPE_CHECKING, Any, get_args

from midship.commands import PASSED, Commands
from midship.errors import InputError, SolverError

if TYPE_CHECKING:
    from midship.fatigue.spectral.reading.curves import Symmetry
    from midship.report.markup import Content

_LISTED = 10


def add(commands: Commands) -> None:
    spectral = commands.add_parser(
        "spectral",
        help="long-term stresses, combination factors and damage from transfer functions or a ship file",
        epilog="A table has the columns component, heading (degrees, 180 is head sea), frequency (of the wave, rad/s), "
        "amplitude (MPa for each m of wave amplitude) and phase (degrees). See docs/reference/input-files.md.",
    )
    option = spectral.add_argument
    option("files", metavar="RAO", type=Path, nargs="+", help="HydroStar .rao files and tables, or one ship file")
    option("--probability", metavar="P", help="of exceedance of the long-term amplitudes (default: 1e-4)")
    option("--speed", metavar="KNOTS", help="for the count of cycles (default: what the files state, or none)")
    option("--weights", choices=("response", "wave"), help="sea states count by stress cycles (default) or by time")
    option(
        "--symmetry",
        metavar="NAME=KIND",
        action="append",
        default=[],
        help="mirror a component that has half a circle of headings as symmetric or antisymmetric; may be repeated",
    )
    option(
        "--scatter", metavar="FILE", type=Path, help="a scatter diagram (default: the North Atlantic of IACS Rec. 34)"
    )
    option("--rec34-revision", type=int, choices=(1, 2), help="of IACS Rec. 34, for the sea states (default: 1)")
    option("--sn-class", metavar="CLASS", help="add the damage on this curve: B, C, D, E, F, F2, G or W")
    option("--years", metavar="N", help="the life for that damage, 85 %% of it at sea (default: 25)")
    option("--wirsching", action="store_true", help="lower the damage by Wirsching's factor for the bandwidth")
    option("--plots", metavar="FILE.html", type=Path, help="write the results with plots as one page")
    option("--json", action="store_true", help="print one JSON object")
    spectral.set_defaults(run=_spectral)


def _spectral(options: argparse.Namespace) -> int:
    from midship.report.page import require_html, write_plots

    if options.plots:
        require_html(options.plots)
    is_ship = any(path.suffix.lower() in (".yaml", ".yml") for path in options.files)
    summary, lines, content = (_of_ship if is_ship else _of_files)(options, _settings(options))
    if options.plots:
        write_plots(options.plots, "Spectral analysis", content)
    print(json.dumps(summary) if options.json else "\n".join(lines))
    return PASSED


def _settings(options: argparse.Namespace) -> dict[str, Any]:
    """The keys of `spectral` in a ship file that the options set."""
    from midship.ship.schema import specs
    from midship.ship.spectral import Spectral

    known = {spec.name: spec for spec in specs(Spectral)}
    given = {name: _number(options, name, known[name]) for name in ("probability", "speed")}
    given |= {"weights": options.weights, "wirsching": options.wirsching or None}
    given["rec34_revision"] = options.rec34_revision
    return {name: value for name, value in given.items() if value is not None}


def _number(options: argparse.Namespace, name: str, spec: Any) -> Any:
    from midship.ship import values

    try:
        return None if getattr(options, name) is None else values.number(getattr(options, name), spec)
    except values.BadValue as error:
        raise InputError(f"--{name}: {error}") from None


def _symmetries(options: argparse.Namespace) -> dict[str, Symmetry]:
    from midship.fatigue.spectral.reading.curves import Symmetry

    found = {}
    for setting in options.symmetry:
        name, _, kind = setting.rpartition("=")
        if not name or kind not in get_args(Symmetry):
            raise InputError(f'--symmetry: "{setting}" must be NAME=symmetric or NAME=antisymmetric.')
        found[name] = kind
    return found


def _of_files(options: argparse.Namespace, settings: dict[str, Any]) -> tuple[dict[str, Any], list[str], Content]:
    from midship.fatigue.spectral.damage import AT_SEA, YEAR
    from midship.fatigue.spectral.reading.files import read_stresses
    from midship.fatigue.spectral.reading.scatter import north_atlantic, read_scatter
    from midship.fatigue.spectral.study import Exposure, Method, Study
    from midship.report.spectral_study import study_section
    from midship.rules.csr_ot_2006.sn_classes import CURVES
    from midship.ship.schema import Spec

    years, exposure = _number(options, "years", Spec("", "years", (0.01, 1000))) or 25.0, None
    if options.sn_class is not None:
        if options.sn_class.upper() not in CURVES:
            raise InputError(f'--sn-class: "{options.sn_class}" is not one of {", ".join(CURVES)}.')
        exposure = Exposure(CURVES[options.sn_class.upper()], years * YEAR * AT_SEA)
    elif options.years or options.wirsching:
        raise InputError("--years and --wirsching are for the damage, which needs --sn-class.")
    revision = settings.pop("rec34_revision", 1)
    scatter = read_scatter(options.scatter, revision) if options.scatter else north_atlantic(revision)
    transfer, settings["speed"] = read_stresses(options.files, scatter, settings.get("speed"), _symmetries(options))
    study = Study(transfer, Method(scatter, **settings), exposure)

    summary, found = study.long.summary(transfer.names) | study.method.summary(), study.long
    width = max(len("Component"), *map(len, transfer.names))
    lines = [f"{'Component':<{width}}  Amplitude, MPa  Factor"]
    for name, amplitude, factor in zip(transfer.names, found.amplitudes, found.factors, strict=True):
        lines.append(f"{name:<{width}}  {amplitude:14.4g}  {format(factor, '.3f') if amplitude else '-':>6}")
    lines += [f"{'Sum':<{width}}  {found.total:14.4g}", f"Factors times amplitudes give {found.combined:.4g}."]
    lines.append(study.method.describe())
    if study.damages is not None:
        damage = float(study.damages.sum())
        summary |= {"sn_class": options.sn_class.upper(), "years": years, "damage": damage}
        summary["life_years"] = years / damage if damage > 1e-100 else None
        lines.append(
            f"Damage in {years:g} years on curve {summary['sn_class']}: {damage:.4g}" + "  FAIL" * (damage > 1)
        )
    return summary, lines, study_section(study)


def _of_ship(options: argparse.Namespace, settings: dict[str, Any]) -> tuple[dict[str, Any], list[str], Content]:
    from dataclasses import replace

    from midship.assessment import assess_spectral_alone
    from midship.design import load_ship, prepare
    from midship.progress import ProgressLines
    from midship.results.part import Run
    from midship.rules.iacs_ur.spectral.chapter import write
    from midship.rules.iacs_ur.spectral.part import LIKELY_LOW
    from midship.ship.spectral import Spectral

    if len(options.files) > 1 or options.sn_class or options.years or options.symmetry:
        raise InputError(
            "A ship file names its own files, curves and life. Give no other file, --symmetry, --sn-class or --years."
        )
    ship = load_ship(options.files[0])
    if options.scatter:
        settings["scatter"] = str(options.scatter.absolute())
    ship = replace(ship, spectral=replace(ship.spectral or Spectral(origin=ship.origin), **settings))
    result = assess_spectral_alone(Run(prepare(ship), Path(), progress=ProgressLines(sys.stderr)))
    if (found := result.analysis) is None:
        raise (SolverError if result.lacks_solver else InputError)(
            " ".join(omission.reason for omission in result.not_run)
        )
    names = {
        row: f"{found.details.names[row]}, {found.details.places[row]}" for row in found.worst_longitudinals(_LISTED)
    }
    width = max(map(len, names.values()))
    lines = [f"{'Detail':<{width}}  Spectral damage  Simplified"]
    for row, name in names.items():
        damage, simplified = found.damage[row], found.details.simplified[row]
        lines.append(f"{name:<{width}}  {damage:15.3f}  {simplified:10.3f}" + "  FAIL" * bool(damage > 1))
    lines.append(f"{(found.damage > 1).sum()} of {len(found.damage)} details have a spectral damage over 1.")
    lines += [omission.reason for omission in result.not_run] + [LIKELY_LOW] * any(
        condition.panels for condition in found.conditions
    )
    return result.summary(), lines, write(result)
