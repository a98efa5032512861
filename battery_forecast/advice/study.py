"""Compare the sizes, and pick the one with the highest net present value."""

from __future__ import annotations

import dataclasses
from collections.abc import Callable, Sequence
from functools import partial
from typing import Any

import numpy as np

from .. import german
from ..errors import InputError, expect_type
from ..home.connection import UNRESTRICTED, Connection
from ..home.inputs import Control, Prices
from ..series import MeterSeries, PriceSeries
from ..tariffs import Tariff
from ..timeline import Floats
from ..units import amount
from .home import Home, home_of
from .inputs import Sizing, Technology, battery_of, with_defaults
from .option import Worth, judge, live, terms_of
from .planned import ageing
from .results import Advice, Choice
from .sweep import moves_of, replay

_TIE = 1e-6  # €; values this close are equal

CASES = {
    "20 % niedrigerer Strompreis": Worth(0.8, 1, 1),
    "20 % höherer Strompreis": Worth(1.2, 1, 1),
    "20 % niedrigerer Einspeisetarif": Worth(1, 0.8, 1),
    "20 % höherer Einspeisetarif": Worth(1, 1.2, 1),
    "20 % niedrigerer Kaufpreis": Worth(1, 1, 0.8),
    "20 % höherer Kaufpreis": Worth(1, 1, 1.2),
}
"""Each case's factors on the present values. The flows stay as they are, even those of a plan."""


def advise_size(
    meter: MeterSeries,
    prices: Prices | Tariff,
    sizing: Sizing | None = None,
    technology: Technology | None = None,
    *,
    exchange: PriceSeries | None = None,
    year: int | None = None,
    progress: Callable[[int, int], object] | None = None,
    connection: Connection = UNRESTRICTED,
    control: str = "self-consumption",
) -> Advice:
    """Simulate each size for each year of its life, and recommend the best, or no battery.

    Args:
        meter: About a year of the home without a battery, or more.
        prices: Fixed `Prices`, or the `Tariff` that turns `exchange` into a dynamic price.
        sizing: The sizes, their cost and their ageing; by default `Sizing()`.
        technology: The battery apart from its size; by default typical losses and 0.5 C.
        exchange: Exchange prices for the meter's period.
        year: Use only the slices that start in this year.
        progress: Called after each size with how many are done, and how many there are.
        connection: The export limit and the grid fees by time of day.
        control: ``"planned"`` runs each battery on a plan, which may charge from the grid.

    Raises:
        InputError: There are under 350 days of data, and `sizing` does not allow extrapolating.
    """
    sizing, technology = sizing or Sizing(), technology or Technology()
    expect_type(
        meter=(meter, MeterSeries), sizing=(sizing, Sizing), technology=(technology, Technology)
    )
    expect_type(connection=(connection, Connection))
    _check_prices(prices, exchange)
    technology = with_defaults(technology)
    chosen, meter = Control(control), meter if year is None else meter.year(year)
    home = home_of(meter, prices, exchange, sizing, connection, chosen)
    return Advice(
        **_compare(home, sizing, technology, progress),
        prices=prices,
        connection=connection,
        control=chosen,
        home=home,
        technology=technology,
        notes=(*meter.notes, *(() if exchange is None else exchange.notes)),
    )


def revised(advice: Advice, sizing: Sizing) -> Advice:
    """Return the advice for other sizes, costs or ageing. Plans already made are used again."""
    return dataclasses.replace(advice, **_compare(advice.home, sizing, advice.technology, None))


def _compare(
    home: Home,
    sizing: Sizing,
    technology: Technology,
    progress: Callable[[int, int], object] | None,
) -> dict[str, Any]:
    """Return those fields of an `Advice` that depend on the `sizing`."""
    moves, terms = moves_of(home), terms_of(sizing)
    capacities = sorted({0.0, *sizing.capacities})
    batteries = [battery_of(technology, capacity).ratings for capacity in capacities]
    lives = []
    for battery in batteries:
        runs = (
            ageing(home, battery, terms.fade) if home.planner else partial(replay, moves, battery)
        )
        lives.append(live(runs, battery, terms, home.to_year))
        if progress:
            progress(len(lives), len(batteries))
    judged = [judge(home, life, terms) for life in lives]
    options, worth = [option for option, _ in judged], np.array([each for _, each in judged])

    npvs = worth.sum(axis=1)
    best, closest = _pick(npvs)
    return dict(
        vars(_choice(capacities, npvs)),
        curtailed=options[best].curtailed,
        curtailed_without_battery=options[0].curtailed,
        best=options[best],
        closest=options[closest],
        options=tuple(options[-len(sizing.capacities) :]),
        cases={name: _choice(capacities, worth @ factors) for name, factors in CASES.items()},
        sizing=sizing,
        warnings=(*home.warnings, *_edge_warning(capacities, closest)),
    )


def _check_prices(prices: Prices | Tariff, exchange: PriceSeries | None) -> None:
    if exchange is None:
        expect_type(prices=(prices, Prices))
    elif isinstance(prices, Tariff):
        expect_type(exchange=(exchange, PriceSeries))
    else:
        raise InputError("Zu Börsenpreisen gehört für „prices“ ein Tariff mit dem Preisaufschlag.")


def _pick(npvs: Floats) -> tuple[int, int]:
    """Return the position of the best option, and of the best real battery. Position 0 is none.

    Of equal values the smallest size wins, so a battery must beat having none.
    """
    batteries = npvs[1:]
    closest = 1 + int(np.argmax(batteries > batteries.max() - _TIE))
    return closest if npvs[closest] > _TIE else 0, closest


def _choice(capacities: Sequence[float], npvs: Floats) -> Choice:
    best, closest = _pick(npvs)
    return Choice(
        best_capacity=amount(capacities[best], "kWh"),
        npv=amount(npvs[best], "€"),
        closest_capacity=amount(capacities[closest], "kWh"),
        closest_npv=amount(npvs[closest], "€"),
    )


def _edge_warning(capacities: Sequence[float], closest: int) -> list[str]:
    """Warn if the value still rises at the largest of several sizes, whether it pays or not."""
    if not 1 < closest == len(capacities) - 1:
        return []
    largest = german.measure(capacities[closest], "kWh")
    return [f"Am besten schneidet die größte Batterie ab ({largest}). Prüfen Sie noch größere."]
