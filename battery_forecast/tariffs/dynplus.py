"""DynPlus, a proposed tariff: its price, and the account of whoever offers it.

With pb the gross price, L the house's draw before the battery, and n standard customers for each
DynPlus customer::

    A              = Σ pb × energy charged from the grid / Σ that energy, up to this slice
    price          = min(pb, A), and pb before the first such purchase
    standard price = pb + surcharge if p0 ≤ its threshold and the loss so far ≥ its limit, else pb
    running loss  += (pb − price) × L + (pb − standard price) × L × n
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..dispatch.kernel import kernel
from ..timeline import Floats
from ..units import magnitude
from .market import Market
from .rules import NOISE, Flags, Rules, under


@dataclass(frozen=True, eq=False)
class Account:
    """The DynPlus ledger, one value a slice.

    Attributes:
        price: What the customer pays, in €/kWh.
        running_loss: The supplier's loss after the slice, in €.
        used: Whether standard customers pay the surcharge.
        suspended: Whether they would, but for the limit on the loss.
    """

    price: Floats
    running_loss: Floats
    used: Flags
    suspended: Flags


def settle(market: Market, grid_charge: Floats, rules: Rules) -> Account:
    """Keep the ledger for the kWh that the battery charged from the grid in each slice."""
    gross, draw = market.gross, market.meter.draw
    bought = grid_charge.cumsum()
    average = np.divide((gross * grid_charge).cumsum(), bought, out=gross.copy(), where=bought > 0)
    price = np.minimum(gross, average)

    due = ~under(magnitude(rules.surcharge_threshold, "€/kWh"), market.net("DynPlus"))
    surcharge = magnitude(rules.standard_surcharge, "€/kWh")
    running_loss, allowed = _run_loss(
        (gross - price) * draw,
        due * surcharge * draw * rules.standard_customers,
        magnitude(rules.loss_limit, "€") - NOISE,
    )
    return Account(price, running_loss, due & allowed, due & ~allowed)


@kernel(microseconds=0.5)
def _run_loss(discounts: Floats, surcharges: Floats, limit: float) -> tuple[Floats, Flags]:
    """Return the loss after each slice, and whether the loss before it allows a surcharge."""
    losses, allowed = np.empty(len(discounts)), np.empty(len(discounts), dtype=np.bool_)
    loss = 0.0
    for t in range(len(discounts)):
        allowed[t] = loss >= limit
        loss += discounts[t] - (surcharges[t] if allowed[t] else 0.0)
        losses[t] = loss
    return losses, allowed
