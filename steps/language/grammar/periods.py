"""The words of a clause that say when, and the plain words for that period."""

from __future__ import annotations

import itertools
import re
from collections.abc import Sequence
from dataclasses import replace

from battery_forecast import german

from ..period import DAYTIMES
from .tokens import Kind
from .words import WEAK, Word

_CALENDAR = (Kind.DAY, Kind.TIME, Kind.MONTH, Kind.YEAR)
_ORDINALS = {"erst": 1, "zweit": 2, "dritt": 3}
_MINUTES = {"Stunde": 60, "Viertelstunde": 15}
_EACH = {"jahr": "pro Jahr", "monat": "in jedem Monat", "tag": "an jedem Tag"}
_EACH |= {"immer": "in jedem Intervall", "irgendwann": "in einem Intervall"}
TIME_WORDS = frozenset(
    {*DAYTIMES, *_EACH, *_ORDINALS, "stunde", "viertelstunde", "intervall", "und", "oder"}
)
"""The meanings that a period, a list or a unit may take up."""

_MONTHS = {german.month_name(number): number for number in range(1, 13)}


def tells_time(each: Word) -> bool:
    """Tell whether a word names a point or a span of the calendar or the day."""
    return each.kind in _CALENDAR or each.means(*DAYTIMES)


def period_in(found: Sequence[Word]) -> tuple[str, list[Word]] | None:
    """Return the one period that a clause names, and its other words."""
    found = _without_slice(found)
    said = [each for each in found if tells_time(each) or each.means(*_EACH, *_ORDINALS)]
    by_kind = {kind: [each for each in said if each.kind is kind] for kind in _CALENDAR}
    meanings = {each.meaning for each in said if each.kind is Kind.WORD}
    if any(not _is_within(each) for each in said if each.kind is not Kind.TIME):
        return None
    is_repeated = any(w.mark == "pro" or (w.means(*_EACH) and not w.lemma.istitle()) for w in said)
    date = _date(by_kind, meanings, is_repeated=is_repeated)
    time = _time(by_kind[Kind.TIME], meanings)
    if date is None or time is None or len(meanings) > (not date and not time):
        return None
    text = f"{date} {time}".strip() or _EACH.get(next(iter(meanings), ""), "")
    if not text or (time and date and not date.startswith("am")):
        return None
    rest = [each for each in found if each not in said]
    if len(by_kind[Kind.TIME]) == 2:  # "zwischen 12 und 14 Uhr"
        between = found[found.index(by_kind[Kind.TIME][0]) + 1]
        rest = [each for each in rest if each is not between or not each.means("und")]
    return text, rest


def with_whole_span(found: Sequence[Word]) -> Sequence[Word]:
    """Let ``bis 13 Uhr`` start at midnight, and ``ab 18 Uhr`` end there."""
    places = [n for n, each in enumerate(found) if each.kind is Kind.TIME]
    if len(places) != 1 or any(
        each.means("intervall", "stunde", "viertelstunde") for each in found
    ):
        return found
    time, midnight = found[places[0]], Word(Kind.TIME, "0:00")
    ends = {"bis": (midnight, time), "vor": (midnight, time), "ab": (time, midnight)}
    if (span := ends.get(time.mark)) is None:  # "nach 19 Uhr" may or may not hold that slice
        return found
    whole = (replace(each, mark=mark) for each, mark in zip(span, ("von", "bis"), strict=True))
    return [*found[: places[0]], *whole, *found[places[0] + 1 :]]


def _without_slice(found: Sequence[Word]) -> Sequence[Word]:
    """Respell ``im Intervall um 12 Uhr`` and ``in der Stunde ab 12 Uhr`` with their times alone."""
    for place, (span, time) in enumerate(itertools.pairwise(found)):
        is_span = span.means("intervall") or span.lemma in _MINUTES
        if not (is_span and span.mark in WEAK and time.kind is Kind.TIME):
            continue
        times = [time]
        if time.mark in (*WEAK, "um", "ab") and sum(w.kind is Kind.TIME for w in found) == 1:
            hour, minute = map(int, clock(time).split(":"))
            hour, minute = divmod(60 * hour + minute + _MINUTES.get(span.lemma, 0), 60)
            end = replace(time, meaning=f"{hour % 24}:{minute:02}", mark="bis")
            start = replace(time, mark="")
            times = [start] if span.means("intervall") else [start, end]
        return [*found[:place], *times, *found[place + 2 :]]
    return found


def _is_within(each: Word) -> bool:
    """Tell whether a word's mark puts the clause inside its time; "jeden Abend" is many times."""
    if each.means(*DAYTIMES):
        return each.mark in (*WEAK, "um", "hinein")
    return each.mark in WEAK or (each.mark == "pro" and not tells_time(each))


def _date(by_kind: dict[Kind, list[Word]], meanings: set[str], *, is_repeated: bool) -> str | None:
    """Return the day, month or year, and take from `meanings` what it accounts for."""
    dates = [*by_kind[Kind.DAY], *by_kind[Kind.MONTH], *by_kind[Kind.YEAR]]
    if not dates and "tag" in meanings and len(ordinal := meanings & _ORDINALS.keys()) == 1:
        meanings -= {"tag", *ordinal}
        return f"am {_ORDINALS[ordinal.pop()]}. Tag"
    if len(dates) != 1:
        return None if dates else ""
    (date,) = dates
    if not is_repeated:
        meanings.discard({Kind.DAY: "tag", Kind.MONTH: "monat", Kind.YEAR: "jahr"}[date.kind])
    if date.kind is not Kind.DAY:
        return f"im {'Jahr ' * (date.kind is Kind.YEAR)}{date.meaning}"
    text = re.sub(r"[^\W\d]{3,}", lambda name: str(_MONTHS[name[0]]), date.meaning)
    numbers = [int(number) for number in re.findall(r"\d+", text)]
    if len(numbers) == 1:
        return f"am {numbers[0]}. Tag"
    day, month, *year = numbers[::-1] if "-" in text else numbers
    return f"am {day:02}.{month:02}.{''.join(str(y + 2000 * (y < 100)) for y in year)}"


def _time(times: Sequence[Word], meanings: set[str]) -> str | None:
    """Return the time of day, and take from `meanings` what it accounts for."""
    daytimes = [*meanings & DAYTIMES.keys()]
    if len(daytimes) > 1:
        return None
    meanings -= {*daytimes}
    clocks = [clock(each, late=bool({*daytimes} & {"abends", "nachmittags"})) for each in times]
    marks = [each.mark for each in times]
    if len(times) == 1 and marks[0] in (*WEAK, "um"):
        return f"um {clocks[0]} Uhr"
    if marks in (["von", "bis"], ["", "bis"], ["zwischen", ""], ["ab", "bis"]):
        return f"von {clocks[0]} bis {clocks[1]} Uhr"
    return None if times else "".join(daytimes)


def clock(time: Word, *, late: bool = False) -> str:
    """Write a time as ``19:00``. With `late`, 7 is in the evening."""
    hour, minute, *_ = map(int, [*re.findall(r"\d+", time.meaning), "0"])
    return f"{hour + 12 * (late and hour < 12):02}:{minute:02}"
