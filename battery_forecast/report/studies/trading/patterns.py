"""Charts of the whole period: money, wear, activity, level and prices."""

from __future__ import annotations

from functools import partial
from typing import TYPE_CHECKING, Any

import numpy as np
import pandas as pd

from .... import german
from ....trading import Search, Trading
from ....trading.accounts import WEEKDAYS
from ....units import magnitude
from ... import charts
from ...document import Chart
from ...plot import Panel, Plot, Series
from .day import BUYING, SELLING
from .findings import NAMES
from .heatmaps import heat_maps

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure as Canvas

_BINS = 20
_MOST_DAILY_BARS = 62


def profit_chart(trading: Trading, bids: Trading) -> Chart:
    """Show the profit over time: that of the `bids`, of the strategy, and of the optimum."""
    rows, labels = _periods(trading)
    series = []
    if not bids.sees_prices_ahead:
        profit = _periods(bids)[0]["profit_eur"]
        series.append(Series.of("Erreichbar mit Geboten", "bars", profit, charts.GREEN))
    if trading.sees_prices_ahead:
        name = f"{NAMES[type(trading.strategy)]} (sieht voraus)"
        series.append(Series.of(name, "bars", rows["profit_eur"], charts.SKY))
    series.append(Series.of("Optimum", "bars", rows["optimum_profit_eur"], charts.GREY))
    caption = "Der Gewinn im Verlauf, neben dem des Optimums, das alle Preise vorab kennt."
    return Chart("Gewinn und Optimum", caption, Plot(labels, [Panel("€", series)]), height=2.6)


def period_charts(trading: Trading) -> list[Chart]:
    """Return the further charts that every result has."""
    return [
        Chart(title, caption, partial(draw, trading), height)
        for title, caption, draw, height in (
            (
                "Vollzyklen",
                "Die Vollzyklen im Verlauf, und an wie vielen Tagen es wie viele waren.",
                _draw_cycles,
                3.2,
            ),
            (
                "Verschleiß und Lebensdauer",
                "Was der Verschleiß vom Gewinn lässt, und wann Zyklen oder Alter die Batterie "
                "verbraucht haben, wenn sie jedes Jahr so handelt.",
                _draw_wear,
                3.5,
            ),
            (
                "Aktivität",
                "Gekaufte und verkaufte Energie nach Uhrzeit, Wochentag und Monat.",
                _draw_activity,
                5.0,
            ),
            (
                "Ladestand, Auslastung und Verluste",
                "Wie oft die Batterie wie voll ist, in welchem Anteil der Intervalle sie handelt, "
                "und was sie dabei verliert.",
                _draw_use,
                5.0,
            ),
            (
                "Preise",
                "Oben die Preise der Käufe und Verkäufe. Unten die Spanne zwischen ihnen, und der "
                "realisierte Gewinn jedes Tages über der Schwankung seiner Preise.",
                _draw_prices,
                5.8,
            ),
        )
    ] + heat_maps(trading)


def search_chart(search: Search) -> Chart:
    """Show the profit against the window, with a line for each pair of percentiles."""

    def draw(canvas: Canvas) -> None:
        axes = canvas.subplots()
        for _, rows in search.trials.groupby(["buy_percentile", "sell_percentile"], sort=False):
            pair = map(german.number, rows.iloc[0][["buy_percentile", "sell_percentile"]])
            name = f"Perzentile {'/'.join(pair)}"
            axes.plot(rows["window"], rows["profit_eur"], marker="o", markersize=4, label=name)
        optimum, best = (
            magnitude(each, "€") for each in (search.best.optimum_profit, search.best.profit)
        )
        axes.axhline(optimum, color=charts.GREY, linestyle="--", label="Optimum")
        axes.scatter(search.best_window, best, 130, "none", edgecolors="black", label="Bestes")
        axes.set_xscale("log")
        axes.set_xticks(search.trials["window"].unique())
        axes.minorticks_off()
        axes.set(xlabel="Fenster (Intervalle)", ylabel="Gewinn (€)")

    caption = "Der Gewinn der Schwellenstrategie für jedes Fenster, unter dem des Optimums."
    return Chart("Gewinn nach Fenster", caption, draw)


def _draw_cycles(trading: Trading, canvas: Canvas) -> None:
    course, spread = canvas.subplots(1, 2, width_ratios=(2, 1))
    _accumulate(course, trading, "cycles", color=charts.BLUE)
    course.set_ylabel("Vollzyklen")
    cycles = trading.days["cycles"].round(6)
    spread.hist(cycles, _BINS, range=(0, max(cycles.max(), 1)), color=charts.BLUE)
    spread.set(xlabel="Vollzyklen am Tag", ylabel="Tage")


def _draw_wear(trading: Trading, canvas: Canvas) -> None:
    money, life = canvas.subplots(1, 2, width_ratios=(2, 1))
    for column, name, colour in (
        ("profit_eur", "Gewinn", charts.GREEN),
        ("wear_cost_eur", "Verschleißkosten", charts.RED),
        ("profit_after_wear_eur", "Gewinn nach Verschleiß", charts.BLUE),
    ):
        _accumulate(money, trading, column, color=colour, label=name)
    money.set_ylabel("€")
    calendar, expected = (magnitude(each, "Jahre") for each in (trading.terms.years, trading.life))
    used = 100 * expected * trading.yearly_cycles / trading.terms.cycle_life
    life.plot((0, expected), (0, used), color=charts.PURPLE, label="Zyklen")
    life.plot((0, calendar), (0, 100), color=charts.GREY, label="Alter")
    life.axvline(expected, color="black", linestyle=":", label="Erwartete Lebensdauer")
    life.set(xlabel="Jahre", ylabel="Verbraucht (%)")


def _draw_activity(trading: Trading, canvas: Canvas) -> None:
    panels = canvas.subplot_mosaic("hhhhh;wwmmm")
    months = [german.month_name(month, short=True) for month in range(1, 13)]
    for axes, sums, labels in (
        (panels["h"], trading.activity("hour"), [f"{hour} Uhr" for hour in range(24)]),
        (panels["w"], trading.activity("weekday"), [day[:2] for day in WEEKDAYS]),
        (panels["m"], trading.activity("month"), months),
    ):
        series = {"Kauf": (sums["bought_mwh"], BUYING), "Verkauf": (sums["sold_mwh"], SELLING)}
        charts.bars(axes, labels, series)
        axes.set_ylabel("MWh")


def _draw_use(trading: Trading, canvas: Canvas) -> None:
    panels = canvas.subplot_mosaic("ll;uv")
    levels, full = trading.slices["level_mwh"].round(9), trading.ledger.battery.capacity / 1000
    weights = np.full(len(levels), 100 / len(levels))
    edges = (np.arange(_BINS + 2) - 0.5) * (full or 1) / _BINS  # the usual limits lie mid-bar
    panels["l"].hist(levels, edges.tolist(), weights=weights, color=charts.GREY)
    panels["l"].set(xlabel="Ladestand (MWh)", ylabel="Anteil der Zeit (%)")
    _narrow_bars(panels["u"], trading, "utilisation_percent", "Auslastung (%)", charts.BLUE)
    _narrow_bars(panels["v"], trading, "losses_mwh", "Verluste (MWh)", charts.RED)


def _draw_prices(trading: Trading, canvas: Canvas) -> None:
    panels, slices, days = canvas.subplot_mosaic("hp;sv"), trading.slices, trading.days
    slices = slices.dropna(subset="price_eur_per_mwh")
    price = slices["price_eur_per_mwh"]
    edges = np.histogram_bin_edges(price.round(6), 3 * _BINS).tolist()
    for column, name, colour in (("bought_mwh", "Kauf", BUYING), ("sold_mwh", "Verkauf", SELLING)):
        panels["h"].hist(price, edges, weights=slices[column], color=colour, alpha=0.7, label=name)
    panels["h"].set(xlabel="Börsenpreis (€/MWh)", ylabel="MWh")
    dots: dict[str, Any] = {"s": 12, "color": charts.GREEN, "alpha": 0.6, "linewidths": 0}
    buy, sell = (days[f"mean_{side}_price_eur_per_mwh"] for side in ("buy", "sell"))
    panels["p"].scatter(buy, sell, label="Ein Tag", **dots)
    panels["p"].axline((0, 0), slope=1, color=charts.GREY, linewidth=1, label="Gleicher Preis")
    panels["p"].set(xlabel="Kaufpreis (€/MWh)", ylabel="Verkaufspreis (€/MWh)")
    _narrow_bars(panels["s"], trading, "spread_eur_per_mwh", "Handelsspanne (€/MWh)", charts.PURPLE)
    panels["v"].scatter(days["volatility_eur_per_mwh"], days["realised_profit_eur"], **dots)
    panels["v"].set(xlabel="Volatilität (€/MWh)", ylabel="Realisierter Gewinn (€)")


def _accumulate(axes: Axes, trading: Trading, column: str, **style: Any) -> None:
    """Draw the running total of a daily figure."""
    timeline = trading.prices.timeline
    edges = charts.time_axis(axes, timeline)
    cuts = [*map(timeline.position, trading.days.index), len(timeline)]
    axes.plot(edges[cuts], np.append(0, trading.days[column].cumsum()), **style)
    axes.tick_params("x", labelsize=8 if timeline.days > _MOST_DAILY_BARS else 6.5)


def _periods(trading: Trading) -> tuple[pd.DataFrame, list[str]]:
    """Return the months with their labels or, of a short period, the days."""
    if len(trading.days) > _MOST_DAILY_BARS:
        return trading.months, charts.month_labels(trading.months.index)
    return trading.days, [f"{day:%d.%m.}" for day in trading.days.index]


def _narrow_bars(axes: Axes, trading: Trading, column: str, name: str, colour: str) -> None:
    """Draw a figure over time at half the width, which has room for six labels."""
    rows, labels = _periods(trading)
    axes.bar(range(len(labels)), rows[column].fillna(0), color=colour)
    every = -(-len(labels) // 6)
    axes.set_xticks(range(0, len(labels), every), labels[::every])
    axes.set_ylabel(name)
