"""Every sentence's example runs. The synthetic files that examples name are in `../files`."""

import textwrap
from pathlib import Path

import pytest

from battery_forecast_steps.language import Table
from battery_forecast_steps.language.grammar.rules import Context
from battery_forecast_steps.language.statement import Written
from battery_forecast_steps.language.template import KINDS, Template, words_of
from battery_forecast_steps.language.vocabulary import names_of
from battery_forecast_steps.runner.document import FeatureFile
from battery_forecast_steps.runner.execution import ScenarioRun, Settings
from battery_forecast_steps.runner.lint import findings
from battery_forecast_steps.runner.parsing import parse
from battery_forecast_steps.topics import bind, manual, sentences, topics, understand_step

FILES = Path(__file__).parents[1] / "files"
BUILT_IN = [each for each in sentences() if each.action.__module__.startswith("battery_forecast")]

every_sentence = pytest.mark.parametrize(
    "sentence",
    BUILT_IN,
    ids=[f"{s.action.__module__.split('.')[-1]}.{s.action.__name__}" for s in BUILT_IN],
)


def framed(step, frame):
    """Return a whole feature that runs a step in its frame."""
    given, when, then = (textwrap.dedent(each).strip() for each in vars(frame).values())
    steps = {"Angenommen": [step, when, then], "Wenn": [step, then], "Dann": [when, step]}
    background = f"Grundlage:\n{given}\n" if given else ""
    scenario = "\n".join(filter(None, steps[step.split()[0]]))
    return f"Funktionalität: Beispiel\n{background}Szenario: Beispiel\n{scenario}\n"


@every_sentence
def test_an_example_is_its_own_sentence_and_no_other(sentence):
    first, *rest = sentence.example.splitlines()
    rows = [
        [cell.strip() for cell in row.strip().strip("|").split("|")] for row in rest if "|" in row
    ]
    table = Table(rows, range(len(rows))) if rows else None
    context = Context(sentence.topic, frozenset({sentence.topic}))
    (statement,) = understand_step(Written(sentence.keyword, first, table), context).statements
    assert statement.binding.sentence is sentence


EXAMPLES = [(manual.example_step(each), each.frame) for each in BUILT_IN]
EXAMPLES += [(step, topic.frame) for topic in topics() for step in topic.examples]


@pytest.mark.parametrize(("step", "frame"), EXAMPLES, ids=[step[:50] for step, _ in EXAMPLES])
def test_an_example_passes_in_its_frame(step, frame):
    lines = framed(step, frame).split("\n")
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


def test_a_text_that_fits_two_word_orders_binds_in_the_declared_one():
    template, text = Template("{name:text} *ist {state:text}"), "ist an ist aus"
    patterns = (template.pattern(n, KINDS.get) for n in template.orders_for(text, words_of(text)))
    first = next(filter(None, (each.fullmatch(f"{text} ") for each in patterns)))
    assert first.groupdict() == {"name": "ist an", "state": "aus"}
