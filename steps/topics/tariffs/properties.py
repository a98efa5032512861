"""Sentences that try every tariff mode on random series and random prices."""

from __future__ import annotations

from collections.abc import Callable
from typing import TYPE_CHECKING

import numpy as np

from battery_forecast.battery import Ratings
from battery_forecast.dispatch.publication import PUBLICATION_HOUR
from battery_forecast.home.connection import Connection
from battery_forecast.series import MeterSeries, PriceSeries
from battery_forecast.tariffs import Mode, ModeResult, Rules, Tariff, properties
from battery_forecast.tariffs.market import Market
from battery_forecast.tariffs.modes import MODES, Selection

from ...language import Frame, Topic, World
from ...language.search import expect_always, meter_steps, meters, series_steps
from ..home.battery import battery_of
from ..home.days import days, expect_in_turn

if TYPE_CHECKING:
    from hypothesis.strategies import SearchStrategy

_CENTS = 100
_DEAREST = 60  # ct/kWh, and as much below zero

topic = Topic(
    "Eigenschaften der Tarife",
    Frame(
        given="""
            Angenommen eine Batterie mit 3 kWh Kapazität
            Und der Preisaufschlag beträgt 20 ct/kWh
            Und der Einspeisetarif beträgt 8 ct/kWh
            """
    ),
    rank=31,
    page="tarife",
)


@topic.then(
    "jeder Tarifmodus/Modus *erhält für/bei beliebige/beliebigen Preise/Preisen die Energie",
    "In jedem Modus geht die Energiebilanz auf, und Ladestand und Leistung bleiben in ihren "
    "Grenzen. Geprüft wird an zufälligen Messreihen und Börsenpreisen, auch negativen.",
    "erhält jeder Tarifmodus für beliebige Preise die Energie",
    random=True,
)
def modes_obey_the_laws(world: World) -> None:
    _expect_always(world, properties.modes_obey_the_laws)


@topic.then(
    "keine Laderegel *unterbietet für/bei beliebige/beliebigen Preise/Preisen die "
    "Kostenschranke/Schranke [des Optimums]",
    "Zum dynamischen Preis kostet keine Laderegel weniger als die Kostenschranke des Optimums, "
    "mit dessen festen Wirkungsgraden und ohne Verschleiß.",
    "unterbietet keine Laderegel für beliebige Preise die Kostenschranke",
    random=True,
)
def no_rule_beats_the_bound(world: World) -> None:
    _expect_always(world, properties.no_rule_beats_the_bound)


@topic.then(
    [
        "der Plan *sieht/blickt/schaut [für beliebige Messreihen und Preise] nicht in die Zukunft",
        "die Laderegel *sieht/blickt/schaut [für beliebige Messreihen und Preise] nicht in die "
        "Zukunft",
    ],
    "Andere Messwerte ab irgendeinem Zeitpunkt, und andere Preise, soweit sie dann noch nicht "
    "veröffentlicht sind, ändern davor nichts. Geprüft wird an zufälligen Tagen der Modus, der "
    "gewählt oder zuletzt berechnet ist, sonst „geplant“.",
    "sieht der Plan nicht in die Zukunft",
    random=True,
)
def cannot_see_the_future(world: World) -> None:
    from hypothesis import strategies as st

    battery, rules, mode = battery_of(world).ratings, world.build(Rules), _mode(world)
    markets = _over_days(battery.capacity, world.build(Tariff), world.build(Connection))

    def with_moment(market: Market) -> SearchStrategy[tuple[Market, int]]:
        (published,) = np.nonzero(market.meter.timeline.index.hour == PUBLICATION_HOUR)
        moments = st.just(int(published[1])) | st.integers(1, len(market.meter) - 1)
        return st.tuples(st.just(market), moments)

    expect_always(
        world,
        markets.flatmap(with_moment),
        lambda case: properties.cannot_see_the_future(case[0], battery, mode, rules, case[1]),
        lambda case: _market_steps(case[0]),
    )


def _mode(world: World) -> Mode:
    if world.outcomes and isinstance(world.outcome.result, ModeResult):
        return world.outcome.result.mode
    return world.build(Selection).chosen or MODES["planned"]


def _expect_always(world: World, breach: Callable[[Market, Ratings, Rules], str | None]) -> None:
    battery, rules = battery_of(world).ratings, world.build(Rules)
    terms = battery.capacity, world.build(Tariff), world.build(Connection)
    cases = _markets(*terms), _over_days(*terms)
    expect_in_turn(world, cases, lambda market: breach(market, battery, rules), _market_steps)


def _over_days(capacity: float, tariff: Tariff, connection: Connection) -> SearchStrategy[Market]:
    return days(capacity).map(lambda case: Market(*case, tariff, connection))


def _markets(capacity: float, tariff: Tariff, connection: Connection) -> SearchStrategy[Market]:
    from hypothesis import strategies as st

    def priced(meter: MeterSeries) -> SearchStrategy[Market]:
        cents = st.lists(st.integers(-_DEAREST, _DEAREST), min_size=len(meter), max_size=len(meter))
        return cents.map(
            lambda net: Market(
                meter, PriceSeries(meter.timeline, np.array(net) / _CENTS), tariff, connection
            )
        )

    return meters(capacity).flatmap(priced)


def _market_steps(market: Market) -> str:
    column = "Börsenpreis (ct/kWh)", market.net("die Eigenschaft") * _CENTS
    prices = series_steps("es gibt folgende Börsenpreise", market.meter.timeline, [column])
    return meter_steps(market.meter) + "\n" + prices.rpartition("\n")[0]  # the step is stated once
