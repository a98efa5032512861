"""The home studies on what is less than a year of quarter hours."""

import pandas as pd
import pytest

from battery_forecast import studies
from tests.support import write

FIGURES = ("--consumption", "4000kWh", "--pv", "8kWp")
DAYS = "Datum;Bezug (kWh);Einspeisung (kWh)\n01.06.2024;4;30\n02.06.2024;6;12\n03.06.2024;5;21\n"


def hourly(head, day, cell):
    hours = pd.date_range(day, periods=24, freq="h")
    return "\n".join([f"Beginn;{head}", *(f"{t:%d.%m.%Y %H:%M};{cell(t.hour)}" for t in hours)])


def pvgis(watts_by_year, kwp=1.0):
    rows = (
        f"{t:%Y%m%d:%H}10,{watts * (t.hour == 11)}.0,10.5"
        for year, watts in watts_by_year.items()
        for t in pd.date_range(f"{year}-01-01", f"{year}-12-31 23:00", freq="h")
    )
    head = f"Nominal power of the PV system (c-Si) (kWp):\t{kwp}\ntime,P,T2m"
    return "\n".join([head, *rows, "", "P: PV system power (W)"])


@pytest.fixture
def files(tmp_path):
    contents = {
        "tage.csv": DAYS,
        "monate.csv": "Monat;Bezug (kWh);Einspeisung (kWh)\n01.2024;400;50\n02.2024;300;150\n",
        "bezug.csv": hourly("Verbrauch (kWh)", "2024-06-01", lambda _: 1),
        "einspeisung.csv": hourly("Einspeisung (kWh)", "2024-06-01", lambda h: 3 * (9 < h < 15)),
        "pv.csv": hourly("PV-Erzeugung (kWh)", "2024-06-01", lambda h: 3 * (9 < h < 15)),
        "preise.csv": hourly("Preis (€/MWh)", "2023-01-01", lambda hour: 50 + hour),
    }
    for name, text in contents.items():
        write(tmp_path / name, text)


@pytest.mark.parametrize("command", [("forecast",), ("tariffs",), ("advise", "--sizes", "5kWh")])
def test_an_estimate_is_never_silent(cli, command):
    ran = cli(*command, *FIGURES, "--place", "Kassel")
    assert (ran.status, "geschätzt" in ran.out.splitlines()[0]) == (0, True)
    assert "5 Prozentpunkte" in " ".join(ran.text.split())


def test_two_numbers_repeat_from_their_config(cli, tmp_path):
    flags = ("--yield", "1000kWh/kWp", "--car", "1000kWh", "--year", "2024")
    first = cli("forecast", *FIGURES, *flags, "--json", "--save-config", "haus.toml").json
    assert (first["estimated"], first["synthetic"], first["start"][:4]) == (True, False, "2024")
    assert first["feed_in_kwh"] - first["draw_kwh"] == pytest.approx(8000 - 5000)
    assert "\nyield = " in (tmp_path / "haus.toml").read_text("utf-8")
    assert cli("forecast", "--config", "haus.toml", "--json").json == first


@pytest.mark.parametrize(
    "days",
    [("--from", "1.7.2022"), ("--to", "30.6.2023"), ("--from", "1.7.2022", "--to", "30.6.2023")],
)
def test_days_give_the_calendar_and_roofs_can_be_repeated(cli, days):
    result = cli("forecast", *FIGURES, *days, "--roof", "Ost 25%", "--roof", "West", "--json").json
    assert (result["start"][:10], result["end"][:10]) == ("2022-07-01", "2023-07-01")
    assert "35° Ost (25 %) und 35° West (75 %)" in " ".join(result["notes"])


def test_an_export_limit_is_a_share_of_the_estimated_plant(cli):
    result = cli("forecast", *FIGURES, "--export-limit", "60%", "--json").json
    assert 0 < result["curtailed_without_battery_kwh"] < 0.1 * result["feed_in_kwh"]
    assert any("Abregelung kann doppelt" in text for text in result["warnings"])


def test_prices_give_the_calendar_but_not_the_weather(cli, files):
    result = cli("tariffs", "preise.csv", *FIGURES, "--json").json
    assert result["start"].startswith("2023-01-01")
    assert any("Wetter ist nicht das von 2023" in text for text in result["warnings"])


@pytest.mark.parametrize(("name", "totals"), [("tage.csv", (15, 63)), ("monate.csv", (700, 200))])
def test_totals_need_the_flag(cli, files, name, totals):
    ran = cli("forecast", name)
    assert (ran.status, "--estimate" in ran.err) == (2, True)
    result = cli("forecast", name, "--estimate", "--json").json
    assert (result["estimated"], "summen; vom" in result["notes"][0]) == (True, True)
    assert (result["draw_kwh"], result["feed_in_kwh"]) == pytest.approx(totals)


@pytest.mark.parametrize(
    ("name", "flag", "value"),
    [
        ("bezug.csv", "--pv", "8kWp"),
        ("pv.csv", "--consumption", "4000kWh"),
        ("einspeisung.csv", "--consumption", "4000kWh"),
    ],
)
def test_a_file_that_lacks_a_direction_names_the_flag(cli, files, name, flag, value):
    assert flag in cli("forecast", name).err
    result = cli("forecast", name, flag, value, "--json").json
    assert (result["estimated"], result["from_battery_kwh"] > 0) == (True, True)
    assert not any("gilt null" in text for text in result["warnings"])


def test_the_plants_size_beside_a_feed_in_estimates_nothing(cli, files):
    result = cli("forecast", "bezug.csv", "einspeisung.csv", "--pv", "8kWp", "--json").json
    assert (result["estimated"], result["feed_in_kwh"]) == (False, 15)


def test_pvgis_is_scaled_and_its_most_usual_year_moved_to_the_load(cli, files, tmp_path):
    write(tmp_path / "pvgis.csv", pvgis({2021: 300, 2022: 500, 2023: 800}))
    result = cli("forecast", "bezug.csv", "pvgis.csv", "--pv", "8kWp", "--json").json
    assert (result["draw_kwh"], result["feed_in_kwh"]) == pytest.approx((23, 8 * 0.5 - 1))
    assert any("von 2022 ist auf den Kalender von 2024" in text for text in result["warnings"])


def test_pvgis_that_juts_an_hour_into_the_year_is_moved_there(cli, tmp_path):
    write(tmp_path / "pvgis.csv", pvgis({2023: 1000}))
    result = cli("forecast", "pvgis.csv", *FIGURES[:2], "--year", "2024", "--json").json
    assert result["feed_in_kwh"] - result["draw_kwh"] == pytest.approx(366 - 4000)
    assert any("gilt für 1 kWp" in text for text in result["warnings"])


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (("forecast", "--pv", "8kWp"), "--consumption"),
        (("advise", "--consumption", "4000kWh"), "--pv"),
        (("forecast", *FIGURES, "--place", "Kasel"), "Meinten Sie „Kassel“"),
        (("forecast", "bezug.csv", *FIGURES), "der Jahresverbrauch ohne Wirkung"),
        (("forecast", "pv.csv"), "pv.csv: Die Messwerte enthalten nur die Erzeugung"),
        (("forecast", "bezug.csv", "--roof", "Süd"), "fehlt die PV-Leistung"),
        (("forecast", "pv.csv", *FIGURES, "--roof", "Süd"), "das Dach ohne Wirkung"),
        (("tariffs", "pv.csv", "preise.csv", *FIGURES), "wenn sie ein ganzes Jahr umfasst"),
        (("tariffs", "preise.csv", *FIGURES, "--load", "1kW"), "Dauerlast"),
    ],
)
def test_refusals(cli, files, arguments, cause):
    ran = cli(*arguments)
    assert (ran.status, cause in ran.err) == (2, True), ran.err


def test_each_situation_runs_on_what_it_declares(files, tmp_path):
    study = studies.load("forecast")
    values = {"consumption": "4000 kWh", "pv": "8 kWp", "place": "Kassel", "roof": "Süd"}
    values |= {"yield_": "900 kWh/kWp", "heat_pump": "900 kWh", "car": "900 kWh"}
    values |= {"export_limit": "70 %"}
    names = {"measured": ["bezug.csv", "einspeisung.csv"], "totals": ["tage.csv"]}
    names |= {"draw": ["bezug.csv"], "generation": ["pv.csv"]}
    for each in study.situations:
        paths = [tmp_path / name for name in names.get(each.key, ())]
        assert bool(paths) == (each.files is not None)
        for keys in (each.needs, (*each.needs, *each.takes)):
            companions = [each.only_with[key] for key in keys if key in each.only_with]
            stated = {**each.implies, **{key: values[key] for key in (*keys, *companions)}}
            run = study.run(studies.Request.of(stated, files=paths))
            assert run.document.data["estimated"] == (bool(stated) and not companions)
