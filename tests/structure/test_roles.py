"""A member's role and owner come from what it is, and never from its name."""

import pytest

from midship import load_ship
from midship.design import prepare
from midship.rules.lr_sda_2004.holds.model import hold_model
from midship.structure.local.junctions import Junctions
from midship.structure.parts import Role
from tests.ships.variants import edited

MISLEADING = "side frames: longitudinals"


@pytest.fixture(scope="module")
def model(tmp_path_factory):
    folder = tmp_path_factory.mktemp("roles")
    renamed = ("name: inner bottom,", f'name: "{MISLEADING}", near_stools: {{thickness: 20}},')
    return hold_model(prepare(load_ship(edited(folder, renamed))), 3, folder)


def test_a_strake_owns_its_insert_and_its_longitudinals(model):
    assert {piece.role: piece.member for piece in model.mesh.parts if piece.owner == MISLEADING} == {
        Role.STRAKE: MISLEADING,
        Role.STRAKE_INSERT: f"{MISLEADING} near stools",
        Role.LONGITUDINAL: f"{MISLEADING}: longitudinals",
    }


def test_a_face_plate_knows_its_web(model):
    webs = {piece.attached_to for piece in model.mesh.parts if piece.role is Role.FACE_PLATE}
    assert {Role.WEB, Role.SIDE_FRAME, Role.HATCH_END_BEAM} <= webs


def test_junctions_find_a_strake_by_its_role_all_along_the_model(model):
    mesh = model.mesh
    plating = Junctions(mesh, model.layouts[0].ship).shells("inner bottom")
    width = mesh.corners[plating, :, 1].max() - mesh.corners[plating, :, 1].min()
    assert mesh.areas[plating].sum() == pytest.approx(width * mesh.length)
