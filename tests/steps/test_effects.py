"""In every study, what a scenario states takes effect, or the scenario is refused."""

import pytest

from tests.steps.cases import HEAD
from tests.support import write

UNUSED = "geht in keine Berechnung ein"

SIZING = """
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 1                 |
      | 01.06.2025 13:00 | 1               | 0                 |
    Und ab 01.06.2025 12:00 gelten stündlich die Preise 10 und 50 €/MWh
    Und der Preisaufschlag beträgt 15 ct/kWh
    Und der Einspeisetarif beträgt 10 ct/kWh
    Und die Daten werden auf ein Jahr hochgerechnet
    {}
    Wenn die beste Größe gesucht wird
    Dann beträgt die beste Größe mindestens 0 kWh
"""
SEARCH = """
    Angenommen ab 01.06.2025 12:00 gelten stündlich die Preise 10, 50, 20 und 80 €/MWh
    Und die Perzentilpaare sind "10/90"
    {}
    Wenn das beste Fenster gesucht wird
    Dann beträgt der Gewinn mindestens 0 €
"""
GRID = """
    Angenommen die Restlast beträgt nacheinander 4; −4 MWh
    Und die installierte Leistung von Photovoltaik beträgt 20 MW
    {}
    Wenn der Speicher ausgelegt wird
    Dann beträgt die Kapazität 4 MWh
"""
HEAT = """
    Angenommen es gibt folgende Wärmelast:
      | Zeitpunkt        | Wärmelast (kW) |
      | 01.01.2025 12:00 | 100            |
    Und ein BHKW mit 50 kW Leistung
    Und die Leistung des BHKW beträgt 100 kW
    {}
    Wenn die Wärmeversorgung berechnet wird
    Dann beträgt die Wärme des BHKW 100 kWh
"""
COP_TABLE = """
    Und es gilt folgende COP-Tabelle:
      | Quelle | 35 °C | 90 °C |
      | 0 °C   | 4     | 4     |
      | 20 °C  | 4     | 4     |
"""


def feature(steps):
    return f"{HEAD}  Szenario: Probe{steps}"


@pytest.mark.parametrize(
    ("steps", "statement", "cause"),
    [
        (SIZING, "der Strompreis beträgt 30 ct/kWh", UNUSED),
        (SIZING, "die Grundgebühr beträgt 5 €/Monat", UNUSED),
        (SEARCH, "das Kaufperzentil beträgt 5", UNUSED),
        (GRID, "die installierte Leistung von Photovoltaik beträgt 30 MW", UNUSED),
        (HEAT, "die Leistung des BHKW beträgt 100 kW", UNUSED),
        (HEAT, "die Leistung des BHKW darf zwischen 10 kW und 20 kW liegen", UNUSED),
        (HEAT, "der Einschaltfüllstand des BHKW beträgt 10 %", "fehlt der Speicher"),
        (HEAT, "ein Biomassekessel mit 9 kW und 1 €/m³ Speicherkosten", "fehlt der Speicher"),
        (HEAT, "eine Solarthermie mit 9 m² und 50 % Förderquote", "fehlt die Förderung"),
    ],
    ids=lambda text: text.strip()[:40],
)
def test_a_statement_without_effect_is_refused(check, steps, statement, cause):
    assert check(feature(steps.format(""))).status == 0
    ran = check(feature(steps.format(f"Und {statement}")))
    assert (ran.status, cause in ran.out) == (2, True), ran.out


@pytest.mark.parametrize(("strategy", "status"), [("optimalen ", 1), ("Day-Ahead-", 0)])
def test_a_property_holds_for_the_strategy_that_traded(check, strategy, status):
    steps = f"""
    Angenommen ab 01.06.2025 12:00 gelten stündlich die Preise 10, 50, 20 und 80 €/MWh
    Wenn der Handel mit der {strategy}Strategie berechnet wird
    Dann ändern unveröffentlichte Preise nie eine Entscheidung
    """
    assert check(feature(steps)).status == status


@pytest.mark.parametrize(
    ("statement", "cop"),
    [
        ("", 2),
        ("Und der COP der Flusswärmepumpe beträgt 5", 5),
        (COP_TABLE, 4),
    ],
)
def test_a_sentence_beats_the_plant_files_cop_table(check, tmp_path, statement, cop):
    write(tmp_path / "cop.csv", "Quelle;35;90\n0;2;2\n20;2;2\n")
    write(tmp_path / "last.csv", "Zeit;Wärmelast (kW)\n01.01.2025 12:00;9\n01.01.2025 13:00;9\n")
    plant = """
        load = "last.csv"
        cop_table = "cop.csv"
        flow_temperature = "60 °C"
        return_temperature = "40 °C"
        [[generator]]
        type = "river_heat_pump"
        power = "9 kW"
        source_temperature = "10 °C"
        """
    write(tmp_path / "anlage.toml", plant)
    steps = f"""
    Angenommen die Anlage aus "anlage.toml"
    {statement}
    Wenn die Wärmeversorgung berechnet wird
    Dann beträgt die Arbeitszahl {cop}
    """
    ran = check(feature(steps))
    assert ran.status == 0, ran.out


def test_an_absent_generator_is_answered_with_those_present(check):
    ran = check(feature(HEAT.format("").replace("Wärme des BHKW", "Wärme des Gaskessels")))
    assert (ran.status, "Es gibt: des BHKW" in ran.out) == (2, True), ran.out
