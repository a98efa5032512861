"""Finds the series of a file, and keeps the record of what its reading passes over."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from functools import cached_property

from ... import german
from ...errors import InputError
from .. import labels, words
from ..cells.containers import NoValuesError
from ..cells.grid import Grid
from ..cells.numbers import is_number
from ..cells.packed import first_distinct
from ..labels import FLOWS, Role
from ..options import ReadOptions
from ..remedies import Remedy, UnsettledError
from ..times.stamps import DAY, HOUR
from .channels import Channel, listed
from .keys import holds_units, key_columns, split_rows
from .rows import Rows
from .table import Column, Table, find_tables

_LOGGED = (Role.GENERATION, Role.BATTERY, Role.GRID)


@dataclass(frozen=True, eq=False)
class Contents:
    """What a file holds, and the record of what its reading assumes and passes over.

    Attributes:
        name: The file's name without its suffix.
        channels: Its series.
        warnings: What concerns the whole file, or a table of it.
        skipped: The names of sheets and series that are no `channels`, each with the reason.
    """

    name: str
    channels: Sequence[Channel]
    warnings: list[str]
    skipped: Sequence[tuple[str, str]] = ()
    _reasons: dict[Channel, str] = field(default_factory=dict)

    @cached_property
    def texts(self) -> list[str]:
        """The titles, the headers, and the first cell of each column of text."""
        texts = []
        for table in dict.fromkeys(each.rows.table for each in self.channels):
            cells = [cell for each in table.columns if not each.numeric for cell in each.sample[:1]]
            texts += [*table.title, table.time_name, *(c.name for c in table.columns), *cells]
        return texts

    @cached_property
    def battery(self) -> Channel | None:
        """A series that belongs to a battery."""
        return next((each for each in self.channels if each.role is Role.BATTERY), None)

    @property
    def is_a_log(self) -> bool:
        """Whether it has series that only an inverter or a sensor logs, and no operator."""
        return any(each.role in _LOGGED or each.is_sensor for each in self.channels)

    def pass_over(self, channels: Iterable[Channel], reason: str) -> None:
        """Record why some series are not read; the first reason stays."""
        for each in channels:
            self._reasons.setdefault(each, reason)

    def explains(self, channel: Channel) -> bool:
        """Tell whether a series was passed over for a reason."""
        return channel in self._reasons

    def reason(self, channel: Channel) -> str:
        """Say why a series is not read."""
        return self._reasons.get(channel, "nennt keinen Fluss")

    def unused(self, used: Sequence[Channel]) -> tuple[tuple[str, str], ...]:
        """Return the name of everything but the `used` series, each with the reason."""
        rest = [(each.full_title, self.reason(each)) for each in self.channels if each not in used]
        return tuple(dict.fromkeys([*rest, *self.skipped]))

    def all_warnings(self, used: Iterable[Channel]) -> tuple[str, ...]:
        """Return the warnings of the file and of the `used` series."""
        doubts = [doubt for each in used for doubt in each.doubts]
        return tuple(dict.fromkeys([*doubts, *self.warnings]))


def find_contents(
    grids: Sequence[Grid], options: ReadOptions, name: str, *, totals: bool = False
) -> Contents:
    """Find every series of a file that is fine enough to simulate a battery on.

    Args:
        grids: The file's cells.
        options: The user's overrides.
        name: The file's name without its suffix; it may hold the date.
        totals: Whether a file without such series gives its finest sums instead.
    """
    warnings: list[str] = []
    tables = find_tables(grids, options.time_column, name, warnings)
    channels = [each for table in tables for each in _channels(table, options, warnings)]
    if not channels:
        raise _no_table(grids)
    fine = [channel for channel in channels if channel.rows.is_fine]
    if not fine and totals and (timed := [each for each in channels if each.rows.distance]):
        finest = min(each.rows.distance for each in timed)
        fine = [each for each in timed if each.rows.distance <= 1.2 * finest]
    if not fine:
        rows = max(channels, key=lambda channel: len(channel.rows.lines)).rows
        raise too_coarse(rows.distance, int(rows.lines[0]) or None)
    tables_read = {channel.rows.table for channel in fine}
    fine += [each for each in channels if each not in fine and _is_seldom_logged(each)]
    coarse = [each for each in channels if each not in fine]
    for rows in dict.fromkeys(each.rows for each in coarse):
        if rows.table in tables_read and len(rows.lines) == 1:
            warnings.append(f"Zeile {rows.lines[0]} gehört zu keiner Reihe und zählt nicht mit.")
    skipped = [(each.full_title, "zu grobe Werte") for each in coarse]
    sheets = {sheet for table in tables for sheet in table.sheets}
    skipped += [
        (f"Blatt {grid.name}", "keine Tabelle mit Zeitpunkten und Zahlen")
        for grid in grids
        if grid.name and grid.name not in sheets
    ]
    roles = {each.role for each in fine}
    lost = [each for each in coarse if each.role in {Role.IMPORT, Role.EXPORT} - roles]
    if lost and not roles & {Role.UNKNOWN, Role.GRID, Role.CONSUMPTION}:
        warnings.append(f"{listed(lost)} hat zu grobe Werte und wurde nicht gelesen.")
    return Contents(name, fine, warnings, skipped)


def _is_seldom_logged(channel: Channel) -> bool:
    """Tell whether a series is a sensor that is logged on change, and seldom changes."""
    return channel.is_sensor and 0 < channel.rows.distance < DAY / 2


def _no_table(grids: Sequence[Grid]) -> InputError:
    cause = (
        "Ich finde keine Tabelle mit Zeitpunkten und Zahlen. Erwartet werden Zeilen wie "
        "„31.12.2024 23:45;0,25“ unter einer Überschrift."
    )
    cells = (
        cell for grid in grids for column in grid.columns for cell in first_distinct(column, 10_000)
    )
    if not any(map(is_number, cells)):
        return NoValuesError(cause)
    numbers = range(1, len(grids[0].columns) + 1)
    remedies = (Remedy({"time_column": str(number)}) for number in numbers)
    return UnsettledError(cause, "Die Zeitspalte nennen Sie mit", remedies)


def too_coarse(distance: float, line: int | None) -> InputError:
    """Return the refusal of values that lie so many seconds apart."""
    if not distance:
        cause = "Die Datei hat nur einen Zeitpunkt; die Intervalllänge bleibt offen."
        return InputError(cause, line=line)
    what = f"einen Wert alle {german.number(distance / HOUR, 0)} Stunden"
    if distance >= DAY - HOUR:
        what = "Tageswerte" + " oder noch gröbere Summen" * (distance >= 2 * DAY)
    return UnsettledError(
        f"Die Datei enthält nur {what}. Das ist zu grob für einen Speicher: Laden Sie "
        "Viertelstunden- oder Stundenwerte herunter.",
        "Einen geschätzten Verlauf erhalten Sie mit",
        [Remedy(totals=True)],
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
    status, unit = words.STATUS.found_in(column.name), labels.unit_in(column.name)
    if holds_units(column) or (status and not (unit in labels.UNITS and column.numeric)):
        return False
    if column.numeric or unit in labels.UNITS:
        return True
    return labels.role_of(column.name) in FLOWS and any(map(is_number, column.distinct))
