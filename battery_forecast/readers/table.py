"""Finds the tables in a grid: their titles, headers and rows of data."""

from __future__ import annotations

import dataclasses
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import chain, pairwise

import numpy as np

from ..errors import InputError
from ..timeline import Positions
from . import words
from .cells import Grid
from .layout import Layout, find_layouts
from .numbers import is_missing, is_number
from .reshape import upright
from .shapes import Bools, Ints, by_shape, pick, quoted
from .stamps import Kind, date_text, form_of, is_range, kind_of

_DATE_IN_TEXT = re.compile(r"\d\d?\.\d\d?\.\d{4}|\d{4}-\d\d-\d\d")
_MIDNIGHT = re.compile(r"[ T]0?0:00.*")
_MOST_HEAD_ROWS = 200


@dataclass(frozen=True, eq=False)
class Column:
    """A column that holds no times.

    Attributes:
        number: Its place in the file, counted from 1.
        name: Its header, with what a unit row adds.
        above: What stands above the header in this column.
        cells: One for each row of data.
    """

    number: int
    name: str
    above: str
    cells: Sequence[str]

    @cached_property
    def distinct(self) -> list[str]:
        """Its different cells that are not blank, in their order."""
        return [cell for cell in dict.fromkeys(self.cells) if cell]

    @cached_property
    def numeric(self) -> bool:
        """Whether it holds numbers, perhaps among faults."""
        sample = [cell for cell in self.distinct[:60] if not is_missing(cell)]
        return sum(map(is_number, sample)) * 2 >= len(sample) > 0


@dataclass(frozen=True, eq=False)
class Table:
    """Rows of data under one header.

    Attributes:
        title: The lines above the header.
        time_name: The header of the time column.
        time_number: Its place in the file, counted from 1.
        times: Each row's date and time, joined if they have a column each.
        ends: Each row's end, if a column gives it.
        columns: The other columns.
        lines: Each row's line in the file.
        delimiter: The sign between the cells of a text file.
    """

    title: tuple[str, ...]
    time_name: str
    time_number: int
    times: Sequence[str]
    ends: Sequence[str] | None
    columns: tuple[Column, ...]
    lines: Ints
    delimiter: str


def find_tables(grids: Sequence[Grid], time_column: str | None, warnings: list[str]) -> list[Table]:
    """Return the tables of a file. Blocks and sheets that continue one another become one."""
    alike: dict[object, list[Table]] = {}
    for grid in map(upright, grids):
        for layout in find_layouts(grid, time_column):
            for table in _Section(grid, layout, warnings).tables():
                alike.setdefault(_likeness(table), []).append(table)
    return [_joined(tables) for tables in alike.values()]


def _likeness(table: Table) -> object:
    above = [*table.title, *(column.above for column in table.columns)]
    said = {
        (words.obis_role(text) or words.direction_in(text), words.unit_in(text)) for text in above
    }
    header = tuple((column.number, column.name) for column in table.columns)
    timed = any(kind_of(cell) is not Kind.DATE for cell in table.times[:3])
    return (
        table.time_name,
        header,
        table.ends is None,
        timed,
        frozenset(said - {(words.Role.UNKNOWN, None)}),
    )


def _joined(tables: list[Table]) -> Table:
    first = tables[0]
    if len(tables) == 1:
        return first
    columns = [
        dataclasses.replace(same[0], cells=[*chain(*(column.cells for column in same))])
        for same in zip(*(table.columns for table in tables), strict=True)
    ]
    return dataclasses.replace(
        first,
        times=[*chain(*(table.times for table in tables))],
        ends=first.ends and [*chain(*(table.ends or () for table in tables))],
        columns=tuple(columns),
        lines=np.concatenate([table.lines for table in tables]),
    )


@dataclass(frozen=True)
class _Head:
    """The rows above a block of data: titles, the header, and unit rows below that."""

    titles: Sequence[int] = ()
    names: Sequence[int] = ()


@dataclass(frozen=True)
class _Section:
    """The part of a grid that one layout covers."""

    grid: Grid
    layout: Layout
    warnings: list[str]

    def tables(self) -> Iterator[Table]:
        """Yield a table for each header; rows that are no data must be harmless."""
        data = self._data_rows()
        if not len(data):
            return
        others = np.setdiff1d(np.arange(len(self.grid)), data, assume_unique=True).tolist()
        between: dict[int, list[int]] = {0: []}
        for row, following in zip(others, np.searchsorted(data, others).tolist(), strict=True):
            if any(self._cells(row)):
                between.setdefault(following, []).append(row)
        heads = {0: self._head(between.pop(0)[-_MOST_HEAD_ROWS:], None)}
        for following, rows in between.items():
            previous = heads[next(reversed(heads))]
            if following < len(data) and any(self._repeats_header(row, previous) for row in rows):
                heads[following] = self._head(rows, previous)
            else:
                self._skip(rows, at_end=following == len(data))
        for first, stop in pairwise([*heads, len(data)]):
            yield self._table(heads[first], data[first:stop])

    def _cells(self, row: int) -> list[str]:
        return [self.grid.columns[column][row] for column in self.layout.span]

    def _time_cell(self, row: int) -> str:
        columns = (self.layout.date, self.layout.time)
        return " ".join(self.grid.columns[c][row] for c in columns if c is not None).strip()

    def _has_number(self, row: int) -> bool:
        cells = (self.grid.columns[column][row] for column in self.layout.numeric)
        return any(cell and is_number(cell) for cell in cells)

    def _has_name(self, row: int) -> bool:
        cells = [self.grid.columns[column][row] for column in self.layout.numeric]
        return any(not is_number(cell) and not is_missing(cell) for cell in cells)

    def _data_rows(self) -> Positions:
        """Return the rows with a time, but not the dates in a title."""
        timed: Bools = np.zeros(len(self.grid), dtype=np.bool_)
        for shape, rows in by_shape(self.grid.columns[self.layout.time]):
            form = form_of(shape)
            midnight = self.layout.kind is Kind.STAMP and form.kind is Kind.DATE and not form.end_at
            timed[rows] = form.kind is self.layout.kind or midnight or form.kind is Kind.STAMP
        data = np.flatnonzero(timed)
        first = next((row for row in data.tolist() if self._has_number(row)), len(self.grid))
        header = (
            next(
                (row for row in range(first - 1, -1, -1) if not timed[row] and self._has_name(row)),
                -1,
            )
            if first < len(self.grid)
            else first
        )
        return data[data > header]

    def _repeats_header(self, row: int, previous: _Head) -> bool:
        cell = self._time_cell(row)
        known = cell in map(self._time_cell, previous.names) or words.says(words.TIME, cell)
        return known and self._has_name(row) and not self._has_number(row)

    def _head(self, rows: list[int], previous: _Head | None) -> _Head:
        """Tell the header from the titles above it and the unit rows below it."""
        named = [row for row in rows if self._has_name(row)]
        if not named:
            self._skip([row for row in rows if self._time_cell(row)[:1].isdigit()], at_end=False)
            return _Head(rows)
        top = len(named) - 1
        while top and len(named) - top < 4 and self._continues(named[top], named[top - 1]):
            top -= 1
        loose = [row for row in rows if row > named[top] and row not in named]
        above = [row for row in rows if row < named[top]]
        damaged = [row for row in above if previous and self._time_cell(row)[:1].isdigit()]
        self._skip(damaged + [row for row in loose if self._is_broken_data(row)], at_end=False)
        titles = [row for row in above + loose if not (previous and self._has_number(row))]
        return _Head(titles or (previous.titles if previous else ()), named[top:])

    def _is_broken_data(self, row: int) -> bool:
        return self._has_number(row) and ":" not in self._time_cell(row)[-1:]

    def _continues(self, row: int, above: int) -> bool:
        """Tell whether a row adds to the header above it, rather than being the header."""
        cell = self._time_cell(row)
        if not cell or words.says(words.DAY_FIRST, cell) or words.says(words.MONTH_FIRST, cell):
            return row == above + 1 and self._width(above) >= self._width(row)
        if words.says(words.TIME, cell):
            return cell == self._time_cell(above)
        return (
            words.says(words.TIME, self._time_cell(above))
            and self._width(above) >= self._width(row)
            and not any(map(kind_of, self._cells(above)))
        )

    def _width(self, row: int) -> int:
        return sum(bool(self.grid.columns[column][row]) for column in self.layout.numeric)

    def _skip(self, rows: Sequence[int], *, at_end: bool) -> None:
        """Pass over sums and remarks; refuse a value whose time is missing or damaged."""
        for row in rows:
            cell, line = self._time_cell(row), self.grid.line(row)
            period = kind_of(cell) is Kind.DATE and is_range(cell)
            labels = " ".join(text for text in self._cells(row) if len(text) < 60)
            if period or (words.says(words.SUMMARY, labels) and ":" not in cell[:-1]):
                continue
            if self._has_number(row) and (not at_end or cell[:1].isdigit()):
                fault = f"{quoted(cell)} ist kein Zeitpunkt." if cell else "Der Zeitpunkt fehlt."
                raise InputError(f"{fault} Erwartet wird zum Beispiel 31.12.2024 23:45.", line=line)
            if (self._has_number(row) or cell[:1].isdigit()) and len(self.warnings) < 10:
                self.warnings.append(
                    f"Zeile {line or row + 1} hat keinen gültigen Zeitpunkt und zählt nicht mit."
                )

    def _table(self, head: _Head, rows: Positions) -> Table:
        grid, layout = self.grid, self.layout

        def text(column: int | None, above: Sequence[int]) -> str:
            cells = () if column is None else (grid.columns[column][row] for row in above)
            return " ".join(dict.fromkeys(filter(None, cells)))

        self._check_widths(head, rows)
        title = tuple(
            filter(
                None,
                (grid.name, *(" ".join(filter(None, self._cells(row))) for row in head.titles)),
            )
        )
        close = [row for row in head.titles if head.names and 0 < head.names[0] - row <= 6]
        columns = tuple(
            Column(
                index + 1,
                text(index, head.names),
                text(index, close),
                pick(grid.columns[index], rows),
            )
            for index in layout.values
        )
        name = " ".join(
            filter(None, (text(each, head.names) for each in (layout.date, layout.time)))
        )
        ends = None if layout.end is None else pick(grid.columns[layout.end], rows)
        times = self._times(rows, title)
        return Table(
            title, name, layout.time + 1, times, ends, columns, grid.lines[rows], grid.delimiter
        )

    def _check_widths(self, head: _Head, rows: Positions) -> None:
        """Refuse cells beyond the header: a delimiter inside a number has shifted them there."""
        grid = self.grid
        width = max((int(grid.widths[row]) for row in head.names), default=len(grid.columns))
        for row in rows[grid.widths[rows] > width].tolist() if grid.delimiter else ():
            surplus = grid.columns[width][row]
            if is_number(surplus) or (surplus and grid.delimiter == ","):
                hint = " Trennt das Komma sowohl Spalten als auch Nachkommastellen?"
                raise InputError(
                    f"Die Zeile hat mehr Felder als die Überschrift.{hint * (grid.delimiter == ',')}",
                    line=grid.line(row),
                )

    def _times(self, rows: Positions, title: Sequence[str]) -> Sequence[str]:
        grid, layout = self.grid, self.layout
        times = pick(grid.columns[layout.time], rows)
        if layout.kind is Kind.CLOCK:
            dates = self._dates(rows, title)
            times = [f"{date} {time}" for date, time in zip(dates, times, strict=True)]
        if layout.zone is not None and not is_range(times[0]):
            zones = pick(grid.columns[layout.zone], rows)
            times = [f"{time} {zone}".strip() for time, zone in zip(times, zones, strict=True)]
        return times

    def _dates(self, rows: Positions, title: Sequence[str]) -> list[str]:
        """Return each row's date: its own, the last one given, or the only one in the title."""
        if self.layout.date is None:
            stated = set(_DATE_IN_TEXT.findall(" ".join(title)))
            if len(stated) != 1:
                raise InputError(
                    "Die Tabelle nennt Uhrzeiten, aber kein Datum. Ergänzen Sie eine Spalte dafür.",
                    line=self.grid.line(rows[0]),
                )
            return [stated.pop()] * len(rows)
        cells = pick(self.grid.columns[self.layout.date], rows)
        plain = {cell: date_text(_MIDNIGHT.sub("", cell)) for cell in set(cells)}
        last = ""
        return [last := plain[cell] or last for cell in cells]
