"""The grammar's three laws, on scenarios that were written without sight of it."""

import re

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from battery_forecast.figures import figures_of, title_of
from battery_forecast_steps.language.grammar.rules import Context
from battery_forecast_steps.language.statement import Written
from battery_forecast_steps.topics import topics, understand_step

from . import corpus

MEANINGFUL = (
    *("nicht", "kein", "nie", "nur", "um", "auf", "je", "pro Monat", "zwei", "halb", "zusätzlich"),
    *("insgesamt", "brutto", "netto", "nutzbar", "ohne", "außer", "fast", "doppelt", "mindestens"),
)
# Where these stand, a reader takes them to confirm what the sentence says without them.
CONFIRMING = {
    "nur": r"nur \D{0,40}\d|nur \D*(zwei|drei|vier|Hälfte|Viertel)",  # stresses the number
    "insgesamt": "",  # a result is the total of its period; the tests below try the exceptions
    "brutto": "Strom|Preis|Kapazität|fasst|groß|Festpreis",  # as a price and a capacity are anyway
    "netto": "Gewinn|verdien",
    "zusätzlich": "kessel|BHKW|pumpe|therme|Auto",  # each of them adds
    "je": "Gebühr",
}
NUMBER = re.compile(r"(?<![\d.:,])\d+(?:\.\d{3})*(?:,\d+)?(?![\d:]|\.\d|\.? ?Uhr|\. )")


def files(folder):
    """Make a test a file, so that collecting reads none and each worker only its own."""
    return pytest.mark.parametrize("path", corpus.paths(folder), ids=lambda path: path.name)


@files("true")
def test_true_scenarios_pass_and_with_a_wrong_value_do_not(path):
    for file, case in corpus.scenarios_in(path):
        passes_only_as_written(file, case)


@files("false")
def test_traps_never_pass_nor_with_a_suggestion(path):
    for file, case in corpus.scenarios_in(path):
        never_passes(file, case)


def passes_only_as_written(file, case):
    result = corpus.run(file, case)
    assert result.status == "passed", result.problems
    for place, step in enumerate(case.steps):
        is_bound = re.search(
            r"mindestens|höchstens|als|±|zwischen|nicht",
            str(case.understood[place].echo) + step.text,
        )
        if step.phase == "Dann" and not is_bound and (found := [*NUMBER.finditer(step.text)]):
            wrong = f"{step.text[: found[-1].start()]}7{step.text[found[-1].start() :]}"
            assert corpus.run(file, corpus.reworded(case, place, wrong)).status != "passed", wrong
            break


def never_passes(file, case):
    assert corpus.run(file, case).status != "passed", case.line
    for place, understood in enumerate(case.understood):
        for text in understood.refusal.suggestions if understood.refusal else ():
            assert corpus.run(file, corpus.reworded(case, place, text)).status != "passed", text


def test_a_plain_sentence_parses_back_to_its_statement():
    statements = {
        str(each): each
        for _, case in (*corpus.scenarios("true"), *corpus.scenarios("false"))
        for understood in case.understood
        for each in understood.statements
    }
    assert len(statements) > 500
    for statement in statements.values():
        again = understand_step(Written(statement.keyword, statement.text, statement.table))
        assert [each.binding for each in again.statements] == [statement.binding], statement.text


@settings(max_examples=300)
@given(st.data())
def test_a_meaningful_word_changes_the_statement_or_is_refused(data):
    _, case, place = data.draw(st.sampled_from(corpus.free_steps()))
    word, words = data.draw(st.sampled_from(MEANINGFUL)), case.steps[place].text.split()
    if word not in words:
        words.insert(data.draw(st.integers(0, len(words) - 1)), word)
        text = " ".join(words)
        changed = corpus.reworded(case, place, text).understood[place]
        is_same = corpus.meaning(changed) == corpus.meaning(case.understood[place])
        assert not is_same or (word in CONFIRMING and re.search(CONFIRMING[word], text, re.I)), text


@settings(max_examples=150)
@given(st.data())
def test_a_suggestion_parses_and_keeps_every_other_word(data):
    _, case, place = data.draw(st.sampled_from(corpus.free_steps()))
    words = case.steps[place].text.rstrip(".:").split()
    slipped = max(words, key=lambda each: len(each) * each.isalpha())
    lost = data.draw(st.integers(1, len(slipped) - 1))
    text = " ".join(each[:lost] + each[lost + 1 :] if each == slipped else each for each in words)
    refusal = corpus.reworded(case, place, text).understood[place].refusal
    for suggestion in refusal.suggestions if refusal else ():
        assert corpus.reworded(case, place, suggestion).understood[place].refusal is None
        assert {*words} - {slipped} <= {*suggestion.split()}


@pytest.mark.parametrize("topic", topics(), ids=lambda topic: topic.title)
def test_each_name_of_a_figure_means_that_figure_in_any_form(topic):
    context = Context(topic, frozenset({topic}))
    forms = {
        "Angenommen": (topic.inputs, "ein {title} von 1 {unit}"),
        "Dann": (topic.results, "soll {name} bei 1 {unit} liegen"),
    }
    wrong = []
    for keyword, (records, form) in forms.items():
        for figure in (each for record in records for each in figures_of(record).values()):
            names = (figure.label, *figure.aliases)
            for name in names if figure.unit is not None else ():
                text = form.format(title=title_of(name), name=name, unit=figure.unit)
                statements = understand_step(Written(keyword, text), context).statements
                if not any(corpus.speaks_of(each, names) for each in statements):
                    wrong.append((text, [*map(str, statements)]))
    assert not wrong, "\n".join(map(str, wrong))
