"""The manual's examples run, and what it names exists."""

import argparse
import json
import pkgutil
import re
import runpy
import shlex
import shutil
import textwrap
from functools import partial
from pathlib import Path
from typing import get_args

import pytest
import yaml

import midship
from midship.assessment import PARTS
from midship.cli import command_parser
from midship.commands.assess import parts_named
from midship.examples import example_ships
from midship.fatigue.spectral.reading.files import read_stresses
from midship.fatigue.spectral.reading.scatter import north_atlantic, read_scatter
from midship.hydrostatics.offsets import read_offsets
from midship.premises import Basis
from midship.rules import rule_sets
from midship.rules.csr_bc_2006.damage.stress_table import assess_stress_table
from midship.section.plate_table import read_plate_table
from midship.ship.fatigue.damage import DamageConstants
from tests.ships.variants import SMALL
from tests.workbench.conftest import freecad  # noqa: F401

ROOT = Path(__file__).parents[1]
DOCS = ROOT / "docs"
PAGES = {path: path.read_text(encoding="utf-8") for path in (ROOT / "README.md", *sorted(DOCS.rglob("*.md")))}
TESTS = {path.name: path for path in (ROOT / "tests").rglob("test_*.py")}
FENCED = re.compile(r"^```(\w*)\n(.*?)^```", re.DOTALL | re.MULTILINE)
INDENTED = re.compile(r"(?<=\n\n)(?: {4}\S.*\n(?: {4}.*\n)*)")

TANKER_PAGES = ("csr_ot_2006.md", "iacs_ur.md")  # the others' YAML is added to the Panamax
TABLE_READERS = {  # by the table's first heading
    "name": read_plate_table,
    "x/z": read_offsets,
    "Hs/Tz": read_scatter,
    "component": lambda path: read_stresses([path], north_atlantic()),
    "detail": lambda path: assess_stress_table(path, 280, "BC-A", DamageConstants()),
}
WORDS_OF_RUN = ("test", "gui", "python", "extras")  # which `./run` does not hand to `midship`


def page_name(page):
    return page.relative_to(ROOT).as_posix()


def snippets(language):
    return [
        pytest.param(page, text, id=page_name(page))
        for page, whole in PAGES.items()
        for kind, text in FENCED.findall(whole)
        if kind == language
    ]


def indented(whole):
    return [textwrap.dedent(block) for block in INDENTED.findall(FENCED.sub("", whole))]


def tables():
    return [
        pytest.param(block, id=page_name(page))
        for page, whole in PAGES.items()
        for block in indented(whole)
        if re.match(r"[\w/]+,", block)
    ]


def command_lines(whole):
    """The words of each command, in a block or in a sentence, with a synopsis's brackets taken off."""
    lines = [line for block in indented(whole) for line in block.replace("\\\n", "").splitlines()]
    for line in (*lines, *re.findall(r"`([^`]+)`", FENCED.sub("", whole))):
        if re.match(r"(midship|\./run)\s", line):
            yield shlex.split(re.sub(r"\[(--[^]]*)\]", r"\1", line), comments=True)


def commands():
    (found,) = (action for action in command_parser()._actions if isinstance(action, argparse._SubParsersAction))
    return found.choices


def flags_of(command):
    return {flag for action in command._actions for flag in action.option_strings} - {"-h", "--help"}


def anchors(page):
    headings = re.findall(r"^#+ (.*)", FENCED.sub("", PAGES[page]), re.MULTILINE)
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


def test_the_key_reference_is_current():
    assert PAGES[DOCS / "reference" / "ship-file.md"].endswith(
        runpy.run_path(str(DOCS / "make_ship_file_keys.py"))["key_tables"]()
    )


def test_each_kind_of_example_is_found():
    assert {table.values[0].partition(",")[0] for table in tables()} == set(TABLE_READERS)
    assert {kind for whole in PAGES.values() for kind, _ in FENCED.findall(whole)} == {"yaml", "python"}
    assert {words[1] for whole in PAGES.values() for words in command_lines(whole)} >= set(commands())


@pytest.mark.parametrize(("page", "text"), snippets("yaml"))
def test_a_yaml_example_makes_a_valid_ship(page, text, tmp_path):
    """Its top-level keys take the place of an example ship's."""
    ship = example_ships()["vlcc" if page.name in TANKER_PAGES else "panamax"].read_text(encoding="utf-8")
    keys = yaml.safe_load(text)
    for key in keys:
        ship = re.sub(rf"^{key}:.*\n(?:(?:[ #].*)?\n)*", "", ship, flags=re.MULTILINE)
    for name in re.findall(r"[\w-]+\.(?:csv|rao)", text):
        (tmp_path / name).touch()  # read only when they are needed
    (tmp_path / "ship.yaml").write_text(f"{ship}\n{text}", encoding="utf-8")
    read, small = midship.load_ship(tmp_path / "ship.yaml"), midship.load_ship(SMALL)
    assert [key for key in keys if getattr(read, key) == getattr(small, key)] == []


@pytest.mark.parametrize("text", tables())
def test_a_table_example_is_read(text, tmp_path):
    (tmp_path / "table.csv").write_text(text, encoding="utf-8")
    assert TABLE_READERS[text.partition(",")[0]](tmp_path / "table.csv")


@pytest.mark.parametrize(("page", "text"), snippets("python"))
def test_a_python_example_runs(page, text, tmp_path, monkeypatch, capsys, request):
    """To be quick, the small ship stands for the Panamax, and only the hull girder is assessed."""
    ships = shutil.copytree(ROOT / "resources" / "ships", tmp_path / "resources" / "ships")
    shutil.copy(SMALL, ships / "panamax.yaml")
    monkeypatch.chdir(tmp_path)
    for name in ("assess", "size"):
        monkeypatch.setattr(midship, name, partial(getattr(midship, name), only=["hull-girder"]))
    app = request.getfixturevalue("freecad") if "midship.workbench" in text else None
    try:
        exec(compile(re.sub(r"only=\[.*?\]", 'only=["hull-girder"]', text), page.name, "exec"), {"App": app})
    finally:
        for name in app.listDocuments() if app else ():
            app.closeDocument(name)
    assert capsys.readouterr().out or list(tmp_path.glob("*.yaml"))


@pytest.mark.parametrize("page", PAGES, ids=page_name)
def test_command_lines_are_accepted(page):
    for program, name, *rest in command_lines(PAGES[page]):
        if program == "./run" and name in (*WORDS_OF_RUN, "ARGS"):
            assert all((ROOT / word).exists() for word in rest if re.match(r"(tests|docs|benchmarks)/", word))
        elif name not in ("ARGS", "--version"):
            assert {word for word in rest if word.startswith("--")} <= flags_of(commands()[name])
            if rest:  # else the command is only named
                options = command_parser().parse_args([name, *("1" if word == "N" else word for word in rest)])
                assert set(parts_named(getattr(options, "only", None)) or ()) <= set(PARTS)


@pytest.mark.parametrize("name", commands())
def test_every_option_is_listed_under_its_command(name):
    (section,) = (
        text for text in PAGES[DOCS / "reference" / "commands.md"].split("\n## ") if text.startswith(f"{name}\n")
    )
    assert flags_of(commands()[name]) <= set(re.findall(r"--[a-z0-9-]+", section))


@pytest.mark.parametrize("page", PAGES, ids=page_name)
def test_links_lead_somewhere(page):
    for name, anchor in re.findall(r"\]\((?!https?:)([^)#]*)#?([^)]*)\)", PAGES[page]):
        target = (page.parent / name).resolve() if name else page
        assert target.exists()
        assert not anchor or anchor in anchors(target)


def test_the_readme_lists_every_page():
    names = map(page_name, DOCS.rglob("*.md"))
    assert [name for name in names if f"({name})" not in PAGES[ROOT / "README.md"]] == []


def test_the_pages_that_the_source_names_exist():
    sources = [path for folder in ("midship", "solvers", "workbench") for path in (ROOT / folder).rglob("*.py")]
    sources += [*example_ships().values(), ROOT / "run", ROOT / "environment.yml"]
    named = {name for path in sources for name in re.findall(r"docs/[\w/-]+\.md", path.read_text(encoding="utf-8"))}
    assert named
    assert [name for name in named if not (ROOT / name).exists()] == []


def test_the_sketches_are_current():
    for name, draw in runpy.run_path(str(DOCS / "make_sketches.py"))["SKETCHES"].items():
        assert (DOCS / "images" / f"{name}.svg").read_text(encoding="utf-8") == draw(), name


def test_the_example_rule_set_reaches_the_results_once_it_is_listed(tmp_path, monkeypatch):
    (example,) = (text for kind, text in FENCED.findall(PAGES[DOCS / "developers.md"]) if kind == "python")
    monkeypatch.chdir(ROOT)
    exec(example, names := {})
    monkeypatch.setattr(rule_sets, "RULE_SETS", (*rule_sets.RULE_SETS, names["OWNER"]))
    ship = midship.load_ship(SMALL)
    midship.assess(ship, tmp_path, only=["hull-girder"], cache=False)

    results = json.loads((tmp_path / "results.json").read_text(encoding="utf-8"))
    checks = {check["member"]: check for check in results["checks"] if check["kind"] == "minimum-thickness"}
    for strake in ship.strakes:
        required = 8 + 0.03 * ship.particulars.length
        assert checks[strake.name]["utilisation"] == pytest.approx(required / strake.thickness)
        assert checks[strake.name]["basis"] == "recalled"
    assert results["minimum_thickness"] == {"strakes": len(ship.strakes)}
    assert 'id="minimum-thickness"' in (tmp_path / "report.html").read_text(encoding="utf-8")


def test_each_rule_set_has_its_page():
    names = {rules.name for rules in (*rule_sets.RULE_SETS, rule_sets.IACS_UR)}
    assert {page.stem for page in (DOCS / "rules").glob("*.md")} == {"README", *names}


def test_the_functions_and_tests_of_the_clause_tables_exist():
    tables = "".join(PAGES[page].partition("\n## Clauses\n")[2] for page in (DOCS / "rules").glob("*.md"))
    rows = [line.strip("|").split("|") for line in tables.splitlines() if line.startswith("|")]
    assert len(rows) > 200
    for function, test, basis in ([cell.strip(" `") for cell in row[2:]] for row in rows):
        if basis in get_args(Basis):
            pkgutil.resolve_name(f"midship.{function}")
            file, name = test.split("::")
            assert f"\ndef {name}(" in TESTS[file].read_text(encoding="utf-8"), test
        else:
            assert (function, test, basis) in (("", "", "not covered"), ("Function", "Test", "Basis"), ("---",) * 3)
