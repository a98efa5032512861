"""Every sentence's example runs. The synthetic files that examples name are in `../files`."""

from pathlib import Path

import pytest

from battery_forecast_steps.language.manual import example_feature
from battery_forecast_steps.language.vocabulary import names_of
from battery_forecast_steps.runner.document import FeatureFile
from battery_forecast_steps.runner.execution import ScenarioRun, Settings
from battery_forecast_steps.runner.lint import findings
from battery_forecast_steps.runner.parsing import parse
from battery_forecast_steps.topics import bind, sentences, topics

FILES = Path(__file__).parents[1] / "files"
BUILT_IN = [each for each in sentences() if each.action.__module__.startswith("battery_forecast")]

every_sentence = pytest.mark.parametrize(
    "sentence",
    BUILT_IN,
    ids=[f"{s.action.__module__.split('.')[-1]}.{s.action.__name__}" for s in BUILT_IN],
)


@every_sentence
def test_an_example_is_its_own_sentence_and_no_other(sentence):
    assert bind(sentence.keyword, sentence.example.splitlines()[0]).sentence is sentence


@every_sentence
def test_an_example_passes_in_its_frame(sentence):
    lines = example_feature(sentence).split("\n")
    feature, problems = parse(lines)
    file = FeatureFile(FILES / "beispiel.feature", "beispiel.feature", lines, feature)
    assert (problems, [*findings(file, feature)]) == ([], [])
    result = ScenarioRun(file, file.cases[0], Settings(debug=True)).finish()
    assert (result.status, result.problems) == ("passed", [])


@pytest.mark.parametrize("topic", topics(), ids=lambda topic: topic.title)
def test_every_figure_can_be_stated_or_checked(topic):
    for keyword, records in (("Angenommen", topic.inputs), ("Dann", topic.results)):
        for figure in topic.figures(records):
            value = '"x"' if figure.unit is None else f"1 {figure.unit}"
            for name in names_of(figure):
                assert bind(keyword, f"{name} ist {value}"), name
