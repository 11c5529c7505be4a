"""Rule constants that could not be read in the rule text: each is defined once, and the ship file can override it."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any, ClassVar

from midship.ship.schema import Item, Spec, specs


def recalled(doc: str, clause: str, value: float, limits: tuple[float, float], unit: str = "") -> Any:
    """A key of `RecalledConstants`, which stands for `value` if it is left out."""
    spec = Spec(f"{doc} ({clause})", unit, limits, f"{value:.10g}")
    return field(default=None, metadata={"spec": spec, "recalled": value})


@dataclass(frozen=True, kw_only=True)
class RecalledConstants(Item):
    place: ClassVar[str]  # the keys that lead to it in the ship file, such as "hull_girder.constants"

    def __getitem__(self, name: str) -> float:
        given = getattr(self, name)
        return float(self.__dataclass_fields__[name].metadata["recalled"] if given is None else given)

    def unconfirmed(self, *names: str) -> tuple[str, ...]:
        """The keys of the named constants, or of all, that the user has not set, for `Check.unconfirmed`."""
        return tuple(f"{self.place}.{name}" for name in names or self._names() if getattr(self, name) is None)

    def basis(self) -> dict[str, str]:
        """What is assumed for each constant that the user has not set."""
        kind: type = type(self)
        return {
            f"{self.place}.{spec.name}": f"{spec.doc} is taken as {spec.derived} {spec.unit}".rstrip() + "."
            for spec in specs(kind)
            if getattr(self, spec.name) is None
        }

    def _names(self) -> list[str]:
        kind: type = type(self)
        return [spec.name for spec in specs(kind)]
