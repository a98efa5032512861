"""Tables that mix series row by row, with a column such as an OBIS code to tell them apart."""

from __future__ import annotations

import numpy as np

from ...errors import InputError
from ...timeline import Positions
from .. import words
from ..cells.shapes import filled_down, grouped
from ..words import FLOWS
from .table import Column, Table

_MOST_KEYS = 100


def holds_units(column: Column) -> bool:
    """Tell whether a column gives the unit of each row.

    A lone W needs a header that says so: operators mark a measured value ("wahr") with it.
    """
    units = [*map(words.bare_unit, column.sample[:20])]
    known = words.says(words.UNIT, column.name) or {*units} & {*words.UNITS} - {"W"}
    return bool(units and all(units) and known)


def key_columns(table: Table) -> list[Column]:
    """Return the columns that say which series a row belongs to."""
    return [column for column in table.columns if _may_be_key(column) and _is_key(column, table)]


def split_rows(table: Table, keys: list[Column]) -> list[tuple[str, Positions]]:
    """Return the key and the rows of each series."""
    constant = [column.distinct[0] for column in keys if len(column.distinct) == 1]
    varying = [_key_cells(column) for column in keys if len(column.distinct) > 1]
    if not varying:
        return [(" ".join(constant), np.arange(len(table.lines)))]
    groups = [*grouped([" ".join(cells) for cells in zip(*varying, strict=True)])]
    if len(groups) > _MOST_KEYS:
        raise InputError(f"Die Tabelle mischt mehr als {_MOST_KEYS} Messreihen.")
    return [(" ".join([*constant, key]).strip(), rows) for key, rows in groups]


def _key_cells(column: Column) -> list[str]:
    """Return each row's key. A number says nothing without its header: "Sequence 2"."""
    cells = filled_down(column.cells)
    return [f"{column.name} {cell}" for cell in cells] if column.numeric else cells


def _is_named_key(column: Column) -> bool:
    named = words.says(words.SERIES_KEY, column.name) or words.says(words.DIRECTION, column.name)
    return named and words.role_of(column.name) not in FLOWS


def _may_be_key(column: Column) -> bool:
    if words.says(words.STATUS, column.name) or words.unit_in(column.name) in words.UNITS:
        return False
    return (_is_named_key(column) or not column.numeric) and 0 < len(column.distinct) <= _MOST_KEYS


def _is_key(column: Column, table: Table) -> bool:
    """A key names the series, names different things, or tells repeated times apart."""
    if len(column.distinct) == 1:
        return _names_series(column)
    if len({_meaning(cell, column) for cell in column.distinct}) > 1:
        return True
    times = len(set(table.times))
    if times == len(table.times):
        return False
    told_apart = len(set(zip(table.times, column.cells, strict=True))) - times
    return told_apart > times * (0.02 if _is_named_key(column) else 0.2)


def _meaning(cell: str, column: Column) -> object:
    if holds_units(column):
        return words.bare_unit(cell)
    role = words.role_of(cell)
    matters = role in FLOWS or words.says(words.DIRECTION, column.name)
    zone = words.zone_in(cell) if words.says(words.AREA, column.name) else None
    return role if matters else None, zone, words.says(words.LATER_AUCTION, cell)


def _names_series(column: Column) -> bool:
    """Tell whether the one text in a column is a direction, a zone or an auction, and no name."""
    cell = column.distinct[0]
    if words.says(words.NAME, column.name) and not words.says(words.DIRECTION, column.name):
        return False
    return (
        words.role_of(cell) in FLOWS
        or words.says(words.AREA, column.name)
        or words.says(words.LATER_AUCTION, cell)
    )
