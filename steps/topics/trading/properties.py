"""Sentences that let the scenario's battery trade on random prices."""

from __future__ import annotations

from collections.abc import Callable, Collection
from datetime import timedelta
from typing import TYPE_CHECKING

import numpy as np
import pandas as pd

from battery_forecast.series import PriceSeries
from battery_forecast.timeline import DEFAULT_ZONE, Timeline
from battery_forecast.trading import Terms, Trading, properties, simulate_trading
from battery_forecast.trading.study import STRATEGIES, Strategy, StrategyName

from ...language import Frame, Topic, World
from ...language.search import expect_always, series_steps
from .study import battery_of, strategy_of

if TYPE_CHECKING:
    from hypothesis.strategies import SearchStrategy

topic = Topic(
    "Eigenschaften des Handels",
    Frame(given="Angenommen die Handelsgebühr beträgt 3 €/MWh"),
    rank=52,
    page="handel",
)

_ANY = "für/bei beliebige/beliebigen Preise/Preisen"
_KILO = 1000
# Shortly before prices are published and before midnight, also when the clocks change.
_STARTS = ("2024-01-31 22:00", "2024-03-30 11:00", "2024-06-01 12:00", "2024-10-26 11:00")


@topic.then(
    f"der Handel *erhält {_ANY} die Energie",
    "Gekauft − verkauft = Verluste + Änderung des Ladestands, und Ladestand und Leistung bleiben "
    "in ihren Grenzen. Wie jede Eigenschaft des Handels wird das mit der Batterie des Szenarios an "
    "zufälligen Preisen geprüft: für die genannte Strategie, sonst für alle.",
    "erhält der Handel für beliebige Preise die Energie",
    random=True,
)
def energy_is_conserved(world: World) -> None:
    _expect(world, properties.physics_holds)


@topic.then(
    f"der Gewinn *entspricht {_ANY} der Summe der Geschäfte/Transaktionen",
    "Der Gewinn ist die Summe aller Zahlungen, und jedes Intervall zählt zu seinem Preis.",
    "entspricht der Gewinn für beliebige Preise der Summe der Geschäfte",
    random=True,
)
def cash_adds_up(world: World) -> None:
    _expect(world, properties.cash_is_the_sum_of_transactions)


@topic.then(
    f"keine Strategie *übertrifft {_ANY} die Gewinnschranke",
    "Kein Gewinn liegt über der Schranke des Optimums.",
    "übertrifft keine Strategie für beliebige Preise die Gewinnschranke",
    random=True,
)
def bound_holds(world: World) -> None:
    _expect(world, properties.bound_is_not_beaten)


@topic.then(
    [
        f"unveröffentlichte Preise *ändern {_ANY} keine Entscheidung",
        "unveröffentlichte Preise *ändern nie eine Entscheidung",
    ],
    "Andere Preise ab einem Tag ändern nichts vor 13:00 Uhr des Vortags. Geprüft wird die "
    "genannte oder zuletzt gerechnete Strategie, sonst die Day-Ahead-Strategie; die anderen "
    "bestehen das nicht immer.",
    "ändern unveröffentlichte Preise nie eine Entscheidung",
    random=True,
)
def no_peeking(world: World) -> None:
    _expect(
        world, properties.unpublished_prices_change_nothing, [] if _traded(world) else ["day-ahead"]
    )


@topic.then(
    [
        f"die Preise des Handelstags *ändern {_ANY} kein Gebot",
        "die Preise des Handelstags *ändern nie ein Gebot",
    ],
    "Andere Preise ab einem Tag ändern keine Menge bis zu dessen Ende. Geprüft wird die genannte "
    "oder zuletzt gerechnete Strategie, sonst die Gebotsstrategie; keine andere besteht das.",
    "ändern die Preise des Handelstags nie ein Gebot",
    random=True,
)
def bids_are_blind(world: World) -> None:
    _expect(world, properties.prices_of_the_day_change_nothing, [] if _traded(world) else ["bid"])


def _traded(world: World) -> list[Strategy]:
    """Return the strategy with which the scenario last traded, if it did."""
    results = [each.result for each in world.outcomes if isinstance(each.result, Trading)]
    return [each.strategy for each in results[-1:] if isinstance(each.strategy, Strategy)]


def _expect(
    world: World, law: Callable[[Trading], str | None], names: Collection[str] = STRATEGIES
) -> None:
    battery, terms = battery_of(world), world.build(Terms)
    stated = (
        [strategy_of(world)]
        if world.states(StrategyName, "strategy")
        else [world.build(STRATEGIES[name]) for name in names]
    )
    strategies = [*stated, *(each for each in _traded(world) if each not in stated)]

    def breach(prices: PriceSeries) -> str | None:
        runs = (simulate_trading(prices, battery, strategy, terms) for strategy in strategies)
        return next(filter(None, map(law, runs)), None)

    expect_always(world, _prices(), breach, _as_steps)


def _prices() -> SearchStrategy[PriceSeries]:
    """Make whole €/MWh, each of which holds for a few slices, so that days pass quickly."""
    from hypothesis import strategies as st

    def series(start: str, minutes: int, runs: list[tuple[int, int]]) -> PriceSeries:
        net = np.repeat(*np.array(runs).T) / _KILO
        first = pd.Timestamp(start, tz=DEFAULT_ZONE)
        return PriceSeries(Timeline(first, timedelta(minutes=minutes), len(net)), net)

    runs = st.lists(st.tuples(st.integers(-200, 400), st.integers(1, 8)), min_size=1, max_size=12)
    return st.builds(series, st.sampled_from(_STARTS), st.sampled_from((60, 15)), runs)


def _as_steps(prices: PriceSeries) -> str:
    column = "Börsenpreis (€/MWh)", prices.net * _KILO
    return series_steps("es gibt folgende Börsenpreise", prices.timeline, [column])
