"""The series in a file's tables, each with what its labels say about it."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property, partial

import numpy as np

from ... import german
from ...errors import InputError, suggestion
from ...timeline import Floats
from .. import words
from ..cells.grid import Grid
from ..cells.numbers import MARKS, Numbers, decimal_mark, is_number, read_numbers, unit_of
from ..cells.shapes import Bools, Ints, pick, quoted
from ..options import ReadOptions
from ..times.stamps import DAY, HOUR
from ..words import FLOWS, Role
from .keys import holds_units, key_columns, split_rows
from .rows import Rows
from .table import Column, Table, find_tables

_MOST_LISTED = 8
_HINTED_MARKS = {",": ".", ";": ","}  # by the delimiter
_STANDBY = 20  # W or Wh that a home exceeds sooner or later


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
        return f"{self.column.name} {self.key}".strip()

    @property
    def title(self) -> str:
        """The label, or the column's number if it has none."""
        return self.label or str(self.column.number)

    @property
    def shown(self) -> str:
        """The title for a message."""
        return quoted(self.title)

    def warn(self, text: str) -> None:
        """Add a warning that continues "Die Spalte …"."""
        self.rows.warnings.append(f"Die Spalte {self.shown} {text}")

    def refusal(self, text: str, line: int | np.int64 | None = None) -> InputError:
        """Return a refusal that continues "Die Spalte …", by default at the header's line."""
        line = self.rows.table.header_line if line is None else int(line) or None
        return InputError(f"Die Spalte {self.shown} {text}", line=self.column.line or line)

    @cached_property
    def numbers(self) -> Numbers:
        """The numbers as written. In W or Wh, an unproven ``1.250`` may follow the file's habit."""
        cells, lines = pick(self.column.cells, self.rows.positions), self.rows.lines
        if self.column.line:
            lines = np.full_like(lines, self.column.line)
        read = partial(read_numbers, cells, lines, name=self.column.name)
        numbers = read(decimal=MARKS.get(self.rows.options.decimal or ""))
        if numbers.doubt is None:
            return numbers
        proven = _proven_mark(self.rows.table)
        usual = proven or _HINTED_MARKS.get(self.rows.table.delimiter)
        too_little = proven or np.nanmax(abs(numbers.values)) < _STANDBY
        if self.stated_unit in ("W", "Wh") and usual and usual not in numbers.doubt and too_little:
            return Numbers(read(decimal=usual).values, None if proven else numbers.doubt, True)
        return read(usual=usual)

    @cached_property
    def values(self) -> Floats:
        """The numbers, with the operator's substitutes, and without zeros marked as missing."""
        values = self.numbers.values
        for column in self.rows.table.columns:
            if not 0 < column.number - self.column.number <= 2:
                continue
            if words.says(words.SUBSTITUTE, column.name) and column.numeric:
                values = np.where(np.isnan(values), Channel(self.rows, column).values, values)
            elif words.says(words.STATUS, column.name):
                values = np.where((values == 0) & self._marked_missing(column), np.nan, values)
        return values

    def _marked_missing(self, status: Column) -> bool | Bools:
        marks = {cell for cell in status.distinct[:100] if words.says(words.NO_VALUE, cell)}
        cells = pick(status.cells, self.rows.positions) if marks else ()
        return bool(marks) and np.array([cell in marks for cell in cells])

    @cached_property
    def ordered(self) -> tuple[Ints, Floats]:
        """The distinct clock times that have a value, ascending, and those values."""
        known = np.flatnonzero(~np.isnan(self.values))
        wall, first = np.unique(self.rows.stamps.wall[known], return_index=True)
        return wall, self.values[known[first]]

    @cached_property
    def role(self) -> Role:
        """What it measures, by its header, its key, the text above it, or else the title."""
        own, keyed = words.role_of(self.column.name), words.role_of(self.key)
        if own not in (Role.UNKNOWN, Role.CONSUMPTION):
            coded = words.obis_role(self.key) if own in FLOWS else None
            return coded or own
        if keyed is not Role.UNKNOWN:
            return keyed
        if own is Role.UNKNOWN and self.stated_unit in words.PRICE_UNITS:
            return Role.PRICE
        return self._role_from_above(own)

    def _role_from_above(self, own: Role) -> Role:
        table = self.rows.table
        roles = {words.role_of(column.name) for column in table.columns if column.numeric}
        headed = [each for each in table.columns if words.flow_in(each.above) in FLOWS]
        above = _one_flow([self.column.above], words.flow_in)
        if own is Role.UNKNOWN and above and len(headed) > 1:
            return above
        declared = _one_flow([line for line in table.title if words.says(words.DIRECTION, line)])
        if declared and not roles & {Role.IMPORT, Role.EXPORT, Role.GENERATION}:
            # To a grid operator, a metering point's generation is what it feeds in.
            return Role.EXPORT if declared is Role.GENERATION else declared
        titled = None if roles & {*FLOWS} else _one_flow(table.title)
        return titled if titled in (Role.IMPORT, Role.EXPORT, Role.CONSUMPTION) else own

    @cached_property
    def stated_unit(self) -> str | None:
        """The unit that the file gives: in the cells, the header, a unit column or the title."""
        cells = (self.column.cells[row] for row in self.rows.positions)
        in_cells = any(map(unit_of, self.column.sample))
        titled = {words.unit_in_title(line) for line in self.rows.table.title} - {None}
        return (
            (next(filter(None, map(unit_of, cells)), None) if in_cells else None)
            or words.unit_in(self.column.name)
            or self.unit_beside
            or words.unit_in(self.key)
            or words.unit_in_title(self.column.above)
            or (titled.pop() if len(titled) == 1 else None)
        )

    @cached_property
    def unit_beside(self) -> str | None:
        """The unit in the nearest unit column, preferably to the right."""
        own, columns = self.column.number, filter(holds_units, self.rows.table.columns)
        nearest = min(columns, key=lambda c: (c.number < own, abs(c.number - own)), default=None)
        if nearest is None:
            return None
        cells = filter(None, (nearest.cells[row] for row in self.rows.positions))
        return words.bare_unit(next(cells, nearest.sample[0]))


def find_channels(
    grids: Sequence[Grid], options: ReadOptions, *, totals: bool = False
) -> list[Channel]:
    """Return every series of a file that is fine enough to simulate a battery on.

    With `totals`, a file that has none gives its finest sums instead.
    """
    warnings: list[str] = []
    tables = find_tables(grids, options.time_column, warnings)
    channels = [each for table in tables for each in _channels(table, options, warnings)]
    if not channels:
        raise InputError(
            "Ich finde keine Tabelle mit Zeitpunkten und Zahlen. Erwartet werden Zeilen wie "
            "„31.12.2024 23:45;0,25“ unter einer Überschrift. Die Zeitspalte lässt sich mit "
            "--time-column angeben."
        )
    fine = [channel for channel in channels if channel.rows.is_fine]
    if not fine and totals and (timed := [each for each in channels if each.rows.distance]):
        finest = min(each.rows.distance for each in timed)
        return [each for each in timed if each.rows.distance <= 1.2 * finest]
    if not fine:
        rows = max(channels, key=lambda channel: len(channel.rows.lines)).rows
        raise too_coarse(rows.distance, int(rows.lines[0]) or None)
    tables_read = {channel.rows.table for channel in fine}
    for rows in dict.fromkeys(each.rows for each in channels if not each.rows.is_fine):
        if rows.table in tables_read and len(rows.lines) == 1:
            warnings.append(f"Zeile {rows.lines[0]} gehört zu keiner Reihe und zählt nicht mit.")
    return fine


def matching(channels: Sequence[Channel], name: str) -> list[Channel]:
    """Return the series whose column, key or text above a user may mean."""
    found = words.matching(name, [(each.column.number, each.label) for each in channels])
    wider = [(0, f"{each.column.above} {each.label}") for each in channels]
    return [channels[position] for position in found or words.matching(name, wider)]


def channels_named(channels: Sequence[Channel], name: str, flag: str) -> list[Channel]:
    """Return the one series that the user names, with its continuations in other tables."""
    found = matching(channels, name)
    if not found:
        raise InputError(
            f"{flag}: Eine Spalte {quoted(name)} mit Zahlen gibt es nicht."
            f"{suggestion(name, [each.label for each in channels])} Es gibt {listed(channels)}."
        )
    if len({each.label for each in found}) > 1 or len({each.rows for each in found}) < len(found):
        raise InputError(
            f"{flag}: {quoted(name)} passt zu mehreren Spalten: {listed(found)}. Nennen Sie die "
            "ganze Überschrift oder die Nummer der Spalte."
        )
    return found


def listed(channels: Sequence[Channel], last: str = "und") -> str:
    """Name some series for a message."""
    names = [*dict.fromkeys(channel.shown for channel in channels)]
    return german.listing(names[:_MOST_LISTED] + ["weitere"] * (len(names) > _MOST_LISTED), last)


def too_coarse(distance: float, line: int | None) -> InputError:
    """Return the refusal of values that lie so many seconds apart."""
    if not distance:
        cause = "Die Datei hat nur einen Zeitpunkt; die Intervalllänge bleibt offen."
        return InputError(cause, line=line)
    what = f"einen Wert alle {german.number(distance / HOUR, 0)} Stunden"
    if distance >= DAY - HOUR:
        what = "Tageswerte" + " oder noch gröbere Summen" * (distance >= 2 * DAY)
    return InputError(
        f"Die Datei enthält nur {what}. Das ist zu grob für einen Speicher: Laden Sie "
        "Viertelstunden- oder Stundenwerte herunter. Mit --estimate wird der Verlauf geschätzt.",
        line=line,
    )


def _channels(table: Table, options: ReadOptions, warnings: list[str]) -> Iterator[Channel]:
    keys = key_columns(table)
    values = [column for column in table.columns if column not in keys and _holds_values(column)]
    for key, positions in split_rows(table, keys):
        rows = Rows(table, positions, options, warnings)
        yield from (Channel(rows, column, key) for column in values)


def _holds_values(column: Column) -> bool:
    """Tell whether a column has numbers, or a header that promises them; then text is a fault."""
    status, unit = words.says(words.STATUS, column.name), words.unit_in(column.name)
    if holds_units(column) or (status and not (unit in words.UNITS and column.numeric)):
        return False
    if column.numeric or unit in words.UNITS:
        return True
    return words.role_of(column.name) in FLOWS and any(map(is_number, column.distinct))


def _one_flow(
    texts: Sequence[str], read: Callable[[str], Role] = words.flow_in_title
) -> Role | None:
    """Return the flow that some texts agree on; vague words give way to clear ones."""
    roles = {*map(read, texts)} - {Role.UNKNOWN}
    for vague in (Role.GRID, Role.GENERATION, Role.CONSUMPTION):
        if len(roles) > 1:
            roles.discard(vague)
    return roles.pop() if len(roles) == 1 else None


def _proven_mark(table: Table) -> str | None:
    """Return the decimal mark that the table's columns agree on."""
    marks = {decimal_mark(column.distinct[:2000]) for column in table.columns if column.numeric}
    marks.discard(None)
    return marks.pop() if len(marks) == 1 else None
