"""Scenarios that were written in Word or Notepad: one message, and never silence."""

import re
import zipfile
from pathlib import Path

import pytest

from tests.steps.cases import GOOD, HEAD, THEN, WHEN, changed, scenario
from tests.support import write


def problems(ran):
    assert ran.status == 2
    (file,) = ran.json["refused_files"]
    return [(each["line"], each["cause"]) for each in file["problems"]]


@pytest.mark.parametrize("mark", ["•\t", "\uf0b7\t", "- ", "– ", "o\t", "* ", "1.\t", "a) "])
def test_bullets_before_the_steps_get_one_message(check, mark):
    listed = re.sub(r"(?m)^ +(?=Angenommen|Und|Wenn|Dann)", mark, GOOD + scenario("Abend"))
    ((line, cause),) = problems(check(listed, "--json"))
    assert line == 5
    assert "Aufzählungszeichen" in cause


def test_a_numbered_heading_belongs_to_the_same_message(check):
    listed = re.sub(r"(?m)^ +(?=Szenario|Angenommen|Und|Wenn|Dann)", "1.\t", GOOD)
    assert [line for line, _ in problems(check(listed, "--json"))] == [4]


def test_one_step_behind_a_bullet_is_not_taken_for_prose(check):
    text = changed("    Angenommen", "•\tAngenommen die Leistung beträgt 1 kW\n    Angenommen")
    assert [line for line, _ in problems(check(text, "--json"))] == [5]


def test_a_list_in_the_description_is_prose(check):
    prose = "• Wenn die Sonne scheint, lädt sie.\n• Dann ist abends etwas da.\n1. Regel: sparen\n"
    assert check(changed(HEAD, HEAD + prose)).status == 0


@pytest.mark.parametrize(
    ("text", "advice"),
    [
        (GOOD.removeprefix(HEAD) + scenario("Abend"), "Meine Batterie“."),
        ("@sommer\n" + GOOD.removeprefix(HEAD), "Meine Batterie“."),
        (WHEN + THEN, "darunter „Szenario:"),
    ],
    ids=["scenarios", "tagged", "steps"],
)
def test_a_missing_feature_line_gets_one_message(check, text, advice):
    ((_, cause),) = problems(check(text, "--json"))
    assert "mit „Funktionalität:“ beginnen" in cause
    assert advice in cause


@pytest.fixture
def folder(tmp_path):
    """A feature that passes, two scenarios that never run, and files that hold none."""
    write(tmp_path / "features/a.feature", GOOD)
    write(tmp_path / "features/b.feature.txt", GOOD)
    (tmp_path / "features/notiz.txt").write_bytes(GOOD.encode("utf-16"))
    write(tmp_path / "features/werte.txt", "Zeit;Bezug\n01.06.2024 12:00;1\n")
    write(tmp_path / "features/~$word.docx", "Word's lock file")
    runs = (f"<w:r><w:t>{x[:7]}</w:t></w:r><w:r><w:t>{x[7:]}</w:t></w:r>" for x in GOOD.split("\n"))
    with zipfile.ZipFile(tmp_path / "features/word.docx", "w") as archive:
        archive.writestr("word/document.xml", "".join(f"<w:p>{each}</w:p>" for each in runs))
    return tmp_path / "features"


def test_a_scenario_in_a_text_or_word_file_is_mentioned(cli, folder):
    ran = cli("check", "--json", "--report", "bericht.html")
    assert (ran.status, ran.json["passed"]) == (0, 2)
    named = [Path(re.match("„(.*?)“", each)[1]).name for each in ran.json["warnings"]]
    assert named == ["notiz.txt", "word.docx"]
    assert "word.docx“ enthält ein Szenario" in Path("bericht.html").read_text("utf-8")
    assert "notiz.txt“ enthält ein Szenario" in cli("check").err


def test_a_text_file_that_is_named_runs_and_is_not_mentioned(cli, folder):
    verdict = cli("check", folder, folder / "notiz.txt", "--json").json
    assert (verdict["passed"], len(verdict["warnings"])) == (3, 1)


def test_pytest_mentions_them_too(pytester, folder):
    pytester.makeini(f'[pytest]\nbattery_forecast_features = "{folder.as_posix()}"\n')
    ran = pytester.runpytest_subprocess("-W", "error")
    ran.stdout.fnmatch_lines(["Warnung: *notiz.txt“ enthält ein Szenario*"])
