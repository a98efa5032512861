"""Tells the rows of a grid apart: titles, headers, data, sums, and rows that are damaged."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from ...errors import InputError
from ...timeline import Positions
from .. import labels, words
from ..cells.grid import Grid
from ..cells.numbers import is_missing, is_number
from ..cells.shapes import by_shape, quoted, shape_of
from ..cells.timeforms import Kind, form_of, is_range, kind_of
from ..labels import Role
from ..times.stamps import no_moment
from .layout import Layout

_MOST_HEAD_ROWS = 200
_MOST_HEADER_ROWS = 4
_MOST_WARNINGS = 10
_LABEL = re.compile(r"(# ?)?[^\W\d][^:]*(:.*)?")


@dataclass(frozen=True, eq=False)
class Block:
    """Rows of data, with the rows of their titles and of their header and its units."""

    titles: Sequence[int]
    names: Sequence[int]
    rows: Positions


@dataclass(frozen=True)
class _Head:
    titles: Sequence[int] = ()
    names: Sequence[int] = ()


@dataclass(frozen=True)
class Section:
    """The part of a grid that one layout covers."""

    grid: Grid
    layout: Layout
    warnings: list[str]

    def blocks(self) -> Iterator[Block]:
        """Yield a block for each header. Any other row between the data must be harmless."""
        data = self._data_rows()
        if not len(data):
            return
        between = self._other_rows(data)
        heads = {0: self._head(between.pop(0, [])[-_MOST_HEAD_ROWS:], None)}
        for following, rows in between.items():
            previous = heads[next(reversed(heads))]
            if following < len(data) and any(self._is_header(row, previous) for row in rows):
                heads[following] = self._head(rows, previous)
            else:
                self._skip(rows, strict=following < len(data))
        self._check_last(data)
        for first, stop in pairwise([*heads, len(data)]):
            self._check_widths(heads[first], data[first:stop])
            yield Block(heads[first].titles, heads[first].names, data[first:stop])

    def cells(self, row: int) -> list[str]:
        """Return the section's cells in a row."""
        return [self.grid.columns[column][row] for column in self.layout.span]

    def _time_cell(self, row: int) -> str:
        columns = (each for each in (self.layout.date, self.layout.time) if each is not None)
        return " ".join(self.grid.columns[column][row] for column in columns).strip()

    def _values(self, row: int) -> list[str]:
        """Return what a row has in the columns of numbers."""
        return [*filter(None, self._numeric_cells(row))]

    def _numeric_cells(self, row: int) -> list[str]:
        return [self.grid.columns[column][row] for column in self.layout.numeric]

    def _has_number(self, row: int) -> bool:
        return any(map(is_number, self._values(row)))

    def _has_name(self, row: int) -> bool:
        return any(
            not (is_number(cell) or is_missing(cell) or kind_of(cell)) for cell in self._values(row)
        )

    def _data_rows(self) -> Positions:
        """Return the rows with a time, but not those above the header, whose dates are titles."""
        timed, kind = np.zeros(len(self.grid), dtype=np.bool_), self.layout.kind
        for shape, rows in by_shape(self.grid.columns[self.layout.time]):
            form = form_of(shape)
            midnight = kind is Kind.STAMP and form.kind is Kind.DATE and not form.end_at
            timed[rows] = form.kind in (kind, Kind.STAMP) or midnight
        data = np.flatnonzero(timed)
        first = next((row for row in map(int, data) if self._has_number(row)), None)
        if first is None:
            return data[:0]
        headers = (row for row in reversed(range(first)) if not timed[row] and self._has_name(row))
        data = data[data > next(headers, -1)]
        while len(data) > 1 and self._sum_words(int(data[-1])) > self._sum_words(first):
            data = data[:-1]  # a closing sum that carries a time
        return data

    def _sum_words(self, row: int) -> bool:
        return any(words.SUMMARY.are_all_of(cell) for cell in self.cells(row))

    def _other_rows(self, data: Positions) -> dict[int, list[int]]:
        """Return the rows that are neither data nor blank, by how many data rows precede them."""
        other = np.ones(len(self.grid), dtype=np.bool_)
        other[data] = False
        rows, between = np.flatnonzero(other), dict[int, list[int]]()
        for row, preceding in zip(rows.tolist(), np.searchsorted(data, rows).tolist(), strict=True):
            if any(self.cells(row)):
                between.setdefault(preceding, []).append(row)
        return between

    def _is_header(self, row: int, previous: _Head) -> bool:
        cell = self._time_cell(row)
        known = cell in map(self._time_cell, previous.names) or words.TIME.found_in(cell)
        return known and self._has_name(row) and not self._has_number(row)

    def _head(self, rows: list[int], previous: _Head | None) -> _Head:
        """Tell the header from the titles above it and the unit rows below it."""
        named = [row for row in rows if self._has_name(row)]
        named += [row for row in rows[-1:] if not previous and self._numbers_columns(row)]
        if all(self.cells(row)[0].endswith(":") for row in rows) and len(rows) > 1:
            named = []  # nothing but lines such as "from:;…" above data without a header
        top = len(named) - 1
        while 0 < top > len(named) - _MOST_HEADER_ROWS and self._adds(named[top], named[top - 1]):
            top -= 1
        while top > 0 and self._tells_apart(named[top - 1], named[top:]):
            top -= 1
        names = named[top:]
        # Above the first header, anything can be a title.
        after = -1 if previous or not names else names[0]
        loose = [row for row in rows if row not in names]
        for row in loose:
            if row > after and not self._is_labelled(row):
                self._skip([row], strict=True)
            elif names and row > names[0]:
                self._skip([row], strict=False)
        titles = [row for row in loose if not (previous and self._has_number(row))]
        return _Head(titles or (previous.titles if previous else ()), names)

    def _numbers_columns(self, row: int) -> bool:
        """Tell whether a row counts the columns from 0, as a bare data frame does."""
        first, *rest = self.cells(row)
        names = [*filter(None, rest)]
        return not first and names == [*map(str, range(len(names)))]

    def _is_labelled(self, row: int) -> bool:
        """Tell whether a row opens with a word, as titles do and damaged data does not."""
        first = next(filter(None, self.cells(row)))
        return _LABEL.fullmatch(first) is not None and not self._time_cell(row)[:1].isdigit()

    def _adds(self, row: int, above: int) -> bool:
        """Tell whether a row adds to the header above it, rather than being the header."""
        cell, upper = self._time_cell(row), self._time_cell(above)
        as_wide = len(self._values(above)) >= len(self._values(row))
        if not cell or labels.is_format(cell):
            units = any(map(labels.unit_in, self._values(row)))
            return row == above + 1 and as_wide and (units or words.TIME.found_in(upper))
        if words.TIME.found_in(cell):
            return cell == upper
        return as_wide and words.TIME.found_in(upper) and not any(map(kind_of, self.cells(above)))

    def _tells_apart(self, row: int, header: Sequence[int]) -> bool:
        """Tell whether a row names each column, above a header that gives only kind and unit."""
        names = [*zip(*map(self._numeric_cells, header), strict=True)]
        cells = self._numeric_cells(row)
        bare = len({*names}) * 2 <= len(names) and all(
            labels.flow_in(" ".join(each)) is Role.UNKNOWN for each in names
        )
        return row + 1 == header[0] and bare and all(cells) and len({*cells}) > len({*names}) + 1

    def _skip(self, rows: Sequence[int], *, strict: bool) -> None:
        """Pass over sums and remarks, and refuse a value whose time is damaged.

        A value without any time is refused if `strict`, and otherwise reported.
        """
        for row in rows:
            cell, line = self._time_cell(row), self.grid.line(row)
            has_number, like_time = self._has_number(row), cell[:1].isdigit()
            opens_day = self.layout.kind is Kind.CLOCK and kind_of(cell) is Kind.DATE
            if self._is_sum(row) or (opens_day and not has_number and self.layout.date is None):
                continue
            if has_number and (like_time or strict):
                raise no_moment(cell, line)
            splinter = is_number(next(filter(None, self.cells(row))))
            if (has_number or like_time or splinter) and len(self.warnings) < _MOST_WARNINGS:
                self.warnings.append(
                    f"Zeile {line or row + 1} hat keinen gültigen Zeitpunkt und zählt nicht mit."
                )

    def _is_sum(self, row: int) -> bool:
        cell = self._time_cell(row)
        if is_range(cell) and kind_of(cell) is Kind.DATE:
            return True
        labels = [cell] if re.search(r"\d:\d", cell) else self.cells(row)
        return self._sum_words(row) or any(words.SUMMARY.found_in(each) for each in labels)

    def _check_widths(self, head: _Head, rows: Positions) -> None:
        """Refuse cells beyond the header: a delimiter inside a number has shifted them there."""
        grid = self.grid
        if not grid.delimiter or not head.names:
            return
        width, comma = max(int(grid.widths[row]) for row in head.names), grid.delimiter == ","
        for row in rows[grid.widths[rows] > width].tolist():
            surplus = grid.columns[width][row]
            if is_number(surplus) or (surplus and comma):
                hint = " Trennt das Komma sowohl Spalten als auch Nachkommastellen?" * comma
                cause = f"Die Zeile hat mehr Felder als die Überschrift: {quoted(surplus)}.{hint}"
                raise InputError(cause, line=grid.line(row))

    def _check_last(self, data: Positions) -> None:
        """Warn of a last row that is shorter than those before: a download that broke off."""
        grid, last, before = self.grid, int(data[-1]), data[-21:-1].tolist()
        if not grid.delimiter or last != len(grid) - 1 or len(before) < 3:
            return
        cells = grid.columns[int(grid.widths[last]) - 1]
        *usual, own = (shape_of(cells[row]).lstrip("-9") for row in [*before, last])
        cut = len(set(usual)) == 1 and own != usual[0] and usual[0].startswith(own) and cells[last]
        if cut or grid.widths[last] < grid.widths[before].min():
            self.warnings.append(
                f"Die letzte Zeile ({grid.line(last)}) ist kürzer als die davor. Ist die Datei "
                "unvollständig?"
            )
