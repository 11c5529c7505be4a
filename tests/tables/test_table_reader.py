"""One small table, saved in the ways that people and spreadsheets save it."""

import openpyxl
import pytest

from midship.errors import InputError
from midship.tables import Column, read_table

COLUMNS = (
    Column("name", parse=str, required=False),
    Column("y", "m", limits=(-60, 60)),
    Column("t", "mm", limits=(1, 200)),
    Column("yield", "MPa", required=False),
)
PLAIN = "name,y,t,yield\nkeel é,1.5,19.5,315\ndeck,-0.25,24,\n"
EXPECTED = [("keel é", 1.5, 19.5, 315), ("deck", -0.25, 24, None)]
CONTINENTAL = PLAIN.replace(",", ";").replace(".", ",")


def read(tmp_path, content):
    path = tmp_path / "table.csv"
    path.write_bytes(content if isinstance(content, bytes) else content.encode())
    return rows(path)


def rows(path):
    return [tuple(row[column.name] for column in COLUMNS) for row in read_table(path, COLUMNS).rows]


@pytest.mark.parametrize(
    "content",
    [
        PLAIN,
        PLAIN.encode("utf-8-sig"),
        PLAIN.encode("utf-16"),
        PLAIN.encode("cp1252"),
        PLAIN.replace("\n", "\r\n"),
        PLAIN.replace("\n", "\r"),
        PLAIN.replace(",", "\t"),
        CONTINENTAL,
        CONTINENTAL.replace(";", "\t"),
        "sep=;\n" + CONTINENTAL,
        PLAIN.replace("19.5", '"19,5"'),
        PLAIN.replace("name,y,t,yield", "NAME, Y (m), T [mm], Yield N/mm²"),
        PLAIN.replace("yield\n", "yield\n,m,mm,MPa\n"),
        "Plates, ship 12; rev. B\n\n" + PLAIN.replace("315\n", "315\n,,,\n\n# the top\n"),
        "t (cm),name,y_mm,yield\n1.95,keel é,1500,315\n2.4,deck,−250\n",
    ],
)
def test_the_same_table_however_it_is_saved(tmp_path, content):
    assert read(tmp_path, content) == EXPECTED


def workbook(tmp_path, *sheets):
    book = openpyxl.Workbook()
    book.active.append(["Notes"])
    for index, table in enumerate(sheets):
        sheet = book.create_sheet(f"Plates{index}")
        for row in (["Title"], [], [None, "name", "y", "t", "yield"], *([None, *cells] for cells in table)):
            sheet.append(row)
    book.save(tmp_path / "table.xlsx")
    return tmp_path / "table.xlsx"


def test_xlsx_with_the_table_on_a_later_sheet(tmp_path):
    assert rows(workbook(tmp_path, EXPECTED)) == EXPECTED


def test_xlsx_faults_name_the_cell(tmp_path):
    with pytest.raises(InputError, match=r"table.xlsx:Plates0!E4: yield: \"=300\+15\" is not a number"):
        rows(workbook(tmp_path, [("keel", 1, 19, "=300+15")]))
    with pytest.raises(InputError, match="sheets Plates0 and Plates1"):
        rows(workbook(tmp_path, EXPECTED, EXPECTED))


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("", ":1: is empty"),
        ("name,y,t\n", ":1: has a header and no rows"),
        ("name,y\nkeel,1\n", ":1: has no column t"),
        (PLAIN.replace("yield", "yeild"), ':1: there is no column "yeild". Did you mean "yield"'),
        (PLAIN.replace("yield", "T"), ':1: has two columns "t"'),
        (PLAIN.replace(",t,", ",t (kg),"), ':1: t: "kg" is not a unit of it'),
        (PLAIN.replace("19.5", "19,5"), ":2: has 5 cells.*decimal comma"),
        (PLAIN.replace("19.5", "0.0195"), ":2: t: 0.0195 is outside 1 to 200 mm. Is it in m?"),
        (PLAIN.replace("24", "nan"), ':3: t: "nan" is not a finite number'),
        (PLAIN.replace("24", ""), ":3: t: is empty"),
        (PLAIN.replace("315", '"1,315"'), ':2: yield: "1,315" may have a decimal mark or a thousands separator'),
        (CONTINENTAL.replace("315", "1.315"), ':2: yield: "1.315" may have a decimal mark'),
        (PLAIN.replace("keel", '"keel'), ":2: .*quotation mark is not closed"),
        (b"PK\x03\x04 cut short", "is not an xlsx workbook"),
    ],
)
def test_faults_name_their_place_and_cause(tmp_path, content, message):
    with pytest.raises(InputError, match=message):
        read(tmp_path, content)
