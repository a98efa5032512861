"""The result of trading, beside the optimum and as an investment."""

from __future__ import annotations

from dataclasses import dataclass, field
from datetime import date
from functools import cached_property
from typing import Any, Literal

import numpy as np
import pandas as pd

from .. import german
from ..battery import Battery
from ..dispatch.ledger import Ledger
from ..dispatch.optimiser import Schedule
from ..economics import lifetime
from ..economics.cashflow import Returns, returns_of
from ..economics.terms import PER_YEAR, life_figure
from ..figures import YES_NO, Inputs, choice, figure
from ..series import PriceSeries
from ..timeline import Floats, Positions
from ..units import Quantity, amount, magnitude
from . import accounts, planned
from .bidding import Bid, follow_bids
from .columns import Totals
from .inputs import Terms, check_terms, investment_of
from .market import quotes
from .orders import Orders, replay

_CENT = 0.01


@dataclass(frozen=True, eq=False)
class Setup:
    """What the runs of one study share: the inputs, the fee in €/kWh, and the optimum.

    The optimum knows no wear cost, so that its bound holds for the profit of every strategy.
    """

    prices: PriceSeries
    battery: Battery
    terms: Terms
    fee: float
    optimum: Schedule


@dataclass(frozen=True, eq=False, kw_only=True)
class Trading(Returns, Totals):
    """The `Totals` of the whole period, and the `Returns` of a battery that trades so every year.

    Attributes:
        strategy: The strategy; for a battery driven by hand, the limit on its orders.
        warnings: Those of the prices, and whatever was assumed.
    """

    share_of_optimum: Quantity | None = figure(
        "der Anteil am Optimum",
        "%",
        "Gewinn, geteilt durch den Gewinn des Optimums.",
        absent="Auch das Optimum verdient nichts.",
    )
    bound: Quantity = figure(
        "die Gewinnschranke",
        "€",
        "Mehr kann kein Fahrplan verdienen. Nur bei negativen Preisen liegt sie über dem Optimum.",
        aliases=("die obere Schranke", "die Schranke"),
    )
    remaining_value: Quantity = figure(
        "der Wert der Restladung",
        "€",
        "Was die nutzbare Restladung zum letzten Preis einbrächte. Er zählt nicht zum Gewinn.",
    )
    transaction_count: int = figure(
        "die Zahl der Geschäfte",
        "",
        "Käufe und Verkäufe; ein Auftrag über mehrere Intervalle zählt einmal.",
        digits=0,
        aliases=(
            "die Anzahl der Geschäfte",
            "die Zahl der Transaktionen",
            "die Anzahl der Transaktionen",
            "die Zahl der Aufträge",
            "die Anzahl der Aufträge",
        ),
    )
    investment: Quantity = figure(
        "die Investition", "€", "Preis der Batterie.", aliases=("die Investitionskosten",)
    )
    break_even_price: Quantity = figure(
        "der Grenzpreis",
        "€",
        "Kaufpreis, bei dem der Kapitalwert null ist; darunter lohnt sich die Batterie.",
        aliases=("der Break-even-Preis", "der höchste lohnende Kaufpreis"),
    )
    break_even_investment: Quantity | None = figure(
        "der Grenzpreis je kWh",
        "€/kWh",
        "Der Grenzpreis, geteilt durch die Kapazität.",
        absent="Die Kapazität ist null.",
    )
    yearly_return: Quantity = figure(
        "der jährliche Rückfluss",
        "€",
        "Gewinn eines Jahres minus Betriebskosten.",
        implied=PER_YEAR,
        aliases=("der Rückfluss",),
    )
    yearly_cycles: float = figure(
        "die jährlichen Vollzyklen",
        "",
        "Vollzyklen in einem Jahr.",
        aliases=("die jährlichen Zyklen", "die Vollzyklen pro Jahr", "die Zyklen pro Jahr"),
    )
    life: Quantity = life_figure()
    sees_prices_ahead: bool = choice(
        "die Preisvoraussicht",
        YES_NO,
        "Ob die Strategie Preise nutzt, die bei Gebotsschluss noch niemand kennt.",
        aliases=("die Voraussicht",),
    )
    prices: PriceSeries = field(repr=False)
    battery: Battery
    terms: Terms
    strategy: Inputs
    warnings: tuple[str, ...]
    _setup: Setup = field(repr=False)
    _books: accounts.Books = field(repr=False)
    _firsts: Positions = field(repr=False)
    _yearly: tuple[float, ...] = field(repr=False)  # a year's profit and cycles

    @property
    def ledger(self) -> Ledger:
        """The flows in kWh."""
        return self._books.ledger

    @property
    def realised(self) -> Floats:
        """The realised profit of each slice in €."""
        return self._books.realised

    def npv_on(self, terms: Terms) -> float:
        """Return the net present value in € of the same trades on other terms; the fee stays."""
        return magnitude(_as_investment(self.battery, terms, *self._yearly)["npv"], "€")

    @cached_property
    def achievable(self) -> Achievable:
        """What `Bid` earns with the same battery, terms and wear cost."""
        bids = _bids(self._setup, self.strategy) if self.sees_prices_ahead else self
        return Achievable(
            achievable_profit=bids.profit,
            achievable_share_of_optimum=bids.share_of_optimum,
            achievable_npv=bids.npv,
            achievable_break_even_investment=bids.break_even_investment,
            trading=bids,
        )

    @cached_property
    def slices(self) -> pd.DataFrame:
        """Price, trades, level and money of each slice; columns name their units."""
        return accounts.slices(self._books)

    @cached_property
    def days(self) -> pd.DataFrame:
        """The totals of each day. What is absent is NaN."""
        return accounts.days(self._books)

    @cached_property
    def months(self) -> pd.DataFrame:
        """The totals of each month. What is absent is NaN."""
        return accounts.months(self._books)

    @cached_property
    def transactions(self) -> pd.DataFrame:
        """One row for each order."""
        return accounts.transactions(self._books, self._firsts)

    @property
    def best_day(self) -> date:
        """The first day with the highest realised profit."""
        best: pd.Timestamp = self.days.index[int(self.days["realised_profit_eur"].argmax())]
        return best.date()

    def activity(self, by: accounts.Cycle) -> pd.DataFrame:
        """Return the energy bought and sold by ``"hour"``, ``"weekday"`` or ``"month"``."""
        return accounts.activity(self.slices, by)

    def by_hour(self, by: Literal["weekday", "month"]) -> pd.DataFrame:
        """Return the energy traded and the profit realised in a mean hour; NaN without data.

        The index is the ``"weekday"`` (Monday is 0) or the ``"month"``, and the hour.
        """
        return accounts.by_hour(self._books, by)


@dataclass(frozen=True, eq=False, kw_only=True)
class Achievable:
    """What an operator can earn, who must bid before the prices are known.

    Attributes:
        trading: The whole result of those bids.
    """

    achievable_profit: Quantity = figure(
        "der erreichbare Gewinn",
        "€",
        "Gewinn der Gebotsstrategie, die als einzige keine Preise voraussieht.",
    )
    achievable_share_of_optimum: Quantity | None = figure(
        "der erreichbare Anteil am Optimum",
        "%",
        "Erreichbarer Gewinn, geteilt durch den Gewinn des Optimums.",
        absent="Auch das Optimum verdient nichts.",
    )
    achievable_npv: Quantity = figure(
        "der erreichbare Kapitalwert", "€", "Kapitalwert mit der Gebotsstrategie."
    )
    achievable_break_even_investment: Quantity | None = figure(
        "der erreichbare Grenzpreis je kWh",
        "€/kWh",
        "Höchster Kaufpreis, der sich mit der Gebotsstrategie lohnt.",
        absent="Die Kapazität ist null.",
    )
    trading: Trading = field(repr=False)


def set_up(prices: PriceSeries, battery: Battery, terms: Terms) -> Setup:
    """Check the inputs, and find the optimum."""
    check_terms(prices, battery, terms)
    fee = magnitude(terms.fee, "€/kWh")
    optimum = planned.plan(quotes(prices), prices.timeline.hours, battery.ratings, fee)
    return Setup(prices, battery, terms, fee, optimum)


def settle(setup: Setup, strategy: Inputs, orders: Orders, *warnings: str) -> Trading:
    """Carry out the orders and keep the accounts."""
    prices, optimum = setup.prices, setup.optimum
    ledger = replay(orders, prices.timeline, setup.battery.ratings)
    best = accounts.earnings(optimum.take_in - optimum.deliver, prices.net, setup.fee)
    wear = lifetime.wear_cost(1, setup.terms.cycle_life, investment_of(setup.battery, setup.terms))
    books = accounts.Books(ledger, quotes(prices), setup.fee, best, wear)
    totals = accounts.whole(books)
    profit, most = magnitude(totals["profit"], "€"), best.sum()
    yearly, doubts = _in_a_year(setup, ledger)
    return Trading(
        **totals,
        **_as_investment(setup.battery, setup.terms, *yearly),
        share_of_optimum=amount(100 * profit / most, "%") if most >= _CENT else None,
        bound=amount(0 - optimum.bound, "€"),
        remaining_value=amount(_remaining_value(ledger, prices.net[-1] - setup.fee), "€"),
        transaction_count=len(orders.firsts),
        sees_prices_ahead=not isinstance(strategy, Bid),
        prices=prices,
        battery=setup.battery,
        terms=setup.terms,
        strategy=strategy,
        warnings=(*prices.warnings, *_resting(prices), *warnings, *doubts),
        _setup=setup,
        _books=books,
        _firsts=orders.firsts,
        _yearly=yearly,
    )


def _in_a_year(setup: Setup, ledger: Ledger) -> tuple[tuple[float, float], tuple[str, ...]]:
    """Return a year's profit and cycles, and the warnings that they need."""
    prices, scale = setup.prices, lifetime.year_scale(setup.prices.timeline)
    earned = accounts.earnings(ledger.charge - ledger.discharge, prices.net, setup.fee)
    weights, weighing = lifetime.seasons(
        prices.timeline, prices.missing, equal=setup.terms.equal_seasons
    )
    profit, used = (
        float(np.einsum("i,i", each, weights)) * scale.factor  # `@` would wake threads
        for each in (earned, ledger.from_cells)
    )
    return (profit, used / (ledger.battery.capacity or 1)), (*scale.warnings, *weighing)


def _bids(setup: Setup, instead_of: Inputs) -> Trading:
    bid = Bid(wear_cost=instead_of.wear_cost) if isinstance(instead_of, planned.Planning) else Bid()
    orders = follow_bids(setup.prices, setup.battery.ratings, setup.fee, bid.wear_per_kwh)
    return settle(setup, bid, orders)


def _resting(prices: PriceSeries) -> list[str]:
    if prices.missing is None or not prices.missing.any():
        return []
    hours = german.measure(prices.missing.sum() * prices.timeline.hours, "h")
    return [
        f"Die Batterie ruht, wo Preise fehlen ({hours}). Was sie dort verdient hätte, fehlt im "
        "Gewinn und im Kapitalwert."
    ]


def _remaining_value(ledger: Ledger, last_pay: float) -> float:
    """Return what selling the usable energy at the last price would bring; nobody must sell."""
    deliverable = (ledger.level[-1] - ledger.battery.lowest) * ledger.battery.discharge_efficiency
    return float(deliverable * max(last_pay, 0))


def _as_investment(battery: Battery, terms: Terms, profit: float, cycles: float) -> dict[str, Any]:
    """Judge the purchase by a year's profit and cycles. Wear is no payment; it ends the life."""
    investment, capacity = investment_of(battery, terms), battery.ratings.capacity
    yearly = profit - magnitude(terms.operating_costs, "€/Jahr")
    life = lifetime.battery_life(magnitude(terms.years, "Jahre"), terms.cycle_life, cycles)
    flows = lifetime.cash_flows(investment, yearly, life)
    returns = returns_of(flows, magnitude(terms.rate, ""), life)
    highest = investment + magnitude(returns.npv, "€")
    return {
        **vars(returns),
        "investment": amount(investment, "€"),
        "break_even_price": amount(highest, "€"),
        "break_even_investment": amount(highest / capacity, "€/kWh") if capacity else None,
        "yearly_return": amount(yearly, "€"),
        "yearly_cycles": cycles,
        "life": amount(life, "Jahre"),
    }
