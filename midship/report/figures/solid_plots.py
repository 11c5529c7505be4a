"""The port half of a model in an oblique view."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from midship.arrays import Bools, Floats, Ints, unit
from midship.report.figures import svg
from midship.report.markup import Content, Markup
from midship.structure.mesh import HoldMesh
from midship.structure.parts import Vector

INSIDE, OUTSIDE = (-0.5, -1.0, 0.42), (-0.5, 1.0, -0.6)  # toward the eye: above to starboard, below to port
_LAYERS = 250  # drawn from the back; within one, elements of a colour share a path
_SHADES = 3


def solid(
    mesh: HoldMesh,
    nodes: Floats,
    shown: Bools,
    colour: Ints,
    colours: Sequence[str],
    size: tuple[float, float],
    eye: Vector = INSIDE,
) -> tuple[Content, float]:
    """The shells that are `shown`, each in its colour, fitted into a width and height; and the height taken."""
    to_eye = unit(np.array(eye))
    right = unit(np.cross((0, 0, 1), to_eye))
    shells = np.flatnonzero(shown & (mesh.centres[: len(shown), 1] > -1e-6))
    corners = nodes[mesh.model.shells[shells]]
    flat = np.stack([corners @ right, corners @ np.cross(to_eye, right)], axis=-1)
    low, span = flat.min(axis=(0, 1)), np.ptp(flat.reshape(-1, 2), axis=0)
    scale = float(((np.array(size) - 10) / span).min())
    frame = svg.Frame((size[0] - scale * span[0]) / 2, 5 + scale * span[1], (scale, scale), tuple(low))
    outlines = svg.outlines(frame(flat))

    layer = np.argsort(np.argsort(corners.mean(axis=1) @ to_eye)) * _LAYERS // len(shells)
    paints = [_darkened(base_colour, 0.82 + 0.09 * shade) for base_colour in colours for shade in range(_SHADES)]
    paint = colour[shells] % len(colours) * _SHADES + np.abs(mesh.normals[shells]).argmax(axis=1)
    key = layer * len(paints) + paint
    order = np.argsort(key, kind="stable")
    keys, starts = np.unique(key[order], return_index=True)
    runs = zip(keys % len(paints), np.split(outlines[order], starts[1:]), strict=True)
    paths = "".join(f'<path class="f" fill="{paints[paint_index]}" d="{"".join(run)}"/>' for paint_index, run in runs)
    return Markup(paths), frame.bottom + 5


def _darkened(colour: str, share: float) -> str:
    return "#" + bytes(round(channel * share) for channel in bytes.fromhex(colour[1:])).hex()
