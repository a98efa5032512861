"""What a home expects: that the coming hours go as they did on one of its last days.

Each of those days counts the more, the more recent it is and the more its last hours were like
today's. So a dull morning makes a dull noon likely, and the outlook changes with every reading::

    gap(k)    = |Σ (reading − the reading k days before) × exp(−age of the reading / memory)|
    weight(k) = 0.9^k × exp(−Σ trust × gap(k) / mean gap of all k), over surplus and draw

The constants are round numbers from the middle of a wide plateau: on the homes in
docs/measurements.md, halving or doubling one moves the mean result by a point or two.
"""

from __future__ import annotations

import math

import numpy as np

from ..series import MeterSeries
from ..timeline import Floats, Timeline
from .kernel import kernel

DAYS = 14
"""How far back a home looks: far enough for each weekday twice, and still in the same season."""

_RECENCY = 0.9
_SURPLUS_MEMORY, _SURPLUS_TRUST = 4.0, 4.0  # hours; the sky changes fast, and says much
_DRAW_MEMORY, _DRAW_TRUST = 12.0, 1.0
_NOISE = 1e-9  # kWh


def slices_a_day(timeline: Timeline) -> int:
    """Return how many slices lie between the same times of two days."""
    return max(round(24 / timeline.hours), 1)


def likeness(meter: MeterSeries) -> Floats:
    """Return the weight of each of the last `DAYS` in each slice, from the readings until then."""
    hours, day = meter.timeline.hours, slices_a_day(meter.timeline)
    exponents = np.tile(math.log(_RECENCY) * np.arange(DAYS), (len(meter), 1))
    subtract_gaps = _subtract_gaps.for_work(2 * len(meter))
    for readings, memory, trust in (
        (meter.feed_in, _SURPLUS_MEMORY, _SURPLUS_TRUST),
        (meter.draw, _DRAW_MEMORY, _DRAW_TRUST),
    ):
        subtract_gaps(readings, day, math.exp(-hours / memory), trust, exponents)
    return np.exp(exponents, out=exponents)


@kernel(microseconds=15)
def _subtract_gaps(
    readings: Floats, day: int, fading: float, trust: float, exponents: Floats
) -> None:
    gaps = np.zeros(exponents.shape[1])
    for t in range(day, len(readings)):
        days, total = min(t // day, len(gaps)), _NOISE
        for k in range(days):
            gaps[k] = gaps[k] * fading + readings[t] - readings[t - (k + 1) * day]
            total += abs(gaps[k])
        scale = trust * days / total
        for k in range(days):
            exponents[t, k] -= scale * abs(gaps[k])
