"""Tables that are no plain rows of cells: JSON, spaced logs, days across, and dates elsewhere."""

import json
from itertools import groupby

import pandas as pd
import pytest

from battery_forecast import read_meter, read_prices

from .homes import assert_is, de, home, read, refusal, save, text, warns, workbook

DAYS = home(minutes=60)
FRAME = pd.DataFrame(
    {"import_kwh": [s.draw for s in DAYS], "export_kwh": [s.feed for s in DAYS]},
    pd.DatetimeIndex([s.start for s in DAYS], name="start"),
)


def by_day(slices):
    return [[*day] for _, day in groupby(slices, lambda s: s.start.date())]


def records(key):
    return [{"start": s.start.isoformat(), "kWh": getattr(s, key)} for s in DAYS]


BOTH_WAYS = {
    **{
        f"pandas, {orient}": FRAME.to_json(orient=orient, date_format="iso")
        for orient in ("columns", "index", "split", "table")
    },
    "a record on each line": FRAME.reset_index().to_json(
        orient="records", lines=True, date_format="iso"
    ),
    "names beside rows": json.dumps(
        {
            "labels": ["Start", "Import kWh", "Export kWh"],
            "data": [[s.start.isoformat(), s.draw, s.feed] for s in DAYS],
        }
    ),
    "a list for each direction": json.dumps(
        {"Consumption": {"values": records("draw")}, "FeedIn": {"values": records("feed")}}
    ),
    "Unix time under any name": text(
        "id;calendar;Import kWh;Export kWh",
        lambda s: f"a;{s.start.timestamp():.0f}000;{s.draw};{s.feed}",
        DAYS,
    ),
    "the zoned one of two times": text(
        "Aeg (Eesti);Time (UTC);Import kWh;Export kWh",
        lambda s: f"{s.start.tz_convert('EET'):%F %R};{s.start.timestamp():.0f};{s.draw};{s.feed}",
        DAYS,
    ),
    "spaces": text(
        "# Datum Zeit Bezug [kWh] Einspeisung [kWh]",
        lambda s: f"{s.start:%d.%m.%Y %H:%M}  {de(s.draw)} {de(s.feed)}",
        DAYS,
    ),
    "the time as C writes it": text(
        "Start;Import kWh;Export kWh", lambda s: f"{s.start.ctime()};{s.draw};{s.feed}", DAYS
    ),
    "hours without minutes": text(
        "Start;Import kWh;Export kWh", lambda s: f"{s.start:%FT%H};{s.draw};{s.feed}", DAYS
    ),
    "a row for each date, newest first": text(
        "Ende;Bezug (kWh);Einspeisung (kWh)",
        lambda day: "\n".join(
            [f"{day[0].start:%d.%m.%Y};;", *(f"{s.end:%T};{s.draw};{s.feed}" for s in day[::-1])]
        ),
        by_day(DAYS)[::-1],
    ),
    "details that only some series have": text(
        "Start,Name,Make,kWh",
        lambda s: (
            f"{s.start:%F %R},Import,,{s.draw}\n{s.start:%F %R},Export,,{s.feed}"
            + f"\n{s.start:%F %R},Fridge,Coolco,0.01" * (s.start.hour % 2)
        ),
        DAYS,
    ),
}


@pytest.mark.parametrize("name", BOTH_WAYS)
def test_both_directions(tmp_path, name):
    assert_is(read(tmp_path, BOTH_WAYS[name]), DAYS)


@pytest.mark.parametrize(
    "header",
    [
        lambda hour: f"[{hour + 1:02}:00]",
        lambda hour: f"{hour:02} - {(hour + 1) % 24:02}",
        lambda hour: f"kWh_{hour + 1}",
        lambda hour: f"H{hour + 1:02}",
    ],
)
def test_a_row_for_each_day(tmp_path, header):
    content = text(
        ",".join(["Date,Unit,Total", *map(header, range(24))]),
        lambda day: ",".join(
            [f"{day[0].start:%b %d %Y} 12:00AM,kWh,9", *(str(s.draw) for s in day)]
        ),
        by_day(DAYS),
    )
    assert_is(read(tmp_path, content), DAYS, feed=False)


def test_numbered_inverters_are_no_hours(tmp_path):
    head = ";".join(["Beginn", *(f"WR {n}" for n in range(1, 25))])
    content = text(f"kWh\n{head}", lambda s: f"{s.start:%F %R}" + f";{s.pv}" * 24, DAYS)
    assert read(tmp_path, content).generation == pytest.approx([24 * s.pv for s in DAYS])


def test_a_column_for_each_day_beside_spans_of_hours(tmp_path):
    rows = (f"{hour:02} - {(hour + 1) % 24:02},{hour},{hour + 24}" for hour in range(24))
    content = "\n".join(["EUR/MWh,10-Feb-2020,11-Feb-2020", *rows])
    assert read_prices(save(tmp_path, content), unit="€/MWh").net * 1000 == pytest.approx(range(48))


def test_net_and_gross_lists_of_prices(tmp_path):
    def prices(factor):
        return [{"start": s.start.isoformat(), "price": s.use / 4 * factor} for s in DAYS]

    content = json.dumps({"base_with_vat": prices(1.21), "base": prices(1)})
    assert read_prices(save(tmp_path, content)).net == pytest.approx([s.use / 4 for s in DAYS])


def one_day(slices):
    return text("Time,Import (kWh)", lambda s: f"{s.start:%d/%m/%Y %R},{s.draw}", slices)


def test_files_of_one_make_show_each_other_the_order_of_day_and_month(tmp_path):
    slices = home("2024-06-11", 3, 60)
    for number, day in enumerate(by_day(slices)):
        save(tmp_path, one_day(day), f"{number}.csv")
    assert_is(read_meter(tmp_path), slices, feed=False)
    assert "mehrdeutig" in refusal(tmp_path, one_day(slices[:24])).cause


def test_the_files_name_shows_the_order_of_day_and_month(tmp_path):
    slices = home("2024-06-11", 1, 60)
    meter = read_meter(save(tmp_path, one_day(slices), "log-20240611.csv"))
    assert_is(meter, slices, feed=False)
    assert warns(meter, "Dateinamen", "--date-order")


def test_days_and_months_that_a_spreadsheet_has_swapped(tmp_path):
    slices = home("2024-06-09", 6, 60)

    def row(s):
        moment = s.start.tz_localize(None).to_pydatetime()
        swappable = moment.day <= 12
        cell = (
            moment.replace(day=moment.month, month=moment.day)
            if swappable
            else f"{moment:%d/%m/%Y %R}"
        )
        return [cell, s.draw]

    meter = read(tmp_path, workbook(Werte=[["Beginn", "Bezug (kWh)"], *map(row, slices)]))
    assert_is(meter, slices, feed=False)
    assert warns(meter, "vertauscht")


def test_a_sheet_with_the_mean_day_does_not_stop_a_workbook(tmp_path):
    content = workbook(
        Werte=[["Beginn", "Bezug (kWh)"], *([f"{s.start:%F %R}", s.draw] for s in DAYS)],
        Mittel=[["Uhrzeit", "Bezug (kWh)"], *([f"{s.start:%R}", s.draw] for s in DAYS[:24])],
    )
    meter = read(tmp_path, content)
    assert_is(meter, DAYS, feed=False)
    assert warns(meter, "Mittel", "kein Datum")


def test_euros_in_a_file_that_is_named_after_an_exchange(tmp_path):
    content = text("Date;Euro", lambda s: f"{s.start:%d/%m/%Y %T};€ € {70 + s.start.hour},50", DAYS)
    prices = read_prices(save(tmp_path, content, "BelpexFilter.csv"))
    assert prices.net * 1000 == pytest.approx([70.5 + s.start.hour for s in DAYS])
