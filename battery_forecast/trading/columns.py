"""The figures of the accounts: of a period, of a slice and of a transaction."""

from __future__ import annotations

from dataclasses import dataclass
from datetime import datetime

from ..dispatch.ledger import REMAINING
from ..economics.terms import wear_figure
from ..figures import choice, fact, figure, figures_of
from ..units import Quantity


@dataclass(frozen=True, eq=False)
class Totals:
    """The money and the energy of one period. Energies are measured on the grid side."""

    profit: Quantity = figure(
        "der Gewinn",
        "€",
        "Erlös minus Einkaufskosten und Gebühren: der Saldo der Zahlungen im Zeitraum.",
        aliases=("der Handelsgewinn",),
        phrases=("Gewinn [bringen] [nach Gebühren|netto]",),
        formula="{revenue} − {costs} − {fees}",
    )
    optimum_profit: Quantity = figure(
        "der Gewinn des Optimums",
        "€",
        "Was der beste Fahrplan verdient, wenn alle Preise vorab bekannt sind.",
        aliases=("das Optimum", "der optimale Gewinn"),
    )
    revenue: Quantity = figure(
        "der Erlös",
        "€",
        "Verkaufte Energie mal Börsenpreis.",
        aliases=("die Erlöse", "der Umsatz", "der Verkaufserlös"),
        phrases=("Erlös [Verkauf|aus Verkauf]", "Verkauf [bringen]"),
    )
    costs: Quantity = figure(
        "die Einkaufskosten",
        "€",
        "Gekaufte Energie mal Börsenpreis; bei negativen Preisen negativ.",
        aliases=("die Kosten",),
        phrases=("Kauf [kosten|zahlen]",),
    )
    fees: Quantity = figure(
        "die Gebühren",
        "€",
        "Handelsgebühr auf alle Käufe und Verkäufe.",
        aliases=("die Handelsgebühren", "die Gebühr"),
        phrases=("Gebühr zahlen",),
    )
    margin: Quantity | None = figure(
        "die Marge",
        "%",
        "Gewinn, geteilt durch den Erlös.",
        aliases=("die Gewinnmarge",),
        absent="Es gab keinen Erlös.",
    )
    wear_cost: Quantity = wear_figure()
    profit_after_wear: Quantity = figure(
        "der Gewinn nach Verschleiß", "€", "Gewinn minus Verschleißkosten."
    )
    bought: Quantity = figure(
        "die gekaufte Energie",
        "MWh",
        "Energie aus dem Netz.",
        digits=3,
        aliases=("der Kauf", "der Einkauf"),
        phrases=("kaufen [Menge]", "laden/speichern [in die Batterie] [aus dem Netz]"),
    )
    sold: Quantity = figure(
        "die verkaufte Energie",
        "MWh",
        "Energie ins Netz.",
        digits=3,
        aliases=("der Verkauf",),
        phrases=("entladen/liefern/einspeisen [aus der Batterie] [ins Netz|an die Börse]",),
    )
    losses: Quantity = figure(
        "die Verluste",
        "MWh",
        "Energie, die beim Laden und Entladen verloren geht.",
        digits=3,
        aliases=("der Verlust",),
    )
    remaining: Quantity = figure(
        "die Restladung",
        "MWh",
        "Inhalt der Batterie am Ende.",
        digits=3,
        aliases=("der Ladestand",),
        phrases=REMAINING,
    )
    cycles: float = figure(
        "die Vollzyklen",
        "",
        "Den Zellen entnommene Energie, geteilt durch die Kapazität.",
        aliases=("die Zyklen", "die Zyklenzahl", "die Zahl der Zyklen", "die Anzahl der Zyklen"),
    )
    utilisation: Quantity = figure(
        "die Auslastung", "%", "Anteil der Intervalle, in denen die Batterie kauft oder verkauft."
    )
    mean_buy_price: Quantity | None = figure(
        "der mittlere Kaufpreis",
        "€/MWh",
        "Einkaufskosten, geteilt durch die gekaufte Energie.",
        aliases=("der mittlere Einkaufspreis", "der durchschnittliche Kaufpreis"),
        absent="Es wurde nichts gekauft.",
    )
    mean_sell_price: Quantity | None = figure(
        "der mittlere Verkaufspreis",
        "€/MWh",
        "Erlös, geteilt durch die verkaufte Energie.",
        aliases=("der durchschnittliche Verkaufspreis",),
        absent="Es wurde nichts verkauft.",
    )
    spread: Quantity | None = figure(
        "die Handelsspanne",
        "€/MWh",
        "Mittlerer Verkaufspreis minus mittlerer Kaufpreis.",
        aliases=("der Spread",),
        absent="Dafür braucht es Käufe und Verkäufe.",
    )
    mean_price: Quantity = figure(
        "der mittlere Börsenpreis",
        "€/MWh",
        "Mittel der Preise aller Intervalle.",
        aliases=("der Börsenpreis", "der Preis"),
    )
    volatility: Quantity = figure(
        "die Volatilität", "€/MWh", "Standardabweichung der Börsenpreise."
    )
    realised_profit: Quantity = figure(
        "der realisierte Gewinn",
        "€",
        "Erlös nach Gebühren minus die mittleren Kosten der verkauften Energie, gleich wann sie "
        "gekauft wurde.",
    )
    realised_margin: Quantity | None = figure(
        "die realisierte Marge",
        "%",
        "Realisierter Gewinn, geteilt durch den Erlös.",
        absent="Es gab keinen Erlös.",
    )


@dataclass(frozen=True)
class Slice:
    """The columns of a result's `slices`, besides those of `Totals`."""

    price: Quantity = figure(
        "der Börsenpreis", "€/MWh", "Preis an der Strombörse.", aliases=("der Preis",)
    )
    level: Quantity = figure(
        "der Ladestand", "MWh", "Inhalt der Batterie am Ende des Intervalls.", digits=3
    )


@dataclass(frozen=True)
class Transaction:
    """The columns of a result's `transactions`: an order, from its first slice to its last."""

    kind: str = choice("die Art", {"buy": "Kauf", "sell": "Verkauf"}, "Kauf oder Verkauf.")
    start: datetime = fact(
        "der Beginn", "Beginn des ersten Intervalls.", aliases=("der Zeitpunkt",)
    )
    end: datetime = fact("das Ende", "Ende des letzten Intervalls.")
    energy: Quantity = figure(
        "die Energie",
        "MWh",
        "Gehandelte Energie auf der Netzseite.",
        digits=3,
        aliases=("die Menge",),
    )
    price: Quantity = figure(
        "der Preis",
        "€/MWh",
        "Mittel der Preise seiner Intervalle, nach Energie gewichtet.",
        aliases=("der mittlere Preis",),
    )
    fees: Quantity = figure("die Gebühren", "€", "Gebühr des Geschäfts.", aliases=("die Gebühr",))
    cash: Quantity = figure(
        "die Zahlung",
        "€",
        "Einnahme nach Gebühren; negativ ist eine Ausgabe.",
        aliases=("der Betrag",),
    )
    level: Quantity = figure("der Ladestand", "MWh", "Inhalt der Batterie danach.", digits=3)
    realised_profit: Quantity | None = figure(
        "der realisierte Gewinn",
        "€",
        "Zahlung eines Verkaufs minus die mittleren Kosten der verkauften Energie.",
        absent="Ein Kauf realisiert keinen Gewinn.",
    )


SLICE_FIGURES = (
    figures_of(Slice)["price"],
    *(figures_of(Totals)[key] for key in ("bought", "sold", "losses")),
    figures_of(Slice)["level"],
    *(figures_of(Totals)[key] for key in ("revenue", "costs", "fees", "profit")),
)
