"""Understanding the steps of a scenario.

A plain sentence means what its template says. Anything else goes through the grammar, which reads
a step in the light of its scenario's study: "der Speicher kostet 6.000 €" is an investment in one
and a purchase price in another.
"""

from __future__ import annotations

import itertools
import re
from collections.abc import Iterator, Sequence
from dataclasses import replace

from battery_forecast.errors import InputError

from . import leads, refusals
from .belonging import foreign_steps, topics_of
from .catalogue import Binding, Keyword, Topic, bind
from .grammar.reading import read
from .grammar.rules import AmbiguityError, Context, Said, grammar
from .recall import checked, recalling
from .statement import Refusal, Statement, Understanding, Written, bound, statements_of
from .table import Table
from .template import tidy

_NO_LEAD = (
    "Zu diesem Satz gehört keine Tabelle; der Inhalt bliebe ungeprüft. Ein eigener Schritt kündigt "
    "sie an, etwa „es gibt folgende Messpunkte:“."
)
_BEFORE_TABLE = re.compile(
    r"(?P<facts>.+) (?:und|sowie|mit|zu|bei) (?:den |der |dem )?(?P<lead>(?:folgend|dies).*)"
)


def understand(steps: Sequence[Written]) -> list[Understanding]:
    """Return what each step means.

    Where that could only fail, since a check or a calculation is another study's, a reading in
    which all fit together wins: a freely worded "Wenn" may mean another study, and in a home "der
    Speicher wird ausgelegt" and "die gelieferte Energie" are not the grid's.
    """
    plain = [_plain(step) for step in steps]
    understood = _in_context(steps, plain)
    said = statements_of(understood)
    if _fits_together(understood) or any(each.binding.sentence.expects_refusal for each in said):
        return understood
    others = _other_readings(steps, plain, understood)
    return next(filter(_fits_together, others), understood)


def _fits_together(understood: Sequence[Understanding]) -> bool:
    return not any(each.refusal for each in understood) and not foreign_steps(understood)


def _other_readings(
    steps: Sequence[Written], plain: Sequence[Understanding | None], first: Sequence[Understanding]
) -> Iterator[list[Understanding]]:
    if any(
        each.refusal and step.keyword != "Dann" for step, each in zip(steps, first, strict=True)
    ):
        return
    free = (each for each, written in zip(first, plain, strict=True) if not written)
    if barred := frozenset(filter(None, map(_study_of, free))):
        yield _in_context(steps, plain, barred)
    if foreign := {place for place in foreign_steps(first) if plain[place]}:
        yield _in_context(steps, [None if n in foreign else each for n, each in enumerate(plain)])


def _in_context(
    steps: Sequence[Written],
    plain: Sequence[Understanding | None],
    barred: frozenset[Topic] = frozenset(),
) -> list[Understanding]:
    if all(plain):
        return [each for each in plain if each]
    surveyed = [*_survey(steps, plain, barred)]
    studies = [study for _, study in surveyed]
    others = frozenset(filter(None, studies))
    understood: list[Understanding] = []
    for place, step in enumerate(steps):
        before, after = ([*filter(None, part)] for part in (studies[:place], studies[place:]))
        nearest = before[::-1] + after if step.keyword == "Dann" else after + before[::-1]
        evidence, study = surveyed[place]
        context = Context(next(iter(nearest), None), others, evidence, len(before[1:]), barred)
        if step.keyword != "Wenn":  # only a calculation asks for evidence, and so the cache serves
            context = replace(context, evidence=frozenset() if study is None else evidence)
        each = plain[place]
        if each is None:
            each, _ = _by_grammar(step, recalling(context, steps[: place + 1], understood))
            each = checked(step, each, understood)
        if study and each.statements:
            each = _calculating(each, step, study, understood)
        understood.append(each)
    return understood


def understand_step(step: Written, context: Context | None = None) -> Understanding:
    """Return what one step means; without a context, as far as it tells by itself."""
    return _plain(step) or _by_grammar(step, context or Context())[0]


def _plain(step: Written) -> Understanding | None:
    """Return the sentence whose template the step fits, unless the grammar should have a say."""
    try:
        binding = bind(step.keyword, step.text)
    except InputError as error:
        return Understanding(refusal=Refusal(error.cause))
    if binding is None or not _is_sound(binding, step.table):
        return None
    return _as_written(step, binding)


def _as_written(step: Written, binding: Binding) -> Understanding:
    return Understanding(
        [Statement(step.keyword, tidy(step.text), binding, step.table)], is_plain=True
    )


def _is_sound(binding: Binding, table: Table | None) -> bool:
    accepts = binding.sentence.accepts
    if table is not None and "table" not in binding.sentence.parameters:
        return False
    return accepts is None or accepts(**binding.slots)


def _by_grammar(
    step: Written, context: Context, *, explain: bool = True
) -> tuple[Understanding, frozenset[Topic]]:
    """Return the grammar's reading, and the topics that it surely speaks of."""
    if step.table is not None:
        understood = leads.understand_table(step.keyword, step.text, step.table, context)
        understood = understood or _facts_and_table(step, step.table, context)
        if understood is not None:
            return understood, frozenset(itertools.chain(*map(topics_of, understood.statements)))
    understood, evidence, misfit = _read(step.keyword, tidy(step.text), context)
    if (misfit or not understood.statements) and (binding := bind(step.keyword, step.text)):
        return _as_written(step, binding), frozenset()
    if step.table is not None and understood.statements and not understood.takes_table:
        return Understanding(refusal=Refusal(_NO_LEAD)), evidence
    if explain and not understood.statements and not understood.refusal:
        return Understanding(
            refusal=refusals.explain(step.keyword, tidy(step.text), context)
        ), evidence
    return understood, evidence


def _facts_and_table(step: Written, table: Table, context: Context) -> Understanding | None:
    """Read ``ein Speicher mit 8 kWh und folgende Werte:``."""
    if (parts := _BEFORE_TABLE.fullmatch(step.text)) is None:
        return None
    facts = _read(step.keyword, parts["facts"], context)[0].statements
    rest = leads.understand_table(step.keyword, parts["lead"], table, context) if facts else None
    return rest and Understanding([*facts, *rest.statements], rest.refusal)


def _read(
    keyword: Keyword, text: str, context: Context
) -> tuple[Understanding, frozenset[Topic], bool]:
    try:
        reading = read(keyword, text, context)
    except AmbiguityError as error:
        return (
            Understanding(refusal=refusals.ambiguous(keyword, error.readings)),
            frozenset(),
            False,
        )
    statements = bound(reading.said) if reading else None
    if reading is None or statements is None:
        return Understanding(), frozenset(), False
    is_plain = [each.text.casefold() for each in statements] == [text.casefold()]
    is_plain &= statements[0].keyword == keyword
    return Understanding(statements, is_plain=is_plain), reading.topics, reading.misfit


def _survey(
    steps: Sequence[Written], plain: Sequence[Understanding | None], barred: frozenset[Topic]
) -> Iterator[tuple[frozenset[Topic], Topic | None]]:
    """Yield for each step what was stated up to it, and the study that it calculates.

    A "Wenn" that only changes an input calculates too, if a "Dann" follows it.
    """
    evidence, last = frozenset[Topic](), None
    for place, step in enumerate(steps):
        understood = plain[place]
        if understood is not None:
            evidence = evidence.union(*map(topics_of, understood.statements))
        elif step.keyword != "Dann" or step.text[:5].casefold() == "wenn ":
            asks = Context(
                evidence=evidence if step.keyword != "Angenommen" else frozenset(), barred=barred
            )
            understood, own = _by_grammar(
                step, recalling(asks, steps[: place + 1], ()), explain=False
            )
            evidence |= own
        study = _study_of(understood) if understood else None
        is_checked = [each.keyword for each in steps[place : place + 2]] == ["Wenn", "Dann"]
        if is_checked and not study and not (understood and _has_when(understood)):
            study = last or _likeliest_study(evidence)
        last = study or last
        yield evidence, study


def _has_when(understood: Understanding) -> bool:
    return any(each.keyword == "Wenn" for each in understood.statements)


def _study_of(understood: Understanding) -> Topic | None:
    found = (
        each.binding.sentence.topic for each in understood.statements if each.keyword == "Wenn"
    )
    return next((topic for topic in found if not topic.general), None)


def _likeliest_study(evidence: frozenset[Topic]) -> Topic | None:
    return _study_of(_read("Wenn", "ich rechne", Context(evidence=evidence))[0])


def _calculating(
    understood: Understanding, step: Written, study: Topic, earlier: Sequence[Understanding]
) -> Understanding:
    """Let a step that changes an input, or says "noch einmal", repeat the last calculation.

    That keeps its strategy, its mode and its period.
    """
    usual = study.calculation.replace(" [{period}]", "")
    said = (each for one in reversed(earlier) for each in one.statements if each.keyword == "Wenn")
    last = [each for each in said if each.binding.sentence.topic is study][:1]
    if not _study_of(understood):
        calculation = last or (bound([Said("Wenn", usual)]) if usual else None) or []
        return Understanding([*understood.statements, *calculation]) if calculation else understood
    *inputs, own = understood.statements
    if last and own.text == usual and not understood.is_plain:
        is_again = inputs or any(each.means("erneut") for each in grammar().words(step.text))
        return Understanding([*inputs, *last]) if is_again else understood
    return understood
