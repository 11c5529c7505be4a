"""Rule constants that could not be read in the rule text: each is defined once, and the ship file can override it."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any, ClassVar, Literal

from midship.premises import Premise
from midship.ship.schema import Item, Spec, specs


def recalled(
    doc: str,
    clause: str,
    value: float,
    limits: tuple[float, float],
    unit: str = "",
    *,
    standing: Literal["supported", "recalled"] = "recalled",
    evidence: str = "",
) -> Any:
    """A key of `RecalledConstants`, which stands for `value` if it is left out.

    `evidence` is the sentence that says what supports a supported value.
    """
    if (standing == "supported") != bool(evidence):
        raise ValueError(f"{doc}: a supported constant names its evidence, and a recalled one has none")
    spec = Spec(f"{doc} ({clause})", unit, limits, f"{value:.10g}")
    return field(default=None, metadata={"spec": spec, "recalled": value, "standing": standing, "evidence": evidence})


@dataclass(frozen=True, kw_only=True)
class RecalledConstants(Item):
    place: ClassVar[str]  # the keys that lead to it in the ship file, such as "hull_girder.constants"

    def __getitem__(self, name: str) -> float:
        given = getattr(self, name)
        return float(self.__dataclass_fields__[name].metadata["recalled"] if given is None else given)

    def unconfirmed(self, *names: str) -> tuple[Premise, ...]:
        """The premises of the named constants, or of all, that the user has not set. Each is named by its key."""
        kind: type = type(self)
        names = names or tuple(spec.name for spec in specs(kind))
        return tuple(self._premise(name) for name in names if getattr(self, name) is None)

    def _premise(self, name: str) -> Premise:
        metadata, key = self.__dataclass_fields__[name].metadata, f"{self.place}.{name}"
        spec = metadata["spec"]
        taken = f"{spec.doc} is taken as {spec.derived} {spec.unit}".rstrip() + "."
        remedy = f"Confirm or correct it as {key}, in the ship file or the file of rule values."
        return Premise(key, metadata["standing"], " ".join(filter(None, (taken, metadata["evidence"], remedy))))
