"""The two ways in which Midship stops without a verdict."""

import errno
from collections.abc import Iterable, Iterator
from contextlib import contextmanager

_NO_MEMORY = (
    "The memory ran out, so there is no verdict. Close other programs, or run fewer parts, holds or jobs at a time."
)
# How the loader of libraries, Python's threads, SuperLU and Windows say it, none of them by a MemoryError.
_SIGNS_OF_NO_MEMORY = (
    *("failed to map segment", "cannot map zero-fill pages", "cannot allocate memory", "can't start new thread"),
    *("malloc fails", "not enough memory", "paging file is too small", "bad_alloc"),
)


class MidshipError(Exception):
    """Base of the errors whose message is meant for the user."""


class InputError(MidshipError):
    """Bad input (exit code 2). `problems` holds one message for each fault found."""

    def __init__(self, problems: str | Iterable[str]) -> None:
        self.problems = (problems,) if isinstance(problems, str) else tuple(problems)
        super().__init__("\n".join(self.problems))


class SolverError(MidshipError):
    """gmsh or CalculiX is missing or failed, a self-check failed, or the memory ran out (exit code 3)."""


def is_out_of_memory(error: BaseException | None) -> bool:
    """Whether an error, or one that it was raised in answer to, comes from a lack of memory."""
    if error is None:
        return False
    if isinstance(error, MemoryError) or getattr(error, "errno", None) == errno.ENOMEM:
        return True
    if isinstance(error, ImportError | RuntimeError) and any(
        sign in str(error).lower() for sign in _SIGNS_OF_NO_MEMORY
    ):
        return True
    return is_out_of_memory(error.__cause__ or error.__context__)


@contextmanager
def memory_message() -> Iterator[None]:
    """Turns a lack of memory into a SolverError, even where it was taken for another fault on the way."""
    try:
        yield
    except Exception as error:
        if is_out_of_memory(error):
            raise SolverError(_NO_MEMORY) from error
        raise
