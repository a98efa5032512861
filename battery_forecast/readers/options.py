"""What a user can state where a file does not say it, or says it wrongly."""

from __future__ import annotations

from dataclasses import dataclass

from .. import german
from ..errors import InputError
from ..figures import Inputs, choice, fact
from . import words
from .times.clock import zone_named


@dataclass(frozen=True, kw_only=True)
class ReadOptions(Inputs):
    """Overrides for the reader. Whatever is `None` is inferred from the file."""

    time_column: str | None = fact(
        "die Zeitspalte", "Überschrift oder Nummer der Spalte mit der Zeit.", default=None
    )
    import_column: str | None = fact(
        "die Bezugsspalte", "Überschrift oder Nummer der Spalte mit dem Netzbezug.", default=None
    )
    export_column: str | None = fact(
        "die Einspeisespalte",
        "Überschrift oder Nummer der Spalte mit der Einspeisung.",
        default=None,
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

    def _check(self) -> None:
        for key in (*COLUMN_KEYS, "unit", "timezone", "zone"):
            if (value := getattr(self, key)) is not None:
                object.__setattr__(self, key, str(value).strip())
        if self.timezone is not None:
            zone_named(self.timezone)
        if self.unit is not None:
            unit = words.bare_unit(self.unit)
            if unit not in words.UNITS:
                known = german.listing(words.UNITS, "oder")
                raise InputError(f"Einheit: „{self.unit}“ gibt es nicht. Möglich ist {known}.")
            object.__setattr__(self, "unit", unit)


COLUMN_KEYS = ("time_column", "import_column", "export_column", "price_column")
INFER = ReadOptions()
"""No overrides."""
