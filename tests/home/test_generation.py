"""The sun and the plant against pvlib."""

import numpy as np
import pandas as pd
import pytest
from pvlib import iam, irradiance, pvsystem, solarposition, temperature

from battery_forecast import Household
from battery_forecast.home.estimate import generation, sun


def test_the_sun_stands_within_half_a_degree():
    quarters = np.arange(0.0, 35_040, 101)
    times = pd.Timestamp("2025-01-01", tz="UTC") + pd.to_timedelta(15 * quarters, unit="min")
    expected = np.radians(solarposition.get_solarposition(times, 51.3, 9.5))
    flat = np.sin(expected.zenith)
    true = [
        flat * np.sin(expected.azimuth),
        flat * np.cos(expected.azimuth),
        np.cos(expected.zenith),
    ]
    ours = sun.direction(51.3, sun.solar_time(9.5, quarters))
    assert np.degrees(np.linalg.norm(ours - true, axis=0)).max() < 0.5


@pytest.mark.parametrize("roof", ["35 Süd", "45 Ost", "90 SW", "30 Nord", "flach"])
def test_the_yield_is_that_of_the_same_models_on_whole_hours(roof):
    home = Household(place="Kassel", roof=roof)
    (plane,), hours = home.planes, home.site.region.hours
    east, north, up = sun.direction(home.site.region.station.latitude, np.arange(2.0, 35_040, 4))
    angles = plane.tilt, plane.azimuth, *np.degrees([np.arccos(up), np.arctan2(east, north)])
    normal, whole = np.where(up > 0.05, hours.beam / up, 0), hours.beam + hours.diffuse
    with np.errstate(invalid="ignore"):
        light = irradiance.get_total_irradiance(
            *angles, normal, whole, whole - normal * up, 1367, albedo=0.2, model="reindl"
        )
    taken = light["poa_direct"] * iam.martin_ruiz(irradiance.aoi(*angles))
    cell = temperature.faiman(light["poa_global"], hours.air, hours.wind)
    kwh = 0.86 * pvsystem.pvwatts_dc(taken + 0.95 * light["poa_diffuse"], cell, 1, -0.0037).sum()
    assert generation.specific_yield(home.site, home.planes) == pytest.approx(kwh, rel=0.005)
