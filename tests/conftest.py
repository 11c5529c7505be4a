"""The small ship, and one assessment of it that all tests share."""

from pathlib import Path

import pytest

import midship

SMALL = Path(__file__).parent / "ships" / "small.yaml"


@pytest.fixture(scope="session")
def small_ship():
    return midship.load_ship(SMALL)


@pytest.fixture(scope="session")
def small_out(tmp_path_factory):
    """The folder of `small_assessment`."""
    return tmp_path_factory.mktemp("small")


@pytest.fixture(scope="session")
def small_assessment(small_ship, small_out):
    """Holds 2 (empty), 3 (ore) and 4 (ballast), cross-checked."""
    return midship.assess(small_ship, small_out)
