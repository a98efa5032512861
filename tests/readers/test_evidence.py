"""No single clue decides: what is added to a file never changes its totals unnoticed."""

import shlex
import tempfile
from pathlib import Path

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from battery_forecast import InputError, read_meter
from battery_forecast.readers import labels
from battery_forecast.readers.labels import Role

from .homes import assert_is, home, read, refusal, save, table, warns

DAYS = home(days=2, minutes=60)
TITLES = [
    "",
    "Exportiere ab;01.06.2024",
    "Import vom 01.07.2024",
    "Einspeisung",
    "Stromverbrauch",
    "Energierichtung;Einspeisung",
    "Energierichtung;Bezug",
    "PV-Anlage Süd, 9,8 kWp",
    "Leistung in W",
]
NAMES = {
    "draw": ["Netzbezug", "Verbrauch", "1.9.0", "Afname", "gridImport"],
    "feed": ["Einspeisung", "2.9.0", "Teruglevering", "grid_export"],
}
UNRELATED = {
    "Temperatur": lambda s: 12 + s.pv,
    "Kosten (€)": lambda s: s.draw * 0.3,
    "Wallbox (kWh)": lambda s: s.draw / 2,
    "Blindenergie Bezug (kvarh)": lambda s: s.use,
    "Einstrahlung": lambda s: s.pv * 150,
    "Kanal 9": lambda s: s.pv,
    "Messwert 2 (kWh)": lambda s: s.use + 0.2,
    "Prognose Einspeisung (kWh)": lambda s: s.pv,
    "Netzbezug Sauna (kWh)": lambda s: s.draw / 2 * (s.start.hour == 21),
    "Zählernummer": lambda s: 4711,
    "Spannung L1": lambda s: 230 + s.pv,
    "Betriebsstunden": lambda s: s.start.timestamp() // 3600,
    "Kühlschrank Import (kWh)": lambda s: 0.04,
    "Erzeugte Wärmemenge (kWh)": lambda s: s.use * 3,
}
REGISTERS = [
    ("{} HT", "{} NT"),
    ("{}", "{} NT"),
    ("{}", "Tarif 2"),
    ("{} T1", "{} T2"),
    ("{} 1", "{} 2"),
    ("{} Werktag", "{} sonst"),
]


@st.composite
def burdened_files(draw):
    """The flows that a file holds, and the file with a title, a column and a register added."""
    keys = draw(st.sampled_from([["draw"], ["feed"], ["draw", "feed"]]))
    columns = {}
    for key in keys:
        name = draw(st.sampled_from(NAMES[key]))
        first, second = draw(st.sampled_from([("{}", None), *REGISTERS]))
        high = range(*draw(st.sampled_from([(6, 22), (7, 13)]))) if second else range(24)
        for pattern, is_high in ((first, True), (second, False))[: 1 + bool(second)]:
            header = f"{pattern.format(name)} (kWh)"
            header = header.replace("Tarif 2", "Tarif 3") if header in columns else header
            columns[header] = lambda s, key=key, high=high, is_high=is_high: (
                getattr(s, key) * ((s.start.hour in high) == is_high)
            )
    other = draw(st.sampled_from([*UNRELATED]))
    if "draw" in keys or "Netzbezug" not in other:
        columns[other] = UNRELATED[other]
    shuffled = dict(draw(st.permutations([*columns.items()])))
    return keys, table(shuffled, title=draw(st.sampled_from(TITLES)))


@settings(max_examples=250)
@given(burdened_files())
def test_a_title_a_column_or_a_register_never_yields_a_wrong_total(burdened):
    keys, content = burdened
    with tempfile.TemporaryDirectory() as folder:
        try:
            meter = read(Path(folder), content)
        except InputError as error:
            assert "--" in error.cause  # noqa: PT017
        else:
            assert_is(meter, DAYS, draw="draw" in keys, feed="feed" in keys)


@pytest.mark.parametrize("title", TITLES[:5])
def test_a_misleading_title_does_not_even_get_the_file_refused(tmp_path, title):
    content = table({"Verbrauch (in kWh)": lambda s: s.draw}, title=title)
    assert_is(read(tmp_path, content), DAYS, feed=False)


@pytest.mark.parametrize(
    ("drawn", "fed", "made"),
    [
        ("Afname", "Injectie", "Opwek"),
        ("Energie van het net", "Teruglevering", "Zonnepanelen"),
        ("Énergie soutirée", "Énergie injectée", "Production"),
        ("Energia prelevata", "Energia immessa", "Produzione"),
        ("Energía comprada", "Energía vertida", "Generación"),
        ("EnergyFromGrid", "EnergyToGrid", "PVProduction"),
        ("grid_consumption", "grid_feedin", "solar_yield"),
    ],
)
def test_the_words_of_other_languages(drawn, fed, made):
    assert [*map(labels.role_of, (drawn, fed, made))] == [Role.IMPORT, Role.EXPORT, Role.GENERATION]


SHARES = {
    "a total beats its inverters": {"Symo 5 Ertrag": 0.6, "Symo 3 Ertrag": 0.4, "Produktion": 1},
    "equal inverters are added": {"WR 1": 0.5, "WR 2": 0.5},
    "the modules' side is the same energy": {"PV DC": 1.04, "PV AC": 1},
    "a total beats a part": {"PV Ost": 0.4, "PV": 1},
}


@pytest.mark.parametrize("rule", SHARES)
def test_generation_in_several_columns(tmp_path, rule):
    columns = {f"{name} (kWh)": lambda s, f=f: s.pv * f for name, f in SHARES[rule].items()}
    meter = read(tmp_path, table(columns))
    assert meter.generation == pytest.approx([s.pv for s in DAYS], abs=1e-3)
    assert meter.lacks == {"draw", "feed_in"}


def test_tariffs_and_phases_are_not_both_added(tmp_path):
    columns = {f"Bezug L{n} (kWh)": lambda s, n=n: s.draw * n / 6 for n in (1, 2, 3)}
    columns["Bezug HT (kWh)"] = lambda s: s.draw * (s.start.hour > 5)
    columns["Bezug NT (kWh)"] = lambda s: s.draw * (s.start.hour <= 5)
    assert_is(read(tmp_path, table(columns)), DAYS, feed=False)


def test_a_file_for_each_phase_is_netted(tmp_path):
    for phase in "ABC":
        flow = lambda s, phase=phase: s.use / 3 - s.pv * (phase == "A")  # noqa: E731
        columns = {
            f"Active energy Wh ({phase})": lambda s, flow=flow: max(flow(s), 0) * 1000,
            f"Returned energy Wh ({phase})": lambda s, flow=flow: max(-flow(s), 0) * 1000,
        }
        save(tmp_path, table(columns), f"{phase}.csv")
    assert_is(read_meter(tmp_path), DAYS)
    assert warns(read_meter(tmp_path / "A.csv"), "nur 1 Phase von drei")


def test_the_homes_use_is_never_zero_in_the_sun(tmp_path):
    meter = read(tmp_path, table({"Verbrauch kWh": lambda s: s.draw, "PV kWh": lambda s: s.pv}))
    assert_is(meter, DAYS, feed=False)


def test_blanks_in_a_column_without_zeros(tmp_path):
    content = table({"Bezug kWh": lambda s: s.draw, "Einspeisung kWh": lambda s: s.feed})
    meter = read(tmp_path, content.replace("0,0000", ""))
    assert_is(meter, DAYS)
    assert warns(meter, "leere Zellen")
    assert not meter.missing.any()


def history(**sensors):
    return "entity_id,state,last_changed\n" + "".join(
        f"sensor.{name},{state},2024-06-14T{time}Z\n"
        for name, states in sensors.items()
        for time, state in states.items()
    )


def test_home_assistants_statistics_then_its_live_states(tmp_path):
    states = {"08:00:00": 5000, "09:00:00": 5001, "10:30:10": 5003, "10:59:59": 5007}
    frame = read(tmp_path, history(grid_import=states), readings="counter").frame
    assert frame.resample("1h").sum()["draw_kwh"].to_dict() == {
        frame.index[0].replace(hour=hour): pytest.approx(kwh) for hour, kwh in ((11, 1), (12, 6))
    }


def test_a_sensor_that_is_no_energy(tmp_path):
    states = {f"{hour:02}:00:00": 20 + hour % 3 for hour in range(24)}
    assert "keine Richtung" in refusal(tmp_path, history(wohnzimmer=states)).cause


def test_a_batterys_log_that_is_too_much_for_a_home(tmp_path):
    columns = {"Netzbezug [kWh]": lambda s: 4 + s.use, "Akku [kWh]": lambda s: 0}
    assert "--unit kW" in refusal(tmp_path, table(columns, home(days=1, minutes=5))).cause


NOON = DAYS[11:15]
REFUSED = {
    "no direction": (table({"kWh": lambda s: s.use}, NOON), 3),
    "neither direction nor unit": (table({"Energie": lambda s: s.use * 1e5}, NOON), 3),
    "no unit": (table({"Bezug": lambda s: s.use * 4000}, home(days=1)[44:50]), 2),
    "a contradiction": (table({"Verbrauch (kWh)": lambda s: s.feed}), 3),
    "swapped": (table({"Bezug kWh": lambda s: s.feed, "Einspeisung kWh": lambda s: s.draw}), 2),
    "two meters": (table({"Bezug A kWh": lambda s: s.draw, "Bezug B kWh": lambda s: s.use}), 3),
    "negative": (table({"Bezug kWh": lambda s: 1 - s.start.hour % 3, "2.8.0": lambda s: 0}), 1),
    "two prices": (table({"Preis A €/MWh": lambda s: 1, "Preis B €/MWh": lambda s: 2}), 2),
    "daily totals": ("Tag;Bezug kWh\n01.06.2024;8\n02.06.2024;9\n03.06.2024;7", 1),
    "daily prices": ("Tag;Preis €/MWh\n01.06.2024;8\n02.06.2024;9\n03.06.2024;7", 0),
    "an appliance": (table({"Wallbox (kWh)": lambda s: s.use}), 1),
    "a temperature": (table({"Temperatur (°C)": lambda s: s.use}), 0),
    "day or month": ("Beginn;Bezug kWh\n01/02/2024 00:00;1\n01/02/2024 01:00;2", 2),
    "a counter that falls": (table({"Zählerstand Bezug kWh": lambda s: s.use}), 1),
    "a gap in prices": (table({"Preis €/MWh": lambda s: 1}, DAYS[:9] + DAYS[12:]), 1),
    "no currency": (table({"Preis je kWh": lambda s: 1}), 3),
    "no times": ("Name;Alter\nAnna;31\nBert;45", 0),
    "times that nothing marks": ("A;B;Bezug kWh\nx;45444,5;1\ny;45444,541667;2", 1),
}


@pytest.mark.parametrize("name", REFUSED)
def test_every_flag_that_a_refusal_names_helps(cli, tmp_path, name):
    content, count = REFUSED[name]
    path = save(tmp_path, content)

    def advice(*flags):
        ran = cli("inspect", *([] if str(path) in flags else [path]), *flags)
        named = ran.err[ran.err.find(" --") :] if ran.status and " --" in ran.err else ""
        ways = named.strip().removesuffix(".").replace(" oder --", ", --").split(", ")
        return ran.status, [shlex.split(way.replace("DATEI", str(path))) for way in ways if way]

    status, ways = advice()
    assert (status, len(ways)) == (2, count)
    for flags in ways:
        status, further = advice(*flags)
        assert status == 0 or advice(*flags, *further[0])[0] == 0, flags


def test_inspect_lists_what_it_does_not_read(cli, tmp_path):
    columns = {"Netzbezug kWh": lambda s: s.draw, "Netzbezug kW": lambda s: s.draw}
    columns |= {name: UNRELATED[name] for name in ("Wallbox (kWh)", "Messwert 2 (kWh)")}
    path = save(tmp_path, table(columns))
    found = cli("inspect", path, "--json").json
    assert {each["name"]: each["reason"] for each in found["files"][0]["unused"]} == {
        "Netzbezug kW": "dieselbe Energie wie „Netzbezug kWh“",
        "Wallbox (kWh)": "ein einzelnes Gerät",
        "Messwert 2 (kWh)": "nennt keinen Fluss",
    }
    assert [text for text in found["warnings"] if "Messwert 2" in text and "Wallbox" not in text]
    assert "„Wallbox (kWh)“: ein einzelnes Gerät" in cli("inspect", path).out


def test_repeated_column_flags_add(cli, tmp_path):
    path = save(tmp_path, table({name: lambda s, n=n: n for n, name in enumerate("ABCD", 1)}, NOON))
    flags = ["--import-column", "A", "--import-column", "B", "--generation-column", "D"]
    found = cli("inspect", path, *flags, "--unit", "kWh", "--json").json
    assert (found["import_kwh"], found["export_kwh"], found["generation_kwh"]) == (12, None, 16)


def test_a_file_declared_as_generation(cli, tmp_path):
    drawn = save(tmp_path, table({"Bezug kWh": lambda s: s.draw}), "a.csv")
    made = save(tmp_path, table({"kWh": lambda s: s.pv}), "b.csv")
    found = cli("inspect", drawn, "--generation", made, "--json").json
    assert found["export_kwh"] is None
    assert found["generation_kwh"] == pytest.approx(np.sum([s.pv for s in DAYS]))


def test_a_countrys_load_is_sent_to_the_grid_command(tmp_path):
    columns = {
        "Gesamt (Netzlast) [MWh]": lambda s: 50_000 + s.use,
        "Residuallast [MWh]": lambda s: 9,
    }
    assert "battery-forecast grid" in refusal(tmp_path, table(columns)).cause


def test_blanks_where_the_counter_stands_still(tmp_path):
    columns = {"Zählerstand 2.8.0 kWh": lambda s: s.fed, "Menge 2.8.0 kWh": lambda s: s.feed}
    assert_is(read(tmp_path, table(columns).replace(";0,0000", ";")), DAYS[1:], draw=False)


def test_a_faulty_counter_beside_its_differences_is_spare(tmp_path):
    counter = {"Zählerstand Bezug kWh": lambda s: s.drawn * (s.start.hour % 3)}
    meter = read(tmp_path, table({"Bezug kWh": lambda s: s.draw, **counter}))
    assert_is(meter, DAYS, feed=False)
    assert warns(meter, "Nicht gelesen", "Zählerstand")


@pytest.mark.parametrize(("state", "kwh"), [(300, 7.2), (6.5, 0.156), (0.3, 7.2)])
def test_a_power_sensor_without_a_unit(tmp_path, state, kwh):
    states = {f"{hour:02}:00:00": state for hour in range(24)}
    assert read(tmp_path, history(import_power=states)).draw.sum() == pytest.approx(kwh)
