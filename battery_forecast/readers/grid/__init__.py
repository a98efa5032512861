"""A grid's generation, consumption and installed capacity."""

from .files import read_grid_data

__all__ = ["read_grid_data"]
