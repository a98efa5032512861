import pytest

from battery_forecast.compass import degrees_of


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
