import dataclasses
import itertools
import subprocess
import sys

import pandas as pd
import pytest

from battery_forecast import InputError, heat
from battery_forecast.heat import Chp, GasBoiler, HeatPump, Plant, optimize_plant, simulate_plant
from battery_forecast.heat.properties import LAWS
from battery_forecast.readers.heat import read_plant
from tests.heat.support import NETWORK, REAL_PLANT, load_of
from tests.support import write


def loaded_by(statement):
    code = f"import sys; {statement}; print(*sys.modules)"
    ran = subprocess.run([sys.executable, "-c", code], capture_output=True, text=True, check=True)
    return ran.stdout.split()


def test_the_battery_part_does_not_load_heat():
    modules = loaded_by("import battery_forecast.cli, battery_forecast.studies.forecast")
    assert [name for name in modules if name.startswith("battery_f") and "heat" in name] == []


def test_heat_loads_no_slow_library():
    modules = loaded_by("import battery_forecast.studies.heat")
    assert {"numba", "scipy.optimize", "matplotlib", "pvlib"}.isdisjoint(modules)


def test_a_load_from_a_frame():
    frame = pd.DataFrame(
        {"power": [0.1, 0.2]}, pd.date_range("2025-01-01", periods=2, freq="15min")
    )
    result = simulate_plant(heat.HeatLoad.from_frame(frame, unit="MW"), Plant([GasBoiler()]))
    assert result.slices["heat_kwh"].tolist() == [25, 50]


def test_a_missing_price_is_assumed_and_said():
    load, plant = load_of([80, 100]), Plant([Chp(power="100 kW")])
    prices = heat.EnergyPrices(gas="70 €/MWh", electricity="150 €/MWh")
    assumed = simulate_plant(load, plant)
    stated = simulate_plant(load, dataclasses.replace(plant, prices=prices))
    assert assumed.cost.magnitude == pytest.approx(stated.cost.magnitude)
    assert [line for line in assumed.warnings if line not in stated.warnings] == [
        "Der Gaspreis (gas) ist nicht angegeben; gerechnet wurde mit 70 €/MWh.",
        "Der Strompreis (electricity) ist nicht angegeben; gerechnet wurde mit 150 €/MWh.",
    ]


def test_rounding_does_not_start_the_next_generator():
    pumps = [HeatPump(power=f"{kw} kW", source_temperature="20 °C") for kw in (0.1, 0.7)]
    result = simulate_plant(load_of([0.8]), Plant([*pumps, GasBoiler()], network=NETWORK))
    assert result.generators[2].starts == 0


@pytest.mark.parametrize(
    ("call", "cause"),
    [
        (lambda: Plant([]), "keinen Erzeuger"),
        (lambda: Plant(GasBoiler()), "Sequence erwartet"),
        (lambda: Plant([GasBoiler]), "Generator erwartet"),
        (lambda: Chp(power=100), "fehlt die Einheit"),
        (lambda: Chp(power="1 kW", bounds={"powr": ("0 kW", "1 kW")}), "Meinten Sie „power“"),
        (lambda: Chp(power="1 kW", bounds={"power": "1 kW"}), "zwei Werte"),
        (lambda: simulate_plant([1], Plant([GasBoiler()])), "HeatLoad erwartet"),
        (lambda: simulate_plant(load_of([1]), Plant([GasBoiler()]), weather="x"), "Weather erw"),
        (lambda: optimize_plant(load_of([9]), Plant([Chp(power="1 kW")] * 12)), "12 Größen"),
    ],
)
def test_wrong_arguments_are_refused(call, cause):
    with pytest.raises(InputError, match=cause):
        call()


def cheapest_on_a_grid(load, plant, weather, axes):
    """Try each combination of the leading generators' first sizes, without the optimiser."""
    costs = []
    for point in itertools.product(*axes):
        generators = [*plant.generators]
        for n, size in enumerate(point):
            generators[n] = dataclasses.replace(generators[n], **{generators[n].sizes[0]: size})
        tried = dataclasses.replace(plant, generators=generators)
        costs.append(simulate_plant(load, tried, weather=weather).cost)
    return min(costs)


def test_the_optimum_beats_the_start_and_a_grid_and_can_be_repeated():
    load = heat.example_load().part(slice(2000, 2400))
    plant = Plant([Chp(power="50 kW"), heat.BiomassBoiler(power="300 kW"), GasBoiler()])
    stages = []
    optimum = optimize_plant(load, plant, progress=lambda *stage: stages.append(stage))
    axis = [f"{kw} kW" for kw in range(0, 401, 50)]
    assert optimum.best.cost < cheapest_on_a_grid(load, plant, None, [axis, axis])
    assert optimum.best.cost < optimum.start.cost == simulate_plant(load, plant).cost
    assert simulate_plant(load, optimum.best.plant).cost == optimum.best.cost
    assert stages == [(n + 1, len(stages)) for n in range(len(stages))]


def test_the_real_mix_beats_a_coarse_grid(data, tmp_path):
    file = read_plant(
        write(tmp_path / "a.toml", REAL_PLANT.format(folder=data.as_posix() + "/heat"))
    )
    load, weather = file.read_load(), file.read_weather()
    optimum = optimize_plant(load, file.plant, weather=weather)
    powers = [f"{kw} kW" for kw in range(0, 601, 150)]
    axes = [["0 m²", "500 m²", "1000 m²"], powers, powers]
    assert optimum.best.cost < cheapest_on_a_grid(load, file.plant, weather, axes)
    assert [law(optimum.best) for law in LAWS] == [None] * 4


def test_a_name_is_the_same_however_it_is_typed():
    assert GasBoiler(name=" Su\u0308d  1") == GasBoiler(name="Süd 1")


@pytest.mark.parametrize(("subsidy", "warned"), [(False, True), (True, False)])
def test_terms_of_a_subsidy_that_is_off_are_warned_of(subsidy, warned):
    field = heat.SolarThermal(area="50 m²", subsidy=subsidy, subsidy_share="50 %")
    plant = dataclasses.replace(heat.example_plant(), generators=[field])
    result = simulate_plant(heat.example_load(), plant, weather=heat.example_weather())
    assert any("nur mit Förderung" in text for text in result.warnings) == warned
