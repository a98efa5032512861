"""A synthetic grid year for trying things out, made from a seed.

Nothing here was measured. The country is about as large as Germany, so that the scenarios for
2030 and 2035 make sense for it.
"""

from __future__ import annotations

import numpy as np

from ..home.example import SyntheticYear, bump, drifting, synthetic_year
from ..timeline import Floats
from .series import GridSeries

_SEED = 1882
_INSTALLED_GW = {
    "biomass": 8,
    "hydro": 5,
    "wind_offshore": 9,
    "wind_onshore": 65,
    "pv": 80,
    "other_renewables": 0.5,
    "lignite": 15,
    "hard_coal": 15,
    "gas": 38,
    "pumped_storage": 9,
}


def example_grid(years: int = 1) -> GridSeries:
    """Return the quarter hours of a synthetic country, from 2025 on."""
    year, random = synthetic_year(years), np.random.default_rng(_SEED)
    gw = _renewables(year, random)
    working = bump(year.hour, 11, 3.5) + 0.75 * bump(year.hour, 18.5, 2.5)
    load = (41 + 5 * year.winter + 21 * working) * (1 - 0.15 * year.weekend)
    load += drifting(random, len(load), 96)
    gw |= {"load": load, **_dispatchable(load - sum(gw.values()))}
    return GridSeries(
        year.timeline,
        **{key: np.round(1000 * power * year.timeline.hours, 2) for key, power in gw.items()},  # type: ignore[arg-type]
        installed={key: f"{power} GW" for key, power in _INSTALLED_GW.items()},
        notes=("Synthetisches Beispiel: ein erfundenes Land, etwa so groß wie Deutschland.",),
    )


def _renewables(year: SyntheticYear, random: np.random.Generator) -> dict[str, Floats]:
    count = len(year.hour)
    wind = drifting(random, count, 2 * 96) + 0.3 * drifting(random, count, 24) + 0.45 * year.winter
    at_sea = wind + 0.4 * drifting(random, count, 48)
    shares = {
        "biomass": 0.53 + 0.03 * year.winter,
        "hydro": 0.36 - 0.07 * year.winter + 0.03 * drifting(random, count, 10 * 96),
        "wind_offshore": 0.85 / (1 + np.exp(0.3 - 1.5 * at_sea)),
        "wind_onshore": 0.8 / (1 + np.exp(1.25 - 1.3 * wind)),
        "pv": 0.75 * year.sun,
        "other_renewables": np.full(count, 0.3),
    }
    return {key: share * _INSTALLED_GW[key] for key, share in shares.items()}


def _dispatchable(remaining: Floats) -> dict[str, Floats]:
    """Pump when little is needed, and cover the rest with the cheapest plants first."""
    pumping = np.clip(0.5 * (17 - remaining), 0, 6)
    peaks = np.clip(0.4 * (remaining - 28), 0, 6)
    turbines = peaks * 0.77 * pumping.sum() / peaks.sum()
    rest = remaining + pumping - turbines
    lignite = np.clip(0.55 * rest, 2, 13)
    hard_coal = np.clip(0.45 * (rest - lignite), 0, 13)
    return {
        "pumping": pumping,
        "pumped_storage": turbines,
        "lignite": lignite,
        "hard_coal": hard_coal,
        "gas": np.maximum(rest - lignite - hard_coal, 1),
    }
