"""The small ship, and one assessment of it that all tests share."""

import os
import shutil
from pathlib import Path

import pytest

import midship
from midship.rules.lr_sda_2004.holds.part import hold_models
from tests.ships.variants import SMALL

# Set before collection, which prepares ships too, so that no test reads the user's own rule values.
os.environ["MIDSHIP_RULE_VALUES"] = str(Path(__file__).with_name("no-rule-values.yaml").absolute())


@pytest.fixture(scope="session", autouse=True)
def shared_store(tmp_path_factory):
    """Keeps the fixtures that outlast a test out of the user's stored work."""
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("MIDSHIP_CACHE", str(folder := tmp_path_factory.mktemp("store")))
        patch.delenv("MIDSHIP_CACHE_GB", raising=False)
        yield
    shutil.rmtree(folder)


@pytest.fixture(autouse=True)
def own_store(tmp_path_factory, monkeypatch):
    """Each test starts with no stored work, and leaves none."""
    folder = tmp_path_factory.getbasetemp() / "own-store"
    monkeypatch.setenv("MIDSHIP_CACHE", str(folder))
    yield folder
    shutil.rmtree(folder, ignore_errors=True)


@pytest.fixture
def steady_software(monkeypatch):
    """Lets work be stored even if a source file is saved while the tests run."""
    monkeypatch.setattr("midship.store.entries.software_digest", lambda: "this Midship")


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
    return midship.assess(small_ship, small_out, only=["holds"])


@pytest.fixture(scope="session")
def ore_hold(small_assessment):
    """The results with hold 3 in the middle."""
    return next(result for result in hold_models(small_assessment) if result.model.hold == 3)


def pytest_terminal_summary(terminalreporter):
    """Print the figures that docs/validation.md quotes."""
    for report in (*terminalreporter.getreports("passed"), *terminalreporter.getreports("xfailed")):
        for name, value in report.user_properties:
            terminalreporter.write_line(f"{report.head_line}: {name} = {value}")


@pytest.fixture
def record_property(record_property):
    """As text, since arrays cannot pass between the processes of a parallel run."""
    return lambda name, value: record_property(name, str(value))
