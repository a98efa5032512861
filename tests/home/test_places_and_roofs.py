"""Places and roofs as people type them."""

import pytest

from battery_forecast import Household, InputError
from battery_forecast.home.estimate.places import TOWNS, find_place, towns
from battery_forecast.home.estimate.roofs import read_roof
from battery_forecast.home.estimate.weather import site_of


@pytest.mark.parametrize(
    ("text", "name"),
    [
        (" KASSEL ", "Kassel"),
        ("34117 Kassel", "Kassel"),
        ("Muenchen", "München"),
        ("Munchen", "München"),
        ("Mu\u0308nchen", "München"),
        ("Giessen", "Gießen"),
        ("Frankfurt a. M.", "Frankfurt am Main"),
        ("Frankfurt/Main", "Frankfurt am Main"),
        ("Frankfurt an der Oder", "Frankfurt (Oder)"),
        ("Freiburg", "Freiburg im Breisgau"),
        ("Halle", "Halle (Saale)"),
        ("Garmisch", "Garmisch-Partenkirchen"),
        ("St. Pölten", "Sankt Pölten"),
        ("51,3 9,5", "51,3° N, 9,5° O"),
        ("51.3,9.5", "51,3° N, 9,5° O"),
        ("51,3, 9,5", "51,3° N, 9,5° O"),
        ("51.312° N; 9.5° E", "51,312° N, 9,5° O"),
        ("51, 9", "51° N, 9° O"),
    ],
)
def test_places(text, name):
    assert find_place(text).name == name


@pytest.mark.parametrize(
    ("text", "hint"),
    [
        ("Hanover", "Meinten Sie „Hannover“"),
        ("Baden", "„Baden-Baden“ oder „Baden bei Wien“"),
        ("Neustadt", "Meinten Sie „Neustadt an der Weinstraße“"),
        ("Halle (Westfalen)", "kenne ich nicht"),
        ("51,3", "Breite und Länge"),
        ("", "Breite und Länge"),
        ("40,4 -3,7", "PVGIS"),
    ],
)
def test_unknown_places(text, hint):
    with pytest.raises(InputError, match=hint):
        Household(place=text)


def test_exactly_the_german_towns_lie_in_a_climate_region():
    rows = [row.split(",") for row in TOWNS.read_text("utf-8").splitlines()[1:]]
    assert len(rows) == len(towns())
    assert [
        name for name, country, *_ in rows if site_of(find_place(name)).inside != (country == "DE")
    ] == []


@pytest.mark.parametrize("town", ["Potsdam", "Essen", "Kassel", "Mannheim", "Chemnitz", "Hof"])
def test_a_stations_town_gets_its_weather(town):
    assert site_of(find_place(town)).region.name == town


@pytest.mark.parametrize(
    ("text", "planes"),
    [
        ("35° Süd", [(35, 180, 1)]),
        ("Süden, 22,5 Grad Neigung", [(22.5, 180, 1)]),
        ("30 SW", [(30, 225, 1)]),
        ("30° Süd-Ost", [(30, 135, 1)]),
        ("30°SSE", [(30, 157.5, 1)]),
        ("30:south", [(30, 180, 1)]),
        ("30/200", [(30, 200, 1)]),
        ("30,180", [(30, 180, 1)]),
        ("30,90", None),
        ("Flachdach", [(0, 180, 1)]),
        ("15° Ost/West", [(15, 90, 0.5), (15, 270, 0.5)]),
        ("West-Ost", [(35, 90, 0.5), (35, 270, 0.5)]),
        ("20° Ost und West", [(20, 90, 0.5), (20, 270, 0.5)]),
        ("30° Ost 60 %, 40° West 40 %", [(30, 90, 0.6), (40, 270, 0.4)]),
        ("60% 30 O + 40% 30 W", [(30, 90, 0.6), (30, 270, 0.4)]),
        ("Ost-West 50 %; 45° Süd", [(35, 90, 0.25), (35, 270, 0.25), (45, 180, 0.5)]),
        ("30 -90", None),
        ("35° Süd 5 kWp", None),
        ("Ost 100 %, West", None),
        ("", None),
    ],
)
def test_roofs(text, planes):
    if planes is None:
        with pytest.raises(InputError):
            read_roof(text)
    else:
        assert [(each.tilt, each.azimuth, each.share) for each in read_roof(text)] == planes


@pytest.mark.parametrize(
    ("text", "north"), [("35 0", True), ("NW", True), ("0° Nord", False), ("WNW", False)]
)
def test_which_roofs_face_north(text, north):
    assert read_roof(text)[0].faces_north == north
