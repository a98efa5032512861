"""Which figures an estimate needs, and which it can use, given what is known."""

from __future__ import annotations

from collections.abc import Mapping

from ... import german
from ...errors import InputError
from ...figures import figures_of
from .inputs import Household
from .measurements import Known, Measurements

_ADDITIONS = ("heat_pump", "car")

USABLE: Mapping[Known, tuple[str, ...]] = {
    Known.NOTHING: ("consumption", "pv", "place", "roof", "yield_", *_ADDITIONS),
    Known.LOAD: ("pv", "place", "roof", "yield_", *_ADDITIONS),
    Known.GENERATION: ("consumption", "pv", "place", *_ADDITIONS),
    Known.FEED_IN: ("consumption", "pv", "place", "roof", *_ADDITIONS),
    Known.TOTALS: ("consumption", "pv", "place", "roof", *_ADDITIONS),
    Known.EVERYTHING: ("pv", "place", *_ADDITIONS),
}
"""The figures of `Household` that can matter. `pv` always may state the plant's size."""

_HOLD = {
    Known.NOTHING: "Es gibt keine Messwerte",
    Known.LOAD: "Die Messwerte enthalten den Verbrauch",
    Known.GENERATION: "Die Messwerte enthalten nur die Erzeugung",
    Known.FEED_IN: "Die Messwerte enthalten die Einspeisung",
    Known.TOTALS: "Die Messwerte enthalten die Summen von Bezug und Einspeisung",
    Known.EVERYTHING: "Die Messwerte enthalten Bezug und Einspeisung",
}
_OTHERWISE = {
    Known.GENERATION: " Ist die Einspeisung gemeint, geben Sie die Datei mit --export an.",
    Known.FEED_IN: " Eine Datei mit dem Netzbezug lässt sich mit --import angeben.",
}
_AS_MEASURED = {
    Known.LOAD: "Die Messwerte enthalten den Verbrauch, und es fehlt die PV-Leistung (--pv 8kWp)",
    Known.FEED_IN: "Zur gemessenen Einspeisung fehlt der Jahresverbrauch (--consumption 4000kWh)",
    Known.EVERYTHING: _HOLD[Known.EVERYTHING],
}


def needs_estimate(household: Household, measured: Measurements | None) -> bool:
    """Tell whether anything is to be estimated. One direction alone is a series of its own."""
    if measured is None or measured.totals.keys() - {"generation"}:
        return True
    asking = {
        Known.LOAD: {"pv", *_ADDITIONS},
        Known.FEED_IN: {"consumption", *_ADDITIONS},
        Known.EVERYTHING: {*_ADDITIONS},
    }.get(measured.known)
    planned = measured.simulation is not None
    return asking is None or planned or not asking.isdisjoint(household.stated)


def check_needs(household: Household, measured: Measurements | None) -> None:
    """Refuse a figure that is missing, and one that would only seem to matter."""
    known, stated = measured.known if measured else Known.NOTHING, household.stated
    if measured and measured.simulation and known is not Known.LOAD:
        raise InputError(
            f"{_HOLD[known]}; darum bliebe die Datei von PVGIS ohne Wirkung. Sie passt nur zum "
            "Verbrauch eines Hauses ohne Photovoltaik."
        )
    if not needs_estimate(household, measured):
        _refuse(stated - {"pv"}, _AS_MEASURED[known])
        return
    if known in (Known.NOTHING, Known.GENERATION, Known.FEED_IN) and "consumption" not in stated:
        raise InputError(
            f"{_HOLD[known]}. Für eine Schätzung fehlt der Jahresverbrauch: --consumption 4000kWh, "
            f"im Szenario „der Jahresverbrauch beträgt 4.000 kWh“.{_OTHERWISE.get(known, '')}"
        )
    _refuse(stated - {*USABLE[known]}, _HOLD[known])
    if measured and measured.simulation:
        _refuse(stated & {"roof", "yield_"}, "Die Erzeugung stammt von PVGIS")
    elif known in (Known.NOTHING, Known.LOAD) and "pv" not in stated:
        _refuse(stated & {"roof", "yield_"}, "Es fehlt die PV-Leistung (--pv 8kWp)")
    if (
        known is Known.LOAD
        and measured
        and measured.meter.generation is not None
        and "pv" in stated
    ):
        raise InputError(
            "Die Messwerte enthalten Netzbezug und Erzeugung, aber nicht, was davon eingespeist "
            "wurde. Geben Sie die Einspeisung mit --export an, oder nur die Erzeugung und "
            "--consumption."
        )


def _refuse(keys: frozenset[str], reason: str) -> None:
    if keys:
        figures = figures_of(Household)
        names = german.listing(figures[key].label for key in figures if key in keys)
        verb = "bliebe" if len(keys) == 1 else "blieben"
        raise InputError(f"{reason}; darum {verb} {names} ohne Wirkung.")
