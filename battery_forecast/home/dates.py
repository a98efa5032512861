"""The days to which a study of a home can be confined."""

from __future__ import annotations

import contextlib
import dataclasses
from dataclasses import dataclass
from datetime import date, datetime, time, timedelta
from typing import TypeVar

from .. import german
from ..errors import InputError
from ..figures import Inputs, fact, figures_of
from ..series import Series

_Series = TypeVar("_Series", bound=Series)

_FORMS = ("%d.%m.%Y", "%d.%m.%y", "%Y-%m-%d")
_YEARS = range(1900, 2200)


@dataclass(frozen=True)
class DateRange(Inputs):
    """From one day to another, both included. A day is a date, ``"1.6.2024"`` or ``"2024-06-01"``.

    An end that is left out is that of the data.
    """

    from_: date | str | None = fact(
        "der erste Tag", "Rechnet ab diesem Tag, etwa 01.04.2024.", default=None
    )
    to: date | str | None = fact(
        "der letzte Tag", "Rechnet bis zum Ende dieses Tages, etwa 30.09.2024.", default=None
    )

    def cut(self, series: _Series) -> _Series:
        """Return the slices that start on these days by local time; warn if some days have none."""
        first, last, timeline = self._day("from_"), self._day("to"), series.timeline
        if first is None and last is None:
            return series
        known_first, known_last = timeline.start.date(), timeline.at(len(timeline) - 1).date()
        start, stop = (
            timeline.position(datetime.combine(day, time(), timeline.start.tzinfo))
            for day in (first or known_first, (last or known_last) + timedelta(days=1))
        )
        if start >= stop or (series.missing is not None and series.missing[start:stop].all()):
            raise InputError(
                f"Für die Zeit {self} gibt es keine Daten. Sie reichen von {timeline}."
            )
        part = series.part(slice(start, stop))
        if (first or known_first) >= known_first and (last or known_last) <= known_last:
            return part
        warning = f"Für die Zeit {self} gibt es nur Daten {part.timeline.period}."
        return dataclasses.replace(part, warnings=(*part.warnings, warning))

    def __str__(self) -> str:
        first, last = self._day("from_"), self._day("to")
        ends = (("vom" if last else "ab dem", first), ("bis zum", last))
        return " ".join(f"{word} {german.day(day)}" for word, day in ends if day)

    def _day(self, key: str) -> date | None:
        stated = getattr(self, key)
        if stated is None:
            return None
        for form in _FORMS:
            with contextlib.suppress(ValueError):
                day = datetime.strptime(str(stated).strip().removesuffix(" 00:00:00"), form).date()
                if day.year in _YEARS:
                    return day
        raise InputError(
            f"{figures_of(self)[key].title}: „{stated}“ ist kein Datum wie 31.12.2024 oder "
            "2024-12-31."
        )

    def _check(self) -> None:
        first, last = self._day("from_"), self._day("to")
        if first and last and last < first:
            raise InputError(
                f"Der letzte Tag ({german.day(last)}) liegt vor dem ersten ({german.day(first)})."
            )
