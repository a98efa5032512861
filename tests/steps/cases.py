"""A small feature, and what tests of the runner make of it."""

GIVEN = """\
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2024 12:00 | 0               | 6                 |
      | 01.06.2024 13:00 | 4               | 0                 |
    Und eine Batterie mit 3 kWh Kapazität
    Und der Strompreis beträgt 0,30 €/kWh
    Und der Einspeisetarif beträgt 8,4 ct/kWh
"""
WHEN = "    Wenn die Prognose für das Jahr 2024 berechnet wird\n"
THEN = "    Dann beträgt der Netzbezug 1 kWh\n"
HEAD = "# language: de\nFunktionalität: Größen\n\n"

GOOD = f"{HEAD}  Szenario: Mittag\n{GIVEN}{WHEN}{THEN}"
"""Lines: 4 Szenario, 5 to 11 Angenommen (9 the battery), 12 Wenn, 13 Dann. It saves 0,648 €."""


def changed(old, new, text=GOOD):
    assert old in text
    return text.replace(old, new, 1)


def scenario(name, then=THEN, tags=""):
    return f"\n  {tags}\n  Szenario: {name}\n{GIVEN}{WHEN}{then}"


WRONG = THEN.replace("1 kWh", "2 kWh")
UNKNOWN = "    Dann scheint die Sonne\n"
MIXED = HEAD + "".join(
    [
        scenario("gut", tags="@größe"),
        scenario("falsch", WRONG),
        scenario("unbekannt", UNKNOWN),
        scenario("unfertig", UNKNOWN, tags="@entwurf"),
        scenario("echt", tags="@echtdaten"),
    ]
)
