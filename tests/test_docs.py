import re
import runpy
from pathlib import Path

import pytest

from midship import load_ship
from midship.examples import example_ships

ROOT = Path(__file__).parents[1]
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
SHIP_FILE = (ROOT / "docs" / "ship-file.md").read_text(encoding="utf-8")


def test_the_key_reference_is_current():
    assert SHIP_FILE.endswith(runpy.run_path(str(ROOT / "docs" / "make_ship_file_keys.py"))["key_tables"]())


def test_the_example_of_a_users_case_is_valid(tmp_path):
    (example,) = re.findall(r"```yaml\n(.*?)```", SHIP_FILE, re.DOTALL)
    path = tmp_path / "ship.yaml"
    path.write_text(example_ships()["panamax"].read_text(encoding="utf-8") + example, encoding="utf-8")
    assert load_ship(path).cases[0].cargo[0].mass == 15_000


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    targets = re.findall(r"\]\((?!https?:|#)([^)#]+)", page.read_text(encoding="utf-8"))
    assert [target for target in targets if not (page.parent / target).exists()] == []
