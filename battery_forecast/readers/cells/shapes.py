"""Cells grouped by their shape, which is their text with every digit written as 9.

A year of stamps or numbers has a handful of shapes. Patterns are matched against those, and the
digits of all cells of a shape are then read at once.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from itertools import accumulate, compress
from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray

from ...timeline import Positions
from .packed import Packed, column_of

Bools: TypeAlias = NDArray[np.bool_]
Ints: TypeAlias = NDArray[np.int64]

_BLOCK = 4096  # cells; most blocks have one shape, even where the column has a header
_STRETCH = 16 * _BLOCK
_NINES = bytes.maketrans(b"012345678", b"9" * 9)


def shape_of(text: str) -> str:
    """Return the shape of a cell, or of many joined ones."""
    return text.encode(errors="replace").translate(_NINES).decode()


def by_shape(cells: Sequence[str]) -> Iterator[tuple[str, Positions]]:
    """Yield each shape with the positions of its cells, none of which may hold a line break.

    In a long column a shape comes once for each stretch, so that no caller holds all of its cells.
    """
    for start in range(0, len(cells), _STRETCH):
        stretch = cells[start : start + _STRETCH] if len(cells) > _STRETCH else cells
        yield from ((shape, rows + start) for shape, rows in _by_shape(stretch))


def _by_shape(cells: Sequence[str]) -> Iterator[tuple[str, Positions]]:
    numbers: dict[str, int] = {}
    codes = np.empty(len(cells), np.int64)
    for start in range(0, len(cells), _BLOCK):
        block = cells[start : start + _BLOCK]
        joined, first = shape_of("\n".join(block)), shape_of(block[0])
        one_length = len(joined) + 1 == (len(first) + 1) * len(block)
        alike = one_length and joined == "\n".join([first] * len(block))
        codes[start : start + _BLOCK] = _numbered([first] if alike else joined.split("\n"), numbers)
    return _positions(numbers, codes)


def grouped(texts: Sequence[str]) -> Iterator[tuple[str, Positions]]:
    """Yield each distinct text with its positions, in the order of first appearance."""
    numbers: dict[str, int] = {}
    return _positions(numbers, _numbered(texts, numbers))


def _numbered(texts: Sequence[str], numbers: dict[str, int]) -> Ints:
    """Return each text's number, and enter new texts in `numbers`."""
    for text in dict.fromkeys(texts):
        numbers.setdefault(text, len(numbers))
    return np.fromiter(map(numbers.__getitem__, texts), np.int64, len(texts))


def _positions(texts: Iterable[str], codes: Ints) -> Iterator[tuple[str, Positions]]:
    order = np.argsort(codes, kind="stable")
    start = 0
    for text, stop in zip(texts, np.bincount(codes).cumsum().tolist(), strict=True):
        yield text, order[start:stop]
        start = stop


def digits_of(cells: Sequence[str]) -> NDArray[np.uint8]:
    """Return cells of one shape as a matrix with a row for each; digits have their value."""
    signs = np.frombuffer("".join(cells).encode("ascii", errors="replace"), np.uint8)
    return signs.reshape(len(cells), -1) - np.uint8(ord("0"))


def whole_number(digits: NDArray[np.uint8], places: Iterable[int]) -> Ints:
    """Return the number that some columns of such a matrix spell."""
    total = np.zeros(len(digits), dtype=np.int64)
    for place in places:
        total *= 10
        total += digits[:, place]
    return total


def compact(values: Ints) -> Ints:
    """Return a copy of some numbers that takes no space if they are all the same."""
    alike = len(values) and (values == values[0]).all()
    return np.broadcast_to(np.int64(values[0]), len(values)) if alike else values.astype(np.int64)


def span_of(rows: Positions) -> Positions | slice:
    """Return ascending positions as a slice if they have no gaps, so that nothing is copied."""
    whole = len(rows) and rows[-1] - rows[0] + 1 == len(rows)
    return slice(int(rows[0]), int(rows[-1]) + 1) if whole else rows


def pick(cells: Sequence[str], rows: Positions) -> Sequence[str]:
    """Return the cells at some ascending positions."""
    if len(rows) == len(cells):
        return cells
    if isinstance(span := span_of(rows), slice):
        return cells[span]
    if isinstance(cells, Packed) and len(rows):
        wanted = np.zeros(rows[-1] + 1 - rows[0], np.bool_)
        wanted[rows - rows[0]] = True
        return column_of(compress(cells[rows[0] : rows[-1] + 1], wanted.tobytes()), len(rows))
    return [cells[row] for row in rows.tolist()]


def filled_down(cells: Sequence[str]) -> Sequence[str]:
    """Give each blank cell the text above it."""
    filled: Iterator[str] = accumulate(cells, lambda above, cell: cell or above)
    return column_of(filled, len(cells))


def quoted(cell: str) -> str:
    """Write a cell for a message: in German quotes, short, and without control characters."""
    shown = "".join(sign if sign.isprintable() else "·" for sign in cell[:100])
    return f"„{shown}{'…' if len(cell) > 100 else ''}“"
