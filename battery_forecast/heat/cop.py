"""A heat pump's coefficient of performance: from a maker's table, or as a share of Carnot's."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from .. import german
from ..errors import InputError
from ..timeline import Floats, Positions
from .site import PlantError

_ZERO_CELSIUS = 273.15
_LEAST_LIFT = 10.0  # K; the exchangers need about that, and Carnot's COP has a pole at zero


def carnot_cop(source: Floats | float, flow: Floats | float, share: float) -> Floats:
    """Return share × T_flow / (T_flow − T_source) for temperatures in °C."""
    lift: Floats = np.maximum(flow - source, _LEAST_LIFT)
    return share * (flow + _ZERO_CELSIUS) / lift


@dataclass(frozen=True)
class CopTable:
    """COP by source temperature (rows) and flow temperature (columns), both in °C.

    A zero is no value: it says that the pump cannot run there. The axes may come in any order.
    """

    sources: Sequence[float]
    flows: Sequence[float]
    values: Sequence[Sequence[float]]

    def __post_init__(self) -> None:
        lengths = [len(row) for row in self.values]
        if not all(lengths) or not lengths or lengths != [len(self.flows)] * len(self.sources):
            raise InputError("Die COP-Tabelle braucht je Quell- und Vorlauftemperatur einen Wert.")
        for axis in (self.sources, self.flows):
            if len(set(filter(math.isfinite, axis))) < len(axis):
                raise InputError("In der COP-Tabelle fehlt eine Temperatur oder kommt doppelt vor.")
        for row in self.values:
            check_cops(row)
        ordered = np.array(self.values, float)[np.argsort(self.sources)][:, np.argsort(self.flows)]
        object.__setattr__(self, "values", tuple(map(tuple, ordered.tolist())))
        object.__setattr__(self, "sources", tuple(sorted(map(float, self.sources))))
        object.__setattr__(self, "flows", tuple(sorted(map(float, self.flows))))

    def refuse_outside(self, source: Floats, flow: Floats) -> None:
        """Refuse temperatures that only extrapolation could answer."""
        for what, key, axis, values in (
            ("Quelltemperatur", "source_temperature", self.sources, source),
            ("Vorlauftemperatur", "cop_table", self.flows, flow),
        ):
            if (outside := values[(values < axis[0]) | (values > axis[-1])]).size:
                first, last = (german.measure(end, "°C") for end in (axis[0], axis[-1]))
                raise PlantError(
                    f"Die {what} {german.measure(outside[0], '°C')} liegt außerhalb der "
                    f"COP-Tabelle ({first} bis {last}). Ergänzen Sie die Tabelle; eine 0 heißt "
                    "dort: läuft nicht.",
                    key,
                )

    def at_warmest(self, flow: Floats) -> Floats:
        """Return the COP of a source beyond the table's warm end, mixed down to suit the pump.

        That is the COP of the warmest row in which the pump can run.
        """
        cop = np.zeros(len(flow))
        for each in reversed(self.sources):
            cop = np.where(cop > 0, cop, self.at(np.full(len(flow), each), flow))
        return cop

    def at(self, source: Floats, flow: Floats) -> Floats:
        """Interpolate bilinearly. Where a zero would carry any weight, the result is zero."""
        self.refuse_outside(source, flow)
        table = np.array(self.values)
        cop, blocked = np.zeros(len(source)), np.zeros(len(source), dtype=bool)
        for rows, row_weight in _neighbours(self.sources, source):
            for columns, column_weight in _neighbours(self.flows, flow):
                corner = table[rows, columns]
                cop += corner * row_weight * column_weight
                blocked |= corner == 0
        return np.where(blocked, 0.0, cop)


def check_cops(values: Sequence[float]) -> None:
    """Refuse a table's values unless each is zero or a COP that a heat pump can have."""
    for value in values:
        if value != 0 and not 1 < value <= 50:
            shown = german.number(value) if math.isfinite(value) else value
            raise InputError(
                f"Ein COP von {shown} ist nicht möglich. Erlaubt sind mehr als 1 bis 50, "
                "oder 0 für: läuft nicht."
            )


def _neighbours(axis: Sequence[float], values: Floats) -> list[tuple[Positions, Floats]]:
    """Return the entries below and above each value, with weights. On an entry, both are it."""
    place = np.interp(values, axis, np.arange(len(axis))).round(9)
    below, above = np.floor(place).astype(np.int64), np.ceil(place).astype(np.int64)
    return [(below, 1 - (place - below)), (above, place - below)]
