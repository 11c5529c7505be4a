"""Spins without stiffness in CalculiX's knots, the rigid links with which it joins expanded shells.

Where plates of different thickness meet at a slight angle, all the nodes of a knot can lie on one line. A spin
about that line moves nothing. SPOOLES gets past the round-off pivot, but a Cholesky factorisation does not.
"""

import numpy as np
from scipy.sparse import coo_matrix

# As a fraction of the diagonal: far above the round-off of 14 printed digits, far below any plate's bending stiffness.
_SLACK = 1e-10


def steady_knots(lower: coo_matrix, first_internal: int) -> None:
    """Give each free spin a slight stiffness, in place. A knot's rotations are up to three consecutive equations.

    Doing so for all internal equations would tie the plates' faces to the ground and spoil the equilibrium.
    """
    positions = np.flatnonzero(lower.row == lower.col)
    positions = positions[np.argsort(lower.row[positions])][first_internal:]
    lower.data[positions[lower.data[positions] == 0]] = 1.0
    scale = np.sqrt(np.abs(lower.data[positions]))
    beside = lower.diagonal(-1)[first_internal:] / (scale[:-1] * scale[1:])
    apart = lower.diagonal(-2)[first_internal:] / (scale[:-2] * scale[2:])
    a, b, c = beside[:-1], apart, beside[1:]
    singular = np.flatnonzero(1 + 2 * a * b * c - a**2 - b**2 - c**2 < _SLACK)
    one = np.ones(len(singular))
    a, b, c = a[singular], b[singular], c[singular]
    spins = np.linalg.eigh(np.array([[one, a, b], [a, one, c], [b, c, one]]).T)[1][:, :, 0]
    spinning = (singular[:, None] + np.arange(3))[np.abs(spins) > 0.1]
    lower.data[positions[np.unique(spinning)]] *= 1 + _SLACK
