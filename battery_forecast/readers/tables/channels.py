"""The series in a file's tables, each with what its labels say about it."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from functools import cached_property, partial

import numpy as np

from ... import german, units
from ...errors import InputError, suggestion
from ...timeline import Floats, Positions
from .. import labels, words
from ..cells.codes import error_codes
from ..cells.numbers import MARKS, Numbers, decimal_mark, is_number, read_numbers, unit_of
from ..cells.shapes import Bools, Ints, pick, quoted
from ..labels import FLOWS, Part, Role
from ..phrases import plain
from ..remedies import Remedy, UnsettledError
from ..times.stamps import HOUR
from .keys import holds_units
from .rows import Rows
from .table import Column, Table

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
        doubts: Warnings that count if the series is used.
    """

    rows: Rows
    column: Column
    key: str = ""
    doubts: list[str] = field(default_factory=list)

    @cached_property
    def label(self) -> str:
        """The header with the key."""
        name = (
            "" if self.is_sensor and words.VALUE.are_all_of(self.column.name) else self.column.name
        )
        return f"{name} {self.key}".strip()

    @property
    def title(self) -> str:
        """The label, or the column's number if it has none."""
        return self.label or str(self.column.number)

    @property
    def full_title(self) -> str:
        """The title, with the sheet and the column's number where it is not unique."""
        sheet, number = self.rows.table.sheet, f", Spalte {self.column.number}"
        title = self.title + number * (self._has_namesake and bool(self.column.name))
        return f"{sheet}: {title}" if sheet else title

    @property
    def _has_namesake(self) -> bool:
        return sum(each.name == self.column.name for each in self.rows.table.columns) > 1

    @property
    def shown(self) -> str:
        """The title for a message."""
        return quoted(self.full_title)

    @property
    def typed(self) -> str:
        """What to write behind a flag to name this series."""
        plain = self.column.name and '"' not in self.label and not self.label.isdecimal()
        return (
            self.label
            if self.key or (plain and not self._has_namesake)
            else str(self.column.number)
        )

    def warn(self, text: str) -> None:
        """Add a warning that continues "Die Spalte …"."""
        self.doubts.append(f"Die Spalte {self.shown} {text}")

    def refusal(self, text: str, line: int | np.int64 | None = None) -> InputError:
        """Return a refusal that continues "Die Spalte …", by default at the header's line."""
        line = self.rows.table.header_line if line is None else int(line) or None
        return InputError(f"Die Spalte {self.shown} {text}", line=self.column.line or line)

    def unsettled(
        self, text: str, advice: str, remedies: Iterable[Remedy], line: int | np.int64 | None = None
    ) -> UnsettledError:
        """Return a `refusal` with what might settle it."""
        refusal = self.refusal(text, line)
        return UnsettledError(refusal.cause, advice, remedies, line=refusal.line)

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
    def is_readable(self) -> bool:
        """Whether all its cells are numbers. A fault matters only in a series that is read."""
        try:
            return len(self.values) > 0
        except InputError:
            return False

    @property
    def has_numbers(self) -> bool:
        """Whether any of its cells is a number."""
        return any(is_number(self.column.cells[row]) for row in self.rows.positions)

    def check_marks(self, *, thousands_likely: bool) -> None:
        """Warn of ``1.234`` that nothing settles; refuse it where both readings are likely."""
        numbers = self.numbers
        if numbers.doubt is None:
            return
        if thousands_likely and not numbers.grouped and unit_of(numbers.doubt) in (None, "W", "Wh"):
            raise self.unsettled(
                f"ist mehrdeutig: Hat {quoted(numbers.doubt)} Tausender oder Nachkommastellen?",
                "Das Dezimalzeichen nennen Sie mit",
                [Remedy({"decimal": mark}) for mark in MARKS],
                self.rows.table.lines[self.column.cells.index(numbers.doubt)],
            )
        reading = "Tausender" if numbers.grouped else "Nachkommastellen"
        self.warn(
            f"hat Zahlen wie {quoted(numbers.doubt)}; gelesen wurden {reading}. Anders geht es mit "
            "--decimal."
        )

    @cached_property
    def values(self) -> Floats:
        """The numbers, with the operator's substitutes, and without zeros marked as missing."""
        values = self.numbers.values
        if (coded := error_codes(values)).any():
            self.warn(
                f"hat Werte wie {values[coded][0]:.0f}, zuerst in Zeile "
                f"{self.rows.lines[coded.argmax()]}. Sie gelten als Fehlercodes und zählen nicht "
                "mit."
            )
            values = np.where(coded, np.nan, values)
        if self.part_kind == "route":  # a route that is not taken is left blank
            return np.nan_to_num(values)
        for column in self.rows.table.columns:
            if not 0 < column.number - self.column.number <= 2:
                continue
            if words.SUBSTITUTE.found_in(column.name) and column.numeric:
                values = np.where(np.isnan(values), Channel(self.rows, column).values, values)
            elif words.STATUS.found_in(column.name):
                values = np.where((values == 0) & self._marked_missing(column), np.nan, values)
        return values

    def _marked_missing(self, status: Column) -> bool | Bools:
        marks = {cell for cell in status.distinct[:100] if words.NO_VALUE.found_in(cell)}
        cells = pick(status.cells, self.rows.positions) if marks else ()
        return bool(marks) and np.array([cell in marks for cell in cells])

    @property
    def ordered(self) -> tuple[Ints, Floats]:
        """The distinct clock times that have a value, ascending, and those values."""
        wall, rows = self._in_order
        return wall, self.values[rows]

    @cached_property
    def _in_order(self) -> tuple[Ints, Positions | slice]:
        if not np.isnan(self.values).any():
            return self.rows.in_order
        known = np.flatnonzero(~np.isnan(self.values))
        wall, first = np.unique(self.rows.stamps.wall[known], return_index=True)
        return wall, known[first]

    @cached_property
    def role(self) -> Role:
        """What its key and its header say that it measures. `meters.directions` weighs more."""
        own, keyed = labels.role_of(self.column.name), labels.role_of(self.key)
        if own is Role.UNKNOWN and keyed is Role.UNKNOWN:
            sheet = labels.role_of(self.rows.table.sheet)
            if self.stated_unit in labels.PRICE_UNITS:
                return Role.PRICE
            return sheet if sheet in (Role.OTHER, Role.BATTERY) else own
        return own if keyed is Role.UNKNOWN or own not in (*FLOWS, Role.UNKNOWN) else keyed

    @property
    def why_no_flow(self) -> str | None:
        """Why its words show that it is none of the home's flows, if they do."""
        if self.role is Role.OTHER:
            texts = (self.column.name, self.key, self.rows.table.sheet)
            return next(filter(None, map(labels.why_other, texts)))
        return {Role.BATTERY: "gehört zur Batterie", Role.PRICE: "ein Preis"}.get(self.role)

    @cached_property
    def part(self) -> Part | None:
        """The tariff, phase, route or device to which it is confined."""
        return labels.part_in(self.label)

    @property
    def part_kind(self) -> str | None:
        """Which of these its `part` is."""
        return self.part.kind if self.part else None

    @cached_property
    def is_remainder(self) -> bool:
        """Whether it is only what an energy community takes or leaves of a measured flow."""
        label, columns = labels.proper(self.label), self.rows.table.columns
        share = words.SHARE.found_in(label) and not words.MEASURED.found_in(label)
        if words.REMAINDER.found_in(label) or share:
            return True
        community = any(words.COMMUNITY.found_in(each.name) and each.numeric for each in columns)
        total = any(labels.role_of(each.name) is Role.CONSUMPTION for each in columns)
        return community and total and self.role is Role.IMPORT and not labels.obis_role(label)

    @property
    def is_constant(self) -> bool:
        """Whether it is rather a meter's number or a factor than a measurement."""
        return len(self.column.sample) == 1 and not labels.unit_in(self.column.name)

    @property
    def is_sensor(self) -> bool:
        """Whether its rows are keyed by the name of a sensor."""
        named = (words.ENTITY.found_in(each.name) for each in self.rows.table.columns)
        return bool(self.key) and any(named)

    @property
    def maker(self) -> str:
        """The first word of its sensor's name, which is mostly that of the device."""
        return plain(self.key.partition(".")[2]).partition(" ")[0] if self.is_sensor else ""

    @property
    def speaks_of_energy(self) -> bool:
        """Whether its label has a word for energy or power, or for a part of a flow."""
        terms = (words.ENERGY, words.POWER, words.COUNTER, words.EITHER_WAY)
        return bool(self.part) or any(each.found_in(self.label) for each in terms)

    @property
    def looks_like_energy(self) -> bool:
        """Whether a reader of the file might take it for energy."""
        in_unit = self.stated_unit in labels.FLOW_UNITS
        return in_unit or self.role in FLOWS or self.speaks_of_energy

    @property
    def given_unit(self) -> str | None:
        """The user's unit for energy or power, or else the file's."""
        forced = self.rows.options.unit
        return forced if forced and forced not in labels.PRICE_UNITS else self.stated_unit

    def kw_of_one(self, unit: str) -> float:
        """Return the power in kW that a slice's value of one stands for."""
        if unit in labels.POWER_UNITS:
            return units.factor(unit, "kW")
        return units.factor(unit, "kWh") * HOUR / self.rows.distance

    @cached_property
    def stated_unit(self) -> str | None:
        """The unit that the file gives: in the cells, the header, a unit column or the title."""
        cells = (self.column.cells[row] for row in self.rows.positions)
        in_cells = any(map(unit_of, self.column.sample))
        titled = {labels.unit_in_title(line) for line in self.rows.table.title} - {None}
        behind = next(filter(None, map(unit_of, cells)), None) if in_cells else None
        return (
            (behind if behind in labels.UNITS else None)
            or labels.unit_in(self.column.name)
            or self.unit_beside
            or behind
            or labels.unit_in(self.key)
            or labels.unit_in_title(self.column.above)
            or (titled.pop() if len(titled) == 1 else None)
        )

    @cached_property
    def unit_beside(self) -> str | None:
        """The unit in the nearest unit column, preferably to the right."""
        own, columns = self.column.number, filter(holds_units, self.rows.table.columns)
        if labels.role_of(self.column.name) in FLOWS:  # a currency is the unit of other columns
            columns = filter(lambda c: c.sample[0].upper() not in ("EUR", "€"), columns)
        nearest = min(columns, key=lambda c: (c.number < own, abs(c.number - own)), default=None)
        if nearest is None:
            return None
        cells = filter(None, (nearest.cells[row] for row in self.rows.positions))
        return labels.bare_unit(next(cells, nearest.sample[0]))


def matching(channels: Sequence[Channel], name: str) -> list[Channel]:
    """Return the series whose column, key or text above a user may mean."""
    found = labels.matching(name, [(each.column.number, each.label) for each in channels])
    wider = [(0, f"{each.column.above} {each.label}") for each in channels]
    return [channels[position] for position in found or labels.matching(name, wider)]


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


def _proven_mark(table: Table) -> str | None:
    """Return the decimal mark that the table's columns agree on."""
    marks = {decimal_mark(column.distinct[:2000]) for column in table.columns if column.numeric}
    marks.discard(None)
    return marks.pop() if len(marks) == 1 else None
