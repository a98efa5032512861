import ast
import json
import re
from pathlib import Path

import pytest

from battery_forecast_steps.language.catalogue import sentences
from battery_forecast_steps.topics import bind
from tests.steps import pages
from tests.support import write


def test_the_pages_of_sentences_are_current(cli):
    """Renew them with: python -m tests.steps.pages"""
    assert {each: each.read_text("utf-8") for each in pages.FOLDER.iterdir()} == pages.current()
    assert cli("steps", "--markdown", "haus").out == (pages.FOLDER / "haus.md").read_text("utf-8")


def test_steps_finds_sentences_and_figures_by_a_word(cli):
    out = cli("steps", "STANDBY").out
    assert "Angenommen die Standby-Leistung beträgt … W" in out
    assert "Dann bleibt die Energie für beliebige Messreihen erhalten" in out
    assert "Gemeinschaftstarif" not in out
    assert "Meinten Sie „Batterie“" in cli("steps", "Baterie").err


@pytest.mark.parametrize(
    ("word", "answer"),
    [
        ("Akku", "eine Batterie mit 5 kWh Kapazität"),
        ("spart", "die Ersparnis"),
        ("Strom", "der Strompreis"),
        ("Speichergröße", "die Kapazität"),
        ("Spotpreis", "Börsenpreis"),
        ("Notstrom", "der niedrigste Ladestand"),
        ("Entladetiefe", "der niedrigste Ladestand"),
        ("leer", "am Ende leer"),
        ("Jänner", "im Juni"),
        ("MwSt", "die Mehrwertsteuer"),
    ],
)
def test_steps_answers_an_ordinary_word_briefly(cli, word, answer):
    out = cli("steps", word).out
    assert (answer in out, len(out.splitlines()) <= 45) == (True, True), out


def test_init_makes_a_project_that_passes(cli, tmp_path, monkeypatch, pytester):
    assert cli("init", tmp_path / "neu").status == 0
    monkeypatch.chdir(tmp_path / "neu")
    assert cli("check", "--strict", "--json").json["passed"] == 1
    pytester.runpytest_subprocess().assert_outcomes(passed=1)
    assert "battery-forecast check --strict" in Path(".github/workflows/szenarien.yml").read_text(
        "utf-8"
    )


def test_the_editor_completes_only_sentences_that_exist(cli):
    cli("init", ".")
    (glue,) = json.loads(Path(".vscode/settings.json").read_text("utf-8"))["cucumber.glue"]
    stubs = Path(glue).read_text("utf-8")
    assert any(isinstance(node, ast.FunctionDef) for node in ast.parse(stubs).body)
    assert '@given("eine Batterie mit {} kWh Kapazität")' in stubs
    assert '@then("beträgt der Netzbezug {} kWh")' in stubs
    assert '@then("die Verluste betragen {} kWh")' in stubs
    assert '@given("der Strompreis beträgt {}")' in stubs
    assert all(f'@{kind}("{{}}")' in stubs for kind in ("given", "when", "then"))  # free wording
    assert not re.search("Datei eingelesen werden|folgenden Messpunkte|der Dateien", stubs)
    assert '@given("es gibt folgende Messpunkte:")' in stubs
    assert "die Verluste beträgt" not in stubs
    assert "die Kapazität sind" not in stubs
    keywords = {"given": "Angenommen", "when": "Wenn", "then": "Dann"}
    whole = re.findall(r'^@(\w+)\("([^{}"]*)"\)', stubs, re.M)
    assert whole
    leads = {each.example.splitlines()[0] for each in sentences() if "table" in each.parameters}
    assert {text for kind, text in whole if not bind(keywords[kind], text)} <= leads


def test_init_overwrites_nothing_and_silences_no_settings(cli, tmp_path):
    own = write(tmp_path / "features/erstes-szenario.feature", "meins")
    write(tmp_path / "pyproject.toml", "[tool.pytest.ini_options]\n")
    ran = cli("init", ".")
    assert (own.read_text(), (tmp_path / "pytest.ini").exists()) == ("meins", False)
    assert 'battery_forecast_features = ["features"]' in ran.out
    assert "angelegt" not in cli("init", ".").out
    assert cli("init", "pyproject.toml").status == 2
