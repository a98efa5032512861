"""For each kind of measurements, how the rest is made."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ... import german
from ...errors import InputError
from ...series import MeterSeries
from ...timeline import Floats
from . import remarks
from .measurements import Known, Measurements
from .netting import Flows, Periods, netted, netted_unevenly
from .typical import Typical

_NOON = range(11, 15)
_IDLE_NOONS = 0.1  # a home without PV never draws nothing


class Columns(NamedTuple):
    """The columns of a meter series."""

    flows: Flows
    generation: Floats | None


@dataclass(frozen=True, eq=False)
class Given:
    """Measurements on the slices of the estimate."""

    measured: Measurements
    meter: MeterSeries

    def periods(self, key: str) -> Periods:
        """Return the days or months for which a column has only totals."""
        length = len(self.measured.meter)
        return Periods.of(self.measured.totals.get(key, ()), length, len(self.meter) // length)

    def shaped(self, key: str, shape: Callable[[], Floats]) -> Floats:
        """Return a column, with its totals in the given shape."""
        values: Floats = getattr(self.meter, key)
        return self.periods(key).spread(values, shape()) if key in self.measured.totals else values


def _sun(typical: Typical, given: Given) -> Floats:
    """Return the shape for totals. A day's total tells its own weather; a month's does not."""
    return typical.sun(clouds=given.measured.monthly)


def _with_plant(typical: Typical, given: Given) -> Columns:
    """Net the generation of a planned plant against the measured load."""
    measured, load = given.measured, given.shaped("draw", typical.load_shape)
    if measured.simulation is None:
        generation = typical.plant()
    else:
        generation = typical.taken_from(measured.simulation, measured.peak_kwp)
    if generation.any() and _idle_at_noon(given.meter):
        typical.warn(remarks.HAS_PV)
    net = netted_unevenly if measured.totals else netted
    return Columns(net(load + typical.additions(), generation), generation)


def _idle_at_noon(meter: MeterSeries) -> bool:
    noon = np.isin(meter.timeline.index.hour, _NOON)
    if meter.missing is not None:
        noon &= ~meter.missing
    return bool(np.count_nonzero(meter.draw[noon] == 0) > _IDLE_NOONS * noon.sum())


def _with_household(typical: Typical, given: Given) -> Columns:
    """Net the measured generation against an estimated load."""
    generation = given.shaped("generation", lambda: _sun(typical, given)) * typical.resized(
        given.measured.peak_kwp
    )
    load = typical.household() + typical.additions()
    return Columns(netted_unevenly(load, generation), generation)


def _with_draw(typical: Typical, given: Given) -> Columns:
    """Keep the measured feed-in, and find the draw that goes with it."""
    load, measured = typical.household() + typical.additions(), given.meter.feed_in
    summed = given.periods("feed_in")
    if (generation := given.meter.generation) is None:
        typical.warn(remarks.SURPLUS)
        periods = summed if summed.covered.all() else Periods.days(typical.timeline)
        total = periods.sums(measured)
        generation = periods.sunny_enough(load, _sun(typical, given), lambda _, fed: fed > total)
    else:
        generation = given.shaped("generation", lambda: _sun(typical, given))
    flows = netted_unevenly(load, generation)
    feed_in = summed.spread(measured, flows.feed_in)
    if given.meter.generation is not None:
        return Columns(Flows((load - generation + feed_in).clip(min=0), feed_in), generation)
    draw = np.where(summed.covered | (measured == 0), flows.draw, 0)
    return Columns(Flows(draw, feed_in), (load - draw + feed_in).clip(min=0))


def _from_totals(typical: Typical, given: Given) -> Columns:
    """Give each period as much sun as makes its draw and feed-in stand in their true ratio."""
    meter = given.meter
    periods = max(map(given.periods, Flows._fields), key=lambda each: each.covered.sum())
    drawn, fed = periods.sums(meter.draw), periods.sums(meter.feed_in)
    load = typical.load_shape()
    sun = periods.sunny_enough(load, _sun(typical, given), lambda d, f: f * drawn > fed * d)
    shapes = netted_unevenly(load, sun)
    flows = Flows(
        given.periods("draw").spread(meter.draw, shapes.draw),
        given.periods("feed_in").spread(meter.feed_in, shapes.feed_in),
    )
    direct = periods.spread(meter.draw + meter.feed_in, load + sun) * _used_share(load, sun)
    return _with_additions(typical, flows, _generation(typical, given, flows, direct))


def _used_share(load: Floats, sun: Floats) -> Floats:
    both = load + sun
    return np.divide(np.minimum(load, sun), both, out=np.zeros_like(both), where=both > 0)


def _generation(typical: Typical, given: Given, flows: Flows, direct: Floats) -> Floats | None:
    """Return the feed-in plus the direct use, of the shape `direct`, if its total is known."""
    generation, used = given.meter.generation, typical.figures.consumption is not None
    if generation is not None:
        if used:
            raise InputError(
                "Die Messwerte enthalten auch die Erzeugung; darum bliebe der Jahresverbrauch ohne "
                "Wirkung."
            )
        at_once = given.periods("generation").spread(generation - flows.feed_in, direct)
        return given.shaped("generation", lambda: flows.feed_in + at_once.clip(min=0))
    if not used:
        return None
    load, drawn = float(typical.household().sum()), float(flows.draw.sum())
    if load < drawn:
        raise InputError(
            f"Der Jahresverbrauch ergibt für diese Zeit {german.measure(load, 'kWh', 0)}; das ist "
            f"weniger als der Netzbezug von {german.measure(drawn, 'kWh', 0)}."
        )
    return flows.feed_in + direct * ((load - drawn) / float(direct.sum() or 1))


def _as_measured(typical: Typical, given: Given) -> Columns:
    meter = given.meter
    return _with_additions(typical, Flows(meter.draw, meter.feed_in), meter.generation)


def _with_additions(typical: Typical, flows: Flows, generation: Floats | None) -> Columns:
    """Serve a heat pump and a car from the surplus first, and from the grid after that."""
    rest = netted(typical.additions(), flows.feed_in)
    return Columns(Flows(flows.draw + rest.draw, rest.feed_in), generation)


METHODS: Mapping[Known, Callable[[Typical, Given], Columns]] = {
    Known.LOAD: _with_plant,
    Known.GENERATION: _with_household,
    Known.FEED_IN: _with_draw,
    Known.TOTALS: _from_totals,
    Known.EVERYTHING: _as_measured,
}
