"""What the values say about their direction: feed-in is zero at night."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...timeline import Floats
from ..tables.channels import Channel
from ..times.stamps import DAY, HOUR
from ..words import Role
from .counters import is_counter

_DUSK, _DAWN = 23 * HOUR, 2.5 * HOUR  # in midsummer too, and if the stamps are UTC after all


def night_and_day(channels: Sequence[Channel]) -> tuple[Floats, Floats]:
    """Return the values per slice of some series that fall in the dark, and the others."""
    nights, days = [], []
    for channel in channels:
        wall, values = channel.ordered
        if is_counter(channel):
            wall, values = wall[1:], np.diff(values).clip(min=0)
        dark = (wall % DAY >= _DUSK) | (wall % DAY <= _DAWN)
        nights.append(values[dark])
        days.append(values[~dark])
    return np.concatenate(nights), np.concatenate(days)


def looks_like(channels: Sequence[Channel]) -> Role | None:
    """Return the direction that the parts of one flow bear out together, if they do."""
    night, day = night_and_day(channels)
    values = np.concatenate([night, day])
    if not len(night) or not values.any():
        return None
    if values.min() < 0 < values.max():
        return Role.GRID
    if len(day) and abs(night).mean() <= 0.005 * abs(day).mean():
        return Role.EXPORT
    return Role.IMPORT if (night != 0).mean() > 0.2 / len(channels) else None
