"""The cheapest way through a sequence of optional level changes, by dynamic programming.

The least cost of reaching each level is a convex piecewise-linear function of the level. It is
kept as its segments, sorted by slope. Each segment stands for one option that is still open:
to charge, or to hold back a discharge. A step merges in its own options, which widens the range
of reachable levels, and then trims that range to the level limits:

- what lies below the lowest level is cut off at the cheap end: every schedule takes these options;
- what lies above the highest level is cut off at the dear end: no cheapest schedule takes them.

After the last step the minimum lies where the slope turns positive. Since each segment remembers
the option that it came from, the way back from there needs no search: the options before the
minimum are taken, and those after it are not.
"""

from __future__ import annotations

import numpy as np

from ..timeline import Floats
from .kernel import kernel


@kernel(microseconds=4)
def cheapest_moves(  # noqa: C901 - a kernel cannot call helpers
    moves: Floats, slopes: Floats, per_step: int, lowest: float, highest: float, start: float
) -> Floats:
    """Return how much of each move to make, so that Σ slope × move made is least.

    Where it costs the same, the battery rests, or else acts as early as it can.

    Args:
        moves: The largest change of level that each option allows, in kWh; negative to discharge.
        slopes: The cost of each option in € per kWh of level gained.
        per_step: How many consecutive options make a step. The limits hold after each step.
        lowest: The lowest level.
        highest: The highest level.
        start: The level before the first step.
    """
    made = np.minimum(moves, 0.0)  # the lowest level: every discharge and no charge
    lengths = np.abs(moves)
    curve = [0][:0]  # the open options by slope; written so that numba sees their type
    bottom = top = start
    for option in range(len(moves)):
        move, slope = moves[option], slopes[option]
        if move != 0:
            first, last = 0, len(curve)
            while first < last:
                middle = (first + last) // 2
                other = slopes[curve[middle]]
                if other < slope or (other == slope and move > 0):
                    first = middle + 1
                else:
                    last = middle
            curve.insert(first, option)
            bottom += min(move, 0.0)
            top += max(move, 0.0)
        if (option + 1) % per_step:
            continue
        while bottom < lowest and curve:
            cheapest = curve[0]
            cut = min(lengths[cheapest], lowest - bottom)
            made[cheapest] += cut
            lengths[cheapest] -= cut
            bottom = lowest if lengths[cheapest] else bottom + cut
            if not lengths[cheapest]:
                curve.pop(0)
        while top > highest and curve:
            dearest = curve[-1]
            cut = min(lengths[dearest], top - highest)
            lengths[dearest] -= cut
            top = highest if lengths[dearest] else top - cut
            if not lengths[dearest]:
                curve.pop()
    for option in curve:
        if slopes[option] < 0 or (slopes[option] == 0 and moves[option] < 0):
            made[option] += lengths[option]
    return made
