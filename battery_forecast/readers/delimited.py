"""Text with delimiters to a grid."""

from __future__ import annotations

import csv
import re
from collections.abc import Sequence

import numpy as np

from .. import german
from ..errors import InputError
from ..timeline import MOST_SLICES
from .cells import Grid, check_padding
from .timeforms import Kind, kind_of

_DELIMITERS = ";\t|,"
_DECLARED = re.compile(r'"?sep=(.)"?[;,\t]*', re.IGNORECASE)
_QUOTED = re.compile(r'"[^"]*"')
_FORMULA_TEXT = re.compile(r'"=""([^"\n]*)"""|="([^"\n]*)"')
_TIME_OF_DAY = re.compile(r"[0-9]:[0-9]{2}|^\W?[0-9]{5}")
_INVISIBLE = ("\u200b", "\u200e", "\u200f", "\u00ad", "\x1a")
_MOST_TITLE_LINES = 1000


def split_text(text: str) -> Grid:
    """Split CSV or TSV into cells."""
    if text.count("\n") > MOST_SLICES + _MOST_TITLE_LINES:
        raise InputError(f"Die Datei hat mehr als {german.number(MOST_SLICES)} Zeilen.")
    for sign in _INVISIBLE:
        text = text.replace(sign, "")
    if "\r" in text:
        text = text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n")
    if '="' in text:  # keeps a spreadsheet from reformatting a cell
        text = _FORMULA_TEXT.sub(lambda found: f'"{found[1] or found[2] or ""}"', text)
    return unwrapped(_split(text.rstrip("\n").split("\n")))


def unwrapped(grid: Grid) -> Grid:
    """Split again if a spreadsheet has put each whole line into its first cell."""
    if not grid.columns or any(any(column) for column in grid.columns[1:]):
        return grid
    inner = _split([*grid.columns[0]])
    return inner if len(inner.columns) > 1 else grid


def _split(lines: list[str]) -> Grid:
    declared = _DECLARED.fullmatch(lines[0].strip(" "))
    if declared:
        lines[0] = ""
    delimiter = _delimiter(lines, declared[1] if declared and declared[1] != '"' else "")
    if any('"' in line for line in lines):
        return _split_quoted(lines, delimiter)
    widths = np.array([line.count(delimiter) for line in lines], dtype=np.int64) + 1
    numbers, width = np.arange(1, len(lines) + 1), int(widths.max())
    check_padding(widths, numbers)
    for row in np.flatnonzero(widths < width).tolist():
        lines[row] += delimiter * (width - int(widths[row]))
    cells = delimiter.join(lines).split(delimiter)
    columns = [[*map(str.strip, cells[column::width])] for column in range(width)]
    return Grid(columns, numbers, widths, delimiter)


def _delimiter(lines: Sequence[str], declared: str) -> str:
    """Return the sign that sets the most times apart, or else the first that most lines hold."""
    sample = [
        line[:2000] for line in (*lines[:: len(lines) // 60 + 1], *lines[-5:]) if line.strip()
    ]
    bare = [_QUOTED.sub("", line) for line in sample]

    def merit(sign: str) -> tuple[bool, bool, bool]:
        holding = [line for line, rest in zip(sample, bare, strict=True) if sign in rest]
        timed = sum(
            any(kind_of(cell.strip("\"' \t")) >= Kind.CLOCK for cell in line.split(sign)[:20])
            for line in holding
        )
        most = len(holding) * 2 >= len(sample) > 0
        return timed * 2 >= len(holding) > 0 and timed * 4 >= len(sample), most, bool(holding)

    return max(declared + _DELIMITERS, key=merit)


def _split_quoted(lines: Sequence[str], delimiter: str) -> Grid:
    reader = csv.reader(
        (f"{line}\n" for line in lines), delimiter=delimiter, skipinitialspace=delimiter != " "
    )
    rows, numbers, done = [], [], 0
    unclosed = "Ein Anführungszeichen wird nicht geschlossen."
    try:
        for row in reader:
            spanned = reader.line_num > done + 1
            if spanned and any(map(_TIME_OF_DAY.search, lines[done + 1 : reader.line_num])):
                raise InputError(unclosed, line=done + 1)
            rows.append(tuple(cell.replace("\n", " ") for cell in row) if spanned else tuple(row))
            numbers.append(done + 1)
            done = reader.line_num
    except csv.Error:
        raise InputError(f"{unclosed[:-1]}, oder ein Feld ist zu lang.", line=done + 1) from None
    return Grid.of(rows, numbers, delimiter)
