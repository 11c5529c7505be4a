"""Where a search stands, for a part that is asked how its checks depend on the design variables."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from typing import TYPE_CHECKING

from midship.prepared import Design
from midship.sensitivity.constraints import GirderSensitivity
from midship.sensitivity.exponents import Exponents
from midship.sensitivity.variables import Choice

if TYPE_CHECKING:
    from midship.sensitivity.inventory import Inventory


@dataclass(frozen=True, eq=False)
class SizingState:
    inventory: Inventory
    choice: Choice  # that of the ship which was assessed
    gross: GirderSensitivity
    net: GirderSensitivity
    exponents: Exponents
    design_of: Callable[[Choice], Design]  # for a part that is quick enough to try other choices
