"""A file as a grid of text cells with line numbers."""

from __future__ import annotations

import dataclasses
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import zip_longest
from typing import Self

import numpy as np

from ... import german
from ...errors import InputError
from .shapes import Ints

_MOST_PADDING = 5_000_000
_MOST_COLUMNS = 110_000  # a year of five minutes, with a column for each


@dataclass(frozen=True, eq=False)
class Grid:
    """A rectangle of cells without surrounding spaces or line breaks.

    Attributes:
        columns: The cells, column by column. Short rows are filled with blanks.
        lines: Each row's line in the file, counted from 1; 0 where the format has no lines.
        widths: How many cells each row really had.
        delimiter: The sign between the cells of a text file.
        name: The sheet, in a workbook with several.
        column_lines: Each column's line, in a grid that was turned on its side.
    """

    columns: Sequence[Sequence[str]]
    lines: Ints
    widths: Ints
    delimiter: str = ""
    name: str = ""
    column_lines: Sequence[int] = ()

    @classmethod
    def of(
        cls,
        rows: Sequence[Sequence[str]],
        lines: Sequence[int] | Ints | None = None,
        delimiter: str = "",
        name: str = "",
    ) -> Self:
        """Make a grid from rows, which by default are the lines from 1 on."""
        widths = np.fromiter(map(len, rows), np.int64, len(rows))
        numbers = np.arange(1, len(rows) + 1) if lines is None else np.asarray(lines, np.int64)
        check_padding(widths, numbers)
        columns = [[*map(str.strip, column)] for column in zip_longest(*rows, fillvalue="")]
        return cls(columns, numbers, widths, delimiter, name)

    def __len__(self) -> int:
        return len(self.lines)

    def row(self, position: int) -> list[str]:
        """Return the cells of a row."""
        return [column[position] for column in self.columns]

    def with_row(self, position: int, cells: Sequence[str]) -> Self:
        """Return the grid with other cells in one row."""
        pairs = zip(self.columns, cells, strict=True)
        columns = [[*column[:position], cell, *column[position + 1 :]] for column, cell in pairs]
        return dataclasses.replace(self, columns=columns)

    def line(self, position: int | np.int64) -> int | None:
        """Return the line of a row, for a refusal."""
        return int(self.lines[position]) or None


def check_padding(widths: Ints, lines: Ints) -> None:
    """Refuse a row that is too wide, by itself or for the others to be filled up to it."""
    widest = int(widths.max(initial=0))
    if widest > _MOST_COLUMNS or len(widths) * widest > 4 * widths.sum() + _MOST_PADDING:
        raise InputError(
            f"Diese Zeile hat {german.number(widest)} Spalten. Fehlen Zeilenumbrüche?",
            line=int(lines[widths.argmax()]) or None,
        )
