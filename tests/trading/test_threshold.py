import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from battery_forecast import InputError, quantity
from battery_forecast.trading import Threshold, search_windows, simulate_trading, trading_battery
from battery_forecast.trading.threshold import _fill_orders
from battery_forecast.trading.window import window_means, window_quantiles
from tests.trading.markets import plain_threshold, prices_of

whole_euros = st.lists(st.integers(-50, 200), min_size=1, max_size=40).map(np.array)


@given(whole_euros, st.integers(1, 45))
def test_window_statistics_are_numpys(prices, window):
    prices, shares = prices.astype(float), np.array([0, 0.1, 0.2, 0.875, 1])
    windows = [prices[t : t + window] for t in range(len(prices))]
    expected = np.array([np.quantile(each, shares) for each in windows]).T
    assert window_quantiles.interpreted(prices, window, shares) == pytest.approx(expected)
    assert window_means(prices, window) == pytest.approx([each.mean() for each in windows])


@given(whole_euros, st.integers(1, 24), st.sampled_from((15, 60)))
def test_the_strategy_equals_a_plain_loop(prices, window, minutes):
    trading = simulate_trading(prices_of(prices, minutes=minutes), strategy=Threshold(window))
    expected = plain_threshold(prices, window, minutes / 60)
    assert (trading.profit.m_as("EUR"), trading.cycles) == pytest.approx(expected, abs=1e-6)


def test_compiled_kernels_equal_their_source():
    random = np.random.default_rng(1)
    arguments = random.integers(-9, 9, 500) / 10, 17, np.array([0.2, 0.8])
    assert window_quantiles.compiled(*arguments) == pytest.approx(
        window_quantiles.interpreted(*arguments)
    )
    arguments = random.choice([-1, -0.5, 0, 0.5, 1], 500), 1.3, 1.1, 0.5, 1.0, 9.0, 2.0
    np.testing.assert_allclose(
        _fill_orders.compiled(*arguments), _fill_orders.interpreted(*arguments)
    )


@pytest.mark.parametrize(
    "window", [4, np.int64(4), 4.0, "4", "4 Intervalle", "1h", "60 min", quantity("1 h")]
)
def test_a_window_is_a_count_or_a_duration(window):
    prices = prices_of([10, 100], minutes=15)
    assert search_windows(prices, windows=[window]).best_window == 4


@pytest.mark.parametrize("window", [0, -1, 2.5, True, None, "", "lang", "0 h", "9999999 Jahre"])
def test_an_impossible_window_is_refused_by_name(window):
    with pytest.raises(InputError, match=r"^Fenster: "):
        Threshold(window)


def test_the_search_reports_its_progress():
    calls = []
    search = search_windows(
        prices_of([10, 100, 40]),
        trading_battery(power="1 C"),
        windows=[2, 1],
        percentiles=[(20, 80), (10, 90)],
        progress=lambda done, total: calls.append((done, total)),
    )
    assert calls == [(1, 4), (2, 4), (3, 4), (4, 4)]
    assert (search.best_row, search.best.strategy) == (2, Threshold(2))
