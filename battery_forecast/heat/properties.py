"""What every run of a plant must obey. Each law names its first breach in German, or `None`."""

from __future__ import annotations

from collections.abc import Iterable, Iterator

import numpy as np

from .. import german
from ..timeline import Floats
from ..units import magnitude
from .generator import ROUNDING
from .pumps import Pump
from .results import PlantResult


def heat_is_conserved(result: PlantResult) -> str | None:
    """Check demand = heat + uncovered, and made = heat + loss + overflow + change of content."""

    def gaps() -> Iterator[tuple[str, Floats]]:
        demand = result.load.power * result.load.timeline.hours
        served = sum(each.operation.heat for each in result.generators) + result.left
        yield "Die Wärmebilanz des Netzes geht nicht auf", np.abs(demand - served)
        yield "Die ungedeckte Wärme ist negativ", -result.left
        for each in result.generators:
            run, store = each.operation, each.operation.store
            kept = store.change + store.loss + store.overflow if store else 0.0
            yield f"{each.name}: Die Wärmebilanz geht nicht auf", np.abs(run.made - run.heat - kept)
            yield f"{each.name}: Die Wärme ist negativ", -run.heat

    return _first_breach(result, gaps())


def pumps_balance(result: PlantResult) -> str | None:
    """Check heat = source heat + electricity, neither of which is negative."""

    def gaps() -> Iterator[tuple[str, Floats]]:
        for each in result.generators:
            if isinstance(each.generator, Pump):
                heat, source = each.operation.heat, each.operation.source_heat
                power = each.operation.electricity_used
                yield f"{each.name}: Die Bilanz geht nicht auf", np.abs(heat - source - power)
                yield f"{each.name}: Strom oder Quellwärme ist negativ", -np.minimum(source, power)

    return _first_breach(result, gaps())


def stores_keep_their_limits(result: PlantResult) -> str | None:
    """Check that each store's content stays between empty and full."""

    def gaps() -> Iterator[tuple[str, Floats]]:
        for each in result.generators:
            if store := each.operation.store:
                yield f"{each.name}: Der Speicher ist überzogen", -store.level
                yield f"{each.name}: Der Speicher ist überfüllt", store.level - store.capacity

    return _first_breach(result, gaps())


def ground_keeps_its_budget(result: PlantResult) -> str | None:
    """Check the ground's yearly budget in each calendar year, and pro rata for the whole period."""

    def gaps() -> Iterator[tuple[str, Floats]]:
        years = result.load.timeline.index.year
        spans = [(years == year, 1.0) for year in years.unique()] + [(True, result.years)]
        for each in result.generators:
            if each.ground_budget is not None:
                for inside, count in spans:
                    taken = np.where(inside, each.operation.source_heat, 0.0).cumsum()
                    over = taken - count * magnitude(each.ground_budget, "kWh")
                    yield f"{each.name}: Das Entzugsbudget wird überschritten", over

    return _first_breach(result, gaps())


LAWS = (heat_is_conserved, pumps_balance, stores_keep_their_limits, ground_keeps_its_budget)


def _first_breach(result: PlantResult, excesses: Iterable[tuple[str, Floats]]) -> str | None:
    timeline = result.load.timeline
    scale = max(1.0, result.load.power.max() * timeline.hours, result.level.max())
    for fault, excess in excesses:
        broken = ~(excess <= 10 * ROUNDING * scale)  # so that NaN is a breach too
        if broken.any():
            return f"{fault} ({german.moment(timeline.at(int(broken.argmax())))})."
    return None
