"""Any time series, as named columns on a timeline. Other readers build on this."""

from __future__ import annotations

import dataclasses
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path

import numpy as np

from .. import german
from ..errors import located
from ..timeline import Floats, Timeline
from . import words
from .axis import Axis, result_zone
from .channels import Channel, find_channels
from .containers import PathLike, read_grids
from .layout import check_time_column
from .options import INFER, ReadOptions
from .reading import SIDES
from .shapes import Ints
from .stamps import DAY, HOUR
from .track import Track, fitting_step, merged, placed, timeline_of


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
    _slices: Track = field(repr=False)
    _axis: Axis = field(repr=False)
    _timeline: Timeline = field(repr=False)

    @cached_property
    def values(self) -> Floats:
        """One value for each slice, in the column's unit; NaN where it is missing."""
        with located(self._slices.file):
            values = self._channel.numbers.values
            kind = "energy" if self.unit in words.ENERGY_UNITS else self._slices.kind
            track = dataclasses.replace(self._slices, values=values, kind=kind)
            usable = ~np.isnan(values) & ~self._axis.surplus & (track.lengths > 0)
            return placed(merged([track.take(usable)]), self._timeline)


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
    with located(path):
        grids, warnings = read_grids(path), list[str]()
        check_time_column(grids, options.time_column)
        channels = find_channels(grids, options, warnings)
        first = min(channels, key=lambda each: (each.rows.distance, -len(each.rows.lines)))
        channels = [each for each in channels if each.rows.table is first.rows.table]
        axes = {each.rows: _axis(each, channels) for each in {c.rows: c for c in channels}.values()}
        tracks = {
            rows: _slices(axis, rows.lines, options, str(path)) for rows, axis in axes.items()
        }
        listed = [
            merged([track.take(~axes[rows].surplus & (track.lengths > 0))])
            for rows, track in tracks.items()
        ]
        timeline = timeline_of(listed)
    axis, name = axes[first.rows], Path(path).name
    starts = int(timeline.start.timestamp()) + listed[0].step * np.arange(timeline.length)
    rows = np.searchsorted(listed[0].ends, starts, side="right").clip(max=len(listed[0]) - 1)
    return Columns(
        Path(path),
        timeline,
        tuple(
            ValueColumn(
                each.label, each.stated_unit, each, tracks[each.rows], axes[each.rows], timeline
            )
            for each in channels
        ),
        listed[0].lines[rows],
        first.rows.table.title,
        f"{name}: {german.number(timeline.hours * 60)} min, {SIDES[axis.side or 'moment']}; {timeline.period}.",
        tuple(f"{name}: {text}" for text in dict.fromkeys([*warnings, axis.doubt]) if text),
    )


def _axis(channel: Channel, channels: list[Channel]) -> Axis:
    """Place a series' rows; a row is filled if any cell of it has a digit other than zero."""
    rows = channel.rows
    filled = np.zeros(len(rows.positions), dtype=np.bool_)
    night = np.flatnonzero(rows.stamps.wall % DAY < 4 * HOUR)  # only the skipped hour matters
    for column in [each.column for each in channels if each.rows is rows][:3]:
        filled[night] |= np.array(
            [bool(column.cells[row].strip("0.,- ")) for row in rows.positions[night].tolist()],
            dtype=np.bool_,
        )
    return rows.axis(filled)


def _slices(axis: Axis, lines: Ints, options: ReadOptions, file: str) -> Track:
    zeros = np.zeros(len(lines))
    track = Track(
        axis.starts, axis.ends, zeros, lines, axis.step, result_zone(options), "rate", file
    )
    return dataclasses.replace(track, step=fitting_step(track, axis.step)) if axis.side else track
