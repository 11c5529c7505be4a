"""One small file of each kind that users write, with the call that reads it into something comparable."""

import io
import re

import openpyxl

from midship.fatigue.spectral.reading.files import STRESS, read_curves
from midship.fatigue.spectral.reading.scatter import read_scatter
from midship.hydrostatics.offsets import read_offsets
from midship.rules.csr_bc_2006.damage.stress_table import assess_stress_table
from midship.section.plate_table import read_plate_table
from midship.sensitivity.catalogue import read_catalogue
from midship.ship.fatigue.damage import DamageConstants
from midship.ship.sizing import SizingChoices
from tests.spectral.responses import rao_text, ship_like

PLATES = """name,y1,z1,y2,z2,t,grade,stiffener,spacing
quille é,0,0,7.5,0,19.5,AH32,HP 200x10.5,750
side,7.5,0,7.5,9.25,16,A,,
deck,7.5,9.25,0,9.25,21.5,DH36,FB 200x18,750
"""
STRESSES = "detail,condition,range,mean,joint,member,yield,thickness,space\n" + "".join(
    f"côté,{condition},{180.5 + 10 * index},-20.25,fillet,primary,315,16.5,ballast\n"
    for index, condition in enumerate(("homogeneous", "normal ballast", "heavy ballast"))
)
POINTS = "x,z,y\n0,0,0.5\n0,9.5,4.25\n50.5,0,7\n50.5,9.5,7.5\n100,0,0\n100,9.5,1.5\n"
OFFSETS = "x/z,0,2.5,9.5\n0,0.5,2,4.25\n50.5,7,7.5,7.5\n100,0,0.5,1.5\n"
DIAGRAM = "Hs/Tz,5.5,7.5,9.5\n1.5,10.5,20,3\n3.5,1,12.25,8\n"
SEA_STATES = "Hs,Tz,occurrences\n1.5,5.5,10.5\n1.5,7.5,20\n3.5,7.5,12.25\n"
RESPONSES = "component,heading,frequency,amplitude,phase\n" + "".join(
    f"côté,{heading},{frequency},{amplitude},{heading / 4 - 20}\n"
    for heading in (0, 90, 180)
    for frequency, amplitude in ((0.25, 1.5), (0.75, 9.25), (1.5, 0.5))
)
CATALOGUE = "profile,note\nHP 200x10.5,laminé\nT 400x12+150x16,welded\n"
PROFILES = "profile\nHP 200x10.5\nT 400x12+150x16\nFB 200x19\n"
_FEW = ship_like(omega=ship_like().frequencies[::16])
RAO = rao_text(_FEW.headings[:7:3], _FEW.frequencies, _FEW.values[0, :7:3], speed=2.5)


def xlsx(text):
    book, saved = openpyxl.Workbook(), io.BytesIO()
    for line in ["Ship 12", "", *text.splitlines()]:
        book.active.append([float(cell) if re.fullmatch(r"[-\d.]+", cell) else cell for cell in line.split(",")])
    book.save(saved)
    return saved.getvalue()


def plates(path):
    found = read_plate_table(path)
    return (
        found.nodes.tolist(),
        found.thickness.tolist(),
        found.plates,
        [stiffener.profile for stiffener in found.stiffeners],
    )


def stresses(path):
    return assess_stress_table(path, 200, "BC-B", DamageConstants()).summary()


def scatter(path):
    found = read_scatter(path)
    return found.heights.tolist(), found.periods.tolist(), found.shares.tolist()


def responses(path):
    return [
        (curve.name, curve.speed, curve.headings.tolist(), curve.frequencies.tolist(), curve.values.tolist())
        for curve in read_curves(path, STRESS)
    ]


def catalogue(path):
    return read_catalogue(SizingChoices(catalogue=str(path)))


# The text, its reader, and how its header is written with units.
TABLES = {
    "plates": (PLATES, plates, "name,y1 (m),z1 (m),y2 [m],z2 [m],t (mm),grade,stiffener,spacing mm"),
    "stresses": (STRESSES, stresses, "detail,condition,range (MPa),mean N/mm²,joint,member,yield,thickness_mm,space"),
    "offsets as points": (POINTS, read_offsets, "x (m),z (m),y (m)"),
    "offsets as a matrix": (OFFSETS, read_offsets, "x (m) / z (m),0,2.5,9.5"),
    "scatter diagram": (DIAGRAM, scatter, "Hs (m) / Tz (s),5.5,7.5,9.5"),
    "sea states": (SEA_STATES, scatter, "Hs [m],Tz [s],occurrences"),
    "responses": (RESPONSES, responses, "component,heading (°),frequency (rad/s),amplitude (MPa/m),phase (deg)"),
    "catalogue": (CATALOGUE, catalogue, "profile (mm),note"),
    "catalogue of one column": (PROFILES, catalogue, "profile (mm)"),
}
