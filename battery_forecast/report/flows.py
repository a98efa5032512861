"""Charts of flows and levels, for any strategy."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Self

import numpy as np

from .. import german
from ..dispatch.ledger import Ledger
from ..figures import figures_of
from ..timeline import Floats, Positions, Timeline
from . import charts
from .document import Chart
from .plot import Panel, Plot, Series, Times

_MOST_DRAWN = 1500  # slices; more are merged, since nobody could tell them apart
_PREFIXES = ((2e6, 1e6, "G"), (2e3, 1e3, "M"))  # from so many kW or kWh: divisor and prefix
_WEEKS = {"Sommerwoche": 7, "Winterwoche": 1}


@dataclass(frozen=True)
class Band:
    """One flow, stacked on those before it: its edges in each drawn interval, as mean power."""

    name: str
    colour: str
    bottom: Floats
    top: Floats


@dataclass(frozen=True)
class Flows:
    """Energies per slice in kWh to stack above and below zero, and a level.

    Attributes:
        timeline: The slices.
        above: For each name, its values and its colour.
        below: The same; the values are positive too.
        level: The level in kWh at each of the `length + 1` slice edges, if there is a store.
    """

    timeline: Timeline
    above: Mapping[str, tuple[Floats, str]]
    below: Mapping[str, tuple[Floats, str]]
    level: Floats | None = None

    @classmethod
    def of(cls, ledger: Ledger, span: slice = slice(None)) -> Self:
        """Return the flows of some consecutive slices of a ledger."""
        above, below = (
            {
                figures_of(ledger)[key].title: (getattr(ledger, key)[span], colour)
                for key, colour in colours.items()
            }
            for colours in (
                {"discharge": charts.GREEN, "grid_import": charts.RED},
                {"charge": charts.BLUE, "grid_export": charts.ORANGE}
                | ({"curtailed": charts.PURPLE} if ledger.curtailed[span].any() else {}),
            )
        )
        first, stop, _ = span.indices(len(ledger.level))
        level = np.append(ledger.battery.start, ledger.level)[first : stop + 1]
        return cls(ledger.timeline.part(span), above, below, level)

    def cuts(self, most: int) -> Positions:
        """Return the slice edges that divide the period into at most `most` intervals."""
        length = len(self.timeline)
        return np.append(np.arange(0, length, -(-length // most)), length)

    def bands(self, cuts: Positions) -> tuple[list[Band], str]:
        """Return the stacked flows between the cuts, and their unit."""
        bands = []
        for sign, stack in ((1, self.above), (-1, self.below)):
            edge = np.zeros(len(cuts) - 1)
            for name, (energy, colour) in stack.items():
                power = np.add.reduceat(energy, cuts[:-1]) / np.diff(cuts) / self.timeline.hours
                bands.append(Band(name, colour, edge, edge := edge + sign * power))
        scale, prefix = _prefix(max(np.abs(band.top).max() for band in bands))
        scaled = [replace(band, bottom=band.bottom / scale, top=band.top / scale) for band in bands]
        return scaled, f"{prefix}W"

    def levels(self, cuts: Positions) -> tuple[Floats, str] | None:
        """Return the level at the cuts, and its unit."""
        if self.level is None:
            return None
        scale, prefix = _prefix(self.level.max())
        return self.level[cuts] / scale, f"{prefix}Wh"

    def panel(self, cuts: Positions, weight: int = 1) -> Panel:
        """Return the stacked flows between the cuts, to plot."""
        bands, unit = self.bands(cuts)
        areas = [Series(b.name, "area", b.top, b.colour, base=b.bottom) for b in bands]
        return Panel(unit, areas, weight)

    @property
    def caption(self) -> str:
        """What the chart shows, in words."""
        below = f" Darunter: {german.listing(self.below)}." if self.below else ""
        level = "" if self.level is None else " Unten der Ladestand."
        return f"Über der Nulllinie: {german.listing(self.above)}.{below}{level}"


def flow_chart(title: str, flows: Flows) -> Chart:
    """Show where the energy comes from and goes to, above the level."""
    cuts = flows.cuts(_MOST_DRAWN)
    panels = [flows.panel(cuts, weight=2)]
    if levels := flows.levels(cuts):
        panels.append(Panel(levels[1], [Series("Ladestand", "area", levels[0], charts.GREY)]))
    return Chart(title, flows.caption, Plot(Times(flows.timeline, cuts), panels), height=3.8)


def week_charts(ledger: Ledger) -> list[Chart]:
    """Show a week of July and one of January, or the first week if the data has neither."""
    timeline = ledger.timeline
    week = round(7 * 24 / timeline.hours)
    months, firsts = timeline.months()
    first_slice = {month.month: int(first) for month, first in zip(months, firsts, strict=True)}
    found = [
        flow_chart(title, Flows.of(ledger, slice(first_slice[month], first_slice[month] + week)))
        for title, month in _WEEKS.items()
        if first_slice.get(month, len(timeline)) + week <= len(timeline)
    ]
    return found or [flow_chart("Die ersten Tage", Flows.of(ledger, slice(week)))]


def level_chart(ledger: Ledger) -> Chart:
    """Show each day's lowest, mean and highest level."""
    days = np.arange(0, len(ledger.level), round(24 / ledger.timeline.hours))
    cuts = np.append(days, len(ledger.level))
    low, high = (pick.reduceat(ledger.level, days) for pick in (np.minimum, np.maximum))
    mean = np.add.reduceat(ledger.level, days) / np.diff(cuts)
    series = [
        Series("Spanne", "area", high, charts.SKY, base=low),
        Series("Tagesmittel", "line", mean, charts.BLUE),
    ]
    plot = Plot(Times(ledger.timeline, cuts), [Panel("kWh", series)])
    caption = "Die Fläche reicht vom niedrigsten bis zum höchsten Ladestand jedes Tages."
    return Chart("Ladestand im Verlauf", caption, plot, height=2.8)


def _prefix(largest: float) -> tuple[float, str]:
    return next(((scale, name) for least, scale, name in _PREFIXES if largest >= least), (1.0, "k"))
