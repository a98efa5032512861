import pickle

import pint
import pytest

from battery_forecast import Battery, InputError, Prices, Quantity, quantity
from battery_forecast.figures import figures_of, title_of
from battery_forecast.units import magnitude


@pytest.mark.parametrize(
    ("text", "unit", "value"),
    [
        ("1,5 kWh", "Wh", 1500),
        ("0,5 kWh", "kWh", 0.5),
        ("2 TWh", "GWh", 2000),
        ("10kwh", "kWh", 10),
        ("−5 kW", "W", -5000),
        ("30 ct", "€", 0.3),
        ("0.30EUR/kWh", "ct/kWh", 30),
        ("80 Euro pro MWh", "€/kWh", 0.08),
        ("95%", "", 0.95),
        ("90 min", "h", 1.5),
        ("2 Jahre", "h", 17520),
        ("20 °C", "K", 293.15),
        ("2 m³", "l", 2000),
        ("1,5 t", "kg", 1500),
    ],
)
def test_german_text_becomes_a_quantity(text, unit, value):
    assert magnitude(quantity(text), unit) == pytest.approx(value)


def test_quantities_convert_as_pint_users_expect():
    assert quantity("88 Cent").to("€").magnitude == pytest.approx(0.88)
    assert (quantity("2 kW") * quantity("30 min")).m_as("kWh") == pytest.approx(1)


@pytest.mark.parametrize(
    ("value", "cause"),
    [
        (5, "fehlt die Einheit"),
        ("5", "fehlt die Einheit"),
        ("5 kW", "falsche Einheit. Erwartet wird eine Energie"),
        (quantity("5 kW"), "falsche Einheit"),
        ("5 mWh", "Meinten Sie „MWh“"),
        ("5 kWh**2", "kenne ich nicht"),
        ("fünf kWh", "keine Zahl"),
        ("-1 kWh", "negativ"),
        (float("nan") * quantity("1 kWh"), "außerhalb"),
        (None, "kein einzelner Wert"),
    ],
)
def test_a_bad_input_is_refused_by_name(value, cause):
    with pytest.raises(InputError, match=f"^Kapazität: .*{cause}"):
        Battery(value)


def test_a_callers_own_registry_is_understood():
    theirs = pint.UnitRegistry()
    battery = Battery(5000 * theirs.Wh, charge_efficiency=theirs.Quantity(90, "percent"))
    assert (battery.ratings.capacity, battery.ratings.charge_efficiency) == pytest.approx((5, 0.9))
    with pytest.raises(InputError, match="kenne ich nicht"):
        Battery(5 * theirs.calorie)


def test_a_figure_names_its_json_key_and_its_heading():
    price = figures_of(Prices)["price"]
    assert (price.column, price.heading) == ("price_ct_per_kwh", "Strompreis (ct/kWh)")


@pytest.mark.parametrize(
    ("label", "title"),
    [
        ("der niedrigste Ladestand", "Niedrigster Ladestand"),
        ("das erste Jahr", "Erstes Jahr"),
        ("die entgangene Vergütung", "Entgangene Vergütung"),
        ("die festen Kosten", "Feste Kosten"),
    ],
)
def test_titles_decline_their_adjectives(label, title):
    assert title_of(label) == title


def test_the_quantity_class_makes_what_results_calculate_with():
    assert (Quantity(5, "kWh") + Battery("500 Wh").capacity).m_as("kWh") == 5.5
    assert (Quantity(1, "€") - quantity("12 ct")).m_as("EUR") == 0.88
    assert Quantity("1,5 kWh") == Quantity("1.5 kWh") == quantity("1500 Wh")


def test_the_quantity_class_still_covers_pints_own():
    assert isinstance(quantity("5 kWh"), Quantity)
    assert isinstance(pint.Quantity(5, "kWh"), Quantity)
    assert not isinstance(5, Quantity)
    assert Quantity(1, "inch") + pint.Quantity(1, "inch") == pint.Quantity(2, "inch")


@pytest.mark.parametrize("text", ["88 ct", "30 ct/kWh", "20 °C", "2 m³", "95 %", "1 C", "2 Jahre"])
def test_quantities_and_units_are_pickled_without_the_callers_registry(text):
    original = quantity(text)
    restored, unit = pickle.loads(pickle.dumps((original, original.units)))
    assert (restored, unit, (restored - original).magnitude) == (original, original.units, 0)
    assert "euro" not in pint.get_application_registry()
    assert pickle.loads(pickle.dumps(pint.Quantity(1, "ct"))).units == "carat"
