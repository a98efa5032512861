"""A battery's parameters. What it does with them is in `dispatch`."""

from __future__ import annotations

import math
from dataclasses import KW_ONLY, dataclass
from functools import cached_property
from typing import Literal

from . import german
from .errors import InputError
from .figures import Amount, Inputs, OptionalAmount, choice, figure, figures_of
from .units import Quantity, fits, magnitude

_TYPICAL_C_RATE = 0.5


@dataclass(frozen=True)
class Ratings:
    """A battery in the kernels' units: kWh, kW (infinite without a limit) and fractions."""

    capacity: float
    lowest: float
    highest: float
    start: float
    charge_power: float
    discharge_power: float
    charge_efficiency: float
    discharge_efficiency: float
    standby: float
    typical_losses: bool

    @property
    def lossless(self) -> bool:
        """Whether there is a battery, and it gives back all that it takes in."""
        ideal = self.charge_efficiency == self.discharge_efficiency == 1
        return ideal and not self.typical_losses and self.capacity > 0


@dataclass(frozen=True)
class Battery(Inputs):
    """A battery. Unless stated it is ideal: no losses, no power limit, and empty at the start.

    Each argument is a pint quantity or German text such as ``"5 kWh"``. A power may be a C-rate
    (``"0,5 C"``); a level is a share of the capacity or an energy.
    """

    capacity: Amount = figure(
        "die Kapazität",
        "kWh",
        "Energie, die die volle Batterie enthält.",
        low=0,
        aliases=("die Batteriekapazität",),
        plausible=(1, 100),
        phrases=("[brutto|gesamt|höchst] (Kapazität|Größe)", "Batterie"),
    )
    _: KW_ONLY
    power: OptionalAmount = figure(
        "die Leistung",
        "kW",
        "Höchste Leistung beim Laden und Entladen, außen an der Batterie gemessen.",
        default=None,
        above=0,
        also="C",
        aliases=("die Batterieleistung", "die Nennleistung"),
        absent="unbegrenzt (mit typischen Verlusten 0,5 C)",
        plausible=(0.2, 100),
        plausible_also=(0.1, 2),
        phrases=(
            "[höchst] Leistung [Wechselrichter]",
            "[höchst] (Batterie|Wechselrichter|C-Rate) [schaffen]",
        ),
    )
    charge_power: OptionalAmount = figure(
        "die Ladeleistung",
        "kW",
        "Höchste Leistung beim Laden; geht der Leistung vor.",
        aliases=("die maximale Ladeleistung",),
        default=None,
        above=0,
        also="C",
        plausible=(0.2, 100),
        plausible_also=(0.1, 2),
        phrases=("[höchst] laden [Leistung|Rate|Geschwindigkeit]",),
    )
    discharge_power: OptionalAmount = figure(
        "die Entladeleistung",
        "kW",
        "Höchste Leistung beim Entladen; geht der Leistung vor.",
        aliases=("die maximale Entladeleistung",),
        default=None,
        above=0,
        also="C",
        plausible=(0.2, 100),
        plausible_also=(0.1, 2),
        phrases=("[höchst] entladen/liefern [Leistung|Rate]",),
    )
    charge_efficiency: OptionalAmount = figure(
        "der Ladewirkungsgrad",
        "%",
        "Anteil der aufgenommenen Energie, der gespeichert wird.",
        default=None,
        low=1,
        high=100,
        plausible=(70, 100),
        phrases=("Wirkungsgrad speichern",),
    )
    discharge_efficiency: OptionalAmount = figure(
        "der Entladewirkungsgrad",
        "%",
        "Anteil der entnommenen Energie, der ankommt.",
        default=None,
        low=1,
        high=100,
        plausible=(70, 100),
    )
    round_trip_efficiency: OptionalAmount = figure(
        "der Gesamtwirkungsgrad",
        "%",
        "Wirkungsgrad von Laden und Entladen zusammen; je Richtung gilt seine Wurzel.",
        default=None,
        low=1,
        high=100,
        aliases=("der Wirkungsgrad",),
        plausible=(60, 100),
        phrases=("Roundtrip [Wirkungsgrad]", "gesamt/Roundtrip Wirkungsgrad Laden und Entladen"),
    )
    losses: Literal["none", "typical"] = choice(
        "das Verlustmodell",
        {"none": "keines", "typical": "typisch"},
        "Ob Wandler und Zellen so viel verlieren wie bei einem üblichen Heimspeicher.",
        default="none",
    )
    lowest_level: OptionalAmount = figure(
        "der niedrigste Ladestand",
        "%",
        "Darunter wird nicht entladen.",
        default=None,
        low=0,
        high=100,
        plausible=(0, 35),
        also="kWh",
        aliases=("der Mindestladestand",),
        phrases=(
            "mindest (Ladestand|Ladung|Rest) [Rest|halten]",
            "[mindest] [als] Reserve [Ladestand|Kapazität] [Rest|halten]",
            "Entladegrenze",
        ),
    )
    highest_level: OptionalAmount = figure(
        "der höchste Ladestand",
        "%",
        "Darüber wird nicht geladen.",
        default=None,
        low=0,
        high=100,
        plausible=(65, 100),
        also="kWh",
        aliases=("der Höchstladestand",),
        phrases=("Ladegrenze",),
    )
    start_level: OptionalAmount = figure(
        "der Anfangsladestand",
        "%",
        "Ladestand zu Beginn; ohne Angabe der niedrigste.",
        default=None,
        low=0,
        high=100,
        plausible=(0, 100),
        also="kWh",
        aliases=("die Anfangsladung", "der Startladestand"),
        absent="der niedrigste",
        phrases=("[Beginn] [Rest] Ladestand", "Beginn [Batterie]"),
    )
    standby: OptionalAmount = figure(
        "die Standby-Leistung",
        "W",
        "Leistung, die die Batterie ständig aus dem Netz bezieht.",
        default=None,
        low=0,
        aliases=("die Bereitschaftsleistung",),
        plausible=(1, 200),
        phrases=(
            "Standby [Verbrauch|Bedarf|beziehen|Verlust] [Leistung] [konstant] [Batterie] [hinzu]",
            "Batterie Eigenverbrauch",
        ),
    )

    @cached_property
    def ratings(self) -> Ratings:
        """The parameters as plain floats, with every default filled in."""
        capacity = magnitude(self.capacity, "kWh")
        lowest = self._level(self.lowest_level, 0.0)
        one_way = math.sqrt(_fraction(self.round_trip_efficiency, 1.0))
        return Ratings(
            capacity=capacity,
            lowest=lowest,
            highest=self._level(self.highest_level, capacity),
            start=self._level(self.start_level, lowest),
            charge_power=self._power(self.charge_power),
            discharge_power=self._power(self.discharge_power),
            charge_efficiency=_fraction(self.charge_efficiency, one_way),
            discharge_efficiency=_fraction(self.discharge_efficiency, one_way),
            standby=magnitude(self.standby, "kW") if self.standby is not None and capacity else 0.0,
            typical_losses=self.losses == "typical" and capacity > 0,
        )

    def _level(self, level: Quantity | None, default: float) -> float:
        if level is None:
            return default
        if fits(level, "kWh"):
            return magnitude(level, "kWh")
        return magnitude(level, "") * magnitude(self.capacity, "kWh")

    def _power(self, one_way: Quantity | None) -> float:
        power = self.power if one_way is None else one_way
        capacity = magnitude(self.capacity, "kWh")
        if power is None:
            return _TYPICAL_C_RATE * capacity if self.losses == "typical" else math.inf
        return magnitude(power, "C") * capacity if fits(power, "C") else magnitude(power, "kW")

    def _check(self) -> None:
        one_way = self.charge_efficiency is not None or self.discharge_efficiency is not None
        if one_way and self.round_trip_efficiency is not None:
            raise InputError(
                "Geben Sie entweder den Gesamtwirkungsgrad oder Lade- und Entladewirkungsgrad an."
            )
        if self.losses == "typical" and (one_way or self.round_trip_efficiency is not None):
            raise InputError(
                "Typische Verluste enthalten schon die Wirkungsgrade. Geben Sie nur eines an."
            )
        rated, figures = self.ratings, figures_of(self)
        for lower, low, higher, high in (
            ("highest_level", rated.highest, "capacity", rated.capacity),
            ("lowest_level", rated.lowest, "highest_level", rated.highest),
            ("lowest_level", rated.lowest, "start_level", rated.start),
            ("start_level", rated.start, "highest_level", rated.highest),
        ):
            if low > high and not math.isclose(low, high):
                name = figures[lower].label
                raise InputError(
                    f"{name[0].upper()}{name[1:]} ({german.measure(low, 'kWh')}) ist größer als "
                    f"{figures[higher].label} ({german.measure(high, 'kWh')})."
                )


def _fraction(share: Quantity | None, default: float) -> float:
    return default if share is None else magnitude(share, "")
