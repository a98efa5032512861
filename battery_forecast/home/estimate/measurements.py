"""Whatever was measured of a home, however little."""

from __future__ import annotations

import dataclasses
from collections.abc import Mapping
from dataclasses import KW_ONLY, dataclass, field
from enum import Enum, auto
from typing import Any, Self

import numpy as np
import pandas as pd

from ... import german
from ...errors import InputError
from ...figures import figures_of
from ...series import MeterSeries
from ...timeline import DEFAULT_ZONE, HOUR
from .calendar import day_spans
from .netting import Periods

_LONGEST_DAY = 25 * HOUR


class Known(Enum):
    """What is known of a home's slices, which decides what must be estimated."""

    NOTHING = auto()
    LOAD = auto()
    GENERATION = auto()
    FEED_IN = auto()
    TOTALS = auto()
    EVERYTHING = auto()


@dataclass(frozen=True, eq=False)
class Measurements:
    """A meter series that may lack directions, or know only the totals of days or months.

    Attributes:
        meter: The values. A total is spread evenly over its slices, so no study should run on it.
        totals: For each column the spans of slices of which only the sum is known.
        simulation: A planned plant's generation from PVGIS, beside a measured load. Its
            years may be others.
        peak_kwp: The nominal power of that plant, or of the one whose generation is the `meter`.
    """

    meter: MeterSeries
    _: KW_ONLY
    totals: Mapping[str, tuple[slice, ...]] = field(default_factory=dict)
    simulation: MeterSeries | None = None
    peak_kwp: float | None = None

    @classmethod
    def from_days(cls, frame: pd.DataFrame, *, unit: str) -> Self:
        """Take daily totals from a data frame.

        Args:
            frame: Its index holds the days; those left out are gaps. Its columns are any of
                ``draw``, ``feed_in`` and ``generation``.
            unit: The columns' unit of energy.
        """
        keys = figures_of(MeterSeries)
        keys["draw"].read(f"1 {unit}")
        if frame.empty or not keys.keys() >= {*frame.columns}:
            raise InputError(f"Die Tabelle braucht Zeilen, und nur die Spalten {', '.join(keys)}.")
        days = _days(frame.index)
        first, end = days.min(), days.max() + pd.DateOffset(days=1)
        hours = pd.date_range(first, end, freq=HOUR, inclusive="left")
        lacks = frozenset({"draw", "feed_in"} - {*frame.columns})
        hourly = frame.set_axis(days).reindex(hours[hours.normalize().isin(days)], fill_value=0)
        meter = MeterSeries.from_frame(
            hourly.assign(**dict.fromkeys(lacks, 0)),
            unit=unit,
            generation="generation" if "generation" in frame else None,
        )
        return cls.summed_to_days(dataclasses.replace(meter, lacks=lacks))

    @classmethod
    def summed_to_days(cls, meter: MeterSeries) -> Self:
        """Forget all of a series but each day's totals, to try the estimate against the truth."""
        spans = day_spans(meter.timeline)
        periods, even = Periods.of(spans, len(meter)), np.ones(len(meter))
        columns = {key: getattr(meter, key) for key in figures_of(meter).keys() - meter.lacks}
        spread = {k: periods.spread(v, even) for k, v in columns.items() if v is not None}
        blurred = dataclasses.replace(meter, **spread)  # type: ignore[arg-type]
        return cls(blurred, totals=dict.fromkeys(spread, spans))

    @property
    def known(self) -> Known:
        """What they hold. A meter that never fed anything in has seen the whole load."""
        match sorted(self.meter.lacks):
            case ["draw", "feed_in"]:
                return Known.GENERATION
            case ["draw"]:
                return Known.FEED_IN
            case ["feed_in"]:
                return Known.LOAD
        if self.meter.generation is None and not self.meter.feed_in.any():
            return Known.LOAD
        return Known.TOTALS if self.totals.keys() & {"draw", "feed_in"} else Known.EVERYTHING

    @property
    def monthly(self) -> bool:
        """Whether any total is that of more than a day."""
        lengths = (span.stop - span.start for spans in self.totals.values() for span in spans)
        return max(lengths, default=0) * self.meter.timeline.step > _LONGEST_DAY


def _days(index: pd.Index[Any]) -> pd.DatetimeIndex:
    if not isinstance(index, pd.DatetimeIndex) or index.hasnans:
        raise InputError("Der Index der Tabelle muss aus Tagen bestehen (DatetimeIndex).")
    days = index.normalize()
    if not days.is_unique:
        raise InputError(f"Der Tag {german.day(days[days.duplicated()][0])} kommt doppelt vor.")
    return days if days.tz else days.tz_localize(DEFAULT_ZONE)
