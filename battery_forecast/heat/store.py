"""The water store, and the two ways it is filled: by a unit that switches, or by the sun.

Its content is the heat above its lowest temperature, in kWh. In every slice::

    made = heat given + loss + overflow + change of content,    0 ≤ content ≤ capacity
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..dispatch.kernel import kernel
from ..timeline import Floats

KWH_PER_M3_AND_KELVIN = 4186 / 3600


@dataclass(frozen=True, eq=False)
class StoreRun:
    """What a store did, in kWh. `level` is its content at the end of each slice."""

    capacity: float
    start: float
    level: Floats
    loss: Floats
    overflow: Floats

    @property
    def change(self) -> Floats:
        """How much the content rose in each slice."""
        return np.diff(self.level, prepend=self.start)


def store_capacity(volume: float, hot: float, cold: float) -> float:
    """Return the kWh that `volume` m³ of water hold between two temperatures."""
    return volume * KWH_PER_M3_AND_KELVIN * (hot - cold)


@kernel(microseconds=2.5)
def run_switched(
    demand: Floats, full: float, low: float, high: float, start: float
) -> tuple[Floats, Floats, Floats, int]:
    """Run a unit at full power until the content reaches `high`, and rest it until `low`.

    It switches at the very moment, not at the end of a slice, so that the result does not depend
    on the slice length. A running unit that cannot keep up is helped until the store is empty.

    Args:
        demand: The heat wanted in each slice.
        full: The heat that the unit makes in a whole slice.
        low: The content at which it starts.
        high: The content at which it stops.
        start: The content at first.

    Returns:
        For each slice the heat given, the share of it that the unit ran, and the content; and
        the number of starts.
    """
    given, shares, levels = demand.copy(), np.zeros(len(demand)), np.empty(len(demand))
    level, running, starts = start, False, 0
    for t in range(len(demand)):
        wanted, left = demand[t], 1.0
        surplus = full - wanted
        while left > 1e-12:  # of the slice; less is rounding, and must not count as a start
            if running and surplus * left >= high - level and surplus > 0:
                span = (high - level) / surplus
                shares[t] += span
                level, running, left = high, False, left - span
            elif running:
                shares[t] += left
                level += surplus * left
                given[t] += min(level, 0.0)
                level, left = max(level, 0.0), 0.0
            elif level <= low:
                running, starts = True, starts + 1
                if level == low and surplus > 0 and wanted > 0:  # skip a small store's cycles
                    filling, emptying = (high - low) / surplus, (high - low) / wanted
                    cycles = int(left * (1 - 1e-9) / (filling + emptying))
                    shares[t] += cycles * filling
                    starts, left = starts + cycles, left - cycles * (filling + emptying)
            elif wanted * left >= level - low:
                level, left = low, left - (level - low) / wanted
            else:
                level, left = level - wanted * left, 0.0
        levels[t] = level
    return given, shares, levels, starts


@kernel(microseconds=2)
def run_buffered(
    demand: Floats,
    gain: Floats,
    within_reach: Floats,
    loss_when_empty: Floats,
    loss_per_kwh: float,
    capacity: float,
    start: float,
) -> tuple[Floats, Floats, Floats, Floats]:
    """Serve the demand from a gain that cannot be controlled, and store the rest.

    Args:
        demand: The heat wanted in each slice.
        gain: The heat that arrives in each slice.
        within_reach: The part of the demand that the store is hot enough for.
        loss_when_empty: The loss of each slice at the lowest temperature.
        loss_per_kwh: What each kWh held at a slice's start adds to its loss.
        capacity: The most that the store holds.
        start: The content at first.

    Returns:
        For each slice the heat given, the content, the loss and the overflow.
    """
    given, levels = np.empty(len(demand)), np.empty(len(demand))
    losses, overflows = np.empty(len(demand)), np.empty(len(demand))
    level = start
    for t in range(len(demand)):
        cooling = max(loss_when_empty[t] + loss_per_kwh * level, 0.0)
        held = level + gain[t]
        given[t] = min(demand[t], max(gain[t], within_reach[t]), held)
        losses[t] = min(cooling, held - given[t])
        rest = held - given[t] - losses[t]
        level = levels[t] = min(rest, capacity)
        overflows[t] = rest - level
    return given, levels, losses, overflows
