"""Several files, price files, and other time series."""

import json

import numpy as np
import pandas as pd
import pytest

from battery_forecast import InputError, read_meter, read_prices
from battery_forecast.figures import figures_of
from battery_forecast.readers.cells.containers import read_grid
from battery_forecast.readers.columns import read_columns
from battery_forecast.readers.files import Overrides, read_files
from battery_forecast.readers.options import ReadOptions

from .homes import GERMAN, assert_is, de, home, save, text, warns

HOME = home("2024-10-26", 3)
HOURS = home("2024-10-26", 3, 60)


def one_way(name, key, slices=HOME):
    return text(f"Beginn;{name}", lambda s: f"{s.start:{GERMAN}};{de(getattr(s, key))}", slices)


def price(s):
    return round(s.use * 300 - 70, 2)


def us(moment):
    return f"{moment:%b} {moment.day}, {moment.year} {moment.hour % 12 or 12}:{moment:%M %p}"


def apg(moment):
    repeated = (moment.day, moment.hour) == (27, 2)
    hour = ("2A" if moment.dst() else "2B") if repeated else f"{moment:%H}"
    return f"{moment:%d.%m.%Y} {hour}:00:00"


PRICE_LAYOUTS = {
    "smard": lambda h: text(
        "Datum;Anfang;Ende;∅ Anrainer DE/LU [€/MWh];Deutschland/Luxemburg [€/MWh];DE/AT/LU [€/MWh]",
        lambda s: f"{s.start:%d.%m.%Y;%H:%M};{s.end:%H:%M};1,5;{de(price(s), 2)};-",
        h,
    ),
    "smard in English": lambda h: text(
        "Start date;End date;Austria [€/MWh];Germany/Luxembourg [€/MWh] Original resolutions",
        lambda s: f"{us(s.start)};{us(s.end)};1,234.50;{price(s):.2f}",
        h,
    ),
    "energy-charts": lambda h: text(
        "Datum (MEZ),Last,Solar,Intraday Auktion (DE-LU),Day Ahead Auktion (DE-LU)\n"
        ',Leistung (MW),Leistung (MW),Preis (EUR/MWh),"Preis (EUR/MWh, EUR/tCO2)"',
        lambda s: f"{s.start.isoformat(timespec='minutes')},50000.5,0,7,{price(s)}",
        h,
    ),
    "entso-e": lambda h: text(
        '"MTU (UTC)","Area","Sequence","Day-ahead Price (EUR/MWh)","Intraday Price (EUR/MWh)"',
        lambda s: "\n".join(
            f'"{s.start.tz_convert("UTC"):%d/%m/%Y %H:%M:%S} - '
            f'{s.end.tz_convert("UTC"):%d/%m/%Y %H:%M:%S}","BZN|DE-LU","Sequence {n}","{value}",""'
            for n, value in ((2, 9), (1, price(s)))
        ),
        h,
    ),
    "entso-e with a currency column": lambda h: text(
        "MTU (CET/CEST),Day-ahead Price [EUR/MWh],Currency,BZN|DE-LU",
        lambda s: f"{s.start:{GERMAN}} - {s.end:{GERMAN}},{price(s)},EUR",
        h,
    ),
    "apg": lambda h: text(
        "Zeit von [CET/CEST];Zeit bis [CET/CEST];Referenzpreis [EUR/MWh];Preis Auktion [EUR/MWh]",
        lambda s: f"{apg(s.start)};{apg(s.end)};1;{de(price(s), 2)}",
        h,
    ),
    "awattar": lambda h: json.dumps(
        {
            "data": [
                {
                    "start_timestamp": s.start.value // 10**6,
                    "end_timestamp": s.end.value // 10**6,
                    "marketprice": price(s),
                    "unit": "Eur/MWh",
                }
                for s in h
            ]
        }
    ),
    "parallel lists": lambda h: json.dumps(
        {
            "unix_seconds": [int(s.start.timestamp()) for s in h],
            "price": [price(s) for s in h],
            "unit": "EUR / MWh",
        }
    ),
    "an auction without a unit": lambda h: text(
        "Start (CET/CEST),Day-Ahead Auction (DE-LU)", lambda s: f"{s.start:{GERMAN}},{price(s)}", h
    ),
    "cents": lambda h: text(
        "Datum;von;bis;Preis brutto in ct/kWh;Spotmarktpreis in ct/kWh",
        lambda s: f"{s.start:%d.%m.%Y;%H:%M};{s.end:%H:%M};30;{de(price(s) / 10)}",
        h,
    ),
}


@pytest.mark.parametrize("layout", PRICE_LAYOUTS)
def test_price_layouts(tmp_path, layout):
    prices = read_files([save(tmp_path, PRICE_LAYOUTS[layout](HOURS))]).prices
    assert (prices.timeline.start, prices.timeline.end) == (HOURS[0].start, HOURS[-1].end)
    assert prices.net * 1000 == pytest.approx([price(s) for s in HOURS])


@pytest.mark.parametrize("layout", ["smard", "energy-charts", "awattar"])
def test_hours_then_quarter_hours(tmp_path, layout):
    hours, quarters = home("2025-09-30", 1, 60)[-3:], home("2025-10-01", 1)[:6]
    prices = read_prices(save(tmp_path, PRICE_LAYOUTS[layout](hours + quarters)))
    expected = [price(s) for s in hours for _ in range(4)] + [price(s) for s in quarters]
    assert prices.net * 1000 == pytest.approx(expected)
    assert prices.warnings == ()


def test_the_customers_price_is_kept(tmp_path):
    prices = read_prices(save(tmp_path, PRICE_LAYOUTS["cents"](HOURS)))
    assert prices.gross == pytest.approx([0.3] * 73)


def test_choosing_a_zone_or_a_column(tmp_path):
    path = save(tmp_path, PRICE_LAYOUTS["smard in English"](HOURS))
    for overrides in ({"zone": "at"}, {"zone": "Österreich"}, {"price_column": "Austria"}):
        assert read_prices(path, **overrides).net[0] == pytest.approx(1.2345)
    for zone in ("FR", "Mond"):
        with pytest.raises(InputError, match="--zone AT oder DE-LU"):
            read_prices(path, zone=zone)


def test_a_file_of_another_zone(tmp_path):
    path = save(tmp_path, PRICE_LAYOUTS["entso-e"](HOURS).replace("DE-LU", "AT"))
    assert warns(read_prices(path), "Gebotszone AT")
    with pytest.raises(InputError, match="keine Preise"):
        read_prices(path, zone="DE-LU")


@pytest.mark.parametrize(("head", "cause"), [("Preis", "--unit"), ("Preis (Rp./kWh)", "Euro")])
def test_prices_in_an_unclear_unit(tmp_path, head, cause):
    with pytest.raises(InputError, match=cause):
        read_prices(save(tmp_path, f"Zeit;{head}\n01.06.2024 00:00;12\n01.06.2024 01:00;14"))


def test_a_file_with_both_is_a_meters_unless_prices_are_asked_for(tmp_path):
    path = save(tmp_path, "Von;Bezug kWh;Preis ct/kWh\n01.06.2024 00:00;1;9\n01.06.2024 01:00;2;8")
    assert read_files([path]).prices is None
    assert read_prices(path).net == pytest.approx([0.09, 0.08])


def test_a_file_of_the_other_kind(tmp_path):
    with pytest.raises(InputError, match="keine Preise"):
        read_prices(save(tmp_path, one_way("Bezug (kWh)", "draw")))
    with pytest.raises(InputError, match="keine Zählerwerte"):
        read_meter(save(tmp_path, PRICE_LAYOUTS["smard"](HOURS)))


def test_a_folder_of_overlapping_parts_in_any_order(tmp_path):
    save(tmp_path, one_way("Einspeisung (kWh)", "feed"), "a.csv")
    save(tmp_path, one_way("Bezug (kWh)", "draw", HOME[96:]), "b.CSV")
    save(tmp_path, one_way("Verbrauch (kWh)", "draw", HOME[:196]), "c.csv")
    save(tmp_path, PRICE_LAYOUTS["awattar"](HOURS), "d.json")
    for ignored in ("~$a.xlsx", "._a.csv", "rechnung.pdf"):
        save(tmp_path, "x", ignored)
    sources = read_files([tmp_path, tmp_path / "a.csv"])
    assert_is(sources.meter, HOME)
    assert [path.name for path in sources.paths] == ["a.csv", "b.CSV", "c.csv", "d.json"]
    assert (len(sources.prices), len(sources.meter.notes), sources.warnings) == (73, 3, [])


def test_two_files_that_disagree_are_both_named(tmp_path):
    first = save(tmp_path, one_way("Bezug (kWh)", "draw"), "a.csv")
    second = save(tmp_path, one_way("Bezug (kWh)", "use"), "b.csv")
    with pytest.raises(InputError, match=r"b\.csv:\d+: .*a\.csv, Zeile \d+.*--export"):
        read_meter(first, second)
    meter = read_meter(first, second, export_files=[second])
    assert meter.feed_in == pytest.approx([s.use for s in HOME])


def test_one_period_in_two_resolutions_counts_once(tmp_path):
    hourly = pd.Series([s.draw for s in HOME], [s.start for s in HOME]).resample("1h").sum()
    coarse = text("Beginn;Bezug kWh", lambda r: f"{r[0].isoformat()};{r[1]:.3f}", hourly.items())
    fine = save(tmp_path, one_way("Bezug kWh", "draw"), "b.csv")
    assert_is(read_meter(save(tmp_path, coarse), fine), HOME, feed=False)
    with pytest.raises(InputError, match="verschiedenen Werten"):
        read_meter(save(tmp_path, one_way("Bezug kWh", "draw", HOURS)), fine)


def test_counter_logs_join_without_a_gap(tmp_path):
    parts = [
        save(
            tmp_path,
            text("Zeit;1.8.0 kWh", lambda s: f"{s.end:{GERMAN}};{de(s.drawn)}", part),
            name,
        )
        for name, part in (("a.csv", HOME[:50]), ("b.csv", HOME[50:]))
    ]
    assert_is(read_meter(*parts), HOME[1:], feed=False)


@pytest.mark.parametrize(
    "columns", [{"Hausverbrauch": "use", "PV": "pv"}, {"Verbrauch": "draw", "Erzeugung": "feed"}]
)
def test_consumption_and_generation_in_two_files(tmp_path, columns):
    paths = [save(tmp_path, one_way(f"{name} kWh", key), name) for name, key in columns.items()]
    meter = read_meter(*paths)
    assert_is(meter, HOME)
    assert warns(meter, "--export")


def test_overrides_reach_only_the_files_that_they_fit(tmp_path):
    drawn = save(tmp_path, one_way("Kanal A", "draw"), "a.csv")
    fed = save(tmp_path, one_way("Einspeisung", "feed"), "b.csv")
    prices = save(tmp_path, PRICE_LAYOUTS["an auction without a unit"](HOURS), "c.csv")
    options = ReadOptions(import_column="Kanal A", time_column="Beginn", unit="kWh", stamps="end")
    sources = read_files([prices, drawn, fed], options)
    assert sources.meter.timeline.start == HOME[0].start - pd.Timedelta("15min")
    assert sources.prices.timeline.start == HOME[0].start
    with pytest.raises(InputError, match="Keine der Dateien"):
        read_files([drawn, fed], ReadOptions(import_column="Kanal B"))


def test_every_option_is_a_keyword_argument():
    assert [*Overrides.__annotations__] == [*figures_of(ReadOptions)]


def test_any_time_series(tmp_path):
    content = (
        "Netz Süd\nZeit von;Zeit bis;Wind [MW];Vorlauf_°C;Notiz;Rest [MWh]\n"
        "01.06.2024 00:00;01.06.2024 00:15;1.000,5;80;a;1\n"
        "01.06.2024 00:15;01.06.2024 00:30;-;81;b;x\n"
        "01.06.2024 00:45;01.06.2024 01:00;-3;82;c;3"
    )
    found = read_columns(save(tmp_path, content))
    wind, flow, rest = found.columns
    assert (wind.name, wind.unit, flow.unit, found.title) == (
        "Wind [MW]",
        "MW",
        "°C",
        ("Netz Süd",),
    )
    np.testing.assert_array_equal(wind.values, [1000.5, np.nan, np.nan, -3])
    assert found.lines.tolist() == [3, 4, 5, 5]
    with pytest.raises(InputError, match=r"datei\.csv:4: „x“"):
        rest.values  # noqa: B018


def test_a_grid_keeps_its_line_numbers(tmp_path):
    grid = read_grid(save(tmp_path, 'sep=;\r\r\n"a\nb"; c \r\r\n1,5\r\r\n'))
    assert [(grid.line(row), grid.row(row)) for row in (1, 2)] == [
        (2, ["a b", "c"]),
        (4, ["1,5", ""]),
    ]
