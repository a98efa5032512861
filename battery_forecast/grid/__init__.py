"""How much storage does a grid need?

The model is a copper plate: no line limits, no trade, and no limit on the storage's power.
`battery_forecast.readers.grid.read_grid_data` reads a `GridSeries` from files.
"""

from .biomass import BiomassFollowing, follow_biomass
from .description import GridDescription, describe_grid
from .example import example_grid
from .expansion import Expansion, expand
from .inputs import Storage
from .operation import Operation
from .results import StorageSizing
from .series import GridSeries
from .statistics import LoadClasses
from .study import size_storage

__all__ = [
    "BiomassFollowing",
    "Expansion",
    "GridDescription",
    "GridSeries",
    "LoadClasses",
    "Operation",
    "Storage",
    "StorageSizing",
    "describe_grid",
    "example_grid",
    "expand",
    "follow_biomass",
    "size_storage",
]
