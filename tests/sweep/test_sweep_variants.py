import csv
import io
from xml.etree import ElementTree

import pytest

from midship.errors import InputError
from midship.ship.reader import parse
from midship.solvers import machine
from midship.sweep.ledger import Finding
from midship.sweep.table import Row, plot, table
from midship.sweep.variants import variants_of, varied_keys
from tests.ships.variants import SMALL, edited


def variants(*arguments, base=SMALL):
    return variants_of(base, varied_keys(arguments))


def ships(*arguments, base=SMALL):
    read = [parse(variant.files["ship.yaml"].decode(), "") for variant in variants(*arguments, base=base)]
    assert not any(problems for _, problems in read)
    return [ship for ship, _ in read]


def test_every_combination_and_nothing_else_changes(small_ship):
    found = ships("holds.3.alternate=1600,1500", "strakes.sheer strake.grade=default,AH36")
    assert [(ship.hold(3).alternate, ship.strakes[4].grade) for ship in found] == [
        (1600, "A"),
        (1600, "AH36"),
        (1500, "A"),
        (1500, "AH36"),
    ]
    assert found[0] == small_ship and found[3].hold(1) == small_ship.hold(1)


def test_patterns_percentages_lists_and_keys_that_were_left_out():
    (ship,) = ships(
        "strakes.*girder.thickness=200%",
        "strakes.deck.longitudinals.1.profile=FB 250x20",
        "strakes.deck.to=[3, 10.3]",
        "coaming.height=1.1",
        "ore_density=50%",
    )
    assert {strake.name: strake.thickness for strake in ship.strakes if strake.thickness > 20} == {
        "hatch girder": 36,
        "centre girder": 30,
        "side girder": 30,
    }
    deck = ship.strakes[5]
    assert (str(deck.longitudinals[0].profile), deck.end) == ("FB 250x20", (3, 10.3))
    assert (ship.coaming.height, ship.coaming.thickness, ship.ore_density) == (1.1, 16, 1.5)


def test_a_name_may_hold_points_and_brackets(tmp_path):
    base = edited(tmp_path, ("name: deck,", 'name: "no. 1 [deck]",'))
    assert ships("strakes.no. 1 [deck].thickness=21", base=base)[0].strakes[5].thickness == 21


def test_content_is_that_of_the_ship_and_its_files_and_not_their_spelling(tmp_path):
    assert len({variant.content for variant in variants("strakes.deck.thickness=18,18.0,100%,18 mm")}) == 1
    base, found = edited(tmp_path, extra="loading: {offsets: lines.csv}\n"), []
    assert "lines.csv: cannot be read" in variants("name=A", base=base)[0].fault
    for text in (b"1,2", b"1,3"):
        (tmp_path / "lines.csv").write_bytes(text)
        found += variants("name=A", base=base)
        assert found[-1].files[ships("name=A", base=base)[0].loading.offsets] == text
    assert found[0].content != found[1].content


def test_whole_ship_files_and_those_that_a_path_does_not_fit(tmp_path):
    other = edited(tmp_path, ("name: deck,", "name: upper deck,"))
    found = variants(f"ship={SMALL},{other},{tmp_path / 'absent.yaml'}", "strakes.deck.thickness=20")
    assert not found[0].fault and 'strakes is "deck"' in found[1].fault and "cannot be read" in found[2].fault


@pytest.mark.parametrize(
    ("argument", "message"),
    [
        ("holds.3.alternate", "lacks a key or a value"),
        ("holds.3.alternate=1,,2", "lacks a key or a value"),
        ("hold.3.alternate=1", 'Did you mean "holds"'),
        ("holds.9.alternate=1", 'none of the holds is "9"'),
        ("holds.3=1", "holds.NAME.KEY"),
        ("strakes.deck.thickness.net=1", "must end there"),
    ],
)
def test_a_bad_key_stops_the_sweep(argument, message):
    with pytest.raises(InputError, match=message):
        variants(argument)


def test_a_share_of_a_derived_value_is_refused():
    assert "needs a number" in variants("holds.3.full=90%")[0].fault


def test_text_stays_text_and_only_verdicts_are_drawn():
    worst = {"utilisation": 1.2, "kind": "stress", "member": "=cmd()", "case": "@a"}
    rows = [Row(("-5",), Finding("fail", "", 9.5, worst, 1), ""), Row(("=1+1",), Finding("no verdict", "+x\ny"), "")]
    first, second = csv.DictReader(io.StringIO(table(["-key"], rows).decode("utf-8-sig")))
    assert (first["'-key"], first["worst_member"], first["worst_case"]) == ("-5", "'=cmd()", "'@a")
    assert (second["'-key"], second["message"], second["worst_utilisation"]) == ("'=1+1", "'+x y", "")
    for shown, marks in ((rows, 2), (rows[1:], 0)):  # one mark is in the key
        drawing = ElementTree.fromstring(plot(shown))
        assert len(drawing.findall("{http://www.w3.org/2000/svg}circle")) == marks
        assert "without a verdict" in "".join(drawing.itertext())


@pytest.mark.parametrize(("gigabytes", "jobs"), [(1, 1), (13, 3), (500, 8)])
def test_jobs_are_held_to_cores_and_memory(monkeypatch, gigabytes, jobs):
    monkeypatch.setattr(machine, "cores", lambda: 8)
    monkeypatch.setattr(machine, "free_memory", lambda: gigabytes * 10**9)
    assert machine.jobs_that_fit(4e9) == jobs
