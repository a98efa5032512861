"""What was released keeps working, and what users stored keeps opening.

The files in `stored/` are as format 1 was first written. They are never edited; a later format
gets files of its own.
"""

import json
import tomllib
import zipfile
from pathlib import Path

import pytest

from tests.conftest import DATA

from . import runs, surface

STORED = Path(__file__).with_name("stored")
RELEASED = STORED / "features-1.zip"
RELEASED_FOLDERS = [
    f"features/{each.name}" for each in zipfile.Path(RELEASED, "features/").iterdir()
]


@pytest.fixture(scope="module")
def current():
    return surface.current()


def test_nothing_released_is_lost(current):
    assert sorted(surface.pinned() - current) == []


def test_whatever_is_public_is_pinned(current):
    """If it is meant to be public for good, run: python -m tests.promises.surface"""
    assert sorted(current - surface.pinned()) == []


def leaves(value, path=""):
    if isinstance(value, list):
        value = {"length": len(value), **dict(enumerate(value))}
    if not isinstance(value, dict):
        return {path: value}
    return {k: v for key, item in value.items() for k, v in leaves(item, f"{path}/{key}").items()}


@pytest.mark.parametrize("name", runs.RUNS)
def test_every_released_key_keeps_its_value(cli, monkeypatch, name):
    monkeypatch.chdir(runs.FOLDER)
    pinned = leaves(json.loads((runs.FOLDER / f"{name}.json").read_text("utf-8")))
    now = leaves(cli(*runs.RUNS[name]).json)
    if pinned.pop("/optimization/trials", None):  # the effort of a search is not its result
        assert now["/optimization/trials"] > 0
    assert {key: now.get(key, "lost") for key in pinned} == {
        key: pytest.approx(value, rel=1e-6, abs=1e-6) if isinstance(value, float) else value
        for key, value in pinned.items()
    }


def test_a_config_of_format_1_gives_its_result(cli):
    result = cli("forecast", "--config", STORED / "config-1.toml", "--json").json
    # 4 kWh go in at 4 kW; 3.6 are stored and 3.24 delivered. The mixed tariff is 9 ct.
    assert result["from_battery_kwh"] == pytest.approx(3.24)
    assert result["savings_eur"] == pytest.approx(3.24 * 0.35 - 4 * 0.09)


def opened_whole(cli, name):
    """Run a stored config, and return its result if saving it again keeps every setting."""
    stored = tomllib.loads((STORED / name).read_text("utf-8"))
    ran = cli(stored["command"], "--config", STORED / name, "--json", "--save-config", "again.toml")
    again = tomllib.loads(Path("again.toml").read_text("utf-8"))
    settings = stored.keys() - {"files", "assumed"}
    assert {key: again.get(key) for key in settings} == {key: stored[key] for key in settings}
    return ran.json


def test_a_config_with_a_contract_gives_its_result(cli):
    modes = opened_whole(cli, "contract-1.toml")["modes"]
    # Of 6 kWh, 3 are stored, 2 pass the limit unpaid and 1 is curtailed. At 13:00 the grid fee is
    # 5 ct lower, before VAT; the markup is 13 ct and a tenth of the exchange's 10 ct.
    assert modes["fixed-no-battery"]["curtailed_kwh"] == pytest.approx(4)
    assert modes["fixed-no-battery"]["cost_eur"] == pytest.approx(4 * (0.30 - 0.05 * 1.2))
    assert modes["planned"]["curtailed_kwh"] == pytest.approx(1)
    assert modes["planned"]["cost_eur"] == pytest.approx((0.10 + 0.01 + 0.13 - 0.05) * 1.2)


def test_a_config_with_an_estimate_gives_its_result(cli):
    result = opened_whole(cli, "estimate-1.toml")
    assert (result["estimated"], result["start"][:10]) == (True, "2024-01-01")
    assert "30° Ost (60 %) und 30° West (40 %)" in " ".join(result["notes"])
    assert "Kassel" in " ".join(result["notes"])
    small = result["sizes"][0]
    # The direct use is one amount, as a share of the load and of the generation.
    assert small["self_sufficiency_without_battery_percent"] * (4000 + 2500 + 1500) == (
        pytest.approx(small["self_consumption_without_battery_percent"] * 8 * 900)
    )
    assert small["savings_eur"] == pytest.approx(249.37, abs=0.01)  # as it was when stored


def test_a_feature_file_of_the_first_release_passes(cli):
    assert cli("check", STORED / "scenario-1.feature", "--strict", "--json").json["passed"] == 1


@pytest.mark.parametrize("folder", RELEASED_FOLDERS)
def test_the_specification_of_the_first_release_passes(cli, tmp_path, folder):
    with zipfile.ZipFile(RELEASED) as archive:
        archive.extractall(tmp_path)
    options = ["--strict", "--data", DATA] if DATA else []
    verdict = cli("check", folder, "--json", *options).json
    assert [
        each for each in verdict["scenarios"] if each["status"] not in ("passed", "not_run")
    ] == []
    assert verdict["refused_files"] == []
    assert verdict["passed"] > 0
