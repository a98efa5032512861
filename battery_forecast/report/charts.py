"""Charts in one style, with German axes. matplotlib is imported only when one is rendered."""

from __future__ import annotations

import base64
import io
import warnings
from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING, Any, Literal

import numpy as np
import pandas as pd

from .. import german
from ..timeline import Floats, Timeline
from .document import Chart
from .plot import Plot, Series, Times

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure as Canvas

# Okabe and Ito's palette, which readers with a colour deficiency can tell apart.
BLUE, ORANGE, GREEN, RED = "#0072b2", "#e69f00", "#009e73", "#d55e00"
SKY, PURPLE, YELLOW, GREY = "#56b4e9", "#cc79a7", "#f0e442", "#8c939b"
PALETTE = (BLUE, ORANGE, GREEN, RED, SKY, PURPLE, YELLOW, GREY)

_WIDTH = 8.6  # inches
_MOST_MARKED = 40  # points of a line
_STYLE: dict[Any, Any] = {
    "axes.axisbelow": True,
    "axes.grid": True,
    "axes.grid.axis": "y",
    "axes.spines.right": False,
    "axes.spines.top": False,
    "axes.titlesize": 10,
    "grid.color": "#e3e6ea",
    "legend.frameon": False,
    "lines.linewidth": 1.4,
    "svg.fonttype": "none",
    "svg.hashsalt": "battery-forecast",  # the same chart gives the same file
    "text.parse_math": False,  # a user's $ stays a $
}


def render(chart: Chart, kind: Literal["svg", "png", "pdf"] = "svg", dpi: int = 150) -> bytes:
    """Draw a chart, give it a legend of whatever has a label, and return its file."""
    import matplotlib
    from matplotlib.figure import Figure
    from matplotlib.rcsetup import cycler

    style: dict[Any, Any] = _STYLE | {"axes.prop_cycle": cycler(color=PALETTE)}
    with matplotlib.rc_context(style), warnings.catch_warnings():
        warnings.filterwarnings("ignore", "Glyph .* missing")  # the browser has its own fonts
        canvas = Figure(figsize=(_WIDTH, chart.height), layout="constrained")
        draw(chart, canvas)
        _finish(canvas)
        output = io.BytesIO()
        undated = {"svg": {"Date": None}, "pdf": {"CreationDate": None}}.get(kind)
        canvas.savefig(output, format=kind, dpi=dpi, metadata=undated)
    return output.getvalue()


def draw(chart: Chart, canvas: Canvas) -> None:
    """Draw a chart on an empty matplotlib figure."""
    if isinstance(chart.content, Plot):
        _draw_plot(canvas, chart.content)
    else:
        chart.content(canvas)


def data_url(chart: Chart) -> str:
    """Return a chart as the `src` of an image in a self-contained page."""
    return "data:image/svg+xml;base64," + base64.b64encode(render(chart)).decode()


def bars(axes: Axes, labels: Sequence[str], series: Mapping[str, tuple[Any, str]]) -> None:
    """Draw groups of bars; `series` maps each legend entry to its values and its colour."""
    width, places = 0.8 / len(series), np.arange(len(labels))
    for n, (name, (values, colour)) in enumerate(series.items()):
        axes.bar(places - 0.4 + (n + 0.5) * width, values, width, label=name, color=colour)
    every = -(-len(labels) // 14)
    axes.set_xticks(places[::every], labels[::every])


def month_labels(months: Sequence[pd.Timestamp] | pd.Index[Any]) -> list[str]:
    """Name months briefly, with their years if there are several."""
    several = len({month.year for month in months}) > 1
    return [
        german.month_name(month.month, short=True) + (f"\n{month.year}" if several else "")
        for month in months
    ]


def time_axis(axes: Axes, timeline: Timeline) -> Floats:
    """Label the x axis with German dates, and return the x of the `length + 1` slice edges."""
    from matplotlib import dates

    first = float(dates.date2num(timeline.start.to_pydatetime()))  # type: ignore[no-untyped-call]
    edges = first + np.arange(timeline.length + 1) * timeline.hours / 24
    zone, days = timeline.start.tzinfo, timeline.days
    locator = dates.AutoDateLocator(zone, minticks=4, maxticks=13)  # type: ignore[no-untyped-call]

    def label(x: float, position: float) -> str:
        moment = dates.num2date(x, zone)  # type: ignore[no-untyped-call]
        if days > 200:
            year = f"\n{moment.year}" if moment.month == 1 or not position else ""
            return german.month_name(moment.month, short=True) + year
        return format(moment, "%H:%M" if days <= 1.1 else "%d.%m.\n%H:%M" if days < 4 else "%d.%m.")

    axes.xaxis.set_major_locator(locator)
    axes.xaxis.set_major_formatter(label)
    axes.set_xlim(edges[0], edges[-1])
    return edges


def steps(axes: Axes, edges: Floats, values: Floats, **style: Any) -> None:
    """Draw values that each hold from one edge to the next, as a line."""
    axes.step(edges, np.append(values, values[-1]), where="post", **style)


def area(
    axes: Axes, edges: Floats, top: Floats, bottom: Floats | None = None, **style: Any
) -> None:
    """Fill between values that each hold from one edge to the next; by default down to zero."""
    floor = 0.0 if bottom is None else np.append(bottom, bottom[-1])
    axes.fill_between(edges, np.append(top, top[-1]), floor, step="post", linewidth=0, **style)


def _draw_plot(canvas: Canvas, plot: Plot) -> None:
    x, weights = plot.x, [panel.weight for panel in plot.panels]
    column = canvas.subplots(len(weights), sharex=True, height_ratios=weights, squeeze=False)[:, 0]
    if isinstance(x, Times):
        x = time_axis(column[-1], x.timeline)[x.edges]
    for axes, panel in zip(column, plot.panels, strict=True):
        (axes.xaxis if plot.sideways else axes.yaxis).set_label_text(panel.unit)
        if isinstance(x, np.ndarray):
            _draw_curves(axes, x, panel.series)
        elif plot.sideways:
            _draw_lying_bars(axes, x, panel.series)
        else:
            bars(axes, x, {each.name: (each.values, each.colour) for each in panel.series})
    if plot.x_title:
        column[-1].locator_params("x", steps=[1, 2, 5, 10])
        column[-1].set_xlabel(plot.x_title)
    canvas.align_ylabels()


def _draw_curves(axes: Axes, x: Floats, series: Sequence[Series]) -> None:
    for each in series:
        style: dict[str, Any] = {"color": each.colour, "label": each.name}
        if each.kind == "area" and len(each.values) < len(x):
            area(axes, x, each.values, each.base, **style)
        elif each.kind == "area":
            axes.fill_between(x, each.values, 0 if each.base is None else each.base, lw=0, **style)
        elif len(each.values) < len(x):
            steps(axes, x, each.values, linewidth=1, **style)
        elif each.kind == "points":
            axes.plot(x, each.values, "o", **style)
        else:
            axes.plot(x, each.values, marker="o" * (len(x) <= _MOST_MARKED), markersize=3, **style)
    if any((each.values < 0).any() for each in series):
        axes.axhline(0, color=GREY, linewidth=0.8)
    else:
        axes.set_ylim(bottom=0)


def _draw_lying_bars(axes: Axes, names: Sequence[str], series: Sequence[Series]) -> None:
    for each in series:
        (rows,) = np.nonzero(~np.isnan(each.values))
        if len(rows):
            drawn = axes.barh(rows, each.values[rows], color=each.colour, label=each.name)
            axes.bar_label(drawn, [each.labels[row] for row in rows.tolist()], padding=3)
    axes.set_yticks(range(len(names)), names)
    axes.invert_yaxis()
    axes.grid(visible=False)
    axes.axvline(0, color=GREY, linewidth=0.8)
    axes.use_sticky_edges = not any((each.values < 0).any() for each in series)
    axes.margins(x=0.16)


def _finish(canvas: Canvas) -> None:
    from matplotlib.ticker import FuncFormatter, LogFormatter, ScalarFormatter

    entries: dict[str, Any] = {}
    for axes in canvas.axes:
        for axis in (axes.xaxis, axes.yaxis):
            if isinstance(axis.get_major_formatter(), ScalarFormatter | LogFormatter):
                axis.set_major_formatter(FuncFormatter(lambda x, _: german.number(x)))
        handles, labels = axes.get_legend_handles_labels()
        entries |= dict(zip(labels, handles, strict=True))
    if entries:
        columns = 5 if sum(map(len, entries)) < 70 else 2 if len(entries) == 4 else 3
        canvas.legend([*entries.values()], [*entries], loc="outside upper center", ncols=columns)
