"""What a mode reports: its bill, its statistics and its log."""

from __future__ import annotations

from dataclasses import dataclass

from ..dispatch.ledger import DELIVERING, EXPORTING, IMPORTING, REMAINING
from ..figures import YES_NO, choice, figure, figures_of, same_as
from ..home.results import Balance
from ..timeline import Floats
from ..units import Quantity
from .rules import Flags

_NO_EXCHANGE = "Dafür fehlen die Börsenpreise."
_ONLY_DYNPLUS = "Das gibt es nur bei DynPlus."


@dataclass(frozen=True, eq=False)
class Bill:
    """The money and the energy of one period: cost = energy cost − feed-in pay + base fee."""

    cost: Quantity = figure(
        "die Kosten",
        "€",
        "Bezugskosten abzüglich Einspeiseerlös, zuzüglich Grundgebühr.",
        aliases=("die Stromkosten", "die Gesamtkosten"),
        phrases=("(zahlen|kosten) [Kosten] [brutto]",),
        formula="{energy_cost} − {feed_in_pay} + {base_fee}",
    )
    advantage: Quantity | None = figure(
        "der Kostenvorteil",
        "€",
        "So viel niedriger sind die Kosten als im festen Tarif ohne Batterie.",
        absent="Dafür fehlt der feste Strompreis.",
    )
    energy_cost: Quantity = figure("die Bezugskosten", "€", "Preis mal Netzbezug, aufsummiert.")
    feed_in_pay: Quantity = figure(
        "der Einspeiseerlös",
        "€",
        "Vergütung für die Einspeisung.",
        phrases=("einspeisen (vergüten|bekommen|bringen|Gewinn)",),
    )
    base_fee: Quantity = figure("die Grundgebühr", "€", "Anteil der Grundgebühr im Zeitraum.")
    mean_price: Quantity | None = figure(
        "der Durchschnittspreis",
        "ct/kWh",
        "Bezugskosten, geteilt durch den Netzbezug.",
        aliases=("der mittlere Preis", "der mittlere Bezugspreis"),
        absent="Es gab keinen Netzbezug.",
        phrases=("mittel (Preis|zahlen|kosten)",),
        formula="{energy_cost} / {grid_import}",
    )
    negative_price_earnings: Quantity = figure(
        "der Ertrag bei negativen Preisen",
        "€",
        "Was der Kunde für Netzbezug erhält, wenn sein Preis negativ ist.",
        aliases=("der Erlös bei negativen Preisen", "der Verdienst bei negativen Preisen"),
    )
    grid_import: Quantity = figure(
        "der Netzbezug", "kWh", "Energie aus dem Netz.", phrases=IMPORTING
    )
    grid_export: Quantity = figure(
        "die Einspeisung",
        "kWh",
        "Energie ins Netz.",
        aliases=("die Netzeinspeisung",),
        phrases=EXPORTING,
    )
    grid_charge: Quantity = same_as(Balance, "grid_charge")
    from_battery: Quantity = figure(
        "die Batterieentnahme",
        "kWh",
        "Energie, die die Batterie ans Haus liefert.",
        phrases=DELIVERING,
    )
    remaining: Quantity = figure(
        "die Restladung", "kWh", "Inhalt der Batterie am Ende.", phrases=REMAINING
    )
    cycles: float = figure(
        "die Vollzyklen",
        "",
        "Den Zellen entnommene Energie, geteilt durch die Kapazität.",
        aliases=("die Zyklen",),
    )
    curtailed: Quantity = same_as(Balance, "curtailed")
    curtailed_without_battery: Quantity = same_as(Balance, "curtailed_without_battery")


@dataclass(frozen=True, eq=False)
class Statistics(Bill):
    """The bill of the whole period, and what else a mode reports of it."""

    bound: Quantity | None = figure(
        "die Kostenschranke",
        "€",
        "Darunter kommen Kosten und Verschleiß mit keinem Fahrplan.",
        aliases=("die Schranke", "die untere Schranke"),
        absent="Das gibt es nur beim Optimum, und nicht mit DynPlus.",
    )
    wear: Quantity | None = figure(
        "der Verschleißbetrag",
        "€",
        "Verschleißkosten mal Energie aus den Zellen; nicht Teil der Rechnung.",
        absent="Dafür fehlen die Verschleißkosten.",
    )
    low_level_time: Quantity = figure(
        "die Zeit mit fast leerer Batterie",
        "h",
        "Dauer der Intervalle, an deren Ende der Ladestand unter der Leerschwelle liegt.",
        aliases=("die Stunden mit fast leerer Batterie",),
    )
    low_price_time: Quantity | None = figure(
        "die Niedrigpreiszeit",
        "h",
        "Dauer der Intervalle mit einem Börsenpreis unter der Niedrigpreisschwelle.",
        aliases=("die Niedrigpreisstunden",),
        absent=_NO_EXCHANGE,
    )
    low_price_periods: int | None = figure(
        "die Niedrigpreisphasen",
        "",
        "Zahl der zusammenhängenden Abschnitte der Niedrigpreiszeit.",
        digits=0,
        aliases=("die Zahl der Niedrigpreisphasen",),
        absent=_NO_EXCHANGE,
    )
    import_blocked: Quantity = figure(
        "der Netzbezug mit Ladesperre",
        "kWh",
        "Netzbezug, während die Ladesperre (der „Aufschlag“) von DynPlus aktiv ist.",
        aliases=("der Netzbezug mit Aufschlag",),
    )
    import_unblocked: Quantity = figure(
        "der Netzbezug ohne Ladesperre",
        "kWh",
        "Der übrige Netzbezug.",
        aliases=("der Netzbezug ohne Aufschlag",),
    )
    state_loss: Quantity | None = figure(
        "der Verlust des Staates",
        "€",
        "Erlassene Abgaben: Bruttopreis minus Börsenpreis, mal Netzbezug.",
        aliases=("der Staatsverlust",),
        absent="Das gibt es nur beim Nettotarif.",
    )
    customer_advantage: Quantity | None = figure(
        "der Kundenvorteil",
        "€",
        "Bruttopreis minus DynPlus-Preis, mal Netzbezug.",
        absent=_ONLY_DYNPLUS,
    )
    running_loss: Quantity | None = figure(
        "der laufende Verlust",
        "€",
        "Nachlässe des Anbieters abzüglich der Standardzuschläge, am Ende.",
        absent=_ONLY_DYNPLUS,
    )
    surcharges_used: int | None = figure(
        "die Intervalle mit Zuschlag",
        "",
        "So oft galt der Standardzuschlag.",
        digits=0,
        aliases=("die Zahl der Zuschläge",),
        absent=_ONLY_DYNPLUS,
    )
    surcharges_suspended: int | None = figure(
        "die Intervalle mit ausgesetztem Zuschlag",
        "",
        "So oft entfiel er wegen der Verlustgrenze.",
        digits=0,
        aliases=("die Zahl der ausgesetzten Zuschläge",),
        absent=_ONLY_DYNPLUS,
    )


@dataclass(frozen=True, eq=False)
class Log:
    """What a mode adds to the ledger's flows in each slice. `None` is a column it does not have."""

    net: Floats | None = figure(
        "der Börsenpreis", "ct/kWh", "Preis an der Strombörse.", aliases=("der Nettopreis",)
    )
    gross: Floats | None = figure("der Bruttopreis", "ct/kWh", "Preis mit Aufschlag und Steuer.")
    price: Floats = figure(
        "der gezahlte Preis",
        "ct/kWh",
        "Preis nach der Preisregel.",
        aliases=("der Preis",),
        phrases=("Strom kosten/Preis",),
    )
    charging: Flags = choice("das Netzladen", YES_NO, "Ob die Laderegel aus dem Netz laden will.")
    blocked: Flags = choice(
        "die Ladesperre", YES_NO, "Ob DynPlus das Netzladen sperrt.", aliases=("der Aufschlag",)
    )
    grid_charge: Floats = figure("die Netzladung", "kWh", "Ladung aus dem Netz.", digits=3)
    cost: Floats = figure(
        "die Kosten",
        "€",
        "Kosten des Intervalls.",
        digits=4,
        aliases=figures_of(Bill)["cost"].aliases,
    )
    running_loss: Floats | None = figure(
        "der laufende Verlust", "€", "Stand nach dem Intervall.", absent=_ONLY_DYNPLUS
    )
    worth: Floats | None = figure(
        "der Speicherwert",
        "ct/kWh",
        "So viel ist dem Plan nach dem Intervall eine weitere gespeicherte Kilowattstunde wert.",
        absent="Das gibt es nur mit der Laderegel „geplant“, ab dem zweiten Tag.",
    )
