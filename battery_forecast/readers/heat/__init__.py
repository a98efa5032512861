"""The files of the heat study: plant files, heat loads, COP tables and test reference years."""

from .cop import read_cop_table
from .load import LoadOptions, read_heat_load
from .plant import PlantFile, read_plant
from .weather import read_weather
from .writing import plant_to_toml

__all__ = [
    "LoadOptions",
    "PlantFile",
    "plant_to_toml",
    "read_cop_table",
    "read_heat_load",
    "read_plant",
    "read_weather",
]
