"""What the studies of a battery share."""

from __future__ import annotations

import dataclasses
from typing import TYPE_CHECKING, Any, TypeVar

from .job import Job

if TYPE_CHECKING:
    from ..advice import Technology
    from ..battery import Battery

_Kind = TypeVar("_Kind", "Battery", "Technology")

POWERS = ("power", "charge_power", "discharge_power")
_EFFICIENCIES = ("charge_efficiency", "discharge_efficiency", "round_trip_efficiency")


def with_losses(battery: _Kind, **losses: Any) -> _Kind:
    """Return a battery with these losses in place of its own, however they were stated."""
    changes: dict[str, Any] = dict.fromkeys(_EFFICIENCIES) | losses
    return dataclasses.replace(battery, **changes)


def note_idle_power(job: Job, battery: Battery | Technology) -> None:
    """Note that the power has no effect, if each direction has its own."""
    if battery.charge_power is not None and battery.discharge_power is not None:
        job.ignore("neben --charge-power und --discharge-power", "power")
