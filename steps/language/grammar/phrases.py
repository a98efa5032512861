"""Phrases: what a clause must mean, in whatever words and order.

``[höchstens] (Leistung|Rate) laden {power:kW}``

- Each word stands for its meaning, and so for all its synonyms and forms.
- ``a/b`` are alternative words, ``(a b|c)`` alternative groups, and ``[…]`` is optional.
- ``{name:unit}`` takes an amount of that dimension. Further kinds of slots are in `_SLOTS`.
- A preposition belongs to the word after it; ``…`` stands for a figure's value, as in ``nach …``.
"""

from __future__ import annotations

import itertools
import re
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache

from .analysis import words
from .lexicon import Lexicon
from .periods import clock, period_in
from .tokens import Kind
from .words import WEAK, Word

_GROUP = re.compile(r"\[([^\]]*)\]|\(([^)]*)\)|([^\[(]+)")
_OPTIONAL = re.compile(r"\[[^\]]*\]")
_SLOT = re.compile(r"\{(\w*):([^}]*)\}")
_ALTERNATIVE = re.compile(r"/(?![^{]*\})")


@dataclass(frozen=True)
class Match:
    """The slots that a phrase has filled, and the words that it has left."""

    slots: Mapping[str, str]
    rest: tuple[Word, ...]


class Phrase:
    """A phrase, parsed as far as needed. With `is_name` it is a figure's name, without notation."""

    def __init__(self, text: str, lexicon: Lexicon, *, is_name: bool = False) -> None:
        self._text, self._lexicon, self._is_name = text, lexicon, is_name
        self.slots = [] if is_name else [name for name, _ in _SLOT.findall(text)]

    @property
    def keys(self) -> frozenset[str]:
        """Meanings of which every match holds one; "" if it needs no word."""
        if self._is_name:
            return next(_needed(self._choices), frozenset({""}))
        required = _choices(_OPTIONAL.sub("()", self._text), self._lexicon)
        return next(_needed(required), frozenset({""}))

    @cached_property
    def meanings(self) -> frozenset[str]:
        """Every meaning that it can take up."""
        return frozenset(w.meaning for choice in self._choices for items in choice for w in items)

    @cached_property
    def _choices(self) -> list[list[tuple[Word, ...]]]:
        if self._is_name:
            return [[_items(self._text, self._lexicon)]]
        return [*_choices(self._text, self._lexicon)]

    @cached_property
    def _needed(self) -> list[frozenset[str]]:
        return [*_needed(self._choices)]

    def matches(self, found: Sequence[Word], meanings: frozenset[str]) -> Iterator[Match]:
        """Yield each way in which some of the words are this phrase; `meanings` are theirs."""
        if not any(map(meanings.isdisjoint, self._needed)):
            yield from self._match(0, Match({}, tuple(found)), tuple(found))

    def _match(self, place: int, so_far: Match, whole: tuple[Word, ...]) -> Iterator[Match]:
        if place == len(self._choices):
            yield so_far
            return
        for items in self._choices[place]:
            match: Match | None = so_far
            for item in items:
                match = match and _take(item, match, whole)
            if match and (not items or match.rest != so_far.rest or () not in self._choices[place]):
                yield from self._match(place + 1, match, whole)


def _needed(choices: Iterable[list[tuple[Word, ...]]]) -> Iterator[frozenset[str]]:
    """Yield for each choice that takes a word the meanings of which it takes one."""
    for choice in choices:
        if all(items and items[0].kind is Kind.WORD for items in choice):
            yield frozenset(items[0].meaning for items in choice)


def vocabulary_of(text: str) -> list[str]:
    """Return the words of a phrase or a name."""
    return re.findall(r"CO[2₂]|[^\W\d_]+", _SLOT.sub("", text))


def _choices(text: str, lexicon: Lexicon) -> Iterator[list[tuple[Word, ...]]]:
    for optional, group, run in _GROUP.findall(text):
        spellings = (
            " ".join(chosen)
            for alternative in (optional or group or run).split("|")
            for chosen in itertools.product(*map(_ALTERNATIVE.split, alternative.split()))
        )
        choice = [*dict.fromkeys(_items(each, lexicon) for each in spellings)]
        if any(choice):
            yield choice + [()] * bool(optional)


@lru_cache(maxsize=10_000)
def _items(text: str, lexicon: Lexicon) -> tuple[Word, ...]:
    """Analyse a run of a phrase. Only a slot or the battery keeps a weak mark."""
    found = words(text.replace("…", ","), lexicon)
    return tuple(
        Word(each.kind, each.meaning, mark=_asked(each), relation=each.relation)
        for each in found
        if each.kind not in (Kind.BREAK, Kind.UNIT) and not each.is_neutral
    )


def _asked(item: Word) -> str:
    return item.mark if item.kind is Kind.SLOT or item.mark not in WEAK else ""


def _take(item: Word, match: Match, whole: Sequence[Word]) -> Match | None:
    if item.kind is Kind.SLOT:
        name, _, kind = item.meaning[1:-1].partition(":")
        taken = _SLOTS.get(kind.partition("*")[1] or kind, _amount)(item, kind, match.rest)
        return taken and Match({**match.slots, name: taken[0]}, tuple(taken[1]))

    def is_it(each: Word) -> bool:
        return (each.kind, each.meaning) == (item.kind, item.meaning) and _governed(each, item)

    if not any(map(is_it, whole)):
        return None
    return Match(match.slots, tuple(each for each in match.rest if not is_it(each)))


def _governed(each: Word, item: Word) -> bool:
    return each.mark == item.mark or (not item.mark and each.mark in WEAK)


_Taken = tuple[str, Sequence[Word]] | None


def _first(item: Word, rest: Sequence[Word], fits: Callable[[Word], bool]) -> _Taken:
    for place, each in enumerate(rest):
        if fits(each) and _governed(each, item):
            return each.meaning, [*rest[:place], *rest[place + 1 :]]
    return None


def _amount(item: Word, kind: str, rest: Sequence[Word]) -> _Taken:
    """Take an amount. A kind that starts with ``~`` takes its relation too: ``etwa 3 kWh``."""
    unit = kind.lstrip("~")
    for place, each in enumerate(rest):
        related = kind != unit or each.relation in (item.relation, "genau")
        if each.fits(unit) and related and _governed(each, item):
            text = f"{each.relation} {each.meaning}".strip() if kind != unit else each.meaning
            return text, [*rest[:place], *rest[place + 1 :]]
    return None


def _listed(rest: Sequence[Word], fits: Callable[[Word], bool], mark: str = "") -> _Taken:
    """Take every fitting value, and the "und" between two of them."""
    places = [n for n, each in enumerate(rest) if fits(each) and each.mark in (*WEAK, mark)]
    if not places or (mark and rest[places[0]].mark != mark):
        return None
    *head, last = (rest[place].meaning for place in places)
    inside = range(places[0], places[-1])
    others = (
        w
        for n, w in enumerate(rest)
        if n not in places and not (n in inside and w.means("und", "oder"))
    )
    return f"{', '.join(head)} und {last}" if head else last, [*others]


def _amounts(item: Word, kind: str, rest: Sequence[Word]) -> _Taken:
    """Take a list such as ``2, 4 und 6 kWh``."""
    unit = kind.rstrip("*")
    taken = _listed(
        rest, lambda each: not each.relation and (each.fits(unit) or each.fits("")), item.mark
    )
    return taken if any(each.fits(unit) for each in rest) else None


def _files(item: Word, kind: str, rest: Sequence[Word]) -> _Taken:
    named = [replace(each, mark="") if each.kind is Kind.TEXT else each for each in rest]
    sound = all(each.mark in (*WEAK, "aus") for each in rest if each.kind is Kind.TEXT)
    return _listed(named, lambda each: each.kind is Kind.TEXT) if sound else None


def _time(item: Word, kind: str, rest: Sequence[Word]) -> _Taken:
    taken = _first(item, rest, lambda each: each.kind is Kind.TIME)
    return taken and (clock(Word(Kind.TIME, taken[0])), taken[1])


def _year(item: Word, kind: str, rest: Sequence[Word]) -> _Taken:
    def is_year(each: Word) -> bool:
        return each.kind is Kind.YEAR or (each.fits("") and len(each.meaning) == 4)

    return _first(item, rest, is_year)


_SLOTS: Mapping[str, Callable[[Word, str, Sequence[Word]], _Taken]] = {
    "*": _amounts,
    "files": _files,
    "name": lambda item, kind, rest: _first(item, rest, lambda each: each.kind is Kind.NAME),
    "period": lambda item, kind, rest: period_in(rest),
    "quoted": lambda item, kind, rest: _first(item, rest, lambda each: each.kind is Kind.TEXT),
    "time": _time,
    "year": _year,
}
