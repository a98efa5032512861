"""What passes, and above all what does not."""

import textwrap
from dataclasses import replace

import pytest

from battery_forecast import InputError
from battery_forecast.dispatch.home import self_consumption
from battery_forecast.figures import Figure
from battery_forecast.units import amount
from battery_forecast_steps.language.expectation import Reader
from tests.steps.cases import GOOD, HEAD, WHEN, changed


def judge(text, value, unit, display=None):
    figure = Figure("der Wert", unit if display is None else display, "")
    computed = amount(value, unit) if unit and value is not None else value
    return Reader(figure, False, lambda _: amount(2, unit)).judge(text, computed)[1]


@pytest.mark.parametrize(
    ("text", "unit", "accepted", "rejected"),
    [
        ("0,35 €", "€", (0.348, 0.345, 0.355), (0.3449, 0.3551)),
        ("1 kWh", "kWh", (1.005,), (1.4, 1.0051)),
        ("0 MWh", "kWh", (0.004,), (4, 0.006)),
        ("78,93 GW", "GW", (78.934,), (78.936,)),
        ("0 MW", "GW", (4e-6,), (0.0004,)),
        ("0 GW", "GW", (4e-6,), (0.004,)),
        ("1 MW", "GW", (0.001004,), (0.0014,)),
        ("1,000 kWh", "kWh", (1.0005,), (1.0006,)),
        ("1.000 Wh", "kWh", (1.0005,), (1.0006,)),
        ("88 Cent", "€", (0.884,), (0.886,)),
        ("−5 €", "€", (-5,), (5,)),
        ("59", "", (59.004,), (59.4,)),
        ("etwa 1 kWh", "kWh", (0.5, 1.49), (0.49, 1.5)),
        ("etwa −1 €", "€", (-0.5, -1.49), (-0.49, -1.5)),
        ("etwa 1,2 MWh", "kWh", (1249,), (1251,)),
        ("mindestens 0,3 kWh", "kWh", (0.3, 0.7 - 0.4, 9), (0.2999,)),
        ("höchstens 0,3 kWh", "kWh", (0.1 + 0.2, -1), (0.3001,)),
        ("mehr als 0,3 kWh", "kWh", (0.3001,), (0.3, 0.1 + 0.2)),
        ("weniger als 0 €", "€", (-0.001,), (0,)),
        ("zwischen 1 und 2 kWh", "kWh", (1, 2), (0.999, 2.001)),
        ("zwischen 500 Wh und 2 kWh", "kWh", (0.5,), (0.499,)),
        ("10 kWh ± 500 Wh", "kWh", (9.5, 10.5), (9.49, 10.51)),
        ("10 ± 0,5 kWh", "kWh", (9.5,), (9.49,)),
        ("−200 € +/- 1 %", "€", (-202,), (-202.1,)),
        ("50 % ± 1 %", "%", (51,), (51.1,)),
        ("20 °C ± 2 K", "°C", (22,), (22.1,)),
        ("20 °C ± 2 °C", "°C", (18,), (17.9,)),
        ("größer als zuvor", "kWh", (2.001,), (2,)),
        ("so hoch wie zuvor", "kWh", (2.004,), (2.006,)),
        ("1 kWh", "kWh", (), (None, float("nan"), float("inf"))),
        ("–", "kWh", (None,), (0,)),
    ],
)
def test_tolerances(text, unit, accepted, rejected):
    assert [value for value in accepted if judge(text, value, unit)] == []
    assert [value for value in rejected if not judge(text, value, unit)] == []


def test_a_small_deviation_is_shown_with_enough_digits():
    assert judge("mindestens 1 kWh", 0.9999, "kWh").endswith("0,9999 kWh (Abweichung −0,0001 kWh)")


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("zwischen 2 und 1 kWh", "kleinere Wert"),
        ("mindestens 1 kWh ± 1 kWh", "keine Toleranz"),
        ("1 kWh ± −1 kWh", "negativ"),
        ("1 kWh ± 1", "fehlt die Einheit"),
        ("1 kWh ± 1 €", "falsche Einheit"),
        ("", "fehlt"),
    ],
)
def test_an_impossible_expectation_is_refused(text, cause):
    with pytest.raises(InputError, match=cause):
        judge(text, 1, "kWh")


SLICES = "Und es ergibt sich folgender Verlauf:\n| Zeitpunkt | Ladestand (kWh) |\n"
NOON, ONE = "| 01.06.2024 12:00 | 3 |\n", "| 01.06.2024 13:00 | 0 |\n"
ESTIMATED = """
Szenario: Geschätzt
Angenommen ein Haushalt mit 4.000 kWh Jahresverbrauch
Wenn der Verlauf geschätzt wird
"""
WITHOUT_PV = "Ohne --pv rechnet die Schätzung mit einem Haus ohne Photovoltaik."
WORDING = 'Dann erscheint folgende Warnung:\n"""\n{}\n"""'
MONTHS = "Und es ergibt sich folgender Verlauf:\n| Monat | Ersparnis |\n"


@pytest.mark.parametrize(
    ("steps", "status", "said"),
    [
        (SLICES + ONE + NOON, 0, ""),
        (SLICES + NOON, 1, "1 Zeile fehlt in der Tabelle: 01.06.2024 13:00"),
        (SLICES + NOON + ONE + ONE, 1, "zu viel"),
        (SLICES + NOON + ONE + ONE.replace("13", "14"), 1, "zu viel"),
        (
            SLICES + NOON + ONE.replace("| 0 |", "| 1 |"),
            1,
            "a.feature:17: | 01.06.2024 13:00 | 1 |",
        ),
        (SLICES + NOON + ONE.replace("| 0 |", "| |"), 0, ""),
        (SLICES + NOON.replace("| 3 |", "| |") + ONE, 1, "erwartet 0,000 kWh"),
        (SLICES, 2, "nur eine Kopfzeile"),
        (MONTHS + "| 06/2024 | 0,648 € |\n", 0, ""),
        (MONTHS + "| Juni | 0,648 € |\n| Juli | 0 € |\n", 1, "zu viel"),
        ("Und es ergeben sich folgende Werte:\n| Netzbezug (kWh) | Zyklen |\n| 1 | 1 |\n", 0, ""),
        (
            "Und es ergeben sich folgende Werte:\n| Netzbezug (kWh) | Zyklen |\n| 1 | 2 |\n",
            1,
            "Vollzyklen",
        ),
        (
            "Und es ergeben sich folgende Werte:\n| Kennzahl | Wert |\n| Netzbzug | 1 kWh |\n",
            2,
            "Meinten",
        ),
        (
            "Und der Netzbezug im Juli beträgt 0 kWh",
            2,
            "„im Juli“ gibt es in diesem Ergebnis nicht",
        ),
        ("Und der Netzbezug ist größer als die Ersparnis", 2, "nicht vergleichen"),
        (
            "Und der Netzbezug ist größer als der Netzbezug ohne Batterie",
            1,
            "erwartet mehr als 4,00 kWh",
        ),
        ("Und der Netzbezug ist kleiner als zuvor", 2, "zwei Berechnungen"),
        ('Und die Eingabe wird mit dem Hinweis "Einheit" abgelehnt', 1, "wurde angenommen"),
        (
            f'{WHEN.replace("2024", "2023")}Dann wird die Eingabe abgelehnt mit "Einheit"',
            1,
            "keine Daten",
        ),
        (
            'Angenommen die Messwerte aus "doppelt.csv"\n'
            'Dann wird die Datei abgelehnt mit "doppelt"',
            1,
            "gibt es nicht",
        ),
        ('Und es erscheint die Warnung "Lücke"', 1, "es gab keine"),
        ('Und es erscheint die Anmerkung "Wetter"', 1, "es gab keine"),
        ("Und es gibt keine Anmerkung", 0, ""),
        (ESTIMATED + 'Dann gibt es keine Warnung "Norden"', 0, ""),
        (ESTIMATED + 'Dann gibt es keine Warnung "ohne photovoltaik"', 1, "gemeldet wurde: Ohne"),
        (ESTIMATED + 'Dann gibt es keine Warnung ""', 2, ""),
        (ESTIMATED + 'Dann gibt es keine Anmerkung "H25"', 1, "gemeldet wurde: Geschätzter"),
        (ESTIMATED + WORDING.format("Ohne --pv rechnet die Schätzung"), 1, "gemeldet wurde"),
        (ESTIMATED + WORDING.format(WITHOUT_PV.lower()), 1, "gemeldet wurde"),
        (ESTIMATED + WORDING.format(WITHOUT_PV.replace(" mit", "\n mit")), 0, ""),
        ('Und die Eingabe wird mit folgender Meldung abgelehnt:\n"""\n"""', 1, "angenommen"),
    ],
)
def test_tables_comparisons_and_messages(check, steps, status, said):
    ran = check(GOOD + steps)
    assert (ran.status, said in ran.out) == (status, True), ran.out


def test_slices_that_the_table_of_readings_left_out_may_be_left_out(check):
    text = changed("01.06.2024 13", "01.06.2024 15") + SLICES + NOON + ONE.replace("13", "15")
    assert check(text).status == 0


def test_a_leaking_strategy_is_caught_and_shown_as_a_table_to_paste(check, monkeypatch):
    def leaking(meter, ratings, limit):
        ledger = self_consumption(meter, ratings, limit)
        return replace(ledger, grid_import=ledger.grid_import + ledger.discharge / 10)

    monkeypatch.setattr("battery_forecast.home.study.self_consumption", leaking)
    ran = check(GOOD + "Und die Energie bleibt für beliebige Messreihen erhalten")
    breach, _, example = ran.out.split("\n\n")[0].partition("  Gegenbeispiel zum Einfügen:\n")
    assert (ran.status, "Die Energiebilanz geht nicht auf, um 0,1 kWh" in breach) == (1, True)
    assert textwrap.dedent(example).splitlines() == [
        "Angenommen es gibt folgende Messpunkte:",
        "  | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |",
        "  | 31.01.2024 22:00 | 0               | 1                 |",
        "  | 31.01.2024 23:00 | 1               | 0                 |",
        "Und die Intervalllänge beträgt 60 min",
    ]
    rest = f"Und eine Batterie mit 3 kWh Kapazität\n{WHEN}Dann beträgt die Batterieentnahme 1 kWh"
    assert check(f"{HEAD}Szenario: eingefügt\n{example}\n{rest}").status == 0
