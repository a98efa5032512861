"""Biomass that follows the load: its gas is stored, and burnt only when it is needed.

With need the positive remaining load without biomass, in each slice of two years::

    burnt = min(need, gas + output)          gas = gas + output − burnt

Gas counts as the electricity that it yields.
"""

from __future__ import annotations

import dataclasses
import math
from dataclasses import dataclass

import numpy as np
import pandas as pd

from .. import german
from ..dispatch.level import run_level
from ..errors import InputError, expect_type
from ..figures import figure, figures_of
from ..timeline import Floats
from ..units import Quantity, amount
from .series import RENEWABLES, GridSeries, installed_mw, ratio, total


@dataclass(frozen=True, eq=False)
class GasProfile:
    """The second year of the gas store, in MWh."""

    burnt: Floats = figure("die verstromte Biomasse", "MWh", "Strom aus dem Gasspeicher.")
    gas_level: Floats = figure("der Gasvorrat", "MWh", "Gas am Ende des Intervalls.")


@dataclass(frozen=True, eq=False, kw_only=True)
class BiomassFollowing:
    """What following the load asks of the biomass plants in the second year.

    Attributes:
        grid: The grid with the biomass as it is burnt in the second year.
    """

    grid: GridSeries
    profile: GasProfile
    gas_store: Quantity = figure(
        "die Größe des Gasspeichers",
        "MWh",
        "Höchster Gasvorrat im zweiten Jahr, gerechnet als der Strom, den er ergibt.",
        aliases=("die Kapazität des Gasspeichers", "der Gasspeicher"),
    )
    biomass_peak: Quantity = figure(
        "die Spitzenleistung der Biomasse",
        "GW",
        "Höchste Leistung, mit der im zweiten Jahr Gas verstromt wird.",
    )
    biomass_peak_multiple: float | None = figure(
        "die Überbauung der Biomasse",
        "",
        "Spitzenleistung, geteilt durch die installierte Leistung.",
        aliases=("die Überbauung", "das Vielfache der installierten Biomasse"),
        absent="Dafür fehlt die installierte Leistung.",
    )

    @property
    def slices(self) -> pd.DataFrame:
        """The `GasProfile` of each slice, indexed by its start."""
        declared = figures_of(self.profile).items()
        values = {each.column: getattr(self.profile, key) for key, each in declared}
        return pd.DataFrame(values, index=self.grid.timeline.index)


def follow_biomass(grid: GridSeries) -> BiomassFollowing:
    """Shift the biomass to the slices in which the other renewables fall short.

    Raises:
        InputError: The grid has no load or no biomass.
    """
    expect_type(grid=(grid, GridSeries))
    if grid.load is None or grid.biomass is None:
        lacking = "Last" if grid.load is None else "Biomasse"
        raise InputError(f"Damit die Biomasse der Last folgen kann, fehlt die Reihe {lacking}.")
    need = np.maximum(grid.load - total(grid, (key for key in RENEWABLES if key != "biomass")), 0)
    gain = np.tile(grid.biomass - need, 2)
    levels = run_level(np.maximum(-gain, 0), np.maximum(gain, 0), 0.0, math.inf, 0.0)
    before, after = levels[len(grid) - 1 : -1], levels[len(grid) :]
    burnt = np.minimum(need, before + grid.biomass)
    peak = burnt.max() / grid.timeline.hours
    warnings = (*grid.warnings, *_warnings(grid.biomass.sum() - need.sum()))
    return BiomassFollowing(
        grid=dataclasses.replace(grid, biomass=burnt, warnings=warnings),
        profile=GasProfile(burnt, after),
        gas_store=amount(after.max(), "MWh"),
        biomass_peak=amount(peak / 1000, "GW"),
        biomass_peak_multiple=ratio(peak, installed_mw(grid, "biomass")),
    )


def _warnings(unused: float) -> list[str]:
    if unused <= 0:
        return []
    return [
        f"Die Biomasse liefert {german.measure(unused, 'MWh', 2)} mehr Gas, als gebraucht wird. "
        "Der Gasspeicher müsste jedes Jahr um so viel wachsen."
    ]
