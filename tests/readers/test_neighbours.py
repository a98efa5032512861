"""Columns whose own words say too little, read by their neighbours in any season."""

from dataclasses import replace

import numpy as np
import pytest

from .homes import GERMAN, assert_is, de, home, read, refusal, save, table, text

DAYS = home(days=2, minutes=60)


def when(holds, key):
    return lambda s: getattr(s, key) * (holds == (7 <= s.start.hour < 22))


BESIDE = {
    "a signed power, of which a counter holds one side": {
        "Wirkleistung [W]": lambda s: (s.draw - s.feed) * 1000,
        "Bezug [kWh]": lambda s: s.drawn - s.draw,
    },
    "a net flow beside two directions": {
        "Levering [kWh]": lambda s: s.draw,
        "Teruglevering [kWh]": lambda s: s.feed,
        "Netto Verbruik [kWh]": lambda s: s.draw - s.feed,
    },
    "an unnamed total beside a community's remainder": {
        "Energiemenge in kWh": lambda s: s.draw,
        "Restnetzbezug in kWh": lambda s: s.draw / (1 + (s.start.hour == 19)),
        "Einspeisung in kWh": lambda s: s.feed,
    },
    "two columns of the grid, each with one sign": {
        "Netz rein (kWh)": lambda s: s.draw,
        "Netz raus (kWh)": lambda s: s.feed,
    },
    "grams for each kWh": {
        "grid_kw": lambda s: s.draw - s.feed,
        "grid_mix_g_per_kwh": lambda s: 380 - s.pv,
    },
    "a price for each direction": {
        "grid_kw": lambda s: s.draw - s.feed,
        "import_price_per_kwh": lambda s: 0.3,
        "Einspeisepreis_kWh": lambda s: 0.08,
    },
    "a currency is a whole word": {
        "conso_compteur_kWh": lambda s: s.draw,
        "injection_kWh": lambda s: s.feed,
        "import_tariff_aud_kwh": lambda s: 0.3,
    },
    "arrows": {"Netz → Haus (kWh)": lambda s: s.draw, "PV2Grid (kWh)": lambda s: s.feed},
    "Nordic words": {"Forbrug (kWh)": lambda s: s.draw, "Eksport (kWh)": lambda s: s.feed},
}


@pytest.mark.parametrize("name", BESIDE)
def test_what_stands_beside_a_column_tells_what_it_is(tmp_path, name):
    assert_is(read(tmp_path, table(BESIDE[name])), DAYS)


def test_a_merged_cell_speaks_for_all_columns_below_it(tmp_path):
    parts = [when(high, key) for key in ("draw", "feed") for high in (True, False)]
    content = text(
        ";Verbruik;;Teruglevering;\nBeginn" + ";kWh Hoog;kWh Laag" * 2,
        lambda s: ";".join([f"{s.start:{GERMAN}}", *(de(part(s)) for part in parts)]),
        DAYS,
    )
    assert_is(read(tmp_path, content), DAYS)


def test_what_exceeds_the_feed_in_in_the_sun_is_the_generation(tmp_path):
    flows = {"Bezug kWh": lambda s: s.draw, "Einspeisung kWh": lambda s: s.feed}
    meter = read(tmp_path, table({"Energie kWh": lambda s: s.pv, **flows}))
    assert meter.generation == pytest.approx([s.pv for s in DAYS])


@pytest.mark.parametrize(
    "beside", [{"Verbrauch (kWh)": lambda s: 0}, {"FeedInTime": lambda s: 900 + s.fed}]
)
def test_an_inverter_without_a_meter_feeds_nothing_in(tmp_path, beside):
    meter = read(tmp_path, table({"Produktion (kWh)": lambda s: s.pv, **beside}))
    assert meter.lacks == {"draw", "feed_in"}
    assert meter.generation == pytest.approx([s.pv for s in DAYS])


@pytest.mark.parametrize("beside", [{}, {"Bezug (kWh)": lambda s: 0}])
def test_a_feed_in_that_never_rests_at_night_is_refused(tmp_path, beside):
    content = table({"Einspeisung (kWh)": lambda s: s.use + s.pv / 5, **beside})
    assert "wie ein Bezug" in refusal(tmp_path, content).cause


def test_bare_numbers_as_even_as_prices_are_no_draw(tmp_path):
    content = table({"value": lambda s: 0.08 + 0.03 * np.cos(s.start.hour / 2)})
    assert "keine Richtung" in refusal(tmp_path, content).cause


def test_of_two_samples_in_one_second_the_later_counts(tmp_path):
    seconds = [*range(0, 300, 10), 290, *range(300, 600, 10)]
    watts = [600] * 29 + [9999] + [600] * 31
    rows = (f"{1717236000 + at};{power}" for at, power in zip(seconds, watts, strict=True))
    assert read(tmp_path, "Zeit;Bezug (W)\n" + "\n".join(rows)).draw.sum() == pytest.approx(0.1)


AMBIGUOUS = "Beginn;{}\n01/02/2024 00:00;1\n01/02/2024 01:00;2\n01/02/2024 02:00;{}"


def test_the_order_of_dates_is_named_only_if_it_helps(tmp_path):
    assert "--date-order mdy" in refusal(tmp_path, AMBIGUOUS.format("Bezug kWh", 1)).cause
    assert "--" not in refusal(tmp_path, AMBIGUOUS.format("Bezug kWh", "viel")).cause


def test_the_order_of_dates_reaches_prices_beside_a_meter_that_need_it(cli, tmp_path):
    meter = save(tmp_path, table({"Bezug kWh": lambda s: s.draw}))
    prices = save(tmp_path, AMBIGUOUS.format("Preis €/MWh", 3), "preise.csv")
    assert "--date-order dmy" in cli("inspect", meter, prices).err
    assert cli("inspect", meter, prices, "--date-order", "dmy").status == 0


FINE = home(minutes=5)
DARK = [replace(s, pv=s.use / 2 * (s.pv > 0), draw=s.use, feed=0) for s in DAYS]
INVERTER = {"PV (W)": lambda s: s.pv * 1000, "Load (W)": lambda s: s.use * 1000, "SoC": lambda s: 9}


@pytest.mark.parametrize(("header", "sign"), [("Netzbezug", 1), ("Meter", -1), ("GridFeedIn", -1)])
def test_a_week_without_feed_in_beside_a_battery(tmp_path, header, sign):
    columns = {f"{header} (W)": lambda s: sign * s.draw * 1000, **INVERTER}
    assert_is(read(tmp_path, table(columns, DARK)), DARK)


def test_a_meter_beside_a_small_plant_is_no_homes_use(tmp_path):
    columns = {"Smart Meter (W)": lambda s: s.draw * 1000, "PV (W)": INVERTER["PV (W)"]}
    assert_is(read(tmp_path, table(columns, DARK)), DARK)


def test_an_energy_beats_a_power_only_if_they_agree(tmp_path):
    columns = {"Bezug Garage (kWh)": lambda s: s.draw / 5, "Bezug (kW)": lambda s: s.draw}
    assert "Mehrere Spalten" in refusal(tmp_path, table(columns)).cause


def test_a_second_inverter_is_never_left_out(tmp_path):
    columns = {"solar_output_kw": lambda s: s.pv * 0.6, "garage_output_kw": lambda s: s.pv * 0.4}
    assert "--generation-column garage_output_kw" in refusal(tmp_path, table(columns)).cause


def test_a_remark_gives_no_direction_to_columns_that_have_one(tmp_path):
    content = text(
        "Beginn;Bezug (kWh);Einspeisung (kWh);Quelle",
        lambda s: f"{s.start:{GERMAN}};{de(s.draw)};{de(s.feed)};Import",
        DAYS,
    )
    assert_is(read(tmp_path, content), DAYS)


def test_powers_beside_energies_are_not_too_much_for_a_home(tmp_path):
    columns = {"Bezug (kW)": lambda s: s.use * 120, "Bezug (kWh)": lambda s: s.use * 10}
    meter = read(tmp_path, table({**columns, "SoC": lambda s: 9}, FINE))
    assert meter.draw == pytest.approx([s.use * 10 for s in FINE])


def test_a_sensors_state_is_a_power_also_at_regular_times(tmp_path):
    slices = home()
    row = lambda s: f"sensor.solar_production,{s.pv * 4000:.0f},{s.start.isoformat()}"  # noqa: E731
    meter = read(tmp_path, text("entity_id,state,last_changed", row, slices))
    assert meter.generation == pytest.approx([s.pv for s in slices])


def test_a_car_that_charges_at_night_does_not_turn_kw_into_kwh(tmp_path):
    slices = [replace(s, draw=s.use + 0.5 * (s.start.hour < 4)) for s in FINE]
    meter = read(tmp_path, table({"Bezug": lambda s: s.draw * 12}, slices))
    assert_is(meter, slices, feed=False)


def test_watts_that_are_mostly_zero_are_no_kilowatts(tmp_path):
    slices = [replace(s, draw=0.1 * (s.start.hour == 19 and s.start.minute < 20)) for s in FINE]
    meter = read(tmp_path, table({"Power Imported": lambda s: s.draw * 12000.1}, slices))
    assert meter.draw.sum() == pytest.approx(0.8, rel=1e-4)


def test_a_days_sum_that_rises_only_once_is_a_counter(tmp_path):
    meter = read(tmp_path, table({"Einspeisung heute (kWh)": lambda s: 0.4 * (s.start.hour > 12)}))
    assert meter.feed_in.sum() == pytest.approx(0.8)


def test_an_inverters_standby_is_no_second_direction(tmp_path):
    meter = read(tmp_path, table({"PV (W)": lambda s: s.pv * 60 or -6}))
    assert meter.generation == pytest.approx([s.pv * 0.06 for s in DAYS], abs=1e-6)


def test_a_register_takes_the_order_of_dates_from_its_table(tmp_path):
    slices = home("2024-06-12", minutes=60)
    content = text(
        "From;Register;Volume (kWh)",
        lambda s: f"{s.start:%d/%m/%Y %H:%M};Offtake T{s.start.day - 11};{de(s.draw)}",
        slices,
    )
    assert_is(read(tmp_path, content), slices, feed=False)


def test_unix_time_beside_a_time_of_day(tmp_path):
    content = text(
        "timestamp;time;Bezug (kWh)",
        lambda s: f"{s.start.timestamp():.0f};{s.start:%H:%M};{de(s.draw)}",
        DAYS,
    )
    assert_is(read(tmp_path, content), DAYS, feed=False)


@pytest.mark.parametrize(("header", "cell"), [("PriceArea", "DK1"), ("Nuclear", "1400")])
def test_a_countrys_load_without_a_unit_is_no_home(tmp_path, header, cell):
    content = text(
        f"Time;{header};Consumption", lambda s: f"{s.start:{GERMAN}};{cell};{2000 + s.use}", DAYS
    )
    assert "battery-forecast grid" in refusal(tmp_path, content).cause
