"""What a home pays and is paid. Each price rule asks only for the figures that it needs."""

from __future__ import annotations

from dataclasses import dataclass

from ..errors import InputError
from ..figures import Inputs, OptionalAmount, figure, figures_of
from ..units import magnitude


@dataclass(frozen=True, kw_only=True)
class Tariff(Inputs):
    """A home's prices. Each argument is a pint quantity or German text such as ``"30 ct/kWh"``.

    The gross price of a dynamic tariff is (exchange price + markup) × (1 + VAT). Every other
    price and fee is a final one, with its tax included.
    """

    price: OptionalAmount = figure(
        "der Strompreis",
        "ct/kWh",
        "Fester Preis für Energie aus dem Netz, mit Steuer.",
        default=None,
        aliases=("der Bezugspreis", "der Festpreis"),
    )
    markup: OptionalAmount = figure(
        "der Preisaufschlag",
        "ct/kWh",
        "Netzentgelte, Abgaben und Marge auf den Börsenpreis, vor der Mehrwertsteuer.",
        default=None,
        aliases=("der Aufschlag",),
    )
    vat: OptionalAmount = figure(
        "die Mehrwertsteuer",
        "%",
        "Steuer auf Börsenpreis und Preisaufschlag; ohne Angabe keine.",
        default=None,
        low=0,
        high=100,
        aliases=("die Umsatzsteuer", "der Mehrwertsteuersatz"),
    )
    feed_in: OptionalAmount = figure(
        "der Einspeisetarif",
        "ct/kWh",
        "Vergütung für Energie, die ins Netz geht.",
        default=None,
        aliases=("die Einspeisevergütung",),
    )
    feed_in_fee: OptionalAmount = figure(
        "die Vermarktungsgebühr",
        "ct/kWh",
        "Statt des Einspeisetarifs gilt der Börsenpreis abzüglich dieser Gebühr.",
        default=None,
        low=0,
        aliases=("die Einspeisegebühr",),
    )
    base_fee: OptionalAmount = figure(
        "die Grundgebühr",
        "€/Monat",
        "Fester Betrag je Kalendermonat; ein Teil des Monats zählt anteilig.",
        default=None,
        low=0,
        aliases=("der Grundpreis",),
    )
    dynamic_base_fee: OptionalAmount = figure(
        "die Grundgebühr im dynamischen Tarif",
        "€/Monat",
        "Geht der Grundgebühr vor, wo der Preis der Börse folgt.",
        default=None,
        low=0,
        aliases=("der Grundpreis im dynamischen Tarif",),
    )
    day_price: OptionalAmount = figure(
        "der Tagpreis",
        "ct/kWh",
        "Preis am Tag im Tag-Nacht-Tarif, mit Steuer.",
        default=None,
        aliases=("der Tagespreis", "der Hochtarif"),
    )
    night_price: OptionalAmount = figure(
        "der Nachtpreis",
        "ct/kWh",
        "Preis in der Nacht im Tag-Nacht-Tarif, mit Steuer.",
        default=None,
        aliases=("der Niedertarif",),
    )
    night_start: float = figure(
        "der Nachtbeginn",
        "",
        "Uhrzeit in Stunden, ab der der Nachtpreis gilt; 22,5 ist 22:30 Uhr.",
        default=22,
        low=0,
        high=24,
    )
    night_end: float = figure(
        "das Nachtende",
        "",
        "Uhrzeit in Stunden, ab der wieder der Tagpreis gilt.",
        default=6,
        low=0,
        high=24,
    )

    def _check(self) -> None:
        if self.feed_in is not None and self.feed_in_fee is not None:
            raise InputError(
                "Geben Sie entweder den Einspeisetarif oder die Vermarktungsgebühr an."
            )
        if (self.night_end - self.night_start) % 24 == 0:
            raise InputError("Nachtbeginn und Nachtende sind dieselbe Uhrzeit.")


def stated_price(tariff: Tariff, key: str, purpose: str) -> float:
    """Return one of a tariff's prices in €/kWh, or refuse with what it is needed for."""
    price = getattr(tariff, key)
    if price is None:
        raise InputError(f"Für {purpose} fehlt eine Angabe: {figures_of(tariff)[key].label}.")
    return magnitude(price, "€/kWh")
