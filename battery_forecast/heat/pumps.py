"""Heat pumps. In every slice, heat = source heat + electricity, and electricity = heat / COP."""

from __future__ import annotations

from abc import abstractmethod
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from .. import german
from ..economics.vdi2067 import Part
from ..errors import expect_type
from ..figures import Amount, OptionalAmount, figure
from ..timeline import Floats
from ..units import magnitude
from . import terms
from .cop import CopTable, carnot_cop
from .generator import ROUNDING, Consumer, Operation, follow_load, purchase
from .site import PlantError, Site

USUAL_CARNOT_SHARE = 0.45
"""What large heat pumps reach: a COP of 2.27 from 10 to 80 °C, and of 3.18 from 30 to 80 °C."""

_BEST_COP = 7  # over a year; at a small lift, a share of Carnot's promises far more
_ICE, _BETWEEN_STAGES, _FIRST_STAGE_SHARE = 0.0, 12.0, 0.7  # °C, °C, of Carnot


@dataclass(frozen=True, kw_only=True)
class Pump(Consumer):
    """What all heat pumps share. At most one of `cop`, `cop_table` and `carnot_share` is given."""

    carrier = "electricity"

    cop_table: CopTable | None = None
    cop: float | None = figure(
        "der COP",
        "",
        "Feste Leistungszahl: Wärme je Strom.",
        default=None,
        above=1,
        high=50,
        plausible=(1.5, 7),
        aliases=("die Leistungszahl",),
    )
    carnot_share: OptionalAmount = figure(
        "der Gütegrad",
        "%",
        "Anteil am COP nach Carnot; ohne COP und COP-Tabelle gelten 45 %.",
        default=None,
        low=30,
        high=100,
        plausible=(30, 70),
        aliases=("der Carnot-Anteil",),
    )
    max_lift: Amount = figure(
        "der höchste Temperaturhub",
        "K",
        "Größter Abstand zwischen Quelle und Vorlauf.",
        default="75 K",
        above=0,
        high=150,
        plausible=(30, 120),
        difference=True,
        aliases=("der Temperaturhub",),
    )
    tolerance: Amount = terms.tolerance(default="0 K")
    investment: Amount = terms.investment(default="1000 €/kW", plausible=(300, 3000))
    life: Amount = terms.life(default="20 Jahre")
    upkeep: Amount = terms.upkeep(default="2,5 %")
    source_life: Amount = terms.source_life(default="20 Jahre")
    source_upkeep: Amount = terms.source_upkeep(default="1 %")
    least_load: Amount = terms.least_load(default="20 %")
    co2_factor: Amount = terms.co2_factor(default="0,4 t/MWh")
    primary_factor: float = terms.primary_factor(default=2.4)

    def purchases(self, operation: Operation) -> list[Part]:
        """Return the pump and its source."""
        source = purchase(self._source_euros(operation), self.source_life, self.source_upkeep)
        return [*super().purchases(operation), source]

    @abstractmethod
    def _source_euros(self, operation: Operation) -> float: ...

    def _source_share(self, source: Floats | float, flow: Floats) -> Floats:
        """Return 1 − 1/COP, the part of the heat that the source gives; 0 where it cannot run."""
        source = np.broadcast_to(source, flow.shape)
        reached = np.minimum(flow, source + magnitude(self.max_lift, "K"))
        able = self._reaches(source, flow)
        if self.cop_table is not None:
            self.cop_table.refuse_outside(source, flow)
        share = np.zeros(len(flow))
        share[able] = 1 - 1 / np.maximum(self._cop(source[able], reached[able]), 1)
        return share

    def _reaches(self, source: Floats | float, flow: Floats) -> NDArray[np.bool_]:
        most = source + magnitude(self.max_lift, "K") + magnitude(self.tolerance, "K")
        return most + ROUNDING >= flow

    def _cop(self, source: Floats, flow: Floats) -> Floats:
        if self.cop_table is not None:
            return self.cop_table.at(source, flow)
        if self.cop is not None:
            return np.full(len(flow), self.cop)
        stated = self.carnot_share
        share = USUAL_CARNOT_SHARE if stated is None else magnitude(stated, "")
        return carnot_cop(source, flow, share)

    def _pump(self, demand: Floats, site: Site, power: Floats, source_share: Floats) -> Operation:
        """Follow the load with a heat power, in kW, that may differ from slice to slice."""
        full = np.where(source_share > 0, power * site.hours, 0.0)
        heat = follow_load(demand, full, self._least_share)
        source_heat = heat * source_share
        electricity = heat - source_heat
        cop = float(heat.sum() / electricity.sum()) if electricity.any() else None
        return Operation.of(heat, site.hours, float(power.max())).but(
            source_heat=source_heat,
            electricity_used=electricity,
            details={} if cop is None else {"seasonal_cop": cop},
            warnings=_implausible(cop),
        )

    def _check(self) -> None:
        super()._check()
        if self.cop_table is not None:
            expect_type(cop_table=(self.cop_table, CopTable))
        if sum(each is not None for each in (self.cop, self.cop_table, self.carnot_share)) > 1:
            raise PlantError("Nennen Sie nur eines: COP, COP-Tabelle oder Gütegrad.", "cop")


def _implausible(cop: float | None) -> list[str]:
    if cop is None or cop <= _BEST_COP + ROUNDING:
        return []
    return [
        f"Eine Arbeitszahl von {german.number(cop, 1)} ist unplausibel; mehr als {_BEST_COP} "
        "erreicht kaum eine Anlage. Strom und Kosten sind wohl zu niedrig. Nennen Sie den COP "
        "oder die COP-Tabelle des Herstellers."
    ]


def heat_power(source_power: float, source_share: Floats) -> Floats:
    """Return source power / (1 − 1/COP), and zero where the pump cannot run."""
    power = np.zeros(len(source_share))
    return np.divide(source_power, source_share, out=power, where=source_share > 0)


@dataclass(frozen=True, kw_only=True)
class _PricedByPower(Pump):
    source_investment: Amount = terms.source_investment(default="1000 €/kW")

    def _source_euros(self, operation: Operation) -> float:
        return operation.power * magnitude(self.source_investment, "€/kW")


@dataclass(frozen=True, kw_only=True)
class HeatPump(_PricedByPower):
    """A heat pump of a given heat power, on a constant source or, without one, on the air."""

    kind = "heat_pump"
    label = "die Wärmepumpe"

    power: Amount = terms.power()
    source_temperature: OptionalAmount = terms.source_temperature(default=None)
    min_source_temperature: OptionalAmount = figure(
        "die Abschalttemperatur",
        "°C",
        "Ist die Quelle kälter, bleibt die Wärmepumpe aus.",
        default=None,
        plausible=(-30, 30),
    )
    source_investment: Amount = terms.source_investment(default="0 €/kW")

    def run(self, demand: Floats, site: Site) -> Operation:
        """Follow the load wherever the source is warm enough; a constant COP needs no source."""
        power = np.full(len(demand), self.size("power"))
        has_source = self.source_temperature is not None or site.given_weather is not None
        if self.cop is not None and not has_source and self.min_source_temperature is None:
            return self._pump(demand, site, power, np.full(len(demand), 1 - 1 / max(self.cop, 1)))
        source, share = self._source(site), np.zeros(len(demand))
        coldest = self.min_source_temperature
        warm = source >= (-np.inf if coldest is None else magnitude(coldest, "°C"))
        share[warm] = self._source_share(source[warm], site.flow[warm])
        return self._pump(demand, site, power, share)

    @property
    def needs_weather(self) -> bool:
        """Whether its source is the air."""
        return self.source_temperature is None

    def _source(self, site: Site) -> Floats:
        if self.source_temperature is not None:
            return np.full(len(site.timeline), magnitude(self.source_temperature, "°C"))
        if site.given_weather is None:
            raise PlantError(
                "Es fehlt die Quelltemperatur (source_temperature) oder, für Außenluft als "
                "Quelle, das Wetter (weather)."
            )
        return site.air


@dataclass(frozen=True, kw_only=True)
class RiverHeatPump(HeatPump):
    """A heat pump of a given heat power on river water."""

    kind = "river_heat_pump"
    label = "die Flusswärmepumpe"

    source_temperature: OptionalAmount = terms.source_temperature()
    source_investment: Amount = terms.source_investment(default="1000 €/kW")


@dataclass(frozen=True, kw_only=True)
class WasteHeatPump(_PricedByPower):
    """A heat pump that cools a process: heat power = cooling power / (1 − 1/COP).

    Waste heat as warm as the flow passes the pump by, with no electricity and no least load. The
    pump is bought only for the slices in which it is needed.
    """

    kind = "waste_heat_pump"
    label = "die Abwärmepumpe"
    sizes = ("cooling_power",)

    cooling_power: Amount = figure(
        "die Kühlleistung",
        "kW",
        "Abwärme, die zur Verfügung steht.",
        low=0,
        plausible=(1, 500_000),
        aliases=("die Abwärme", "die Abwärmeleistung", "die Kälteleistung"),
    )
    source_temperature: Amount = terms.source_temperature()
    source_investment: Amount = terms.source_investment(default="500 €/kW")

    def run(self, demand: Floats, site: Site) -> Operation:
        """Follow the load with what the waste heat allows, directly where it is warm enough."""
        source, available = magnitude(self.source_temperature, "°C"), self.size("cooling_power")
        direct, share = source + ROUNDING >= site.flow, np.zeros(len(demand))
        if not direct.all():
            share[~direct] = self._lifted_share(source, site.flow[~direct])
        pumped = self._pump(demand, site, heat_power(available, share), share)
        given = np.minimum(demand, available * site.hours) * direct
        bypass = {"pump_power": pumped.power, "direct_heat": float(given.sum()) / 1000}
        power = max(pumped.power, available * bool(direct.any()))
        return Operation.of(pumped.heat + given, site.hours, power).but(
            source_heat=pumped.source_heat + given,
            electricity_used=pumped.electricity_used,
            details={**pumped.details, **(bypass if direct.any() else {})},
            warnings=[*self._mixed_down() * (not direct.all()), *pumped.warnings],
        )

    def usual_bounds(self, peak: float) -> dict[str, tuple[float, float]]:
        """Try no more waste heat than there is."""
        return {"cooling_power": (0, self.size("cooling_power"))}

    def _unit_power(self, operation: Operation) -> float:
        return operation.details.get("pump_power", operation.power)

    @property
    def _beyond_table(self) -> CopTable | None:
        """The COP table, if the waste heat is warmer than its last row."""
        table = self.cop_table
        beyond = table is not None and magnitude(self.source_temperature, "°C") > table.sources[-1]
        return table if beyond else None

    def _lifted_share(self, source: float, flow: Floats) -> Floats:
        if (table := self._beyond_table) is None:
            return self._source_share(source, flow)
        share = 1 - 1 / np.maximum(table.at_warmest(flow), 1)
        return share * self._reaches(table.sources[-1], flow)

    def _mixed_down(self) -> list[str]:
        if (table := self._beyond_table) is None:
            return []
        return [
            "Die Abwärme ist wärmer als die COP-Tabelle reicht "
            f"({german.measure(table.sources[-1], '°C')}). Wo sie für den Vorlauf nicht genügt, "
            "gilt der COP der wärmsten Zeile, in der die Wärmepumpe läuft."
        ]


@dataclass(frozen=True, kw_only=True)
class VacuumIceHeatPump(_PricedByPower):
    """Freezes water in a vacuum (AqvaHeat) and runs at full load only.

    A first stage lifts the heat from 0 to 12 °C at 70 % of Carnot; the main pump, whose COP is
    the one stated, lifts it from there. The electricity is that of both.
    """

    kind = "vacuum_ice_heat_pump"
    label = "die Vakuumeis-Wärmepumpe"

    power: Amount = terms.power()
    tolerance: Amount = terms.tolerance(default="2,5 K")
    least_load: Amount = terms.least_load(default="100 %")

    def run(self, demand: Floats, site: Site) -> Operation:
        """Run both stages."""
        first_stage = 1 - 1 / carnot_cop(_ICE, _BETWEEN_STAGES, _FIRST_STAGE_SHARE)
        share = first_stage * self._source_share(_BETWEEN_STAGES, site.flow)
        return self._pump(demand, site, np.full(len(demand), self.size("power")), share)
