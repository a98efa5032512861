import ast
import json
import re
from pathlib import Path

from battery_forecast_steps.topics import bind
from tests.support import write

DOCS = Path(__file__).parents[3] / "docs"


def test_the_page_of_sentences_is_current(cli):
    """Renew it with: battery-forecast steps --markdown > docs/schritte.md"""
    assert (DOCS / "schritte.md").read_text("utf-8") == cli("steps", "--markdown").out


def test_steps_finds_sentences_and_figures_by_a_word(cli):
    out = cli("steps", "STANDBY").out
    assert "die Standby-Leistung" in out
    assert "Beispiel:\n      Dann bleibt die Energie für beliebige Messreihen erhalten" in out
    assert "Gemeinschaftstarif" not in out
    assert "Meinten Sie „Batterie“" in cli("steps", "Baterie").err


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
    assert '@given("eine Batterie mit {} Kapazität")' in stubs
    assert '@then("beträgt der Netzbezug {}")' in stubs
    assert '@then("die Verluste betragen {}")' in stubs
    assert "die Verluste beträgt" not in stubs
    assert "die Kapazität sind" not in stubs
    keywords = {"given": "Angenommen", "when": "Wenn", "then": "Dann"}
    whole = re.findall(r'^@(\w+)\("([^{}"]*)"\)', stubs, re.M)
    assert whole
    assert [text for kind, text in whole if not bind(keywords[kind], text)] == []


def test_init_overwrites_nothing_and_silences_no_settings(cli, tmp_path):
    own = write(tmp_path / "features/erstes-szenario.feature", "meins")
    write(tmp_path / "pyproject.toml", "[tool.pytest.ini_options]\n")
    ran = cli("init", ".")
    assert (own.read_text(), (tmp_path / "pytest.ini").exists()) == ("meins", False)
    assert 'battery_forecast_features = ["features"]' in ran.out
    assert "angelegt" not in cli("init", ".").out
    assert cli("init", "pyproject.toml").status == 2
