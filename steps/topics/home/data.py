"""Sentences for what the studies of a home share: its meter readings and its battery."""

from __future__ import annotations

import re
from collections.abc import Callable
from functools import partial
from typing import TypeVar

import numpy as np

from battery_forecast.battery import Battery
from battery_forecast.errors import InputError
from battery_forecast.figures import figures_of
from battery_forecast.home.estimate.measurements import Measurements
from battery_forecast.home.example import example_meter
from battery_forecast.readers.files import Sources, read_files
from battery_forecast.readers.measurements import measurements_of
from battery_forecast.readers.options import ReadOptions
from battery_forecast.series import MeterSeries

from ...language import Frame, Ingredient, Table, Topic, World
from ...language.series import Slicing, read_series

T = TypeVar("T")

METER = Ingredient[MeterSeries | Measurements](
    "Es fehlen die Messwerte. Beginnen Sie mit „Angenommen es gibt folgende Messpunkte:“."
)

HOME = Frame(
    given="""
        Angenommen es gibt folgende Messpunkte:
          | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
          | 01.06.2024 12:00 | 0               | 6                 |
          | 01.06.2024 13:00 | 4               | 0                 |
        Und eine Batterie mit 3 kWh Kapazität
        Und der Strompreis beträgt 30 ct/kWh
        Und der Einspeisetarif beträgt 10 ct/kWh
        """,
    when="Wenn die Prognose berechnet wird",
    then="Dann ist der Netzbezug kleiner als der Netzbezug ohne Batterie",
)

topic = Topic("Haus und Batterie", HOME, inputs=(Slicing, Battery), rank=10)


@topic.given(
    [
        "es *gibt [die] folgende/folgenden Messpunkte/Messwerte",
        "[die] folgende/folgenden Messpunkte/Messwerte",
    ],
    "Die Zählerwerte ohne Batterie; „Verbrauch“ ist der Bezug aus dem Netz. "
    "Jede Zeile nennt den Beginn eines Intervalls; Intervalle "
    "ohne Zeile sind leer. Mögliche Spalten: Verbrauch, Einspeisung und Erzeugung, als Energie "
    "oder als mittlere Leistung.",
    """
    es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2024 12:00 | 0               | 3                 |
      | 01.06.2024 12:15 | 0,5             | 0                 |
    """,
)
def meter_table(world: World, table: Table) -> None:
    lay_out = read_series(world, table, figures_of(MeterSeries).values())

    def make() -> MeterSeries:
        timeline, columns = lay_out()
        draw, feed_in = (columns.get(key, np.zeros(len(timeline))) for key in ("draw", "feed_in"))
        lacks = frozenset({"draw", "feed_in"} - columns.keys())
        return MeterSeries(timeline, draw, feed_in, columns.get("generation"), lacks=lacks)

    world.defer(METER, make)


@topic.given(
    "die Messwerte/Messpunkte aus [der/den Datei/Dateien] {names:files}",
    "Die Zählerwerte aus einer oder mehreren Dateien, wie der Netzbetreiber sie liefert. Gesucht "
    "wird neben der Szenariodatei, dann im Datenordner.",
    'die Messwerte aus "bezug.csv" und "einspeisung.csv"',
)
def meter_files(world: World, names: str) -> None:
    defer_files(world, METER, names, partial(measurements_of, totals=False), "Zählerwerte")


@topic.given(
    [
        "das synthetische Beispieljahr",
        "die Messwerte des synthetischen Beispieljahres/Beispieljahrs",
    ],
    "Die erfundenen Zählerwerte eines Hauses mit Photovoltaik für das Jahr 2025.",
    "das synthetische Beispieljahr",
)
def meter_example(world: World) -> None:
    world.provide(METER, example_meter())


@topic.given(
    [
        "eine Batterie mit {capacity} Kapazität [und {power} Leistung]",
        "eine Batterie mit einer Kapazität von {capacity} [und einer Leistung von {power}]",
        "es *gibt eine Batterie mit {capacity} Kapazität [und {power} Leistung]",
        "ich *habe eine Batterie mit {capacity} Kapazität [und {power} Leistung]",
        "ein Batteriespeicher/Heimspeicher/Akku mit {capacity} Kapazität [und {power} Leistung]",
        "die Batterie *hat {capacity} Kapazität [und {power} Leistung]",
        "die Batterie *hat eine Kapazität von {capacity}",
    ],
    "Die Batterie. Ohne weitere Angaben ist sie ideal: verlustfrei, beliebig schnell und anfangs "
    "leer. Die Leistung steht in kW oder als C-Rate.",
    "eine Batterie mit 5 kWh Kapazität",
)
def battery(world: World, capacity: str, power: str | None = None) -> None:
    world.state(Battery, capacity=capacity, power=power)


@topic.given(
    ["die Batterie *hat typische Verluste", "typische Verluste"],
    "Wandler und Zellen verlieren so viel wie bei einem üblichen Heimspeicher. Ohne Angabe der "
    "Leistung gilt dann 0,5 C.",
    "die Batterie hat typische Verluste",
)
def typical_losses(world: World) -> None:
    world.state(Battery, losses="typical")


@topic.given(
    ["die Batterie *hat keine Verluste", "die Batterie *ist verlustfrei"],
    "Schaltet die typischen Verluste aus. Angegebene Wirkungsgrade gelten weiter.",
    "die Batterie hat keine Verluste",
)
def no_losses(world: World) -> None:
    world.state(Battery, losses="none")


@topic.given(
    "die Batterie *ist zu Beginn voll",
    "Dasselbe wie ein Anfangsladestand von 100 %.",
    "die Batterie ist zu Beginn voll",
)
def starts_full(world: World) -> None:
    world.state(Battery, start_level="100 %")


def defer_files(
    world: World,
    ingredient: Ingredient[T],
    names: str,
    pick: Callable[[Sources], T | None],
    what: str,
    *,
    totals: bool = False,
) -> None:
    """Find the files now, and read them once the scenario has said how."""
    paths = [world.path(name) for name in file_names(names)]

    def make() -> T:
        if (series := pick(read_files(paths, world.build(ReadOptions), totals=totals))) is None:
            raise InputError(f"Diese Dateien enthalten keine {what}.")
        return series

    world.defer(ingredient, make)


def file_names(slot: str) -> list[str]:
    """Return the names in a slot of the kind ``files``."""
    return re.findall(r'"([^"]*)"', slot)
