"""Small sections drawn wall by wall, and ways to describe the same one differently."""

from dataclasses import replace
from itertools import pairwise

import numpy as np

from midship.section.walls import SectionPlate, Stiffener, ThinSection
from midship.ship.profiles import Profile

_PER_WALL = ("plate", "thickness", "gross_thickness", "corrosion", "span", "frame_spacing", "opening")


def plate(*points, t=20.0, R=235.0, span=3.0, frames=np.nan, gross=None, opening=False):
    """Walls through points, which must include every junction and stiffener."""
    return [(a, b, R, t, gross or t, 0.0, span, frames, opening) for a, b in pairwise(points)]


def longitudinal(at, direction, profile="T 300x12+120x16", R=235.0, span=3.0, sniped=False):
    return at, direction, Profile.parse(profile), R, span, sniped


def drawn(walls, stiffeners=()):
    numbers = {}

    def node(point):
        return numbers.setdefault(tuple(np.round(point, 9) + 0.0), len(numbers))

    ends = np.array([(node(wall[0]), node(wall[1])) for wall in walls])
    steels = sorted({wall[2] for wall in walls})
    columns = [np.array(column) for column in zip(*(wall[3:] for wall in walls), strict=True)]
    nodes = np.array(list(numbers))
    return ThinSection(
        nodes,
        ends,
        np.array([steels.index(wall[2]) for wall in walls]),
        *columns,
        plates=tuple(SectionPlate(f"steel {R:g}", "", R) for R in steels),
        stiffeners=tuple(
            Stiffener(
                str(profile), node(at), int(np.argwhere(ends == node(at))[0, 0]), way, profile, R, span, 0, sniped
            )
            for at, way, profile, R, span, sniped in stiffeners
        ),
        deck_height=nodes[:, 1].max(),
        breadth=np.ptp(nodes[:, 0]),
    )


def box(breadth, depth, **walls):
    return drawn(plate((0, 0), (breadth, 0), (breadth, depth), (0, depth), (0, 0), **walls))


def stiffened_deck(places=(0.8, 1.6, 2.4, 3.2), breadth=4.0, depth=4.0, deck=None, **stiffener):
    """A box whose deck has longitudinals."""
    top = deck or plate(*((y, depth) for y in (0, *places, breadth)), t=14.0)
    rest = plate((0, depth), (0, 0), (breadth, 0), (breadth, depth), t=40.0)
    return drawn(top + rest, [longitudinal((y, depth), (0, -1), **stiffener) for y in places])


def random_ship(random):
    """A hull with round bilges, a double bottom, an open deck, and any mixture of steels, profiles and framing."""
    half, depth, floor, radius = random.uniform((6, 6, 1.6, 0.8), (12, 14, 2.2, 1.5))
    walls, stiffeners = [], []

    def steel():
        return float(random.choice([235, 315, 355, 390]))

    def strake(start, end, way=None):
        frames = np.nan if way else random.choice([np.nan, 0.8])
        shares = np.sort(random.uniform(0.05, 0.95, random.integers(1, 6)))
        points = [start, *(tuple(np.add(start, share * np.subtract(end, start))) for share in shares), end]
        for pair in pairwise(points):
            walls.extend(plate(*pair, t=random.uniform(9, 30), R=steel(), frames=frames))
        profile = random.choice(["T 300x12+120x16", "L 250x90x10x15", "FB 200x14", "HP 240x11"])
        if way:
            stiffeners.extend(
                longitudinal(at, way, profile, steel(), sniped=random.random() < 0.2) for at in points[1:-1]
            )

    strake((0, 0), (0, floor), (1, 0))
    for side in (1, -1):
        y, turn = side * half, np.linspace(0, np.pi / 2, 9)
        strake((0, 0), (y - side * radius, 0), (0, 1))
        walls += plate(*zip(y - side * radius * (1 - np.sin(turn)), radius * (1 - np.cos(turn)), strict=True), t=16.0)
        walls += plate((y, radius), (y, floor))
        strake((0, floor), (y, floor), (0, -1))
        strake((y, floor), (y, depth), (-side, 0) if random.random() < 0.5 else None)
        strake((y, depth), (y / 2, depth + 0.3), (0, -1))
    return drawn(walls, stiffeners)


def shuffled(section, random):
    """With its nodes, walls and stiffeners in another order."""
    nodes, walls = random.permutation(len(section.nodes)), random.permutation(len(section.ends))
    new_node, new_wall = np.argsort(nodes), np.argsort(walls)
    moved = [
        replace(stiffener, node=int(new_node[stiffener.node]), wall=int(new_wall[stiffener.wall]))
        for stiffener in section.stiffeners
    ]
    return replace(
        section,
        nodes=section.nodes[nodes],
        ends=new_node[section.ends[walls]],
        stiffeners=tuple(moved[index] for index in random.permutation(len(moved))),
        **{name: getattr(section, name)[walls] for name in _PER_WALL},
    )


def turned(section, random):
    """With some walls running the other way."""
    return replace(
        section, ends=np.where(random.random((len(section.ends), 1)) < 0.5, section.ends, section.ends[:, ::-1])
    )


def cut(section, random):
    """With every wall cut in two somewhere."""
    count, shares = len(section.ends), random.uniform(0.1, 0.9, (len(section.ends), 1))
    middles = len(section.nodes) + np.arange(count)
    return replace(
        section,
        nodes=np.vstack([section.nodes, section.points[:, 0] * (1 - shares) + section.points[:, 1] * shares]),
        ends=np.vstack([np.column_stack([section.ends[:, end], middles]) for end in range(2)]),
        stiffeners=tuple(
            replace(stiffener, wall=stiffener.wall + count * int(section.ends[stiffener.wall, 1] == stiffener.node))
            for stiffener in section.stiffeners
        ),
        **{name: np.tile(getattr(section, name), 2) for name in _PER_WALL},
    )
