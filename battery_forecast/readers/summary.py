"""The period, gaps and totals of what was read, as `inspect` and the scenarios report them."""

from __future__ import annotations

from dataclasses import dataclass
from datetime import datetime
from typing import Any, Self

import numpy as np

from .. import units
from ..figures import choice, fact, figure
from ..series import STEP
from ..timeline import Floats, Timeline
from ..units import Quantity
from .cells.shapes import Bools
from .files import Sources
from .reading import Reading
from .times.track import placed

KINDS = {"meter": "Zählerwerte", "prices": "Börsenpreise", "mixed": "Zählerwerte und Börsenpreise"}


def _total(label: str, meaning: str) -> Any:
    return figure(label, "kWh", meaning, digits=3, default=None)


@dataclass(frozen=True)
class Summary:
    """What one file holds, or several together. What they do not hold is `None`."""

    kind: str = choice("der Inhalt", KINDS, "Was die Dateien enthalten.")
    start: datetime = fact("der Beginn", "Beginn des ersten Intervalls mit einem Wert.")
    end: datetime = fact("das Ende", "Ende des letzten Intervalls mit einem Wert.")
    step: Quantity = figure(STEP.label, "min", STEP.meaning, digits=0)
    missing_slices: int = figure(
        "die fehlenden Intervalle", "", "Intervalle zwischen Beginn und Ende ohne Wert.", digits=0
    )
    draw: Quantity | None = _total("der Netzbezug", "Summe des eingelesenen Netzbezugs.")
    feed_in: Quantity | None = _total("die Einspeisung", "Summe der eingelesenen Einspeisung.")
    generation: Quantity | None = _total("die Erzeugung", "Summe der eingelesenen Erzeugung.")
    mean: Quantity | None = figure(
        "der mittlere Börsenpreis", "€/MWh", "Mittel der Preise über die Zeit.", default=None
    )

    @classmethod
    def of_file(cls, reading: Reading) -> Self:
        """Sum up one file, before its gaps are filled."""
        timeline = reading.timeline
        columns = {key: track.values for key, track in reading.tracks.items()}
        if "net" in columns:
            columns["net"] = placed(reading.tracks["net"], timeline)
        return cls._of(reading.kind, timeline, reading.period, reading.missing, columns)

    @classmethod
    def of(cls, sources: Sources) -> Self:
        """Sum up the joined series. With both kinds, period and gaps are the meter's."""
        parts = [part for part in (sources.joined_meter, sources.joined_prices) if part]
        columns = {key: getattr(part.series, key) for part in parts for key in part.held}
        timeline = parts[0].series.timeline
        kind = "mixed" if len(parts) > 1 else sources.readings[0].kind
        period: tuple[datetime, datetime] = (timeline.start, timeline.end)
        if len(sources.readings) == 1:
            period = sources.readings[0].period
        return cls._of(kind, timeline, period, parts[0].missing, columns)

    @classmethod
    def _of(
        cls,
        kind: str,
        timeline: Timeline,
        period: tuple[datetime, datetime],
        missing: Bools,
        columns: dict[str, Floats],
    ) -> Self:
        figures: dict[str, Any] = {
            key: units.amount(columns[key].sum(), "kWh")
            for key in ("draw", "feed_in", "generation")
            if key in columns
        }
        if "net" in columns:
            mean = float(np.nanmean(columns["net"])) * units.factor("€/kWh", "€/MWh")
            figures["mean"] = units.amount(mean, "€/MWh")
        step = units.amount(timeline.step.total_seconds() / 60, "min")
        return cls(kind, *period, step, int(missing.sum()), **figures)
