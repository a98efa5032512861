import pytest
from hypothesis import given
from hypothesis import strategies as st

from battery_forecast import InputError
from battery_forecast.economics import Component, Finance, RunningCosts, calculate_annuity

percents = st.integers(-10, 20)


@given(percents, percents, st.integers(1, 60), st.integers(1, 60))
def test_the_annuity_is_worth_what_the_payments_of_each_year_are(rate, rise, period, life):
    q, r = 1 + rate / 100, 1 + rise / 100
    purchases = range(0, period, life)
    left = 1000 * r ** purchases[-1] * (purchases[-1] + life - period) / life
    worth = sum(1000 * r**year / q**year for year in purchases) - left / q**period
    worth += sum((20 + 70 - 40) * r ** (year - 1) / q**year for year in range(1, period + 1))

    result = calculate_annuity(
        [Component("1000 €", f"{life} Jahre", upkeep="2 %")],
        Finance(rate=f"{rate} %", escalation=f"{rise} %", years=period),
        running=RunningCosts(other="70 €", revenue="40 €"),
    )
    instalments = sum(result.annuity.m_as("€") / q**year for year in range(1, period + 1))
    assert instalments == pytest.approx(worth, abs=1e-6)
    assert result.replacements == len(purchases) - 1


def test_the_defaults_need_no_arguments():
    result = calculate_annuity([Component("10000 €", "15 Jahre")])
    assert result.annuity.m_as("€") == pytest.approx(1089.66, abs=0.005)


@pytest.mark.parametrize(
    "arguments",
    [
        {"components": Component("1 €")},
        {"components": ["1 €"]},
        {"components": [], "finance": "5 %"},
        {"components": [], "demands": [("1 kWh", "1 €/kWh")]},
    ],
)
def test_a_wrong_type_is_refused(arguments):
    with pytest.raises(InputError, match="erwartet"):
        calculate_annuity(**arguments)
