"""The typical parts of one home on one timeline. Each part that is used leaves its remarks."""

from __future__ import annotations

from dataclasses import dataclass, field
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from ...series import MeterSeries
from ...timeline import Floats, Timeline
from . import generation, load, remarks
from .calendar import Calendar, rebinned
from .inputs import Household
from .simulation import generation_on
from .weather import Site


@dataclass(eq=False)
class Typical:
    """Makes the kWh of each slice from a household's figures.

    Attributes:
        figures: The household.
        timeline: The slices.
        gaps: Those without measurements. They stay empty, since one side alone would be wrong.
    """

    figures: Household
    timeline: Timeline
    gaps: NDArray[np.bool_] | None = None
    _notes: list[str] = field(default_factory=list)
    _warnings: list[str] = field(default_factory=list)
    _has_weather: bool = False

    def household(self) -> Floats:
        """Return the load of the yearly consumption."""
        self._notes.append(remarks.of_household(self.figures))
        return self.figures.plain("consumption") * self.load_shape()

    def load_shape(self) -> Floats:
        """Return each slice's share of a household's yearly load."""
        return self._slices(load.household(self._calendar))

    def additions(self) -> Floats:
        """Return the load of the heat pump and the car."""
        added = np.zeros(len(self._calendar.quarters))
        if total := self.figures.plain("heat_pump"):
            added += load.heat_pump(self._calendar, self._site(), total)
        if total := self.figures.plain("car"):
            added += load.car(self._calendar, total)
        if self.figures.plain("heat_pump") or self.figures.plain("car"):
            self._notes.append(remarks.of_additions(self.figures))
        return self._slices(added)

    def sun(self, *, clouds: bool) -> Floats:
        """Return each slice's share of the roof's yearly generation, with its weather or evened."""
        self._warnings += remarks.northern(self.figures)
        site, roof = self._site(), self.figures.planes
        return self._slices(generation.generation_shape(self._calendar, site, roof, clouds=clouds))

    def plant(self) -> Floats:
        """Return the generation of the stated plant."""
        figures = self.figures
        if figures.pv is None:
            self.warn(remarks.WITHOUT_PV)
            return np.zeros(len(self.timeline))
        per_kwp = figures.plain("yield_") or generation.specific_yield(figures.site, figures.planes)
        self._notes.append(remarks.of_plant(figures, per_kwp))
        return figures.plain("pv") * (per_kwp * self.sun(clouds=True))

    def taken_from(self, source: MeterSeries, peak_kwp: float | None) -> Floats:
        """Return the generation of a file, from another year if need be."""
        values, year = generation_on(self.timeline, source)
        if year is not None:
            self.warn(remarks.of_moved(year, self.timeline))
        return self._measured(values) * self.resized(peak_kwp)

    def resized(self, peak_kwp: float | None) -> float:
        """Return the factor from a file's plant to the stated one, if both sizes are known."""
        stated = self.figures.plain("pv")
        if not stated and peak_kwp == 1:
            self.warn(remarks.ONE_KWP)
        if not stated or not peak_kwp or stated == peak_kwp:
            return 1.0
        self._notes.append(remarks.of_scaling(stated, peak_kwp))
        return stated / peak_kwp

    def warn(self, text: str) -> None:
        """Add a warning."""
        self._warnings.append(text)

    def notes(self) -> tuple[str, ...]:
        """Say what the parts that were used rest on."""
        weather = [remarks.of_weather(self.figures, self.timeline)] if self._has_weather else []
        return (*dict.fromkeys(self._notes), *weather)

    def warnings(self, *, priced: bool) -> tuple[str, ...]:
        """Say what to doubt in them; `priced` if they will meet the exchange's prices."""
        warnings = [*dict.fromkeys(self._warnings)]
        if self.figures.place is not None and not self._has_weather:
            warnings.append(remarks.IDLE_PLACE)
        if self._has_weather and not self.figures.site.inside:
            warnings.append(remarks.abroad(self.figures))
        if self._has_weather and priced:
            warnings.append(remarks.other_weather(self.timeline))
        return tuple(warnings)

    @cached_property
    def _calendar(self) -> Calendar:
        return Calendar.covering(self.timeline)

    def _site(self) -> Site:
        self._has_weather = True
        return self.figures.site

    def _slices(self, quarters: Floats) -> Floats:
        return self._measured(rebinned(quarters, self._calendar.quarters, self.timeline))

    def _measured(self, values: Floats) -> Floats:
        return values if self.gaps is None else np.where(self.gaps, 0, values)
