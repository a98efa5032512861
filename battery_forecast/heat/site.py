"""What every generator of a plant finds: the slices, the network's temperatures, the weather."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from functools import cached_property

from ..errors import InputError
from ..timeline import Floats, Positions, Timeline
from .series import Weather


class PlantError(InputError):
    """A refusal that knows its place in the plant, so that a plant file can name the line.

    Attributes:
        key: The input that is wrong or missing, if a single one is.
        position: The generator, counted from 0; `None` for the plant itself.
    """

    def __init__(self, cause: str, key: str | None = None, position: int | None = None) -> None:
        super().__init__(cause)
        self.key = key
        self.position = position


@contextmanager
def at_generator(position: int, name: str) -> Iterator[None]:
    """Make every refusal inside the block name a generator."""
    try:
        yield
    except InputError as error:
        key = error.key if isinstance(error, PlantError) else None
        raise PlantError(f"Erzeuger {position + 1} ({name}): {error}", key, position) from None


@dataclass(frozen=True, eq=False)
class Site:
    """The conditions of one run. Asking for one that was not given refuses the run.

    Attributes:
        years: How many years the slices count as.
    """

    timeline: Timeline
    years: float
    given_flow: Floats | None
    given_return: Floats | None
    given_weather: Weather | None

    @property
    def hours(self) -> float:
        """The length of one slice."""
        return self.timeline.hours

    @property
    def flow(self) -> Floats:
        """The flow temperature of each slice in °C."""
        if self.given_flow is None:
            raise PlantError("Es fehlt die Vorlauftemperatur des Netzes (flow_temperature).")
        return self.given_flow

    @property
    def back(self) -> Floats:
        """The return temperature of each slice in °C."""
        if self.given_return is None:
            raise PlantError("Es fehlt die Rücklauftemperatur des Netzes (return_temperature).")
        return self.given_return

    @property
    def weather(self) -> Weather:
        """The weather on its own timeline."""
        if self.given_weather is None:
            raise PlantError("Es fehlt das Wetter (weather), etwa ein Testreferenzjahr des DWD.")
        return self.given_weather

    @cached_property
    def air(self) -> Floats:
        """The air temperature of each slice in °C."""
        return self.from_weather(self.weather.air_temperature)

    def from_weather(self, values: Floats) -> Floats:
        """Move values from the weather's slices onto the load's."""
        means: Floats = values[self._weather_positions].mean(axis=1)
        return means

    @cached_property
    def _weather_positions(self) -> Positions:
        return self.weather.positions(self.timeline)
