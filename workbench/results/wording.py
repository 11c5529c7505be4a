"""What fields, bands and verdicts are called on screen."""

from __future__ import annotations

from midship.viewing.colouring import NO_FINDING, SET_APART, UNCHECKED, UTILISATION, Band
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
    "thickness": translatable("Thickness"),
    "grade": translatable("Grade, by yield stress"),
    "quality": translatable("Mesh quality"),
}
_BANDS = {
    SET_APART: translatable("set apart: not judged"),
    UNCHECKED: translatable("no criterion"),
    NO_FINDING: translatable("no finding"),
}
_NOT_RUN = {"holds": translatable("other holds"), "load-case": translatable("some load cases")}


def not_run_title(kind: str) -> str:
    return translate(_NOT_RUN.get(kind, kind.replace("-", " ")))


def field_title(field: str) -> str:
    return translate(_FIELDS.get(field, field))


def translated_band(band: Band) -> Band:
    return band._replace(label=translate(_BANDS[band])) if band in _BANDS else band


def verdict_lines(run: SavedRun, stale: bool) -> tuple[str, str, str]:
    """The verdict, what it covers, and what was not run. The last is never to be left off."""
    failing = len({check.member for check in run.checks if not check.passes})
    worst = utilisation_text(run.checks[0].utilisation) if run.checks else "–"
    models = ", ".join(model.name for model in run.models)
    covered = f"{run.ship}: {models}. " + translate("Highest utilisation {worst}.").format(worst=worst)
    if any(check.unconfirmed for check in run.checks):
        covered += " " + translate("A * marks an unconfirmed input.")
    if stale:
        headline = translate("STALE: no verdict")
        covered = translate("The ship has changed since these results. Assess again, or undo the change.")
    elif run.verdict == "pass":
        headline = translate("PASS, in the checks that ran")
    else:
        headline = translate("FAIL, in {count} of the members").format(count=failing)
    kinds = ", ".join(dict.fromkeys(not_run_title(kind) for kind, _ in run.not_run)) or translate("nothing")
    return headline, covered, translate("Not run: {kinds}.").format(kinds=kinds)
