"""The constants of the charge rules, of DynPlus and of the statistics."""

from __future__ import annotations

from dataclasses import dataclass
from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray

from ..figures import YES_NO, Amount, Inputs, OptionalAmount, choice, figure
from ..timeline import Floats

Flags: TypeAlias = NDArray[np.bool_]

NOISE = 1e-9
"""Euros, €/kWh or kWh that differ by less are equal: −35 €/MWh is not under −3.5 ct/kWh."""


@dataclass(frozen=True, kw_only=True)
class Rules(Inputs):
    """Every constant of the modes. Each is a pint quantity or German text such as ``"12 h"``."""

    look_ahead: Amount = figure(
        "die Vorausschau",
        "h",
        "So weit blicken Preisvergleich und Tiefstpreis voraus.",
        default="24 h",
        above=0,
        plausible=(1, 48),
    )
    wear_cost: OptionalAmount = figure(
        "die Verschleißkosten",
        "ct/kWh",
        "Kosten je kWh, die den Zellen entnommen wird; Optimum und Plan wägen sie ab.",
        default=None,
        low=0,
        plausible=(0.5, 30),
    )
    grid_charging: bool = choice(
        "das Netzladen im Optimum",
        YES_NO,
        "Ob das Optimum und der Plan aus dem Netz laden dürfen.",
        default=True,
    )
    block_threshold: Amount = figure(
        "die Sperrschwelle",
        "ct/kWh",
        "DynPlus: Unter diesem Börsenpreis lädt die Batterie nicht aus dem Netz.",
        default="−3,5 ct/kWh",
        plausible=(-50, 10),
    )
    standard_surcharge: Amount = figure(
        "der Standardzuschlag",
        "ct/kWh",
        "DynPlus: Das zahlen Standardkunden bei niedrigem Börsenpreis zusätzlich.",
        default="0 ct/kWh",
        low=0,
        plausible=(0, 10),
        aliases=("der Standardaufschlag",),
    )
    surcharge_threshold: Amount = figure(
        "die Zuschlagsschwelle",
        "ct/kWh",
        "DynPlus: Bis zu diesem Börsenpreis gilt der Standardzuschlag.",
        default="0 ct/kWh",
        needs="standard_surcharge",
        plausible=(-20, 30),
    )
    standard_customers: float = figure(
        "die Zahl der Standardkunden",
        "",
        "DynPlus: So viele Standardkunden kommen auf einen DynPlus-Kunden.",
        default=0,
        low=0,
        plausible=(0, 10_000),
        aliases=("die Anzahl der Standardkunden",),
        needs="standard_surcharge",
    )
    loss_limit: Amount = figure(
        "die Verlustgrenze",
        "€",
        "DynPlus: Liegt der laufende Verlust darunter, entfällt der Standardzuschlag.",
        default="−10 €",
        needs="standard_surcharge",
        plausible=(-1000, 0),
    )
    low_level: Amount = figure(
        "die Leerschwelle",
        "kWh",
        "Unter diesem Ladestand zählt die Batterie als fast leer.",
        default="1 kWh",
        low=0,
        plausible=(0, 20),
    )
    low_price: Amount = figure(
        "die Niedrigpreisschwelle",
        "ct/kWh",
        "Unter diesem Börsenpreis zählt ein Intervall zur Niedrigpreiszeit.",
        default="3 ct/kWh",
        plausible=(-10, 15),
    )


def under(values: Floats | float, limit: Floats | float) -> Flags:
    """Tell where values lie under a limit by more than rounding noise."""
    return np.asarray(values < limit - NOISE)
