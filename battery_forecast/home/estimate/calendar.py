"""Lays a typical year of 365 days onto real dates."""

from __future__ import annotations

from dataclasses import dataclass
from datetime import timedelta
from functools import cached_property, lru_cache
from itertools import pairwise

import numpy as np
import pandas as pd

from ...timeline import DEFAULT_ZONE, Floats, Positions, Timeline, common_year_days

QUARTER = timedelta(minutes=15)
QUARTERS_A_DAY = 96
DAYS = 365

_WINTER_TIME = "Etc/GMT-1"


@dataclass(frozen=True)
class Calendar:
    """The quarter hours of some whole years, which may begin on any day.

    Shapes are made on these, so that a period of a year holds a yearly total exactly, and a
    shorter one its season's part. Equal calendars have equal shapes, so those can be cached.

    Attributes:
        anniversaries: The start of each year, and the end of the last.
    """

    anniversaries: tuple[pd.Timestamp, ...]

    @staticmethod
    def covering(timeline: Timeline) -> Calendar:
        """Count years from the start of a timeline until they cover it."""
        first = timeline.start.tz_convert("UTC").floor(QUARTER).tz_convert(_WINTER_TIME)
        starts = [first]
        while starts[-1] < timeline.end:
            starts.append(first + pd.DateOffset(years=len(starts)))
        return _latest(tuple(starts))

    @cached_property
    def quarters(self) -> Timeline:
        """The quarter hours."""
        first, *_, end = self.anniversaries
        return Timeline(first, QUARTER, (end - first) // QUARTER)

    @cached_property
    def clock(self) -> pd.DatetimeIndex:
        """The start of each quarter hour on a German clock."""
        return self.quarters.index.tz_convert(DEFAULT_ZONE).tz_localize(None)

    @cached_property
    def by_clock(self) -> Positions:
        """For each quarter hour, that of the typical year at the same date and clock time."""
        return typical_quarters(self.clock)

    @cached_property
    def by_utc(self) -> Positions:
        """For each quarter hour, that of the typical year at the same date and time in UTC."""
        return typical_quarters(self.quarters.index.tz_convert(None))

    def shares(self, shape: Floats) -> Floats:
        """Scale a value for each quarter hour so that each year sums to one."""
        firsts = [self.quarters.position(start) for start in self.anniversaries]
        years: Floats = np.repeat(np.add.reduceat(shape, firsts[:-1]), np.diff(firsts))
        return shape / years


_latest = lru_cache(maxsize=1)(Calendar)  # a form asks for the same years again and again


def year_of_quarters(year: int) -> Timeline:
    """Return the quarter hours of a calendar year."""
    start, end = (pd.Timestamp(year=n, month=1, day=1, tz=DEFAULT_ZONE) for n in (year, year + 1))
    return Timeline(start, QUARTER, (end - start) // QUARTER)


def in_quarters(timeline: Timeline) -> Timeline:
    """Return the same period in quarter hours, if its slices consist of several."""
    parts, rest = divmod(timeline.step, QUARTER)
    return timeline if rest else Timeline(timeline.start, QUARTER, parts * len(timeline))


def day_spans(timeline: Timeline) -> tuple[slice, ...]:
    """Return the slices of each calendar day."""
    _, firsts = timeline.dates()
    return tuple(slice(*ends) for ends in pairwise([*firsts.tolist(), len(timeline)]))


def typical_quarters(moments: pd.DatetimeIndex) -> Positions:
    """Return the quarter hour of the typical year for each moment; a leap day repeats its eve."""
    quarter: Positions = (4 * moments.hour + moments.minute // 15).to_numpy()
    return common_year_days(moments) * QUARTERS_A_DAY + quarter


def rebinned(energy: Floats, timeline: Timeline, onto: Timeline) -> Floats:
    """Move energies onto any slices within their period, as if the power were even in each."""
    first = (onto.start - timeline.start).total_seconds() / timeline.step.total_seconds()
    edges = first + onto.step / timeline.step * np.arange(len(onto) + 1)
    so_far: Floats = np.interp(edges, np.arange(len(energy) + 1), np.append(0, energy.cumsum()))
    return np.diff(so_far).clip(min=0)
