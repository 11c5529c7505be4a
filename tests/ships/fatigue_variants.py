"""The small ship stretched into the scope of CSR-BC Ch 8, and made-up displacements for its longitudinals."""

import numpy as np

from midship.design import load_ship, prepare
from midship.rules.csr_bc_2006.loads.model import CASES, RelativeDisplacements
from tests.ships.variants import edited


def long_design(folder, *replacements, extra=""):
    stretched = ("length: 95,", "length: 150, holds_start: 50,")
    return prepare(load_ship(edited(folder, stretched, *replacements, extra=extra)))


def no_displacements(design):
    """For the port and the starboard side, to be filled in."""
    counts = [len(half.longitudinals) for half in design.sections]
    return [RelativeDisplacements(np.zeros((2, n, 4)), np.zeros((2, n, 4, len(CASES), 2))) for n in counts]
