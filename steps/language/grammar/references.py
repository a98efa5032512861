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

# "Der schafft 2 kW" and "es liefert 50 kWh", but not "es wird" or "es gibt"
_ACTS = "hat|kann|kostet|liefert|deckt|erzeugt|verbraucht|braucht|läuft|schafft|fasst|spart|lädt"
_POSSESSIVE = re.compile(r"\b(?:(?P<hers>ihr)|sein)(?:e[mnrs]?)?(?= [A-ZÄÖÜ])")
_BARE_PRONOUN = re.compile(rf"^(?:der|die|das|es) (?=(?:{_ACTS})\b)")


def resolved(keyword: Keyword, text: str, context: Context) -> Iterator[Sequence[Word]]:
    """Yield a text's words with what they refer to, the likeliest first."""
    if context.subjects and meanings_of(context.subjects[0]) & grammar().owners - {"pv"}:
        text = _POSSESSIVE.sub(lambda found: "sie" if found["hers"] else "er", text)  # "ihr Anteil"
    personal = _BARE_PRONOUN.sub(_pronoun, text, count=1) if context.subjects else text
    for spelling in dict.fromkeys((personal, text)):
        for found in _timed(grammar().words(spelling), keyword, context):
            yield from _dated(found, keyword, context)


def _timed(found: Sequence[Word], keyword: Keyword, context: Context) -> Iterator[Sequence[Word]]:
    """Yield the words with the time that was last named in place of "gleichzeitig".

    In a check "davon" stays, and is refused: that one amount is part of another cannot be checked.
    """
    refers = [
        w for w in found if w.means("zugleich") and (keyword != "Dann" or "von" not in w.lemma)
    ]
    rest = [each for each in found if each not in refers]
    place = found.index(refers[0]) if refers else 0
    time = [*filter(tells_time, found[:place])] or context.time
    is_taken = bool(refers and time) and not any(map(tells_time, found[place:]))
    if is_taken:
        yield [*rest[:place], *time, *rest[place:]]
    if not is_taken or keyword != "Dann":
        yield rest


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
