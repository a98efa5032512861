"""What a comparison of the usual tariff modes means, in plain German."""

from __future__ import annotations

from collections.abc import Iterator

from .... import german
from ....dispatch.outlook import DAYS
from ....economics.lifetime import over_a_year, per_year
from ....german import money
from ....tariffs import Comparison, Mode, ModeResult
from ....tariffs.modes import MODES
from ....tariffs.study import outlay
from ....units import Quantity, magnitude

_AGAINST = f"gegenüber „{MODES['dynamic-self-consumption'].description}“"
_ALL_SEASONS = 350  # days


def name_of(mode: Mode) -> str:
    """Return ``110: dynamisch mit Tiefstpreis``, or the description alone."""
    return f"{mode.name}: {mode.description}" if mode.name.isdigit() else mode.description


def headline(comparison: Comparison, typical: Comparison | None) -> str:
    """Say which tariff wins, and on what condition.

    A lossless battery comes with the comparison of the modes on sale with `typical` losses.
    """
    sentences = _day_and_night(comparison), _winner(comparison, typical), _condition(comparison)
    return " ".join(filter(None, sentences))


def proviso(comparison: Comparison, typical: Comparison | None) -> str:
    """Say at which fixed price the tariffs tie, and whether charging from the grid pays."""
    sentences = (
        _tie(comparison),
        _without_battery(comparison),
        _yearly(comparison),
        _charging(comparison, typical),
    )
    return " ".join(filter(None, sentences))


def _without_battery(comparison: Comparison) -> str:
    """Say so if a home without a battery should choose the other tariff."""
    fixed, dynamic = (
        outlay(comparison.modes[f"{rule}-no-battery"]) for rule in ("fixed", "dynamic")
    )
    if round(fixed - dynamic, 2) * _euros(comparison.dynamic_gain) >= 0:
        return ""
    return f"Ohne Batterie {_is_cheaper(fixed - dynamic)}."


def _yearly(comparison: Comparison) -> str:
    if comparison.meter.timeline.days < _ALL_SEASONS:
        return "Das ist kein ganzes Jahr; in anderen Jahreszeiten kann es anders ausgehen."
    fixed, dynamic = comparison.best("fixed"), comparison.best("dynamic")
    if fixed is None or dynamic is None or not over_a_year(comparison.meter.timeline):
        return ""
    gains = fixed.months["cost_eur"] - dynamic.months["cost_eur"]
    yearly = per_year(comparison.meter.timeline, gains.to_numpy())
    return f"Im Jahr {_is_cheaper(yearly)}, wenn jede Jahreszeit gleich zählt."


def _charging(comparison: Comparison, typical: Comparison | None) -> str:
    if not comparison.grid_charging_pays:
        return "Das Laden aus dem Netz lohnt sich nicht."
    rules = (each for name, each in comparison.modes.items() if name in ("100", "110", "planned"))
    best, gain = min(rules, key=outlay).mode, money(_euros(comparison.grid_charging_gain))
    if typical is None:
        return f"Das Laden aus dem Netz lohnt sich: „{best.description}“ spart {gain}."
    if not typical.grid_charging_pays:
        return (
            "Das Laden aus dem Netz lohnt sich mit üblichen Verlusten nicht; nur verlustfrei "
            f"spart es {gain}."
        )
    return (
        f"Das Laden aus dem Netz lohnt sich: „{best.description}“ spart verlustfrei "
        f"{gain}; "
        f"mit üblichen Verlusten bleiben {money(_euros(typical.grid_charging_gain))}."
    )


def _winner(comparison: Comparison, typical: Comparison | None) -> str:
    gain, period = _euros(comparison.dynamic_gain), comparison.meter.timeline.period
    better, worse = ("dynamische", "feste") if gain > 0 else ("feste", "dynamische")
    winner = f"Der {better} Tarif ist um {money(abs(gain))} günstiger als der {worse} ({period})"
    if round(gain, 2) == 0:
        winner = f"Der feste und der dynamische Tarif kosten gleich viel ({period})"
    if typical is None:
        return f"{winner}."
    other = _euros(typical.dynamic_gain)
    losses = (
        f"um {money(abs(other))}" if round(gain, 2) * round(other, 2) > 0 else _is_cheaper(other)
    )
    return f"{winner}, wenn die Batterie verlustfrei ist; mit üblichen Verlusten {losses}."


def _condition(comparison: Comparison) -> str:
    """Say so if the dynamic tariff wins only with a battery that follows the prices."""
    if round(_euros(comparison.dynamic_gain), 2) <= 0:
        return ""
    fixed, dynamic = (
        min(outlay(comparison.modes[Mode(prices, rule).name]) for rule in ("no-battery", "none"))
        for prices in ("fixed", "dynamic")
    )
    gain = fixed - dynamic
    steered = "Dafür muss ein Energiemanagement die Batterie nach den Preisen steuern"
    return f"{steered}; sonst {_is_cheaper(gain)}." if round(gain, 2) <= 0 else ""


def _is_cheaper(gain: float) -> str:
    if round(gain, 2) == 0:
        return "kosten beide gleich viel"
    return f"ist der {'dynamische' if gain > 0 else 'feste'} um {money(abs(gain))} günstiger"


def _day_and_night(comparison: Comparison) -> str:
    if comparison.modes[str(comparison.cheapest)].mode.price_rule != "time-of-day":
        return ""
    return f"Am günstigsten ist {_priced(comparison, comparison.cheapest)}."


def _tie(comparison: Comparison) -> str:
    if comparison.break_even_price is None or comparison.tariff.price is None:
        return ""
    tie, price = (
        magnitude(each, "ct/kWh") for each in (comparison.break_even_price, comparison.tariff.price)
    )
    return (
        "Gleich teuer sind beide bei einem festen Strompreis von "
        f"{german.measure(tie, 'ct/kWh', 2)} "
        f"(gerechnet ist mit {german.number(price)})."
    )


def findings(comparison: Comparison) -> Iterator[str]:
    """Say what the table shows, and what it must not be taken for."""
    plain = _priced(comparison, comparison.cheapest_without_battery)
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


def _euros(value: Quantity | None) -> float:
    return 0.0 if value is None else magnitude(value, "€")


def _priced(comparison: Comparison, name: str | None) -> str:
    """Return a mode's name with what it costs, or with its credit."""
    result = comparison.modes[str(name)]
    cost = _euros(result.cost)
    kind = "Kosten" if round(cost, 2) >= 0 else "einer Gutschrift"
    return f"„{name_of(result.mode)}“ mit {kind} von {money(abs(cost))}"


def _grid_charging(comparison: Comparison) -> str:
    gain, planned = _euros(comparison.grid_charging_gain), "planned" in comparison.modes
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
    gain, share = _euros(comparison.planned_gain), comparison.planned_share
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
        f"{money(_euros(comparison.foresight_gain))}. Sein Fahrplan kommt auf "
        f"{money(outlay(optimum))}, die Kostenschranke liegt bei "
        f"{money(_euros(optimum.bound))}."
    )


def _subsidy(result: ModeResult, optimum: ModeResult) -> str | None:
    """Explain a bill that is low because somebody else pays."""
    name = f"„{name_of(result.mode)}“"
    if result.state_loss is not None:
        lost = money(_euros(result.state_loss))
        return f"{name} gibt es nicht zu kaufen: Dem Staat entgingen {lost} an Abgaben."
    cost, discount = outlay(result), _euros(result.customer_advantage)
    if round(cost, 2) < round(outlay(optimum), 2) <= round(cost + discount, 2):
        return (
            f"{name} unterbietet das Optimum nur, weil jemand anderes zahlt: Anbieter oder "
            f"Standardkunden tragen {money(discount)} dieser Rechnung."
        )
    return None
