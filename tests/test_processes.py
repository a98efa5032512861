"""Studies run in a process pool: their inputs, results and refusals all cross it."""

import multiprocessing
from concurrent.futures import ProcessPoolExecutor
from operator import attrgetter

import pandas as pd
import pytest

import battery_forecast as bf
from battery_forecast import advice, economics, grid, heat, tariffs, trading
from tests.support import meter_of

HOURS = pd.date_range("2024-06-01 12:00", periods=4, freq="h")
METER = meter_of([0, 0, 3, 3], [4, 2, 0, 0])
MARKET = bf.PriceSeries.from_frame(pd.DataFrame({"net": [1, 5, 2, 8]}, HOURS), unit="ct/kWh")
GRID = grid.GridSeries.from_frame(pd.DataFrame({"load": 9, "pv": [20, 0, 15, 5]}, HOURS), unit="MW")
BATTERY, PRICES = bf.Battery("5 kWh"), bf.Prices("30 ct/kWh", "8 ct/kWh")
TARIFF = tariffs.Tariff(price="30 ct/kWh", feed_in="8 ct/kWh", markup="20 ct/kWh")
PLANT = heat.Plant([heat.GasBoiler()], prices=heat.EnergyPrices(gas="70 €/MWh"))


@pytest.fixture(scope="module")
def pool():
    """A fresh interpreter, as on Windows and macOS."""
    with ProcessPoolExecutor(1, multiprocessing.get_context("spawn")) as pool:
        yield pool


@pytest.mark.parametrize(
    ("study", "arguments", "figure"),
    [
        (bf.forecast_savings, lambda: (METER, BATTERY, PRICES), "savings"),
        (
            tariffs.compare_tariffs,
            lambda: (METER, MARKET, BATTERY, TARIFF),
            "cheapest",
        ),
        (advice.advise_size, lambda: (bf.example_meter(), PRICES, advice.Sizing("5 kWh")), "npv"),
        (
            trading.simulate_trading,
            lambda: (MARKET, trading.trading_battery("1 MWh"), trading.Optimal()),
            "profit",
        ),
        (grid.size_storage, lambda: (GRID,), "capacity"),
        (heat.simulate_plant, lambda: (heat.example_load(), PLANT), "cost"),
        (economics.appraise, lambda: (economics.Investment("9 €", "3 €", "5 Jahre"),), "npv"),
    ],
)
def test_a_result_is_the_same_from_another_process(pool, study, arguments, figure):
    here, there = study(*arguments()), pool.submit(study, *arguments()).result()
    read = attrgetter(figure)
    assert read(there) == read(here) == pool.submit(read, here).result()


def test_a_refusal_keeps_its_place(pool, tmp_path):
    error = pool.submit(bf.read_meter, tmp_path / "fehlt.csv").exception()
    assert (type(error), error.file) == (bf.InputError, str(tmp_path / "fehlt.csv"))
