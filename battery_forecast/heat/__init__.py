"""Which generators should supply a heat network, and what does their heat cost?

`simulate_plant` runs a `Plant` on a `HeatLoad`, and `optimize_plant` finds its best sizes.
`add_to_meter` hands the plant's electricity to the battery studies. Files are read by
`battery_forecast.readers.heat`.
"""

from .burners import BiomassBoiler, Chp, GasBoiler, WoodGasChp
from .cop import CopTable
from .example import example_load, example_plant, example_weather
from .generator import Generator
from .ground import GroundHeatPump
from .inputs import EnergyPrices, Network, Plant, Weights
from .meter import add_to_meter
from .optimiser import Optimum, optimize_plant
from .pumps import HeatPump, RiverHeatPump, VacuumIceHeatPump, WasteHeatPump
from .results import GeneratorResult, PlantResult
from .series import HeatLoad, Weather
from .solar import SolarThermal
from .study import simulate_plant

__all__ = [
    "BiomassBoiler",
    "Chp",
    "CopTable",
    "EnergyPrices",
    "GasBoiler",
    "Generator",
    "GeneratorResult",
    "GroundHeatPump",
    "HeatLoad",
    "HeatPump",
    "Network",
    "Optimum",
    "Plant",
    "PlantResult",
    "RiverHeatPump",
    "SolarThermal",
    "VacuumIceHeatPump",
    "WasteHeatPump",
    "Weather",
    "Weights",
    "WoodGasChp",
    "add_to_meter",
    "example_load",
    "example_plant",
    "example_weather",
    "optimize_plant",
    "simulate_plant",
]
