"""What an estimate says of itself: what it rests on, and the error to expect.

The errors are those in docs/estimate.md.
"""

from __future__ import annotations

from collections.abc import Iterable

from ... import german
from ...timeline import Timeline
from .inputs import Household
from .measurements import Known

_REMEDIES = (" --estimate ", " --pv ", " --consumption ")
_OF_A_LOAD = (
    "Der Autarkiegrad kann um 5 Prozentpunkte abweichen, Batterieentnahme und Ersparnis um 10 bis "
    "20 %. Braucht das Haus seinen Strom vor allem im Winter, sind sie um die Hälfte und mehr zu "
    "hoch; nennen Sie darum Wärmepumpe und Auto getrennt (--heat-pump, --car). Verglichen wurde "
    "nur mit zwei echten Häusern; das ist eine schmale Grundlage."
)
_ERRORS = {
    Known.NOTHING: f"Verbrauch und Erzeugung sind geschätzt, nicht gemessen. {_OF_A_LOAD}",
    Known.GENERATION: f"Der Verbrauch ist geschätzt, nicht gemessen. {_OF_A_LOAD}",
    Known.FEED_IN: f"Der Netzbezug ist geschätzt, nicht gemessen. {_OF_A_LOAD}",
    Known.LOAD: "Die Erzeugung ist geschätzt, nicht gemessen. Schatten fehlt darin, und ein "
    "einzelnes Jahr bringt bis zu 10 % mehr oder weniger Sonne; etwa so weit können auch "
    "Batterieentnahme und Ersparnis abweichen.",
    Known.TOTALS: "Der Verlauf innerhalb der Tage ist geschätzt; die Tagessummen stimmen genau. "
    "Batterieentnahme und Ersparnis eines Wohnhauses weichen ab 5 kWh Kapazität um etwa 3 % ab, "
    "bei kleineren Batterien um 10 %, bei einem Betrieb auch um 20 % und mehr.",
    Known.EVERYTHING: "Der zusätzliche Verbrauch ist geschätzt, nicht gemessen. Eine Steuerung, "
    "die ihn in sonnige Stunden legt, fehlt darin; mit ihr brächte die Batterie weniger.",
}
_MONTHLY = (
    "Der Verlauf ist aus Monatssummen geschätzt; sie skalieren nur ein typisches Jahr. "
    "Batterieentnahme und Ersparnis können um 20 bis 30 % abweichen. Tageswerte genügen für "
    "eine viel bessere Schätzung."
)
_DAILY = "Von den Messwerten sind nur Tagessummen bekannt; ihr Verlauf ist geschätzt."

WITHOUT_PV = "Ohne --pv rechnet die Schätzung mit einem Haus ohne Photovoltaik."
ONE_KWP = "Die Datei gilt für 1 kWp, die Vorgabe von PVGIS. --pv rechnet auf Ihre Anlage um."
IDLE_PLACE = "Der Ort bleibt ohne Wirkung, denn die Erzeugung stammt aus der Datei."
SURPLUS = (
    "Die Einspeisung gilt als der Überschuss, der nach dem Verbrauch des Hauses blieb. Ist sie die "
    "ganze Erzeugung, geben Sie die Datei mit --generation an."
)
HAS_PV = (
    "Der Bezug ist mittags oft null: Das Haus hat wohl schon Photovoltaik. Die Schätzung nimmt den "
    "Bezug als ganzen Verbrauch und fügt eine weitere Anlage hinzu. Für die bestehende geben Sie "
    "auch die Datei mit der Einspeisung an."
)


def unsettled(warnings: Iterable[str]) -> list[str]:
    """Drop those warnings of a reader whose remedy is the estimate."""
    return [text for text in warnings if not any(flag in text for flag in _REMEDIES)]


def errors(known: Known, *, totals: bool = False, monthly: bool = False) -> list[str]:
    """Return the warnings that give the error to expect."""
    if known is Known.TOTALS:
        return [_MONTHLY if monthly else _ERRORS[known]]
    return [_ERRORS[known], *([_MONTHLY if monthly else _DAILY] if totals else [])]


def of_household(household: Household) -> str:
    """Say what the household's load is made of."""
    total = german.measure(household.plain("consumption"), "kWh")
    return (
        f"Geschätzter Verbrauch: {total} im Jahr nach dem Haushaltsprofil H25, mit den Spitzen "
        "eines einzelnen Hauses."
    )


def of_additions(household: Household) -> str:
    """Say what is added to the load."""
    parts = (
        f"{german.measure(total, 'kWh')} {purpose}"
        for key, purpose in (
            ("heat_pump", "für die Wärmepumpe, verteilt nach der Kälte"),
            ("car", "für das Auto, abends geladen"),
        )
        if (total := household.plain(key))
    )
    return f"Zusätzlich im Jahr: {'; '.join(parts)}."


def of_plant(household: Household, specific_yield: float) -> str:
    """Say what the generation is made of."""
    size = german.measure(household.plain("pv"), "kWp")
    return (
        f"Geschätzte Erzeugung: {size}, Dach {german.listing(map(str, household.planes))}, "
        f"{german.measure(specific_yield, 'kWh/kWp', 0)} im Jahr."
    )


def of_weather(household: Household, timeline: Timeline) -> str:
    """Say whose weather it is."""
    site = household.site
    assumed = " (angenommen; anders mit --place)" if household.place is None else ""
    return (
        f"Wetter für {site.place.name}{assumed}: das Testreferenzjahr des Deutschen Wetterdienstes "
        f"aus {site.region.name}, gelegt auf den Kalender {_years(timeline)}."
    )


def of_moved(source: Timeline, timeline: Timeline) -> str:
    """Say that a file's generation stands in for another year's."""
    return (
        f"Die Erzeugung {_years(source)} ist auf den Kalender {_years(timeline)} gelegt; ihr "
        "Wetter ist nicht das dieser Zeit."
    )


def of_scaling(stated: float, simulated: float) -> str:
    """Say that a simulated plant has another size."""
    sizes = (german.measure(size, "kWp") for size in (simulated, stated))
    return f"Die Erzeugung der Datei ist von {' auf '.join(sizes)} umgerechnet."


def other_weather(timeline: Timeline) -> str:
    """Warn that prices and weather do not belong together."""
    return (
        f"Die Schätzung hat den Kalender der Preise, aber ihr Wetter ist nicht das "
        f"{_years(timeline)}. Sonnige Tage treffen darum nicht die Tage, an denen die Sonne den "
        "Börsenpreis drückte."
    )


def abroad(household: Household) -> str:
    """Warn that the place has no weather of its own."""
    site = household.site
    return (
        f"{site.place.name} liegt außerhalb der deutschen Klimaregionen; es gilt das Wetter der "
        f"nächsten, aus {site.region.name}. Genauer wird es mit --yield oder mit einer stündlichen "
        "Datei von PVGIS."
    )


def northern(household: Household) -> list[str]:
    """Warn of each plane that faces north."""
    return [
        f"Das Dach {plane} zeigt nach Norden und bringt wenig, im Winter fast nichts. Stimmt die "
        "Richtung? Sie zählt wie am Kompass: 0° ist Nord, 180° Süd."
        for plane in household.planes
        if plane.faces_north
    ]


def _years(timeline: Timeline) -> str:
    """Write ``von 2024`` or ``von 2023 bis 2024``, whatever the zone does to the period's ends."""
    margin = min(len(timeline) // 2, int(2 / timeline.hours))
    first, last = (timeline.at(n).year for n in (margin, len(timeline) - 1 - margin))
    return f"von {first}" if first >= last else f"von {first} bis {last}"
