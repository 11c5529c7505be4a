"""The parts besides the hold models, as a viewer reads them back."""

from dataclasses import replace
from xml.etree import ElementTree

import numpy as np
import pytest

import midship
from midship.design import prepare
from midship.examples import example_ships
from midship.report.figures import svg
from midship.results.assessment import Assessment
from midship.rules.csr_bc_2006.hot_spots.part import HotSpot, HotSpotResult
from midship.rules.csr_bc_2006.hull_girder.part import assess_hull_girder
from midship.rules.csr_bc_2006.longitudinals.part import LongitudinalsResult
from midship.rules.csr_ot_2006.knuckle.details import KnuckleDetail, KnuckleSpot
from midship.rules.csr_ot_2006.knuckle.part import KnuckleResult
from midship.rules.csr_ot_2006.longitudinals.part import assess_tanker_longitudinals
from midship.rules.lr_sda_2004.fine_mesh.part import FineMeshResult
from midship.viewing.colouring import by_life, colouring, fields_of
from midship.viewing.live_girder import girder_figures, girder_loads
from midship.viewing.plots import standalone
from midship.viewing.saved import SavedRun
from midship.viewing.saving import save_assessment
from tests.viewing.every_part import every_part


@pytest.fixture(scope="module")
def assessment():
    return every_part()[0]


@pytest.fixture(scope="module")
def run():
    return SavedRun(every_part()[2])


@pytest.fixture(scope="module")
def tanker_run(tmp_path_factory):
    design, path = prepare(midship.load_ship(example_ships()["vlcc"])), tmp_path_factory.mktemp("vlcc") / "run.npz"
    parts = (assess_tanker_longitudinals(design, 3),)
    save_assessment(Assessment(design, "once", (), parts, ("fatigue",), (), {}), "", {}, path)
    return SavedRun(path)


def test_every_check_has_a_view_and_every_fatigue_check_its_detail(run, assessment):
    assert [(check.kind, check.utilisation) for check in run.checks] == [
        (check.kind, check.utilisation) for check in assessment.checks
    ]
    for check in run.checks:
        if check.kind in ("stress", "buckling", "fine-mesh"):
            assert run.view_of(check).name == check.model
        else:
            assert run.view_of(check) is run.whole_ship
        if "damage" in check.quantity:
            details, row = run.detail_of(check)
            assert tuple(details.points[row]) == check.location_m
        else:
            assert run.detail_of(check) is None


def test_a_local_model_lies_in_place_and_shows_its_checks(run, assessment):
    fine = assessment.part(FineMeshResult).models
    assert [model.name for model in run.local_models] == [local.record.name for local in fine]
    for model, local in zip(run.local_models, fine, strict=True):
        assert np.linalg.norm(run.models[0].nodes - model.place, axis=1).min() < 1e-4
        assert np.linalg.norm(model.nodes - model.place, axis=1).min() < 1e-4
        shown = colouring(model, "utilisation")
        assert shown.values[model.nearest(local.checks[0].location_m)] == pytest.approx(
            local.checks[0].utilisation, abs=1e-3
        )
        assert {shown.bands[band].label for band in shown.band[np.isnan(shown.values)]} == {"outside the assessed zone"}
        assert all(len(colouring(model, field).band) == len(model.part) for field in fields_of(model))


def test_the_shares_of_loads_and_conditions_add_up_for_any_detail(run, tanker_run):
    kinds = [*run.fatigue, *tanker_run.fatigue]
    assert [kind.title for kind in kinds] == [
        "Longitudinals",
        "Hatch corners",
        "Longitudinals, spectral",
        "Longitudinals",
    ]
    for details in kinds:
        for row in range(0, len(details.damage), 7):
            *steps, damage = details.chain(row)
            assert damage.values.sum() == pytest.approx(details.design_life / details.life[row])
            assert damage.shares.sum() == pytest.approx(1)
            if not details.on_deck:
                total = sum(step.shares for step in steps if step.shares is not None)
                assert total[~np.isnan(total)] == pytest.approx(1, abs=1e-4)


def test_a_mark_has_the_worst_of_its_details_and_every_detail_a_mark(run, tanker_run):
    for details in (*run.fatigue, *tanker_run.fatigue):
        worst = details.worst_of_each_mark()
        beside = [details.beside(row) for row in worst]
        assert sorted(np.concatenate(beside)) == list(range(len(details.damage)))
        assert [details.damage[rows].max() for rows in beside] == details.damage[worst].tolist()
    port, starboard = (side * tanker_run.fatigue[0].marks()[1][:, 0] > 0 for side in (-1, 1))
    assert port.sum() == starboard.sum() > 100


@pytest.fixture
def saved_alone(assessment, tmp_path, monkeypatch):
    """Saves a made-up part, which has too little for its plots."""

    def saved(part):
        monkeypatch.setattr("midship.viewing.saving.plots_of", lambda _: ())
        save_assessment(replace(assessment, parts=(part,)), "", {}, tmp_path / "run.npz")
        return SavedRun(tmp_path / "run.npz")

    return saved


def test_details_with_chains_of_their_own_each_keep_their_steps(assessment, run, saved_alone):
    found = assessment.part(LongitudinalsResult)
    plain = replace(found.details.chain, range_parts={})
    spots = tuple(
        HotSpot(3, "hopper knuckle", found.details.check(row), "direct", {"direct": chain}, {"direct": row}, None, None)
        for row, chain in ((5, plain), (40, found.details.chain))
    )
    checks = tuple(spot.check for spot in spots)
    (details,) = saved_alone(HotSpotResult(design=found.design, checks=checks, spots=spots)).fatigue
    assert [(step.name, step.values.tolist()) for step in details.chain(1)] == [
        (step.name, step.values.tolist()) for step in run.fatigue[0].chain(40)
    ]
    assert [step.name for step in details.chain(0) if step.shares is not None] == ["Damage"]


def test_a_knuckle_that_is_worse_than_the_standard_one_never_shows_as_passing(assessment, saved_alone):
    fine = assessment.part(FineMeshResult).models[0]
    damage = np.full(len(fine.record.specifics.stress), 0.6)
    record = replace(fine.record, specifics=replace(fine.record.specifics, utilisation=damage, of_hot_spot=True))
    spot = KnuckleSpot("hopper", record.specifics.place, 8, 16, np.ones(7), np.ones(2), *np.full((3, 2), 0.3), 1.0)
    check = replace(fine.checks[0], kind="fatigue-hot-spot", value=0.6, limit=0.5, unit="", unconfirmed=())
    detail = KnuckleDetail(None, (spot,), 15, record, 0.0)
    saved = saved_alone(KnuckleResult(design=assessment.design, checks=(check,), details=(detail,)))
    details, row = saved.detail_of(saved.checks[0])
    assert (saved.verdict, details.damage[row], details.passes[row]) == ("fail", 0.6, False)
    assert np.nanmax(saved.view_of(saved.checks[0]).worst_utilisation) == 1.2


def test_only_a_life_short_of_the_design_life_is_red():
    colours = by_life(np.array([1.0, 1 + 1e-9, 0.01]), 25)
    labels, shades = zip(*(colours.bands[band] for band in colours.band), strict=True)
    assert labels == ("25 – 27.8", "20.8 – 25", "> 125")
    assert [red > 0.5 > green for red, green, _ in shades] == [False, True, False]


def test_plots_of_every_chapter_need_no_style_sheet(run):
    assert len({plot.chapter for plot in run.plots}) >= 8
    assert not any("class=" in plot.svg or "url(" in plot.svg for plot in run.plots)
    drawing = svg.drawing(100, 50, "title", svg.text((0, 0), "<b> & σ", class_="tick"))
    (group,) = ElementTree.fromstring(standalone(drawing))
    assert (group.get("font-size"), group[0].get("font-size"), group[0].text) == ("20", "18", "<b> & σ")


def test_the_live_figures_fail_where_the_hull_girder_part_does(assessment):
    design = assessment.design
    figures, checks = girder_figures(design, girder_loads(design)), assess_hull_girder(design).checks
    governing = {
        "deck_modulus": lambda check: check.member == "hull girder, deck",
        "bottom_modulus": lambda check: check.member == "hull girder, bottom",
        "inertia": lambda check: check.kind == "inertia",
        "hogging": lambda check: check.quantity == "ultimate hogging moment",
        "sagging": lambda check: check.quantity == "ultimate sagging moment",
    }
    for name, counts in governing.items():
        worst = max(check.utilisation for check in checks if counts(check))
        assert figures[name].required / figures[name].value == pytest.approx(worst)
        assert figures[name].passes == (worst <= 1)
    assert all(figure.required is None for figure in girder_figures(design, ()).values())
