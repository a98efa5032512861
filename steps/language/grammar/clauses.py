"""A sentence of several clauses, each of which may lean on its neighbour for what it leaves out."""

from __future__ import annotations

import itertools
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cache

from .inflection import Form
from .periods import tells_time
from .rules import (
    AmbiguityError,
    ClauseReader,
    Context,
    Reading,
    best,
    grammar,
    joined,
    meanings_of,
)
from .tokens import Kind
from .words import Word, word

MOST_WORDS = 120
_LONGEST_CLAUSE = 24
_MOST_BORROWED = 5
_MOST_TRIES = 400  # clauses; no sentence that people write comes near
_VALUES = (Kind.AMOUNT, Kind.TEXT)
_DENIALS = ("nicht", "kein", "nie")
_CHANGES = ("steigen", "sinken")
_Clause = tuple[Word, ...]


def read_sentence(
    found: Sequence[Word], reader: ClauseReader, context: Context, *, loosely: bool = False
) -> Reading | None:
    """Return the one reading with the fewest clauses.

    Clauses end at a comma or "und". With `loosely` they may end between any two words, as in
    ``eine leere 10-kWh-Batterie mit 4 kW``.

    Raises:
        AmbiguityError: There are several.
    """
    if len(found) > MOST_WORDS or all(map(_is_idle, found)):
        return None
    options = _Sentence(tuple(found), reader, context, loosely).options()
    if len(options) > 1:
        raise AmbiguityError(options)
    return options[0] if options else None


class _Sentence:
    def __init__(
        self, found: _Clause, reader: ClauseReader, context: Context, loosely: bool
    ) -> None:
        self._words, self._reader, self._context, self._loosely = found, reader, context, loosely
        self._alone = cache(self._read_alone)
        self._from = cache(self._read_from)
        self._tries = 0

    def options(self) -> list[Reading]:
        """Return the best readings: fitting units first, then the fewest clauses."""
        if (whole := self._alone(self._words)) and not whole[0].misfit:
            return [joined([each]) for each in whole]
        options = [replace(joined(each), rank=_cost(each)) for each in self._from(0, ())]
        return best(options)

    def _read_from(self, start: int, previous: _Clause) -> list[tuple[Reading, ...]]:
        """Return the ways to read the words from `start` on, after a clause."""
        if all(map(_is_idle, self._words[start:])):
            return [()]
        found: list[tuple[Reading, ...]] = []
        for end in self._ends(start):
            own = self._words[start:end]
            if all(map(_is_idle, own)):
                continue
            readings, whole = self._leaning(own, previous, start, end)
            after = end + (end < len(self._words) and _is_joint(self._words[end]))
            rests = self._from(after, whole) if readings else ()
            is_loose = after == end < len(self._words)
            ranked = [replace(each, rank=(is_loose,)) for each in readings]
            found += [(each, *rest) for each in ranked for rest in rests]
        cost = min(map(_cost, found), default=None)
        return [each for each in found if _cost(each) == cost][:3]

    def _ends(self, start: int) -> Iterator[int]:
        words = self._words
        for end in range(start + 1, min(len(words), start + _LONGEST_CLAUSE) + 1):
            if end == len(words) or _is_joint(words[end]) or self._may_part(end):
                yield end

    def _may_part(self, place: int) -> bool:
        """Tell whether a clause may end here without a comma. A denial must keep its scope."""
        words = self._words
        if not self._loosely or (words[place].joined and words[place - 1].kind is Kind.WORD):
            return False
        start = next((n for n in range(place, 0, -1) if _is_joint(words[n - 1])), 0)
        end = next((n for n in range(place, len(words)) if _is_joint(words[n])), len(words))
        is_tied = any(each.means(*_DENIALS, *_CHANGES) for each in words[start:end])
        is_tied |= any(map(tells_time, words[start:end]))
        return start < place and not is_tied and not words[place].is_neutral

    def _leaning(
        self, own: _Clause, previous: _Clause, start: int, end: int
    ) -> tuple[list[Reading], _Clause]:
        """Read a clause with what it inherits and, if need be, with what it can borrow."""
        own = own[1:] if _is_joint(own[0]) else own
        follows_joint = start > 0 and _is_joint(self._words[start - 1])
        inherited = _inherited(own, previous)
        starts = [own + inherited]
        if follows_joint and own[0].article and not own[0].opens and self._loosely:
            starts.append(own)  # a new subject: "ein BHKW mit 100 kW und ein Gaspreis von …"
        for base in dict.fromkeys(starts):
            for extra in _borrowings(base, previous, self._next(end), loosely=self._loosely):
                readings = self._alone(base + extra)
                if readings and not (readings[0].misfit and extra):
                    return readings, base + extra
        return [], ()

    def _next(self, end: int) -> _Clause:
        """Return the words that close the sentence, if the clause ends at a joint before them."""
        words = self._words
        if end >= len(words) or not _is_joint(words[end]):
            return tuple(w for w in words[end:] if w.means("batterie"))[:1]
        last = max(n for n, each in enumerate(words) if _is_joint(each))
        return words[last + 1 :]

    def _read_alone(self, clause: _Clause) -> list[Reading]:
        self._tries += 1
        if len(clause) > _LONGEST_CLAUSE or self._tries > _MOST_TRIES:
            return []
        readings = [*self._reader(clause, self._context)]
        if "er" in meanings_of(clause):  # "er" and "sie" may be the battery
            named = [replace(w, meaning="batterie") if w.means("er") else w for w in clause]
            readings += self._reader(named, self._context)
        return best(readings)


def _cost(readings: Sequence[Reading]) -> tuple[int, int, int]:
    """Count the wrong units, the clauses, and those that end at no comma or "und"."""
    return sum(r.misfit for r in readings), len(readings), sum(r.rank[0] for r in readings)


def _is_joint(each: Word) -> bool:
    return each.kind is Kind.BREAK or each.means("und")


def _is_idle(each: Word) -> bool:
    return _is_joint(each) or each.is_neutral


def _inherited(own: _Clause, previous: _Clause) -> _Clause:
    """Return what a clause says without repeating it: when, of whom, and in which direction.

    One with a verb of its own inherits only what stood first, and the subject if it has none.
    """
    has_verb = any(each.form is Form.VERB and each.lemma for each in own)
    owners = grammar().owners
    kinds = {_sort(each, owners) for each in own}
    if "gesamt" in meanings_of(own):
        kinds |= {"date", "time"}
    kept = []
    for place, each in enumerate(previous):
        sort = _sort(each, owners)
        if sort is None or sort in kinds or (sort == "time" and "date" in kinds and has_verb):
            continue
        is_first = all(_sort(other, owners) or other.is_neutral for other in previous[:place])
        lacks_subject = own[0].form is Form.VERB
        if not has_verb or (sort == "owner" and lacks_subject) or (sort in _SCENE and is_first):
            kept.append(each)
    return tuple(kept)


_SCENE = ("date", "time", "battery")


def _sort(each: Word, owners: frozenset[str]) -> str | None:
    """Return the sort of circumstance that a word tells, if it tells one."""
    if tells_time(each):
        return "date" if each.kind in (Kind.DAY, Kind.MONTH, Kind.YEAR) else "time"
    if each.means("batterie") and each.mark in ("mit", "ohne"):
        return "battery"
    if each.means(*owners) and not each.joined:
        return "owner"
    return "change" if each.means(*_CHANGES) and each.is_verb else None


def _borrowings(
    own: _Clause, previous: _Clause, last: _Clause, *, loosely: bool
) -> Iterator[_Clause]:
    """Yield nothing, and then what a clause may borrow from its neighbours, the most first."""
    yield ()
    has_verb = any(each.is_verb and not each.is_neutral for each in own)
    has_words = bool(meanings_of(own)) or any(map(tells_time, own))
    has_value = any(each.kind in _VALUES for each in own)
    pool: dict[str, Word] = {}
    for each in (*previous, *(() if previous else last), *(w for w in last if w.is_verb)):
        if each.kind is Kind.AMOUNT and not has_value and each in last and _is_shared(each):
            pool["value"] = each
        if each.kind is not Kind.WORD or each.is_neutral or each.meaning in meanings_of(own):
            continue
        if each.means(*_DENIALS, "und") or tells_time(each) or (each.is_verb and has_verb):
            continue
        if each.means("batterie", "er") or each.is_verb or has_words or not loosely:
            pool.setdefault(each.meaning, each if each.meaning != "er" else word("batterie"))
    words = [*pool.values()][:_MOST_BORROWED]
    for count in range(len(words), 0, -1):
        yield from itertools.combinations(words, count)


def _is_shared(value: Word) -> bool:
    """Tell whether a value holds for each of a list, rather than for their sum."""
    return value.mark == "pro" or value.meaning.split()[0] == "0"
