"""Files just past each input limit, with the call that must refuse them and the words that say why."""

import io
import zipfile
from dataclasses import replace

from midship import load_ship
from midship.design import prepare
from midship.examples import example_ships
from midship.ship.writer import ship_text
from midship.structure.bulk_carrier.hold_model import mesh_holds
from midship.structure.layout import Layout
from midship.structure.tanker.layout import TankLayout
from midship.structure.tanker.tank_model import mesh_tanks
from tests.ships import input_files
from tests.ships.input_files import RAO, xlsx
from tests.ships.tankers import BOX
from tests.ships.variants import SMALL

SHIP = SMALL.read_text(encoding="utf-8")
ALIASES = "a0: &a0 [x, x]\n" + "".join(f"a{n + 1}: &a{n + 1} [*a{n}, *a{n}]\n" for n in range(60))
PLATES = "y1,z1,y2,z2,t,stiffener,spacing\n"


def replaced(text, *pairs):
    for old, new in pairs:
        assert old in text
        text = text.replace(old, new)
    return text


def fine_tanker():
    return replaced(BOX, ("spacing: 1000}", "spacing: 200}"), ("floor_spacing: 4", "floor_spacing: 2"))


def fine_bulk_carrier():
    ship = load_ship(example_ships()["bulker-242"])

    def closer(strake):
        sets = tuple(
            replace(longitudinal, spacing=200.0, first=None, count=None) for longitudinal in strake.longitudinals
        )
        return replace(strake, longitudinals=sets)

    return ship_text(replace(ship, strakes=tuple(map(closer, ship.strakes))))


def mesh(path):
    design = prepare(load_ship(path))
    if not design.ship.traits.carries_dry_cargo:
        return mesh_tanks(*(TankLayout(design.ship, section, 3) for section in design.sections), path.parent)
    return mesh_holds(
        tuple(Layout(design.ship, section, 3, whole_holds=True) for section in design.sections), path.parent
    )


def workbook(sheet):
    """With these pieces of XML for the rows of its sheet."""
    saved = io.BytesIO()
    with (
        zipfile.ZipFile(io.BytesIO(xlsx("a"))) as plain,
        zipfile.ZipFile(saved, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as packed,
    ):
        for name in plain.namelist():
            start, mark, end = plain.read(name).partition(b"</sheetData>")
            with packed.open(name, "w") as member:
                member.writelines([start, *(sheet if mark else ()), mark, end])
    return saved.getvalue()


def rao_of(frequencies):
    head, row = RAO[: RAO.index("0.200000")], " 1 1 1 0 0 0\n"
    return head + "".join(f"{0.2 + index / frequencies}{row}" for index in range(frequencies)) + "#ENDFILE\n"


ROW = b"<row><c><v>1</v></c></row>"
OVERSIZED = {
    "ship file": (lambda: SHIP + "#" * 2_000_000, load_ship, "larger than 2 MB"),
    "nesting": (lambda: "name: " + "[" * 900_000, load_ship, "nested more than 30 deep"),
    "aliases": (lambda: ALIASES, load_ship, "more than 200,000 values"),
    "endless alias": (lambda: "strakes: &all [*all]", load_ship, "would never end"),
    "values": (lambda: "notes: [" + "1," * 900_000 + "1]", load_ship, "more than 200,000 values"),
    "letters": (lambda: "name: " + "9" * 1_900_000, load_ship, "more than 10,000 letters"),
    "entries": (lambda: SHIP + "  - {name: t, zones: [side]}\n" * 15_000, load_ship, "more than 1,000 entries"),
    "hold model": (fine_bulk_carrier, mesh, "the limit is 500,000"),
    "cargo tank model": (fine_tanker, mesh, "the limit is 500,000"),
    "table": (lambda: b"1" * 50_000_001, input_files.responses, "larger than 50 MB"),
    "rows": (lambda: "1\r" * 1_000_001, input_files.stresses, "more than 1,000,000 rows"),
    "line": (lambda: "," * 200_001, input_files.stresses, "longer than 200,000 letters"),
    "columns": (lambda: "1," * 2_001, input_files.stresses, "more than 2,000 columns"),
    "unpacked xlsx": (lambda: workbook([b" " * 10**6] * 201), input_files.plates, "unpacks to more than 200 MB"),
    "rows of xlsx": (lambda: workbook([ROW * 10**6]), input_files.stresses, "more than 1,000,000 rows"),
    "plates": (lambda: PLATES + "0,0,1,0,10,,\n" * 10_000, input_files.plates, "more than 10,000 rows"),
    "stiffeners": (lambda: PLATES + "0,0,99,0,9,FB 99x9,50\n" * 26, input_files.plates, "more than 50,000"),
    "catalogue": (lambda: "profile\n" + "FB 99x9\n" * 10_000, input_files.catalogue, "more than 10,000 rows"),
    "frequencies": (lambda: rao_of(10_001), input_files.responses, "10001 frequencies are too many"),
    "offsets": (
        lambda: "x/z,0,1,2\n" + "".join(f"{x / 10},1,1,1\n" for x in range(2001)),
        input_files.read_offsets,
        "more than 2000 stations",
    ),
}
