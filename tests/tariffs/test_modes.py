"""The modes against a plain loop, and the library's own edges. The rules are in features/tarife."""

import dataclasses

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from battery_forecast import Battery, InputError, PriceSeries, example_meter, example_prices
from battery_forecast.dispatch.home import self_consumption
from battery_forecast.tariffs import (
    Mode,
    Rules,
    Tariff,
    compare_tariffs,
    constant_load,
    properties,
    run_mode,
)
from battery_forecast.tariffs.market import align
from battery_forecast.tariffs.modes import EVERY_MODE
from tests.support import meter_of

TARIFF = Tariff(price="30 ct/kWh", markup="10 ct/kWh", vat="25 %", feed_in="8 ct/kWh")
BATTERY = Battery("4 kWh", power="2 kW", charge_efficiency="80 %", discharge_efficiency="50 %")
RULES = Rules(
    look_ahead="3 h",
    standard_surcharge="7 ct/kWh",
    surcharge_threshold="3 ct/kWh",
    standard_customers=30,
)
ROWS = st.lists(
    st.tuples(st.integers(0, 3), st.integers(0, 3), st.integers(-20, 20)), min_size=1, max_size=14
)


def home(rows):
    draw, feed_in, cents = np.array(rows, dtype=float).T
    meter = meter_of(draw, feed_in)
    return meter, PriceSeries(meter.timeline, cents / 100)


def plain_loop(rows, rule, dynplus):
    """Return the cost and the running loss in cents, for TARIFF, BATTERY and RULES."""
    level = cost = loss = bought = spent = 0
    for t, (draw, surplus, net) in enumerate(rows):
        ahead = [row[2] for row in rows[t + 1 : t + 4]]
        charges = bool(ahead) and net <= (ahead[-1] if rule == "compare" else min(ahead))
        charges = charges and not (dynplus and net < -3.5)
        delivered = 0 if charges else min(draw, 2, level * 0.5)
        level -= delivered / 0.5
        taken = min(2 if charges else surplus, 2, (4 - level) / 0.8)
        level += taken * 0.8
        purchase, gross = round(max(taken - surplus, 0), 12), (net + 10) * 1.25
        bought, spent = bought + purchase, spent + purchase * gross
        price = min(gross, spent / bought) if dynplus and bought else gross
        cost += price * (draw - delivered + purchase) - 8 * max(surplus - taken, 0)
        loss += (gross - price) * draw - (7 * draw * 30 if net <= 3 and loss >= -1000 else 0)
    return cost, loss


@given(ROWS)
@settings(max_examples=150)
def test_the_numbered_modes_agree_with_a_plain_loop(rows):
    modes = compare_tariffs(*home(rows), BATTERY, TARIFF, modes=[100, 110, 200, 210], rules=RULES)
    for result in modes.modes.values():
        dynplus = result.mode.price_rule == "dynplus"
        cost, loss = plain_loop(rows, result.mode.charge_rule, dynplus)
        assert result.cost.m_as("ct") == pytest.approx(cost, abs=1e-6)
        assert not dynplus or result.running_loss.m_as("ct") == pytest.approx(loss, abs=1e-6)


@pytest.fixture(scope="module")
def spring():
    span = slice(8000, 9000)  # from March into April, with the change of the clock
    tariff = dataclasses.replace(
        TARIFF, base_fee="120 €/Jahr", day_price="32 ct/kWh", night_price="24 ct/kWh"
    )
    meter = example_meter().part(span)
    return compare_tariffs(meter, example_prices(), BATTERY, tariff, modes=EVERY_MODE)


@pytest.mark.parametrize("name", EVERY_MODE)
def test_the_log_and_the_months_add_up_to_the_bill(spring, name):
    result, whole = spring.modes[name], spring.table.loc[name]
    summed = result.months.drop(columns=["mean_price_ct_per_kwh", "remaining_kwh"]).sum()
    assert summed.to_numpy() == pytest.approx(whole[summed.index].to_numpy())
    assert result.slices["cost_eur"].sum() == pytest.approx(whole["cost_eur"])
    assert spring.months[name].tolist() == result.months["cost_eur"].tolist()


@pytest.mark.parametrize("price_rule", ["fixed", "dynamic", "time-of-day", "net"])
def test_under_each_price_rule_the_bound_is_below_every_charge_rule(spring, price_rule):
    results = [each for each in spring.modes.values() if each.mode.price_rule == price_rule]
    bound = spring.modes[Mode(price_rule, "optimal").name].bound.m_as("EUR")
    assert bound <= min(each.cost.m_as("EUR") for each in results) + 1e-9


def test_other_units_change_nothing():
    meter, prices = home([(1, 0, 5), (0, 3, -4), (3, 0, 20)])
    other = Tariff(price="0,3 €/kWh", markup="100 €/MWh", vat="25 %", feed_in="80 €/MWh")
    usual = compare_tariffs(meter, prices, Battery("2 kWh"), TARIFF)
    restated = compare_tariffs(
        meter, prices, Battery("2000 Wh"), other, rules=Rules(look_ahead="1440 min")
    )
    assert restated.table.to_numpy() == pytest.approx(usual.table.to_numpy(), nan_ok=True)


def test_prices_in_another_zone_meet_the_same_moments():
    meter, prices = home([(1, 0, 5), (3, 0, 20)])
    in_utc = dataclasses.replace(prices.timeline, start=prices.timeline.start.tz_convert("UTC"))
    market = align(meter, PriceSeries(in_utc, prices.net), TARIFF)
    assert (market.meter.timeline.start.hour, [*market.gross]) == (
        12,
        pytest.approx([0.1875, 0.375]),
    )


def test_two_years_with_a_constant_load():
    prices = example_prices(years=2)
    meter = constant_load("0,5 kW", prices.timeline)
    result = run_mode(meter, prices, Battery("10 kWh"), TARIFF, mode=10)
    assert (len(result.months), result.cost.m_as("EUR")) == (24, pytest.approx(730 * 12 * 0.3))


@pytest.mark.parametrize(
    "spelling", [110, "110", " Dynamisch mit  Tiefstpreis", Mode("dynamisch", "cheapest")]
)
def test_a_mode_has_several_spellings(spelling):
    assert run_mode(*home([(1, 0, 5)]), BATTERY, TARIFF, mode=spelling).mode.name == "110"


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"modes": []}, "mindestens einen Modus"),
        ({"modes": "110"}, "eine Liste"),
        ({"modes": [120]}, "„120“ gibt es nicht"),
        ({"battery": "5 kWh"}, "Battery erwartet"),
        ({"meter": "1 kW"}, "MeterSeries erwartet"),
        ({"prices": [0.1]}, "PriceSeries erwartet"),
        ({"prices": None}, "fehlen die Börsenpreise"),
        ({"year": 2020}, "Für das Jahr 2020"),
    ],
)
def test_wrong_arguments_are_named(changes, message):
    meter, prices = home([(1, 0, 5)])
    arguments = {"meter": meter, "prices": prices, "battery": BATTERY, "tariff": TARIFF}
    with pytest.raises(InputError, match=message):
        compare_tariffs(**arguments | changes)


@pytest.mark.parametrize("clock", ["24:30", "7:60", "abends", "22.5", "-1"])
def test_what_is_no_time_of_day_is_refused(clock):
    with pytest.raises(InputError, match="keine Uhrzeit"):
        Tariff(night_start=clock)


def test_the_properties_see_a_broken_mode(monkeypatch):
    def generous(meter, battery, limit):
        ledger = self_consumption(meter, battery, limit)
        return dataclasses.replace(ledger, grid_import=0 * ledger.grid_import)

    market = align(*home([(2, 0, 5)]), TARIFF)
    checks = properties.modes_obey_the_laws, properties.no_rule_beats_the_bound
    assert [check(market, BATTERY.ratings, RULES) for check in checks] == [None, None]
    monkeypatch.setattr("battery_forecast.tariffs.market.self_consumption", generous)
    market = align(*home([(2, 0, 5)]), TARIFF)  # the first has kept its runs
    unbalanced, too_cheap = (check(market, BATTERY.ratings, RULES) for check in checks)
    assert unbalanced.startswith("Modus fest ohne Batterie: Die Energiebilanz geht nicht auf")
    assert too_cheap == "Die Laderegel „Eigenverbrauch“ kostet 0 €, die Schranke liegt bei 0,375 €."
