"""The series in a file's tables, each with what its labels say about it."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from .. import german
from ..errors import InputError, suggestion
from . import words
from .axis import Rows
from .cells import Grid
from .numbers import MARKS, Numbers, decimal_mark, is_number, read_numbers
from .options import ReadOptions
from .shapes import grouped, pick, quoted
from .stamps import DAY, HOUR
from .table import Column, Table, find_tables
from .words import Role

FLOWS = (Role.IMPORT, Role.EXPORT, Role.GRID, Role.CONSUMPTION, Role.GENERATION)

_MOST_KEYS = 100
_AMOUNT = re.compile(r"\d\s*[kmg]?wh?p?\b", re.IGNORECASE)


@dataclass(frozen=True, eq=False)
class Channel:
    """One series: a column's cells in some rows.

    Attributes:
        rows: The rows.
        column: The column.
        key: What other columns say about these rows, such as an OBIS code.
    """

    rows: Rows
    column: Column
    key: str = ""

    @cached_property
    def label(self) -> str:
        """The header with the key."""
        return " ".join(filter(None, (self.column.name, self.key)))

    @property
    def shown(self) -> str:
        """The label for a message."""
        return quoted(self.label) if self.label else f"Nr. {self.column.number}"

    @cached_property
    def numbers(self) -> Numbers:
        """The values as written."""
        cells, lines = pick(self.column.cells, self.rows.positions), self.rows.lines
        name, decimal = self.column.name, MARKS.get(self.rows.options.decimal or "")
        numbers = read_numbers(cells, lines, name=name, decimal=decimal)
        if numbers.doubt is not None:
            numbers = read_numbers(cells, lines, name=name, usual=_usual_mark(self.rows.table))
        return numbers

    @cached_property
    def role(self) -> Role:
        """What it measures, by its key, its header, the text above that, or else the title."""
        own, keyed = words.role_of(self.column.name), words.role_of(self.key)
        if own in (Role.OTHER, Role.PRICE, Role.BATTERY):
            return own
        if keyed is not Role.UNKNOWN and own in (Role.UNKNOWN, Role.CONSUMPTION):
            return keyed
        if self.stated_unit in words.PRICE_UNITS and own is Role.UNKNOWN:
            return Role.PRICE
        if own not in (Role.UNKNOWN, Role.CONSUMPTION):
            return own
        return self._role_from_around(own)

    def _role_from_around(self, own: Role) -> Role:
        table = self.rows.table
        roles = [words.role_of(column.name) for column in table.columns if column.numeric]
        declared = _one_flow([line for line in table.title if words.says(words.DIRECTION, line)])
        if declared and not {*roles} & {Role.IMPORT, Role.EXPORT, Role.GENERATION}:
            # To a grid operator, a metering point's generation is what it feeds in.
            return Role.EXPORT if declared is Role.GENERATION else declared
        if own is not Role.UNKNOWN:
            return own
        above = _one_flow([self.column.above])
        titled = None if {*roles} & {*FLOWS} else _one_flow(table.title)
        return above or (titled if titled not in (Role.GENERATION, Role.GRID) else None) or own

    @cached_property
    def stated_unit(self) -> str | None:
        """The unit that the file gives: in the header, the cells, a unit column or the title."""
        first = next(filter(is_number, self.column.distinct[:5]), "")
        titles = {words.unit_in(_AMOUNT.sub("", line)) for line in self.rows.table.title}
        titled = [unit for unit in titles if unit in words.UNITS]
        return (
            words.unit_in(self.column.name)
            or words.bare_unit(first.lstrip("0123456789.,'+- "))
            or self.unit_beside
            or words.unit_in(self.key)
            or words.unit_in(_AMOUNT.sub("", self.column.above))
            or (titled[0] if len(titled) == 1 else None)
        )

    @cached_property
    def unit_beside(self) -> str | None:
        """The unit in the nearest unit column, preferably to the right."""
        columns = [column for column in self.rows.table.columns if _holds_units(column)]
        if not columns:
            return None
        number = self.column.number
        nearest = min(
            columns, key=lambda column: (column.number < number, abs(column.number - number))
        )
        return words.bare_unit(_first_cell(nearest, self.rows) or nearest.distinct[0])


def find_channels(
    grids: Sequence[Grid], options: ReadOptions, warnings: list[str]
) -> list[Channel]:
    """Return every series of a file that is fine enough to simulate a battery on."""
    tables = find_tables(grids, options.time_column, warnings)
    channels = [each for table in tables for each in _channels(table, options, warnings)]
    if not channels:
        raise InputError(
            "Ich finde keine Tabelle mit Zeitpunkten und Zahlen. Erwartet werden Zeilen wie "
            "„31.12.2024 23:45;0,25“ unter einer Überschrift. Die Zeitspalte lässt sich mit "
            "--time-column angeben."
        )
    fine = [channel for channel in channels if channel.rows.is_fine]
    if not fine:
        raise _too_coarse(max(channels, key=lambda channel: len(channel.rows.lines)).rows)
    return fine


def channels_named(channels: Sequence[Channel], name: str, flag: str) -> list[Channel]:
    """Return the series of the column, or of the key, that the user names."""
    found = words.matching(name, [(each.column.number, each.label) for each in channels])
    found = found or words.matching(
        name, [(0, f"{each.column.above} {each.label}") for each in channels]
    )
    labels = [*dict.fromkeys(channels[position].shown for position in found)]
    if len(labels) == 1:
        return [channels[position] for position in found]
    if labels:
        raise InputError(
            f"{flag}: {quoted(name)} passt zu mehreren Spalten: {german.listing(labels[:8])}."
        )
    raise InputError(
        f"{flag}: Eine Spalte {quoted(name)} mit Zahlen gibt es nicht."
        f"{suggestion(name, [each.label for each in channels])} Es gibt {listed(channels)}."
    )


def listed(channels: Sequence[Channel], last: str = "und") -> str:
    """Name some series for a message."""
    names = [*dict.fromkeys(channel.shown for channel in channels)]
    return german.listing(names[:8] + ["weitere"] * (len(names) > 8), last)


def _too_coarse(rows: Rows) -> InputError:
    line = int(rows.lines[0]) or None
    if not rows.distance:
        return InputError(
            "Die Datei hat nur einen Zeitpunkt; die Intervalllänge bleibt offen.", line=line
        )
    what = f"einen Wert alle {german.number(rows.distance / HOUR, 0)} Stunden"
    if rows.distance >= DAY - HOUR:
        what = (
            "Tageswerte" if rows.distance < 2 * DAY else "Summen über mehrere Tage statt Tageswerte"
        )
    return InputError(
        f"Die Datei enthält nur {what}. Damit lässt sich keine Batterie rechnen: Laden Sie "
        "Viertelstunden- oder Stundenwerte herunter.",
        line=line,
    )


def _channels(table: Table, options: ReadOptions, warnings: list[str]) -> Iterator[Channel]:
    keys = _key_columns(table)
    values = [column for column in table.columns if column not in keys and _holds_values(column)]
    groups = [("", np.arange(len(table.lines)))]
    if varying := [column for column in keys if len(column.distinct) > 1]:
        cells = zip(*(_filled_down(column.cells) for column in varying), strict=True)
        groups = [*grouped([" ".join(row) for row in cells])]
    if len(groups) > _MOST_KEYS:
        raise InputError(f"Die Tabelle mischt mehr als {_MOST_KEYS} Messreihen.")
    constant = [column.distinct[0] for column in keys if column not in varying]
    for key, positions in groups:
        rows = Rows(table, positions, options, warnings)
        yield from (Channel(rows, column, " ".join([*constant, key]).strip()) for column in values)


def _holds_values(column: Column) -> bool:
    """Tell whether a column has numbers, or has a header that promises them."""
    if words.says(words.STATUS, column.name) or _holds_units(column):
        return False
    promised = words.unit_in(column.name) in words.UNITS
    return (
        column.numeric
        or promised
        or (words.role_of(column.name) in FLOWS and any(map(is_number, column.distinct)))
    )


def _holds_units(column: Column) -> bool:
    return (
        0 < len(column.distinct) < 20
        and all(map(words.bare_unit, column.distinct))
        and (
            words.says(words.UNIT, column.name)
            or any(words.bare_unit(cell) in words.UNITS for cell in column.distinct)
        )
    )


def _key_columns(table: Table) -> list[Column]:
    """Return the columns that say which series a row belongs to."""
    keys, repeated = [], None
    for column in table.columns:
        named = words.says(words.SERIES_KEY, column.name) or words.says(
            words.DIRECTION, column.name
        )
        if (column.numeric and (not named or words.unit_in(column.name))) or words.says(
            words.STATUS, column.name
        ):
            continue
        if not 0 < len(column.distinct) <= _MOST_KEYS or words.unit_in(column.name) in words.UNITS:
            continue
        meanings = {_meaning(cell, column) for cell in column.distinct}
        if len(column.distinct) == 1:
            if _describes(column):
                keys.append(column)
            continue
        repeated = len(set(table.times)) if repeated is None else repeated
        separates = repeated < len(table.times) and (
            len(set(zip(table.times, column.cells, strict=True))) - repeated
            > max(0.02 * repeated, 0 if named else 0.2 * repeated)
        )
        if len(meanings) > 1 or separates:
            keys.append(column)
    return keys


def _meaning(cell: str, column: Column) -> object:
    if _holds_units(column):
        return words.bare_unit(cell)
    role = words.role_of(cell)
    return (role if role in FLOWS or words.says(words.DIRECTION, column.name) else None), (
        words.zone_in(cell) if "|" in cell else None
    )


def _describes(column: Column) -> bool:
    """Tell whether the one text in a column names the series: its direction or its zone."""
    cell = column.distinct[0]
    if words.says(words.NAME, column.name) and not words.says(words.DIRECTION, column.name):
        return False
    return (
        words.role_of(cell) in FLOWS
        or words.says(words.AREA, column.name)
        or words.says(words.LATER_AUCTION, cell)
    )


def _filled_down(cells: Sequence[str]) -> list[str]:
    last = ""
    return [last := cell or last for cell in cells]


def _first_cell(column: Column, rows: Rows) -> str:
    return next((column.cells[row] for row in rows.positions if column.cells[row]), "")


def _one_flow(texts: Sequence[str]) -> Role | None:
    """Return the flow that some texts agree on."""
    roles = {words.obis_role(text) or words.direction_in(text) for text in texts} - {Role.UNKNOWN}
    for weak in (Role.GRID, Role.GENERATION, Role.CONSUMPTION):
        roles -= {weak} if len(roles) > 1 else set()
    return roles.pop() if len(roles) == 1 else None


def _usual_mark(table: Table) -> str | None:
    """Return the decimal mark of the table's other columns, or the one that its delimiter hints."""
    marks = {decimal_mark(column.distinct[:2000]) for column in table.columns if column.numeric}
    marks.discard(None)
    if len(marks) == 1:
        return marks.pop()
    return {",": ".", ";": ","}.get(table.delimiter)
