"""What sizing a grid's store reports."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import pandas as pd

from ..figures import choice, figure, plain_values
from ..units import Quantity, magnitude
from .biomass import BiomassFollowing
from .inputs import Storage, share_of
from .operation import NO_LOAD, Operation, operate
from .series import GridSeries

_NO_PUMPING = "Dafür fehlen Pumpstrom oder Last."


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
    pumping_in_surplus: Quantity | None = figure(
        "der Pumpanteil bei Überschuss",
        "%",
        "Anteil des Pumpstroms, der in Intervalle mit erneuerbarem Überschuss fällt.",
        aliases=("der Anteil des Pumpstroms bei Überschuss",),
        absent=_NO_PUMPING,
    )
    pumping_marginal: Quantity | None = figure(
        "der Pumpanteil aus Grenzstrom",
        "%",
        "Der übrige Pumpstrom: Ihn liefern Kraftwerke, die der Last folgen.",
        aliases=("der Anteil des Pumpstroms aus Grenzstrom",),
        absent=_NO_PUMPING,
    )

    def capped(self, relative_size: float | Quantity | str) -> Operation:
        """Run a smaller store: ``0.2`` or ``"20 %"`` of the full size."""
        full_size, stored = magnitude(self.capacity, "MWh"), magnitude(self.stored, "MWh")
        return operate(self.duty, full_size, share_of(relative_size), stored)

    @cached_property
    def sizes(self) -> pd.DataFrame:
        """The capping study: one row of `Operation` figures for each relative size."""
        return pd.DataFrame([plain_values(self.capped(share)) for share in self.relative_sizes])
