"""Does an investment with the same return in every year pay?"""

from __future__ import annotations

from dataclasses import KW_ONLY, dataclass

from ..errors import InputError, expect_type
from ..figures import Amount, Inputs, figure
from ..units import Quantity, amount, magnitude
from . import terms
from .cashflow import Returns, returns_of
from .lifetime import battery_life, cash_flows, wear_cost


@dataclass(frozen=True)
class Investment(Inputs):
    """A purchase and what it brings in each year. A battery also wears with its cycles."""

    cost: Amount = figure(
        "die Investition",
        "€",
        "Kaufpreis, fällig zu Beginn.",
        low=0,
        aliases=("die Investitionskosten", "die Anschaffungskosten", "der Kaufpreis"),
        phrases=(
            "(kosten|Preis|zahlen|kaufen|Kauf Preis/kosten|Angebot) [Batterie] "
            "[einmalig|gesamt] [Beginn] [inklusive Einbau|Einbau]",
            "Investition [in die Batterie] [kosten|Summe] [einmalig|gesamt] [Beginn] "
            "[inklusive Einbau|Einbau]",
            "Batterie",
        ),
    )
    yearly_return: Amount = figure(
        "der jährliche Rückfluss",
        "€",
        "Einnahmen minus Ausgaben eines vollen Jahres, fällig an seinem Ende.",
        implied=terms.PER_YEAR,
        aliases=(
            "der Rückfluss",
            "der jährliche Ertrag",
            "der jährliche Gewinn",
            "die jährliche Ersparnis",
        ),
        phrases=(
            "jährlich (sparen|bringen|Rückfluss|Ertrag|Gewinn|Erlös) "
            "[bringen|erwirtschaften] [Strom] "
            "[Kosten] [Batterie]",
        ),
    )
    years: Amount = terms.years_figure()
    _: KW_ONLY
    rate: Amount = terms.rate_figure()
    cycles: float | None = figure(
        "die jährlichen Vollzyklen",
        "",
        "Vollzyklen der Batterie in einem Jahr.",
        default=None,
        low=0,
        aliases=("die jährlichen Zyklen", "die Vollzyklen pro Jahr", "die Zyklen pro Jahr"),
        phrases=("Zyklen [jährlich] [fahren]",),
    )
    cycle_life: int | None = terms.cycle_life_figure(None)

    def _check(self) -> None:
        if (self.cycles is None) != (self.cycle_life is None):
            raise InputError(
                "Die jährlichen Vollzyklen und die Zyklenfestigkeit gehören zusammen. "
                "Geben Sie beide an."
            )


@dataclass(frozen=True, eq=False, kw_only=True)
class Appraisal(Returns):
    """The `Returns` of an `Investment`, with its life and the wear of one year."""

    life: Quantity = terms.life_figure()
    wear_cost: Quantity | None = terms.wear_figure(
        implied=terms.PER_YEAR, absent="Es sind keine Vollzyklen angegeben."
    )


def appraise(investment: Investment) -> Appraisal:
    """Judge an investment over its life; a last part year counts pro rata."""
    expect_type(investment=(investment, Investment))
    cost, life = magnitude(investment.cost, "€"), magnitude(investment.years, "Jahre")
    wear = None
    if investment.cycles is not None and investment.cycle_life is not None:
        life = battery_life(life, investment.cycle_life, investment.cycles)
        wear = amount(wear_cost(investment.cycles, investment.cycle_life, cost), "€")
    flows = cash_flows(cost, magnitude(investment.yearly_return, "€"), life)
    returns = returns_of(flows, magnitude(investment.rate, ""), life)
    return Appraisal(**vars(returns), life=amount(life, "Jahre"), wear_cost=wear)
