"""The laws hold for any mix and slice length, and notice when they are broken."""

import dataclasses

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from battery_forecast import heat
from battery_forecast.heat import Plant, properties, simulate_plant
from tests.heat.support import NETWORK, load_of

WEATHER = heat.example_weather()


def amounts(low, high, unit):
    return st.integers(10 * low, 10 * high).map(lambda tenths: f"{tenths / 10} {unit}")


POWER, SOURCE, AREA = amounts(0, 300, "kW"), amounts(0, 40, "°C"), amounts(0, 900, "m²")
STORE = {"store": st.just("0 m³") | amounts(0, 9, "m³"), "start_level": amounts(0, 100, "%")}
GENERATORS = st.one_of(
    st.builds(heat.HeatPump, power=POWER),
    st.builds(heat.RiverHeatPump, power=POWER, source_temperature=SOURCE),
    st.builds(heat.WasteHeatPump, cooling_power=POWER, source_temperature=SOURCE),
    st.builds(
        heat.GroundHeatPump, area=AREA, depth=amounts(0, 200, "m"), source_temperature=SOURCE
    ),
    st.builds(heat.VacuumIceHeatPump, power=POWER),
    *(
        st.builds(kind, power=POWER, **STORE)
        for kind in (heat.Chp, heat.WoodGasChp, heat.BiomassBoiler)
    ),
    st.builds(heat.GasBoiler, power=st.none() | POWER),
    st.builds(heat.SolarThermal, area=AREA, preheat=amounts(0, 30, "K"), **STORE),
)


@settings(max_examples=200)
@given(
    st.lists(GENERATORS, min_size=1, max_size=5),
    st.lists(st.floats(0, 600, allow_subnormal=False), min_size=1, max_size=40),
    st.sampled_from([1, 5, 15, 45, 60, 180]),
)
def test_every_law_holds(generators, kilowatts, minutes):
    plant = Plant(generators, network=NETWORK)
    result = simulate_plant(load_of(kilowatts, minutes=minutes), plant, weather=WEATHER)
    assert [law(result) for law in properties.LAWS] == [None] * 4


def tampered(position, change):
    ground = heat.GroundHeatPump(area="1 m²", depth="100 m", source_temperature="10 °C")
    plant = Plant([ground, heat.Chp(power="100 kW", store="5 m³")], network=NETWORK)
    result = simulate_plant(load_of([50, 60]), plant)
    parts = [*result.generators]
    run = parts[position].operation
    parts[position] = dataclasses.replace(parts[position], operation=run.but(**change(run)))
    return dataclasses.replace(result, generators=tuple(parts))


def level(*values):
    return lambda run: {"store": dataclasses.replace(run.store, level=np.array(values))}


@pytest.mark.parametrize(
    ("law", "position", "change", "breach"),
    [
        (properties.heat_is_conserved, 1, lambda run: {"heat": run.heat + 0.01}, "des Netzes"),
        (
            properties.heat_is_conserved,
            1,
            lambda run: {"made": run.made * np.nan},
            "BHKW: Die Wärmebil",
        ),
        (
            properties.pumps_balance,
            0,
            lambda run: {"electricity_used": run.source_heat},
            "geht nicht auf",
        ),
        (properties.stores_keep_their_limits, 1, level(0, -0.01), "überzogen (21.06.2025 10:00)"),
        (properties.stores_keep_their_limits, 1, level(146, 0), "überfüllt (21.06.2025 09:00)"),
        (
            properties.ground_keeps_its_budget,
            0,
            lambda run: {"source_heat": run.source_heat * 1.001},
            "überschritten (21.06.2025 10:00)",
        ),
    ],
)
def test_a_breach_is_noticed(law, position, change, breach):
    assert breach in law(tampered(position, change))
