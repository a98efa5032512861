"""Sentences that describe a grid's data: totals, statistics, profiles and duration curves."""

from __future__ import annotations

import dataclasses

import pandas as pd

from battery_forecast.errors import located
from battery_forecast.figures import Figure, figures_of, title_of
from battery_forecast.grid import Expansion, GridDescription, LoadClasses, describe_grid, expand
from battery_forecast.grid.description import COLUMNS
from battery_forecast.grid.statistics import Statistics
from battery_forecast.report.studies.grid.pictures import generation_flows

from ...language import Table, Topic, World
from ...language.checks import expect_rows
from ...language.outcome import Rows, View, view_of
from ...language.table import named_figure
from ...language.vocabulary import any_of
from .data import NET, stated_grid, titles
from .data import topic as grid_data

_NOT_DESCRIBED = "Davor fehlt der Satz „Wenn die Netzdaten beschrieben werden“."
_LINKS = ("von", "von der", "aus", "für", "für die", "bei", "der")
_DURATION = Figure("die Dauer", "h", "So lange wird die Leistung erreicht.", key="duration")

topic = Topic(
    "Netzspeicher: Beschreibung der Daten",
    NET.but(
        when="Wenn die Netzdaten beschrieben werden",
        then="Dann beträgt die Erzeugung von Photovoltaik 8 MWh",
    ),
    inputs=(LoadClasses,),
    results=(GridDescription, Statistics),
    parts=(f"(?:{any_of(_LINKS)}) (?:{any_of(set(titles(COLUMNS.values())))})",),
    rank=62,
    uses=(grid_data,),
    needs=(grid_data,),
    calculation="die Netzdaten beschrieben werden",
    free="Strom Energie gesamt",
    page="netz",
    part_phrases={
        f"({name}|aus {name})": f"von {title_of(each.label)}"
        for each in reversed([*COLUMNS.values()])
        for name in titles([each])
    },
)


@topic.when(
    "die Netzdaten *werden [erneut] beschrieben/ausgewertet",
    "Fasst die Daten zusammen, nach dem Ausbau, wenn einer genannt ist. Eine Last ist nicht "
    "nötig. Kennzahlen einer Quelle, Gruppe oder Last nennen sie: „die Volllaststunden von "
    "Biomasse“, „das Maximum der Restlast“.",
    "die Netzdaten beschrieben werden",
)
def describe(world: World) -> None:
    grid = expand(stated_grid(world), world.build(Expansion))
    description = describe_grid(grid, world.build(LoadClasses))
    world.calculated(
        description,
        slices=lambda: Rows(description.slices, _columns(description)),
        months=lambda: Rows(description.months, _columns(description), "month"),
        parts=lambda: _parts(description),
        flows=lambda: generation_flows(grid),
        warnings=grid.warnings,
        notes=grid.notes,
    )


@topic.then(
    "es *ergeben sich folgende Werte/Kennzahlen je Quelle",
    "Prüft die genannten Quellen, Gruppen und Lasten. Die Spalten sind frei wählbar.",
    """
    ergeben sich folgende Werte je Quelle:
      | Quelle       | Energie (MWh) | Anteil (%) | Maximum (MW) |
      | Photovoltaik | 8             | 50         | 8            |
      | Erneuerbare  | 16            | 100        | 14           |
    """,
    lead="Quelle",
    holds=lambda table: table.starts_with("Quelle", "Reihe", "Energieträger"),
)
def check_sources(world: World, table: Table) -> None:
    description, keys = world.result(GridDescription, _NOT_DESCRIBED), {}
    for line, (name, *_) in table.rows:
        with located(line=line):
            keys[" ".join(name.split())] = named_figure(name, _columns(description), "Die Reihe")[
                0
            ].key
    frame = description.sources.loc[[*keys.values()]].set_axis(pd.Index([*keys]))
    expect_rows(world, table, Rows(frame, figures_of(Statistics).values(), "text"))


@topic.then(
    ["es *ergeben/ergibt sich folgende Dauerlinien/Dauerlinie"],
    "Prüft die absteigend sortierten Leistungen, eine Zeile je Intervall.",
    """
    ergeben sich folgende Dauerlinien:
      | Dauer (h) | Photovoltaik (MW) | Restlast (MW) |
      | 1         | 8                 | 8             |
      | 2         | 0                 | −4            |
    """,
)
def check_duration_curves(world: World, table: Table) -> None:
    description = world.result(GridDescription, _NOT_DESCRIBED)
    powers = [dataclasses.replace(each, unit="MW") for each in _columns(description)]
    curves = description.duration_curves.reset_index()
    expect_rows(world, table, Rows(curves, [_DURATION, *powers], "order"))


@topic.then(
    "es *ergeben sich folgende Tagessummen",
    "Prüft die Energie an jedem Tag.",
    """
    ergeben sich folgende Tagessummen:
      | Tag        | Last (MWh) | Erneuerbare (MWh) |
      | 01.01.2023 | 20         | 16                |
    """,
)
def check_days(world: World, table: Table) -> None:
    description = world.result(GridDescription, _NOT_DESCRIBED)
    expect_rows(world, table, Rows(description.days, _columns(description), "day"))


@topic.then(
    "es *ergeben sich folgende Jahressummen",
    "Prüft die Energie in jedem Kalenderjahr.",
    """
    ergeben sich folgende Jahressummen:
      | Jahr | Last (MWh) | Erneuerbare (MWh) |
      | 2023 | 20         | 16                |
    """,
)
def check_years(world: World, table: Table) -> None:
    description = world.result(GridDescription, _NOT_DESCRIBED)
    years = description.years.rename(lambda start: start.year)
    expect_rows(world, table, Rows(years, _columns(description), "text"))


topic.hears(
    "Wenn",
    {
        "beschreiben (Netz|Erzeugung|Daten)": "die Netzdaten beschrieben werden",
        "(Netzdaten|Erzeugung) auswerten": "die Netzdaten beschrieben werden",
    },
)


def _columns(description: GridDescription) -> list[Figure]:
    return [each for key, each in COLUMNS.items() if key in description.columns]


def _parts(description: GridDescription) -> dict[str, View]:
    """Name each column in every way. Of two with one name, the first in `COLUMNS` has it."""
    return {
        f"{link} {name}": view
        for each in reversed(_columns(description))
        for view in [view_of(description.statistics[each.key])]
        for name in titles([each])
        for link in _LINKS
    }
