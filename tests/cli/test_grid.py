"""``battery-forecast grid``. Every number here is made up."""

import openpyxl
import pytest

from tests.support import write

KEYS = ("capacity_mwh", "cycles_year2", "renewable_share_percent", "backup_peak_gw")


@pytest.fixture
def files(tmp_path):
    """A remaining load of −10, 8, 10 and 0 GWh."""
    hours = [f"01.06.2024 {hour}:00" for hour in range(12, 16)]

    def table(name, header, rows):
        lines = (f"{hour};{row}" for hour, row in zip(hours, rows, strict=True))
        return write(tmp_path / "netz" / name, "\n".join([f"Datum von;{header}", *lines]))

    generation = table("a.csv", "Wind Onshore [GWh];Biomasse [GWh]", ["19;1", "1;1", "0;0", "9;1"])
    load = table("b.csv", "Netzlast [GWh]", [10] * 4)
    installed = write(tmp_path / "netz/c.csv", "Jahr;Wind Onshore [GW]\n2024;20\n")
    return generation, load, installed


def test_the_size_and_what_it_achieves(cli, files):
    ran = cli("grid", *files, "--charge-efficiency=80%", "--discharge-efficiency=50%", "--json")
    assert [ran.json[key] for key in KEYS] == pytest.approx([8000, 1, 65, 10])
    assert [row["relative_size_percent"] for row in ran.json["sizes"]] == [100, 90, 80, 70, 60, 50]
    assert ran.json["description"]["sources"]["wind_onshore"]["full_load_hours_h"] == 1.45
    assert (ran.status, ran.json["synthetic"], ran.json["biomass"]) == (0, False, None)


def test_the_terminal_answers_first_and_names_the_model(cli, files):
    ran = cli("grid", *files)
    assert ran.out.startswith(
        "Ein Defizit bleibt: Der erneuerbare Anteil steigt von 55,00 % auf höchstens 74,80 %. Um "
        "jeden Überschuss aufzunehmen, braucht es mit üblichen Verlusten einen Speicher von 9 GWh "
        "(Daten am 01.06.2024); verlustfrei sind es 10 GWh."
    )
    assert "Kupferplatte" in ran.out
    assert "nicht genau ein Jahr" in ran.err


def test_own_targets_and_sizes_and_a_config_that_repeats_them(cli, files):
    flags = ("--onshore-target=40GW", "--sizes=1,0.25", "--biomass-following", "--json")
    first = cli("grid", "netz", *flags, "--save-config=lauf.toml").json
    assert first["biomass"]["gas_store_mwh"] == 2000  # need 0, 8, 10, 0 against 1, 1, 0, 1
    assert [row["capacity_mwh"] for row in first["sizes"]] == [15_000, 3750]
    assert cli("grid", "--config=lauf.toml", "--json").json == first


def test_generation_alone_is_described(cli, files):
    ran = cli(
        "grid", files[0], "--json", "--save-config=lauf.toml", "--csv=a.csv", "--excel=a.xlsx"
    )
    assert [ran.json[key] for key in KEYS] == [None] * 4
    assert ran.json["description"]["generation_mwh"] == 32_000
    assert "fehlt die Last" in ran.json["warnings"][-1]
    assert ran.json.keys() == cli("grid", *files, "--json").json.keys()
    assert "Erzeugt wurden 32 GWh" in cli("grid", "--config=lauf.toml").out


@pytest.mark.parametrize(
    ("header", "rows", "words"),
    [
        ("Last [kW];Erzeugung [kW]", ("20;70", "20;0"), "2024); verlustfrei sind es 20 kWh"),
        ("Last [kW];Erzeugung [kW]", ("20;10", "20;0"), "20,00 kW\n"),
        ("Last [MW];Erzeugung [MW]", ("20;10", "20;0"), "keinen Überschuss"),
        ("Last [MW];Erzeugung [MW]", ("20;30", "20;20"), "auch ohne Speicher"),
        ("Last [MW];Erzeugung [MW]", ("0;0", "0;0"), "keinen Überschuss"),
        ("Restlast [MW]", ("-3", "5"), "Auch mit Speicher bleibt ein Defizit. Um jeden"),
        ("Erdgas [MW]", ("0", "0"), "Erzeugt wurden 0 kWh"),
    ],
)
def test_small_and_odd_grids(cli, tmp_path, header, rows, words):
    lines = [f"Beginn;{header}", f"01.06.2024 12:00;{rows[0]}", f"01.06.2024 13:00;{rows[1]}"]
    ran = cli(
        "grid", write(tmp_path / "netz.csv", "\n".join(lines)), "--report=netz.html", "--details"
    )
    assert (ran.status, words in ran.out) == (0, True), ran.text
    assert "nan" not in ran.out.lower().split()


def test_the_report_the_workbook_and_the_slices(cli, files, tmp_path):
    outputs = ("--report=netz.html", "--excel=netz.xlsx", "--csv=netz.csv")
    assert cli("grid", *files, "--biomass-following", *outputs).status == 0
    page = (tmp_path / "netz.html").read_text("utf-8")
    charts = ("Anteile der Erzeugung", "Dauerlinien", "Restlast und Ladestand", "Anteil und Zyklen")
    assert all(f'alt="{title}' in page for title in charts)
    assert "Kupferplatte" in page
    sheets = openpyxl.load_workbook(tmp_path / "netz.xlsx").sheetnames
    assert {"Kleinere Speicher", "Quellen", "Monate", "Tage", "Intervalle"} <= {*sheets}
    header, first, *others = (tmp_path / "netz.csv").read_text("utf-8-sig").splitlines()
    cells = dict(zip(header.split(";"), first.split(";"), strict=True))
    assert (cells["Restlast (MWh)"], cells["Gasvorrat (MWh)"]) == ("-9000,000000", "1000,000000")
    assert len(others) == 3


def test_the_share_of_pumping_follows_the_expansion(cli):
    before, after = (
        cli("grid", *flags, "--json").json for flags in ([], ["--generation-factor=2"])
    )
    key = "pumping_in_surplus_percent"
    assert after["description"][key] == after[key] > before[key] == before["description"][key]
    assert after["description"]["pumping_in_surplus_before_expansion_percent"] == before[key]


def test_the_headline_names_an_own_expansion(cli, files):
    assert "mit eigenem Ausbau" in cli("grid", *files, "--generation-factor=2").out.splitlines()[0]


def test_without_files_it_runs_on_the_synthetic_year(cli):
    data = cli("grid", "--scenario=2035", "--sizes=1", "--json").json
    assert (data["synthetic"], data["scenario"], data["warnings"]) == (True, 2035, [])
    assert (data["load_mwh"], data["renewable_share_percent"]) == (pytest.approx(670.4e6), 100)
    assert "Synthetisch" in data["notes"][0]


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (["netz/b.csv"], "fehlt die erneuerbare Erzeugung"),
        (["netz/c.csv"], "Es fehlen die Dateien"),
        (["netz/a.csv", "--scenario=2030"], "Für --scenario fehlt die Last"),
        (["netz/a.csv", "netz/b.csv", "--scenario=2030"], "installierte Leistung von Wind Onshore"),
        (["netz", "--scenario=2030"], "die Reihe Wind Offshore"),
        (["netz", "--scenario=2040"], "2030 oder 2035"),
        (["netz", "--charge-efficiency=0.9"], "fehlt die Einheit"),
        (["netz", "--sizes=0"], "--sizes: "),
        (["netz", "--year=2023"], "Für das Jahr 2023"),
        (["netz", "--csv=netz/a.csv"], "a.csv"),
        (["verlegt.csv"], "gibt es nicht"),
    ],
)
def test_bad_input(cli, files, arguments, words):
    before = files[0].read_bytes()
    ran = cli("grid", *arguments)
    assert (ran.status, ran.out, files[0].read_bytes()) == (2, "", before)
    assert words in ran.err
