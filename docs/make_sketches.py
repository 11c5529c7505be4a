"""Draws the sketches of the theory pages. The load cases come from the rule's table in the code.

./run python docs/make_sketches.py
"""

from collections.abc import Iterable
from html import escape
from pathlib import Path

from midship.rules.lr_sda_2004.holds.load_cases import RULE_CASES, RuleCase

IMAGES = Path(__file__).parent / "images"
INK, GREY, PALE = "#222", "#888", "#eef1f4"
SUPPORT, FORCE, SEA, CARGO, BALLAST, SPOT = "#b0189a", "#c77700", "#1c6fd1", "#b98a5a", "#7cc79a", "#d21f1f"

Point = tuple[float, float]


def svg(width: int, height: int, *shapes: str) -> str:
    head = (
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" viewBox="0 0 {width} {height}" '
        'font-family="sans-serif" font-size="13">'
    )
    return "\n".join([head, box(0, 0, width, height, "white", "none"), *shapes, "</svg>\n"])


def moved(x: float, y: float, *shapes: str, angle: float = 0) -> str:
    return "\n".join([f'<g transform="translate({x:g} {y:g}) rotate({angle:g})">', *shapes, "</g>"])


def line(*points: Point, colour: str = INK, width: float = 1.5, fill: str = "none", dashed: bool = False) -> str:
    path = " ".join(f"{x:g},{y:g}" for x, y in points)
    dashes = ' stroke-dasharray="5 4"' if dashed else ""
    return f'<polyline points="{path}" fill="{fill}" stroke="{colour}" stroke-width="{width:g}"{dashes}/>'


def box(x: float, y: float, width: float, height: float, fill: str = PALE, colour: str = INK) -> str:
    return f'<rect x="{x:g}" y="{y:g}" width="{width:g}" height="{height:g}" fill="{fill}" stroke="{colour}"/>'


def dot(x: float, y: float, colour: str = SPOT, radius: float = 4.5) -> str:
    return f'<circle cx="{x:g}" cy="{y:g}" r="{radius:g}" fill="{colour}"/>'


def text(x: float, y: float, words: str, colour: str = INK, anchor: str = "middle", bold: bool = False) -> str:
    weight = ' font-weight="bold"' if bold else ""
    return f'<text x="{x:g}" y="{y:g}" fill="{colour}" text-anchor="{anchor}"{weight}>{escape(words)}</text>'


def notes(x: float, y: float, lines: Iterable[str]) -> str:
    return "\n".join(text(x, y + 18 * row, words, anchor="start") for row, words in enumerate(lines))


def arrow(x: float, y: float, angle: float, length: float = 26, colour: str = FORCE) -> str:
    """An arrow from a point, at an angle clockwise from the right."""
    head = line((length - 7, -4), (length, 0), (length - 7, 4), colour=colour, fill=colour)
    return moved(x, y, line((0, 0), (length, 0), colour=colour), head, angle=angle)


def roller(x: float, y: float, angle: float = 0, pinned: bool = False) -> str:
    """A support under a point, which the angle turns clockwise."""
    triangle = line((0, 0), (-7, 11), (7, 11), (0, 0), colour=SUPPORT, fill=SUPPORT if pinned else "white")
    ground = 11 if pinned else 15
    return moved(x, y, triangle, line((-10, ground), (10, ground), colour=SUPPORT), angle=angle)


def spring(x: float, y: float, angle: float = 0) -> str:
    coils = [(0, 0), (0, 4), (5, 7), (-5, 11), (5, 15), (-5, 19), (0, 22), (0, 26), (-7, 26), (7, 26)]
    return moved(x, y, line(*coils, colour=SUPPORT), angle=angle)


def bulkhead(x: float) -> str:
    """A corrugated bulkhead on its stools, in a side view that is 100 deep."""
    lower = line((x - 12, 88), (x - 4, 68), (x + 4, 68), (x + 12, 88), colour=GREY)
    upper = line((x - 8, 0), (x - 4, 14), (x + 4, 14), (x + 8, 0), colour=GREY)
    return "\n".join([lower, upper, box(x - 4, 14, 8, 54, "none", GREY)])


def side_view(length: float, bulkheads: Iterable[float]) -> str:
    inner_bottom = line((0, 88), (length, 88), colour=GREY)
    return "\n".join([box(0, 0, length, 100), inner_bottom, *map(bulkhead, bulkheads)])


def hold_supports() -> str:
    hull = [
        side_view(340, (85, 255)),
        text(38, 54, "aft half"),
        text(170, 54, "middle hold"),
        text(303, 54, "fore half"),
    ]
    aft_end = [roller(0, y, 90) for y in (12, 50, 88)]
    points_e = [roller(x, 0, 180) + dot(x, 0, SUPPORT, 3) + text(x, -22, "E", SUPPORT) for x in (97, 243)]
    lines_c = [line((x, 0), (x, 100), colour=FORCE, width=2.5) + arrow(x, 130, -90) for x in (73, 97, 243, 267)]
    local = moved(
        40,
        75,
        text(170, -50, "Local loads", bold=True),
        *hull,
        *aft_end,
        *(roller(340, y, -90) for y in (12, 50, 88)),
        *lines_c,
        *points_e,
        *(text(x, 146, "Lines C", FORCE) for x in (85, 255)),
        notes(
            -20,
            175,
            [
                "Both ends are held fore and aft, and Points E vertically.",
                "Forces on Lines C take the reactions off Points E.",
            ],
        ),
    )
    bending = moved(
        470,
        75,
        text(170, -50, "Hull girder bending", bold=True),
        *hull,
        *aft_end,
        *points_e,
        line((356, -6), (324, 106), colour=FORCE, width=2.5, dashed=True),
        arrow(358, 4, 0),
        arrow(372, 96, 180),
        text(340, -22, "Plane A", FORCE),
        notes(
            -20,
            175,
            [
                "Plane A is shifted and rotated, and Points E settle,",
                "so that only a moment is left. Hogging is shown.",
            ],
        ),
    )
    return svg(880, 285, local, bending)


def three_hold_supports() -> str:
    ends = [line((x, -6), (x, 106), colour=SUPPORT, width=4) for x in (0, 400)]
    moments = [arrow(x, y, angle) for x, y, angle in ((-6, 6, 180), (-32, 94, 0), (406, 6, 0), (432, 94, 180))]
    bulk_carrier = moved(
        55,
        60,
        text(200, -35, "Three-hold model of a bulk carrier, from the side", bold=True),
        side_view(400, (20, 140, 260, 380)),
        line((0, 56), (400, 56), colour=GREY, dashed=True),
        text(200, 50, "neutral axis", GREY),
        *ends,
        *moments,
        roller(0, 56),
        roller(400, 56, pinned=True),
        notes(
            -35,
            165,
            [
                "Each end is a rigid plane, simply supported at the neutral axis and held",
                "against twisting. End moments bring the hull girder moments to their targets.",
            ],
        ),
    )
    inner_hull = line((14, 0), (14, 70), (36, 88), (164, 88), (186, 70), (186, 0), colour=GREY)
    tanker = moved(
        630,
        60,
        text(100, -35, "End of a cargo tank model", bold=True),
        box(0, 0, 200, 100),
        inner_hull,
        *(line((x, 0), (x, 100), colour=GREY) for x in (65, 135)),
        *(spring(x, 100) for x in (0, 65, 135, 200)),
        *(spring(x, 30) for x in (14, 186)),
        *(spring(200, y, -90) for y in (0, 100)),
        spring(100, 88, -90),
        notes(
            -55, 165, ["Vertical springs act along sides and bulkheads,", "and transverse ones along deck and bottoms."]
        ),
    )
    return svg(900, 260, bulk_carrier, tanker)


# Heights as shares of the depth. They only suggest the masses and draughts, which depend on the ship.
FILLED = {"Mh": 1.0, "0.5 Mh": 0.5, "light Mhd + 0.1 Mh": 1.0, "slack": 0.45, "ballast": 1.0}
DRAUGHTS = {"Tsc": 0.72, "0.83 Tsc": 0.6, "0.75 Tsc": 0.54, "0.67 Tsc": 0.48, "Tbd": 0.47, "Ta": 0.65}
PAIRS = ("any two", "two with ballast", "block")


def hold_contents(contents: str, start: float, end: float, centre: float) -> str:
    """Cargo or ballast between two x. Heavy ore lies in a heap about the hold's centre."""
    if contents == "empty":
        return ""
    if contents in FILLED:
        height = 44 * FILLED[contents]
        return box(start, 44 - height, end - start, height, BALLAST if contents == "ballast" else CARGO, "none")
    surface = [(x, 22 + abs(x - centre) / 4) for x in (start, centre, end)]
    return line((start, 44), *surface, (end, 44), colour="none", fill=CARGO)


def load_case(case: RuleCase) -> str:
    fore = "ballast" if case.holds == "two with ballast" else case.loaded if case.holds in PAIRS else case.others
    waterline = 50 * (1 - DRAUGHTS.get(case.draught, 0.36))
    return "\n".join(
        [
            text(80, -8, case.name, bold=True),
            box(0, 0, 160, 50),
            hold_contents(case.others, 0, 40, 0),
            hold_contents(case.loaded, 40, 120, 80),
            hold_contents(fore, 120, 160, 160),
            *(box(x, 0, width, 44, "none") for x, width in ((0, 40), (40, 80), (120, 40))),
            line((-12, waterline), (172, waterline), colour=SEA, dashed=True),
            text(80, 66, case.loaded if case.loaded == case.others else f"{case.loaded} / {case.others}"),
            text(80, 82, f"{case.draught}, {case.wave or 'no wave'}", SEA),
        ]
    )


def load_cases() -> str:
    cells = [moved(25 + 210 * (n % 4), 30 + 122 * (n // 4), load_case(case)) for n, case in enumerate(RULE_CASES)]
    key = (
        "Under each case are the contents of the holds that it is about / of the other holds,",
        "and then the draught and the wave. Forward is to the right. Brown is cargo and",
        "green is ballast. Heights are not to scale, and the tanks are not shown.",
        "In a BC-C ship, Mfull fills the hold.",
    )
    return svg(840, 740, *cells, notes(235, 655, key))


def spot(x: float, y: float, words: str, across: float, down: float) -> str:
    """A hot spot, with its name at the end of a leader."""
    leader = line((x, y), (x + across, y + down), colour=SPOT, width=0.8)
    label = text(x + across + (4 if across > 0 else -4), y + down + 4, words, anchor="start" if across > 0 else "end")
    return "\n".join([leader, dot(x, y), label])


def hot_spots() -> str:
    section = moved(
        20,
        50,
        text(130, -25, "Half section", bold=True),
        line((0, -5), (0, 270), colour=GREY, dashed=True),
        line((0, 260), (240, 260), (254, 254), (260, 240), (260, 10), (120, 4), (120, 20), (260, 80)),
        line((0, 232), (190, 232), (260, 162)),
        *(line((x, 232), (x, 260)) for x in (65, 130, 190)),
        line((232, 68), (248, 95), (248, 140), (234, 188), colour=GREY),
        *(line((x, 260), (x, 251), (x - 3, 251), (x + 3, 251)) for x in (22, 44, 87, 108, 150, 170)),
        spot(232, 68, "frame to topside", -55, 25),
        spot(234, 188, "frame to hopper", -55, -40),
        spot(190, 232, "inner bottom to hopper", -30, -35),
        spot(87, 251, "end connection of a longitudinal", 8, 32),
    )
    transverse = moved(
        340,
        50,
        text(90, -25, "Bulkhead, from the side", bold=True),
        *(line((0, y), (150, y)) for y in (4, 232, 260)),
        line((20, 4), (28, 45), (52, 45), (60, 4)),
        box(30, 45, 20, 135),
        line((10, 260), (10, 232), (28, 180), (52, 180), (70, 232), (70, 260)),
        spot(50, 45, "corrugation to upper stool", 20, 25),
        spot(50, 180, "corrugation to lower stool", 20, -25),
        spot(70, 232, "inner bottom to lower stool", 12, -25),
    )
    hatches = [
        f'<rect x="{x}" y="90" width="85" height="90" rx="14" ry="8" fill="white" stroke="{INK}"/>' for x in (12, 128)
    ]
    deck = moved(
        640,
        50,
        text(112, -25, "Deck, from above", bold=True),
        box(0, 45, 225, 180),
        *hatches,
        *(text(x, 140, "hatch") for x in (54, 170)),
        spot(94, 92, "hatch corner", 20, -70),
        line((112, 150), (112, 243), colour=GREY, width=0.8),
        text(112, 257, "cross deck"),
    )
    return svg(880, 350, section, transverse, deck)


def read_out() -> str:
    def joint(title: str) -> str:
        nodes = (line((x, 146), (x, 154)) for x in range(0, 281, 70))
        plates = line((0, 20), (0, 150), (-30, 150), (300, 150), width=3) + text(270, 140, "plate")
        return "\n".join([text(150, -5, title, bold=True), plates, *nodes, text(230, 172, "elements of t × t")])

    def reading(x: float, y: float, words: str, colour: str = SEA) -> str:
        return line((x, y), (x, 150), colour=GREY, dashed=True) + dot(x, y, colour) + text(x, 172, words, colour)

    bulk_carrier = moved(
        50,
        30,
        joint("CSR-BC: extrapolated"),
        line((0, 50), (105, 110), colour=SEA),
        reading(35, 70, "0.5 t"),
        reading(105, 110, "1.5 t"),
        spot(0, 50, "1.5 σ(0.5 t) − 0.5 σ(1.5 t)", 60, -12),
    )
    tanker = moved(
        450,
        30,
        joint("CSR-OT: interpolated"),
        line((35, 70), (105, 110), colour=SEA),
        dot(35, 70, SEA),
        dot(105, 110, SEA),
        text(115, 114, "centroids of two elements", SEA, "start"),
        reading(70, 90, "0.5 t + x_wt", SPOT),
        spot(70, 90, "hot spot stress", 40, -40),
    )
    return svg(800, 220, bulk_carrier, tanker)


SKETCHES = {
    "hold-supports": hold_supports,
    "three-hold-supports": three_hold_supports,
    "load-cases": load_cases,
    "hot-spots": hot_spots,
    "read-out": read_out,
}

if __name__ == "__main__":
    for name, draw in SKETCHES.items():
        (IMAGES / f"{name}.svg").write_text(draw(), encoding="utf-8")
