"""A region of a hold mesh, and how it hangs on the rest."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import ArrayLike
from scipy.sparse import csr_matrix, identity, vstack

from midship.arrays import Bools, Floats, Ints
from midship.structure.mesh import SAME_PLACE, HoldMesh
from midship.structure.shapes import edge_keys, edges


@dataclass(frozen=True, eq=False)
class LocalMesh:
    """Positions, shell properties and parts are the parent's, so whatever loads the parent loads `mesh` too."""

    parent: HoldMesh
    mesh: HoldMesh  # its `length` and `on_boundary` mean nothing
    origin: Ints  # the parent's shell that each shell lies in; -1 for one that was added
    interpolation: csr_matrix  # (nodes, parent's nodes): the parent's displacement field at each node
    driven: Bools  # nodes that take the parent's displacements
    cut: Ints  # (edges, 2): the edges along which the region was cut

    def node_at(self, point: ArrayLike) -> int:
        distances = np.linalg.norm(self.mesh.nodes - np.asarray(point), axis=1)
        if distances.min() > SAME_PLACE:
            raise ValueError(f"the local mesh has no node at {np.asarray(point)}")
        return int(distances.argmin())

    def interpolated(self, values: Floats) -> Floats:
        """Displacements (cases, parent's nodes, 3) at the local nodes."""
        return np.stack([self.interpolation @ nodal for nodal in values])

    def point_forces(self, forces: Floats) -> Floats:
        """Forces (cases, parent's nodes, 3) that are no pressures, on the local nodes at the same places."""
        return np.stack([(self.interpolation > 1 - 1e-9) @ force for force in forces])


def cut_out(parent: HoldMesh, centre: ArrayLike, reach: ArrayLike) -> LocalMesh:
    """Every element that has a node within `reach` m of the centre along each axis."""
    model, count = parent.model, len(parent.nodes)
    inside = (np.abs(parent.nodes - np.asarray(centre)) <= np.asarray(reach) + SAME_PLACE).all(axis=1)
    shells = inside[model.shells].any(axis=1)
    pairs, owner = edges(model.shells)
    kept_edges = edge_keys(pairs[shells[owner]])
    rods = inside[model.rods].any(axis=1) | np.isin(edge_keys(model.rods), kept_edges)
    mesh, nodes, number = _some_elements(parent, shells, rods)

    x = parent.nodes[:, 0]
    at_ends = (x < x.min() + SAME_PLACE) | (x > x.max() - SAME_PLACE)
    driven = at_ends.copy()
    driven[model.shells[~shells]] = driven[model.rods[~rods]] = True
    cut = pairs[(~shells[owner] | at_ends[pairs].all(axis=1)) & np.isin(edge_keys(pairs), kept_edges)]
    selection = identity(count, format="csr")[nodes]
    return LocalMesh(parent, mesh, np.flatnonzero(shells), selection, driven[nodes], number[cut])


def keeping(local: LocalMesh, shells: Bools, rods: Bools) -> LocalMesh:
    """Some of the elements, and only their nodes."""
    mesh, nodes, number = _some_elements(local.mesh, shells, rods)
    cut = local.cut[np.isin(edge_keys(local.cut), edge_keys(edges(local.mesh.model.shells[shells])[0]))]
    return LocalMesh(
        local.parent, mesh, local.origin[shells], local.interpolation[nodes], local.driven[nodes], number[cut]
    )


def _some_elements(mesh: HoldMesh, shells: Bools, rods: Bools) -> tuple[HoldMesh, Ints, Ints]:
    """The mesh of some elements, the old number of each of its nodes, and the new number of each old node or -1."""
    model = mesh.model
    nodes = np.union1d(model.shells[shells], model.rods[rods])
    number = np.full(len(model.nodes), -1)
    number[nodes] = np.arange(len(nodes))
    kept = replace(
        model,
        nodes=model.nodes[nodes],
        shells=number[model.shells[shells]],
        thickness=model.thickness[shells],
        rods=number[model.rods[rods]],
        rod_area=model.rod_area[rods],
        on_mirror=number[np.intersect1d(model.on_mirror, nodes)],
    )
    part = mesh.part[np.concatenate([shells, rods])]
    return replace(mesh, model=kept, shell_property=mesh.shell_property[shells], part=part), nodes, number


def with_free_nodes(local: LocalMesh) -> LocalMesh:
    """The nodes that were added to the mesh are free, and take nothing from the parent."""
    count = len(local.mesh.nodes) - len(local.driven)
    rows = csr_matrix((count, local.interpolation.shape[1]))
    return replace(
        local, interpolation=vstack([local.interpolation, rows], format="csr"), driven=np.pad(local.driven, (0, count))
    )


def with_insert(local: LocalMesh, shells: Bools, thickness: float) -> LocalMesh:
    """The region with some shells made at least so thick, as built, in mm. What was deducted from them stays so."""
    mesh = local.mesh
    added = (thickness - mesh.of_property(lambda shell: shell.part.thickness)).clip(0) * shells
    old, which = np.unique(mesh.shell_property[added > 0], return_inverse=True)
    new = [
        replace(mesh.shell_properties[index], part=replace(mesh.shell_properties[index].part, thickness=thickness))
        for index in old
    ]
    shell_property, part = mesh.shell_property.copy(), mesh.part.copy()
    shell_property[added > 0], part[np.flatnonzero(added)] = len(mesh.shell_properties) + which, len(mesh.parts) + which
    halved = np.isin(mesh.model.shells, mesh.model.on_mirror).all(axis=1)
    changed = replace(
        mesh,
        model=replace(mesh.model, thickness=mesh.model.thickness + added / (1 + halved)),
        shell_properties=(*mesh.shell_properties, *new),
        shell_property=shell_property,
        parts=(*mesh.parts, *(added.part for added in new)),
        part=part,
    )
    return replace(local, mesh=changed)
