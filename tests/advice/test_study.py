import dataclasses

import numpy as np
import pandas as pd
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import battery_forecast as bf
from battery_forecast.advice import Sizing, Technology, advise_size
from battery_forecast.figures import figures_of
from battery_forecast.tariffs import Tariff
from tests.benchmarks.peers import bslib_relief, netted, real_year
from tests.support import meter_of

PRICES = bf.Prices("30 ct/kWh", "8 ct/kWh")
SHORT = Sizing("1..3 kWh", extrapolate=True)

energy = st.sampled_from([0, 0, 0.01, 0.3, 1, 2.5, 7])
meters = st.lists(st.tuples(energy, energy), min_size=1, max_size=24).map(
    lambda rows: meter_of(*zip(*rows, strict=True), step="30min")
)
technologies = st.sampled_from(
    [
        {"losses": "none"},
        {"losses": "typical", "power": "3 kW", "standby": "15 W"},
        {"losses": "typical", "charge_power": "1 kW", "discharge_power": "2 kW"},
        {"power": "4 kW", "charge_efficiency": "90 %", "discharge_efficiency": "80 %"},
        {"losses": "none", "lowest_level": "10 %", "highest_level": "90 %", "start_level": "50 %"},
    ]
)


@settings(max_examples=60)
@given(meters, technologies)
def test_each_year_is_the_forecast_of_that_years_capacity(meter, technology):
    sizing = Sizing("4 kWh", years=2, fade="40 %", cycle_life=10**9, extrapolate=True)
    (option,) = advise_size(meter, PRICES, sizing, Technology(**technology)).options
    new, *aged = (
        bf.forecast_savings(meter, bf.Battery(size, **technology), PRICES)
        for size in ("4 kWh", "3,6 kWh", "2,8 kWh")
    )
    ours = [option.savings.m, option.from_battery.m, option.cycles, *option.cash_flows[1:]]
    theirs = [new.savings.m, new.from_battery.m, new.cycles, *(each.savings.m for each in aged)]
    assert np.array(ours) * meter.timeline.days / 365 == pytest.approx(theirs, abs=1e-9)


@pytest.mark.parametrize(
    ("case", "prices", "costs"),
    [
        ("20 % höherer Strompreis", ("36 ct/kWh", "8 ct/kWh"), {}),
        ("20 % niedrigerer Einspeisetarif", ("30 ct/kWh", "6,4 ct/kWh"), {}),
        ("20 % höherer Kaufpreis", None, {"cost_fixed": "1800 €", "cost_per_kwh": "480 €"}),
    ],
)
def test_a_case_equals_a_run_with_its_prices(case, prices, costs):
    week = bf.example_meter().part(slice(15_000, 15_672))
    sizing = Sizing("2..8kWh:2", escalation="2 %", years=3, extrapolate=True)
    choice = advise_size(week, PRICES, sizing).cases[case]
    rerun = advise_size(
        week, bf.Prices(*prices) if prices else PRICES, dataclasses.replace(sizing, **costs)
    )
    assert choice.closest_capacity == rerun.closest_capacity
    assert choice.closest_npv.m == pytest.approx(rerun.closest_npv.m)


def test_a_technology_has_every_parameter_of_a_battery_but_its_capacity():
    assert ["capacity", *figures_of(Technology)] == [*figures_of(bf.Battery)]


def test_progress_counts_the_sizes_and_having_none():
    calls = []
    advise_size(meter_of([0, 1], [1, 0]), PRICES, SHORT, progress=lambda *at: calls.append(at))
    assert calls == [(1, 4), (2, 4), (3, 4), (4, 4)]


def test_a_home_without_any_flow_buys_nothing():
    advice = advise_size(meter_of([0, 0], [0, 0]), PRICES, SHORT)
    assert (advice.pays, advice.best_capacity.m, advice.npv.m) == (False, 0, 0)
    assert advice.closest.storage_cost is None


def year_with_gap(days):
    index = pd.date_range("2025-01-01", "2026-01-01", freq="1h", tz="Europe/Berlin")[:-1]
    frame = pd.DataFrame({"draw": 0.0, "feed_in": 0.0}, index=index)
    frame.iloc[0, 1] = frame.iloc[-1, 0] = 1
    return bf.MeterSeries.from_frame(frame.drop(index[24 : 24 * (days + 1)]), unit="kWh")


def test_a_calendar_year_may_lack_15_days_but_not_16():
    ideal = Technology(losses="none")
    advice = advise_size(year_with_gap(15), PRICES, Sizing("2 kWh"), ideal)
    assert advice.closest.from_battery.m == 1
    with pytest.raises(bf.InputError, match="349,0 von 350"):
        advise_size(year_with_gap(16), PRICES, year=2025)


def test_a_missing_year_between_two_is_no_year():
    index = pd.date_range("2025-01-01", "2028-01-01", freq="1h", tz="Europe/Berlin")[:-1]
    frame = pd.DataFrame({"draw": 0.0, "feed_in": 0.0}, index=index[index.year != 2026])
    frame.iloc[0, 1] = frame.iloc[-1, 0] = 1
    meter = bf.MeterSeries.from_frame(frame, unit="kWh")
    advice = advise_size(meter, PRICES, Sizing("2 kWh"), Technology(losses="none"))
    assert advice.closest.from_battery.m == pytest.approx(1 / 2)


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ({"prices": PRICES, "exchange": bf.example_prices()}, "ein Tariff"),
        ({"prices": Tariff(markup="20 ct/kWh")}, "Prices erwartet"),
        ({"prices": Tariff(), "exchange": [0.1]}, "PriceSeries erwartet"),
        ({"prices": PRICES, "sizing": "1..20kWh"}, "Sizing erwartet"),
        ({"prices": PRICES, "technology": bf.Battery("5 kWh")}, "Technology erwartet"),
    ],
)
def test_arguments_that_do_not_fit_are_refused(arguments, message):
    with pytest.raises(bf.InputError, match=message):
        advise_size(meter_of([1], [1]), **arguments)


@pytest.mark.parametrize(
    ("kwh", "ours", "bslib"), [(5, (817, 1289), (809, 1270)), (10, (1006, 1543), (997, 1514))]
)
def test_typical_losses_stay_within_3_percent_of_bslib(data, kwh, ours, bslib):
    meter = netted(real_year(data))
    (option,) = advise_size(meter, PRICES, Sizing(f"{kwh} kWh"), Technology(power="5 kW")).options
    delivered = option.from_battery.m
    forecast = bf.forecast_savings(
        meter, bf.Battery(f"{kwh} kWh", power="5 kW", losses="typical"), PRICES
    )
    assert (delivered, forecast.into_battery.m) == pytest.approx(ours, abs=0.5)
    assert (delivered, forecast.into_battery.m) == pytest.approx(bslib, rel=0.03)
    pytest.importorskip("bslib")
    assert bslib_relief(meter, kwh, 5) == pytest.approx(bslib, abs=0.5)
