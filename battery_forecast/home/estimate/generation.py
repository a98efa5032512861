"""What a PV plant generates in the weather of a mean year.

For each quarter hour, with B and D the beam and diffuse radiation on the horizontal, z the sun's
zenith angle, θ its angle to the plane's normal, and β the tilt::

    A      = B / (1367 W/m² × cos z)
    beam   = B × cos θ / cos z
    sky    = D × (A cos θ / cos z + (1 − A) cos²(β/2) (1 + √(B / (B + D)) sin³(β/2)))    Reindl
    ground = 0.2 (B + D) sin²(β/2)
    light  = beam × (1 − exp(−cos θ / 0.16)) + 0.95 (sky + ground)              Martin and Ruiz
    cell   = air + (beam + sky + ground) / (25 + 6.84 × wind)                            Faiman
    power  = kWp × light / 1000 W/m² × (1 − 0.37 %/K × (cell − 25 °C)) × (1 − 14 %)

The 14 % for inverter, cables and dirt are PVGIS's default. pvlib has these models, and the tests
compare with it; but importing it would nearly double the time of a command.
"""

from __future__ import annotations

from collections.abc import Sequence
from functools import lru_cache

import numpy as np

from ...timeline import Floats
from . import sun
from .calendar import DAYS, QUARTERS_A_DAY, Calendar
from .roofs import Plane
from .weather import Region, Site

_SOLAR_CONSTANT = 1367.0  # W/m²
_ALBEDO = 0.2
_ANGULAR_LOSS = 0.16
_DIFFUSE_TAKEN = 0.95  # the glass reflects the rest
_COOLING, _COOLING_BY_WIND = 25.0, 6.84  # W/(m² K), and that per m/s
_PER_KELVIN = -0.0037
_LOSSES = 0.14
_LOWEST_SUN = np.cos(np.radians(87))  # lower, a mean beam has no one direction
_MIDDLES: Floats = np.arange(0.5, DAYS * QUARTERS_A_DAY, dtype=np.float64)


def specific_yield(site: Site, roof: Sequence[Plane]) -> float:
    """Return the kWh that one kWp generates in a year."""
    return float(_typical_year(site.region, roof).sum())


@lru_cache(maxsize=8)
def generation_shape(
    calendar: Calendar, site: Site, roof: tuple[Plane, ...], *, clouds: bool
) -> Floats:
    """Return the share of a year's generation that falls in each quarter hour.

    Without `clouds` each day has the course of the brightest hours in the month around it.
    """
    year = _typical_year(site.region, roof)
    if not clouds:
        days = year.reshape(DAYS, QUARTERS_A_DAY)
        year = np.max([np.roll(days, shift, axis=0) for shift in range(-15, 16)], axis=0).ravel()
    moments = sun.solar_time(site.place.longitude, _MIDDLES)[calendar.by_utc]
    return calendar.shares(np.interp(moments, _MIDDLES, year))


def _typical_year(region: Region, roof: Sequence[Plane]) -> Floats:
    planes = [plane.share * _of_plane(region, plane.tilt, plane.azimuth) for plane in roof]
    return np.asarray(np.sum(planes, axis=0))


@lru_cache(maxsize=16)
def _of_plane(region: Region, tilt: float, azimuth: float) -> Floats:
    """Return the kWh per kWp in each quarter hour of true solar time."""
    slope, bearing = np.radians([tilt, azimuth])
    normal = [np.sin(slope) * np.sin(bearing), np.sin(slope) * np.cos(bearing), np.cos(slope)]
    to_sun = sun.direction(region.station.latitude, _MIDDLES)
    facing = np.dot(normal, to_sun).clip(min=0)
    beam, scattered = _on_plane(region, slope, facing, height=to_sun[2])
    light = beam * (1 - np.exp(-facing / _ANGULAR_LOSS)) + _DIFFUSE_TAKEN * scattered
    air, wind = (np.repeat(hours, 4) for hours in (region.hours.air, region.hours.wind))
    cell = air + (beam + scattered) / (_COOLING + _COOLING_BY_WIND * wind)
    power: Floats = light / 1000 * (1 + _PER_KELVIN * (cell - 25)) * (1 - _LOSSES)
    return power / 4


def _on_plane(
    region: Region, slope: float, facing: Floats, height: Floats
) -> tuple[Floats, Floats]:
    """Return the beam and the scattered light; `facing` is cos θ, and `height` cos z."""
    direct = _in_quarters(region.hours.beam, height)
    whole = direct + _in_quarters(region.hours.diffuse, height)
    direct[height < _LOWEST_SUN] = 0
    height = height.clip(min=_LOWEST_SUN)
    around_sun = direct / (_SOLAR_CONSTANT * height)
    clearness = np.divide(direct, whole, out=np.zeros_like(whole), where=whole > 0)
    dome = np.cos(slope / 2) ** 2 * (1 + np.sqrt(clearness) * np.sin(slope / 2) ** 3)
    sky = (whole - direct) * (around_sun * facing / height + (1 - around_sun) * dome)
    return direct * facing / height, sky + _ALBEDO * whole * np.sin(slope / 2) ** 2


def _in_quarters(hourly: Floats, height: Floats) -> Floats:
    """Divide each hour's mean radiation among its quarters by the height of the sun."""
    by_hour = height.clip(min=0).reshape(-1, 4)
    mean = by_hour.mean(axis=1, keepdims=True)
    weights = np.divide(by_hour, mean, out=np.ones_like(by_hour), where=mean > 0)
    return np.ravel(hourly[:, np.newaxis] * weights)
