"""Where the random choices of a property come from: a backend for hypothesis.

Hypothesis's own mixes in the constants of whatever local modules are loaded, so the cases, and with
them a verdict, would change with an unrelated import. These follow from the strategy alone.
"""

from __future__ import annotations

import math
from random import Random
from typing import TYPE_CHECKING, Any

from hypothesis.internal.conjecture.providers import AVAILABLE_PROVIDERS, PrimitiveProvider

if TYPE_CHECKING:
    from hypothesis.internal.intervalsets import IntervalSet

BACKEND = "battery-forecast"

_FAR = 2**63  # stands in for a bound that is not given
_LONGEST = 16  # characters or bytes beyond the fewest


class _Seeded(PrimitiveProvider):
    lifetime = "test_function"

    def __init__(self, data: Any, /) -> None:
        super().__init__(data)
        self._random = Random(0)

    def draw_boolean(self, p: float = 0.5) -> bool:
        return self._random.random() < p

    def draw_integer(
        self,
        min_value: int | None = None,
        max_value: int | None = None,
        *,
        weights: dict[int, float] | None = None,
        shrink_towards: int = 0,
    ) -> int:
        """Draw evenly, or where faults gather: at a bound, at zero, or at any smaller magnitude."""
        low = min(max_value or 0, 0) - _FAR if min_value is None else min_value
        high = max(low, 0) + _FAR if max_value is None else max_value
        simplest = min(max(shrink_towards, low), high)
        kind = self._random.random()
        if kind < 0.15:
            return self._random.choice((low, simplest, high))
        if kind < 0.4:
            reach = 2 ** self._random.randint(0, (high - low).bit_length())
            low, high = max(low, simplest - reach), min(high, simplest + reach)
        return self._random.randint(low, high)

    def draw_float(
        self,
        *,
        min_value: float = -math.inf,
        max_value: float = math.inf,
        allow_nan: bool = True,
        smallest_nonzero_magnitude: float,
    ) -> float:
        low, high = max(min_value, -_FAR), min(max_value, _FAR)
        share = self.draw_integer(0, 2**53) / 2**53
        return min(max(low + share * (high - low), min_value), max_value)

    def draw_string(
        self, intervals: IntervalSet, *, min_size: int = 0, max_size: int = _FAR
    ) -> str:
        places = range(self._length(min_size, max_size) if intervals else 0)
        return "".join(chr(intervals[self.draw_integer(0, len(intervals) - 1)]) for _ in places)

    def draw_bytes(self, min_size: int = 0, max_size: int = _FAR) -> bytes:
        return self._random.randbytes(self._length(min_size, max_size))

    def _length(self, fewest: int, most: int) -> int:
        return self.draw_integer(fewest, min(most, fewest + _LONGEST))


AVAILABLE_PROVIDERS[BACKEND] = f"{__name__}.{_Seeded.__name__}"  # the way that hypothesis documents
