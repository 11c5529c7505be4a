"""Every key of the schema is read by a calculation of a ship of that type, or shown in its report, or refused.

The keys come from the schema itself, so a new one fails here until something uses it. A new kind of item must also
be added to the ships of `tests/ships/every_key.py`.
"""

from dataclasses import replace
from html import escape

import pytest

import midship
from midship.assessment import assess_parts, assess_spectral_alone
from midship.design import prepare
from midship.editing.starting import starting_item
from midship.editing.texts import is_list, item_type
from midship.errors import InputError
from midship.fatigue.spectral.seakeeping.flow import missing_solver
from midship.report.chapters import ship as ship_chapter
from midship.report.front_page import front_page
from midship.report.markup import render
from midship.results.part import Run
from midship.rules.csr_bc_2006.hot_spots import part as hot_spots
from midship.rules.csr_bc_2006.hull_girder.part import assess_hull_girder
from midship.rules.csr_bc_2006.longitudinals.part import assess_longitudinals
from midship.rules.csr_ot_2006.longitudinals import chapter as tanker_fatigue
from midship.rules.csr_ot_2006.longitudinals.part import TankerFatigueResult
from midship.sensitivity.catalogue import read_catalogue
from midship.ship.fatigue.stiffeners import EndConnections
from midship.ship.profiles import Profile
from midship.ship.schema import Origin, children
from midship.ship.spectral import SpectralCondition
from midship.sizing.search import Search
from tests.ship.key_reads import dotted, is_own, recorded_reads, schema_keys
from tests.ships.every_key import GIVEN_HULL, every_key_design
from tests.ships.tankers import box

TYPES = ("bulk carrier", "tanker")
NAMES_AND_NOTES = {"name", "notes", "plans.title", "plans.version", "plans.date", "loading.weights.name"}
DESCRIPTIVE = {"bulk carrier": NAMES_AND_NOTES, "tanker": NAMES_AND_NOTES | {"fatigue.tanker.connections.name"}}
TESTED_APART = {
    "bulk carrier": {"format"},
    "tanker": {"format", "notation", "particulars.frame_spacing"},
}
OF_COMPUTED_WAVE_LOADS = {"spectral.roll_damping", "spectral.panels", "spectral.conditions.roll_damping"}


def with_fatigue(ship, **keys):
    return replace(ship, fatigue=replace(ship.fatigue, **keys))


def assessed(design, folder):
    """Every part in way of one hold. Two of a bulk carrier's kinds of hot spot stand for all."""
    parts = (
        ("hull-girder", "fatigue")
        if not design.ship.traits.carries_dry_cargo
        else ("hull-girder", "holds", "fine-mesh", "fatigue")
    )
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(hot_spots, "DETAILS", [kind for kind in hot_spots.DETAILS if kind.name.startswith("inner bot")])
        return assess_parts(
            Run(design, folder, hold=2 if not design.ship.traits.carries_dry_cargo else 3, cross_check=False), parts
        )


def with_computed_wave_loads(ship):
    first, *rest = ship.spectral.conditions
    computed = SpectralCondition(name=first.name, origin=Origin())
    return replace(ship, spectral=replace(ship.spectral, panels=16, conditions=(computed, *rest)))


@pytest.fixture(scope="module", params=TYPES)
def traced(request, tmp_path_factory):
    """The assessment of a ship with every kind of item, and the keys that were read for it and for its variants."""
    folder = tmp_path_factory.mktemp("every-key")
    with recorded_reads() as keys_read:
        design = every_key_design(request.param, folder)
        ship, assessment = design.written, assessed(design, folder)

        # These have keys that exclude some of the first ship's.
        variants = [every_key_design(request.param, folder, GIVEN_HULL).written]
        assess_hull_girder(prepare(variants[0]))
        if ship.traits.carries_dry_cargo:
            variants.append(with_fatigue(ship, longitudinals=EndConnections(origin=Origin())))
            assess_longitudinals(prepare(variants[-1]), [3], {})
        if not missing_solver():
            variants.append(with_computed_wave_loads(ship))
            assess_spectral_alone(Run(prepare(variants[-1]), folder))
    read = {key for variant in (ship, *variants) for key in keys_read(variant)}

    # Sizing reads every scantling to change it, which would excuse one that no check uses.
    with recorded_reads() as keys_read:
        Search(lambda _: assessment, design, ship.sizing, read_catalogue(ship.sizing))
        unchanged = replace(ship.sizing, minimums=(), locked=tuple(strake.name for strake in ship.strakes))
        midship.size(ship, only=["hull-girder"], choices=unchanged)
    return assessment, read | {key for key in keys_read(ship) if key.startswith("sizing.")}


def test_every_key_of_a_ships_own_type_is_used(traced, record_property):
    assessment, read = traced
    ship_type = assessment.design.ship.type
    own = {dotted(path) for path in schema_keys() if is_own(path, ship_type)}
    excused = DESCRIPTIVE[ship_type] | TESTED_APART[ship_type]
    counts = len(own & read), len(DESCRIPTIVE[ship_type]), len(list(schema_keys())) - len(own)
    record_property("keys that are read, descriptive and refused", counts)
    idle = own - read - excused - (OF_COMPUTED_WAVE_LOADS if missing_solver() else set())
    assert not idle, f"Use these keys, or refuse them in midship/ship/types.py: {sorted(idle)}"
    assert not read & excused, "A read that is no calculation was counted."


def test_the_descriptive_keys_show_in_the_report(traced):
    assessment, _ = traced
    ship = assessment.design.ship
    pages = [front_page(assessment), ship_chapter.write(assessment)]
    pages += (tanker_fatigue.write(part) for part in assessment.parts if isinstance(part, TankerFatigueResult))
    shown = render(pages)
    for key in DESCRIPTIVE[ship.type]:
        values = [ship]
        for name in key.split("."):
            values = [getattr(item, name) for value in values for item in children(value)]
        texts = [text for value in values for text in (value if isinstance(value, tuple) else (value,))]
        assert texts and all(escape(text) in shown for text in texts), key


def test_a_read_counts_only_if_a_calculation_makes_it(small_ship):
    with recorded_reads() as keys_read:
        prepare(small_ship)
        assert small_ship.corrosion.wood_ceiling is False and replace(small_ship) == small_ship
    read = set(keys_read(small_ship))
    assert "strakes.from" in read
    assert not read & {"holds.homogeneous", "corrosion.wood_ceiling", "name"}


def given(item, path, other):
    """The item with the last key of a path spelt out, at the value that `other` has, or else a new one."""
    (_, spec), *rest = path
    if rest:
        inner = given(next(children(getattr(item, spec.name))), rest, next(children(getattr(other, spec.name)), None))
        value = getattr(item, spec.name)
        return replace(item, **{spec.name: (inner, *value[1:]) if is_list(spec) else inner})
    value = getattr(other, spec.name)
    if value == spec.default and item_type(spec):
        value = (starting_item(item_type(spec), item),) if is_list(spec) else starting_item(item_type(spec), item)
    elif value == spec.default and (spec.limits or isinstance(value, bool)):
        value = not value if isinstance(value, bool) else spec.limits[1]
        value = (value,) if is_list(spec) else value
    elif isinstance(value, Profile):
        value = replace(value, web_height=2 * value.web_height)
    return replace(item, **{spec.name: value}, origin=Origin(lines={spec.name: 1}))


@pytest.mark.parametrize("ship_type", TYPES)
def test_every_key_of_the_other_type_is_refused_by_name(ship_type, tmp_path):
    ships = {name: every_key_design(name, tmp_path).written for name in TYPES}
    ship, (other,) = ships.pop(ship_type), ships.values()
    foreign = (path for path in schema_keys() if not is_own(path, ship_type))
    roots = {next(path[:end] for end in range(1, 9) if not is_own(path[:end], ship_type)) for path in foreign}
    assert len(roots) > 5
    for path in roots:
        with pytest.raises(InputError, match=f"`{path[-1][1].key}` belongs to a {other.type}"):
            prepare(given(ship, path, other))


@pytest.mark.parametrize(("key", "value"), [("format", "2"), ("notation", "BC-B")])
def test_a_tanker_with_another_format_or_notation_is_refused(tmp_path, key, value):
    with pytest.raises(InputError, match=key):
        every_key_design("tanker", tmp_path, f"{key}: {value}")


def test_a_tankers_frame_spacing_gives_its_floor_spacing():
    shorter = [("length: 32", "length: 24")] * 5
    design = box(("frame_spacing: 1000, floor_spacing: 4", "frame_spacing: 800"), *shorter)
    assert design.ship.particulars.floor_spacing == pytest.approx(2.4)
