"""A grid of the future: today's weather and habits, with more plants and more load.

Each source is scaled by target / installed capacity, and the load by forecast / consumption.
"""

from __future__ import annotations

import dataclasses
from dataclasses import dataclass
from functools import partial
from typing import Any

from .. import german
from ..errors import InputError, expect_type
from ..figures import Inputs, OptionalAmount, choice, figure
from ..units import Quantity, amount, magnitude, quantity
from .series import RENEWABLES, GridSeries, columns, installed_mw, title, years_of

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
    "load": "load",
}


_target = partial(
    figure,
    unit="GW",
    meaning="Installierte Leistung nach dem Ausbau; geht dem Szenario vor.",
    default=None,
    low=0,
    plausible=(0.5, 1000),
)
_factor = partial(
    figure,
    unit="",
    meaning="Vervielfacht die Reihe; geht dem Szenario vor.",
    default=None,
    low=0,
    plausible=(0.1, 50),
    digits=3,
)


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
    onshore_target: OptionalAmount = _target(
        "das Ausbauziel für Wind Onshore",
        aliases=("das Ausbauziel für Wind an Land", "das Ausbauziel für Wind"),
    )
    offshore_target: OptionalAmount = _target(
        "das Ausbauziel für Wind Offshore", aliases=("das Ausbauziel für Wind auf See",)
    )
    pv_target: OptionalAmount = _target(
        "das Ausbauziel für Photovoltaik",
        aliases=("das Ausbauziel für PV", "das Ausbauziel für Solar"),
        phrases=("PV ausbauen auf …",),
    )
    biomass_target: OptionalAmount = _target("das Ausbauziel für Biomasse")
    load_target: OptionalAmount = figure(
        "die künftige Jahreslast",
        "TWh",
        "Verbrauch eines Jahres nach dem Ausbau; geht dem Szenario vor.",
        default=None,
        above=0,
        plausible=(1, 5000),
        implied=("TWh/Jahr",),
        aliases=("die Lastprognose", "der künftige Jahresverbrauch"),
    )
    onshore_factor: float | None = _factor(
        "der Ausbaufaktor für Wind Onshore",
        aliases=("der Ausbaufaktor für Wind an Land", "der Ausbaufaktor für Wind"),
    )
    offshore_factor: float | None = _factor(
        "der Ausbaufaktor für Wind Offshore", aliases=("der Ausbaufaktor für Wind auf See",)
    )
    pv_factor: float | None = _factor(
        "der Ausbaufaktor für Photovoltaik",
        aliases=("der Ausbaufaktor für PV", "der Ausbaufaktor für Solar"),
    )
    biomass_factor: float | None = _factor("der Ausbaufaktor für Biomasse")
    generation_factor: float | None = _factor(
        "der Ausbaufaktor für die Erzeugung",
        meaning="Vervielfacht alle Erneuerbaren ohne eigenes Ziel oder eigenen Faktor, auch die "
        "Wasserkraft; geht dem Szenario vor.",
        aliases=("der Ausbaufaktor für die Erneuerbaren", "der Ausbaufaktor für alle Erneuerbaren"),
    )
    load_factor: float | None = figure(
        "der Lastfaktor",
        "",
        "Vervielfacht die Last; geht dem Szenario vor.",
        default=None,
        above=0,
        plausible=(0.1, 10),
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
    factors = _common_factors(grid, expansion) | {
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


def _common_factors(grid: GridSeries, expansion: Expansion) -> dict[str, float]:
    if expansion.generation_factor is None:
        return {}
    if not (renewables := columns(grid, RENEWABLES)):
        raise InputError("Für den Ausbau fehlt in den Daten die erneuerbare Erzeugung.")
    return dict.fromkeys(renewables, expansion.generation_factor)


def _own(expansion: Expansion, key: str, kind: str) -> Any:
    return getattr(expansion, f"{_SCALED[key]}_{kind}")


def _target_of(expansion: Expansion, key: str) -> Quantity | None:
    """Return the user's target, else the scenario's; none if the user gives a factor."""
    target: Quantity | None = _own(expansion, key, "target")
    common = expansion.generation_factor if key in RENEWABLES else None
    if any(each is not None for each in (target, _own(expansion, key, "factor"), common)):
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
