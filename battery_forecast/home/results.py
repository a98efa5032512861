"""The balance of a home with a battery.

With B the energy that the battery delivers and s the community share::

    mixed tariff     = (1 − s) × feed-in tariff + s × community tariff
    lost feed-in pay = (B + conversion losses) × mixed tariff
    saving           = (B − standby energy) × electricity price − lost feed-in pay

Energy left in the battery at the end is neither a gain nor a loss.
"""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import Any

import pandas as pd

from ..battery import Battery
from ..dispatch.ledger import Ledger
from ..figures import figure, plain_values
from ..series import MeterSeries
from ..units import Quantity, amount, magnitude
from .autarky import Autarky, autarky_of
from .inputs import Prices


@dataclass(frozen=True, eq=False)
class Balance:
    """The energy and the money of one period, with and without the battery."""

    draw: Quantity = figure(
        "der Netzbezug ohne Batterie",
        "kWh",
        "Energie, die das Haus ohne Batterie aus dem Netz bezieht.",
        aliases=("der Verbrauch",),
    )
    feed_in: Quantity = figure(
        "die Einspeisung ohne Batterie",
        "kWh",
        "Energie, die das Haus ohne Batterie einspeist.",
        aliases=("der Überschuss",),
    )
    grid_import: Quantity = figure(
        "der Netzbezug", "kWh", "Energie, die mit der Batterie noch aus dem Netz kommt."
    )
    grid_export: Quantity = figure(
        "die Einspeisung",
        "kWh",
        "Energie, die mit der Batterie noch eingespeist wird.",
        aliases=("die Netzeinspeisung",),
    )
    to_grid: Quantity = figure(
        "die Einspeisung ins Netz", "kWh", "Teil der Einspeisung, für den der Einspeisetarif gilt."
    )
    to_community: Quantity = figure(
        "die Einspeisung in die Gemeinschaft",
        "kWh",
        "Teil der Einspeisung, für den der Gemeinschaftstarif gilt.",
    )
    into_battery: Quantity = figure(
        "die Batterieladung", "kWh", "Energie, die die Batterie aufnimmt, vor den Verlusten."
    )
    from_battery: Quantity = figure(
        "die Batterieentnahme", "kWh", "Energie, die die Batterie ans Haus liefert."
    )
    losses: Quantity = figure(
        "die Verluste",
        "kWh",
        "Energie, die beim Laden und Entladen verloren geht.",
        aliases=("der Verlust",),
    )
    standby: Quantity = figure(
        "der Standby-Verbrauch", "kWh", "Energie, die die Batterie für sich aus dem Netz bezieht."
    )
    remaining: Quantity = figure(
        "die Restladung", "kWh", "Inhalt der Batterie am Ende.", aliases=("der Ladestand am Ende",)
    )
    cycles: float = figure(
        "die Vollzyklen",
        "",
        "Den Zellen entnommene Energie, geteilt durch die Kapazität.",
        aliases=("die Zyklen", "die Zyklenzahl", "die Zahl der Zyklen", "die Anzahl der Zyklen"),
    )
    lost_feed_in: Quantity = figure(
        "die entgangene Einspeisevergütung",
        "€",
        "Vergütung, die es für Batterieentnahme und Verluste gegeben hätte.",
    )
    savings: Quantity = figure(
        "die Ersparnis", "€", "Vermiedene Stromkosten abzüglich der entgangenen Vergütung."
    )


@dataclass(frozen=True, eq=False, kw_only=True)
class Forecast(Balance):
    """The `Balance` of the whole period, with its inputs, its months and its slices."""

    meter: MeterSeries
    battery: Battery
    prices: Prices
    ledger: Ledger

    @cached_property
    def months(self) -> pd.DataFrame:
        """The balance of each month, indexed by its first moment; columns name their units."""
        months, spans = self.ledger.timeline.month_spans()
        rows = [plain_values(Balance(**settle(self.ledger, self.prices, s))) for s in spans]
        return pd.DataFrame(rows, index=months)

    @cached_property
    def autarky(self) -> Autarky:
        """Self-sufficiency and self-consumption, if the meter series has the generation."""
        flows = (self.from_battery, self.into_battery, self.standby)
        return autarky_of(self.meter, *(magnitude(flow, "kWh") for flow in flows))

    @property
    def slices(self) -> pd.DataFrame:
        """The flows and the level of each slice, indexed by its start."""
        return self.ledger.frame


def settle(ledger: Ledger, prices: Prices, span: slice) -> dict[str, Any]:
    """Return the fields of the `Balance` of some consecutive slices."""
    delivered, exported, losses, standby = (
        flow[span].sum()
        for flow in (ledger.discharge, ledger.grid_export, ledger.loss, ledger.standby)
    )
    lost_pay = (delivered + losses) * magnitude(prices.mixed_tariff, "€/kWh")
    avoided_cost = (delivered - standby) * magnitude(prices.price, "€/kWh")
    energies = {
        "draw": ledger.draw[span].sum(),
        "feed_in": ledger.feed_in[span].sum(),
        "grid_import": ledger.grid_import[span].sum(),
        "grid_export": exported,
        "to_grid": exported * (1 - prices.share),
        "to_community": exported * prices.share,
        "into_battery": ledger.charge[span].sum(),
        "from_battery": delivered,
        "losses": losses,
        "standby": standby,
        "remaining": ledger.level[span][-1],
    }
    return {
        **{key: amount(kwh, "kWh") for key, kwh in energies.items()},
        "cycles": ledger.cycles(span),
        "lost_feed_in": amount(lost_pay, "€"),
        "savings": amount(avoided_cost - lost_pay, "€"),
    }
