"""The readings of a clause that asks for a calculation."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import pairwise

from ..catalogue import Topic
from ..period import DAYTIMES
from .clauses import read_sentence
from .naming import named
from .periods import period_in
from .rules import (
    AmbiguityError,
    Context,
    Reading,
    Said,
    by_rules,
    filled,
    grammar,
    joined,
    meanings_of,
    spared,
)
from .stating import statements
from .words import Word, word

_FREE = "beschreibend danach erneut rechnen starten laufen Szenario Prognose Tabelle ganz gesamt"
_ANYTHING = (
    "Tag Messung Ablauf Betrieb Energie Strom Fluss Zeitraum Jahr Modell "
    "Anlage Versorgung Erzeuger beide Angebot Zähler Aufteilung"
)
_VERBS = ("rechnen", "beginn", "laufen")


def calculations(found: Sequence[Word], context: Context) -> Iterator[Reading]:
    """Yield each way to read a clause as a calculation, with the inputs that it names."""
    own = [*_calculations(found, context)] or _with_inputs(found, context)
    yield from (each for each in own if not each.topics & context.barred)


def _calculations(found: Sequence[Word], context: Context) -> Iterator[Reading]:
    found = _as_both(found)
    if "beides" not in meanings_of(found) and _marks_of_battery(found) & {"mit"}:
        return  # it may undo an earlier "ohne Batterie", so it is an input
    found = [
        w for w, after in pairwise([*found, word("")]) if not (w.means("monat") and after.joined)
    ]
    for reading in by_rules("Wenn", found, context, _FREE):
        (topic,) = reading.topics
        lacks = bool(context.evidence) and not topic.has_data(context.evidence)
        yield replace(reading, rank=_rank(topic, context, reading.rank[1]), misfit=lacks)
    if meanings_of(found) & {*_VERBS}:
        for topic, slots in _asked_for(found, context):
            said = Said("Wenn", filled(topic.calculation, slots))
            yield Reading((said,), frozenset({topic}), _rank(topic, context, 0, vague=True))


def _marks_of_battery(found: Sequence[Word]) -> set[str]:
    return {each.mark for each in found if each.means("batterie")}


def _as_both(found: Sequence[Word]) -> Sequence[Word]:
    """Respell a comparison with the case without a battery as "mit und ohne"."""
    if not meanings_of(found) & {"vergleichen", "als"} or "ohne" not in _marks_of_battery(found):
        return found
    return [word("beides"), *(w for w in found if not w.means("batterie", "und", "als"))]


def _rank(topic: Topic, context: Context, count: int, *, vague: bool = False) -> tuple[int, ...]:
    """Prefer a study that has its data, then the exact words, then the one that uses most."""
    lacks = not topic.has_data(context.evidence)
    return lacks, vague, count, -len(topic.reach & context.evidence), len(topic.reach), topic.rank


def _asked_for(found: Sequence[Word], context: Context) -> Iterator[tuple[Topic, dict[str, str]]]:
    """Yield the studies that "ich rechne" can mean, or "ich berechne die Ersparnis"."""
    known = grammar()
    period, others = period_in(found) or ("", found)
    is_date = period in DAYTIMES or (period.startswith(("im", "am")) and not period.endswith("Tag"))
    for topic in (each for each in known.topics if each.calculation):
        if not topic.has_data(context.evidence):
            continue
        takes = is_date and "{period}" in topic.calculation
        slots, rest = ({"period": period}, others) if takes else ({}, found)
        if spared(
            rest, known.free(f"{_FREE} {_ANYTHING} {topic.free}"), frozenset()
        ) is not None or all(_is_result(each, topic) for each in _listed(rest)):
            yield topic, slots


def _listed(found: Sequence[Word]) -> Iterator[list[Word]]:
    item: list[Word] = []
    for each in found:
        if each.means("und"):
            yield item
            item = []
        elif not each.means(*_VERBS, "erneut"):
            item.append(each)
    yield item


def _is_result(found: Sequence[Word], topic: Topic) -> bool:
    candidates = named(found, None, grammar().results, Context(topic), free="Jahr Tabelle")
    return any(each.topic is topic and not each.part for each in candidates)


def _with_inputs(found: Sequence[Word], context: Context) -> Iterator[Reading]:
    """Read ``die Prognose mit 3 kWh Kapazität berechnet wird``."""
    verbs = next((n for n in range(len(found), 0, -1) if not found[n - 1].is_verb), 0)
    for start in (n for n, each in enumerate(found) if each.opens in ("mit", "für", "bei", "ohne")):
        ends = [
            n
            for n in range(start + 1, verbs)
            if found[n].opens or (not found[n].joined and found[n].article)
        ]
        for end in (verbs, *ends):
            for reading in _calculations([*found[:start], *found[end:]], context):
                (topic,) = reading.topics
                inner = replace(context, study=topic, others=context.others | {topic})
                try:
                    inputs = read_sentence(found[start:end], statements, inner, loosely=True)
                except AmbiguityError:
                    continue
                if inputs:
                    both = joined([inputs, reading])
                    yield replace(both, topics=reading.topics, rank=(inputs.far, *reading.rank))
