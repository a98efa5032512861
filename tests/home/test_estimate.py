"""The estimate against outside figures, and on the calendars and files that it can meet."""

import dataclasses
from datetime import timedelta

import numpy as np
import pandas as pd
import pytest

from battery_forecast import (
    Battery,
    Household,
    InputError,
    Measurements,
    MeterSeries,
    Prices,
    PriceSeries,
    estimate_meter,
    example_meter,
    forecast_savings,
    read_meter,
)
from battery_forecast.home.estimate import properties, study
from battery_forecast.timeline import Timeline
from tests.support import meter_of

PRICES = Prices("30 ct/kWh", "8 ct/kWh")
HOME = Household(consumption="4000 kWh", pv="8 kWp")

# HTW Berlin's Unabhängigkeitsrechner for 4,000 kWh: rows by kWh of battery, columns by kWp.
HTW = pd.DataFrame(
    [[23.7, 32.3, 35.9], [36.7, 47.3, 51.2], [44.3, 62.8, 67.9], [46.3, 69.9, 76.3]],
    index=[0, 2, 5, 8],
    columns=[2, 5, 8],
)


def load_of(meter):
    return meter.draw + meter.generation - meter.feed_in


def delivery(meter, kwh):
    return forecast_savings(meter, Battery(f"{kwh} kWh"), PRICES).from_battery.magnitude


def timeline(start, step, length):
    return Timeline(pd.Timestamp(start, tz="Europe/Berlin"), timedelta(minutes=step), length)


def only(key, line, values, **details):
    columns = {"draw": np.zeros(len(line)), "feed_in": np.zeros(len(line)), key: values}
    return MeterSeries(line, **columns, lacks=frozenset({"draw", "feed_in"} - {key}), **details)


def test_self_sufficiency_is_close_to_the_htw_calculator():
    errors = []
    for kwp, column in HTW.items():
        meter = estimate_meter(dataclasses.replace(HOME, pv=f"{kwp} kWp", yield_="1024 kWh/kWp"))
        for kwh, expected in column.items():
            battery = Battery(f"{kwh} kWh", power="1 C", round_trip_efficiency="83,9 %")
            autarky = forecast_savings(meter, battery, PRICES).autarky
            errors.append(autarky.self_sufficiency.magnitude - expected)
    assert np.abs(errors).max() < 5
    assert np.sqrt(np.mean(np.square(errors))) < 2.5


@pytest.mark.parametrize(("period", "tolerance"), [("days", 0.03), ("months", 0.2)])
def test_a_real_year_from_its_totals(data, period, tolerance):
    real = read_meter(*data.glob("meters/netz-noe/*-2024.csv"))
    measured = Measurements.summed_to_days(real)
    if period == "months":
        spans = tuple(slice(s.start, s.stop or len(real)) for s in real.timeline.month_spans()[1])
        measured = dataclasses.replace(measured, totals={"draw": spans, "feed_in": spans})
    estimate = estimate_meter(Household(), measured)
    if period == "days":  # a bright day must not be squeezed into the gaps of a cloudy one
        assert estimate.feed_in.max() == pytest.approx(real.feed_in.max(), rel=0.15)
    assert ("Monatssummen" in estimate.warnings[0]) == (period == "months")
    for kwh in (5, 10):
        assert delivery(estimate, kwh) == pytest.approx(delivery(real, kwh), rel=tolerance)


def test_the_seeded_year_is_the_same_on_every_machine():
    """A pin, not a rule: if it moves, users' stored estimates no longer repeat."""
    assert estimate_meter(HOME).draw.sum() == pytest.approx(2522.699, abs=0.01)


def test_the_load_has_a_single_homes_peaks_and_the_profiles_seasons():
    meter = estimate_meter(Household(consumption="4000 kWh"))
    kw = 4 * meter.frame["draw_kwh"]
    assert 4 < kw.max() < 10
    assert kw["2025-01"].mean() > 1.1 * kw["2025-07"].mean()
    by_hour = kw.groupby(kw.index.hour).mean()
    assert (by_hour.idxmin() in (2, 3, 4), by_hour.idxmax() in (18, 19, 20)) == (True, True)


def test_east_and_west_yield_alike_and_the_sun_follows_the_longitude():
    def generation(place, roof):
        home = dataclasses.replace(HOME, place=place, roof=roof)
        return estimate_meter(home).frame["generation_kwh"].tz_convert("UTC")

    east, west, both = (generation("Essen", roof).sum() for roof in ("Ost", "West", "Ost-West"))
    assert east == pytest.approx(west, rel=0.02)
    assert both == pytest.approx((east + west) / 2)
    for place, longitude in (("Essen", 7.0), ("Potsdam", 13.1)):
        kwh = generation(place, "Süd")
        noon = np.average(kwh.index.hour + (kwh.index.minute + 7.5) / 60, weights=kwh)
        assert noon == pytest.approx(12 - longitude / 15, abs=0.15)


def test_a_car_charges_in_the_evening_at_the_wallboxs_power():
    meter = estimate_meter(Household(consumption="0,001 kWh", car="2000 kWh"))
    kw = 4 * meter.frame["draw_kwh"]
    assert kw.max() == pytest.approx(11, rel=0.01)
    assert kw.between_time("16:00", "23:00").sum() == pytest.approx(kw.sum(), rel=0.001)


@pytest.mark.parametrize(
    ("start", "step", "length", "years"),
    [("2023-01-01", 60, 17_544, 2), ("2023-07-01 01:00", 15, 366 * 96, 1)],
)
def test_each_year_of_the_prices_holds_the_totals(start, step, length, years):
    line = timeline(start, step, length)
    home = dataclasses.replace(HOME, yield_="900 kWh/kWp")
    meter = estimate_meter(home, calendar=PriceSeries(line, np.zeros(length)))
    assert (meter.timeline.start, meter.timeline.end) == (line.start, line.end)
    assert load_of(meter).sum() == pytest.approx(4000 * years, rel=1e-9)
    assert meter.generation.sum() == pytest.approx(7200 * years, rel=1e-9)
    assert "nicht das von 2023 bis 2024" in meter.warnings[-1]


@pytest.mark.parametrize("step", [1, 10, 15, 60])
def test_a_measured_load_stays_in_every_slice(step):
    line = timeline("2024-10-26 00:10", step, 3 * 1440 // step)
    load = np.random.default_rng(step).uniform(0.001, 1, len(line)) * line.hours
    measured = only("draw", line, load)
    meter = estimate_meter(Household(pv="5 kWp"), measured)
    assert (meter.timeline, meter.estimated, meter.lacks) == (line, True, set())
    assert load_of(meter) == pytest.approx(load)
    assert 5 < meter.generation.sum() < 75
    assert properties.more_pv_never_raises_the_draw(Household(pv="5 kWp"), measured) is None


def test_a_feed_in_of_zero_throughout_is_a_home_without_pv():
    meter = meter_of([1, 1], [0, 0])
    assert estimate_meter(Household(), meter) is meter
    assert estimate_meter(Household(pv="8 kWp"), meter).feed_in.sum() > 0


def test_a_gap_in_the_load_has_no_sun_either():
    line = timeline("2024-06-01", 60, 48)
    missing = np.arange(48) >= 24
    meter = estimate_meter(
        Household(pv="5 kWp"), only("draw", line, 1.0 - missing, missing=missing)
    )
    assert (meter.feed_in[:24].any(), meter.feed_in[24:].any()) == (True, False)


def test_an_inverters_silent_nights_have_a_load_but_its_lost_days_have_none():
    line = timeline("2024-06-01", 60, 72)
    logged = (np.arange(72) % 24 == 12) & (np.arange(72) // 24 != 1)
    measured = only("generation", line, 1.0 * logged, missing=~logged)
    meter = estimate_meter(Household(consumption="4000 kWh"), measured)
    assert (load_of(meter) > 0).tolist() == [True] * 96 + [False] * 96 + [True] * 96
    assert meter.missing.sum() == 96


def test_a_measured_feed_in_stays_and_the_consumption_holds():
    real = example_meter()
    meter = estimate_meter(
        Household(consumption="4500 kWh"), only("feed_in", real.timeline, real.feed_in)
    )
    assert np.array_equal(meter.feed_in, real.feed_in)
    assert load_of(meter).sum() == pytest.approx(4500)
    assert meter.draw.sum() == pytest.approx(real.draw.sum(), rel=0.15)


def test_daily_totals_keep_all_three_columns_across_a_change_of_the_clock():
    week = example_meter().part(slice(86 * 96, 93 * 96 - 4))
    assert properties.daily_totals_are_kept(week) is None
    assert load_of(estimate_meter(Household(), Measurements.summed_to_days(week))).min() > -1e-12


def test_totals_amid_quarter_hours_leave_those_as_they_are():
    real = example_meter().part(slice(2 * 96))
    first_day = (slice(0, 96),)
    measured = Measurements(real, totals={"draw": first_day, "feed_in": first_day})
    meter = estimate_meter(Household(), measured)
    assert np.array_equal(meter.draw[96:], real.draw[96:])
    assert not np.allclose(meter.draw[:96], real.draw[:96])
    assert meter.draw[:96].sum() == pytest.approx(real.draw[:96].sum())


def test_the_consumption_beside_totals_gives_the_direct_use():
    real = dataclasses.replace(example_meter(), generation=None)
    measured = Measurements.summed_to_days(real)
    meter = estimate_meter(Household(consumption="4500 kWh"), measured)
    assert load_of(meter).sum() == pytest.approx(4500)
    with pytest.raises(InputError, match="weniger als der Netzbezug"):
        estimate_meter(Household(consumption="2000 kWh"), measured)


def test_days_from_a_frame():
    days = pd.to_datetime(["2024-10-27", "2024-10-25"])
    frame = pd.DataFrame({"draw": [4000, 6000], "feed_in": [0, 9000]}, index=days)
    meter = estimate_meter(Household(), Measurements.from_days(frame, unit="Wh"))
    assert meter.frame.resample("D").sum().to_numpy().round(9).tolist() == [[6, 9], [0, 0], [4, 0]]
    assert (len(meter), meter.missing.sum()) == (3 * 96 + 4, 96)


@pytest.mark.parametrize(
    ("index", "column", "unit", "cause"),
    [
        (pd.to_datetime(["2024-06-01"] * 2), "draw", "kWh", "01.06.2024 kommt doppelt vor"),
        ([1, 2], "draw", "kWh", "aus Tagen"),
        (pd.date_range("2024-06-01", periods=2), "Bezug", "kWh", "nur die Spalten draw"),
        (pd.date_range("2024-06-01", periods=2), "draw", "kW", "falsche Einheit"),
    ],
)
def test_a_frame_that_holds_no_days(index, column, unit, cause):
    with pytest.raises(InputError, match=cause):
        Measurements.from_days(pd.DataFrame({column: [1, 2]}, index=index), unit=unit)


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ({"household": {"pv": "8 kWp"}}, "Household erwartet"),
        ({"household": HOME, "measured": "bezug.csv"}, "Measurements erwartet"),
        ({"household": HOME, "calendar": 24}, "ein Jahr von 1970"),
        ({"household": Household(consumption="1 kWh", roof="Süd")}, "fehlt die PV-Leistung"),
    ],
)
def test_refusals(arguments, cause):
    with pytest.raises(InputError, match=cause):
        estimate_meter(**arguments)


def test_the_properties_catch_a_faulty_estimate(monkeypatch):
    def faulty(household, measured=None):
        meter = study.estimate_meter(household, measured)
        return dataclasses.replace(meter, draw=meter.draw + 1e-3 * (1 + household.plain("pv")))

    monkeypatch.setattr(properties, "estimate_meter", faulty)
    assert "statt 4.000 kWh" in properties.yearly_totals_are_kept(HOME)
    assert "Mit 24,00 kWp steigt" in properties.more_pv_never_raises_the_draw(HOME)
    assert "am 01.06.2024" in properties.daily_totals_are_kept(meter_of([1, 0], [0, 1]))
