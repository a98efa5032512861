"""What a grid's data says before any storage is added."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
import pandas as pd

from ..errors import InputError, expect_type
from ..figures import Figure, figure, figures_of, plain_values, same_as
from ..timeline import Floats
from ..units import Quantity, amount, percent
from . import series
from .operation import NO_LOAD
from .results import StorageSizing
from .series import GridSeries
from .statistics import LoadClasses, Statistics, pumping_shares, statistics_of

GROUPS = {
    "wind": series.WIND,
    "renewables": series.RENEWABLES,
    "conventional": series.CONVENTIONAL,
    "pumped_storage": ("pumped_storage",),
    "total": series.SOURCES,
}


@dataclass(frozen=True)
class _Derived:
    wind: Floats = series.column(
        "der Wind gesamt", aliases=("der Wind",), meaning="Wind an Land und auf See."
    )
    renewables: Floats = series.column(
        "die Erneuerbare gesamt",
        aliases=("die Erneuerbare", "die Erneuerbaren", "die Erneuerbare Erzeugung"),
        meaning="Alle erneuerbaren Quellen.",
    )
    conventional: Floats = series.column(
        "die Konventionelle gesamt",
        aliases=("die Konventionelle", "die Konventionellen"),
        meaning="Kernenergie, Kohle, Gas, Öl, Müll und Sonstige; ohne die Pumpspeicher.",
    )
    total: Floats = series.column(
        "die Erzeugung gesamt",
        aliases=("die Erzeugung",),
        meaning="Erneuerbare, Konventionelle und, was die Pumpspeicher zurückgeben.",
    )
    residual_load: Floats = series.column(
        "die Residuallast", meaning="Last abzüglich Wind und Photovoltaik.", low=None
    )


COLUMNS: Mapping[str, Figure] = {**figures_of(_Derived), **figures_of(GridSeries)}
"""Every column that a description can have. Groups come first: "Wind" means all wind."""

_USUAL_CLASSES = LoadClasses()


@dataclass(frozen=True, eq=False, kw_only=True)
class GridDescription:
    """The totals of a grid, with statistics and profiles of each source, group and load.

    Attributes:
        columns: MWh per slice, by the keys of `COLUMNS`.
        statistics: The figures of each of those columns.
    """

    grid: GridSeries
    classes: LoadClasses
    columns: Mapping[str, Floats]
    statistics: Mapping[str, Statistics]
    generation: Quantity = figure(
        "die Erzeugung", "MWh", "Erzeugung aller Quellen und, was die Pumpspeicher zurückgeben."
    )
    renewable_generation: Quantity = figure(
        "die erneuerbare Erzeugung", "MWh", "Erzeugung aller erneuerbaren Quellen."
    )
    renewable_generation_share: Quantity | None = figure(
        "der erneuerbare Anteil an der Erzeugung", "%", "Ohne Rücksicht auf die Last."
    )
    load: Quantity | None = same_as(StorageSizing, "load")
    surplus: Quantity | None = same_as(StorageSizing, "surplus")
    surplus_time: Quantity | None = figure(
        "die Dauer des Überschusses", "h", "So lange ist die Restlast negativ.", absent=NO_LOAD
    )
    imbalance: Quantity | None = figure(
        "der Bilanzrest",
        "MWh",
        "Erzeugung − Last − Pumpstrom: Export oder, wenn negativ, Import und nicht Erfasstes.",
        absent=NO_LOAD,
    )
    generation_to_load: Quantity | None = figure(
        "das Verhältnis von Erzeugung zu Verbrauch",
        "%",
        "Erzeugung, geteilt durch Last und Pumpstrom; bei vollständigen Daten nahe 100 %.",
        aliases=("das Verhältnis von Erzeugung zu Last",),
        absent=NO_LOAD,
    )
    pumped_storage_efficiency: Quantity | None = figure(
        "der Wirkungsgrad der Pumpspeicher",
        "%",
        "Ihre Erzeugung, geteilt durch ihren Pumpstrom; natürlicher Zufluss zählt mit.",
        absent="Dafür fehlen Erzeugung oder Pumpstrom der Pumpspeicher.",
    )
    pumping_in_surplus: Quantity | None = same_as(StorageSizing, "pumping_in_surplus")
    pumping_marginal: Quantity | None = same_as(StorageSizing, "pumping_marginal")

    @property
    def sources(self) -> pd.DataFrame:
        """The `Statistics` of each source, group and load, indexed by its key."""
        rows = [plain_values(each) for each in self.statistics.values()]
        return pd.DataFrame(rows, index=pd.Index([*self.statistics], name="source"))

    @cached_property
    def slices(self) -> pd.DataFrame:
        """The energy of each column in each slice, indexed by its start."""
        values = {COLUMNS[key].column: each for key, each in self.columns.items()}
        return pd.DataFrame(values, index=self.grid.timeline.index)

    @property
    def days(self) -> pd.DataFrame:
        """The energy of each column on each day: the profile of a month, or of the year."""
        return self.slices.resample("D").sum().rename_axis("day")

    @property
    def months(self) -> pd.DataFrame:
        """The energy of each column in each month."""
        return self.slices.resample("MS").sum().rename_axis("month")

    @property
    def years(self) -> pd.DataFrame:
        """The energy of each column in each calendar year."""
        return self.slices.resample("YS").sum().rename_axis("year")

    @property
    def duration_curves(self) -> pd.DataFrame:
        """Each column's power in MW, sorted downwards, by the hours for which it is reached."""
        return _duration_curves(self.columns, self.grid.timeline.hours)


def describe_grid(grid: GridSeries, classes: LoadClasses = _USUAL_CLASSES) -> GridDescription:
    """Sum up a grid's generation and, if it has one, its load.

    Raises:
        InputError: The grid has no generation.
    """
    expect_type(grid=(grid, GridSeries), classes=(classes, LoadClasses))
    if not series.columns(grid, series.SOURCES):
        raise InputError("In den Daten fehlt die Erzeugung.")
    groups, loads = _groups(grid), _loads(grid)
    columns = {key: series.total(grid, members) for key, members in groups.items()} | loads
    generation = columns["total"].sum()
    renewable = series.total(grid, series.RENEWABLES).sum()
    dispatchable = set(series.SOURCES) - {*series.WEATHER_DEPENDENT, "generation"}
    statistics = {
        key: statistics_of(
            values,
            grid.timeline,
            generation=generation if key in groups else None,
            installed=_installed(grid, groups[key]) if key in groups else None,
            classes=classes if key in dispatchable else None,
        )
        for key, values in columns.items()
    }
    return GridDescription(
        grid=grid,
        classes=classes,
        columns=columns,
        statistics=statistics,
        generation=amount(generation, "MWh"),
        renewable_generation=amount(renewable, "MWh"),
        renewable_generation_share=percent(renewable, generation),
        **_against_load(grid, generation),
        pumped_storage_efficiency=_pumped_storage_efficiency(grid),
        **pumping_shares(grid),
    )


def _groups(grid: GridSeries) -> dict[str, list[str]]:
    """Return each source by itself, and each group with the members that the grid has."""
    alone = {key: [key] for key in series.columns(grid, series.SOURCES) if key not in GROUPS}
    groups = {key: [*series.columns(grid, members)] for key, members in GROUPS.items()}
    return alone | {key: members for key, members in groups.items() if members}


def _loads(grid: GridSeries) -> dict[str, Floats]:
    loads = {
        "load": grid.load,
        "pumping": grid.pumping,
        "residual_load": series.residual_load(grid),
        "remaining_load": series.remaining_load(grid),
    }
    return {key: values for key, values in loads.items() if values is not None}


def _installed(grid: GridSeries, members: list[str]) -> float | None:
    powers = [series.installed_mw(grid, key) for key in members]
    return None if None in powers else sum(filter(None, powers))


def _against_load(grid: GridSeries, generation: float) -> dict[str, Any]:
    remaining = series.remaining_load(grid)
    if grid.load is None or remaining is None:
        return dict.fromkeys(("load", "surplus", "surplus_time", "imbalance", "generation_to_load"))
    consumption = series.total(grid, ("load", "pumping")).sum()
    return {
        "load": amount(grid.load.sum(), "MWh"),
        "surplus": amount((-remaining).clip(min=0).sum(), "MWh"),
        "surplus_time": amount((remaining < 0).sum() * grid.timeline.hours, "h"),
        "imbalance": amount(generation - consumption, "MWh"),
        "generation_to_load": percent(generation, consumption),
    }


def _pumped_storage_efficiency(grid: GridSeries) -> Quantity | None:
    if grid.pumped_storage is None or grid.pumping is None:
        return None
    return percent(grid.pumped_storage.sum(), grid.pumping.sum())


def _duration_curves(columns: Mapping[str, Floats], hours: float) -> pd.DataFrame:
    curves = pd.DataFrame({f"{key}_mw": np.sort(x)[::-1] / hours for key, x in columns.items()})
    return curves.set_axis(pd.Index((curves.index + 1) * hours, name="duration_h"))
