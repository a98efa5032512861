"""What a user can state where a file does not say it, or says it wrongly."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any, TypeAlias

from .. import german
from ..errors import InputError
from ..figures import Inputs, choice, fact
from . import labels
from .remedies import COLUMN_OPTIONS, Remedy
from .times.clock import zone_named

Names: TypeAlias = str | Sequence[str] | None
"""One column, or several that are added."""


@dataclass(frozen=True, kw_only=True)
class ReadOptions(Inputs):
    """Overrides for the reader. Whatever is `None` is inferred from the file."""

    time_column: str | None = fact(
        "die Zeitspalte", "Überschrift oder Nummer der Spalte mit der Zeit.", default=None
    )
    import_column: Names = fact(
        "die Bezugsspalte",
        "Überschrift oder Nummer der Spalte mit dem Netzbezug; mehrere werden addiert.",
        default=None,
        many=True,
    )
    export_column: Names = fact(
        "die Einspeisespalte",
        "Überschrift oder Nummer der Spalte mit der Einspeisung; mehrere werden addiert.",
        default=None,
        many=True,
    )
    generation_column: Names = fact(
        "die Erzeugungsspalte",
        "Überschrift oder Nummer der Spalte mit der PV-Erzeugung; mehrere werden addiert.",
        default=None,
        many=True,
    )
    price_column: str | None = fact(
        "die Preisspalte", "Überschrift oder Nummer der Spalte mit dem Börsenpreis.", default=None
    )
    unit: str | None = fact(
        "die Einheit", "Wh, kWh, MWh, W, kW oder MW; für Preise €/MWh oder ct/kWh.", default=None
    )
    readings: str | None = choice(
        "die Art der Werte",
        {"slice": "Intervallwerte", "counter": "Zählerstände"},
        "Ob die Zahlen je Intervall gelten oder fortlaufende Zählerstände sind.",
        default=None,
    )
    stamps: str | None = choice(
        "der Zeitstempel",
        {"start": "Beginn", "end": "Ende"},
        "Ob er den Beginn oder das Ende seines Intervalls nennt.",
        default=None,
    )
    timezone: str | None = fact(
        "die Zeitzone",
        "Gilt für Zeitstempel ohne eigene Angabe: Europe/Berlin (Vorgabe), UTC, UTC+1.",
        default=None,
    )
    date_order: str | None = choice(
        "die Datumsfolge",
        {"dmy": "Tag zuerst", "mdy": "Monat zuerst"},
        "Ob 01/02/2024 mit dem Tag oder mit dem Monat beginnt.",
        default=None,
    )
    decimal: str | None = choice(
        "das Dezimalzeichen",
        {"comma": "Komma", "point": "Punkt"},
        "Entscheidet, was 1.234 und 1,234 bedeuten.",
        default=None,
    )
    zone: str | None = fact(
        "die Gebotszone",
        "Das Marktgebiet der Börsenpreise, etwa DE-LU (Vorgabe), AT oder CH.",
        default=None,
    )
    price_gaps: str | None = choice(
        "die Behandlung von Preislücken",
        {"refuse": "ablehnen", "rest": "ruhen"},
        "Ob eine Lücke von mehr als einer Stunde abgelehnt wird, oder der Handel in ihr ruht.",
        default=None,
    )

    def names(self, key: str) -> tuple[str, ...]:
        """Return the columns that one of the options names."""
        value = getattr(self, key)
        return () if value is None else (value,) if isinstance(value, str) else value

    def with_remedy(self, remedy: Remedy) -> ReadOptions:
        """Return the options with what a remedy states."""
        changes: dict[str, Any] = {**remedy.options}
        return replace(self, **changes) if changes else self

    def _check(self) -> None:
        for key in (*COLUMN_KEYS, "unit", "timezone", "zone"):
            value = getattr(self, key)
            if isinstance(value, tuple) and key in COLUMN_OPTIONS.values():
                object.__setattr__(self, key, tuple(str(each).strip() for each in value) or None)
            elif value is not None:
                object.__setattr__(self, key, str(value).strip())
        if self.timezone is not None:
            zone_named(self.timezone)
        if self.unit is not None:
            unit = labels.bare_unit(self.unit)
            if unit not in labels.UNITS:
                known = german.listing(labels.UNITS, "oder")
                raise InputError(f"Einheit: „{self.unit}“ gibt es nicht. Möglich ist {known}.")
            object.__setattr__(self, "unit", unit)


COLUMN_KEYS = ("time_column", *COLUMN_OPTIONS.values(), "price_column")
INFER = ReadOptions()
"""No overrides."""
