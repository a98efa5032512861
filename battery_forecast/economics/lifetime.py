"""How long a battery lasts, what its wear costs, and how a period counts as a year. All floats."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from .. import german
from ..timeline import Floats, Timeline, common_year_days

_DAYS_A_YEAR = 365
_NOISE = 1e-12  # relative; 4500 cycles at 300.00000000000006 a year must not start a 16th year


class YearScale(NamedTuple):
    """The factor from a period's totals to those of one year, and the warning that it needs."""

    factor: float
    warnings: tuple[str, ...]


def year_scale(timeline: Timeline) -> YearScale:
    """Count each whole calendar year as one year, and scale any other period by 365 / days."""
    start, end = timeline.start, timeline.end
    if all(moment.is_year_start and moment == moment.normalize() for moment in (start, end)):
        return YearScale(1 / (end.year - start.year), ())
    return scale_by_days(timeline.days)


def scale_by_days(days: float) -> YearScale:
    """Scale by 365 / days."""
    shown = german.number(float(f"{days:.4g}"))
    warning = (
        f"Die Daten umfassen {shown} {'Tag' if shown == '1' else 'Tage'} und nicht genau ein "
        f"Kalenderjahr. Jahreswerte sind auf {_DAYS_A_YEAR} Tage "
        f"{'hochgerechnet' if days < _DAYS_A_YEAR else 'umgerechnet'}."
    )
    return YearScale(_DAYS_A_YEAR / days, (warning,))


def over_a_year(timeline: Timeline) -> bool:
    """Tell whether a period is longer than a leap year, so that some season comes twice."""
    return round(timeline.days) > _DAYS_A_YEAR + 1


class Seasons(NamedTuple):
    """How much each slice counts towards a year, 1 on average, and the warning that this needs."""

    weights: Floats
    warnings: tuple[str, ...]


def seasons(timeline: Timeline, missing: NDArray[np.bool_] | None, *, equal: bool) -> Seasons:
    """Weigh the slices so that every season counts the same, or warn that they do not.

    A date that the data holds in n years weighs 1 / n. Data holds a day if more than half of it is
    there; 29 February weighs as the day before it.
    """
    if not over_a_year(timeline):
        return Seasons(np.ones(len(timeline)), ())
    dates, firsts = timeline.dates()
    known = np.ones(len(timeline), bool) if missing is None else ~missing
    date, leap_day = common_year_days(dates), (dates.month == 2) & (dates.day == 29)
    slices = np.add.reduceat(known, firsts)
    held = (slices * timeline.hours > 12) & ~leap_day
    weights = 1 / np.maximum(np.bincount(date[held], minlength=_DAYS_A_YEAR), 1)[date]
    if len(np.unique(weights[slices > 0])) < 2:
        return Seasons(np.ones(len(timeline)), ())
    uneven = "Manche Jahreszeiten kommen in den Daten öfter vor als andere"
    if not equal:
        return Seasons(np.ones(len(timeline)), (f"{uneven} und zählen deshalb mehr.",))
    warning = f"{uneven}; in den Jahreswerten zählt dennoch jede gleich viel."
    weights /= np.average(weights, weights=slices)
    return Seasons(np.repeat(weights, np.diff(firsts, append=len(timeline))), (warning,))


def per_year(timeline: Timeline, by_month: Floats) -> float:
    """Turn each month's total into a year's, with equal seasons."""
    weights = seasons(timeline, None, equal=True).weights
    monthly = [weights[span].mean() for span in timeline.month_spans()[1]]
    return float(by_month @ monthly) * year_scale(timeline).factor


def wear_cost(cycles: float, cycle_life: float, investment: float) -> float:
    """Return cycles / cycle life × investment, in €.

    It is shown beside a profit. The net present value holds the whole investment already, so it
    must not be subtracted there.
    """
    return cycles / cycle_life * investment


def battery_life(calendar_life: float, cycle_life: float, cycles_a_year: float) -> float:
    """Return the shorter of the calendar life and cycle life / cycles a year, in years."""
    return min(calendar_life, cycle_life / cycles_a_year) if cycles_a_year else calendar_life


def years_begun(life: float) -> int:
    """Return ⌈life⌉: the number of years, with a last part year."""
    return math.ceil(life * (1 - _NOISE))


def year_shares(life: float) -> Floats:
    """Return how much of each year a life fills: ``[1, 1, 0.5]`` for 2.5 years."""
    return np.minimum(life - np.arange(years_begun(life), dtype=np.float64), 1.0)


def cash_flows(investment: float, yearly: Floats | float, life: float) -> Floats:
    """Return the investment, negative, and then each year's return; a part year pro rata.

    `yearly` is the return of a full year: one for all years, or one for each year begun.
    """
    return np.concatenate(([0.0 - investment], yearly * year_shares(life)))
