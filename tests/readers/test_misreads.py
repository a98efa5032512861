"""Files that invite a wrong reading: each gives its true values, or names what was left out."""

import pytest

from battery_forecast import InputError, read_prices
from battery_forecast.readers import labels

from .homes import GERMAN, assert_is, de, home, read, refusal, save, text, warns, workbook


def noon(head, *rows):
    """Hours from noon on, so that no night can show a direction."""
    lines = (f"20.06.2024 {hour}:00;{row}" for hour, row in enumerate(rows, start=12))
    return "\n".join([f"Beginn;{head}", *lines]) + "\n"


def flows(meter):
    return meter.draw.tolist(), meter.feed_in.tolist()


@pytest.mark.parametrize("status", ["Status", "Qualität", "Kz", ""])
def test_w_for_a_true_value_is_no_watt(tmp_path, status):
    content = "Einheit;kWh\n" + noon(f"Bezug;{status}", "0,5;W", "1,5;W")
    assert read(tmp_path, content).draw.tolist() == [0.5, 1.5]


def test_w_under_a_header_for_units_is_watt(tmp_path):
    assert read(tmp_path, noon("Bezug;Einheit", "500;W", "250;W")).draw.tolist() == [0.5, 0.25]


@pytest.mark.parametrize(
    ("title", "unit"),
    [
        ("Lastgang KW 25", None),
        ("Anschlussleistung (kW) 30", None),
        ("Anlage Beispiel, W", None),
        ("Lastgang in kW 01.06.2024", "kW"),
        ("Lastgang (kW) 2024", "kW"),
        ("Werte in W", "W"),
        ("Einheit: W", "W"),
        ("Einheit W", "W"),
        ("Bezug [W]", "W"),
    ],
)
def test_the_unit_in_a_title(title, unit):
    assert labels.unit_in_title(title) == unit


def test_cells_in_units_of_one_kind(tmp_path):
    meter = read(tmp_path, noon("Bezug", "850 W", "1.250 kW", "0 W"))
    assert meter.draw.tolist() == pytest.approx([0.85, 1.25, 0])
    assert refusal(tmp_path, noon("Bezug", "850 W", "1,5 kWh")).line == 3


def test_each_series_has_the_unit_of_its_own_cells(tmp_path):
    head = "Richtung;Wert"
    content = noon(head, "Bezug;500 Wh", "Bezug;250 Wh") + noon(head, *["Einspeisung;2 kWh"] * 2)
    assert flows(read(tmp_path, content)) == ([0.5, 0.25], [2, 2])


@pytest.mark.parametrize(
    "head",
    [
        "Bezug (kWh);Lieferung (kWh)",
        "Bezug (kWh);Abgabe (kWh)",
        "Lieferung (kWh);Rücklieferung (kWh)",
        "Bezogene Energie (kWh);Gelieferte Energie (kWh)",
        "Energy In (kWh);Energy Out (kWh)",
        "Active energy+ (kWh);Active energy- (kWh)",
        "meter.1_29_0 (kWh);meter.2_29_0 (kWh)",
        "Bezug (kWh);Direkteinspeisung (kWh)",
    ],
)
def test_pairs_of_directions_without_a_night(tmp_path, head):
    assert flows(read(tmp_path, noon(head, "2;0", "1;3", "0;1"))) == ([2, 1, 0], [0, 3, 1])


@pytest.mark.parametrize("other", ["Kanal 7 (kWh)", "Einspeisung Wasserkraft (kWh)"])
def test_an_unread_column_is_named_if_a_direction_is_lacking(tmp_path, other):
    content = noon(f"Bezug (kWh);{other}", "2;0", "1;3")
    assert warns(read(tmp_path, content), other, "--export-column")
    assert flows(read(tmp_path, content, export_column=other)) == ([2, 1], [0, 3])


@pytest.mark.parametrize(
    ("head", "expected"),
    [
        ("Einspeisung(+)/Bezug(-)", ([0, 2], [1, 0])),
        ("Bezug(-)/Einspeisung(+)", ([0, 2], [1, 0])),
        ("Netz (+ Bezug, - Einspeisung)", ([1, 0], [0, 2])),
    ],
)
def test_a_header_that_explains_its_signs(tmp_path, head, expected):
    meter = read(tmp_path, noon(f"{head} [kWh]", 1, -2))
    assert (flows(meter), meter.warnings) == (expected, ())


@pytest.mark.parametrize("use", ["Strombedarf", "demand", "Haushalt", "Lastgang"])
def test_the_homes_use_beside_its_generation(tmp_path, use):
    slices, head = home(days=1), f"Beginn;{use} (kWh);PV (kWh)"
    content = text(head, lambda s: f"{s.start:{GERMAN}};{de(s.use)};{de(s.pv)}", slices)
    assert_is(read(tmp_path, content), slices)


def test_an_unnamed_column_that_stops_in_the_sun_is_the_draw(tmp_path):
    slices, head = home(days=1), "Beginn;Lastgang (kWh);PV (kWh)"
    content = text(head, lambda s: f"{s.start:{GERMAN}};{de(s.draw)};{de(s.pv)}", slices)
    assert_is(read(tmp_path, content), slices, feed=False)


def test_gas_is_no_draw(tmp_path):
    content = noon("Gasverbrauch (kWh);Stromverbrauch (kWh)", "9;2", "8;1")
    assert read(tmp_path, content).draw.tolist() == [2, 1]


def test_flows_by_route_include_the_batterys(tmp_path):
    routes = ("Grid to battery", "Grid to consumers", "PV to battery", "PV to grid")
    head = ";".join(f"{route} (kWh)" for route in (*routes, "Battery to grid"))
    meter = read(tmp_path, noon(head, "1;2;9;0;0", "0;0;9;4;1"))
    assert flows(meter) == ([3, 0], [0, 5])


def test_a_communitys_generation_beats_its_remaining_surplus(tmp_path):
    names = ("Gesamtverbrauch", "Restnetzbezug", "Gesamterzeugung", "Restüberschuss")
    meter = read(tmp_path, noon(";".join(f"{name} (kWh)" for name in names), "2;1;0;0", "0;0;4;3"))
    assert flows(meter) == ([2, 0], [0, 4])


def test_a_short_counter_log_with_a_reset(tmp_path):
    content = noon("1.8.0 [Wh];2.8.0 [Wh]", "1000;500", "1250;500", "50;500", "300;600")
    meter = read(tmp_path, content)
    assert flows(meter) == (pytest.approx([0.25, 0.05, 0.25]), pytest.approx([0, 0, 0.1]))
    assert warns(meter, "zurückgesetzt")


def test_a_few_small_values_under_a_counters_code_may_be_slices(tmp_path):
    content = noon("1.8.0 (kWh)", 1, 2, 3)
    assert warns(read(tmp_path, content), "--readings slice")
    assert read(tmp_path, content, readings="slice").draw.tolist() == [1, 2, 3]


def test_one_day_takes_the_date_of_its_starts(tmp_path):
    slices, head = home(days=1), "Ab-Datum;Ab-Zeit;Bis-Datum;Bis-Zeit;Bezug (kWh)"
    form = "%d.%m.%Y;%H:%M"
    content = text(head, lambda s: f"{s.start:{form}};{s.end:{form}};{de(s.draw)}", slices)
    assert_is(read(tmp_path, content), slices, feed=False)


def test_the_start_beats_another_time(tmp_path):
    rows = (f"2{n}.06.2024 06:00;20.06.2024 1{n}:00;{n}" for n in (1, 2))
    meter = read(tmp_path, "\n".join(["Aktualisiert;Beginn;Bezug (kWh)", *rows]))
    assert (meter.timeline.start.hour, meter.draw.tolist()) == (11, [1, 2])


def test_headers_in_camel_case(tmp_path):
    meter = read(tmp_path, "startUtc,importKwh\n2024-06-20 10:00,2\n2024-06-20 11:00,1\n")
    assert (meter.timeline.start.hour, meter.draw.tolist()) == (12, [2, 1])
    assert not warns(meter, "--unit")


@pytest.mark.parametrize("first", ["01:00", "01:00 - 03:00"])
def test_two_hours_around_the_spring_change(tmp_path, first):
    second = "03:00 - 04:00" if "-" in first else "03:00"
    content = f"Datum;von;Bezug (kW)\n31.03.2024;{first};2\n31.03.2024;{second};1\n"
    assert read(tmp_path, content).draw.tolist() == [2, 1]


def test_more_dates_in_the_title_than_rows_of_data(tmp_path):
    title = "Von;01.06.2024 00:00\nBis;30.06.2024 00:00\nErstellt;01.07.2024 08:13\n"
    assert read(tmp_path, title + noon("Bezug (kWh)", 2, 1)).draw.tolist() == [2, 1]


@pytest.mark.parametrize(
    "content",
    [
        noon("Price[Currency/MWh];Currency", "100;EUR", "50;EUR"),
        noon("Preis in ct/kWh;Preis in €/MWh", "10;100", "5;50"),
        noon("Day Ahead Auction EXAA (€/MWh);Day Ahead Auction (€/MWh)", "1;100", "2;50"),
        noon("Sequence;Price (€/MWh)", "2;1", "2;2")
        + noon("Sequence;Price (€/MWh)", "1;100", "1;50"),
        "Delivery day;Hours;Price (€/MWh)\n2024-06-20;12 - 13;100\n2024-06-20;13 - 14;50\n",
    ],
)
def test_prices(tmp_path, content):
    prices = read_prices(save(tmp_path, content))
    assert (prices.timeline.start.hour, prices.net.tolist()) == (12, pytest.approx([0.1, 0.05]))


def test_a_price_for_each_kwh_is_no_energy(tmp_path):
    content = noon("Preis pro kWh", 10, 5)
    assert "Währung" in refusal(tmp_path, content).cause
    prices = read_prices(save(tmp_path, content), unit="ct/kWh")
    assert prices.net.tolist() == pytest.approx([0.1, 0.05])


def test_a_foreign_currency_in_its_own_column(tmp_path):
    with pytest.raises(InputError, match="chf/MWh"):
        read_prices(save(tmp_path, noon("Price[Currency/MWh];Currency", "100;CHF", "50;CHF")))


TRANSPOSED = (
    "entity_id,type,unit,2024-06-20T10:00:00Z,2024-06-20T11:00:00Z,2024-06-20T12:00:00Z\n"
    "sensor.a,grid_consumption,kWh,1.25,0.5,2.75\n"
    "sensor.b,grid_return,kWh,0.25,3.5,1.75"
)


def test_a_line_break_anywhere_in_a_transposed_file_loses_nothing(tmp_path):
    for place in range(len(TRANSPOSED)):
        try:
            meter = read(tmp_path, f"{TRANSPOSED[:place]}\n{TRANSPOSED[place:]}")
        except InputError:
            continue
        assert flows(meter) == ([1.25, 0.5, 2.75], [0.25, 3.5, 1.75]), place


@pytest.mark.parametrize(
    ("right", "wrong", "line", "cause"),
    [
        ("3.5", "viel", 3, "keine Zahl"),
        ("0.5", "0,5", 2, "mehr Felder"),
        (",0.5", "\n,0.5", 3, "umbrochen"),
        ("0.5", "-0.5", 2, "negativ"),
        ("20T11", "31T11", 1, "kein Zeitpunkt"),
    ],
)
def test_a_transposed_files_refusal_names_the_line(tmp_path, right, wrong, line, cause):
    error = refusal(tmp_path, TRANSPOSED.replace(right, wrong))
    assert error.line == line
    assert cause in error.cause


@pytest.mark.parametrize("head", ["Bezug (kWh)", "Preis (€/MWh)"])
def test_a_workbooks_refusal_names_the_sheet(tmp_path, head):
    def sheet(month, *values):
        rows = ([f"20.{month}.2024 1{hour}:00", value] for hour, value in enumerate(values))
        return [["Beginn", head], *rows]

    error = refusal(tmp_path, workbook(Mai=sheet(5, 2, 1, 3), Juni=sheet(6, 2, "viel", 3)))
    assert error.line == 3
    assert error.cause.startswith("Blatt „Juni“: „viel“")


def test_a_fixed_offset_in_the_header_is_doubted_in_summer(tmp_path):
    content = noon("Bezug (kWh)", 2, 1).replace("Beginn", "Beginn (GMT+1)")
    meter = read(tmp_path, content)
    assert meter.timeline.start.hour == 13
    assert warns(meter, "UTC+01:00", "--timezone")
    assert read(tmp_path, content.replace(".06.", ".01.")).timeline.start.hour == 12
    assert not warns(read(tmp_path, content.replace(".06.", ".01.")), "--timezone")


def test_an_unnamed_counter_that_is_reset_early(tmp_path):
    meter = read(tmp_path, noon("Bezug (kWh)", 5000, 5002, 1, 2, 4))
    assert meter.draw.tolist() == [2, 1, 1, 2]
