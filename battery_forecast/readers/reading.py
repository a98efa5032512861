"""What was read from one file, and how."""

from __future__ import annotations

from collections.abc import Collection, Mapping
from dataclasses import dataclass, field
from datetime import datetime
from functools import cached_property
from pathlib import Path
from typing import Literal

import numpy as np

from .. import german
from ..timeline import Timeline
from .axis import Axis
from .clock import moment_at
from .shapes import Bools
from .track import Track, placed, timeline_of

SIDES = {
    "start": "Zeitstempel am Beginn",
    "end": "Zeitstempel am Ende",
    "moment": "Zeitstempel im Moment der Messung",
}


@dataclass(frozen=True)
class ColumnUse:
    """A column that was read.

    Attributes:
        name: Its header, with the key of its rows.
        meaning: What it was read as, in German.
        unit: Its unit in the file.
        measure: ``energy`` per slice, ``power``, ``counter`` or ``price``.
    """

    name: str
    meaning: str
    unit: str
    measure: str

    def __str__(self) -> str:
        how = {"power": "Leistung in ", "counter": "Zählerstand in "}.get(self.measure, "")
        return f"{self.meaning} aus {self.name} ({how}{self.unit})"


@dataclass(frozen=True, eq=False)
class Reading:
    """One file as it was read.

    Attributes:
        path: The file.
        kind: ``meter`` or ``prices``.
        time_column: The header of its time column.
        stamps: What its stamps mark: a key of `SIDES`.
        columns: The columns that were read.
        tracks: Its series in kWh or €/kWh, by the name that the meter or price series gives them.
        warnings: What was assumed, without the file's name.
        counts: The first and last reading of each series that is one counter.
        may_be_use: Whether its draw is called consumption, and so may be the home's own use.
    """

    path: Path
    kind: Literal["meter", "prices"]
    time_column: str
    stamps: str
    columns: tuple[ColumnUse, ...]
    tracks: Mapping[str, Track]
    warnings: tuple[str, ...]
    counts: Mapping[str, tuple[float, float]] = field(default_factory=dict)
    may_be_use: bool = False

    @property
    def _main(self) -> list[Track]:
        extras = ("generation", "gross")
        return [track for key, track in self.tracks.items() if key not in extras] or [
            *self.tracks.values()
        ]

    @cached_property
    def timeline(self) -> Timeline:
        """The slices from the first value to the last."""
        return timeline_of(self._main)

    @property
    def period(self) -> tuple[datetime, datetime]:
        """The first and the last moment that has a value; these may lie inside a slice."""
        zone = self._main[0].zone
        first, last = min(t.starts[0] for t in self._main), max(t.ends[-1] for t in self._main)
        return moment_at(first, zone), moment_at(last, zone)

    @cached_property
    def missing(self) -> Bools:
        """The slices in which a series of this file has no value."""
        missing: Bools = np.any([np.isnan(placed(t, self.timeline)) for t in self._main], axis=0)
        return missing

    def total(self, key: str) -> float | None:
        """Return the kWh of ``draw``, ``feed_in`` or ``generation``; `None` if it is absent."""
        return float(self.tracks[key].values.sum()) if key in self.tracks else None

    @property
    def note(self) -> str:
        """One German line that says how the file was read."""
        columns = ", ".join(map(str, self.columns[:4])) + " …" * (len(self.columns) > 4)
        minutes = german.number(self.timeline.hours * 60)
        return f"{self.path.name}: {columns}; {minutes} min, {SIDES[self.stamps]}; {self.timeline.period}."


def padding_warning(axis: Axis, tracks: Collection[Track]) -> list[str]:
    """Return a warning if rows without a value open or close the file."""
    first, last = min(t.starts[0] for t in tracks), max(t.ends[-1] for t in tracks)
    outside = int(
        (((axis.ends <= first) | (axis.starts >= last)) & (axis.ends > axis.starts)).sum()
    )
    rows = german.count(outside, "Zeile", "Zeilen")
    return [
        f"Am Anfang oder Ende fehlen die Werte in {rows}; der Zeitraum ist um diese Lücke kürzer."
    ] * (outside > 0)
