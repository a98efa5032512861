"""The series that a heat plant runs on: the network's load, and the weather."""

from __future__ import annotations

from dataclasses import KW_ONLY, dataclass
from typing import Self

import numpy as np
import pandas as pd

from ..errors import InputError
from ..figures import figure
from ..series import Series
from ..timeline import HOUR, Floats, Positions, Timeline, common_year_days
from ..units import Quantity

TYPICAL_YEAR = Timeline(pd.Timestamp("2015-01-01 00:00+01:00"), HOUR, 8760)
"""The hours of a weather year that stands for any year: no leap day and no summer time."""


@dataclass(frozen=True, eq=False)
class HeatLoad(Series):
    """What a heat network asks for: mean power in kW and, if known, its temperatures in °C."""

    power: Floats = figure(
        "die Wärmelast",
        "kW",
        "Mittlere Leistung, die das Netz im Intervall braucht.",
        low=0,
        aliases=("die Last", "die Heizlast", "der Wärmebedarf"),
        phrases=("Wärme [Leistung|Verbrauch]", "Bedarf"),
    )
    flow_temperature: Floats | None = figure(
        "die Vorlauftemperatur",
        "°C",
        "Temperatur, mit der das Wasser ins Netz geht.",
        default=None,
        aliases=("der Vorlauf",),
    )
    return_temperature: Floats | None = figure(
        "die Rücklauftemperatur",
        "°C",
        "Temperatur, mit der das Wasser zurückkommt.",
        default=None,
        aliases=("der Rücklauf",),
    )

    _kind = "rate"

    @classmethod
    def from_frame(
        cls,
        frame: pd.DataFrame,
        *,
        unit: str,
        power: str = "power",
        step: Quantity | str | None = None,
    ) -> Self:
        """Take a load from a data frame whose index holds the slice starts. Gaps are refused."""
        return cls._from_frame(frame, {"power": power}, unit, step)


@dataclass(frozen=True, eq=False)
class Weather(Series):
    """Air temperature in °C, and mean irradiance on the horizontal in W/m².

    Attributes:
        location: Latitude and longitude in degrees, east positive, if the source names them.

    Weather on the timeline `TYPICAL_YEAR` serves every year; any other must cover the load.
    """

    air_temperature: Floats = figure(
        "die Lufttemperatur",
        "°C",
        "Temperatur der Außenluft.",
        aliases=("die Außentemperatur", "die Temperatur"),
    )
    direct: Floats | None = figure(
        "die Direktstrahlung", "W/m²", "Sonnenlicht auf die Waagrechte.", default=None, low=0
    )
    diffuse: Floats | None = figure(
        "die Diffusstrahlung", "W/m²", "Himmelslicht auf die Waagrechte.", default=None, low=0
    )
    _: KW_ONLY
    location: tuple[float, float] | None = None

    _kind = "rate"

    def positions(self, timeline: Timeline) -> Positions:
        """Return, in one row for each slice of `timeline`, the weather's slices that fall in it."""
        parts = -(-timeline.step // self.timeline.step)
        step = timeline.step / parts
        first = (timeline.start + step / 2).tz_convert(TYPICAL_YEAR.start.tz)
        moments = pd.date_range(first, periods=parts * len(timeline), freq=step)
        if self.timeline == TYPICAL_YEAR:
            found = np.asarray(common_year_days(moments) * 24 + moments.hour)
        else:
            found = np.asarray((moments - self.timeline.start) // self.timeline.step)
        if found.min() < 0 or found.max() >= len(self):
            raise InputError(
                f"Das Wetter ({self.timeline}) deckt die Wärmelast ({timeline}) nicht ab."
            )
        return found.astype(np.int64).reshape(len(timeline), parts)
