"""The reference figures from the English files; the scenarios have them from the German ones."""

import pytest

from battery_forecast.figures import plain_values
from battery_forecast.grid import Expansion, Storage, describe_grid, size_storage
from battery_forecast.readers.grid import read_grid_data

LOSSY = Storage(charge_efficiency="90 %", discharge_efficiency="88 %")


@pytest.fixture(scope="module")
def germany(data):
    patterns = ("Installed*", "Actual*", "*.xlsx")
    return read_grid_data(*(next((data / "grid").glob(pattern)) for pattern in patterns))


def rounded(record, *keys, digits=2):
    return [round(plain_values(record)[key], digits) for key in keys]


def test_the_description(germany):
    description = describe_grid(germany)
    keys = ("load_mwh", "surplus_mwh", "pumped_storage_efficiency_percent")
    assert rounded(description, *keys) == [458_271_100.75, 1_005_358.25, 76.27]
    assert rounded(description, "pumping_in_surplus_percent") == [9.63]
    hours = description.sources["full_load_hours_h"].round(1)
    assert hours[["biomass", "wind_onshore", "pv"]].tolist() == [4467.4, 2062.6, 883.5]
    assert str(description.statistics["nuclear"].last_running) == "2023-04-16 00:00:00+02:00"
    assert description.columns["residual_load"].sum() == 260_251_410.75  # SMARD's own column
    assert germany.warnings == ()


def test_2023(germany):
    ideal = size_storage(germany)
    lossy = size_storage(germany, Storage(round_trip_efficiency="81 %"))
    assert rounded(ideal, "capacity_mwh", "cycles_year2") == [119_403.25, 8.42]
    assert rounded(lossy, "capacity_mwh", "cycles_year2") == [102_423.23, 8.83]
    assert rounded(ideal.capped(0.5), "cycles_year2") == [15.10]


@pytest.mark.parametrize(
    ("year", "full", "shares", "backup"),
    [
        (2030, [6_173_294.96, 11.99, 12.44], [83.62, 82.39, 79.03, 75.35], 87.57),
        (2035, [23_744_082.96, 5.85, 6.01], [100, 95.41, 91.92, 86.85], 87.47),
    ],
)
def test_the_scenarios(germany, year, full, shares, backup):
    sizing = size_storage(germany, LOSSY, expansion=Expansion(year), sizes=[1, 0.2, 0.04, 0.01])
    assert rounded(sizing, "capacity_mwh", "cycles_year1", "cycles_year2") == full
    assert sizing.sizes["renewable_share_percent"].round(2).tolist() == shares
    assert round(sizing.sizes["backup_peak_gw"][1], 2) == backup


def test_biomass_following_in_2035(germany):
    sizing = size_storage(germany, LOSSY, expansion=Expansion(2035), biomass_following=True)
    assert rounded(sizing.biomass, "gas_store_mwh", digits=0) == [1_970_022]
    assert rounded(sizing.biomass, "biomass_peak_gw") == [78.93]
    assert rounded(sizing, "capacity_mwh", digits=0) == [21_083_540]
    assert (sizing.uncovered.magnitude, sizing.backup_peak.magnitude) == (0, 0)
