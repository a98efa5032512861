"""Each kind of mistake ends the run with status 2, and with its file, its line and its cause."""

import re

import pytest

from tests.steps.cases import GIVEN, GOOD, HEAD, THEN, WHEN, WRONG, changed, scenario

OUTLINE = changed(
    "Szenario:", "Szenariogrundriss:", changed("Netzbezug 1 kWh", "Netzbezug <Bezug>")
)
BATTERY = "Und eine Batterie mit 3 kWh Kapazität"


def before(line, text):
    return changed(line, f"{text}\n{line}")


MISTAKES = {
    "empty file": ("", 1, "keine Funktionalität"),
    "no feature line": (changed("Funktionalität: Größen", ""), 4, "mit „Funktionalität:“ beginnen"),
    "misspelt feature": (changed("Funktionalität", "Funktionalitaet"), 2, "Meinten Sie"),
    "other language": (changed("language: de", "language: en"), 1, "deutsch"),
    "no scenario": (HEAD, 2, "kein Szenario"),
    "empty rule": (GOOD + "  Regel: leer\n", 14, "kein Szenario"),
    "no steps": (HEAD + "  Szenario: leer\n", 4, "kein einziger Schritt"),
    "no name": (changed(" Mittag", ""), 4, "Namen"),
    "same name": (changed(THEN, WRONG) + scenario("Mittag"), 16, "Zeile 4"),
    "same name in another rule": (GOOD + "Regel: r" + scenario("Mittag"), 16, "doppelt"),
    "no Dann": (changed(THEN, ""), 4, "prüft nichts"),
    "steps after the last Dann": (GOOD + WHEN, 14, "kein „Dann“ mehr"),
    "no Wenn": (changed(WHEN, ""), 12, "noch nichts berechnet"),
    "first step is Und": (changed("Angenommen", "Und"), 5, "erste Schritt"),
    "misspelt first step": (
        before("    Angenommen", f"Angenomen {BATTERY[4:]}"),
        5,
        "„Angenommen“",
    ),
    "misspelt step, unknown words": (
        before("    Angenommen", "Angenomen es regnet"),
        5,
        "„Angenommen“",
    ),
    "lower-case first step": (before("    Angenommen", BATTERY.lower()), 5, "„Und“"),
    "English first step": (before("    Angenommen", f"Given {BATTERY[4:]}"), 5, "„Angenommen“"),
    "first step without keyword": (
        before("    Angenommen", BATTERY[4:]),
        5,
        "fehlt das Schlüsselwort",
    ),
    "first step without space": (
        before("    Angenommen", f"Angenommen{BATTERY[4:]}"),
        5,
        "Leerzeichen",
    ),
    "misspelt later step": (changed("Dann", "Dan"), 13, "Meinten Sie „Dann“"),
    "prose between steps": (before("    Wenn", "Jetzt kommt es."), 12, "Bemerkung"),
    "misspelt background": (before("  Szenario", f"Grundlagen:\n{BATTERY}"), 4, "„Grundlage:“"),
    "background without colon": (before("  Szenario", f"Grundlage\n{GIVEN}"), 4, "Doppelpunkt"),
    "late background": (GOOD + f"Grundlage:\n{GIVEN}", 14, "an dieser Stelle"),
    "scenario without colon": (
        before("  Szenario", f"Szenario Eins\n{GIVEN}{WHEN}{WRONG}"),
        4,
        "Doppelpunkt",
    ),
    "scenario without colon, with prose": (
        before("  Szenario", f"Szenario Eins\nEtwas Text.\n{GIVEN}{WHEN}{WRONG}"),
        6,
        "keinem Szenario",
    ),
    "English scenario": (
        before("  Szenario", f"Scenario: Eins\n{GIVEN}{WHEN}{WRONG}"),
        4,
        "„Szenario:“",
    ),
    "second scenario without colon": (
        GOOD + f"Szenario Zwei\n{GIVEN}{WHEN}{THEN}",
        14,
        "Doppelpunkt",
    ),
    "steps under the feature": (before("  Szenario", WRONG.rstrip()), 4, "keinem Szenario"),
    "steps under a rule": (
        before("  Szenario", f"Regel: r\n{WRONG.rstrip()}"),
        5,
        "keinem Szenario",
    ),
    "scenario of unknown sentences under an unknown heading": (
        before("  Szenario", "Test: b\nAngenommen ein Kasten\nWenn es regnet\nDann spare ich 9 €"),
        7,
        "keinem Szenario",
    ),
    "lower-case first step, unknown words": (
        before("    Angenommen", "angenommen es regnet"),
        5,
        "„Angenommen“",
    ),
    "first step with a colon": (before("    Angenommen", "Angenommen: Regen"), 5, "„Angenommen“"),
    "numbered first step": (
        before("    Angenommen", f"1. Angenommen {BATTERY[4:]}"),
        5,
        "„Angenommen“",
    ),
    "figure against itself": (
        changed("Netzbezug 1 kWh", "Netzbezug genau der Netzbezug"),
        13,
        "sich selbst",
    ),
    "no suggestion that changes the meaning": (
        changed("der Strompreis", "der Notstrom"),
        10,
        "ergeben aber keine Angabe",
    ),
    "second feature": (GOOD + "Funktionalität: Zwei\n", 14, "an dieser Stelle"),
    "table under the scenario": (before("    Angenommen", "| a | b |"), 5, "keinem Schritt"),
    "stray table": (GOOD + "| Ersparnis |\n| 99 € |\n", 13, "keine Tabelle"),
    "stray doc string": (GOOD + '"""\nText\n"""\n', 13, "kein Textblock"),
    "open doc string": (GOOD + '"""\nText\n', 14, "nie mit"),
    "missing table": (re.sub(r" +\|.*\n", "", GOOD), 5, "fehlt eine Tabelle"),
    "no closing bar": (re.sub(r"\|\n", "\n", GOOD), 6, "Schlussstrich"),
    "short row": (changed("| 4               | 0 ", "| 4 "), 8, "Spalten"),
    "unknown column": (changed("Einspeisung (", "Einspeißung ("), 6, "Meinten Sie „Einspeisung“"),
    "column twice": (changed("Einspeisung (", "Verbrauch ("), 6, "doppelt"),
    "column without unit": (changed("Verbrauch (kWh)", "Verbrauch"), 7, "Einheit fehlt"),
    "column in euros": (changed("Verbrauch (kWh)", "Verbrauch (€)"), 6, "falsche Einheit"),
    "text in a cell": (changed("| 4 ", "| vier "), 8, "keine Zahl"),
    "impossible date": (changed("01.06.2024 13", "31.06.2024 13"), 8, "31.06.2024"),
    "outline without examples": (OUTLINE, 4, "Beispiele"),
    "empty examples": (OUTLINE + "Beispiele:\n| Bezug |\n", 14, "keine Zeile"),
    "unused column": (OUTLINE + "Beispiele:\n| Bezug | Rest |\n| 1 kWh | 9 kWh |\n", 15, "„Rest“"),
    "examples column twice": (
        OUTLINE + "Beispiele:\n| Bezug | Bezug |\n| 9 kWh | 1 kWh |\n",
        15,
        "doppelt",
    ),
    "placeholder without column": (
        OUTLINE + "Beispiele:\n| Bezog |\n| 1 kWh |\n",
        13,
        "Meinten Sie „Bezog“",
    ),
    "step under the examples": (
        OUTLINE + f"Beispiele:\n{WRONG}| Bezug |\n| 1 kWh |\n",
        15,
        "kein Schritt",
    ),
    "skip": (before("  Szenario", "@skip"), 4, "@entwurf"),
    "xfail on the feature": (before("Funktionalität", "@XFAIL"), 2, "@entwurf"),
    "skip on examples": (OUTLINE + "@skip\nBeispiele:\n| Bezug |\n| 1 kWh |\n", 14, "@entwurf"),
    "tag with a space": (before("  Szenario", "@mein Thema"), 4, "Leerzeichen"),
    "tag at the end": (GOOD + "@entwurf\n", 14, "folgt kein Szenario"),
    "unknown sentence": (
        changed("Batterie mit 3 kWh Kapazität", "Baterie mit 3 kWh"),
        9,
        "Meinten Sie: eine Batterie mit 3 kWh Kapazität",
    ),
    "unknown figure": (
        changed("Netzbezug", "Netzbzug"),
        13,
        "Meinten Sie: beträgt der Netzbezug 1 kWh",
    ),
    "statement after Dann": (GOOD + BATTERY, 14, "gehört hinter „Angenommen“"),
    "wrong unit": (changed("3 kWh", "3 kW"), 9, "Erwartet wird eine Energie"),
    "expected value without unit": (
        changed("Netzbezug 1 kWh", "Netzbezug 1"),
        13,
        "fehlt die Einheit",
    ),
    "ambiguous number": (changed("3 kWh", "3.000 Wh", changed("0,30", "0.30")), 9, "mehrdeutig"),
    "overwritten statement": (before("    Wenn", BATTERY), 9, "keine Berechnung"),
    "statement after the calculation": (
        before("    Dann", f"Angenommen {BATTERY[4:]}"),
        14,
        "nach der letzten Berechnung",
    ),
    "saving without a price": (
        changed("    Und der Strompreis beträgt 0,30 €/kWh\n", "\n")
        + "Und die Ersparnis beträgt 0 €\n",
        14,
        "der Strompreis",
    ),
    "no battery": (changed(BATTERY, ""), 12, "die Kapazität"),
    "path outside": (before("    Wenn", 'Und die Messwerte aus "../x.csv"'), 12, "außerhalb"),
    "refusal without words": (
        GOOD + 'Und die Eingabe wird mit dem Hinweis "" abgelehnt\n',
        14,
        "Worte",
    ),
    "binary": (GOOD + "\x01\x02\n", 14, "Text"),
    "long line": (GOOD + "# " + "x" * 3000, 14, "länger"),
    "too large": (GOOD + "# x\n" * 600_000, 1, "2 MB"),
    "too many examples": (OUTLINE + "Beispiele:\n| Bezug |\n" + "| 1 kWh |\n" * 5001, 2, "5.000"),
    "too many properties": (
        GOOD + "Und die Energie bleibt für beliebige Messreihen erhalten\n" * 201,
        2,
        "200 Eigenschaften",
    ),
}


@pytest.mark.parametrize(("text", "line", "cause"), MISTAKES.values(), ids=MISTAKES)
def test_a_mistake_is_refused_with_file_line_and_cause(check, text, line, cause):
    ran = check(text)
    assert ran.status == 2
    assert re.search(rf"^a\.feature:{line}:.*\n  .*{re.escape(cause)}", ran.out, re.M), ran.out


def test_all_of_a_files_mistakes_are_reported_at_once(check):
    text = changed("Wenn", "Wen", changed("3 kWh", "3 kW", changed("Strompreis", "Strompries")))
    ran = check(text + "Und die Ersparnis beträgt 1 kWh\n" + scenario("Mittag", "", tags="@skip"))
    assert re.findall(r"^a\.feature:(\d+)", ran.out, re.M) == [
        "9",
        "10",
        "12",
        "14",
        "16",
        "17",
        "17",
    ]


def test_a_failure_shows_its_working_without_python(check):
    ran = check(
        changed(THEN, WRONG + "Und die Restladung beträgt 0 kWh\nUnd die Ersparnis beträgt 1 €\n")
    )
    assert ran.status == 1
    assert ran.out.splitlines()[1:-2] == [
        "a.feature:13: Dann beträgt der Netzbezug 2 kWh",
        "  erwartet 2,00 kWh, berechnet 1,00 kWh (Abweichung −1,00 kWh)",
        "    Netzbezug = Netzbezug ohne Batterie − Batterieentnahme",
        "              = 4 kWh − 3 kWh",
        "    Angaben: Kapazität 3 kWh; Strompreis 30 ct/kWh; Einspeisetarif 8,4 ct/kWh",
        "    Vorgaben: Leistung unbegrenzt (mit typischen Verlusten 0,5 C); Verlustmodell keines;",
        "      Anfangsladestand der niedrigste; Steuerung Eigenverbrauch",
        "    | Beginn           | Verbrauch | Überschuss | Netzbezug | Einspeisung | "
        "Batterieladung | Batterieentnahme | Ladestand |",
        "    |                  | kWh       | kWh        | kWh       | kWh         | kWh    "
        "        | kWh              | kWh       |",
        "    | 01.06.2024 12:00 | 0         | 6          | 0         | 3           | 3      "
        "        | 0                | 3         |",
        "    | 01.06.2024 13:00 | 4         | 0          | 1         | 0           | 0      "
        "        | 3                | 0         |",
        "a.feature:15: Und die Ersparnis beträgt 1 €",
        "  erwartet 1,00 €, berechnet 0,65 € (Abweichung −0,35 €)",
        "    Ersparnis = Batterieentnahme × Strompreis − Entgangene Einspeisevergütung",
        "              = 3 kWh × 30 ct/kWh − 0,252 €",
    ]
