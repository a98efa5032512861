"""Under a contract and on a plan, each size is what the forecast makes of it."""

import dataclasses

import pytest

import battery_forecast as bf
from battery_forecast.advice import Sizing, Technology, advise_size
from battery_forecast.advice.study import revised
from battery_forecast.dispatch.planner import Planner

PRICES = bf.Prices("30 ct/kWh", "8 ct/kWh", vat="19 %")
CONNECTION = bf.Connection(
    export_limit="1 kW", grid_fee="14 ct/kWh", grid_fee_window="00:00-06:00=1ct/kWh"
)
SIZING = Sizing("4 kWh", years=1, fade="50 %", cycle_life=10**9, extrapolate=True)
TECHNOLOGY = {"losses": "typical", "power": "3 kW", "standby": "15 W", "lowest_level": "10 %"}


@pytest.fixture(scope="module")
def days():
    return bf.DateRange("03.02.2025", "06.02.2025").cut(bf.example_meter())


@pytest.mark.parametrize("control", ["self-consumption", "planned"])
def test_the_new_and_the_aged_battery_are_the_forecasts(days, control):
    terms = {"connection": CONNECTION, "control": control}
    (option,) = advise_size(days, PRICES, SIZING, Technology(**TECHNOLOGY), **terms).options
    new, aged = (
        bf.forecast_savings(days, bf.Battery(size, **TECHNOLOGY), PRICES, **terms)
        for size in ("4 kWh", "3 kWh")
    )
    assert (new.curtailed.m > 0, new.grid_charge.m > 0) == (True, control == "planned")
    ours = [option.savings.m, option.curtailed.m, option.cycles, option.cash_flows[1]]
    theirs = [new.savings.m, new.curtailed.m, new.cycles, aged.savings.m]
    assert ours == pytest.approx([each * 365 / 4 for each in theirs])
    assert option.autarky.self_sufficiency.m == pytest.approx(new.autarky.self_sufficiency.m)


def test_other_costs_need_no_new_plan(days, monkeypatch):
    terms, cheaper = {"control": "planned"}, dataclasses.replace(SIZING, cost_fixed="10 €")
    first, second = (advise_size(days, PRICES, each, **terms) for each in (SIZING, cheaper))
    monkeypatch.setattr(Planner, "follow", None)
    assert revised(first, cheaper).closest_npv == second.closest_npv != first.closest_npv
