"""The exchange's clock: when its prices become known, and so when it is worth planning anew."""

from __future__ import annotations

from collections.abc import Iterator
from datetime import datetime, time, timedelta
from typing import NamedTuple
from zoneinfo import ZoneInfo

import numpy as np

from ..timeline import DEFAULT_ZONE, Timeline

PUBLICATION_HOUR = 13
"""From this hour on the prices of the next day are known. Bids for it closed an hour before."""

EXCHANGE_ZONE = ZoneInfo(DEFAULT_ZONE)
"""The exchange keeps Central European time, whatever the zone of a series."""


class Round(NamedTuple):
    """The slices from `first` until `stop`, in which the prices before slice `known` are known."""

    first: int
    stop: int
    known: int


def rounds(timeline: Timeline, *, at_midnight: bool = False) -> Iterator[Round]:
    """Divide a timeline at each publication and, if asked, at each midnight too."""
    start, end = (each.tz_convert(EXCHANGE_ZONE).date() for each in (timeline.start, timeline.end))
    days = [start + timedelta(days=n) for n in range((end - start).days + 3)]

    def positions(hour: int) -> list[int]:
        moments = [datetime.combine(day, time(hour), EXCHANGE_ZONE).timestamp() for day in days]
        slices = (np.array(moments) - timeline.start.timestamp()) / timeline.step.total_seconds()
        return [*map(int, np.ceil(slices).clip(0, len(timeline)))]

    midnights, first = positions(0), 0
    for day, published in enumerate(positions(PUBLICATION_HOUR)[:-1]):
        for stop in (midnights[day], published) if at_midnight else (published,):
            if first < stop:
                yield Round(first, stop, midnights[day + 1])
                first = stop
