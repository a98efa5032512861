"""Solar thermal: a field of collectors, its store and its subsidy."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import partial

import numpy as np

from .. import german
from ..economics.vdi2067 import Part
from ..figures import YES_NO, Amount, OptionalAmount, choice, figure
from ..timeline import Floats
from ..units import magnitude, quantity
from . import terms
from .bearing import Bearing, north_warnings
from .collector import COLLECTORS, effective_light
from .generator import Operation, WithStore, purchase
from .site import PlantError, Site
from .store import KWH_PER_M3_AND_KELVIN, StoreRun, run_buffered, store_capacity

_LOSS_PER_ROOT_LITRE = 0.12e-3  # kW/K
_SUBSIDY_SHARE, _SUBSIDY_RATE = "40 %", "10 €/MWh"
_FAR_AWAY = 2.0  # degrees between the stated place and the weather's

_angle = partial(figure, unit="°", implied=("",))
_AZIMUTH = Bearing(
    "die Ausrichtung",
    "°",
    "Himmelsrichtung: 90° Ost, 180° Süd, 270° West, oder ein Wort wie Südwest.",
    low=0,
    high=360,
    plausible=(0, 360),  # north gets its own warning
    implied=("",),
    aliases=("der Azimut",),
)


@dataclass(frozen=True, kw_only=True)
class SolarThermal(WithStore):
    """A collector field. Without `latitude` and `longitude` it stands where the weather is from."""

    kind = "solar_thermal"
    label = "die Solarthermie"
    sizes = ("area", "store")
    depends = WithStore.depends | dict.fromkeys(("subsidy_share", "subsidy_rate"), "subsidy")

    area: Amount = figure(
        "die Fläche",
        "m²",
        "Bruttofläche der Kollektoren.",
        low=0,
        plausible=(2, 200_000),
        aliases=("die Kollektorfläche", "die Bruttofläche"),
    )
    collector: str = choice(
        "der Kollektor",
        {"flat": "Flachkollektoren", "tube": "Röhrenkollektoren"},
        "Bauart der Kollektoren.",
        default="flat",
        aliases=("die Kollektoren", "die Bauart"),
    )
    latitude: OptionalAmount = _angle(
        "die Breite",
        meaning="Nördliche Breite.",
        low=-90,
        high=90,
        plausible=(-70, 75),
        default=None,
        aliases=("der Breitengrad",),
    )
    longitude: OptionalAmount = _angle(
        "die Länge",
        meaning="Östliche Länge.",
        low=-180,
        high=180,
        plausible=(-180, 180),
        default=None,
        aliases=("der Längengrad",),
    )
    tilt: Amount = _angle(
        "die Neigung",
        meaning="Winkel zur Waagrechten.",
        low=0,
        high=90,
        plausible=(10, 90),
        default="36°",
    )
    azimuth: Amount = _AZIMUTH.declare(default="180°")
    exchanger_difference: Amount = figure(
        "die Grädigkeit",
        "K",
        "Temperaturabstand an jedem der beiden Wärmetauscher.",
        default="5 K",
        low=0,
        high=50,
        plausible=(0, 15),
        difference=True,
    )
    preheat: Amount = figure(
        "die Vorwärmung",
        "K",
        "Um so viel wärmt das Feld den Rücklauf vor, wenn das mehr Wärme bringt.",
        default="0 K",
        low=0,
        high=100,
        plausible=(0, 30),
        difference=True,
    )
    max_store_temperature: OptionalAmount = terms.max_store_temperature(default="90 °C")
    subsidy: bool = choice(
        "die Förderung",
        YES_NO,
        "Bundesförderung für effiziente Wärmenetze (BEW).",
        default=False,
        aliases=("die BEW-Förderung",),
    )
    subsidy_share: Amount = figure(
        "die Förderquote",
        "%",
        "Zuschuss zur Investition.",
        default=_SUBSIDY_SHARE,
        low=0,
        high=100,
        plausible=(0, 60),
    )
    subsidy_rate: Amount = figure(
        "die Betriebsförderung",
        "€/MWh",
        "Zuschuss je Wärme.",
        default=_SUBSIDY_RATE,
        low=0,
        plausible=(0, 30),
    )
    investment: OptionalAmount = terms.investment(unit="€/m²", default=None, plausible=(200, 1200))
    life: Amount = terms.life(default="20 Jahre")
    upkeep: Amount = terms.upkeep(default="1,5 %")

    def run(self, demand: Floats, site: Site) -> Operation:
        """Give the gain to the network, store the rest, and let what does not fit stagnate."""
        gain = self._gain(demand, site)
        if self.size("store"):
            heat, store = self._buffer(demand, gain, site)
        else:
            heat, nothing = np.minimum(demand, gain), np.zeros(len(demand))
            store = StoreRun(0.0, 0.0, nothing, nothing, gain - heat)
        return Operation.of(gain, site.hours, float(gain.max()) / site.hours).but(
            heat=heat,
            store=store,
            details={
                "specific_yield": float(heat.sum()) / self.size("area"),
                "store_loss": float(store.loss.sum()) / 1000,
                "stagnation": float(store.overflow.sum()) / 1000,
            },
            warnings=[
                *self._misplaced(site),
                *self._averted(site),
                *self._too_cold(site),
                *self._unclaimed(),
            ],
        )

    def purchases(self, operation: Operation) -> list[Part]:
        """Return the field with its store, less the subsidy."""
        usual = COLLECTORS[self.collector].euros_per_m2
        price = usual if self.investment is None else magnitude(self.investment, "€/m²")
        own_share = 1 - self.subsidy * magnitude(self.subsidy_share, "")
        euros = own_share * (self.size("area") * price + self._store_euros)
        return [purchase(euros, self.life, self.upkeep)]

    def funding(self, operation: Operation) -> float:
        """Return the subsidy on the heat that reached the network."""
        return self.subsidy * float(operation.heat.sum()) * magnitude(self.subsidy_rate, "€/kWh")

    def usual_bounds(self, peak: float) -> dict[str, tuple[float, float]]:
        """Try up to twice the area and the store."""
        return super().usual_bounds(peak) | {"store": (0, 2 * self.size("store"))}

    @property
    def needs_weather(self) -> bool:
        """Always."""
        return True

    def _unclaimed(self) -> list[str]:
        """Warn of own terms for a subsidy that is switched off."""
        usual = quantity(_SUBSIDY_SHARE), quantity(_SUBSIDY_RATE)
        if self.subsidy or (self.subsidy_share, self.subsidy_rate) == usual:
            return []
        return ["Förderquote und Betriebsförderung gelten nur mit Förderung (subsidy = true)."]

    def _gain(self, demand: Floats, site: Site) -> Floats:
        """Return the field's kWh in each slice.

        Warming the return by only `preheat` keeps the collector cooler, but covers only that part
        of the demand. Each slice runs in the way that gains more.
        """
        light, collector = self._light(site), COLLECTORS[self.collector]
        above_air = site.back + 2 * magnitude(self.exchanger_difference, "K") - site.air
        scale = self.size("area") * site.hours / 1000
        spread = site.flow - site.back
        rise = np.minimum(magnitude(self.preheat, "K"), spread)
        full, preheating = (
            scale * collector.gain(light, above_air + each / 2) for each in (spread, rise)
        )
        return np.maximum(full, np.minimum(preheating, demand * _part_of(rise, spread)))

    def _buffer(self, demand: Floats, gain: Floats, site: Site) -> tuple[Floats, StoreRun]:
        """Run the store. It loses 0.12 × √litres W for each kelvin that it is above the air."""
        volume, (hot, cold) = self.size("store"), self._store_temperatures(site)
        capacity = store_capacity(volume, hot, cold)
        start = capacity * self._start_share
        per_kelvin = _LOSS_PER_ROOT_LITRE * math.sqrt(1000 * volume) * site.hours
        heat, level, loss, overflow = run_buffered(
            demand,
            gain,
            demand * _part_of(np.maximum(hot - site.back, 0), site.flow - site.back),
            per_kelvin * (cold - site.air),
            per_kelvin / (volume * KWH_PER_M3_AND_KELVIN),
            capacity,
            start,
        )
        return heat, StoreRun(capacity, start, level, loss, overflow)

    def _light(self, site: Site) -> Floats:
        plane = (self._location(site), magnitude(self.tilt, "°"), magnitude(self.azimuth, "°"))
        return site.from_weather(effective_light(COLLECTORS[self.collector], site.weather, *plane))

    def _location(self, site: Site) -> tuple[float, float]:
        of_weather = site.weather.location
        if self.latitude is not None and self.longitude is not None:
            return magnitude(self.latitude, "°"), magnitude(self.longitude, "°")
        if of_weather is None:
            raise PlantError("Es fehlen Breite (latitude) und Länge (longitude) des Standorts.")
        return of_weather

    def _misplaced(self, site: Site) -> list[str]:
        """Warn of a sun that does not fit the weather, as with a longitude of the wrong sign."""
        there = site.weather.location
        if there is None or math.dist(there, self._location(site)) <= _FAR_AWAY:
            return []
        north, east = (german.number(each, 2) for each in there)
        return [f"Der Standort liegt weit vom Ort des Wetters ({north}° Nord, {east}° Ost)."]

    def _averted(self, site: Site) -> list[str]:
        """Warn of a tilted field that faces north, unless the sun stands there."""
        if not magnitude(self.tilt, "°") or self._location(site)[0] < 0:
            return []
        return north_warnings(magnitude(self.azimuth, "°"))

    def _check(self) -> None:
        super()._check()
        if (self.latitude is None) != (self.longitude is None):
            given = "longitude" if self.latitude is None else "latitude"
            raise PlantError("Breite (latitude) und Länge (longitude) gehören zusammen.", given)


def _part_of(rise: Floats, spread: Floats) -> Floats:
    """Return the part of a demand that is met by warming the return by `rise` of its `spread`."""
    return np.divide(rise, spread, out=np.zeros(len(spread)), where=spread > 0)
