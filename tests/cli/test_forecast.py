import os
import tomllib

import pytest

from tests.support import write

FOUNDING = """
    Zeitpunkt;Verbrauch (kWh);Einspeisung (kWh)
    01.01.2024 11:00;0,5;0
    01.01.2024 11:15;0,5;3
    01.01.2024 11:30;1;3
    01.01.2024 11:45;0;3
    01.01.2024 12:00;3;0
    """
KEYS = ("grid_import_kwh", "grid_export_kwh", "from_battery_kwh", "cycles")


@pytest.fixture
def meter(tmp_path):
    return write(tmp_path / "zähler.csv", FOUNDING).name


def test_the_founding_example_as_json(cli, meter):
    flags = "--capacity 5kWh --price 0.30EUR/kWh --feed-in 8ct/kWh --community-price 15ct/kWh"
    result = cli("forecast", meter, *flags.split(), "--community-share", "10%", "--json").json
    keys = (*KEYS, "remaining_kwh", "lost_feed_in_eur", "savings_eur")
    assert [result[key] for key in keys] == pytest.approx([1, 3, 4, 0.8, 2, 0.348, 0.852])
    assert (result["format"], result["synthetic"], len(result["months"])) == (1, False, 1)


def test_the_summary_gives_the_answer_first_and_its_assumptions(cli, meter):
    ran = cli("forecast", meter, "--capacity", "5 kWh", "--details")
    assert ran.out.startswith(
        "Eine Batterie mit 5 kWh hätte mit üblichen Verlusten 0,24 € gespart (am 01.01.2024); "
        "verlustfrei hätte sie 0,88 € gespart."
    )
    assert "Was folgt, ist verlustfrei gerechnet" in ran.out
    for expected in ("Mit typischen Verlusten", "Januar 2024", "30 ct/kWh", "zähler.csv"):
        assert expected in ran.out
    assert "Verlusten" not in cli("forecast", meter, "--losses", "typical", "--details").out


def test_without_files_it_runs_the_example_and_says_so(cli):
    assert "Synthetisches Beispiel" in cli("forecast").out
    assert cli("forecast", "--json").json["synthetic"] is True


@pytest.mark.parametrize(
    ("flags", "expected"),
    [
        ("--capacity 5kWh", (1676.127, 9421.966, 994.302, 198.86)),
        ("--capacity 10kWh", (1504.686, 9250.525, 1165.743, 116.57)),
        (
            "--capacity 10kWh --power 5kW --charge-efficiency 95% --discharge-efficiency 95%",
            (1534.006, 9157.074, 1136.423, 119.62),
        ),
    ],
)
def test_the_real_year(cli, data, flags, expected):
    result = cli(
        "forecast", *data.glob("meters/netz-noe/*-2024.csv"), *flags.split(), "--json"
    ).json
    assert [result[key] for key in KEYS[:3]] == pytest.approx(expected[:3], abs=0.0005)
    assert result["cycles"] == pytest.approx(expected[3], abs=0.005)


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ("--capacity 5kW", "--capacity: Kapazität: „5kW“ hat die falsche Einheit"),
        ("--capacity 5", "fehlt die Einheit"),
        ("--capacity -5kWh", "negativ"),
        ("--capacity 5.000Wh --price 0.30EUR/kWh", "mehrdeutig"),
        ("--community-share 150%", "höchstens 100 %"),
        ("--losses viele", "Möglich ist none"),
        ("--year 2019", "Für das Jahr 2019 gibt es keine Daten"),
        ("--year 2024,5", "keine ganze Zahl"),
        ("fehlt.csv", "fehlt.csv"),
        ("--capcity 5kWh", "Meinten Sie „--capacity“"),
        ("--capacity", "braucht einen Wert"),
        ("--json=ja", "nimmt keinen Wert an"),
        ("--log-level laut", "gibt es nicht"),
        ("--csv zähler.csv", "ist eine Eingabe"),
        ("--log-file zähler.csv", "kein Protokoll"),
        ("--csv a.csv --report a.csv", "dieselbe Datei"),
        ("--csv a.csv --report fehlt/a.html", "Ordner"),
        ("--csv .", "gewöhnlichen Datei"),
    ],
)
def test_bad_input_is_refused_in_german_and_nothing_is_written(
    cli, meter, tmp_path, arguments, cause
):
    before = (tmp_path / meter).read_bytes()
    ran = cli("forecast", meter, *arguments.split())
    assert (ran.status, ran.out) == (2, "")
    assert cause in ran.err
    assert {path.name: path.read_bytes() for path in tmp_path.iterdir()} == {meter: before}


def test_an_input_is_protected_under_any_name(cli, meter, tmp_path):
    os.link(meter, "hart.csv")
    (tmp_path / "weich.csv").symlink_to(meter)
    assert [cli("forecast", meter, "--csv", name).status for name in ("hart.csv", "weich.csv")] == [
        2,
        2,
    ]


def test_a_point_that_may_be_a_comma_gets_a_warning(cli, meter):
    assert "als 5120 gelesen" in cli("forecast", meter, "--capacity", "5.120kWh").err


def test_csv_has_one_row_a_slice(cli, meter, tmp_path):
    cli("forecast", meter, "--capacity", "5kWh", "--csv", "aus.csv")
    head, *rows = (
        line.split(";") for line in (tmp_path / "aus.csv").read_text("utf-8-sig").splitlines()
    )
    assert [row[head.index("Ladestand (kWh)")][:3] for row in rows] == [
        "0,0",
        "3,0",
        "5,0",
        "5,0",
        "2,0",
    ]
    assert rows[0][0] == "2024-01-01T11:00:00+01:00"


def test_a_saved_config_repeats_the_run_from_anywhere_and_flags_beat_it(
    cli, meter, tmp_path, monkeypatch
):
    (tmp_path / "configs").mkdir()
    flags = ("--capacity", "3kWh", "--power", "2C", "--year", "2024", "--json")
    first = cli("forecast", meter, *flags, "--save-config", "configs/a.toml").json
    saved = tomllib.loads((tmp_path / "configs/a.toml").read_text())
    assert (saved["format"], saved["price"], saved["files"]) == (1, "30 ct/kWh", ["../zähler.csv"])
    monkeypatch.chdir(tmp_path / "configs")
    again = cli("forecast", "--config", "a.toml", "--json").json
    assert [again[key] for key in (*KEYS, "savings_eur")] == [
        first[key] for key in (*KEYS, "savings_eur")
    ]
    assert cli("forecast", "--config", "a.toml", "--capacity", "0kWh", "--json").json["cycles"] == 0
    assert cli("forecast", "--config", "a.toml", "--save-config", "a.toml").status == 2


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_a_config_as_windows_saves_it(cli, meter, tmp_path, encoding):
    text = 'files = ["zähler.csv"]\r\ncapacity = „5 kWh“\r\nfeed-in = "0,08 €/kWh"\r\n'
    (tmp_path / "a.toml").write_bytes(text.encode(encoding))
    assert cli("forecast", "--config", "a.toml", "--json").json["savings_eur"] == pytest.approx(
        0.88
    )


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ('capcity = "5 kWh"', "Meinten Sie „capacity“"),
        ("capacity = 5", "fehlt die Einheit"),
        ("capacity = 5 kWh", "Anführungszeichen"),
        ('capacity = ["5 kWh"]', "einzelnen Wert"),
        ('price = "1 €/kWh"', "doppelt"),
        ("files = [1]", "Dateinamen"),
        ("format = 2", "Format „2“"),
    ],
)
def test_a_bad_config_is_refused_with_its_line(cli, tmp_path, line, cause):
    write(tmp_path / "a.toml", f'price = "30 ct/kWh"\n{line}\n')
    ran = cli("forecast", "--config", "a.toml")
    assert (ran.status, "a.toml:2: " in ran.err, cause in ran.err) == (2, True, True), ran.err


def test_the_log_goes_to_stderr_or_is_appended_to_its_file(cli, meter, tmp_path):
    ran = cli("--log-level", "info", "forecast", meter, "--json")
    assert ("INFO battery_forecast" in ran.err, ran.json["format"]) == (True, 1)
    for _ in range(2):
        cli("forecast", meter, "--log-file", "lauf.log")
    assert (tmp_path / "lauf.log").read_text().count("forecast with") == 2
