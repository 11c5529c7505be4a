"""Constants of the damage calculation for bulk carriers."""

from __future__ import annotations

from dataclasses import dataclass

from midship.ship.recalled import RecalledConstants, recalled

_MEAN = "CSR-BC Ch 8 Sec 2 [2.3.2]"


@dataclass(frozen=True, kw_only=True)
class DamageConstants(RecalledConstants):
    place = "fatigue.constants"

    residual_stress: float | None = recalled("Residual stress of a stiffener's end over R_eH", _MEAN, 0.25, (0, 1))
    shakedown_tension: float | None = recalled("Peak over range at shakedown in condition 1", _MEAN, 0.6, (0.3, 1))
    shakedown_compression: float | None = recalled(
        "Peak over range at shakedown in the other conditions", _MEAN, 0.24, (0.1, 1)
    )
    reversal_limit: float | None = recalled(
        "Peak over R_eH from which condition 1 yields both ways", _MEAN, 2.5, (1, 5)
    )
    reversal_mean: float | None = recalled("Mean over range of a detail that yields both ways", _MEAN, -0.18, (-0.5, 0))
    mean_exponent: float | None = recalled("Exponent of the mean stress factor", _MEAN, 0.25, (0.1, 1))
    least_mean_factor: float | None = recalled("Least mean stress factor", _MEAN, 0.4, (0.1, 1))
    knee_stress: float | None = recalled(
        "Stress range at the knee of the S-N curve",
        "CSR-BC Ch 8 Sec 2 [3.3.1]",
        100.3,
        (50, 150),
        "MPa",
        standing="supported",
        evidence="It follows from the rule's K at 10 million cycles, and CSR-OT's curve B has 100.2 MPa.",
    )
