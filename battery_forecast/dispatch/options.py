"""What a home's battery can do in each slice, and what that costs. Both planners start here.

A slice offers four options, in the order in which `home.operate` takes them:

0. cover the draw, which saves the buying price;
1. store the surplus beyond the export limit, which is free;
2. store the rest of the surplus, which forgoes its pay;
3. charge from the grid with the power that is left.
"""

from __future__ import annotations

import math
from dataclasses import KW_ONLY, dataclass

import numpy as np
from numpy.typing import NDArray

from ..timeline import Floats

DRAW, EXCESS, SURPLUS, GRID = range(4)


@dataclass(frozen=True, eq=False)
class Terms:
    """What a plan weighs, in €/kWh.

    Attributes:
        buy: The price of grid import in each slice.
        sell: The pay for grid export in each slice.
        limit: The most kW that may be exported.
        wear: The cost of taking energy out of the cells.
        grid_charging: Whether the battery may charge from the grid, always or in each slice.
    """

    buy: Floats
    sell: Floats
    _: KW_ONLY
    limit: float = math.inf
    wear: float = 0.0
    grid_charging: bool | NDArray[np.bool_] = True


def take_hull(lengths: Floats, slopes: Floats) -> None:
    """Make each row of two or three segments convex, by giving some their mean slope."""
    for first, last in ((0, 1), (1, 2), (0, 2))[: 1 if lengths.shape[1] == 2 else 3]:
        span = slice(first, last + 1)
        bent = np.flatnonzero((slopes[:, last] < slopes[:, first]) & (lengths[:, last] > 0))
        weights = lengths[bent, span] / lengths[bent, span].sum(axis=1, keepdims=True)
        slopes[bent, span] = (weights * slopes[bent, span]).sum(axis=1, keepdims=True)
