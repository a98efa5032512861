"""The first screen of a comparison: only what is on sale, and each amount with its baseline."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import numpy as np
import pandas as pd

from .... import german
from ....economics.lifetime import over_a_year, per_year
from ....figures import Figure
from ....german import money
from ....tariffs import Comparison, Mode, ModeResult
from ....tariffs.modes import CHARGE_RULES
from ....tariffs.study import outlay
from ....units import amount, magnitude
from ... import charts
from ...document import Chart, Table, pick, values_of
from ...plot import Panel, Plot, Series
from ..forecast import PURCHASE
from ..losses import Cases
from .findings import euros, priced

_ALL_SEASONS = 350  # days
_LEVEL = 0.02  # of the bill for energy without a battery; a smaller difference decides nothing
_PLAIN = Figure(
    "der Vorteil des dynamischen Tarifs ohne Batterie",
    "€",
    "Was der dynamische Tarif einem Haus ohne Batterie spart.",
)


def headline(cases: Cases[Comparison]) -> str:
    """Say which tariff wins, and by how much."""
    lead = cases.lead
    gain, capacity = euros(lead.dynamic_gain), lead.battery.ratings.capacity
    size = german.measure(capacity, "kWh")
    battery = f"Bei einer Batterie von {size}" if capacity else "Ohne Batterie"
    beside = "".join(f"; {how} {_is_cheaper(euros(x.dynamic_gain))}" for how, x in cases.others)
    winner = f"{battery} {_wins(gain, cases.how)} ({lead.meter.timeline.period}){beside}."
    if 0 < round(abs(gain), 2) < _LEVEL * euros(lead.modes["fixed-no-battery"].energy_cost):
        winner = f"Beide Tarife kosten fast gleich viel. {winner}"
    if lead.modes[str(lead.cheapest)].mode.price_rule == "time-of-day":
        return f"Am günstigsten ist {priced(lead, lead.cheapest)}. {winner}"
    return winner


def proviso(cases: Cases[Comparison]) -> str:
    """Say how the period compares with a year, and at which fixed price the tariffs tie."""
    return " ".join(filter(None, [_yearly(cases.lead), _tie(cases)]))


def remarks(cases: Cases[Comparison]) -> list[str]:
    """Say what the answer needs, and whether charging from the grid pays."""
    lead = cases.lead
    return [_needs(lead), _charging(cases), PURCHASE] if lead.battery.ratings.capacity else []


def key_figures(cases: Cases[Comparison]) -> list[tuple[Figure, Any]]:
    """Return the dynamic tariff's gain with and without a battery, and the price that ties."""
    lead = cases.lead
    gain, *others = values_of(
        lead,
        dynamic_gain="der Vorteil des dynamischen Tarifs mit Batterie",
        grid_charging_gain="der Vorteil des Netzladens",
        break_even_price="der Festpreis, der mit Batterie gleichzieht",
    )
    return [gain, (_PLAIN, amount(_gain_by(lead, "no-battery"), "€")), *others]


def table(cases: Cases[Comparison], shown: Mode | None) -> Table:
    """List what a home can have, and the mode that was asked for."""
    modes = [x.mode for x in cases.own.modes.values() if x.mode.purchasable or x.mode == shown]
    names, (cost,) = [mode.name for mode in modes], pick(ModeResult, "cost")
    costs = {
        replace(cost, label=f"die Kosten {how}", key=f"cost_{n}"): each.table[cost.column]
        for n, (how, each) in enumerate(cases.named.items())
    }
    frame = pd.DataFrame({each.column: values for each, values in costs.items()}).loc[names]
    labels = [mode.description + " (nicht erhältlich)" * (not mode.purchasable) for mode in modes]
    credit = "; negative Kosten sind eine Gutschrift" * bool((frame < 0).any(axis=None))
    return Table(
        f"Stromrechnung (◀ die günstigste{credit})",
        frame.set_axis(labels),
        [*costs],
        index="Tarif und Steuerung",
        marked=names.index(str(cases.lead.cheapest)),
    )


def chart(cases: Cases[Comparison]) -> Chart:
    """Show what each mode on sale costs more than the cheapest."""
    results = [each for each in cases.lead.modes.values() if each.mode.purchasable]
    extra = np.array([*map(outlay, results)])
    extra -= extra.min()
    labels = [f"+{money(each)}" if round(each, 2) else "niedrigste Rechnung" for each in extra]
    dynamic = np.array([each.mode.price_rule == "dynamic" for each in results])
    series = [
        Series("", "bars", np.where(chosen, extra, np.nan), colour, labels=labels)
        for chosen, colour in ((dynamic, charts.BLUE), (~dynamic, charts.GREY))
    ]
    return Chart(
        "Mehrkosten auf der Stromrechnung, ohne den Kaufpreis der Batterie",
        f"Gerechnet ist{cases.how or ' wie angegeben'}. Mit Eigenverbrauch speichert die Batterie "
        "nur eigenen Strom. Preisvergleich und Tiefstpreis laden nach einer einfachen Regel aus "
        "dem Netz, die Planung nach Preisen und erwartetem Verbrauch.",
        Plot([each.mode.description for each in results], [Panel("€", series)], sideways=True),
        height=0.6 + 0.24 * len(results),
    )


def _tie(cases: Cases[Comparison]) -> str:
    price, ties = cases.lead.tariff.price, [x.break_even_price for x in cases.named.values()]
    shown = [german.measure(magnitude(x, "ct/kWh"), "ct/kWh", 2) for x in ties if x is not None]
    if price is None or len(shown) < len(ties):
        return ""
    beside = "".join(f" ({how} unter {shown[-1]})" for how, _ in cases.others)
    return (
        f"Der feste Tarif gewinnt bei einem Strompreis unter {shown[0]}{beside}; gerechnet wurde "
        f"mit {german.measure(magnitude(price, 'ct/kWh'), 'ct/kWh')}."
    )


def _wins(gain: float, how: str) -> str:
    if round(gain, 2) == 0:
        return f"kosten der feste und der dynamische Tarif{how} gleich viel"
    better, worse = ("dynamische", "feste") if gain > 0 else ("feste", "dynamische")
    return f"ist der {better} Tarif{how} um {money(abs(gain))} günstiger als der {worse}"


def _is_cheaper(gain: float) -> str:
    if round(gain, 2) == 0:
        return "kosten beide gleich viel"
    return f"ist der {'dynamische' if gain > 0 else 'feste'} um {money(abs(gain))} günstiger"


def _gain_by(comparison: Comparison, *charge_rules: str) -> float:
    """Return what the dynamic tariff gains if the battery follows the best of these rules."""
    fixed, dynamic = (
        min(outlay(comparison.modes[Mode(prices, rule).name]) for rule in charge_rules)
        for prices in ("fixed", "dynamic")
    )
    return fixed - dynamic


def _needs(comparison: Comparison) -> str:
    """Say what is left of the answer without steering the battery, and without one."""
    plain, unsteered = (_gain_by(comparison, "no-battery", *rule) for rule in ((), ["none"]))
    without = f"Ohne Batterie {_is_cheaper(plain)}"
    drawn, price = comparison.modes["fixed-no-battery"].grid_import, comparison.tariff.price
    if drawn and price is not None:
        tie = magnitude(price, "ct/kWh") - 100 * plain / magnitude(drawn, "kWh")
        without += f"; die Grenze liegt dann bei {german.measure(tie, 'ct/kWh', 2)}"
    if round(euros(comparison.dynamic_gain), 2) <= max(round(unsteered, 2), 0):
        return f"{without}."
    on_sale = (each for each in comparison.modes.values() if each.mode.purchasable)
    best = min((each for each in on_sale if each.mode.price_rule == "dynamic"), key=outlay)
    steered = (
        "Dieser Vorteil setzt eine Batterie voraus, die nach Preisen gesteuert wird, und zwar "
        f"{best.mode.charging}"
    )
    if round(unsteered - plain, 2):
        steered += f"; sonst {_is_cheaper(unsteered)}"
    return f"{steered}. {without}."


def _yearly(comparison: Comparison) -> str:
    timeline = comparison.meter.timeline
    if timeline.days < _ALL_SEASONS:
        return "Das ist kein ganzes Jahr; in anderen Jahreszeiten kann es anders ausgehen."
    fixed, dynamic = comparison.best("fixed"), comparison.best("dynamic")
    if fixed is None or dynamic is None or not over_a_year(timeline):
        return ""
    gains = fixed.months["cost_eur"] - dynamic.months["cost_eur"]
    yearly = per_year(timeline, gains.to_numpy())
    return f"Im Jahr {_is_cheaper(yearly)}, wenn jede Jahreszeit gleich zählt."


def _charging(cases: Cases[Comparison]) -> str:
    def saved(comparison: Comparison) -> str:
        pays = comparison.grid_charging_pays
        return money(euros(comparison.grid_charging_gain)) if pays else "nichts"

    lead = cases.lead
    beside = "".join(f"; {how} spart es {saved(other)}" for how, other in cases.others)
    if not any(each.grid_charging_pays for each in cases.named.values()):
        return "Das Laden aus dem Netz lohnt sich nicht."
    if not lead.grid_charging_pays:
        return f"Das Laden aus dem Netz lohnt sich{cases.how} nicht{beside}."
    rules = [each for each in lead.modes.values() if each.mode.purchasable and each.grid_charge]
    rules = [each for each in rules if each.mode.price_rule == "dynamic"]
    best, plain = min(rules, key=outlay), outlay(lead.modes["dynamic-self-consumption"])
    losing = [
        f"„{CHARGE_RULES[each.mode.charge_rule]}“"
        for each in rules
        if round(outlay(each) - plain, 2) > 0
    ]
    return (
        f"Im dynamischen Tarif spart das Laden aus dem Netz{cases.how} {saved(lead)} "
        f"({best.mode.charging}){beside}."
    ) + f" Nach der Regel {german.listing(losing, 'oder')} kostet es dagegen Geld." * bool(losing)
