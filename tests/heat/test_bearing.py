import pytest

from battery_forecast.heat import Plant, SolarThermal, example_load, example_weather, simulate_plant
from battery_forecast.heat.bearing import degrees_of
from battery_forecast.heat.inputs import Network


@pytest.mark.parametrize(
    ("degrees", "words"),
    [
        (0, "N,Norden,north"),
        (90, "O,E,Ost,Osten,east"),
        (112.5, "OSO,ESE,Ostsüdost"),
        (180, "S,Süd,SÜDEN,Sued,südlich,south,nach Süden"),
        (225, "SW,Südwest,Süd-West,south west"),
        (270, "W,Westen"),
        (None, "Ost-West,oben,Nordsüd,"),
    ],
)
def test_compass_words(degrees, words):
    assert {degrees_of(word) for word in words.split(",")} == {degrees}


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
