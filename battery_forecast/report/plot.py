"""A chart as data, which a report draws with matplotlib and a browser with its own means."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import KW_ONLY, dataclass
from typing import Literal, TypeAlias

import numpy as np
import pandas as pd

from ..timeline import Floats, Positions, Timeline

Kind: TypeAlias = Literal["line", "points", "bars", "area"]


@dataclass(frozen=True)
class Times:
    """Some edges of a timeline's slices, as an x axis. Edge 0 is its start."""

    timeline: Timeline
    edges: Positions

    @property
    def moments(self) -> pd.DatetimeIndex:
        """The edges in the timeline's zone."""
        every = self.timeline.index.insert(len(self.timeline), self.timeline.end)
        return pd.DatetimeIndex(every[self.edges])


@dataclass(frozen=True)
class Series:
    """Values along the x axis.

    Attributes:
        name: The entry in the legend; empty for none.
        kind: How they are drawn. Bars, and only they, stand over names.
        values: One for each x, where NaN is not drawn. A line or an area may have one fewer:
            then each holds from one x to the next, as a step.
        colour: As in CSS.
        base: The lower edge of an area; by default zero.
        labels: A text at the end of each lying bar.
    """

    name: str
    kind: Kind
    values: Floats
    colour: str
    _: KW_ONLY
    base: Floats | None = None
    labels: Sequence[str] = ()

    @classmethod
    def of(cls, name: str, kind: Kind, values: object, colour: str) -> Series:
        """Take the values from a list or a frame's column."""
        return cls(name, kind, np.asarray(values, dtype=np.float64), colour)


@dataclass(frozen=True)
class Panel:
    """Series in one unit. `weight` is its share of the height."""

    unit: str
    series: Sequence[Series]
    weight: int = 1


@dataclass(frozen=True)
class Plot:
    """Panels, one above the other, over one x axis.

    Attributes:
        x: Moments, numbers, or the names of groups of bars.
        panels: From the top down.
        x_title: What numbers on the x axis are.
        sideways: Whether the bars lie, one for each name and the first at the top.
    """

    x: Times | Floats | Sequence[str]
    panels: Sequence[Panel]
    _: KW_ONLY
    x_title: str = ""
    sideways: bool = False
