"""How much of a home's load its own PV covers, and how much of the PV stays in the home.

::

    load             = draw + generation − feed-in + standby
    self-sufficiency = 1 − grid import / load
    self-consumption = 1 − grid export / generation

A battery's losses thus count as energy used in the home.
"""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

from ..figures import figure
from ..series import MeterSeries
from ..units import Quantity, percent

_NOISE = 1e-9  # relative


def _share(label: str, meaning: str, *aliases: str, phrase: str = "") -> Any:
    absent = "Dafür braucht es Messwerte für die ganze Erzeugung und einen Verbrauch."
    return figure(
        label,
        "%",
        meaning,
        digits=1,
        default=None,
        aliases=aliases,
        phrases=(phrase,) * bool(phrase),
        absent=absent,
    )


@dataclass(frozen=True, kw_only=True)
class Autarky:
    """The two shares, with and without the battery. They need the meter's generation."""

    self_sufficiency: Quantity | None = _share(
        "der Autarkiegrad",
        "Anteil des Hausverbrauchs, der nicht aus dem Netz kommt.",
        "die Autarkie",
        phrase="Autarkie [Anteil] [vom Netz] [Verbrauch|Bedarf] [Strom]",
    )
    self_sufficiency_without_battery: Quantity | None = _share(
        "der Autarkiegrad ohne Batterie",
        "Derselbe Anteil ohne Batterie.",
        "die Autarkie ohne Batterie",
    )
    self_consumption: Quantity | None = _share(
        "der Eigenverbrauchsanteil",
        "Anteil der Erzeugung, der nicht eingespeist wird.",
        "die Eigenverbrauchsquote",
        "der Eigenverbrauch",
        phrase="Eigenverbrauch [Anteil] [Erzeugung] [PV] [Strom]",
    )
    self_consumption_without_battery: Quantity | None = _share(
        "der Eigenverbrauchsanteil ohne Batterie",
        "Derselbe Anteil ohne Batterie.",
        "die Eigenverbrauchsquote ohne Batterie",
    )


def autarky_of(meter: MeterSeries, delivered: float, taken_in: float, standby: float) -> Autarky:
    """Return the shares for a battery that delivers to the home and takes in surplus, in kWh.

    They are absent if more is fed in than generated, since part of the generation is then unknown.
    """
    if meter.generation is None:
        return Autarky()
    generation, draw = float(meter.generation.sum()), float(meter.draw.sum())
    used_at_once = generation - float(meter.feed_in.sum())
    if used_at_once < -_NOISE * generation:
        return Autarky()
    load = draw + used_at_once
    return Autarky(
        self_sufficiency=percent(used_at_once + delivered, load + standby),
        self_sufficiency_without_battery=percent(used_at_once, load),
        self_consumption=percent(used_at_once + taken_in, generation),
        self_consumption_without_battery=percent(used_at_once, generation),
    )
