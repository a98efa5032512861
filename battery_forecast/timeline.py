"""The time axis of a series: slices of one length, named by their starts."""

from __future__ import annotations

from dataclasses import dataclass
from datetime import datetime, timedelta
from functools import cached_property
from typing import Literal, TypeAlias

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from . import german
from .errors import InputError

Floats: TypeAlias = NDArray[np.float64]
Positions: TypeAlias = NDArray[np.int64]

DEFAULT_ZONE = "Europe/Berlin"
MOST_SLICES = 20_000_000
HOUR = timedelta(hours=1)

# Slices between the listed ones are allocated, so a mistyped year must not create millions.
_LONGEST_GAP = timedelta(days=5 * 366)
_MOST_UNLISTED = 2_000_000

_LEAP_DAY = 60  # of its year


@dataclass(frozen=True)
class Timeline:
    """`length` slices of duration `step`, the first of which starts at the zone-aware `start`."""

    start: pd.Timestamp
    step: timedelta
    length: int

    def __post_init__(self) -> None:
        if self.start.tzinfo is None:
            raise InputError("Der Beginn einer Reihe braucht eine Zeitzone.")
        if self.length < 1 or self.step <= timedelta(0):
            raise InputError("Die Reihe enthält kein einziges Intervall.")
        if self.length > MOST_SLICES:
            raise InputError(
                f"Die Reihe hätte {german.number(self.length)} Intervalle; "
                f"möglich sind höchstens {german.number(MOST_SLICES)}."
            )

    def __len__(self) -> int:
        return self.length

    def __str__(self) -> str:
        return f"{german.moment(self.start)} bis {german.moment(self.end)}"

    @classmethod
    def covering(
        cls, starts: pd.DatetimeIndex, step: timedelta | None = None
    ) -> tuple[Timeline, Positions]:
        """Return the timeline through zone-aware slice starts, and where each lies on it.

        The starts may come in any order. Without `step`, a slice is as long as their smallest
        spacing, and at most one hour.
        """
        if not len(starts):
            raise InputError("Die Reihe enthält kein einziges Intervall.")
        moments = starts.tz_convert(None).to_numpy()
        order = np.argsort(moments, kind="stable")
        gaps = np.diff(moments[order])
        if len(gaps) and not gaps.min():
            twice = starts[order[gaps.argmin()]]
            raise InputError(f"Der Zeitpunkt {german.moment(twice)} kommt doppelt vor.")
        if step is None:
            step = min(pd.Timedelta(gaps.min()).to_pytimedelta(), HOUR) if len(gaps) else HOUR
        positions, rest = np.divmod(moments - moments[order[0]], np.timedelta64(step))
        if rest.any():
            raise InputError(
                f"Der Zeitpunkt {german.moment(starts[int(rest.argmax())])} passt nicht in das "
                f"Raster von {german.number(step / timedelta(minutes=1))} min."
            )
        length = int(positions.max()) + 1
        if len(gaps) and (gaps.max() > _LONGEST_GAP or length - len(starts) > _MOST_UNLISTED):
            before, after = (starts[order[gaps.argmax() + side]] for side in (0, 1))
            raise InputError(
                f"Die Lücke zwischen {german.moment(before)} und {german.moment(after)} ist zu "
                "groß. Stimmen beide Jahreszahlen?"
            )
        return cls(starts[order[0]], step, length), positions

    @property
    def hours(self) -> float:
        """The length of one slice in hours."""
        return self.step / HOUR

    @property
    def end(self) -> pd.Timestamp:
        """The end of the last slice."""
        return self.at(self.length)

    @property
    def days(self) -> float:
        """The length of the whole period in days."""
        return self.length * self.hours / 24

    @property
    def period(self) -> str:
        """The days covered, for a sentence: ``vom 01.01.2024 bis 31.12.2024``."""
        first, last = german.day(self.start), german.day(self.at(self.length - 1))
        return f"am {first}" if first == last else f"vom {first} bis {last}"

    @cached_property
    def index(self) -> pd.DatetimeIndex:
        """The slice starts."""
        first = self.start.tz_convert("UTC")
        starts = pd.date_range(first, periods=self.length, freq=self.step, name="start")
        return starts.tz_convert(self.start.tz)

    def at(self, position: int) -> pd.Timestamp:
        """Return the start of a slice."""
        return self.start + position * self.step

    def position(self, moment: datetime) -> int:
        """Return the first slice that starts at `moment` or later; `length` if there is none."""
        return min(max(-((self.start - moment) // self.step), 0), self.length)

    def part(self, span: slice) -> Timeline:
        """Return the timeline of some consecutive slices."""
        first, stop, _ = span.indices(self.length)
        return Timeline(self.at(first), self.step, stop - first)

    def year(self, year: int) -> slice:
        """Return the slices that start in a calendar year, and refuse a year without any."""
        if not self.start.year <= year <= self.at(self.length - 1).year:
            raise InputError(f"Für das Jahr {year} gibt es keine Daten. Sie reichen von {self}.")
        return slice(*(self.position(self._first_of(y, 1)) for y in (year, year + 1)))

    def months(self) -> tuple[list[pd.Timestamp], Positions]:
        """Return the first moment of each month, and the first slice that starts in it."""
        first, last = (m.year * 12 + m.month - 1 for m in (self.start, self.at(self.length - 1)))
        months = [self._first_of(n // 12, n % 12 + 1) for n in range(first, last + 1)]
        return months, np.array([self.position(month) for month in months])

    def dates(self) -> tuple[pd.DatetimeIndex, Positions]:
        """Return the first moment of each calendar day, and the first slice that starts in it."""
        dates = pd.date_range(self.start.date(), self.at(self.length - 1).date())
        earlier = np.ones(len(dates), bool)  # of two midnights, where the clocks go back then
        midnights = dates.tz_localize(self.start.tz, earlier, nonexistent="shift_forward")
        return midnights, np.maximum(-((self.start - midnights) // self.step).to_numpy(), 0)

    def month_spans(self) -> tuple[pd.DatetimeIndex, list[slice]]:
        """Return the index of a table of months, and each month's slices."""
        months, firsts = self.months()
        return pd.DatetimeIndex(months, name="month"), [*map(slice, firsts, [*firsts[1:], None])]

    def overlap(self, other: Timeline) -> Timeline | None:
        """Return the period that both cover, on the finer step; `None` if there is none."""
        fine, coarse = sorted((self, other), key=lambda timeline: timeline.step)
        start, end = max(self.start, other.start), min(self.end, other.end)
        if start >= end:
            return None
        seconds = [fine.step, coarse.step, abs(self.start - other.start)]
        step = timedelta(seconds=int(np.gcd.reduce([int(s.total_seconds()) for s in seconds])))
        return Timeline(start.tz_convert(self.start.tz), step, (end - start) // step)

    def resample(self, values: Floats, onto: Timeline, kind: Literal["energy", "rate"]) -> Floats:
        """Move values onto a timeline that `overlap` gave: energy spreads evenly, rates repeat."""
        if onto == self:
            return values
        parts = self.step // onto.step
        first = (onto.start - self.start) // onto.step
        picked: Floats = values[np.arange(first, first + onto.length) // parts]
        return picked / parts if kind == "energy" else picked

    def spread(self, values: Floats, positions: Positions) -> Floats:
        """Put values at the positions that `covering` gave; the slices between are zero."""
        full = np.zeros(self.length)
        full[positions] = values
        return full

    def _first_of(self, year: int, month: int) -> pd.Timestamp:
        return pd.Timestamp(datetime(year, month, 1, tzinfo=self.start.tzinfo))


def common_year_days(moments: pd.DatetimeIndex) -> Positions:
    """Return each moment's day in a year of 365, from 0; a leap day repeats its eve."""
    leap_day_passed = np.asarray(moments.is_leap_year) & (moments.day_of_year >= _LEAP_DAY)
    days: Positions = moments.day_of_year.to_numpy(np.int64) - 1 - leap_day_passed
    return days
