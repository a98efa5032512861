"""A sentence of several clauses, each of which may lean on its neighbour for what it leaves out."""

from __future__ import annotations

import itertools
import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cache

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
_MOST_BORROWED = _MOST_SENSES = 5
_MOST_TRIES = 400  # clauses; no sentence that people write comes near
_VALUES = (Kind.AMOUNT, Kind.TEXT)
_BOUNDS = ("mindestens", "höchstens")
_FIGURES = ("sparen", "gewinn", "autarkie")  # that a pronoun may stand for
_SPEAKERS = ("ich", "wir", "man")
_PLURAL = ("en", "sind")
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
        if (whole := self._alone(self._words)) and not self._is_poor(whole[0]):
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
        is_loose = start > 0 and not _is_joint(words[start - 1])
        for end in range(start + 1, min(len(words), start + _LONGEST_CLAUSE) + 1):
            if end == len(words) or _is_joint(words[end]) or self._may_part(end):
                yield end
            pair = words[end : end + 2]
            if is_loose and len(pair) == 2 and pair[0].meaning == "," and pair[1].kind is Kind.WORD:
                return

    def _may_part(self, place: int) -> bool:
        """Tell whether a clause may end here without a comma. A denial must keep its scope."""
        words = self._words
        if not self._loosely or (words[place].joined and words[place - 1].kind is Kind.WORD):
            return False
        start = next((n for n in range(place, 0, -1) if _is_joint(words[n - 1])), 0)
        end = next((n for n in range(place, len(words)) if _is_joint(words[n])), len(words))
        # The denial in "gebührenfrei" reaches no further than its word.
        pairs = itertools.pairwise([*words[start:end], word("")])
        is_tied = any(w.means(*DENIALS, *_CHANGES) and not after.joined for w, after in pairs)
        # A time holds for its whole clause, but not for a battery that is named before it.
        is_aside = "batterie" in meanings_of(words[start:place])
        is_tied |= any(map(tells_time, words[start : place if is_aside else end]))
        return start < place and not is_tied and not words[place].is_neutral

    def _leaning(
        self, own: _Clause, previous: _Clause, start: int, end: int
    ) -> tuple[list[Reading], _Clause]:
        """Read a clause with what it inherits and, if need be, with what it can borrow."""
        own = own[1:] if _is_joint(own[0]) else own
        if _is_in_scope(own, previous, self._words[start - 1]) if previous else _only_denies(own):
            return [], ()
        follows_joint = start > 0 and _is_joint(self._words[start - 1])
        inherited = _inherited(own, previous)
        starts = [own + inherited + (() if previous else _shared_denial(own, self._next(end)))]
        is_new = (own[0].article and not own[0].opens) or "batterie" in meanings_of(own)
        if follows_joint and is_new and self._loosely:
            starts.append(own)  # a new subject: "ein BHKW mit 100 kW und ein Gaspreis von …"
        if follows_joint and self._loosely and any(map(tells_time, own)):
            starts.append(own + tuple(each for each in inherited if not each.means("pv")))
        shared = [tuple(_unshared(w) for w in each) for each in starts if follows_joint]
        fallback: tuple[list[Reading], _Clause] = [], ()
        for base in dict.fromkeys([*starts, *shared]):
            for extra in _borrowings(base, previous, self._next(end), loosely=self._loosely):
                readings = self._alone(base + extra)
                if readings and not self._is_poor(readings[0]):
                    return readings + self._at_that_time(base + extra, previous), base + extra
                if readings and not fallback[0] and not (extra and readings[0].misfit):
                    fallback = readings, base + extra
        return fallback

    def _at_that_time(self, clause: _Clause, previous: _Clause) -> list[Reading]:
        """Return the second reading of ``kauft um 12 Uhr 8 MWh und verkauft 8 MWh``."""
        is_timed = any(tells_time(each) or each.means("gesamt", "ende") for each in clause)
        if self._loosely or is_timed or clause[0].form is not Form.VERB or clause[0].is_neutral:
            return []
        time = tuple(filter(tells_time, previous))
        return self._alone(clause + time) if time else []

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

    def _named(self, clause: _Clause) -> Iterator[_Clause]:
        """Yield a clause with its pronoun as what was last spoken of, else as whatever fits."""
        pronoun = next((each for each in clause if each.means("er")), None)
        if pronoun is None:
            yield clause
            return
        meant = [*subjects_of(self._words, pronoun.lemma), *self._context.subjects]
        if any(w.is_verb and not w.is_neutral and not w.means(*_CHANGES) for w in clause):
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


def senses(clause: _Clause) -> Iterator[list[_Clause]]:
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


def subjects_of(found: Sequence[Word], pronoun: str) -> Iterator[_Clause]:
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


def _is_joint(each: Word) -> bool:
    return each.kind is Kind.BREAK or each.means("und")


def _only_denies(clause: _Clause) -> bool:
    """Tell whether a clause is like ``es stimmt nicht``, which denies the one that follows."""
    told = meanings_of(clause) - word_class("free")
    return bool(told) and told <= {*DENIALS} and not any(map(tells_time, clause))


def _is_in_scope(clause: _Clause, previous: _Clause, joint: Word) -> bool:
    """Tell whether a denial may reach over "und": ``wird nichts bezogen und eingespeist``."""
    is_denied, denies = (bool(meanings_of(each) & {*DENIALS}) for each in (previous, clause))
    stands_alone = any(each.kind in _VALUES or each.article for each in clause)
    stands_alone |= any(each.form is Form.VERB and each.is_neutral for each in clause)
    is_bare = len(meanings_of(clause) - {"netz", "batterie"}) == 1
    return is_denied and joint.lemma == "und" and is_bare and not (denies or stands_alone)


def _is_idle(each: Word) -> bool:
    return _is_joint(each) or each.is_neutral


def _inherited(own: _Clause, previous: _Clause) -> _Clause:
    """Return what a clause says without repeating it: when, of whom, and in which direction.

    One with a verb of its own inherits only what stood first, and the subject if it has none.
    """
    has_verb = any(each.form is Form.VERB and each.lemma for each in own)
    owners = grammar().owners
    kinds = {_sort(each, owners) for each in own}
    if any(w.means("gesamt") or (w.means("ende") and w.form is Form.NOUN) for w in own):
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
    value, is_owed = _lent_value(own, () if loosely else previous, last)
    if loosely or not is_owed:
        yield ()
    elif not value:
        return  # "sinken Bezug und Einspeisung um 5 kWh" may mean each, or both together
    if value:
        yield value
    words = _loanwords(own, previous, last, loosely=loosely)[:_MOST_BORROWED]
    for count in range(len(words), 0, -1):
        choices = itertools.combinations(words, count)
        yield from (chosen + value for chosen in choices if not _tears_an_owner(chosen, words))


def _tears_an_owner(chosen: _Clause, words: Sequence[Word]) -> bool:
    """Tell whether a choice takes the "Wärme" of "Wärmepumpe" without the pump."""
    left = (w for w in words if w.joined and w.means(*grammar().owners) and w not in chosen)
    return any(each.written == taken.written for each in left for taken in chosen)


def _lent_value(own: _Clause, previous: _Clause, last: _Clause) -> tuple[_Clause, bool]:
    """Return the value that a clause shares with a neighbour, and whether it needs one.

    Without that ``im Juni und im Juli 4 kWh`` would say of June only that there was some.
    """
    other = last or previous
    values = [each for each in other if each.kind is Kind.AMOUNT]
    if not values or any(each.kind in _VALUES for each in own):
        return (), False
    verbs = {w for w in (*previous, *own, *last) if w.is_verb and not w.means("_become", "_modal")}
    is_bare = all(w.form is Form.NOUN or w.is_verb or w.is_neutral or tells_time(w) for w in own)
    is_listed = is_bare and len(verbs) <= 1 and bool(last or verbs <= {*previous})
    is_plain = values[-1].fits("kWh") and values[-1].mark in ("", "pro")
    acts_too = is_plain and _only_acts(own) and _only_acts(other)
    is_same = acts_too or (_holds_for_each(values[-1], last) if last else is_listed)
    return (_unshared(values[-1]),) * is_same, is_listed or acts_too


def _only_acts(clause: _Clause) -> bool:
    """Tell whether a clause names its figure by a verb alone: ``lädt und entlädt 2 kWh``."""
    told = [w for w in clause if w.kind is not Kind.AMOUNT and not w.is_neutral]
    others = {each.meaning for each in told if not each.is_verb}
    return any(each.is_verb for each in told) and others <= word_class("actors")


def _loanwords(own: _Clause, previous: _Clause, last: _Clause, *, loosely: bool) -> list[Word]:
    """Return the words of its neighbours that a clause may have left out."""
    has_verb = any(each.is_verb and not each.is_neutral for each in own)
    has_words = (
        any(w.relation in _BOUNDS for w in own)
        or bool(meanings_of(own))
        or any(map(tells_time, own))
    )
    pool: dict[str, Word] = {}
    is_of_another = meanings_of(own) & grammar().owners and meanings_of(last) & grammar().owners
    closing = () if previous or is_of_another else last  # the "Gas" of another's "Gaskessel"
    for each in (*previous, *closing, *(w for w in last if w.is_verb)):
        if each.kind is not Kind.WORD or each.is_neutral or each.meaning in meanings_of(own):
            continue
        if each.means(*DENIALS, "und") or tells_time(each) or (each.is_verb and has_verb):
            continue
        if each.means("gleich") and each.lemma != "unverändert":
            continue  # two things that are "gleich" equal each other
        if each.means("batterie", "er") or each.is_verb or has_words or not loosely:
            pool.setdefault(each.meaning, each)
    return [*pool.values()]


def _shared_denial(own: _Clause, last: _Clause) -> _Clause:
    """Return what ``Verluste und Gebühren fallen nicht an`` says of its first noun too."""
    is_noun = all(each.kind is Kind.WORD and not each.is_verb for each in own)
    verb = next((each for each in last if each.form is Form.VERB), None)
    is_plural = verb is not None and verb is not last[0] and verb.written.endswith(_PLURAL)
    is_denied = is_noun and is_plural and "nicht" in meanings_of(last)
    return tuple(w for w in last if w.is_verb or w.means("nicht")) if is_denied else ()


def _unshared(each: Word) -> Word:
    """Take the "je" from a value, once there is a list that it refers to."""
    is_each = each.kind is Kind.AMOUNT and each.mark.startswith("pro")
    return replace(each, mark=each.mark.removeprefix("pro").strip()) if is_each else each


def _holds_for_each(value: Word, last: _Clause) -> bool:
    """Tell whether a list's closing value holds for each of its members, rather than their sum."""
    is_bound = value.relation not in ("", "genau", "etwa") and "gesamt" not in meanings_of(last)
    is_each = value.mark.startswith("pro") or value.meaning.split()[0] == "0"
    return is_each or is_bound
