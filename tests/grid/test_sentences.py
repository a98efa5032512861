"""The grid's own checks turn red, or refuse, when a scenario is wrong."""

import pytest

from tests.support import write

SIZED = "Wenn der Speicher ausgelegt wird\n"
DESCRIBED = "Wenn die Netzdaten beschrieben werden\n"
LEVEL = "Dann beträgt der Ladestand im ersten Jahr nacheinander"
SOURCES = "Dann ergeben sich folgende Werte je Quelle:\n| Quelle | Energie (MWh) |\n"


@pytest.mark.parametrize(
    ("steps", "status", "words"),
    [
        (f"{SIZED}{LEVEL} 4, 0 MWh", 0, "1 bestanden"),
        (f"{SIZED}{LEVEL} 4; 1 MWh", 1, "2. Wert: erwartet 1,00 MWh, berechnet 0,00 MWh"),
        (f"{SIZED}{LEVEL} 4 MWh", 1, "erwartet 1 Wert, aber die Reihe hat 2"),
        (f"{SIZED}{LEVEL} 4; 0", 2, "fehlt die Einheit"),
        (f"{DESCRIBED}{LEVEL} 4; 0 MWh", 2, "Wenn der Speicher ausgelegt wird"),
        (f"{SIZED}Dann beträgt der Gasvorrat nacheinander 0; 0 MWh", 2, "Gasvorrat"),
        (f"{SIZED}Dann beträgt die Kapazität bei 25 % der Größe 4 MWh", 1, "berechnet 1,00 MWh"),
        (f"{SIZED}Dann ergibt sich folgende Kappung:\n| Kapazität (MWh) |\n| 4 |", 1, "5 Zeilen"),
        (f"{DESCRIBED}{SOURCES}| PV | 15 |", 1, "berechnet 16,00 MWh"),
        (f"{DESCRIBED}{SOURCES}| Erdgas | 0 |", 2, "„Erdgas“ kenne ich hier nicht"),
        (f"{DESCRIBED}Dann beträgt die Erzeugung von Erdgas 0 MWh", 2, "gibt es in diesem"),
        (
            f"Und die Biomasse folgt der Last\n{DESCRIBED}Dann beträgt die Last 20 MWh",
            2,
            "die Biomasse folgt der Last",
        ),
        (
            "Und folgende installierte Leistungen:\n| Quelle | Leistung |\n| PV | 1 MW |\n"
            f"| Solar | 2 MW |\n{DESCRIBED}Dann beträgt die Last 20 MWh",
            2,
            "„Photovoltaik“ kommt doppelt vor",
        ),
    ],
)
def test_verdict(cli, tmp_path, steps, status, words):
    head = "# language: de\nFunktionalität: Netz\nSzenario: Fall\n"
    table = "Angenommen folgende Netzdaten:\n| Last (MWh) | PV (MWh) |\n| 10 | 14 |\n| 10 | 2 |\n"
    ran = cli("check", write(tmp_path / "netz.feature", f"{head}{table}{steps}\n"))
    assert (ran.status, words in ran.text) == (status, True), ran.text
