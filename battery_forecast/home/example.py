"""A synthetic year for trying things out: a PV home and exchange prices, made from a seed.

Nothing here was measured. The shapes are plausible for a family home with 8 kWp in southern
Germany: about 4,500 kWh of load and 10,000 kWh of generation.
"""

from __future__ import annotations

from dataclasses import dataclass
from datetime import timedelta

import numpy as np
import pandas as pd

from ..series import MeterSeries, PriceSeries
from ..timeline import DEFAULT_ZONE, Floats, Timeline

_FIRST_YEAR = 2025
_SEED = 1859
_PEAK_KW = 8.0
_LATITUDE = np.radians(48.5)
_TILT = np.radians(25)
_SLICES_A_DAY = 96


@dataclass(frozen=True)
class SyntheticYear:
    """The clock and the weather, which the home and the market share."""

    timeline: Timeline
    hour: Floats  # of the local day
    winter: Floats  # 1 at New Year, −1 in early July
    weekend: Floats
    sun: Floats  # share of peak power, clouds included


def example_meter(years: int = 1) -> MeterSeries:
    """Return the quarter hours of a synthetic PV home, from 2025 on."""
    year, random = synthetic_year(years), np.random.default_rng([_SEED, 1])
    count, hours = len(year.hour), year.timeline.hours
    activity = bump(year.hour, 7, 1.2) + 0.7 * bump(year.hour, 12.5, 1.5) * (1 + year.weekend)
    activity += 1.6 * bump(year.hour, 19, 2)
    base = (0.17 + 0.22 * activity) * (1 + 0.2 * year.winter) * random.lognormal(0, 0.2, count)
    appliances = (random.random(count) < 0.01 + 0.085 * activity) * random.uniform(0.8, 3, count)
    load = (base + np.convolve(appliances, [1, 0.5, 0.2])[:count]) * hours
    generation = _PEAK_KW * year.sun * hours
    # Load and sun do not line up within a slice, so a meter often sees both directions.
    used = np.minimum(load, generation) * (1 - 0.3 * (appliances > 0))
    return MeterSeries(
        year.timeline,
        np.round(load - used, 3),
        np.round(generation - used, 3),
        np.round(generation, 3),
        notes=("Synthetisches Beispiel: ein erfundener Haushalt mit 8 kWp Photovoltaik.",),
    )


def example_prices(years: int = 1) -> PriceSeries:
    """Return synthetic day-ahead prices for the same quarter hours, some of them negative."""
    year, random = synthetic_year(years), np.random.default_rng([_SEED, 2])
    count = len(year.hour)
    peaks = 30 * bump(year.hour, 7.5, 1.5) + 55 * bump(year.hour, 19, 2)
    sun = np.convolve(year.sun, np.full(9, 1 / 9), mode="same")
    wind = drifting(random, count, 2 * _SLICES_A_DAY)
    eur_per_mwh = 100 + 8 * year.winter + peaks - 125 * sun - 20 * year.weekend - 24 * wind
    eur_per_mwh += 5 * drifting(random, count, 4)
    return PriceSeries(
        year.timeline,
        np.round(eur_per_mwh, 2) / 1000,
        notes=("Synthetisches Beispiel: erfundene Börsenpreise.",),
    )


def synthetic_year(years: int) -> SyntheticYear:
    """Return the quarter hours of some years from 2025 on, with their weather."""
    start, end = (pd.Timestamp(f"{_FIRST_YEAR + n}-01-01", tz=DEFAULT_ZONE) for n in (0, years))
    step = timedelta(minutes=15)
    timeline = Timeline(start, step, (end - start) // step)
    clock = timeline.index.tz_localize(None)
    days = (np.arange(timeline.length) + 0.5) / _SLICES_A_DAY
    season = 2 * np.pi * days / 365.25

    declination = -np.radians(23.44) * np.cos(season + 0.17)
    hour_angle = 2 * np.pi * (days % 1 - 0.51)
    height, facing = (
        np.sin(angle) * np.sin(declination)
        + np.cos(angle) * np.cos(declination) * np.cos(hour_angle)
        for angle in (_LATITUDE, _LATITUDE - _TILT)
    )
    clear_sky = 0.9 * np.maximum(facing, 0) * np.clip(4 * height, 0, 1)
    random = np.random.default_rng([_SEED, 0])
    weather = 0.55 - 0.17 * np.cos(season) + 0.3 * drifting(random, len(days), _SLICES_A_DAY)
    clearness = np.clip(weather + 0.12 * drifting(random, len(days), 3), 0.06, 1)
    return SyntheticYear(
        timeline,
        hour=np.asarray(clock.hour + clock.minute / 60),
        winter=np.cos(season),
        weekend=np.asarray(clock.day_of_week >= 5, dtype=np.float64),
        sun=clear_sky * clearness,
    )


def bump(hour: Floats, centre: float, width: float) -> Floats:
    """Return a bell curve over the hours of the day, with a height of 1."""
    return np.exp(-0.5 * ((hour - centre) / width) ** 2)


def drifting(random: np.random.Generator, count: int, slices: int) -> Floats:
    """Return noise of about unit size that takes `slices` slices to change."""
    knots = random.normal(size=count // slices + 2)
    return np.interp(np.arange(count) / slices, np.arange(len(knots)), knots)
