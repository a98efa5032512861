"""Text with delimiters to a grid."""

from __future__ import annotations

import csv
import re
from collections.abc import Sequence

import numpy as np

from ... import german
from ...errors import InputError
from ...timeline import MOST_SLICES
from .grid import Grid, check_padding
from .shapes import Ints
from .timeforms import Kind, kind_of

_DELIMITERS = ";\t|,"
_DECLARED = re.compile(r'"?sep=([\t !#-~])"?[;,\t ]*(?=\n|$)', re.IGNORECASE)
_QUOTED = re.compile(r'"[^"]*"')
_FORMULA_TEXT = re.compile(r'"=""([^"\n]*)"""|="([^"\n]*)"')
_TIME_OF_DAY = re.compile(r"[0-9]:[0-9]{2}|^[0-9]{5}", re.MULTILINE)
_INVISIBLE = ("\u200b", "\u200e", "\u200f", "\u00ad", "\x1a")
_SAMPLED = 50_000
_BLOCK = 500_000  # signs
_SHORT = 10  # signs; a longer cell is probably a stamp, which does not repeat
_MOST_TITLE_LINES = 1000


def split_text(text: str) -> Grid:
    """Split CSV or TSV into cells."""
    if max(text.count("\n"), text.count("\r") // 2) > MOST_SLICES + _MOST_TITLE_LINES:
        raise InputError(f"Die Datei hat mehr als {german.number(MOST_SLICES)} Zeilen.")
    for sign in _INVISIBLE:
        text = text.replace(sign, "")
    if "\r" in text:
        text = text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n")
    if '="' in text:  # keeps a spreadsheet from reformatting a cell
        text = _FORMULA_TEXT.sub(lambda found: f'"{found[1] or found[2] or ""}"', text)
    if text.startswith("'") and '"' not in text:
        text = text.replace("'", '"')
    return unwrapped(_split(text.rstrip("\n")))


def unwrapped(grid: Grid) -> Grid:
    """Split again if a spreadsheet has put each whole line into its first cell."""
    if not grid.columns or any(any(column) for column in grid.columns[1:]):
        return grid
    inner = _split("\n".join(grid.columns[0]))
    return inner if len(inner.columns) > 1 else grid


def _split(text: str) -> Grid:
    declared = _DECLARED.match(text)
    text = text[declared.end() :] if declared else text
    delimiter = _delimiter(_sample(text), declared[1] if declared else "")
    if '"' in text:
        return _split_quoted(text.split("\n"), delimiter)
    widths, spaced = _widths(text, delimiter)
    numbers, width = np.arange(1, len(widths) + 1), int(widths.max())
    check_padding(widths, numbers)
    if widths.min() < width:
        pads = (width - widths).tolist()
        lines = zip(text.split("\n"), pads, strict=True)
        text = "\n".join([line + delimiter * pad for line, pad in lines])
    return Grid(_columns(text, delimiter, width, spaced), numbers, widths, delimiter)


def _columns(text: str, delimiter: str, width: int, spaced: bool) -> list[list[str]]:
    """Split lines of one width, block by block. Equal values share a string, to save memory."""
    columns: list[list[str]] = [[] for _ in range(width)]
    start = 0
    while start <= len(text):
        end = found if (found := text.find("\n", start + _BLOCK)) >= 0 else len(text)
        cells = text[start:end].replace("\n", delimiter).split(delimiter)
        if spaced:
            cells = [*map(str.strip, cells)]
        known: dict[str, str] = {}
        for position, column in enumerate(columns):
            part = cells[position::width]
            column += map(known.setdefault, part, part) if len(part[-1]) <= _SHORT else part
        start = end + 1
    return columns


def _widths(text: str, delimiter: str) -> tuple[Ints, bool]:
    """Return the number of cells in each line, and whether any may have spaces around it."""
    signs = np.frombuffer(f"\n{text}\n".encode("ascii", errors="replace"), np.uint8)
    borders = np.flatnonzero((signs == ord("\n")) | (signs == ord(delimiter)))
    widths = np.diff(np.flatnonzero(signs[borders] == ord("\n")))
    beside = np.bincount(np.append(signs[borders[1:] - 1], signs[borders[:-1] + 1]), minlength=128)
    spaces = " \t?".replace(delimiter, "")  # other spaces have become question marks
    return widths.astype(np.int64), bool(beside[[*map(ord, spaces)]].any())


def _sample(text: str) -> list[str]:
    """Return whole lines from all over the text."""
    if len(text) < _SAMPLED:
        lines = text.split("\n")
        return [*lines[:: len(lines) // 60 + 1], *lines[-5:]]
    starts = (text.rfind("\n", 0, at) + 1 for at in range(0, len(text), len(text) // 30))
    return [text[start : start + 2000].partition("\n")[0] for start in starts]


def _delimiter(lines: Sequence[str], declared: str) -> str:
    """Return the sign that sets the most times apart, or else the first that most lines hold."""
    sample = [line[:2000] for line in lines if line.strip()]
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
            if spanned and any(_TIME_OF_DAY.search(cell.partition("\n")[2]) for cell in row):
                raise InputError(unclosed, line=done + 1)
            rows.append(tuple(cell.replace("\n", " ") for cell in row) if spanned else tuple(row))
            numbers.append(done + 1)
            done = reader.line_num
    except csv.Error:
        raise InputError(f"{unclosed[:-1]}, oder ein Feld ist zu lang.", line=done + 1) from None
    return Grid.of(rows, numbers, delimiter)
