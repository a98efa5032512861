"""Text with delimiters to a grid."""

from __future__ import annotations

import csv
import re
from collections.abc import Iterable, Iterator, Sequence

import numpy as np

from ... import german
from ...errors import InputError
from ...timeline import MOST_SLICES
from .grid import Grid, check_padding
from .packed import LONG, Packed
from .shapes import Ints, compact
from .spaced import is_spaced, with_tabs
from .timeforms import Kind, kind_of

_DELIMITERS = ";\t|,"
_DECLARED = re.compile(r'"?sep=([\t !#-~])"?[;,\t ]*(?=\n|$)', re.IGNORECASE)
_QUOTED = re.compile(r'"[^"]*"')
_FORMULA_TEXT = re.compile(r'"=""([^"\n]*)"""|="([^"\n]*)"')
_TIME_OF_DAY = re.compile(r"[0-9]:[0-9]{2}|^[0-9]{5}", re.MULTILINE)
_INVISIBLE = ("\u200b", "\u200e", "\u200f", "\u00ad", "\x1a", "\0")
_SAMPLED = 50_000
_BLOCK = 100_000  # signs
_ROWS_AT_ONCE = 4096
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
    sample = [line[:2000] for line in _sample(text) if line.strip()]
    delimiter, sure = _delimiter(sample, declared[1] if declared else "")
    if not sure and '"' not in text and is_spaced(sample):
        text, delimiter = with_tabs(text, sample), "\t"
    pieces = _quoted_pieces(text, delimiter) if '"' in text else _plain_pieces(text, delimiter)
    return _stacked(pieces, delimiter, packed=text.count("\n") >= LONG)


def _blocks(text: str) -> Iterator[str]:
    """Yield the text in blocks of whole lines, without the line break between them."""
    start = 0
    while start <= len(text):
        end = found if (found := text.find("\n", start + _BLOCK)) >= 0 else len(text)
        yield text[start:end]
        start = end + 1


def _plain_pieces(text: str, delimiter: str) -> Iterator[Grid]:
    done = 0
    for block in _blocks(text):
        widths, spaced = _widths(block, delimiter)
        numbers, width = np.arange(done + 1, done + len(widths) + 1), int(widths.max())
        check_padding(widths, numbers)
        even = block.replace("\n", delimiter)
        if widths.min() < width:
            lines = zip(block.split("\n"), (width - widths).tolist(), strict=True)
            even = delimiter.join(line + delimiter * pad for line, pad in lines)
        cells = [*map(str.strip, even.split(delimiter))] if spaced else even.split(delimiter)
        yield Grid([cells[position::width] for position in range(width)], numbers, widths)
        done += len(widths)


def _stacked(pieces: Iterable[Grid], delimiter: str, *, packed: bool) -> Grid:
    """Put the pieces of a table one below the other."""
    parts: list[tuple[Sequence[Sequence[str]], Ints, Ints]] = [
        ([["\n".join(cells)] for cells in p.columns] if packed else p.columns, p.lines, p.widths)
        for p in pieces
    ]
    lines, widths = (np.concatenate(each) for each in [*zip(*parts, strict=True)][1:])
    check_padding(widths, lines)

    def column(at: int) -> Sequence[str]:
        cells: list[str] = []
        for columns, numbers, _ in parts:
            blank = ["\n" * (len(numbers) - 1)] if packed else [""] * len(numbers)
            cells += columns[at] if at < len(columns) else blank
        return Packed.of(cells) if packed else cells

    return Grid([*map(column, range(widths.max()))], lines, compact(widths), delimiter)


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


def _delimiter(sample: Sequence[str], declared: str) -> tuple[str, bool]:
    """Return the sign that sets times apart or that most lines hold, and whether it is sure."""
    bare = [_QUOTED.sub("", line) for line in sample]

    def merit(sign: str) -> tuple[bool, bool, bool]:
        holding = [line for line, rest in zip(sample, bare, strict=True) if sign in rest]
        timed = sum(
            any(kind_of(cell.strip("\"' \t")) >= Kind.CLOCK for cell in line.split(sign)[:20])
            for line in holding
        )
        most = len(holding) * 2 >= len(sample) > 0
        return timed * 2 >= len(holding) > 0 and timed * 4 >= len(sample), most, bool(holding)

    best = max(declared + _DELIMITERS, key=merit)
    sets_apart, in_most, _ = merit(best)
    return best, sets_apart or (best != "," and in_most)


def _quoted_pieces(text: str, delimiter: str) -> Iterator[Grid]:
    lines = (f"{line}\n" for block in _blocks(text) for line in block.split("\n"))
    reader = csv.reader(lines, delimiter=delimiter, skipinitialspace=delimiter != " ")
    rows: list[Sequence[str]] = []
    numbers: list[int] = []
    done = 0
    unclosed = "Ein Anführungszeichen wird nicht geschlossen."
    try:
        for row in reader:
            if len(rows) == _ROWS_AT_ONCE:
                yield Grid.of(rows, numbers)
                rows, numbers = [], []
            spanned = reader.line_num > done + 1
            if spanned and any(_TIME_OF_DAY.search(cell.partition("\n")[2]) for cell in row):
                raise InputError(unclosed, line=done + 1)
            rows.append(tuple(cell.replace("\n", " ") for cell in row) if spanned else tuple(row))
            numbers.append(done + 1)
            done = reader.line_num
    except csv.Error:
        raise InputError(f"{unclosed[:-1]}, oder ein Feld ist zu lang.", line=done + 1) from None
    yield Grid.of(rows, numbers)
