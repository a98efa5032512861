"""A store of one size, run through the remaining load twice."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
import pandas as pd

from ..dispatch.level import run_level
from ..figures import figure, figures_of, same_as
from ..timeline import Floats, Timeline
from ..units import Quantity, amount, magnitude
from .series import GridSeries

PUMPED_STORAGE_MWH = 37_400
"""What Germany's pumped-storage plants hold together."""

NO_LOAD = "Dafür fehlt die Last."

_NOISE = 1e-10  # of the capacity: what rounding leaves over in a store that just suffices


@dataclass(frozen=True, eq=False)
class Duty:
    """What a store is asked to do, in MWh on the side of its cells.

    Attributes:
        timeline: The slices of one year.
        remaining: The remaining load of one year.
        load: The load of one year, summed; `None` if it is not known.
        wanted: deficit / discharge efficiency, for both years.
        offered: surplus × charge efficiency, for both years.
    """

    timeline: Timeline
    remaining: Floats
    load: float | None
    charge_efficiency: float
    discharge_efficiency: float
    wanted: Floats
    offered: Floats


@dataclass(frozen=True, eq=False)
class Profile:
    """The columns of `Operation.slices`, in MWh. The flows are those of the second year."""

    remaining_load: Floats = same_as(GridSeries, "remaining_load")
    level_year1: Floats = figure(
        "der Ladestand im ersten Jahr", "MWh", "Inhalt am Ende des Intervalls; der Start ist leer."
    )
    level_year2: Floats = figure(
        "der Ladestand im zweiten Jahr",
        "MWh",
        "Inhalt am Ende des Intervalls, wenn sich das Jahr wiederholt.",
        aliases=("der Ladestand im Folgejahr",),
    )
    charged: Floats = figure("die aufgenommene Energie", "MWh", "Überschuss, der geladen wird.")
    delivered: Floats = figure("die gelieferte Energie", "MWh", "Was der Speicher ins Netz gibt.")
    uncovered: Floats = figure("die ungedeckte Energie", "MWh", "Restlast trotz Speicher.")
    spilled: Floats = figure("die abgeregelte Energie", "MWh", "Überschuss trotz Speicher.")


@dataclass(frozen=True, eq=False, kw_only=True)
class Operation:
    """What a store of one size achieves. Unless a name says otherwise, in the second year."""

    duty: Duty
    relative_size: Quantity = figure(
        "die relative Größe", "%", "Kapazität im Verhältnis zur vollen Größe."
    )
    capacity: Quantity = figure(
        "die Kapazität",
        "MWh",
        "Energie, die der volle Speicher enthält.",
        aliases=("die Speichergröße", "die Speicherkapazität", "der Speicherbedarf"),
        phrases=(
            "Batterie [brauchen] [Größe|Kapazität|brauchen aufnehmen]",
            "brauchen (Größe|Kapazität) [Batterie]",
        ),
    )
    pumped_storage_multiple: float = figure(
        "das Pumpspeicher-Äquivalent",
        "",
        "Kapazität, geteilt durch die 37,4 GWh aller deutschen Pumpspeicher.",
        aliases=("das Vielfache der Pumpspeicher",),
    )
    cycles_year1: float = figure(
        "die Vollzyklen im ersten Jahr",
        "",
        "Alle Änderungen des Ladestands, geteilt durch die doppelte Kapazität; Start ist leer.",
        aliases=("die Zyklen im ersten Jahr",),
    )
    cycles_year2: float = figure(
        "die Vollzyklen im zweiten Jahr",
        "",
        "Dasselbe, wenn sich das Jahr mit dem übernommenen Ladestand wiederholt.",
        aliases=(
            "die Zyklen im zweiten Jahr",
            "die Vollzyklen im Folgejahr",
            "die Zyklen im Folgejahr",
        ),
    )
    stored: Quantity = figure(
        "die eingespeicherte Energie",
        "MWh",
        "Was im zweiten Jahr in den Speicher gelangt, nach dem Ladeverlust.",
        aliases=("die gespeicherte Energie",),
        phrases=("[Überschuss] laden/speichern [in die Batterie]",),
    )
    lost: Quantity = figure(
        "die entgangene Energie",
        "MWh",
        "So viel weniger wird im zweiten Jahr eingespeichert als bei voller Größe.",
        aliases=("die verlorene Energie", "der Kappungsverlust"),
    )
    delivered: Quantity = figure(
        "die gelieferte Energie",
        "MWh",
        "Was im zweiten Jahr nach dem Entladeverlust ankommt.",
        phrases=("entladen [aus der Batterie]", "Batterie decken", "aus der Batterie"),
    )
    uncovered: Quantity = figure(
        "die ungedeckte Energie",
        "MWh",
        "Restlast, die im zweiten Jahr trotz Speicher bleibt.",
        phrases=("ungedeckt [Last|Bedarf|Verbrauch]",),
    )
    spilled: Quantity = figure(
        "die abgeregelte Energie",
        "MWh",
        "Überschuss, für den im zweiten Jahr kein Platz ist.",
        phrases=("[Überschuss] abregeln",),
    )
    renewable_share_year1: Quantity | None = figure(
        "der erneuerbare Anteil im ersten Jahr",
        "%",
        "Anteil der Last, den Erneuerbare und der anfangs leere Speicher decken.",
        absent=NO_LOAD,
    )
    renewable_share: Quantity | None = figure(
        "der erneuerbare Anteil",
        "%",
        "Anteil der Last, den Erneuerbare und Speicher im zweiten Jahr decken.",
        aliases=(
            "der erneuerbare Anteil im zweiten Jahr",
            "der erneuerbare Anteil im Folgejahr",
            "der Anteil der Erneuerbaren",
            "der Anteil erneuerbarer Energien",
            "der Erneuerbaren-Anteil",
        ),
        absent=NO_LOAD,
        phrases=(
            "[Anteil] (Erneuerbare|aus Erneuerbaren) [decken] [Last|Verbrauch|Bedarf] "
            "[Deckungsgrad] [Quelle|aus Quellen]",
        ),
    )
    backup_peak: Quantity = figure(
        "die Reserveleistung",
        "GW",
        "Höchste Leistung, die im zweiten Jahr ungedeckt bleibt.",
        aliases=("die Backup-Leistung", "die Backup-Spitze", "die ungedeckte Leistung"),
        phrases=("Reserve [Leistung] [brauchen]",),
    )

    @cached_property
    def slices(self) -> pd.DataFrame:
        """The `Profile` of each slice, indexed by its start; columns name their units."""
        profile = profile_of(self.duty, magnitude(self.capacity, "MWh"))
        values = {each.column: getattr(profile, key) for key, each in figures_of(profile).items()}
        return pd.DataFrame(values, index=self.duty.timeline.index)


def duty_of(grid: GridSeries, remaining: Floats, charge: float, discharge: float) -> Duty:
    """Adjust the remaining load by the efficiencies, and repeat it for a second year."""
    return Duty(
        grid.timeline,
        remaining,
        None if grid.load is None else float(grid.load.sum()),
        charge,
        discharge,
        wanted=np.tile(np.maximum(remaining, 0) / discharge, 2),
        offered=np.tile(np.maximum(-remaining, 0) * charge, 2),
    )


def operate(duty: Duty, full_size: float, share: float, full_stored: float | None) -> Operation:
    """Run a store of `share` × `full_size` MWh. `full_stored` is what the full size takes in.

    What the cells are asked for and cannot give is `short`, and the rest follows by balance::

        taken out = wanted − short          stored = taken out + rise of the level
        cycles    = (stored + taken out) / (2 × capacity)
    """
    capacity = share * full_size
    level, short = _run(duty, capacity)
    short_sums = _denoised(short.sum(axis=1), capacity)
    taken = _yearly(duty.wanted).sum(axis=1) - short_sums
    stored = taken + np.diff(level[:, -1], prepend=0)
    cycles = (stored + taken) / (2 * capacity) if capacity else np.zeros(2)
    uncovered = short_sums * duty.discharge_efficiency
    unstored = _denoised(_yearly(duty.offered)[1].sum() - stored[1], capacity)
    peak = _denoised(short[1].max(), capacity) * duty.discharge_efficiency / duty.timeline.hours
    return Operation(
        duty=duty,
        relative_size=amount(100 * share, "%"),
        capacity=amount(capacity, "MWh"),
        pumped_storage_multiple=capacity / PUMPED_STORAGE_MWH,
        cycles_year1=float(cycles[0]),
        cycles_year2=float(cycles[1]),
        stored=amount(stored[1], "MWh"),
        lost=amount(0 if full_stored is None else full_stored - stored[1], "MWh"),
        delivered=amount(taken[1] * duty.discharge_efficiency, "MWh"),
        uncovered=amount(uncovered[1], "MWh"),
        spilled=amount(unstored / duty.charge_efficiency, "MWh"),
        renewable_share_year1=covered_share(duty, uncovered[0]),
        renewable_share=covered_share(duty, uncovered[1]),
        backup_peak=amount(peak / 1000, "GW"),
    )


def covered_share(duty: Duty, uncovered: float) -> Quantity | None:
    """Return 1 − uncovered energy / load."""
    return amount(100 * (1 - uncovered / duty.load), "%") if duty.load else None


def profile_of(duty: Duty, capacity: float) -> Profile:
    """Return the levels of both years, and the flows of the second on the side of the grid."""
    level, _ = _run(duty, capacity)
    change = np.diff(level[1], prepend=level[0, -1])
    charged = np.maximum(change, 0) / duty.charge_efficiency
    delivered = np.maximum(-change, 0) * duty.discharge_efficiency
    left = _denoised(duty.remaining + charged - delivered, capacity)
    uncovered, spilled = np.maximum(left, 0), np.maximum(-left, 0)
    return Profile(duty.remaining, level[0], level[1], charged, delivered, uncovered, spilled)


def _run(duty: Duty, capacity: float) -> tuple[Floats, Floats]:
    """Return the level after each slice and what the cells were short of, one row a year."""
    level = run_level(duty.wanted, duty.offered, 0.0, capacity, 0.0)
    short = duty.wanted.copy()
    short[1:] -= level[:-1]
    return _yearly(level), _yearly(short.clip(min=0, out=short))


def _yearly(values: Floats) -> Floats:
    return values.reshape(2, -1)


def _denoised(values: Any, capacity: float) -> Any:
    return np.where(abs(values) > _NOISE * capacity, values, 0.0)[()]
