"""The optimiser's two problems as linear programmes for HiGHS: the oracle, and the speed peer."""

import numpy as np
from scipy import sparse
from scipy.optimize import Bounds, LinearConstraint, milp

_HUGE = 1000  # kWh; more than any small case moves in a slice


def _solve(costs, highs, rows, battery, switches=0):
    """Minimise over blocks of one variable a slice: the level, the flows, and binary switches."""
    n = len(costs[1])
    lows = [battery.lowest] + [0] * (len(costs) - 1)

    def spread(blocks):
        return np.concatenate([np.broadcast_to(each, n) for each in blocks]).astype(float)

    def block(factor):
        return factor if sparse.issparse(factor) else sparse.diags_array(spread([factor]))

    result = milp(
        spread(costs),
        bounds=Bounds(spread(lows), spread([battery.highest, *highs])),
        constraints=[
            LinearConstraint(sparse.hstack([block(f) for f in factors]), low, high)
            for factors, low, high in rows(sparse.eye_array(n), sparse.eye_array(n, k=-1))
        ],
        integrality=spread([0] * (len(costs) - switches) + [1] * switches),
        options={"mip_rel_gap": 0},
    )
    assert result.success, result.message
    return result.fun


def home_optimum(meter, battery, terms, *, exact=False):
    """Return the least cost. Only `exact` keeps the charges in their order, and forbids a
    discharge beside a purchase.

    The variables are the level, the discharge, the paid surplus stored, the purchase, the surplus
    stored from beyond the limit, whether the slice purchases, and whether it stores paid surplus.
    """
    buy, sell = terms.buy, terms.sell
    hours, start = meter.timeline.hours, np.eye(1, len(meter))[0] * battery.start
    into, out = battery.charge_efficiency, 1 / battery.discharge_efficiency
    deliverable = np.minimum(meter.draw, battery.discharge_power * hours)
    paid = np.minimum(meter.feed_in, terms.limit * hours)
    excess = meter.feed_in - paid
    blocks = 7 if exact else 5 if excess.any() else 4

    def rows(unit, before):
        yield [unit - before, out, -into, -into, -into, 0, 0][:blocks], start, start
        yield [before, -out, 0, 0, 0, 0, 0][:blocks], battery.lowest - start, np.inf
        yield [0, 0, 1, 1, 1, 0, 0][:blocks], 0, battery.charge_power * hours
        if exact:
            yield [0, 0, 0, 1, 0, -_HUGE, 0], -np.inf, 0
            yield [0, 1, 0, 0, 0, deliverable, 0], -np.inf, deliverable
            yield [0, 0, 1, 0, 1, -meter.feed_in, 0], 0, np.inf
            yield [0, 0, 1, 0, 0, 0, -paid], -np.inf, 0
            yield [0, 0, 0, 0, 1, 0, -excess], 0, np.inf

    costs = [0, terms.wear * out - buy, sell, buy, 0, 0, 0][:blocks]
    highs = [deliverable, paid, np.inf if terms.grid_charging else 0, excess, 1, 1][: blocks - 1]
    idle = buy @ (meter.draw + battery.standby * hours) - sell @ paid
    return idle + _solve(costs, highs, rows, battery, switches=2 * exact)


def standalone_optimum(buy, sell, battery, hours, *, wear=0.0):
    """Return the least cost with one signed flow. Variables: level, sale, purchase, direction."""
    start = np.eye(1, len(buy))[0] * battery.start
    into, out = battery.charge_efficiency, 1 / battery.discharge_efficiency

    def rows(unit, before):
        yield [unit - before, out, -into, 0], start, start
        yield [0, 0, 1, -_HUGE], -np.inf, 0
        yield [0, 1, 0, _HUGE], -np.inf, _HUGE

    highs = [battery.discharge_power * hours, battery.charge_power * hours, 1]
    idle = battery.standby * hours * buy.sum()
    return idle + _solve([0, wear * out - sell, buy, 0], highs, rows, battery, switches=1)
