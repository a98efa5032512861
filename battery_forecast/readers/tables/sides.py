"""Whether a stamp marks the start or the end of its slice."""

from __future__ import annotations

from typing import Literal, TypeAlias

import numpy as np

from .. import labels, words
from ..times.clock import Instants, moment_at
from ..times.spacing import usual_distance
from ..times.stamps import DAY, HOUR, MINUTE
from .rows import Rows

Side: TypeAlias = Literal["start", "end"]

_EDGE = 16


def side_of(rows: Rows, instants: Instants) -> tuple[Side, str | None]:
    """Return what the stamps mark, and a warning if that is assumed."""
    header = rows.table.time_name
    if rows.stated_lengths is not None:
        return "start", None
    if rows.options.stamps is not None:
        return ("start" if rows.options.stamps == "start" else "end"), None
    if side := labels.side_in(header):
        return side, None
    if words.HOURLY_STATISTICS.found_in(header):
        return "start", None
    if words.READING_MOMENT.found_in(header):
        return "end", None
    if rows.stamps.are_ends or instants.are_ends:
        return "end", None
    if not rows.is_fine:
        return "start", None
    side, sure = _side_of_days(rows, instants)
    name, other = ("Beginn", "end") if side == "start" else ("Ende", "start")
    doubt = (
        f"Die Zeitstempel wurden als {name} ihres Intervalls gelesen. "
        f"Anders geht es mit --stamps {other}."
    )
    return side, None if sure else doubt


def _side_of_days(rows: Rows, instants: Instants) -> tuple[Side, bool]:
    """Whole days run from 00:00 to 23:45 in starts, and from 00:15 to 00:00 in ends.

    They may be whole on the file's clock or, if that is UTC, on the home's.
    """
    wall, utc, step = rows.stamps.wall, instants.utc, rows.distance
    at_home = [moment_at(moment, rows.home_zone) for moment in (utc.min(), utc.max())]
    clocks = [
        [int(wall.min()), int(wall.max())],
        [moment.hour * HOUR + moment.minute * MINUTE for moment in at_home],
    ]
    opening = usual_distance(np.sort(utc)[:_EDGE]) or step  # the step may change midway
    closing = usual_distance(np.sort(utc)[-_EDGE:]) or step
    votes = [
        (
            (first % DAY == 0) + ((last + closing) % DAY == 0),
            ((first - opening) % DAY == 0) + (last % DAY == 0),
        )
        for first, last in clocks
    ]
    as_start, as_end = np.max(votes, axis=0).tolist()
    a_day = np.ptp(utc) + step >= DAY - HOUR
    side: Side = "end" if as_end > as_start and a_day else "start"
    return side, max(as_start, as_end) == 2 and as_start != as_end
