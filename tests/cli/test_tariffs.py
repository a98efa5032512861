import re

import openpyxl
import pandas as pd
import pytest

from tests.support import write

NET = (10, 2, -5, 20, 30, 8, 40, 35)
HOME = ("--load", "1kW", "--capacity", "2kWh", "--markup", "20ct/kWh", "--price", "30ct/kWh")
COSTS = {
    "fixed-no-battery": 2.40,
    "dynamic-no-battery": 3.00,
    "10": 2.40,
    "dynamic-self-consumption": 3.00,
    "100": 2.45,
    "110": 1.81,
    "200": 2.40,
    "210": 2.41,
    "optimal": 1.81,
}


def hourly(path, heading, values):
    rows = [f"01.06.2024 {hour:02}:00;{value}" for hour, value in enumerate(values)]
    return write(path, "\n".join([f"Beginn;{heading}", *rows, ""])).name


def costs(result):
    return {name: mode["cost_eur"] for name, mode in result["modes"].items()}


@pytest.fixture
def prices(tmp_path):
    return hourly(tmp_path / "preise.csv", "Börsenpreis (ct/kWh)", NET)


def test_the_eight_hours_as_json(cli, prices):
    result = cli("tariffs", prices, *HOME, "--json").json
    assert costs(result) == pytest.approx(COSTS)
    assert (result["cheapest"], result["grid_charging_pays"]) == ("110", True)
    assert result["modes"]["110"]["months"][0]["cost_eur"] == pytest.approx(1.81)
    modes = result["modes"].items()
    assert [name for name, mode in modes if not mode["purchasable"]] == ["200", "210", "optimal"]
    assert [name for name, mode in modes if mode["upper_bound_on_savings"]] == ["optimal"]


def test_the_summary_answers_both_questions_first(cli, prices):
    ran = cli("tariffs", prices, *HOME, "--details")
    assert ran.out.startswith(
        "Bei einer Batterie von 2 kWh ist der feste Tarif mit üblichen Verlusten um 0,08 € "
        "günstiger als der dynamische (am 01.06.2024); verlustfrei ist der dynamische um 0,59 €"
    )
    assert "0,52 € (mit Preisvergleich); verlustfrei spart es 1,19 €" in ran.out.splitlines()[2]
    for expected in ("Regel 1,19 €", "Obergrenze der Ersparnis", "ein Vorschlag", "Juni 2024"):
        assert expected in ran.out
    assert "jemand anderes zahlt" not in ran.out


def test_it_says_when_the_rules_lose_money_and_when_someone_else_pays(cli, tmp_path):
    prices = hourly(tmp_path / "preise.csv", "Börsenpreis (ct/kWh)", (5, 10, 20))
    meter = hourly(tmp_path / "z.csv", "Bezug (kWh);Einspeisung (kWh)", ("0;0", "0;2", "13;0"))
    flags = ("--capacity", "2kWh", "--feed-in", "10ct/kWh", "--markup", "20ct/kWh", "--details")
    out = cli("tariffs", meter, prices, *flags).out
    assert "lohnt sich nicht." in out
    assert "Selbst die bessere kostet 0,30 € mehr" in out
    assert "„210: DynPlus mit Tiefstpreis“ unterbietet das Optimum nur, weil jemand anderes" in out
    assert "tragen 1,65 €" in out


def test_any_two_rules_become_a_further_row_that_is_never_recommended(cli, prices):
    flags = (*HOME, "--price-rule", "net", "--charge-rule", "cheapest")
    result = cli("tariffs", prices, *flags, "--json").json
    assert costs(result) == pytest.approx(COSTS | {"net+cheapest": 0.21})
    assert result["cheapest"] == "110"
    assert "Dem Staat entgingen 1,60 €" in cli("tariffs", prices, *flags, "--details").out


def test_a_fee_replaces_the_default_feed_in_tariff(cli, prices, tmp_path):
    meter = hourly(tmp_path / "z.csv", "Bezug (kWh);Einspeisung (kWh)", ("0;2", "1;0"))
    result = cli("tariffs", meter, prices, "--feed-in-fee", "1ct/kWh", "--json").json
    assert costs(result)["fixed-no-battery"] == pytest.approx(0.30 - 2 * 0.09)


def test_the_log_the_report_and_the_workbook(cli, prices, tmp_path):
    outputs = ("--csv", "log.csv", "--report", "r.html", "--excel", "m.xlsx")
    assert "Monatsrechnung" in cli("tariffs", prices, *HOME, "--mode", "210", *outputs).out
    log = pd.read_csv(tmp_path / "log.csv", sep=";", decimal=",")
    assert log["Netzbezug (kWh)"].tolist() == [1, 1, 1, 1, 1, 3, 0, 0]
    assert log["Ladesperre"].tolist() == ["nein", "nein", "ja", *["nein"] * 5]
    assert log["Laufender Verlust (€)"].iloc[-1] == 0.59
    page = (tmp_path / "r.html").read_text("utf-8")
    assert (page.count("data:image/svg"), "Konto von DynPlus" in page) == (5, True)
    month = [*openpyxl.load_workbook(tmp_path / "m.xlsx")["Kosten je Monat"].values][-1]
    assert (month[0].month, month[1:]) == (6, pytest.approx([*COSTS.values()]))


def test_a_saved_config_repeats_the_run(cli, prices):
    flags = ("--no-grid-charging", "--day-price", "32ct/kWh", "--night-price", "21ct/kWh")
    first = cli("tariffs", prices, *HOME, *flags, "--json", "--save-config", "c.toml").json
    assert costs(first)["time-of-day+no-battery"] == pytest.approx(6 * 0.21 + 2 * 0.32)
    assert costs(first)["optimal"] == pytest.approx(3.00)
    assert cli("tariffs", "--config", "c.toml", "--json").json == first


def test_without_files_it_runs_the_example_and_says_so(cli):
    result = cli("tariffs", "--losses", "typical", "--json").json
    assert (result["synthetic"], {*result["modes"]}) == (True, {*COSTS, "planned"})
    assert "festen Wirkungsgraden" in result["warnings"][0]


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ("preise.csv", "--load 0,5kW"),
        ("lang.csv", "Es fehlt eine Datei mit Börsenpreisen"),
        ("lang.csv preise.csv --load 1kW", "entweder Zählerwerte oder eine Dauerlast"),
        ("preise.csv --load 1kWh", "Erwartet wird eine Leistung"),
        ("preise.csv --load 1kW --vat 19", "fehlt die Einheit"),
        ("preise.csv --load 1kW --mode 120", "„120“ gibt es nicht"),
        ("preise.csv --load 1kW --price-rule net", "die Laderegel"),
        ("preise.csv --load 1kW --day-price 30ct/kWh", "der Nachtpreis"),
    ],
)
def test_what_is_missing_or_wrong_is_named(cli, prices, tmp_path, arguments, message):
    hourly(tmp_path / "lang.csv", "Bezug (kWh)", [1, 0] * 5)
    ran = cli("tariffs", *arguments.split())
    assert (ran.status, message in ran.err) == (2, True), ran.text


def test_the_real_home_of_2024(cli, data):
    files = [*data.glob("meters/netz-noe/*-2024.csv"), *data.glob("prices/*_Stunde.csv")]
    flags = "--zone AT --power 5kW --charge-efficiency 95% --discharge-efficiency 95%"
    result = cli("tariffs", *files, *flags.split(), "--markup=13ct/kWh", "--vat=20%", "--json").json
    *simple, optimal = (cost for name, cost in costs(result).items() if name != "planned")
    assert (result["cheapest"], result["grid_charging_pays"]) == ("planned", True)
    assert result["planned_share_percent"] >= 40
    expected = [-32.17, -116.35, -272.36, -314.53, -161.10, -298.84, -219.56, -376.07]
    assert simple == pytest.approx(expected, abs=0.005)
    assert -344.80 <= result["modes"]["optimal"]["bound_eur"] <= optimal <= -342.80


def test_two_real_years_of_hours(cli, data):
    flags = ("--load", "0,5kW", "--price", "35ct/kWh", "--json")
    result = cli("tariffs", *data.glob("prices/*_Stunde.csv"), *flags).json
    assert costs(result)["10"] == pytest.approx((8760 + 8784) * 0.5 * 0.35)
    assert len(result["modes"]["optimal"]["months"]) == 24


def test_undercutting_the_optimum_counts_the_wear(cli, data):
    prices = data.glob("prices/*_Stunde.csv")
    out = cli(
        "tariffs",
        *prices,
        "--load=0,5kW",
        "--year=2024",
        "--wear-cost=10ct/kWh",
        "--markup=20ct/kWh",
        "--details",
    ).out
    assert re.findall(r"„(\d+): [^“]*“ unterbietet das Optimum", out) == ["210"]
