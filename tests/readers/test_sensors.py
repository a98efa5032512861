"""Home Assistant's history of several sensors, which states no units, under integrations' names."""

from itertools import accumulate

import pytest

from battery_forecast import read_meter

from .homes import home, read, save

DAYS = home(days=4, minutes=60)
DRAW, FEED, PV, USE = ([getattr(s, key) for s in DAYS] for key in ("draw", "feed", "pv", "use"))
HIGH = [7 <= s.start.hour < 14 for s in DAYS]


def counter(values, factor=1, tariff=None):
    taken = (value * (tariff in (None, high)) for value, high in zip(values, HIGH, strict=True))
    return [round((2000 + total) * factor, 6) for total in accumulate(taken)]


def daily(values):
    return [round(sum(values[n - n % 24 : n + 1]), 3) for n in range(len(values))]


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
    "the plant's own meter": {
        "p1_meter_energy_import": counter(DRAW),
        "p1_meter_energy_export": counter(FEED),
        "zonnepanelen_energy_export": counter(PV),
        "zonnepanelen_energy_import": counter([0.001] * len(DAYS)),
    },
    "an appliance that imports too": {
        "p1_meter_total_import": counter(DRAW),
        "koelkast_total_import": counter([0.04] * len(DAYS)),
        "p1_meter_total_export": counter(FEED),
        "steckdose_balkonkraftwerk_energy": counter(PV),
    },
    "plants that nothing names": {
        "strom_vom_netz": counter(DRAW),
        "strom_ins_netz": counter(FEED),
        "garage": counter([value * 0.3 for value in PV]),
        "scheune": counter([value * 0.7 for value in PV]),
    },
    "sums of the day that do not say so": {
        "gridimport": daily(DRAW),
        "gridexport": daily(FEED),
        "pv_energy": daily(PV),
    },
    "switches, tariffs and heat": {
        "grid_power": watts(d - f for d, f in zip(DRAW, FEED, strict=True)),
        "exporting": ["on" if value else "off" for value in FEED],
        "tariff_grid": [0.31] * len(DAYS),
        "erzeugte_warmemenge": counter(USE),
        "pv_power": watts(PV),
        "home_power_from_pv": watts(map(min, USE, PV)),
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


def test_a_meter_knows_nothing_of_the_plant_behind_it(tmp_path):
    sensors = {"iometer_gesamtverbrauch": counter(USE), "ez1_gesamterzeugung": counter(PV)}
    assert totals(tmp_path, sensors) == pytest.approx((sum(USE), 0, sum(PV)), rel=0.03)


def states(name, watts_at):
    rows = (f"sensor.{name},{state},2024-06-14T{time}:00Z" for time, state in watts_at.items())
    return "\n".join(["entity_id,state,last_changed", *rows])


def test_a_state_holds_until_it_changes(tmp_path):
    content = states(
        "import_power", {"01:00": 60, "01:05": 60, "01:10": 11000, "04:10": 0, "04:15": 60}
    )
    assert read(tmp_path, content).draw.sum() == pytest.approx(33.01)


def test_a_sensor_that_is_silent_at_night_does_not_shorten_the_other(tmp_path):
    save(
        tmp_path,
        states("import_power", {"01:00": 600, "01:05": 600, "01:10": 0, "09:00": 0}),
        "a.csv",
    )
    save(tmp_path, states("export_power", {"07:00": 1200, "07:05": 1200, "07:10": 0}), "b.csv")
    meter = read_meter(tmp_path)
    assert (meter.draw.sum(), meter.feed_in.sum()) == pytest.approx((0.1, 0.2))
