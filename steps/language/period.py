"""The periods that a sentence can name, and the slices that they cover."""

from __future__ import annotations

import re
from collections.abc import Iterator
from datetime import datetime, timedelta

import numpy as np
import pandas as pd

from battery_forecast import german
from battery_forecast.errors import InputError
from battery_forecast.timeline import Positions

DEFAULT_DAY = "01.06.2025"
"""The day of a reading that names only its time."""

DAYTIMES = {
    "morgens": (7, range(5, 10)),
    "vormittags": (10, range(9, 12)),
    "mittags": (12, range(11, 15)),
    "nachmittags": (15, range(14, 17)),
    "abends": (19, range(17, 23)),
    "nachts": (23, (22, 23, *range(6))),
    "tagsüber": (12, range(6, 18)),
}
"""For each time of day, the hour of a reading that names it, and the hours that a check covers."""

EACH_SLICE, ANY_SLICE = "in jedem Intervall", "in einem Intervall"
EACH_DAY, EACH_MONTH, PER_YEAR = "an jedem Tag", "in jedem Monat", "pro Jahr"

_MONTHS = [german.month_name(number) for number in range(1, 13)]
_DATE = (
    r"am (?P<day>\d\d?)\.(?P<month>\d\d?)\.(?P<year>\d{4})?|am (?P<nth>\d{1,3})\. Tag"
    rf"|im (?P<name>{'|'.join(_MONTHS)})(?: (?P<of>\d{{4}}))?|im Jahr (?P<whole>\d{{4}})"
)
_TIME = (
    r"um (?P<at>\d\d?:\d\d)(?: Uhr)?|von (?P<start>\d\d?:\d\d) bis (?P<end>\d\d?:\d\d) Uhr"
    rf"|(?P<daytime>{'|'.join(DAYTIMES)})"
)
_PERIOD = re.compile(rf"(?:{_DATE})? ?(?:{_TIME})?", re.IGNORECASE)
_DATES, _TIMES = (re.sub(r"\?P<\w+>", "?:", each) for each in (_DATE, _TIME))

PERIOD = "|".join(
    (
        rf"(?:{_DATES})(?: (?:{_TIMES}))?",
        _TIMES,
        EACH_SLICE,
        ANY_SLICE,
        EACH_DAY,
        EACH_MONTH,
        PER_YEAR,
    )
)
"""The pattern of every period."""


def positions(period: str, starts: pd.DatetimeIndex) -> Positions | None:
    """Return the slices that start in a period; `None` if the words name no period."""
    found = _PERIOD.fullmatch(period)
    if found is None or not period:
        return None
    inside = np.flatnonzero(_on_date(found, starts) & _at_time(found, starts))
    years = {starts[position].year for position in inside[[0, -1]]} if len(inside) else set()
    is_undated = (found["day"] and not found["year"]) or (found["name"] and not found["of"])
    if (found["at"] and len(inside) > 1) or (is_undated and len(years) > 1):
        raise InputError(f"„{period}“ kommt mehrmals vor. Nennen Sie das ganze Datum.")
    return inside


def groups(period: str, starts: pd.DatetimeIndex) -> Iterator[tuple[str, Positions]]:
    """Yield each day or each month with its name."""
    name = german.day if period.casefold() == EACH_DAY.casefold() else german.month
    keys = starts.year * 400 + (starts.day_of_year if name is german.day else starts.month)
    for group in np.split(np.arange(len(starts)), np.flatnonzero(np.diff(keys)) + 1):
        yield name(starts[group[0]]), group


def moments(period: str) -> list[str]:
    """Return the start of each hour that a reading's period names; none if it names no time."""
    found = _PERIOD.fullmatch(period)
    if found is None or found["name"] or found["whole"]:
        return []
    day, month, year = DEFAULT_DAY.split(".")
    try:
        date = datetime(
            int(found["year"] or year), int(found["month"] or month), int(found["day"] or day)
        )
    except ValueError:
        return []
    date += timedelta(days=int(found["nth"] or 1) - 1)
    if found["start"]:
        first, last = _minutes(found["start"]), _minutes(found["end"])
        minutes = (
            [*range(first, last + 1440 * (last <= first), 60)] if (last - first) % 60 == 0 else []
        )
    elif found["daytime"]:
        minutes = [60 * DAYTIMES[found["daytime"].lower()][0]]
    else:
        minutes = [_minutes(found["at"])] if found["at"] else []
    return [f"{date + timedelta(minutes=each):am %d.%m.%Y um %H:%M} Uhr" for each in minutes]


def _on_date(found: re.Match[str], starts: pd.DatetimeIndex) -> np.ndarray:
    inside = np.ones(len(starts), dtype=bool)
    names = [each.casefold() for each in _MONTHS]
    month = names.index(found["name"].casefold()) + 1 if found["name"] else found["month"]
    year = found["year"] or found["of"] or found["whole"]
    for wanted, field in ((found["day"], "day"), (month, "month"), (year, "year")):
        if wanted:
            inside &= getattr(starts, field) == int(wanted)
    if found["nth"]:
        days = starts.tz_localize(None).normalize()
        inside &= days == days[0] + pd.Timedelta(days=int(found["nth"]) - 1)
    return inside


def _at_time(found: re.Match[str], starts: pd.DatetimeIndex) -> np.ndarray:
    minute = np.asarray(starts.hour * 60 + starts.minute)
    if found["at"]:
        return np.asarray(minute == _minutes(found["at"]))
    if found["start"]:
        first, last = _minutes(found["start"]), _minutes(found["end"])
        return np.asarray((minute - first) % 1440 < ((last - first) % 1440 or 1440))
    hours = DAYTIMES[found["daytime"].lower()][1] if found["daytime"] else range(24)
    return np.isin(minute // 60, hours)


def _minutes(clock: str) -> int:
    hour, minute = map(int, clock.split(":"))
    return 60 * hour + minute
