from decimal import Decimal

import pytest

from battery_forecast import InputError, german
from battery_forecast.notation import parse_number, uses_decimal_point


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("1.234,5", "1234.5"),
        ("1 234,5", "1234.5"),
        ("1\u202f234,5", "1234.5"),
        ("1'234.5", "1234.5"),
        ("0,5", "0.5"),
        ("0.5", "0.5"),
        ("0.063", "0.063"),
        ("1234.567", "1234.567"),
        ("4.500", "4500"),
        ("1.000.000", "1000000"),
        ("1,500", "1.500"),
        ("+3", "3"),
        *((f"{dash}5", "-5") for dash in "-−–—‑"),
    ],
)
def test_numbers_as_people_type_them(text, value):
    assert parse_number(text).as_tuple() == Decimal(value).as_tuple()


@pytest.mark.parametrize("text", ["", "-", "1,2,3", "1,234.5", "1.2.3", "12 34", "1e3", "nan", "٣"])
def test_what_is_no_number_is_refused(text):
    with pytest.raises(InputError, match="keine Zahl"):
        parse_number(text)


def test_one_point_before_three_digits_is_ambiguous_beside_a_decimal_point():
    with pytest.raises(InputError, match=r"mehrdeutig.*4500 oder 4,500"):
        parse_number("4.500", decimal_point=True)
    assert parse_number("4.500,0", decimal_point=True) == 4500
    assert parse_number("4.500.000", decimal_point=True) == 4_500_000


@pytest.mark.parametrize(
    ("text", "uses"),
    [
        ("0.5 kWh", True),
        ("0.063", True),
        ("4.500 Wh", False),
        ("01.02.2024", False),
        ("1.234,5", False),
    ],
)
def test_telling_a_decimal_point(text, uses):
    assert uses_decimal_point(text) is uses


@pytest.mark.parametrize(
    ("value", "digits", "text"),
    [
        (0.125, 2, "0,13"),
        (1.005, 2, "1,01"),
        (2.5, 0, "3"),
        (-2.5, 0, "−3"),
        (-0.001, 2, "0,00"),
        (1234567.891, 1, "1.234.567,9"),
        (0.1 + 0.2, None, "0,3"),
    ],
)
def test_shown_values_round_half_up(value, digits, text):
    assert german.number(value, digits) == text
