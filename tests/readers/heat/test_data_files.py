import re

import numpy as np
import pytest

from battery_forecast import InputError
from battery_forecast.heat import CopTable
from battery_forecast.readers.heat import LoadOptions, read_cop_table, read_heat_load, read_weather
from tests.heat.support import load_of, reference_year
from tests.support import write

YEAR = reference_year()


def load(tmp_path, header, *rows, **options):
    lines = [f"01.01.2025 00:{15 * n:02};{row}" for n, row in enumerate(rows) if row is not None]
    path = write(tmp_path / "last.csv", "\n".join([f"Beginn;{header}", *lines]))
    return read_heat_load(path, LoadOptions(**options))


@pytest.mark.parametrize(
    ("header", "rows"),
    [
        ("kW", ("100", "200")),
        ("Wärmelast [MW]", ("0,1", "0,2")),
        ("Wärmemenge (kWh)", ("25", "50")),
        ("Außentemperatur (°C);Last_kW;Druck (bar)", ("3;100;4", "3;200;4")),
    ],
)
def test_a_load_in_any_unit(tmp_path, header, rows):
    read = load(tmp_path, header, *rows)
    assert (read.power.tolist(), read.flow_temperature, read.warnings) == ([100, 200], None, ())


def test_a_point_that_may_mark_thousands_is_never_read_silently(tmp_path):
    assert "„1.200“" in load(tmp_path, "kW", "1.200", "1.350").warnings[0]
    read = load(tmp_path, "kW", "1.200", "1.350", decimal="comma")
    assert (read.power.tolist(), read.warnings) == ([1200, 1350], ())


def test_a_load_without_a_unit_is_kilowatts_with_a_warning(tmp_path):
    read = load(tmp_path, "Last;Vorlauf", "100;80", "200;75")
    assert (read.power.tolist(), read.flow_temperature.tolist()) == ([100, 200], [80, 75])
    assert "keine Einheit" in read.warnings[0]
    assert load(tmp_path, "Last", "1", "2", unit="MW").power.tolist() == [1000, 2000]


def test_gaps_are_no_load_and_interpolated_temperatures(tmp_path):
    header = "Last (kW);Vorlauf (°C);Rücklauf (°C);Vorlaufdruck (bar)"
    read = load(tmp_path, header, "1;80;50;4", "2;80;50;4", None, "4;70;50;4")
    assert (read.power.tolist(), read.flow_temperature[2]) == ([1, 2, 0, 4], 75)
    assert "1 Intervall, zuerst 01.01.2025 00:30" in read.warnings[0]


@pytest.mark.parametrize(
    ("header", "rows", "options", "message"),
    [
        ("A (kW);B (kW)", ("1;2", "1;2"), {}, "„A (kW)“ und „B (kW)“. Nennen Sie eine mit load_c"),
        ("Nord kW;Süd kW", ("1;2", "1;2"), {"load_column": "Nort kW"}, "Meinten Sie „Nord kW“?"),
        ("Nord kW;Süd kW", ("1;2", "1;2"), {"load_column": "kW"}, "passt zu mehreren"),
        ("A (kW);T (°C)", ("1;2", "1;2"), {"load_column": "T"}, "enthält °C"),
        ("A (kW)", ("1", "2"), {"flow_temperature_column": "A"}, "enthält keine °C"),
        ("T (°C)", ("1", "2"), {}, "Keine Spalte enthält eine Leistung"),
        ("A (kW)", ("1", "-2"), {}, "last.csv:3: −2 in der Spalte „A (kW)“ ist negativ"),
        ("A (kW)", ("1", "2", "3", "viel"), {}, "last.csv:5: „viel“"),
        ("A (kW);Vorlauf", ("1;80", "2;353"), {}, "last.csv:3: 353 in der Spalte „Vorlauf“"),
        ("A (kW);Vorlauf 1;Vorlauf 2", ("1;80;9", "2;80;9"), {}, "mit flow_temperature_column"),
    ],
)
def test_a_load_is_refused(tmp_path, header, rows, options, message):
    with pytest.raises(InputError, match=re.escape(message)):
        load(tmp_path, header, *rows, **options)


def test_meter_readings_are_not_taken_silently_for_heat(tmp_path):
    rows = [f"{1 + n // 24:02}.01.2025 {n % 24:02}:00;{5000 + 7 * n}" for n in range(48)]
    path = write(tmp_path / "last.csv", "\n".join(["Beginn;Wärme (kWh)", *rows]))
    assert "Zählerstände" in read_heat_load(path).warnings[0]


@pytest.mark.parametrize(
    "text",
    [
        "0;60;80\n0;2.7;0\n10;3.125;2\n",
        ",60,80\r\n0,2.7,0\r\n10,3.125,2\r\n",
        "Kennfeld\n\nQuelle/Vorlauf;80 °C;60 °C;\n10 °C;2;3,125;\n0 °C;-;2,7;\n;;;\n",
    ],
)
def test_a_cop_table_as_people_save_it(tmp_path, text):
    expected = CopTable([0, 10], [60, 80], [[2.7, 0], [3.125, 2]])
    assert read_cop_table(write(tmp_path / "cop.csv", text, "cp1252")) == expected


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("0;60;80\n", "Erwartet wird eine COP-Tabelle"),
        ("0;60;80\n0;3;\n", "cop.csv:2: In dieser Zeile fehlt ein Wert"),
        ("0;60;80\n0;3;2\n5;drei;2\n", "cop.csv:3: „drei“"),
        ("0;60;80\n0;3;2\n5;0,3;2\n", "cop.csv:3: Ein COP von 0,3"),
        ("0;0;10\n60;3;4\n80;2;3\n", "cop.csv:1: Sind Zeilen und Spalten vertauscht"),
        ("0;60;80\n0;3;2\n0;3;2\n", "kommt doppelt vor"),
    ],
)
def test_a_cop_table_is_refused(tmp_path, text, message):
    with pytest.raises(InputError, match=re.escape(message)):
        read_cop_table(write(tmp_path / "cop.csv", text))


@pytest.mark.parametrize(
    "resave",
    [
        lambda text: text,
        lambda text: re.sub(r"(?<=\S) +(?=\S)", ";", text).replace(".", ",").replace("\n", "\r\n"),
        lambda text: re.sub(r"(?<=\S) +(?=\S)", ",", text),
    ],
    ids=["original", "semicolons", "commas"],
)
def test_hour_12_of_a_reference_year_is_11_to_12_standard_time(tmp_path, resave):
    weather = read_weather(write(tmp_path / "try.dat", resave(YEAR)))
    july = weather.positions(load_of([0] * 3, start="2024-07-09 11:00").timeline)[:, 0]
    assert (weather.direct[july].tolist(), weather.diffuse[july].sum()) == ([0, 300, 0], 100)
    assert weather.air_temperature[july].tolist() == [9.5] * 3
    assert weather.location == pytest.approx((52, 10), abs=0.01)  # the grid's origin


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("MM DD HH", "Zeit", "kein Testreferenzjahr"),
        ("    B    D", "    G    D", "try.dat:4: In der Kopfzeile fehlt B"),
        (" 1  1  2   1.5", " 1  1  1   1.5", "try.dat:7: Die Stunde 1 am 1.1. kommt doppelt vor"),
        (" 1  1  2   1.5", " 2 30  2   1.5", "try.dat:7: Den 30.2. gibt es"),
        (" 1  1  2   1.5", " 1  1  2  -999", "try.dat:7: „-999“ in der Spalte t"),
        (" 1  1  2   1.5", " 1  1  2", "try.dat:7: Die Zeile hat 8 statt 9 Werte"),
        (YEAR.splitlines()[-1], "", "Zuerst fehlt die Stunde 24 am 31.12."),
    ],
)
def test_a_reference_year_is_refused(tmp_path, old, new, message):
    with pytest.raises(InputError, match=re.escape(message)):
        read_weather(write(tmp_path / "try.dat", YEAR.replace(old, new)))


def test_the_real_files(data):
    weather = read_weather(data / "heat/TRY2015_511676144222_Jahr.dat")
    assert weather.location == (51.1676, 14.4222)  # as in the file's name
    assert 1000 < (weather.direct + weather.diffuse).sum() / 1000 < 1150
    read = read_heat_load(data / "heat/Lastgang.csv", LoadOptions(load_column="Wärmeerzeugung"))
    assert read.power.sum() / 1000 == pytest.approx(4395.2, abs=0.05)
    assert (read.flow_temperature[0], read.return_temperature[0]) == pytest.approx((77.8, 58.41108))
    table = read_cop_table(data / "heat/cop.csv")
    assert table.at(np.array([10, 30, 0.0]), np.full(3, 80.0)).tolist() == [2.3, 3.2, 0]
