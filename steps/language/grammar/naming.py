"""Which figure a clause speaks of, and its value in the words of a plain sentence."""

from __future__ import annotations

import itertools
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import lru_cache

from battery_forecast import units
from battery_forecast.errors import InputError
from battery_forecast.figures import Figure

from ..catalogue import Topic
from ..index import Index
from ..vocabulary import is_level, names_of
from .clauses import senses
from .periods import TIME_WORDS
from .rules import Context, Name, grammar, meanings_of, spared
from .tokens import Kind
from .words import WEAK, Word, word

_PER = {"jahr": "Jahr", "monat": "Monat", "tag": "Tag", "stunde": "h"}
_FREE_IN_HEADINGS = "Strom Energie Batterie messen Leistung"


@dataclass(frozen=True)
class Named:
    """A figure that a clause names.

    Attributes:
        part: The plain words for the part of it that is meant, such as ``im Modus 110``.
        unit: The unit of the clause's values, where other words complete it.
    """

    figure: Figure
    topic: Topic
    rank: tuple[int, ...]
    part: str = ""
    unit: str | None = None
    misfit: bool = False

    def amount(self, value: Word) -> str:
        """Write one of the clause's values."""
        if not self.unit or value.kind is not Kind.AMOUNT:
            return value.meaning
        return f"{value.meaning.removesuffix(value.unit).rstrip()} {self.unit}"


def named(
    found: Sequence[Word],
    value: Word | None,
    names: Index[Name],
    context: Context,
    *,
    free: str = "",
) -> list[Named]:
    """Return the figures that words without their `value` can name."""
    if value and value.mark not in WEAK:
        found = [*found, word(value.mark)]
    return [
        each
        for part, owner, rest in _parts(found, context)
        for each in _whole(rest, value, names, context, free, part, owner)
    ]


def likeliest(candidates: Iterable[Named]) -> list[Named]:
    """Keep the best candidates; of two figures that share a name, the first."""
    ranked = sorted(candidates, key=lambda each: (each.misfit, each.rank))
    kept: list[Named] = []
    for each in ranked:
        if (each.misfit, each.rank) != (ranked[0].misfit, ranked[0].rank):
            break
        twins = (k for k in kept if k.part == each.part and k.figure.label != each.figure.label)
        if not any({*names_of(each.figure)} & {*names_of(twin.figure)} for twin in twins):
            kept.append(each)
    return kept


@lru_cache(maxsize=1000)
def figure_named(text: str, figures: tuple[Figure, ...]) -> Figure | None:
    """Return the one of some figures that a heading names."""
    known = grammar()
    if any(each.lemma in ("kumuliert", "Summe") for each in known.words(text)):
        return None  # a running total is no value of its row
    free = known.free(_FREE_IN_HEADINGS)
    for variants in senses(tuple(known.words(text))):
        counts: dict[Figure, int] = {}
        for found, name in itertools.product(variants, known.names(figures, known.topics[0])):
            for match in name.phrase.matches(found, meanings_of(found)):
                count = spared(match.rest, free, meanings_of(found))
                if count is not None and len(match.rest) < len(found):
                    counts[name.figure] = min(count, counts.get(name.figure, count))
        if fitting := [figure for figure, count in counts.items() if count == min(counts.values())]:
            return fitting[0] if len(fitting) == 1 else None
    return None


def _parts(
    found: Sequence[Word], context: Context
) -> Iterator[tuple[str, Topic | None, Sequence[Word]]]:
    """Yield no part, and each part of the scenario's studies that some of the words name."""
    yield "", None, found
    meanings = meanings_of(found)
    for rule in grammar().parts.near(meanings):
        if context.distance(rule.topic) < 2 or not context.others:
            for match in rule.phrase.matches(found, meanings):
                # "die Wärme der Wärmepumpe" keeps the word that also starts the compound.
                taken = [each.meaning for each in found if each not in match.rest]
                twice = [word(each) for each in dict.fromkeys(taken) if taken.count(each) > 1]
                for rest in dict.fromkeys([match.rest, (*match.rest, *twice)]):
                    yield from ((each.text, rule.topic, rest) for each in rule.say(match.slots))


def _whole(
    found: Sequence[Word],
    value: Word | None,
    names: Index[Name],
    context: Context,
    free: str,
    part: str,
    owner: Topic | None,
) -> Iterator[Named]:
    known, meanings = grammar(), meanings_of(found)
    if any(each.kind not in (Kind.WORD, Kind.BREAK) for each in found):
        return
    is_result = names is known.results
    for name in names.near(meanings):
        # A study's results are read with its words, also those that another topic declares.
        is_borrowed = is_result and context.study and name.topic in context.study.reach
        topic = context.study if context.study and is_borrowed else name.topic
        idle = known.free(f"{topic.free} {free}") - (set() if is_result else {"gesamt"})
        is_foreign = owner and not owner.general and owner not in name.topic.reach
        if is_foreign or not meanings - idle - TIME_WORDS <= name.phrase.meanings:
            continue
        for match in name.phrase.matches(found, meanings):
            unit, rest = _unit(name, value, match.rest)
            count = spared(rest, idle, meanings)
            misfit = value is not None and not _fits(name.figure, value, unit)
            if count is not None and len(rest) < len(found) and (name.is_noun or not misfit):
                rank = (*context.rank(name.topic, count), 1 + bool(owner) * 4 + (not name.is_noun))
                yield Named(name.figure, name.topic, rank, part, unit, misfit)


def _unit(
    name: Name, value: Word | None, rest: Sequence[Word]
) -> tuple[str | None, Sequence[Word]]:
    """Complete a unit as people mean it: ``7 € im Monat``, ``30 Cent``, ``35 Grad``."""
    if value is None or not value.unit:
        return (name.figure.unit if value and value.meaning == "0" else None), rest
    for each in rest:
        if each.means(*_PER) and _fits(
            name.figure, value, unit := f"{value.unit}/{_PER[each.meaning]}"
        ):
            is_usual = unit == name.figure.unit or name.figure.implies(units.quantity(f"1 {unit}"))
            is_implied = is_usual and _fits(name.figure, value, None)
            return None if is_implied else unit, [other for other in rest if other is not each]
    is_cents = value.unit == "Cent" or (
        value.unit == "ct" and not any(each.means("_be") for each in rest)
    )
    if is_cents and name.figure.unit in ("ct/kWh", "€/kWh"):
        return "ct/kWh", rest
    return ("°C" if (value.unit, name.figure.unit) == ("°", "°C") else None), rest


def _fits(figure: Figure, value: Word, unit: str | None) -> bool:
    if value.kind is not Kind.AMOUNT or figure.unit is None:
        return figure.unit is None and (
            value.kind is not Kind.AMOUNT or bool(figure.choices and not value.unit)
        )
    if is_level(figure) and value.fits("%") and unit is None:
        return True
    try:
        figure.measure(f"1 {unit or value.unit}")
    except InputError:
        return type(figure) is not Figure and _reads(figure, value)
    return True


def _reads(figure: Figure, value: Word) -> bool:
    """Tell whether a figure with a reader of its own, such as a window, takes the value."""
    try:
        figure.read(value.meaning)
    except InputError:
        return False
    return True
