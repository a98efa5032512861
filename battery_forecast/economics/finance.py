"""The rates and the period of an annuity. Users give percent, never factors."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import Any

from ..figures import Amount, Inputs, OptionalAmount, figure
from ..units import Quantity, magnitude
from .terms import MOST_YEARS, escalation_figure, rate_figure
from .vdi2067 import Factors, annuity_factor, present_value_factor


def _own_escalation(of: str, meaning: str, *others: str) -> Any:
    aliases = (f"die Preissteigerung {other}" for other in others)
    return escalation_figure(f"die Preissteigerung {of}", meaning, None, *aliases)


@dataclass(frozen=True, kw_only=True)
class Finance(Inputs):
    """Interest, price rises, period and wage. Each kind of cost may have its own price rise."""

    rate: Amount = rate_figure()
    escalation: Amount = escalation_figure(
        "die Preissteigerung",
        "Anstieg je Jahr für alle Preise, die keinen eigenen haben.",
        "3 %",
        "die Preissteigerungsrate",
        "die Preisänderung",
    )
    years: Amount = figure(
        "der Betrachtungszeitraum",
        "Jahre",
        "Zeit, auf die alle Kosten verteilt werden.",
        default="20 Jahre",
        low=1,
        high=MOST_YEARS,
        plausible=(10, 50),
        implied=("",),
        aliases=("die Betrachtungsdauer",),
    )
    wage: Amount = figure(
        "der Stundensatz",
        "€/h",
        "Lohn für die Bedienung.",
        default="45 €/h",
        low=0,
        plausible=(15, 150),
        implied=("€",),
        aliases=("der Stundenlohn",),
    )
    capital_escalation: OptionalAmount = _own_escalation(
        "der Komponenten", "Gilt für Ersatzbeschaffungen.", "der Investition", "für Kapital"
    )
    demand_escalation: OptionalAmount = _own_escalation(
        "der Energie", "Gilt für die Bedarfskosten.", "für Energie", "der Bedarfskosten"
    )
    operation_escalation: OptionalAmount = _own_escalation(
        "des Betriebs", "Gilt für Instandhaltung und Löhne.", "der Betriebskosten"
    )
    labour_escalation: OptionalAmount = _own_escalation(
        "der Löhne", "Geht für Löhne der des Betriebs vor.", "für Löhne", "für Arbeit", "der Arbeit"
    )
    other_escalation: OptionalAmount = _own_escalation(
        "der sonstigen Kosten", "Gilt für die sonstigen Kosten.", "für sonstige Kosten"
    )
    revenue_escalation: OptionalAmount = _own_escalation(
        "der Erlöse", "Gilt für die Erlöse.", "für Erlöse"
    )

    @cached_property
    def factors(self) -> Factors:
        """The rates as `vdi2067` needs them."""
        return _factors(self)


def _factors(finance: Finance) -> Factors:
    q, period = 1 + magnitude(finance.rate, ""), magnitude(finance.years, "Jahre")
    a = annuity_factor(q, period)

    def r(*own: Quantity | None) -> float:
        first_stated = next((rise for rise in own if rise is not None), finance.escalation)
        return 1 + magnitude(first_stated, "")

    def levelled(*own: Quantity | None) -> float:
        return a * present_value_factor(q, r(*own), period)

    return Factors(
        q=q,
        r=r(finance.capital_escalation),
        period=period,
        wage=magnitude(finance.wage, "€/h"),
        a=a,
        demand=levelled(finance.demand_escalation),
        labour=levelled(finance.labour_escalation, finance.operation_escalation),
        upkeep=levelled(finance.operation_escalation),
        other=levelled(finance.other_escalation),
        revenue=levelled(finance.revenue_escalation),
    )
