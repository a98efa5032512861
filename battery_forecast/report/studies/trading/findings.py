"""What trading comes to: led by what an operator can achieve, not by what foresight earns."""

from __future__ import annotations

from dataclasses import replace

import pandas as pd

from .... import german
from ....figures import Figure, figures_of, plain_values
from ....trading import Bid, DayAhead, Optimal, Search, Threshold, Trading
from ....trading.bidding import FAIR_TRIAL
from ....trading.study import STRATEGIES, StrategyName
from ....units import magnitude
from ...document import Table, pick

_HOW: dict[type, str] = {
    Threshold: "mit der Schwellenstrategie",
    Bid: "mit der Gebotsstrategie",
    DayAhead: "mit der Day-Ahead-Strategie",
    Optimal: "mit voller Voraussicht",
}
_NAMES: dict[type, str] = {
    kind: figures_of(StrategyName)["strategy"].show(name) for name, kind in STRATEGIES.items()
}
_AHEAD = "Preise voraus, die bei Gebotsschluss niemand kennt"
_STATUS = Figure("die Einordnung", None, "Ob ein Betreiber so handeln kann.", key="status")


def decisive(trading: Trading) -> Trading:
    """Return the result to judge by: the bids, unless the prices are too few to learn from."""
    return trading if trading.prices.timeline.days < FAIR_TRIAL else trading.achievable.trading


def headline(trading: Trading, search: Search | None, typical: Trading | None) -> str:
    """Say what the battery earns and up to which price it pays.

    A lossless battery comes with what the `decisive` strategy earns with `typical` losses.
    """
    judged, size = decisive(trading), trading.battery.ratings.capacity / 1000
    earned = (
        f"Eine Batterie mit {german.measure(size, 'MWh')} hätte "
        f"{_how(judged, search if judged is trading else None)} {_earned(judged)} "
        f"({trading.prices.timeline.period})"
    )
    if typical is not None:
        with_losses = _earned(typical, share=False)
        earned += f", wenn sie verlustfrei wäre; mit üblichen Verlusten hätte sie {with_losses}"
    if judged.sees_prices_ahead:
        return f"{earned}. Dabei sieht sie {_AHEAD}."
    return f"{earned}. Das ist erreichbar. {_purchase(judged, typical)}"


def proviso(trading: Trading, search: Search | None) -> str:
    """Set a strategy that sees prices ahead beside the bids."""
    if not trading.sees_prices_ahead:
        return ""
    if decisive(trading) is trading:
        return (
            f"Was erreichbar ist, zeigt sich erst ab {FAIR_TRIAL} Tagen an Preisen. "
            f"{_purchase(trading, None)}"
        )
    how, earned = _how(trading, search), _earned(trading)
    return f"{how[0].upper()}{how[1:]} hätte die Batterie {earned}; dabei sieht sie aber {_AHEAD}."


def strategies(trading: Trading) -> Table:
    """Compare the bids with the strategy that was asked for."""
    results = {_NAMES[type(each.strategy)]: each for each in (decisive(trading), trading)}
    rows = [
        {"status": "sieht voraus" if each.sees_prices_ahead else "erreichbar", **plain_values(each)}
        for each in results.values()
    ]
    figures = pick(Trading, "profit", "share_of_optimum", "npv", "break_even_investment")
    columns = [each if each.unit == "%" else replace(each, digits=0) for each in figures]
    frame = pd.DataFrame(rows, index=[*results])
    return Table("Strategien", frame, [_STATUS, *columns], index="Strategie")


def _how(trading: Trading, search: Search | None) -> str:
    if search is None:
        return _HOW.get(type(trading.strategy), "von Hand gesteuert")
    window = german.count(search.best_window, "Intervall", "Intervallen")
    return f"mit dem im Nachhinein besten Fenster von {window}"


def _earned(trading: Trading, *, share: bool = True) -> str:
    profit = magnitude(trading.profit, "€")
    if profit < 0:
        return f"{german.money(-profit)} verloren"
    if trading.share_of_optimum is None or not share:
        return f"{german.money(profit)} verdient"
    percent = german.measure(magnitude(trading.share_of_optimum, "%"), "%", 1)
    return f"{german.money(profit)} verdient, {percent} des Optimums"


def _purchase(trading: Trading, typical: Trading | None) -> str:
    if trading.break_even_investment is None:
        return ""
    if _highest(trading) <= 0:
        return "Der Kauf lohnt sich zu keinem Preis: Der Gewinn deckt nicht die Betriebskosten."
    npv = magnitude(trading.npv, "€")
    price = magnitude(trading.investment, "€") / trading.battery.ratings.capacity
    losses = f", mit üblichen Verlusten {_per_kwh(max(_highest(typical), 0))}" if typical else ""
    return (
        f"Verläuft jedes Jahr so, lohnt sich der Kauf für {_per_kwh(price)}{' nicht' * (npv <= 0)} "
        f"(Kapitalwert {german.money(npv)}); der höchste lohnende Kaufpreis ist "
        f"{_per_kwh(_highest(trading))}{losses}."
    )


def _highest(trading: Trading) -> float:
    return magnitude(trading.break_even_price, "€") / trading.battery.ratings.capacity


def _per_kwh(euros: float) -> str:
    return german.measure(euros, "€/kWh", 0)
