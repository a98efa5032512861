"""The real files give their published totals without a flag."""

import json
from datetime import datetime

import numpy as np
import pytest

from battery_forecast import read_prices
from battery_forecast.readers.columns import read_columns

from .homes import refusal

MEANS = [
    ("Gro_handelspreise_202301010000_202501010000_Stunde.csv", "DE-LU", 2023, 95.1755),
    ("Gro_handelspreise_202301010000_202501010000_Stunde.csv", "AT", 2024, 81.5393),
    ("Gro_handelspreise_202401010000_202501010000_Viertelstunde.csv", None, 2024, 78.5120),
    ("Day-ahead_prices_202301010000_202401010000_Hour.csv", None, 2023, 95.1755),
    ("Gro_handelspreise_202512010000_202601010000_Viertelstunde.xlsx", None, 2025, 93.4694),
    ("energy-charts_2025.csv", None, 2025, 120.4727),
    ("entsoe_2025.csv", None, 2025, 92.0315),
    ("apg_2025.csv", None, 2025, 95.6275),
    ("awattar_2025-10-26.json", None, 2025, 77.1163),
]
PADDED = ("wienernetze2.csv", "ebnerStrom.xlsx", "Tagesbericht_20230621.csv")


def test_meter_files(data, cli):
    for expected in json.loads((data / "meters/expected.json").read_text("utf-8")):
        name = expected["file"]
        found = cli("inspect", data / "meters" / name, "--json").json
        for key in ("import_kwh", "export_kwh"):
            assert found[key] == pytest.approx(expected[key], abs=0.001), name
        assert expected["step_minutes"] in (found["step_minutes"], None), name
        start, end, first, last = (
            datetime.fromisoformat(each[key])
            for each in (found, expected)
            for key in ("start", "end")
        )
        assert first <= start < end <= last, name
        assert (start, end) == (first, last) or name.endswith(PADDED), name


@pytest.mark.parametrize(("name", "zone", "year", "mean"), MEANS)
def test_price_files(data, name, zone, year, mean):
    prices = read_prices(data / "prices" / name, zone=zone).year(year)
    assert prices.net.mean() * 1000 == pytest.approx(mean, abs=0.00005)


def test_a_year_without_clock_changes(data):
    load = read_columns(data / "heat/Lastgang.csv")
    assert len(load.timeline) == 8760
    assert np.sum(load.columns[3].values) == pytest.approx(4395.2e3, abs=50)


def test_an_old_workbook_with_one_wrong_byte(data, tmp_path):
    """It makes calamine ask for gigabytes, and abort its process if it does not get them."""
    content = bytearray((data / "meters/netz-ooe/netzooe.xls").read_bytes())
    content[93911] = 127
    assert "beschädigt" in refusal(tmp_path, bytes(content)).cause
