"""A sentence of several clauses, each of which may lean on its neighbour for what it leaves out."""

from __future__ import annotations

import itertools
import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cache

from .ellipsis import CHANGES, VALUES, Clause, borrowings, inheritance, shared_denial, unshared
from .inflection import Form
from .lexicon import other_meanings, word_class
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
from .words import DENIALS, Word, word

MOST_WORDS = 120
_LONGEST_CLAUSE = 24
_MOST_SENSES = 5
_MOST_TRIES = 400  # clauses; no sentence that people write comes near
_FIGURES = ("sparen", "gewinn", "autarkie")  # that a pronoun may stand for
_SPEAKERS = ("ich", "wir", "man")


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
        self, found: Clause, reader: ClauseReader, context: Context, loosely: bool
    ) -> None:
        self._words, self._reader, self._context, self._loosely = found, reader, context, loosely
        self._alone = cache(self._read_alone)
        self._from = cache(self._read_from)
        self._tries = 0

    def options(self) -> list[Reading]:
        """Return the best readings: fitting units first, then the fewest clauses."""
        if (whole := self._alone(self._words)) and not self._is_poor(whole[0]):
            return [joined([each]) for each in whole]
        options = [replace(joined(each), rank=_cost(each)) for each in self._from(0, ())]
        return best(options)

    def _read_from(self, start: int, previous: Clause) -> list[tuple[Reading, ...]]:
        """Return the ways to read the words from `start` on, after a clause."""
        if all(map(_is_idle, self._words[start:])):
            return [()]
        found: list[tuple[Reading, ...]] = []
        for end in self._ends(start):
            own = self._words[start:end]
            if all(_is_idle(each) or each.means("er") for each in own):
                continue
            readings, whole = self._leaning(own, previous, start, end)
            after = end + (end < len(self._words) and self._words[end].is_joint)
            rests = self._from(after, whole) if readings else ()
            is_loose = after == end < len(self._words)
            is_torn = is_loose and self._words[end].mark == "von" and bool(self._words[end].unit)
            ranked = [replace(each, rank=(is_loose + is_torn,)) for each in readings]
            found += [
                (each, *rest) for each in ranked for rest in rests if not _repeats(each, rest)
            ]
        cost = min(map(_cost, found), default=None)
        return [each for each in found if _cost(each) == cost][:3]

    def _ends(self, start: int) -> Iterator[int]:
        """Yield where a clause may end. One that starts amid a phrase ends at the next comma."""
        words = self._words
        is_loose = start > 0 and not words[start - 1].is_joint
        for end in range(start + 1, min(len(words), start + _LONGEST_CLAUSE) + 1):
            if end == len(words) or words[end].is_joint or self._may_part(end):
                yield end
            pair = words[end : end + 2]
            if is_loose and len(pair) == 2 and pair[0].meaning == "," and pair[1].kind is Kind.WORD:
                return

    def _may_part(self, place: int) -> bool:
        """Tell whether a clause may end here without a comma. A denial must keep its scope."""
        words = self._words
        if not self._loosely or (words[place].joined and words[place - 1].kind is Kind.WORD):
            return False
        start = next((n for n in range(place, 0, -1) if words[n - 1].is_joint), 0)
        end = next((n for n in range(place, len(words)) if words[n].is_joint), len(words))
        # The denial in "gebührenfrei" reaches no further than its word.
        pairs = itertools.pairwise([*words[start:end], word("")])
        is_tied = any(w.means(*DENIALS, *CHANGES) and not after.joined for w, after in pairs)
        # A time holds for its whole clause, but not for a battery that is named before it.
        is_aside = "batterie" in meanings_of(words[start:place])
        is_tied |= any(map(tells_time, words[start : place if is_aside else end]))
        return start < place and not is_tied and not words[place].is_neutral

    def _leaning(
        self, own: Clause, previous: Clause, start: int, end: int
    ) -> tuple[list[Reading], Clause]:
        """Read a clause with what it inherits and, if need be, with what it can borrow."""
        own = own[1:] if own[0].is_joint else own
        if _is_in_scope(own, previous, self._words[start - 1]) if previous else _only_denies(own):
            return [], ()
        follows_joint = start > 0 and self._words[start - 1].is_joint
        inherited = inheritance(own, previous)
        starts = [own + inherited + (() if previous else shared_denial(own, self._next(end)))]
        is_new = (own[0].article and not own[0].opens) or "batterie" in meanings_of(own)
        if follows_joint and is_new and self._loosely:
            starts.append(own)  # a new subject: "ein BHKW mit 100 kW und ein Gaspreis von …"
        if follows_joint and self._loosely and any(map(tells_time, own)):
            starts.append(own + tuple(each for each in inherited if not each.means("pv")))
        shared = [tuple(unshared(w) for w in each) for each in starts if follows_joint]
        fallback: tuple[list[Reading], Clause] = [], ()
        for base in dict.fromkeys([*starts, *shared]):
            for extra in borrowings(base, previous, self._next(end), loosely=self._loosely):
                readings = self._alone(base + extra)
                if readings and not self._is_poor(readings[0]):
                    return readings + self._at_that_time(base + extra, previous), base + extra
                if readings and not fallback[0] and not (extra and readings[0].misfit):
                    fallback = readings, base + extra
        return fallback

    def _at_that_time(self, clause: Clause, previous: Clause) -> list[Reading]:
        """Return the second reading of ``kauft um 12 Uhr 8 MWh und verkauft 8 MWh``."""
        is_timed = any(tells_time(each) or each.means("gesamt", "ende") for each in clause)
        if self._loosely or is_timed or clause[0].form is not Form.VERB or clause[0].is_neutral:
            return []
        time = tuple(filter(tells_time, previous))
        return self._alone(clause + time) if time else []

    def _next(self, end: int) -> Clause:
        """Return the words that close the sentence, if the clause ends at a joint before them."""
        words = self._words
        if end >= len(words) or not words[end].is_joint:
            return tuple(w for w in words[end:] if w.means("batterie"))[:1]
        last = max(n for n, each in enumerate(words) if each.is_joint)
        return words[last + 1 :]

    def _read_alone(self, clause: Clause) -> list[Reading]:
        self._tries += 1
        if len(clause) > _LONGEST_CLAUSE or self._tries > _MOST_TRIES or _qualifies_twice(clause):
            return []
        fallback: list[Reading] = []
        for variants in (each for named in self._named(clause) for each in senses(named)):
            readings = best(r for each in variants for r in self._reader(each, self._context))
            if readings and not self._is_poor(readings[0]):
                return readings
            fallback = fallback or (
                readings if variants[0] == clause or "er" in meanings_of(clause) else []
            )
        return fallback

    def _is_poor(self, reading: Reading) -> bool:
        """Tell whether a reading can only end in a message, so that another should be sought."""
        return reading.misfit or (reading.far and bool(self._context.others))

    def _named(self, clause: Clause) -> Iterator[Clause]:
        """Yield a clause with its pronoun as what was last spoken of, else as whatever fits."""
        pronoun = next((each for each in clause if each.means("er")), None)
        if pronoun is None:
            yield clause
            return
        meant = [*subjects_of(self._words, pronoun.lemma), *self._context.subjects]
        if any(w.is_verb and not w.is_neutral and not w.means(*CHANGES) for w in clause):
            meant = [each for each in meant if not each[-1].means(*_FIGURES)]
        if any(w.means("zahlen") and w.is_verb for w in clause):  # a battery pays nothing
            meant = [each for each in meant if "batterie" not in meanings_of(each)]
            meant.append((word("wer"),))
        if not meant or not meanings_of(meant[0]) & grammar().owners - {"pv"}:
            is_battery = bool(meant) and "batterie" in meanings_of(meant[0])
            is_personal = is_battery and bool(meanings_of(clause) & {"beziehen", "einspeisen"})
            meant += [(word("batterie"),), *[(word("wer"),)] * (not is_personal)]
        else:
            del meant[1:]  # a generator's figure must not turn into the whole plant's
        for *modifiers, head in dict.fromkeys(meant):
            rest = tuple(each for each in clause if not each.means("er"))
            mark = pronoun.mark or "hinein" * (
                pronoun.lemma == "ihm" and "empfehlen" not in meanings_of(clause)
            )
            yield (*modifiers, replace(head, mark=mark), *rest)


def senses(clause: Clause) -> Iterator[list[Clause]]:
    """Yield the clause, then its variants with one word in another meaning, then with two."""
    yield [clause]
    others = [(n, m) for n, each in enumerate(clause) for m in other_meanings(each.lemma)]
    for count in (1, 2):
        choices = (dict(each) for each in itertools.combinations(others[:_MOST_SENSES], count))
        variants = [
            tuple(replace(w, meaning=chosen[n]) if n in chosen else w for n, w in enumerate(clause))
            for chosen in choices
            if len(chosen) == count
        ]
        yield from [variants] if variants else ()


def subjects_of(found: Sequence[Word], pronoun: str) -> Iterator[Clause]:
    """Yield the things and persons among some words that "er", "sie" or "es" can stand for."""
    things = {"batterie", "wer", "haus", "tarif", *grammar().owners}
    for place, each in enumerate(found):
        is_head = not any(other.joined for other in found[place + 1 : place + 2])
        is_feminine = (
            each.lemma.endswith(("e", "in", "ung", "schaft", "nis")) and each.lemma != "Kunde"
        )
        may_be_many = each.means("wer") and each.written.endswith(("en", "er"))
        agrees = (is_feminine or may_be_many) if pronoun == "sie" else not is_feminine
        is_thing = each.means(*things) or (each.means(*_FIGURES) and each.form is Form.NOUN)
        if is_thing and is_head and agrees and each.lemma not in _SPEAKERS:
            start = next(n for n in range(place, -1, -1) if not found[n].joined or n == 0)
            start -= start > 0 and found[start - 1].form is Form.ADJECTIVE and each.means("tarif")
            named = (w for w in found[start : place + 1] if w.kind is Kind.WORD)
            yield tuple(Word(Kind.WORD, w.meaning, joined=w.joined) for w in named)


def _cost(readings: Sequence[Reading]) -> tuple[int, ...]:
    """Count wrong units and figures stated twice, the clauses, and those that end at no joint."""
    said = {each for reading in readings for each in reading.said if each.keyword == "Angenommen"}
    names = {re.sub(r"[−-]?[\d.,]+ ?\S*$", "", each.text) for each in said}
    faults = sum(each.misfit for each in readings) + len(said) - len(names)
    is_far = any(each.far for each in readings)
    return faults, is_far, len(readings), sum(each.rank[0] for each in readings)


def _repeats(reading: Reading, others: Sequence[Reading]) -> bool:
    """Tell whether two clauses would state one amount: ``Speicher und Einbau kosten je 3 €``."""
    has_amount = any(re.search(r"\d", each.text) for each in reading.said)
    return has_amount and any(each.said == reading.said for each in others)


def _qualifies_twice(clause: Clause) -> bool:
    """Tell whether a word such as "nutzbar" occurs twice, so that one of them has no role."""
    found = [each.meaning for each in clause if each.means(*word_class("qualifiers"))]
    return len(found) > len({*found})


def _only_denies(clause: Clause) -> bool:
    """Tell whether a clause is like ``es stimmt nicht``, which denies the one that follows."""
    told = meanings_of(clause) - word_class("free")
    return bool(told) and told <= {*DENIALS} and not any(map(tells_time, clause))


def _is_in_scope(clause: Clause, previous: Clause, joint: Word) -> bool:
    """Tell whether a denial may reach over "und": ``wird nichts bezogen und eingespeist``."""
    is_denied, denies = (bool(meanings_of(each) & {*DENIALS}) for each in (previous, clause))
    stands_alone = any(each.kind in VALUES or each.article for each in clause)
    stands_alone |= any(each.form is Form.VERB and each.is_neutral for each in clause)
    is_bare = len(meanings_of(clause) - {"netz", "batterie"}) == 1
    return is_denied and joint.lemma == "und" and is_bare and not (denies or stands_alone)


def _is_idle(each: Word) -> bool:
    return each.is_joint or each.is_neutral
