"""Cells grouped by their shape, which is their text with every digit written as 9.

A year of stamps or numbers has a handful of shapes. Patterns are matched against those, and the
digits of all cells of a shape are then read at once.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from itertools import accumulate
from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray

from ...timeline import Positions

Bools: TypeAlias = NDArray[np.bool_]
Ints: TypeAlias = NDArray[np.int64]

_BLOCK = 4096  # cells; most blocks have one shape, even where the column has a header
_NINES = bytes.maketrans(b"012345678", b"9" * 9)


def shape_of(text: str) -> str:
    """Return the shape of a cell, or of many joined ones."""
    return text.encode(errors="replace").translate(_NINES).decode()


def by_shape(cells: Sequence[str]) -> Iterator[tuple[str, Positions]]:
    """Yield each shape with the positions of its cells, none of which may hold a line break."""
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


def pick(cells: Sequence[str], rows: Positions) -> Sequence[str]:
    """Return the cells at some ascending positions."""
    if len(rows) == len(cells):
        return cells
    if len(rows) and rows[-1] - rows[0] + 1 == len(rows):
        return cells[rows[0] : rows[-1] + 1]
    return [cells[row] for row in rows.tolist()]


def filled_down(cells: Sequence[str]) -> list[str]:
    """Give each blank cell the text above it."""
    filled: Iterator[str] = accumulate(cells, lambda above, cell: cell or above)
    return [*filled]


def quoted(cell: str) -> str:
    """Write a cell for a message: in German quotes, short, and without control characters."""
    shown = "".join(sign if sign.isprintable() else "·" for sign in cell[:100])
    return f"„{shown}{'…' if len(cell) > 100 else ''}“"
