"""A small chart of flows and level as SVG geometry.

A report has one for each of hundreds of scenarios, and matplotlib would need a minute for them.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from battery_forecast import german
from battery_forecast.report import charts
from battery_forecast.report.flows import Flows
from battery_forecast.timeline import Floats

WIDTH, LEFT, RIGHT = 640, 76, 634
_FLOWS, _LEVEL = (8.0, 118.0), (138.0, 178.0)  # top and bottom of each panel
_MOST_DRAWN = 180


@dataclass(frozen=True)
class Shape:
    """A filled area."""

    name: str
    colour: str
    points: str


@dataclass(frozen=True)
class Sketch:
    """Areas, horizontal lines as (y, label), and the period below them."""

    shapes: Sequence[Shape]
    lines: Sequence[tuple[float, str]]
    first: str
    last: str
    height: float
    caption: str


def sketch(flows: Flows) -> Sketch:
    """Lay out the stacked flows above the level."""
    cuts = flows.cuts(_MOST_DRAWN)
    xs = LEFT + cuts / cuts[-1] * (RIGHT - LEFT)
    bands, unit = flows.bands(cuts)
    panel = _Panel(_FLOWS, np.concatenate([band.top for band in bands]), unit)
    steps = np.repeat(xs, 2)[1:-1]
    shapes = [
        panel.shape(
            band.name, band.colour, steps, np.repeat(band.top, 2), np.repeat(band.bottom, 2)
        )
        for band in bands
    ]
    lines = panel.lines()
    if levels := flows.levels(cuts):
        panel = _Panel(_LEVEL, *levels)
        shapes.append(panel.shape("Ladestand", charts.GREY, xs, levels[0], np.zeros(len(xs))))
        lines += panel.lines()
    first, last = german.moment(flows.timeline.start), german.moment(flows.timeline.end)
    return Sketch(shapes, lines, first, last, panel.bottom + 22, flows.caption)


class _Panel:
    def __init__(self, span: tuple[float, float], values: Floats, unit: str) -> None:
        self._top, self.bottom = span
        self._low, self._high = min(float(values.min()), 0.0), max(float(values.max()), 0.0)
        self._unit = unit

    def shape(self, name: str, colour: str, xs: Floats, top: Floats, bottom: Floats) -> Shape:
        outline = [*zip(xs, top, strict=True), *zip(xs[::-1], bottom[::-1], strict=True)]
        return Shape(name, colour, " ".join(f"{x:.0f},{self._y(y):.1f}" for x, y in outline))

    def lines(self) -> list[tuple[float, str]]:
        """Return the zero line, and those of the extremes that have room for a label."""
        far = [x for x in (self._low, self._high) if abs(self._y(x) - self._y(0)) > 12]
        return [
            (round(self._y(x), 1), german.measure(float(f"{abs(x):.3g}"), self._unit))
            for x in (0.0, *far)
        ]

    def _y(self, value: float) -> float:
        share = (value - self._low) / (self._high - self._low or 1)
        return self.bottom - share * (self.bottom - self._top)
