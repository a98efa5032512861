"""Tables that mix series row by row, with a column such as an OBIS code to tell them apart."""

from __future__ import annotations

from collections.abc import Iterable, Sequence

import numpy as np

from ...errors import InputError
from ...timeline import Positions
from .. import labels, words
from ..cells.packed import column_of
from ..cells.shapes import filled_down, grouped
from ..labels import FLOWS, Role
from .table import Column, Table

_MOST_KEYS = 100


def holds_units(column: Column) -> bool:
    """Tell whether a column gives the unit of each row.

    A lone W needs a header that says so: operators mark a measured value ("wahr") with it.
    """
    units = [*map(labels.bare_unit, column.sample[:20])]
    named = words.UNIT.found_in(column.name) or words.MEASUREMENT.found_in(column.name)
    known = named or {*units} & {*labels.UNITS} - {"W"}
    return bool(units and all(units) and known)


def key_columns(table: Table) -> list[Column]:
    """Return the columns that say which series a row belongs to."""
    return [column for column in table.columns if _may_be_key(column) and _is_key(column, table)]


def split_rows(table: Table, keys: list[Column]) -> list[tuple[str, Positions]]:
    """Return the key and the rows of each series."""
    constant = [column.distinct[0] for column in keys if len(column.distinct) == 1]
    # Blanks continue the key above, unless another key names each row by itself.
    complete = any("" not in column.cells for column in keys if len(column.distinct) > 1)
    varying = [_key_cells(column, complete) for column in keys if len(column.distinct) > 1]
    if not varying:
        return [(" ".join(constant), np.arange(len(table.lines)))]
    groups = [*grouped(column_of(map(" ".join, zip(*varying, strict=True)), len(table.lines)))]
    if len(groups) > _MOST_KEYS:
        raise InputError(f"Die Tabelle mischt mehr als {_MOST_KEYS} Messreihen.")
    return [(" ".join([*constant, *key.split()]), rows) for key, rows in groups]


def _key_cells(column: Column, as_written: bool) -> Sequence[str]:
    """Return each row's key. A number says nothing without its header: "Sequence 2"."""
    is_detail = as_written and not words.DIRECTION.are_all_of(column.name)
    cells = column.cells if is_detail else filled_down(column.cells)
    named = (f"{column.name} {cell}" for cell in cells)
    return column_of(named, len(cells)) if column.numeric else cells


def _is_named_key(column: Column) -> bool:
    terms = (words.SERIES_KEY, words.DIRECTION, words.ENTITY)
    named = any(each.found_in(column.name) for each in terms)
    return named and labels.role_of(column.name) not in FLOWS


def _may_be_key(column: Column) -> bool:
    if words.STATUS.found_in(column.name) or labels.unit_in(column.name) in labels.UNITS:
        return False
    return (_is_named_key(column) or not column.numeric) and 0 < len(column.distinct) <= _MOST_KEYS


def _is_key(column: Column, table: Table) -> bool:
    """A key names the series, names different things, or tells repeated times apart."""
    if _is_remark(column, table):
        return _tells_times_apart(column, table)
    if len(column.distinct) == 1:
        return _names_series(column)
    if words.ENTITY.found_in(column.name) and not column.numeric:
        return True
    if len({_meaning(cell, column) for cell in column.distinct}) > 1:
        return True
    return _tells_times_apart(column, table)


def _is_remark(column: Column, table: Table) -> bool:
    """Where the headers name both directions, "Import" in some other column is none."""
    roles = {labels.role_of(each.name) for each in table.columns if each.numeric}
    return roles >= {Role.IMPORT, Role.EXPORT} and not _is_named_key(column)


def _tells_times_apart(column: Column, table: Table) -> bool:
    times = _count_distinct(table.times)
    if times == len(table.times):
        return False
    told_apart = _count_distinct(zip(table.times, column.cells, strict=True)) - times
    return told_apart > times * (0.02 if _is_named_key(column) else 0.2)


def _count_distinct(items: Iterable[object]) -> int:
    return len(np.unique(np.fromiter(map(hash, items), np.int64)))


def _meaning(cell: str, column: Column) -> object:
    if holds_units(column):
        return labels.bare_unit(cell)
    role = labels.role_of(cell)
    matters = role in FLOWS or words.DIRECTION.found_in(column.name)
    zone = labels.zone_in(cell) if words.AREA.found_in(column.name) else None
    return role if matters else None, zone, words.LATER_AUCTION.found_in(cell)


def _names_series(column: Column) -> bool:
    """Tell whether the one text in a column is a direction, a zone or an auction, and no name."""
    cell = column.distinct[0]
    if words.NAME.found_in(column.name) and not words.DIRECTION.found_in(column.name):
        return False
    register = words.EITHER_WAY.found_in(cell) or words.NO_FLOW["keine Wirkenergie"].found_in(cell)
    return (
        labels.role_of(cell) in FLOWS
        or (register and words.DIRECTION.found_in(column.name))
        or (words.ENTITY.found_in(column.name) and not column.numeric)
        or words.AREA.found_in(column.name)
        or words.LATER_AUCTION.found_in(cell)
    )
