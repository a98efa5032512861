"""Grid files. Every number here is made up."""

from datetime import datetime
from itertools import permutations

import openpyxl
import pandas as pd
import pytest

from battery_forecast import InputError
from battery_forecast.readers.grid import read_grid_data
from battery_forecast.readers.grid.headers import keys_of
from tests.support import write

SMARD = [
    *("biomass", "hydro", "wind_offshore", "wind_onshore", "pv", "other_renewables"),
    *("nuclear", "lignite", "hard_coal", "gas", "pumped_storage", "other_conventional"),
]
APG = [
    *("wind_onshore", "pv", "biomass", "gas", "hard_coal", "oil", "geothermal", "pumped_storage"),
    *("run_of_river", "reservoir", "other_renewables", "waste", "other_conventional"),
]


@pytest.fixture
def file(tmp_path):
    return lambda text, name="datei.csv": write(tmp_path / name, text)


def series(header, *rows, start="2024-06-01 12:00", step="1h"):
    starts = pd.date_range(start, periods=len(rows), freq=step)
    lines = [f"{moment:%d.%m.%Y %H:%M};{row}" for moment, row in zip(starts, rows, strict=True)]
    return "\n".join([f"Beginn;{header}", *lines, ""])


def columns(grid):
    return {
        name.removesuffix("_mwh"): values for name, values in grid.frame.to_dict("list").items()
    }


def megawatts(grid):
    return {key: power.m_as("MW") for key, power in grid.installed.items()}


GENERATION = series("Erzeugung [MWh]", 5, 7)
LOAD = series("Netzlast [MWh]", 4, 8)


@pytest.mark.parametrize(
    ("headers", "keys"),
    [
        (
            "Biomasse;Wasserkraft;Wind Offshore;Wind Onshore;Photovoltaik;Sonstige Erneuerbare;"
            "Kernenergie;Braunkohle;Steinkohle;Erdgas;Pumpspeicher;Sonstige Konventionelle",
            SMARD,
        ),
        (
            "Biomass;Hydropower;Wind offshore;Wind onshore;Photovoltaics;Other renewable;Nuclear;"
            "Lignite;Hard coal;Fossil gas;Hydro pumped storage;Other conventional",
            SMARD,
        ),
        (
            "Wind;Solar;Biomasse;Gas;Kohle;Öl;Geothermie;Pumpspeicher;Lauf- und Schwellwasser;"
            "Speicher;Sonstige Erneuerbare;Müll;Andere",
            APG,
        ),
        (
            "Wind;Solar;Biomass;Gas;Coal;Oil;Geothermal;Hydro Pumped Storage;"
            "Run-of-river and poundage;Hydro Water Reservoir;Other renewable;Waste;Others",
            APG,
        ),
        ("Gesamt (Netzlast);Residuallast;Pumpspeicher", ["load", "derived", "pumping"]),
        ("Netzlast inkl. Pumpspeicher;Pumpspeicher;Netzlast", ["derived", "pumping", "load"]),
        ("Last;Wind;Pumpspeicher", ["load", "wind_onshore", "pumped_storage"]),
        ("Verbrauch;PV-Erzeugung;Erzeugung gesamt;Speicher", ["load", "pv", "derived", None]),
        ("Last;Restlast;Photovoltaik und Wind", ["load", "derived", "derived"]),
    ],
)
@pytest.mark.parametrize(
    "suffix", [" [MW]", "[MWh] Originalauflösungen", " [MWh] Calculated resolutions"]
)
def test_headers(headers, keys, suffix):
    assert keys_of([header + suffix for header in headers.split(";")]) == keys


def test_files_come_in_any_order_or_as_a_folder(file, tmp_path):
    installed = file("Datum von;Datum bis;Erdgas [GW]\n01.01.2024;01.01.2025;1,5\n", "a.csv")
    paths = [installed, file(GENERATION, "b.csv"), file(LOAD, "c.csv")]
    for order in [*permutations(paths), [tmp_path], [*paths, paths[1]]]:
        grid = read_grid_data(*order)
        assert columns(grid) == {"load": [4, 8], "generation": [5, 7]}
        assert (megawatts(grid), len(grid.notes), grid.warnings) == ({"gas": 1500}, 3, ())


def test_a_note_says_how_a_file_was_read(file):
    (note,) = read_grid_data(file(series("Last [kW];Erzeugung [kW]", "1;2", "3;4"))).notes
    assert note.startswith("datei.csv: Last und Erzeugung in kW; 60 min, Zeitstempel am Beginn")


def test_powers_and_energies_meet_on_the_finer_step(file):
    quarters = file(series("Erzeugung [kW]", *[4000] * 4, *[8000] * 4, step="15min"), "a.csv")
    grid = read_grid_data(quarters, file(LOAD))
    assert columns(grid) == {"load": [1] * 4 + [2] * 4, "generation": [1] * 4 + [2] * 4}


def test_overlapping_downloads_join_if_they_agree(file):
    first = file(GENERATION, "a.csv")
    later = file(series("Erzeugung [MWh]", 7, 9, start="2024-06-01 13:00"), "b.csv")
    assert columns(read_grid_data(later, first)) == {"generation": [5, 7, 9]}
    other = file(series("Erzeugung [MWh]", 6, 9, start="2024-06-01 13:00"), "c.csv")
    with pytest.raises(InputError, match=r"c\.csv:2: .*13:00 kommt doppelt vor.*a\.csv, Zeile 3"):
        read_grid_data(first, other)


def test_a_whole_apg_day_with_its_repeated_hour(file):
    hours = ["00", "01", "2A", "2B", *(f"{hour:02}" for hour in range(3, 24))]
    starts = [f"27.10.2024 {hour}:{minute:02}:00" for hour in hours for minute in range(0, 60, 15)]
    rows = zip(starts, [*starts[1:], "28.10.2024 00:00:00"], strict=True)
    text = "Zeit von [CET/CEST];Zeit bis [CET/CEST];Wind [MW];Pumpspeicher [MW]\n" + "".join(
        f"{start};{end};{4 * n},0;{'-8,0' if n < 50 else '4,0'}\n"
        for n, (start, end) in enumerate(rows)
    )
    assert columns(read_grid_data(file(text))) == {
        "pumping": [2] * 50 + [0] * 50,
        "wind_onshore": [*range(100)],
        "pumped_storage": [0] * 50 + [1] * 50,
    }


@pytest.mark.parametrize(
    "text",
    [
        "Datum von;Datum bis;Biomasse [MW];Erdgas [MW]\n01.01.2024;01.01.2025;8.467,00;440,00",
        "Start date;End date;Biomass [MW];Fossil gas [MW]\nJan 1, 2024;Jan 1, 2025;8,467.00;440.00",
        "Datum;Anfang;Ende;Biomasse [MW];Erdgas [MW]\n01.01.24;00:00;00:00;8467;440",
        "Datum von;Datum bis;Biomasse [MW];Erdgas [MW]\n01.01.2024 00:00;01.01.2025 00:00;8467;440",
        "Titel\nJahr;Biomasse (GW);Gas (MW);Öl (MW)\n2023;1;1;1\n2024;8,467;440,0;-\n2025;2;2;2",
        "Erdgas [MW];Biomasse [MW];Datum bis;Datum von\n440;8467;01.01.2025;01.01.2024",
        "Datum;Biomasse [MW];Erdgas [MW]\n01.01.2024;8467;440\n01.02.2024;8467;440",
    ],
)
def test_installed_capacity(file, text):
    grid = read_grid_data(file(GENERATION), file(text, "leistung.csv"))
    assert megawatts(grid) == pytest.approx({"biomass": 8467, "gas": 440})
    assert grid.warnings == ()


def test_installed_capacity_in_a_workbook(file, tmp_path):
    book = openpyxl.Workbook()
    book.active.append(["Zeitraum: 01.01.2024 - 01.01.2025"])
    book.active.append(["Datum von", "Datum bis", "Photovoltaik [MW]"])
    book.active.append([datetime(2024, 1, 1), datetime(2025, 1, 1), 8.125])
    book.save(tmp_path / "leistung.xlsx")
    assert megawatts(read_grid_data(file(GENERATION), tmp_path / "leistung.xlsx")) == {"pv": 8.125}


def test_installed_capacity_listed_for_every_hour_is_no_generation(file):
    constant = file(series("Photovoltaik [MW]", *[80] * 48), "leistung.csv")
    assert megawatts(read_grid_data(file(GENERATION), constant)) == {"pv": 80}
    varying = file(series("Photovoltaik [MW]", *[80, 81] * 24))
    assert read_grid_data(varying).pv.sum() == 24 * 161


def test_capacity_of_another_year_is_named(file):
    grid = read_grid_data(file(GENERATION), file("Jahr;PV [MW]\n2020;1\n2023;5", "leistung.csv"))
    assert megawatts(grid) == {"pv": 5}
    assert "gilt für 2023 und passt nicht zu den übrigen Daten" in grid.warnings[0]


def test_one_year_of_several_takes_its_own_capacity(file):
    generation = file(series("Erzeugung [MWh]", 1, 2, 3, start="2023-12-31 23:00"))
    grid = read_grid_data(generation, file("Jahr;PV [MW]\n2023;5\n2024;6", "b.csv"), year=2023)
    assert (columns(grid), megawatts(grid), grid.warnings) == ({"generation": [1]}, {"pv": 5}, ())


@pytest.mark.parametrize(
    ("text", "expected", "words"),
    [
        (series("Leistung [MW]", 6, 8), {"load": [6, 8]}, "--load-column"),
        (series("Last [MW];Wetter [MW]", "1;2", "3;4"), {"load": [1, 3]}, "Nicht gelesen.*Wetter"),
        (series("Erzeugung [MW]", 100, -1), {"generation": [100, 0]}, "1 Wert ist negativ"),
        (series("Last [MW]", "-", 1, 2, "-", "-"), {"load": [1, 2]}, "Ende fehlen die Werte in 3"),
        (series("PV [MW];Wind [MW]", "1;-", "2;-"), {"pv": [1, 2]}, "Quellen .*Wind Onshore"),
    ],
)
def test_whatever_is_assumed_gets_a_warning(file, text, expected, words):
    grid = read_grid_data(file(text))
    assert columns(grid) == expected
    assert pd.Series(grid.warnings).str.contains(words).any(), grid.warnings


def test_a_source_that_is_not_renewable_and_has_no_value_is_named_too(file):
    grid = read_grid_data(file(series("Erzeugung [MW];Kernenergie [MW]", "1;-", "2;-")))
    assert grid.warnings == ("datei.csv: Ohne einen einzigen Wert: Kernenergie.",)


def test_a_steady_column_takes_the_decimal_mark_of_its_neighbours(file):
    text = series("Biomasse [MWh];Wasserkraft [MWh]", "1.095;310,25", "1.100;312")
    assert columns(read_grid_data(file(text))) == {"biomass": [1095, 1100], "hydro": [310.25, 312]}
    text = series("Biomasse [MWh];Wasserkraft [MWh]", "1.095;987", "1.100;1.020")
    assert columns(read_grid_data(file(text))) == {"biomass": [1095, 1100], "hydro": [987, 1020]}


def test_overrides(file):
    path = file(series("Last Prognose;Werk 2;Erzeugung", "1;2;3", "4;5;6"))
    grid = read_grid_data(path, load_column="Werk 2", unit="GWh")
    assert columns(grid) == {"load": [2000, 5000], "generation": [3000, 6000]}
    with pytest.raises(InputError, match="Keine der Dateien hat eine Spalte „Halle“"):
        read_grid_data(path, load_column="Halle", unit="GWh")


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (series("Last", 1, 2), "datei.csv: .*--unit"),
        (series("Last [MW]", 1, "viel", 3), "datei.csv:3: „viel“"),
        (series("Last [MW]", 100, -1), "datei.csv:3: Last: .*13:00 ist negativ"),
        (series("PV [MW]", -5, -6), "datei.csv:2: Photovoltaik: .*negativ"),
        (series("Last [MW]", 1, "-", "-", 4), "datei.csv:5: Die Last fehlt von 01.06.2024 13:00"),
        (series("Last [MW];Nr", "-;1", "-;2"), "keinen einzigen Wert"),
        (series("Leistung [MW]", 0, 8), "weder Last noch Erzeugung"),
        (series("Preis Solar [€/MWh]", 1, 2), "weder Last noch Erzeugung"),
        (series("PV Dach [kW];PV Halle [kW]", "1;2", "3;4"), "passen beide zu Photovoltaik"),
        (series("Last [MW];Verbrauch [MW]", "1;2", "3;4"), "--load-column"),
        (series("Photovoltaik [MW]", 1, 2, 3, step="1D"), "Tageswerte"),
        ("Jahr;Photovoltaik [MWh]\n2024;5", "datei.csv: "),
        ("Jahr;Photovoltaik [MW]\n2024;5", "Es fehlen die Dateien mit der Erzeugung"),
        ("Jahr;Photovoltaik [MW]\n2024;63.066", "datei.csv:2: .*mehrdeutig.*--decimal"),
        ("Jahr;Photovoltaik [MW]\n2024;-5", "datei.csv:2: .*negativ"),
        ("Jahr;Photovoltaik [MW]\n2024;viel", "datei.csv:2: „viel“"),
        (series("Last [MW]", "1.095", "1.100"), "mehrdeutig.*--decimal"),
        (series("Pumpspeicher [MW]", -5), "nur einen Zeitpunkt"),
        ("", "leer"),
    ],
)
def test_refusals(file, text, words):
    with pytest.raises(InputError, match=words):
        read_grid_data(file(text))


def test_two_capacities_for_one_year_are_refused(file):
    paths = [file(f"Jahr;PV [MW]\n2024;{power}", f"{power}.csv") for power in (5, 6)]
    with pytest.raises(InputError, match=r"6\.csv: .*Photovoltaik.*als in 5\.csv"):
        read_grid_data(file(GENERATION), *paths)
