"""What the advice says: of each size, of the best one, and of how firm that choice is."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

import numpy as np
import pandas as pd

from ..dispatch.ledger import DELIVERING, Ledger
from ..economics import Returns, terms
from ..figures import figure, figures_of, plain_values, same_as
from ..home.autarky import Autarky
from ..home.connection import Connection
from ..home.inputs import Control, Prices
from ..home.results import Balance
from ..series import MeterSeries
from ..tariffs import Tariff
from ..timeline import Floats
from ..units import Quantity, magnitude
from .home import Home
from .inputs import Sizing, Technology, battery_of


@dataclass(frozen=True, eq=False, kw_only=True)
class Option(Returns):
    """One size over its life. Saving, energy and cycles are those of the new battery in a year.

    Attributes:
        autarky: The new battery's self-sufficiency and self-consumption.
        capacities: The capacity in each year of `cash_flows`, in kWh.
    """

    capacity: Quantity = figure(
        "die Kapazität",
        "kWh",
        "Energie, die die volle Batterie enthält.",
        aliases=("die Größe",),
    )
    investment: Quantity = figure(
        "die Investition",
        "€",
        "Fixkosten plus Kapazität mal Kapazitätspreis.",
        aliases=("der Kaufpreis", "die Anschaffungskosten", "die Investitionskosten"),
        phrases=("Batterie kosten",),
    )
    savings: Quantity = figure(
        "die Ersparnis",
        "€",
        "Ersparnis der neuen Batterie in einem Jahr, zu heutigen Preisen.",
        implied=terms.PER_YEAR,
        aliases=("die jährliche Ersparnis",),
        phrases=("sparen [jährlich] [Kosten]",),
    )
    from_battery: Quantity = figure(
        "die Batterieentnahme",
        "kWh",
        "Energie, die die neue Batterie in einem Jahr liefert.",
        phrases=DELIVERING,
    )
    cycles: float = figure(
        "die Vollzyklen",
        "",
        "Vollzyklen der neuen Batterie in einem Jahr.",
        aliases=("die Zyklen", "die jährlichen Vollzyklen"),
    )
    life: Quantity = terms.life_figure()
    wear_cost: Quantity = terms.wear_figure(implied=terms.PER_YEAR)
    annuity: Quantity = terms.annuity_figure()
    storage_cost: Quantity | None = figure(
        "die Speicherkosten",
        "ct/kWh",
        "Investition, geteilt durch die abgezinste Batterieentnahme aller Jahre.",
        aliases=("die Kosten je gespeicherter kWh", "die Kosten pro gespeicherter kWh"),
        absent="Die Batterie liefert keine Energie.",
    )
    break_even_price: Quantity = figure(
        "der Grenzpreis",
        "€",
        "Kaufpreis, bei dem der Kapitalwert null ist; darunter lohnt sich die Batterie.",
        aliases=("der Break-even-Preis", "der höchste lohnende Kaufpreis"),
    )
    curtailed: Quantity = figure(
        "die Abregelung",
        "kWh",
        "Überschuss, den die Einspeisegrenze mit der neuen Batterie in einem Jahr kostet.",
        aliases=("die abgeregelte Energie",),
    )
    autarky: Autarky
    capacities: Floats = field(repr=False)

    @property
    def row(self) -> dict[str, Any]:
        """All its figures as plain values, the capacity first; the keys name their units."""
        values = plain_values(self) | plain_values(self.autarky)
        return {"capacity_kwh": values["capacity_kwh"], **values}

    @property
    def years(self) -> pd.DataFrame:
        """Each year's capacity, payment and present value, from the purchase in year 0 on."""
        return super().years.assign(**{figures_of(self)["capacity"].column: self.capacities})


@dataclass(frozen=True, kw_only=True)
class Choice:
    """The size with the highest net present value; 0 kWh if none is above zero."""

    best_capacity: Quantity = figure(
        "die beste Größe",
        "kWh",
        "Kapazität mit dem höchsten Kapitalwert; 0 kWh heißt: keine Batterie.",
        aliases=(
            "die beste Kapazität",
            "die empfohlene Größe",
            "die empfohlene Kapazität",
            "die beste Batteriegröße",
            "die optimale Größe",
        ),
        phrases=("(empfehlen|beste) [Größe|Kapazität] [Wahl] [Kauf]", "Wahl [auf …]"),
    )
    npv: Quantity = field(metadata=Returns.__dataclass_fields__["npv"].metadata)
    closest_capacity: Quantity = figure(
        "die aussichtsreichste Größe",
        "kWh",
        "Die beste Größe über 0 kWh, auch wenn sie sich nicht lohnt.",
    )
    closest_npv: Quantity = figure(
        "der Kapitalwert der aussichtsreichsten Größe", "€", "Negativ, wenn sich keine Größe lohnt."
    )


@dataclass(frozen=True, eq=False, kw_only=True)
class Advice(Choice):
    """The best size, and all that it was chosen from.

    Attributes:
        best: The recommended option. It is "no battery" if no size pays.
        closest: The best of the real batteries, whether it pays or not.
        options: One for each size asked for, ascending.
        cases: The choice if a price or the cost were 20 % off, by the German name of the case.
        technology: As stated, with its defaults filled in.
        notes: German lines that say how the series were read.
        warnings: German lines that name gaps, extrapolation and other doubts.
    """

    curtailed: Quantity = same_as(Option, "curtailed")
    curtailed_without_battery: Quantity = same_as(Balance, "curtailed_without_battery")
    best: Option
    closest: Option
    options: tuple[Option, ...] = field(repr=False)
    cases: Mapping[str, Choice]
    prices: Prices | Tariff
    connection: Connection
    control: Control
    sizing: Sizing
    technology: Technology
    notes: tuple[str, ...]
    warnings: tuple[str, ...]
    home: Home = field(repr=False)

    @property
    def meter(self) -> MeterSeries:
        """The readings that the sizes were tried on."""
        return self.home.meter

    @property
    def pays(self) -> bool:
        """Whether a battery is recommended."""
        return self.best is self.closest

    @cached_property
    def sizes(self) -> pd.DataFrame:
        """One row an option; columns name their units, and an absent value is NaN."""
        return pd.DataFrame([option.row for option in self.options], dtype=np.float64)

    @cached_property
    def sensitivity(self) -> pd.DataFrame:
        """The `cases`, one a row."""
        rows = [plain_values(each) for each in self.cases.values()]
        return pd.DataFrame(rows, index=pd.Index([*self.cases], name="case"))

    @cached_property
    def ledger(self) -> Ledger:
        """The flows of the recommended battery while it is new."""
        battery = battery_of(self.technology, magnitude(self.best_capacity, "kWh"))
        return self.home.run(battery.ratings)

    @property
    def slices(self) -> pd.DataFrame:
        """The flows and the level of each slice with the recommended battery."""
        return self.ledger.frame
