"""What a calculation leaves for the "Dann" sentences to check."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import KW_ONLY, dataclass, field
from functools import cached_property
from typing import Any, Literal, Self, TypeAlias

import pandas as pd

from battery_forecast import german, units
from battery_forecast.battery import Ratings
from battery_forecast.dispatch.ledger import Ledger
from battery_forecast.errors import InputError
from battery_forecast.figures import Figure, figures_of
from battery_forecast.home.properties import Strategy
from battery_forecast.report.flows import Flows
from battery_forecast.timeline import Positions

View: TypeAlias = Mapping[Figure, Any]
"""Figures with their values: those of a result, or of one part of it."""

_SUMMED = ("kWh", "MWh", "€")
_STOCK = re.compile(r"stand\b|vorrat|inhalt|laufende")  # what does not add up over time


def view_of(*records: object) -> View:
    """Return the figures of some records with their values."""
    return {each: getattr(one, key) for one in records for key, each in figures_of(one).items()}


@dataclass(frozen=True)
class Rows:
    """A computed table, for a scenario's table to be held against.

    Attributes:
        frame: Plain values under each figure's `column`.
        figures: The figures that a scenario may check.
        key: What the frame's index holds, and the scenario's first column names. Rows in
            ``order`` are matched by their position and need no such column.
    """

    frame: pd.DataFrame
    figures: Iterable[Figure]
    key: Literal["moment", "day", "month", "text", "order"] = "moment"

    @classmethod
    def of(cls, ledger: Ledger) -> Self:
        """Return the slices of a ledger."""
        return cls(ledger.frame, figures_of(ledger).values())

    def value(self, position: int, figure: Figure) -> Any:
        """Return one cell as a result's field would hold it."""
        plain = self.frame[figure.column].iloc[position]
        if pd.isna(plain):
            return None
        return units.amount(plain, figure.unit) if figure.unit else plain

    def view(self, position: int) -> View:
        """Return one row."""
        return {figure: self.value(position, figure) for figure in self.figures}

    @property
    def starts(self) -> pd.DatetimeIndex:
        """The start of each row of slices."""
        return pd.DatetimeIndex(self.frame.index)

    def during(self, positions: Positions) -> View:
        """Return one slice; of several, the sums of energy and money, and the last level."""
        last = self.view(positions[-1])
        if len(positions) == 1:
            return last
        sums = {
            each: units.amount(self.frame[each.column].iloc[positions].sum(), each.unit)
            for each in self.figures
            if each.unit in _SUMMED and not _STOCK.search(each.label)
        }
        return sums | {each: value for each, value in last.items() if _STOCK.search(each.label)}

    def month_parts(self) -> dict[str, View]:
        """Name rows of months ``im März 2024`` and, where that is unique, ``im März``."""
        months = [month.month for month in self.frame.index]
        parts = {}
        for position, month in enumerate(self.frame.index):
            view = parts[f"im {german.month(month)}"] = self.view(position)
            if months.count(month.month) == 1:
                parts[f"im {german.month_name(month.month)}"] = view
        return parts


@dataclass(frozen=True, eq=False)
class Outcome:
    """A result and what belongs to it. Whatever is costly is a function, called when needed.

    Attributes:
        result: A dataclass of figures.
        extras: Further records whose figures count as the result's.
        parts: The parts that a sentence can name, such as ``im Modus 110``.
        slices: One row a slice, for "folgender Verlauf" and for the report.
        months: One row a month, for "folgende Monatswerte".
        during: The figures of some slices together, where their sums do not tell them all.
        battery: The battery that ran, so that a level can be given as a share.
        without_battery: The same calculation with no battery.
        inputs: The records that went in, each with the keys that the scenario stated.
        unbounded: For the key of each figure that no bound may be put on, why not.
        flows: What the report's chart shows.
        strategies: How it ran a home's battery, for the properties to try on other series.
        withheld: For the key of each figure that rests on a missing input, what is missing.
        warnings: The result's warnings.
        notes: What its data is, and what was assumed.
    """

    result: object
    _: KW_ONLY
    extras: Sequence[object] = ()
    parts: Callable[[], Mapping[str, View]] = dict
    slices: Callable[[], Rows] | None = None
    months: Callable[[], Rows] | None = None
    during: Callable[[Positions], View] | None = None
    battery: Ratings | None = None
    without_battery: Callable[[], Outcome] | None = None
    inputs: Sequence[tuple[object, frozenset[str]]] = ()
    unbounded: Mapping[str, str] = field(default_factory=dict)
    flows: Callable[[], Flows] | None = None
    strategies: Sequence[Strategy] = ()
    withheld: Mapping[str, str] = field(default_factory=dict)
    warnings: Sequence[str] = ()
    notes: Sequence[str] = ()

    @cached_property
    def view(self) -> View:
        """The figures of the whole."""
        return view_of(self.result, *self.extras)

    @cached_property
    def part_views(self) -> Mapping[str, View]:
        """The figures of each part, months included."""
        return {**(self.months().month_parts() if self.months else {}), **self.parts()}

    @cached_property
    def alone(self) -> Outcome | None:
        """The outcome without the battery, if there is one."""
        return self.without_battery() if self.without_battery else None

    def refuse_withheld(self, figure: Figure) -> None:
        """Refuse a figure that rests on a missing input."""
        if figure.key in self.withheld:
            raise InputError(
                f"{figure.title}: Dafür fehlt eine Angabe: {self.withheld[figure.key]}."
            )
