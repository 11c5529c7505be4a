"""Joins longitudinals to the webs that they pass through."""

from __future__ import annotations

from dataclasses import replace

import numpy as np
from numpy.typing import ArrayLike
from scipy.spatial import cKDTree

from midship.structure.local.faces import shape_values
from midship.structure.local.region import LocalMesh
from midship.structure.mesh import MM
from midship.structure.parts import Role

_SCALLOP = 0.04  # m from the plating, left unjoined
_TIE = 0.25  # of the web element's section, in each rod
_IN_WEB = 0.3  # element sizes from it


def with_lugs(local: LocalMesh, centre: ArrayLike, reach: float) -> LocalMesh:
    """Tie each node of a longitudinal's web that lies in a transverse plate to that element's corners, by rods.

    In a hold model the two share one node, on the plating. A fine mesh would take that for a point load there.
    """
    mesh, model = local.mesh, local.mesh.model
    is_stiffener = ~mesh.is_plating
    along = is_stiffener & mesh.of_property(lambda shell: shell.part.role is Role.LONGITUDINAL)
    webs = np.flatnonzero(~is_stiffener & (np.abs(mesh.normals[:, 0]) > 0.8))
    feet = np.intersect1d(model.shells[along], model.shells[~is_stiffener])
    nodes = np.setdiff1d(model.shells[along], feet)
    nodes = nodes[np.linalg.norm(mesh.nodes[nodes] - np.asarray(centre), axis=1) < reach]
    if not (len(webs) and len(nodes)):
        return local
    nodes = nodes[cKDTree(mesh.nodes[feet]).query(mesh.nodes[nodes])[0] > _SCALLOP]

    near = webs[cKDTree(mesh.centres[webs]).query(mesh.nodes[nodes], k=np.arange(min(6, len(webs))) + 1)[1]]
    corners, points = mesh.corners[near.ravel()], np.repeat(mesh.nodes[nodes], near.shape[1], axis=0)
    miss = np.einsum("pn,pnx->px", shape_values(corners, points), corners) - points
    miss = np.linalg.norm(miss, axis=1).reshape(near.shape)
    host = near[np.arange(len(nodes)), miss.argmin(axis=1)]
    size = np.sqrt(mesh.areas[host])
    inside = miss.min(axis=1) < _IN_WEB * size

    rods = np.column_stack([np.repeat(nodes[inside], 4), model.shells[host[inside]].ravel()])
    areas = np.repeat((_TIE * MM * size * model.thickness[host])[inside], 4)
    parts = np.repeat(mesh.part[host[inside]], 4)
    long_enough = np.linalg.norm(np.diff(model.nodes[rods], axis=1)[:, 0], axis=1) > 1
    tied = replace(
        model, rods=np.vstack([model.rods, rods[long_enough]]), rod_area=np.append(model.rod_area, areas[long_enough])
    )
    return replace(local, mesh=replace(mesh, model=tied, part=np.append(mesh.part, parts[long_enough])))
