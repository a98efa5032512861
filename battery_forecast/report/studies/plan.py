"""What a plan did on a winter day and on a summer day."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ... import german
from ...dispatch.home import self_consumption
from ...dispatch.ledger import Ledger
from ...series import MeterSeries
from ...timeline import Floats
from .. import charts
from ..document import Chart
from ..flows import Flows
from ..plot import Panel, Plot, Series, Times

_SEASONS = {"Wintertag": (11, 12, 1, 2), "Sommertag": (5, 6, 7, 8)}
_CENTS = 100
_INK, _BROWN = "#222222", "#8c510a"  # apart from the colours of the flows


def plan_charts(planned: Ledger, buy: Floats, sell: Floats) -> Iterator[Chart]:
    """Show a day of each season beside the battery without a plan; without either, any day.

    Of the days on which the plan made a difference, it is the one with the median difference.

    Args:
        planned: The flows under the plan.
        buy: The price in each slice, in €/kWh.
        sell: The pay in each slice.
    """
    if not planned.battery.capacity:
        return
    meter = MeterSeries(planned.timeline, planned.draw, planned.feed_in)
    plain, clock = self_consumption(meter, planned.battery, planned.limit), planned.timeline.index
    _, firsts = np.unique(clock.normalize(), return_index=True)
    stops, months = np.append(firsts[1:], len(clock)), clock.month[firsts]
    apart = np.maximum.reduceat(np.abs(planned.level - plain.level), firsts)
    matters = apart > 0.1 * planned.battery.capacity
    seasons = {name: np.isin(months, each) for name, each in _SEASONS.items()}
    seasons = {name: days for name, days in seasons.items() if days.any()}
    for name, days in (seasons or {"Tag": months > 0}).items():
        (found,) = np.nonzero(days & matters if (days & matters).any() else days)
        day = found[np.argsort(apart[found], kind="stable")[len(found) // 2]]
        yield _chart(name, slice(firsts[day], stops[day]), planned, plain, buy, sell)


def _chart(
    name: str, span: slice, planned: Ledger, plain: Ledger, buy: Floats, sell: Floats
) -> Chart:
    flows = Flows.of(planned, span)
    cuts = np.arange(len(flows.timeline) + 1)
    prices = [Series.of("Preis", "line", buy[span] * _CENTS, _INK)]
    if planned.feed_in.any():
        prices.append(Series.of("Vergütung", "line", sell[span] * _CENTS, charts.SKY))
    levels = [
        Series.of("Ladestand", "area", flows.level, charts.GREY),
        Series.of("Ladestand ohne Plan", "line", Flows.of(plain, span).level, _BROWN),
    ]
    panels = [Panel("ct/kWh", prices, 2), flows.panel(cuts, 3), Panel("kWh", levels, 2)]
    return Chart(
        f"Der Plan an einem {name}",
        f"{german.day(flows.timeline.start)}: {_deeds(span, planned, plain, buy)} Oben die Preise, "
        "in der Mitte die Energieflüsse, unten der Ladestand mit und ohne Plan.",
        Plot(Times(flows.timeline, cuts), panels),
        height=5,
    )


def _deeds(span: slice, planned: Ledger, plain: Ledger, buy: Floats) -> str:
    """Say what the battery bought, when it delivered, and what it saved from curtailment."""

    def priced(energy: Floats) -> str:
        mean = energy[span] @ buy[span] / energy[span].sum() * _CENTS
        return f"{_kwh(energy[span].sum())} bei im Mittel {german.measure(mean, 'ct/kWh', 1)}"

    bought = planned.grid_charge[span].any()
    deeds = [f"lädt {priced(planned.grid_charge) if bought else 'nichts'} aus dem Netz"]
    if planned.discharge[span].any():
        deeds.append(f"liefert {priced(planned.discharge)}")
    curtailed = [each.curtailed[span].sum() for each in (planned, plain)]
    rescue = " Abgeregelt werden {}, ohne Plan {}.".format(*map(_kwh, curtailed))
    return f"Die Batterie {german.listing(deeds)}.{rescue * any(curtailed)}"


def _kwh(energy: float) -> str:
    return german.measure(energy, "kWh", 1)
