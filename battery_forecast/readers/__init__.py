"""One reader that infers the layout of meter files, price files and other time series."""

from .clock import read_starts
from .containers import read_grid
from .numbers import read_numbers
from .options import ReadOptions

__all__ = ["ReadOptions", "read_grid", "read_numbers", "read_starts"]
