"""Running one mode: its flows priced slice by slice, and summed to bills and statistics."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
import pandas as pd

from ..battery import Battery
from ..dispatch.ledger import Ledger
from ..figures import figures_of, plain_values
from ..timeline import Floats
from ..units import Quantity, amount, magnitude
from . import dynplus
from .charging import Operation, run_battery
from .market import Market
from .modes import Mode
from .pricing import base_fee, listed_price
from .results import Bill, Log, Statistics
from .rules import Rules, under

_CENTS = 100
_TYPICAL_OPTIMUM = (
    "Das Optimum rechnet mit festen Wirkungsgraden: statt der typischen Verluste mit denen am "
    "besten Betriebspunkt."
)


@dataclass(frozen=True, eq=False)
class _Priced:
    """A mode's slices with their prices in €/kWh and their money in €."""

    market: Market
    operation: Operation
    account: dynplus.Account | None
    price: Floats
    base_fee: Floats

    @property
    def cost(self) -> Floats:
        ledger = self.operation.ledger
        pay = self.market.feed_in_pay * ledger.grid_export
        return self.price * ledger.grid_import - pay + self.base_fee


@dataclass(frozen=True, eq=False, kw_only=True)
class ModeResult(Statistics):
    """A mode's figures for the whole period, with its months and its log."""

    mode: Mode
    warnings: tuple[str, ...]
    _priced: _Priced

    @property
    def ledger(self) -> Ledger:
        """The flows."""
        return self._priced.operation.ledger

    @property
    def slice_prices(self) -> tuple[Floats, Floats]:
        """The €/kWh paid for import in each slice, and those received for export."""
        return self._priced.price, self._priced.market.feed_in_pay

    @cached_property
    def months(self) -> pd.DataFrame:
        """The bill of each month, indexed by its first moment; columns name their units."""
        months, spans = self.ledger.timeline.month_spans()
        rows = [plain_values(Bill(**bill)) for bill in _bills(self._priced, spans)]
        return pd.DataFrame(rows, index=months, dtype=float)

    @property
    def slices(self) -> pd.DataFrame:
        """The log: flows, level, prices and money of each slice. What a mode lacks is NaN."""
        log = _log(self._priced)
        columns = {each.column: getattr(log, key) for key, each in figures_of(log).items()}
        return self.ledger.frame.assign(
            **{name: np.nan if values is None else values for name, values in columns.items()}
        )


def bill_mode(market: Market, battery: Battery, mode: Mode, rules: Rules) -> ModeResult:
    """Run the battery by a mode's charge rule, and bill the flows by its price rule."""
    price = listed_price(market, mode.price_rule)
    operation = run_battery(market, battery.ratings, mode, rules)
    account = None
    if mode.price_rule == "dynplus":
        account = dynplus.settle(market, operation.ledger.grid_charge, rules)
        price = account.price
    priced = _Priced(market, operation, account, price, base_fee(market, mode.price_rule))
    approximated = mode.charge_rule == "optimal" and battery.ratings.typical_losses
    return ModeResult(
        **_bills(priced, [slice(None)])[0],
        **_battery_statistics(priced, rules),
        **_low_prices(market, rules),
        **_others_pay(priced, mode),
        mode=mode,
        warnings=(*market.warnings, *[_TYPICAL_OPTIMUM] * approximated),
        _priced=priced,
    )


def _bills(priced: _Priced, spans: list[slice]) -> list[dict[str, Any]]:
    """Return the fields of the `Bill` of each span of slices."""
    ledger, market = priced.operation.ledger, priced.market
    fixed_fee, curtailed_anyway = base_fee(market, "fixed"), ledger.curtailed_without_battery

    def bill(span: slice) -> dict[str, Any]:
        energy_costs = priced.price[span] * ledger.grid_import[span]
        energy_cost, imported = energy_costs.sum(), ledger.grid_import[span].sum()
        pay = np.sum(market.feed_in_pay[span] * ledger.grid_export[span])
        fee, plain = priced.base_fee[span].sum(), _plain_cost(market, span)
        cost = energy_cost - pay + fee
        totals = {
            "cost": cost,
            "advantage": None if plain is None else plain + fixed_fee[span].sum() - cost,
            "energy_cost": energy_cost,
            "feed_in_pay": pay,
            "base_fee": fee,
            "negative_price_earnings": abs(energy_costs[energy_costs < 0].sum()),
            "grid_import": imported,
            "grid_export": ledger.grid_export[span].sum(),
            "curtailed": ledger.curtailed[span].sum(),
            "curtailed_without_battery": curtailed_anyway[span].sum(),
            "grid_charge": ledger.grid_charge[span].sum(),
            "from_battery": ledger.discharge[span].sum(),
            "mean_price": energy_cost / imported * _CENTS if under(0.0, imported) else None,
            "remaining": ledger.level[span][-1],
        }
        amounts = {key: None if x is None else amount(x, _unit(key)) for key, x in totals.items()}
        return {**amounts, "cycles": ledger.cycles(span)}

    return [bill(span) for span in spans]


def _unit(key: str) -> str:
    return str(figures_of(Bill)[key].unit)


def _plain_cost(market: Market, span: slice) -> float | None:
    """Return the cost at the fixed price, if there is one, without a battery and a base fee."""
    if market.tariff.price is None:
        return None
    price = magnitude(market.tariff.price, "€/kWh") + market.fee_change[span]
    pay = market.feed_in_pay[span] * market.plain_export[span]
    return float(np.sum(price * market.meter.draw[span]) - pay.sum())


def _battery_statistics(priced: _Priced, rules: Rules) -> dict[str, Any]:
    ledger, blocked, bound = (
        priced.operation.ledger,
        priced.operation.blocked,
        priced.operation.bound,
    )
    low = under(ledger.level, magnitude(rules.low_level, "kWh"))
    wear = None if rules.wear_cost is None else magnitude(rules.wear_cost, "€/kWh")
    return {
        "bound": None if bound is None else amount(bound + priced.base_fee.sum(), "€"),
        "wear": None if wear is None else amount(wear * ledger.from_cells.sum(), "€"),
        "low_level_time": amount(low.sum() * ledger.timeline.hours, "h"),
        "import_blocked": amount(ledger.grid_import[blocked].sum(), "kWh"),
        "import_unblocked": amount(ledger.grid_import[~blocked].sum(), "kWh"),
    }


def _low_prices(market: Market, rules: Rules) -> dict[str, Any]:
    if market.prices is None:
        return {"low_price_time": None, "low_price_periods": None}
    low = under(market.prices.net, magnitude(rules.low_price, "€/kWh"))
    return {
        "low_price_time": amount(low.sum() * market.meter.timeline.hours, "h"),
        "low_price_periods": int(low[0] + (low[1:] & ~low[:-1]).sum()),
    }


def _others_pay(priced: _Priced, mode: Mode) -> dict[str, Any]:
    """Return what the state or the supplier bears where the customer pays under the gross price."""

    def waived() -> Quantity:
        discount = priced.market.gross - priced.price
        return amount(np.sum(discount * priced.operation.ledger.grid_import), "€")

    account = priced.account
    return {
        "state_loss": waived() if mode.price_rule == "net" else None,
        "customer_advantage": account and waived(),
        "running_loss": account and amount(account.running_loss[-1], "€"),
        "surcharges_used": account and int(account.used.sum()),
        "surcharges_suspended": account and int(account.suspended.sum()),
    }


def _log(priced: _Priced) -> Log:
    market, operation = priced.market, priced.operation
    return Log(
        net=None if market.prices is None else market.prices.net * _CENTS,
        gross=market.gross * _CENTS if market.has_gross else None,
        price=priced.price * _CENTS,
        charging=operation.charging,
        blocked=operation.blocked,
        grid_charge=operation.ledger.grid_charge,
        cost=priced.cost,
        running_loss=None if priced.account is None else priced.account.running_loss,
        worth=None if operation.worth is None else operation.worth * _CENTS,
    )
