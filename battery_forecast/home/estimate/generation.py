"""What a PV plant generates in the weather of a mean year.

For each quarter hour of true solar time, with pvlib's models::

    light = beam on the plane × (1 − reflection) + 0.95 × diffuse on the plane
    power = nominal power × light / 1000 W/m² × (1 − 0.37 %/K × (cell − 25 °C)) × (1 − 14 %)

The sky is Perez's, the reflection Martin and Ruiz's, the cell's temperature Faiman's. The 14 %
for inverter, cables and dirt are PVGIS's default.
"""

from __future__ import annotations

from collections.abc import Sequence
from functools import lru_cache

import numpy as np

from ...timeline import Floats
from .calendar import DAYS, QUARTERS_A_DAY, Calendar
from .roofs import Plane
from .weather import Region, Site

_LOSSES = 0.14
_PER_KELVIN = -0.0037
_DIFFUSE_TAKEN = 0.95  # the glass reflects the rest
_ALBEDO = 0.2
_LOWEST_SUN = np.radians(87)  # from the zenith; lower, the beam has no one direction
_QUARTERS = np.arange(DAYS * QUARTERS_A_DAY)


def specific_yield(site: Site, roof: Sequence[Plane]) -> float:
    """Return the kWh that one kWp generates in a year."""
    return float(_typical_year(site.region, roof).sum())


@lru_cache(maxsize=8)
def generation_shape(calendar: Calendar, site: Site, roof: tuple[Plane, ...]) -> Floats:
    """Return the share of a year's generation that falls in each quarter hour."""
    from pvlib.solarposition import equation_of_time_spencer71

    utc = calendar.by_utc
    minutes_ahead = 4 * site.place.longitude + equation_of_time_spencer71(utc // QUARTERS_A_DAY + 1)
    solar_time = utc + minutes_ahead / 15
    shape = np.interp(solar_time, _QUARTERS, _typical_year(site.region, roof))
    return calendar.shares(shape)


def _typical_year(region: Region, roof: Sequence[Plane]) -> Floats:
    planes = [plane.share * _of_plane(region, plane.tilt, plane.azimuth) for plane in roof]
    return np.asarray(np.sum(planes, axis=0))


@lru_cache(maxsize=16)
def _of_plane(region: Region, tilt: float, azimuth: float) -> Floats:
    """Return the kWh per kWp in each quarter hour of true solar time."""
    from pvlib import iam, irradiance, pvsystem, temperature

    zenith, bearing = _sun(region.station.latitude)
    beam, diffuse = (_in_quarters(h, zenith) for h in (region.hours.beam, region.hours.diffuse))
    whole = beam + diffuse
    normal = np.where(zenith < _LOWEST_SUN, beam / np.cos(zenith), 0)
    angles = (tilt, azimuth, np.degrees(zenith), np.degrees(bearing))
    diffuse = np.where(zenith < _LOWEST_SUN, diffuse, whole)
    outside = irradiance.get_extra_radiation(_QUARTERS // QUARTERS_A_DAY + 1)
    with np.errstate(invalid="ignore"):  # the model divides by the darkness of night
        parts = irradiance.get_total_irradiance(
            *angles, normal, whole, diffuse, outside, albedo=_ALBEDO, model="perez"
        )
    plane = {name: np.nan_to_num(values) for name, values in parts.items()}
    light = plane["poa_direct"] * iam.martin_ruiz(irradiance.aoi(*angles))
    light += plane["poa_diffuse"] * _DIFFUSE_TAKEN
    air, wind = (np.repeat(hours, 4) for hours in (region.hours.air, region.hours.wind))
    cell = temperature.faiman(plane["poa_global"], air, wind)
    return np.asarray(pvsystem.pvwatts_dc(light, cell, 1, _PER_KELVIN) * (1 - _LOSSES) / 4)


def _sun(latitude: float) -> tuple[Floats, Floats]:
    """Return the sun's zenith angle and compass bearing amid each quarter hour, in radians."""
    from pvlib import solarposition

    day, quarter = np.divmod(_QUARTERS, QUARTERS_A_DAY)
    hour_angle = 2 * np.pi * ((quarter + 0.5) / QUARTERS_A_DAY - 0.5)
    angles = (np.radians(latitude), hour_angle, solarposition.declination_spencer71(day + 1))
    zenith = solarposition.solar_zenith_analytical(*angles)
    return zenith, solarposition.solar_azimuth_analytical(*angles, zenith)


def _in_quarters(hourly: Floats, zenith: Floats) -> Floats:
    """Divide each hour's mean radiation among its quarters by the height of the sun."""
    height = np.cos(zenith).clip(min=0).reshape(-1, 4)
    mean = height.mean(axis=1, keepdims=True)
    weights = np.divide(height, mean, out=np.ones_like(height), where=mean > 0)
    return np.ravel(hourly[:, np.newaxis] * weights)
