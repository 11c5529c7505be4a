"""A FreeCAD solid as the hull, and the loading in a document."""

import math
import sys
from dataclasses import replace

import numpy as np
import pytest

from midship.design import load_ship
from midship.errors import InputError
from midship.hydrostatics import Hull, offsets_from_mesh
from midship.ship.loading import Filling
from midship.ship.spectral import Spectral
from tests.ships.barge import BOX, barge, cargo
from tests.ships.variants import edited

OFFSETS = "x,z,y\n0,0,7\n0,10,7\n95,0,7\n95,10,7\n"


def test_a_solids_offsets_enclose_its_volume(freecad):
    import Part

    body = Part.makeBox(88, 14, 10, freecad.Vector(0, -7, 0))
    solid = body.fuse(Part.makeCylinder(7, 10, freecad.Vector(88, 0, 0)))
    vertices, facets = solid.tessellate(0.005)
    offsets = offsets_from_mesh([tuple(vertex) for vertex in vertices], facets)
    hull = Hull(*map(np.array, (offsets.stations, offsets.waterlines, offsets.half_breadths)))
    assert hull.displaced(6)[0] == pytest.approx(6 * (88 * 14 + math.pi * 49 / 2), rel=5e-4)


def test_offsets_and_conditions_come_back_from_a_document(document, small_ship):
    from midship.workbench.model.document import add_ship, ship_of

    written = barge(small_ship, cargo({3: 900}, tanks=(Filling(tank="fuel", share=0.5, holds=(3,)),)))
    assert ship_of(add_ship(document, written)).loading == written.loading


@pytest.fixture
def api(freecad):
    from midship.workbench import api

    return api


@pytest.fixture
def boxy(api, document, small_ship):
    """A ship without offsets, whose particulars are those of a box."""
    return api.add_ship(document, barge(small_ship, hull=None))


def box(freecad, document, size=(95, 14, 10), corner=(0, -7, 0), mm=1000):
    made = document.addObject("Part::Box", "Hull")
    made.Length, made.Width, made.Height = (mm * dimension for dimension in size)
    made.Placement.Base = freecad.Vector(*corner) * mm
    document.recompute()
    return made


def test_a_solid_becomes_the_hull_where_it_is_seen_and_undo_takes_it_back(freecad, api, document, boxy):
    holder = document.addObject("App::Part", "Moved")
    holder.addObject(solid := box(freecad, document, corner=(-40, -7, 0)))
    holder.Placement.Base = freecad.Vector(40_000, 0, 0)
    assert api.hull_from_solid(boxy, solid) == []
    hull = api.ship_of(boxy).loading.hull
    assert (hull.stations[0], hull.stations[-1], hull.waterlines[-1]) == pytest.approx((0, 95, 10))
    assert np.array(hull.half_breadths) == pytest.approx(7)
    document.undo()
    assert api.ship_of(boxy).loading.hull is None


@pytest.mark.parametrize(
    ("solid", "cause"),
    [
        ({"mm": 1}, "read as millimetres"),
        ({"size": (14, 95, 10)}, "its length lies along y"),
        ({"corner": (-47.5, -7, 0)}, "runs from x = -47.5 to 47.5 m"),
        ({"corner": (0, -7, -6.5)}, "its bottom is at z = -6.5 m"),
        ({"corner": (0, 0, 0)}, "centreline at y = 0"),
        ({"size": (95, 14, 5)}, "below the scantling draught"),
    ],
)
def test_a_solid_of_the_wrong_size_or_place_is_refused(freecad, api, document, boxy, solid, cause):
    with pytest.raises(InputError, match=cause):
        api.hull_from_solid(boxy, box(freecad, document, **solid))
    assert api.ship_of(boxy).loading.hull is None


@pytest.fixture
def naming_files(tmp_path):
    (tmp_path / "lines.csv").write_text(OFFSETS)
    (tmp_path / "seas.csv").write_text("first")
    keys = "loading: {offsets: lines.csv}  # the yard's\nspectral: {scatter: seas.csv}\n"
    return edited(tmp_path, ("block_coefficient: 0.8", "block_coefficient: 1.0"), extra=keys)


def test_relative_files_are_found_by_a_run_and_a_changed_one_makes_it_stale(api, document, naming_files, monkeypatch):
    monkeypatch.setenv("MIDSHIP_PYTHON", sys.executable)
    ship = api.ship_of(api.open_ship_file(naming_files, document))
    assert (ship.loading.hull, ship.spectral.scatter) == (BOX, str(naming_files.with_name("seas.csv")))
    assert "Offsets at 2 stations" in api.assess(document, only=["hull-girder"]).file("report.html").decode()
    assert not api.is_stale(document)
    naming_files.with_name("seas.csv").write_text("another")
    assert api.is_stale(document)


def test_saving_keeps_relative_names_only_where_they_lead_to_the_same(api, document, naming_files, tmp_path):
    ship_object = api.open_ship_file(naming_files, document)
    api.save_ship_file(ship_object, tmp_path / "beside.yaml")
    assert (tmp_path / "beside.yaml").read_bytes() == naming_files.read_bytes()
    api.set_ship(ship_object, replace(api.ship_of(ship_object), spectral=Spectral(scatter="typed.csv")))
    (tmp_path / "away").mkdir()
    api.save_ship_file(ship_object, tmp_path / "away" / "ship.yaml")
    moved = load_ship(tmp_path / "away" / "ship.yaml")
    assert (moved.loading.hull, moved.loading.offsets, moved.spectral.scatter) == (BOX, "", str(tmp_path / "typed.csv"))
