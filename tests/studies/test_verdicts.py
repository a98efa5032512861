import pytest

from battery_forecast import InputError, quantity
from battery_forecast.figures import Figure
from battery_forecast.studies.verdicts import proviso, ranked, tipping_points

PRICE = Figure("der höchste Preis", "€", "", key="price", plausible=(0, 100))
COSTS = Figure("die Fixkosten", "€", "", key="costs", plausible=(0, 1000))
LIFE = Figure("die Lebensdauer", "Jahre", "", key="life", plausible=(5, 25))
DEFAULTS = {PRICE: quantity("10 €"), COSTS: quantity("500 €"), LIFE: quantity("10 Jahre")}


def tippings(margin):
    def plain(values):
        stated = {each.key: value for each, value in DEFAULTS.items()} | values
        return margin(**{key: value.magnitude for key, value in stated.items()})

    return tipping_points(plain, DEFAULTS, yes="geht es", no="geht es nicht", progress=print)


def values(found):
    return [limit.value for each in found for limit in each.limits]


def test_each_default_that_turns_the_verdict_gets_its_break_even_value():
    found = tippings(lambda price, costs, life: price * life**2 - 4 * costs)
    assert values(found) == pytest.approx([20, 250, 200**0.5], rel=1e-3)
    assert proviso(ranked(found, ["life"])) == (
        "Das hängt von Annahmen ab: Bei einer Lebensdauer über 14,1 Jahren (statt 10), "
        "einem höchsten Preis über 20 € (statt 10) oder Fixkosten unter 250 € (statt 500) geht es."
    )


def test_a_firm_verdict_needs_no_proviso():
    assert proviso(tippings(lambda price, costs, life: 2000 - costs)) == ""


def test_of_two_break_even_values_the_nearer_counts():
    (found,) = tippings(lambda price, costs, life: (costs - 100) * (700 - costs))
    assert (found.limits[0].beyond, found.then) == ("über 700 €", "geht es nicht")


def test_a_limit_is_shown_with_the_digits_that_tell_it_from_the_default():
    (found,) = tippings(lambda price, costs, life: 100 * (500.2 - costs))
    assert proviso([found]) == (
        "Das ist knapp und hängt von Annahmen ab: "
        "Bei Fixkosten über 500,2 € (statt 500) geht es nicht."
    )


def test_an_end_that_the_stated_inputs_rule_out_is_no_error():
    def margin(price, costs, life):
        if price > 60:
            raise InputError("zu hoch")
        return 30 - price

    assert values(tippings(margin)) == pytest.approx([30], rel=1e-3)


def test_defaults_that_turn_a_verdict_only_together_are_found():
    """Each can take 90 of the 108, and half way to their ends the three take 135."""
    (found,) = tippings(
        lambda price, costs, life: 108 - (price - 10) - 0.18 * (costs - 500) - 6 * (life - 10)
    )
    assert sorted(values([found])) == pytest.approx([16, 46, 700], rel=1e-3)
    assert proviso([found]).count("und zugleich") == 1
    assert len(found.data["together_with"]) == 2


def test_all_defaults_at_their_worst_at_once_are_no_doubt():
    assert tippings(lambda price, costs, life: 250 - price - 0.18 * costs) == []
