"""All that the topics let the grammar say, parsed once, and how one reading is chosen."""

from __future__ import annotations

import itertools
import re
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache
from operator import attrgetter
from typing import NamedTuple

from battery_forecast.errors import InputError
from battery_forecast.figures import Figure, figures_of

from ..catalogue import Keyword, Plain, Topic, revision, topics
from ..index import Index
from .analysis import words
from .lexicon import Lexicon, word_class
from .periods import TIME_WORDS
from .phrases import Phrase, vocabulary_of
from .tokens import Kind
from .words import WEAK, Word

_LAST = 99
_OPTIONAL = re.compile(r" ?\[([^\]]*)\]")


class Said(NamedTuple):
    """A plain sentence."""

    keyword: Keyword
    text: str

    def __str__(self) -> str:
        return f"{self.keyword} {self.text}"


@dataclass(frozen=True)
class Reading:
    """One way to understand a clause.

    Attributes:
        topics: Whose words it uses; several if they share them.
        misfit: Whether a value has the wrong unit. Running it then gives the message.
        rank: Of two readings the lower one wins; of equal ones, none.
        far: Whether it belongs to none of the scenario's studies.
    """

    said: tuple[Said, ...]
    topics: frozenset[Topic]
    rank: tuple[int, ...] = ()
    misfit: bool = False
    far: bool = False


class AmbiguityError(Exception):
    """A text has several readings."""

    def __init__(self, readings: Sequence[Reading]) -> None:
        super().__init__(readings)
        self.readings = readings


@dataclass(frozen=True)
class Context:
    """What the rest of its scenario tells about a step.

    Attributes:
        study: The topic of the calculation that the step leads to or checks.
        others: The topics of all the scenario's calculations.
        evidence: The topics of which the scenario has stated something.
        rerun: How many earlier calculations there are to compare with.
        barred: Studies that a "Wenn" cannot mean, since the checks do not fit them.
        subjects: Who or what the steps before it spoke of, the last first, for "er" and "sie".
        day: The last day that they named, for a reading that names none.
        time: When the step before it held, for "gleichzeitig".
        is_checked: Whether a check came before it, to which "auch" can refer.
    """

    study: Topic | None = None
    others: frozenset[Topic] = frozenset()
    evidence: frozenset[Topic] = frozenset()
    rerun: int = 0
    barred: frozenset[Topic] = frozenset()
    subjects: tuple[tuple[Word, ...], ...] = ()
    day: str = ""
    time: tuple[Word, ...] = ()
    is_checked: bool = False

    def distance(self, topic: Topic) -> int:
        """Return 0 for the step's own study, 1 for what the scenario uses, and 2 for the rest."""
        if topic is self.study:
            return 0
        return 1 if topic.general or any(topic in each.reach for each in self.others) else 2

    def rank(self, topic: Topic, spared: int) -> tuple[int, ...]:
        """Rank a reading that passes over `spared` words: the scenario's topics come first."""
        distance = self.distance(topic)
        return distance == 2, spared, distance


@dataclass(frozen=True)
class Rule:
    """A phrase, and the plain sentences that say the same."""

    phrase: Phrase
    keyword: Keyword
    plain: Plain
    topic: Topic

    def samples(self) -> list[str]:
        """Return its plain sentences with a number in each slot, if it takes that."""
        try:
            return [each.text for each in self.say(dict.fromkeys(self.phrase.slots, "1"))]
        except InputError:
            return []

    def say(self, slots: Mapping[str, str]) -> tuple[Said, ...]:
        """Fill in the plain sentences."""
        plain = self.plain(**slots) if callable(self.plain) else self.plain
        texts = [filled(each, slots) for each in ([plain] if isinstance(plain, str) else plain)]
        return tuple(Said(self.keyword, text) for text in texts)


@dataclass(frozen=True)
class Name:
    """One way to speak of a figure: by one of its nouns, or by one of its phrases."""

    phrase: Phrase
    figure: Figure
    topic: Topic
    is_noun: bool


class Grammar:
    """The lexicon and the phrases of the topics known so far."""

    def __init__(self, known: Sequence[Topic]) -> None:
        self.topics = known
        self.lexicon = Lexicon(word for text in self._texts() for word in vocabulary_of(text))
        self._rules: dict[str, Index[Rule]] = {}
        self._free: dict[str, frozenset[str]] = {}
        self._names: dict[tuple[str, bool], Phrase] = {}

    def words(self, text: str) -> list[Word]:
        """Analyse a text."""
        return [*_words(text, self.lexicon)]

    def phrase(self, text: str, *, is_name: bool = False) -> Phrase:
        """Parse a phrase or a figure's name."""
        if (text, is_name) not in self._names:
            self._names[text, is_name] = Phrase(text, self.lexicon, is_name=is_name)
        return self._names[text, is_name]

    def rules(self, keyword: Keyword) -> Index[Rule]:
        """Return the rules for a keyword."""
        if keyword not in self._rules:
            self._rules[keyword] = self._index(keyword, lambda topic: topic.phrases(keyword))
        return self._rules[keyword]

    @cached_property
    def parts(self) -> Index[Rule]:
        """The rules for the parts of results, such as a mode or a generator."""
        return self._index("Dann", lambda topic: topic.part_phrases.items())

    def _index(
        self, keyword: Keyword, phrases: Callable[[Topic], Iterable[tuple[str, Plain]]]
    ) -> Index[Rule]:
        rules = (
            Rule(self.phrase(phrase), keyword, plain, topic)
            for topic in self.topics
            for phrase, plain in phrases(topic)
        )
        return Index(rules, attrgetter("phrase.keys"))

    @cached_property
    def owners(self) -> frozenset[str]:
        """The meanings of the things that have figures of their own, beside the battery."""
        return frozenset().union(*(self.free(each.owners) for each in self.topics)) - self.free("")

    @cached_property
    def inputs(self) -> Index[Name]:
        """Every name of every input."""
        names = (self.names(_declared(each.inputs), each) for each in self.topics)
        return Index(itertools.chain(*names), attrgetter("phrase.keys"))

    @cached_property
    def results(self) -> Index[Name]:
        """Every name of every result."""
        names = (self.names(_declared(each.results), each) for each in self.topics)
        return Index(itertools.chain(*names), attrgetter("phrase.keys"))

    def names(self, figures: Iterable[Figure], topic: Topic) -> Iterator[Name]:
        """Yield the ways to speak of some figures."""
        for figure in figures:
            for noun in (figure.label, *figure.aliases):
                phrase = self.phrase(noun, is_name=True)
                # Without its unit "die Kosten je kWh" would name any cost.
                if phrase.meanings != {"kosten"} or not noun.endswith("kWh"):
                    yield Name(phrase, figure, topic, is_noun=True)
            for text in figure.phrases:
                yield Name(self.phrase(text), figure, topic, is_noun=False)

    def free(self, text: str) -> frozenset[str]:
        """Return the meanings that may go unmatched: those of a text, and the lexicon's."""
        if text not in self._free:
            own = {each.meaning for word in text.split() for each in self.words(word)}
            self._free[text] = word_class("free") | own
        return self._free[text]

    def _texts(self) -> Iterator[str]:
        for topic in self.topics:
            yield from (topic.free, topic.owners)
            yield from topic.part_phrases
            yield from (each.lead for each in topic.sentences)
            for keyword in ("Angenommen", "Wenn", "Dann"):
                yield from (phrase for phrase, _ in topic.phrases(keyword))
            for figure in _declared([*topic.inputs, *topic.results, *topic.columns]):
                yield from (figure.label, *figure.aliases, *figure.phrases)
                yield from (figure.choices or {}).values()


_words = lru_cache(maxsize=10_000)(words)


def _declared(records: Sequence[type]) -> list[Figure]:
    return [each for record in records for each in figures_of(record).values()]


def grammar() -> Grammar:
    """Return the grammar of the topics as they are now."""
    return _grammar(revision())


@lru_cache(maxsize=1)
def _grammar(revision: int) -> Grammar:
    return Grammar(topics())


def filled(plain: str, slots: Mapping[str, str]) -> str:
    """Put the slots into a plain sentence; a ``[group]`` whose slot is empty is left out."""

    def group(found: re.Match[str]) -> str:
        return f" {found[1]}" if slots.keys() >= {*re.findall(r"\{(\w+)\}", found[1])} else ""

    text = _OPTIONAL.sub(group, plain).strip()
    return re.sub(r"\{(\w+)\}", lambda slot: slots.get(slot[1], slot[0]), text)


def meanings_of(found: Iterable[Word]) -> frozenset[str]:
    """Return the meanings of those words that a phrase can ask for."""
    return frozenset(
        each.meaning for each in found if each.kind is Kind.WORD and not each.is_neutral
    )


def spared(rest: Iterable[Word], free: frozenset[str], clause: frozenset[str]) -> int | None:
    """Count the words that a phrase has left, or return `None` if one of them carries meaning."""
    left = set()
    for each in rest:
        if each.is_neutral or each.kind is Kind.BREAK:
            continue
        is_weak = each.mark in WEAK or (each.means("haus") and each.mark in ("hinein", "auf"))
        if each.kind is not Kind.WORD or each.meaning not in free or not is_weak:
            return None
        if each.means("batterie") and each.mark != "mit" and clause & word_class("personal") - free:
            return None
        is_actor = each.means("wer", "haus") and each.case not in ("dem", "einem", "unserem")
        if is_actor and "zahlen" in clause and clause & word_class("payers"):
            return None
        if each.lemma == "berechnen" and "einspeisen" in clause:  # that may be a charge for it
            return None
        if each.means("bekommen") and clause & word_class("charged"):
            return None
        left.add(each.meaning)
    return len(left)


def by_rules(
    keyword: Keyword, found: Sequence[Word], context: Context, free: str = ""
) -> Iterator[Reading]:
    """Yield the readings that the topics' phrases give a clause."""
    known, meanings = grammar(), meanings_of(found)
    for rule in known.rules(keyword).near(meanings):
        idle = known.free(f"{rule.topic.free} {free}")
        if not meanings - idle - TIME_WORDS <= rule.phrase.meanings:
            continue
        for match in rule.phrase.matches(found, meanings):
            count = spared(match.rest, idle, meanings)
            if count is not None and (said := rule.say(match.slots)):
                # A figure's name ranks between these two.
                rank = (*context.rank(rule.topic, count), _LAST if rule.topic.yields else 0)
                yield Reading(said, frozenset({rule.topic}), rank, far=bool(rank[0]))


def best(readings: Iterable[Reading]) -> list[Reading]:
    """Return the different readings of the lowest rank."""
    ranked = sorted(readings, key=lambda each: (each.misfit, each.rank))
    merged: dict[tuple[Said, ...], Reading] = {}
    for each in ranked:
        if (each.misfit, each.rank) == (ranked[0].misfit, ranked[0].rank):
            topics = each.topics | merged.get(each.said, each).topics
            merged[each.said] = replace(each, topics=topics)
    return [*merged.values()]


def joined(readings: Sequence[Reading]) -> Reading:
    """Return the reading of several clauses in a row."""
    said = tuple(dict.fromkeys(each for reading in readings for each in reading.said))
    own = [each.topics for each in readings if len(each.topics) == 1]
    misfit, far = (any(flags) for flags in zip(*((r.misfit, r.far) for r in readings), strict=True))
    return Reading(said, frozenset().union(*own), misfit=misfit, far=far)


ClauseReader = Callable[[Sequence[Word], Context], Iterable[Reading]]
