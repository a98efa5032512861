"""The laws hold for every strategy and battery, and each of them can fail."""

import dataclasses

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from battery_forecast import InputError, quantity
from battery_forecast.dispatch import publication
from battery_forecast.trading import (
    Bid,
    DayAhead,
    Desk,
    Optimal,
    Terms,
    Threshold,
    properties,
    simulate_trading,
    trading_battery,
)
from tests.trading.markets import prices_of

LAWS = (
    properties.physics_holds,
    properties.cash_is_the_sum_of_transactions,
    properties.bound_is_not_beaten,
)
TEMPTING = [50, *[45] * 11, 100]  # from noon; the last price is tomorrow's

markets = st.builds(
    prices_of,
    st.lists(st.integers(-300, 300), min_size=1, max_size=60),
    start=st.sampled_from(("2024-03-30 09:00", "2024-10-26 12:00", "2024-12-31 22:00")),
    minutes=st.sampled_from((60, 15)),
)
batteries = st.builds(
    trading_battery,
    st.sampled_from(("0 MWh", "7 kWh", "10 MWh", "3 GWh")),
    power=st.sampled_from((None, "0,1 C", "0,5 C", "4 C")),
    charge_efficiency=st.sampled_from(("50 %", "95 %", "100 %")),
    start_level=st.sampled_from(("10 %", "37 %", "90 %")),
)
terms = st.builds(Terms, fee=st.sampled_from(("0 €/MWh", "2 €/MWh", "30 €/MWh")))
wear = st.sampled_from(("0 €/MWh", "25 €/MWh"))
strategies = (
    st.builds(Threshold, st.integers(1, 30), smallest_order=st.sampled_from(("0 kWh", "1 MWh")))
    | st.builds(Bid, wear_cost=wear)
    | st.builds(DayAhead, wear_cost=wear)
    | st.builds(Optimal, wear_cost=wear)
)


@given(markets, batteries, strategies, terms)
def test_every_strategy_obeys_the_laws(prices, battery, strategy, terms):
    trading = simulate_trading(prices, battery, strategy, terms)
    assert [law(trading) for law in LAWS] == [None] * 3
    for rows in (trading.slices, trading.days, trading.months):
        assert rows["profit_eur"].sum() == pytest.approx(trading.profit.m_as("EUR"), abs=1e-4)


@given(markets, st.lists(st.sampled_from(("start_buying", "start_selling", "proceed", "finish"))))
def test_any_use_of_the_desk_obeys_the_laws(prices, actions):
    desk = Desk(prices)
    for action in actions:
        before = desk.level, desk.running, desk.slices_left
        try:
            getattr(desk, action)()
        except InputError:
            assert (desk.level, desk.running, desk.slices_left) == before
    trading = desk.result()
    assert [law(trading) for law in LAWS] == [None] * 3
    assert trading.remaining.m_as("MWh") == pytest.approx(desk.level.m_as("MWh"))


@given(markets, batteries)
def test_day_ahead_uses_published_prices_only(prices, battery):
    trading = simulate_trading(prices, battery, "day-ahead")
    assert properties.unpublished_prices_change_nothing(trading) is None


@given(markets, batteries)
def test_bids_use_no_price_of_their_day(prices, battery):
    trading = simulate_trading(prices, battery, "bid")
    assert properties.prices_of_the_day_change_nothing(trading) is None


@pytest.mark.parametrize("strategy", ["threshold", "day-ahead", "optimal"])
def test_every_other_strategy_sees_the_prices_of_its_day(strategy):
    trading = simulate_trading(prices_of([10, 100, 40]), strategy=strategy)
    assert trading.sees_prices_ahead
    assert "Preisen ab dem 01.06.2024" in properties.prices_of_the_day_change_nothing(trading)


@given(markets, batteries, strategies, st.integers(1, 40), st.integers(1, 30))
def test_every_strategy_rests_in_a_gap_whatever_fills_it(prices, battery, strategy, first, length):
    missing = np.isin(np.arange(len(prices)), range(first, first + length))
    one, other = (
        simulate_trading(
            dataclasses.replace(prices, net=np.where(missing, fill, prices.net), missing=missing),
            battery,
            strategy,
        )
        for fill in (-9, 9)
    )
    assert not (one.ledger.charge + one.ledger.discharge)[missing].any()
    assert (one.profit, one.bound, one.volatility) == (other.profit, other.bound, other.volatility)
    assert [law(one) for law in LAWS] == [None] * 3


@pytest.mark.parametrize("strategy", ["optimal", Threshold(sell_percentile=99)])
def test_foresight_is_caught(strategy):
    trading = simulate_trading(prices_of([20, *[21] * 11, 20]), strategy=strategy)
    assert properties.unpublished_prices_change_nothing(trading) == (
        "Die Entscheidung für 01.06.2024 12:00 hängt von den Preisen ab dem 02.06.2024 ab, "
        "die dann noch niemand kennt."
    )


def test_planning_an_hour_early_is_caught(monkeypatch):
    monkeypatch.setattr(publication, "PUBLICATION_HOUR", 12)
    trading = simulate_trading(prices_of([20, *[21] * 11, 20]), strategy="day-ahead")
    assert "01.06.2024 12:00" in properties.unpublished_prices_change_nothing(trading)


def test_the_exchange_keeps_its_own_clock():
    battery, terms = trading_battery(start_level="90 %", power="1 C"), Terms(fee="10 €/MWh")
    local, utc = (
        simulate_trading(prices_of(TEMPTING, start=start, zone=zone), battery, "day-ahead", terms)
        for start, zone in (("2024-06-01 12:00", "Europe/Berlin"), ("2024-06-01 10:00", "UTC"))
    )
    assert utc.profit == local.profit < local.optimum_profit


def test_false_books_are_caught():
    trading = simulate_trading(
        prices_of([10, 100, 40]), trading_battery(power="1 C", losses="none")
    )
    richer = dataclasses.replace(trading, profit=quantity("689 €"))
    assert properties.cash_is_the_sum_of_transactions(richer) == (
        "Der Gewinn beträgt 689,00 €, aber die Geschäfte ergeben 688,00 €."
    )
    assert properties.bound_is_not_beaten(richer) == (
        "Der Gewinn von 689,00 € übertrifft die Gewinnschranke von 688,00 €."
    )
    repriced = dataclasses.replace(trading, prices=prices_of([10, 10, 40]))
    assert "die Intervalle ergeben −32,00 €" in properties.cash_is_the_sum_of_transactions(repriced)
    trading.ledger.grid_export[1] += 1
    assert "Energiebilanz" in properties.physics_holds(trading)


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        ({"prices": [10, 100]}, "„prices“"),
        ({"battery": "10 MWh"}, "„battery“"),
        ({"strategy": "best"}, "Strategie: „best“ gibt es nicht"),
        ({"terms": Threshold()}, "„terms“"),
    ],
)
def test_wrong_arguments_are_refused(arguments, words):
    with pytest.raises(InputError, match=words):
        simulate_trading(**{"prices": prices_of([10, 100])} | arguments)
