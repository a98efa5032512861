"""Export limits, timed fees, the period and the plan, as flags of the three studies of a home."""

import tomllib

import pandas as pd
import pytest

from tests.support import write

FIXED = ("--price", "30ct/kWh", "--feed-in", "8ct/kWh", "--losses", "none")
HOME = ("haus.csv", "--capacity", "2kWh", *FIXED)
DYNAMIC = ("preise.csv", "--markup", "10ct/kWh", "--vat", "20%")
WINDOWS = (
    *("--grid-fee", "8ct/kWh"),
    *("--grid-fee-window", "22:00-06:00=3ct/kWh", "--grid-fee-window", "Jun 19:00-21:00=13ct/kWh"),
)


@pytest.fixture(autouse=True)
def files(tmp_path):
    """Fifteen synthetic days alike: 1 kWh of surplus at 10:00, 3 at noon, 2 drawn at 20:00."""
    hours = pd.date_range("2024-06-01", periods=15 * 24, freq="h")
    rows = [
        f"{each:%d.%m.%Y %H:%M};{2 * (each.hour == 20)};{ {10: 1, 12: 3}.get(each.hour, 0) }"
        for each in hours
    ]
    write(tmp_path / "haus.csv", "\n".join(["Beginn;Bezug (kWh);Einspeisung (kWh)", *rows]))
    rows = [f"{each:%d.%m.%Y %H:%M};{-5 if each.hour == 10 else 15}" for each in hours[:-24]]
    write(tmp_path / "preise.csv", "\n".join(["Beginn;Börsenpreis (ct/kWh)", *rows]))


@pytest.mark.parametrize("limit", ["1kW", "50% --pv 2kWp"])
def test_a_forecast_under_a_limit(cli, limit):
    result = cli("forecast", *HOME, "--export-limit", *limit.split(), "--json").json
    assert (result["curtailed_without_battery_kwh"], result["curtailed_kwh"]) == (30, 15)
    assert result["savings_eur"] == pytest.approx(15 * (2 * 0.30 - 1 * 0.08))
    assert (result["estimated"], result["warnings"]) == (False, [])


def test_a_plan_avoids_curtailment_from_its_second_day_and_the_report_shows_it(cli, tmp_path):
    flags = ("--export-limit", "1kW", "--control", "planned", "--report", "r.html", "--json")
    assert cli("forecast", *HOME, *flags).json["curtailed_kwh"] == pytest.approx(1)
    page = (tmp_path / "r.html").read_text("utf-8")
    assert "Der Plan an einem Sommertag" in page
    assert "Abgeregelt werden 0,0 kWh, ohne Plan 1,0 kWh." in page


@pytest.mark.parametrize("command", ["forecast", "advise --extrapolate"])
def test_windows_need_no_exchange_prices(cli, command):
    result = cli(*command.split(), *HOME, *WINDOWS, "--vat", "20%", "--json").json
    days, figures = (15, result) if command == "forecast" else (365, result["closest"])
    assert figures["savings_eur"] == pytest.approx(days * 2 * (0.36 - 0.08))


def test_a_saved_config_repeats_a_run_with_every_term(cli, tmp_path):
    terms = ("--export-limit", "1kW", "--no-pay-when-negative", "--markup-share", "10%", *WINDOWS)
    days = ("--from", "2024-06-02", "--to", "3.6.2024")
    first = cli("tariffs", *HOME, *DYNAMIC, *terms, *days, "--save-config", "c.toml", "--json").json
    bill = first["modes"]["dynamic-no-battery"]
    assert bill["cost_eur"] == pytest.approx(2 * (2 * (0.15 + 0.10 + 0.015 + 0.05) * 1.2 - 0.08))
    saved = tomllib.loads((tmp_path / "c.toml").read_text("utf-8"))
    assert (saved["from"], len(saved["grid_fee_window"])) == ("2024-06-02", 2)
    assert cli("tariffs", "--config", "c.toml", "--json").json == first


def test_a_config_may_hold_a_toml_date_and_a_single_window(cli, tmp_path):
    config = """
        files = "haus.csv"
        to = 2024-06-01
        grid_fee = "8 ct/kWh"
        grid_fee_window = "20:00-21:00=9ct/kWh"
        """
    write(tmp_path / "c.toml", config)
    result = cli("forecast", "--config", "c.toml", *FIXED, "--json").json
    assert result["savings_eur"] == pytest.approx(2 * (0.31 - 0.08))


def test_readings_that_outlast_the_prices_are_left_out_with_a_warning(cli):
    result = cli("tariffs", *HOME, *DYNAMIC, "--from", "14.06.2024", "--json").json
    assert result["modes"]["fixed-no-battery"]["grid_import_kwh"] == 2
    assert any("Börsenpreise von 15.06.2024 00:00 bis" in line for line in result["warnings"])


@pytest.mark.parametrize(
    ("flags", "plans"),
    [
        ("--to 13.06.2024", []),
        ("--to 13.06.2024 --mode planned", ["planned"]),
        ("", ["planned"]),
        ("--export-limit 1kW", ["planned", "fixed+planned"]),
    ],
)
def test_the_plan_is_compared_from_fourteen_days_on(cli, flags, plans):
    modes = cli("tariffs", *HOME, *DYNAMIC, *flags.split(), "--json").json["modes"]
    assert [name for name in modes if "planned" in name] == plans


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ("forecast --export-limit 60%", "--pv 10kWp"),
        ("tariffs preise.csv --export-limit 6kWh", "Erwartet wird eine Leistung"),
        ("forecast --no-pay-when-negative", "Dafür braucht es Börsenpreise"),
        ("forecast --markup-share 3%", "Dafür braucht es Börsenpreise"),
        ("advise --no-pay-when-negative", "Zu --no-pay-when-negative fehlt eine Datei"),
        ("advise --markup-share 3%", "Zu --markup-share fehlt eine Datei mit Börsenpreisen"),
        ("forecast --grid-fee-window 22-6=3ct/kWh", "--grid-fee 7,5ct/kWh"),
        ("forecast --grid-fee-window nachts", "--grid-fee-window: Zeitfenster: „nachts“ ist kein"),
        ("advise --grid-fee-window 22-6=3ct/kWh --grid-fee-window 5-7=3ct/kWh", "um 05:00 Uhr"),
        ("forecast --from 06/02/2024", "--from: Erster Tag: „06/02/2024“ ist kein Datum"),
        ("tariffs preise.csv --from 15.06.2024", "Es fehlen Börsenpreise von 15.06.2024"),
        ("advise --control optimal", "planned (geplant)"),
    ],
)
def test_a_refusal_names_its_cause(cli, arguments, message):
    ran = cli(*arguments.split(), "haus.csv")
    assert (ran.status, message in ran.err) == (2, True), ran.err


def test_what_a_plan_gains_at_any_price_is_no_condition_of_the_dynamic_tariff(cli):
    """Dynamic is 1 ct cheaper with or without a plan, and a plan saves 8 ct a day under both."""
    prices = ("preise.csv", "--markup", "14ct/kWh", "--vat", "0%")
    battery = ("--capacity", "1kWh", "--export-limit", "1kW")
    out = cli("tariffs", "haus.csv", *FIXED, *prices, *battery).out
    assert "ist der dynamische Tarif verlustfrei um 0,14 € günstiger" in out.splitlines()[0]
    assert "nach Preisen gesteuert" not in out
