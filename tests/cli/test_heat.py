import openpyxl
import pandas as pd
import pytest

from tests.support import write

PLANT = """
load = "last.csv"            # time and kW; with several such columns, load_column names one
flow_temperature = "80 °C"
[prices]
gas = "70 €/MWh"
electricity = "150 €/MWh"
[[generator]]
type = "chp"
power = "100 kW"
[[generator]]
type = "gas_boiler"
"""
CHP_ALONE = PLANT.removesuffix('[[generator]]\ntype = "gas_boiler"\n')


def plant(folder, text=PLANT, hours=48):
    starts = pd.date_range("2023-01-01", periods=hours, freq="h")
    rows = [f"{start},{50 + 350 * n / (hours - 1)}" for n, start in enumerate(starts)]
    write(folder / "netz/last.csv", "\n".join(["time,kW", *rows]))
    return write(folder / "netz/anlage.toml", text)


def test_the_reference_year(cli, tmp_path):
    answer = cli("heat", plant(tmp_path, hours=8760), "--json").json
    assert (answer["heat_mwh"], answer["uncovered_mwh"]) == pytest.approx((1971, 0))
    chp, boiler = answer["generators"]
    assert (chp["type"], boiler["name"], answer["synthetic"]) == ("chp", "Gaskessel", False)
    keys = ("heat_mwh", "electricity_made_mwh", "fuel_mwh", "cost_eur_per_mwh")
    expected = [814.638, 471.633, 1429.189, 85.008]
    assert [chp[key] for key in keys] == pytest.approx(expected, abs=5e-4)
    assert answer["cost_eur_per_mwh"] * 1971 == pytest.approx(
        chp["annuity_eur"] + boiler["annuity_eur"]
    )


def test_without_a_file_the_example_runs_and_can_be_saved_as_a_template(cli):
    first = cli("heat", "--json", "--save-plant", "vorlage.toml").json
    assert (first["synthetic"], first["uncovered_mwh"], first["warnings"]) == (True, 0, [])
    again = cli("heat", "vorlage.toml", "--json").json
    assumed = [{each["input"] for each in run.pop("tipping_points")} for run in (first, again)]
    assert again == first
    assert "gas" in assumed[0] - assumed[1]  # the template states it
    assert "Synthetisches Beispiel" in cli("heat").out


def test_uncovered_heat_is_in_the_headline_and_a_warning(cli, tmp_path):
    ran = cli("heat", plant(tmp_path, CHP_ALONE))
    assert "bleiben ungedeckt" in ran.out.splitlines()[0]
    assert "bleiben ungedeckt" in ran.err


def test_the_saved_optimum_repeats_the_result(cli, tmp_path):
    best = cli("heat", plant(tmp_path), "--optimize", "--save-plant", "beste.toml", "--json").json
    search = best["optimization"]
    assert best["cost_eur_per_mwh"] < search["before"]["cost_eur_per_mwh"]
    assert search["sizes"][0]["best"] == best["generators"][0]["power_kw"] != 100
    again = cli("heat", "beste.toml", "--json").json
    verdicts = [{each["then"] for each in run.pop("tipping_points")} for run in (best, again)]
    assert verdicts == [{"ist die Ausgangsanlage besser"}, {"ist Gas allein günstiger"}]
    assert again == best | {"optimization": None}


def test_a_config_repeats_the_run_and_flags_beat_the_plant(cli, tmp_path):
    path = plant(tmp_path, PLANT + "[optimize]\nprimary_energy_weight = 9999\n")
    flags = ("--optimize", "--primary-energy-weight", "0", "--save-plant", "b.toml")
    first = cli("heat", path, *flags, "--save-config", "lauf.toml", "--json").json
    assert first["optimization"]["objective"] == first["cost_eur_per_mwh"]
    (tmp_path / "b.toml").unlink()
    assert cli("heat", "--config", "lauf.toml", "--json").json == first
    assert not (tmp_path / "b.toml").exists()


def test_every_output_keeps_a_name_as_text(cli, tmp_path):
    path = plant(tmp_path, PLANT + 'name = "=1+1 <b>[$x$]"\n')
    ran = cli(
        "heat", path, "--optimize", "--report", "b.html", "--excel", "b.xlsx", "--csv", "b.csv"
    )
    assert "=1+1 <b>[$x$]" in ran.out
    page = (tmp_path / "b.html").read_text("utf-8")
    assert (page.count("<img"), "=1+1 &lt;b&gt;" in page, "<b>[" in page) == (4, True, False)
    sheets = openpyxl.load_workbook(tmp_path / "b.xlsx")
    assert "f" not in {cell.data_type for sheet in sheets for row in sheet.rows for cell in row}
    table = pd.read_csv(tmp_path / "b.csv", sep=";", decimal=",")
    assert table["Wärmebedarf (kWh)"].sum() == pytest.approx(48 * 225)
    assert table.iloc[:, 2:5].sum(axis=1).tolist() == pytest.approx(table.iloc[:, 1].tolist())


def test_a_plant_that_gives_nothing_still_has_a_report(cli, tmp_path):
    path = plant(tmp_path, CHP_ALONE.replace("100 kW", "1 MW"))
    answer = cli("heat", path, "--report", "b.html", "--json").json
    assert (answer["heat_mwh"], answer["cost_eur_per_mwh"]) == (0, None)


@pytest.mark.parametrize("flag", ["--csv", "--save-plant", "--save-config"])
@pytest.mark.parametrize("name", ["last.csv", "anlage.toml", "cop.csv"])
def test_no_output_overwrites_a_file_that_the_plant_names(cli, tmp_path, flag, name):
    write(tmp_path / "netz/cop.csv", "0;80\n10;3\n")
    path, target = plant(tmp_path, 'cop_table = "cop.csv"' + PLANT), tmp_path / "netz" / name
    before = target.read_bytes()
    ran = cli("heat", path, flag, target)
    assert (ran.status, target.read_bytes()) == (2, before)
    assert "ist eine Eingabe" in ran.err


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["netz/anlage.toml"], "anlage.toml:7: Erzeuger 1, type: Den Typ „bhkw“ gibt es nicht"),
        (["netz/last.csv"], "keine Anlagendatei"),
        (["netz/anlage.toml", "netz/last.csv"], "genau eine Anlagendatei"),
        (["fehlt.toml"], "gibt es nicht"),
        (["--cost-weight", "0"], "Mindestens ein Gewicht"),
    ],
)
def test_bad_input(cli, tmp_path, arguments, message):
    plant(tmp_path, PLANT.replace("chp", "bhkw"))
    ran = cli("heat", *arguments)
    assert (ran.status, ran.out) == (2, "")
    assert message in ran.err


def test_the_selling_price_is_stated_or_its_assumption_is(cli, tmp_path):
    assumed = cli("heat", plant(tmp_path), "--json").json
    assert "Angenommen wurde der Einkaufspreis von 150 €/MWh" in assumed["warnings"][-1]
    text = PLANT.replace('electricity = "150', 'electricity_sale = "80')
    stated = cli("heat", plant(tmp_path, text), "--json").json
    assert stated["warnings"] == assumed["warnings"][:-1]
    assert (assumed["sale_price_eur_per_mwh"], stated["sale_price_eur_per_mwh"]) == (150, 80)


def test_a_generator_that_is_left_out_is_named(cli, tmp_path):
    flags = ("--optimize", "--smallest-size", "90%", "--json")
    answer = cli("heat", plant(tmp_path, PLANT.replace("100 kW", "380 kW")), *flags).json
    assert answer["optimization"]["left_out"] == ["BHKW"]
