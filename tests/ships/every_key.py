"""The small bulk carrier and the small tanker with one of every item that their type can have."""

from pathlib import Path

import numpy as np
import yaml

from midship.design import load_ship, prepare
from midship.fatigue.spectral.transfer import Transfer
from midship.rules.lr_sda_2004.holds.load_cases import RULE_CASE_NAMES
from midship.ship.spectral import MOMENTS, MOTIONS
from tests.spectral.responses import HEADINGS, table_file

# Each is laid over a small ship. A list under `strakes`, `webs` and the like adds to the items of the same name.
BOTH = """
notes: [A remark]
plans: [{title: Midship section, version: Rev. C, date: 3 May 2021}]
corrosion: {}
hull_girder: {shear_force: 30_000, ultimate: {}, constants: {}}
loading:
  weights: [{name: hull steel, aft: 0, fore: 150, mass: 3000}]
  compartments: [{name: peak, aft: 0, fore: 8, mass: 200}]
sizing:
  highest_grade: AH36
  minimums: [{member: deck, thickness: 15}, {member: "deck: longitudinals", profile: PROFILE}]
"""
BULK_CARRIER = """
particulars: {length: 150, holds_start: 50}
strakes:
  - {name: deck, buckling_stiffeners: {profile: FB 150x12}, near_stools: {}}
  - {name: bottom, longitudinals: {count: 5}}
webs:
  - {name: floor, collars: false, slots: {width: 100, height: 100},
     at_bulkhead: {thickness: 14, stiffeners: {profile: FB 160x12}}}
bulkheads:
  - name: bulkhead
    corrugation: {lower: {thickness: 18}}
    lower_stool: &stool {shelf: {thickness: 18}, diaphragm: {thickness: 14, stiffeners: {profile: FB 150x12}}}
    upper_stool: *stool
cross_deck: {hatch_end_beam: {thickness: 15}}
coaming: {thickness: 16}
holds:
  - {number: 3, block: 1200, slack: 500}
  - {number: 4, block: 1200}
cases: [{name: Own, hold: 3, draught: 6, still_water_moment: 50_000, cargo: [{hold: 3, mass: 900}], tanks: [fuel]}]
constants: {}
loading:
  conditions: [{name: own, cargo: [{hold: 3, mass: 900}], tanks: [{tank: fuel}]}]
fine_mesh: {most_places: 1, places: [{x: 80, y: 4, z: 1.2}]}
fatigue:
  constants: {}
  loads: {conditions: [{name: homogeneous}], constants: {}}
  longitudinals:
    factors: &factors {lateral: 1.4, hull_girder: 1.3, displacement: 1.2}
    special: [{strakes: [bottom], type: 6}, {strakes: [deck], factors: *factors}]
    constants: {}
  connections: [{strake: bottom, longitudinal: 2, hold: 3}]
  hot_spots:
    most_places: 1
    knuckle: {simplified: true, radius: 100}
    details:
      - {name: inner bottom to lower stool, insert: 24, web_insert: 20}
      - {name: inner bottom to hopper, places: [{x: 80, y: 4, z: 1.2}]}
    constants: {}
  hatch_corners: {radius: 0.4, major_radius: 0.8, special: [{holds: [2], radius: 0.5}], constants: {}}
"""
TANKER = """
strakes:
  - {name: centre girder, longitudinals: {profile: FB 250x16, spacing: 1000, sniped: true}}
  - {name: hopper girder, manhole: {width: 600, height: 400}}
  - {name: wall, role: longitudinal bulkhead, from: [0, 2], to: [0, 11], thickness: 14,
     longitudinals: {profile: HP 260x11, spacing: 1000, first: 1000}}
webs:
  - {name: floor, manhole: {width: 600, height: 400}, slots: {width: 100, height: 100},
     at_bulkhead: {thickness: 14, stiffeners: {profile: FB 160x12}}}
transverses:
  - {name: deck transverse, stiffeners: {profile: FB 150x12}}
  - {name: vertical web, along: longitudinal bulkhead, depth: 1000, thickness: 12, face_plate: FB 250x18}
cross_ties: [{name: tie, height: 6, depth: 900, thickness: 14, face_plate: FB 250x18}]
plane_bulkheads: [{name: oil-tight, lower: {thickness: 16}}]
holds: [{number: 1, length: 8}, {number: 2, wash_bulkhead: true}, {number: 3, length: 8}]
tanks:
  - {name: cargo, heavy_densities: [1.2]}
  - {name: fuel, kind: fuel, inside: [3, 1], holds: [3]}
loading:
  conditions: [{name: own, tanks: [{tank: cargo}]}]
fatigue:
  tanker:
    full_load: {}
    ballast: {}
    connections: [{name: plain end}, {name: no bars, strakes: [hopper], sketch: 32}]
    constants: {}
  knuckle:
    inserts: &inserts [{plate: inner bottom, thickness: 22}]
    scarfing_bracket: {}
    wash_bulkhead: {thickness: 12}
    alternatives: [{name: other, inserts: *inserts, scarfing_bracket: {length: 500}}]
    constants: {}
"""
# The hull is given and the lightship is estimated, in place of the other way round.
GIVEN_HULL = """
loading:
  hull:
    stations: [0, 33, 117, 150]
    waterlines: [0, 2, 12]
    half_breadths: [[1, 2, 3], [6, SIDE, SIDE], [6, SIDE, SIDE], [0, 1, 1]]
  weights: null
"""
_SHIPS = {
    "bulk carrier": ("small.yaml", BULK_CARRIER, "FB 150x14"),
    "tanker": ("short_tanks.yaml", TANKER, "T 180x10+90x12"),
}


def every_key_design(ship_type, folder, *overlays):
    file, own, lighter = _SHIPS[ship_type]
    keys = yaml.safe_load((Path(__file__).parent / file).read_text(encoding="utf-8"))
    keys["spectral"] = _spectral(ship_type, keys, folder)
    if ship_type == "bulk carrier":
        keys["skipped_cases"] = sorted(RULE_CASE_NAMES - {"Homo.1"})
    side = str(keys["particulars"]["breadth"] / 2)
    for overlay in (BOTH, own, *overlays):
        keys = _laid_over(keys, yaml.safe_load(overlay.replace("PROFILE", lighter).replace("SIDE", side)))
    (folder / "ship.yaml").write_text(yaml.safe_dump(keys), encoding="utf-8")
    return prepare(load_ship(folder / "ship.yaml"))


def _laid_over(base, overlay):
    if isinstance(base, dict) and isinstance(overlay, dict):
        return base | {key: _laid_over(base.get(key), value) for key, value in overlay.items()}
    if isinstance(base, list) and isinstance(overlay, list) and isinstance(base[0], dict):
        named = [{item.get("name", item.get("number")): item for item in items} for items in (base, overlay)]
        return list(_laid_over(*named).values())
    return overlay


def _spectral(ship_type, keys, folder):
    """With made-up loads from a file, in every condition."""
    names, omega = (*MOMENTS, *MOTIONS, "keel", "port", "starboard"), np.linspace(0.45, 0.75, 7).round(3)
    hump = np.sin(np.linspace(0, np.pi, 7)) ** 2 + 0j
    sizes = np.array([5e4 if name in MOMENTS else 0.1 for name in names])
    across = np.sin(np.radians(HEADINGS[:7]))[:, None]  # nil in head seas, as an antisymmetric load must be
    table_file(folder / "loads.csv", Transfer(names, HEADINGS[:7], omega, sizes[:, None, None] * across * hump))
    (folder / "sea.csv").write_text("Hs/Tz,7,10\n2,50,20\n9,5,25\n")
    side, draughts = keys["particulars"]["breadth"] / 2, keys["draughts"]
    conditions = {"full load": draughts.get("design"), "normal ballast": draughts.get("normal_ballast")}
    if ship_type == "bulk carrier":
        conditions = dict.fromkeys(("homogeneous", "alternate"), draughts["scantling"])
        conditions |= {"normal ballast": 0.45 * draughts["scantling"], "heavy ballast": draughts["deepest_ballast"]}

    def files(draught):
        points = {"keel": [0, 0], "port": [side, draught], "starboard": [-side, draught]}
        pressures = ({"load": "sea pressure", "component": name, "at": point} for name, point in points.items())
        return [{"file": "loads.csv", **load} for load in (*({"load": name} for name in MOMENTS + MOTIONS), *pressures)]

    return {
        "scatter": "sea.csv",
        "conditions": [
            {"name": name, "centre_x": 75, "centre_z": 5, "files": files(draught)}
            for name, draught in conditions.items()
        ],
    }
