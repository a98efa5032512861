"""One ledger: the flows that every battery strategy returns."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np
import pandas as pd

from ..battery import Ratings
from ..figures import figure, figures_of
from ..timeline import Floats, Timeline

_NOISE = 1e-9  # kWh


def beyond(energy: Floats, most: Floats | float) -> Floats:
    """Return by how much each energy exceeds another; rounding noise is no excess."""
    excess = energy - most
    excess[excess <= _NOISE] = 0.0
    return excess


# The phrases for these flows, wherever a study reports their sums.
IMPORTING = (
    "[Rest] [Verbrauch|Bedarf] beziehen [Netz|aus dem Netz|Versorger]",
    "[Rest] [Verbrauch|Bedarf] aus dem Netz [kaufen|brauchen|decken|entnehmen|verbrauchen]",
    "Netz (liefern|decken|Strom) [brauchen|verbrauchen|kaufen]",
    "Rest Verbrauch/Bedarf",
    "Strom kaufen",
)
EXPORTING = (
    "[Rest] [Überschuss] [PV] einspeisen [Netz|ins Netz]",
    "[Rest] [Überschuss] ins Netz [liefern|abgeben|verkaufen]",
    "Rest Überschuss",
)
CHARGING = (
    "[Überschuss] [PV] laden/speichern [in die Batterie]",
    "[Überschuss] [PV] in die Batterie [einspeisen|passen|liefern]",
    "Batterie bekommen [Überschuss]",
)
DELIVERING = (
    "entladen [aus der Batterie]",
    "Batterie liefern/decken [Verbrauch|Bedarf]",
    "aus der Batterie [beziehen|liefern|decken|verbrauchen] [Verbrauch|Bedarf]",
)
REMAINING = (
    "[Rest] [Ende] Ladestand [Batterie]",
    "Rest (Energie|Kapazität|speichern)",
)


def _flow(label: str, meaning: str, *aliases: str, phrases: tuple[str, ...] = ()) -> Floats:
    declared: Floats = figure(label, "kWh", meaning, digits=3, aliases=aliases, phrases=phrases)
    return declared


@dataclass(frozen=True, eq=False)
class Ledger:
    """Each slice's flows in kWh. None is negative, and in every slice they balance.

    ``grid_import − grid_export = draw − feed_in + curtailed + loss + standby + change of level``

    Charge and discharge are measured on the house side; the level is that at the slice's end.
    `from_cells` is the discharge with its share of the loss. `limit` is the most kW that may be
    exported, and infinite without a limit.
    """

    timeline: Timeline
    battery: Ratings
    limit: float
    from_cells: Floats
    draw: Floats = _flow("der Verbrauch", "Netzbezug ohne Batterie.")
    feed_in: Floats = _flow("der Überschuss", "Einspeisung ohne Batterie und ohne Grenze.")
    grid_import: Floats = _flow(
        "der Netzbezug", "Energie aus dem Netz.", "der Bezug", phrases=IMPORTING
    )
    grid_export: Floats = _flow(
        "die Einspeisung", "Energie ins Netz.", "die Netzeinspeisung", phrases=EXPORTING
    )
    charge: Floats = _flow(
        "die Batterieladung", "Energie in die Batterie.", "die Ladung", phrases=CHARGING
    )
    discharge: Floats = _flow(
        "die Batterieentnahme", "Energie aus der Batterie.", "die Entladung", phrases=DELIVERING
    )
    loss: Floats = _flow("die Verluste", "Verluste beim Laden und Entladen.", "der Verlust")
    standby: Floats = _flow("der Standby-Verbrauch", "Eigenbedarf der Batterie.")
    level: Floats = _flow("der Ladestand", "Inhalt der Batterie am Ende des Intervalls.")
    curtailed: Floats = _flow(
        "die Abregelung", "Überschuss über der Einspeisegrenze.", "die abgeregelte Energie"
    )

    def cycles(self, span: slice = slice(None)) -> float:
        """Return the energy taken out of the cells over the capacity."""
        capacity = self.battery.capacity
        return float(self.from_cells[span].sum()) / capacity if capacity else 0.0

    @property
    def curtailed_without_battery(self) -> Floats:
        """The surplus beyond the export limit."""
        if math.isinf(self.limit):
            return self.curtailed
        return beyond(self.feed_in, self.limit * self.timeline.hours)

    @cached_property
    def grid_charge(self) -> Floats:
        """What the battery takes from the grid: its charge beyond the surplus."""
        return beyond(self.charge, self.feed_in)

    @property
    def level_change(self) -> Floats:
        """How much the level rose in each slice."""
        return np.diff(self.level, prepend=self.battery.start)

    @property
    def frame(self) -> pd.DataFrame:
        """The flows as a data frame, one row a slice."""
        columns = {each.column: getattr(self, key) for key, each in figures_of(self).items()}
        return pd.DataFrame(columns, index=self.timeline.index)
