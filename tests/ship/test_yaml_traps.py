"""What YAML would misread in silence."""

import pytest

from midship import InputError, load_ship
from tests.ships.variants import edited

HULL = "loading: {{hull: {{stations: {}, waterlines: [0, 10], half_breadths: [[7, 7], [7, 7], [7, 7]]}}}}\n"


@pytest.mark.parametrize("stations", ["[0, 1e1, 95]", "[0,10,95]", "[0.0,10.0, 95]"])
def test_a_plain_list_of_numbers_is_read(tmp_path, stations):
    assert load_ship(edited(tmp_path, extra=HULL.format(stations))).loading.hull.stations == (0, 10, 95)


@pytest.mark.parametrize(
    ("extra", "message"),
    [
        (HULL.format("[0, 19,95]"), '"19,95" may be one number or two'),
        (HULL.format("[1,5]"), '"1,5" may be one number or two'),
        ("fatigue: {tanker: {ballast: {still_water_moments: [1,250,000]}}}", '"1,250" may be one number or two'),
        ("fine_mesh: {element_size: 62,5}", "number with a comma"),
        ("sizing: {minimums: {member: deck, profile: HP 200x10,5}}", "number with a comma"),
        ("spectral: {wirsching: off}", "neither true nor false"),
        ("spectral: {speed: 1:30}", "must be in knots"),
        ("spectral: {speed: 10, Speed: 12}", "speed is given twice"),
        ("spectral: {<<: {speed: 10}, <<: {speed: 12}}", "speed is given twice"),
    ],
)
def test_yamls_traps_are_named(tmp_path, extra, message):
    with pytest.raises(InputError, match=message):
        load_ship(edited(tmp_path, extra=extra))


def test_yaml_does_not_guess_at_the_newer_keys(tmp_path):
    extra = "spectral: {probability: 1e-8, in_verdict: No}\nplans: {title: no, version: 1.10, date: 2020-02-30}"
    ship = load_ship(edited(tmp_path, extra=extra))
    assert (ship.spectral.probability, ship.spectral.in_verdict) == (1e-8, False)
    assert [(plan.title, plan.version, plan.date) for plan in ship.plans] == [("no", "1.10", "2020-02-30")]
