"""From a form's entries to a study's request, and from its messages back to the form."""

import json

import pytest

from battery_forecast import studies
from battery_forecast.report.document import Chart
from battery_forecast_steps.workbench.sheet import Sheet
from battery_forecast_steps.workbench.work import flags
from battery_forecast_steps.workbench.work.answers import Question
from battery_forecast_steps.workbench.work.plots import plot_of

FORECAST = studies.load("forecast")


@pytest.mark.parametrize(
    ("study", "key", "typed", "asked"),
    [
        ("forecast", "capacity", " 7,5 ", "7,5 kWh"),
        ("forecast", "capacity", "7500 Wh", "7500 Wh"),
        ("forecast", "year", "2024", "2024"),
        ("trade", "capacity", "20", "20 MWh"),
        ("advise", "sizes", "5", "5"),
        ("forecast", "grid_fee_window", "a; b", ["a", "b"]),
    ],
)
def test_a_bare_number_gets_the_unit_that_stands_beside_it(study, key, typed, asked):
    assert Sheet(studies.load(study), texts={key: typed}).question().values == {key: asked}


def test_the_example_takes_the_plants_size_for_an_export_limit_alone():
    sheet = Sheet(FORECAST, chosen="example", texts={"pv": "8"})
    assert "pv" in [each.key for each in sheet.fields]
    assert sheet.question().values == {}
    sheet.enter("export_limit", "60 %")
    assert sheet.question().values == {"pv": "8 kWp", "export_limit": "60 %"}


def test_what_a_situation_hides_is_not_asked():
    sheet = Sheet(FORECAST, texts={"consumption": "4000", "pv": "8"})
    sheet.use("bezug.csv")
    assert "consumption" not in sheet.question().values
    sheet.chosen = "figures"
    assert sheet.question().values == {"consumption": "4000 kWh", "pv": "8 kWp"}
    assert sheet.question().files["files"] == []
    sheet.chosen = "totals"
    assert (sheet.question().values["estimate"], sheet.question().files["files"]) == (
        True,
        ["bezug.csv"],
    )


@pytest.mark.parametrize(
    ("values", "files", "situation"),
    [
        ({}, ["a.csv"], "measured"),
        ({}, [], "example"),
        ({"estimate": True}, ["a.csv"], "totals"),
        ({"pv": "8 kWp", "roof": ["30° Süd"]}, ["a.csv"], "draw"),
        ({"consumption": "4000 kWh", "pv": "8 kWp"}, [], "figures"),
    ],
)
def test_saved_settings_find_the_situation_that_shows_them_all(values, files, situation):
    sheet = Sheet(FORECAST)
    sheet.adopt(Question("forecast", values, {"files": files}))
    assert sheet.situation.key == situation
    assert values.items() <= sheet.question().values.items()


def test_a_damaged_note_gives_an_empty_form():
    assert Sheet.of(FORECAST, {"texts": 5}) == Sheet(FORECAST)


@pytest.mark.parametrize(
    ("message", "hints"),
    [
        ("Geben Sie sie mit --unit an.", [[("unit", "")]]),
        ("Es geht mit --unit kW oder --unit €/MWh.", [[("unit", "kW")], [("unit", "€/MWh")]]),
        ("Mit --stamps end (oder --zone), nicht --json.", [[("stamps", "end")]]),
        ("Mit --export DATEI oder --estimate.", [[("export", "DATEI")], [("estimate", "True")]]),
        (
            'Wählen Sie --import-column "Zähler --unit 1" --export-column B.',
            [[("import_column", "Zähler --unit 1"), ("export_column", "B")]],
        ),
    ],
)
def test_the_flags_of_a_message_become_hints(message, hints):
    assert flags.hints_in(message, FORECAST) == hints


def test_links_leave_tags_alone_and_text_stays_text():
    page = '<p title="--unit">&lt;b&gt; --import-column &#34;&lt;i&gt;&#34;</p>'
    linked = flags.linked(page, FORECAST)
    assert linked.startswith('<p title="--unit">&lt;b&gt; <button class="link" data-hint="[[')
    assert linked.endswith(">„Bezugsspalte: &lt;i&gt;“</button></p>")


def test_a_plot_holds_the_charts_values_at_the_time_on_the_wall():
    document = FORECAST.run(studies.Request.of({"losses": "typical"})).document
    months = json.loads(plot_of(document.overview.chart))["panels"][0]
    heights = [top - bottom for _, _, bottom, top in months["marks"][1]["boxes"]]
    assert heights == pytest.approx([each["grid_import_kwh"] for each in document.data["months"]])
    week = next(each for each in document.blocks if each.title == "Sommerwoche")
    first_of_july = 1_751_328_000_000  # ms, as if Berlin's midnight were UTC's
    assert json.loads(plot_of(week))["panels"][0]["x"]["limits"][0] == first_of_july


def test_a_chart_with_other_artists_stays_a_picture():
    plot = json.loads(plot_of(Chart("Torte", "", lambda canvas: canvas.subplots().imshow([[1]]))))
    assert (plot["picture"][:18], "panels" in plot) == ("data:image/svg+xml", False)
