"""Sentences that run a heat plant, check its generators, and put it behind a home's meter."""

from __future__ import annotations

import dataclasses
from contextlib import AbstractContextManager, nullcontext
from typing import Any

from battery_forecast import german, heat
from battery_forecast.economics import Finance
from battery_forecast.errors import InputError
from battery_forecast.figures import figures_of
from battery_forecast.heat import (
    EnergyPrices,
    Generator,
    GeneratorResult,
    Network,
    Optimum,
    Plant,
    PlantResult,
    Weather,
    Weights,
)
from battery_forecast.heat.pumps import Pump
from battery_forecast.heat.results import LEVEL
from battery_forecast.readers.heat import PlantFile
from battery_forecast.readers.heat.plant import plant_in
from battery_forecast.readers.toml import TomlFile
from battery_forecast.report.studies.heat.pictures import flows_of
from battery_forecast.series import MeterSeries

from ...language import Frame, Ingredient, Table, Topic, World
from ...language.checks import expect_rows
from ...language.outcome import Rows, View, view_of
from ..home.data import HOME, METER
from ..home.estimate import meter_of
from .data import COP_TABLE, HEAT, LOAD, OPTIMIZED, WEATHER
from .data import topic as heat_data
from .generators import GENERATORS, KINDS, OWNER, Draft, owner_of, owners, spoken
from .generators import topic as heat_generators

_FROM_FILE = Ingredient[PlantFile]("Es fehlt die Anlagendatei.")
_LINKED = Ingredient[tuple[MeterSeries, MeterSeries]]("Die Anlage hängt an keinem Zähler.")
_PLANT = "Wärmeversorgung/Wärmeerzeugung/Anlage"


def _marked(kind: type[Generator], preposition: str) -> str:
    return spoken(kind).replace("(", f"({preposition} ").replace("|", f"|{preposition} ")


topic = Topic(
    "Wärmeversorgung",
    HEAT,
    inputs=(Network, EnergyPrices, Finance, Weights),
    results=(PlantResult, GeneratorResult, Optimum),
    parts=(OWNER,),
    rank=82,
    uses=(heat_data, heat_generators),
    needs=(heat_data, heat_generators),
    calculation="die Wärmeversorgung berechnet wird",
    free="Anlage gesamt Energie Gebiet",
    page="waerme",
    part_phrases={
        **{spoken(kind): owner_of(kind) for kind in KINDS},
        **{_marked(kind, "aus"): owner_of(kind) for kind in KINDS},
        **{f"entfallen {_marked(kind, 'auf')}": owner_of(kind) for kind in KINDS},
        "{name:quoted}": "von {name}",
    },
    examples=(
        "Dann liefert das BHKW 180 kWh Wärme",
        "Dann deckt der Gaskessel etwa 22 % des Wärmebedarfs",
    ),
)


@topic.given(
    "die Anlage aus [der Datei] {name:quoted}",
    "Wärmelast, Wetter, Preise und Erzeuger aus einer Anlagendatei. Spätere Sätze gehen ihr vor.",
    'die Anlage aus "anlage.toml"',
    frame=HEAT.but(given=""),
)
def plant_file(world: World, name: str) -> None:
    _state_plant(world, TomlFile.read(world.path(name)))


@topic.given(
    ["es *gibt [die] folgende Anlagendatei", "[die] folgende Anlagendatei"],
    "Dasselbe mit dem Text der Datei. Meldungen nennen sie anlage.toml.",
    '''
    es gibt folgende Anlagendatei:
      """
      load = "waermelast.csv"
      [[generator]]
      type = "gas_boiler"
      """
    ''',
    frame=HEAT.but(given=""),
)
def plant_text(world: World, content: str) -> None:
    _state_plant(world, TomlFile.parse(content, world.folder / "anlage.toml"))


def _state_plant(world: World, toml: TomlFile) -> None:
    file = plant_in(toml, allow=lambda path: world.path(str(path.absolute())))
    world.defer(LOAD, file.read_load)
    world.provide(GENERATORS, tuple(map(Draft.of, file.plant.generators)))
    world.provide(_FROM_FILE, file)
    if (weather := file.read_weather()) is not None:
        world.provide(WEATHER, weather)
        world.use(WEATHER)  # a file may name more than its generators need


@topic.when(
    f"die {_PLANT} *wird [erneut] berechnet/simuliert",
    "Lässt die Erzeuger der Reihe nach laufen. Ihre Kennzahlen heißen „die Wärme des BHKW“ oder "
    '„die Starts von "Nord"“. Preise sind nur nötig, wenn Kosten geprüft werden.',
    "die Wärmeversorgung berechnet wird",
)
def simulate(world: World) -> None:
    _offer(world, _simulated(world))


@topic.when(
    f"die {_PLANT} *wird [erneut] optimiert",
    "Sucht die Größen mit dem kleinsten Zielwert, die die Last decken. Die Kennzahlen danach sind "
    "die der besten Anlage.",
    "die Wärmeversorgung optimiert wird",
    frame=OPTIMIZED,
)
def optimize(world: World) -> None:
    plant = stated_plant(world, optimizing=True)
    if plant.weights.cost_weight and plant.missing_prices:
        raise InputError(f"Zum Optimieren fehlt eine Angabe: {_missing(plant)}.")
    with _located(world, plant):
        optimum = heat.optimize_plant(world.use(LOAD), plant, weather=stated_weather(world, plant))
    _offer(world, optimum.best, optimum)


@topic.then(
    "es *ergeben sich folgende Erzeuger/Erzeugerwerte",
    "Prüft jeden Erzeuger; die erste Spalte nennt ihn. Keine Zeile darf fehlen oder zu viel sein.",
    """
    ergeben sich folgende Werte je Erzeuger:
      | Erzeuger  | Wärme (kWh) | Starts |
      | BHKW      | 180         | 1      |
      | Gaskessel | 50          | 1      |
    """,
    lead="Erzeuger Wärme verteilen aufteilen",
    holds=lambda table: table.starts_with("Erzeuger"),
)
def check_generators(world: World, table: Table) -> None:
    result = world.result(PlantResult, "Es wurde noch keine Wärmeversorgung berechnet.")
    if world.outcome.result is not result:
        raise InputError("Die letzte Berechnung war keine Wärmeversorgung.")
    expect_rows(
        world, table, Rows(result.generator_frame, figures_of(GeneratorResult).values(), "text")
    )


_LINK = [
    "die Wärmepumpe/Wärmeerzeuger/Anlage *hängt/hängen am [selben] Zähler [des Hauses]",
    "das BHKW *hängt am [selben] Zähler [des Hauses]",
    "der Strom der Wärmepumpe/Wärmeerzeuger/Anlage *wird zu den Messwerten addiert/hinzugerechnet",
    "der Strom des BHKW *wird zu den Messwerten addiert/hinzugerechnet",
]
_LINK_MEANING = (
    "Rechnet den Strom aller bisher genannten Wärmeerzeuger in die Messwerte ein: Eine Wärmepumpe "
    "nutzt zuerst den Überschuss, ein BHKW deckt zuerst den Verbrauch."
)
_LINK_FRAME = Frame(
    given=f"""{HOME.given.rstrip()}
        Und es gibt folgende Wärmelast:
          | Zeitpunkt        | Wärmelast (kW) |
          | 01.06.2024 12:00 | 3              |
          | 01.06.2024 13:00 | 3              |
        Und die Vorlauftemperatur beträgt 35 °C
        Und eine Wärmepumpe mit 6 kW Leistung, 10 °C Quelltemperatur und einem COP von 3
        """,
    when=HOME.when,
    then="Dann beträgt der Netzbezug ohne Batterie 5 kWh",
)


@topic.given(_LINK, _LINK_MEANING, "die Wärmepumpe hängt am Zähler des Hauses", frame=_LINK_FRAME)
@topic.when(
    _LINK,
    _LINK_MEANING,
    "der Strom der Wärmepumpe zu den Messwerten addiert wird",
    frame=_LINK_FRAME.but(then=f"{HOME.when}\n{_LINK_FRAME.then}"),
)
def link(world: World) -> None:
    meter = meter_of(world)
    if (earlier := world.find(_LINKED)) and earlier[1] is meter:
        meter = earlier[0]  # said again, it replaces the plant instead of doubling it
    linked = heat.add_to_meter(meter, _simulated(world))
    world.provide(METER, linked)
    world.provide(_LINKED, (meter, linked))
    world.use(_LINKED)


_SUPPLY = "(Wärme|Anlage|Wärmeversorgung|Wärmeerzeugung|Wärmenetz|Heizzentrale|Heizungsanlage)"
topic.hears(
    "Wenn",
    {
        f"{_SUPPLY} [Erzeuger|Einsatz Erzeuger] [Bedarf] [verteilen] [beide] [auf Erzeuger] "
        "rechnen/laufen/verteilen": ("die Wärmeversorgung berechnet wird"),
        f"[{_SUPPLY[1:-1]}] optimieren": "die Wärmeversorgung optimiert wird",
    },
)
topic.hears(
    "Dann",
    {
        **{
            f"{_marked(kind, 'aus')} [beziehen] [Wärme] {{value:~{unit}}}": (
                f"beträgt {name} {owner_of(kind)} {{value}}"
            )
            for kind in KINDS
            for unit, name in (("kWh", "die Wärme"), ("%", "der Deckungsanteil"))
        },
        f"{spoken(heat.HeatPump)} Strom {{value:~kWh}}": (
            "beträgt der Stromverbrauch der Wärmepumpe {value}"
        ),
        "[ganz] [Wärme] Bedarf/Last decken": "beträgt die ungedeckte Wärme 0 kWh",
        **{
            f"{spoken(kind)} {phrase}": f"beträgt {plain.format(owner_of(kind))}"
            for kind in KINDS
            for phrase, plain in {
                "ganz/gesamt/allein [allein] [Wärme] [Bedarf|Last] decken/liefern": (
                    "der Deckungsanteil {} 100 %"
                ),
                "(nicht|nie) (laufen|brauchen|anspringen)": "die Wärme {} 0 kWh",
                "(untätig|bleiben aus)": "die Wärme {} 0 kWh",
                "anspringen": "die Wärme {} mehr als 0 kWh",
            }.items()
        },
    },
)


def stated_plant(world: World, *, optimizing: bool = False) -> Plant:
    """Build the plant from the sentences, and from a plant file where they are silent."""
    built = (draft.build(world, optimizing=optimizing) for draft in world.use(GENERATORS))
    generators = [_with_cop_table(world, each) for each in built]
    file = world.find(_FROM_FILE)
    base = file.plant if file else Plant(generators)
    records: dict[str, Any] = {}
    for key in ("network", "prices", "finance", "weights"):
        record = getattr(base, key)
        if key != "weights" or optimizing:
            stated = {name: getattr(record, name) for name in figures_of(record)}
            records[key] = world.build(type(record), **stated)
    return dataclasses.replace(base, generators=generators, **records)


def stated_weather(world: World, plant: Plant) -> Weather | None:
    """Use the weather only if a generator does, so that one stated in vain is noticed."""
    return world.find(WEATHER) if any(each.needs_weather for each in plant.generators) else None


def _with_cop_table(world: World, generator: Generator) -> Generator:
    if isinstance(generator, Pump) and not (generator.cop or generator.carnot_share):
        table = world.find(COP_TABLE) or generator.cop_table
        return dataclasses.replace(generator, cop_table=table)
    return generator


def _simulated(world: World) -> PlantResult:
    plant = stated_plant(world)
    with _located(world, plant):
        return heat.simulate_plant(world.use(LOAD), plant, weather=stated_weather(world, plant))


def _located(world: World, plant: Plant) -> AbstractContextManager[None]:
    """Let a refusal name its line in the plant file, unless sentences have changed the plant."""
    file = world.find(_FROM_FILE)
    return file.located() if file and file.plant == plant else nullcontext()


def _missing(plant: Plant) -> str:
    return german.listing(figures_of(EnergyPrices)[key].label for key in plant.missing_prices)


def _offer(world: World, result: PlantResult, *extras: object) -> None:
    """Offer a result; the figures of a plant's only generator need no "des BHKW"."""
    missing = _missing(result.plant)
    weather = () if result.weather is None else result.weather.notes
    only = result.generators if len(result.generators) == 1 else ()
    world.calculated(
        result,
        extras=(*extras, *only),
        parts=lambda: _parts(result),
        slices=lambda: Rows(result.slices, [*result.flows, LEVEL]),
        months=lambda: Rows(result.months, [*result.flows], "month"),
        flows=lambda: flows_of(result),
        withheld=dict.fromkeys(("cost", "annuity"), missing) if missing else {},
        warnings=result.supply_warnings if missing else result.warnings,
        notes=(*result.load.notes, *weather, *result.assumptions),
    )


def _parts(result: PlantResult) -> dict[str, View]:
    views = [view_of(each) for each in result.generators]
    kinds = [type(each) for each in result.plant.generators]
    return {words: views[position] for words, position in owners(kinds, [*result.plant.names])}
