"""What the studies of a battery share."""

from __future__ import annotations

import dataclasses
from typing import TYPE_CHECKING, Any, TypeVar

from ..economics.lifetime import over_a_year
from ..report.studies.losses import Cases
from ..timeline import Timeline
from .job import Job

if TYPE_CHECKING:
    from ..advice import Technology
    from ..battery import Battery

_Kind = TypeVar("_Kind", "Battery", "Technology")
_Result = TypeVar("_Result")

POWERS = ("power", "charge_power", "discharge_power")
EFFICIENCIES = ("charge_efficiency", "discharge_efficiency", "round_trip_efficiency")


def with_losses(battery: _Kind, **losses: Any) -> _Kind:
    """Return a battery with these losses in place of its own, however they were stated."""
    changes: dict[str, Any] = dict.fromkeys(EFFICIENCIES) | losses
    return dataclasses.replace(battery, **changes)


def cases_of(job: Job, own: _Result, typical: _Result | None) -> Cases[_Result]:
    """Pair a result with the `typical` one, which leads unless the user has chosen the losses."""
    cases = Cases(own, typical, chosen=any(map(job.states, ("losses", *EFFICIENCIES))))
    if cases.lead is not own and "losses" in job.figures:
        job.restate("losses", label="die Batterieverluste", choices={"none": "üblich"})
    return cases


def note_idle_power(job: Job, battery: Battery | Technology) -> None:
    """Note that the power has no effect, if each direction has its own."""
    if battery.charge_power is not None and battery.discharge_power is not None:
        job.ignore("neben --charge-power und --discharge-power", "power")


def note_idle_seasons(job: Job, timeline: Timeline) -> None:
    """Note that there is nothing to weigh, if no season comes twice."""
    if not over_a_year(timeline):
        job.ignore("bei höchstens einem Jahr Daten", "equal_seasons")
