import json
import os
from dataclasses import dataclass
from pathlib import Path

import pytest

from gear_cad.cli import main


@dataclass
class Outcome:
    code: int
    out: str
    err: str

    @property
    def json(self):
        return json.loads(self.out)


@pytest.fixture(scope="session", autouse=True)
def own_cache_and_tables(tmp_path_factory):
    """The developer's own cache and tables must not reach the tests."""
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("GEAR_CAD_CACHE", str(tmp_path_factory.mktemp("cache")))
        patch.delenv("GEAR_CAD_TABLES", raising=False)
        yield


@pytest.fixture
def empty_cache(tmp_path_factory, monkeypatch):
    """For a test in which a part must really be measured. Gives the folder of the measured parts."""
    folder = tmp_path_factory.mktemp("cache")
    monkeypatch.setenv("GEAR_CAD_CACHE", str(folder))
    return folder / "parts"


@pytest.fixture
def cli(capfd):
    """Runs gear-cad in this process, which spares each test the kernel's import."""

    def run(*arguments):
        capfd.readouterr()
        with pytest.raises(SystemExit) as stop:
            main([str(argument) for argument in arguments])
        return Outcome(stop.value.code or 0, *capfd.readouterr())

    return run


@pytest.fixture(scope="session")
def samples():
    folder = os.environ.get("GEAR_CAD_SAMPLES")
    if not folder:
        pytest.skip("GEAR_CAD_SAMPLES does not name a folder of other people's parts")
    return Path(folder)
