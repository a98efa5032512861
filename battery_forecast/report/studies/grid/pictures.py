"""The charts of the grid study."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING

import numpy as np
import pandas as pd

from .... import german
from ....figures import plain_values
from ....grid import GridDescription, GridSeries, Operation, StorageSizing
from ....grid.description import COLUMNS
from ....grid.series import CONVENTIONAL, RENEWABLES, SOURCES, columns, total
from ....timeline import Floats, Positions
from ... import charts
from ...document import Chart
from ...flows import Flows
from .scale import prefixed

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure as Canvas

_MOST_DRAWN = 730
_CURVE = np.geomspace(0.001, 1, 19)  # relative sizes
_LINES = {
    "load": "#222222",
    "renewables": charts.GREEN,
    "wind": charts.BLUE,
    "pv": charts.ORANGE,
    "residual_load": charts.PURPLE,
    "remaining_load": charts.RED,
}


def shares(description: GridDescription) -> Chart:
    """Show each source's share of all generation."""

    def draw(canvas: Canvas) -> None:
        axes = canvas.subplots()
        bars = axes.barh([COLUMNS[key].title for key in percent.index], percent)
        for bar, key in zip(bars, percent.index, strict=True):
            bar.set_color(charts.GREEN if key in RENEWABLES else charts.GREY)
            bar.set_label("erneuerbar" if key in RENEWABLES else "konventionell")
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
    """Show for how long each power is reached."""

    def draw(canvas: Canvas) -> None:
        axes, curves = canvas.subplots(), description.duration_curves
        shown = {key: curves[f"{key}_mw"].to_numpy() for key in _LINES if f"{key}_mw" in curves}
        shown = shown or {"total": curves["total_mw"].to_numpy()}
        divisor, prefix = prefixed(max(np.abs(each).max() for each in shown.values()))
        cuts = _cuts(len(curves))
        edges = cuts.astype(np.float64) * description.grid.timeline.hours
        for key, power in shown.items():
            drawn = np.append(power[cuts[:-2]], power[-1]) / divisor  # keeps both extremes
            charts.steps(axes, edges, drawn, label=COLUMNS[key].title, color=_LINES.get(key))
        axes.axhline(0, color=charts.GREY, linewidth=0.8)
        axes.set(xlabel="Stunden", ylabel=f"{prefix}W", xlim=(0, edges[-1]))

    caption = "Jede Reihe ist für sich sortiert: So viele Stunden erreicht sie diese Leistung."
    return Chart(title, caption, draw, height=3.8)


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
    """Show the remaining load above the level of both years."""

    def draw(canvas: Canvas) -> None:
        above, below = canvas.subplots(2, sharex=True)
        timeline, table = sizing.grid.timeline, sizing.slices
        cuts = _cuts(len(timeline))
        edges = charts.time_axis(below, timeline)[cuts]
        _draw_remaining(above, edges, sizing.duty.remaining / timeline.hours, cuts)
        first = np.append(0, table["level_year1_mwh"])
        second = np.append(first[-1], table["level_year2_mwh"])
        divisor, prefix = prefixed(second.max())
        top = _peaks(second, cuts) / divisor
        below.fill_between(edges, top, color=charts.SKY, lw=0, label="Ladestand im zweiten Jahr")
        top = _peaks(first, cuts) / divisor
        below.plot(edges, top, color=charts.BLUE, lw=1, label="Ladestand im ersten Jahr")
        below.set(ylabel=f"{prefix}Wh", ylim=(0, None))

    caption = (
        "Oben die Restlast, unten der Ladestand bei voller Größe. Das erste Jahr beginnt leer, "
        "das zweite mit dem, was das erste übrig lässt."
    )
    return Chart("Restlast und Ladestand", caption, draw, height=5)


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
            ("Erneuerbare", RENEWABLES, charts.GREEN), ("Konventionelle", CONVENTIONAL, charts.GREY)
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


def _peaks(level: Floats, cuts: Positions) -> Floats:
    """Return the start level, and the highest one up to each further cut."""
    return np.append(level[0], np.maximum.reduceat(level[1:], cuts[:-1]))


def _cuts(length: int) -> Positions:
    return np.append(np.arange(0, length, -(-length // _MOST_DRAWN)), length)
