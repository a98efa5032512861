"""Charging on a plan that a home can follow: it knows published prices and its own past only.

The plan is no schedule of powers, which the first cloud would spoil. It says what a stored kWh
is worth (`worth`), given what the home expects (`outlook`). In each slice the battery holds that
against the real meter: it takes each of the slice's `options` up to the level at which the
option's price and the worth meet.

Plans are made at midnight and when prices are published, and reach as far as prices are known.
What is left then is worth what energy was worth at the last midnights, and at the end of the data
nothing. Until it has seen a whole day, the battery only stores surplus.
"""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ..battery import Ratings
from ..series import MeterSeries
from ..timeline import Floats
from . import losses, outlook
from .home import operate, self_consumption
from .kernel import kernel
from .ledger import Ledger
from .options import DRAW, EXCESS, GRID, SURPLUS, Terms, take_hull
from .publication import Round, rounds
from .worth import LAYERS, walk_back

_LEARNING = 0.25  # the least share of the last midnight in the worth of what is left
_DUST = 1e-11  # of the capacity; a smaller move is rounding noise
_TIE = 1e-9  # €/kWh; at equal worth the battery does what it would do without a plan


class Followed(NamedTuple):
    """The flows under a plan, and the €/kWh at which it valued the last kWh after each slice."""

    ledger: Ledger
    worth: Floats


class _Options(NamedTuple):
    """One row a slice, one column an option.

    Attributes:
        wishes: The kWh at the meter if the battery takes this option and the charges before it.
        cells: What that takes from the cells, or puts into them.
        moves: The option's own change of the level.
        ratios: Its kWh at the meter for each kWh of that.
    """

    wishes: Floats
    cells: Floats
    moves: Floats
    ratios: Floats


@dataclass(frozen=True, eq=False)
class Planner:
    """Plans for one home and its terms. What does not depend on the battery is worked out once."""

    meter: MeterSeries
    terms: Terms

    def follow(self, battery: Ratings) -> Followed:
        """Run a battery on its plans."""
        meter, terms = self.meter, self.terms
        layer = (battery.highest - battery.lowest) / LAYERS
        if layer <= 0:
            ledger = self_consumption(meter, battery, terms.limit)
            return Followed(ledger, np.full(len(meter), np.nan))
        options = self._options(battery)
        worth, planned = self._worth(options, layer)

        costs = self._prices * options.ratios
        costs[:, DRAW] -= terms.wear
        take_hull(options.moves[:, EXCESS:], costs[:, EXCESS:])
        costs[options.moves == 0] = np.inf
        costs[:planned] = np.inf, -np.inf, -np.inf, np.inf
        keep, fill_to, take_in, marginal = _react(
            worth,
            costs,
            options.wishes,
            options.cells,
            battery.lowest,
            battery.highest,
            battery.start,
        )
        marginal[:planned] = np.nan
        ledger = operate(
            meter,
            battery,
            deliver=meter.draw,
            take_in=take_in,
            limit=terms.limit,
            keep=keep,
            fill_to=fill_to,
        )
        return Followed(ledger, marginal)

    @cached_property
    def _prices(self) -> Floats:
        """The €/kWh of each option in each slice; infinite where it is forbidden."""
        prices = np.zeros((len(self.meter), 4))
        prices[:, DRAW], prices[:, SURPLUS] = self.terms.buy, self.terms.sell
        prices[:, GRID] = np.where(self.terms.grid_charging, self.terms.buy, np.inf)
        return prices

    @cached_property
    def _plans(self) -> list[tuple[Round, Floats]]:
        """Each round that has a day behind it, with the weights of its days in its slices."""
        day, likeness = outlook.slices_a_day(self.meter.timeline), outlook.likeness(self.meter)
        plans = []
        for each in rounds(self.meter.timeline, at_midnight=True):
            if days := each.first // day:
                weights = likeness[each.first : each.stop, :days]
                plans.append((each, weights / weights.sum(axis=1, keepdims=True)))
        return plans

    def _options(self, battery: Ratings) -> _Options:
        meter, hours = self.meter, self.meter.timeline.hours
        most = battery.charge_power * hours
        if np.isinf(most):
            most = (battery.highest - battery.lowest) / battery.charge_efficiency
        wishes, cells = np.empty((2, 4, len(meter)))
        wishes[DRAW] = np.minimum(meter.draw, battery.discharge_power * hours)
        wishes[EXCESS] = np.clip(meter.feed_in - self.terms.limit * hours, 0.0, most)
        wishes[SURPLUS], wishes[GRID] = np.minimum(meter.feed_in, most), most
        cells[DRAW] = losses.taken_out(wishes[DRAW], battery, hours)
        cells[EXCESS:] = losses.stored(wishes[EXCESS:], battery, hours)
        energies, moves = wishes.copy(), cells.copy()
        energies[SURPLUS:] -= wishes[EXCESS:GRID]
        moves[SURPLUS:] -= cells[EXCESS:GRID]
        moves[moves < _DUST * battery.capacity] = 0.0
        ratios = np.divide(energies, moves, out=np.ones_like(moves), where=moves > 0)
        moves[DRAW] *= -1
        return _Options(*(np.ascontiguousarray(each.T) for each in (wishes, cells, moves, ratios)))

    def _worth(self, options: _Options, layer: float) -> tuple[Floats, int]:
        """Return the worth of each layer after each slice, and the first slice with a plan."""
        slices, day = len(self.meter), outlook.slices_a_day(self.meter.timeline)
        worth, moves = np.zeros((slices, LAYERS)), (options.moves / layer).clip(-LAYERS, LAYERS)
        planned = self._plans[0][0].first if self._plans else slices
        left = np.full(LAYERS, self.terms.sell[:planned].mean())
        walk = walk_back.for_work(slices * min(slices // day, outlook.DAYS) // outlook.DAYS)
        midnights = 0
        for (first, stop, known), weights in self._plans:
            at_start = walk(
                self._prices[first:known],
                moves[:first],
                options.ratios[:first],
                self.terms.wear,
                weights,
                first,
                day,
                left if known < slices else np.zeros(LAYERS),
                worth[first:stop],
            )
            if known - first < 1.25 * day:  # made at midnight, and not with tomorrow's prices
                midnights += 1
                left += max(1 / midnights, _LEARNING) * (at_start - left)
        return worth, planned


@kernel(microseconds=20)
def _react(
    worth: Floats,
    costs: Floats,
    wishes: Floats,
    cells: Floats,
    lowest: float,
    highest: float,
    level: float,
) -> Floats:
    """Return `operate`'s `keep`, `fill_to` and `take_in`, and the worth at the level reached."""
    orders, meet = np.zeros((4, len(worth))), np.empty(4)
    layer = (highest - lowest) / LAYERS
    for t in range(len(worth)):
        for option in range(4):
            least = costs[t, option] + (_TIE if option in (DRAW, GRID) else -_TIE)
            layers = 0
            while layers < LAYERS and worth[t, layers] > least:
                layers += 1
            meet[option] = highest if layers == LAYERS else lowest + layers * layer
        refill = 0.0  # what this slice's own surplus puts back for less than delivering saves
        for option in (EXCESS, SURPLUS):
            refill = cells[t, option] if costs[t, option] < costs[t, DRAW] else refill
        keep = max(max(meet[DRAW], meet[GRID]) - refill, lowest)  # never to discharge and buy
        level = reached = max(level - cells[t, DRAW], min(keep, level))
        orders[0, t] = keep
        for option in range(EXCESS, GRID + 1):
            possible = min(level + cells[t, option], meet[option])
            if possible > reached + _DUST * highest:
                reached, orders[1, t], orders[2, t] = possible, meet[option], wishes[t, option]
        level = reached
        orders[3, t] = worth[t, min(int((level - lowest) / layer), LAYERS - 1)]
    return orders
