"""The laws and properties bite: each catches a ledger that was broken on purpose."""

from dataclasses import replace

import numpy as np
import pytest

from battery_forecast import Battery, Prices
from battery_forecast.dispatch import properties as of_ledger
from battery_forecast.dispatch.home import self_consumption
from battery_forecast.dispatch.level import run_level
from battery_forecast.home import properties, results
from tests.support import meter_of

METER = meter_of([0, 2, 1], [4, 0, 0], start="2024-01-31 22:00")
BATTERY = Battery("5 kWh", power="3 kW", lowest_level="1 kWh", standby="10 W")
PRICES = Prices("30 ct/kWh", "8 ct/kWh")


@pytest.mark.parametrize(
    ("law", "key", "values", "breach"),
    [
        (of_ledger.energy_is_conserved, "loss", [0, 0.001, 0], "um 0,001 kWh (31.01.2024 23:00)"),
        (of_ledger.energy_is_conserved, "loss", [0, np.nan, 0], "geht nicht auf"),
        (of_ledger.level_keeps_its_limits, "level", [5.5, 2, 1], "zu hoch, um 0,5 kWh"),
        (of_ledger.level_keeps_its_limits, "level", [4, 2, 0.5], "zu niedrig"),
        (
            of_ledger.no_flow_is_negative,
            "grid_export",
            [1, -1, 0],
            "Einspeisung: Der Wert ist negativ",
        ),
        (of_ledger.power_keeps_its_limits, "charge", [4, 0, 0], "Ladeleistung"),
        (of_ledger.power_keeps_its_limits, "discharge", [0, 4, 0], "Entladeleistung"),
    ],
)
def test_a_law_names_its_breach(law, key, values, breach):
    ledger = self_consumption(METER, BATTERY.ratings)
    assert law(ledger) is None
    assert breach in law(replace(ledger, **{key: np.array(values, dtype=float)}))


def test_standby_without_a_battery_is_caught():
    def wasteful(meter, ratings):
        return self_consumption(meter, replace(ratings, standby=0.01))

    assert "Netzbezug" in properties.no_capacity_changes_nothing(METER, BATTERY, wasteful)


def test_a_forgotten_level_and_a_shrinking_delivery_are_caught(monkeypatch):
    def forgetful(meter, ratings):
        highest = ratings.highest if ratings.capacity < 10 else 1.0
        return self_consumption(meter, replace(ratings, start=ratings.lowest, highest=highest))

    monkeypatch.setattr(properties, "self_consumption", forgetful)
    assert "weicht ab" in properties.split_equals_whole(METER, BATTERY)
    assert "nur 1 kWh statt 3 kWh" in properties.larger_delivers_no_less(METER, BATTERY)


def test_a_dropped_unit_and_a_dropped_month_are_caught(monkeypatch):
    monkeypatch.setattr(results, "magnitude", lambda value, _: value.magnitude)
    assert "statt" in properties.units_change_nothing(METER, BATTERY, PRICES)
    months = results.Forecast.months.func
    monkeypatch.setattr(results.Forecast, "months", property(lambda self: months(self)[1:]))
    assert "statt" in properties.months_add_up(METER, BATTERY, PRICES)


def test_the_compiled_kernel_equals_its_source():
    wanted, offered = np.random.default_rng(1).random((2, 500))
    arguments = (wanted, offered, 0.5, 3.0, 1.0)
    assert (run_level.compiled(*arguments) == run_level.interpreted(*arguments)).all()
