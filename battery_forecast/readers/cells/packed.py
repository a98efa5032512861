"""Long columns of cells, kept as text. A string for each cell takes ten times the space."""

from __future__ import annotations

from bisect import bisect_right
from collections.abc import Iterable, Iterator, Sequence
from itertools import accumulate, chain, islice
from typing import overload

LONG = 200_000
"""From so many cells on, a column is worth packing."""

_BLOCK = 4096


class Packed(Sequence[str]):
    """Cells without line breaks, joined block by block. Reading them in order is fast."""

    def __init__(self, blocks: Sequence[str], firsts: Sequence[int], span: range) -> None:
        self._blocks, self._firsts, self._span = blocks, firsts, span
        self._open: tuple[int, list[str]] = (-1, [])

    @classmethod
    def of(cls, blocks: Sequence[str]) -> Packed:
        """Make a column of blocks, in each of which line breaks part the cells."""
        firsts = [*accumulate((block.count("\n") + 1 for block in blocks), initial=0)]
        return cls(blocks, firsts, range(firsts[-1]))

    def __len__(self) -> int:
        return len(self._span)

    def __iter__(self) -> Iterator[str]:
        start, stop = self._span.start, self._span.stop
        blocks = range(self._block_of(start), self._block_of(stop - 1) + 1) if self._span else ()
        return chain.from_iterable(
            self._cells(at)[max(start - self._firsts[at], 0) : stop - self._firsts[at]]
            for at in blocks
        )

    @overload
    def __getitem__(self, index: int) -> str: ...
    @overload
    def __getitem__(self, index: slice) -> Sequence[str]: ...
    def __getitem__(self, index: int | slice) -> str | Sequence[str]:
        if not isinstance(index, slice):
            at = self._block_of(row := self._span[index])
            return self._cells(at)[row - self._firsts[at]]
        if index.step not in (None, 1):
            return [self[row] for row in range(len(self))[index]]
        part = Packed(self._blocks, self._firsts, self._span[index])
        return part if len(part) >= LONG else [*part]

    def _block_of(self, row: int) -> int:
        return bisect_right(self._firsts, row) - 1

    def _cells(self, block: int) -> list[str]:
        if (opened := self._open)[0] != block:
            opened = self._open = block, self._blocks[block].split("\n")
        return opened[1]


def column_of(cells: Iterable[str], length: int) -> Sequence[str]:
    """Return so many cells as a column: a list if they are few."""
    if length < LONG:
        return [*cells]
    return Packed.of(["\n".join(block) for block in batches(cells, _BLOCK)])


def batches(cells: Iterable[str], size: int) -> Iterator[list[str]]:
    """Yield the cells, so many at a time."""
    rest = iter(cells)
    return iter(lambda: [*islice(rest, size)], [])


def first_distinct(cells: Iterable[str], most: int) -> list[str]:
    """Return the different cells that are not blank, in their order, but no more than `most`."""
    found: dict[str, None] = {}
    for block in batches(cells, _BLOCK):
        found |= dict.fromkeys(block)
        if len(found) > most:
            break
    return [*filter(None, found)][:most]
