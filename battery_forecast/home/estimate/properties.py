"""Properties of every estimate. Each returns its breach in German, or `None`."""

from __future__ import annotations

import dataclasses
import math

import numpy as np

from ... import german, units
from ...figures import figures_of
from ...series import MeterSeries
from .calendar import day_spans
from .inputs import Household
from .measurements import Measurements
from .study import estimate_meter

_NOISE = 1e-9


def yearly_totals_are_kept(household: Household) -> str | None:
    """Check that a year estimated from figures holds their load and, given a yield, generation."""
    meter = estimate_meter(household)
    assert meter.generation is not None
    generated = float(meter.generation.sum())
    used = float(meter.draw.sum() - meter.feed_in.sum()) + generated
    breach = _differs(
        "Verbrauch", used, sum(map(household.plain, ("consumption", "heat_pump", "car")))
    )
    if breach or household.yield_ is None:
        return breach
    return _differs("Erzeugung", generated, household.plain("pv") * household.plain("yield_"))


def daily_totals_are_kept(meter: MeterSeries) -> str | None:
    """Check that a series, summed to days and estimated again, has the same sums on each day."""
    estimate = estimate_meter(Household(), Measurements.summed_to_days(meter))
    for true, made in zip(day_spans(meter.timeline), day_spans(estimate.timeline), strict=True):
        for key, declared in figures_of(meter).items():
            if (values := getattr(meter, key)) is not None:
                name = f"{declared.title} am {german.day(meter.timeline.at(true.start))}"
                if breach := _differs(name, getattr(estimate, key)[made].sum(), values[true].sum()):
                    return breach
    return None


def more_pv_never_raises_the_draw(
    household: Household, measured: MeterSeries | None = None
) -> str | None:
    """Check, slice by slice, that ever larger plants leave ever less to draw."""
    size = household.plain("pv")
    sizes = [units.amount(kwp, "kWp") for kwp in (size, 1.01 * size, 3 * size)]
    draws = [estimate_meter(dataclasses.replace(household, pv=kwp), measured).draw for kwp in sizes]
    rises = np.diff(draws, axis=0).max(axis=1)
    if rises.max() <= _NOISE:
        return None
    larger = figures_of(household)["pv"].show(sizes[int(rises.argmax()) + 1])
    return f"Mit {larger} steigt der Bezug um {german.measure(rises.max(), 'kWh')}."


def _differs(name: str, found: float, stated: float) -> str | None:
    if math.isclose(found, stated, rel_tol=_NOISE, abs_tol=_NOISE):
        return None
    return f"{name}: {german.measure(found, 'kWh')} statt {german.measure(stated, 'kWh')}."
