"""A file as people save and type it gives the same result as a clean one."""

import unicodedata

import pytest

from tests.steps.cases import GOOD, THEN, WRONG, changed

FAILING = changed(THEN, WRONG)

SAVED = {
    "bom, crlf": lambda text: text.replace("\n", "\r\n").encode("utf-8-sig"),
    "cr": lambda text: text.replace("\n", "\r").encode(),
    "cp1252": lambda text: text.encode("cp1252"),
    "mac roman": lambda text: text.encode("mac_roman"),
    "utf-16": lambda text: text.encode("utf-16"),
    "utf-16 without bom": lambda text: text.encode("utf-16-be"),
    "decomposed": lambda text: unicodedata.normalize("NFD", text),
    "no-break spaces": lambda text: text.replace(" ", "\u00a0"),
    "tabs": lambda text: text.replace("  ", "\t").replace("Und ", "Und\t"),
    "no language line": lambda text: text.replace("# language: de", "# ohne"),
    "no last newline": str.rstrip,
}


@pytest.mark.parametrize("save", SAVED.values(), ids=SAVED)
def test_any_encoding_passes_and_keeps_its_line_numbers(check, save):
    assert check(save(GOOD)).status == 0
    assert "a.feature:13: Dann beträgt der Netzbezug 2 kWh\n" in check(save(FAILING)).out


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("# language: de\n", ""),
        ("beträgt der Netzbezug", "der Netzbezug beträgt"),
        ("der Strompreis beträgt", "beträgt der Strompreis"),
        ("Netzbezug 1 kWh", "NETZBEZUG  1 kWh."),
        ("Netzbezug 1 kWh", "Netzbezug 1.000 Wh"),
        ("Messpunkte:", "messpunkte"),
        ("Angenommen es gibt", "Angenommen, es gibt"),
        ("Angenommen es gibt", "Gegeben seien"),
        ("für das Jahr 2024 berechnet wird", "wird für das Jahr 2024 berechnet"),
        ("Größen", "Größen\nWenn die Sonne scheint, lädt die Batterie.\nDann spart das Haus Geld."),
        ("Größen", "Größen\nAngenommen wird ein ideales Haus.\nRegeln gibt es viele:\n| a | b |"),
        ("Mittag", "Mittag\nDenn der Überschuss hilft erst später,\nund der Rest geht ins Netz."),
        ("Mittag", "Mittag\nHinweis: Stand 1.5. bei Version 2.1\nDer Netzbezug beträgt 1 kWh."),
        ("  Szenario", "@größe @parametrize @_x @usefixtures @a-b.c\nSzenario"),
        ("Mittag", "Mittag\nDie Kapazität ist 3 kWh."),
        ("beträgt der Netzbezug 1 kWh", "sollte der Netzbezug ca. 1 kWh betragen"),
        ("der Netzbezug 1 kWh", "der Ladestand am 1.6.2024 um 12:00 Uhr 3 kWh"),
        ("| 6                 |", "| 6 | # Mittag"),
    ],
)
def test_other_ways_to_write_it_pass(check, old, new):
    ran = check(changed(old, new))
    assert ran.status == 0, ran.out


def test_files_are_found_beside_the_feature_and_then_in_the_data_folder(check, tmp_path):
    (tmp_path / "daten").mkdir()
    for name, draw in (("daten/größe.csv", 4), ("größe.csv", 5)):
        rows = f"01.06.2024 12:00;0;6\n01.06.2024 13:00;{draw};0\n"
        (tmp_path / name).write_text(f"Zeitpunkt;Verbrauch (kWh);Einspeisung (kWh)\n{rows}")
    lines = FAILING.split("\n")
    text = "\n".join([*lines[:4], "Angenommen die Messwerte aus „größe.csv“", *lines[8:]])
    assert check(text, "--data", "daten").status == 0
    assert check(text, "--junit", "größe.csv").status == 2
    (tmp_path / "größe.csv").unlink()
    assert "berechnet 1,00 kWh" in check(text, "--data", "daten").out
