"""Tags, exit statuses, JSON and JUnit."""

import subprocess
import sys
from xml.etree import ElementTree

import pytest

from battery_forecast_steps.runner.discovery import feature_files
from battery_forecast_steps.runner.execution import Settings
from battery_forecast_steps.runner.session import run_files
from battery_forecast_steps.runner.watch import Watcher
from tests.steps.cases import GOOD, HEAD, MIXED, THEN, UNKNOWN, WRONG, changed, scenario
from tests.support import write


@pytest.mark.parametrize(
    ("tags", "then", "status", "exit_status", "strict_exit_status"),
    [
        ("@entwurf", THEN, "passed", 0, 0),
        ("@entwurf", WRONG, "open", 0, 1),
        ("@Entwurf", UNKNOWN, "open", 0, 1),
        ("@echtdaten", WRONG, "not_run", 0, 1),
        ("@echtdaten", UNKNOWN, "undefined", 2, 2),
        ("@echtdaten", THEN.replace("kWh", "kW"), "refused", 2, 2),
        ("@anderes", WRONG, "failed", 1, 1),
    ],
)
def test_tags_decide_how_a_scenario_counts(
    check, tags, then, status, exit_status, strict_exit_status
):
    text = HEAD + scenario("eins", then, tags)
    ran = check(text, "--json")
    assert (ran.json["scenarios"][0]["status"], ran.status) == (status, exit_status)
    assert check(text, "--strict").status == strict_exit_status


def test_real_data_comes_from_the_flag_or_the_environment(check, monkeypatch):
    text = HEAD + scenario("eins", WRONG, "@echtdaten")
    assert check(text, "--data", ".").status == 1
    assert "Datenordner „fehlt“" in check(text, "--data", "fehlt").err
    monkeypatch.setenv("BATTERY_FORECAST_DATA", ".")
    assert check(text).status == 1


@pytest.mark.parametrize(
    ("selection", "names"),
    [
        ("größe", ["gut"]),
        ("@größe,@entwurf", ["gut", "unfertig"]),
        ("nicht (@größe oder @entwurf) and not @echtdaten", ["falsch", "unbekannt"]),
    ],
)
def test_tags_select(check, selection, names):
    assert [
        each["name"] for each in check(MIXED, "--tags", selection, "--json").json["scenarios"]
    ] == names


def test_a_selection_hides_no_refused_file_and_may_not_be_empty(check):
    assert check(MIXED + scenario("gut"), "--tags", "größe").status == 2
    assert check(GOOD, "--tags", "größe").status == 2
    assert "verstehe ich nicht" in check(GOOD, "--tags", "a und").err


def test_a_run_without_a_scenario_is_bad_usage(cli, tmp_path):
    assert "--builtin" in cli("check").err
    (tmp_path / "features").mkdir()
    ran = cli("check", "--junit", "j.xml")
    assert (ran.status, "kein Szenario" in ran.out) == (2, True)
    assert ElementTree.parse("j.xml").getroot().get("errors") == "1"
    assert cli("check", "fehlt.feature").status == 2


def test_folders_are_searched_and_each_file_runs_once(cli, tmp_path):
    for name in (
        "a.feature",
        "b.feature.txt",
        "build/[b]::x.FEATURE",
        ".versteckt/c.feature",
        "d.txt",
    ):
        write(tmp_path / "features" / name, GOOD)
    assert cli("check", "--json").json["passed"] == 3
    assert (
        cli("check", "features", "features/a.feature", "features/d.txt", "--json").json["passed"]
        == 4
    )


def test_neither_settings_nor_a_conftest_can_hide_a_failure(check, tmp_path, monkeypatch):
    write(tmp_path / "pytest.ini", "[pytest]\naddopts = -k nichts\npython_functions = x_*\n")
    monkeypatch.setenv("PYTEST_ADDOPTS", "--collect-only")
    assert "berechnet 1,00 kWh" in check(changed(THEN, WRONG)).out
    write(tmp_path / "conftest.py", "import pytest\ndef pytest_runtest_setup(): pytest.skip()\n")
    assert check(changed(THEN, WRONG)).status == 1


def test_a_broken_conftest_is_named(check, tmp_path):
    write(tmp_path / "conftest.py", "import gibtesnicht")
    ran = check(GOOD)
    assert (ran.status, "conftest.py" in ran.err, "gibtesnicht" in ran.err) == (2, True, True)


def test_json_and_junit_hold_every_scenario(cli, tmp_path):
    write(tmp_path / "features/a.feature", MIXED.replace("gut", "<gut> & \ufffe"))
    write(tmp_path / "features/b.feature", GOOD + scenario("Mittag"))
    write(tmp_path / "features/c.feature", "")
    result = cli("check", "--json", "--junit", "j.xml").json
    assert [result[key] for key in ("passed", "failed", "open", "not_run")] == [1, 5, 1, 1]
    statuses = ["passed", "failed", "undefined", "open", "not_run", "refused", "refused"]
    assert [each["status"] for each in result["scenarios"]] == statuses
    assert [step["status"] for step in result["scenarios"][1]["steps"]] == ["passed"] * 5 + [
        "failed"
    ]
    assert [each["file"] for each in result["refused_files"]] == [
        "features/b.feature",
        "features/c.feature",
    ]
    root = ElementTree.parse("j.xml").getroot()
    assert [root.get(key) for key in ("tests", "failures", "errors", "skipped")] == [
        "8",
        "2",
        "3",
        "2",
    ]
    assert root.find(".//testcase").get("name") == "<gut> & \ufffd"
    assert "erwartet 2,00 kWh, berechnet 1,00 kWh" in root.find(".//failure").text


def test_each_row_of_an_outline_has_its_own_result_and_tags(check):
    text = (
        changed("Netzbezug 1 kWh", "Netzbezug <Bezug>")
        + "Beispiele:\n| Bezug |\n| 2 kWh |\n| 1 kWh |\n"
    )
    ran = check(text + "@entwurf\nBeispiele:\n| Bezug |\n| 3 kWh |\n", "--json")
    found = [(each["line"], each["status"]) for each in ran.json["scenarios"]]
    assert found == [(16, "failed"), (17, "passed"), (21, "open")]
    assert "Dann beträgt der Netzbezug 2 kWh" in ran.json["scenarios"][0]["message"]


def test_watching_reruns_only_what_was_saved(tmp_path):
    first, second = (write(tmp_path / f"{name}.feature", GOOD) for name in "ab")
    watcher = Watcher(lambda: feature_files([tmp_path]), lambda files: run_files(files, Settings()))
    assert (len(watcher.refresh().files), watcher.refresh()) == (2, None)
    write(second, changed(THEN, WRONG + "\n"))
    assert [each.file.path for each in watcher.refresh().files] == [second]
    assert (len(watcher.verdict.files), watcher.verdict.exit_status) == (2, 1)
    second.unlink()
    assert [each.file.path for each in watcher.refresh().files] == [first]


def test_a_property_leaves_nothing_in_the_working_folder(tmp_path, monkeypatch):
    monkeypatch.delenv("HYPOTHESIS_STORAGE_DIRECTORY", raising=False)
    write(tmp_path / "a.feature", GOOD + "Und die Energie bleibt für beliebige Messreihen erhalten")
    command = [sys.executable, "-m", "battery_forecast", "check", "a.feature"]
    subprocess.run(command, cwd=tmp_path, check=True, capture_output=True)
    assert [path.name for path in tmp_path.iterdir()] == ["a.feature"]


def test_no_two_cases_share_their_junit_identity(cli, tmp_path):
    rows = changed("Netzbezug 1 kWh", "Netzbezug <x>") + "Beispiele:\n|x|\n|1 kWh|\n|1 kWh|\n"
    for name, text in {"a": GOOD + scenario("Abend"), "b": GOOD, "c": rows}.items():
        write(tmp_path / f"{name}.feature", text)
    cli("check", ".", "--junit", "j.xml")
    cases = ElementTree.parse("j.xml").iter("testcase")
    assert [(case.get("classname"), case.get("name")) for case in cases] == [
        ("Größen (a.feature)", "Mittag"),
        ("Größen", "Abend"),
        ("Größen (b.feature)", "Mittag"),
        ("Größen (c.feature)", "Mittag [1 kWh] (Zeile 16)"),
        ("Größen (c.feature)", "Mittag [1 kWh] (Zeile 17)"),
    ]
