"""Text, numbers, units, counters and directions."""

import numpy as np
import pandas as pd
import pytest

from battery_forecast import InputError
from battery_forecast.readers import labels
from battery_forecast.readers.cells.numbers import read_numbers
from battery_forecast.readers.labels import Role
from battery_forecast.readers.text import decode

from .homes import GERMAN, assert_is, de, home, read, refusal, text, warns, workbook

NAN = float("nan")


def column(head, values, start="2024-06-01 00:00"):
    moments = pd.date_range(start, periods=len(values), freq="15min")
    return text(
        f"Beginn;{head}", lambda r: f"{r[0]:{GERMAN}};{r[1]}", zip(moments, values, strict=True)
    )


@pytest.mark.parametrize(
    "encoding",
    ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252", "mac_roman"],
)
@pytest.mark.parametrize("sample", ["Rücklieferung;Zähler", "Preis [€/MWh];Österreich", "„groß“"])
def test_encodings(encoding, sample):
    assert decode(f"{sample}\r\n1;2".encode(encoding)) == f"{sample}\r\n1;2"


def test_two_marks_and_a_stray_byte():
    assert decode("\ufeff\ufeffZähler;".encode() + "gültig".encode("cp1252")) == "Zähler;gültig"


@pytest.mark.parametrize(
    ("cells", "values"),
    [
        (["0,5", "1.234", "1.234,5", "1.234.567"], [0.5, 1234, 1234.5, 1234567]),
        (["0.5", "1.234", "1,234", "1,234.5"], [0.5, 1.234, 1234, 1234.5]),
        (["0.234", "1.234"], [0.234, 1.234]),
        (["0,5", "0.25"], [0.5, 0.25]),
        (["1 234,5", "1\u00a0234", "1'234,5", ",5"], [1234.5, 1234, 1234.5, 0.5]),
        (["−5", "–1,5", "+2", "1,5E-03", "2e3"], [-5, -1.5, 2, 0.0015, 2000]),
        (["", "-", "--", "n/e", "N/A", "#NV", "NaN", "null"], [NAN] * 8),
    ],
)
def test_numbers(cells, values):
    numbers = read_numbers(cells, range(len(cells)))
    np.testing.assert_allclose(numbers.values, values)
    assert numbers.doubt is None


@pytest.mark.parametrize(
    "cell", ["viel", "1,2,3", "1.2.3", "01. Mai", "1O", "#WERT!", "inf", "1e999", "0,5*", "1.234"]
)
def test_what_is_no_number(cell):
    with pytest.raises(InputError) as refused:
        read_numbers(["0,5", "0.5", cell], [2, 3, 4])
    assert (refused.value.line, cell in refused.value.cause) == (4, True)


def test_a_point_among_hundreds_marks_thousands(tmp_path):
    assert read(tmp_path, column("Bezug (Wh)", ["850", "1.250"])).draw.tolist() == [0.85, 1.25]


def test_three_decimals_throughout_are_decimals_with_a_warning(tmp_path):
    meter = read(tmp_path, column("Bezug (kWh)", ["1.250", "2.125"]))
    assert meter.draw.tolist() == [1.25, 2.125]
    assert warns(meter, "--decimal")


def test_in_watts_they_are_ambiguous(tmp_path):
    content = column("Bezug (W)", ["24.000", "36.000"])
    assert "--decimal" in refusal(tmp_path, content).cause
    assert read(tmp_path, content, decimal="comma").draw.tolist() == [6, 9]


def test_unless_the_decimals_would_be_next_to_nothing(tmp_path):
    meter = read(tmp_path, column("Bezug (Wh)", ["1.250", "2.125"]))
    assert meter.draw.tolist() == [1.25, 2.125]
    assert warns(meter, "Tausender", "--decimal")


def test_or_another_column_proves_the_thousands(tmp_path):
    meter = read(tmp_path, column("1.8.0 Wh;2.8.0 Wh", ["1.000.000;70.000", "1.001.000;72.000"]))
    assert (meter.draw.tolist(), meter.feed_in.tolist(), meter.warnings) == ([1], [2], ())


def test_a_workbooks_numbers_are_never_ambiguous(tmp_path):
    rows = [["Beginn", "Bezug (Wh)"], ["01.06.2024 00:00", 850], ["01.06.2024 00:15", 1.125]]
    assert read(tmp_path, workbook(A=rows)).draw == pytest.approx([0.85, 0.001125])


def test_decimals_that_a_spreadsheet_took_for_thousands_stand_out(tmp_path):
    meter = read(tmp_path, column("Bezug (kWh)", ["0.234", "0.5", "1234", "0.7"]))
    assert warns(meter, "Ausreißer", "01.06.2024 00:30")


@pytest.mark.parametrize(
    ("header", "role", "unit"),
    [
        ("Netzbezug [W]", Role.IMPORT, "W"),
        ("Wirkenergie 1-1:1.9.0 KWH", Role.IMPORT, "kWh"),
        ("gridImportKWh", Role.IMPORT, "kWh"),
        ("Bezug in kWh/h", Role.IMPORT, "kW"),
        ("Anlage 9,8 kW Bezug", Role.IMPORT, None),
        ("Netzbezug ohne Batterie (kWh)", Role.IMPORT, "kWh"),
        ("Verbrauch Gesamt - 2.8.0", Role.EXPORT, None),
        ("RÃ¼cklieferung (MWh)", Role.EXPORT, "MWh"),
        ("Ru\u0308cklieferung in Kilowattstunden", Role.EXPORT, "kWh"),
        ("Verbrauch/Einspeisung (kW)", Role.GRID, "kW"),
        ("Energie aus Batterie bezogen", Role.BATTERY, None),
        ("Nachtspeicher Verbrauch", Role.CONSUMPTION, None),
        ("Eigenverbrauch (kWh)", Role.OTHER, "kWh"),
        ("Bezug (kvarh)", Role.OTHER, "kvarh"),
        ("Einspeisevergütung (€)", Role.OTHER, "€"),
        ("Begrenzung der Einspeisung [W]", Role.OTHER, "W"),
        ("Ertrag [kWh/kWp]", Role.OTHER, "%"),
        ("Börse in Cent pro kWh", Role.PRICE, "ct/kWh"),
        ("price_eur_mwh", Role.PRICE, "€/MWh"),
    ],
)
def test_headers(header, role, unit):
    assert (labels.role_of(header), labels.unit_in(header)) == (role, unit)


@pytest.mark.parametrize(
    ("head", "values", "kwh"),
    [
        ("Verbrauch", ["0,2", "0,1"], 0.3),
        ("Verbrauch", ["200", "100"], 0.3),
        ("Leistung Bezug", ["0,8", "0,4"], 0.3),
        ("Leistung Bezug", ["800", "400"], 0.3),
    ],
)
def test_an_unstated_unit_that_the_values_bear_out(tmp_path, head, values, kwh):
    meter = read(tmp_path, column(head, values))
    assert meter.draw.sum() == pytest.approx(kwh)
    assert warns(meter, "--unit")


def test_large_values_could_be_power_or_energy(tmp_path):
    content = column("Netzbezug", ["800", "400"])
    assert "--unit" in refusal(tmp_path, content).cause
    assert read(tmp_path, content, unit="w").draw.sum() == pytest.approx(0.3)


def test_overruling_a_stated_unit_is_reported(tmp_path):
    meter = read(tmp_path, column("Bezug (kWh)", [8, 4]), unit="kW")
    assert meter.draw.tolist() == [2, 1]
    assert warns(meter, "nennt kWh", "gelesen wurde kW")


@pytest.mark.parametrize(
    ("readings", "draw", "warning"),
    [
        ([500, 501, 503, 1, 3], [1, 2, 1, 2], "springt"),
        ([500, 501, 503, 200, 202], [1, 2, 0, 2], "springt"),
        ([500, 501, 503, 9000, 9002], [1, 2, 0, 2], "springt"),
        ([0, 501, 503, 504], [2, 1], "springt"),
        ([500, 501, 0, 0, 507, 508], [1, 2, 2, 2, 1], "außer der Reihe"),
        ([500, 501, 99999, 503, 504], [1, 1, 1, 1], "außer der Reihe"),
        ([500, 501, "", 505, 506], [1, 2, 2, 1], "gleichmäßig"),
    ],
)
@pytest.mark.parametrize("head", ["Zählerstand Bezug (kWh)", "1.8.0 (kWh)"])
def test_counters_that_break(tmp_path, head, readings, draw, warning):
    meter = read(tmp_path, column(head, readings))
    assert meter.draw.tolist() == draw
    assert warns(meter, warning)


def test_a_counter_that_stands_still_beside_one_that_runs(tmp_path):
    meter = read(tmp_path, column("1.8.0 kWh;2.8.0 kWh", ["3;7", "4;7", "6;7"]))
    assert (meter.draw.tolist(), meter.feed_in.tolist()) == ([1, 2], [0, 0])


def test_a_counter_that_starts_anew_each_day(tmp_path):
    slices = home(days=3)
    opening = {s.start.day: s.drawn - s.draw for s in reversed(slices)}
    content = text(
        "Zeit;Netzbezug heute (kWh)\n14.06.2024 00:00;0",
        lambda s: f"{s.end:{GERMAN}};{de(s.drawn - opening[s.start.day])}",
        slices,
    )
    assert_is(read(tmp_path, content), slices, feed=False)


def test_a_counters_code_over_values_per_slice(tmp_path):
    slices = home()
    content = text("Zeit;1.8.0;2.8.0", lambda s: f"{s.end:{GERMAN}};{s.draw};{s.feed}", slices)
    assert_is(read(tmp_path, content), slices)


@pytest.mark.parametrize("head", ["Gesamtverbrauch (kWh)", "1.8.0 (kWh)"])
def test_values_that_rise_and_fall_back_are_no_counter(tmp_path, head):
    values = [(10 + n % 20) / 100 for n in range(60)]
    assert read(tmp_path, column(head, values)).draw == pytest.approx(values)


def test_a_small_ramp_is_no_counter_unless_stated(tmp_path):
    content = column("Bezug (kWh)", [n / 100 for n in range(21)])
    meter = read(tmp_path, content)
    assert meter.draw.sum() == pytest.approx(2.1)
    assert warns(meter, "--readings counter")
    assert read(tmp_path, content, readings="counter").draw.sum() == pytest.approx(0.2)


def test_an_unnamed_column_that_is_zero_at_night_is_feed_in(tmp_path):
    slices = home()
    meter = read(tmp_path, text("Zeit;kWh", lambda s: f"{s.start:{GERMAN}};{s.feed}", slices))
    assert_is(meter, slices, draw=False)
    assert warns(meter, "als Einspeisung", "--import")


@pytest.mark.parametrize(
    ("title", "key", "flag"),
    [("Verbrauch", "feed", "--export"), ("Einspeisung", "draw", "--import")],
)
def test_a_title_that_the_nights_contradict(tmp_path, title, key, flag):
    content = text(f"{title}\nZeit;kWh", lambda s: f"{s.start:{GERMAN}};{getattr(s, key)}", home())
    cause = refusal(tmp_path, content).cause
    assert ("nachts" in cause, f"{flag} DATEI" in cause) == (True, True)


def test_two_labels_that_the_nights_contradict(tmp_path):
    head = "Zeit;Bezug kWh;Einspeisung kWh"
    content = text(head, lambda s: f"{s.start:{GERMAN}};{s.feed};{s.draw}", home())
    swapped = '--import-column "Einspeisung kWh" --export-column "Bezug kWh"'
    assert swapped in refusal(tmp_path, content).cause


def test_watt_hours_under_a_header_in_kilowatt_hours(tmp_path):
    assert warns(read(tmp_path, column("Bezug (kWh)", [300, 200])), "1.000 kW", "--unit")


def test_two_meters_in_one_table_must_be_told_apart(tmp_path):
    content = text(
        "Zeit;Zählpunkt;Verbrauch kWh",
        lambda s: f"{s.start:{GERMAN}};AT1;0,1\n{s.start:{GERMAN}};AT2;{de(s.draw)}",
        home(),
    )
    assert "--import-column" in refusal(tmp_path, content).cause
    assert_is(read(tmp_path, content, import_column="AT2"), home(), feed=False)


def test_a_gap_in_one_phase_is_reported(tmp_path):
    meter = read(tmp_path, column("Bezug L1 kWh;Bezug L2 kWh", ["1;2", "1;", "1;2"]))
    assert meter.draw.tolist() == [3, 1, 3]
    assert warns(meter, "addierten Spalten", "Lücken")


def test_a_row_with_a_damaged_code_is_reported(tmp_path):
    content = column("OBIS;Wert kWh", ["1.9.0;1", "1.9.0;2", "1.x.0;4"])
    assert warns(read(tmp_path, content), "Zeile 4")


def test_naming_columns(tmp_path):
    content = column("A (kWh);B (kWh);C (kWh)", ["1;2;3", "4;5;6"])
    meter = read(tmp_path, content, import_column="c", export_column=2)
    assert (meter.draw.tolist(), meter.feed_in.tolist()) == ([3, 6], [1, 4])


def test_one_column_named_for_both_directions_is_signed(tmp_path):
    meter = read(tmp_path, column("A (kWh)", [-1, 2]), import_column="A", export_column="A")
    assert (meter.draw.tolist(), meter.feed_in.tolist(), meter.warnings) == ([0, 2], [1, 0], ())


def test_the_export_column_turns_the_sign(tmp_path):
    meter = read(tmp_path, column("Netz (kWh)", [-1, 2]), export_column="Netz")
    assert (meter.draw.tolist(), meter.feed_in.tolist()) == ([1, 0], [0, 2])


def test_naming_the_time_column(tmp_path):
    content = "Abruf;Messung;Bezug kWh\n02.06.2024 08:00;01.06.2024 10:00;1\n"
    content += "02.06.2024 09:00;01.06.2024 10:15;2"
    assert str(read(tmp_path, content, time_column="messung").timeline).startswith("01.06.2024 10")


def test_a_zero_that_its_status_calls_missing_is_a_gap(tmp_path):
    content = column("Bezug kWh;Status", ["1;gültig", "0;Wert fehlt", "0;gültig", "2;gültig"])
    assert warns(read(tmp_path, content), "1 Intervall fehlt")
