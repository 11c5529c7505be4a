"""Turns pressures into nodal forces, on any mesh."""

from __future__ import annotations

import numpy as np
from scipy.sparse import csr_matrix

from midship.structure.mesh import HoldMesh
from midship.structure.parts import Form

N_PER_KN = 1000.0


def sniped_spans(mesh: HoldMesh) -> csr_matrix:
    """The matrix that hands the nodal forces on sniped longitudinals to the webs, as simply supported beams do."""
    model, count = mesh.model, len(mesh.nodes)
    on_line = np.unique(model.rods[mesh.of_part(lambda part: part.sniped)[len(mesh.shell_property) :]])
    is_primary = mesh.of_property(
        lambda shell_property: shell_property.part.form in (Form.WEB, Form.PLATE, Form.CORRUGATION)
    )
    at_web = np.isin(on_line, model.shells[is_primary & (np.abs(mesh.normals[:, 0]) > 0.5)])
    line = np.unique(mesh.nodes[on_line, 1:].round(4), axis=0, return_inverse=True)[1].ravel()
    aft, fore, share = np.arange(count), np.arange(count), np.zeros(count)
    for number in np.unique(line[at_web]):
        nodes, webs = on_line[line == number], on_line[at_web & (line == number)]
        webs = webs[mesh.nodes[webs, 0].argsort()]
        # A span that an end of the model cuts is symmetrical about it, so its one web takes all.
        place = np.interp(mesh.nodes[nodes, 0], mesh.nodes[webs, 0], np.arange(len(webs)))
        aft[nodes], fore[nodes], share[nodes] = webs[place.astype(int)], webs[np.ceil(place).astype(int)], place % 1
    entries = np.concatenate([1 - share, share]), (np.concatenate([aft, fore]), np.tile(np.arange(count), 2))
    return csr_matrix(entries, shape=(count, count))
