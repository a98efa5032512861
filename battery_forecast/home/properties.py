"""Properties that compare runs with each other. Each returns its breach in German, or `None`.

Those of one ledger are in `dispatch.properties`. Tests and sentences try both on random series.
"""

from __future__ import annotations

import dataclasses
import math
from collections.abc import Callable
from typing import Any, TypeAlias, TypeVar

from .. import german, units
from ..battery import Battery, Ratings
from ..dispatch.home import self_consumption
from ..dispatch.ledger import Ledger
from ..dispatch.properties import flows_are_equal
from ..figures import Inputs, figures_of, plain_values
from ..series import MeterSeries
from .inputs import Prices
from .study import forecast_savings

Strategy: TypeAlias = Callable[[MeterSeries, Ratings], Ledger]
_Record = TypeVar("_Record", bound=Inputs)

_OTHER_UNITS = {"kWh": "MWh", "kW": "W", "€/kWh": "€/MWh"}


def no_capacity_changes_nothing(
    meter: MeterSeries, battery: Battery, strategy: Strategy = self_consumption
) -> str | None:
    """Check that the same battery with a capacity of zero is no battery."""
    empty = dataclasses.replace(
        battery, capacity="0 kWh", lowest_level=None, highest_level=None, start_level=None
    )
    ledger = strategy(meter, empty.ratings)
    exported = meter.feed_in - ledger.curtailed_without_battery
    return flows_are_equal(ledger, grid_import=meter.draw, grid_export=exported, level=0.0)


def units_change_nothing(meter: MeterSeries, battery: Battery, prices: Prices) -> str | None:
    """Check that the same inputs in Wh, MWh, W and €/MWh give the same forecast."""
    in_wh = MeterSeries.from_frame(
        meter.frame * 1000,
        unit="Wh",
        draw="draw_kwh",
        feed_in="feed_in_kwh",
        step=units.amount(meter.timeline.hours, "h"),
    )
    restated = forecast_savings(in_wh, _in_other_units(battery), _in_other_units(prices))
    return _difference(forecast_savings(meter, battery, prices), plain_values(restated))


def months_add_up(meter: MeterSeries, battery: Battery, prices: Prices) -> str | None:
    """Check that the months sum to the whole, and that the last one ends at its level."""
    whole = forecast_savings(meter, battery, prices)
    sums = {column: whole.months[column].sum() for column in whole.months.columns}
    return _difference(whole, sums | {"remaining_kwh": whole.months["remaining_kwh"].iloc[-1]})


def larger_delivers_no_less(meter: MeterSeries, battery: Battery) -> str | None:
    """Check that ideal batteries of this capacity, and of ever larger ones, deliver ever more."""
    capacity = battery.ratings.capacity
    delivered = 0.0
    for size in (capacity, capacity + 0.5, 2 * capacity + 1, 10 * capacity + 10):
        before, ideal = delivered, Battery(units.amount(size, "kWh"))
        delivered = float(self_consumption(meter, ideal.ratings).discharge.sum())
        if delivered < before and not math.isclose(delivered, before):
            return (
                f"Mit {german.measure(size, 'kWh')} liefert die Batterie nur "
                f"{german.measure(delivered, 'kWh')} statt {german.measure(before, 'kWh')}."
            )
    return None


def split_equals_whole(meter: MeterSeries, battery: Battery) -> str | None:
    """Check, for each cut, that a second part that takes over the level runs as the whole does."""
    whole = self_consumption(meter, battery.ratings)
    for cut in range(1, len(meter)):
        first = self_consumption(meter.part(slice(cut)), battery.ratings)
        carried = dataclasses.replace(battery.ratings, start=float(first.level[-1]))
        second = self_consumption(meter.part(slice(cut, None)), carried)
        for part, span in ((first, slice(cut)), (second, slice(cut, None))):
            expected = {key: getattr(whole, key)[span] for key in figures_of(whole)}
            if breach := flows_are_equal(part, **expected):
                return breach
    return None


def _in_other_units(record: _Record) -> _Record:
    restated: dict[str, Any] = {
        key: value.to(units.unit(other))
        for key in figures_of(record)
        if units.is_quantity(value := getattr(record, key))
        for usual, other in _OTHER_UNITS.items()
        if units.fits(value, usual)
    }
    return dataclasses.replace(record, **restated)


def _difference(result: object, other: dict[str, float]) -> str | None:
    for key, declared in figures_of(result).items():
        own = declared.plain(getattr(result, key))
        if not math.isclose(own, other[declared.column], abs_tol=1e-9):
            shown = (german.measure(x, declared.unit or "") for x in (other[declared.column], own))
            return f"{declared.title}: {' statt '.join(shown)}."
    return None
