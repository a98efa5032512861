"""Charts of the plants that can be dispatched, and of the pumps."""

from __future__ import annotations

from collections.abc import Mapping
from functools import partial
from typing import TYPE_CHECKING

import numpy as np

from .... import german
from ....grid import GridDescription, GridSeries
from ....grid.series import columns, remaining_load, title
from ....grid.statistics import pumping_shares
from ....timeline import Floats
from ... import charts
from ...document import Chart
from .pictures import draw_duration_curves
from .scale import prefixed

if TYPE_CHECKING:
    from matplotlib.figure import Figure as Canvas

_PLANTS = {
    "lignite": charts.RED,
    "hard_coal": "#30363d",
    "gas": charts.BLUE,
    "biomass": charts.GREEN,
    "nuclear": charts.PURPLE,
}
_MOST_DOTS = 3000
_DAYS_FOR_DAILY_MEANS = 14


def plant_charts(description: GridDescription) -> list[Chart]:
    """Show duration curves and yearly profiles of coal, gas, biomass and nuclear, if any run."""
    grid = description.grid
    running = {key: values for key, values in columns(grid, _PLANTS).items() if values.any()}
    if not running:
        return []
    colours = {key: _PLANTS[key] for key in running}
    return [
        Chart(
            "Dauerlinien der Kraftwerke",
            "So viele Stunden erreicht jede Quelle diese Leistung. Grundlast verläuft flach, "
            "Spitzenlast steil.",
            partial(draw_duration_curves, description, colours),
            height=3.8,
        ),
        Chart(
            "Jahresgang der Kraftwerke",
            "Die Leistung jeder Quelle im Verlauf, alle im selben Maßstab. Bei langen Reihen zeigt "
            "die Linie das Mittel eines Tages und die Fläche seine Spanne.",
            partial(_draw_profiles, grid, running),
            height=0.8 + 1.15 * len(running),
        ),
    ]


def pumping_charts(grid: GridSeries, name: str = "Pumpstrom und Überschuss") -> list[Chart]:
    """Show how much of the pumping meets a surplus, if pumping and load are known."""
    remaining, share = remaining_load(grid), pumping_shares(grid)["pumping_in_surplus"]
    if grid.pumping is None or remaining is None or share is None:
        return []
    caption = (
        f"{german.measure(share.magnitude, '%', 1)} des Pumpstroms fallen in Zeiten mit "
        "erneuerbarem Überschuss. Links die Pumpleistung über der Restlast, ein Punkt je "
        "Intervall einer gleichmäßigen Auswahl; rechts der Pumpstrom jedes Monats."
    )
    return [Chart(name, caption, partial(_draw_pumping, grid, grid.pumping, remaining), 3.8)]


def _draw_profiles(grid: GridSeries, energies: Mapping[str, Floats], canvas: Canvas) -> None:
    timeline = grid.timeline
    panels = canvas.subplots(len(energies), sharex=True, sharey=True, squeeze=False)[:, 0]
    firsts = np.arange(len(timeline))
    if timeline.days >= _DAYS_FOR_DAILY_MEANS:
        firsts = firsts[~timeline.index.normalize().duplicated()]
    cuts = np.append(firsts, len(timeline))
    edges = charts.time_axis(panels[-1], timeline)[cuts]
    divisor, prefix = prefixed(max(each.max() for each in energies.values()) / timeline.hours)
    for axes, (key, energy) in zip(panels, energies.items(), strict=True):
        power, colour = energy / timeline.hours / divisor, _PLANTS[key]
        high, low = np.maximum.reduceat(power, firsts), np.minimum.reduceat(power, firsts)
        charts.area(axes, edges, high, low, color=colour, alpha=0.25)
        mean = np.add.reduceat(power, firsts) / np.diff(cuts)
        charts.steps(axes, edges, mean, color=colour, linewidth=1)
        axes.set_title(title(key), loc="left")
        axes.set_ylabel(f"{prefix}W")
    panels[0].set_ylim(bottom=0)


def _draw_pumping(grid: GridSeries, pumping: Floats, remaining: Floats, canvas: Canvas) -> None:
    dots, bars = canvas.subplots(1, 2)
    hours, (months, firsts) = grid.timeline.hours, grid.timeline.months()
    sample = np.zeros(len(grid), bool)
    sample[np.linspace(0, len(grid) - 1, _MOST_DOTS).astype(int)] = True
    power, watts = prefixed(np.abs(remaining).max() / hours)
    energy, watt_hours = prefixed(np.add.reduceat(pumping, firsts).max())
    below = np.zeros(len(months))
    for name, colour, during in (
        ("bei Überschuss", charts.GREEN, remaining < 0),
        ("aus Grenzstrom", charts.GREY, remaining >= 0),
    ):
        x, y = (each[sample & during] / hours / power for each in (remaining, pumping))
        dots.scatter(x, y, 6, colour, alpha=0.6, linewidths=0)
        sums = np.add.reduceat(pumping * during, firsts) / energy
        bars.bar(range(len(months)), sums, bottom=below, color=colour, label=f"Pumpstrom {name}")
        below = below + sums
    dots.axvline(0, color="black", linewidth=0.8)
    dots.set(xlabel=f"Restlast ({watts}W); negativ ist Überschuss", ylabel=f"Pumpen ({watts}W)")
    every = -(-len(months) // 6)
    bars.set_xticks(range(0, len(months), every), charts.month_labels(months)[::every])
    bars.set_ylabel(f"{watt_hours}Wh")
