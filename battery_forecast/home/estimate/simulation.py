"""Moves a generation that was measured or simulated in some years into another."""

from __future__ import annotations

import numpy as np
import pandas as pd

from ...errors import InputError
from ...series import MeterSeries
from ...timeline import HOUR, Floats, Timeline
from .calendar import DAYS, QUARTER, QUARTERS_A_DAY, Calendar, rebinned, typical_quarters

_NIGHT = 2 * HOUR  # a year in UTC begins so much later at most, and loses no sun by it


def generation_on(timeline: Timeline, source: MeterSeries) -> tuple[Floats, Timeline | None]:
    """Return the source's generation in each slice of a timeline.

    If the source does not cover it, the year whose yield is closest to the mean stands in, date
    for date. That year is returned too.
    """
    assert source.generation is not None
    own = source.timeline
    if own.start - _NIGHT <= timeline.start and timeline.end <= own.end + _NIGHT:
        return rebinned(source.generation, own, timeline), None
    starts = [own.start + pd.DateOffset(years=n) for n in range(int(own.days // DAYS))]
    if not starts:
        raise InputError(
            f"Die Erzeugung {own.period} deckt die Zeit {timeline.period} nicht ab. In ein anderes "
            "Jahr lässt sie sich nur legen, wenn sie ein ganzes Jahr umfasst."
        )
    years = [
        Timeline(start, QUARTER, (start + pd.DateOffset(years=1) - start) // QUARTER)
        for start in starts
    ]
    values = [rebinned(source.generation, own, year) for year in years]
    yields = np.array([each.sum() for each in values])
    usual = int(np.abs(yields - yields.mean()).argmin())
    typical = np.zeros(DAYS * QUARTERS_A_DAY)
    typical[typical_quarters(years[usual].index.tz_convert(None))] = values[usual]
    calendar = Calendar.covering(timeline)
    return rebinned(typical[calendar.by_utc], calendar.quarters, timeline), years[usual]
