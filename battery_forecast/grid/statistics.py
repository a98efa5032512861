"""The figures of one column of a grid: a source, a group of sources, or a kind of load."""

from __future__ import annotations

from dataclasses import dataclass
from datetime import datetime
from typing import Any

import numpy as np

from ..errors import InputError
from ..figures import Amount, Inputs, choice, fact, figure
from ..timeline import Floats, Positions, Timeline
from ..units import Quantity, amount, magnitude, percent
from .series import INSTALLED, GridSeries, ratio, remaining_load, years_of

_NOT_INSTALLED = "Dafür fehlt die installierte Leistung."
_LASTING_DAYS = 28


@dataclass(frozen=True, kw_only=True)
class LoadClasses(Inputs):
    """The full-load hours a year that divide base, medium and peak load; a convention."""

    base_load_hours: Amount = figure(
        "die Grundlastgrenze",
        "h",
        "Ab so vielen Volllaststunden im Jahr zählt eine Quelle zur Grundlast.",
        default="5000 h",
        low=0,
        plausible=(3000, 8760),
    )
    medium_load_hours: Amount = figure(
        "die Mittellastgrenze",
        "h",
        "Ab so vielen Volllaststunden im Jahr zählt sie zur Mittellast, darunter zur Spitzenlast.",
        default="2000 h",
        low=0,
        plausible=(500, 5000),
    )

    def _check(self) -> None:
        if self.medium_load_hours > self.base_load_hours:
            raise InputError("Die Mittellastgrenze liegt über der Grundlastgrenze.")


@dataclass(frozen=True, kw_only=True)
class Statistics:
    """Totals and summary statistics. A power is the mean of its slice."""

    energy: Quantity = figure(
        "die Energie",
        "MWh",
        "Summe im ganzen Zeitraum.",
        aliases=("die Erzeugung", "die Summe"),
        phrases=("liefern",),
    )
    share: Quantity | None = figure(
        "der Anteil", "%", "Anteil an der gesamten Erzeugung.", phrases=("Anteil Erzeugung",)
    )
    minimum: Quantity = figure(
        "das Minimum", "MW", "Niedrigste Leistung.", aliases=("die niedrigste Leistung",)
    )
    lower_quartile: Quantity = figure(
        "das untere Quartil", "MW", "Ein Viertel der Zeit liegt darunter."
    )
    median: Quantity = figure("der Median", "MW", "Die Hälfte der Zeit liegt darunter.")
    mean: Quantity = figure(
        "der Mittelwert", "MW", "Mittlere Leistung.", aliases=("die mittlere Leistung",)
    )
    upper_quartile: Quantity = figure(
        "das obere Quartil", "MW", "Ein Viertel der Zeit liegt darüber."
    )
    maximum: Quantity = figure(
        "das Maximum", "MW", "Höchste Leistung.", aliases=("die höchste Leistung",)
    )
    deviation: Quantity = figure("die Standardabweichung", "MW", "Streuung aller Intervalle.")
    installed: Quantity | None = figure(
        INSTALLED.label, "MW", INSTALLED.meaning, absent=_NOT_INSTALLED
    )
    full_load_hours: Quantity | None = figure(
        "die Volllaststunden",
        "h",
        "Energie im ganzen Zeitraum, geteilt durch die installierte Leistung.",
        digits=1,
        implied=("",),
        absent=_NOT_INSTALLED,
    )
    operating_time: Quantity | None = figure(
        "die Betriebszeit",
        "Tage",
        "Der Zeitraum der Daten, ohne die Zeit vor der Inbetriebnahme und nach der Stilllegung.",
        digits=0,
        absent="Sie gilt nur für die Erzeugung.",
    )
    yearly_full_load_hours: Quantity | None = figure(
        "die Volllaststunden je Betriebsjahr",
        "h",
        "Volllaststunden, von der Betriebszeit auf ein Jahr umgerechnet.",
        digits=1,
        implied=("",),
        aliases=("die jährlichen Volllaststunden",),
        absent=_NOT_INSTALLED,
    )
    load_class: str | None = choice(
        "die Lastart",
        {"base": "Grundlast", "medium": "Mittellast", "peak": "Spitzenlast"},
        "Einordnung nach den Volllaststunden je Betriebsjahr.",
        absent="Sie gilt nur für regelbare Quellen mit bekannter installierter Leistung.",
    )
    last_running: datetime | None = fact(
        "der letzte Betrieb",
        "Ende des letzten Intervalls mit Erzeugung.",
        aliases=("das Betriebsende", "das Ende des letzten Intervalls"),
        absent="Diese Reihe erzeugt nichts.",
    )


def statistics_of(
    values: Floats,
    timeline: Timeline,
    *,
    generation: float | None,
    installed: float | None,
    classes: LoadClasses | None,
) -> Statistics:
    """Summarise a column.

    Args:
        values: MWh per slice.
        timeline: The slices.
        generation: All generation in MWh; `None` for a load, which has no share in it.
        installed: The installed capacity in MW, if it is known.
        classes: The bounds of the load classes, for a source that can be dispatched.
    """
    energy, power = values.sum(), values / timeline.hours
    quartiles = np.quantile(power, (0, 0.25, 0.5, 0.75, 1))
    minimum, lower, median, upper, maximum = (amount(each, "MW") for each in quartiles)
    hours, running = ratio(energy, installed), np.flatnonzero(values)
    days = _days_in_operation(running, timeline)
    yearly = None if hours is None else hours / (years_of(timeline) * days / timeline.days)
    return Statistics(
        energy=amount(energy, "MWh"),
        share=percent(energy, generation),
        minimum=minimum,
        lower_quartile=lower,
        median=median,
        mean=amount(power.mean(), "MW"),
        upper_quartile=upper,
        maximum=maximum,
        deviation=amount(power.std(), "MW"),
        installed=None if installed is None else amount(installed, "MW"),
        full_load_hours=None if hours is None else amount(hours, "h"),
        operating_time=None if generation is None else amount(days, "Tage"),
        yearly_full_load_hours=None if yearly is None else amount(yearly, "h"),
        load_class=_class_of(yearly, classes),
        last_running=timeline.at(int(running[-1]) + 1) if generation and len(running) else None,
    )


def pumping_shares(grid: GridSeries) -> dict[str, Any]:
    """Split the pumping into that in slices with a renewable surplus, and the rest."""
    pumping, remaining = grid.pumping, remaining_load(grid)
    if pumping is None or remaining is None:
        return {"pumping_in_surplus": None, "pumping_marginal": None}
    return {
        "pumping_in_surplus": percent(pumping[remaining < 0].sum(), pumping.sum()),
        "pumping_marginal": percent(pumping[remaining >= 0].sum(), pumping.sum()),
    }


def _days_in_operation(running: Positions, timeline: Timeline) -> float:
    """Return the period less the time before a source was commissioned and after it was closed.

    Either shows as a lasting standstill at that end of the data. A shorter one is a pause, and a
    source that only ran briefly stood by all the time, as a reserve does.
    """
    if not len(running):
        return timeline.days
    idle = np.array([running[0], len(timeline) - 1 - running[-1]]) * timeline.hours / 24
    if timeline.days - idle.sum() < _LASTING_DAYS:
        return timeline.days
    return float(timeline.days - idle[idle >= _LASTING_DAYS].sum())


def _class_of(hours: float | None, classes: LoadClasses | None) -> str | None:
    if hours is None or classes is None:
        return None
    yearly = round(hours, 6)
    if yearly >= magnitude(classes.base_load_hours, "h"):
        return "base"
    return "medium" if yearly >= magnitude(classes.medium_load_hours, "h") else "peak"
