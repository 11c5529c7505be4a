"""What a check rests on besides the rule's own text and the ship file."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Literal

Basis = Literal["read", "supported", "recalled"]
Standing = Literal["supported", "recalled", "assumed"]


class Premise(str):
    """The name of a rule value that was not read in the rule, or of an input that was not given.

    A rule value is `supported` by a sister rule, a derivation or two independent secondary sources, or else it is
    `recalled`. An input is `assumed`. A premise is a string, so that results list it by its name.
    """

    standing: Standing
    text: str  # whole sentences that say what is taken, and how to give it

    def __new__(cls, name: str, standing: Standing, text: str) -> Premise:
        premise = super().__new__(cls, name)
        premise.standing, premise.text = standing, text
        return premise

    def __getnewargs__(self) -> tuple[str, Standing, str]:  # type: ignore[override]
        return str(self), self.standing, self.text


def weakest_basis(premises: Iterable[Premise]) -> Basis:
    """The basis of a check with these premises. Assumed inputs have no part in it."""
    standings = {premise.standing for premise in premises}
    return "recalled" if "recalled" in standings else "supported" if "supported" in standings else "read"
