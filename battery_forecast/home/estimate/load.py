"""What a household, its heat pump and its car use in each quarter hour, from their yearly totals.

A standard profile is the mean of many homes, and much smoother than any of them: it would let the
sun cover a quarter more of the load than it does. So the household's is multiplied by noise::

    load = H25 × exp(0.85 z)

z is normal, and forgets its past within an hour. Both numbers are the medians of ten measured
homes; docs/estimate.md has the method.
"""

from __future__ import annotations

from functools import cache, lru_cache
from importlib.resources import files

import numpy as np

from ...timeline import Floats
from .calendar import DAYS, QUARTERS_A_DAY, Calendar
from .weather import Site

_SEED = 4655
_SPREAD = 0.85
_MEMORY = 4  # quarter hours
_WILDEST = 3.0  # standard deviations; that is about 7 kW in a home of 4,000 kWh
_DAY_TYPES = np.array([2, 2, 2, 2, 2, 0, 1])  # H25 lists Saturday, Sunday and workday

_HEATING_LIMIT = 15.0  # °C, as the mean of 24 hours
_HOT_WATER = 0.15  # of a heat pump's electricity

_CHARGING_DAYS = 0.4
_WALLBOX = 11.0  # kW
_ARRIVAL = (4 * 16, 4 * 21)  # from 16:00 to 21:00


@lru_cache(maxsize=1)
def household(calendar: Calendar) -> Floats:
    """Return the share of a household's yearly load that falls in each quarter hour."""
    from demandlib.bdew import H25

    clock = calendar.clock
    quarter = calendar.by_clock % QUARTERS_A_DAY
    profile = _h25()[quarter, clock.month - 1, _DAY_TYPES[clock.day_of_week]]
    season = H25.dynamisation_function(clock).to_numpy()
    return calendar.shares(profile * season * _noise()[calendar.by_clock])


def heat_pump(calendar: Calendar, site: Site, total: float) -> Floats:
    """Return the kWh of a heat pump: a little for hot water, the rest by heating degrees."""
    air = site.region.hours.air
    last_day = np.convolve(np.append(air[-23:], air), np.full(24, 1 / 24), mode="valid")
    degrees = (_HEATING_LIMIT - last_day).clip(min=0)
    shape = _HOT_WATER + (1 - _HOT_WATER) * degrees / degrees.mean()
    return total * calendar.shares(shape[calendar.by_clock // 4])


def car(calendar: Calendar, total: float) -> Floats:
    """Return the kWh of a car that is plugged in on some evenings and charges at full power."""
    random = np.random.default_rng([_SEED, 1])
    days = np.flatnonzero(random.random(DAYS) < _CHARGING_DAYS)
    arrivals = days * QUARTERS_A_DAY + random.integers(*_ARRIVAL, len(days))
    quarters = total / len(days) / (_WALLBOX / 4)
    session = (quarters - np.arange(np.ceil(quarters))).clip(max=1)
    shape = np.zeros(DAYS * QUARTERS_A_DAY)
    for offset, share in enumerate(session):
        shape[(arrivals + offset) % len(shape)] += share
    return total * calendar.shares(shape[calendar.by_clock])


@cache
def _h25() -> Floats:
    """Return the BDEW's household profile by quarter hour, month and type of day.

    demandlib's own `H25` reads the same table by means that pandas has deprecated.
    """
    table = files("demandlib").joinpath("bdew/bdew_data/h25.csv").read_text(encoding="utf-8")
    values = np.loadtxt(table.splitlines(), delimiter=",", skiprows=2, usecols=range(1, 37))
    return values.reshape(QUARTERS_A_DAY, 12, 3)


@cache
def _noise() -> Floats:
    """Return the factor on the profile for each quarter hour of the typical year."""
    echo = np.exp(-np.arange(8 * _MEMORY) / _MEMORY)
    shocks = np.random.default_rng([_SEED, 0]).normal(size=DAYS * QUARTERS_A_DAY + len(echo) - 1)
    z = np.convolve(shocks, echo / np.linalg.norm(echo), mode="valid")
    factors = np.exp(_SPREAD * z.clip(-_WILDEST, _WILDEST))
    # Chance must not shift the load between the seasons.
    return np.concatenate([month / month.mean() for month in np.array_split(factors, 12)])
