"""One quick assessment with a result of each kind that the workbench shows, and its saved file."""

import atexit
import shutil
import tempfile
from dataclasses import replace
from functools import cache
from pathlib import Path

from midship.assessment import PARTS, assess_parts
from midship.results.part import Run
from midship.rules.csr_bc_2006.hatch_corners.part import assess_hatch_corners
from midship.rules.csr_bc_2006.longitudinals.part import assess_longitudinals
from midship.rules.iacs_ur.spectral.part import assess_spectral
from midship.rules.lr_sda_2004.holds.load_cases import RULE_CASE_NAMES
from midship.ship.writer import ship_text
from midship.viewing.saved import fingerprint
from midship.viewing.saving import save_assessment
from tests.ships.fatigue_variants import long_design


@cache
def every_part():
    """The assessment, its ship file and its saved file. Fatigue is without the three-hold model, which is slow."""
    folder = Path(tempfile.mkdtemp(prefix="every-part-"))
    atexit.register(shutil.rmtree, folder, ignore_errors=True)
    off = ", ".join(sorted(set(RULE_CASE_NAMES) - {"Homo.1"}))
    design = long_design(
        folder, extra=f"skipped_cases: [{off}]\nfine_mesh: {{most_places: 1}}\nspectral: {{panels: 16}}\n"
    )
    run = Run(design, folder, hold=3, cross_check=False)
    found, longitudinals = assess_parts(run, PARTS[:3]), assess_longitudinals(design, [3], {})
    fatigue = longitudinals, assess_hatch_corners(design), assess_spectral(run, lambda *_: longitudinals)
    assessment, text = replace(found, parts=(*found.parts, *fatigue), ran=PARTS), ship_text(design.written)
    (folder / "written.yaml").write_text(text, encoding="utf-8")
    save_assessment(assessment, fingerprint(text), {}, folder / "run.npz")
    return assessment, folder / "written.yaml", folder / "run.npz"
