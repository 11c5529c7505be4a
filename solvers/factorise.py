"""One factorisation of a stiffness matrix for many load cases."""

import logging
from collections.abc import Callable
from functools import cache

import numpy as np
from scipy.sparse import coo_matrix, tril
from scipy.sparse.linalg import splu

from midship.arrays import Floats
from midship.errors import SolverError, is_out_of_memory

logger = logging.getLogger(__name__)

Solve = Callable[[Floats], Floats]

_BLAS_BUFFER_BYTES = 130 * 2**20


def factorise(lower: coo_matrix) -> Solve:
    """A function that solves for (equations, cases), given the lower triangle of a positive definite matrix.

    The equations must be in their order of elimination, as `dissection.free_in_order` gives it.
    """
    try:
        return _cholmod(lower)
    except ImportError as error:
        if is_out_of_memory(error):
            raise
        logger.warning(
            "Solving with SciPy, which is several times slower. For speed, install cvxopt (pip install cvxopt)."
        )
        return _superlu(lower)


def _cholmod(lower: coo_matrix) -> Solve:
    from cvxopt import cholmod, matrix, sparse, spmatrix

    _start_cholmod()
    stiffness = spmatrix(matrix(lower.data), matrix(lower.row), matrix(lower.col), lower.shape)
    factor = cholmod.symbolic(stiffness, p=matrix(range(lower.shape[0])))
    try:
        cholmod.numeric(stiffness, factor)
    except ArithmeticError as error:
        raise _singular() from error
    # The sparse solve takes several columns in each pass over the factor; the dense one takes them singly.
    return lambda forces: np.array(matrix(cholmod.spsolve(factor, sparse(matrix(forces)))))


@cache
def _start_cholmod() -> None:
    """Call CHOLMOD early: its BLAS crashes if memory is short at the first call, and reports a lack at later ones."""
    from cvxopt import cholmod, matrix, sparse

    np.empty(_BLAS_BUFFER_BYTES, dtype=np.uint8)
    dense = sparse(matrix(np.eye(3) + 1))
    cholmod.numeric(dense, cholmod.symbolic(dense))


def _superlu(lower: coo_matrix) -> Solve:
    mirror = tril(lower, -1)
    rows, columns = np.concatenate([lower.row, mirror.col]), np.concatenate([lower.col, mirror.row])
    stiffness = coo_matrix((np.concatenate([lower.data, mirror.data]), (rows, columns)), shape=lower.shape).tocsc()
    try:
        return splu(stiffness, "NATURAL", diag_pivot_thresh=0.0, options={"SymmetricMode": True}).solve
    except RuntimeError as error:
        if is_out_of_memory(error):
            raise MemoryError from error
        raise _singular() from error


def _singular() -> SolverError:
    return SolverError(
        "The stiffness matrix is singular, so some of the model can move without straining. "
        "Look for plates joined at a single node, and for rod ends that no plate holds."
    )
