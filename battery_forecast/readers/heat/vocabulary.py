"""The words of a plant file, format 1. Whatever is listed here must be understood for ever."""

from __future__ import annotations

from collections.abc import Mapping

from ...economics import Finance
from ...figures import Inputs
from ...heat import EnergyPrices, Weights

FORMAT = 1

SECTIONS: Mapping[str, tuple[str, type[Inputs]]] = {
    "prices": ("prices", EnergyPrices),
    "economics": ("finance", Finance),
    "optimize": ("weights", Weights),
}
"""Each table but the generators, with the attribute of `Plant` that it fills, and its record."""


def _aliases(**spellings: str) -> dict[str, str]:
    return {other: key for key, others in spellings.items() for other in others.split()}


TYPE_ALIASES = _aliases(
    heat_pump="air_heat_pump air_source_heat_pump air",
    river_heat_pump="river",
    waste_heat_pump="waste_heat waste_heat_heat_pump",
    ground_heat_pump="ground ground_source_heat_pump geothermal",
    vacuum_ice_heat_pump="vacuum_ice aqvaheat",
    chp="gas_chp chp_gas",
    wood_gas_chp="chp_wood_gas",
    biomass_boiler="biomass",
    solar_thermal="solar",
)

TOP_ALIASES = _aliases(
    generator="generators",
    economics="finance",
    optimize="optimise",
    cop_table="cop",
    unit="load_unit",
)

KEY_ALIASES = _aliases(
    power="heat_power",
    store="store_volume storage storage_volume",
    area="gross_area",
    least_load="min_load",
    labour="labor labour_hours labor_hours",
    life="lifetime",
    upkeep="maintenance",
    max_store_temperature="store_max_temperature store_upper_temperature upper_temperature",
    min_store_temperature="store_min_temperature store_lower_temperature lower_temperature",
    azimuth="orientation",
)

SECTION_ALIASES = _aliases(
    electricity_sale="electricity_selling electricity_sell selling_price sale_price feed_in",
    smallest_size="min_size",
)

GENERATOR_ADVICE = {
    "fuel": 'Den Brennstoff bestimmt der Typ, zum Beispiel type = "wood_gas_chp".',
    **dict.fromkeys(
        ("min_power", "max_power", "power_min", "power_max", "bounds"),
        'Meinten Sie „power_bounds“? Grenzen zum Optimieren schreiben Sie ["50 kW", "400 kW"].',
    ),
}
