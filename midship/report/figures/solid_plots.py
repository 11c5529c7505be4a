"""The port half of a model, seen from above the starboard quarter."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from midship.arrays import Bools, Floats, Ints, unit
from midship.report.figures import svg
from midship.report.markup import Content, Markup
from midship.structure.mesh import HoldMesh

_TO_EYE = unit(np.array([-0.5, -1.0, 0.42]))
_RIGHT = unit(np.cross((0, 0, 1), _TO_EYE))
_UP = np.cross(_TO_EYE, _RIGHT)
_LAYERS = 250  # drawn from the back; within one, elements of a colour share a path
_SHADES = 3


def solid(
    mesh: HoldMesh, nodes: Floats, shown: Bools, colour: Ints, colours: Sequence[str], size: tuple[float, float]
) -> tuple[Content, float]:
    """The shells that are `shown`, each in its colour, fitted into a width and height; and the height taken."""
    shells = np.flatnonzero(shown & (mesh.centres[: len(shown), 1] > -1e-6))
    corners = nodes[mesh.model.shells[shells]]
    flat = np.stack([corners @ _RIGHT, corners @ _UP], axis=-1)
    low, span = flat.min(axis=(0, 1)), np.ptp(flat.reshape(-1, 2), axis=0)
    scale = float(((np.array(size) - 10) / span).min())
    frame = svg.Frame((size[0] - scale * span[0]) / 2, 5 + scale * span[1], (scale, scale), tuple(low))
    outlines = svg.outlines(frame(flat))

    layer = np.argsort(np.argsort(corners.mean(axis=1) @ _TO_EYE)) * _LAYERS // len(shells)
    paints = [_darkened(each, 0.82 + 0.09 * shade) for each in colours for shade in range(_SHADES)]
    paint = colour[shells] % len(colours) * _SHADES + np.abs(mesh.normals[shells]).argmax(axis=1)
    key = layer * len(paints) + paint
    order = np.argsort(key, kind="stable")
    keys, starts = np.unique(key[order], return_index=True)
    runs = zip(keys % len(paints), np.split(outlines[order], starts[1:]), strict=True)
    paths = "".join(f'<path class="f" fill="{paints[each]}" d="{"".join(run)}"/>' for each, run in runs)
    return Markup(paths), frame.bottom + 5


def _darkened(colour: str, share: float) -> str:
    return "#" + bytes(round(channel * share) for channel in bytes.fromhex(colour[1:])).hex()
