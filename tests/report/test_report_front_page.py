"""Page one says what results.json says, and never makes a failure look like a pass."""

from dataclasses import replace

import pytest

from midship.report import write_report
from midship.report.wording import utilisation
from midship.results.part import NotRun
from midship.rules.lr_sda_2004.holds.part import HoldsResult


def worst_of_members(results):
    worst = {}
    for check in results["checks"]:
        worst[check["member"]] = max(worst.get(check["member"], 0), check["utilisation"])
    return worst


def with_checks(assessment, checks):
    return replace(assessment, parts=(replace(assessment.part(HoldsResult), checks=tuple(checks)),))


def test_a_pass_names_its_limits_beside_the_verdict(passing):
    front = passing.page.by_id("front")
    box = next(div for div in front.all("div") if div.attributes.get("class") == "verdict pass")
    assert box.by_id("verdict").text == "PASS"
    for words in ("Not run", "fatigue", "fine meshes", "cross deck strips", "Sloshing", "holds 1 and 5"):
        assert words in box.text
    assert all(entry["reason"] in box.text for entry in passing.results["not_run"])
    assert "no class approval" in front.text
    assert "not cross-checked" not in front.text and "outside the verdict" not in front.text
    assert front.by_id("strengthen") is None


def test_a_failure_says_what_to_strengthen(failing, hostile):
    front = failing.page.by_id("front")
    assert front.by_id("verdict").text == "FAIL"
    assert "outside the verdict: 1 member over a limit" in front.text
    assert "Mp.4 was switched off." in front.text and "not cross-checked" in front.text
    first = front.by_id("strengthen").rows()[0]
    assert first["Member"] == "bottom" + hostile
    assert first["Estimate"].startswith("11 → ")
    over = {member for member, value in worst_of_members(failing.results).items() if value > 1}
    assert {row["Member"] for row in failing.page.by_id("estimates").rows()} == over
    assert "have not been re-assessed" in failing.page.by_id("amendments").text


def test_every_member_has_its_worst_utilisation(passing):
    entries = (list(entry.all("span")) for entry in passing.page.by_id("members").all("li"))
    shown = {name.text: float(value.text) for name, _, value in entries}
    expected = worst_of_members(passing.results)
    assert shown == pytest.approx(expected, abs=0.005)
    assert float(passing.page.by_id("worst").text) == pytest.approx(max(expected.values()), abs=0.005)


def test_it_counts_the_governing_checks_by_their_basis(report):
    by_utilisation = sorted(report.results["checks"], key=lambda check: -check["utilisation"])
    governing = {(check["member"], check["kind"]): check for check in reversed(by_utilisation)}
    read, supported, recalled = (
        sum(check["basis"] == basis for check in governing.values()) for basis in ("read", "supported", "recalled")
    )
    front = report.page.by_id("front").text
    assert (
        f"Of the {len(governing)} governing checks, {read} rest only on rule text that was read, {supported} on"
        in front
    )
    assert f"{recalled} on recalled values" in front
    assert f"In {sum(bool(check['assumed']) for check in governing.values())}, an input" in front


@pytest.mark.parametrize(
    ("value", "shown"), [(0.874, "0.87"), (0.999, "1.00"), (1.0, "1.00"), (1 + 1e-9, "1.01"), (1.126, "1.13")]
)
def test_only_a_pass_prints_as_one(value, shown):
    assert utilisation(value) == shown


def test_a_bare_failure_reads_as_one_everywhere(passing, read_page, tmp_path):
    first, *rest = passing.assessment.part(HoldsResult).checks
    write_report(with_checks(passing.assessment, [replace(first, value=first.limit * 1.0004), *rest]), tmp_path / "r")
    page = read_page(tmp_path / "r")
    assert (page.by_id("verdict").text, page.by_id("worst").text) == ("FAIL", "1.01")
    assert [row["Util."] for row in page.by_id("by-criterion").rows() if "FAIL" in row[""]] == ["1.01"]


def test_members_that_do_not_fit_are_the_least_used_and_are_counted(passing, read_page, tmp_path):
    check = passing.assessment.part(HoldsResult).checks[0]
    many = [replace(check, member=f"plate {index}", value=check.limit * (2 - index / 200)) for index in range(300)]
    write_report(with_checks(passing.assessment, many), tmp_path / "r")
    front = read_page(tmp_path / "r").by_id("front")
    shown = len(list(front.by_id("members").all("li")))
    assert 60 < shown < 130
    assert f"{300 - shown} further members at {2 - shown / 200:.2f} or less" in front.text
    assert f"And {200 - len(front.by_id('strengthen').rows())} further members" in front.text


def test_a_long_list_of_one_kind_neither_hides_another_nor_overflows(passing, read_page, tmp_path):
    many = [NotRun("detail", f"Detail number {number} of this ship is not assessed.") for number in range(500)]
    last = NotRun("members", "The keel is under no check.")
    write_report(replace(passing.assessment, not_run=(*many, last)), tmp_path / "r")
    text = read_page(tmp_path / "r").by_id("beside-verdict").text
    assert last.reason in text and len(text) < 3200
    assert f"That chapter has {500 - text.count('Detail number')} more." in text
