"""Readings that leave a counter's count and return to it: zeros of an outage, or misread digits."""

from __future__ import annotations

import numpy as np

from ...timeline import Floats
from ..cells.shapes import Bools

JUMP = 50
"""Times the usual high rise: no consumption, but another meter or a fault."""

_LONGEST_FAULT = 10_000  # readings
_PASSES = 5


def usual_high(rises: Floats) -> float:
    """Return a high rise that one wild value does not move."""
    rises = np.sort(rises[rises > 0])
    return float(rises[max(int(0.95 * len(rises)) - 1, 0)]) if len(rises) else 0.0


def strays(values: Floats) -> Bools:
    """Mark such readings. One may hide another, so that the rest are looked at again."""
    faulty = _beside_neighbours(values)
    for _ in range(_PASSES):
        found = _at_falls(values[~faulty] if faulty.any() else values)
        if not found.any():
            break
        faulty[~faulty] = found
    return faulty


def _beside_neighbours(values: Floats) -> Bools:
    """Mark both sides of a fall, where the readings around them follow on and these do not."""
    faulty = np.zeros(len(values), dtype=np.bool_)
    rows = np.flatnonzero(np.diff(values[1:-1]) < 0) + 1
    before, high, low, after = (values[rows + offset] for offset in range(-1, 3))
    rows = rows[(low < before) & (before <= after) & (after < high)]
    faulty[rows] = faulty[rows + 1] = True
    return faulty


def _at_falls(values: Floats) -> Bools:
    """At a fall the readings before it are too high or those after it too low: the fewer ones."""
    faulty = np.zeros(len(values), dtype=np.bool_)
    changes = np.diff(values)
    usual = usual_high(np.where(np.roll(changes, 1) * changes < 0, 0, changes))
    for row in (np.flatnonzero(changes < 0) + 1).tolist():
        if not faulty[row]:
            spans = filter(None, (_spike(values, row, usual), _dip(values, row, usual)))
            span = min(spans, key=len, default=range(0))
            faulty[span.start : span.stop] = True
    return faulty


def _spike(values: Floats, row: int, usual: float) -> range:
    """Return the readings before a fall that began with a jump as high."""
    start, fall = max(row - _LONGEST_FAULT, 0), values[row - 1] - values[row]
    lower = start + np.flatnonzero(values[start:row] <= values[row])
    if not len(lower) or fall <= usual or values[last := int(lower[-1])] <= 0:
        return range(0)
    jump = values[last + 1] - values[last]
    return range(last + 1, row if jump > 0.9 * fall - usual else 0)


def _dip(values: Floats, row: int, usual: float) -> range:
    """Return the readings after a fall that is slight, or that ends with a jump as high."""
    level, fall = values[row - 1], values[row - 1] - values[row]
    back = row + np.flatnonzero(values[row : row + _LONGEST_FAULT] >= level)
    if not len(back):
        return range(0)
    stop, slight = int(back[0]), fall < min(level / 100, JUMP * usual)
    jumps = (stop == row + 1 or fall > 5 * usual) and values[stop] - values[stop - 1] > 0.9 * fall
    return range(row, stop if slight or jumps else 0)
