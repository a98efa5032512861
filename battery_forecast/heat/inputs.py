"""A plant: its generators in their order, its network, its prices, and what to optimise for."""

from __future__ import annotations

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import KW_ONLY, dataclass, field
from functools import cached_property, partial

from ..economics import Finance
from ..errors import expect_type
from ..figures import Amount, Inputs, OptionalAmount, figure
from ..units import fits, magnitude
from .burners import BiomassBoiler, Chp, GasBoiler, WoodGasChp
from .generator import Generator
from .ground import GroundHeatPump
from .pumps import HeatPump, RiverHeatPump, VacuumIceHeatPump, WasteHeatPump
from .site import PlantError, at_generator
from .solar import SolarThermal

GENERATORS: Mapping[str, type[Generator]] = {
    each.kind: each
    for each in (
        HeatPump,
        RiverHeatPump,
        WasteHeatPump,
        GroundHeatPump,
        VacuumIceHeatPump,
        Chp,
        WoodGasChp,
        BiomassBoiler,
        GasBoiler,
        SolarThermal,
    )
}
"""Every type of generator, by its name in a plant file."""

ASSUMED_PRICES: Mapping[str, float] = {"gas": 70, "electricity": 150, "wood": 60}
"""The €/MWh that stand in, with a warning, for a price that is needed and not given."""

_weight = partial(figure, unit="", low=0)
_temperature = partial(figure, unit="°C", default=None, above=0, high=200, plausible=(10, 150))


@dataclass(frozen=True, kw_only=True)
class EnergyPrices(Inputs):
    """The prices of the first year. Only those of what the plant consumes or sells are needed."""

    gas: OptionalAmount = figure(
        "der Gaspreis",
        "€/MWh",
        "Preis für Erdgas.",
        default=None,
        plausible=(15, 300),
        phrases=("Gas (kosten|zahlen)",),
    )
    electricity: OptionalAmount = figure(
        "der Strompreis",
        "€/MWh",
        "Preis für gekauften Strom.",
        default=None,
        plausible=(30, 600),
        phrases=("Strom (kosten|zahlen|Preis) [Wärmepumpe]",),
    )
    electricity_sale: OptionalAmount = figure(
        "der Stromverkaufspreis",
        "€/MWh",
        "Was der Strom eines BHKW einbringt; ohne Angabe der Preis für gekauften Strom.",
        default=None,
        plausible=(0, 400),
        aliases=("der Verkaufspreis", "der Verkaufspreis für Strom", "die Stromvergütung"),
    )
    wood: OptionalAmount = figure(
        "der Holzpreis",
        "€/MWh",
        "Preis für Holz, auch zum Vergasen.",
        default=None,
        plausible=(10, 200),
        phrases=("Holz (kosten|zahlen)",),
    )

    def per_kwh(self, carrier: str) -> float:
        """Return a price in €/kWh."""
        stated = getattr(self, carrier)
        return ASSUMED_PRICES[carrier] / 1000 if stated is None else magnitude(stated, "€/kWh")

    @property
    def sale_per_kwh(self) -> float:
        """What electricity earns in €/kWh. Without a price of its own, it replaces purchases."""
        stated = self.electricity_sale
        return self.per_kwh("electricity") if stated is None else magnitude(stated, "€/kWh")


@dataclass(frozen=True, kw_only=True)
class Weights(Inputs):
    """What to minimise: a weighted sum of €, tonnes of CO₂ and primary MWh, each per MWh of heat.

    With a cost weight of 1, the CO₂ weight is thus a price in € per tonne. The search builds no
    generator below `smallest_size`, since prices per kW do not hold for one so small.
    """

    cost_weight: float = _weight(
        "das Gewicht der Kosten",
        meaning="So viel zählt 1 €/MWh im Zielwert.",
        default=1.0,
        plausible=(0, 100),
    )
    co2_weight: float = _weight(
        "das Gewicht des CO₂",
        meaning="So viel zählt 1 t/MWh im Zielwert.",
        default=0.0,
        aliases=("das Gewicht des CO2",),
        plausible=(5, 1000),
    )
    primary_energy_weight: float = _weight(
        "das Gewicht der Primärenergie",
        meaning="So viel zählt der Primärenergiefaktor im Zielwert.",
        default=0.0,
        plausible=(0, 200),
    )
    smallest_size: Amount = figure(
        "die Mindestgröße",
        "%",
        "Einen Erzeuger mit weniger Wärmeleistung lässt die Optimierung weg; als Anteil der "
        "Spitzenlast oder in kW.",
        default="2 %",
        low=0,
        high=100,
        plausible=(0, 25),
        also="kW",
        aliases=("die kleinste sinnvolle Größe",),
    )

    def smallest_kw(self, peak: float) -> float:
        """Return the smallest size for a load with this peak, both in kW."""
        size = self.smallest_size
        return magnitude(size, "kW") if fits(size, "kW") else magnitude(size, "") * peak

    def _check(self) -> None:
        if not (self.cost_weight or self.co2_weight or self.primary_energy_weight):
            raise PlantError("Mindestens ein Gewicht muss größer als 0 sein.", "cost_weight")


@dataclass(frozen=True, kw_only=True)
class Network(Inputs):
    """Constant temperatures. Each replaces those that the load has for its slices."""

    flow_temperature: OptionalAmount = _temperature(
        "die Vorlauftemperatur",
        meaning="Temperatur, mit der das Wasser ins Wärmenetz geht.",
        phrases=("Vorlauf [Netz]",),
    )
    return_temperature: OptionalAmount = _temperature(
        "die Rücklauftemperatur",
        meaning="Temperatur, mit der es zurückkommt.",
        phrases=("Rücklauf [Netz]",),
    )


@dataclass(frozen=True)
class Plant:
    """Generators that run in the order listed, each on the load that the earlier ones left."""

    generators: Sequence[Generator]
    _: KW_ONLY
    network: Network = field(default_factory=Network)
    prices: EnergyPrices = field(default_factory=EnergyPrices)
    finance: Finance = field(default_factory=Finance)
    weights: Weights = field(default_factory=Weights)

    def __post_init__(self) -> None:
        expect_type(
            generators=(self.generators, Sequence),
            network=(self.network, Network),
            prices=(self.prices, EnergyPrices),
            finance=(self.finance, Finance),
            weights=(self.weights, Weights),
        )
        object.__setattr__(self, "generators", tuple(self.generators))
        if not self.generators:
            raise PlantError("Die Anlage hat keinen Erzeuger.", "generator")
        for generator in self.generators:
            expect_type(generators=(generator, Generator))
        folded = [name.casefold() for name in self.names]
        for position, name in enumerate(self.names):
            if folded.index(name.casefold()) < position:
                with at_generator(position, name):
                    raise PlantError("Diesen Namen trägt schon ein anderer Erzeuger.", "name")

    @cached_property
    def names(self) -> list[str]:
        """What results call each generator. Unnamed ones of one type count on: BHKW, BHKW 2."""
        seen, names = Counter[str](), []
        for each in self.generators:
            seen[each.title] += each.name is None
            counted = each.name is None and seen[each.title] > 1
            names.append(f"{each.title} {seen[each.title]}" if counted else each.title)
        return names

    @property
    def missing_prices(self) -> list[str]:
        """The keys of the prices that are needed and not given."""
        needed = {generator.carrier for generator in self.generators}
        if self.prices.electricity_sale is None:
            needed |= {"electricity" for generator in self.generators if isinstance(generator, Chp)}
        return [
            key for key in ASSUMED_PRICES if key in needed and getattr(self.prices, key) is None
        ]
