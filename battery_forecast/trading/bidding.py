"""The strategy that an operator can follow: bid on a forecast, and settle at the real prices.

The auction for a day closes at noon of the day before, when the prices up to that midnight are
known. The forecast for a time of day is the weighted mean of that time's past prices::

    forecast = Σ 0.9^age × price / Σ 0.9^age

over those of the last 28 days that are of the same type, working day or weekend; over all of
them while there is none of that type. Two days are planned on it, and the first is kept, so that
the battery does not empty itself just because a day ends.
"""

from __future__ import annotations

import dataclasses
from dataclasses import dataclass

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from ..battery import Ratings
from ..dispatch.publication import EXCHANGE_ZONE
from ..series import PriceSeries
from ..timeline import Floats, Positions
from . import orders
from .market import quotes
from .orders import Orders
from .planned import Planning, plan

FAIR_TRIAL = 14
"""With fewer days of prices, the time that the forecast takes to learn decides the result."""

_MEMORY = 28  # days
_FADING = 0.9  # of a day's weight, with each day that passes
_SATURDAY = 5


@dataclass(frozen=True)
class Bid(Planning):
    """Fix each day's purchases and sales before its prices are known. The first day only learns."""


def follow_bids(prices: PriceSeries, battery: Ratings, fee: float, wear: float) -> Orders:
    """Bid for one day after the other. Fee and wear are in €/kWh."""
    history, flow = _History.of(prices), np.zeros(len(prices))
    has_price = ~np.isnan(quotes(prices))
    for day in range(1, len(history.weekend)):
        first, stop, horizon = np.searchsorted(history.day, (day, day + 1, day + 2))
        expected = history.forecast(day, slice(first, horizon))
        expected[: stop - first][~has_price[first:stop]] = np.nan
        schedule = plan(expected, prices.timeline.hours, battery, fee, wear)
        flow[first:stop] = (schedule.take_in - schedule.deliver)[: stop - first]
        battery = dataclasses.replace(battery, start=float(schedule.level[stop - first - 1]))
    return orders.of_flow(flow)


@dataclass(frozen=True, eq=False)
class _History:
    """The prices by day and by the exchange's time of day.

    Attributes:
        day: Each slice's row.
        time: Each slice's column.
        weekend: Whether each row is a Saturday or Sunday.
        sums: The sum of the prices in each cell.
        counts: How many it holds: none in a gap, and two in the hour that the clocks repeat.
    """

    day: Positions
    time: Positions
    weekend: NDArray[np.bool_]
    sums: Floats
    counts: Floats

    @classmethod
    def of(cls, prices: PriceSeries) -> _History:
        clock = prices.timeline.index.tz_convert(EXCHANGE_ZONE).tz_localize(None)
        day, dates = clock.normalize().factorize()
        time, times = (clock - clock.normalize()).factorize()
        price = quotes(prices)
        sums, counts = np.zeros((2, len(dates), len(times)))
        np.add.at(sums, (day, time), np.nan_to_num(price))
        np.add.at(counts, (day, time), ~np.isnan(price))
        weekend = np.asarray(pd.DatetimeIndex(dates).day_of_week >= _SATURDAY)
        return cls(day, time, weekend, sums, counts)

    def forecast(self, day: int, span: slice) -> Floats:
        """Forecast some slices from the days before `day`; NaN for a time not seen on any."""
        past = np.arange(max(day - _MEMORY, 0), day)
        weights = _FADING ** (day - past)
        same_type = weights * (self.weekend[past] == [[False], [True]])
        typical, any_type = self._mean(past, same_type), self._mean(past, weights)
        by_type = np.where(np.isnan(typical), any_type, typical)
        expected: Floats = by_type[self.weekend[self.day[span]].astype(int), self.time[span]]
        return expected

    def _mean(self, days: Positions, weights: NDArray[np.floating]) -> Floats:
        total = weights @ self.counts[days]
        mean: Floats = weights @ self.sums[days] / np.where(total > 0, total, np.nan)
        return mean
