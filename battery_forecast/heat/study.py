"""Runs a plant's generators in their order, and works out what their heat costs."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

import numpy as np

from .. import german
from ..economics import vdi2067
from ..economics.lifetime import year_scale
from ..errors import expect_type
from ..figures import figures_of
from ..timeline import Floats
from ..units import Quantity, amount, magnitude, percent
from .generator import ROUNDING, Generator, Operation, consumed
from .inputs import ASSUMED_PRICES, Plant
from .results import GeneratorResult, PlantResult
from .series import HeatLoad, Weather
from .site import PlantError, Site, at_generator

_SUMMED = {
    "heat": "MWh",
    "fuel": "MWh",
    "electricity_used": "MWh",
    "electricity_made": "MWh",
    "investment": "€",
    "annuity": "€",
    "co2": "t",
    "primary_energy": "MWh",
}


def simulate_plant(load: HeatLoad, plant: Plant, *, weather: Weather | None = None) -> PlantResult:
    """Run each generator on the load that the earlier ones left.

    Args:
        load: The network's load.
        plant: The generators, with the network's temperatures and the prices.
        weather: Needed by solar thermal and by a heat pump on the air.

    Raises:
        InputError: A generator lacks a temperature or the weather, or leaves its COP table.
    """
    return Mixer(load, plant, weather).run(plant)


class Mixer:
    """Runs plants that differ only in their generators, and reuses the leading ones that agree."""

    def __init__(self, load: HeatLoad, plant: Plant, weather: Weather | None) -> None:
        expect_type(load=(load, HeatLoad), plant=(plant, Plant))
        if weather is not None:
            expect_type(weather=(weather, Weather))
        scale = year_scale(load.timeline)
        self._load, self._site = load, _site(load, plant, weather, 1 / scale.factor)
        self._demand = load.power * load.timeline.hours
        self._cost_warnings = (*scale.warnings, *_assumed_prices(plant))
        self._last: list[tuple[GeneratorResult, Floats]] = []

    def run(self, plant: Plant) -> PlantResult:
        """Return a plant's result."""
        left, stages = self._demand, self._last
        for position, generator in enumerate(plant.generators):
            if position == len(stages) or stages[position][0].generator != generator:
                with at_generator(position, plant.names[position]):
                    stages[position:] = [self._stage(plant, position, left)]
            left = stages[position][1]
        results = tuple(result for result, _ in stages)
        totals = {
            key: sum(magnitude(getattr(each, key), unit) for each in results)
            for key, unit in _SUMMED.items()
        }
        sells = totals["electricity_made"] > 0
        return PlantResult(
            **self._balance(totals),
            demand=_mwh(self._demand.sum()),
            uncovered=_mwh(left.sum()),
            uncovered_peak=amount(left.max() / self._site.hours, "kW"),
            sale_price=amount(1000 * plant.prices.sale_per_kwh, "€/MWh") if sells else None,
            plant=plant,
            load=self._load,
            weather=self._site.given_weather,
            years=self._site.years,
            generators=results,
            left=left,
            supply_warnings=(*self._load.warnings, *_supply_warnings(results, left, self._site)),
            cost_warnings=self._cost_warnings,
        )

    def _stage(self, plant: Plant, position: int, left: Floats) -> tuple[GeneratorResult, Floats]:
        """Return one generator's result, and the demand that it leaves."""
        generator, site = plant.generators[position], self._site
        idle = Operation.of(np.zeros(len(left)), site.hours, 0.0)
        run = generator.run(left, site) if generator.built else idle
        result = GeneratorResult(
            **self._balance(_totals(generator, run, plant, site.years)),
            **_particulars(generator, run),
            name=plant.names[position],
            generator=generator,
            operation=run,
            power=amount(run.power, "kW"),
            starts=run.starts,
            running_hours=amount(run.running_hours, "h"),
        )
        rest = left - run.heat  # what only rounding leaves must not start the next generator
        return result, np.where(rest > ROUNDING * self._demand, rest, 0.0)

    def _balance(self, totals: dict[str, float]) -> dict[str, Any]:
        """Return the fields of a `HeatBalance`: the totals, and their ratios to the heat."""
        heat, demand = totals["heat"], float(self._demand.sum()) / 1000
        return {
            **{key: amount(value, _SUMMED[key]) for key, value in totals.items()},
            "share": percent(heat, demand),
            "cost": amount(totals["annuity"] * self._site.years / heat, "€/MWh") if heat else None,
            "specific_co2": amount(totals["co2"] / heat, "t/MWh") if heat else None,
            "primary_factor": totals["primary_energy"] / heat if heat else None,
        }


def _site(load: HeatLoad, plant: Plant, weather: Weather | None, years: float) -> Site:
    def temperature(key: str) -> Floats | None:
        constant = getattr(plant.network, key)
        own: Floats | None = getattr(load, key)
        return own if constant is None else np.full(len(load), magnitude(constant, "°C"))

    flow, back = temperature("flow_temperature"), temperature("return_temperature")
    if flow is not None and back is not None and back.mean() >= flow.mean():
        cold, hot = (german.measure(each.mean(), "°C") for each in (back, flow))
        raise PlantError(
            f"Der Rücklauf ({cold}) muss kälter sein als der Vorlauf ({hot}).", "return_temperature"
        )
    return Site(load.timeline, years, flow, back, weather)


def _totals(generator: Generator, run: Operation, plant: Plant, years: float) -> dict[str, float]:
    """Return the `_SUMMED` figures. The annuity counts the period's energy as that of `years`."""
    purchases = generator.purchases(run) if generator.built else []
    price = plant.prices.per_kwh(generator.carrier) if generator.carrier else 0.0
    sold = float(run.electricity_made.sum()) * plant.prices.sale_per_kwh
    costs = vdi2067.yearly_costs(
        plant.finance.factors,
        purchases,
        demand=consumed(run) * price / years,
        hours=magnitude(generator.labour, "h") if generator.built else 0.0,
        revenue=(sold + generator.funding(run)) / years,
    )
    flows = ("heat", "fuel", "electricity_used", "electricity_made")
    return {
        **{key: float(getattr(run, key).sum()) / 1000 for key in flows},
        "investment": sum(each.cost for each in purchases),
        "annuity": costs.total,
        "co2": generator.co2(run),
        "primary_energy": generator.primary_energy(run) / 1000,
    }


def _particulars(generator: Generator, run: Operation) -> dict[str, Any]:
    """Return the figures that only some types of generator have."""
    declared = figures_of(GeneratorResult)
    found: dict[str, Any] = {
        key: getattr(generator, key) for key in generator.sizes if key != "power"
    }
    for key, value in run.details.items():
        found[key] = amount(value, unit) if (unit := declared[key].unit) else value
    if run.source_heat.any():
        found["source_heat"] = _mwh(run.source_heat.sum())
    if run.store is not None and run.store.capacity:
        found["store_capacity"] = amount(run.store.capacity, "kWh")
        found["store_level"] = amount(run.store.level[-1], "kWh")
    return found


def _mwh(kwh: float) -> Quantity:
    return amount(kwh / 1000, "MWh")


def heat_text(kwh: float) -> str:
    """Write an amount of heat in the unit that suits it."""
    return german.measure(kwh, "kWh", 1) if kwh < 10_000 else german.measure(kwh / 1000, "MWh", 1)


def _supply_warnings(
    results: tuple[GeneratorResult, ...], left: Floats, site: Site
) -> Iterator[str]:
    if left.any():
        hours = german.measure(round(np.count_nonzero(left) * site.hours, 2), "h")
        peak = german.measure(left.max() / site.hours, "kW", 1)
        yield f"{heat_text(left.sum())} Wärme bleiben ungedeckt, in {hours} und mit bis zu {peak}."
    for each in results:
        yield from (f"{each.name}: {warning}" for warning in each.operation.warnings)
        if each.generator.built and not each.operation.heat.any():
            yield f"{each.name}: Der Erzeuger liefert nie Wärme."


def _assumed_prices(plant: Plant) -> Iterator[str]:
    for key in plant.missing_prices:
        title, price = figures_of(plant.prices)[key].title, german.number(ASSUMED_PRICES[key])
        yield f"Der {title} ({key}) ist nicht angegeben; gerechnet wurde mit {price} €/MWh."
