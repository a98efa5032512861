"""Finds the tables in a file's grids, and cuts them into named columns."""

from __future__ import annotations

import dataclasses
import re
from collections import Counter
from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import chain, pairwise

import numpy as np

from .. import labels, words
from ..cells.grid import Grid
from ..cells.numbers import is_missing, is_number
from ..cells.packed import column_of, first_distinct
from ..cells.shapes import Ints, filled_down, pick, quoted, span_of
from ..cells.timeforms import Kind, kind_of
from .blocks import Block, Section
from .dates import NoDateError, dates_in_name, times_in
from .layout import check_time_column, find_layouts
from .reshape import upright

_CAPTION = re.compile(r"[^\d:]{1,40}\d?")
_MOST_DISTINCT = 5000
_ABOVE = 6  # so many rows above a header may still speak of its columns


@dataclass(frozen=True, eq=False)
class Column:
    """A column that holds no times.

    Attributes:
        number: Its place in the file, counted from 1.
        name: Its header, with what a unit row adds.
        above: What stands above the header in this column.
        cells: One for each row of data.
        line: Its line, if it is a row in the file.
    """

    number: int
    name: str
    above: str
    cells: Sequence[str]
    line: int | None = None

    @cached_property
    def distinct(self) -> list[str]:
        """Its different cells that are not blank, in their order; of many, the first."""
        return first_distinct(self.cells, _MOST_DISTINCT)

    @cached_property
    def sample(self) -> list[str]:
        """Some of its different cells that are not missing; none only if all are."""
        first = [cell for cell in dict.fromkeys(self.cells[:100]) if not is_missing(cell)]
        return first if len(first) > 9 else [c for c in self.distinct[:60] if not is_missing(c)]

    @cached_property
    def numeric(self) -> bool:
        """Whether it holds numbers, perhaps among faults."""
        return sum(map(is_number, self.sample)) * 2 >= len(self.sample) > 0


@dataclass(frozen=True, eq=False)
class Table:
    """Rows of data under one header.

    Attributes:
        title: The lines above the header, and the name of the sheet.
        header_line: The line of the header, if there is one.
        time_name: The header of the time column.
        time_number: Its place in the file, counted from 1.
        times: Each row's date and time, joined if they have a column each.
        ends: Each row's end, if a column gives it.
        columns: The other columns.
        lines: Each row's line in the file.
        delimiter: The sign between the cells of a text file.
        named_dates: The dates in the file's name.
        sheets: The sheets on which it stands, in a workbook with several.
    """

    title: tuple[str, ...]
    header_line: int | None
    time_name: str
    time_number: int
    times: Sequence[str]
    ends: Sequence[str] | None
    columns: tuple[Column, ...]
    lines: Ints
    delimiter: str
    named_dates: Collection[str]
    sheets: tuple[str, ...] = ()

    @property
    def sheet(self) -> str:
        """The name of its sheet, if it has one to itself."""
        return self.sheets[0] if len(self.sheets) == 1 else ""


def find_tables(
    grids: Sequence[Grid], time_column: str | None, name: str, warnings: list[str]
) -> list[Table]:
    """Return the tables of a file. Blocks and sheets that continue one another become one."""
    check_time_column(grids, time_column)
    found, undated, named_dates = [], {}, dates_in_name(name)
    for grid in map(upright, grids):
        for layout in find_layouts(grid, time_column):
            section = Section(grid, layout, warnings)
            try:
                found += [_table(section, block, named_dates) for block in section.blocks()]
            except NoDateError as error:  # perhaps the mean day of a table beside it
                undated[
                    f"Blatt {quoted(grid.name)}" if grid.name else f"Spalte {layout.time + 1}"
                ] = error
    for place, fault in undated.items():
        if not found:
            raise fault
        warnings.append(f"{place} nennt Uhrzeiten, aber kein Datum, und zählt nicht mit.")
    beginnings = Counter(map(_beginning, found))
    alike: dict[object, list[Table]] = {}
    for table in found:
        rivalled = beginnings[_beginning(table)] > 1
        table = _captioned(table) if rivalled else table
        alike.setdefault((_likeness(table), table.title * rivalled), []).append(table)
    return [_joined(tables) for tables in alike.values()]


def _beginning(table: Table) -> object:
    return table.times[0], tuple(column.name for column in table.columns)


def _captioned(table: Table) -> Table:
    """Where tables have one header and one period, a short line above each says what it holds."""
    caption = table.title[-1] if len(table.title) > len(table.sheets) else ""
    if not _CAPTION.fullmatch(caption) or words.DOWNLOAD.found_in(caption):
        return table
    columns = (dataclasses.replace(c, name=f"{caption} {c.name}") for c in table.columns)
    return dataclasses.replace(table, columns=tuple(columns))


def _table(section: Section, block: Block, named_dates: Collection[str]) -> Table:
    grid, layout = section.grid, section.layout

    def text(column: int | None, rows: Sequence[int]) -> str:
        cells = () if column is None else (grid.columns[column][row] for row in rows)
        return " ".join(dict.fromkeys(filter(None, cells)))

    lines = _title_lines([section.cells(row) for row in block.titles])
    title = tuple(filter(None, (grid.name, *lines)))
    close = [row for row in block.titles if block.names and 0 < block.names[0] - row <= _ABOVE]
    names = _lettered({at: text(at, block.names) for at in layout.values})
    above = {at: text(at, close) for at in layout.values}
    if _are_grouped(names, groups := {at: text(at, close[-1:]) for at in layout.values}):
        above = dict(zip(groups, filled_down([*groups.values()]), strict=True))
    columns = tuple(
        Column(
            at + 1,
            names[at],
            above[at],
            pick(grid.columns[at], block.rows),
            (grid.column_lines[at] or None) if grid.column_lines else None,
        )
        for at in layout.values
    )
    return Table(
        title,
        grid.line(block.names[0]) if block.names else None,
        f"{text(layout.date, block.names)} {text(layout.time, block.names)}".strip(),
        layout.time + 1,
        times_in(section, block, title, named_dates),
        None if layout.end is None else pick(grid.columns[layout.end], block.rows),
        columns,
        grid.lines[span_of(block.rows)],
        grid.delimiter,
        named_dates,
        (grid.name,) if grid.name else (),
    )


def _lettered(names: Mapping[int, str]) -> dict[int, str]:
    """Write ``pv_a`` as ``pv a`` if there is a ``pv_b``: then its letter is no ampere."""
    firsts = {name.lower()[:-1] + "a" for name in names.values() if name.lower().endswith("_b")}
    return {at: f"{n[:-2]} {n[-1]}" if n.lower() in firsts else n for at, n in names.items()}


def _are_grouped(names: Mapping[int, str], above: Mapping[int, str]) -> bool:
    """Tell whether headers repeat under merged cells, whose text stands only above the first."""
    spans = sum(map(bool, above.values())) > 1
    return spans and any(not above[at] and [*names.values()].count(names[at]) > 1 for at in names)


def _title_lines(rows: Sequence[Sequence[str]]) -> list[str]:
    """Write titles as lines. A row of names above a row of their values gives a line a pair."""
    lines = [" ".join(filter(None, row)) for row in rows]
    for names, values in pairwise(rows):
        if sum(map(bool, names)) > 2 and not any(map(str.isdigit, "".join(names))):
            lines += [f"{a}: {b}" for a, b in zip(names, values, strict=True) if a and b]
    return lines


def _likeness(table: Table) -> object:
    """Return what two tables must share to be one: their headers, and what the titles say."""
    above = [*table.title, *(column.above for column in table.columns)]
    flows = {labels.flow_in(text) for text in above} - {labels.Role.UNKNOWN}
    units = {labels.unit_in_title(text) for text in above} - {None}
    header = tuple((column.number, column.name) for column in table.columns)
    daily = all(kind_of(cell) is Kind.DATE for cell in table.times[:3])
    flows |= {labels.role_of(table.sheet)} - {labels.Role.UNKNOWN}
    return table.time_name, header, table.ends is None, daily, frozenset(flows | units)


def _joined(tables: list[Table]) -> Table:
    first = tables[0]
    if len(tables) == 1:
        return first

    def strung(parts: Iterable[Sequence[str]]) -> Sequence[str]:
        return column_of(chain(*parts), sum(len(table.lines) for table in tables))

    columns = [
        dataclasses.replace(same[0], cells=strung(column.cells for column in same))
        for same in zip(*(table.columns for table in tables), strict=True)
    ]
    return dataclasses.replace(
        first,
        times=strung(table.times for table in tables),
        ends=first.ends and strung(table.ends or () for table in tables),
        columns=tuple(columns),
        lines=np.concatenate([table.lines for table in tables]),
        sheets=tuple(dict.fromkeys(sheet for table in tables for sheet in table.sheets)),
    )
