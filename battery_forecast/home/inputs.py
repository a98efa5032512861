"""What a home pays for energy, and what it is paid."""

from __future__ import annotations

from dataclasses import KW_ONLY, dataclass
from functools import cached_property

from ..errors import InputError
from ..figures import Amount, Inputs, OptionalAmount, choice, figure
from ..units import Quantity, amount, magnitude

USUAL_PRICE = (12, 60)
USUAL_FEED_IN = (0, 25)
"""What homes pay and are paid, in ct/kWh, with a wide margin."""

# The phrases for the two prices that every contract of a home has.
PAYING = (
    "Strom (kosten|zahlen|Preis|Tarif) [zahlen] [konstant|fest] [brutto]",
    "fest Preis [Tarif] [zahlen|kosten] [Vergleich Tarif] [brutto]",
    "[Strom] (beziehen|Netz|aus dem Netz) [aus dem Netz] (kosten|zahlen|Preis|Tarif)",
    "(Preis|kosten|zahlen|Tarif|Versorger verlangen) [zahlen] [fest|konstant] "
    "[brutto|brutto Steuer]",
    "[Strom] (beziehen|kaufen Strom) [Netz|aus dem Netz] [zahlen]",
)
BEING_PAID = (
    "(einspeisen|Überschuss) [Überschuss] [Netz|ins Netz] [Versorger] [bekommen] "
    "(vergüten|Tarif|Preis|bekommen|bringen|zahlen|Erlös|verkaufen) [Preis]",
    "vergüten [bekommen] [Netz|ins Netz] [Versorger]",
    "(einspeisen|ins Netz|Überschuss) [ins Netz]",
    "Versorger zahlen",
)


@dataclass(frozen=True)
class Prices(Inputs):
    """What a home pays for energy from the grid, and what it is paid for feeding in."""

    price: Amount = figure(
        "der Strompreis",
        "ct/kWh",
        "Fester Preis für Energie aus dem Netz.",
        aliases=("der Bezugspreis", "der Festpreis"),
        plausible=USUAL_PRICE,
        phrases=PAYING,
    )
    feed_in: Amount = figure(
        "der Einspeisetarif",
        "ct/kWh",
        "Vergütung für Energie, die ins Netz geht.",
        aliases=("die Einspeisevergütung",),
        plausible=USUAL_FEED_IN,
        phrases=BEING_PAID,
    )
    _: KW_ONLY
    community_price: OptionalAmount = figure(
        "der Gemeinschaftstarif",
        "ct/kWh",
        "Vergütung für Energie, die an die Energiegemeinschaft geht.",
        default=None,
        plausible=USUAL_FEED_IN,
        needs="community_share",
        phrases=(
            "[einspeisen|Überschuss] "
            "(Gemeinschaft|an die Gemeinschaft|von der Gemeinschaft) "
            "[Tarif|Preis|zahlen|vergüten|bekommen|verkaufen]",
        ),
    )
    community_share: OptionalAmount = figure(
        "der Gemeinschaftsanteil",
        "%",
        "Anteil der Einspeisung, der an die Energiegemeinschaft geht.",
        default=None,
        low=0,
        high=100,
        plausible=(1, 100),
        phrases=(
            "[Anteil] [einspeisen|Überschuss] "
            "[liefern|verkaufen|abgeben|teilen|einspeisen|abrechnen] "
            "(Gemeinschaft|an die Gemeinschaft)",
            "Gemeinschaft (bekommen|abnehmen) [einspeisen|Überschuss]",
        ),
    )
    vat: OptionalAmount = figure(
        "die Mehrwertsteuer",
        "%",
        "Steuer auf Börsenpreis, Aufschläge und zeitvariable Netzentgelte; ohne Angabe keine.",
        default=None,
        low=0,
        high=100,
        plausible=(7, 27),
        phrases=(
            "Steuer [hinzu|aufschlagen|zahlen|verlangen] "
            "[auf Börsenpreis|auf dynamischen Preis/Tarif] [und Aufschlag] [dynamisch Tarif]",
        ),
        aliases=("die Umsatzsteuer", "der Mehrwertsteuersatz"),
    )

    @cached_property
    def mixed_tariff(self) -> Quantity:
        """The mean pay for energy that is fed in."""
        grid = magnitude(self.feed_in, "€/kWh")
        if self.community_price is None:
            return amount(grid, "€/kWh")
        community = magnitude(self.community_price, "€/kWh")
        return amount((1 - self.share) * grid + self.share * community, "€/kWh")

    @property
    def share(self) -> float:
        """The fraction of the feed-in that goes to the community."""
        return 0.0 if self.community_share is None else magnitude(self.community_share, "")

    def _check(self) -> None:
        if self.share and self.community_price is None:
            raise InputError("Zum Gemeinschaftsanteil fehlt der Gemeinschaftstarif.")


@dataclass(frozen=True)
class Control(Inputs):
    """How the battery is run."""

    control: str = choice(
        "die Steuerung",
        {"self-consumption": "Eigenverbrauch", "planned": "geplant"},
        "Ob die Batterie nur Überschuss speichert oder nach einem Plan auch aus dem Netz lädt.",
        default="self-consumption",
        aliases=("die Batteriesteuerung",),
    )

    @property
    def planned(self) -> bool:
        """Whether the battery follows a plan."""
        return self.control == "planned"
