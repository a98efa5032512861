import contextlib

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from battery_forecast import InputError, quantity
from battery_forecast.advice import Sizing


@pytest.mark.parametrize(
    ("sizes", "expected"),
    [
        ("1..3kWh", [1, 2, 3]),
        ("1kWh..3kWh", [1, 2, 3]),
        (" 1 .. 3  kwh ", [1, 2, 3]),
        ("1-3kWh", [1, 2, 3]),
        ("1–3 kWh", [1, 2, 3]),
        ("1000..3000Wh", [1, 2, 3]),
        ("1..3:1kWh", [1, 2, 3]),
        ("2..6kWh/2kWh", [2, 4, 6]),
        ("2..6kWh step 2", [2, 4, 6]),
        ("0.5..1.5kWh:0.5", [0.5, 1, 1.5]),
        ("2,5..7,5kWh:2,5", [2.5, 5, 7.5]),
        ("1..2kWh:500Wh", [1, 1.5, 2]),
        ("5kWh,10kWh", [5, 10]),
        ("2,5kWh,5kWh", [2.5, 5]),
        ("5 10 15 kWh", [5, 10, 15]),
        ("5 kWh 100 kWh", [5, 100]),
        ("5 000 Wh", None),
        ("4,5,10 kWh", [4, 5, 10]),
        ("1..2kWh,10kWh", [1, 2, 10]),
        ("5.12kWh", [5.12]),
        ("5.1250kWh", [5.125]),
        ("1..5,10kWh", None),
        ("50 100 200 kWh", None),
        ("1:20:2", None),
        ("1..20..2kWh", None),
        ("1..1000000000kWh", None),
        ("", None),
        (["5,12 kWh", quantity("2000 Wh")], [2, 5.12]),
        (np.array([1.0, 2.0]) * quantity("1 kWh"), [1, 2]),
        (quantity("5 kWh"), [5]),
        ([5, 10], None),
        (5, None),
        ([], None),
    ],
    ids=str,
)
def test_sizes_are_read_or_refused(sizes, expected):
    if expected is None:
        with pytest.raises(InputError, match="Größen"):
            Sizing(sizes)
    else:
        assert Sizing(sizes).capacities == expected


@given(st.lists(st.sampled_from([*"0159.,;:- ", "..", "kWh", "Wh", " bis "])).map("".join))
def test_any_text_gives_ascending_sizes_or_a_message(text):
    with contextlib.suppress(InputError):
        assert (np.diff(Sizing(text).capacities, prepend=-1) > 0).all()
