"""The store to be sized: its losses, and the smaller sizes to try."""

from __future__ import annotations

import re
from collections.abc import Iterable
from dataclasses import dataclass

from .. import units
from ..battery import Battery, Ratings
from ..errors import InputError, expect_type
from ..figures import Figure, Inputs, OptionalAmount, same_as
from ..units import Quantity, amount, magnitude

DEFAULT_SIZES = (1, 0.9, 0.8, 0.7, 0.6, 0.5)

_RELATIVE_SIZE = Figure("die relative Größe", "%", "", above=0, high=100)
# A comma separates, unless it is the decimal comma of "0,5" or "2,5 %".
_SEPARATOR = re.compile(r";|\bund\b|,(?!\d)|(?<!\d),|,(?=\d+\.)|(?<=[\d%])\s+(?=\d)")
_AFTER_DECIMALS = re.compile(r"(\.\d+),")


@dataclass(frozen=True, kw_only=True)
class Storage(Inputs):
    """The losses of the store to be sized. Unless stated it has none."""

    charge_efficiency: OptionalAmount = same_as(Battery, "charge_efficiency", default=None)
    discharge_efficiency: OptionalAmount = same_as(Battery, "discharge_efficiency", default=None)
    round_trip_efficiency: OptionalAmount = same_as(Battery, "round_trip_efficiency", default=None)

    @property
    def ratings(self) -> Ratings:
        """The efficiencies as fractions, settled as a battery's are."""
        return Battery("0 kWh", **vars(self)).ratings

    def _check(self) -> None:
        _ = self.ratings


IDEAL = Storage()
TYPICAL = Storage(charge_efficiency="90 %", discharge_efficiency="88 %")
"""A round trip of 79 %, as Germany's pumped storage reaches."""


def shares_of(sizes: Iterable[float | Quantity | str] | str) -> tuple[float, ...]:
    """Read relative sizes such as ``"100 %, 20 %"``, ``"1; 0,2"`` or ``"1,0.2"``, each once."""
    if isinstance(sizes, str):
        parts = _SEPARATOR.split(_AFTER_DECIMALS.sub(r"\1;", sizes))
        sizes = [part for part in parts if part.strip()]
    expect_type(sizes=(sizes, Iterable))
    shares = tuple(dict.fromkeys(map(share_of, sizes)))
    if not shares:
        raise InputError("Es ist keine relative Größe angegeben.")
    return shares


def share_of(size: float | Quantity | str) -> float:
    """Read one relative size: a fraction, or a percentage."""
    if isinstance(size, str) and not (written := units.parse_amount(size)).unit:
        size = float(written.number)
    if isinstance(size, int | float):
        size = amount(100 * size, "%")
    return round(magnitude(_RELATIVE_SIZE.read(size), ""), 12)
