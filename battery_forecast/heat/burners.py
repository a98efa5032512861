"""Generators that burn fuel: the gas boiler, the biomass boiler, and combined heat and power."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from .. import german
from ..economics.vdi2067 import Part
from ..figures import Amount, OptionalAmount, figure
from ..timeline import Floats
from ..units import magnitude
from . import terms
from .generator import ROUNDING, Consumer, Operation, WithStore, follow_load
from .site import PlantError, Site
from .store import StoreRun, run_switched, store_capacity

_SMALLEST_STORE = 1e-6  # kWh between the switching levels; below it cycles are rounding noise


@dataclass(frozen=True, kw_only=True)
class GasBoiler(Consumer):
    """Covers all that is left, and is sized to that peak, unless its `power` is given."""

    kind = "gas_boiler"
    label = "der Gaskessel"
    carrier = "gas"

    power: OptionalAmount = terms.power(default=None)
    size_factor: float = figure(
        "der Auslegungsfaktor",
        "",
        "Leistung des Kessels, geteilt durch die höchste Last, die ihm bleibt.",
        default=1.0,
        low=1,
        plausible=(1, 2),
    )
    efficiency: Amount = terms.efficiency(default="90 %")
    investment: Amount = terms.investment(default="30 €/kW", plausible=(15, 400))
    life: Amount = terms.life(default="20 Jahre")
    upkeep: Amount = terms.upkeep(default="3 %")
    least_load: Amount = terms.least_load(default="0 %")
    co2_factor: Amount = terms.co2_factor(default="0,201 t/MWh")
    primary_factor: float = terms.primary_factor(default=1.1)

    def run(self, demand: Floats, site: Site) -> Operation:
        """Follow the load; fuel = heat / efficiency."""
        if self.power is None:
            full = float(demand.max()) * self.size_factor
        else:
            full = self.size("power") * site.hours
        heat = follow_load(demand, full, self._least_share)
        fuel = heat / magnitude(self.efficiency, "")
        return Operation.of(heat, site.hours, full / site.hours).but(fuel=fuel)

    def usual_bounds(self, peak: float) -> dict[str, tuple[float, float]]:
        """Leave a boiler alone that sizes itself."""
        return {} if self.power is None else super().usual_bounds(peak)

    def _check(self) -> None:
        super()._check()
        if self.power is not None and self.size_factor != 1:
            raise PlantError(
                "Nennen Sie entweder die Leistung oder den Auslegungsfaktor.", "size_factor"
            )
        if self.power is None and self.bounds:
            raise PlantError("Ein Gaskessel ohne feste Leistung hat keine Grenzen.", "power_bounds")


@dataclass(frozen=True, kw_only=True)
class _Switched(WithStore, Consumer):
    """Follows the load or, with a store, alternates between full power and rest."""

    sizes = ("power", "store")
    depends = WithStore.depends | dict.fromkeys(
        ("switch_on_level", "switch_off_level", "max_store_temperature"), "store"
    )

    power: Amount = terms.power()
    switch_on_level: Amount = figure(
        "der Einschaltfüllstand",
        "%",
        "Füllstand, bei dem der Erzeuger startet.",
        default="20 %",
        low=0,
        high=100,
        plausible=(0, 60),
    )
    switch_off_level: Amount = figure(
        "der Ausschaltfüllstand",
        "%",
        "Füllstand, bei dem der Erzeuger stoppt.",
        default="80 %",
        low=0,
        high=100,
        plausible=(40, 100),
    )

    def purchases(self, operation: Operation) -> list[Part]:
        """Return the unit and its water store."""
        return [*super().purchases(operation), self._with_unit(self._store_euros)]

    def usual_bounds(self, peak: float) -> dict[str, tuple[float, float]]:
        """Keep half of the store: starts cost nothing here, so the smallest would always win."""
        return super().usual_bounds(peak) | {
            "store": (self.size("store") / 2, self.size("store") * 2)
        }

    def _make_heat(self, demand: Floats, site: Site) -> Operation:
        power = self.size("power")
        if self.size("store"):
            return self._fill_store(demand, site, power)
        heat = follow_load(demand, power * site.hours, self._least_share)
        idle = self.max_store_temperature is not None or self.min_store_temperature is not None
        warnings = ["Ohne Speicher (store) haben seine Temperaturen keine Wirkung."] * idle
        return Operation.of(heat, site.hours, power).but(warnings=warnings)

    def _fill_store(self, demand: Floats, site: Site, power: float) -> Operation:
        capacity = store_capacity(self.size("store"), *self._store_temperatures(site))
        low = capacity * magnitude(self.switch_on_level, "")
        high = capacity * magnitude(self.switch_off_level, "")
        start = capacity * self._start_share
        if high - low < _SMALLEST_STORE:
            raise PlantError("Der Speicher ist zu klein, um etwas zu speichern.", "store")
        heat, shares, level, starts = run_switched(demand, power * site.hours, low, high, start)
        hours, lossless = float(shares.sum()) * site.hours, np.zeros(len(demand))
        return Operation.of(shares * (power * site.hours), site.hours, power).but(
            heat=heat,
            running_hours=hours,
            starts=starts,
            store=StoreRun(capacity, start, level, lossless, lossless),
            warnings=[*_short_cycling(hours, starts), *self._too_cold(site), *self._too_cool(site)],
        )

    def _too_cool(self, site: Site) -> list[str]:
        """Warn of a full store that is cooler than the flow, which it is taken to supply."""
        (hot, _), flow = self._store_temperatures(site), site.given_flow
        if flow is None or hot + ROUNDING >= flow.mean():
            return []
        return [
            "Die höchste Speichertemperatur liegt unter dem Vorlauf des Netzes "
            f"({german.measure(flow.mean(), '°C', 0)}). Gerechnet wurde, als reichte sie."
        ]

    def _check(self) -> None:
        super()._check()
        if magnitude(self.switch_on_level, "") >= magnitude(self.switch_off_level, ""):
            raise PlantError(
                "Der Einschaltfüllstand muss unter dem Ausschaltfüllstand liegen.",
                "switch_on_level",
            )


def _short_cycling(hours: float, starts: int) -> list[str]:
    """Warn of a unit that starts again and again, and runs less than an hour each time."""
    if starts <= max(hours, 1):
        return []
    each = german.measure(60 * hours / starts, "min", 0)
    return [f"Der Erzeuger taktet: Er läuft je Start nur {each}. Der Speicher ist zu klein."]


@dataclass(frozen=True, kw_only=True)
class BiomassBoiler(_Switched):
    """A boiler that burns wood, with a store for it."""

    kind = "biomass_boiler"
    label = "der Biomassekessel"
    carrier = "wood"

    efficiency: Amount = terms.efficiency(default="80 %")
    wood_store: Amount = figure(
        "das Holzlager",
        "m³",
        "Volumen des Holzlagers.",
        default="40 m³",
        low=0,
        plausible=(0, 5000),
    )
    wood_store_investment: Amount = figure(
        "die Lagerkosten",
        "€/m³",
        "Preis des Holzlagers.",
        default="400 €/m³",
        low=0,
        plausible=(50, 1500),
    )
    investment: Amount = terms.investment(default="200 €/kW", plausible=(100, 1500))
    life: Amount = terms.life(default="15 Jahre")
    upkeep: Amount = terms.upkeep(default="6 %")
    least_load: Amount = terms.least_load(default="30 %")
    co2_factor: Amount = terms.co2_factor(default="0,036 t/MWh")
    primary_factor: float = terms.primary_factor(default=0.2)

    def run(self, demand: Floats, site: Site) -> Operation:
        """Make heat; fuel = heat / efficiency."""
        operation = self._make_heat(demand, site)
        return operation.but(fuel=operation.made / magnitude(self.efficiency, ""))

    def purchases(self, operation: Operation) -> list[Part]:
        """Return the boiler and both stores."""
        euros = magnitude(self.wood_store, "m³") * magnitude(self.wood_store_investment, "€/m³")
        return [*super().purchases(operation), self._with_unit(euros)]


@dataclass(frozen=True, kw_only=True)
class Chp(_Switched):
    """Combined heat and power from gas. Its `power` is the heat; its electricity is sold."""

    kind = "chp"
    label = "das BHKW"
    carrier = "gas"

    efficiency: Amount = terms.efficiency(default="90 %", aliases=("der Gesamtwirkungsgrad",))
    electric_efficiency: Amount = figure(
        "der elektrische Wirkungsgrad",
        "%",
        "Anteil des Brennstoffs, der zu Strom wird.",
        default="33 %",
        low=0,
        plausible=(15, 48),
        aliases=("der Stromwirkungsgrad",),
    )
    co2_credit: Amount = figure(
        "die CO₂-Gutschrift",
        "t/MWh",
        "CO₂, das der erzeugte Strom anderswo vermeidet.",
        default="0,4 t/MWh",
        low=0,
        plausible=(0, 1.2),
        digits=3,
        aliases=("die CO2-Gutschrift",),
    )
    investment: Amount = terms.investment(default="1500 €/kW", plausible=(500, 4000))
    life: Amount = terms.life(default="15 Jahre")
    upkeep: Amount = terms.upkeep(default="8 %")
    least_load: Amount = terms.least_load(default="70 %")
    co2_factor: Amount = terms.co2_factor(default="0,201 t/MWh")
    primary_factor: float = terms.primary_factor(default=1.1)

    def run(self, demand: Floats, site: Site) -> Operation:
        """Make heat; fuel = heat / (η − η_el), electricity = fuel × η_el."""
        operation, electric = self._make_heat(demand, site), magnitude(self.electric_efficiency, "")
        fuel = operation.made / (magnitude(self.efficiency, "") - electric)
        return operation.but(fuel=fuel, electricity_made=fuel * electric)

    def co2(self, operation: Operation) -> float:
        """Return the fuel's emission less the credit for the electricity; it can be negative."""
        credit = float(operation.electricity_made.sum()) * magnitude(self.co2_credit, "t/kWh")
        return super().co2(operation) - credit

    def _check(self) -> None:
        super()._check()
        if magnitude(self.electric_efficiency, "") >= magnitude(self.efficiency, ""):
            raise PlantError(
                "Der elektrische Wirkungsgrad muss unter dem Gesamtwirkungsgrad liegen.",
                "electric_efficiency",
            )


@dataclass(frozen=True, kw_only=True)
class WoodGasChp(Chp):
    """Combined heat and power from gasified wood."""

    kind = "wood_gas_chp"
    label = "das Holzgas-BHKW"
    carrier = "wood"

    investment: Amount = terms.investment(default="1850 €/kW", plausible=(800, 6000))
    co2_factor: Amount = terms.co2_factor(default="0,036 t/MWh")
    primary_factor: float = terms.primary_factor(default=0.2)
