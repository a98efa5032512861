"""What a front end relies on. Every number here is made up."""

import io
import re
from pathlib import Path

import openpyxl
import pytest

from battery_forecast import InputError, studies
from battery_forecast.readers import access
from battery_forecast.report.document import Chart
from battery_forecast.report.plot import Plot
from battery_forecast.studies import Request
from tests.promises.runs import FOLDER

HOME, PRICES = FOLDER / "home.csv", FOLDER / "prices.csv"
REQUESTS = {
    "forecast": Request.of({"price": "3 €/kWh", "community_price": "9 ct/kWh"}, files=[HOME]),
    "tariffs": Request.of(
        {"markup": "15 ct/kWh", "grid_fee": "8 ct/kWh", "grid_fee_window": ["22:00-06:00=2ct/kWh"]},
        files=[HOME, PRICES],
    ),
    "advise": Request.of({"extrapolate": True, "sizes": "2..4 kWh"}, files=[HOME]),
    "trade": Request.of({"wear_cost": "5 €/MWh"}, files=[PRICES]),
    "grid": Request.of({}, files=[FOLDER / "site.csv"]),
    "heat": Request.of({"co2_weight": "9"}, files=[FOLDER / "plant.toml"]),
}


@pytest.fixture(scope="module", params=REQUESTS)
def run(request):
    return studies.load(request.param).run(REQUESTS[request.param])


@pytest.mark.parametrize("name", studies.NAMES)
def test_a_declaration_names_only_inputs_that_it_has(name):
    study = studies.load(name)
    assert {*study.main, *study.outputs, *study.figures} <= study.fields.keys()
    assert (study.name, len(study.main) <= 7) == (name, True)
    for field in study.fields.values():
        if field.default is not None:
            assert field.figure.doubt(field.figure.read(field.default)) is None


def test_an_overview_has_a_few_figures_a_chart_and_a_small_table(run):
    overview = run.document.overview
    assert 2 <= len(overview.cards()) <= 4
    assert isinstance(overview.chart, Chart)
    assert len(overview.blocks[0].frame) <= 8


def test_a_report_names_no_flag_and_no_key(run, monkeypatch):
    monkeypatch.setattr("battery_forecast.report.charts.render", lambda chart: b"")
    body = run.render("report", Path()).decode().partition("<main>")[2]
    prose = re.sub(r"<[^>]+>", " ", body)
    assert re.findall(r"--[a-z]+|\b[a-z]+_[a-z_]+", prose) == []
    assert body.index("headline") < body.index("cards") < body.index("<img") < body.index("<table")
    assert "<details>" in body


def test_a_workbook_opens_with_the_whole_answer(run):
    sheet = openpyxl.load_workbook(io.BytesIO(run.render("excel", Path())))["Kennzahlen"]
    assert sheet["A2"].value == run.document.answer


def test_a_saved_config_repeats_the_run_and_remembers_what_was_only_assumed(run, tmp_path):
    study, path = studies.load(run.study), tmp_path / "lauf.toml"
    run.write({"config": path})
    again = study.run(study.read_config(path))
    assert (again.json(), again.document.answer) == (run.json(), run.document.answer)


def test_a_default_that_is_edited_in_a_config_is_a_choice(tmp_path):
    study, path = studies.load("forecast"), tmp_path / "lauf.toml"
    study.run(Request.of({}, files=[HOME])).write({"config": path})
    path.write_text(path.read_text("utf-8").replace("30 ct", "35 ct"), "utf-8")
    premises = study.run(study.read_config(path)).document.premises
    assert [each.flag for each in premises if each.stated] == ["--price"]


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("Strompreis (--price): zu hoch.", "Strompreis: zu hoch."),
        ("Geben Sie --unit an.", "Geben Sie „Einheit“ an."),
        ("Mit --losses typical bleibt weniger.", "Mit „Verlustmodell: typisch“ bleibt weniger."),
        ("Nehmen Sie --import.", "Nehmen Sie „Netzbezug“."),
        ("a--b.csv", "a--b.csv"),
    ],
)
def test_flags_become_words(text, words):
    assert studies.load("forecast").in_words(text) == words


def test_an_error_names_the_input_at_fault():
    with pytest.raises(InputError) as raised:
        studies.load("forecast").run(Request.of({"capacity": "10"}))
    assert raised.value.file == "--capacity"


def test_progress_can_stop_a_run():
    def stop(task, done, total):
        raise TimeoutError(f"{task} {done}/{total}")

    with pytest.raises(TimeoutError, match="Größen vergleichen 1/4"):
        studies.load("advise").run(REQUESTS["advise"], progress=stop)


def test_a_file_is_remembered_until_it_changes(tmp_path, monkeypatch):
    path, reads, read = tmp_path / "z.csv", [], Path.read_bytes
    monkeypatch.setattr(Path, "read_bytes", lambda file: reads.append(file) or read(file))

    def draw():
        run = studies.load("inspect").run(Request.of({}, files=[path]))
        return run.document.data["import_kwh"], reads.count(path)

    with access.remembering():
        path.write_text("Beginn;Bezug (kWh)\n01.06.2024 12:00;1\n01.06.2024 13:00;2\n")
        assert draw() == draw() == (3, 1)
        path.write_text("Beginn;Bezug (kWh)\n01.06.2024 12:00;1\n01.06.2024 13:00;20\n")
        assert draw() == (21, 2)


def test_a_chart_is_data():
    document = studies.load("forecast").run(REQUESTS["forecast"]).document
    months, week, *_ = (each.content for each in document.blocks if isinstance(each, Chart))
    assert isinstance(months, Plot)
    assert [*months.x] == ["Jun", "Jul"]
    assert months.panels[0].series[0].values.sum() == pytest.approx(35.33)
    assert [f"{each:%d.%m. %H}" for each in week.x.moments[[0, -1]]] == ["29.06. 00", "02.07. 00"]
