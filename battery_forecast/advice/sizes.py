"""The capacities to compare, as people type them: ``1..20kWh``, ``5, 7,5 und 10 kWh``."""

from __future__ import annotations

import math
import re
from collections.abc import Iterable, Iterator

import numpy as np

from .. import german, units
from ..errors import InputError
from ..figures import Figure
from ..notation import doubtful_thousands
from ..units import Quantity

MOST_SIZES = 1000

_SIZE = Figure("die Größen", "kWh", "Eine der Kapazitäten.", low=0)
_STEP = Figure("die Schrittweite der Größen", "kWh", "Abstand der Kapazitäten.", above=0)
_DIGITS = 9  # of a kWh; 0.1 + 2 × 0.1 is to be 0.3
_HINT = "Schreiben Sie zum Beispiel „1..20kWh“, „2..10kWh:0,5“ oder „5; 7,5; 10 kWh“."

_AMOUNT = r"[-−]?\d(?:[.,]?\d)*(?: ?[a-z]*(?:wh?|stunden?)\b)?"
_RANGE = re.compile(
    rf"(?:von )?({_AMOUNT}) ?(?:\.{{2,3}}|…|-|–|bis) ?({_AMOUNT})"
    rf"(?: ?(?:[:/]|step|schritt|in schritten von) ?({_AMOUNT}))?",
    re.IGNORECASE,
)
_SINGLE = re.compile(f"({_AMOUNT})", re.IGNORECASE)
# A space before three digits may be a thousands mark, so it separates nothing.
_SEPARATOR = re.compile(r" ?; ?|, | und |(?<=[hH])[, ](?=\d)|(?<=\d) (?=\d)(?!\d{3})")
_COMMA_LIST = re.compile(r"(?=.*(?:\.|,.*,))\d+(?:\.\d+)?(?:,\d+(?:\.\d+)?)+ ?[a-zA-Z]*")
_ONE_COMMA = re.compile(r"[^,]*?(\d+),([1-9]\d+)[^,]*")
_UNIT = re.compile(r"[a-zA-Z]+$")


def read_sizes(sizes: str | Iterable[Quantity | str]) -> list[float]:
    """Return the capacities in kWh that a text or a sequence names: ascending, and each once.

    A text lists amounts and ranges. A range includes both ends, and its step is 1 kWh unless
    stated. A number without a unit takes the next one named, or else the last.
    """
    if isinstance(sizes, str):
        sizes = _parse(" ".join(sizes.split()))
    found: set[float] = set()
    for size in sizes if np.iterable(sizes) else [sizes]:
        found.add(round(_kwh(_SIZE, size), _DIGITS))
        _refuse_many(len(found))
    return sorted(found)


def _parse(text: str) -> Iterator[Quantity | str]:
    for number in doubtful_thousands(text):
        raise InputError(
            f"Größen: Die Zahl „{number}“ ist mehrdeutig. Schreiben Sie "
            f"{number.replace('.', '')} oder, für eine Kommazahl, {number}0."
        )
    items = [_amounts_of(item, text) for item in _items(text)]
    amounts = _with_units([amount for item in items for amount in item])
    for item in items:
        first, *more = (next(amounts) for _ in item)
        yield from _range(first, *more) if more else [first]


def _items(text: str) -> list[str]:
    """Split a list. ``5,10,15kWh`` is one and ``7,5kWh`` is none; ``5,10kWh`` could be either."""
    if _COMMA_LIST.fullmatch(text):
        items = text.split(",")
        numbers = [float(_UNIT.sub("", item)) for item in items]
        clear = numbers == sorted(set(numbers))
    else:
        items, pair = _SEPARATOR.split(text), _ONE_COMMA.fullmatch(text)
        clear = len(items) > 1 or pair is None or not 0 < float(pair[1]) < float(pair[2])
    if not clear:
        raise InputError(
            f"Größen: Bei „{text}“ ist unklar, was das Komma bedeutet. Trennen Sie Größen mit "
            "Semikolon („5; 10 kWh“), oder nehmen Sie für Kommazahlen den Punkt („5.12kWh“)."
        )
    return items


def _amounts_of(item: str, text: str) -> list[str]:
    """Return a single amount, or a range's ends and perhaps its step."""
    found = _SINGLE.fullmatch(item) or _RANGE.fullmatch(item)
    if found is None:
        raise InputError(f"Größen: „{text}“ verstehe ich nicht. {_HINT}")
    return [amount for amount in found.groups() if amount]


def _with_units(amounts: list[str]) -> Iterator[str]:
    named = {place: found[0] for place, each in enumerate(amounts) if (found := _UNIT.search(each))}
    for place, amount in enumerate(amounts):
        if place in named or not named:
            yield amount
        else:
            yield f"{amount} {named[next((n for n in named if n > place), max(named))]}"


def _range(first: str, last: str, step: str = "1 kWh") -> Iterator[Quantity]:
    low, high, width = _kwh(_SIZE, first), _kwh(_SIZE, last), _kwh(_STEP, step)
    if low > high:
        raise InputError(f"Größen: Der Bereich beginnt mit {first} und endet schon bei {last}.")
    count = math.ceil((high - low) / width)
    _refuse_many(count)
    for n in range(count + 1):
        yield units.amount(min(low + n * width, high), "kWh")


def _kwh(declared: Figure, value: object) -> float:
    return units.magnitude(declared.read(value), "kWh")


def _refuse_many(count: int) -> None:
    if count > MOST_SIZES:
        raise InputError(
            f"Größen: Vergleichen lassen sich höchstens {german.number(MOST_SIZES)}. "
            "Wählen Sie einen größeren Schritt, etwa „10..5000kWh:10“."
        )
