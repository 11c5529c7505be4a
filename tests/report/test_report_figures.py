"""The tables and plots agree with results.json and with the rule's arithmetic."""

import math
import re

import numpy as np
import pytest

from midship.report.figures.scales import UTILISATION
from midship.rules.lr_sda_2004.holds.chapters.plots import sheets
from midship.rules.lr_sda_2004.holds.part import hold_models

RED = {"#dc2a1e", "#7d0a2a"}


def value(text):
    return float(text.replace("\u202f", "").replace("−", "-").replace("–", "0"))


def cases(model):
    return [variant for case in model["cases"] for variant in (case, *case["other_arrangements"])]


def plots(page, label):
    return [drawing for drawing in page.by_id("stresses").all("svg") if drawing.attributes["aria-label"] == label]


def test_loads_and_moments_are_those_of_the_results(report):
    for model in report.results["models"]:
        tables = (report.page.by_id(f"{name}-{model['hold']}").rows() for name in ("total-loads", "moments"))
        for case, loads, moments in zip(cases(model), *tables, strict=True):
            assert loads["Case"].startswith(case["name"])
            shown = [value(loads[name]) for name in ("Cargo", "Liquids", "Sea")]
            assert shown == pytest.approx([case["cargo_kn"], case["liquid_kn"], case["sea_kn"]], abs=0.5)
            assert sum(shown) + value(loads["Line C aft"]) + value(loads["Line C fore"]) == pytest.approx(0, abs=3)
            assert value(moments["Ms"]) + value(moments["Mw"]) == pytest.approx(case["moment_knm"], abs=1)
            assert value(moments["Mt"]) == pytest.approx(case["corrected_moment_knm"], abs=0.5)


def test_buoyancy_is_that_of_archimedes_and_of_the_mesh(report):
    for model in report.results["models"]:
        rows = report.page.by_id(f"total-loads-{model['hold']}").rows()
        for row in rows:
            assert value(row["Buoyancy"]) == pytest.approx(value(row["Sea"]), rel=0.002)
        half_section = 7 * 0.67 * 6.5 - (1 - math.pi / 4)
        displaced = 1.025 * 9.81 * 24 * half_section * (1 if model["half_breadth"] else 2)
        assert value(next(row for row in rows if row["Case"] == "Har.1")["Buoyancy"]) == pytest.approx(displaced, 0.002)


def test_a_load_that_is_not_its_weight_says_why(passing):
    rows = passing.page.by_id("single-loads-4").rows()
    assert {row["Why"] for row in rows if abs(value(row["Ratio"]) - 1) > 0.005} == {"full hold", "roll head"}
    for row in rows:
        assert value(row["Weight (kN)"]) == pytest.approx(9.81 * value(row["In model (t)"]), abs=5.5)


def test_every_case_has_its_sketch(report):
    sketches = list(report.page.by_id("loads").all("svg"))
    assert len(sketches) == sum(len(cases(model)) for model in report.results["models"])


def test_hogging_lifts_the_middle_and_ore_lowers_the_bottom(passing):
    rows = {row["Case"]: row for row in passing.page.by_id("deflections-3").rows()}
    assert value(rows["Alt.1H"]["Hull girder δz"]) > 0 > value(rows["Alt.1S"]["Hull girder δz"])
    assert value(rows["Mp.2"]["Inner bottom δz"]) > 0 > value(rows["Har.3"]["Inner bottom δz"])


def of_hold_models(report):
    return [check for check in report.results["checks"] if check["kind"] in ("stress", "buckling")]


def test_the_member_table_is_that_of_the_results(report):
    expected = {}
    for check in of_hold_models(report):
        key = check["member"], f"{check['model'].split()[1]}\u00a0{check['kind'][0].upper()}"
        expected[key] = max(expected.get(key, 0), check["utilisation"])
    shown = {
        (row["Member"], column): float(text)
        for row in report.page.by_id("by-member").rows()
        for column, text in row.items()
        if column != "Member" and text != "–"
    }
    assert shown == pytest.approx(expected, abs=0.01)


def test_a_worked_check_can_be_followed_from_its_own_figures(report):
    blocks = [div for div in report.page.by_id("worked").all("div") if div.attributes.get("class") == "worked"]
    assert len(blocks) == len({(check["member"], check["kind"]) for check in of_hold_models(report)})
    for block in blocks:
        title, inputs, comparison = (paragraph.text.replace("\u00a0", " ") for paragraph in block.all("p"))
        given = {
            name: value(text)
            for name, text in (number.split(" = ") for number in inputs.split("; ") if "∞" not in number)
        }
        applied, limit = map(float, re.search(r"([\d.]+) [≤>] ([\d.]+)", comparison).groups())
        assert float(next(block.all("span")).text) == pytest.approx(applied / limit, abs=0.012)
        if comparison.startswith("σa"):
            x, y, shear = given["σx"], given["σy"], given["τ"]
            expected = max(math.sqrt(x * x + y * y - x * y + 3 * shear**2), abs(given["σbx"]), abs(given["σby"]))
        elif "end stress" in title:
            continue
        else:
            x, y, shear = (given.get(f"local {name}", 0) + given.get(f"girder {name}", 0) for name in ("σ1", "σ2", "τ"))
            y, net = y * given.get("w", 1), abs(given.get("τm", shear)) * given.get("k", 1)
            von_mises = math.sqrt(x * x + y * y - x * y + 3 * max(abs(shear), net) ** 2)
            expected = von_mises if "von Mises" in title else net if "mean shear" in title else max(abs(x), abs(y))
        assert applied == pytest.approx(expected, abs=0.3), title


def test_every_element_is_in_exactly_one_view(report):
    for result in hold_models(report.assessment):
        shown = np.concatenate([view.elements for sheet in sheets(result.model) for view in sheet.views])
        assert np.array_equal(np.sort(shown), np.arange(len(result.model.mesh.part)))


@pytest.mark.parametrize("kind", ["stress", "buckling"])
def test_the_plots_mark_the_worst_check(report, kind):
    drawings = plots(report.page, f"{kind.capitalize()} utilisation")
    marks = [
        float(text.text)
        for drawing in drawings
        for text in drawing.all("text")
        if text.attributes.get("class") == "peak"
    ]
    worst = max(check["utilisation"] for check in report.results["checks"] if check["kind"] == kind)
    assert max(marks) == pytest.approx(worst, abs=0.005)


def test_red_is_for_failure_alone(passing, failing):
    def colours(report):
        paths = (path for drawing in plots(report.page, "Buckling utilisation") for path in drawing.all("path"))
        return {path.attributes["fill"] for path in paths if path.attributes.get("class") == "f"}

    assert colours(failing) & RED
    assert not colours(passing) & RED
    at_limit, over = (UTILISATION.colour(band) for band in UTILISATION.bands(np.array([1.0, 1.0001])))
    assert over in RED and at_limit not in RED
