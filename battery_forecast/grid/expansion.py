"""A grid of the future: today's weather and habits, with more plants and more load.

Each source is scaled by target / installed capacity, and the load by forecast / consumption.
"""

from __future__ import annotations

import dataclasses
from dataclasses import dataclass
from typing import Any

from .. import german
from ..errors import InputError, expect_type
from ..figures import Inputs, OptionalAmount, choice, figure
from ..units import Quantity, amount, magnitude, quantity
from .series import GridSeries, installed_mw, title, years_of

SCENARIOS = {
    2030: {"wind_onshore": "115 GW", "wind_offshore": "30 GW", "pv": "215 GW", "load": "658 TWh"},
    2035: {"wind_onshore": "157 GW", "wind_offshore": "40 GW", "pv": "309 GW", "load": "670,4 TWh"},
}
"""Germany's targets for installed capacity, and the forecasts of its yearly load."""

_SCALED = {
    "wind_onshore": "onshore",
    "wind_offshore": "offshore",
    "pv": "pv",
    "biomass": "biomass",
    "generation": "generation",
    "load": "load",
}


def _names(what: str, sources: tuple[str, ...]) -> dict[str, Any]:
    label, *aliases = (f"{what} für {source}" for source in sources)
    return {"label": label, "aliases": tuple(aliases), "default": None, "low": 0}


def _target(*sources: str) -> Any:
    meaning = "Installierte Leistung nach dem Ausbau; geht dem Szenario vor."
    return figure(unit="GW", meaning=meaning, **_names("das Ausbauziel", sources))


def _factor(*sources: str) -> Any:
    meaning = "Vervielfacht die Reihe; geht dem Szenario vor."
    return figure(unit="", meaning=meaning, digits=3, **_names("der Ausbaufaktor", sources))


_ONSHORE = ("Wind Onshore", "Onshore", "Wind an Land", "Wind")
_OFFSHORE = ("Wind Offshore", "Offshore", "Wind auf See")
_PV = ("Photovoltaik", "die Photovoltaik", "PV", "Solar")
_BIOMASS = ("Biomasse", "die Biomasse")


@dataclass(frozen=True)
class Expansion(Inputs):
    """A scenario, own targets, own factors, or a mix. Whatever none of them names stays."""

    scenario: int | None = choice(
        "das Ausbauszenario",
        {year: str(year) for year in SCENARIOS},
        "Deutschlands Ziele für Wind und Photovoltaik mit der erwarteten Last.",
        default=None,
    )
    _: dataclasses.KW_ONLY
    onshore_target: OptionalAmount = _target(*_ONSHORE)
    offshore_target: OptionalAmount = _target(*_OFFSHORE)
    pv_target: OptionalAmount = _target(*_PV)
    biomass_target: OptionalAmount = _target(*_BIOMASS)
    load_target: OptionalAmount = figure(
        "die künftige Jahreslast",
        "TWh",
        "Verbrauch eines Jahres nach dem Ausbau; geht dem Szenario vor.",
        default=None,
        above=0,
        implied=("TWh/Jahr",),
        aliases=("die Lastprognose", "der künftige Jahresverbrauch"),
    )
    onshore_factor: float | None = _factor(*_ONSHORE)
    offshore_factor: float | None = _factor(*_OFFSHORE)
    pv_factor: float | None = _factor(*_PV)
    biomass_factor: float | None = _factor(*_BIOMASS)
    generation_factor: float | None = _factor("die Erzeugung")
    load_factor: float | None = figure(
        "der Lastfaktor",
        "",
        "Vervielfacht die Last; geht dem Szenario vor.",
        default=None,
        above=0,
        digits=3,
        aliases=("der Ausbaufaktor für die Last", "der Faktor für die Last"),
    )

    def _check(self) -> None:
        for key in _SCALED:
            if all(_own(self, key, kind) is not None for kind in ("target", "factor")):
                raise InputError(f"{title(key)}: Geben Sie entweder ein Ziel oder einen Faktor an.")


def expand(grid: GridSeries, expansion: Expansion) -> GridSeries:
    """Return the grid after an expansion. Its `notes` name the factors.

    Raises:
        InputError: A source to be scaled is missing, or the installed capacity for its target.
    """
    expect_type(grid=(grid, GridSeries), expansion=(expansion, Expansion))
    factors = {
        key: factor for key in _SCALED if (factor := _factor_of(grid, expansion, key)) is not None
    }
    if not factors:
        return grid
    scaled: dict[str, Any] = {key: getattr(grid, key) * factor for key, factor in factors.items()}
    installed = {
        key: amount(power * factor, "MW")
        for key, factor in factors.items()
        if (power := installed_mw(grid, key)) is not None
    }
    used = german.listing(f"{title(key)} × {german.number(x, 3)}" for key, x in factors.items())
    return dataclasses.replace(
        grid,
        **scaled,
        installed={**grid.installed, **installed},
        notes=(*grid.notes, f"Ausbau: {used}."),
        warnings=(*grid.warnings, *_warnings(grid, expansion)),
    )


def _own(expansion: Expansion, key: str, kind: str) -> Any:
    return getattr(expansion, f"{_SCALED[key]}_{kind}", None)


def _target_of(expansion: Expansion, key: str) -> Quantity | None:
    """Return the user's target, else the scenario's; none if the user gives a factor."""
    target: Quantity | None = _own(expansion, key, "target")
    if target is not None or _own(expansion, key, "factor") is not None:
        return target
    official = {} if expansion.scenario is None else SCENARIOS[expansion.scenario]
    return quantity(official[key]) if key in official else None


def _factor_of(grid: GridSeries, expansion: Expansion, key: str) -> float | None:
    factor: float | None = _own(expansion, key, "factor")
    target, values = _target_of(expansion, key), getattr(grid, key)
    if values is None and (factor is not None or target is not None):
        raise InputError(f"Für den Ausbau fehlt in den Daten die Reihe {title(key)}.")
    if target is None:
        return factor
    if key == "load":
        today, aim = values.sum(), magnitude(target, "MWh") * years_of(grid.timeline)
    else:
        today, aim = installed_mw(grid, key), magnitude(target, "MW")
    if today is None:
        raise InputError(
            f"Für das Ausbauziel fehlt die installierte Leistung von {title(key)}. Geben Sie die "
            "installierte Erzeugungsleistung an, oder einen Ausbaufaktor."
        )
    if not today:
        raise InputError(f"{title(key)}: Von null aus lässt sich nicht auf ein Ziel hochrechnen.")
    return float(aim / today)


def _warnings(grid: GridSeries, expansion: Expansion) -> list[str]:
    if _target_of(expansion, "load") is None or years_of(grid.timeline).is_integer():
        return []
    return [
        "Die Daten umfassen keine vollen Jahre. Die künftige Jahreslast gilt "
        "anteilig nach der Dauer, ohne Rücksicht auf die Jahreszeit."
    ]
