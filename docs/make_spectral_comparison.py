"""Prints the example `vlcc` beside a published analysis of a tanker with its main dimensions, as Markdown.

./run python docs/make_spectral_comparison.py [--panels 40]

The published figures are those of Tables 2 and 3 of "Stress Combination for Fatigue Analysis of Ship Structures",
Journal of Offshore Mechanics and Arctic Engineering 127 (2005), doi:10.1115/1.1924399.
"""

import argparse
from dataclasses import replace
from pathlib import Path

import numpy as np

from midship.design import load_ship, prepare
from midship.examples import example_ships
from midship.fatigue.spectral.short_term import ShortTerm, ratio
from midship.results.part import Run
from midship.rules.csr_ot_2006.longitudinals.part import assess_tanker_longitudinals
from midship.rules.iacs_ur.spectral.analysis import Analysis
from midship.rules.iacs_ur.spectral.part import assess_spectral
from midship.ship.model import Particulars
from midship.ship.spectral import Spectral

# y and z of each foot in the example. The paper's sketch was not seen, so they are placed by their numbers.
FEET = {
    **{"BL4": (3.44, 0), "BL24": (20.64, 0), "SL40": (30, 9.09), "SL52": (30, 19.53), "SL55": (30, 22.14)},
    **{"SL62": (30, 28.23), "DL4": (3.44, 30.9), "DL24": (20.64, 30.3), "SI4": (3.44, 3), "SI24": (20.64, 3)},
    **{"SI40": (26.14, 9.26), "SI55": (26.66, 22.14), "SB40": (11.18, 9.09), "SB55": (11.18, 22.14)},
}
# σVBM, C1, σHBM, C2, σPEX, C3, σPIN, C4, σTOT; amplitudes in MPa at a probability of 1e-4.
PUBLISHED = {
    "full load": """
        55.83  0.97   2.58  0.40  10.83  0.60   0     0     61.86
        55.83  0.87  15.47  0.56  23.26  0.41   0     0     66.66
        18.27  0.22  22.44  0.78  50.41  0.88   0     0     65.82
        28.00  0.20  22.49  0.63  56.73  0.93   0     0     72.59
        39.57  0.32  22.50  0.55  49.85  0.87   0     0     68.40
        66.56  0.59  22.61  0.31  47.25  0.65   0     0     77.41
        84.05  1.00   2.58 -0.33   0     0      0     0     83.33
        81.16  1.00  14.81 -0.21   0     0      0     0     77.77
        47.29  0.98   2.58  0.51   0     0     18.69 -0.48  38.70
        47.29  0.87  15.47  0.69   0     0     20.02 -0.32  45.49
        18.88  0.34  20.43  0.86   0     0     21.20  0.42  32.87
        39.57  0.77  20.85  0.15   0     0     20.72  0.78  49.85
        18.27  0.82   8.71  0.43   0     0     14.07  0.52  26.08
        39.57  0.90   8.77 -0.25   0     0     23.90  0.19  37.83""",
    "normal ballast": """
        51.78  0.95   1.10  0.61   8.13  0.75  20.35  0.84  73.27
        51.78  0.85   6.57  0.57  20.13  0.53  33.16  0.69  81.17
        16.95  0.63   9.53  0.44  29.15  0.55  30.65  0.65  50.80
        25.97  0.15   9.55 -0.02   0     0     29.57  0.83  28.12
        36.70  0.61   9.55 -0.28   0     0     26.87  0.39  30.23
        61.73  0.87   9.60 -0.52   0     0     37.04  0.13  53.40
        77.95  1.00   1.10 -0.65   0     0      0     0     77.37
        75.27  1.00   6.29 -0.62   0     0      0     0     71.97
        43.86  0.96   1.10  0.63   0     0     15.10  0.86  55.99
        43.86  0.90   6.57  0.61   0     0     24.76  0.74  61.78
        17.51  0.77   8.68  0.55   0     0     26.69  0.80  39.52
        36.70  0.86   8.85 -0.40   0     0     20.73 -0.01  27.82
        16.95  0.97   3.70  0.73   0     0      0     0     19.17
        36.70  1.00   3.72 -0.61   0     0      0     0     34.76""",
}
HEADINGS = ("σVBM", "C1", "σHBM", "C2", "σPEX", "C3", "σPIN", "C4", "σTOT")


def print_table(headings: tuple[str, ...], rows: list[list[str]]) -> None:
    for cells in (headings, ["---"] + ["--:"] * (len(headings) - 1), *rows):
        print("| " + " | ".join(cells).replace(" -0", " −0").replace("(-0", "(−0") + " |")
    print()


def compare(found: Analysis, index: int, rows: list[int]) -> None:
    name, long = found.conditions[index].loading.name, found.long_terms[index]
    theirs = np.array(PUBLISHED[name].split(), dtype=float).reshape(len(FEET), -1)
    ours = np.column_stack([np.dstack([long.amplitudes, long.factors])[rows].reshape(len(rows), -1), long.total[rows]])

    def text(values: np.ndarray, column: int) -> str:
        return "–" if not values[column - column % 2] else f"{values[column]:.{2 if column % 2 else 0}f}"

    print(f"{name.capitalize()}, with the paper's figure in brackets:\n")
    cells = [[f"{text(a, n)} ({text(b, n)})" for n in range(len(HEADINGS))] for a, b in zip(ours, theirs, strict=True)]
    print_table(("", *HEADINGS), [[member, *row] for member, row in zip(FEET, cells, strict=True)])
    both = (ours[:, ::2] > 0) & (theirs[:, ::2] > 0)
    ratios = [ours[has, 2 * n] / theirs[has, 2 * n] for n, has in enumerate(both.T)]
    spans = (
        f"{what} {ratio.min():.2f} to {ratio.max():.2f}" for what, ratio in zip(HEADINGS[::2], ratios, strict=True)
    )
    a, b = ours[:, 1::2][both[:, :4]], theirs[:, 1::2][both[:, :4]]
    print(f"Amplitudes over the paper's: {', '.join(spans)}.")
    print(
        f"Of {len(a)} factors, {(a * b > 0).sum()} have the paper's sign and {(abs(a - b) <= 0.2).sum()} are within "
        f"0.2 of it. They differ by {abs(a - b).mean():.2f} on average, and by {abs(a - b).max():.2f} at most.\n"
    )


def eq_12(found: Analysis, rows: list[int]) -> None:
    """Two things that the paper's tables show, and that follow here only if headings are treated otherwise."""
    theirs = np.array(" ".join(PUBLISHED.values()).split(), dtype=float).reshape(-1, len(HEADINGS))
    studies = [found.study(row, condition) for condition in range(len(PUBLISHED)) for row in rows]
    ours, pooled = (
        [study.long for study in studies],
        [study.method.long_term(_pooled(study.short)) for study in studies],
    )
    ratios = {"in the paper": (theirs[:, :-1:2] * theirs[:, 1::2]).sum(axis=1) / theirs[:, -1]}
    for name, results in (("here", ours), ("here if variances are first averaged over all headings", pooled)):
        ratios[name] = np.array([long.combined / long.total for long in results])
    spans = ", ".join(f"{ratio.min():.2f} to {ratio.max():.2f} {name}" for name, ratio in ratios.items())
    print(f"Σ C σ over σTOT is {spans}.")
    deck = studies[list(FEET).index("DL4")]
    weather = replace(deck.transfer, values=deck.transfer.values[:, [0, 11, 10, 9, 8, 7, 6, 7, 8, 9, 10, 11]])
    factor = f"{replace(deck, transfer=weather).long.factors[1]:.2f}".replace("-", "−")
    print(f"With waves from the detail's own side only, C2 of DL4 at full load is {factor}.\n")


def _pooled(short: ShortTerm) -> ShortTerm:
    def mean(values: np.ndarray) -> np.ndarray:
        return np.broadcast_to(values.mean(axis=-2, keepdims=True), values.shape)

    deviation = np.sqrt(mean(short.deviation**2))
    covariance = mean(short.factors * short.deviation[:-1] * short.deviation[-1])
    return replace(short, deviation=deviation, factors=ratio(covariance, deviation[:-1] * deviation[-1]))


def closed_form(found: Analysis, main: Particulars) -> None:
    """Jensen, Mansour and Olsen, Ocean Engineering 31 (2004), in head seas at no speed."""
    loads, ratios = found.conditions[0].loads, np.array([3, 2, 1.5, 1.2, 1, 0.8, 0.6])
    k, theta = 2 * np.pi / (ratios * main.length), 2.5 * (1 - main.block_coefficient)
    q, depth = k * main.length / 2, k * loads.draught
    box = 1.025 * 9.81 * main.breadth * np.exp(-depth) * (1 - depth) / k**2 * (1 - np.cos(q) - q / 2 * np.sin(q))
    closed = np.abs(box) * ((1 - theta) ** 2 + 0.6 * theta * (2 - theta))
    computed = np.interp(np.sqrt(9.81 * k), loads.frequencies, np.abs(loads.vertical[loads.headings == 180][0]))
    print(f"Vertical bending moment at x = {found.section:g} m in head seas at full load, in MN·m/m:\n")
    rows = [
        [name, *(f"{moment / 1000:.0f}" for moment in row)]
        for name, row in (("Computed", computed), ("Closed form", closed))
    ]
    print_table(("Wave length / L", *(f"{ratio:g}" for ratio in ratios)), rows)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--panels", type=int, default=Spectral().panels)
    keys = Spectral(speed=11.25, weights="wave", panels=parser.parse_args().panels)
    ship = replace(load_ship(example_ships()["vlcc"]), spectral=keys)
    result = assess_spectral(Run(prepare(ship), Path()), assess_tanker_longitudinals)
    if not (found := result.analysis):
        raise SystemExit(result.not_run[0].reason)
    feet = found.details.factors[0].plating + 1e3 * (found.details.places != "web frame")[:, None]
    rows = [int(np.linalg.norm(feet - foot, axis=1).argmin()) for foot in FEET.values()]
    for index in range(len(found.conditions)):
        compare(found, index, rows)
    eq_12(found, rows)
    damages = (("Spectral", found.damage), ("Simplified", found.details.simplified))
    print_table(("Damage", *FEET), [[name, *(f"{damage:.2f}" for damage in values[rows])] for name, values in damages])
    closed_form(found, ship.particulars)


if __name__ == "__main__":
    main()
