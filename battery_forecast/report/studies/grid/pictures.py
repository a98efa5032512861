"""The charts of the grid study."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from functools import partial
from typing import TYPE_CHECKING, Any

import numpy as np
import pandas as pd

from .... import german
from ....figures import plain_values
from ....grid import GridDescription, GridSeries, Operation, StorageSizing
from ....grid.description import COLUMNS
from ....grid.series import CONVENTIONAL, RENEWABLES, SOURCES, columns, total
from ....timeline import Floats, Positions
from ....units import magnitude
from ... import charts
from ...document import Chart
from ...flows import Flows
from .scale import brief, prefixed

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure as Canvas

_MOST_DRAWN = 730
_SIMILAR = 0.5  # of a size; a smaller one would be hard to read on its scale
_CURVE = np.geomspace(0.001, 1, 19)  # relative sizes
_LINES = {
    "load": "#222222",
    "renewables": charts.GREEN,
    "wind": charts.BLUE,
    "pv": charts.ORANGE,
    "residual_load": charts.PURPLE,
    "remaining_load": charts.RED,
}
_KINDS: dict[tuple[str, ...], dict[str, Any]] = {
    RENEWABLES: {"label": "erneuerbar", "color": charts.GREEN},
    CONVENTIONAL: {"label": "konventionell", "color": charts.GREY},
    ("pumped_storage",): {"label": "aus Speichern zurück", "color": charts.SKY},
}


def shares(description: GridDescription) -> Chart:
    """Show each source's share of all generation."""

    def draw(canvas: Canvas) -> None:
        axes = canvas.subplots()
        bars = axes.barh([COLUMNS[key].title for key in percent.index], percent)
        for bar, key in zip(bars, percent.index, strict=True):
            bar.set(**next(style for keys, style in _KINDS.items() if key in keys))
        axes.bar_label(bars, [german.measure(each, "%", 1) for each in percent], padding=4)
        axes.set_xlabel("Anteil an der Erzeugung (%)")
        axes.grid(visible=False)
        axes.margins(x=0.1, y=0.02)

    table = description.sources
    percent = table["share_percent"][table.index.isin(SOURCES)].astype(float).fillna(0)
    percent = percent.sort_values()
    caption = "Der Anteil jeder Quelle an der gesamten Erzeugung, so wie die Daten sie nennen."
    return Chart("Anteile der Erzeugung", caption, draw, height=1.2 + 0.25 * len(percent))


def duration_curves(description: GridDescription, title: str) -> Chart:
    """Show for how long load, renewables and what remains reach each power."""
    shown = {key: colour for key, colour in _LINES.items() if key in description.columns}
    draw = partial(draw_duration_curves, description, shown or {"total": charts.BLUE})
    caption = "Jede Reihe ist für sich sortiert: So viele Stunden erreicht sie diese Leistung."
    return Chart(title, caption, draw, height=3.8)


def draw_duration_curves(
    description: GridDescription, colours: Mapping[str, str], canvas: Canvas
) -> None:
    """Draw the duration curves of some columns."""
    axes, curves = canvas.subplots(), description.duration_curves
    shown = {key: curves[f"{key}_mw"].to_numpy() for key in colours}
    divisor, prefix = prefixed(max(np.abs(each).max() for each in shown.values()))
    cuts = _cuts(len(curves))
    edges = cuts.astype(np.float64) * description.grid.timeline.hours
    for key, power in shown.items():
        drawn = np.append(power[cuts[:-2]], power[-1]) / divisor  # keeps both extremes
        charts.steps(axes, edges, drawn, label=COLUMNS[key].title, color=colours[key])
    axes.axhline(0, color=charts.GREY, linewidth=0.8)
    axes.set(xlabel="Stunden", ylabel=f"{prefix}W", xlim=(0, edges[-1]))


def months(description: GridDescription) -> Chart:
    """Show the course of the year."""

    def draw(canvas: Canvas) -> None:
        axes, table = canvas.subplots(), description.months
        colours = {"load": "#222222", "renewables": charts.GREEN, "conventional": charts.GREY}
        colours |= {key: _LINES[key] for key in ("wind", "pv")}
        shown = {key: table[COLUMNS[key].column] for key in colours if key in description.columns}
        divisor, prefix = prefixed(max(each.max() for each in shown.values()))
        series = {COLUMNS[key].title: (x / divisor, colours[key]) for key, x in shown.items()}
        charts.bars(axes, charts.month_labels(table.index), series)
        axes.set_ylabel(f"{prefix}Wh")

    return Chart("Jahresgang", "Die Energie jedes Monats, so wie die Daten sie nennen.", draw)


def levels(sizing: StorageSizing) -> Chart:
    """Show the remaining load above the level of each size. Similar sizes share a panel."""
    groups: list[list[float]] = []
    for share in sorted(sizing.relative_sizes, reverse=True):
        if not groups or share < _SIMILAR * groups[-1][0]:
            groups.append([])
        groups[-1].append(share)

    def draw(canvas: Canvas) -> None:
        above, *below = canvas.subplots(1 + len(groups), sharex=True)
        timeline = sizing.grid.timeline
        cuts = _cuts(len(timeline))
        edges = charts.time_axis(below[-1], timeline)[cuts]
        _draw_remaining(above, edges, sizing.duty.remaining / timeline.hours, cuts)
        for axes, group in zip(below, groups, strict=True):
            _draw_levels(axes, edges, [*map(sizing.capped, group)], cuts)

    caption = (
        "Oben die Restlast, darunter der Ladestand jeder verglichenen Größe. Das erste Jahr "
        "beginnt leer, das zweite mit dem, was das erste übrig lässt."
    )
    if len(groups) < len(sizing.relative_sizes):
        caption += " Je dunkler die Fläche, desto kleiner der Speicher."
    return Chart("Restlast und Ladestand", caption, draw, height=3.2 + 1.6 * len(groups))


def against_size(sizing: StorageSizing) -> Chart:
    """Show the renewable share and the cycles, from a thousandth of the size to all of it."""

    def draw(canvas: Canvas) -> None:
        curve = pd.DataFrame([plain_values(sizing.capped(float(share))) for share in _CURVE])
        panels = {"cycles_year2": ("Vollzyklen im zweiten Jahr", charts.BLUE)}
        if sizing.renewable_share is not None:
            share = ("Erneuerbarer Anteil (%)", charts.GREEN)
            panels = {"renewable_share_percent": share, **panels}
        row = canvas.subplots(1, len(panels), squeeze=False)[0]
        for axes, (column, (name, colour)) in zip(row, panels.items(), strict=True):
            axes.semilogx(curve["relative_size_percent"], curve[column], "o-", color=colour, ms=3)
            axes.set(title=name, xlabel="Relative Größe (%)")
            axes.minorticks_off()

    caption = "Was ein kleinerer Speicher im zweiten Jahr leistet; die Größe ist logarithmisch."
    return Chart("Anteil und Zyklen nach Größe", caption, draw)


def flows_of(operation: Operation) -> Flows:
    """Return the second year's flows and level, for the chart of a scenario."""
    kwh = {name: 1000 * values.to_numpy() for name, values in operation.slices.items()}

    def named(**flows: tuple[str, str]) -> Mapping[str, tuple[Floats, str]]:
        return {name: (kwh[f"{key}_mwh"], colour) for key, (name, colour) in flows.items()}

    return Flows(
        operation.duty.timeline,
        named(
            delivered=("Lieferung im zweiten Jahr", charts.GREEN),
            uncovered=("Ungedeckte Restlast", charts.RED),
        ),
        named(charged=("Ladung", charts.BLUE), spilled=("Abregelung", charts.ORANGE)),
        np.append(kwh["level_year1_mwh"][-1], kwh["level_year2_mwh"]),
    )


def generation_flows(grid: GridSeries) -> Flows:
    """Return generation above consumption, for the chart of a scenario."""

    def stack(*layers: tuple[str, Sequence[str], str]) -> dict[str, tuple[Floats, str]]:
        present = (layer for layer in layers if columns(grid, layer[1]))
        return {name: (1000 * total(grid, keys), colour) for name, keys, colour in present}

    return Flows(
        grid.timeline,
        stack(
            ("Erneuerbare", RENEWABLES, charts.GREEN),
            ("Konventionelle", CONVENTIONAL, charts.GREY),
            ("Pumpspeicher", ["pumped_storage"], charts.SKY),
        ),
        stack(("Last", ["load"], charts.RED), ("Pumpstrom", ["pumping"], charts.BLUE)),
    )


def _draw_remaining(axes: Axes, edges: Floats, power: Floats, cuts: Positions) -> None:
    """Draw the extremes of each interval: a mean would hide the surplus that is being stored."""
    divisor, prefix = prefixed(np.abs(power).max())
    high = np.maximum.reduceat(power, cuts[:-1]).clip(min=0) / divisor
    low = np.minimum.reduceat(power, cuts[:-1]).clip(max=0) / divisor
    charts.area(axes, edges, high, color=charts.RED, label="Defizit")
    charts.area(axes, edges, low, color=charts.GREEN, label="Überschuss")
    axes.set_ylabel(f"{prefix}W")


def _draw_levels(axes: Axes, edges: Floats, stores: Sequence[Operation], cuts: Positions) -> None:
    """Draw the second year of each store, from the largest down, and the largest's first year."""
    capacities = [magnitude(each.capacity, "MWh") for each in stores]
    divisor, prefix = prefixed(capacities[0])
    firsts = [np.append(0, each.slices["level_year1_mwh"]) for each in stores]
    for store, first in zip(stores, firsts, strict=True):
        top = _peaks(np.append(first[-1], store.slices["level_year2_mwh"]), cuts) / divisor
        name = "Ladestand im zweiten Jahr"
        axes.fill_between(edges, top, color=charts.BLUE, alpha=0.3, lw=0, label=name)
    top = _peaks(firsts[0], cuts) / divisor
    axes.plot(edges, top, color="#222222", lw=0.6, label="Ladestand im ersten Jahr")
    sizes = german.listing(german.measure(each.relative_size.magnitude, "%") for each in stores)
    held = " bis ".join(
        brief(each, "Wh") for each in dict.fromkeys([capacities[0], capacities[-1]])
    )
    axes.set_title(f"{sizes} der vollen Größe ({held})", loc="left")
    axes.set(ylabel=f"{prefix}Wh", ylim=(0, None))


def _peaks(level: Floats, cuts: Positions) -> Floats:
    """Return the start level, and the highest one up to each further cut."""
    return np.append(level[0], np.maximum.reduceat(level[1:], cuts[:-1]))


def _cuts(length: int) -> Positions:
    return np.append(np.arange(0, length, -(-length // _MOST_DRAWN)), length)
