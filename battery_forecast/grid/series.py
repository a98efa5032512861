"""A grid's load and its generation by source, in MWh per slice."""

from __future__ import annotations

import dataclasses
from collections.abc import Collection, Iterable, Mapping
from dataclasses import KW_ONLY, dataclass, field
from functools import partial
from typing import Self

import numpy as np
import pandas as pd

from .. import german
from ..errors import InputError
from ..figures import Figure, figure, figures_of
from ..series import Series
from ..timeline import Floats, Timeline
from ..units import Quantity, magnitude

WIND = ("wind_offshore", "wind_onshore")
WEATHER_DEPENDENT = (*WIND, "pv")
NAMED_RENEWABLES = (
    "biomass",
    "hydro",
    "run_of_river",
    "reservoir",
    "geothermal",
    *WEATHER_DEPENDENT,
    "other_renewables",
)
RENEWABLES = (*NAMED_RENEWABLES, "generation")
CONVENTIONAL = ("nuclear", "lignite", "hard_coal", "gas", "oil", "waste", "other_conventional")
SOURCES = (*RENEWABLES, *CONVENTIONAL, "pumped_storage")
"""Whatever feeds the grid. Pumped storage only returns electricity, so it is in neither group."""

INSTALLED = Figure(
    "die installierte Leistung",
    "MW",
    "Nennleistung aller Anlagen einer Quelle.",
    key="installed",
    low=0,
    aliases=("die Leistung",),
)

column = partial(figure, unit="MWh", meaning="Erzeugung dieser Quelle.", default=None, low=0)
"""Declares a column; its titles include the headers that SMARD and APG use."""


@dataclass(frozen=True, eq=False)
class GridSeries(Series):
    """Load and generation of a country or a site. A column that is not known is `None`.

    Attributes:
        generation: All renewable generation, for a site that does not tell its sources apart.
        remaining_load: Load less renewables, for those who know nothing else.
        pumped_storage: Its negative values are consumption: they move to `pumping`, unless that
            is given.
        installed: The installed capacity by source, such as ``{"pv": "63 GW"}``.
    """

    _: KW_ONLY
    load: Floats | None = column(
        "die Last",
        aliases=("die Netzlast", "der Verbrauch", "der Stromverbrauch"),
        meaning="Verbrauch ohne Pumpstrom.",
        phrases=("Bedarf",),
    )
    pumping: Floats | None = column("der Pumpstrom", meaning="Verbrauch der Pumpspeicher.")
    remaining_load: Floats | None = column(
        "die Restlast",
        meaning="Last abzüglich aller Erneuerbaren; negativ ist Überschuss.",
        low=None,
        phrases=("Residuallast",),
    )
    generation: Floats | None = column(
        "die Erzeugung",
        aliases=("die Erneuerbare", "die Erneuerbare Erzeugung"),
        meaning="Alle Erneuerbaren zusammen.",
        phrases=("Erneuerbare [Erzeugung|Einspeisung]",),
    )
    biomass: Floats | None = column("die Biomasse")
    hydro: Floats | None = column("die Wasserkraft")
    run_of_river: Floats | None = column("das Laufwasser", aliases=("das Lauf- und Schwellwasser",))
    reservoir: Floats | None = column("das Speicherwasser", aliases=("der Speicher",))
    geothermal: Floats | None = column("die Geothermie")
    wind_offshore: Floats | None = column(
        "der Wind Offshore", aliases=("der Offshore", "der Wind auf See")
    )
    wind_onshore: Floats | None = column(
        "der Wind Onshore",
        aliases=("der Onshore", "der Wind an Land", "der Wind"),
        phrases=("Wind (Erzeugung|Einspeisung|Kraft)",),
    )
    pv: Floats | None = column(
        "die Photovoltaik", aliases=("die PV", "das Solar"), phrases=("PV (Erzeugung|Einspeisung)",)
    )
    other_renewables: Floats | None = column("die Sonstige Erneuerbare")
    nuclear: Floats | None = column("die Kernenergie", aliases=("die Kernkraft",))
    lignite: Floats | None = column("die Braunkohle")
    hard_coal: Floats | None = column("die Steinkohle", aliases=("die Kohle",))
    gas: Floats | None = column("das Erdgas", aliases=("das Gas",))
    oil: Floats | None = column("das Öl")
    waste: Floats | None = column("der Müll")
    pumped_storage: Floats | None = column(
        "der Pumpspeicher", meaning="Strom, den die Pumpspeicher zurückgeben.", low=None
    )
    other_conventional: Floats | None = column(
        "die Sonstige Konventionelle", aliases=("die Andere",)
    )
    installed: Mapping[str, Quantity | str] = field(default_factory=dict)

    def __post_init__(self) -> None:
        super().__post_init__()
        _refuse_overlaps(self)
        _refuse_unknown(self.installed, SOURCES, "Die Quelle")
        installed = {key: INSTALLED.read(power) for key, power in self.installed.items()}
        object.__setattr__(self, "installed", installed)
        for key, values in _pumping_apart(self).items():
            object.__setattr__(self, key, values)

    @classmethod
    def from_frame(
        cls,
        frame: pd.DataFrame,
        *,
        unit: str,
        installed: Mapping[str, Quantity | str] | None = None,
        step: Quantity | str | None = None,
    ) -> Self:
        """Take a series from a data frame whose index holds the slice starts.

        Args:
            frame: Columns named as the fields are: ``load``, ``pv``, ``wind_onshore`` and so on.
            unit: The unit of the columns: an energy per slice, or a mean power.
            installed: The installed capacity by source.
            step: The slice length; by default the smallest spacing, at most one hour.
        """
        _refuse_unknown(frame.columns, figures_of(cls), "Die Spalte")
        series = cls._from_frame(frame, {key: key for key in frame.columns}, unit, step)
        return dataclasses.replace(series, installed=installed or {})


def title(key: str) -> str:
    """Return the German name of a column."""
    return figures_of(GridSeries)[key].title


def columns(grid: GridSeries, keys: Iterable[str]) -> dict[str, Floats]:
    """Return those of some columns that the grid has."""
    return {key: values for key in keys if (values := getattr(grid, key)) is not None}


def total(grid: GridSeries, keys: Iterable[str]) -> Floats:
    """Return the sum of some columns in each slice; those that the grid lacks count as zero."""
    return sum(columns(grid, keys).values(), np.zeros(len(grid)))


def remaining_load(grid: GridSeries) -> Floats | None:
    """Return load − all renewables, or `None` without a load. Negative means surplus."""
    return grid.remaining_load if grid.load is None else grid.load - total(grid, RENEWABLES)


def residual_load(grid: GridSeries) -> Floats | None:
    """Return load − wind − PV, or `None` if the load or the split into sources is not known."""
    if grid.load is None or grid.generation is not None:
        return None
    return grid.load - total(grid, WEATHER_DEPENDENT)


def installed_mw(grid: GridSeries, key: str) -> float | None:
    """Return a source's installed capacity, if it is known."""
    return magnitude(INSTALLED.read(grid.installed[key]), "MW") if key in grid.installed else None


def years_of(timeline: Timeline) -> float:
    """Return the length of a period in years. A leap year is exactly one, too."""
    whole = timeline.end.year - timeline.start.year
    is_whole = timeline.start + pd.DateOffset(years=whole) == timeline.end
    return float(whole) if is_whole else timeline.days / 365


def ratio(part: float, whole: float | None) -> float | None:
    """Return a quotient, or `None` where there is nothing to divide by."""
    return float(part / whole) if whole else None


def _pumping_apart(grid: GridSeries) -> dict[str, Floats]:
    signed = grid.pumped_storage
    if signed is None or signed.min() >= 0:
        return {}
    pumping = np.maximum(-signed, 0) if grid.pumping is None else grid.pumping
    return {"pumped_storage": np.maximum(signed, 0), "pumping": pumping}


def _refuse_overlaps(grid: GridSeries) -> None:
    """Refuse a sum beside its own terms, which would count them twice."""
    for key, terms in (("remaining_load", ("load", *RENEWABLES)), ("generation", NAMED_RENEWABLES)):
        if getattr(grid, key) is not None and (doubled := columns(grid, terms)):
            raise InputError(
                f"Die {title(key)} enthält schon {german.listing(map(title, doubled))}. "
                "Geben Sie nur eines von beiden an."
            )


def _refuse_unknown(names: Iterable[object], known: Collection[str], what: str) -> None:
    for name in map(str, names):
        if name not in known:
            raise InputError(f"{what} „{name}“ kenne ich nicht.{german.hint(name, known)}")
