"""HydroStar's `.rao` files: a header, then for each frequency the two parts of the response at all headings."""

from __future__ import annotations

import math
import re
from dataclasses import replace
from pathlib import Path
from typing import Literal

import numpy as np

from midship.errors import InputError
from midship.fatigue.spectral.climate import KNOT
from midship.fatigue.spectral.reading.curves import (
    FREQUENCIES,
    LARGEST_AMPLITUDE,
    Curves,
    Symmetry,
    check_size,
    gather,
    warn,
)
from midship.tables.sheets import text_lines

_KEY = re.compile(
    r"#\s*(NBHEADING|HEADING|RAOTYPE|COMPONENT|UNIT|Forward speed|Ref\.pt incident wave|Reference point of body)"
    r"(?![a-z])(?:\s*\d+\s*:|\s*:)?(.*)",
    re.IGNORECASE,
)
_ABSCISSA = re.compile(
    r"#(?:-+\s*[a-z]+\s*[(\[][^)\]]*[)\]]|[-\s]*(?:we?|omega|f|freq\w*|t|period)\s*[(\[][^)\]]*[)\]]"
    r"|-+\s*(?:we|f|t|period|lambda)(?=[-\s]*$))",
    re.IGNORECASE,
)
# The line that says what the two halves of a row are, such as AMP/PHASE, and the forms that are known.
_FORM = re.compile(r"#\s*(?:\w+\s*[:=])?\s*([a-z]+\s*/\s*[a-z]+\s*(?:[(\[]?[a-z°]+[)\]]?)?)", re.IGNORECASE)
_POLAR = re.compile(r"(?:amp|mod|mag)\w*/pha(?:se?s?)?(deg(?:rees)?|°|rad(?:ians)?)?")
_CARTESIAN = re.compile(r"cos/sin|re(?:al)?/im(?:ag|aginary)?")
_OF_A_FORM = re.compile(r"\b(cos|sin|real|imag|imaginary|complex|cplxtype)\b", re.IGNORECASE)
_NUMBER = re.compile(r"[+-]?((\d+(\.\d*)?|\.\d+)([ed][+-]?\d+)?|nan)", re.IGNORECASE | re.ASCII)
_OF_THE_BODY = ("motion", "velocity", "acceleration", "load", "excitation", "internalload")

Form = Literal["degrees", "radians", "cartesian"]  # amplitudes and phases in that unit, or real and imaginary parts
Header = dict[str, tuple[str, str]]  # by key: the place and the text


def is_hydrostar(text: str) -> bool:
    return bool(re.search(r"^[ \t]*#[ \t]*(NBHEADING|RAOTYPE)", text[:100_000], re.MULTILINE | re.IGNORECASE))


def read_hydrostar(text: str, path: Path) -> Curves:
    header, rows = _split(text, path)
    if "heading" not in header:
        raise InputError(f"{path}:1: has no line #HEADING, so it is not a HydroStar .rao file.")
    place, headings = header["heading"][0], _numbers(*header["heading"])
    if not headings or not all(-360 <= heading <= 720 for heading in headings):
        raise InputError(f"{place}: the headings must be numbers from -360 to 720 degrees.")
    if "nbheading" in header and _numbers(*header["nbheading"]) != [len(headings)]:
        raise InputError(f"{place}: lists {len(headings)} headings, and #NBHEADING says {header['nbheading'][1]}.")
    check_size(place, 1, len(headings), len(rows))
    form = _form(header, path)
    waves = np.array([row for at, line in rows if (row := _row(at, line, len(headings), header, form))])
    waves = waves.reshape(-1, 1 + 2 * len(headings))
    table, unknown = waves[~np.isnan(waves[:, 1])], waves[np.isnan(waves[:, 1]), 0]
    if not len(table):
        raise InputError(f"{place}: no row of values follows.")
    if left_out := len(rows) - len(table):
        warn(f"{path}: {left_out} of its rows are left out, being NaN or the limits at zero and infinite frequency.")
    first, second = np.split(table[:, 1:], 2, axis=1)
    phases = np.radians(second) if form == "degrees" else second
    values = first + 1j * second if form == "cartesian" else first * np.exp(1j * phases)
    at_heading, at_frequency = np.meshgrid(headings, table[:, 0])
    return replace(
        gather(path.stem, str(path), at_heading.ravel(), at_frequency.ravel(), values.ravel(), unknown),
        unit=header.get("unit", ("", ""))[1].removeprefix("N/A"),
        symmetry=_symmetry(header),
        speed=_speed(*header["forward speed"]) if "forward speed" in header else None,
        wave_origin=tuple(_numbers(*origin)) if (origin := header.get("ref.pt incident wave")) else None,
    )


def _split(text: str, path: Path) -> tuple[Header, list[tuple[str, str]]]:
    header: Header = {}
    rows: list[tuple[str, str]] = []
    ended = False
    for number, raw in enumerate(text_lines(text, path), 1):
        place, line = f"{path}:{number}", raw.replace(";", " ").strip()
        key = _KEY.match(line)
        if rows and (key or line.upper().startswith("#LINPAR") or (ended and line[:1] not in ("", "#"))):
            raise InputError(f"{place}: a second block starts here. Give each response a file of its own.")
        if key:
            header[key[1].casefold()] = place, key[2].strip()
        elif abscissa := _ABSCISSA.match(line):
            header["abscissa"] = place, abscissa[0].casefold().translate(str.maketrans("[]", "()", "#- \t"))
        elif line.upper().startswith("#END"):
            ended = True
        elif (form := _FORM.fullmatch(line)) and _known_form(form[1]):
            if _known_form(header.setdefault("form", (place, form[1]))[1]) != _known_form(form[1]):
                raise InputError(f'{place}: says "{form[1]}", and {header["form"][0]} "{header["form"][1]}". Keep one.')
        elif line.startswith("#") and not rows and (form or _OF_A_FORM.search(line)):
            header["unknown form"] = place, line.lstrip("# ")[:40]
        elif line and not line.startswith("#") and (header or not line[0].isalpha()):  # not a title
            rows.append((place, line))
    if rows and not ended and "heading" in header:
        warn(f"{rows[-1][0]}: no line #ENDFILE follows. Is the file cut short?")
    return header, rows


def _known_form(text: str) -> Form | None:
    plain = re.sub(r"[\s()\[\]]", "", text.casefold())
    if polar := _POLAR.fullmatch(plain):
        return "radians" if (polar[1] or "").startswith("rad") else "degrees"
    return "cartesian" if _CARTESIAN.fullmatch(plain) else None


def _form(header: Header, path: Path) -> Form:
    if "form" in header and (form := _known_form(header["form"][1])):
        return form
    if "unknown form" in header:
        place, text = header["unknown form"]
        raise InputError(
            f'{place}: "{text}" is no form of values that is known. The line must be "# AMP/PHASE", "# COS/SIN" or '
            '"# REAL/IMAG", with the values in that order.'
        )
    warn(f'{path}: has no line "# AMP/PHASE" or "# COS/SIN". It is taken as amplitudes, then phases in degrees.')
    return "degrees"


def _numbers(place: str, text: str) -> list[float]:
    text = text if "." in text else re.sub(r"(?<=\d),(?=\d)", ".", text)
    words = text.replace("−", "-").replace("(", " ").replace(")", " ").split()
    if wrong := next((word for word in words if not _NUMBER.fullmatch(word)), None):
        raise InputError(f'{place}: "{wrong[:40]}" is not a number.')
    return [float(word.lower().replace("d", "e")) for word in words]


def _row(place: str, line: str, count: int, header: Header, form: Form) -> list[float]:
    """The frequency in rad/s and the values, which may all be NaN, or nothing for a row that holds no wave."""
    first, *values = _numbers(place, line) or [math.nan]
    if len(values) != 2 * count:
        raise InputError(
            f"{place}: has {len(values)} values. {count} headings need {count} amplitudes and {count} phases."
        )
    unknown = all(map(math.isnan, values[:count]))
    if first in (0, -1) or (unknown and not first > 0):
        return []
    if not unknown and any(map(math.isnan, values)):
        raise InputError(f"{place}: is NaN at some headings only. Mend the row or take it out.")
    frequency = _frequency(first, *header.get("abscissa", ("", "w(r/s)")))
    if unknown:
        return [frequency, *values]
    if not FREQUENCIES[0] < frequency <= FREQUENCIES[1]:
        raise InputError(f"{place}: {frequency:g} rad/s is not the frequency of a wave.")
    if max(map(abs, values)) > LARGEST_AMPLITUDE or (form != "cartesian" and min(values[:count]) < 0):
        raise InputError(f"{place}: amplitudes must be from 0 to {LARGEST_AMPLITUDE:g}, and come before the phases.")
    return [frequency, *values]


def _frequency(value: float, place: str, abscissa: str) -> float:
    if re.fullmatch(r"(w|omega|freq\w*)\((r|rad)/s\)", abscissa):
        return value
    if re.fullmatch(r"(w|f|freq\w*)\(hz\)", abscissa):
        return 2 * math.pi * value
    if abscissa in ("t(s)", "period(s)"):
        return 2 * math.pi / value
    raise InputError(f'{place}: the first column is "{abscissa}". It must be the wave\'s: w(r/s), f(Hz) or T(s).')


def _speed(place: str, text: str) -> float:
    knots = [speed / KNOT for speed in _numbers(place, text.lower().removesuffix("m/s"))]
    if len(knots) != 1 or not 0 <= knots[0] <= 60:
        raise InputError(f'{place}: the speed "{text[:40]}" must be one number from 0 to 30 m/s.')
    return knots[0]


def _symmetry(header: Header) -> Symmetry | None:
    """Sway, roll and yaw, and the loads along them, change sign with the side that the waves come from."""
    kind, component = (header.get(key, ("", ""))[1].casefold() for key in ("raotype", "component"))
    point = _numbers(*header["reference point of body"]) if "reference point of body" in header else []
    if kind == "pressure" or (kind in _OF_THE_BODY and len(point) == 3 and abs(point[1]) > 0.01):
        return "one-sided"
    if kind in _OF_THE_BODY and re.fullmatch(r"([1-6])\1?", component):
        return "symmetric" if int(component[0]) % 2 else "antisymmetric"
    return None
