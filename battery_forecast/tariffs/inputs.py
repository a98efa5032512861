"""What a home pays and is paid. Each price rule asks only for the figures that it needs."""

from __future__ import annotations

import re
from dataclasses import dataclass

from ..errors import InputError
from ..figures import Inputs, OptionalAmount, fact, figure, figures_of
from ..units import magnitude

_CLOCK = re.compile(r"([01]?\d|2[0-3]|24(?!:(?!00)))(?::([0-5]\d))?(?: ?Uhr)?")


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
    night_start: str = fact(
        "der Nachtbeginn", "Uhrzeit, ab der der Nachtpreis gilt.", default="22:00"
    )
    night_end: str = fact(
        "das Nachtende", "Uhrzeit, ab der wieder der Tagpreis gilt.", default="6:00"
    )

    def _check(self) -> None:
        if self.feed_in is not None and self.feed_in_fee is not None:
            raise InputError(
                "Geben Sie entweder den Einspeisetarif oder die Vermarktungsgebühr an."
            )
        if minute_of_day(self.night_start) == minute_of_day(self.night_end):
            raise InputError("Nachtbeginn und Nachtende sind dieselbe Uhrzeit.")


def stated_price(tariff: Tariff, key: str, purpose: str) -> float:
    """Return one of a tariff's prices in €/kWh, or refuse with what it is needed for."""
    price = getattr(tariff, key)
    if price is None:
        raise InputError(f"Für {purpose} fehlt eine Angabe: {figures_of(tariff)[key].label}.")
    return magnitude(price, "€/kWh")


def minute_of_day(clock: str) -> int:
    """Read ``22``, ``22:30`` or ``22:30 Uhr`` as the minutes since midnight."""
    parts = _CLOCK.fullmatch(str(clock).strip())
    if parts is None:
        raise InputError(f"„{clock}“ ist keine Uhrzeit wie 22:00.")
    return int(parts[1]) % 24 * 60 + int(parts[2] or 0)
