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
import re
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property

import pandas as pd

from .. import units
from ..battery import Battery, Ratings
from ..dispatch.level import run_level
from ..errors import InputError, expect_type
from ..figures import Figure, Inputs, OptionalAmount, choice, figure, plain_values, same_as
from ..units import Quantity, amount, magnitude
from .biomass import BiomassFollowing, follow_biomass
from .expansion import Expansion, expand
from .operation import NO_LOAD, Duty, Operation, covered_share, duty_of, operate
from .series import RENEWABLES, GridSeries, columns, remaining_load

DEFAULT_SIZES = (1, 0.9, 0.8, 0.7, 0.6, 0.5)

_RELATIVE_SIZE = Figure("die relative Größe", "%", "", above=0, high=100)
# A comma separates, unless it is the decimal comma of "0,5" or "2,5 %".
_SEPARATOR = re.compile(r";|\bund\b|,(?!\d)|(?<!\d),|,(?=\d+\.)|(?<=[\d%])\s+(?=\d)")
_AFTER_DECIMALS = re.compile(r"(\.\d+),")


@dataclass(frozen=True, kw_only=True)
class Storage(Inputs):
    """The losses of the store to be sized. Unless stated it has none."""

    charge_efficiency: OptionalAmount = same_as(Battery, "charge_efficiency", default=None)
    discharge_efficiency: OptionalAmount = same_as(Battery, "discharge_efficiency", default=None)
    round_trip_efficiency: OptionalAmount = same_as(Battery, "round_trip_efficiency", default=None)

    @property
    def ratings(self) -> Ratings:
        """The efficiencies as fractions, settled as a battery's are."""
        return Battery("0 kWh", **vars(self)).ratings

    def _check(self) -> None:
        _ = self.ratings


IDEAL = Storage()


@dataclass(frozen=True, eq=False, kw_only=True)
class StorageSizing(Operation):
    """The `Operation` of the full size, with the grid that it serves and the smaller sizes.

    Attributes:
        grid: The series that was sized: expanded, and with the biomass as it was burnt.
        biomass: What following the load asks of the biomass, if it does.
        relative_sizes: The shares of the full size in `sizes`.
    """

    grid: GridSeries
    storage: Storage
    biomass: BiomassFollowing | None
    relative_sizes: tuple[float, ...]
    load: Quantity | None = figure(
        "die Last",
        "MWh",
        "Verbrauch im ganzen Zeitraum, ohne Pumpstrom.",
        aliases=("die Netzlast", "der Stromverbrauch"),
        absent=NO_LOAD,
    )
    surplus: Quantity = figure(
        "der Überschuss", "MWh", "Was die Erneuerbaren über die Last hinaus erzeugen."
    )
    deficit: Quantity = figure(
        "das Defizit", "MWh", "Was den Erneuerbaren ohne Speicher zur Last fehlt."
    )
    year_kind: str = choice(
        "die Art des Jahres",
        {"surplus": "Überschussjahr", "deficit": "Defizitjahr"},
        "Ob der Überschuss nach den Verlusten größer ist als das Defizit.",
    )
    renewable_share_without_storage: Quantity | None = figure(
        "der erneuerbare Anteil ohne Speicher",
        "%",
        "Anteil der Last, den die Erneuerbaren im selben Intervall decken.",
        absent=NO_LOAD,
    )

    def capped(self, relative_size: float | Quantity | str) -> Operation:
        """Run a smaller store: ``0.2`` or ``"20 %"`` of the full size."""
        full_size, stored = magnitude(self.capacity, "MWh"), magnitude(self.stored, "MWh")
        return operate(self.duty, full_size, share_of(relative_size), stored)

    @cached_property
    def sizes(self) -> pd.DataFrame:
        """The capping study: one row of `Operation` figures for each relative size."""
        return pd.DataFrame([plain_values(self.capped(share)) for share in self.relative_sizes])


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
    )


def shares_of(sizes: Iterable[float | Quantity | str] | str) -> tuple[float, ...]:
    """Read relative sizes such as ``"100 %, 20 %"``, ``"1; 0,2"`` or ``"1,0.2"``, each once."""
    if isinstance(sizes, str):
        parts = _SEPARATOR.split(_AFTER_DECIMALS.sub(r"\1;", sizes))
        sizes = [part for part in parts if part.strip()]
    expect_type(sizes=(sizes, Iterable))
    shares = tuple(dict.fromkeys(map(share_of, sizes)))
    if not shares:
        raise InputError("Es ist keine relative Größe angegeben.")
    return shares


def share_of(size: float | Quantity | str) -> float:
    """Read one relative size: a fraction, or a percentage."""
    if isinstance(size, str) and not (written := units.parse_amount(size)).unit:
        size = float(written.number)
    if isinstance(size, int | float):
        size = amount(100 * size, "%")
    return round(magnitude(_RELATIVE_SIZE.read(size), ""), 12)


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
