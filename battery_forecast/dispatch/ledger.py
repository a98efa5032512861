"""One ledger: the flows that every battery strategy returns."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
import pandas as pd

from ..battery import Ratings
from ..figures import figure, figures_of
from ..timeline import Floats, Timeline


def _flow(label: str, meaning: str, *aliases: str) -> Floats:
    declared: Floats = figure(label, "kWh", meaning, digits=3, aliases=aliases)
    return declared


@dataclass(frozen=True, eq=False)
class Ledger:
    """Each slice's flows in kWh. None is negative, and in every slice they balance.

    ``grid_import − grid_export = draw − feed_in + loss + standby + change of level``

    Charge and discharge are measured on the house side; the level is that at the slice's end.
    `from_cells` is the discharge with its share of the loss.
    """

    timeline: Timeline
    battery: Ratings
    from_cells: Floats
    draw: Floats = _flow("der Verbrauch", "Netzbezug ohne Batterie.")
    feed_in: Floats = _flow("der Überschuss", "Einspeisung ohne Batterie.")
    grid_import: Floats = _flow("der Netzbezug", "Energie aus dem Netz.", "der Bezug")
    grid_export: Floats = _flow("die Einspeisung", "Energie ins Netz.", "die Netzeinspeisung")
    charge: Floats = _flow("die Batterieladung", "Energie in die Batterie.", "die Ladung")
    discharge: Floats = _flow("die Batterieentnahme", "Energie aus der Batterie.", "die Entladung")
    loss: Floats = _flow("die Verluste", "Verluste beim Laden und Entladen.", "der Verlust")
    standby: Floats = _flow("der Standby-Verbrauch", "Eigenbedarf der Batterie.")
    level: Floats = _flow("der Ladestand", "Inhalt der Batterie am Ende des Intervalls.")

    def cycles(self, span: slice = slice(None)) -> float:
        """Return the energy taken out of the cells over the capacity."""
        capacity = self.battery.capacity
        return float(self.from_cells[span].sum()) / capacity if capacity else 0.0

    @property
    def level_change(self) -> Floats:
        """How much the level rose in each slice."""
        return np.diff(self.level, prepend=self.battery.start)

    @property
    def frame(self) -> pd.DataFrame:
        """The flows as a data frame, one row a slice."""
        columns = {each.column: getattr(self, key) for key, each in figures_of(self).items()}
        return pd.DataFrame(columns, index=self.timeline.index)
