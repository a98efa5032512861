import os
from pathlib import Path

import pytest
from hypothesis import HealthCheck, settings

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
    folder = os.environ.get("BATTERY_FORECAST_DATA")
    if not folder:
        pytest.skip("needs real data: set BATTERY_FORECAST_DATA")
    return Path(folder).resolve()
