"""The terms of trading: the battery that is assumed, and what trading with it costs."""

from __future__ import annotations

import math
from collections.abc import Collection
from dataclasses import dataclass
from typing import Any

from ..battery import Battery
from ..economics.terms import cycle_life_figure, equal_seasons_figure, rate_figure, years_figure
from ..errors import InputError, expect_type
from ..figures import Amount, Inputs, figure
from ..series import PriceSeries
from ..units import amount, fits, magnitude

_ROUND_TRIP = 90  # percent
_ONE_WAY = ("charge_efficiency", "discharge_efficiency")

BATTERY_DEFAULTS = {
    "capacity": "10 MWh",
    "power": "0,5 C",
    "round_trip_efficiency": f"{_ROUND_TRIP} %",
    "lowest_level": "10 %",
    "highest_level": "90 %",
}


@dataclass(frozen=True, kw_only=True)
class Terms(Inputs):
    """What trading costs: the fee, and the battery over its life."""

    fee: Amount = figure(
        "die Handelsgebühr",
        "€/MWh",
        "Fällt auf jeden Kauf und jeden Verkauf an.",
        default="2 €/MWh",
        low=0,
        aliases=("die Gebühr", "die Gebühren", "die Börsengebühr"),
        plausible=(0, 10),
        phrases=(
            "Gebühr [zahlen|kosten|verlangen] [Börse] "
            "[Geschäft|pro Geschäft|Kauf und Verkauf|auf Kauf und Verkauf"
            "|auf jeden Kauf und Verkauf|pro Kauf und Verkauf] "
            "[je …] [handeln]",
            "Geschäft/Handel kosten",
        ),
    )
    investment: Amount = figure(
        "die Investition",
        "€/MWh",
        "Preis der Batterie, je Kapazität oder als Betrag.",
        default="150000 €/MWh",
        low=0,
        also="€",
        aliases=("die Investitionskosten", "die Anschaffungskosten"),
    )
    operating_costs: Amount = figure(
        "die Betriebskosten",
        "€/Jahr",
        "Mindern den Rückfluss jedes Jahres, nicht den Gewinn des Handels.",
        default="10000 €/Jahr",
        low=0,
        implied=("€",),
        aliases=("die jährlichen Betriebskosten",),
    )
    rate: Amount = rate_figure()
    years: Amount = years_figure(default="15 Jahre")
    cycle_life: int = cycle_life_figure(5000)
    equal_seasons: bool = equal_seasons_figure()


def trading_battery(capacity: Any = BATTERY_DEFAULTS["capacity"], **stated: Any) -> Battery:
    """Return a `Battery` with trading's defaults for whatever is not stated.

    These are 10 MWh, 0.5 C, a round trip of 90 % and a level between 10 % and 90 %.
    """
    return Battery(**battery_defaults(stated) | stated | {"capacity": capacity})


def battery_defaults(stated: Collection[str]) -> dict[str, Any]:
    """Return the defaults that go with the stated keys of a `Battery`.

    The default round trip gives way to a loss model, and to the efficiency of one direction;
    the other direction then keeps its default.
    """
    defaults: dict[str, Any] = {**BATTERY_DEFAULTS}
    if "losses" in stated:
        defaults["round_trip_efficiency"] = None
    elif any(key in stated for key in _ONE_WAY):
        defaults["round_trip_efficiency"] = None
        defaults |= dict.fromkeys(_ONE_WAY, amount(10 * math.sqrt(_ROUND_TRIP), "%"))
    return defaults


def check_terms(prices: PriceSeries, battery: Battery, terms: Terms) -> None:
    """Refuse other types, and what only a home's battery has."""
    expect_type(prices=(prices, PriceSeries), battery=(battery, Battery), terms=(terms, Terms))
    if battery.losses == "typical":
        raise InputError(
            "Verlustmodell: Die typischen Verluste gelten für Heimspeicher. "
            "Der Handel rechnet mit Wirkungsgraden."
        )
    if battery.ratings.standby:
        raise InputError(
            "Standby-Leistung: Im Handel gehört der Eigenbedarf zu den Betriebskosten."
        )


def investment_of(battery: Battery, terms: Terms) -> float:
    """Return the price of the battery in €."""
    if fits(terms.investment, "€"):
        return magnitude(terms.investment, "€")
    return magnitude(terms.investment, "€/kWh") * battery.ratings.capacity


BATTERY = trading_battery()
TERMS = Terms()
