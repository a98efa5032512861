import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from battery_forecast.heat.store import run_buffered, run_switched

DEMAND = np.random.default_rng(1).uniform(0, 140, 48) * (np.arange(48) % 7 > 0)


def in_tiny_steps(demand, full, low, high, level, parts=4000):
    """The rule as a plain loop that looks at the store only between steps."""
    given = made = starts = 0
    running = False
    for wanted in np.repeat(demand / parts, parts).tolist():
        if not running and level <= low:
            running, starts = True, starts + 1
        running = running and level < high
        made += running * full / parts
        level += running * full / parts - wanted
        given += wanted + min(level, 0)
        level = max(level, 0)
    return given, made, starts


@pytest.mark.parametrize(("low", "high", "start"), [(40, 160, 0), (4, 16, 20), (100, 400, 300)])
def test_switching_at_the_moment_is_the_limit_of_tiny_steps(low, high, start):
    heat, shares, _, starts = run_switched(DEMAND, 100.0, low, high, start)
    expected = in_tiny_steps(DEMAND, 100, low, high, start)
    assert (heat.sum(), 100 * shares.sum()) == pytest.approx(expected[:2], rel=2e-3)
    assert starts == pytest.approx(expected[2], abs=1)


@given(st.integers(2, 12), st.floats(0.01, 500), st.floats(0, 1))
def test_the_slice_length_changes_nothing(parts, capacity, filled):
    levels = (0.2 * capacity, 0.8 * capacity, filled * capacity)
    whole = run_switched(DEMAND, 100.0, *levels)
    split = run_switched(np.repeat(DEMAND / parts, parts), 100 / parts, *levels)
    assert split[0].reshape(-1, parts).sum(axis=1) == pytest.approx(whole[0], abs=1e-5)
    assert split[2][parts - 1 :: parts] == pytest.approx(whole[2], abs=1e-5)
    assert split[3] == whole[3]


def test_a_thimble_of_a_store_does_not_take_a_step_for_each_cycle():
    _, shares, _, starts = run_switched(np.array([50.0]), 100.0, 0.0, 1e-6, 0.0)
    assert (shares[0], starts) == pytest.approx((0.5, 25_000_000))


@pytest.mark.parametrize(
    ("kernel", "arguments"),
    [
        (run_switched, (DEMAND, 100.0, 4.0, 16.0, 0.0)),
        (run_buffered, (DEMAND, DEMAND[::-1].copy(), DEMAND / 2, DEMAND / 99, 0.01, 80.0, 5.0)),
    ],
    ids=["switched", "buffered"],
)
def test_compiled_and_interpreted_agree(kernel, arguments):
    both = zip(kernel.compiled(*arguments), kernel.interpreted(*arguments), strict=True)
    for compiled, interpreted in both:
        assert compiled == pytest.approx(interpreted, abs=1e-9)
