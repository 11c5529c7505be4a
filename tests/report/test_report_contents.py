"""The report is whole, stands alone, and keeps the user's text as text."""

import re
from dataclasses import replace

import pytest

import midship
from midship.report.markup import Markup, render, tag
from midship.rules.lr_sda_2004.holds.chapters import modelling, set_apart
from midship.rules.lr_sda_2004.holds.part import HoldsResult

# For each item of SDA Ch 1, 3.1, words that a section which holds it must have.
ITEMS = {
    1: "Plans used",
    2: "thinner strake",
    3: "thickness (mm)",
    4: "E = 206",
    5: "Points E",
    6: "peak shear",
    7: "Weight (kN)",
    8: "cross-check",
    9: "Inner bottom δz",
    10: "Von Mises stress",
    11: "σcr/λ",
    12: "By criterion",
    13: "re-assess",
}


def test_each_of_the_13_items_is_in_a_section_that_the_table_names(report):
    rows = list(next(report.page.by_id("required-items").all("tbody")).all("tr"))
    assert len(rows) == 13
    for number, row in enumerate(rows, start=1):
        sections = {link.text: report.page.by_id(link.attributes["href"][1:]) for link in row.all("a")}
        assert all(section.text.startswith(f"{shown}. ") for shown, section in sections.items())
        assert any(ITEMS[number] in section.text for section in sections.values()), number


def test_it_needs_no_other_file_and_no_script(report):
    nodes = list(report.page.all())
    assert not {node.tag for node in nodes} & {"script", "link", "img", "image", "iframe", "object", "base"}
    assert not re.search(r"url\(|@import", next(report.page.all("style")).text)
    ids = [node.attributes["id"] for node in nodes if "id" in node.attributes]
    assert len(ids) == len(set(ids))
    for name, value in (attribute for node in nodes for attribute in node.attributes.items()):
        assert name != "src" and not name.startswith("on")
        if name == "href" or value.startswith("url("):
            assert value.removeprefix("url(").removesuffix(")") in {f"#{anchor}" for anchor in ids}
        if name in ("d", "x", "y", "cx", "cy", "viewbox"):
            assert "nan" not in value and "inf" not in value


def test_markup_in_any_text_of_the_ship_file_stays_text(failing, hostile):
    page = failing.page
    assert not list(page.all("u"))
    assert next(page.all("h1")).text == "Small" + hostile
    assert next(page.all("title")).text.startswith("Small" + hostile)
    for word in ("note", "title", "version", "date", "bottom", "floor", "bulkhead", "fuel", "own"):
        assert word + hostile in page.text
    drawings = list(page.all("svg"))
    assert any("centre girder" + hostile in drawing.text for drawing in drawings)
    assert "Load case own" + hostile in [drawing.attributes.get("aria-label") for drawing in drawings]


def test_only_markup_escapes_escaping():
    assert tag("p", "<b>", Markup("<br>"), title='"') == '<p title="&quot;">&lt;b&gt;<br></p>'
    assert tag("p", Markup("<br>") + "<b>") == "<p>&lt;br&gt;&lt;b&gt;</p>"
    assert tag("p", "a\x00\ud800\u202e") == "<p>a\ufffd\ufffd\ufffd</p>"


def test_it_lists_every_default_and_everything_not_run(report):
    listed = {(row["Key"], row["Taken as"]) for row in report.page.by_id("defaults").rows()}
    assert ("coaming.height", "0.9 m") in listed
    assert listed == {(default.key, default.value) for default in report.assessment.design.defaults}
    reasons = {row["Why"] for row in report.page.by_id("left-out").rows()}
    assert reasons >= {omitted["reason"] for omitted in report.results["not_run"]}


def test_it_says_when_there_are_no_plans(passing, failing):
    assert "lists no plans" in passing.page.by_id("ship").text
    assert "lists no plans" not in failing.page.by_id("ship").text


@pytest.mark.parametrize(("only", "chapter"), [(["holds"], "ship"), (["hull-girder", "holds"], "still-water")])
def test_a_still_water_warning_is_in_the_report_once(only, chapter, small_ship, read_page, tmp_path, caplog):
    ship = replace(small_ship, draughts=replace(small_ship.draughts, deepest_ballast=2.0, shallowest_ballast=2.0))
    midship.assess(ship, tmp_path, only=only, hold=3, cross_check=False)
    (logged,) = (message for message in caplog.messages if "deeper than draughts.deepest_ballast, 2 m" in message)
    page = read_page(tmp_path / "report.html")
    assert logged in page.by_id(chapter).text and page.text.count(logged) == 1


def test_the_report_states_one_extent_of_the_verdict(small_assessment):
    for chapter in (modelling.write, set_apart.set_apart):
        assert "The verdict covers each model’s middle hold" in render(chapter(small_assessment.part(HoldsResult)))
