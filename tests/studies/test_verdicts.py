import pytest

from battery_forecast import InputError, quantity
from battery_forecast.figures import Figure
from battery_forecast.studies.verdicts import proviso, tipping_points

PRICE = Figure("der höchste Preis", "€", "", key="price", plausible=(0, 100))
COSTS = Figure("die Fixkosten", "€", "", key="costs", plausible=(0, 1000))
LIFE = Figure("die Lebensdauer", "Jahre", "", key="life", plausible=(5, 25))
DEFAULTS = {PRICE: quantity("10 €"), COSTS: quantity("500 €"), LIFE: quantity("10 Jahre")}


def tippings(margin):
    def plain(**values):
        stated = {each.key: value for each, value in DEFAULTS.items()} | values
        return margin(**{key: value.magnitude for key, value in stated.items()})

    return tipping_points(plain, DEFAULTS, yes="geht es", no="geht es nicht", progress=print)


def test_each_default_that_turns_the_verdict_gets_its_break_even_value():
    found = tippings(lambda price, costs, life: price * life**2 - 4 * costs)
    assert [each.limit for each in found] == pytest.approx([20, 250, 200**0.5], rel=1e-3)
    assert proviso(found, ["life"]) == (
        "Das hängt an Vorgaben: Bei einer Lebensdauer über 14,1 Jahren (statt 10), einem höchsten "
        "Preis über 20 € (statt 10) oder Fixkosten unter 250 € (statt 500) geht es."
    )


def test_a_firm_verdict_needs_no_proviso():
    assert proviso(tippings(lambda price, costs, life: 2000 - costs), []) == ""


def test_of_two_break_even_values_the_nearer_counts():
    (found,) = tippings(lambda price, costs, life: (costs - 100) * (700 - costs))
    assert (found.beyond, found.then) == ("über 700 €", "geht es nicht")


def test_a_limit_is_shown_with_the_digits_that_tell_it_from_the_default():
    (found,) = tippings(lambda price, costs, life: 100 * (500.2 - costs))
    assert found.beyond == "über 500,2 €"


def test_an_end_that_the_stated_inputs_rule_out_is_no_error():
    def margin(price, costs, life):
        if price > 60:
            raise InputError("zu hoch")
        return 30 - price

    assert [each.limit for each in tippings(margin)] == pytest.approx([30], rel=1e-3)
