"""What a home pays and is paid. Each price rule asks only for the figures that it needs."""

from __future__ import annotations

from dataclasses import dataclass

from ..errors import InputError
from ..figures import YES_NO, Inputs, OptionalAmount, choice, fact, figure, figures_of, same_as
from ..home.inputs import BEING_PAID, PAYING, USUAL_FEED_IN, USUAL_PRICE, Prices
from ..home.windows import minute_of_day
from ..units import magnitude


@dataclass(frozen=True, kw_only=True)
class Tariff(Inputs):
    """A home's prices. Each argument is a pint quantity or German text such as ``"30 ct/kWh"``.

    The gross price of a dynamic tariff is (p0 + markup + markup share × |p0|) × (1 + VAT), with
    p0 the exchange price. Every other price and fee is a final one, with its tax included.
    """

    price: OptionalAmount = figure(
        "der Strompreis",
        "ct/kWh",
        "Fester Preis für Energie aus dem Netz, mit Steuer.",
        default=None,
        aliases=("der Bezugspreis", "der Festpreis"),
        plausible=USUAL_PRICE,
        phrases=PAYING,
    )
    markup: OptionalAmount = figure(
        "der Preisaufschlag",
        "ct/kWh",
        "Netzentgelte, Abgaben und Marge auf den Börsenpreis, vor der Mehrwertsteuer.",
        default=None,
        aliases=("der Aufschlag",),
        plausible=(5, 30),
        phrases=(
            "Aufschlag [netto] [Preis] [dynamisch|dynamisch enthalten] [Tarif|Tarif enthalten] "
            "[Versorger] "
            "[zahlen|verlangen] [auf Börsenpreis|Börsenpreis] [hinzu]",
            "(auf Börsenpreis|Börsenpreis plus) [hinzu] [dynamisch kosten/zahlen] [Tarif|Angebot]",
        ),
    )
    markup_share: OptionalAmount = figure(
        "der prozentuale Aufschlag",
        "%",
        "Dieser Anteil am Betrag des Börsenpreises kommt hinzu, vor der Mehrwertsteuer.",
        default=None,
        low=0,
        high=100,
        plausible=(0.5, 20),
        aliases=("der prozentuale Preisaufschlag", "die prozentuale Gebühr"),
    )
    vat: OptionalAmount = same_as(Prices, "vat", default=None)
    feed_in: OptionalAmount = figure(
        "der Einspeisetarif",
        "ct/kWh",
        "Vergütung für Energie, die ins Netz geht.",
        default=None,
        aliases=("die Einspeisevergütung",),
        plausible=USUAL_FEED_IN,
        phrases=BEING_PAID,
    )
    feed_in_fee: OptionalAmount = figure(
        "die Vermarktungsgebühr",
        "ct/kWh",
        "Statt des Einspeisetarifs gilt der Börsenpreis abzüglich dieser Gebühr.",
        default=None,
        low=0,
        aliases=("die Einspeisegebühr",),
        plausible=(0.1, 5),
    )
    pay_when_negative: bool = choice(
        "die Vergütung bei negativen Preisen",
        YES_NO,
        "Ob die Einspeisung auch vergütet wird, während der Börsenpreis unter null liegt.",
        default=True,
        aliases=("die Einspeisevergütung bei negativen Preisen",),
    )
    base_fee: OptionalAmount = figure(
        "die Grundgebühr",
        "€/Monat",
        "Fester Betrag je Kalendermonat; ein Teil des Monats zählt anteilig.",
        default=None,
        low=0,
        aliases=("der Grundpreis",),
        plausible=(1, 50),
        phrases=("Grundgebühr/Grundpreis zahlen/kosten",),
    )
    dynamic_base_fee: OptionalAmount = figure(
        "die Grundgebühr im dynamischen Tarif",
        "€/Monat",
        "Geht der Grundgebühr vor, wo der Preis der Börse folgt.",
        default=None,
        low=0,
        aliases=("der Grundpreis im dynamischen Tarif",),
        plausible=(1, 50),
    )
    day_price: OptionalAmount = figure(
        "der Tagpreis",
        "ct/kWh",
        "Preis am Tag im Tag-Nacht-Tarif, mit Steuer.",
        default=None,
        aliases=("der Tagespreis", "der Hochtarif"),
        plausible=USUAL_PRICE,
        phrases=("(Tag|tagsüber) [Preis|Tarif|kosten|zahlen]", "HT [Preis|Tarif]"),
    )
    night_price: OptionalAmount = figure(
        "der Nachtpreis",
        "ct/kWh",
        "Preis in der Nacht im Tag-Nacht-Tarif, mit Steuer.",
        default=None,
        aliases=("der Niedertarif",),
        plausible=(5, 60),
        phrases=("Nacht [Preis|Tarif|kosten|zahlen]", "NT [Preis|Tarif]"),
    )
    night_start: str = fact(
        "der Nachtbeginn",
        "Uhrzeit, ab der der Nachtpreis gilt.",
        default="22:00",
        needs="night_price",
    )
    night_end: str = fact(
        "das Nachtende",
        "Uhrzeit, ab der wieder der Tagpreis gilt.",
        default="6:00",
        needs="night_price",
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
