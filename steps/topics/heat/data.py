"""Sentences for what a heat plant runs on: its load, the weather and COP tables."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from battery_forecast import heat
from battery_forecast.errors import InputError, located
from battery_forecast.figures import Figure, figures_of
from battery_forecast.heat import CopTable, HeatLoad, Weather
from battery_forecast.heat.cop import check_cops
from battery_forecast.heat.example import linear_load
from battery_forecast.readers.heat import LoadOptions, read_cop_table, read_heat_load, read_weather
from battery_forecast.series import step_of
from battery_forecast.timeline import HOUR, Timeline

from ...language import Frame, Ingredient, Table, Topic, World
from ...language.series import Slicing, read_series

LOAD = Ingredient[HeatLoad](
    "Es fehlt die Wärmelast. Beginnen Sie mit „Angenommen es gibt folgende Wärmelast:“."
)
WEATHER = Ingredient[Weather]("Es fehlt das Wetter.")
_LASTING = Ingredient[str]("")
COP_TABLE = Ingredient[CopTable]("Es fehlt die COP-Tabelle.")

HEAT = Frame(
    given="""
        Angenommen es gibt folgende Wärmelast:
          | Zeitpunkt        | Wärmelast (kW) |
          | 01.06.2024 12:00 | 80             |
          | 01.06.2024 13:00 | 150            |
        Und die Vorlauftemperatur beträgt 80 °C
        Und die Rücklauftemperatur beträgt 60 °C
        Und ein BHKW mit 100 kW Leistung
        Und ein Gaskessel
        """,
    when="Wenn die Wärmeversorgung berechnet wird",
    then="Dann beträgt die ungedeckte Wärme 0 kWh",
)


def _with_pump(details: str) -> Frame:
    return HEAT.but(when=f"Angenommen eine Wärmepumpe mit {details}\n{HEAT.when}")


_ON_AIR, _ON_WATER = _with_pump("50 kW"), _with_pump("50 kW und 10 °C Quelltemperatur")
_YEAR = "8760 h"
_DURATION = Figure("die Dauer", "h", "Länge der Wärmelast.", above=0, high=100 * 8760)
_DEGREES = Figure("die Temperatur", "°C", "Zeile oder Spalte einer COP-Tabelle.")
_COP = Figure("der COP", "", "Wert einer COP-Tabelle.")
OPTIMIZED = HEAT.but(
    given=f"""{HEAT.given.rstrip()}
        Und der Gaspreis beträgt 70 €/MWh
        Und der Strompreis beträgt 150 €/MWh""",
    when="Wenn die Wärmeversorgung optimiert wird",
)

topic = Topic(
    "Wärmelast und Wetter",
    HEAT,
    rank=80,
    columns=(HeatLoad, Weather),
    free="Netz Wärme Gebiet",
    page="waerme",
    examples=("Angenommen das Wärmenetz braucht 10 Stunden lang 120 kW",),
)


@topic.given(
    "es *gibt [die] folgende Wärmelast/Heizlast",
    "Die mittlere Leistung, die das Wärmenetz braucht. Jede Zeile nennt den Beginn eines "
    "Intervalls. Mit den Spalten Vorlauftemperatur und Rücklauftemperatur darf keine Zeile fehlen.",
    """
    es gibt folgende Wärmelast:
      | Zeitpunkt        | Wärmelast (kW) | Vorlauftemperatur (°C) |
      | 01.01.2025 06:00 | 120            | 85                     |
      | 01.01.2025 07:00 | 90             | 80                     |
    """,
    lead="Wärme Last Bedarf Verbrauch Netz Messung",
    holds=lambda table: bool(table.times) and table.has_columns(figures_of(HeatLoad).values()),
)
def load_table(world: World, table: Table) -> None:
    figures = figures_of(HeatLoad).values()
    lay_out = read_series(world, table, figures, gaps=len(table.headings) == 2)

    def make() -> HeatLoad:
        timeline, columns = lay_out()
        if "power" not in columns:
            raise InputError("Der Tabelle fehlt die Spalte „Wärmelast“.")
        return HeatLoad(timeline, *map(columns.get, figures_of(HeatLoad)))  # type: ignore[arg-type]

    world.defer(LOAD, make)


@topic.given(
    [
        "eine [konstante/gleichbleibende] Wärmelast von {first} [über/für {duration}]",
        "eine Wärmelast, die [in/über {duration}] gleichmäßig/linear von {first} auf {last} "
        "steigt/fällt/sinkt",
    ],
    "Eine Wärmelast vom 01.01.2025 an; ohne Dauer für das ganze Jahr.",
    "eine Wärmelast, die in 24 Stunden gleichmäßig von 50 kW auf 400 kW steigt",
)
def load_line(world: World, first: str, last: str | None = None, duration: str = _YEAR) -> None:
    world.provide(_LASTING, duration)
    world.use(_LASTING)
    world.defer(LOAD, _line(world, first, last or first, duration))


def _line(world: World, first: str, last: str, duration: str) -> Callable[[], HeatLoad]:
    """Read the values now, and return what makes the load once the slice length is settled."""
    power = figures_of(HeatLoad)["power"]
    start, end = (power.plain(world.read(power, text)) for text in (first, last))
    hours = _DURATION.plain(world.read(_DURATION, duration))
    return lambda: linear_load(start, end, hours, step_of(world.build(Slicing).step) or HOUR)


@topic.given(
    "danach eine Wärmelast von {power} über {duration}",
    "Setzt die zuvor genannte Wärmelast fort.",
    "danach eine Wärmelast von 80 kW über 2 Stunden",
    frame=HEAT.but(
        given="Angenommen ein Gaskessel\nUnd eine Wärmelast von 100 kW über 10 Stunden",
        then="Dann beträgt die Wärme des Gaskessels 1.160 kWh",
    ),
)
def load_continued(world: World, power: str, duration: str) -> None:
    earlier = world.given(LOAD)
    if earlier is None or world.find(_LASTING) is None:
        raise InputError("Nennen Sie zuerst eine Wärmelast mit ihrer Dauer.")
    earlier.used = True
    rest = _line(world, power, power, duration)

    def joined() -> HeatLoad:
        first, second = earlier.make(), rest()
        values = np.concatenate([first.power, second.power])
        return HeatLoad(Timeline(first.timeline.start, first.timeline.step, len(values)), values)

    world.defer(LOAD, joined)


@topic.given(
    "die Wärmelast *beträgt ständig {power}",
    "Gilt so lange wie die zuvor genannte Wärmelast, sonst das ganze Jahr.",
    "die Wärmelast beträgt ständig 120 kW",
    frame=HEAT.but(given="Angenommen ein Gaskessel"),
)
def load_level(world: World, power: str) -> None:
    duration = world.find(_LASTING)
    if duration is None and world.given(LOAD):
        raise InputError("Nennen Sie dazu die Dauer: „10 Stunden lang“.")
    load_line(world, power, duration=duration or _YEAR)


@topic.given(
    "die Wärmelast aus [der Datei] {name:quoted} [in/aus der Spalte {column:quoted}]",
    "Die Wärmelast aus einer Datei, mit Vorlauf und Rücklauf, wenn sie darin stehen. Hat die "
    "Datei mehrere Leistungen, nennt der Satz die Spalte.",
    'die Wärmelast aus "waermelast.csv"',
)
def load_file(world: World, name: str, column: str | None = None) -> None:
    path = world.path(name)
    world.defer(LOAD, lambda: read_heat_load(path, world.build(LoadOptions, load_column=column)))


@topic.given(
    "die synthetische Wärmelast",
    "Die erfundene Last eines Dorfes für das Jahr 2025, passend zum synthetischen Wetter.",
    "die synthetische Wärmelast",
)
def load_example(world: World) -> None:
    world.provide(LOAD, heat.example_load())


@topic.given(
    "es *gibt/gilt/herrscht [das] folgende/folgendes Wetter",
    "Die Lufttemperatur und, für Solarthermie, die Direkt- und die Diffusstrahlung auf die "
    "Waagrechte; lückenlos für die ganze Wärmelast.",
    """
    es gibt folgendes Wetter:
      | Zeitpunkt        | Lufttemperatur (°C) |
      | 01.06.2024 12:00 | 18                  |
      | 01.06.2024 13:00 | 20                  |
    """,
    frame=_ON_AIR,
    lead="Wetter Temperatur Außentemperatur",
    holds=lambda table: bool(table.times) and table.has_columns(figures_of(Weather).values()),
)
def weather_table(world: World, table: Table) -> None:
    lay_out = read_series(world, table, figures_of(Weather).values(), gaps=False)

    def make() -> Weather:
        timeline, columns = lay_out()
        if "air_temperature" not in columns:
            raise InputError("Der Tabelle fehlt die Spalte „Lufttemperatur“.")
        direct, diffuse = columns.get("direct"), columns.get("diffuse")
        return Weather(timeline, columns["air_temperature"], direct, diffuse)

    world.defer(WEATHER, make)


@topic.given(
    ["das Wetter/Testreferenzjahr aus [der Datei] {name:quoted}", "das synthetische Wetter"],
    "Ein Testreferenzjahr des Deutschen Wetterdienstes, oder ein erfundenes für 51° Nord und "
    "10° Ost. Beide passen zu jedem Jahr.",
    "das synthetische Wetter",
    frame=_ON_AIR,
)
def weather_year(world: World, name: str | None = None) -> None:
    weather = heat.example_weather() if name is None else read_weather(world.path(name))
    world.provide(WEATHER, weather)


@topic.given(
    "es *gibt/gilt [die] folgende COP-Tabelle",
    "Der COP für jede Wärmepumpe ohne eigenen COP oder Gütegrad: oben die Vorlauftemperaturen, "
    "links die Quelltemperaturen. Eine 0 heißt: Dort läuft sie nicht.",
    """
    es gilt folgende COP-Tabelle:
      | Quelle | 60 °C | 80 °C |
      | 0 °C   | 2,7   | 0     |
      | 10 °C  | 3,3   | 2,3   |
    """,
    frame=_ON_WATER,
    lead="COP Kennfeld",
    holds=lambda table: (
        table.starts_with("Quelle", "Quelltemperatur") and table.headings[-1][:1].isdigit()
    ),
)
def cop_table(world: World, table: Table) -> None:
    with located(line=table.lines[0]):
        flows = [_DEGREES.plain(world.read(_DEGREES, cell)) for cell in table.headings[1:]]
    sources, values = [], []
    for line, (source, *cells) in table.rows:
        with located(line=line):
            sources.append(_DEGREES.plain(world.read(_DEGREES, source)))
            values.append([world.read(_COP, cell) for cell in cells])
            check_cops(values[-1])
    world.provide(COP_TABLE, CopTable(sources, flows, values))


@topic.given(
    "die COP-Tabelle aus [der Datei] {name:quoted}",
    "Dieselbe Tabelle aus einer CSV- oder Excel-Datei.",
    'die COP-Tabelle aus "cop.csv"',
    frame=_ON_WATER,
)
def cop_file(world: World, name: str) -> None:
    world.provide(COP_TABLE, read_cop_table(world.path(name)))


_LOAD = "(Wärme Last/Bedarf/Verbrauch/beziehen|heizen) [Leistung] [konstant] {power:kW}"
topic.hears(
    "Angenommen",
    {
        f"{_LOAD} [zunächst] {{duration:h}} [lang]": "eine Wärmelast von {power} über {duration}",
        f"{_LOAD} danach {{duration:h}} [lang]": (
            "danach eine Wärmelast von {power} über {duration}"
        ),
        _LOAD: "die Wärmelast beträgt ständig {power}",
        "Wärme (Last|Bedarf|Lastgang) [aus Datei|Datei] [lesen|laden] {name:files}": (
            "die Wärmelast aus {name}"
        ),
        "synthetisch Wärme Last/Bedarf": "die synthetische Wärmelast",
    },
)
