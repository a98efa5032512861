"""What a clause leaves out, and takes from its neighbours."""

from __future__ import annotations

import itertools
from collections.abc import Iterator, Sequence
from dataclasses import replace

from .inflection import Form
from .lexicon import word_class
from .periods import tells_time
from .rules import grammar, meanings_of
from .tokens import Kind
from .words import DENIALS, Word

Clause = tuple[Word, ...]
VALUES = (Kind.AMOUNT, Kind.TEXT)
CHANGES = ("steigen", "sinken")

_MOST_BORROWED = 5
_SCENE = ("date", "time", "battery")
_BOUNDS = ("mindestens", "höchstens")
_PLURAL = ("en", "sind")


def inheritance(own: Clause, previous: Clause) -> Clause:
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


def _sort(each: Word, owners: frozenset[str]) -> str | None:
    """Return the sort of circumstance that a word tells, if it tells one."""
    if tells_time(each):
        return "date" if each.kind in (Kind.DAY, Kind.MONTH, Kind.YEAR) else "time"
    if each.means("batterie") and each.mark in ("mit", "ohne"):
        return "battery"
    if each.means(*owners) and not each.joined:
        return "owner"
    return "change" if each.means(*CHANGES) and each.is_verb else None


def borrowings(own: Clause, previous: Clause, last: Clause, *, loosely: bool) -> Iterator[Clause]:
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


def _tears_an_owner(chosen: Clause, words: Sequence[Word]) -> bool:
    """Tell whether a choice takes the "Wärme" of "Wärmepumpe" without the pump."""
    left = (w for w in words if w.joined and w.means(*grammar().owners) and w not in chosen)
    return any(each.written == taken.written for each in left for taken in chosen)


def _lent_value(own: Clause, previous: Clause, last: Clause) -> tuple[Clause, bool]:
    """Return the value that a clause shares with a neighbour, and whether it needs one.

    Without that ``im Juni und im Juli 4 kWh`` would say of June only that there was some.
    """
    other = last or previous
    values = [each for each in other if each.kind is Kind.AMOUNT]
    if not values or any(each.kind in VALUES for each in own):
        return (), False
    verbs = {w for w in (*previous, *own, *last) if w.is_verb and not w.means("_become", "_modal")}
    is_bare = all(w.form is Form.NOUN or w.is_verb or w.is_neutral or tells_time(w) for w in own)
    is_listed = is_bare and len(verbs) <= 1 and bool(last or verbs <= {*previous})
    is_plain = values[-1].fits("kWh") and values[-1].mark in ("", "pro")
    acts_too = is_plain and _only_acts(own) and _only_acts(other)
    is_same = acts_too or (_holds_for_each(values[-1], last) if last else is_listed)
    return (unshared(values[-1]),) * is_same, is_listed or acts_too


def _only_acts(clause: Clause) -> bool:
    """Tell whether a clause names its figure by a verb alone: ``lädt und entlädt 2 kWh``."""
    told = [w for w in clause if w.kind is not Kind.AMOUNT and not w.is_neutral]
    others = {each.meaning for each in told if not each.is_verb}
    return any(each.is_verb for each in told) and others <= word_class("actors")


def _loanwords(own: Clause, previous: Clause, last: Clause, *, loosely: bool) -> list[Word]:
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


def shared_denial(own: Clause, last: Clause) -> Clause:
    """Return what ``Verluste und Gebühren fallen nicht an`` says of its first noun too."""
    is_noun = all(each.kind is Kind.WORD and not each.is_verb for each in own)
    verb = next((each for each in last if each.form is Form.VERB), None)
    is_plural = verb is not None and verb is not last[0] and verb.written.endswith(_PLURAL)
    is_denied = is_noun and is_plural and "nicht" in meanings_of(last)
    return tuple(w for w in last if w.is_verb or w.means("nicht")) if is_denied else ()


def unshared(each: Word) -> Word:
    """Take the "je" from a value, once there is a list that it refers to."""
    is_each = each.kind is Kind.AMOUNT and each.mark.startswith("pro")
    return replace(each, mark=each.mark.removeprefix("pro").strip()) if is_each else each


def _holds_for_each(value: Word, last: Clause) -> bool:
    """Tell whether a list's closing value holds for each of its members, rather than their sum."""
    is_bound = value.relation not in ("", "genau", "etwa") and "gesamt" not in meanings_of(last)
    is_each = value.mark.startswith("pro") or value.meaning.split()[0] == "0"
    return is_each or is_bound
