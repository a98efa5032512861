"""Home Assistant's history of several sensors, which states no units, under integrations' names."""

from itertools import accumulate

import pytest

from .homes import home, read

DAYS = home(days=4, minutes=60)
DRAW, FEED, PV, USE = ([getattr(s, key) for s in DAYS] for key in ("draw", "feed", "pv", "use"))
HIGH = [7 <= s.start.hour < 14 for s in DAYS]


def counter(values, factor=1, tariff=None):
    taken = (value * (tariff in (None, high)) for value, high in zip(values, HIGH, strict=True))
    return [round((2000 + total) * factor, 6) for total in accumulate(taken)]


def watts(values):
    return [round(value * 1000) for value in values]


HOMES = {
    "a meter in kWh and an inverter in Wh": {
        **{
            f"electricity_meter_energy_consumption_tarif_{n + 1}": counter(DRAW, 1, n)
            for n in (0, 1)
        },
        **{
            f"electricity_meter_energy_production_tarif_{n + 1}": counter(FEED, 1, n)
            for n in (0, 1)
        },
        "solaredge_lifetime_energy": counter(PV, 1000),
    },
    "a meter's production beside the plant's": {
        "electricity_meter_power_consumption": DRAW,
        "electricity_meter_power_production": FEED,
        "envoy_122_current_power_production": PV,
    },
    "the whole life in MWh": {
        "envoy_1_lifetime_energy_consumption": counter(USE, 0.001),
        "envoy_1_lifetime_energy_production": counter(PV, 0.001),
    },
    "a meter's consumption beside a battery": {
        "power_meter_consumption": counter(DRAW),
        "power_meter_exported": counter(FEED),
        "inverter_total_yield": counter(PV),
        "battery_total_charge": counter([0] * len(DAYS)),
    },
    "an inverter that calls its output grid": {
        "sn_301_metering_power_absorbed": watts(DRAW),
        "sn_301_metering_power_supplied": watts(FEED),
        "sn_301_grid_power": watts(PV),
        "sn_301_pv_power": watts(PV),
    },
    "a meter's yield": {
        "sn_301_metering_total_absorbed": counter(DRAW),
        "sn_301_metering_total_yield": counter(FEED),
        "sn_301_total_yield": counter(PV),
    },
}


def totals(tmp_path, sensors):
    content = "entity_id,state,last_changed\n" + "".join(
        f"sensor.{name},{state},{s.start.tz_convert('UTC'):%FT%T}.000Z\n"
        for name, states in sensors.items()
        for state, s in zip(states, DAYS, strict=True)
    )
    meter = read(tmp_path, content)
    made = None if meter.generation is None else meter.generation.sum()
    return meter.draw.sum(), meter.feed_in.sum(), made


@pytest.mark.parametrize("name", HOMES)
def test_draw_feed_in_and_generation(tmp_path, name):
    assert totals(tmp_path, HOMES[name]) == pytest.approx([*map(sum, (DRAW, FEED, PV))], rel=0.03)


def test_a_production_that_is_all_fed_in_is_no_generation(tmp_path):
    sensors = {
        "pulse_home_last_meter_consumption": counter(DRAW),
        "pulse_home_last_meter_production": counter(FEED),
        "pulse_home_power_production": watts(FEED),
    }
    *at_grid, made = totals(tmp_path, sensors)
    assert at_grid == pytest.approx([sum(DRAW), sum(FEED)], rel=0.03)
    assert made is None
