"""Values that the words alone would misread: switches, indices, still counters, a brief surplus."""

import math

import pytest

from battery_forecast import InputError, read_meter, read_prices

from .homes import GERMAN, assert_is, de, home, read, refusal, save, table, text

DAY, DAYS = home(days=1, minutes=60), home(days=2, minutes=60)
AT_GRID = {"Bezug (kWh)": lambda s: s.draw, "Einspeisung (kWh)": lambda s: s.feed}


@pytest.mark.parametrize(
    ("header", "value"),
    [
        ("PV_Installatie_Indicator", lambda s: 1),
        ("pv", lambda s: 9.8),
        ("solar_active", lambda s: s.pv > 0),
        ("has_pv", lambda s: 1),
    ],
)
def test_a_switch_or_a_size_is_no_generation(tmp_path, header, value):
    meter = read(tmp_path, table(AT_GRID | {header: value}))
    assert_is(meter, DAYS)
    assert meter.generation is None


def test_a_switch_is_no_flow_at_the_grid(tmp_path):
    signed = {"grid_kw": lambda s: s.draw - s.feed, "grid_active": lambda s: 1}
    assert_is(read(tmp_path, table(signed)), DAYS)


@pytest.mark.parametrize(
    "columns",
    [
        {"esolar": lambda s: round(s.pv * 4), "ewind": lambda s: s.start.hour % 5},
        {"Energiemenge": lambda s: s.use * 2345.678},
    ],
    ids=["an index in whole numbers", "a factory's kWh"],
)
def test_digits_that_no_home_writes_leave_the_unit_open(tmp_path, columns):
    assert "--unit kWh" in str(refusal(tmp_path, table(columns)))


def test_p_is_a_power(tmp_path):
    slices = home()
    path = save(tmp_path, table({"p": lambda s: s.pv * 4}, slices), "pv.csv")
    assert read_meter(path).generation == pytest.approx([s.pv for s in slices])


def test_direct_current_shows_an_inverter_that_logs_only_by_day(tmp_path):
    slices = [s for s in DAY if s.pv]
    sides = {"Leistung DC (kW)": lambda s: s.pv * 1.04, "Leistung AC (kW)": lambda s: s.pv}
    meter = read(tmp_path, table(sides, slices))
    assert meter.generation == pytest.approx([s.pv for s in slices])


def test_a_counter_that_stands_still_is_no_flow(tmp_path):
    columns = {"Bezug (kWh)": lambda s: s.drawn, "Lieferung (kWh)": lambda s: 4321.5}
    meter = read(tmp_path, table(columns))
    assert meter.draw == pytest.approx([s.draw for s in DAYS[1:]])
    assert not meter.feed_in.any()


def test_a_day_that_never_falls_is_a_counter(tmp_path):
    rises = {1: 0.1, 5: 0.25, 19: 0.4, 21: 0.3, 22: 0.2}
    count = {"Verbrauch (kWh)": lambda s: sum(v for h, v in rises.items() if h <= s.start.hour)}
    assert read(tmp_path, table(count, DAY)).draw.sum() == pytest.approx(1.25)


def test_a_blank_is_zero_where_its_counter_is_rounded_down(tmp_path):
    rows = ["00:00;7,2;", "01:00;7;", "02:00;7,6;0,4", "03:00;7,9;0,3"]
    head = "Ablesezeitpunkt;Zählerstand Bezug (kWh);Bezug (kWh)"
    assert read(tmp_path, text(head, "01.06.2024 {}".format, rows)).draw.tolist() == [0, 0.4, 0.3]


@pytest.mark.parametrize(("header", "draw"), [("production", 12), ("PV production", 11.7)])
def test_a_production_of_three_hours_is_a_surplus_unless_it_is_the_plants(tmp_path, header, draw):
    columns = {
        "consumption (kWh)": lambda s: 0.4 + s.start.hour % 2 / 5,
        f"{header} (kWh)": lambda s: 0.1 * (11 <= s.start.hour < 14),
    }
    meter = read(tmp_path, table(columns, DAY))
    assert (meter.draw.sum(), meter.feed_in.sum()) == pytest.approx((draw, draw - 11.7))


def test_numbered_columns_under_a_title(tmp_path):
    content = text("Bezug in kWh\n,0", lambda s: f"{s.start},{s.draw}", DAYS)
    assert_is(read(tmp_path, content), DAYS, feed=False)


def unitless_prices(folder, first, level, swing):
    def row(s):
        return f"{s.start:{GERMAN}};{de(level + swing * math.cos(s.start.hour / 12 * math.pi), 2)}"

    return save(folder, text("Zeit;Strompreis", row, home(first, days=15, minutes=60)))


@pytest.mark.parametrize(("level", "euros"), [(9, 0.09), (18, 0.018), (35, 0.035)])
def test_weeks_at_the_exchange_show_their_unit(tmp_path, level, euros):
    prices = read_prices(unitless_prices(tmp_path, "2020-01-01", level, swing=level))
    assert prices.net.mean() == pytest.approx(euros)


@pytest.mark.parametrize(
    ("first", "level", "swing"),
    [("2022-08-01", 35, 35), ("2024-08-01", 35, 9), ("2020-05-01", 28, 4), ("2024-05-01", 18, 18)],
)
def test_a_dear_year_a_retail_price_or_a_middling_one_do_not(tmp_path, first, level, swing):
    with pytest.raises(InputError, match="--unit ct/kWh"):
        read_prices(unitless_prices(tmp_path, first, level, swing))


def test_plants_that_add_up_to_another_by_chance_are_all_counted(tmp_path):
    sizes = {"PV Nr1 kWh": 1, "PV Nr2 kWh": 2, "PV Nr3 kWh": 3, "PV Nr4 kWh": 7}
    columns = {name: lambda s, size=size: s.pv * size for name, size in sizes.items()}
    assert read(tmp_path, table(columns)).generation == pytest.approx([13 * s.pv for s in DAYS])


@pytest.mark.parametrize(("other", "plants"), [("pv_b", 1.5), ("pv_kw", 0.5)])
def test_an_a_beside_a_b_is_no_ampere(tmp_path, other, plants):
    meter = read(tmp_path, table({"pv_a": lambda s: s.pv, other: lambda s: s.pv / 2}))
    assert meter.generation == pytest.approx([plants * s.pv for s in DAYS])


def test_watt_seconds(tmp_path):
    assert_is(read(tmp_path, table({"Bezug [Ws]": lambda s: s.draw * 3.6e6})), DAYS, feed=False)


def register(folder, name, hours):
    return save(folder, table({"kWh": lambda s: s.use * (s.start.hour in hours)}), name)


def test_files_named_after_their_tariffs_are_added(tmp_path):
    high = register(tmp_path, "bezug_t2.csv", range(7, 23))
    low = register(tmp_path, "bezug_t1.csv", [*range(7), 23])
    assert read_meter(high, low).draw == pytest.approx([s.use for s in DAYS])


def test_a_day_tariff_is_no_feed_in_if_its_file_is_named_after_the_draw(tmp_path):
    with pytest.raises(InputError, match="--import DATEI"):
        read_meter(register(tmp_path, "bezug_ht.csv", range(7, 19)))
