"""The annuity method of VDI 2067 on floats: euros, years and fractions.

With interest factor q, price factor r, period T, service life N and investment A0::

    a            = (q − 1) / (1 − q^−T)                   1/T at q = 1
    b            = (1 − (r/q)^T) / (q − r)                T/q at q = r
    n            = ⌈T/N⌉ − 1
    replacements = Σ A0 (r/q)^(i·N)                       for i = 1 … n
    residual     = A0 · r^(n·N) · ((n + 1)·N − T) / N / q^T
    capital      = (A0 + replacements − residual) · a

Every running cost, and the revenue, is its first-year amount × a × b, with its own r.
"""

from __future__ import annotations

import math
from collections.abc import Iterable
from typing import NamedTuple

from .lifetime import years_begun


class Factors(NamedTuple):
    """All that the method needs of the rates. `Finance.factors` works it out once.

    Attributes:
        q: The interest factor.
        r: The price factor of the components.
        period: T, in years.
        wage: In €/h.
        a: The annuity factor.
        demand: a × b at the price factor of energy; the following likewise.
    """

    q: float
    r: float
    period: float
    wage: float
    a: float
    demand: float
    labour: float
    upkeep: float
    other: float
    revenue: float


class Part(NamedTuple):
    """A purchase in €, its life in years (`None` for a one-off cost), and its upkeep share."""

    cost: float
    life: float | None
    upkeep: float


class YearlyCosts(NamedTuple):
    """The annuity's terms, in € a year."""

    capital: float
    demand: float
    operation: float
    other: float
    revenue: float

    @property
    def total(self) -> float:
        """The annuity, positive for a cost."""
        return self.capital + self.demand + self.operation + self.other - self.revenue


def yearly_costs(
    factors: Factors,
    parts: Iterable[Part],
    *,
    demand: float,
    hours: float,
    other: float = 0.0,
    revenue: float,
) -> YearlyCosts:
    """Return the annuity's terms. This takes microseconds, so an optimiser can call it.

    Args:
        factors: From `Finance.factors`.
        parts: What is bought.
        demand: Energy × price in the first year, in €.
        hours: The hours of labour in a year.
        other: Other costs of the first year, in €.
        revenue: The revenue of the first year, in €.
    """
    capital = upkeep = 0.0
    for part in parts:
        capital += part.cost + replacement_value(part, factors) - residual_value(part, factors)
        upkeep += part.cost * part.upkeep
    return YearlyCosts(
        capital=capital * factors.a,
        demand=demand * factors.demand,
        operation=hours * factors.wage * factors.labour + upkeep * factors.upkeep,
        other=other * factors.other,
        revenue=revenue * factors.revenue,
    )


def annuity_factor(q: float, period: float) -> float:
    """Return a, which spreads a present value evenly over the period; it is 1/b at r = 1."""
    return 1 / present_value_factor(q, 1.0, period)


def present_value_factor(q: float, r: float, period: float) -> float:
    """Return b, the present value of 1 € in the first year that then rises by r each year.

    Written with expm1, since the textbook form loses all its digits as r nears q.
    """
    growth = math.log(r / q)
    return (math.expm1(period * growth) / math.expm1(growth) if growth else period) / q


def replacement_count(part: Part, factors: Factors) -> int:
    """Return n. A life that ends with the period needs no further purchase."""
    return 0 if part.life is None else years_begun(factors.period / part.life) - 1


def replacement_value(part: Part, factors: Factors) -> float:
    """Return the present value of all replacements, in €."""
    if part.life is None:
        return 0.0
    step: float = (factors.r / factors.q) ** part.life
    return part.cost * sum(step ** (i + 1) for i in range(replacement_count(part, factors)))


def residual_value(part: Part, factors: Factors) -> float:
    """Return the present value of the life left in the last purchase at the period's end, in €."""
    if part.life is None:
        return 0.0
    bought = replacement_count(part, factors) * part.life
    share_left = (bought + part.life - factors.period) / part.life
    return float(part.cost * factors.r**bought * share_left / factors.q**factors.period)
