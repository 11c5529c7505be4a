"""Solves a model of several holds or tanks."""

from __future__ import annotations

import hashlib

import numpy as np

from midship.solvers.model import ShellModel


def stiffness_key(model: ShellModel, *supports: np.ndarray) -> bytes:
    """Equal for models that can share one factorisation."""
    arrays = model.nodes, model.shells, model.thickness, model.rods, model.rod_area, *supports
    return hashlib.sha256(b"".join(np.round(array.astype(float), 6).tobytes() for array in arrays)).digest()
