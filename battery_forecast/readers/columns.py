"""Any time series, as named columns on a timeline. Other readers build on this."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path

import numpy as np

from ..errors import located
from ..timeline import Floats, Timeline
from . import labels
from .batch import with_advice
from .cells.containers import PathLike
from .cells.grid import Grid
from .cells.numbers import Numbers, decimal_mark
from .cells.shapes import Ints
from .options import INFER, ReadOptions
from .reading import times
from .tables.axis import Axis, axis_of
from .tables.channels import Channel
from .tables.contents import find_contents
from .tables.rows import Rows
from .times.stamps import DAY, HOUR
from .times.track import Track, merged, placed, timeline_of


@dataclass(frozen=True, eq=False)
class ValueColumn:
    """A column of numbers. Its cells are read, and perhaps refused, only when they are needed.

    Attributes:
        name: The header as written, with what a unit row or a key column adds.
        unit: ``MWh``, ``kW``, ``€/MWh``, ``°C`` and so on, if the file gives one.
    """

    name: str
    unit: str | None
    _channel: Channel = field(repr=False)
    _file: str = field(repr=False)
    _axis: Axis = field(repr=False)
    _timeline: Timeline = field(repr=False)

    @cached_property
    def values(self) -> Floats:
        """One value for each slice, in the column's unit; NaN where it is missing."""
        with located(self._file):
            values, energy = self._channel.values, self.unit in labels.ENERGY_UNITS
            track = self._axis.track(values, "energy" if energy else "rate", self._file)
            return placed(merged([track.take(self._axis.usable(values))]), self._timeline)

    @property
    def written(self) -> Numbers:
        """The numbers row by row, with any doubt about a cell such as ``1.234``."""
        with located(self._file):
            return self._channel.numbers

    @property
    def decimal_mark(self) -> str | None:
        """The decimal mark that this column's cells prove, if they do."""
        return decimal_mark(self._channel.column.distinct)


@dataclass(frozen=True, eq=False)
class Columns:
    """A file's time series.

    Attributes:
        path: The file.
        timeline: The slices from its first row to its last.
        columns: The columns with numbers, or with a unit, in the file's order.
        lines: For each slice the line that gave it, or the next one after a gap.
        title: The lines above the header.
        note: A German line that says how the times were read.
        warnings: What was assumed. Gaps are for the caller to report.
    """

    path: Path
    timeline: Timeline
    columns: tuple[ValueColumn, ...]
    lines: Ints
    title: tuple[str, ...]
    note: str
    warnings: tuple[str, ...]


def read_columns(path: PathLike, options: ReadOptions = INFER) -> Columns:
    """Read a file's finest table. Of the options, those for times and numbers apply."""
    file = Path(path)
    return with_advice(file, lambda grids, by: _columns(file, grids, options.with_remedy(by)))


def _columns(path: Path, grids: Sequence[Grid], options: ReadOptions) -> Columns:
    file, name = str(path), path.name
    channels = find_contents(grids, options, path.stem).channels
    rows = min((each.rows for each in channels), key=lambda r: (r.distance, -len(r.lines)))
    channels = [each for each in channels if each.rows.table is rows.table]
    axes = {each: _axis(each) for each in dict.fromkeys(c.rows for c in channels)}
    listed = {each: _listed(axis, file) for each, axis in axes.items()}
    timeline = timeline_of([*listed.values()])
    axis, track = axes[rows], listed[rows]
    starts = timeline.start.timestamp() + timeline.hours * HOUR * np.arange(timeline.length)
    following = np.searchsorted(track.ends, starts + 0.5).clip(max=len(track) - 1)
    return Columns(
        path,
        timeline,
        tuple(
            ValueColumn(c.label, c.stated_unit, c, file, axes[c.rows], timeline) for c in channels
        ),
        track.lines[following],
        rows.table.title,
        f"{name}: {times(timeline, axis.side or 'moment')}",
        tuple(f"{name}: {text}" for text in dict.fromkeys([*rows.warnings, axis.doubt]) if text),
    )


def _axis(rows: Rows) -> Axis:
    """Place rows without reading their numbers: any digit but zero shows that a row is filled."""
    filled = np.zeros(len(rows.positions), dtype=np.bool_)
    night = np.flatnonzero(rows.stamps.wall % DAY // HOUR == 2)  # only the skipped hour matters
    columns = [column.cells for column in rows.table.columns if column.numeric]
    filled[night] = [
        any(cells[row].strip("0.,- ") for cells in columns)
        for row in rows.positions[night].tolist()
    ]
    return axis_of(rows, filled)


def _listed(axis: Axis, file: str) -> Track:
    """Return the stretches of time that have a row."""
    zeros = np.zeros(len(axis.starts))
    return merged([axis.track(zeros, "rate", file).take(axis.usable(zeros))])
