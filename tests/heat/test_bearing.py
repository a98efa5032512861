import pytest

from battery_forecast.heat import Plant, SolarThermal, example_load, example_weather, simulate_plant
from battery_forecast.heat.inputs import Network


@pytest.mark.parametrize(
    ("stated", "warned"),
    [
        ({"azimuth": "89°"}, True),
        ({"azimuth": "Ost"}, False),
        ({"azimuth": "West"}, False),
        ({"azimuth": "Nord", "tilt": "0°"}, False),
        ({"azimuth": "Nord", "latitude": -35, "longitude": 10}, False),
    ],
)
def test_only_a_field_that_faces_away_from_the_sun_is_warned_of(stated, warned):
    network = Network(flow_temperature="80 °C", return_temperature="55 °C")
    plant = Plant([SolarThermal(area="10 m²", **stated)], network=network)
    result = simulate_plant(example_load(), plant, weather=example_weather())
    assert any("nach Norden" in each for each in result.warnings) == warned
