"""What would the meter of this home have seen?"""

from __future__ import annotations

import dataclasses

import numpy as np
from numpy.typing import NDArray

from ...errors import InputError, expect_type
from ...series import MeterSeries, PriceSeries
from ...timeline import Timeline
from . import remarks
from .calendar import in_quarters, year_of_quarters
from .completion import METHODS, Given
from .inputs import Household
from .measurements import Known, Measurements
from .needs import check_needs, needs_estimate
from .netting import Periods, netted_unevenly
from .typical import Typical

USUAL_YEAR = 2025  # that of the synthetic prices

_YEARS = range(1970, 2200)


def estimate_meter(
    household: Household,
    measured: Measurements | MeterSeries | None = None,
    *,
    calendar: int | PriceSeries | Timeline | None = None,
) -> MeterSeries:
    """Estimate what was not measured of a home. The same arguments give the same series.

    The result is marked as `estimated`; its `notes` say what it rests on, and its `warnings` the
    error to expect. A series that needs no estimate is returned as it is.

    Args:
        household: What is known in figures.
        measured: Totals of days or months, only the draw, only the feed-in or only the generation.
        calendar: The year to estimate, or the period, or the prices whose period it takes; by
            default 2025. Measurements keep their own dates, but a year or more of generation
            alone is moved to a calendar that it does not touch.

    Raises:
        InputError: A figure is missing, or contradicts what was measured.
    """
    expect_type(household=(household, Household))
    if isinstance(measured, MeterSeries):
        measured = Measurements(measured)
    elif measured is not None:
        expect_type(measured=(measured, Measurements))
    check_needs(household, measured)
    period = _period(calendar)
    if measured is None:
        return _from_figures(Typical(household, period), priced=isinstance(calendar, PriceSeries))
    if not needs_estimate(household, measured):
        return measured.meter
    if calendar is not None and _must_move(measured, period):
        return _moved(Typical(household, period), measured)
    return _completed(household, measured, priced=isinstance(calendar, PriceSeries))


def _period(calendar: int | PriceSeries | Timeline | None) -> Timeline:
    if isinstance(calendar, PriceSeries | Timeline):
        return in_quarters(calendar if isinstance(calendar, Timeline) else calendar.timeline)
    if calendar is not None and calendar not in _YEARS:
        raise InputError(f"Schätzen lässt sich ein Jahr von {_YEARS[0]} bis {_YEARS[-1]}.")
    return year_of_quarters(USUAL_YEAR if calendar is None else calendar)


def _must_move(measured: Measurements, period: Timeline) -> bool:
    """Tell whether a generation lies outside the period. A year in UTC juts into the next."""
    shared = measured.meter.timeline.overlap(period)
    apart = shared is None or shared.days < min(1, period.days, measured.meter.timeline.days)
    return apart and measured.known is Known.GENERATION and not measured.totals


def _from_figures(typical: Typical, *, priced: bool) -> MeterSeries:
    load, generation = typical.household() + typical.additions(), typical.plant()
    return MeterSeries(
        typical.timeline,
        *netted_unevenly(load, generation),
        generation,
        estimated=True,
        notes=typical.notes(),
        warnings=(*remarks.errors(Known.NOTHING), *typical.warnings(priced=priced)),
    )


def _moved(typical: Typical, measured: Measurements) -> MeterSeries:
    """Estimate the load beside a generation that is taken from another year."""
    load = typical.household() + typical.additions()
    generation = typical.taken_from(measured.meter, measured.peak_kwp)
    return MeterSeries(
        typical.timeline,
        *netted_unevenly(load, generation),
        generation,
        estimated=True,
        notes=(*measured.meter.notes, *typical.notes()),
        warnings=(
            *remarks.errors(Known.GENERATION),
            *typical.warnings(priced=False),
            *remarks.unsettled(measured.meter.warnings),
        ),
    )


def _completed(household: Household, measured: Measurements, *, priced: bool) -> MeterSeries:
    meter, known = measured.meter, measured.known
    if measured.totals or "draw" in meter.lacks:
        meter = meter.on(in_quarters(meter.timeline))
    typical = Typical(household, meter.timeline, _gaps(meter))
    made = METHODS[known](typical, Given(measured, meter))
    if known is Known.LOAD and household.pv is None and measured.simulation is None:
        known = Known.TOTALS if measured.totals else Known.EVERYTHING  # whose errors it has
    return dataclasses.replace(
        meter,
        **made.flows._asdict(),
        generation=made.generation,
        missing=typical.gaps,
        lacks=frozenset(),
        estimated=True,
        notes=(*meter.notes, *typical.notes()),
        warnings=(
            *remarks.errors(known, totals=bool(measured.totals), monthly=measured.monthly),
            *typical.warnings(priced=priced and (known is Known.LOAD or measured.monthly)),
            *remarks.unsettled(meter.warnings),
        ),
    )


def _gaps(meter: MeterSeries) -> NDArray[np.bool_] | None:
    """Return the slices to leave empty. Inverters log nothing at night; that is no gap."""
    if meter.missing is None or "draw" not in meter.lacks:
        return meter.missing
    days = Periods.days(meter.timeline)
    return ~np.isin(days.numbers, days.numbers[~meter.missing])
