"""The accounts of a trading battery. Every slice is booked at its own price.

::

    revenue = Σ sold × price          costs  = Σ bought × price
    fees    = (bought + sold) × fee   profit = revenue − costs − fees

That profit is a cash flow. The realised profit books a purchase only when its energy is sold::

    realised profit = sold × (price − fee) − energy out of the cells × mean cost of the stock

The stock is the energy above the lowest level. Its cost includes fees and charging losses; what
the battery holds at the start cost nothing.

The whole, a month, a day, a transaction and a slice are all sums over consecutive slices.
"""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any, Literal, TypeAlias

import numpy as np
import pandas as pd

from ..dispatch.kernel import kernel
from ..dispatch.ledger import Ledger
from ..figures import figures_of
from ..timeline import Floats, Positions
from ..units import amount
from .columns import SLICE_FIGURES, Totals, Transaction

Cycle: TypeAlias = Literal["hour", "weekday", "month"]

WEEKDAYS = ("Montag", "Dienstag", "Mittwoch", "Donnerstag", "Freitag", "Samstag", "Sonntag")
HOURLY_FIGURES = tuple(figures_of(Totals)[key] for key in ("bought", "sold", "realised_profit"))

_KILO = 1000  # kWh in a MWh
_CYCLES = {
    "hour": ("hour", range(24)),
    "weekday": ("day_of_week", range(7)),
    "month": ("month", range(1, 13)),
}


@dataclass(frozen=True, eq=False)
class Books:
    """What the accounts are kept from.

    Attributes:
        ledger: The flows.
        price: Each slice's price in €/kWh; NaN in a gap.
        fee: The fee in €/kWh.
        optimum: What the optimum earns in each slice, in €.
        wear: The wear cost of one cycle in €.
    """

    ledger: Ledger
    price: Floats
    fee: float
    optimum: Floats
    wear: float

    @cached_property
    def realised(self) -> Floats:
        """The realised profit of each slice in €."""
        ledger = self.ledger
        return _realised(
            ledger.charge,
            ledger.discharge,
            ledger.from_cells,
            ledger.level,
            self.price,
            self.fee,
            ledger.battery.lowest,
            ledger.battery.start,
        )


@kernel(microseconds=1)
def _realised(
    bought: Floats,
    sold: Floats,
    from_cells: Floats,
    level: Floats,
    price: Floats,
    fee: float,
    lowest: float,
    start: float,
) -> Floats:
    """Return what each slice's sale brings, less its share of what the stock has cost."""
    profits, of_stock, stock = np.empty(len(bought)), 0.0, start - lowest
    for t in range(len(bought)):
        paid = price[t] if price[t] == price[t] else 0.0  # NaN in a gap
        cost = of_stock * min(from_cells[t] / stock, 1.0) if stock > 0 else 0.0
        profits[t] = sold[t] * (paid - fee) - cost
        of_stock += bought[t] * (paid + fee) - cost
        stock = level[t] - lowest
    return profits


def earnings(flow: Floats, price: Floats, fee: float) -> Floats:
    """Return the € that each slice earns, given the kWh bought (negative: sold) in it."""
    earned = np.abs(flow)
    earned *= -fee
    earned -= flow * price
    return earned


def whole(books: Books) -> dict[str, Any]:
    """Return the fields of the `Totals` of all slices."""
    fields: dict[str, Any] = {}
    for key, (value,) in _sums(books, np.zeros(1, np.int64)).items():
        unit = figures_of(Totals)[key].unit
        fields[key] = None if np.isnan(value) else amount(value, unit) if unit else float(value)
    return fields


def months(books: Books) -> pd.DataFrame:
    """Return the `Totals` of each month."""
    starts, firsts = books.ledger.timeline.months()
    return _frame(Totals, _sums(books, firsts), pd.DatetimeIndex(starts, name="month"))


def days(books: Books) -> pd.DataFrame:
    """Return the `Totals` of each calendar day."""
    dates, firsts = books.ledger.timeline.dates()
    return _frame(Totals, _sums(books, firsts), dates.rename("day"))


def slices(books: Books) -> pd.DataFrame:
    """Return the `SLICE_FIGURES` of each slice."""
    sums = _sums(books, np.arange(len(books.price)))
    sums |= {"price": sums["mean_price"], "level": sums["remaining"]}
    columns = {each.column: sums[each.key] for each in SLICE_FIGURES}
    return pd.DataFrame(columns, index=books.ledger.timeline.index)


def transactions(books: Books, firsts: Positions) -> pd.DataFrame:
    """Return a `Transaction` for each order, given their first slices. Between them all rests."""
    ledger, sums = books.ledger, _sums(books, firsts)
    starts = ledger.timeline.index[firsts]
    lengths = np.add.reduceat(ledger.charge + ledger.discharge > 0, firsts)
    buys = sums["bought"] > 0
    columns = {
        "kind": np.where(buys, "buy", "sell"),
        "start": starts,
        "end": starts + lengths * pd.Timedelta(ledger.timeline.step).to_timedelta64(),
        "energy": sums["bought"] + sums["sold"],
        "price": np.where(buys, sums["mean_buy_price"], sums["mean_sell_price"]),
        "fees": sums["fees"],
        "cash": sums["profit"],
        "level": sums["remaining"],
        "realised_profit": np.where(buys, np.nan, sums["realised_profit"]),
    }
    return _frame(Transaction, columns, None)


def activity(slices: pd.DataFrame, by: Cycle) -> pd.DataFrame:
    """Sum the energy bought and sold by hour (from 0), weekday (Monday is 0) or month (from 1)."""
    attribute, every = _CYCLES[by]
    sums = slices[["bought_mwh", "sold_mwh"]].groupby(getattr(slices.index, attribute)).sum()
    return sums.reindex(every, fill_value=0.0).rename_axis(by)


def by_hour(books: Books, by: Literal["weekday", "month"]) -> pd.DataFrame:
    """Return the `HOURLY_FIGURES` of a mean hour, for each hour of each weekday or month."""
    timeline, (attribute, every) = books.ledger.timeline, _CYCLES[by]
    sums = _sums(books, np.arange(len(timeline)))
    rates = pd.DataFrame({each.column: sums[each.key] / timeline.hours for each in HOURLY_FIGURES})
    rates.loc[np.isnan(books.price)] = np.nan
    means = rates.groupby([getattr(timeline.index, attribute), timeline.index.hour]).mean()
    return means.reindex(pd.MultiIndex.from_product([every, range(24)], names=[by, "hour"]))


def _sums(books: Books, firsts: Positions) -> dict[str, Floats]:
    """Return the `Totals`, in their display units, from each of these slices up to the next."""
    ledger, price = books.ledger, np.nan_to_num(books.price) * _KILO
    lengths = np.diff(firsts, append=len(price))

    def total(values: Floats) -> Floats:
        return np.add.reduceat(values, firsts)

    bought, sold = total(ledger.charge) / _KILO, total(ledger.discharge) / _KILO
    revenue, costs = total(ledger.discharge * price) / _KILO, total(ledger.charge * price) / _KILO
    fees = (bought + sold) * books.fee * _KILO
    profit = revenue - costs - fees
    buy_price, sell_price = _ratio(costs, bought), _ratio(revenue, sold)
    cycles = total(ledger.from_cells) / (ledger.battery.capacity or np.inf)
    priced = total(np.where(np.isnan(books.price), 0.0, 1.0))
    mean_price, realised = _ratio(total(price), priced), total(books.realised)
    return {
        "profit": profit,
        "optimum_profit": total(books.optimum),
        "revenue": revenue,
        "costs": costs,
        "fees": fees,
        "margin": 100 * _ratio(profit, revenue),
        "wear_cost": cycles * books.wear,
        "profit_after_wear": profit - cycles * books.wear,
        "bought": bought,
        "sold": sold,
        "losses": total(ledger.loss) / _KILO,
        "remaining": ledger.level[firsts + lengths - 1] / _KILO,
        "cycles": cycles,
        "utilisation": 100 * total(np.sign(ledger.charge + ledger.discharge)) / lengths,
        "mean_buy_price": buy_price,
        "mean_sell_price": sell_price,
        "spread": sell_price - buy_price,
        "mean_price": mean_price,
        "volatility": np.sqrt(np.maximum(_ratio(total(price**2), priced) - mean_price**2, 0)),
        "realised_profit": realised,
        "realised_margin": 100 * _ratio(realised, revenue),
    }


def _ratio(part: Floats, whole: Floats) -> Floats:
    """Return part / whole, and NaN unless the whole is positive."""
    return part / np.where(whole > 0, whole, np.nan)


def _frame(record: type, values: Mapping[str, Any], index: pd.Index[Any] | None) -> pd.DataFrame:
    columns = {each.column: values[key] for key, each in figures_of(record).items()}
    return pd.DataFrame(columns, index=index)
