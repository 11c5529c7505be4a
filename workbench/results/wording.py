"""What fields, bands and verdicts are called on screen."""

from __future__ import annotations

from midship.sentences import fitting
from midship.viewing.colouring import (
    LOCAL_STRESS,
    NO_FINDING,
    NO_VALUE,
    NOT_ASSESSED,
    SET_APART,
    UNCHECKED,
    UTILISATION,
    Band,
)
from midship.viewing.saved import SavedRun, utilisation_text
from midship.workbench.common import translatable, translate

_FIELDS = {
    UTILISATION: translatable("Utilisation"),
    "stress": translatable("Stress utilisation"),
    "buckling": translatable("Buckling utilisation"),
    "von Mises": translatable("Von Mises stress"),
    "σ1": translatable("Direct stress σ1"),
    "σ2": translatable("Direct stress σ2"),
    "τ": translatable("Shear stress τ"),
    LOCAL_STRESS: translatable("Stress"),
    "thickness": translatable("Thickness"),
    "grade": translatable("Grade, by yield stress"),
    "quality": translatable("Mesh quality"),
}
_BANDS = {
    SET_APART: translatable("set apart: not judged"),
    UNCHECKED: translatable("no criterion"),
    NOT_ASSESSED: translatable("not assessed"),
    NO_VALUE: translatable("no value"),
    NO_FINDING: translatable("no finding"),
}
_PARTS = {
    "hull-girder": translatable("hull girder"),
    "holds": translatable("holds"),
    "fine-mesh": translatable("fine mesh"),
    "fatigue": translatable("fatigue"),
}
_BANNER_LETTERS = 420


def part_title(part: str) -> str:
    return translate(_PARTS.get(part, part.replace("-", " ")))


def coverage(run: SavedRun) -> str:
    """The parts that ran, with the hold models by name."""
    models = ", ".join(model.name for model in run.models)
    return ", ".join(models if part == "holds" else part_title(part) for part in run.ran)


def field_title(field: str) -> str:
    return translate(_FIELDS.get(field, field))


def translated_band(band: Band) -> Band:
    return band._replace(label=translate(_BANDS[band])) if band in _BANDS else band


def verdict_lines(run: SavedRun, stale: bool) -> tuple[str, str, str]:
    """The verdict, what it covers, and what was not run. The last is never to be left off."""
    failing = len({check.member for check in run.checks if not check.passes})
    worst = utilisation_text(run.checks[0].utilisation) if run.checks else "–"
    covered = f"{run.ship}: {coverage(run)}. " + translate("Highest utilisation {worst}.").format(worst=worst)
    if any(check.is_marked for check in run.checks):
        covered += " " + translate("A * marks a recalled rule value.")
    if stale:
        headline = translate("STALE: no verdict")
        covered = translate("The ship has changed since these results. Assess again, or undo the change.")
    elif run.verdict == "pass":
        headline = translate("PASS, in the checks that ran")
    else:
        headline = translate("FAIL, in {count} of the members").format(count=failing)
    if run.warnings and not stale:
        covered += " " + translate("Warnings: {count}, under Not run.").format(count=len(run.warnings))
    reasons = fitting(run.not_run, _BANNER_LETTERS)
    left_out = [translate("Not run:"), *(reasons or [translate("nothing")])]
    if more := len(run.not_run) - len(reasons):
        left_out.append(translate("And {count} more, under Not run.").format(count=more))
    return headline, covered, " ".join(left_out)
