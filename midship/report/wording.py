"""How numbers, places and load cases are written."""

from __future__ import annotations

import math

from midship.report.markup import Content, Markup, tag
from midship.results.check import Check

RECALLED_SIGN = "†"
NOTHING = "–"
_NEAR_THE_LIMIT = 0.9
_LONGEST_LIFE = 1000  # years


def number(value: float, decimals: int = 0) -> str:
    """With a true minus sign, and with thousands set apart from five digits on."""
    if math.isinf(value):
        return "∞"
    rounded = round(float(value), decimals) + 0.0
    text = f"{rounded:,.{decimals}f}" if abs(rounded) >= 10_000 else f"{rounded:.{decimals}f}"
    return text.replace(",", "\u202f").replace("-", "−")


def short(value: float, decimals: int = 2) -> str:
    """As `number`, without trailing zeros."""
    text = number(value, decimals)
    return text.rstrip("0").rstrip(".") if "." in text else text


def significant(value: float, digits: int = 4, *, zeros: bool = False) -> str:
    """To so many digits, and with `zeros` the trailing ones too. Whole digits are all kept."""
    if not value or not math.isfinite(value):
        return short(value)
    if abs(value) < 1e-4:
        return f"{value:.{digits - 1}e}".replace("-", "−")
    return (number if zeros else short)(value, max(0, digits - 1 - math.floor(math.log10(abs(value)))))


def percent(share: float, decimals: int = 2) -> str:
    return f"{short(100 * share, decimals)} %"


def years(life: float) -> str:
    """Rounded down, so that a life short of the design life never reads as it."""
    if life >= _LONGEST_LIFE:
        return f"> {_LONGEST_LIFE}"
    return number(life // 1) if life >= 100 else number(life * 10 // 1 / 10, 1)


def utilisation(value: float) -> str:
    """To two decimals, but a failure never reads as 1.00."""
    return f"{max(value, 1.01) if value > 1 else value:.2f}"


def rated(value: float) -> Markup:
    """A utilisation, set off if it fails or nearly does."""
    return tag(
        "span", utilisation(value), class_="u over" if value > 1 else "u near" if value > _NEAR_THE_LIMIT else "u"
    )


def flag(check: Check) -> str:
    return RECALLED_SIGN if check.basis == "recalled" else ""


def outcome(check: Check) -> Content:
    return "ok" if check.passes else tag("b", "FAIL"), flag(check)


def place(check: Check) -> str:
    return ",\u00a0".join(number(coordinate, 1) for coordinate in check.location_m)


def case_label(check: Check) -> str:
    return f"{check.case} ({check.arrangement})" if check.arrangement else check.case


def criterion(check: Check) -> str:
    if check.kind == "buckling":
        return "combined buckling" if check.combined else "local buckling"
    return check.quantity


def counted(count: int, noun: str) -> str:
    return f"{number(count)} {noun}{'' if count == 1 else 's'}"


def clipped(text: str, length: int) -> str:
    return text if len(text) <= length else f"{text[: length // 2]}…{text[1 - length // 2 :]}"
