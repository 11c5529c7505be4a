"""Stiffener profiles: their names and their section properties. All in mm."""

from __future__ import annotations

import math
import operator
import re
import unicodedata
from dataclasses import dataclass, field, replace
from functools import cache

import numpy as np

EXAMPLES = "T 400x12+150x16, L 300x90x11x16, FB 200x19 or HP 260x11"

# What yards call each kind, in capitals and without spaces, stops or brackets.
_KINDS = {
    name: kind
    for kind, names in {
        "T": "T TEE TB TBAR FBT ⊥",
        "L": "L IA UA EA ANGLE LBAR FBL ∠",
        "FB": "FB FL FLAT FLATBAR",
        "HP": "HP BP BF OBP BULB BULBFLAT BULBPLATE",
    }.items()
    for name in names.split()
}
_NUMBER = r"\d+(?:\.\d+)?"
_NAME = re.compile(rf"(\D*)({_NUMBER}(?:[X/+]{_NUMBER})+)(?:MM)?(\D*)", re.ASCII)
_TIMES = str.maketrans(dict.fromkeys("×*✕∗\u0425", "X"))  # the last is Cyrillic
_WEB_AND_FLANGE = ("X+X", "X/X")


@dataclass(frozen=True)
class Profile:
    """A tee, angle, flat bar or bulb flat. The web's height leaves out the flange, but includes a bulb."""

    kind: str
    web_height: float
    web_thickness: float
    flange_width: float = 0.0
    flange_thickness: float = 0.0
    bulb_loss: float = field(default=0.0, repr=False)  # of a net bulb's depth

    @classmethod
    def parse(cls, text: str) -> Profile:
        """Read a name such as `T 400x12+150x16` or `260*11 BP`. Raises ValueError with what was expected."""
        kind, sizes, signs = _name_parts(text)
        if kind == "L" and signs in ("XX", "XXX", "XX/"):
            height, width, web, flange = *sizes[:3], sizes[-1]
            return cls(kind, height - flange, web, width, flange)._checked()
        if kind == "T" and signs in ("XXX", "XX/") and sizes[1] > sizes[2]:
            height, width, web, flange = sizes
            readings = " or ".join(str(cls(kind, depth, web, width, flange)) for depth in (height, height - flange))
            raise ValueError(f"does not tell whether its height includes the flange. Write {readings}")
        if signs not in {"T": (*_WEB_AND_FLANGE, "XXX"), "L": _WEB_AND_FLANGE}.get(kind, ("X",)):
            raise ValueError(f"is not a profile. Write it like {EXAMPLES}")
        widths, thicknesses = sizes[::2], sizes[1::2]
        # Chinese yards write each thickness first. In 3,000x30 the comma may mark thousands instead.
        if all(map(operator.lt, widths, thicknesses)) and not re.search(r"\d[.,]\d{3}", text):
            sizes[::2], sizes[1::2] = thicknesses, widths
        return cls(kind, *sizes)._checked()

    def _checked(self) -> Profile:
        lowest, highest = (60, 500) if self.kind == "HP" else (30, 3000)
        fits = lowest <= self.web_height <= highest and 3 <= self.web_thickness <= min(100, self.web_height)
        if self.kind in ("T", "L"):
            fits = fits and self.web_thickness <= self.flange_width <= 1500
            fits = fits and 3 <= self.flange_thickness <= min(100, self.flange_width)
        if not fits:
            raise ValueError(f"has sizes that no such profile has. They are in mm, as in {EXAMPLES}")
        return self

    def __str__(self) -> str:
        web, flange = f"{self.web_height:g}x{self.web_thickness:g}", f"{self.flange_width:g}x{self.flange_thickness:g}"
        if self.kind == "L":
            return f"L {self.height:g}x{self.flange_width:g}x{self.web_thickness:g}x{self.flange_thickness:g}"
        return f"T {web}+{flange}" if self.kind == "T" else f"{self.kind} {web}"

    @property
    def height(self) -> float:
        return self.web_height + self.flange_thickness

    @property
    def area(self) -> float:
        return self.moments()[0]

    @property
    def torsion_constant(self) -> float:
        """Σ b t³/3 of web and flange, in mm⁴."""
        return (self.web_height * self.web_thickness**3 + self.flange_width * self.flange_thickness**3) / 3

    def thinned(self, loss: float) -> Profile:
        """The net profile, with web, flange and bulb each thinner by `loss` (CSR-BC Ch 3 Sec 2 [3.1.4])."""
        return replace(
            self,
            web_thickness=self.web_thickness - loss,
            flange_thickness=self.flange_thickness and self.flange_thickness - loss,
            bulb_loss=self.bulb_loss + loss if self.kind == "HP" else self.bulb_loss,
        )

    def moments(self, offset: float = 0.0) -> tuple[float, float, float]:
        """Area, first and second moment about a line `offset` below the toe (a plate's mid-plane)."""
        area, first, second = _moments_about_toe(self)
        return area, first + area * offset, second + 2 * first * offset + area * offset**2

    def as_web_and_rod(self, plate_thickness: float) -> tuple[float, float, float]:
        """Height and thickness of a strip standing on the plate's mid-plane, and the area of a rod on its free edge.

        Together they have the profile's area, first moment and inertia about that plane, as SDA 2.16 asks.
        """
        area, first, second = self.moments(plate_thickness / 2)
        height = (2 * first - math.sqrt(4 * first**2 - 3 * area * second)) / area
        web_area = 2 * (area - first / height)
        return height, web_area / height, area - web_area


def _name_parts(text: str) -> tuple[str, list[float], str]:
    """The kind of profile that a name gives, its numbers, and the signs between them, with X for times."""
    plain = unicodedata.normalize("NFKC", text).upper().translate(_TIMES).replace(",", ".")
    match = _NAME.fullmatch(re.sub(r"\s", "", plain))
    is_split = re.search(r"\d\s+(?!\d{3})\d", plain)  # a space inside a number can only mark thousands
    if not match or is_split:
        raise ValueError(f"is not a profile. Write it like {EXAMPLES}")
    words = [word for part in (match[1], match[3]) if (word := re.sub(r"[-.()_]", "", part))]
    if not words:
        raise ValueError(f"does not name its kind of profile. Write it like {EXAMPLES}")
    kinds = {_KINDS.get(word, "") for word in words}
    if len(kinds) > 1 or "" in kinds:
        raise ValueError(f"is not a profile. Write it like {EXAMPLES}")
    return kinds.pop(), [float(size) for size in re.findall(_NUMBER, match[2])], re.sub(_NUMBER, "", match[2])


@cache
def _moments_about_toe(profile: Profile) -> tuple[float, float, float]:
    low, high, width = np.array(
        [(0, profile.web_height, profile.web_thickness), (profile.web_height, profile.height, profile.flange_width)]
    ).T
    if profile.kind == "HP":
        depths = np.linspace(0, profile.web_height / 2, 501)
        low = np.append(low, profile.web_height - depths[1:])
        high = np.append(high, profile.web_height - depths[:-1])
        projection = _bulb_projection(profile.web_height, (depths[1:] + depths[:-1]) / 2)
        width = np.append(
            width, projection * (1 - profile.bulb_loss * projection.max() / (projection @ np.diff(depths)))
        )
    area, first, second = (float(width @ (high**power - low**power)) / power for power in (1, 2, 3))
    return area, first, second


def _bulb_projection(height: float, depth: np.ndarray) -> np.ndarray:
    """How far a bulb stands out from the web at a depth below its top: a rounded nose, a 30° slope and a root fillet.

    The nose's projection and radius are straight-line fits to the EN 10067 series.
    """
    reach, radius = max(0.15 * height - 2, 0.1 * height + 5), max(0.05 * height - 2, 0.025 * height + 2)
    sine, cosine = 0.5, math.sqrt(3) / 2
    nose_end, nose_end_reach = radius * (1 + cosine), reach - radius * (1 - sine)
    fillet_start = nose_end + (nose_end_reach - radius * (1 - sine)) * sine / cosine
    fillet_end = fillet_start + radius * cosine

    def circle(centre: float) -> np.ndarray:
        return np.sqrt(np.maximum(radius**2 - (depth - centre) ** 2, 0))

    return np.select(
        [depth < nose_end, depth < fillet_start, depth < fillet_end],
        [
            reach - radius + circle(radius),
            nose_end_reach - (depth - nose_end) * cosine / sine,
            radius - circle(fillet_end),
        ],
    )
