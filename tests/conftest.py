import os
from pathlib import Path

import pytest
from hypothesis import HealthCheck, settings

from battery_forecast.cli import main
from tests.support import Ran

DATA = Path(folder).resolve() if (folder := os.environ.get("BATTERY_FORECAST_DATA")) else None

settings.register_profile(
    "seeded",
    derandomize=True,
    database=None,
    deadline=None,
    suppress_health_check=[HealthCheck.too_slow],
)
settings.load_profile("seeded")


@pytest.fixture(scope="session")
def data():
    """The folder of real files; a test that asks for it is skipped without one."""
    if DATA is None:
        pytest.skip("needs real data: set BATTERY_FORECAST_DATA")
    return DATA


@pytest.fixture
def cli(tmp_path, monkeypatch, capsys):
    """Run the command line in this process, in an empty working folder (`tmp_path`)."""
    monkeypatch.chdir(tmp_path)
    monkeypatch.delenv("BATTERY_FORECAST_DATA", raising=False)

    def run(*arguments):
        status = main([str(argument) for argument in arguments])
        ran = Ran(status, *capsys.readouterr())
        assert "nicht passieren dürfen" not in ran.text, ran.text
        assert "Interner Fehler" not in ran.text, ran.text
        return ran

    return run
