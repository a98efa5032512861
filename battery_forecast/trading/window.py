"""The look-ahead of the threshold strategy: its length, and the statistics of its prices."""

from __future__ import annotations

import re
from typing import Any

import numpy as np

from .. import german, units
from ..dispatch.kernel import kernel
from ..errors import InputError
from ..figures import Figure
from ..timeline import HOUR, Floats, Timeline
from ..units import Quantity

_NOUN = re.compile(r"\s*intervall(?:e|en)?\s*$", re.IGNORECASE)


class _Window(Figure):
    """A figure that holds a number of slices (``32``, ``"32 Intervalle"``) or a duration."""

    def read(self, value: object, *, decimal_point: bool = False) -> Any:
        given = _NOUN.sub("", value) if isinstance(value, str) else value
        if units.is_quantity(given) or str(given).rstrip()[-1:].isalpha():
            return _DURATION.read(given, decimal_point=decimal_point)
        return super().read(given, decimal_point=decimal_point)

    def show(self, value: Any, *, exact: bool = False) -> str:
        if units.is_quantity(value):
            return super().show(value, exact=exact)
        return german.count(value, "Intervall", "Intervalle")


_DURATION = Figure("das Fenster", "h", "", above=0, high=1_000_000)
WINDOW = _Window(
    _DURATION.label,
    "",
    "So weit blickt die Schwellenstrategie voraus, das laufende Intervall eingeschlossen: "
    "eine Zahl von Intervallen (32) oder eine Dauer (8h).",
    digits=0,
    low=1,
    also="h",
    aliases=("das Zeitfenster", "die Fenstergröße", "die Fensterlänge"),
    phrases=("[Zeit] Fenster [umfassen] [Intervall]",),
)


def slices_in(window: int | Quantity, timeline: Timeline) -> int:
    """Return a window as a number of slices, and refuse a duration that would split one."""
    if isinstance(window, int):
        return window
    count, rest = divmod(units.magnitude(window, "h") * HOUR, timeline.step)
    if rest or not count:
        raise InputError(
            f"Fenster: {WINDOW.show(window, exact=True)} ist kein Vielfaches der Intervalllänge "
            f"von {german.measure(timeline.hours * 60, 'min')}. "
            f"Passen würde: {WINDOW.show(count + 1)}."
        )
    return count


def window_means(prices: Floats, window: int) -> Floats:
    """Return the mean of each slice's window; at the end the window is shorter."""
    sums = np.append(0.0, prices.cumsum())
    firsts = np.arange(len(prices))
    stops = np.minimum(firsts + window, len(prices))
    means: Floats = (sums[stops] - sums[firsts]) / (stops - firsts)
    return means


@kernel(microseconds=10)
def window_quantiles(prices: Floats, window: int, shares: Floats) -> Floats:
    """Return, for each share from 0 to 1, that quantile of each slice's window.

    Quantiles interpolate linearly, as numpy's do by default. Walking from the last slice to the
    first, one price enters the window and at most one leaves, so it is kept sorted rather than
    sorted anew.
    """
    quantiles = np.empty((len(shares), len(prices)))
    ordered = [0.0][:0]  # written so that numba sees the type of the elements
    for t in range(len(prices) - 1, -1, -1):
        if len(ordered) == window:
            ordered.remove(float(prices[t + window]))
        price, first, last = float(prices[t]), 0, len(ordered)
        while first < last:
            middle = (first + last) // 2
            if ordered[middle] < price:
                first = middle + 1
            else:
                last = middle
        ordered.insert(first, price)
        top = len(ordered) - 1
        for row in range(len(shares)):
            rank = shares[row] * top
            below = int(rank)
            gap = ordered[min(below + 1, top)] - ordered[below]
            quantiles[row, t] = ordered[below] + gap * (rank - below)
    return quantiles
