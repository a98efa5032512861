import subprocess
import sys

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import battery_forecast as bf
from battery_forecast.dispatch.home import self_consumption
from battery_forecast.dispatch.properties import LAWS
from battery_forecast.home import properties
from battery_forecast.units import amount
from battery_forecast_steps.language.search import meters
from tests.support import meter_of

PRICES = bf.Prices("30 ct/kWh", "8 ct/kWh", community_price="15 ct/kWh", community_share="10 %")


def amounts(low, high, unit):
    return st.floats(low, high).map(lambda value: amount(value, unit))


@st.composite
def batteries(draw):
    lowest, start, highest = sorted(draw(st.lists(st.integers(0, 100), min_size=3, max_size=3)))
    power = st.none() | amounts(0.1, 20, "kW") | amounts(0.1, 2, "C")
    efficiency = amounts(50, 100, "%")
    losses = st.just({"losses": "typical"}) | st.fixed_dictionaries(
        {"charge_efficiency": efficiency, "discharge_efficiency": efficiency}
    )
    return bf.Battery(
        draw(st.integers(0, 200).map(lambda tenths: amount(tenths / 10, "kWh"))),
        charge_power=draw(power),
        discharge_power=draw(power),
        lowest_level=f"{lowest} %",
        start_level=f"{start} %",
        highest_level=f"{highest} %",
        standby=draw(amounts(0, 100, "W")),
        **draw(losses),
    )


def test_the_founding_example_gives_quantities():
    meter = meter_of([0.5, 0.5, 1, 0, 3], [0, 3, 3, 3, 0], step="15min")
    forecast = bf.forecast_savings(meter, bf.Battery("5 kWh"), PRICES, year=2024)
    assert isinstance(forecast.savings, bf.Quantity)
    assert forecast.savings.m_as("ct") == pytest.approx(85.2)
    assert forecast.grid_import.m_as("Wh") == pytest.approx(1000)
    assert forecast.slices["level_kwh"].tolist() == [0, 3, 5, 5, 2]
    assert forecast.months["lost_feed_in_eur"].tolist() == pytest.approx([0.348])


def test_arguments_of_the_wrong_type_are_named():
    with pytest.raises(bf.InputError, match="„battery“ wird Battery erwartet"):
        bf.forecast_savings(meter_of([1], [0]), "5 kWh", PRICES)


@pytest.mark.parametrize("limit", [float("inf"), 3.0])
@given(meters(10), batteries())
def test_every_ledger_obeys_the_laws(limit, meter, battery):
    ledger = self_consumption(meter, battery.ratings, limit)
    assert [law(ledger) for law in LAWS] == [None] * 5


@settings(max_examples=50)
@given(meters(10), batteries())
def test_the_properties_between_runs_hold(meter, battery):
    assert properties.no_capacity_changes_nothing(meter, battery) is None
    assert properties.units_change_nothing(meter, battery, PRICES) is None
    assert properties.months_add_up(meter, battery, PRICES) is None
    assert properties.larger_delivers_no_less(meter, battery) is None
    assert properties.split_equals_whole(meter, battery) is None


def test_the_example_year_is_a_plausible_home_and_always_the_same():
    meter, prices = bf.example_meter(), bf.example_prices()
    months = meter.frame.groupby(meter.timeline.index.month).sum()
    hourly = prices.frame.groupby(prices.timeline.index.hour).mean().iloc[:, 0]
    assert (len(meter), meter.timeline) == (35_040, prices.timeline)
    assert 4000 < (meter.draw + meter.generation - meter.feed_in).sum() < 5000
    assert 1000 < meter.generation.sum() / 8 < 1300
    assert months["generation_kwh"][6] > 3 * months["generation_kwh"][12]
    assert meter.draw.max() > 8 * meter.draw.mean()
    assert 0.03 < ((meter.draw > 0) & (meter.feed_in > 0)).mean() < 0.2
    assert 0.02 < (prices.net < 0).mean() < 0.1
    assert (hourly.idxmax(), 11 <= hourly.idxmin() <= 14) == (19, True)
    assert (bf.example_meter().draw == meter.draw).all()
    assert all("Synthetisch" in series.notes[0] for series in (meter, prices))


def test_a_forecast_imports_nothing_heavy():
    code = (
        "import sys, battery_forecast as bf\n"
        "prices = bf.Prices('1 €/kWh', '0 €/kWh')\n"
        "bf.forecast_savings(bf.example_meter(), bf.Battery('5 kWh'), prices)\n"
        "print({'pytest', 'numba', 'scipy', 'matplotlib', 'pvlib'} & set(sys.modules))"
    )
    ran = subprocess.run([sys.executable, "-c", code], capture_output=True, text=True, check=True)
    assert ran.stdout == "set()\n"
