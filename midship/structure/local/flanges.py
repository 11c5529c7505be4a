"""Flanges as plates in place of rods, for use near a hot spot (CSR-BC Ch 7 Sec 4 [2.1.3])."""

from __future__ import annotations

from dataclasses import replace

import numpy as np
from scipy.sparse import vstack

from midship.arrays import Bools, Floats, Ints, unit
from midship.structure.builder import vector
from midship.structure.local.region import LocalMesh
from midship.structure.mesh import MM
from midship.structure.parts import ShellProperty
from midship.structure.shapes import edge_keys, edges


def plate_flanges(local: LocalMesh, rods: Bools, thickness: float, offsets: Floats) -> LocalMesh:
    """Replace rods that lie on the edges of parallel webs by plates of a thickness in mm, square to the webs.

    `offsets` (nodes, lines) are the distances in mm of each line of the flange's nodes from the web, rising, with the
    web's own line as 0. They may differ from node to node, as at a sniped end. A rod at a driven node stays a rod.
    """
    mesh, model = local.mesh, local.mesh.model
    rods = rods & ~local.driven[model.rods].any(axis=1)
    if not rods.any():
        return local
    chosen, count = model.rods[rods], len(mesh.shell_property)
    pairs, owner = edges(model.shells)
    across = mesh.normals[owner[edge_keys(pairs) == edge_keys(chosen[:1])][0]]
    across = across * np.sign(across[np.abs(across).argmax()])

    on_web, ends = np.unique(chosen, return_inverse=True)
    is_new = offsets[on_web] != 0
    number: Ints = np.where(is_new, len(model.nodes) + is_new.cumsum().reshape(is_new.shape) - 1, on_web[:, None])
    source = np.broadcast_to(on_web[:, None], is_new.shape)[is_new]
    nodes = np.vstack([model.nodes, model.nodes[source] + offsets[on_web][is_new][:, None] * across])
    first, second = number[ends.reshape(-1, 2).T]
    shells = np.stack([first[:, :-1], second[:, :-1], second[:, 1:], first[:, 1:]], axis=-1).reshape(-1, 4)
    strips = offsets.shape[1] - 1

    along = unit(np.diff(model.nodes[chosen] / MM, axis=1)[:, 0])
    parts = mesh.part[count:][rods]
    shell_properties = [
        ShellProperty(mesh.parts[part], vector(axis), vector(np.cross(axis, across)), thickness=thickness)
        for part, axis in zip(parts, along, strict=True)
    ]
    plated = replace(
        model,
        nodes=nodes,
        shells=np.vstack([model.shells, shells]),
        thickness=np.pad(model.thickness, (0, len(shells)), constant_values=thickness),
        rods=model.rods[~rods],
        rod_area=model.rod_area[~rods],
    )
    changed = replace(
        mesh,
        model=plated,
        shell_properties=(*mesh.shell_properties, *shell_properties),
        shell_property=np.concatenate(
            [mesh.shell_property, len(mesh.shell_properties) + np.repeat(np.arange(len(shell_properties)), strips)]
        ),
        part=np.concatenate([mesh.part[:count], np.repeat(parts, strips), mesh.part[count:][~rods]]),
    )
    return replace(
        local,
        mesh=changed,
        origin=np.pad(local.origin, (0, len(shells)), constant_values=-1),
        interpolation=vstack([local.interpolation, local.interpolation[source]], format="csr"),
        driven=np.pad(local.driven, (0, len(source))),
    )
