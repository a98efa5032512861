"""Where the sun stands in the typical year, by the Astronomical Almanac's short formulas."""

from __future__ import annotations

import numpy as np

from ...timeline import Floats
from .calendar import QUARTERS_A_DAY

_OBLIQUITY = np.radians(23.44)


def direction(latitude: float, quarters: Floats) -> Floats:
    """Return the unit vector to the sun, in rows for east, north and up.

    Args:
        latitude: In degrees.
        quarters: Quarter hours of true solar time since the start of the year.
    """
    declination = np.arcsin(np.sin(_OBLIQUITY) * np.sin(_longitudes(quarters)[1]))
    hour_angle = 2 * np.pi * (quarters / QUARTERS_A_DAY - 0.5)
    to_pole, to_equator = np.sin(declination), np.cos(declination) * np.cos(hour_angle)
    sine, cosine = np.sin(np.radians(latitude)), np.cos(np.radians(latitude))
    east = -np.cos(declination) * np.sin(hour_angle)
    return np.array(
        [east, cosine * to_pole - sine * to_equator, sine * to_pole + cosine * to_equator]
    )


def solar_time(longitude: float, quarters: Floats) -> Floats:
    """Turn quarter hours of UTC into those of true solar time, at a longitude in degrees."""
    mean, true = _longitudes(quarters)
    ascension = np.arctan2(np.cos(_OBLIQUITY) * np.sin(true), np.cos(true))
    equation_of_time: Floats = np.arcsin(np.sin(mean - ascension))
    return quarters + QUARTERS_A_DAY * (longitude / 360 + equation_of_time / (2 * np.pi))


def _longitudes(quarters: Floats) -> tuple[Floats, Floats]:
    """Return the sun's mean and true longitude on the ecliptic, in radians."""
    travelled = 0.9856 * (quarters / QUARTERS_A_DAY - 0.5)
    mean, anomaly = np.radians(280.46 + travelled), np.radians(357.53 + travelled)
    return mean, mean + np.radians(1.915 * np.sin(anomaly) + 0.02 * np.sin(2 * anomaly))
