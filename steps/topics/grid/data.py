"""Sentences that state a grid: its load, its generation and its installed capacity."""

from __future__ import annotations

import dataclasses
import re
from collections.abc import Iterable
from datetime import timedelta
from functools import lru_cache, partial
from pathlib import Path
from typing import Any

import pandas as pd

from battery_forecast.errors import InputError, located
from battery_forecast.figures import Figure, figures_of, title_of
from battery_forecast.grid import Expansion, GridSeries, example_grid
from battery_forecast.grid.series import INSTALLED, SOURCES
from battery_forecast.notation import NUMBER
from battery_forecast.readers.files import files_in
from battery_forecast.readers.grid import read_grid_data
from battery_forecast.readers.options import ReadOptions
from battery_forecast.series import step_of
from battery_forecast.timeline import HOUR
from battery_forecast.units import Quantity

from ...language import Frame, Ingredient, Table, Topic, World
from ...language.period import moments
from ...language.series import Slicing, read_series, with_cell
from ...language.table import TIME_HEADINGS, named_figure
from ...language.template import AMOUNT
from ...language.vocabulary import any_of
from ..home.data import file_names
from ..reading import files_on_disk

GRID = Ingredient[GridSeries](
    "Es fehlen die Netzdaten. Beginnen Sie mit „Angenommen es gibt folgende Netzdaten:“."
)
CAPACITIES = {key: Ingredient[Quantity]("") for key in SOURCES}
_TABLE = Ingredient[Table]("")
_FLOWS = {
    "Last": "(Last|verbrauchen|brauchen) [Last] [Leistung]",
    "Erzeugung": "(erzeugen|erneuerbar liefern/einspeisen/bringen) [erneuerbar] [Leistung]",
}
_STEADY = {heading: Ingredient[str]("") for heading in _FLOWS}

NET = Frame(
    given="""
        Angenommen es gibt folgende Netzdaten:
          | Last (MWh) | Wind Onshore (MWh) | Photovoltaik (MWh) | Biomasse (MWh) |
          | 10         | 5                  | 8                  | 1              |
          | 10         | 1                  | 0                  | 1              |
        """,
    when="Wenn der Speicher ausgelegt wird",
    then="Dann ist die Kapazität größer als 0 MWh",
)

_SOURCES = [figures_of(GridSeries)[key] for key in SOURCES]
_EXPANDED = {
    "PV [Erzeugung|Leistung]": "Photovoltaik",
    "Wind [Kraft|Onshore|Land] [Erzeugung|Leistung]": "Wind Onshore",
    "(Erzeugung|Erneuerbare) [Erzeugung]": "die Erzeugung",
}
_FACTORS = {"verdoppeln": "2", "verdreifachen": "3", "halbieren": "0,5"}
_FACTORS |= {"(ausbauen|steigen) (Faktor|um Faktor) {factor:}": "{factor}"}
_BETWEEN_VALUES = r" ?; ?|, | und "
_FIRST_SLICE = pd.Timestamp("2023-01-01", tz="UTC+01:00")


def titles(figures: Iterable[Figure]) -> list[str]:
    """Return every name of some figures, without its article."""
    return [title_of(name) for each in figures for name in (each.label, *each.aliases)]


topic = Topic(
    "Netzspeicher: Daten und Ausbau",
    NET,
    inputs=(Expansion,),
    kinds={
        "amounts": rf"{AMOUNT}(?:(?:{_BETWEEN_VALUES}){AMOUNT})*",
        "grid_flow": "|".join(_FLOWS),
        "source": any_of(titles(_SOURCES)),
    },
    rank=60,
    columns=(GridSeries,),
    yields=True,  # a home has a load and a generation too
    free="Strom Energie Netz Gebiet Versorger",
    page="netz",
    examples=("Angenommen die Photovoltaik wird um den Faktor 2 ausgebaut",),
)


@topic.given(
    "es *gibt/gilt/gelten [die] folgende/folgenden Netzdaten/Restlast/Stromerzeugung",
    "Last und Erzeugung eines Landes oder Standorts, als Energie oder mittlere Leistung. Mögliche "
    "Spalten: Last, Pumpstrom und jede Quelle von SMARD oder APG; statt der erneuerbaren Quellen "
    "auch „Erzeugung“, statt allem auch „Restlast“. Ohne die Spalte „Zeitpunkt“ folgen die Zeilen "
    "stündlich aufeinander, vom 01.01.2023 an.",
    """
    es gibt folgende Netzdaten:
      | Zeitpunkt        | Last (MW) | Wind Onshore (MW) | Photovoltaik (MW) |
      | 01.06.2024 12:00 | 50        | 20                | 60                |
      | 01.06.2024 13:00 | 50        | 10                | 0                 |
    """,
    frame=NET.but(given=""),
    lead="Netz Last Restlast Residuallast Erzeugung Verbrauch Erneuerbare Region Land Inselnetz "
    "Versorger Zähler Messung Leistung Einspeisung Bedarf Wind PV",
    holds=lambda table: table.has_columns(figures_of(GridSeries).values()),
)
def grid_table(world: World, table: Table) -> None:
    figures = figures_of(GridSeries).values()
    read_series(world, _timed(table, HOUR), figures)  # refuses a faulty cell at this step

    def make() -> GridSeries:
        step = step_of(world.build(Slicing).step) or HOUR
        whole = _with_steady(world, table)
        timeline, columns = read_series(world, _timed(whole, step), figures, gaps=whole is table)()
        values: dict[str, Any] = columns
        return GridSeries(timeline, **values)

    world.provide(_TABLE, table)
    world.use(_TABLE)
    world.defer(GRID, make)


@topic.given(
    "am {moment:moment} beträgt im Netz die {column:grid_flow} {amount}",
    "Ein einzelner Wert von Last oder Erzeugung, auch zusätzlich zur Tabelle.",
    "am 01.06.2024 um 12:00 Uhr beträgt im Netz die Last 10 MW",
    frame=NET.but(
        given="Angenommen am 01.06.2024 um 11:00 Uhr beträgt im Netz die Erzeugung 15 MW"
    ),
)
def single_value(world: World, moment: str, column: str, amount: str) -> None:
    table = world.find(_TABLE)
    if earlier := world.given(GRID):
        if table is None or not table.times:
            raise InputError("Ein einzelner Wert passt nur zu einer Tabelle mit Zeitpunkten.")
        earlier.used = True
    figures = [*figures_of(GridSeries).values()]
    grid_table(world, with_cell(world, table, figures, moment, column, amount))


@topic.given(
    "im Netz beträgt die {column:grid_flow} ständig {power}",
    "Gilt in jeder Zeile der Netzdaten, denen diese Spalte fehlt.",
    "im Netz beträgt die Last ständig 10 MW",
    frame=NET.but(
        given="""
            Angenommen um 12 Uhr beträgt im Netz die Erzeugung 15 MW
            Und um 13 Uhr beträgt im Netz die Erzeugung 0 MW
            """
    ),
)
def steady(world: World, column: str, power: str) -> None:
    world.provide(_STEADY[column.title()], power)


def _with_steady(world: World, table: Table) -> Table:
    """Add a column for each steady flow. Its rows must then leave no slice out."""
    for heading, ingredient in _STEADY.items():
        if (power := world.find(ingredient)) is not None:
            cells = [[*row, power if number else heading] for number, row in enumerate(table.cells)]
            table = dataclasses.replace(table, cells=cells)
    return table


@topic.given(
    [
        "die [stündliche] Restlast *beträgt/ist nacheinander/stündlich {values:amounts}",
        "die stündliche Restlast *beträgt/ist {values:amounts}",
        "die Restlast {values:amounts}",
    ],
    "Die Last abzüglich aller Erneuerbaren, Stunde für Stunde; negativ ist Überschuss. Zwischen "
    "den Werten steht ein Semikolon oder ein Komma mit Leerzeichen, die Einheit am Ende.",
    "die Restlast beträgt nacheinander 8; −14; −7; 1 MWh",
    frame=NET.but(given=""),
)
def remaining_load(world: World, values: str) -> None:
    cells = [["Restlast"], *([each] for each in listed(values))]
    grid_table(world, Table(cells, [world.line] * len(cells), world.decimal_point))


@topic.given(
    "die Netzdaten/SMARD-Daten/Erzeugung aus [der/den/dem Datei/Dateien/Ordner] {names:files}",
    "Erzeugung, Stromverbrauch und installierte Leistung, wie SMARD oder APG sie liefern: in "
    "beliebiger Reihenfolge, als Ordner oder als im Szenario geschriebene Dateien.",
    'die Netzdaten aus "netz.csv"',
    frame=NET.but(given=""),
)
def grid_files(world: World, names: str) -> None:
    def make() -> GridSeries:
        with files_on_disk(world, file_names(names)) as paths:
            stamped = tuple((file, file.stat().st_mtime_ns) for file in files_in(paths))
            return _read(stamped, world.build(ReadOptions))

    world.withdraw(_TABLE)
    world.defer(GRID, make)


@topic.given(
    "das synthetische Netzjahr",
    "Die erfundenen Viertelstunden eines Landes von der Größe Deutschlands für das Jahr 2025.",
    "das synthetische Netzjahr",
    frame=NET.but(
        given="",
        when="Wenn die Netzdaten beschrieben werden",
        then="Dann ist die Last größer als 400 TWh",
    ),
)
def grid_example(world: World) -> None:
    world.withdraw(_TABLE)
    world.provide(GRID, example_grid())


@topic.given(
    "die installierte Leistung von/für [der/die] {source:source} *beträgt/ist {power}",
    "Die heutige Nennleistung einer Quelle, für Ausbauziele und Volllaststunden. Sie geht der aus "
    "einer Datei vor.",
    "die installierte Leistung von Photovoltaik beträgt 20 MW",
)
def installed(world: World, source: str, power: str) -> None:
    key = named_figure(source, _SOURCES, "Die Quelle")[0].key
    world.provide(CAPACITIES[key], world.read(INSTALLED, power))


@topic.given(
    "es *gibt/gelten [die] folgende/folgenden installierte/installierten Leistung/Leistungen",
    "Dasselbe für mehrere Quellen.",
    """
    folgende installierte Leistungen:
      | Quelle       | Leistung (MW) |
      | Wind Onshore | 10            |
      | Photovoltaik | 20            |
    """,
    lead="installiert Leistung",
    holds=lambda table: table.starts_with("Quelle", "Energieträger"),
)
def installed_table(world: World, table: Table) -> None:
    source, seen = table.position("Quelle", "Energieträger"), set()
    (power,) = table.columns([INSTALLED], skip=(source,))
    for line, row in table.rows:
        with located(line=line):
            if (named := named_figure(row[source], _SOURCES, "Die Quelle")[0]) in seen:
                raise InputError(f"Die Quelle „{named.title}“ kommt doppelt vor.")
            seen.add(named)
            installed(world, row[source], power.with_unit(row[power.position]))


@topic.given(
    "der Ausbau für/bis [das Jahr] {year:number}",
    "Deutschlands Ziele. 2030: 115 GW Wind Onshore, 30 GW Wind Offshore, 215 GW Photovoltaik und "
    "658 TWh Last. 2035: 157, 40 und 309 GW und 670,4 TWh. Eigene Ziele und Faktoren gehen vor.",
    "der Ausbau für 2030",
    frame=Frame(
        given="Angenommen das synthetische Netzjahr",
        when="Wenn die Netzdaten beschrieben werden",
        then="Dann beträgt die Last 658 TWh",
    ),
)
def scenario(world: World, year: str) -> None:
    world.state(Expansion, scenario=year)


def _values(column: str, period: str, amount: str = "", power: str = "") -> list[str]:
    """Say a flow at some time plainly. Over a span only a power holds for each hour."""
    starts = moments(period)
    value = amount or power or "0 MW"
    return [
        f"{each} beträgt im Netz die {column} {value}"
        for each in starts
        if power or len(starts) == 1
    ]


for _column, _phrase in _FLOWS.items():
    topic.hears(
        "Angenommen",
        {
            f"{_phrase} {{period:period}} ({{amount:kWh}}|{{power:kW}}|nichts) [messen]": partial(
                _values, _column
            ),
            f"{_phrase} (konstant|Dauer) {{power:kW}}": (
                f"im Netz beträgt die {_column} ständig {{power}}"
            ),
        },
    )
topic.hears(
    "Angenommen",
    {
        f"(installiert|Leistung) [installiert] [Leistung] {name} {{power:kW}}": (
            f"die installierte Leistung von {title_of(each.label)} beträgt {{power}}"
        )
        for each in _SOURCES
        for name in titles([each])
    }
    | {
        "(Ausbau|Szenario) [Szenario|Ziel|Pfad] [Jahr] ({year:year}|bis {year:year})": (
            "der Ausbau für {year}"
        ),
        **{
            f"{phrase} {change}": f"der Ausbaufaktor für {name} beträgt {factor}"
            for phrase, name in _EXPANDED.items()
            for change, factor in _FACTORS.items()
        },
        "(Netz|Last und Erzeugung) [aus Datei|Datei] [lesen|laden] {names:files}": (
            "die Netzdaten aus {names}"
        ),
        "synthetisch Netz [Jahr]": "das synthetische Netzjahr",
    },
)


def stated_grid(world: World) -> GridSeries:
    """Return the scenario's grid with its installed capacities, before any expansion."""
    grid, found = world.use(GRID), {key: world.find(each) for key, each in CAPACITIES.items()}
    stated = {key: power for key, power in found.items() if power is not None}
    return dataclasses.replace(grid, installed={**grid.installed, **stated})


def listed(slot: str) -> list[str]:
    """Split a slot of the kind ``amounts``. A bare number takes the unit of the last value."""
    values = re.split(_BETWEEN_VALUES, slot)
    unit = re.sub(f"^{NUMBER}", "", values[-1]).strip()
    return [f"{each} {unit}".strip() if re.fullmatch(NUMBER, each) else each for each in values]


def _timed(table: Table, step: timedelta) -> Table:
    """Give a table without times a column of them."""
    if table.times:
        return table
    starts = pd.date_range(_FIRST_SLICE, periods=len(table.rows), freq=step)
    times = [TIME_HEADINGS[0], *(start.isoformat() for start in starts)]
    cells = [[time, *row] for time, row in zip(times, table.cells, strict=True)]
    return dataclasses.replace(table, cells=cells)


@lru_cache(maxsize=4)
def _read(files: tuple[tuple[Path, int], ...], options: ReadOptions) -> GridSeries:
    """Read files once for all scenarios, until they change: a year's workbook takes a second."""
    overrides: dict[str, Any] = vars(options)
    return read_grid_data(*(path for path, _ in files), **overrides)
