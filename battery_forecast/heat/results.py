"""What a run of a plant reports: for each generator, and for the mix."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property, partial

import numpy as np
import pandas as pd

from .. import german
from ..economics.terms import annuity_figure
from ..figures import Figure, figure, plain_values
from ..timeline import Floats
from ..units import Quantity
from .generator import Generator, Operation
from .inputs import Plant
from .series import HeatLoad, Weather

_NO_HEAT = "keine Wärme geliefert"

_energy = partial(figure, unit="MWh", digits=3)
_flow = partial(Figure, unit="kWh", meaning="Energie im Intervall.", digits=3)

LEVEL = _flow("der Speicherinhalt", key="store_level")
"""The column of `PlantResult.slices` that is no flow."""

_DEMAND = _flow("der Wärmebedarf", key="demand")
_UNCOVERED = _flow("die ungedeckte Wärme", key="uncovered")
_SUMS = (
    _flow("die Wärme", key="heat"),
    _flow("der Brennstoff", key="fuel"),
    _flow("der Stromverbrauch", key="electricity_used"),
    _flow("die Stromerzeugung", key="electricity_made"),
)


@dataclass(frozen=True, eq=False, kw_only=True)
class HeatBalance:
    """The figures that a generator and the mix both have. Energies are those of the period."""

    heat: Quantity = _energy(
        "die Wärme",
        meaning="Wärme, die ins Netz geht.",
        aliases=(
            "die Wärmemenge",
            "die gelieferte Wärme",
        ),
        phrases=("[Wärme] (liefern|decken) [Last|Bedarf]", "Wärme erzeugen"),
    )
    share: Quantity | None = figure(
        "der Deckungsanteil",
        "%",
        "Wärme, geteilt durch den Wärmebedarf.",
        digits=1,
        aliases=("der Anteil", "der Wärmeanteil", "der Deckungsgrad"),
        absent="kein Wärmebedarf",
        phrases=(
            "[Anteil] (decken|liefern) [Wärme] [Bedarf|Last|Versorgung]",
            "[Anteil] Wärme [Bedarf|Last|erzeugen]",
        ),
    )
    fuel: Quantity = _energy(
        "der Brennstoff",
        meaning="Gas und Holz.",
        aliases=(
            "der Brennstoffverbrauch",
            "der Brennstoffbedarf",
        ),
        phrases=("(Gas|Holz|Brennstoff) [verbrauchen|brauchen|Brennstoff]",),
    )
    electricity_used: Quantity = _energy(
        "der Stromverbrauch",
        meaning="Strom für Wärmepumpen.",
        aliases=("der Strombedarf",),
        phrases=("(Strom|elektrisch Energie) (verbrauchen|brauchen|beziehen|aufnehmen)",),
    )
    electricity_made: Quantity = _energy(
        "die Stromerzeugung",
        meaning="Strom aus Blockheizkraftwerken.",
        aliases=("der erzeugte Strom",),
        phrases=("(Strom|elektrisch Energie) (erzeugen|liefern)",),
    )
    investment: Quantity = figure(
        "die Investition", "€", "Erste Anschaffung, nach Förderung.", digits=0
    )
    annuity: Quantity = annuity_figure(digits=0)
    cost: Quantity | None = figure(
        "die Wärmekosten",
        "€/MWh",
        "Annuität, geteilt durch die in einem Jahr gelieferte Wärme.",
        aliases=("die Wärmegestehungskosten",),
        absent=_NO_HEAT,
        phrases=("Wärme (kosten|Preis)",),
    )
    co2: Quantity = figure(
        "der CO₂-Ausstoß",
        "t",
        "CO₂ aus Brennstoff und Strom, abzüglich der Gutschrift für erzeugten Strom.",
        aliases=("der CO2-Ausstoß", "die CO₂-Emissionen", "die CO2-Emissionen"),
        phrases=("CO2 [Ausstoß]", "Ausstoß"),
    )
    specific_co2: Quantity | None = figure(
        "der spezifische CO₂-Ausstoß",
        "t/MWh",
        "CO₂-Ausstoß, geteilt durch die Wärme.",
        digits=3,
        aliases=("der spezifische CO2-Ausstoß",),
        absent=_NO_HEAT,
    )
    primary_energy: Quantity = _energy(
        "die Primärenergie", meaning="Brennstoff und Strom, jeweils mal Primärenergiefaktor."
    )
    primary_factor: float | None = figure(
        "der Primärenergiefaktor", "", "Primärenergie, geteilt durch die Wärme.", absent=_NO_HEAT
    )


@dataclass(frozen=True, eq=False, kw_only=True)
class GeneratorResult(HeatBalance):
    """One generator's part. A figure that its type does not have is `None`."""

    name: str
    generator: Generator
    operation: Operation

    power: Quantity = figure(
        "die Wärmeleistung",
        "kW",
        "Höchste Leistung, für die der Erzeuger gebaut ist.",
        digits=1,
        aliases=("die Leistung",),
    )
    cooling_power: Quantity | None = figure(
        "die Kühlleistung", "kW", "Abwärme, für die er gebaut ist.", default=None, digits=1
    )
    area: Quantity | None = figure(
        "die Fläche", "m²", "Kollektorfläche oder Sondenfeld.", default=None, digits=1
    )
    depth: Quantity | None = figure(
        "die Bohrtiefe", "m", "Länge jeder Sonde.", default=None, digits=1
    )
    store: Quantity | None = figure(
        "das Speichervolumen", "m³", "Größe des Wärmespeichers.", default=None, digits=1
    )
    starts: int = figure(
        "die Starts",
        "",
        "So oft läuft der Erzeuger an.",
        digits=0,
        aliases=("die Zahl der Starts", "die Anzahl der Starts"),
        phrases=("starten [Mal]",),
    )
    running_hours: Quantity = figure(
        "die Betriebsstunden",
        "h",
        "So lange läuft er.",
        digits=0,
        aliases=("die Laufzeit",),
        phrases=("laufen [lang]",),
    )
    source_heat: Quantity | None = _energy(
        "die Quellwärme",
        meaning="Wärme aus der Quelle.",
        aliases=("die Umweltwärme",),
        default=None,
    )
    seasonal_cop: float | None = figure(
        "die Arbeitszahl",
        "",
        "Wärme der Wärmepumpe, geteilt durch den Stromverbrauch.",
        default=None,
        aliases=("die Jahresarbeitszahl", "der COP"),
        phrases=("JAZ",),
    )
    direct_heat: Quantity | None = _energy(
        "die direkt genutzte Wärme",
        meaning="Abwärme, die ohne Wärmepumpe ins Netz geht.",
        aliases=("die direkt genutzte Abwärme",),
        default=None,
    )
    pump_power: Quantity | None = figure(
        "die Wärmepumpenleistung",
        "kW",
        "Wärmeleistung der Wärmepumpe, die neben der direkten Nutzung nötig ist.",
        default=None,
        digits=1,
    )
    probes: int | None = figure(
        "die Sondenzahl",
        "",
        "Sonden im Feld.",
        default=None,
        digits=0,
        aliases=("die Zahl der Sonden", "die Anzahl der Sonden"),
    )
    ground_budget: Quantity | None = _energy(
        "das Entzugsbudget", meaning="Wärme, die der Boden im Jahr höchstens hergibt.", default=None
    )
    extraction_power: Quantity | None = figure(
        "die Entzugsleistung", "kW", "Höchste Leistung aus dem Boden.", default=None
    )
    specific_yield: Quantity | None = figure(
        "der Solarertrag",
        "kWh/m²",
        "Wärme ins Netz je Bruttofläche der Kollektoren.",
        default=None,
        digits=1,
        aliases=("der spezifische Ertrag",),
    )
    store_capacity: Quantity | None = figure(
        "die Speicherkapazität", "kWh", "Wärme, die der volle Speicher enthält.", default=None
    )
    store_level: Quantity | None = figure(
        "der Speicherinhalt", "kWh", "Wärme im Speicher am Ende.", default=None
    )
    store_loss: Quantity | None = _energy(
        "der Speicherverlust", meaning="Wärme, die er an die Luft verliert.", default=None
    )
    stagnation: Quantity | None = _energy(
        "die Stagnation",
        meaning="Solarwärme, die weder Netz noch Speicher aufnehmen.",
        default=None,
    )


@dataclass(frozen=True, eq=False, kw_only=True)
class PlantResult(HeatBalance):
    """The mix. Its costs are those of the heat delivered: uncovered heat never dilutes them.

    Attributes:
        generators: Each generator's part, in the plant's order.
        years: How many years the period counts as.
        left: The uncovered heat of each slice, in kWh.
        supply_warnings: German lines on gaps in the data, idle generators and uncovered heat.
        cost_warnings: German lines on what was assumed for the costs.
    """

    plant: Plant
    load: HeatLoad
    weather: Weather | None
    years: float
    generators: tuple[GeneratorResult, ...]
    left: Floats
    supply_warnings: tuple[str, ...]
    cost_warnings: tuple[str, ...]

    demand: Quantity = _energy(
        "der Wärmebedarf",
        meaning="Wärme, die das Netz braucht.",
        phrases=("Wärme (Last|brauchen)",),
    )
    uncovered: Quantity = _energy(
        "die ungedeckte Wärme",
        meaning="Bedarf, den kein Erzeuger deckt.",
        aliases=("die Deckungslücke",),
        phrases=("ungedeckt [Wärme] [Bedarf|Last]",),
    )
    uncovered_peak: Quantity = figure(
        "die ungedeckte Leistung", "kW", "Höchste Last, die kein Erzeuger deckt.", digits=1
    )
    sale_price: Quantity | None = figure(
        "der angesetzte Verkaufspreis",
        "€/MWh",
        "Was der erzeugte Strom einbringt; ohne eigenen Verkaufspreis der Strompreis.",
        absent="kein Strom erzeugt",
    )

    @property
    def assumptions(self) -> tuple[str, ...]:
        """German lines on what was assumed in a generator's favour."""
        if self.sale_price is None or self.plant.prices.electricity_sale is not None:
            return ()
        price = german.measure(self.sale_price.magnitude, "€/MWh")
        return (
            "Für den erzeugten Strom ist kein Verkaufspreis angegeben. "
            f"Angenommen wurde der Einkaufspreis von {price}; das gilt nur, wenn er selbst "
            "verbraucht wird. Wird er verkauft, ist die Wärme des BHKW meist teurer.",
        )

    @property
    def warnings(self) -> tuple[str, ...]:
        """All warnings."""
        return self.supply_warnings + self.cost_warnings

    @cached_property
    def generator_frame(self) -> pd.DataFrame:
        """The figures of each generator, indexed by its name; columns name their units."""
        rows = [plain_values(each) for each in self.generators]
        return pd.DataFrame(rows, pd.Index(self.plant.names, name="name"), dtype=float)

    @cached_property
    def flows(self) -> dict[Figure, Floats]:
        """Each energy in kWh per slice. The heat of generator n has the key ``heat_n``."""
        flows = {_DEMAND: self.load.power * self.load.timeline.hours}
        for number, each in enumerate(self.generators, start=1):
            name, key = each.name, f"heat_{number}"
            flows[_flow(f"die Wärme {name}", key=key, aliases=(f"die {name}",))] = (
                each.operation.heat
            )
        flows[_UNCOVERED] = self.left
        for total in _SUMS:
            flows[total] = np.sum(
                [getattr(g.operation, total.key) for g in self.generators], axis=0
            )
        return flows

    @cached_property
    def level(self) -> Floats:
        """The content of all stores in kWh, at each of the `length + 1` slice edges."""
        stores = [each.operation.store for each in self.generators]
        levels = [np.append(store.start, store.level) for store in stores if store]
        return sum(levels, np.zeros(len(self.load) + 1))

    @cached_property
    def slices(self) -> pd.DataFrame:
        """The `flows` and the stores' content, indexed by each slice's start."""
        columns = {each.column: values for each, values in self.flows.items()}
        return pd.DataFrame(columns | {LEVEL.column: self.level[1:]}, self.load.timeline.index)

    @cached_property
    def months(self) -> pd.DataFrame:
        """The `flows` of each month, indexed by its first moment."""
        months, firsts = self.load.timeline.months()
        sums = {each.column: np.add.reduceat(values, firsts) for each, values in self.flows.items()}
        return pd.DataFrame(sums, pd.DatetimeIndex(months, name="month"))
