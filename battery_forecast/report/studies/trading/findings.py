"""What trading comes to: led by what an operator can achieve, not by what foresight earns."""

from __future__ import annotations

from collections.abc import Iterator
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
NAMES: dict[type, str] = {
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
        f"({trading.prices.timeline.period}, vor Betriebskosten)"
    )
    if typical is not None:
        with_losses = _earned(typical, share=False)
        earned += f", wenn sie verlustfrei wäre; mit üblichen Verlusten hätte sie {with_losses}"
    if judged.sees_prices_ahead:
        return f"{earned}. Dabei sieht sie {_AHEAD}."
    return f"{earned}. {_purchase(judged, typical)}".strip()


def proviso(trading: Trading) -> str:
    """Say how far the profit may fall, or that the prices are too few to tell."""
    if not (judged := decisive(trading)).sees_prices_ahead:
        return _margin(judged)
    early = f"Was erreichbar ist, zeigt sich erst ab {FAIR_TRIAL} Tagen an Preisen."
    return f"{early} {_purchase(trading, None)}".strip()


def remarks(trading: Trading, search: Search | None) -> Iterator[str]:
    """Set a strategy that sees prices ahead beside the bids, and say what the purchase rests on."""
    if (judged := decisive(trading)).sees_prices_ahead:
        return
    if judged is not trading and trading.profit >= judged.profit:
        how = _how(trading, search)
        yield (
            f"{how[0].upper()}{how[1:]} hätte die Batterie {_earned(trading)}. Das ist nicht "
            f"erreichbar, denn diese Strategie sieht {_AHEAD}."
        )
    yield (
        "Erreichbar ist die Gebotsstrategie: Sie bietet in der Auktion am Vortag nach den Preisen "
        "der letzten Wochen. Das Optimum kennt alle Preise vorab."
    )
    yield _terms(judged)
    if judged is not trading and trading.profit < judged.profit:
        yield (
            f"Weniger bringt der Handel {_how(trading, search)}, obwohl er Preise voraussieht: "
            f"Die Batterie hätte {_earned(trading)}."
        )


def strategies(trading: Trading) -> Table:
    """Compare the bids with the strategy that was asked for."""
    results = {NAMES[type(each.strategy)]: each for each in (decisive(trading), trading)}
    rows = [
        {
            "status": "sieht Preise voraus" if each.sees_prices_ahead else "erreichbar",
            **plain_values(each),
        }
        for each in results.values()
    ]
    *figures, highest = pick(Trading, "profit", "share_of_optimum", "npv", "break_even_investment")
    figures.append(replace(highest, label="der höchste Kaufpreis"))
    columns = [replace(each, digits=int(each.unit == "%")) for each in figures]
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
        f"Verläuft jedes Jahr so und kostet die ganze Anlage {_per_kwh(price)}, lohnt sich der "
        f"Kauf{' nicht' * (npv <= 0)} (Kapitalwert {german.money(npv)}); der höchste lohnende "
        f"Kaufpreis ist {_per_kwh(_highest(trading))}{losses}."
    )


def _margin(trading: Trading) -> str:
    """Say how far the profit may fall. The net present value is linear in it."""
    npv, net = magnitude(trading.npv, "€"), magnitude(trading.yearly_return, "€")
    if npv <= 0 or net <= 0:
        return ""
    profit = net + magnitude(trading.terms.operating_costs, "€/Jahr")
    fall = 100 * npv / magnitude(trading.break_even_price, "€") * net / profit
    return (
        "Der Kauf lohnt sich nicht mehr, wenn künftige Jahre im Mittel "
        f"{german.measure(fall, '%', 0)} weniger bringen."
    )


def _terms(trading: Trading) -> str:
    life = german.measure(magnitude(trading.life, "Jahre"), "Jahre", 1)
    return (
        f"Im Kapitalwert stecken {german.money(magnitude(trading.investment, '€'))} Investition, "
        f"die Betriebskosten und {life} Lebensdauer. Netzentgelte und Steuern fehlen, ebenso "
        "Erlöse an anderen Märkten."
    )


def _highest(trading: Trading) -> float:
    return magnitude(trading.break_even_price, "€") / trading.battery.ratings.capacity


def _per_kwh(euros: float) -> str:
    return german.measure(euros, "€/kWh", 0)
