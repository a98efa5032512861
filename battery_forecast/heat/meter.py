"""The link to the battery: a plant's electricity, behind a home's meter."""

from __future__ import annotations

import dataclasses

import numpy as np

from ..errors import InputError, expect_type
from ..series import MeterSeries
from .results import PlantResult


def add_to_meter(meter: MeterSeries, result: PlantResult) -> MeterSeries:
    """Return what the meter would have seen with the plant's heat pumps and CHP units behind it.

    In each slice, a heat pump first uses what the home fed in and draws the rest; a CHP unit first
    covers what the home drew and feeds in the rest. The result covers the period that both share,
    on the finer step. `generation` stays that of the photovoltaics.

    Raises:
        InputError: The periods do not overlap.
    """
    expect_type(meter=(meter, MeterSeries), result=(result, PlantResult))
    own = result.load.timeline
    shared = meter.timeline.overlap(own)
    if shared is None:
        raise InputError(
            f"Die Messwerte ({meter.timeline}) und die Wärmelast ({own}) überschneiden sich nicht."
        )
    runs = [each.operation for each in result.generators]
    net = np.sum([run.electricity_used - run.electricity_made for run in runs], axis=0)
    needed, made = (np.maximum(own.resample(each, shared, "energy"), 0.0) for each in (net, -net))
    home = meter.on(shared)
    surplus_used, draw_covered = np.minimum(needed, home.feed_in), np.minimum(made, home.draw)
    warnings = [*meter.warnings, *result.supply_warnings]
    if (meter.timeline.start, meter.timeline.end) != (own.start, own.end):
        warnings.append(f"Messwerte und Wärmelast überschneiden sich nur von {shared}.")
    return dataclasses.replace(
        home,
        draw=home.draw - draw_covered + (needed - surplus_used),
        feed_in=home.feed_in - surplus_used + (made - draw_covered),
        notes=(*meter.notes, *result.load.notes, "Der Strom der Wärmeerzeuger ist eingerechnet."),
        warnings=tuple(warnings),
    )
