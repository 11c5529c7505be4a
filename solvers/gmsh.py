"""Meshing with the gmsh program: structured patches in space, and free quadrilaterals in plane polygons."""

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from midship.arrays import Floats, Indexed, Ints
from midship.errors import SolverError
from midship.solvers.programs import Job, find_program
from midship.solvers.versions import program_digest
from midship.store.entries import remembered

# Stated in full, so that no result rests on the defaults of one version.
_OPTIONS = """Geometry.AutoCoherence = 0;
Mesh.MshFileVersion = 2.2; Mesh.Binary = 0; Mesh.SaveAll = 0; Mesh.ScalingFactor = 1; Mesh.ElementOrder = 1;
Mesh.SubdivisionAlgorithm = 0; Mesh.FlexibleTransfinite = 0; Mesh.RecombineAll = 0; Mesh.RecombinationAlgorithm = 1;
Mesh.CharacteristicLengthFactor = 1; Mesh.CharacteristicLengthMin = 0; General.NumThreads = 1;
"""
_TRIANGLE, _QUADRANGLE = 2, 3
_MESH_ADAPT, _DELAUNAY, _FRONTAL_DELAUNAY = 1, 5, 6
# Frontal-Delaunay for quadrilaterals crashes gmsh 4.8 on outlines as coarse as these.
POLYGON_ALGORITHMS = (_MESH_ADAPT, _DELAUNAY, _FRONTAL_DELAUNAY)
# Algorithm and steps of smoothing, best first. Now and then one of them folds an element over at a hollow corner.
FACE_WAYS = ((_FRONTAL_DELAUNAY, 3), (_MESH_ADAPT, 3), (_DELAUNAY, 1), (_FRONTAL_DELAUNAY, 0), (_MESH_ADAPT, 0))


@dataclass(frozen=True, eq=False)
class SurfaceMesh(Indexed):
    nodes: Floats  # (nodes, 3); surfaces that meet may each have their own node at one place
    shells: Ints  # (shells, 4); a triangle repeats its third node
    surface: Ints  # (shells,), the patch or polygon that each belongs to


def mesh_patches(corners: Floats, divisions: Ints, folder: Path) -> SurfaceMesh:
    """Mesh four-sided patches (patches, 4, 3) into divisions[:, 0] elements from the first corner to the second, by
    divisions[:, 1]. A triangular patch repeats its third corner."""
    points, numbers = np.unique(corners.reshape(-1, 3).round(7) + 0.0, axis=0, return_inverse=True)
    loops = numbers.reshape(-1, 4) + 1
    following = np.roll(loops, -1, axis=1)
    sides = np.stack([np.minimum(loops, following), np.maximum(loops, following), np.tile(divisions, 2)], axis=-1)
    real = loops != following
    lines, line_of_side = np.unique(sides[real], axis=0, return_inverse=True)
    signed = np.zeros_like(loops)
    signed[real] = (line_of_side.ravel() + 1) * np.sign(following - loops)[real]
    numbered = np.arange(1, len(loops) + 1)
    four_sided = real.all(axis=1)

    script = [
        _rows("Point(%d) = {%.7f, %.7f, %.7f};", np.arange(1, len(points) + 1), *points.T),
        _rows("Line(%d) = {%d, %d};", np.arange(1, len(lines) + 1), *lines[:, :2].T),
        *(f"Transfinite Curve {{{_listed(lines[:, 2] == n)}}} = {n + 1};" for n in np.unique(lines[:, 2])),
        _rows("Curve Loop(%d) = {%d, %d, %d, %d};", numbered[four_sided], *signed[four_sided].T),
        _rows("Curve Loop(%d) = {%d, %d, %d};", numbered[~four_sided], *signed[~four_sided][:, [0, 1, 3]].T),
        _rows("Surface(%d) = {%d};", numbered, numbered),
        f"Transfinite Surface {{1:{len(loops)}}};",
        f"Recombine Surface {{{_listed(four_sided)}}};",
        "Mesh.Smoothing = 0;",
    ]
    mesh = _run("patches", script, len(loops), folder)
    if not np.array_equal(np.bincount(mesh.surface, minlength=len(loops)), divisions.prod(axis=1)):
        raise SolverError(
            f"gmsh did not mesh every patch as asked. Try another version; its log is {folder}/patches.log"
        )
    return mesh


def mesh_polygons(polygons: Sequence[tuple[Floats, float, int]], folder: Path) -> SurfaceMesh:
    """Mesh each (plane polygon, element size, algorithm) mostly with quadrilaterals, adding no node to its outline."""
    script, first = ["Mesh.CharacteristicLengthExtendFromBoundary = 0; Mesh.CharacteristicLengthMax = 1;"], 1
    for number, (outline, size, algorithm) in enumerate(polygons, start=1):
        # Scaling each polygon lets one element size serve them all.
        points = np.arange(first, first + len(outline))
        script += [
            _rows("Point(%d) = {%.12f, %.12f, 0};", points, *(outline / size).T),
            _rows("Line(%d) = {%d, %d};", points, points, np.roll(points, -1)),
            f"Curve Loop({number}) = {{{first}:{points[-1]}}}; Plane Surface({number}) = {{{number}}};",
            f"MeshAlgorithm Surface {{{number}}} = {algorithm};",
        ]
        first += len(outline)
    script += [
        f"Transfinite Curve {{1:{first - 1}}} = 2; Recombine Surface {{1:{len(polygons)}}}; Mesh.Smoothing = 10;"
    ]
    mesh = _run("polygons", script, len(polygons), folder)
    scale = np.ones(len(mesh.nodes))
    scale[mesh.shells] = np.array([size for _, size, _ in polygons])[mesh.surface, None]
    return SurfaceMesh(mesh.nodes * scale[:, None], mesh.shells, mesh.surface)


def mesh_faces(
    points: Floats,
    outlines: Sequence[Ints],
    corners: Sequence[Ints | None],
    folder: Path,
    way: tuple[int, int] = FACE_WAYS[0],
) -> SurfaceMesh:
    """Fill nearly plane outlines, given as numbers of `points`, with elements as large as their segments.

    No node is added to an outline, so faces that share points conform. One with four `corners` is filled with a grid.
    The mesh's first nodes are `points`. `way` is one of FACE_WAYS.
    """
    starts, ends = np.concatenate(outlines) + 1, np.concatenate([np.roll(outline, -1) for outline in outlines]) + 1
    lines, line = np.unique(np.sort(np.column_stack([starts, ends])), axis=0, return_inverse=True)
    loops = np.split(
        (line.ravel() + 1) * np.sign(ends - starts), np.cumsum([len(outline) for outline in outlines])[:-1]
    )
    used = np.unique(lines)
    script = [
        _rows("Point(%d) = {%.9f, %.9f, %.9f};", used, *points[used - 1].T),
        _rows("Line(%d) = {%d, %d};", np.arange(1, len(lines) + 1), *lines.T),
        f"Transfinite Curve {{1:{len(lines)}}} = 2;",
    ]
    for number, (loop, grid) in enumerate(zip(loops, corners, strict=True), start=1):
        script.append(f"Curve Loop({number}) = {{{str(loop.tolist())[1:-1]}}}; Plane Surface({number}) = {{{number}}};")
        if grid is not None:
            script.append(f"Transfinite Surface {{{number}}} = {{{str((grid + 1).tolist())[1:-1]}}};")
    script += [
        f"Recombine Surface {{1:{len(outlines)}}}; Mesh.Algorithm = {way[0]}; Mesh.Smoothing = {way[1]};",
        "Mesh.CharacteristicLengthExtendFromBoundary = 1; Mesh.CharacteristicLengthMax = 1e22;",
    ]
    mesh = _run("faces", script, len(outlines), folder)
    # Points are told apart by their numbers, as two that are not joined may lie at one place.
    if len(mesh.nodes) < len(used) or np.abs(mesh.nodes[: len(used)] - points[used - 1]).max() > 1e-7:
        raise SolverError(f"gmsh did not keep the given points. Try another version; its log is {folder}/faces.log")
    number = np.concatenate([used - 1, len(points) + np.arange(len(mesh.nodes) - len(used))])
    return SurfaceMesh(np.vstack([points, mesh.nodes[len(used) :]]), number[mesh.shells], mesh.surface)


def _rows(form: str, *columns: np.ndarray) -> str:
    return (f"{form}\n" * len(columns[0])) % tuple(np.column_stack(columns).ravel().tolist())


def _listed(chosen: np.ndarray) -> str:
    return ", ".join(map(str, (np.flatnonzero(chosen) + 1).tolist()))


def _run(name: str, script: list[str], surfaces: int, folder: Path) -> SurfaceMesh:
    folder.mkdir(parents=True, exist_ok=True)
    text = "\n".join([_OPTIONS, *script, f"Physical Surface(1) = {{1:{surfaces}}};\n"])
    return remembered("mesh", lambda: (text, program_digest("gmsh")), lambda: _meshed(name, text, folder))


def _meshed(name: str, text: str, folder: Path) -> SurfaceMesh:
    source, result, log = (folder / f"{name}.{ending}" for ending in ("geo", "msh", "log"))
    source.write_text(text, encoding="ascii")
    result.unlink(missing_ok=True)
    with Job([str(find_program("gmsh")), "-2", "-v", "2", source.name, "-o", result.name], folder, log) as job:
        job.wait()
    try:
        return _read(result.read_text(encoding="ascii"))
    except (OSError, ValueError, IndexError) as error:
        raise SolverError(
            f"gmsh left no whole mesh ({error}). Check that it runs on its own and that the disk is not full. "
            f"Its log is {log}"
        ) from error


def _read(text: str) -> SurfaceMesh:
    """Read format 2.2, in which gmsh writes all triangles before the quadrilaterals."""

    def section(name: str, kind: type) -> tuple[int, np.ndarray]:
        count, *values = text[text.index(f"${name}") + len(name) + 1 : text.index(f"$End{name}")].split()
        return int(count), np.array(values, dtype=kind)

    count, values = section("Nodes", float)
    nodes = values.reshape(count, 4)
    index = np.zeros(int(nodes[:, 0].max()) + 1, dtype=np.int64)
    index[nodes[:, 0].astype(int)] = np.arange(count)
    count, values = section("Elements", np.int64)
    split = 8 * (9 * count - len(values))
    triangles, quadrangles = values[:split].reshape(-1, 8), values[split:].reshape(-1, 9)
    if (triangles[:, 1] != _TRIANGLE).any() or (quadrangles[:, 1] != _QUADRANGLE).any():
        raise ValueError("it has elements of an unexpected kind")
    rows = np.vstack([np.column_stack([triangles, triangles[:, -1]]), quadrangles])
    return SurfaceMesh(nodes[:, 1:], index[rows[:, 5:]], rows[:, 4] - 1)
