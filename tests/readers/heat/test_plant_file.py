import dataclasses
import shutil
import tomllib
from pathlib import Path

import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from battery_forecast import InputError
from battery_forecast.figures import figures_of
from battery_forecast.heat import Chp, CopTable, HeatPump, Plant, simulate_plant
from battery_forecast.heat.inputs import GENERATORS
from battery_forecast.readers.heat import PlantFile, plant_to_toml, read_plant
from battery_forecast.readers.heat.vocabulary import TYPE_ALIASES
from battery_forecast.units import amount, magnitude
from tests.heat.support import reference_year
from tests.support import write

FILES = Path(__file__).parent / "files"
TOP = 'load = "last.csv"\nload_column = "Netz"\n'
BOILER = '[[generator]]\ntype = "gas_boiler"\n'
CHP = '[[generator]]\ntype = "chp"\npower = "100 kW"\n'


@pytest.fixture
def folder(tmp_path):
    shutil.copytree(FILES, tmp_path / "anlage")
    write(tmp_path / "anlage/wetter.dat", reference_year())
    return tmp_path / "anlage"


def run(path):
    file = read_plant(path)
    with file.located():
        return simulate_plant(file.read_load(), file.plant, weather=file.read_weather())


def test_format_1_opens_and_means_what_it_did(folder):
    result = run(folder / "format-1.toml")
    kwh = {each.name: magnitude(each.heat, "kWh") for each in result.generators}
    # 16 probes × 100 m × 45 W × 2190 / 8760 h = 18 kW from the ground, at a COP of 3
    expected = {"Luft": 60, "Fluss": 40, "Molkerei": 40, "Sportplatz": 54, "See": 20}
    assert {name: kwh[name] for name in expected} == pytest.approx(expected)
    assert sum(kwh.values()) == pytest.approx(1000)
    assert magnitude(result.plant.generators[0].latitude, "°") == 51.125
    assert result.load.return_temperature.tolist() == [50, 50]
    assert run(folder / "format-1-columns.toml").load.flow_temperature.tolist() == [75, 80]
    assert "Synthetisch" in run(folder / "format-1-example.toml").load.notes[0]


def test_the_format_1_file_has_every_type_and_key():
    tables = tomllib.loads((FILES / "format-1.toml").read_text("utf-8"))["generator"]
    assert {table["type"] for table in tables} == GENERATORS.keys()
    keys = {key for kind in GENERATORS.values() for key in figures_of(kind)}
    assert keys <= {key for table in tables for key in table}


@pytest.mark.parametrize("name", sorted(path.name for path in FILES.glob("*.toml")))
def test_a_round_trip_keeps_everything(folder, name):
    first, copy = read_plant(folder / name), folder / "kopie.toml"
    text = plant_to_toml(first, copy)
    assert read_plant(write(copy, text)) == first
    assert plant_to_toml(read_plant(copy), copy) == text


def test_names_follow_the_file_to_another_folder(folder):
    moved = folder.parent / "neu.toml"
    text = plant_to_toml(read_plant(folder / "format-1.toml"), moved)
    assert 'load = "anlage/last.csv"' in text
    assert run(write(moved, text)).cost == run(folder / "format-1.toml").cost


@settings(max_examples=40, suppress_health_check=[HealthCheck.function_scoped_fixture])
@given(
    power=st.floats(1e-6, 1e6),
    unit=st.sampled_from(["W", "kW", "MW"]),
    name=st.text('aß "\\\n#=😀', max_size=9),
)
def test_any_number_and_name_survive(tmp_path, power, unit, name):
    file = PlantFile(Plant([Chp(power=amount(power, unit), name=name)]))
    path = tmp_path / "a.toml"
    assert read_plant(write(path, plant_to_toml(file, path))) == file


def test_a_table_without_a_file_cannot_be_written():
    pump = HeatPump(power="1 kW", cop_table=CopTable([0], [35], [[4]]))
    with pytest.raises(InputError, match="fehlt die Datei"):
        plant_to_toml(PlantFile(Plant([pump])), "a.toml")


@pytest.mark.parametrize("encoding", ["utf-8-sig", "cp1252", "utf-16"])
def test_other_spellings_give_the_same_plant(folder, encoding):
    clean = f'{TOP}[prices]\ngas = "70,5 €/MWh"\n{CHP}store = "20 m³"\nleast_load = "50 %"\n'
    typed = (
        f'{TOP}[Prices]\r\nGas = „70.5 EUR/MWh“\r\n[[generators]]\r\nType = "Gas-CHP"\r\n'
        'heat-power = "0.1MW"\r\nstore_volume = "20 m3"\r\nmin_load = "50%"\r\n'
    )
    first, second = write(folder / "a.toml", clean), write(folder / "b.toml", typed, encoding)
    assert read_plant(first) == read_plant(second)


def test_every_other_name_of_a_type_is_for_one_that_exists():
    assert set(TYPE_ALIASES.values()) <= GENERATORS.keys()


def test_a_pump_s_own_cop_beats_the_common_table(folder):
    pump = '[[generator]]\ntype = "heat_pump"\npower = "1 kW"\n'
    write(folder / "eigen.csv", "0;60\n0;5\n")
    text = f'{TOP}cop_table = "cop.csv"\n{pump}{pump}cop = "3,5"\n{pump}cop = "eigen.csv"\n'
    common, constant, own = read_plant(write(folder / "a.toml", text)).plant.generators
    assert (common.cop_table.flows, constant.cop, own.cop_table.flows) == ((60, 80), 3.5, (60,))


def test_two_files_with_the_same_table_are_both_inputs(folder):
    shutil.copy(folder / "cop.csv", folder / "gleich.csv")
    pump = '[[generator]]\ntype = "heat_pump"\npower = "1 kW"\ncop_table = "gleich.csv"\n'
    file = read_plant(write(folder / "a.toml", f'{TOP}cop_table = "cop.csv"\n{pump}'))
    assert {path.name for path in file.paths} == {"last.csv", "cop.csv", "gleich.csv"}


def test_a_doubtful_thousands_point_is_said(folder):
    path = write(folder / "a.toml", TOP + CHP.replace("100", "1.250"))
    assert "a.toml:5: „1.250“ wurde als 1250 gelesen" in run(path).warnings[0]


PUMP = 'flow_temperature = "70 °C"\ncop_table = "cop.csv"\n[[generator]]\ntype = "river"\n'


@pytest.mark.parametrize(
    ("text", "line", "words"),
    [
        (BOILER + '[[generator]]\ntype = "cph"', 6, ["Erzeuger 2, type", "Meinten Sie „chp“?"]),
        ('[[generator]]\ntype = "BHKW"', 4, ["„BHKW“", "Meinten Sie „chp“?"]),
        ('[[generator]]\ntype = "fusion"', 4, ["„fusion“", "Möglich ist heat_pump"]),
        ('[[generator]]\ntyp = "chp"', 4, ["Erzeuger 1", "Meinten Sie „type“?"]),
        ('[[generator]]\npower = "1 kW"', 3, ["Es fehlt der Typ", "gas_boiler"]),
        (CHP + CHP + 'stor = "1 m³"', 9, ["Erzeuger 2 (chp), stor", "Meinten Sie „store“?"]),
        (CHP + 'Speicher = "1 m³"', 6, ["Meinten Sie „store“?"]),
        (CHP + 'max_power = "1 kW"', 6, ["Meinten Sie „power_bounds“?"]),
        (CHP + 'heat_power = "1 kW"', 6, ["„power“ ist doppelt"]),
        (CHP + 'fuel = "wood"', 6, ["wood_gas_chp"]),
        (CHP + 'flow_temperature = "80 °C"', 6, ["an den Anfang der Datei"]),
        (CHP + 'power_bounds = ["1 kW"]', 6, ["power_bounds", "zwei Werte"]),
        (CHP + 'power_bounds = ["1 kW", "2 m"]', 6, ["power_bounds", "falsche Einheit"]),
        (CHP + 'electric_efficiency = "95 %"', 6, ["Erzeuger 1 (chp), electric_efficiency"]),
        (CHP + CHP.replace('"100 kW"', "100"), 8, ["Erzeuger 2 (chp), power", "fehlt die Einheit"]),
        (CHP + "name = [1]", 6, ["name", "ein einzelner Wert"]),
        (CHP + 'name = "A"\n' + CHP + 'name = "A"', 10, ["Erzeuger 2 (A)", "Namen"]),
        (CHP.replace("100", "1.250") + 'store = "2.5 m³"', 5, ["mehrdeutig"]),
        ('[[generator]]\ntype = "chp"\n' + CHP, 3, ["Erzeuger 1 (chp)", 'power = "10 kW"']),
        ('generator = [\n{type = "gas_boiler"},\n{type = "x"}]', 5, ["Erzeuger 2"]),
        ('[prices]\ngass = "1 €/MWh"\n' + CHP, 4, ["[prices], gass", "Meinten Sie „gas“?"]),
        ('[prices]\ngas = "70 €"\n' + CHP, 4, ["[prices], gas", "falsche Einheit"]),
        ('[prices]\nrate = "5 %"\n' + CHP, 4, ["unter [economics]"]),
        ('[price]\ngas = "1 €/MWh"\n' + CHP, 3, ["Meinten Sie „prices“?"]),
        ("prices = 3\n" + CHP, 3, ["Abschnitt"]),
        ("latitude = 51\n" + CHP, 3, ["unter [[generator]]"]),
        ("format = 2\n" + CHP, 3, ["Format „2“"]),
        ("example = true\n" + CHP, 3, ["entweder"]),
        ('weather = "weter.dat"\n' + CHP, 3, ["weather", "Meinten Sie „wetter.dat“?"]),
        ("weather = 3\n" + CHP, 3, ["Dateiname"]),
        ('timezone = "Mond"\n' + CHP, 3, ["Mond"]),
        ('flow_temperature = "9 °C"\nflow_temperature_column = "VL"\n' + CHP, 4, ["entweder"]),
        ('return_temperature = "90 °C"\n' + CHP, 3, ["muss kälter sein"]),
        ('generator = "chp"', 3, ["keinen Erzeuger"]),
        (CHP + '[[generator]]\ntype = "solar"\narea = "5 m²"', 6, ["Erzeuger 2", "(weather)"]),
        (PUMP + 'power = "1 kW"\nsource_temperature = "25 °C"', 8, ["Erzeuger 1", "COP-Tabelle"]),
    ],
)
def test_a_refusal_names_its_line_and_place(folder, text, line, words):
    path = write(folder / "a.toml", TOP + text)
    with pytest.raises(InputError) as refusal:
        run(path)
    assert (refusal.value.file, refusal.value.line) == (str(path), line), str(refusal.value)
    assert [word for word in words if word not in refusal.value.cause] == [], str(refusal.value)


@pytest.mark.parametrize(
    ("top", "message"),
    [
        ("", "a.toml:1: Es fehlt die Wärmelast"),
        ('# x\nload = "last.csv"\n', "a.toml:2: .*last.csv: Mehrere Spalten"),
        (TOP.replace("Netz", "Nezt"), "a.toml:2: .*Meinten Sie „Netz“"),
    ],
)
def test_the_load_must_be_clear(folder, top, message):
    with pytest.raises(InputError, match=message):
        run(write(folder / "a.toml", top + BOILER))


def test_a_caller_can_forbid_files(folder):
    def allow(path):
        if path.name == "cop.csv":
            raise InputError("verboten")

    with pytest.raises(InputError, match="cop_table: verboten"):
        read_plant(folder / "format-1.toml", allow=allow)


def test_a_plant_file_can_be_changed(folder):
    file = read_plant(folder / "format-1-columns.toml")
    changed = dataclasses.replace(file, plant=Plant([Chp(power="1 kW"), HeatPump(power="1 kW")]))
    with pytest.raises(InputError, match="Erzeuger 2"), changed.located():
        simulate_plant(changed.read_load(), changed.plant)
