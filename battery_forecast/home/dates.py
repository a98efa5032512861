"""The days to which a study of a home can be confined."""

from __future__ import annotations

import contextlib
import dataclasses
from dataclasses import dataclass
from datetime import date, datetime, time, timedelta
from typing import TypeVar

import pandas as pd

from .. import german
from ..errors import InputError, expect_type
from ..figures import Inputs, fact
from ..series import Series
from ..timeline import DEFAULT_ZONE, HOUR, Timeline

_Series = TypeVar("_Series", bound=Series)

_FORMS = ("%d.%m.%Y", "%d.%m.%y", "%Y-%m-%d")
_YEARS = range(1900, 2200)


def _read_day(stated: date | str) -> date:
    if isinstance(stated, datetime) and stated.time() == time():
        stated = stated.date()
    for form in _FORMS:
        with contextlib.suppress(ValueError):
            day = datetime.strptime(str(stated).strip(), form).date()
            if day.year in _YEARS:
                return day
    raise InputError(f"„{stated}“ ist kein Datum wie 31.12.2024 oder 2024-12-31.")


@dataclass(frozen=True)
class DateRange(Inputs):
    """From one day to another, both included. A day is a date, ``"1.6.2024"`` or ``"2024-06-01"``.

    An end that is left out is that of the data.
    """

    from_: date | str | None = fact(
        "der erste Tag", "Rechnet ab diesem Tag, etwa 01.04.2024.", default=None, check=_read_day
    )
    to: date | str | None = fact(
        "der letzte Tag",
        "Rechnet bis zum Ende dieses Tages, etwa 30.09.2024.",
        default=None,
        check=_read_day,
    )

    @property
    def days(self) -> tuple[date | None, date | None]:
        """The first and the last day."""
        first, last = (None if each is None else _read_day(each) for each in (self.from_, self.to))
        return first, last

    @property
    def period(self) -> Timeline | None:
        """The hours of these days in Germany, for data yet to be made. An open end gives a year."""
        first, last = self.days
        if not (day := first or last):
            return None
        start = pd.Timestamp(day, tz=DEFAULT_ZONE)
        if last is None:
            end = start + pd.DateOffset(years=1)
        else:
            end = pd.Timestamp(last + timedelta(days=1), tz=DEFAULT_ZONE)
            start = start if first else end - pd.DateOffset(years=1)
        return Timeline(start, HOUR, (end - start) // HOUR)

    def cut(self, series: _Series) -> _Series:
        """Return the slices that start on these days by local time; warn if some days have none."""
        expect_type(series=(series, Series))
        if not any(self.days):
            return series
        timeline = series.timeline
        known = timeline.start.date(), timeline.at(len(timeline) - 1).date()
        first, last = (stated or own for stated, own in zip(self.days, known, strict=True))
        start, stop = (
            timeline.position(datetime.combine(day, time(), timeline.start.tzinfo))
            for day in (first, last + timedelta(days=1))
        )
        if start >= stop:
            raise InputError(f"Für {self} gibt es keine Daten. Sie reichen von {timeline}.")
        if series.missing is not None and series.missing[start:stop].all():
            raise InputError(f"Für {self} gibt es keine Daten; sie liegt in einer Lücke.")
        part = series.part(slice(start, stop))
        if known[0] <= first and last <= known[1]:
            return part
        warning = f"Für {self} gibt es nur Daten {part.timeline.period}."
        return dataclasses.replace(part, warnings=(*part.warnings, warning))

    def __str__(self) -> str:
        first, last = self.days
        ends = (("vom" if last else "ab dem", first), ("bis zum", last))
        return " ".join(["die Zeit", *(f"{word} {german.day(day)}" for word, day in ends if day)])

    def _check(self) -> None:
        first, last = self.days
        if first and last and last < first:
            raise InputError(
                f"Der letzte Tag ({german.day(last)}) liegt vor dem ersten ({german.day(first)})."
            )
