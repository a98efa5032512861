"""The weather of a mean year: the test reference years 2010 of the Deutscher Wetterdienst.

demandlib ships one for each of Germany's 15 climate regions, with their outlines. Its own readers
drop the radiation and need geopandas, so its files are read here.
"""

from __future__ import annotations

import json
import math
import re
from dataclasses import dataclass
from functools import cache, cached_property
from importlib.resources import files
from typing import Any, NamedTuple

import numpy as np

from ... import german
from ...errors import InputError
from ...timeline import Floats
from .places import Place

_FOLDER = "vdi/resources_weather"
_POSITION = re.compile(r"(\d+)°(\d+)'N.*?(\d+)°(\d+)'O")
_COLUMNS = (7, 8, 13, 14)  # WG, t, B and D
_SUMMIT = 11  # the region above 1,000 m, which stands for no place beyond itself
_FARTHEST = 500.0  # km from a station; that reaches Geneva and Vienna
_KM_A_DEGREE = 111.2


class Hours(NamedTuple):
    """The 8,760 hours of a mean year.

    Attributes:
        wind: In m/s at 10 m.
        air: In °C.
        beam: Direct radiation on the horizontal in W/m². Its hours are in true solar time,
            although the files say CET: only then do east and west roofs yield the same.
        diffuse: Diffuse radiation, likewise.
    """

    wind: Floats
    air: Floats
    beam: Floats
    diffuse: Floats


@dataclass(frozen=True, eq=False)
class Region:
    """A climate region, with its weather station's name and the rings of its outline."""

    number: int
    name: str
    rings: tuple[Floats, ...]

    def holds(self, place: Place) -> bool:
        """Tell whether a place lies inside: a line from it to the east crosses an odd number."""
        crossings = 0
        for ring in self.rings:
            east, north = (ring - (place.longitude, place.latitude)).T
            crosses = (north[:-1] > 0) != (north[1:] > 0)
            turn = east[:-1] * north[1:] - east[1:] * north[:-1]
            crossings += int(np.sum(crosses & (turn * np.diff(north) > 0)))
        return bool(crossings % 2)

    @cached_property
    def station(self) -> Place:
        """Where the weather was measured."""
        found = _POSITION.search(self._text)
        assert found
        north, north_minutes, east, east_minutes = map(int, found.groups())
        return Place(self.name, north + north_minutes / 60, east + east_minutes / 60)

    @cached_property
    def hours(self) -> Hours:
        """The weather."""
        rows = self._text.partition("***")[2].splitlines()
        return Hours(*np.loadtxt(rows, usecols=_COLUMNS, unpack=True))

    @property
    def _text(self) -> str:
        return _read(f"TRY2010_{self.number:02}_Jahr.dat")


@dataclass(frozen=True)
class Site:
    """A place with the region whose weather it gets; `inside` tells whether it lies in it."""

    place: Place
    region: Region
    inside: bool


@cache
def site_of(place: Place) -> Site:
    """Find the region that holds a place, or else the one with the nearest station.

    Raises:
        InputError: The place is too far from Germany for any of its weather.
    """
    for region in _regions():
        if region.holds(place):
            return Site(place, region, inside=True)
    lowlands = (region for region in _regions() if region.number != _SUMMIT)
    nearest = min(lowlands, key=lambda region: _distance(place, region.station))
    if _distance(place, nearest.station) > _FARTHEST:
        raise InputError(
            f"{place.name} liegt über {german.measure(_FARTHEST, 'km')} von jeder deutschen "
            "Wetterstation. Steht die Breite vor der Länge? Für andere Länder geben Sie eine "
            "stündliche Datei von PVGIS an."
        )
    return Site(place, nearest, inside=False)


@cache
def _regions() -> tuple[Region, ...]:
    return tuple(map(_region, json.loads(_read("TRY_polygons.geojson"))["features"]))


def _region(feature: dict[str, Any]) -> Region:
    rings = (np.array(ring) for polygon in feature["geometry"]["coordinates"] for ring in polygon)
    return Region(feature["properties"]["TRY_code"], feature["properties"]["Station"], (*rings,))


def _read(name: str) -> str:
    return files("demandlib").joinpath(f"{_FOLDER}/{name}").read_text(encoding="utf-8")


def _distance(one: Place, other: Place) -> float:
    """Return the distance in km, on a map that is true around the second place."""
    east = (one.longitude - other.longitude) * math.cos(math.radians(other.latitude))
    return _KM_A_DEGREE * math.hypot(one.latitude - other.latitude, east)
