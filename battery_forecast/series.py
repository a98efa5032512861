"""Series of meter readings and of prices: a timeline, float columns, and how they were read."""

from __future__ import annotations

import dataclasses
from collections.abc import Mapping
from dataclasses import dataclass, field
from datetime import timedelta
from typing import Any, ClassVar, Literal, Self

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from . import german, units
from .errors import InputError, suggestion
from .figures import Figure, figure, figures_of
from .timeline import DEFAULT_ZONE, Floats, Timeline
from .units import Quantity

STEP = Figure("die Intervalllänge", "min", "Dauer eines Intervalls.", key="step", low=1, high=60)


@dataclass(frozen=True, eq=False)
class Series:
    """Base of every series. Its columns are declared as figures and held in their units.

    Attributes:
        timeline: The slices.
        notes: German lines that say where the data comes from and how it was read.
        warnings: German lines that name gaps and whatever was assumed.
        missing: Which slices had no reading and were filled in; `None` stands for none.
        bidding_zone: The market that the data belongs to, such as ``AT``, if its files tell.
    """

    timeline: Timeline
    notes: tuple[str, ...] = field(default=(), kw_only=True)
    warnings: tuple[str, ...] = field(default=(), kw_only=True)
    missing: NDArray[np.bool_] | None = field(default=None, kw_only=True, repr=False)
    bidding_zone: str | None = field(default=None, kw_only=True)

    _kind: ClassVar[Literal["energy", "rate"]] = "energy"

    def __post_init__(self) -> None:
        for key, given in self._columns().items():
            declared = figures_of(self)[key]
            values = np.ascontiguousarray(given, dtype=np.float64)
            if values.shape != (self.timeline.length,):
                raise InputError(f"{declared.title}: Es braucht genau einen Wert je Intervall.")
            self._refuse(declared, ~np.isfinite(values), "fehlt oder ist keine Zahl")
            if declared.low == 0:
                self._refuse(declared, values < 0, "ist negativ")
            object.__setattr__(self, key, values)

    def __len__(self) -> int:
        return self.timeline.length

    @property
    def frame(self) -> pd.DataFrame:
        """The series as a data frame, with each column's unit in its name."""
        declared = figures_of(self)
        columns = {declared[key].column: values for key, values in self._columns().items()}
        return pd.DataFrame(columns, index=self.timeline.index)

    def year(self, year: int) -> Self:
        """Return the slices that start in a calendar year."""
        span = self.timeline.year(year)
        inside = span.start > 0 and span.stop < len(self)
        if inside and not any(values[span].any() for values in self._columns().values()):
            raise InputError(f"Für das Jahr {year} gibt es keine Daten; es liegt in einer Lücke.")
        return self.part(span)

    def part(self, span: slice) -> Self:
        """Return some consecutive slices."""
        cut: dict[str, Any] = {key: values[span] for key, values in self._per_slice().items()}
        return dataclasses.replace(self, timeline=self.timeline.part(span), **cut)

    def on(self, timeline: Timeline) -> Self:
        """Return the series on a timeline that `Timeline.overlap` gave."""
        moved: dict[str, Any] = {
            key: self.timeline.resample(values, timeline, self._kind)
            for key, values in self._columns().items()
        }
        if self.missing is not None:
            marks = self.missing.astype(np.float64)
            moved["missing"] = self.timeline.resample(marks, timeline, "rate") > 0
        return dataclasses.replace(self, timeline=timeline, **moved)

    @classmethod
    def _from_frame(
        cls,
        frame: pd.DataFrame,
        names: Mapping[str, str | None],
        unit: str,
        step: Quantity | str | None,
    ) -> Self:
        timeline, positions = Timeline.covering(_starts(frame), step_of(step))
        columns: dict[str, Any] = {}
        for key, name in names.items():
            if name is not None:
                scale = column_scale(figures_of(cls)[key], unit, timeline)
                columns[key] = timeline.spread(_numbers(frame, name) * scale, positions)
        missing = timeline.length - len(frame)
        gaps = german.count(missing, "Intervall fehlt", "Intervalle fehlen")
        if missing and cls._kind == "rate":
            raise InputError(f"Die Reihe hat Lücken: {gaps}.")
        if missing:
            columns["missing"] = timeline.spread(np.ones(len(frame)), positions) == 0
        return cls(timeline, warnings=(f"{gaps}; dort gilt null.",) if missing else (), **columns)

    def _per_slice(self) -> dict[str, NDArray[Any]]:
        return {**self._columns(), **({} if self.missing is None else {"missing": self.missing})}

    def _columns(self) -> dict[str, Floats]:
        columns = {key: getattr(self, key) for key in figures_of(self)}
        return {key: values for key, values in columns.items() if values is not None}

    def _refuse(self, declared: Figure, wrong: np.ndarray[Any, Any], fault: str) -> None:
        if wrong.any():
            moment = german.moment(self.timeline.at(int(wrong.argmax())))
            raise InputError(f"{declared.title}: Der Wert für {moment} {fault}.")


@dataclass(frozen=True, eq=False)
class MeterSeries(Series):
    """What a home's meter saw, in kWh per slice. Both directions can occur in one slice.

    Attributes:
        lacks: Those of ``draw`` and ``feed_in`` that no file held; they are zero throughout.
        estimated: Whether any of it was estimated; the `warnings` then give the error to expect.
    """

    lacks: frozenset[str] = field(default=frozenset(), kw_only=True)
    estimated: bool = field(default=False, kw_only=True)
    draw: Floats = figure(
        "der Verbrauch",
        "kWh",
        "Energie, die das Haus ohne Batterie aus dem Netz bezieht.",
        low=0,
        digits=3,
        aliases=("der Bezug", "der Netzbezug"),
        phrases=("beziehen [Netz|aus dem Netz]", "aus dem Netz"),
    )
    feed_in: Floats = figure(
        "die Einspeisung",
        "kWh",
        "Energie, die das Haus ohne Batterie ins Netz einspeist.",
        low=0,
        digits=3,
        aliases=("der Überschuss", "die Netzeinspeisung"),
        phrases=("(einspeisen|Überschuss) [Überschuss] [PV] [Netz|ins Netz]", "ins Netz"),
    )
    generation: Floats | None = figure(
        "die Erzeugung",
        "kWh",
        "Energie, die die PV-Anlage erzeugt.",
        default=None,
        low=0,
        digits=3,
        aliases=("die PV-Erzeugung",),
        phrases=("PV [Anlage] [erzeugen|Ertrag|Leistung]",),
    )

    @classmethod
    def from_frame(
        cls,
        frame: pd.DataFrame,
        *,
        unit: str,
        draw: str = "draw",
        feed_in: str = "feed_in",
        generation: str | None = None,
        step: Quantity | str | None = None,
    ) -> Self:
        """Take a series from a data frame whose index holds the slice starts.

        Args:
            frame: An index without a zone is read as Europe/Berlin. Missing slices count as zero.
            unit: The unit of the columns: an energy per slice, or a mean power.
            draw: The column of the energy drawn from the grid.
            feed_in: The column of the energy fed in.
            generation: The column of the PV generation, if there is one.
            step: The slice length; by default the smallest spacing, at most one hour.
        """
        names = {"draw": draw, "feed_in": feed_in, "generation": generation}
        return cls._from_frame(frame, names, unit, step)


@dataclass(frozen=True, eq=False)
class PriceSeries(Series):
    """Exchange prices, and perhaps the customer's prices, in €/kWh. They may be negative."""

    net: Floats = figure(
        "der Börsenpreis",
        "€/kWh",
        "Preis an der Strombörse, ohne Aufschlag und Steuer.",
        digits=4,
        aliases=("der Nettopreis", "der Preis"),
        phrases=("[Börse|Day-Ahead] [Börse] Preis", "(Börse|Day-Ahead)"),
    )
    gross: Floats | None = figure(
        "der Bruttopreis", "€/kWh", "Preis mit Aufschlag und Steuer.", default=None, digits=4
    )

    _kind = "rate"

    @classmethod
    def from_frame(
        cls,
        frame: pd.DataFrame,
        *,
        unit: str,
        net: str = "net",
        gross: str | None = None,
        step: Quantity | str | None = None,
    ) -> Self:
        """Take prices from a data frame, as `MeterSeries.from_frame` does. Gaps are refused."""
        return cls._from_frame(frame, {"net": net, "gross": gross}, unit, step)


def step_of(length: Quantity | str | None) -> timedelta | None:
    """Read a stated slice length."""
    return None if length is None else timedelta(minutes=STEP.plain(STEP.read(length)))


def column_scale(declared: Figure, unit: str, timeline: Timeline) -> float:
    """Return the factor from a column's unit to the figure's. A mean power becomes an energy."""
    target, unit = declared.unit or "", units.parse_amount(f"1 {unit}").unit
    if unit and units.fits(units.amount(1, unit), "kW") and units.kind(target) == units.kind("kWh"):
        return units.factor(unit, "kW") * timeline.hours * units.factor("kWh", target)
    return float(declared.plain(dataclasses.replace(declared, low=None).read(f"1 {unit}")))


def _starts(frame: pd.DataFrame) -> pd.DatetimeIndex:
    index = frame.index
    if not isinstance(index, pd.DatetimeIndex) or index.hasnans:
        raise InputError("Der Index der Tabelle muss aus Zeitpunkten bestehen (DatetimeIndex).")
    try:
        return index if index.tz else index.tz_localize(DEFAULT_ZONE, ambiguous="infer")
    except ValueError as error:
        raise InputError(
            "Der Index hat keine Zeitzone und passt bei der Zeitumstellung nicht zu "
            f"{DEFAULT_ZONE}. Geben Sie ihm mit tz_localize seine Zeitzone."
        ) from error


def _numbers(frame: pd.DataFrame, name: str) -> Floats:
    if name not in frame.columns:
        raise InputError(f"Die Spalte „{name}“ fehlt.{suggestion(name, map(str, frame.columns))}")
    if not pd.api.types.is_numeric_dtype(frame[name]):
        raise InputError(f"Die Spalte „{name}“ muss genau einmal vorkommen und Zahlen enthalten.")
    return frame[name].to_numpy(dtype=np.float64, na_value=np.nan)
