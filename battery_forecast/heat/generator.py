"""The one interface of all generators, and the figures that they share."""

from __future__ import annotations

import dataclasses
import unicodedata
from abc import ABC, abstractmethod
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, ClassVar, Self

import numpy as np

from .. import german
from ..economics.vdi2067 import Part
from ..errors import InputError
from ..figures import Amount, Inputs, OptionalAmount, fact, figure, figures_of, title_of
from ..timeline import Floats
from ..units import Quantity, magnitude
from . import terms
from .site import PlantError, Site
from .store import StoreRun

ROUNDING = 1e-9
"""The relative difference below which two amounts of heat are the same."""


def purchase(euros: float, life: Quantity, upkeep: Quantity) -> Part:
    """Return something that is bought, as the annuity needs it."""
    return Part(euros, magnitude(life, "Jahre"), magnitude(upkeep, ""))


@dataclass(frozen=True, eq=False)
class Operation:
    """What a generator did. The arrays are kWh per slice.

    Attributes:
        heat: Given to the network.
        made: Produced; it differs from `heat` only with a store.
        power: The highest heat output that it is built for, in kW.
        details: Figures of `GeneratorResult` that only this type has, in their display units.
    """

    heat: Floats
    made: Floats
    fuel: Floats
    source_heat: Floats
    electricity_used: Floats
    electricity_made: Floats
    power: float
    running_hours: float
    starts: int
    store: StoreRun | None = None
    details: Mapping[str, float] = field(default_factory=dict)
    warnings: Sequence[str] = ()

    @classmethod
    def of(cls, made: Floats, hours: float, power: float) -> Self:
        """Return the run of a unit that gives what it makes, and as yet uses nothing."""
        nothing, running = np.zeros(len(made)), made > 0
        starts = np.count_nonzero(running[1:] > running[:-1]) + running[0]
        running_hours = float(np.count_nonzero(running)) * hours
        return cls(
            made, made, nothing, nothing, nothing, nothing, power, running_hours, int(starts)
        )

    def but(self, **changes: Any) -> Self:
        """Return this run with some fields replaced."""
        return dataclasses.replace(self, **changes)


def follow_load(demand: Floats, full: Floats | float, least_share: float) -> Floats:
    """Return min(demand, full) where the demand reaches the least load, and else nothing."""
    reached = demand >= full * (least_share * (1 - ROUNDING))
    return np.where(reached, np.minimum(demand, full), 0.0)


@dataclass(frozen=True, kw_only=True)
class Generator(Inputs, ABC):
    """A heat generator. Each argument is a pint quantity or German text such as ``"100 kW"``.

    Attributes:
        kind: Its type in a plant file.
        label: The German name of the type, with its article.
        carrier: The key of the price of what it consumes, if anything.
        sizes: The keys that an optimiser may vary. If the first is zero, nothing is built.
        depends: For each key that has no effect on its own, the key that gives it one.
        bounds: For some of the `sizes`, the smallest and the largest value to try.
    """

    kind: ClassVar[str]
    label: ClassVar[str]
    carrier: ClassVar[str | None] = None
    sizes: ClassVar[tuple[str, ...]] = ("power",)
    depends: ClassVar[dict[str, str]] = {}

    name: str | None = fact("der Name", "So heißt der Erzeuger im Ergebnis.", default=None)
    labour: Amount = figure(
        "die Arbeitszeit",
        "h",
        "Bedienung je Jahr.",
        default="0 h",
        low=0,
        plausible=(0, 4000),
        implied=("h/Jahr",),
        aliases=("die Arbeitsstunden", "der Bedienaufwand"),
    )
    bounds: Mapping[str, Sequence[Quantity | str]] = field(default_factory=dict, hash=False)

    @abstractmethod
    def run(self, demand: Floats, site: Site) -> Operation:
        """Serve as much as possible of the demand, in kWh per slice."""

    @abstractmethod
    def purchases(self, operation: Operation) -> list[Part]:
        """Return what must be bought for such a run."""

    def co2(self, operation: Operation) -> float:
        """Return the emission in tonnes."""
        return 0.0

    def primary_energy(self, operation: Operation) -> float:
        """Return the primary energy in kWh."""
        return 0.0

    def funding(self, operation: Operation) -> float:
        """Return what the state pays for the heat, in €."""
        return 0.0

    def usual_bounds(self, peak: float) -> dict[str, tuple[float, float]]:
        """Return the ranges to search unless `bounds` has others; `peak` is the load's, in kW."""
        main = self.sizes[0]
        stated = self.size(main)
        return {main: (0, max(stated, peak) if figures_of(self)[main].unit == "kW" else 2 * stated)}

    def size(self, key: str) -> float:
        """Return one of the `sizes` in its display unit."""
        return float(figures_of(self)[key].plain(getattr(self, key)))

    @property
    def title(self) -> str:
        """Its name, or else that of its type."""
        return self.name or title_of(self.label)

    @property
    def needs_weather(self) -> bool:
        """Whether it depends on the air or the sun."""
        return False

    @property
    def built(self) -> bool:
        """Whether it has any size. If not, it gives nothing and costs nothing."""
        return getattr(self, self.sizes[0]) is None or self.size(self.sizes[0]) > 0

    def _check(self) -> None:
        if self.name is not None:
            name = " ".join(unicodedata.normalize("NFC", str(self.name)).split())
            object.__setattr__(self, "name", name or None)
        bounds = {key: self.read_bounds(key, pair) for key, pair in self.bounds.items()}
        object.__setattr__(self, "bounds", bounds)

    @classmethod
    def read_bounds(cls, key: str, pair: object) -> tuple[Quantity, Quantity]:
        """Check the smallest and the largest value of a size."""
        if key not in cls.sizes:
            hint = german.hint(key, cls.sizes)
            raise InputError(f"„{key}“ ist keine Größe, die sich optimieren lässt.{hint}")
        declared = figures_of(cls)[key]
        if not isinstance(pair, list | tuple) or len(pair) != 2:
            example = f'["0 {declared.unit}", "100 {declared.unit}"]'
            raise InputError(f"Grenzen sind zwei Werte, zum Beispiel {example}.")
        low, high = map(declared.read, pair)
        if declared.plain(low) > declared.plain(high):
            raise InputError(f"{declared.title}: Bei Grenzen kommt zuerst der kleinere Wert.")
        return low, high


@dataclass(frozen=True, kw_only=True)
class Consumer(Generator):
    """A generator that is priced by its power and consumes fuel or electricity."""

    # Each type declares these again, with its own defaults.
    investment: Amount = terms.investment()
    life: Amount = terms.life()
    upkeep: Amount = terms.upkeep()
    least_load: Amount = terms.least_load()
    co2_factor: Amount = terms.co2_factor()
    primary_factor: float = terms.primary_factor()

    def purchases(self, operation: Operation) -> list[Part]:
        """Return the unit itself."""
        return [self._with_unit(self._unit_power(operation) * magnitude(self.investment, "€/kW"))]

    def co2(self, operation: Operation) -> float:
        """Return the emission of what it consumed."""
        return consumed(operation) * magnitude(self.co2_factor, "t/kWh")

    def primary_energy(self, operation: Operation) -> float:
        """Return the primary energy of what it consumed."""
        return consumed(operation) * self.primary_factor

    @property
    def _least_share(self) -> float:
        return magnitude(self.least_load, "")

    def _unit_power(self, operation: Operation) -> float:
        """Return the kW for which the unit is bought."""
        return operation.power

    def _with_unit(self, euros: float) -> Part:
        """Return a purchase that lasts, and is kept up, as the unit is."""
        return purchase(euros, self.life, self.upkeep)


def consumed(operation: Operation) -> float:
    """Return the fuel and the electricity used, in kWh."""
    return float(operation.fuel.sum() + operation.electricity_used.sum())


@dataclass(frozen=True, kw_only=True)
class WithStore(Generator):
    """A generator that may have a water store."""

    depends = dict.fromkeys(("store_investment", "start_level", "min_store_temperature"), "store")

    store: Amount = figure(
        "der Speicher",
        "m³",
        "Volumen des Wärmespeichers.",
        default="0 m³",
        low=0,
        plausible=(0, 200_000),
        aliases=("das Speichervolumen", "der Wärmespeicher", "der Pufferspeicher"),
    )
    store_investment: Amount = figure(
        "die Speicherkosten",
        "€/m³",
        "Preis des Wärmespeichers.",
        default="750 €/m³",
        low=0,
        plausible=(30, 2000),
    )
    start_level: Amount = figure(
        "der Anfangsfüllstand",
        "%",
        "Füllstand des Wärmespeichers zu Beginn.",
        default="0 %",
        low=0,
        high=100,
        plausible=(0, 100),
        aliases=("der Anfangsladestand",),
    )
    max_store_temperature: OptionalAmount = terms.max_store_temperature(default=None)
    min_store_temperature: OptionalAmount = figure(
        "die niedrigste Speichertemperatur",
        "°C",
        "Bei ihr gilt der Speicher als leer; ohne Angabe der Rücklauf des Netzes.",
        default=None,
        above=0,
        high=200,
        plausible=(5, 100),
        aliases=("die untere Speichertemperatur",),
    )

    def _store_temperatures(self, site: Site) -> tuple[float, float]:
        """Return the °C of the full and of the empty store: its own, else the network's means."""
        upper, lower = self.max_store_temperature, self.min_store_temperature
        hot = float(site.flow.mean()) if upper is None else magnitude(upper, "°C")
        cold = float(site.back.mean()) if lower is None else magnitude(lower, "°C")
        if hot <= cold:
            top = "Vorlauftemperatur" if upper is None else "höchste Speichertemperatur"
            bottom = "Rücklauftemperatur" if lower is None else "niedrigsten Speichertemperatur"
            key = "max_store_temperature" if lower is None else "min_store_temperature"
            raise PlantError(f"Die {top} muss über der {bottom} liegen.", key)
        return hot, cold

    def _too_cold(self, site: Site) -> list[str]:
        """Warn of a store that is said to get colder than the network's return can make it."""
        lower, back = self.min_store_temperature, site.given_return
        if lower is None or back is None or magnitude(lower, "°C") + ROUNDING >= back.min():
            return []
        return [
            "Die niedrigste Speichertemperatur liegt unter dem Rücklauf des Netzes "
            f"({german.measure(back.mean(), '°C', 0)}). So weit kühlt das Netz den Speicher nicht "
            "aus; er fasst weniger als gerechnet."
        ]

    @property
    def _start_share(self) -> float:
        return magnitude(self.start_level, "")

    @property
    def _store_euros(self) -> float:
        return self.size("store") * magnitude(self.store_investment, "€/m³")
