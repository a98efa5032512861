"""Tries a verdict against the plausible range of each default that the user did not choose.

A verdict is the sign of a margin, such as a net present value. Where the margin has the other sign
at an end of a default's range, the value at which it is zero is a tipping point. Where no default
does that alone, the two and then the three that come nearest are moved together, up to half way to
their ends. With everything at its worst at once, no verdict would stand.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Collection, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from functools import partial
from typing import Any, NamedTuple, TypeAlias

from .. import german
from ..errors import InputError
from ..figures import Figure, Span
from ..units import amount

_Point: TypeAlias = tuple[float, float]  # a share of the way to the ends, and the margin there

_HALF_A_CENT = 0.005  # a margin that rounds to 0,00 € is none
_PRECISION = 1e-3
_MOST_STEPS = 30
_MOST_NAMED = _MOST_TOGETHER = 3
_CLOSE = 0.1  # of a default


class Limit(NamedTuple):
    """A default, and another value for it.

    Attributes:
        figure: The input.
        span: Its plausible range, and the unit of `assumed` and `value`.
    """

    figure: Figure
    span: Span
    assumed: float
    value: float

    def at(self, share: float) -> Limit:
        """Return the limit at a share of the way from the default."""
        return self._replace(value=self.assumed + share * (self.value - self.assumed))

    @property
    def input(self) -> Any:
        """The value as a record takes it."""
        if self.span.unit:
            return amount(self.value, self.span.unit)
        return self.value if self.figure.digits else round(self.value)

    @property
    def beyond(self) -> str:
        """The side away from the default: ``über 44,2 ct/kWh``."""
        shorter = (float(f"{round(self.value, n):.{n + 2}g}") for n in range(1, 5))
        shown = next((each for each in shorter if each not in (0, self.assumed)), self.value)
        unit = "Jahren" if self.span.unit == "Jahre" else self.span.unit
        return f"{'über' if self.value > self.assumed else 'unter'} {german.measure(shown, unit)}"

    @property
    def data(self) -> dict[str, object]:
        """The JSON object."""
        numbers = {"default": self.assumed, "break_even": self.value, "unit": self.span.unit}
        return {"input": self.figure.key, **numbers}

    def __str__(self) -> str:
        assumed = german.number(self.assumed)
        return f"{_dative(self.figure.label)} {self.beyond} (statt {assumed})"


@dataclass(frozen=True)
class Tipping:
    """Where a verdict turns.

    Attributes:
        limits: The break-even value of one default, or those of several that must all be passed.
        then: What holds beyond, as the rest of a German sentence: ``lohnt sich der Kauf``.
    """

    limits: Sequence[Limit]
    then: str

    @property
    def keys(self) -> list[str]:
        """The inputs."""
        return [each.figure.key for each in self.limits]

    @property
    def distance(self) -> float:
        """How far off the defaults must be, in shares of their plausible ranges."""
        return sum(abs(x.value - x.assumed) / (x.span.high - x.span.low) for x in self.limits)

    @property
    def close(self) -> bool:
        """Whether a small error in the defaults is enough."""
        return all(abs(x.value - x.assumed) <= _CLOSE * abs(x.assumed) for x in self.limits)

    @property
    def data(self) -> dict[str, object]:
        """The JSON object."""
        first, *others = (each.data for each in self.limits)
        return {**first, "together_with": others, "then": self.then}


def tipping_points(
    margin: Callable[[Mapping[str, Any]], float],
    defaults: Mapping[Figure, Any],
    *,
    yes: str,
    no: str,
    progress: Callable[[int, int], None],
) -> list[Tipping]:
    """Find where the defaults turn a verdict.

    Args:
        margin: By how much the verdict is yes, given values that replace some inputs, by key.
        defaults: The inputs to try, each with the value that was assumed.
        yes: What holds where the margin is above zero; see `Tipping.then`.
        no: What holds elsewhere.
        progress: Is told how many defaults have been tried, and how many there are.
    """
    base = margin({}) - _HALF_A_CENT
    side = 1 if base > 0 else -1

    def left(ends: Sequence[Limit], share: float) -> float:
        """Return what is left of the verdict; below zero it has turned."""
        values = {each.figure.key: each.at(share).input for each in ends}
        return side * (margin(values) - _HALF_A_CENT)

    def tipping(ends: Sequence[Limit], far: _Point) -> Tipping:
        share = _zero(partial(left, ends), (0, abs(base)), far)
        return Tipping([each.at(share) for each in ends], no if base > 0 else yes)

    found, adverse = [], []
    for done, (declared, value) in enumerate(defaults.items()):
        progress(done, len(defaults))
        reached = [(end, _reach(partial(left, [end]))) for end in _ends(declared, value)]
        turned = [tipping([end], far) for end, far in reached if far[1] < 0]
        found += sorted(turned, key=lambda each: each.distance)[:1]
        worse = [(far[1], end.at(far[0] / 2)) for end, far in reached if far[1] < abs(base)]
        adverse += sorted(worse, key=lambda each: each[0])[:1]
    nearest = [end for _, end in sorted(adverse, key=lambda each: each[0])]
    for count in range(2, min(len(nearest), _MOST_TOGETHER) + 1):
        if not found and (far := _reach(partial(left, nearest[:count])))[1] < 0:
            found.append(tipping(nearest[:count], far))
    return found


def ranked(tippings: Sequence[Tipping], main: Collection[str]) -> list[Tipping]:
    """Put the main inputs first, and then the nearest."""
    return sorted(tippings, key=lambda each: (each.keys[0] not in main, each.distance))


def proviso(tippings: Sequence[Tipping]) -> str:
    """Say which defaults decide a verdict; of many, the first."""
    sentences: list[str] = []
    for then in dict.fromkeys(each.then for each in tippings):
        named = [each for each in tippings if each.then == then][:_MOST_NAMED]
        cases = (german.listing(map(str, each.limits), "und zugleich") for each in named)
        close = " ist knapp und" * any(each.close for each in named)
        opening = f"Das{close} hängt von Annahmen ab: " * (not sentences)
        sentences.append(f"{opening}Bei {german.listing(cases, 'oder')} {then}.")
    return " ".join(sentences)


def _ends(declared: Figure, value: Any) -> list[Limit]:
    """Return the ends of a default's plausible range. One outside it is warned of instead."""
    span, assumed = declared.span_of(value), declared.plain(value)
    if span is None or not span.holds(assumed):
        return []
    return [Limit(declared, span, assumed, end) for end in (span.low, span.high) if end != assumed]


def _reach(margin: Callable[[float], float]) -> _Point:
    """Go the whole way, or less of it where the stated inputs rule that out."""
    for share in (1, 0.5, 0.25):
        with suppress(InputError):
            return share, margin(share)
    return 0, math.inf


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
