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
from .cells.shapes import Bools, quoted
from .labels import Part
from .tables.axis import Axis
from .tables.periods import SHORTEST_DAY, SHORTEST_MONTH
from .times.clock import moment_at
from .times.track import Track, placed, timeline_of

SIDES = {
    "start": "Zeitstempel am Beginn",
    "end": "Zeitstempel am Ende",
    "moment": "Zeitstempel im Moment der Messung",
}
_ROLES = {
    "import": "Netzbezug",
    "export": "Einspeisung",
    "grid": "Netzbezug und Einspeisung",
    "consumption": "Verbrauch",
    "generation": "Erzeugung",
    "net": "Börsenpreis",
    "gross": "Bruttopreis",
}
_MEASURES = {"power": "Leistung in ", "counter": "Zählerstand in "}
_EXTRAS = ("generation", "gross")
_COLUMNS_IN_NOTE = 4


@dataclass(frozen=True)
class ColumnUse:
    """A column that was read.

    Attributes:
        name: Its header, with the key of its rows.
        role: What it was read as: ``import``, ``export``, ``grid``, ``consumption``,
            ``generation``, ``net`` or ``gross``.
        unit: Its unit in the file.
        measure: ``energy`` per slice, ``power``, ``counter`` or ``price``.
    """

    name: str
    role: str
    unit: str
    measure: str

    def __str__(self) -> str:
        how = _MEASURES.get(self.measure, "")
        return f"{_ROLES[self.role]} aus {quoted(self.name)} ({how}{self.unit})"


@dataclass(frozen=True, eq=False)
class Reading:
    """One file as it was read. It keeps none of the file's cells.

    Attributes:
        path: The file.
        kind: ``meter`` or ``prices``.
        time_column: The header of its time column.
        stamps: What its stamps mark: a key of `SIDES`.
        columns: The columns that were read.
        tracks: Its series in kWh or €/kWh, by the name that the meter or price series gives them.
        warnings: What was assumed, without the file's name.
        unused: The names of its other columns of numbers and sheets, each with the reason.
        counts: The first and last reading of each series that is one counter.
        skipped_hour: ``filled`` if values in the hour that spring skips showed a clock without
            summer time; ``empty`` if that hour is listed but showed nothing.
        bidding_zone: The market that the file belongs to, if it tells.
        peak_kwp: The PV plant's nominal power, if the file states it.
        part: The one phase, tariff or inverter that it holds, which adds to other files'.
        is_directed: Whether the user has said what it holds.
        on_change: Whether it has a row only when a value changes.
    """

    path: Path
    kind: Literal["meter", "prices"]
    time_column: str
    stamps: str
    columns: tuple[ColumnUse, ...]
    tracks: Mapping[str, Track]
    warnings: tuple[str, ...]
    unused: tuple[tuple[str, str], ...] = ()
    counts: Mapping[str, tuple[float, float]] = field(default_factory=dict)
    skipped_hour: Literal["filled", "empty"] | None = None
    bidding_zone: str | None = None
    peak_kwp: float | None = None
    part: Part | None = None
    is_directed: bool = False
    on_change: bool = False

    @property
    def _main(self) -> list[Track]:
        main = [track for key, track in self.tracks.items() if key not in _EXTRAS]
        return main or [*self.tracks.values()]

    @cached_property
    def timeline(self) -> Timeline:
        """The slices from the first value to the last."""
        return timeline_of(self._main)

    @property
    def period(self) -> tuple[datetime, datetime]:
        """The first and the last moment that has a value; these may lie inside a slice."""
        first, last = _extent(self._main)
        return moment_at(first, self._main[0].zone), moment_at(last, self._main[0].zone)

    @cached_property
    def missing(self) -> Bools:
        """The slices in which a series of this file has no value."""
        lacking = [np.isnan(placed(track, self.timeline)) for track in self._main]
        return np.asarray(np.any(lacking, axis=0))

    @property
    def note(self) -> str:
        """One German line that says how the file was read."""
        columns = [*map(str, self.columns[:_COLUMNS_IN_NOTE])]
        more = ["…"] * (len(self.columns) > _COLUMNS_IN_NOTE)
        rows = times(self.timeline, self.stamps)
        if (shortest := min(track.lengths.min() for track in self._main)) >= SHORTEST_DAY:
            totals = "Monatssummen" if shortest >= SHORTEST_MONTH else "Tagessummen"
            rows = f"{totals}; {self.timeline.period}."
        return f"{self.path.name}: {', '.join(columns + more)}; {rows}"


def times(timeline: Timeline, stamps: str) -> str:
    """Say which step, stamps and period a file has."""
    return f"{german.number(timeline.hours * 60)} min, {SIDES[stamps]}; {timeline.period}."


def warn_of_padding(axis: Axis, tracks: Collection[Track]) -> None:
    """Warn if rows without a value open or close the file."""
    first, last = _extent(tracks)
    outside = ((axis.ends <= first) | (axis.starts >= last)) & (axis.ends > axis.starts)
    if outside.any():
        rows = german.count(int(outside.sum()), "Zeile", "Zeilen")
        axis.rows.warnings.append(
            f"Am Anfang oder Ende fehlen die Werte in {rows}; der Zeitraum ist um diese Lücke "
            "kürzer."
        )


def _extent(tracks: Collection[Track]) -> tuple[int, int]:
    return min(int(each.starts[0]) for each in tracks), max(int(each.ends[-1]) for each in tracks)
