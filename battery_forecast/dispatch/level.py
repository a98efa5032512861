"""The level of a store over time, where nothing else depends on it."""

from __future__ import annotations

import numpy as np

from ..timeline import Floats
from .kernel import kernel


@kernel(microseconds=0.5)
def run_level(
    wanted: Floats, offered: Floats, lowest: float, highest: float, start: float
) -> Floats:
    """Return the level at the end of each slice.

    Each slice first takes what is `wanted` out of the cells, down to `lowest`, and then puts
    what is `offered` into them, up to `highest`::

        level[t] = min(max(level[t-1] - wanted[t], lowest) + offered[t], highest)
    """
    levels = np.empty(len(wanted))
    level = start
    for t in range(len(wanted)):
        level = min(max(level - wanted[t], lowest) + offered[t], highest)
        levels[t] = level
    return levels
