"""What holds for the size of any grid's storage. Each returns its breach in German, or `None`."""

from __future__ import annotations

import math

import numpy as np

from .. import german
from ..units import magnitude
from .inputs import Storage
from .series import GridSeries
from .study import size_storage

_SMALLER = 0.99
_SCALE = 7.5


def size_just_suffices(grid: GridSeries, storage: Storage) -> str | None:
    """Check that a surplus year's size covers the second year, and that a smaller one does not."""
    return _just_enough(grid, storage, "surplus", "uncovered", "Restlast ungedeckt")


def nothing_is_spilled(grid: GridSeries, storage: Storage) -> str | None:
    """Check that a deficit year's size spills nothing, and that a smaller one does."""
    return _just_enough(grid, storage, "deficit", "spilled", "Überschuss ungenutzt")


def start_does_not_matter(grid: GridSeries, storage: Storage) -> str | None:
    """Check, for each start, that the rotated remaining load needs the same size."""
    sizing = size_storage(grid, storage)
    for shift in range(len(grid)):
        rotated = GridSeries(grid.timeline, remaining_load=np.roll(sizing.duty.remaining, shift))
        if breach := _other_size(rotated, storage, magnitude(sizing.capacity, "MWh")):
            return breach
    return None


def size_scales(grid: GridSeries, storage: Storage) -> str | None:
    """Check that a multiple of the remaining load needs that multiple of the size."""
    sizing = size_storage(grid, storage)
    scaled = GridSeries(grid.timeline, remaining_load=_SCALE * sizing.duty.remaining)
    return _other_size(scaled, storage, _SCALE * magnitude(sizing.capacity, "MWh"))


def _just_enough(grid: GridSeries, storage: Storage, kind: str, key: str, fault: str) -> str | None:
    sizing = size_storage(grid, storage)
    if sizing.year_kind != kind:
        return None
    if getattr(sizing, key).magnitude:
        return f"Bei voller Größe bleibt {fault}."
    if sizing.capacity.magnitude and not getattr(sizing.capped(_SMALLER), key).magnitude:
        return f"Auch mit einem kleineren Speicher bleibt nichts an {fault}."
    return None


def _other_size(grid: GridSeries, storage: Storage, expected: float) -> str | None:
    size = magnitude(size_storage(grid, storage).capacity, "MWh")
    if math.isclose(size, expected):
        return None
    return f"Kapazität: {german.measure(size, 'MWh')} statt {german.measure(expected, 'MWh')}."
