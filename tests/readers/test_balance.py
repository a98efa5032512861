"""Flows must fit one another. Where words and sums disagree, no total is made up."""

import json

import pytest

from battery_forecast import read_meter

from .homes import assert_is, home, read, refusal, save, table

DAYS = home(minutes=60)
PV = [s.pv for s in DAYS]


def test_a_generation_of_zero_adds_no_feed_in_to_the_draw(tmp_path):
    columns = {"consumptionKWh": lambda s: s.draw, "surplusKWh": lambda s: s.feed}
    assert_is(read(tmp_path, table({**columns, "generationKWh": lambda s: 0})), DAYS)


def test_no_draw_is_derived_across_a_battery(tmp_path):
    columns = {"Hausverbrauch kW": lambda s: s.use, "PV kW": lambda s: s.pv}
    columns |= {"Einspeisung kW": lambda s: s.feed / 2, "Ladezustand %": lambda s: 50}
    assert read(tmp_path, table(columns)).lacks == {"draw"}


def test_a_grid_power_that_rests_at_night_is_only_the_feed_in(tmp_path):
    columns = {"usePower": lambda s: s.use, "productPower": lambda s: s.pv}
    assert_is(read(tmp_path, table({**columns, "onGridPower": lambda s: s.feed})), DAYS)


@pytest.mark.parametrize("rows", [slice(None), slice(7, 13)], ids=["days", "a morning"])
def test_an_inverters_output_is_no_flow_at_the_grid(tmp_path, rows):
    columns = {"Yield (kWh)": lambda s: s.pv, "Grid Power (W)": lambda s: s.pv * 990}
    meter = read(tmp_path, table(columns, DAYS[rows]))
    assert meter.lacks == {"draw", "feed_in"}
    assert meter.generation == pytest.approx(PV[rows])


def test_an_output_that_includes_the_battery_is_not_the_generation(tmp_path):
    columns = {
        "System Production (kWh)": lambda s: s.pv * 0.7 + 0.1,
        "Solar Production (kWh)": lambda s: s.pv,
    }
    assert read(tmp_path, table(columns)).generation == pytest.approx(PV)


def test_a_meters_pair_beside_the_plant_and_the_homes_use(tmp_path):
    columns = {"consumption kWh": lambda s: s.draw, "production kWh": lambda s: s.feed}
    columns |= {"solar_production kWh": lambda s: s.pv, "actual_consumption kWh": lambda s: s.use}
    slices = home(days=3, minutes=15)
    meter = read(tmp_path, table(columns, slices))
    assert_is(meter, slices)
    assert meter.generation == pytest.approx([s.pv for s in slices])


def test_a_lacking_direction_is_not_zero_beside_a_column_that_may_hold_it(tmp_path):
    error = refusal(tmp_path, table({"Bezug (kWh)": lambda s: s.draw, "K2": lambda s: s.feed}))
    assert "--export-column K2" in error.cause


def test_a_total_headed_by_its_unit_beats_its_parts(tmp_path):
    columns = {"Küche kWh": lambda s: s.use / 3, "kWh": lambda s: s.use, "Büro kWh": lambda s: 0.01}
    assert read(tmp_path, table(columns)).draw == pytest.approx([s.use for s in DAYS])


def test_the_counter_that_runs_through_beats_one_that_restarts(tmp_path):
    def since_afternoon(s):
        return s.fed - [each.fed for each in [DAYS[0], *DAYS[15::24]] if each.start <= s.start][-1]

    columns = {"Zählerstand 2.8.0 A kWh": since_afternoon, "Zählerstand 2.8.0 kWh": lambda s: s.fed}
    meter = read(tmp_path, table(columns))
    assert meter.feed_in.sum() == pytest.approx(DAYS[-1].fed - DAYS[0].fed)


def test_multiples_of_four_in_quarter_hours_are_powers(tmp_path):
    slices = home()
    assert_is(read(tmp_path, table({"Bezug": lambda s: s.draw * 4}, slices)), slices, feed=False)


def test_a_busy_night_may_be_watts_or_watt_hours(tmp_path):
    content = table({"Verbrauch": lambda s: round(s.use * 1000) + 150}, home())
    assert "--unit Wh oder --unit W" in refusal(tmp_path, content).cause


def test_the_files_name_shows_that_bare_numbers_are_energy(tmp_path):
    watt_hours = [300 + 2000 * (s.start.hour == 19) for s in DAYS]
    content = table({"value": lambda s: watt_hours[DAYS.index(s)]})
    assert read_meter(save(tmp_path, content, "consumption.csv")).draw * 1000 == pytest.approx(
        watt_hours
    )
    assert "keine Richtung" in refusal(tmp_path, content).cause


def test_a_writer_whose_headers_mean_something_else(tmp_path):
    def record(s):
        flows = {"ppv": s.pv, "load": s.use, "feedIn": s.feed, "gridCharge": s.draw}
        return {"time": f"{s.start:%F %T}", "cbat": 9} | {
            k: round(v * 1000) for k, v in flows.items()
        }

    assert_is(read(tmp_path, json.dumps([*map(record, DAYS)])), DAYS)


def test_a_copy_of_some_hours_is_no_rival(tmp_path):
    columns = {"Bezug kWh": lambda s: s.draw, "Bezug nachts": lambda s: s.draw * (s.start.hour < 6)}
    assert_is(read(tmp_path, table(columns)), DAYS, feed=False)


def test_a_signed_power_is_no_rival_of_the_counters(tmp_path):
    columns = {"Import kWh": lambda s: s.draw, "Export kWh": lambda s: s.feed}
    columns["Export power W"] = lambda s: (s.feed - s.draw) * 1000
    assert_is(read(tmp_path, table(columns)), DAYS)


def test_two_counters_that_disagree_are_not_told_apart_by_their_form(tmp_path):
    columns = {"Zählerstand Bezug A kWh": lambda s: s.drawn, "Bezug B kWh": lambda s: s.drawn * 1.5}
    assert "Mehrere Spalten" in refusal(tmp_path, table(columns)).cause


def test_a_production_with_both_signs_at_the_grid_is_the_grid(tmp_path):
    columns = {
        "production solar kW": lambda s: s.pv,
        "production grid kW": lambda s: s.draw - s.feed,
    }
    assert_is(read(tmp_path, table(columns)), DAYS)


def test_what_is_less_than_the_feed_in_is_not_guessed_to_be_the_generation(tmp_path):
    columns = {"Bezug kWh": lambda s: s.draw, "Einspeisung kWh": lambda s: s.feed}
    assert read(tmp_path, table({**columns, "Sensor kWh": lambda s: s.pv / 9})).generation is None


@pytest.mark.parametrize("sign", [1, -1])
def test_the_balance_shows_the_sign_of_a_draw_at_noon(tmp_path, sign):
    def draw(s):
        return 2.0 * (s.start.hour == 12)

    columns = {"PV (kW)": lambda s: s.pv / 9, "Verbrauch (kW)": lambda s: s.pv / 9 + draw(s) + 0.2}
    columns |= {"Netz (kW)": lambda s: sign * draw(s), "Batterie (kW)": lambda s: 0.2}
    meter = read(tmp_path, table(columns))
    assert (meter.draw.sum(), meter.feed_in.sum()) == (4, 0)


def test_a_column_goes_on_in_the_one_beside_it(tmp_path):
    rows = (f"{s.start:%F %R};{';' * (s.start.day % 2)}{s.draw}" for s in DAYS)
    content = "\n".join(["Beginn;Bezug (kWh);Bezug (kWh)", *rows])
    assert_is(read(tmp_path, content), DAYS, feed=False)


@pytest.mark.parametrize("day", [range(6, 22), range(7, 13)])
def test_a_title_does_not_make_a_feed_in_of_the_day_tariff(tmp_path, day):
    columns = {"Verbrauch (kWh)": lambda s: s.draw * (s.start.hour in day)}
    columns["Tarif 2 (kWh)"] = lambda s: s.draw * (s.start.hour not in day)
    assert "--" in refusal(tmp_path, table(columns, title="Energierichtung;Einspeisung")).cause


def test_columns_that_name_no_flow_are_not_added(tmp_path):
    rows = (f"{s.start:%F %R};{s.use};{s.use / 3}" for s in DAYS)
    content = "\n".join([";Haus A;Kanal B", "", "Beginn;kWh;kWh", *rows])
    assert "Mehrere Spalten" in refusal(tmp_path, content).cause


def test_of_two_unnamed_meters_neither_is_left_out(tmp_path):
    columns = {"Zähler 1 (kWh)": lambda s: s.use, "Zähler 2 (kWh)": lambda s: s.pv}
    assert '--generation-column "Zähler 2 (kWh)"' in refusal(tmp_path, table(columns)).cause


def test_a_bare_file_that_is_named_after_the_use_is_netted_unless_declared(tmp_path):
    used = save(tmp_path, table({"kWh": lambda s: s.use}), "load.csv")
    made = save(tmp_path, table({"kWh": lambda s: s.pv}), "photovoltaik.csv")
    assert_is(read_meter(used, made), DAYS)
    declared = read_meter(import_files=[used], generation_files=[made])
    assert declared.draw == pytest.approx([s.use for s in DAYS])
