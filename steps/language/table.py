"""A table under a step: its columns by figure, its cells as numbers and moments."""

from __future__ import annotations

import re
from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass, replace
from decimal import Decimal
from functools import lru_cache

import numpy as np
import pandas as pd

from battery_forecast import german, units
from battery_forecast.errors import InputError, located
from battery_forecast.figures import Figure
from battery_forecast.readers.times.clock import read_starts
from battery_forecast.timeline import Floats

from .grammar.naming import figure_named
from .grammar.rules import grammar
from .grammar.tokens import is_unit, unit_named
from .grammar.words import Word
from .period import DAYTIMES, DEFAULT_DAY
from .vocabulary import titles_of

TIME_HEADINGS = (
    *("Zeitpunkt", "Beginn", "Zeit", "Datum", "Tag", "Uhrzeit", "Zeitstempel", "Timestamp"),
    *("Datum/Uhrzeit", "Datum / Uhrzeit", "Datum und Uhrzeit", "Datum/Zeit", "Stunde"),
    *("Start", "Startzeit", "Von", "Ab", "Intervall", "Intervallbeginn", "Tageszeit", "Wann"),
    *("Lieferbeginn", "Lieferzeitpunkt", "Lieferstunde", "Messzeitpunkt", "Zeitraum"),
)

NOTHING = ("", "-", "–")
"""What people write into a cell that has no value."""
VALUE_HEADING = re.compile(
    "(?:(?:neuer|erwartete[rs]) )?(?:Werte?|Betrag|Ergebnis|Angabe|Menge|Höhe)"
    "|erwartet|Soll(?:wert)?|Erwartung|Vorgabe",
    re.IGNORECASE,
)
"""The headings that leave it to the row or the lead-in what a column holds."""

_DATE_HEADINGS = ("datum", "tag")
_CLOCK = re.compile(
    r"(?:(?P<day>\d\S*[.-]\S*?),? )?(?:um )?(?P<hour>\d\d?)(?:[:.](?P<minute>\d\d))?(?: ?Uhr)?"
)
_MOMENT = re.compile(r"(?:\d[\d.-]+,? (?:um )?|[\d-]+T)?\d\d?(?::\d\d(?::\d\d)?(?: ?Uhr)?| ?Uhr)")
_END = re.compile(r"\bbis\b|end|schluss|dauer|\d", re.IGNORECASE)
_DAY = re.compile(r"\d\d?\.\d\d?\.\d{4}|\d{4}-\d\d-\d\d")

_HEADING = re.compile(r"(?P<title>.*?)(?: ?[(\[](?:in )?(?P<unit>[^)\]]*)[)\]])?")


@dataclass(frozen=True)
class Column:
    """A column that holds a figure. `unit` is the one in its heading, or empty."""

    position: int
    figure: Figure
    unit: str

    def with_unit(self, cell: str) -> str:
        """Give a cell that ends in a bare number the heading's unit."""
        return f"{cell} {self.unit}" if self.unit and cell[-1:].isdigit() else cell


@dataclass(frozen=True)
class Table:
    """The cells of a table, the heading row first.

    Attributes:
        cells: The text of each row's cells.
        lines: The line of each row in the feature file.
        decimal_point: Whether the file uses decimal points.
        day: The day of rows that name only a time.
        merged: The position of a column of times that has joined the dates.
    """

    cells: Sequence[Sequence[str]]
    lines: Sequence[int]
    decimal_point: bool = False
    day: str | None = None
    merged: int | None = None

    @property
    def headings(self) -> Sequence[str]:
        """The first row."""
        return self.cells[0]

    @property
    def rows(self) -> list[tuple[int, Sequence[str]]]:
        """The other rows, each with its line. A table without any is refused."""
        if len(self.cells) < 2:
            raise InputError("Die Tabelle hat nur eine Kopfzeile.", line=self.lines[0])
        return [*zip(self.lines[1:], self.cells[1:], strict=True)]

    @property
    def times(self) -> list[int]:
        """The positions of the columns that say when: by their heading, or by the first's cells."""
        known = [each.casefold() for each in TIME_HEADINGS]
        named = [n for n, heading in enumerate(self.headings) if heading.casefold() in known]
        is_evident = len(self.cells) > 1 and all(_MOMENT.fullmatch(r[0]) for r in self.cells[1:])
        return named or [0] * (is_evident and not _END.search(self.headings[0]))

    def timed(self, day: str | None = None) -> Table:
        """Return the table with whole moments in one column.

        A time alone is on the table's `day`, else on this one, else on the default day.
        """
        if not self.times:
            return self
        first, *others = self.times
        dated = [n for n in self.times if self.headings[n].casefold() in _DATE_HEADINGS]
        merged = others[0] if len(others) == 1 and len(dated) == 1 else None
        cells = [[*row] for row in self.cells]
        if cells[0][first].casefold() not in map(str.casefold, TIME_HEADINGS):
            cells[0][first] = TIME_HEADINGS[0]
        for row in cells[1:]:
            parts = (
                [row[first]]
                if merged is None
                else [row[n] for n in sorted(self.times, key=lambda n: n not in dated)]
            )
            row[first] = _moment(" ".join(parts), self.day or day or DEFAULT_DAY)
        kept = [[cell for n, cell in enumerate(row) if n != merged] for row in cells]
        return replace(self, cells=kept, merged=merged)

    def only(self, positions: Sequence[int]) -> Table:
        """Return the table with just these columns."""
        return replace(self, cells=[[row[n] for n in positions] for row in self.cells])

    def starts_with(self, *headings: str) -> bool:
        """Tell whether the first column has one of these headings."""
        return self.headings[0].casefold() in map(str.casefold, headings)

    def place(self, position: int) -> int:
        """Return where a column stands in the table as it was written."""
        return position + (self.merged is not None and position >= self.merged)

    def has_columns(self, figures: Iterable[Figure], *, first: int = 0) -> bool:
        """Tell whether each heading from the `first` on names a time or one of these figures."""
        try:
            self.columns(figures, skip=(*range(first), *self.times))
        except InputError:
            return False
        return True

    def position(self, *headings: str) -> int:
        """Find the column with one of these headings."""
        known = [heading.casefold() for heading in headings]
        for position, heading in enumerate(self.headings):
            if heading.casefold() in known:
                return position
        raise InputError(f"Der Tabelle fehlt die Spalte „{headings[0]}“.", line=self.lines[0])

    def columns(self, figures: Iterable[Figure], *, skip: Collection[int] = ()) -> list[Column]:
        """Match every heading, but those to `skip`, with a figure. No column is ever ignored."""
        figures, found = [*figures], list[Column]()
        with located(line=self.lines[0]):
            for position, heading in enumerate(self.headings):
                if position not in skip:
                    figure, unit = named_figure(heading, figures, "Die Spalte")
                    if any(column.figure is figure for column in found):
                        raise InputError(f"Die Spalte „{figure.title}“ kommt doppelt vor.")
                    found.append(Column(position, figure, unit))
            if not found:
                raise InputError("Der Tabelle fehlt eine Spalte mit Werten.")
        return found

    def starts(self, position: int) -> pd.DatetimeIndex:
        """Read a column of moments."""
        try:
            return _starts(tuple(row[position] for _, row in self.rows))
        except InputError as error:
            raise InputError(error.cause, line=error.line and self.lines[error.line]) from None

    def refuse_days(self, position: int) -> None:
        """Refuse a column of dates without times: its values would be daily totals."""
        if all(_DAY.fullmatch(row[position]) for _, row in self.rows):
            raise InputError(
                "Die Zeilen nennen nur Tage. Aus Tageswerten lässt sich nicht rechnen, wann "
                "Energie fließt. Nennen Sie zu jedem Datum die Uhrzeit.",
                line=self.lines[1],
            )

    def amounts(self, column: Column, *, empty_is_zero: bool = False) -> tuple[Floats, str]:
        """Read a column of amounts, and return them in the unit of the first, with that unit."""
        cells = [(line, row[column.position]) for line, row in self.rows]
        if empty_is_zero:  # and a bare 0 needs no unit beside values that have one
            own = (re.sub(r"^.*\d ?", "", cell) for _, cell in cells if cell not in NOTHING)
            usual = column.unit or next(filter(None, own), "")
            empty = (*NOTHING, "0") if usual else NOTHING
            zero = f"0 {usual or column.figure.unit}"
            cells = [(line, zero if cell in empty else cell) for line, cell in cells]
        written = [self._written(column, line, cell) for line, cell in cells]
        unit = written[0][1]
        for (line, _), (_, other) in zip(self.rows, written, strict=True):
            if other != unit and not units.fits(units.amount(1, other), unit):
                cause = f"Die Einheit „{other}“ passt nicht zu „{unit}“ in derselben Spalte."
                raise InputError(f"{column.figure.title}: {cause}", line=line)
        values = [
            float(number)
            if own == unit
            else units.magnitude(units.amount(float(number), own), unit)
            for number, own in written
        ]
        return np.array(values), unit

    def _written(self, column: Column, line: int, cell: str) -> tuple[Decimal, str]:
        title = column.figure.title
        with located(line=line):
            if not cell:
                raise InputError(f"{title}: Die Zelle ist leer. Schreiben Sie 0, wenn das gilt.")
            written = units.parse_amount(column.with_unit(cell), decimal_point=self.decimal_point)
            units.unit(written.unit)
            if column.figure.unit and not written.unit:
                raise InputError(
                    f"{title}: Die Einheit fehlt. Nennen Sie die Spalte „{column.figure.heading}“."
                )
            if column.figure.low == 0 and written.number < 0:
                raise InputError(f"{title}: {cell} ist negativ. Erlaubt ist mindestens 0.")
        return written.number, written.unit


def split_heading(heading: str) -> tuple[str, str]:
    """Split ``Netzbezug (kWh)`` or ``Netzbezug in kWh`` into the title and the unit."""
    text = " ".join(heading.split())
    parts = _HEADING.fullmatch(text)
    if parts and parts["unit"] is not None:
        return parts["title"], parts["unit"].strip()
    for place in (found.start() for found in re.finditer(r" in | |/", text)):
        title, unit = text[:place].rstrip(","), text[place:].removeprefix(" in ").strip(" /")
        unit = re.sub(" (?:pro|je) ", "/", unit)
        is_named = text.startswith(" in ", place) or is_unit(unit.split("/")[0])
        if is_named and all(map(unit_named, unit.split("/"))):
            return title, unit
    return text, ""


def named_figure(heading: str, figures: Sequence[Figure], what: str) -> tuple[Figure, str]:
    """Return the figure that ``Netzbezug (kWh)`` or ``Bezogen in kWh`` names, and its unit."""
    title, unit = split_heading(heading)
    exact = (each for each in figures if title.casefold() in titles_of(each))
    if figure := next(exact, None) or figure_named(title, tuple(figures)):
        units.unit(units.parse_amount(f"1 {unit}").unit)
        return figure, unit
    hint = german.hint(title, [figure.title for figure in figures])
    raise InputError(f"{what} „{title}“ kenne ich hier nicht.{hint}")


@lru_cache(maxsize=100)
def _starts(cells: tuple[str, ...]) -> pd.DatetimeIndex:
    """Read moments, which scenarios tend to share. An error's line is the cell's number."""
    return read_starts(cells, range(1, len(cells) + 1))


def _moment(cell: str, day: str) -> str:
    """Complete ``12 Uhr``, ``mittags`` or ``01.06.2025, 12:00 Uhr``; anything else stays."""
    daytime = next((each.meaning for each in _words(cell) if each.means(*DAYTIMES)), None)
    if daytime and len(_words(cell)) == 1:
        return f"{day} {DAYTIMES[daytime][0]}:00"
    found = _CLOCK.fullmatch(cell)
    if found is None or not (found["minute"] or "Uhr" in cell):
        return cell
    return f"{found['day'] or day} {int(found['hour']):02}:{found['minute'] or '00'}"


def _words(cell: str) -> list[Word]:
    return [] if cell[:1].isdigit() else grammar().words(cell)
