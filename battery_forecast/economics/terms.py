"""The figures that several studies declare, so that each has one name and one valid range."""

from __future__ import annotations

from typing import Any

from ..figures import YES_NO, choice, figure

PER_YEAR = ("€/Jahr",)
"""What `implied` is for euros of one year, so that both ``300 €`` and ``300 € pro Jahr`` do."""

MOST_YEARS = 100


def rate_figure(default: str = "5 %") -> Any:
    """Declare the interest rate."""
    return figure(
        "der Zinssatz",
        "%",
        "Zins je Jahr, mit dem spätere Zahlungen auf heute abgezinst werden.",
        default=default,
        low=-20,
        high=100,
        plausible=(0, 12),
        implied=("%/Jahr",),
        aliases=("der Zins", "der Kalkulationszins", "der Kalkulationszinssatz", "der Diskontsatz"),
        phrases=("Zins rechnen", "abzinsen"),
    )


def escalation_figure(label: str, meaning: str, default: str | None, *aliases: str) -> Any:
    """Declare a yearly price rise. It may be negative."""
    return figure(
        label,
        "%",
        meaning,
        default=default,
        low=-50,
        high=100,
        plausible=(-3, 8),
        implied=("%/Jahr",),
        aliases=aliases,
    )


def years_figure(**details: Any) -> Any:
    """Declare a battery's calendar life."""
    return figure(
        "die Lebensdauer",
        "Jahre",
        "Zeit, nach der die Batterie auch ohne Zyklen verbraucht ist.",
        above=0,
        high=MOST_YEARS,
        plausible=(8, 25),
        implied=("",),
        aliases=("die kalendarische Lebensdauer", "die Nutzungsdauer", "die Laufzeit"),
        phrases=("(halten|laufen|nutzen|lang|Betrachtungszeitraum) [lang]", "rechnen [lang]"),
        **details,
    )


def cycle_life_figure(default: float | None) -> Any:
    """Declare a battery's cycle life."""
    return figure(
        "die Zyklenfestigkeit",
        "",
        "Zahl der Vollzyklen, nach der die Batterie verbraucht ist.",
        default=default,
        digits=0,
        low=1,
        plausible=(2000, 15000),
        aliases=("die Zyklenlebensdauer",),
        phrases=("[höchst] Zyklen (halten|schaffen|Lebensdauer|auslegen)",),
    )


def equal_seasons_figure() -> Any:
    """Declare whether `lifetime.seasons` weighs the slices."""
    return choice(
        "der Ausgleich der Jahreszeiten",
        YES_NO,
        "Lässt bei mehr als einem Jahr Daten jede Jahreszeit gleich viel zählen.",
        default=False,
        aliases=("der Jahreszeitenausgleich",),
    )


def life_figure() -> Any:
    """Declare the result of `lifetime.battery_life`."""
    return figure(
        "die erwartete Lebensdauer",
        "Jahre",
        "Die Lebensdauer oder, wenn sie früher endet, die Zeit bis zum letzten Vollzyklus.",
        aliases=("die Lebensdauer",),
    )


def wear_figure(**details: Any) -> Any:
    """Declare the result of `lifetime.wear_cost`."""
    return figure(
        "die Verschleißkosten",
        "€",
        "Vollzyklen, geteilt durch die Zyklenfestigkeit, mal Investition.",
        aliases=("der Verschleiß",),
        **details,
    )


def annuity_figure(**details: Any) -> Any:
    """Declare an annuity, in euros of one year."""
    return figure(
        "die Annuität",
        "€",
        "Alle Kosten abzüglich der Erlöse als gleicher Betrag je Jahr; negativ ist ein Gewinn.",
        implied=PER_YEAR,
        aliases=("die Gesamtannuität",),
        **details,
    )
