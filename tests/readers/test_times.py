"""Stamps, zones and the two clock changes."""

from datetime import date

import pandas as pd
import pytest
import xlsxwriter

from battery_forecast import InputError, read_meter
from battery_forecast.readers.times.clock import read_starts

from .homes import GERMAN, assert_is, de, home, read, refusal, save, text, warns

HEAD = "Zeit;Bezug (kWh);Einspeisung (kWh)"


def starts(*cells):
    return [moment.isoformat() for moment in read_starts(cells, range(1, len(cells) + 1))]


def stamped(stamp, slices, head=HEAD):
    return text(head, lambda s: f"{stamp(s)};{de(s.draw)};{de(s.feed)}", slices)


def winter(moment):
    return f"{moment.tz_convert('Etc/GMT-1'):{GERMAN}}"


@pytest.mark.parametrize(
    "cell",
    [
        "13.06.2024 14:30",
        "13.6.24 14:30:00",
        "13. 6. 2024, 14.30 Uhr",
        "Do, 13. Juni 2024 14:30",
        "13-Jun-2024 14:30",
        "13/06/2024 14:30",
        "13-06-2024 14:30",
        "6/13/2024 2:30 PM",
        "Jun 13, 2024 2:30\u202fPM",
        "2024-06-13T14:30",
        "2024/06/13 14:30:00.000",
        "2024-06-13 14:29:59.999",
        "2024-06-13T12:30:00Z",
        "2024-06-13 12:30 UTC",
        "2024-06-13T13:30+0100",
        "2024-06-13T07:30-05:00",
        "2024-06-13T14:30+02:00[Europe/Vienna]",
        "13.06.2024 14:30 MESZ",
        "13.06.2024 14:30 - 13.06.2024 14:45",
        "13.06.2024 14:30-14:45",
        "13.06.2024 14:30 bis 14:45",
        "14:30 13.06.2024",
        "Thu Jun 13 2024 14:30:00 GMT+0200 (Mitteleuropäische Sommerzeit)",
        "1718281800000000000",
        "20240613T1430",
        "202406131430",
        "1718281800",
        "1718281800000",
    ],
)
def test_ways_to_write_a_moment(cell):
    assert starts(cell) == ["2024-06-13T14:30:00+02:00"]


def test_a_date_alone_and_the_end_of_a_day():
    assert starts("02.01.2024", "01.01.2024 24:00") == ["2024-01-02T00:00:00+01:00"] * 2


def test_twelve_o_clock():
    assert starts("1/13/2024 12:00 AM", "1/13/2024 12:00 PM") == [
        "2024-01-13T00:00:00+01:00",
        "2024-01-13T12:00:00+01:00",
    ]


@pytest.mark.parametrize(
    ("times", "offsets"),
    [
        (["02:00", "02:30", "02:00", "02:30", "03:00"], "22111"),
        (["02:00", "02:00", "02:30", "02:30"], "2121"),
        (["01:45", "02:45", "02:00", "03:00"], "2211"),
        (["02:30", "02:15", "05:00"], "221"),
        (["2B:00", "2A:00"], "12"),
        (["02:00 B", "02:00 A"], "12"),
        (["02:15", "02:00 DST"], "12"),
        (["02:00 MEZ", "02:00 MESZ"], "12"),
    ],
)
def test_the_repeated_hour(times, offsets):
    assert "".join(s[-4] for s in starts(*(f"27.10.2024 {time}" for time in times))) == offsets


@pytest.mark.parametrize(
    ("cell", "cause"),
    [
        ("31.03.2024 02:30", "gibt es nicht"),
        ("30.02.2024 10:00", "kein Zeitpunkt"),
        ("01.01.2024 25:00", "kein Zeitpunkt"),
        ("01.01.2024 10:60", "kein Zeitpunkt"),
        ("01.01.0024 10:00", "kein Zeitpunkt"),
        ("12:00", "kein Zeitpunkt"),
        ("45000", "kein Zeitpunkt"),
        ("morgen", "kein Zeitpunkt"),
        ("", "fehlt"),
        ("01/02/2024 10:00", "mehrdeutig"),
    ],
)
def test_what_is_no_start(cell, cause):
    with pytest.raises(InputError, match=cause) as refused:
        read_starts(["01.01.2024 09:00", cell], [7, 8])
    assert refused.value.line == 8


@pytest.mark.parametrize("first", ["2024-03-31", "2024-10-27"])
@pytest.mark.parametrize("minutes", [15, 60])
def test_ends_in_the_offset_of_their_slice_show_that_they_are_ends(tmp_path, first, minutes):
    slices = home(first, 1, minutes)[:-1]
    step = pd.Timedelta(minutes=minutes)
    meter = read(tmp_path, stamped(lambda s: s.start.tz_localize(None) + step, slices))
    assert_is(meter, slices)


def test_the_repeated_hour_once_is_a_gap(tmp_path):
    slices = [s for s in home("2024-10-27", 1) if s.start.hour != 2 or s.start.dst()]
    meter = read(tmp_path, stamped(lambda s: f"{s.start:{GERMAN}}", slices))
    assert len(meter) == 100
    assert warns(meter, "4 Intervalle fehlen")


@pytest.mark.parametrize("value", ["0", "", "-"])
def test_the_skipped_hour_as_padding(tmp_path, value):
    slices = home("2024-03-31", 1)
    lines = stamped(lambda s: f"{s.start:{GERMAN}}", slices).splitlines()
    lines[9:9] = [f"31.03.2024 02:{minute:02};{value};{value}" for minute in range(0, 60, 15)]
    meter = read(tmp_path, "\n".join(lines))
    assert_is(meter, slices)
    assert meter.warnings == ()


def test_values_in_the_skipped_hour_show_a_clock_without_summer_time(tmp_path):
    slices = home("2024-03-30", 3)
    meter = read(tmp_path, stamped(lambda s: winter(s.start), slices))
    assert_is(meter, slices)
    assert warns(meter, "Winterzeit", "--timezone")


def test_the_feed_in_follows_its_companions_clock(tmp_path):
    slices = home("2024-03-30", 3)
    drawn = text("Beginn;Bezug kWh", lambda s: f"{winter(s.start)};{s.draw}", slices)
    fed = text("Beginn;Einspeisung kWh", lambda s: f"{winter(s.start)};{s.feed}", slices)
    assert_is(read_meter(save(tmp_path, fed, "a.csv"), save(tmp_path, drawn, "b.csv")), slices)


@pytest.mark.parametrize(
    ("head", "overrides"),
    [("Zeit (UTC)", {}), ("Zeitzone: UTC\nZeit", {}), ("Zeit", {"timezone": "utc"})],
)
def test_utc(tmp_path, head, overrides):
    slices = home("2024-10-26", 3)
    content = stamped(
        lambda s: f"{s.end.tz_convert('UTC'):{GERMAN}}", slices, HEAD.replace("Zeit", head)
    )
    assert_is(read(tmp_path, content, **overrides), slices)


@pytest.mark.parametrize("first", ["2024-03-30", "2024-10-26"])
def test_a_header_that_says_winter_time_of_a_clock_that_changes(tmp_path, first):
    slices = home(first, 3)
    head = HEAD.replace("Zeit", "Date (GMT+1)")
    assert_is(read(tmp_path, stamped(lambda s: f"{s.start:{GERMAN}}", slices, head)), slices)


def test_another_region(tmp_path):
    content = f"{HEAD}\n01.06.2024 00:00;1;0\n01.06.2024 01:00;2;0"
    meter = read(tmp_path, content, timezone="Europe/London")
    assert meter.timeline.start.isoformat() == "2024-06-01T00:00:00+01:00"


def test_days_that_follow_on_settle_the_order_of_a_date(tmp_path):
    slices = home("2024-02-03")
    for form in ("%d/%m/%Y %H:%M", "%m/%d/%Y %H:%M"):
        meter = read(tmp_path, stamped(lambda s, form=form: f"{s.start:{form}}", slices))
        assert_is(meter, slices)
        assert warns(meter, "--date-order")


def test_one_day_does_not(tmp_path):
    slices = home("2024-02-03", 1)
    content = stamped(lambda s: f"{s.start:%m/%d/%Y %H:%M}", slices)
    error = refusal(tmp_path, content)
    assert (error.line, "--date-order" in error.cause) == (2, True)
    assert_is(read(tmp_path, content, date_order="mdy"), slices)


def test_a_finer_resolution_midway_gives_the_finer_step(tmp_path):
    hours, quarters = home("2024-06-14", 1, 60), home("2024-06-15", 1)
    meter = read(tmp_path, stamped(lambda s: f"{s.end:{GERMAN}}", hours + quarters))
    expected = [s.draw / 4 for s in hours for _ in range(4)] + [s.draw for s in quarters]
    assert meter.draw == pytest.approx(expected)
    assert meter.warnings == ()


def test_a_power_does_not_last_through_a_gap(tmp_path):
    rows = [f"01.06.2024 {time};4" for time in ("10:00", "10:15", "11:15", "11:30")]
    meter = read(tmp_path, "\n".join(["Beginn;Bezug (kW)", *rows]))
    assert meter.draw.tolist() == [1, 1, 0, 0, 0, 1, 1]
    assert warns(meter, "3 Intervalle fehlen")


def test_irregular_samples_hold_until_the_next_for_at_most_an_hour(tmp_path):
    rows = ["10:00:10;6", "10:05:10;12", "10:10:30;3", "10:15:30;0", "10:20:50;1", "14:00:00;9"]
    meter = read(tmp_path, "\n".join(["Zeit;Bezug (kW)", *(f"01.06.2024 {row}" for row in rows)]))
    assert meter.draw.sum() == pytest.approx((6 * 300 + 12 * 320 + 3 * 300 + 1 * 3600) / 3600)


@pytest.mark.parametrize("seconds", [10, 302])
def test_samples_whose_seconds_a_spreadsheet_dropped(tmp_path, seconds):
    moments = pd.date_range("2024-06-01 06:00", periods=181, freq=f"{seconds}s")
    rows = [f"{moment:{GERMAN}};{1000 + n % 2 * 400}" for n, moment in enumerate(moments)]
    meter = read(tmp_path, "\n".join(["Zeit;Bezug (W)", *rows]))
    assert meter.draw.sum() == pytest.approx(1.2 * 180 * seconds / 3600, rel=0.04)
    assert not warns(meter, "fehl")


def test_a_stray_stamp_is_named(tmp_path):
    content = stamped(lambda s: f"{s.start:{GERMAN}}", home()).replace("4 10:15", "4 10:17", 1)
    assert warns(read(tmp_path, content), "14.06.2024 10:17", "Raster")


def test_rows_for_whole_days_among_finer_ones(tmp_path):
    slices = home(days=1)
    content = text(
        "Von;Bis;Bezug kWh\n13.06.2024 00:00;14.06.2024 00:00;9,6\n14.06.2024 00:00;15.06.2024;5",
        lambda s: f"{s.start:{GERMAN}};{s.end:{GERMAN}};{de(s.draw)}",
        slices,
    )
    meter = read(tmp_path, content)
    assert meter.draw == pytest.approx([0.1] * 96 + [s.draw for s in slices])
    assert warns(meter, "gleichmäßig verteilt")


@pytest.mark.parametrize("date_1904", [False, True])
def test_a_workbooks_time_of_day_that_reaches_midnight(tmp_path, date_1904):
    with xlsxwriter.Workbook(tmp_path / "a.xlsx", {"date_1904": date_1904}) as book:
        sheet, day, clock = book.add_worksheet(), "dd.mm.yyyy", "hh:mm"
        sheet.write_row(0, 0, ["Datum", "Uhrzeit", "Bezug (kWh)"])
        for hour in range(1, 25):
            sheet.write_datetime(hour, 0, date(2024, 6, 1), book.add_format({"num_format": day}))
            sheet.write_number(hour, 1, hour / 24, book.add_format({"num_format": clock}))
            sheet.write_number(hour, 2, hour % 5)
    meter = read_meter(tmp_path / "a.xlsx")
    assert str(meter.timeline) == "01.06.2024 00:00 bis 02.06.2024 00:00"
    assert meter.draw.tolist() == [hour % 5 for hour in range(1, 25)]


@pytest.mark.parametrize("first", ["2024-03-30", "2024-10-26"])
def test_hours_that_are_counted_through_a_clock_change(tmp_path, first):
    slices = home(first, 3, 60)

    def row(s):
        number = (s.end - s.start.normalize()) // pd.Timedelta("1h")
        return f"{s.start:%d/%m/%Y};{number};{de(s.draw)}"

    assert_is(read(tmp_path, text("Fecha;Hora;Consumo_kWh", row, slices)), slices, feed=False)


def test_a_column_for_each_numbered_hour(tmp_path):
    slices, hours = home("2024-10-27", 1, 60), [1, 2, "3A", "3B", *range(4, 25)]
    content = f"Bezug in kWh\nTag;{';'.join(f'Hour {each}' for each in hours)}\n27.10.2024;"
    assert_is(read(tmp_path, content + ";".join(de(s.draw) for s in slices)), slices, feed=False)
