"""A report's chart as data that the browser can zoom and read values from.

A `Chart` draws on a matplotlib figure. Reading the artists back, and never rendering them, makes
every chart interactive without being declared twice. One with other artists stays a picture.
"""

from __future__ import annotations

import json
import math
from collections.abc import Iterator
from typing import Any, TypeAlias

import matplotlib
import numpy as np
import pandas as pd
from matplotlib import collections, dates, ticker
from matplotlib.artist import Artist
from matplotlib.axes import Axes
from matplotlib.axis import Axis
from matplotlib.colors import to_hex
from matplotlib.container import BarContainer
from matplotlib.figure import Figure
from matplotlib.lines import Line2D
from matplotlib.patches import Polygon, Rectangle, StepPatch
from matplotlib.rcsetup import cycler
from matplotlib.text import Annotation, Text
from matplotlib.transforms import Transform

from battery_forecast.report import charts
from battery_forecast.report.document import Chart
from battery_forecast.timeline import Floats

_Json: TypeAlias = dict[str, Any]
_DAY = 86_400_000  # ms


class _UnknownArtistError(Exception):
    pass


def plot_of(chart: Chart) -> str:
    """Return the JSON that ``plot.js`` draws."""
    plot: _Json = {"title": chart.title, "caption": chart.caption, "inches": chart.height}
    with matplotlib.rc_context({"axes.prop_cycle": cycler(color=charts.PALETTE)}):
        canvas = Figure()
        charts.draw(chart, canvas)
    canvas.subplots_adjust(0, 0, 1, 1, 0, 0)  # the browser makes the room for the labels
    try:
        plot["panels"] = [_Panel(axes).data() for axes in canvas.axes if axes.axison]
    except _UnknownArtistError:
        plot["picture"] = charts.data_url(chart)
    return json.dumps(plot, allow_nan=False, separators=(",", ":"))


class _Panel:
    """One pair of axes. Times become milliseconds of the clock on the wall."""

    def __init__(self, axes: Axes) -> None:
        self._axes = axes
        locator = axes.xaxis.get_major_locator()
        self._zone = locator.tz if isinstance(locator, dates.DateLocator) else None
        self._tops: list[Floats] = []

    def data(self) -> _Json:
        axes, every = self._axes, self._axes.figure.axes
        x = _axis(axes.xaxis, self._xs(np.array(axes.get_xlim())))
        y = _axis(axes.yaxis, _numbers(np.array(axes.get_ylim())))
        return {
            "cell": [*map(float, axes.get_position(original=True).extents)],
            "title": axes.get_title() or axes.get_title("left"),
            "group": min(map(every.index, axes.get_shared_x_axes().get_siblings(axes))),
            "x": x | {"time": self._zone is not None},
            "y": y | {"right": axes.yaxis.get_ticks_position() == "right"},
            "marks": [*self._marks()],
        }

    def _marks(self) -> Iterator[_Json]:
        axes = self._axes
        bars = [each for each in axes.containers if isinstance(each, BarContainer) and len(each)]
        yield from map(self._bars, bars)
        drawn = {patch for each in bars for patch in each}
        artists = (*axes.collections, *axes.patches, *axes.lines, *axes.texts)
        for artist in sorted((*artists, *axes.images, *axes.artists), key=Artist.get_zorder):
            if artist not in drawn and artist.get_visible():
                yield from ({"name": _name(artist), **mark} for mark in self._marks_of(artist))

    def _marks_of(self, artist: Artist) -> Iterator[_Json]:
        match artist:
            case Line2D():
                yield self._line(artist)
            case collections.PathCollection():
                yield self._dots(artist)
            case collections.PolyCollection():
                colour = _colours(artist.get_facecolor())[0]
                yield from (self._area(path.vertices, colour) for path in artist.get_paths())
            case Rectangle() | Polygon() | StepPatch() if artist.get_fill():
                outline = self._points(artist.get_path().vertices, artist.get_transform())
                yield {"kind": "area", "colour": _colours(artist.get_facecolor())[0], **outline}
            case Text():
                yield self._text(artist)
            case _:
                raise _UnknownArtistError

    def _line(self, line: Line2D) -> _Json:
        return {
            "kind": "line",
            "colour": to_hex((line.get_color(), line.get_alpha()), keep_alpha=True),  # type: ignore[arg-type]
            "width": 0 if line.get_linestyle() == "None" else line.get_linewidth(),
            "dash": {"--": "dashed", "-.": "dashed", ":": "dotted"}.get(str(line.get_linestyle())),
            "step": {"steps-post": "end", "steps-pre": "start", "steps-mid": "middle"}.get(
                line.get_drawstyle()
            ),
            "dots": line.get_marker() not in ("None", "", None),
            "rule": line.get_transform() != self._axes.transData,
            **self._points(line.get_xydata(), line.get_transform()),
        }

    def _dots(self, dots: collections.PathCollection) -> _Json:
        return {
            "kind": "dots",
            "colours": _colours(dots.get_facecolor()),
            "edge": _colours(dots.get_edgecolor())[0],
            "size": math.sqrt(max(dots.get_sizes(), default=36)),
            **self._points(dots.get_offsets(), dots.get_offset_transform()),
        }

    def _bars(self, bars: BarContainer) -> _Json:
        corners = np.array([bar.get_bbox().extents for bar in bars.patches])
        return {
            "kind": "bars",
            "name": _name(bars) or _name(bars.patches[0]),  # a histogram labels its first bar
            "colours": [_colours(bar.get_facecolor())[0] for bar in bars.patches],
            "lying": bars.orientation == "horizontal",
            "boxes": [
                *zip(
                    *(self._xs(corners[:, n]) for n in (0, 2)),
                    *(_numbers(corners[:, n]) for n in (1, 3)),
                    strict=True,
                )
            ],
        }

    def _area(self, vertices: Any, colour: str) -> _Json:
        """Describe a polygon. One from `fill_between` runs along its top and back underneath."""
        area = {"kind": "area", "colour": colour, **self._points(vertices, self._axes.transData)}
        count = (len(vertices) - 3) // 2
        top, bottom = vertices[1 : count + 1], vertices[count + 2 : 2 * count + 2][::-1]
        if count > 1 and np.array_equal(top[:, 0], bottom[:, 0]):
            floors = (np.zeros(count), *self._tops)
            stacked = any(np.array_equal(floor, bottom[:, 1]) for floor in floors)
            area |= {"count": count, "stacked": stacked}
            self._tops += [top[:, 1]]
        return area

    def _text(self, text: Text) -> _Json:
        place, transform, shift = text.get_position(), text.get_transform(), (0.0, 0.0)
        if isinstance(text, Annotation):
            if text.xycoords != "data" or text.anncoords not in ("offset points", "data"):
                raise _UnknownArtistError
            transform = self._axes.transData
            if text.anncoords != "data":
                place, shift = text.xy, place
        return {
            "kind": "text",
            "text": text.get_text(),
            "colour": to_hex(text.get_color()),
            "shift": [*map(float, shift)],
            "align": [text.get_horizontalalignment(), text.get_verticalalignment()],
            **self._points([place], transform),
        }

    def _points(self, points: Any, transform: Transform) -> _Json:
        values: Floats = np.ma.filled(np.ma.asarray(points, float), np.nan).reshape(-1, 2)
        if transform != self._axes.transData:
            values = (transform - self._axes.transData).transform(values)
        return {"x": self._xs(values[:, 0]), "y": _numbers(values[:, 1])}

    def _xs(self, values: Floats) -> list[float | None]:
        if self._zone is None:
            return _numbers(values)
        moments = pd.to_datetime((values * _DAY / 1000).round(), unit="s", utc=True)
        wall = moments.tz_convert(self._zone).tz_localize(None)
        return _numbers(((wall - pd.Timestamp(0)) / pd.Timedelta(milliseconds=1)).to_numpy())


def _axis(axis: Axis, limits: list[float | None]) -> _Json:
    locator, formatter = axis.get_major_locator(), axis.get_major_formatter()
    ticks = None
    if isinstance(locator, ticker.FixedLocator | ticker.NullLocator) or axis.have_units():
        places = [*map(float, locator())]
        numeric = isinstance(formatter, ticker.ScalarFormatter | ticker.LogFormatter)
        labels = [None] * len(places) if numeric else formatter.format_ticks(places)
        ticks = [*zip(places, labels, strict=True)]
    params = axis.get_tick_params()
    sides = ("labelbottom", "labelleft", "labelright", "labeltop")
    return {
        "label": axis.get_label_text(),
        "limits": limits,
        "log": axis.get_scale() == "log",
        "ticks": ticks,
        "labelled": axis.get_visible() and any(map(params.get, sides)),
    }


def _name(artist: Artist | BarContainer) -> str:
    label = str(artist.get_label() or "")
    return "" if label.startswith("_") else label


def _colours(colours: Any) -> list[str]:
    found = [to_hex(each, keep_alpha=True) for each in np.reshape(colours, (-1, 4))]
    return found or ["#00000000"]


def _numbers(values: Floats) -> list[float | None]:
    return [value if math.isfinite(value) else None for value in values.round(6).tolist()]
