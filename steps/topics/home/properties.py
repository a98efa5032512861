"""Sentences that try the scenario's battery on random series."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from functools import partial

from battery_forecast.battery import Battery
from battery_forecast.dispatch import properties as of_ledger
from battery_forecast.dispatch.home import self_consumption
from battery_forecast.dispatch.ledger import Ledger
from battery_forecast.home import properties
from battery_forecast.home.connection import Connection
from battery_forecast.home.inputs import Prices
from battery_forecast.home.properties import Strategy
from battery_forecast.series import MeterSeries

from ...language import Topic, World
from ...language.search import meter_steps, meters
from .battery import battery_of
from .contract import fixed_prices
from .data import HOME
from .days import days, expect_in_turn

topic = Topic("Eigenschaften", HOME, rank=25, page="haus")

_ANY = "für beliebige Messreihen"
_Breach = Callable[[World, MeterSeries, Battery], str | None]


def _strategies(world: World) -> list[Strategy]:
    """Return how the last calculation ran its battery; without one, as the forecast does."""
    if world.outcomes and world.outcome.strategies:
        return [*world.outcome.strategies]
    limit = Connection(**world.use_figures(Connection, ("export_limit", "pv"))).limit
    return [partial(self_consumption, limit=limit)]


def _law(law: Callable[[Ledger], str | None]) -> _Breach:
    def breach(world: World, meter: MeterSeries, battery: Battery) -> str | None:
        return _first(law(run(meter, battery.ratings)) for run in _strategies(world))

    return breach


def _no_capacity(world: World, meter: MeterSeries, battery: Battery) -> str | None:
    return _first(
        properties.no_capacity_changes_nothing(meter, battery, run) for run in _strategies(world)
    )


def _prices(world: World) -> Prices:
    return fixed_prices(world, price="30 ct/kWh", feed_in="8 ct/kWh")


def _first(breaches: Iterable[str | None]) -> str | None:
    return next(filter(None, breaches), None)


def _declare(template: str, meaning: str, breach: _Breach, *, over_days: bool = False) -> None:
    subject, _, rest = template.partition(" *")
    verb, _, rest = rest.partition(" ")

    @topic.then(template, meaning, f"{verb} {subject} {rest}", random=True)
    def holds(world: World) -> None:
        battery = battery_of(world)
        cases = [meters(battery.ratings.capacity)]
        if over_days:
            cases.append(days(battery.ratings.capacity).map(lambda case: case[0]))
        expect_in_turn(world, cases, lambda meter: breach(world, meter, battery), meter_steps)


_declare(
    f"die Energie *bleibt {_ANY} erhalten",
    "Netzbezug − Einspeisung = Verbrauch − Überschuss + Abregelung + Verluste + Standby + Änderung "
    "des Ladestands, in jedem Intervall und in der Summe. Wie jede Eigenschaft wird das mit der "
    "Batterie des Szenarios an zufälligen Messreihen geprüft; ein Gegenbeispiel erscheint als "
    "Tabelle.",
    _law(of_ledger.energy_is_conserved),
    over_days=True,
)
_declare(
    f"der Ladestand *bleibt {_ANY} in seinen Grenzen",
    "Der Ladestand liegt immer zwischen dem niedrigsten und dem höchsten.",
    _law(of_ledger.level_keeps_its_limits),
    over_days=True,
)
_declare(
    f"kein Energiefluss *ist {_ANY} negativ",
    "Bezug, Einspeisung, Ladung, Entnahme und Verluste sind nie kleiner als null.",
    _law(of_ledger.no_flow_is_negative),
    over_days=True,
)
_declare(
    f"die Leistungsgrenzen *werden {_ANY} eingehalten",
    "Kein Intervall lädt oder entlädt mehr, als die Leistung erlaubt.",
    _law(of_ledger.power_keeps_its_limits),
    over_days=True,
)
_declare(
    f"die Einspeisegrenze *wird {_ANY} eingehalten",
    "Kein Intervall speist mehr ein, als die Grenze erlaubt, und keines regelt darunter ab.",
    _law(of_ledger.export_keeps_its_limit),
    over_days=True,
)
_declare(
    f"eine Batterie ohne Kapazität *ändert {_ANY} nichts",
    "Mit 0 kWh bleiben Bezug und Einspeisung, wie sie sind; auch Standby fällt nicht an.",
    _no_capacity,
)
_declare(
    f"andere Einheiten *ändern {_ANY} nichts",
    "Dieselben Angaben in Wh, MWh, W und €/MWh ergeben dieselbe Prognose.",
    lambda world, meter, battery: properties.units_change_nothing(meter, battery, _prices(world)),
)
_declare(
    f"die Monate *ergeben {_ANY} zusammen das Jahr",
    "Die Monatswerte der Prognose summieren sich zum Gesamtergebnis.",
    lambda world, meter, battery: properties.months_add_up(meter, battery, _prices(world)),
)
_declare(
    f"eine größere ideale Batterie *liefert {_ANY} nie weniger",
    "Ohne Verluste und Grenzen wächst die Batterieentnahme der Prognose mit der Kapazität.",
    lambda _, meter, battery: properties.larger_delivers_no_less(meter, battery),
)
_declare(
    f"eine geteilte Berechnung *ergibt {_ANY} dasselbe",
    "Zwei Teile der Prognose, zwischen denen der Ladestand übergeht, ergeben das Ganze.",
    lambda _, meter, battery: properties.split_equals_whole(meter, battery),
)
