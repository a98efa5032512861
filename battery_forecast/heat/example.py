"""A synthetic heat network for trying things out: its weather, its load and a plant.

Nothing here was measured. The shapes are plausible for a village network in central Germany.
"""

from __future__ import annotations

from datetime import timedelta

import numpy as np
import pandas as pd

from ..errors import InputError
from ..timeline import DEFAULT_ZONE, HOUR, Timeline
from .burners import Chp, GasBoiler
from .inputs import EnergyPrices, Network, Plant
from .pumps import RiverHeatPump
from .series import TYPICAL_YEAR, HeatLoad, Weather
from .solar import SolarThermal

_SEED = 2067
_START = pd.Timestamp("2025-01-01", tz=DEFAULT_ZONE)
_LOCATION = (51.0, 10.0)


def example_weather() -> Weather:
    """Return a synthetic typical year."""
    random = np.random.default_rng(_SEED)
    days = (np.arange(len(TYPICAL_YEAR)) + 0.5) / 24
    winter = np.cos(2 * np.pi * (days + 10) / 365)
    noon = np.cos(2 * np.pi * (days - 0.514))
    latitude, declination = np.radians(_LOCATION[0]), -np.radians(23.44) * winter
    height = np.sin(latitude) * np.sin(declination) + np.cos(latitude) * np.cos(declination) * noon
    clouds, spells = (
        np.interp(days, np.linspace(0, 365, knots), random.normal(size=knots))
        for knots in (365, 70)
    )
    clear = np.clip(0.33 - 0.1 * winter + 0.4 * clouds, 0, 1)
    daylight = np.maximum(height, 0)
    season = np.cos(2 * np.pi * (days - 20) / 365)
    air = 9.5 - 9 * season + 3.5 * spells + (2 + 3 * clear) * np.cos(2 * np.pi * (days - 0.62))
    return Weather(
        TYPICAL_YEAR,
        air.round(1),
        (900 * clear * daylight**1.25).round(),
        ((340 - 170 * clear) * daylight).round(),
        location=_LOCATION,
        notes=("Synthetisches Beispiel: erfundenes Wetter.",),
    )


def example_load() -> HeatLoad:
    """Return the hours of 2025 in a synthetic network that needs about 2 GWh."""
    timeline = Timeline(_START, HOUR, 8760)
    weather = example_weather()
    air = weather.air_temperature[weather.positions(timeline)[:, 0]]
    awake = 1 + 0.25 * np.cos(2 * np.pi * (timeline.index.hour.to_numpy() - 12) / 24)
    power = (70 + 24 * np.maximum(15 - air, 0)) * awake
    return HeatLoad(
        timeline, power.round(1), notes=("Synthetisches Beispiel: ein erfundenes Wärmenetz.",)
    )


def linear_load(first: float, last: float, hours: float, step: timedelta) -> HeatLoad:
    """Return a load that goes evenly from one power to another, in kW, from New Year 2025 on."""
    length, rest = divmod(timedelta(hours=hours), step)
    if rest:
        raise InputError("Die Dauer muss ein Vielfaches der Intervalllänge sein.")
    return HeatLoad(Timeline(_START, step, length), np.linspace(first, last, length))


def example_plant() -> Plant:
    """Return a mix for that network: sun, a CHP unit with a store, a river, and gas for peaks.

    The village uses the CHP unit's electricity itself, so that it is worth the purchase price.
    """
    return Plant(
        [
            SolarThermal(area="400 m²", store="30 m³", collector="tube", subsidy=True),
            Chp(power="100 kW", store="20 m³"),
            RiverHeatPump(power="150 kW", source_temperature="10 °C"),
            GasBoiler(),
        ],
        network=Network(flow_temperature="80 °C", return_temperature="55 °C"),
        prices=EnergyPrices(gas="70 €/MWh", electricity="150 €/MWh", electricity_sale="150 €/MWh"),
    )
