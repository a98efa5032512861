import numpy as np
import numpy_financial as npf
import pytest
from hypothesis import given
from hypothesis import strategies as st

from battery_forecast import InputError, quantity
from battery_forecast.economics import Investment, appraise, appraise_cash_flows
from battery_forecast.economics.cashflow import present_values, returns_of
from battery_forecast.figures import plain_values

euros = st.integers(1, 1_000_000).map(lambda cents: cents / 100)
any_flows = st.lists(st.integers(-1000, 1000), min_size=1, max_size=30).map(np.float64)
rates = st.integers(-20, 100).map(lambda percent: percent / 100)


@given(euros, st.lists(euros, min_size=1, max_size=40), rates)
def test_an_ordinary_investment_agrees_with_numpy_financial(cost, returns, rate):
    flows = np.array([-cost, *returns])
    result = returns_of(flows, rate)
    assert result.npv.m_as("€") == pytest.approx(npf.npv(rate, flows), abs=1e-6)
    assert result.irr.m_as("") == pytest.approx(npf.irr(flows), abs=1e-9)


@given(any_flows, rates)
def test_each_figure_is_finite_or_absent_with_a_reason(flows, rate):
    result = returns_of(flows, rate)
    absent = {
        key for key in ("irr", "payback", "discounted_payback") if getattr(result, key) is None
    }
    assert absent == set(result.absences)
    assert all(np.isfinite(value) for value in plain_values(result).values() if value is not None)
    if result.irr is not None:
        present = present_values(flows, result.irr.m_as(""))
        assert abs(present.sum()) <= 1e-6 * np.abs(present).sum()


@given(any_flows)
def test_the_running_total_is_zero_at_the_payback_and_never_negative_after_it(flows):
    payback, totals = returns_of(flows, 0).payback, flows.cumsum()
    assert (payback is None) == (totals[-1] < 0 or not flows.any())
    if payback is not None and (years := payback.m_as("year")):
        assert np.interp(years, range(len(flows)), totals) == pytest.approx(0, abs=1e-9)
        assert (totals[int(np.ceil(years)) :] >= 0).all()


def test_an_extreme_internal_rate_overflows_nothing():
    flows = np.array([-1e15, 0.01, *[0] * 98, 1e-6])
    assert present_values(flows, returns_of(flows, 0).irr.m_as(""))[1:].sum() == pytest.approx(1e15)


def test_other_units_change_nothing():
    in_euros = appraise(Investment("1000 €", "300 €", 5, rate="5 %"))
    others = appraise(Investment(quantity("100000 ct"), "300 € pro Jahr", "60 Monate"))
    assert plain_values(others) == pytest.approx(plain_values(in_euros))


def test_float_noise_starts_no_further_year():
    investment = Investment("1 €", "1 €", 20, cycles=np.nextafter(300, 0), cycle_life=4500)
    assert len(appraise(investment).cash_flows) == 1 + 15


@pytest.mark.parametrize(
    ("flows", "message"),
    [
        ([-1000, 300], "fehlt die Einheit"),
        (["-1000 kWh"], "falsche Einheit"),
        ("-1000 €", "eine Liste"),
        (5, "eine Liste"),
        ([], "vom Jahr 0"),
        (["1 €"] * 102, "zum Jahr 100"),
    ],
)
def test_bad_cash_flows_are_refused(flows, message):
    with pytest.raises(InputError, match=message):
        appraise_cash_flows(flows)
