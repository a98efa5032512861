import numpy as np
import pytest
from scipy.interpolate import RegularGridInterpolator

from battery_forecast import InputError
from battery_forecast.heat import CopTable, HeatPump


def test_interpolation_agrees_with_scipy():
    random = np.random.default_rng(0)
    sources, flows, values = [-7, 0, 2, 20], [35, 45, 80], random.uniform(2, 6, (4, 3))
    source, flow = random.uniform(-7, 20, 500), random.uniform(35, 80, 500)
    expected = RegularGridInterpolator((sources, flows), values)((source, flow))
    assert CopTable(sources, flows, values).at(source, flow) == pytest.approx(expected)


def test_the_order_of_the_axes_makes_no_difference():
    assert CopTable([10, 0], [80, 60], [[2, 3], [0, 4]]) == CopTable(
        [0, 10], [60, 80], [[4, 0], [3, 2]]
    )


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (([], [], []), "einen Wert"),
        (([0], [], [[]]), "einen Wert"),
        (([0, 10], [60], [[3]]), "einen Wert"),
        (([0], [60, 70], [[3]]), "einen Wert"),
        (([np.nan], [60], [[3]]), "fehlt eine Temperatur"),
        (([0], [60], [[np.nan]]), "COP von nan"),
        (([0], [60], [[-3]]), "COP von −3"),
    ],
)
def test_a_broken_table_is_refused(arguments, cause):
    with pytest.raises(InputError, match=cause):
        CopTable(*arguments)


def test_a_file_name_is_no_table():
    with pytest.raises(InputError, match="CopTable erwartet"):
        HeatPump(power="1 kW", cop_table="cop.csv")
