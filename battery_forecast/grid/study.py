"""The size of the store that makes the most of a grid's surplus.

With a the adjusted remaining load (surplus × charge efficiency, deficit / discharge efficiency),
run twice so that the start date does not matter::

    surplus year, Σa < 0:   size =  max s,   s[t] = max(s[t-1] + a[t], 0)
    otherwise:              size = −min s,   s[t] = min(s[t-1] + a[t], 0)

The first is the longest lean spell, which the store must bridge. The second is the largest
glut, of which it should lose nothing.
"""

from __future__ import annotations

import math
from collections.abc import Iterable

from ..battery import Ratings
from ..dispatch.level import run_level
from ..errors import InputError, expect_type
from ..units import Quantity, amount
from .biomass import follow_biomass
from .expansion import Expansion, expand
from .inputs import DEFAULT_SIZES, IDEAL, Storage, shares_of
from .operation import Duty, covered_share, duty_of, operate
from .results import StorageSizing
from .series import RENEWABLES, GridSeries, columns, remaining_load
from .statistics import pumping_shares


def size_storage(
    grid: GridSeries,
    storage: Storage = IDEAL,
    *,
    expansion: Expansion | None = None,
    biomass_following: bool = False,
    sizes: Iterable[float | Quantity | str] | str = DEFAULT_SIZES,
) -> StorageSizing:
    """Size the store that a grid needs, and run it through two years.

    Args:
        grid: A load and renewable generation, or just the remaining load.
        storage: The efficiencies.
        expansion: Scales the sources and the load first.
        biomass_following: Burn the biomass only where the other renewables fall short.
        sizes: The relative sizes of the capping study: fractions, percentages, or a text that
            lists them.

    Raises:
        InputError: The load or the generation is missing, or something that the expansion needs.
    """
    expect_type(grid=(grid, GridSeries), storage=(storage, Storage))
    if expansion is not None:
        grid = expand(grid, expansion)
    biomass = follow_biomass(grid) if biomass_following else None
    if biomass is not None:
        grid = biomass.grid
    duty = _duty(grid, storage.ratings)
    deficit = duty.remaining.clip(min=0).sum()
    surplus_year = duty.offered.sum() > duty.wanted.sum()
    return StorageSizing(
        **vars(operate(duty, _full_size(duty, surplus_year), 1.0, None)),
        grid=grid,
        storage=storage,
        biomass=biomass,
        relative_sizes=shares_of(sizes),
        load=None if duty.load is None else amount(duty.load, "MWh"),
        surplus=amount((-duty.remaining).clip(min=0).sum(), "MWh"),
        deficit=amount(deficit, "MWh"),
        year_kind="surplus" if surplus_year else "deficit",
        renewable_share_without_storage=covered_share(duty, deficit),
        **pumping_shares(grid),
    )


def _duty(grid: GridSeries, ratings: Ratings) -> Duty:
    remaining = remaining_load(grid)
    if remaining is None:
        raise InputError("Für die Auslegung fehlt die Last, also der Stromverbrauch.")
    if grid.load is not None and not columns(grid, RENEWABLES):
        raise InputError("Für die Auslegung fehlt die erneuerbare Erzeugung.")
    return duty_of(grid, remaining, ratings.charge_efficiency, ratings.discharge_efficiency)


def _full_size(duty: Duty, surplus_year: bool) -> float:
    """Both running sums are the level of an endless store: of the debt, or of the surplus."""
    falls, rises = (duty.offered, duty.wanted) if surplus_year else (duty.wanted, duty.offered)
    return float(run_level(falls, rises, 0.0, math.inf, 0.0).max())
