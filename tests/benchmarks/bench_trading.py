"""A year of trading against a plain loop, and each strategy at ten times the data."""

import math
from functools import partial

from battery_forecast import example_prices, read_prices
from battery_forecast.trading import search_windows, simulate_trading
from tests.benchmarks.harness import Ratio, data_folder, faster, scaling, seconds
from tests.trading.markets import plain_threshold

REAL_YEAR = "prices/Gro_handelspreise_202401010000_202501010000_Viertelstunde.csv"


def measure():
    folder = data_folder()
    year = read_prices(folder / REAL_YEAR) if folder else example_prices()
    loop = partial(plain_threshold, (year.net * 1000).round(2), 96, year.timeline.hours)
    if not math.isclose(loop()[0], simulate_trading(year).profit.m_as("EUR"), rel_tol=0.005):
        raise RuntimeError("the plain loop and the strategy disagree")
    yield faster(
        "trading: a year of the threshold strategy, with its optimum, against numpy's percentile",
        partial(simulate_trading, year),
        loop,
        at_least=100,
    )
    search = seconds(partial(search_windows, year))
    yield Ratio("trading: the search over nine windows", search * 1e3, unit="ms")

    usual, tenfold = example_prices(), example_prices(10)
    for strategy in ("threshold", "day-ahead", "optimal"):
        run = partial(simulate_trading, strategy=strategy)
        yield from scaling(f"trading, {strategy}", partial(run, usual), partial(run, tenfold))
