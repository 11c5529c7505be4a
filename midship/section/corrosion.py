"""The corrosion additions of a ship's longitudinal structure, from the spaces on either side (CSR-BC Ch 3 Sec 3)."""

from __future__ import annotations

from midship.rules.csr_bc_2006.corrosion import BulkCarrierAdditions
from midship.rules.csr_ot_2006.corrosion import TankerAdditions
from midship.section.half import HalfSection
from midship.section.spaces import Additions
from midship.ship.model import Ship


def additions(ship: Ship, half: HalfSection, hold: int | None = None) -> Additions:
    """The additions by the rules for the ship's type."""
    return (TankerAdditions if ship.is_tanker else BulkCarrierAdditions)(ship, half, hold)
