"""Two reports: the small ship's, which passes, and that of a weak, unsymmetrical one with markup in every text."""

import json
from dataclasses import dataclass, field
from html.parser import HTMLParser

import pytest
import yaml

import midship
from tests.conftest import SMALL

HOSTILE = "<u>'\"&lt;</svg>$^$"


@dataclass
class Node:
    tag: str
    attributes: dict
    children: list = field(default_factory=list)

    @property
    def text(self):
        return "".join(child if isinstance(child, str) else child.text for child in self.children)

    def all(self, tag=None):
        for child in self.children:
            if isinstance(child, Node):
                if tag in (None, child.tag):
                    yield child
                yield from child.all(tag)

    def by_id(self, name):
        return next((child for child in self.all() if child.attributes.get("id") == name), None)

    def rows(self):
        """A table's rows, each as {heading: text}."""
        headings = [cell.text for cell in next(self.all("thead")).all("th")]
        cells = ([cell.text for cell in row.all("td")] for row in self.all("tr"))
        return [dict(zip(headings, row, strict=True)) for row in cells if row]


class _Parser(HTMLParser):
    def __init__(self):
        super().__init__()
        self.open = [Node("", {})]

    def handle_starttag(self, tag, attrs):
        node = Node(tag, dict(attrs))
        self.open[-1].children.append(node)
        if tag not in ("meta", "path"):
            self.open.append(node)

    def handle_endtag(self, tag):
        if tag != "path":
            assert self.open.pop().tag == tag

    def handle_data(self, data):
        self.open[-1].children.append(data)


def parse(path):
    parser = _Parser()
    parser.feed(path.read_text(encoding="utf-8"))
    (root,) = parser.open
    return root


@dataclass
class Written:
    assessment: object
    page: Node
    results: dict


def _written(assessment, out):
    return Written(assessment, parse(out / "report.html"), json.loads((out / "results.json").read_text("utf-8")))


@pytest.fixture(scope="session")
def read_page():
    return parse


@pytest.fixture(scope="session")
def hostile():
    return HOSTILE


@pytest.fixture(scope="session")
def passing(small_assessment, small_out):
    return _written(small_assessment, small_out)


@pytest.fixture(scope="session")
def failing(tmp_path_factory):
    ship = yaml.safe_load(SMALL.read_text("utf-8"))
    next(strake for strake in ship["strakes"] if strake["name"] == "bottom")["thickness"] = 11
    next(tank for tank in ship["tanks"] if tank["name"] == "fuel")["side"] = "port"
    ship["notes"] = [f"note{HOSTILE}"]
    ship["plans"] = [{key: key + HOSTILE for key in ("title", "version", "date")}]
    ship["skipped_cases"] = ["Mp.4"]
    # Deep enough for the crest to stand on the deck.
    own = {"hold": 3, "draught": 9, "wave": "crest", "still_water_moment": 50_000}
    ship["cases"] = [own | {"name": "own"}]
    for item in (ship, *(entry for key in ("strakes", "webs", "bulkheads", "tanks", "cases") for entry in ship[key])):
        item["name"] += HOSTILE
    folder = tmp_path_factory.mktemp("failing")
    (folder / "ship.yaml").write_text(yaml.safe_dump(ship), "utf-8")
    return _written(
        midship.assess(folder / "ship.yaml", folder / "out", only=["holds"], hold=3, cross_check=False), folder / "out"
    )


@pytest.fixture(params=["passing", "failing"])
def report(request):
    return request.getfixturevalue(request.param)
