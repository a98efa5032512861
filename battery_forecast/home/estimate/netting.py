"""From load and generation to draw and feed-in, and back from totals to slices."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import NamedTuple, Self

import numpy as np
from numpy.typing import NDArray

from ...timeline import Floats, Positions, Timeline
from .calendar import day_spans

# Appliances and clouds come and go within a quarter hour, so real meters see both directions in
# one: about 2 % of a PV home's draw. So does an estimated load that swings by half its mean.
_SWING = 0.5
_WIDEST = 12.0  # the logarithm of the largest factor on a generation
_HALVINGS = 20


class Flows(NamedTuple):
    """The kWh that cross the meter in each slice."""

    draw: Floats
    feed_in: Floats


def netted(load: Floats, generation: Floats) -> Flows:
    """Net a load that is even within each slice."""
    return Flows((load - generation).clip(min=0), (generation - load).clip(min=0))


def netted_unevenly(load: Floats, generation: Floats) -> Flows:
    """Net a load that is above its mean for one half of each slice, and below it for the other."""
    high, low = (netted(load * (1 + swing), generation) for swing in (_SWING, -_SWING))
    return Flows((high.draw + low.draw) / 2, (high.feed_in + low.feed_in) / 2)


@dataclass(frozen=True, eq=False)
class Periods:
    """The days or months of which only a sum is known.

    Attributes:
        numbers: For each slice its period, counted from 1; 0 where the slice itself is known.
    """

    numbers: Positions

    @classmethod
    def of(cls, spans: Sequence[slice], length: int, parts: int = 1) -> Self:
        """Take the spans of a series of `length` slices, each of which is cut into `parts`."""
        numbers = np.zeros(length, dtype=np.int64)
        for number, span in enumerate(spans, 1):
            numbers[span] = number
        return cls(np.repeat(numbers, parts))

    @classmethod
    def days(cls, timeline: Timeline) -> Self:
        """Take each calendar day as a period."""
        return cls.of(day_spans(timeline), len(timeline))

    @property
    def covered(self) -> NDArray[np.bool_]:
        """Which slices lie in a period."""
        return self.numbers > 0

    def sums(self, values: Floats) -> Floats:
        """Return the sum of each period."""
        return np.bincount(self.numbers, values).astype(np.float64)

    def spread(self, values: Floats, shape: Floats) -> Floats:
        """Give the values of each period the shape, and keep their sum."""
        weights = self.sums(shape)[self.numbers]
        shares = np.divide(shape, weights, out=np.zeros_like(shape), where=weights > 0)
        shaped = self.sums(values)[self.numbers] * shares
        return np.where(self.covered & (weights > 0), shaped, values)

    def sunny_enough(
        self, load: Floats, sun: Floats, exceeds: Callable[[Floats, Floats], NDArray[np.bool_]]
    ) -> Floats:
        """Return the least generation, of the shape `sun`, that makes a test true in each period.

        Args:
            load: The load to net it against.
            sun: Any multiple of the generation.
            exceeds: Gets each period's draw and feed-in. It must stay true under more sun.
        """
        sun = sun * load.sum() / sun.sum() if sun.any() else sun
        high = np.full(self.numbers.max() + 1, _WIDEST)
        for halving in range(_HALVINGS):
            lower = high - _WIDEST / 2**halving
            flows = netted_unevenly(load, np.exp(lower)[self.numbers] * sun)
            high = np.where(exceeds(*map(self.sums, flows)), lower, high)
        return np.exp(high)[self.numbers] * sun
