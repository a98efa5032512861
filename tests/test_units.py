import pint
import pytest

from battery_forecast import Battery, InputError, Prices, quantity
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
