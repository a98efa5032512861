"""What stored energy is worth, worked out backwards from the end of the known prices.

The battery's range is cut into equal layers, and w(x) is the worth of a kWh in the layer at level
x; it falls as x rises. An option to change the level by m, at a cost of s for each kWh of level,
turns the worth after it into the worth before it::

    w(x) ← median(w(x), s, w(x + m)),  with w = +∞ below the range and −∞ above it

In words: a stored kWh is worth the draw that it can cover, but no more than it would cost to
replace in time, and nothing that a full battery would spill. A move that ends within a layer
mixes the two neighbours. Each past day of the `outlook` gets its own curve.
"""

from __future__ import annotations

import numpy as np

from ..timeline import Floats
from .kernel import kernel

LAYERS = 20


@kernel(microseconds=400)
def walk_back(  # noqa: C901 - a kernel cannot call helpers
    prices: Floats,
    moves: Floats,
    ratios: Floats,
    wear: float,
    weights: Floats,
    first: int,
    day: int,
    at_end: Floats,
    worth: Floats,
) -> Floats:
    """Fill in `worth`, and return the plain mean of the days' curves at the start.

    Args:
        prices: The €/kWh of each option, in each slice from `first` to the end of the plan.
        moves: How many layers each option could move, in each slice before `first`.
        ratios: The kWh at the meter for each kWh of those moves.
        wear: The cost of each kWh that leaves the cells.
        weights: How much each past day counts, in each slice of `worth`.
        first: Where the plan starts.
        day: How many slices make a day.
        at_end: The worth of each layer at the end of the plan.
        worth: Takes the weighted mean worth of each layer after each of the plan's first slices.
    """
    days = weights.shape[1]
    padded = np.empty(3 * LAYERS + 1)
    padded[:LAYERS], padded[2 * LAYERS :] = np.inf, -np.inf
    curve, before, at_start = padded[LAYERS : 2 * LAYERS], np.empty(LAYERS), np.zeros(LAYERS)
    for k in range(days):
        curve[:] = at_end
        for t in range(len(prices) - 1, -1, -1):
            if t < len(worth):
                for x in range(LAYERS):
                    worth[t, x] += weights[t, k] * curve[x]
            then = first + t - (k + 1) * day
            while then >= first:  # yesterday's tomorrow has not happened: go on with the oldest
                then -= days * day
            for option in range(moves.shape[1] - 1, -1, -1):
                move = moves[then, option]
                if move == 0:
                    continue
                cost = prices[t, option] * ratios[then, option] - (wear if move < 0 else 0.0)
                if move > 0 and cost >= curve[0]:
                    continue
                whole = int(LAYERS + move)
                part, moved = LAYERS + move - whole, padded[whole:]
                for x in range(LAYERS):
                    low, high = min(curve[x], cost), max(curve[x], cost)
                    near, far = min(max(moved[x], low), high), min(max(moved[x + 1], low), high)
                    before[x] = near + part * (far - near)
                for x in range(LAYERS):
                    curve[x] = before[x]
        at_start += curve / days
    return at_start
