"""One reader that infers the layout of meter files, price files and other time series.

A file passes these stages, each a module: `containers` (bytes to a grid of cells), `reshape` and
`layout` (which columns hold times), `blocks` and `table` (titles, header, data), `channels` (the
series and what their labels say), `axis` (each row's stretch of time), `meter` or `prices` (which
series, in which unit), and `joining` (several files onto one timeline). `words` holds the
vocabulary.
"""

from .cells import Grid
from .clock import read_starts
from .columns import Columns, ValueColumn, read_columns
from .containers import read_grid
from .files import Sources, read_files, read_meter, read_prices
from .numbers import read_numbers
from .options import ReadOptions

__all__ = [
    "Columns",
    "Grid",
    "ReadOptions",
    "Sources",
    "ValueColumn",
    "read_columns",
    "read_files",
    "read_grid",
    "read_meter",
    "read_numbers",
    "read_prices",
    "read_starts",
]
