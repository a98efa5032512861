"""A plant file's values as a study's inputs: doubted as flags are, and tried against its verdict.

The verdict is that a plant beats another: the optimiser's start, or a gas boiler alone.
"""

from __future__ import annotations

from dataclasses import replace

from ...figures import figures_of
from ...heat import Chp, GasBoiler, Optimum, Plant, PlantResult, Weights, simulate_plant
from ...heat.inputs import ASSUMED_PRICES
from ...heat.optimiser import objective_of
from ...readers.heat import PlantFile
from ...units import amount
from ..job import Filed, Job


def take_plant(job: Job, file: PlantFile, plant: Plant) -> Plant:
    """Return the file's plant, or a resized one, with the values that are being tried."""

    def table(name: str | int, place: str, **details: str) -> Filed:
        return Filed(place, file.stated.get(name, ()), **details)

    per_kwh = {key: plant.prices.per_kwh(key) for key in ASSUMED_PRICES}
    per_kwh["electricity_sale"] = plant.prices.sale_per_kwh
    assumed = {key: amount(1000 * price, "€/MWh") for key, price in per_kwh.items()}
    job.ignore("bei diesen Erzeugern", *assumed.keys() - _needed_prices(plant))
    prices = job.take(plant.prices, table("prices", "in [prices]"), **assumed)
    finance = job.take(plant.finance, table("economics", "in [economics]"))
    network = job.take(plant.network, table("", "in der Anlagendatei"))
    generators = [
        job.take(each, table(n, f"bei „{name}“", prefix=f"{n + 1}.", owner=f" für „{name}“"))
        for n, (name, each) in enumerate(zip(plant.names, plant.generators, strict=True))
    ]
    return replace(plant, generators=generators, network=network, prices=prices, finance=finance)


def weigh_against_boiler(job: Job, file: PlantFile, result: PlantResult) -> PlantResult | None:
    """Try whether the plant is cheaper than gas alone, and return that, if the two compare."""
    boilers = [each for each in file.plant.generators if isinstance(each, GasBoiler)]
    if len(boilers) == len(file.plant.generators) or result.left.any() or result.cost is None:
        return None
    job.idle.pop("gas", None)

    def alone(plant: Plant) -> Plant:
        own = next((each for each in plant.generators if isinstance(each, GasBoiler)), GasBoiler())
        return replace(plant, generators=[replace(own, power=None, least_load="0 %", bounds={})])

    def saving(trial: Job) -> float:
        plant = replace(take_plant(trial, file, file.plant), weights=Weights())  # cost alone
        return objective_of(_run(result, alone(plant))) - objective_of(_run(result, plant))

    yes, no = (f"ist {which} günstiger" for which in ("die Anlage", "Gas allein"))
    job.weigh(saving, yes=yes, no=no, fixed=_design(file.plant))
    return _run(result, alone(file.plant))


def weigh_against_start(job: Job, file: PlantFile, optimum: Optimum) -> None:
    """Try whether the optimised plant stays better than the stated one."""
    if optimum.start_objective is None or optimum.start_objective == optimum.objective:
        return

    def gain(trial: Job) -> float:
        start, best = (
            objective_of(_run(each, take_plant(trial, file, each.plant)))
            for each in (optimum.start, optimum.best)
        )
        return start - best

    yes, no = (f"ist die {which} besser" for which in ("optimierte Anlage", "Ausgangsanlage"))
    job.weigh(gain, yes=yes, no=no, fixed=_design(file.plant))


def _design(plant: Plant) -> list[str]:
    """Return the keys that say what is built: the sizes, and whatever a generator has none of."""
    return [
        f"{n + 1}.{key}"
        for n, generator in enumerate(plant.generators)
        for key, declared in figures_of(generator).items()
        if key in generator.sizes or not declared.plain(getattr(generator, key))
    ]


def _needed_prices(plant: Plant) -> set[str | None]:
    """Return the prices with an effect. That of electricity also stands in for the sale price."""
    needed = {each.carrier for each in plant.generators}
    if any(isinstance(each, Chp) for each in plant.generators):
        stands_in = plant.prices.electricity_sale is None and plant.prices.electricity is not None
        needed |= {"electricity_sale", *["electricity"] * stands_in}
    return needed


def _run(like: PlantResult, plant: Plant) -> PlantResult:
    return simulate_plant(like.load, plant, weather=like.weather)
