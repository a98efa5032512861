"""What the advice is asked with: the sizes and their cost, and the kind of battery."""

from __future__ import annotations

import dataclasses
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any, Literal

from .. import german
from ..battery import Battery
from ..economics import terms
from ..errors import InputError
from ..figures import YES_NO, Amount, Inputs, OptionalAmount, choice, fact, figure
from ..units import Quantity, amount
from .sizes import read_sizes


@dataclass(frozen=True)
class Sizing(Inputs):
    """The sizes to compare, what they cost, how they age, and what money is worth.

    `sizes` is text: a range (``"1..20 kWh"``), one with a step (``"2..10 kWh:0,5"``), or a list
    (``"5; 7,5; 10 kWh"``); or it is a sequence of amounts. An amount is a pint quantity or text.
    """

    sizes: str | Sequence[Quantity | str] = fact(
        "die Größen",
        "Kapazitäten zum Vergleich: 1..20kWh, mit Schritt 2..10kWh:0,5, oder als Liste 5,10,15kWh.",
        default="1..20 kWh",
        aliases=("die Batteriegrößen", "die Kapazitäten"),
    )
    _: dataclasses.KW_ONLY
    cost_fixed: Amount = figure(
        "die Fixkosten",
        "€",
        "Teil des Kaufpreises, der nicht von der Größe abhängt.",
        default="1500 €",
        low=0,
        aliases=("die festen Kosten", "der Festbetrag"),
        plausible=(0, 6000),
    )
    cost_per_kwh: Amount = figure(
        "der Kapazitätspreis",
        "€/kWh",
        "Teil des Kaufpreises je kWh Kapazität.",
        default="400 €/kWh",
        low=0,
        implied=("€",),
        aliases=("die Kosten je kWh", "die Kosten pro kWh", "der Batteriepreis"),
        plausible=(100, 1500),
    )
    years: Amount = terms.years_figure(default="15 Jahre")
    cycle_life: int = terms.cycle_life_figure(6000)
    fade: Amount = figure(
        "der Kapazitätsverlust",
        "%",
        "So viel der Kapazität geht bis zum Lebensende gleichmäßig verloren.",
        default="20 %",
        low=0,
        high=100,
        aliases=("die Alterung", "die Degradation"),
        plausible=(0, 40),
    )
    rate: Amount = terms.rate_figure("3 %")
    escalation: Amount = terms.escalation_figure(
        "die Preissteigerung",
        "Anstieg des Strompreises je Jahr, ab dem zweiten; der Einspeisetarif bleibt.",
        "0 %",
        "die Strompreissteigerung",
    )
    extrapolate: bool = choice(
        "die Hochrechnung",
        YES_NO,
        "Rechnet auch weniger als 350 Tage Daten auf ein Jahr hoch.",
        default=False,
    )
    equal_seasons: bool = terms.equal_seasons_figure()

    @cached_property
    def capacities(self) -> list[float]:
        """The sizes in kWh, ascending."""
        return read_sizes(self.sizes)

    def _check(self) -> None:
        if not any(self.capacities):
            raise InputError("Größen: Es braucht mindestens eine Größe über 0 kWh.")


def _as_in_battery(key: str) -> Any:
    return dataclasses.field(default=None, metadata=Battery.__dataclass_fields__[key].metadata)


@dataclass(frozen=True, kw_only=True)
class Technology(Inputs):
    """A `Battery` without its capacity. Unless stated it has typical losses and 0.5 C.

    An efficiency replaces the typical losses. ``losses="none"`` also lifts the 0.5 C.
    """

    power: OptionalAmount = _as_in_battery("power")
    charge_power: OptionalAmount = _as_in_battery("charge_power")
    discharge_power: OptionalAmount = _as_in_battery("discharge_power")
    charge_efficiency: OptionalAmount = _as_in_battery("charge_efficiency")
    discharge_efficiency: OptionalAmount = _as_in_battery("discharge_efficiency")
    round_trip_efficiency: OptionalAmount = _as_in_battery("round_trip_efficiency")
    losses: Literal["none", "typical"] | None = _as_in_battery("losses")
    lowest_level: OptionalAmount = _as_in_battery("lowest_level")
    highest_level: OptionalAmount = _as_in_battery("highest_level")
    start_level: OptionalAmount = _as_in_battery("start_level")
    standby: OptionalAmount = _as_in_battery("standby")


def with_defaults(stated: Technology) -> Technology:
    """Fill in the losses and the power, so that they can be printed with the result."""
    efficiencies = stated.charge_efficiency, stated.discharge_efficiency
    own = any(each is not None for each in (*efficiencies, stated.round_trip_efficiency))
    limited = stated.power is None and stated.losses != "none"
    return dataclasses.replace(
        stated,
        losses=stated.losses or ("none" if own else "typical"),
        power="0,5 C" if limited else stated.power,
    )


def battery_of(technology: Technology, capacity: float) -> Battery:
    """Return the battery of a capacity in kWh. `technology` has its defaults filled in."""
    if not capacity:
        return Battery("0 kWh")
    try:
        return Battery(amount(capacity, "kWh"), **vars(technology))
    except InputError as error:
        raise InputError(f"Batterie mit {german.measure(capacity, 'kWh')}: {error}") from None
