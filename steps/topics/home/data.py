"""Sentences for what the studies of a home share: its meter readings and its battery."""

from __future__ import annotations

import re
from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from typing import TypeVar

import numpy as np

from battery_forecast.errors import InputError
from battery_forecast.figures import figure, figures_of
from battery_forecast.home.estimate.measurements import Measurements
from battery_forecast.home.example import example_meter
from battery_forecast.readers.files import Sources, read_files
from battery_forecast.readers.measurements import measurements_of
from battery_forecast.readers.options import ReadOptions
from battery_forecast.series import MeterSeries
from battery_forecast.timeline import Floats, Timeline

from ...language import Frame, Ingredient, Table, Topic, World
from ...language.period import DEFAULT_DAY, moments
from ...language.series import Slicing, read_series, with_cell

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

_TABLE = Ingredient[Table]("")
_FLOWS = ("Verbrauch", "Einspeisung", "Erzeugung")


@dataclass(frozen=True)
class Use:
    """A column that a meter does not see, but that people put beside the generation."""

    use: Floats = figure(
        "der Gesamtverbrauch",
        "kWh",
        "Energie, die das Haus braucht, ob aus dem Netz oder vom Dach.",
        low=0,
        aliases=("der Hausverbrauch", "der Bedarf", "die Last"),
    )


_COLUMNS = [*figures_of(MeterSeries).values(), *figures_of(Use).values()]

topic = Topic(
    "Messwerte",
    HOME,
    inputs=(Slicing,),
    columns=(MeterSeries, Use),
    rank=10,
    kinds={"flow": "|".join(_FLOWS), "more": "zusätzlich"},
    free="Strom Energie",
    owners="PV",
    page="haus",
    examples=(
        "Angenommen um 14 Uhr werden 2 kWh eingespeist",
        "Angenommen der Haushalt verbraucht abends 4 kWh",
    ),
)


@topic.given(
    "es *gibt [die] folgende/folgenden Messpunkte/Messwerte",
    "Die Zählerwerte ohne Batterie; „Verbrauch“ ist der Bezug aus dem Netz. "
    "Jede Zeile nennt den Beginn eines Intervalls; Intervalle "
    "ohne Zeile sind leer. Mögliche Spalten: Verbrauch, Einspeisung und Erzeugung, als Energie "
    "oder als mittlere Leistung. Ohne die Spalte „Einspeisung“ wird die Erzeugung mit dem "
    "Verbrauch verrechnet.",
    """
    es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2024 12:00 | 0               | 3                 |
      | 01.06.2024 12:15 | 0,5             | 0                 |
    """,
    lead="Messung Zähler Verbrauch Bezug Einspeisung Erzeugung Überschuss Bedarf Last PV Anlage "
    "Netz Batterie Fluss Tag Sommer Winter Versorger Wechselrichter",
    holds=lambda table: (
        bool(table.times)
        and table.has_columns(_COLUMNS)
        and not any(re.match(r"Last\W+[MG]W", each) for each in table.headings)
    ),
)
def meter_table(world: World, table: Table) -> None:
    _state_table(world, table, read_series(world, table, _COLUMNS))


def _state_table(
    world: World, table: Table, lay_out: Callable[[], tuple[Timeline, dict[str, Floats]]]
) -> None:
    is_metered = any("bezug" in each.casefold() for each in table.headings)
    world.provide(_TABLE, table)
    world.use(_TABLE)
    world.defer(METER, lambda: _balanced(*lay_out(), is_metered=is_metered))


def _balanced(timeline: Timeline, columns: dict[str, Floats], *, is_metered: bool) -> MeterSeries:
    """Derive what the meter sees. Beside generation alone, "Verbrauch" is the home's use."""
    generation, nothing = columns.get("generation"), np.zeros(len(timeline))
    if (
        generation is not None
        and "feed_in" not in columns
        and "use" not in columns
        and not is_metered
    ):
        columns = {("use" if key == "draw" else key): each for key, each in columns.items()}
    if "use" in columns:
        if "draw" in columns or (
            generation is None
            and "feed_in" in columns
            and (columns["use"] * columns["feed_in"]).any()
        ):
            raise InputError("Zum Gesamtverbrauch gehört die Erzeugung, aber kein Netzbezug.")
        net = columns["use"] - (
            columns.get("feed_in", nothing) if generation is None else generation
        )
        feed_in = columns.get("feed_in", (-net).clip(min=0))
        lacking = {"feed_in"} if generation is None and "feed_in" not in columns else set()
        return MeterSeries(
            timeline, (net + feed_in).round(12), feed_in, generation, lacks=frozenset(lacking)
        )
    draw, feed_in = (columns.get(key, nothing) for key in ("draw", "feed_in"))
    lacks = frozenset({"draw", "feed_in"} - columns.keys())
    return MeterSeries(timeline, draw, feed_in, generation, lacks=lacks)


@topic.given(
    "am {moment:moment} beträgt der/die {column:flow} [{more:more}] {amount}",
    "Ein einzelner Messwert, auch zusätzlich zur Tabelle: Verbrauch, Einspeisung oder Erzeugung. "
    f"Ohne Datum gilt der {DEFAULT_DAY}; „mittags“ ist 12 Uhr und „abends“ 19 Uhr.",
    "am 01.06.2024 um 19:00 Uhr beträgt der Verbrauch 2 kWh",
)
def reading(world: World, moment: str, column: str, amount: str, more: str | None = None) -> None:
    table = world.find(_TABLE)
    if (earlier := world.given(METER)) and table is None:
        raise InputError("Ein einzelner Messwert passt zu einer Tabelle, nicht zu Dateien.")
    if earlier:
        earlier.used = True
    table = with_cell(world, table, _COLUMNS, moment, column, amount, adds=bool(more))
    _state_table(world, table, lambda: read_series(world, table, _COLUMNS)())


def _readings(column: str, more: str) -> Callable[..., list[str]]:
    """Return what says a flow at some time plainly. Over a span it holds for each hour."""
    article = "der" if column == "Verbrauch" else "die"

    def say(period: str, amount: str = "", each: str = "", spread: str = "") -> list[str]:
        starts = moments(period)
        if not each and (len(starts) > 1) != bool(spread):
            return []
        return [
            f"{start} beträgt {article} {column} {more}{amount or each or spread or '0 kWh'}"
            for start in starts
        ]

    return say


_AMOUNT = "({amount:kWh}|{each:kW}|je {spread:kWh}|{each:kWh} stündlich|nichts|nicht)"
topic.hears(
    "Angenommen",
    {
        f"{{period:period}} {_AMOUNT} [konstant] [gesamt] {more}[danach] [ohne Batterie] "
        f"[messen|Zähler|Zähler messen] {phrase}": _readings(column, more)
        for phrase, column in {
            "(verbrauchen|brauchen|Last|fehlen)": "Verbrauch",
            "(beziehen|Netzbezug|Residuallast|aus dem Netz|aus dem Netz beziehen/brauchen/kaufen/"
            "entnehmen) [Versorger]": "Verbrauch",
            "(einspeisen|Überschuss|Rest|ins Netz) [PV] [Anlage] [Dach] [Netz|ins Netz] "
            "[liefern|einspeisen|abgeben] [an Versorger]": "Einspeisung",
            "Überschuss erzeugen [PV] [Anlage]": "Einspeisung",
            "(erzeugen|PV liefern/Ertrag/leisten/bringen) [PV] [Anlage]": "Erzeugung",
        }.items()
        for more in ("", "zusätzlich ")
    }
    | {
        "[synthetisch] (Beispieljahr|aus Beispieljahr) [Messung|Last|Verbrauch] [Profil] "
        "[nutzen|laden]": "das synthetische Beispieljahr",
        "synthetisch (Jahr|Messung|Beispiel)": "das synthetische Beispieljahr",
        "(Messung|Zähler|Verbrauch|Lastgang) [Zähler] [Versorger] [aus Datei|Datei] "
        "[lesen|laden] [Jahr] {names:files}": "die Messwerte aus {names}",
    },
)


@topic.given(
    "es *gibt ein Haus mit Photovoltaik",
    "Benennt nur, worum es geht. Was das Haus braucht und erzeugt, sagen die Messwerte.",
    "es gibt ein Haus mit Photovoltaik",
)
def scene(world: World) -> None:
    """State nothing."""


topic.hears(
    "Angenommen",
    {
        "PV [Anlage] [Dach] [installieren]": "es gibt ein Haus mit Photovoltaik",
    },
)


@topic.given(
    "die Messwerte/Messpunkte aus [der/den Datei/Dateien] {names:files}",
    "Die Zählerwerte aus einer oder mehreren Dateien, wie der Netzbetreiber sie liefert. Gesucht "
    "wird neben der Szenariodatei, dann im Datenordner.",
    'die Messwerte aus "bezug.csv" und "einspeisung.csv"',
)
def meter_files(world: World, names: str) -> None:
    world.withdraw(_TABLE)
    defer_files(world, METER, names, partial(measurements_of, totals=False), "Zählerwerte")


@topic.given(
    "das synthetische Beispieljahr",
    "Die erfundenen Zählerwerte eines Hauses mit Photovoltaik für das Jahr 2025.",
    "das synthetische Beispieljahr",
)
def meter_example(world: World) -> None:
    world.withdraw(_TABLE)
    world.provide(METER, example_meter())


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
        try:
            sources = read_files(paths, world.build(ReadOptions), totals=totals)
        except InputError as error:
            cause = error.cause.replace("--estimate", "„die Tagessummen aus …“")
            raise InputError(cause, file=error.file, line=error.line) from None
        if (series := pick(sources)) is None:
            raise InputError(f"Diese Dateien enthalten keine {what}.")
        return series

    world.defer(ingredient, make)


def file_names(slot: str) -> list[str]:
    """Return the names in a slot of the kind ``files``."""
    return re.findall(r'"([^"]*)"', slot)
