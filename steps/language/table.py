"""A table under a step: its columns by figure, its cells as numbers and moments."""

from __future__ import annotations

import re
from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass
from decimal import Decimal

import numpy as np
import pandas as pd

from battery_forecast import german, units
from battery_forecast.errors import InputError, located, suggestion
from battery_forecast.figures import Figure
from battery_forecast.readers.times.clock import read_starts
from battery_forecast.timeline import Floats

from .vocabulary import titles_of

TIME_HEADINGS = ("Zeitpunkt", "Beginn", "Zeit", "Datum", "Tag")

_HEADING = re.compile(r"(?P<title>.*?)(?: ?[(\[](?P<unit>[^)\]]*)[)\]])?")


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
    """

    cells: Sequence[Sequence[str]]
    lines: Sequence[int]
    decimal_point: bool = False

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
        return read_starts([row[position] for _, row in self.rows], self.lines[1:])

    def amounts(self, column: Column) -> tuple[Floats, str]:
        """Read a column of amounts, and return them in the unit of the first, with that unit."""
        written = [self._written(column, line, row[column.position]) for line, row in self.rows]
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


def named_figure(heading: str, figures: Sequence[Figure], what: str) -> tuple[Figure, str]:
    """Return the figure that ``Netzbezug (kWh)`` names, and the unit."""
    parts = _HEADING.fullmatch(" ".join(heading.split()))
    title, unit = (parts["title"], (parts["unit"] or "").strip()) if parts else (heading, "")
    for figure in figures:
        if title.casefold() in titles_of(figure):
            units.unit(units.parse_amount(f"1 {unit}").unit)
            return figure, unit
    known = [figure.title for figure in figures]
    hint = suggestion(title, known) or f" Möglich ist {german.listing(known, 'oder')}."
    raise InputError(f"{what} „{title}“ kenne ich hier nicht.{hint}")
