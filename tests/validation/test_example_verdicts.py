"""The example ships in full. They take minutes each, so they run only with `./run test -m examples`."""

import pytest

import midship
from midship.examples import example_ships

HULL_GIRDER = {"section-modulus", "inertia", "hull-shear", "still-water", "ultimate", "slenderness"}
FATIGUE = {"fatigue-stiffener", "fatigue-hot-spot"}
EVERY_KIND = HULL_GIRDER | FATIGUE | {"stress", "buckling", "fine-mesh", "hatch-corner"}


@pytest.mark.examples
@pytest.mark.parametrize(("name", "kinds"), [("panamax", EVERY_KIND), ("vlcc", HULL_GIRDER | FATIGUE)])
def test_it_passes_with_every_kind_of_check(name, kinds, tmp_path):
    found = midship.assess(example_ships()[name], tmp_path)
    assert (found.verdict, {check.kind for check in found.checks}) == ("pass", kinds)
