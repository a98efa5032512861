"""Numbers that loggers write in place of a value that they could not get."""

from __future__ import annotations

import numpy as np

from ...timeline import Floats
from .shapes import Bools

_CODES = (-1, -999, -9999, -99999, -(2**15), 2**15 - 1, 2**16 - 1, -(2**31), 2**31 - 1, 2**32 - 1)
_FEWEST_OTHERS = 24


def error_codes(values: Floats) -> Bools:
    """Mark the usual codes, where one lies well outside the range of all other values."""
    coded = np.isin(values, _CODES)
    if not coded.any() or len(others := values[~coded & ~np.isnan(values)]) < _FEWEST_OTHERS:
        return np.zeros_like(coded)
    low, high = others.min(), others.max()
    margin = max((high - low) / 4, 10)
    return np.asarray(coded & ((values < low - margin) | (values > high + margin)))
