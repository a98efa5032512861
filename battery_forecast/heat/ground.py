"""The heat pump on a field of boreholes, which may take only so much from the ground a year."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from ..figures import Amount, figure
from ..timeline import Floats
from ..units import magnitude
from . import terms
from .generator import ROUNDING, Operation, follow_load
from .pumps import Pump, heat_power
from .site import Site

_TRIALS = 32
_HALVINGS = 40


@dataclass(frozen=True, kw_only=True)
class GroundHeatPump(Pump):
    """A heat pump on a square field of probes, sized to use the ground's yearly budget."""

    kind = "ground_heat_pump"
    label = "die Erdwärmepumpe"
    sizes = ("area", "depth")

    area: Amount = figure(
        "die Fläche",
        "m²",
        "Fläche des Sondenfelds.",
        low=0,
        plausible=(10, 200_000),
        aliases=("das Sondenfeld",),
    )
    depth: Amount = figure(
        "die Bohrtiefe",
        "m",
        "Länge jeder Sonde.",
        low=0,
        plausible=(10, 400),
        aliases=("die Tiefe", "die Sondentiefe", "die Sondenlänge"),
    )
    source_temperature: Amount = terms.source_temperature()
    spacing: Amount = figure(
        "der Sondenabstand",
        "m",
        "Abstand zweier Sonden.",
        default="10 m",
        low=1,
        plausible=(4, 20),
        aliases=("der Abstand",),
    )
    extraction_rate: Amount = figure(
        "die spezifische Entzugsleistung",
        "W/m",
        "Leistung, die ein Meter Sonde hergibt.",
        default="50 W/m",
        above=0,
        plausible=(20, 100),
    )
    full_load_hours: Amount = figure(
        "die Vollbenutzungsstunden",
        "h",
        "So lange im Jahr gibt der Boden diese Leistung her.",
        default="2400 h",
        above=0,
        high=8760,
        plausible=(1000, 4000),
    )
    drilling_cost: Amount = figure(
        "die Bohrkosten",
        "€/m",
        "Preis je Meter Sonde.",
        default="100 €/m",
        low=0,
        plausible=(40, 200),
    )
    source_life: Amount = terms.source_life(default="30 Jahre")

    @property
    def probes(self) -> int:
        """(round(√area / spacing) + 1)², where a half rounds up."""
        gaps = math.floor(math.sqrt(self.size("area")) / magnitude(self.spacing, "m") + 0.5)
        return (gaps + 1) ** 2

    @property
    def built(self) -> bool:
        """Whether there is a field, and probes of any length."""
        return super().built and self.size("depth") > 0

    def run(self, demand: Floats, site: Site) -> Operation:
        """Follow the load with the extraction power that uses the budget."""
        share = self._source_share(magnitude(self.source_temperature, "°C"), site.flow)
        rate = magnitude(self.extraction_rate, "kW/m") * magnitude(self.full_load_hours, "h")
        yearly = self._metres * rate
        wanted, least = demand * share, self._least_share
        new_years = _year_starts(site)

        def budget_used(per_slice: float) -> float:
            by_year = np.add.reduceat(follow_load(wanted, per_slice, least), new_years)
            return float(max(by_year.max(), by_year.sum() / site.years)) / yearly * (1 + ROUNDING)

        extraction = _using_the_budget(budget_used, float(wanted.max())) / site.hours
        details = {"probes": self.probes, "ground_budget": yearly / 1000}
        pumped = self._pump(demand, site, heat_power(extraction, share), share)
        return pumped.but(details={**pumped.details, **details, "extraction_power": extraction})

    @property
    def _metres(self) -> float:
        return self.probes * self.size("depth")

    def _source_euros(self, operation: Operation) -> float:
        return self._metres * magnitude(self.drilling_cost, "€/m")


def _year_starts(site: Site) -> list[int]:
    """Return the first slice of each calendar year."""
    timeline = site.timeline
    last = timeline.at(len(timeline) - 1).year
    return [timeline.year(year).start for year in range(timeline.start.year, last + 1)]


def _using_the_budget(used: Callable[[float], float], most: float) -> float:
    """Return the extraction, up to `most`, that takes as much as the budget allows.

    The use rises with the power, but drops whenever the least load outgrows a slice's demand, so
    the largest power need not use the most. Trials therefore find a power that passes the budget
    before the bisection begins. If none does, the one that takes the most is the answer.
    """
    trials = np.linspace(0, most, _TRIALS + 1).tolist()
    uses = [used(trial) for trial in trials]
    if max(uses) <= 1:
        return float(trials[int(np.argmax(uses))])
    low, high = 0.0, next(trial for trial, use in zip(trials, uses, strict=True) if use > 1)
    for _ in range(_HALVINGS):
        middle = (low + high) / 2
        low, high = (middle, high) if used(middle) <= 1 else (low, middle)
    return low
