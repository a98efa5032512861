"""The sums of an estimated series."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Self

import pandas as pd

from ...figures import figure, plain_values, same_as
from ...series import MeterSeries
from ...units import Quantity, amount
from ..results import Balance

_ABSENT = "Aus Bezug und Einspeisung allein folgt nicht, was das Haus direkt verbraucht hat."


@dataclass(frozen=True)
class Energies:
    """What a home without a battery uses, generates, draws and feeds in."""

    load: Quantity | None = figure(
        "der Hausverbrauch",
        "kWh",
        "Strom für Haushalt, Wärmepumpe und Auto, aus dem Netz und vom Dach.",
        absent=_ABSENT,
    )
    generation: Quantity | None = figure(
        "die Erzeugung",
        "kWh",
        "Energie, die die PV-Anlage erzeugt.",
        aliases=("die PV-Erzeugung",),
        absent=_ABSENT,
    )
    draw: Quantity = same_as(Balance, "draw")
    feed_in: Quantity = same_as(Balance, "grid_export_without_battery")

    @classmethod
    def of(cls, meter: MeterSeries) -> Self:
        """Sum a series."""
        draw, feed_in = (amount(flow.sum(), "kWh") for flow in (meter.draw, meter.feed_in))
        if meter.generation is None:
            return cls(None, None, draw, feed_in)
        generation = amount(meter.generation.sum(), "kWh")
        return cls(draw + generation - feed_in, generation, draw, feed_in)

    @classmethod
    def by_month(cls, meter: MeterSeries) -> pd.DataFrame:
        """Sum each month of a series; the index holds its first moment."""
        months, spans = meter.timeline.month_spans()
        return pd.DataFrame([plain_values(cls.of(meter.part(s))) for s in spans], index=months)
