"""What a step leaves to the steps before it: who "er" is, which day, and when "gleichzeitig"."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from datetime import date, timedelta

from battery_forecast import german

from ..catalogue import Keyword
from ..period import DEFAULT_DAY
from .periods import tells_time
from .rules import Context, grammar, meanings_of
from .tokens import Kind
from .words import Word

_AFTER = ("danach", "anschließend", "hinterher", "nachher", "daraufhin")
# "Der schafft 2 kW" and "es liefert 50 kWh", but not "es wird" or "es gibt"
_ACTS = "hat|kann|kostet|liefert|deckt|erzeugt|verbraucht|braucht|läuft|schafft|fasst|spart|lädt"
_POSSESSIVE = re.compile(r"\b(?:(?P<hers>ihr)|sein)(?:e[mnrs]?)?(?= [A-ZÄÖÜ])")
_PRONOUN = re.compile(rf"\b(?:er|sie|ihn|ihm)\b|{_POSSESSIVE.pattern}|^(?:der|die|das|es) [a-zäöü]")
_BARE_PRONOUN = re.compile(rf"^(?:der|die|das|es) (?=(?:{_ACTS})\b)")


def resolved(keyword: Keyword, text: str, context: Context) -> Iterator[Sequence[Word]]:
    """Yield a text's words with what they refer to, the likeliest first."""
    if context.subjects and meanings_of(context.subjects[0]) & grammar().owners - {"pv"}:
        text = _POSSESSIVE.sub(lambda found: "sie" if found["hers"] else "er", text)  # "ihr Anteil"
    personal = _BARE_PRONOUN.sub(_pronoun, text, count=1) if context.subjects else text
    for spelling in dict.fromkeys((personal, text)):
        for found in _timed(grammar().words(spelling), keyword, context):
            yield from _dated(found, keyword, context)


def pronoun_in(text: str) -> str | None:
    """Return "er" or "sie" if a text may speak of something that was named before."""
    if found := _PRONOUN.search(text):
        return "sie" if found[0].startswith(("sie", "die", "ihr")) else "er"
    return None


def refers_back(each: Word) -> bool:
    """Tell whether a word may need the step before it."""
    return each.means("zugleich", "erneut", "_likewise") or each.lemma in _AFTER


def _timed(found: Sequence[Word], keyword: Keyword, context: Context) -> Iterator[Sequence[Word]]:
    """Yield the words with the time that was last named in place of "gleichzeitig" or "danach".

    In a check "davon" stays, and is refused: that one amount is part of another cannot be checked.
    """
    is_check = keyword == "Dann"
    meanwhile = [w for w in found if w.means("zugleich") and not (is_check and "von" in w.lemma)]
    refers = meanwhile or [w for w in found if is_check and w.lemma in _AFTER]
    if refers and (time := _time_for(refers[0], found, context)):
        yield [w for each in found for w in (time if each is refers[0] else [each])]
        if is_check:
            return
    yield [each for each in found if each not in meanwhile]


def _time_for(reference: Word, found: Sequence[Word], context: Context) -> list[Word]:
    """Return the words of the time that one word stands for; none if its clause has its own."""
    place = found.index(reference)
    joints = [n for n, each in enumerate(found) if each.is_joint]
    start = max((n for n in joints if n < place), default=0)
    end = min((n for n in joints if n > place), default=len(found))
    time = [*filter(tells_time, found[:start])] or [*context.time]
    own = [*filter(tells_time, found[start:end])]
    if "Tag" in reference.lemma:
        time, own = ([w for w in each if w.kind is Kind.DAY] for each in (time, own))
    if time and reference.lemma in _AFTER:
        time[-1] = replace(time[-1], mark="nach")
    return [] if own else time


def _pronoun(article: re.Match[str]) -> str:
    return "sie " if article[0] == "die " else "er "


def _dated(found: Sequence[Word], keyword: Keyword, context: Context) -> Iterator[Sequence[Word]]:
    """Yield the words with the day that they leave unsaid, and then as they are."""
    is_next = any(each.means("folgetag") for each in found)
    if keyword == "Dann" and is_next:
        yield [replace(w, kind=Kind.DAY, meaning="2.") if w.means("folgetag") else w for w in found]
    elif is_next or (context.day and any(map(tells_time, found))):
        if is_next:
            day, month, year = map(int, (context.day or DEFAULT_DAY).split("."))
            later = german.day(date(year, max(month, 1), 1) + timedelta(days=day))
            yield [
                replace(w, kind=Kind.DAY, meaning=later) if w.means("folgetag") else w
                for w in found
            ]
        elif keyword != "Dann" and not any(
            w.kind in (Kind.DAY, Kind.MONTH, Kind.YEAR) for w in found
        ):
            yield [Word(Kind.DAY, context.day), *found]
    yield found
