"""Random series of a few days. A plan needs a day behind it, so shorter ones never meet one."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from typing import TYPE_CHECKING, TypeVar

import numpy as np
import pandas as pd

from battery_forecast.series import MeterSeries, PriceSeries
from battery_forecast.timeline import DEFAULT_ZONE, HOUR, Timeline

from ...language import World
from ...language.search import expect_always

if TYPE_CHECKING:
    from hypothesis.strategies import SearchStrategy

T = TypeVar("T")

_STARTS = ("2024-01-30", "2024-03-30", "2024-10-26")  # a month ends; the clocks change
_HOURS = 60  # a day to learn from, a day that gets new prices, and one with two days behind it


def days(capacity: float) -> SearchStrategy[tuple[MeterSeries, PriceSeries]]:
    """Make hourly readings in the scale of a battery of that size, and prices, some negative."""
    from hypothesis import strategies as st

    def make(seed: int) -> tuple[MeterSeries, PriceSeries]:
        random = np.random.default_rng(seed)
        timeline = Timeline(pd.Timestamp(_STARTS[seed % 3], tz=DEFAULT_ZONE), HOUR, _HOURS)
        sizes = (capacity + 1) * random.uniform(0.05, 0.6, (2, 1))
        flowing = random.random((2, _HOURS)) < [[0.7], [random.uniform(0, 0.5)]]
        draw, feed_in = (sizes * random.random((2, _HOURS)) * flowing).round(2)
        net = random.integers(-25, 45, _HOURS) / 100
        return MeterSeries(timeline, draw, feed_in), PriceSeries(timeline, net)

    return st.integers(0, 2**32).map(make)


def expect_in_turn(
    world: World,
    kinds: Iterable[SearchStrategy[T]],
    breach: Callable[[T], str | None],
    as_steps: Callable[[T], str],
) -> None:
    """Check a property on each kind of cases until one fails. Put the short ones first."""
    for cases in kinds:
        expect_always(world, cases, breach, as_steps)
        if world.checks[-1].failure:
            return
