"""What the full table of the usual tariff modes means, in plain German."""

from __future__ import annotations

from collections.abc import Iterator

from .... import german
from ....dispatch.outlook import DAYS
from ....german import money
from ....tariffs import Comparison, Mode, ModeResult
from ....tariffs.modes import MODES
from ....tariffs.study import outlay
from ....units import Quantity, magnitude

_AGAINST = f"gegenüber „{MODES['dynamic-self-consumption'].description}“"


def name_of(mode: Mode) -> str:
    """Return ``110: dynamisch mit Tiefstpreis``, or the description alone."""
    return f"{mode.name}: {mode.description}" if mode.name.isdigit() else mode.description


def findings(comparison: Comparison) -> Iterator[str]:
    """Say what the table shows, and what it must not be taken for."""
    plain = priced(comparison, comparison.cheapest_without_battery)
    yield f"Wer keine Batterie hat, wählt am besten {plain}."
    yield "Der Kaufpreis der Batterie ist in keinem Modus eingerechnet."
    yield _grid_charging(comparison)
    yield _plan(comparison)
    yield _optimum(comparison)
    yield from _curtailment(comparison)
    yield "DynPlus (200, 210) ist ein Vorschlag, kein Tarif, den es zu kaufen gibt."
    optimum = comparison.modes["optimal"]
    yield from filter(None, (_subsidy(each, optimum) for each in comparison.modes.values()))
    if comparison.rules.wear_cost is not None:
        yield "Die Vergleiche hier rechnen den Verschleiß ein, Kosten und Kostenvorteil nicht."
    yield (
        "Ob fest oder dynamisch günstiger ist, hängt an den Annahmen: Prüfen Sie Strompreis, "
        "Preisaufschlag und Mehrwertsteuer an Ihrem Vertrag."
    )


def euros(value: Quantity | None) -> float:
    """Return an amount, or zero for none."""
    return 0.0 if value is None else magnitude(value, "€")


def priced(comparison: Comparison, name: str | None) -> str:
    """Return a mode's name with what it costs, or with its credit."""
    result = comparison.modes[str(name)]
    cost = euros(result.cost)
    kind = "Kosten" if round(cost, 2) >= 0 else "einer Gutschrift"
    return f"„{name_of(result.mode)}“ mit {kind} von {money(abs(cost))}"


def _grid_charging(comparison: Comparison) -> str:
    gain, planned = euros(comparison.grid_charging_gain), "planned" in comparison.modes
    best = "beste" if planned else "bessere"
    if comparison.grid_charging_pays:
        return f"Laden aus dem Netz spart mit der {best}n Regel {money(gain)} {_AGAINST}."
    if round(gain, 2) == 0:
        return f"Laden aus dem Netz spart {_AGAINST} nichts."
    return (
        f"Die {'' if planned else 'einfachen '}Laderegeln verlieren Geld: Selbst die {best} kostet "
        f"{money(-gain)} mehr, als gar nicht aus dem Netz zu laden."
    )


def _plan(comparison: Comparison) -> str:
    """Say what the plan gains, and how much of the optimum's gain that is."""
    if comparison.planned_gain is None:
        return f"Das Laden nach Plan wird erst ab {DAYS} Tagen Messwerten verglichen."
    gain, share = euros(comparison.planned_gain), comparison.planned_share
    result = f"spart {money(gain)}" if round(gain, 2) >= 0 else f"verliert {money(-gain)}"
    reached = ""
    if share is not None and gain > 0:
        percent = german.measure(magnitude(share, "%"), "%", 0)
        reached = f" Das sind {percent} dessen, was das Optimum spart."
        if comparison.battery.ratings.typical_losses:
            reached += " Das Optimum ist allerdings immer am besten Betriebspunkt gerechnet."
    return (
        "Der Plan kennt nur veröffentlichte Preise und die letzten Tage des Hauses. Er entscheidet "
        f"über Netzladen, Speichern und Entladen und {result} {_AGAINST}.{reached} Dafür braucht "
        "die Batterie ein Energiemanagement, das nach Preisen steuert."
    )


def _curtailment(comparison: Comparison) -> Iterator[str]:
    if comparison.connection.export_limit is None:
        return
    ways = {
        "dynamic-no-battery": "ohne Batterie",
        "dynamic-self-consumption": "mit Eigenverbrauch",
        "planned": "mit Planung",
    }
    lost = german.listing(
        f"{way} {german.measure(magnitude(comparison.modes[name].curtailed, 'kWh'), 'kWh', 0)}"
        for name, way in ways.items()
        if name in comparison.modes
    )
    limit = german.measure(comparison.connection.limit, "kW")
    yield f"An der Einspeisegrenze von {limit} gehen {lost} verloren."


def _optimum(comparison: Comparison) -> str:
    optimum = comparison.modes["optimal"]
    control = "Steuerung" if comparison.rules.grid_charging else "Steuerung ohne Netzladen"
    return (
        "Das Optimum kennt alle Preise und jeden Verbrauch im Voraus und ist nur eine Obergrenze "
        f"der Ersparnis: Keine {control} spart {_AGAINST} mehr als "
        f"{money(euros(comparison.foresight_gain))}. Sein Fahrplan kommt auf "
        f"{money(outlay(optimum))}, die Kostenschranke liegt bei "
        f"{money(euros(optimum.bound))}."
    )


def _subsidy(result: ModeResult, optimum: ModeResult) -> str | None:
    """Explain a bill that is low because somebody else pays."""
    name = f"„{name_of(result.mode)}“"
    if result.state_loss is not None:
        lost = money(euros(result.state_loss))
        return f"{name} gibt es nicht zu kaufen: Dem Staat entgingen {lost} an Abgaben."
    cost, discount = outlay(result), euros(result.customer_advantage)
    if round(cost, 2) < round(outlay(optimum), 2) <= round(cost + discount, 2):
        return (
            f"{name} unterbietet das Optimum nur, weil jemand anderes zahlt: Anbieter oder "
            f"Standardkunden tragen {money(discount)} dieser Rechnung."
        )
    return None
