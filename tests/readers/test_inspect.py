"""The command that says how files are read."""

import pytest

from tests.support import write

METER = """
    Messzeitpunkt;Bezug (Wh)
    01.06.2024 00:15;500
    01.06.2024 00:30;250
    01.06.2024 01:15;1000
    """
PRICES = "Start;Preis (ct/kWh)\n01.06.2024 00:00;8\n01.06.2024 01:00;-2\n"


@pytest.fixture(autouse=True)
def files(tmp_path):
    write(tmp_path / "bezug.csv", METER)
    write(tmp_path / "preise.csv", PRICES)


def test_a_meter_file(cli):
    found = cli("inspect", "bezug.csv", "--json").json
    (file,) = found.pop("files")
    assert (len(found.pop("warnings")), len(found.pop("notes"))) == (2, 1)
    assert found == {
        "format": 1,
        "kind": "meter",
        "start": "2024-06-01T00:00:00+02:00",
        "end": "2024-06-01T01:15:00+02:00",
        "step_minutes": 15,
        "missing_slices": 2,
        "import_kwh": 1.75,
        "export_kwh": None,
        "generation_kwh": None,
        "mean_eur_per_mwh": None,
    }
    assert (file["time_column"], file["stamps"]) == ("Messzeitpunkt", "end")
    assert file["columns"] == [
        {"name": "Bezug (Wh)", "role": "import", "unit": "Wh", "measure": "energy"}
    ]
    assert file["gaps"] == [
        {"start": "2024-06-01T00:30:00+02:00", "end": "2024-06-01T01:00:00+02:00"}
    ]


def test_a_price_file(cli):
    found = cli("inspect", "preise.csv", "--json").json
    assert (found["kind"], found["mean_eur_per_mwh"], found["import_kwh"]) == ("prices", 30, None)


def test_both_kinds(cli):
    found = cli("inspect", ".", "--json").json
    assert (found["kind"], found["mean_eur_per_mwh"], found["import_kwh"]) == ("mixed", 30, 1.75)
    assert [file["kind"] for file in found["files"]] == ["meter", "prices"]


def test_flags(cli):
    found = cli(
        "inspect", "--export", "bezug.csv", "--unit", "W", "--stamps", "start", "--json"
    ).json
    assert (found["import_kwh"], found["export_kwh"]) == (None, 0.4375)
    assert found["start"] == "2024-06-01T00:15:00+02:00"


def test_the_terminal(cli):
    ran = cli("inspect", "bezug.csv", "preise.csv")
    for said in ("1,750 kWh", "Zeitstempel am Ende", "„Bezug (Wh)“", "00:30 bis 01.06.2024 01:00"):
        assert said in ran.out
    assert "30,00 €/MWh" in ran.out
    assert "2 Intervalle fehlen" in ran.err


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ([], "Es fehlt die Datei"),
        (["x.csv"], "x.csv"),
        (["bezug.csv", "--stamps", "x"], "--stamps"),
    ],
)
def test_bad_input(cli, arguments, cause):
    ran = cli("inspect", *arguments)
    assert (ran.status, ran.out, cause in ran.err) == (2, "", True)


@pytest.mark.parametrize("command", ["inspect", "forecast"])
@pytest.mark.parametrize(
    ("columns", "is_a_grid"),
    [(["Biomasse", "Wind Onshore", "Braunkohle"], True), (["Küche", "Bad", "Keller"], False)],
)
def test_a_grids_file_is_sent_to_the_grid_command(cli, tmp_path, command, columns, is_a_grid):
    header = ";".join(["Datum von", *(f"{name} [MWh]" for name in columns)])
    rows = "".join(f"01.06.2024 {hour}:00;5;{hour};7\n" for hour in range(10, 14))
    ran = cli(command, write(tmp_path / "drei.csv", f"{header}\n{rows}"))
    assert (ran.status, "battery-forecast grid" in ran.err) == (2, is_a_grid)
