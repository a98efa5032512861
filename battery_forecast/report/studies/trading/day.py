"""One day of trading, slice by slice."""

from __future__ import annotations

from datetime import date
from typing import TYPE_CHECKING, Any

import numpy as np
import pandas as pd

from .... import german
from ....errors import InputError
from ....figures import figures_of
from ....timeline import Floats
from ....trading import Trading
from ....trading.columns import Transaction
from ... import charts
from ...document import Chart, Reach, Table

if TYPE_CHECKING:
    from matplotlib.figure import Figure as Canvas

BUYING, SELLING = charts.BLUE, charts.ORANGE


def day_chart(trading: Trading, day: date | None = None) -> Chart:
    """Show price, trades, level and profit of a day; by default of the `best_day`."""
    span = _span(trading, day)
    rows, timeline = trading.slices.iloc[span], trading.prices.timeline.part(span)
    levels = np.append(trading.ledger.battery.start / 1000, trading.slices["level_mwh"])
    realised, cash = trading.realised[span], rows["profit_eur"].to_numpy()

    def draw(canvas: Canvas) -> None:
        price, trades, level, profit = canvas.subplots(4, sharex=True, height_ratios=(3, 2, 2, 2))
        edges = charts.time_axis(profit, timeline)
        charts.steps(price, edges, rows["price_eur_per_mwh"].to_numpy(), color="#30363d")
        for column, sign, colour, name in (
            ("bought_mwh", -1, BUYING, "Kauf"),
            ("sold_mwh", 1, SELLING, "Verkauf"),
        ):
            energy = rows[column].to_numpy()
            charts.area(trades, edges, sign * energy / timeline.hours, color=colour, label=name)
            middles = (edges[:-1] + edges[1:])[energy > 0] / 2
            price.scatter(middles, rows["price_eur_per_mwh"][energy > 0], 16, colour, zorder=3)
        level.fill_between(edges, levels[span.start : span.stop + 1], color=charts.GREY, lw=0)
        level.set_ylim(bottom=0)
        cash_style: dict[str, Any] = {"color": charts.GREY, "linestyle": "--"}
        profit.plot(edges, np.append(0, cash.cumsum()), label="Saldo der Zahlungen", **cash_style)
        gains = np.append(0, realised.cumsum())
        profit.plot(edges, gains, color=charts.GREEN, label="Realisierter Gewinn")
        price.set_ylabel("Preis (€/MWh)")
        trades.set_ylabel("Handel (MW)")
        level.set_ylabel("Ladestand (MWh)")
        profit.set_ylabel("Gewinn (€)")
        price.set_title(f"{german.day(timeline.start)}: {_euros(realised)} realisiert", loc="left")
        price.set_title("sieht Preise voraus" * trading.sees_prices_ahead, loc="right")
        canvas.align_ylabels()

    which = "Der gewählte Tag" if day else "Der Tag mit dem höchsten realisierten Gewinn"
    return Chart(
        f"Handel am {german.day(timeline.start)}",
        f"{which}: Börsenpreis, Käufe und Verkäufe, Ladestand und Gewinn. Realisiert sind "
        f"{_euros(realised)}, gerechnet mit den mittleren Kosten der gespeicherten Energie; der "
        f"Saldo der Zahlungen beträgt {_euros(cash)}.",
        draw,
        height=6.2,
    )


def day_table(trading: Trading, day: date | None) -> list[Table]:
    """List the transactions that touch the day, if any. A chosen day's are in the terminal too."""
    timeline, every = trading.prices.timeline.part(_span(trading, day)), trading.transactions
    rows = every[(every["start"] < timeline.end) & (every["end"] > timeline.start)]
    title = f"Geschäfte am {german.day(timeline.start)}"
    return [transaction_table(title, rows, "terminal" if day else "report")] if len(rows) else []


def transaction_table(title: str, rows: pd.DataFrame, reach: Reach) -> Table:
    """List transactions."""
    brief = ("kind", "start", "energy", "price", "cash", "realised_profit")
    return Table(title, rows, [*figures_of(Transaction).values()], brief=brief, reach=reach)


def _euros(per_slice: Floats) -> str:
    return german.measure(per_slice.sum(), "€", 2)


def _span(trading: Trading, day: date | None) -> slice:
    timeline = trading.prices.timeline
    day = day or trading.best_day
    (positions,) = np.nonzero(timeline.index.tz_localize(None).normalize() == pd.Timestamp(day))
    if not len(positions):
        raise InputError(
            f"Für den {german.day(day)} gibt es keine Preise. Es gibt sie {timeline.period}."
        )
    return slice(int(positions[0]), int(positions[-1]) + 1)
