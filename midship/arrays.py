"""Names for the array types used throughout, and the few helpers that they all need."""

import numpy as np
from numpy.typing import ArrayLike, NDArray

Floats = NDArray[np.float64]
Ints = NDArray[np.int64]
Bools = NDArray[np.bool_]


class Indexed:
    """Base of the dataclasses of meshes and models, whose arrays of whole numbers it gives 64 bits.

    On Windows NumPy 1 makes them with 32, as SciPy does everywhere, and those overflow without a warning.
    """

    def __post_init__(self) -> None:
        for name, value in vars(self).items():
            if isinstance(value, np.ndarray) and np.issubdtype(value.dtype, np.integer):
                object.__setattr__(self, name, value.astype(np.int64, copy=False))


def pair_keys(first: ArrayLike, second: ArrayLike) -> Ints:
    """One number for each pair of indices, which sorts by the first and then by the second."""
    return (np.asarray(first, dtype=np.int64) << 32) + np.asarray(second, dtype=np.int64)


def key_pairs(keys: Ints) -> tuple[Ints, Ints]:
    """The first and the second indices of which `pair_keys` made these keys."""
    return keys >> 32, keys & np.int64(2**32 - 1)


def unit(vectors: Floats) -> Floats:
    """Vectors along the last axis scaled to length one; zero vectors stay zero."""
    return vectors / np.maximum(np.linalg.norm(vectors, axis=-1, keepdims=True), 1e-300)
