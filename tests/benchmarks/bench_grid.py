"""A capping study of 15 sizes against a plain loop over a pandas Series, and how it scales."""

import numpy as np
import pandas as pd

from battery_forecast.grid import Expansion, Storage, example_grid, expand, size_storage
from battery_forecast.grid.series import remaining_load

from . import harness

SIZES = np.linspace(1, 0.02, 15).tolist()
CHARGE, DISCHARGE = 0.9, 0.88
STORAGE = Storage(charge_efficiency="90 %", discharge_efficiency="88 %")


def plain_study(remaining, load, hours):
    """Return cycles, energy stored, share and backup peak of each size's second year."""
    adjusted = remaining.where(remaining > 0, 0) / DISCHARGE
    adjusted += remaining.where(remaining < 0, 0) * CHARGE
    clamp, running, full = max if adjusted.sum() < 0 else min, 0.0, 0.0
    for value in pd.concat([adjusted, adjusted]):
        running = clamp(running + value, 0.0)
        full = max(full, abs(running))
    rows = []
    for share in SIZES:
        size, level = share * full, 0.0
        for _year in range(2):
            moved = stored = uncovered = peak = 0.0
            for value in adjusted:
                short = max(value - level, 0.0) * DISCHARGE
                change = min(max(level - value, 0.0), size) - level
                level += change
                moved += abs(change)
                stored += max(change, 0.0)
                uncovered += short
                peak = max(peak, short)
        rows.append((moved / (2 * size), stored, 100 * (1 - uncovered / load), peak / hours / 1000))
    return rows


def study(grid):
    return size_storage(grid, STORAGE, sizes=SIZES).sizes


def measure():
    grid, decade = (expand(example_grid(years), Expansion(2035)) for years in (1, 10))
    remaining = pd.Series(remaining_load(grid), index=grid.timeline.index)

    def plain():
        return plain_study(remaining, grid.load.sum(), grid.timeline.hours)

    columns = ["cycles_year2", "stored_mwh", "renewable_share_percent", "backup_peak_gw"]
    np.testing.assert_allclose(study(grid)[columns], plain(), rtol=1e-9, atol=1e-6)
    what = "grid: 15 sizes against a loop over a pandas Series"
    yield harness.faster(what, lambda: study(grid), plain, at_least=50)
    yield from harness.scaling("grid: 15 sizes", lambda: study(grid), lambda: study(decade))
