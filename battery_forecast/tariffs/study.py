"""The two questions: what does one mode cost, and which of all is the cheapest?"""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from functools import cached_property

import pandas as pd

from ..battery import Battery
from ..errors import InputError, expect_type
from ..figures import choice, figure, plain_values
from ..series import MeterSeries, PriceSeries
from ..units import Quantity, amount, magnitude
from .billing import ModeResult, bill_mode
from .inputs import Tariff
from .market import Market, align
from .modes import MODES, TITLES, Mode, mode_of
from .rules import Rules

_DEFAULT_RULES = Rules()
_NOT_COMPARED = "Die Modi dafür sind nicht im Vergleich."


@dataclass(frozen=True, eq=False)
class Verdict:
    """What a comparison concludes. Wear counts here where its cost is stated."""

    cheapest: str | None = choice(
        "der günstigste Tarif",
        TITLES,
        "Der günstigste Modus, den es zu kaufen gibt; nie DynPlus, netto oder das Optimum.",
        aliases=("der günstigste Modus", "der günstigste Tarifmodus"),
        absent=_NOT_COMPARED,
    )
    cheapest_without_battery: str | None = choice(
        "der günstigste Tarif ohne Batterie",
        TITLES,
        "Dasselbe unter den Modi ohne Batterie.",
        absent=_NOT_COMPARED,
    )
    grid_charging_gain: Quantity | None = figure(
        "der Vorteil des Netzladens",
        "€",
        "Was der bessere der Modi 100 und 110 gegenüber „dynamisch mit Eigenverbrauch“ spart.",
        absent=_NOT_COMPARED,
    )
    foresight_gain: Quantity | None = figure(
        "der größtmögliche Vorteil",
        "€",
        "Mehr kann keine Steuerung gegenüber „dynamisch mit Eigenverbrauch“ sparen.",
        absent=_NOT_COMPARED,
    )


@dataclass(frozen=True, eq=False, kw_only=True)
class Comparison(Verdict):
    """The `Verdict`, with each mode's result by name and with the inputs on their one timeline."""

    modes: Mapping[str, ModeResult]
    meter: MeterSeries
    prices: PriceSeries | None
    battery: Battery
    tariff: Tariff
    rules: Rules

    @property
    def grid_charging_pays(self) -> bool | None:
        """Whether `grid_charging_gain` comes to a cent or more."""
        gain = self.grid_charging_gain
        return None if gain is None else round(magnitude(gain, "€"), 2) > 0

    @cached_property
    def table(self) -> pd.DataFrame:
        """Every figure of every mode, one row a mode; columns name their units."""
        rows = [plain_values(result) for result in self.modes.values()]
        return pd.DataFrame(rows, index=pd.Index([*self.modes], name="mode"), dtype=float)

    @cached_property
    def months(self) -> pd.DataFrame:
        """The cost of each month in €, one column a mode."""
        return pd.DataFrame({name: each.months["cost_eur"] for name, each in self.modes.items()})

    @property
    def warnings(self) -> tuple[str, ...]:
        """German lines that name gaps and whatever was assumed."""
        return (*dict.fromkeys(line for each in self.modes.values() for line in each.warnings),)


def run_mode(
    meter: MeterSeries,
    prices: PriceSeries | None,
    battery: Battery,
    tariff: Tariff,
    *,
    mode: Mode | str | int,
    rules: Rules = _DEFAULT_RULES,
    year: int | None = None,
) -> ModeResult:
    """Bill a home under one mode.

    Args:
        meter: The home without a battery; see also `constant_load`.
        prices: Exchange prices that cover the meter's period; `None` if the mode needs none.
        battery: The battery.
        tariff: The home's prices.
        mode: A name such as ``"110"``, or any `Mode`.
        rules: The constants of the rules.
        year: Use only the slices that start in this year; the battery starts it afresh.

    Raises:
        InputError: A price that the mode needs is missing.
    """
    market = _market(meter, prices, battery, tariff, rules, year)
    return bill_mode(market, battery, mode_of(mode), rules)


def compare_tariffs(
    meter: MeterSeries,
    prices: PriceSeries | None,
    battery: Battery,
    tariff: Tariff,
    *,
    modes: Iterable[Mode | str | int] | None = None,
    rules: Rules = _DEFAULT_RULES,
    year: int | None = None,
) -> Comparison:
    """Bill a home under several modes, by default its `usual_modes`, and name the cheapest.

    The other arguments are those of `run_mode`.
    """
    market = _market(meter, prices, battery, tariff, rules, year)
    if isinstance(modes, str | int | Mode):
        raise InputError("Für „modes“ wird eine Liste erwartet; einen Modus rechnet run_mode.")
    chosen = dict.fromkeys(map(mode_of, usual_modes(tariff) if modes is None else modes))
    if not chosen:
        raise InputError("Für einen Vergleich braucht es mindestens einen Modus.")
    results = {mode.name: bill_mode(market, battery, mode, rules) for mode in chosen}
    on_sale = [each for each in results.values() if each.mode.purchasable]
    gain = _grid_charging_gain(results)
    return Comparison(
        cheapest=_cheapest(on_sale),
        cheapest_without_battery=_cheapest(
            each for each in on_sale if each.mode.charge_rule == "no-battery"
        ),
        grid_charging_gain=None if gain is None else amount(gain, "€"),
        foresight_gain=_foresight_gain(results),
        modes=results,
        meter=market.meter,
        prices=market.prices,
        battery=battery,
        tariff=tariff,
        rules=rules,
    )


def usual_modes(tariff: Tariff) -> list[Mode]:
    """Return the nine named modes and, if it has prices, the day-and-night tariff."""
    modes = [*MODES.values()]
    if tariff.day_price is None and tariff.night_price is None:
        return modes
    return [*modes, Mode("time-of-day", "no-battery"), Mode("time-of-day", "none")]


def _market(
    meter: MeterSeries,
    prices: PriceSeries | None,
    battery: Battery,
    tariff: Tariff,
    rules: Rules,
    year: int | None,
) -> Market:
    expect_type(meter=(meter, MeterSeries))
    if prices is not None:
        expect_type(prices=(prices, PriceSeries))
    expect_type(battery=(battery, Battery), tariff=(tariff, Tariff), rules=(rules, Rules))
    return align(meter if year is None else meter.year(year), prices, tariff)


def outlay(result: ModeResult) -> float:
    """Return the bill and the wear together, in €."""
    return sum(magnitude(each, "€") for each in (result.cost, result.wear) if each is not None)


def _cheapest(results: Iterable[ModeResult]) -> str | None:
    """Name the cheapest to the cent; of equals, the first."""
    best = min(results, key=lambda each: round(outlay(each), 2), default=None)
    return None if best is None else best.mode.name


def _grid_charging_gain(results: Mapping[str, ModeResult]) -> float | None:
    plain = results.get("dynamic-self-consumption")
    charging = [outlay(results[name]) for name in ("100", "110") if name in results]
    return outlay(plain) - min(charging) if plain and charging else None


def _foresight_gain(results: Mapping[str, ModeResult]) -> Quantity | None:
    plain, optimum = results.get("dynamic-self-consumption"), results.get("optimal")
    if plain is None or optimum is None or optimum.bound is None:
        return None
    return amount(outlay(plain) - magnitude(optimum.bound, "€"), "€")
