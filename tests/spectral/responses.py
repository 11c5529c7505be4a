"""Made-up responses, and files of them."""

import numpy as np

from midship.fatigue.spectral.climate import Scatter
from midship.fatigue.spectral.transfer import Transfer

HEADINGS = np.arange(0.0, 360, 30)
OMEGA = np.linspace(0.2, 1.8, 65).round(6)
NAMES = ("vertical", "horizontal", "sea", "tank")


def ship_like(headings=HEADINGS, omega=OMEGA):
    """A symmetric, an antisymmetric, a one-sided and a resonant response."""
    beta, w = np.radians(headings)[:, None], omega[None, :]

    def hump(at, width):
        return np.exp(-(((w - at) / width) ** 2))

    values = [
        9 * (0.2 + np.cos(beta) ** 2) * hump(0.5, 0.15) * np.exp(1j * w * np.cos(beta)),
        5 * np.sin(beta) * hump(0.75, 0.2) * np.exp(0.9j + 0 * w),
        4 * (1.2 - np.sin(beta)) * hump(0.8, 0.3) * np.exp(-2j * w),
        (0.3 + np.sin(beta) ** 2) * hump(0.6, 0.3) * w**2 / (0.3 - w**2 + 0.15j * w),
    ]
    return Transfer(NAMES, headings, omega, np.array(values))


def one_sea(height=4.0, period=8.0):
    return Scatter("one sea", np.array([height]), np.array([period]), np.ones((1, 1)))


def table_file(path, transfer, header="component,heading,frequency,amplitude,phase", row=lambda *cells: cells):
    lines = [
        ",".join(map(str, cells))
        for name, values in zip(transfer.names, transfer.values, strict=True)
        for heading, curve in zip(transfer.headings, values, strict=True)
        for omega, value in zip(transfer.frequencies, curve, strict=True)
        if (cells := row(name, heading, omega, abs(value), np.angle(value, deg=True)))
    ]
    path.write_text("\n".join([header, *lines, ""]), encoding="utf-8")
    return path


def rao_text(headings, omega, values, kind="STRESS", component=0, unit="MPa/m", speed=0.0):
    rows = [
        " ".join([f"{w:.6f}", *(f"{number:.9E}" for number in (*abs(column), *np.angle(column, deg=True)))])
        for w, column in zip(omega, values.T, strict=True)
    ]
    header = [
        "# File : made up",
        "#     Ref.pt incident wave : (   0.0000   0.0000)",
        f"#            Forward speed :   {speed}  m/s",
        "# Reference point of body 1: (   0.0000   0.0000   0.0000)",
        "#   AMP/PHASE",
        f"#RAOTYPE    :  {kind}",
        f"#COMPONENT  :  {component}",
        f"#UNIT       :  {unit}",
        f"#NBHEADING  {len(headings)}",
        "#HEADING  " + " ".join(f"{heading:.2f}" for heading in headings),
        "#---w(r/s)------",
    ]
    return "\n".join([*header, *rows, "#-----", "#ENDFILE", ""])
