"""The two questions: what does one mode cost, and which of all is the cheapest?"""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property

import pandas as pd

from ..battery import Battery
from ..errors import InputError, expect_type
from ..figures import choice, figure, plain_values
from ..home.connection import UNRESTRICTED, Connection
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
    dynamic_gain: Quantity | None = figure(
        "der Vorteil des dynamischen Tarifs",
        "€",
        "Was der günstigste erhältliche dynamische Modus gegenüber dem günstigsten festen spart.",
        absent=_NOT_COMPARED,
    )
    break_even_price: Quantity | None = figure(
        "der Grenzpreis",
        "ct/kWh",
        "Fester Strompreis, bei dem fester und dynamischer Tarif gleich viel kosten.",
        aliases=("der Break-even-Preis",),
        absent="Dafür braucht es einen festen und einen dynamischen Modus, und Netzbezug.",
    )
    grid_charging_gain: Quantity | None = figure(
        "der Vorteil des Netzladens",
        "€",
        "Was der beste der Modi 100, 110 und „geplant“ gegenüber „dynamisch mit Eigenverbrauch“ "
        "spart.",
        absent=_NOT_COMPARED,
    )
    foresight_gain: Quantity | None = figure(
        "der größtmögliche Vorteil",
        "€",
        "Mehr kann keine Steuerung gegenüber „dynamisch mit Eigenverbrauch“ sparen.",
        absent=_NOT_COMPARED,
    )
    planned_gain: Quantity | None = figure(
        "der Vorteil der Planung",
        "€",
        "Was der Modus „geplant“ gegenüber „dynamisch mit Eigenverbrauch“ spart.",
        aliases=("der Vorteil des Plans",),
        absent=_NOT_COMPARED,
    )
    planned_share: Quantity | None = figure(
        "der Anteil am größtmöglichen Vorteil",
        "%",
        "Vorteil der Planung, geteilt durch den größtmöglichen Vorteil.",
        digits=1,
        aliases=("der erreichte Anteil", "der Anteil am Vorteil des Optimums"),
        absent="Dafür muss das Optimum etwas sparen, und der Modus „geplant“ im Vergleich sein.",
    )


@dataclass(frozen=True, eq=False, kw_only=True)
class Comparison(Verdict):
    """The `Verdict`, with each mode's result by name and with the inputs on their one timeline."""

    modes: Mapping[str, ModeResult]
    meter: MeterSeries
    prices: PriceSeries | None
    battery: Battery
    tariff: Tariff
    connection: Connection
    rules: Rules

    @property
    def grid_charging_pays(self) -> bool | None:
        """Whether `grid_charging_gain` comes to a cent or more."""
        gain = self.grid_charging_gain
        return None if gain is None else round(magnitude(gain, "€"), 2) > 0

    def best(self, price_rule: str) -> ModeResult | None:
        """Return the cheapest mode on sale that has a price rule."""
        return _best(self.modes.values(), price_rule)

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
    connection: Connection = UNRESTRICTED,
) -> ModeResult:
    """Bill a home under one mode.

    Args:
        meter: The home without a battery; see also `constant_load`.
        prices: Exchange prices; `None` if the mode needs none. Readings without a price are left
            out with a warning, if at least a day remains.
        battery: The battery.
        tariff: The home's prices.
        mode: A name such as ``"110"``, or any `Mode`.
        rules: The constants of the rules.
        year: Use only the slices that start in this year; the battery starts it afresh.
        connection: The export limit and the grid fees by time of day.

    Raises:
        InputError: A price that the mode needs is missing.
    """
    market = _market(meter, prices, battery, tariff, rules, year, connection)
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
    connection: Connection = UNRESTRICTED,
) -> Comparison:
    """Bill a home under several modes, by default its `usual_modes`, and name the cheapest.

    The other arguments are those of `run_mode`.
    """
    market = _market(meter, prices, battery, tariff, rules, year, connection)
    if isinstance(modes, str | int | Mode):
        raise InputError("Für „modes“ wird eine Liste erwartet; einen Modus rechnet run_mode.")
    chosen = dict.fromkeys(map(mode_of, usual_modes(tariff) if modes is None else modes))
    if not chosen:
        raise InputError("Für einen Vergleich braucht es mindestens einen Modus.")
    results = {mode.name: bill_mode(market, battery, mode, rules) for mode in chosen}
    on_sale = [each for each in results.values() if each.mode.purchasable]
    foresight, planned = _foresight_gain(results), _gain(results, "planned")
    buys = "planned" in results and bool(results["planned"].grid_charge.magnitude)
    return Comparison(
        cheapest=_cheapest(on_sale),
        cheapest_without_battery=_cheapest(
            each for each in on_sale if each.mode.charge_rule == "no-battery"
        ),
        dynamic_gain=_euros(_dynamic_gain(on_sale)),
        break_even_price=_break_even_price(on_sale, tariff),
        grid_charging_gain=_euros(_gain(results, "100", "110", *["planned"] * buys)),
        foresight_gain=_euros(foresight),
        planned_gain=_euros(planned),
        planned_share=_share(planned, foresight),
        modes=results,
        meter=market.meter,
        prices=market.prices,
        battery=battery,
        tariff=tariff,
        connection=connection,
        rules=rules,
    )


def usual_modes(tariff: Tariff, *, planned: bool = False) -> list[Mode]:
    """Return the named modes, ``planned`` only if asked, and day and night if they have prices."""
    modes = [mode for name, mode in MODES.items() if planned or name != "planned"]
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
    connection: Connection,
) -> Market:
    expect_type(meter=(meter, MeterSeries), connection=(connection, Connection))
    if prices is not None:
        expect_type(prices=(prices, PriceSeries))
    expect_type(battery=(battery, Battery), tariff=(tariff, Tariff), rules=(rules, Rules))
    return align(meter if year is None else meter.year(year), prices, tariff, connection)


def outlay(result: ModeResult) -> float:
    """Return the bill and the wear together, in €."""
    return sum(magnitude(each, "€") for each in (result.cost, result.wear) if each is not None)


def _best(results: Iterable[ModeResult], price_rule: str) -> ModeResult | None:
    rivals = (
        each for each in results if each.mode.purchasable and each.mode.price_rule == price_rule
    )
    return min(rivals, key=outlay, default=None)


def _dynamic_gain(results: Sequence[ModeResult]) -> float | None:
    fixed, dynamic = _best(results, "fixed"), _best(results, "dynamic")
    return outlay(fixed) - outlay(dynamic) if fixed and dynamic else None


def _break_even_price(results: Sequence[ModeResult], tariff: Tariff) -> Quantity | None:
    """Return the price at which the last fixed mode ties: each bill rises by its grid import."""
    dynamic = _best(results, "dynamic")
    fixed = [each for each in results if each.mode.price_rule == "fixed"]
    if dynamic is None or tariff.price is None or not fixed:
        return None
    if not all(each.grid_import.magnitude for each in fixed):
        return None
    rise = max(
        (outlay(dynamic) - outlay(each)) / magnitude(each.grid_import, "kWh") for each in fixed
    )
    return amount(magnitude(tariff.price, "ct/kWh") + 100 * rise, "ct/kWh")


def _cheapest(results: Iterable[ModeResult]) -> str | None:
    """Name the cheapest to the cent; of equals, the first."""
    best = min(results, key=lambda each: round(outlay(each), 2), default=None)
    return None if best is None else best.mode.name


def _gain(results: Mapping[str, ModeResult], *names: str) -> float | None:
    """Return what the best of some modes saves against storing surplus at the same prices."""
    plain = results.get("dynamic-self-consumption")
    outlays = [outlay(results[name]) for name in names if name in results]
    return outlay(plain) - min(outlays) if plain and outlays else None


def _foresight_gain(results: Mapping[str, ModeResult]) -> float | None:
    plain, optimum = results.get("dynamic-self-consumption"), results.get("optimal")
    if plain is None or optimum is None or optimum.bound is None:
        return None
    return outlay(plain) - magnitude(optimum.bound, "€")


def _euros(value: float | None) -> Quantity | None:
    return None if value is None else amount(value, "€")


def _share(gain: float | None, most: float | None) -> Quantity | None:
    if gain is None or most is None or round(most, 2) <= 0:
        return None
    return amount(100 * gain / most, "%")
