"""The optimiser against HiGHS on random small cases, and on real prices."""

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from battery_forecast import Battery, MeterSeries, example_meter, example_prices, read_prices
from battery_forecast.dispatch import losses
from battery_forecast.dispatch.curve import cheapest_moves
from battery_forecast.dispatch.home import operate
from battery_forecast.dispatch.optimiser import plan_home, plan_standalone
from battery_forecast.dispatch.options import Terms
from battery_forecast.dispatch.properties import LAWS
from tests.dispatch.programmes import home_optimum, standalone_optimum
from tests.support import meter_of

SLACK = 1e-5  # €; the solver's tolerances

BATTERIES = st.builds(
    Battery,
    st.sampled_from(["0 kWh", "1 kWh", "3,7 kWh", "10 kWh"]),
    charge_power=st.sampled_from([None, "1 kW", "5 kW"]),
    discharge_power=st.sampled_from([None, "0,7 kW", "6 kW"]),
    charge_efficiency=st.sampled_from(["100 %", "95 %", "60 %"]),
    discharge_efficiency=st.sampled_from(["100 %", "90 %", "50 %"]),
    lowest_level=st.sampled_from(["0 %", "20 %"]),
    highest_level=st.sampled_from(["100 %", "80 %"]),
    start_level=st.sampled_from([None, "33 %", "80 %"]),
    standby=st.sampled_from([None, "50 W"]),
).map(lambda battery: battery.ratings)
WEAR = st.sampled_from([0.0, 0.04])
LIMITS = st.sampled_from([np.inf, 0.0, 1.0, 6.0])


@st.composite
def cases(draw, *, convex):
    """A meter with buying and selling prices; convex ones have buy ≥ 0 and buy ≥ sell."""
    length = draw(st.integers(1, 10))

    def column(low, high):
        values = st.lists(st.integers(low, high), min_size=length, max_size=length)
        return np.array(draw(values), dtype=float)

    step = draw(st.sampled_from(["1h", "15min"]))
    meter = meter_of(column(-5, 15).clip(0) / 4, column(-9, 15).clip(0) / 4, step=step)
    buy = column(0 if convex else -30, 50) / 100
    return meter, buy, buy - column(0 if convex else -20, 40) / 100


def replayed(meter, battery, plan, buy, sell, wear, limit=np.inf):
    """Return the ledger and the cost of a plan, which the physics must follow unchanged."""
    ledger = operate(meter, battery, deliver=plan.deliver, take_in=plan.take_in, limit=limit)
    assert [law(ledger) for law in LAWS] == [None] * len(LAWS)
    planned = np.array([plan.deliver, plan.take_in, plan.level])
    assert np.abs([ledger.discharge, ledger.charge, ledger.level] - planned).max() < 1e-6
    cost = buy @ ledger.grid_import - sell @ ledger.grid_export + wear * ledger.from_cells.sum()
    return ledger, cost


def idle(timeline):
    return MeterSeries(timeline, np.zeros(len(timeline)), np.zeros(len(timeline)))


@given(cases(convex=True), BATTERIES, WEAR, st.booleans(), LIMITS)
@settings(max_examples=160)
def test_on_convex_steps_a_homes_bound_is_that_of_highs_and_is_reached(
    case, battery, wear, grid, limit
):
    meter, buy, sell = case
    if limit < np.inf:
        sell = sell.clip(min=0)  # paid surplus must be no cheaper to store than curtailed surplus
    terms = Terms(buy, sell, limit=limit, wear=wear, grid_charging=grid)
    plan, best = plan_home(meter, battery, terms), home_optimum(meter, battery, terms)
    _, cost = replayed(meter, battery, plan, buy, sell, wear, limit)
    assert [plan.bound, cost] == pytest.approx([best, best], abs=SLACK)


@given(cases(convex=False), BATTERIES, WEAR, st.booleans(), LIMITS)
@settings(max_examples=160)
def test_elsewhere_bound_and_schedule_enclose_the_mixed_integer_optimum(
    case, battery, wear, grid, limit
):
    meter, buy, sell = case
    terms = Terms(buy, sell, limit=limit, wear=wear, grid_charging=grid)
    plan = plan_home(meter, battery, terms)
    relaxed, best = (home_optimum(meter, battery, terms, exact=exact) for exact in (False, True))
    ledger, cost = replayed(meter, battery, plan, buy, sell, wear, limit)
    assert relaxed - SLACK <= plan.bound <= best + SLACK <= cost + 2 * SLACK
    buys = ledger.charge > meter.feed_in + 1e-9
    assert not (buys & ((ledger.discharge > 0) | (not grid))).any()
    assert (ledger.discharge <= meter.draw + 1e-9).all()


@pytest.mark.parametrize("convex", [True, False])
@given(data=st.data(), battery=BATTERIES, wear=WEAR)
@settings(max_examples=80)
def test_a_standalone_battery_against_highs(convex, data, battery, wear):
    meter, buy, sell = data.draw(cases(convex=convex))
    hours = meter.timeline.hours
    plan = plan_standalone(buy, sell, battery, hours, wear=wear)
    best = standalone_optimum(buy, sell, battery, hours, wear=wear)
    _, cost = replayed(idle(meter.timeline), battery, plan, buy, sell, wear)
    assert not ((plan.deliver > 0) & (plan.take_in > 0)).any()
    assert plan.bound - SLACK <= best <= cost + SLACK
    assert cost == pytest.approx(plan.bound, abs=SLACK) or not convex


@pytest.mark.parametrize(("limit", "least_pay"), [(np.inf, -np.inf), (2.0, 0.0)])
def test_a_synthetic_month_costs_what_highs_finds(limit, least_pay):
    meter, net = example_meter().part(slice(6000, 9000)), example_prices().net[6000:9000]
    battery = Battery("10 kWh", power="5 kW", round_trip_efficiency="90 %").ratings
    terms = Terms(net + 0.2, (net - 0.01).clip(min=least_pay), limit=limit)
    plan = plan_home(meter, battery, terms)
    assert plan.bound == pytest.approx(home_optimum(meter, battery, terms), abs=SLACK)


def test_the_compiled_kernel_agrees_with_its_source():
    random = np.random.default_rng(5)
    arguments = random.normal(size=600).round(1), random.normal(size=600).round(1), 2, 0.5, 4.0, 1.0
    assert (cheapest_moves.compiled(*arguments) == cheapest_moves.interpreted(*arguments)).all()


def test_no_power_beats_the_constant_efficiencies_that_stand_for_typical_losses():
    typical = Battery("10 kWh", losses="typical").ratings
    best, energy = losses.at_best(typical), np.linspace(0.001, 5, 5000)
    gained = losses.stored(energy, typical, 1) / losses.stored(energy, best, 1)
    spent = losses.taken_out(energy, typical, 1) / losses.taken_out(energy, best, 1)
    assert [gained.max(), spent.min()] == pytest.approx([1, 1], abs=1e-8)


def test_trading_germanys_quarter_hours_of_2024(data):
    prices = read_prices(*data.glob("prices/*202501010000_Viertelstunde.csv"))
    battery = Battery(
        "10 MWh",
        power="0,5 C",
        round_trip_efficiency="90 %",
        lowest_level="10 %",
        highest_level="90 %",
    ).ratings
    buy, sell = prices.net + 0.002, prices.net - 0.002
    plan = plan_standalone(buy, sell, battery, 0.25)
    _, cost = replayed(idle(prices.timeline), battery, plan, buy, sell, 0.0)
    assert -plan.bound == pytest.approx(317_202.32, abs=0.005)
    assert 0.997 <= cost / plan.bound <= 1
