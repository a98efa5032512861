"""Rows that hold the total of a day or a month, however they are stamped and padded."""

from __future__ import annotations

from datetime import tzinfo

import numpy as np
import pandas as pd

from ...timeline import Floats
from ..cells.shapes import Ints
from ..times.clock import index_of
from ..times.stamps import DAY, HOUR, MINUTE

SHORTEST_DAY, SHORTEST_MONTH = DAY - HOUR, 28 * DAY - HOUR

_NEAR_MIDNIGHT = 2 * HOUR  # a day that was cut in UTC begins so much later
_DAYS_AMONG_ZEROS = 3  # fewer lone values may be slices by chance


def whole_periods(moments: Ints, distance: int, zone: tzinfo) -> tuple[Ints, Ints]:
    """Return the start and end of the day, or of the month, in which each moment lies."""
    days = index_of(moments, zone).tz_localize(None).normalize()
    if distance >= SHORTEST_MONTH:
        days = days.to_period("M").to_timestamp()
    length = pd.DateOffset(months=1) if distance >= SHORTEST_MONTH else pd.DateOffset(days=1)
    return _seconds(days, zone), _seconds(days + length, zone)


def _seconds(midnights: pd.DatetimeIndex, zone: tzinfo) -> Ints:
    summer = np.ones(len(midnights), np.bool_)
    placed = midnights.tz_localize(zone, ambiguous=summer, nonexistent="shift_forward")
    return placed.tz_convert(None).to_numpy().astype("M8[s]").astype(np.int64)


def with_daily_totals(starts: Ints, ends: Ints, sizes: Floats, zone: tzinfo) -> tuple[Ints, Ints]:
    """Stretch the slices that hold a day's total over that day, and empty the day's other rows.

    Such a slice lies at midnight and is the only one of its day with a value, day after day.
    The other rows may be blank (NaN in `sizes`), zero or absent.
    """
    rows = np.flatnonzero((sizes > 0) & (ends > starts))
    if len(rows) < 2 or (np.diff(np.sort(starts[rows], kind="stable")) >= SHORTEST_DAY).sum() < 1:
        return starts, ends
    opens, closes = whole_periods(starts[rows], DAY, zone)
    _, inverse, counts = np.unique(opens, return_inverse=True, return_counts=True)
    at_midnight = (starts[rows] - opens <= _NEAR_MIDNIGHT) | (closes - ends[rows] <= MINUTE)
    lone = (counts[inverse] == 1) & at_midnight
    lone_days = np.unique(opens[lone])
    runs = np.cumsum(np.diff(lone_days, prepend=0) > DAY + HOUR)
    days = whole_periods(starts, DAY, zone)[0]
    among_zeros = np.isin(days[sizes == 0], lone_days).any()
    long = np.bincount(runs)[runs] >= (_DAYS_AMONG_ZEROS if among_zeros else 2)
    lone &= np.isin(opens, lone_days[long])
    if not lone.any():
        return starts, ends
    inside = np.isin(days, opens[lone])
    starts, ends = starts.copy(), np.where(inside, starts, ends)
    starts[rows[lone]], ends[rows[lone]] = opens[lone], closes[lone]
    return starts, ends
