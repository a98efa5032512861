"""Tries a verdict against the plausible range of each default that the user did not choose.

A verdict is the sign of a margin, such as a net present value. Where the margin has the other sign
at an end of a default's range, the value at which it is zero is a tipping point. Defaults are
varied one at a time, so two that tip a verdict only together are not found.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Collection, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from functools import partial
from typing import Any, TypeAlias

from .. import german
from ..errors import InputError
from ..figures import Figure, Span
from ..units import amount

_Point: TypeAlias = tuple[float, float]  # an input's value, and the margin there

_HALF_A_CENT = 0.005  # a margin that rounds to 0,00 € is none
_PRECISION = 1e-4
_MOST_STEPS = 30
_MOST_NAMED = 3


@dataclass(frozen=True)
class Tipping:
    """The value of a default at which a verdict turns.

    Attributes:
        figure: The input.
        span: Its plausible range, and the unit of `assumed` and `limit`.
        assumed: Its default.
        limit: The break-even value.
        then: What holds beyond it, as the rest of a German sentence: ``lohnt sich der Kauf``.
    """

    figure: Figure
    span: Span
    assumed: float
    limit: float
    then: str

    @property
    def distance(self) -> float:
        """How far off the default must be, as a share of the plausible range."""
        return abs(self.limit - self.assumed) / (self.span.high - self.span.low)

    @property
    def beyond(self) -> str:
        """Where the verdict is the other one: ``über 44,2 ct/kWh``."""
        shorter = (float(f"{self.limit:.{digits}g}") for digits in range(3, 7))
        shown = next((each for each in shorter if each != self.assumed), self.limit)
        unit = "Jahren" if self.span.unit == "Jahre" else self.span.unit
        return f"{'über' if self.limit > self.assumed else 'unter'} {german.measure(shown, unit)}"

    @property
    def data(self) -> dict[str, object]:
        """The JSON object."""
        numbers = {"default": self.assumed, "break_even": self.limit, "unit": self.span.unit}
        return {"input": self.figure.key, **numbers, "then": self.then}


def tipping_points(
    margin: Callable[..., float],
    defaults: Mapping[Figure, Any],
    *,
    yes: str,
    no: str,
    progress: Callable[[int, int], None],
) -> list[Tipping]:
    """Find where each default turns a verdict.

    Args:
        margin: By how many euros the verdict is yes; a keyword argument replaces that input.
        defaults: The inputs to try, each with the value that was assumed.
        yes: What holds where the margin is above zero; see `Tipping.then`.
        no: What holds elsewhere.
        progress: Is told how many defaults have been tried, and how many there are.
    """

    def varied(declared: Figure, unit: str, size: float) -> float:
        value = amount(size, unit) if unit else size if declared.digits else round(size)
        return margin(**{declared.key: value}) - _HALF_A_CENT

    spans = {
        declared: (span, declared.plain(value))
        for declared, value in defaults.items()
        if (span := declared.span_of(value)) and span.holds(declared.plain(value))
    }
    base, found = margin() - _HALF_A_CENT, []
    for done, (declared, (span, assumed)) in enumerate(spans.items()):
        progress(done, len(spans))
        at = partial(varied, declared, span.unit)
        ends = (_reach(at, assumed, end) for end in (span.low, span.high) if end != assumed)
        turned = (end for end in ends if end and (end[1] > 0) != (base > 0))
        limits = [_zero(at, (assumed, base), end) for end in turned]
        if limits:
            limit = min(limits, key=lambda each: abs(each - assumed))
            found.append(Tipping(declared, span, assumed, limit, no if base > 0 else yes))
    return found


def proviso(tippings: Sequence[Tipping], main: Collection[str]) -> str:
    """Say which defaults decide a verdict. Of many, name the main inputs and the nearest."""
    ranked = sorted(tippings, key=lambda each: (each.figure.key not in main, each.distance))
    sentences = []
    for then in dict.fromkeys(each.then for each in tippings):
        cases = [
            f"{_dative(each.figure.label)} {each.beyond} (statt {german.number(each.assumed)})"
            for each in ranked
            if each.then == then
        ]
        sentences.append(f"Bei {german.listing(cases[:_MOST_NAMED], 'oder')} {then}.")
    return " ".join(["Das hängt an Vorgaben:", *sentences]) if sentences else ""


def _reach(margin: Callable[[float], float], start: float, end: float) -> _Point | None:
    """Return the point at a range's end, or nearer where the stated inputs rule that value out."""
    for share in (1, 0.5, 0.25):
        with suppress(InputError):
            return (x := start + share * (end - start)), margin(x)
    return None


def _zero(margin: Callable[[float], float], near: _Point, far: _Point) -> float:
    """Return the zero between two points, by the Illinois method.

    A margin that is linear in a price takes one step. Importing scipy for this would take longer
    than the searches do.
    """
    (a, at_a), (b, at_b) = near, far
    close, small = _PRECISION * abs(b - a), _PRECISION * min(abs(at_a), abs(at_b))
    for _ in range(_MOST_STEPS):
        x = (a * at_b - b * at_a) / (at_b - at_a)
        at_x = margin(x)
        if abs(at_x) <= small or math.isclose(a, b, abs_tol=close):
            break
        a, at_a = (a, at_a / 2) if (at_x > 0) == (at_b > 0) else (b, at_b)
        b, at_b = x, at_x
    return x


def _dative(label: str) -> str:
    """Turn ``der niedrigste Ladestand`` into ``einem niedrigsten Ladestand``."""
    article, *words = label.split()
    noun = next(position for position, word in enumerate(words) if word[0].isupper())
    words[:noun] = [word.removesuffix("n") + "n" for word in words[:noun]]
    if article != "die":
        return " ".join(["einem", *words])
    return " ".join(words if words[noun].endswith("en") else ["einer", *words])
