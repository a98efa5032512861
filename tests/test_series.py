from datetime import timedelta

import numpy as np
import pandas as pd
import pytest

from battery_forecast import InputError, MeterSeries, PriceSeries
from tests.support import meter_of


def frame(stamps, **columns):
    return pd.DataFrame(columns, index=pd.DatetimeIndex(stamps))


def test_mean_power_becomes_energy_and_gaps_are_reported():
    stamps = ["2024-01-01 00:45", "2024-01-01 00:00", "2024-01-01 00:15"]
    meter = MeterSeries.from_frame(frame(stamps, draw=[12, 4, 8], feed_in=[0, 0, 0]), unit="kW")
    assert meter.draw.tolist() == [1, 2, 0, 3]
    assert meter.warnings == ("1 Intervall fehlt; dort gilt null.",)
    assert meter.frame.index[0] == pd.Timestamp("2023-12-31 23:00Z")


def test_a_naive_index_may_repeat_the_autumn_hour():
    stamps = [f"2024-10-27 {hour}:00" for hour in (1, 2, 2, 3)]
    meter = MeterSeries.from_frame(frame(stamps, draw=[1, 2, 3, 4], feed_in=[0] * 4), unit="kWh")
    assert (meter.draw.tolist(), meter.warnings) == ([1, 2, 3, 4], ())


@pytest.mark.parametrize(
    ("stamps", "draw", "unit", "cause"),
    [
        (["2024-01-01"], [-1], "kWh", "01.01.2024 00:00 ist negativ"),
        (["2024-01-01"], [np.nan], "kWh", "fehlt oder ist keine Zahl"),
        (["2024-01-01"], ["1,5"], "kWh", "Zahlen enthalten"),
        (["2024-01-01"], [1], "€", "falsche Einheit"),
        (["2024-01-01"], [1], "", "fehlt die Einheit"),
        (["2024-01-01"] * 2, [1, 1], "kWh", "doppelt"),
        (["2024-03-31 02:30"], [1], "kWh", "Zeitumstellung"),
        (["1994-01-01", "2024-01-01"], [1, 1], "kWh", "Lücke"),
        ([f"2024-01-01 00:{m}" for m in (10, 20, 35)], [1, 1, 1], "kWh", "Raster von 10 min"),
        ([], [], "kWh", "kein einziges"),
    ],
)
def test_a_bad_frame_is_refused(stamps, draw, unit, cause):
    with pytest.raises(InputError, match=cause):
        MeterSeries.from_frame(frame(stamps, draw=draw, feed_in=[0] * len(draw)), unit=unit)


def test_a_missing_column_is_named_with_the_nearest():
    with pytest.raises(InputError, match=r"„feed_in“ fehlt\. Meinten Sie „feedin“"):
        MeterSeries.from_frame(frame(["2024-01-01"], draw=[1], feedin=[0]), unit="kWh")


def test_prices_may_be_negative_but_have_no_gaps():
    stamps = [f"2024-01-01 {hour}:00" for hour in (0, 1, 3)]
    prices = PriceSeries.from_frame(frame(stamps[:2], net=[-50, 80]), unit="€/MWh")
    assert prices.net == pytest.approx([-0.05, 0.08])
    with pytest.raises(InputError, match="Lücken"):
        PriceSeries.from_frame(frame(stamps, net=[1, 2, 3]), unit="€/MWh")


def test_series_align_on_the_finer_step_of_their_overlap():
    hourly = meter_of([4, 8], [0, 0], start="2024-06-01 12:00")
    fine = meter_of([1] * 8, [0] * 8, start="2024-06-01 12:30", step="15min")
    common = hourly.timeline.overlap(fine.timeline)
    assert (common.step, len(common)) == (timedelta(minutes=15), 6)
    assert hourly.on(common).draw.tolist() == [1, 1, 2, 2, 2, 2]
    assert PriceSeries(hourly.timeline, hourly.draw).on(common).net.tolist() == [4, 4, 8, 8, 8, 8]
    assert hourly.timeline.overlap(meter_of([1], [0], start="2024-06-01 14:00").timeline) is None


def test_months_follow_the_local_clock():
    meter = meter_of([1] * 2000, [0] * 2000, start="2024-03-01")
    assert meter.timeline.months()[1].tolist() == [0, 31 * 24 - 1, 61 * 24 - 1]
