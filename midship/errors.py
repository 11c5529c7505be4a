"""The two ways in which Midship stops without a verdict."""

from collections.abc import Iterable


class MidshipError(Exception):
    """Base of the errors whose message is meant for the user."""


class InputError(MidshipError):
    """Bad input (exit code 2). `problems` holds one message for each fault found."""

    def __init__(self, problems: str | Iterable[str]) -> None:
        self.problems = (problems,) if isinstance(problems, str) else tuple(problems)
        super().__init__("\n".join(self.problems))


class SolverError(MidshipError):
    """gmsh or CalculiX is missing or failed, or a self-check failed (exit code 3)."""
