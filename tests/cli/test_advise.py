import base64
import re

import openpyxl
import pytest

from tests.support import write

# One day that fills 2 kWh: each of them saves 365 × 20 ct = 73 € a year.
DAY = "Beginn;Bezug (kWh);Einspeisung (kWh)\n" + "".join(
    f"01.06.2025 {hour:02}:00;{4 * (hour == 20)};{2 * (hour == 12)}\n" for hour in range(24)
)
EXCHANGE = "Beginn;Preis (€/MWh)\n" + "".join(
    f"01.06.2025 {hour:02}:00;{300 if hour == 20 else 50}\n" for hour in range(24)
)
PLAIN = "--extrapolate --losses none --feed-in 10ct/kWh --fade 0% --years 10 --rate 0%"
CHEAP = "--sizes 1..3kWh --cost-fixed 200€ --cost-per-kwh 400€"


@pytest.fixture
def advise(cli, tmp_path):
    write(tmp_path / "tag.csv", DAY)
    write(tmp_path / "börse.csv", EXCHANGE)
    return lambda flags: cli("advise", "tag.csv", *flags.split())


def test_the_recommendation_comes_first_then_the_sizes_and_the_assumptions(advise):
    ran = advise(f"{PLAIN} {CHEAP} --details")
    assert ran.out.startswith(
        "Empfohlen ist eine Batterie mit 2 kWh: Sie bringt in 10 Jahren 460,00 € Gewinn "
        "(Kapitalwert, nach Zinsen), wenn sie verlustfrei ist; mit üblichen"
    )
    assert "Kaufpreis von 1.000 € gerechnet; diese Größe lohnt sich bis 1.460 €." in ran.out
    assert "amortisiert sie sich nach 6,8 Jahren" in ran.out
    assert re.search(r"2,00 +1\.000,00 +146,00 +460,00 .* ◀", ran.out)
    assert "\nAnnahmen\n" in ran.out
    assert "Autarkie" not in ran.out
    assert "Empfehlung unsicher" in ran.err


def test_every_default_is_printed(advise):
    assumptions = " ".join(advise("--extrapolate --details").out.partition("\nAnnahmen")[2].split())
    assert assumptions.startswith(
        "Leistung 0,5 C Verlustmodell typisch Fixkosten 1.500 € Kapazitätspreis 400 €/kWh "
        "Lebensdauer 15 Jahre Zyklenfestigkeit 6.000 Kapazitätsverlust 20 % Zinssatz 3 % "
        "Preissteigerung 0 % Hochrechnung ja Strompreis 30 ct/kWh Einspeisetarif 8 ct/kWh"
    )


def test_no_battery_says_what_would_have_to_change(advise):
    flags = f"{PLAIN} --sizes 1..3kWh"
    ran, result = advise(f"{flags} --details"), advise(f"{flags} --json").json
    assert ran.out.startswith(
        "Keine Batterie lohnt sich: Auch die aussichtsreichste (2 kWh) bringt in 10 Jahren "
        "840,00 € Verlust (Kapitalwert, nach Zinsen), selbst wenn sie verlustfrei ist;"
    )
    assert "Kaufpreis von 2.300 € gerechnet; diese Größe lohnt sich erst unter 1.460 €." in ran.out
    assert "amortisiert sich nie" in ran.out
    assert (result["best_capacity_kwh"], result["npv_eur"]) == (0, 0)
    assert result["sizes"][1]["payback_years"] is None
    assert "nie" in result["sizes"][1]["absences"]["payback"]
    assert "spart nichts" in advise(f"{flags} --price 10ct/kWh").out


@pytest.mark.parametrize(
    "flags",
    [
        "--cost-fixed 200EUR --cost-per-kwh 400EUR/kWh --years 10Jahre --sizes 1,2,3kWh",
        "--cost-fixed 200€ --cost-per-kwh 400€/kWh --years 10a --sizes 1000..3000Wh",
        "--cost-fixed 20000ct --cost-per-kwh 400EUR --sizes 1;3kWh --capacity 2kWh",
    ],
)
def test_json_whichever_way_the_flags_are_spelt(advise, flags):
    result = advise(f"{PLAIN} {flags} --json").json
    assert (result["best_capacity_kwh"], result["npv_eur"]) == pytest.approx((2, 460))
    assert [row["npv_eur"] for row in result["sizes"]] == pytest.approx([130, 460, 60])
    assert (result["tariff"], len(result["years"]), len(result["sensitivity"])) == ("fixed", 11, 6)


def test_a_capacity_alone_is_the_only_size(advise):
    sizes = advise(f"{PLAIN} --capacity 5,12kWh --json").json["sizes"]
    assert [row["capacity_kwh"] for row in sizes] == [5.12]


@pytest.mark.parametrize(
    ("flags", "cents_per_kwh", "warning"),
    [
        ("--markup 10ct/kWh --vat 20%", 48 - 10, "hochgerechnet"),
        ("--markup 20ct/kWh", 50 - 10, "keine Mehrwertsteuer"),
        ("--price 99ct/kWh", 46.8 * 1.19 - 10, "--price hat neben Börsenpreisen keine Wirkung"),
        (
            "--community-price 20ct/kWh --community-share 50%",
            46.8 * 1.19 - 15,
            "Gemeinschaftstarif",
        ),
    ],
)
def test_a_price_file_brings_the_dynamic_tariff(advise, flags, cents_per_kwh, warning):
    result = advise(f"börse.csv {PLAIN} --sizes 2kWh {flags} --json").json
    assert result["tariff"] == "dynamic"
    assert result["sizes"][0]["savings_eur"] == pytest.approx(730 * cents_per_kwh / 100)
    assert warning in " ".join(result["warnings"])


@pytest.mark.parametrize(
    "flags", [CHEAP, "--capacity 2kWh", "börse.csv --sizes 2kWh --markup 9ct/kWh"]
)
def test_the_saved_config_repeats_the_run(advise, cli, flags):
    first = advise(f"{PLAIN} {flags} --json --save-config lauf.toml").json
    assert cli("advise", "--config", "lauf.toml", "--json").json == first


@pytest.mark.parametrize("flags", [CHEAP, "--sizes 0..2kWh"])
def test_the_report_the_workbook_and_the_slices(advise, tmp_path, flags):
    assert advise(f"{PLAIN} {flags} --report a.html --excel a.xlsx --csv a.csv").status == 0
    page = (tmp_path / "a.html").read_text(encoding="utf-8")
    pictures = re.findall(r'base64,([^"]+)"', page)
    drawn = "".join(base64.b64decode(picture).decode() for picture in pictures)
    for words in ("Ersparnis (€)", "Kapitalwert (€)", "Summe der Barwerte", "höherer Kaufpreis"):
        assert words in drawn
    rows = [*openpyxl.load_workbook(tmp_path / "a.xlsx")["Größen"].values]
    assert [row[2] for row in rows if row[0] == 2] == pytest.approx([146])
    assert len((tmp_path / "a.csv").read_text(encoding="utf-8").splitlines()) == 1 + 24


@pytest.mark.parametrize(
    ("flags", "message"),
    [
        ("", "--extrapolate"),
        ("--rate 3", "--rate: Zinssatz: Bei „3“ fehlt die Einheit"),
        ("--fade 0.2", "fehlt die Einheit"),
        ("--years 0", "mehr als 0 Jahre"),
        ("--cost-per-kwh 250", "fehlt die Einheit"),
        ("--cost-fixed 250€/kWh", "falsche Einheit"),
        ("--sizes 5,10kWh", "was das Komma bedeutet"),
        ("--markup 10ct/kWh", "fehlt eine Datei mit Börsenpreisen"),
        ("--extrapolate --losses typical --charge-efficiency 90%", "enthalten schon"),
        ("börse.csv --feed-in-fee 1ct/kWh --community-share 5%", "festen Einspeisetarif"),
    ],
)
def test_bad_input_is_named(advise, flags, message):
    ran = advise(flags)
    assert (ran.status, ran.out) == (2, "")
    assert message in ran.err


def test_without_files_it_runs_the_example_with_its_autarky(cli):
    out = cli("advise", "--sizes", "5kWh", "--details").out
    assert "Synthetisches Beispiel" in out
    assert "Autarkiegrad ohne Batterie" in out
    assert cli("advise", "--sizes", "5kWh", "--vat", "19%", "--json").json["tariff"] == "dynamic"


def test_the_real_year(cli, data):
    flags = (
        "--losses none --fade 0% --price 0.30EUR/kWh --feed-in 0.08EUR/kWh --cost-fixed 1000EUR "
        "--cost-per-kwh 250EUR/kWh --years 15 --rate 3% --json"
    )
    result = cli("advise", *data.glob("meters/netz-noe/*-2024.csv"), *flags.split()).json
    npvs = {row["capacity_kwh"]: row["npv_eur"] for row in result["sizes"]}
    assert (result["best_capacity_kwh"], result["warnings"]) == (4, [])
    assert [result["npv_eur"], npvs[5], npvs[10]] == pytest.approx(
        [438.85, 361.38, -438.36], abs=0.005
    )
