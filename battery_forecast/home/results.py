"""The balance of a home with a battery.

With B the energy that the battery delivers, G what it takes from the grid, R the curtailment that
it avoids, and s the community share::

    mixed tariff     = (1 − s) × feed-in tariff + s × community tariff
    lost feed-in pay = (B + conversion losses − R − G) × mixed tariff
    saving           = Σ (B − standby energy − G) × electricity price − lost feed-in pay

Energy left in the battery at the end is neither a gain nor a loss.
"""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
import pandas as pd

from ..battery import Battery
from ..dispatch.ledger import CHARGING, DELIVERING, EXPORTING, IMPORTING, REMAINING, Ledger
from ..economics.lifetime import over_a_year, per_year
from ..figures import figure, plain_values
from ..series import MeterSeries
from ..timeline import Floats
from ..units import Quantity, amount, magnitude
from .autarky import Autarky, autarky_of
from .connection import Connection
from .inputs import Control, Prices

_FLOWS = {key: key for key in ("draw", "feed_in", "grid_import", "grid_export")}
_FLOWS |= {"into_battery": "charge", "from_battery": "discharge", "losses": "loss"}
_CURTAILED = ("curtailed", "curtailed_without_battery")
_NOISE = 1e-9  # relative; sums that should be equal differ by less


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
        "der Überschuss", "kWh", "Energie, die das Haus ohne Batterie und ohne Grenze einspeist."
    )
    grid_import: Quantity = figure(
        "der Netzbezug",
        "kWh",
        "Energie, die mit der Batterie noch aus dem Netz kommt.",
        phrases=IMPORTING,
        formula="{draw} − {from_battery} + {standby} + {grid_charge}",
    )
    grid_export: Quantity = figure(
        "die Einspeisung",
        "kWh",
        "Energie, die mit der Batterie noch eingespeist wird.",
        aliases=("die Netzeinspeisung",),
        phrases=EXPORTING,
        formula="{feed_in} − {into_battery} + {grid_charge} − {curtailed}",
    )
    to_grid: Quantity = figure(
        "die Einspeisung ins Netz", "kWh", "Teil der Einspeisung, für den der Einspeisetarif gilt."
    )
    to_community: Quantity = figure(
        "die Einspeisung in die Gemeinschaft",
        "kWh",
        "Teil der Einspeisung, für den der Gemeinschaftstarif gilt.",
        phrases=(
            "[Überschuss] [liefern|verkaufen|einspeisen] an die Gemeinschaft",
            "Gemeinschaft bekommen",
        ),
    )
    into_battery: Quantity = figure(
        "die Batterieladung",
        "kWh",
        "Energie, die die Batterie aufnimmt, vor den Verlusten.",
        phrases=CHARGING,
    )
    from_battery: Quantity = figure(
        "die Batterieentnahme",
        "kWh",
        "Energie, die die Batterie ans Haus liefert.",
        phrases=DELIVERING,
    )
    losses: Quantity = figure(
        "die Verluste",
        "kWh",
        "Energie, die beim Laden und Entladen verloren geht.",
        aliases=("der Verlust",),
        phrases=("Verlust [Umwandlung|Wirkungsgrad]",),
    )
    standby: Quantity = figure(
        "der Standby-Verbrauch",
        "kWh",
        "Energie, die die Batterie für sich aus dem Netz bezieht.",
        phrases=("Standby [Batterie] [Verbrauch|Bedarf|Verlust]",),
    )
    remaining: Quantity = figure(
        "die Restladung",
        "kWh",
        "Inhalt der Batterie am Ende.",
        aliases=("der Ladestand am Ende",),
        phrases=REMAINING,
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
        phrases=("entgehen (vergüten|Erlös) [einspeisen]",),
    )
    savings: Quantity = figure(
        "die Ersparnis",
        "€",
        "Vermiedene Stromkosten abzüglich der entgangenen Vergütung.",
        phrases=("sparen [Kosten] [bringen]", "Vorteil", "Batterie bringen"),
        formula="({from_battery} − {standby} − {grid_charge}) × {price} − {lost_feed_in}",
    )
    grid_export_without_battery: Quantity = figure(
        "die Einspeisung ohne Batterie", "kWh", "Energie, die das Haus ohne Batterie einspeist."
    )
    curtailed: Quantity = figure(
        "die Abregelung",
        "kWh",
        "Überschuss, der an der Einspeisegrenze verloren geht.",
        aliases=("die abgeregelte Energie",),
    )
    curtailed_without_battery: Quantity = figure(
        "die Abregelung ohne Batterie",
        "kWh",
        "Überschuss, der ohne Batterie an der Einspeisegrenze verloren geht.",
        aliases=("die abgeregelte Energie ohne Batterie",),
    )
    grid_charge: Quantity = figure(
        "die Netzladung",
        "kWh",
        "Teil des Netzbezugs, der in die Batterie geht.",
        phrases=(
            "aus dem Netz laden/speichern [in die Batterie|Batterie]",
            "aus dem Netz in die Batterie",
        ),
    )


@dataclass(frozen=True)
class MeanYear:
    """What more than a year of data comes to in one."""

    yearly_savings: Quantity | None = figure(
        "die mittlere Jahresersparnis",
        "€",
        "Ersparnis eines Jahres, in dem jede Jahreszeit gleich zählt.",
        absent="Die Daten umfassen nicht mehr als ein Jahr.",
    )


@dataclass(frozen=True, eq=False, kw_only=True)
class Forecast(Balance):
    """The `Balance` of the whole period, with its inputs, its months and its slices."""

    meter: MeterSeries
    battery: Battery
    prices: Prices
    connection: Connection
    control: Control
    ledger: Ledger

    @cached_property
    def months(self) -> pd.DataFrame:
        """The balance of each month, indexed by its first moment; columns name their units."""
        months, spans = self.ledger.timeline.month_spans()
        balances = settle(self.ledger, self.prices, self.connection, spans)
        rows = [plain_values(Balance(**each)) for each in balances]
        return pd.DataFrame(rows, index=months)

    @cached_property
    def autarky(self) -> Autarky:
        """Self-sufficiency and self-consumption, if the meter series has the generation."""
        bought = self.grid_charge
        flows = (self.from_battery - bought, self.into_battery - bought, self.standby)
        return autarky_of(self.meter, *(magnitude(flow, "kWh") for flow in flows))

    @property
    def mean_year(self) -> MeanYear:
        """The saving of one year, if the period is longer."""
        timeline = self.ledger.timeline
        if not over_a_year(timeline):
            return MeanYear(None)
        return MeanYear(amount(per_year(timeline, self.months["savings_eur"].to_numpy()), "€"))

    @property
    def warnings(self) -> tuple[str, ...]:
        """German lines that name gaps and whatever was assumed."""
        return (*self.meter.warnings, *self.connection.warnings(self.meter, self.prices.vat))

    @property
    def slices(self) -> pd.DataFrame:
        """The flows and the level of each slice, indexed by its start."""
        return self.ledger.frame


def settle(
    ledger: Ledger, prices: Prices, connection: Connection, spans: Sequence[slice]
) -> Iterator[dict[str, Any]]:
    """Yield the fields of the `Balance` of each span of slices."""
    price, pay = magnitude(prices.price, "€/kWh"), magnitude(prices.mixed_tariff, "€/kWh")
    flows = {key: getattr(ledger, flow) for key, flow in _FLOWS.items()}
    if math.isfinite(ledger.limit):
        flows |= {key: getattr(ledger, key) for key in _CURTAILED}
    by_windows = None
    if connection.windows:
        change = connection.fee_change(ledger.timeline, prices.vat)
        by_windows = change * (ledger.draw - ledger.grid_import)
    for span in spans:
        kwh = dict.fromkeys(_CURTAILED, 0.0) | {k: _total(v[span]) for k, v in flows.items()}
        kwh["standby"] = ledger.standby[0] * len(ledger.standby[span])
        relief = kwh["from_battery"] - kwh["standby"]
        bought = kwh["grid_import"] - kwh["draw"] + relief
        bought = bought if bought > _NOISE * (kwh["draw"] + kwh["grid_import"]) else 0.0
        rescued = kwh["curtailed_without_battery"] - kwh["curtailed"]
        lost_pay = (kwh["from_battery"] + kwh["losses"] - rescued - bought) * pay
        avoided_cost = (relief - bought) * price
        avoided_cost += 0.0 if by_windows is None else by_windows[span].sum()
        kwh |= {
            "grid_export_without_battery": kwh["feed_in"] - kwh["curtailed_without_battery"],
            "to_grid": kwh["grid_export"] * (1 - prices.share),
            "to_community": kwh["grid_export"] * prices.share,
            "grid_charge": bought,
            "remaining": ledger.level[span][-1],
        }
        yield {
            **{key: amount(energy, "kWh") for key, energy in kwh.items()},
            "cycles": ledger.cycles(span),
            "lost_feed_in": amount(lost_pay, "€"),
            "savings": amount(avoided_cost - lost_pay, "€"),
        }


def _total(flow: Floats) -> float:
    return float(np.einsum("i->", flow))  # twice as fast as `sum`
