"""The editor and the drafts have no rule of their own: they say what the commands say."""

import os

import pytest

from battery_forecast import InputError
from battery_forecast_steps.runner.results import Status
from battery_forecast_steps.topics import runs
from battery_forecast_steps.workbench.work import checks, drafts, phrasebook, survey
from battery_forecast_steps.workbench.work.answers import Question
from battery_forecast_steps.workbench.work.marks import Marks
from battery_forecast_steps.workbench.work.paper import Page
from tests.steps.cases import GOOD, MIXED
from tests.support import write

ON_A_FILE = """\
Funktionalität: F
  Grundlage:
    Angenommen die Messwerte aus "a.csv"
    Und eine Batterie mit 3 kWh Kapazität
  Szenario: Eins
    Wenn die Prognose berechnet wird
    Dann beträgt der Netzbezug 1 kWh
  Szenario: Zwei
    Wenn die Prognose berechnet wird
    Dann beträgt die Einspeisung 3 kWh
"""
PRICES = "Beginn;Preis (€/MWh)\n" + "\n".join(
    f"01.06.2024 {h:02}:00;{h % 7 * 20}" for h in range(24)
)


def ignore(news):
    pass


def meter(path, draw=4, first=1):
    hours = [(0, 6)] + [(0, 0)] * 21 + [(draw, 0), (0, 0)]
    rows = [f"0{first}.06.2024 {n:02}:00;{each[0]};{each[1]}" for n, each in enumerate(hours)]
    write(path, "\n".join(["Beginn;Bezug (kWh);Einspeisung (kWh)", *rows]))
    os.utime(path, (draw, draw))
    return path


@pytest.fixture
def typed(cli, tmp_path):
    """Check a text as the editor does, and return the last marks and the page."""

    def check(text, line=1):
        news = []
        checks.check(checks.Typed(tmp_path / "a.feature", text, line, None), news.append)
        return [[each for each in news if isinstance(each, kind)][-1] for kind in (Marks, Page)]

    return check


def test_the_marks_are_the_statuses_of_check(typed, cli, tmp_path):
    path = write(tmp_path / "a.feature", MIXED)
    marks, _ = typed(path.read_text("utf-8"))
    scenarios = cli("check", path, "--json").json["scenarios"]
    assert len({each["status"] for each in scenarios}) > 3
    assert [marks.lines[each["line"]].status for each in scenarios] == [
        each["status"] for each in scenarios
    ]
    assert marks.headline in cli("check", path).out
    assert survey.survey(None, ignore) == marks.headline


@pytest.mark.parametrize(
    "text", ["", "Funktionalität: Leer", "\x00", ON_A_FILE.replace("Wenn", "Wen")]
)
def test_a_text_that_check_refuses_is_never_green(typed, text):
    marks, page = typed(text)
    assert (marks.status, "abgelehnt" in page.html) == (Status.REFUSED, True)
    assert Status.PASSED not in {mark.status for mark in marks.lines.values()}


def test_no_kept_result_outlives_what_it_rests_on(typed, tmp_path):
    write(tmp_path / "a.feature", ON_A_FILE)

    def verdicts():
        return typed(ON_A_FILE)[0].headline, survey.survey(None, ignore)

    assert verdicts() == ("2 Szenarien: 2 fehlgeschlagen",) * 2
    meter(tmp_path / "a.csv")
    assert verdicts() == ("2 Szenarien: 2 bestanden",) * 2
    assert typed(ON_A_FILE.replace("3 kWh Kap", "2 kWh Kap"))[0].lines[10].computed == ["4,00 kWh"]
    assert verdicts() == ("2 Szenarien: 2 bestanden",) * 2
    meter(tmp_path / "a.csv", draw=5)
    assert verdicts() == ("2 Szenarien: 1 bestanden, 1 fehlgeschlagen",) * 2
    assert "Zwei" in typed(ON_A_FILE, line=9)[1].html


@pytest.mark.parametrize("study", runs.STUDIES)
def test_a_draft_passes_with_the_studys_values(cli, tmp_path, study):
    meter(tmp_path / "a.csv"), write(tmp_path / "p.csv", PRICES)
    questions = {
        "forecast": Question(
            study, {"capacity": "2 kWh", "charge_efficiency": "100 %"}, {"files": ["a.csv"]}
        ),
        "tariffs": Question(study, {}, {"files": ["p.csv", "a.csv"]}),
        "advise": Question(study, {"capacity": "6 kWh", "markup": "20 ct/kWh"}),
        "trade": Question(study, {"strategy": "optimal"}, {"files": ["p.csv"]}),
    }
    draft = drafts.draft(questions.get(study, Question(study)), "features", ignore)
    ran = cli("check", write(tmp_path / "features/a.feature", draft), "--strict")
    assert (ran.status, "@entwurf" in draft, "noch nicht geprüft" in draft) == (0, True, True), (
        ran.out
    )
    if study == "forecast":  # 2 kWh at 30 ct instead of 8 ct
        assert 'aus "../a.csv"' in draft
        assert "Dann beträgt die Ersparnis 0,44 €" in draft
    if study == "tariffs":  # lossless, although usual losses lead the report
        assert "Dann beträgt der Vorteil des dynamischen Tarifs" in draft


def test_a_dropped_file_joins_a_step_only_if_both_can_be_read_together(cli, tmp_path):
    meter(tmp_path / "a.csv"), meter(tmp_path / "b.csv", first=2), meter(tmp_path / "c.csv", draw=5)
    write(tmp_path / "p.csv", PRICES)

    def dropped(name):
        place = checks.Typed(tmp_path / "a.feature", ON_A_FILE, 3, None)
        return [
            line.strip() for edit in drafts.file_edits([name], place, ignore) for line in edit.lines
        ]

    assert dropped("b.csv") == ['Angenommen die Messwerte aus "a.csv" und "b.csv"']
    assert dropped("c.csv") == ['Angenommen die Messwerte aus "c.csv"']
    assert dropped("p.csv") == ['Und die Börsenpreise aus "p.csv"']
    assert "Batteriehandel" in drafts.for_files(["p.csv"], "", ignore)
    with pytest.raises(InputError, match="Rechnen"):
        drafts.for_files([write(tmp_path / "x.csv", "nichts").name], "", ignore)


def test_every_template_passes(cli, tmp_path):
    for title, text in phrasebook.starters(ignore).items():
        write(tmp_path / f"{title}.feature", text)
    assert cli("check", ".", "--strict").status == 0


def test_the_list_mentions_a_scenario_that_never_runs_but_follows_no_link(tmp_path, monkeypatch):
    write(tmp_path / "ordner/features/a.feature", GOOD)
    write(tmp_path / "ordner/features/notiz.txt", GOOD)
    (tmp_path / "ordner/features/fern.txt").symlink_to(write(tmp_path / "fern.txt", GOOD))
    monkeypatch.chdir(tmp_path / "ordner")
    verdict, warning = survey.survey(None, ignore).splitlines()
    assert verdict == "1 Szenario: 1 bestanden"
    assert "notiz.txt“ enthält ein Szenario" in warning
