# language: de
# Model-written.
Funktionalität: Verkaufsargumente für den Speicher zur PV-Anlage

  Grundlage:
    Angenommen unser Musterkunde hat folgende Zählerwerte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 14.05.2025 11:00 | 0               | 4                 |
      | 14.05.2025 12:00 | 0               | 4                 |
      | 14.05.2025 19:00 | 3               | 0                 |
      | 14.05.2025 20:00 | 3               | 0                 |

  Szenario: Mit dem Komfortpaket kauft der Kunde abends nichts zu
    Angenommen ein Stromspeicher mit 8 kWh
    Wenn die Prognose berechnet wird
    Dann liegt der Netzbezug bei 0 kWh
    Und im Speicher sind am Ende noch 2 kWh

  Szenario: Das Einstiegsmodell halbiert den Zukauf
    Angenommen der Kunde kauft einen 3-kWh-Speicher
    Und der Speicher hat eine Leistung von 3 kW
    Wenn wir die Prognose berechnen
    Dann sinkt der Netzbezug von 6 kWh auf 3 kWh
    Und es werden noch 5 kWh eingespeist

  Szenario: Die Tagesersparnis für das Angebot
    Angenommen ein Speicher mit 6 kWh Kapazität
    Und der Kunde zahlt 35 Cent pro kWh
    Und die Einspeisevergütung liegt bei 8 ct/kWh
    Wenn die Ersparnis berechnet wird
    Dann spart der Kunde 1,62 €

  Szenariogrundriss: Unsere drei Paketgrößen
    Angenommen eine Batterie mit <Größe> Kapazität und 4 kW Leistung
    Wenn die Prognose erstellt wird
    Dann beträgt der Netzbezug <Zukauf>
    Und die Einspeisung beträgt <Rest>

    Beispiele:
      | Größe | Zukauf | Rest  |
      | 4 kWh | 2 kWh  | 4 kWh |
      | 6 kWh | 0 kWh  | 2 kWh |
      | 8 kWh | 0 kWh  | 0 kWh |

  Szenario: Ein zweites Modul lässt sich gut begründen
    Angenommen eine Batterie mit 3 kWh
    Wenn die Prognose berechnet wird
    Angenommen der Speicher wird auf 6 kWh erweitert
    Wenn noch einmal gerechnet wird
    Dann ist der Netzbezug niedriger als vorher

  Szenario: Der schwache Wechselrichter des Mitbewerbers
    Angenommen ein Batteriespeicher mit 8 kWh Kapazität
    Und die Lade- und Entladeleistung beträgt 2 kW
    Wenn die Prognose berechnet wird
    Dann werden nur 4 kWh in den Speicher geladen
    Und der Kunde bezieht 2 kWh aus dem Netz

  Szenario: Nach dem Mittag zeigt die App einen vollen Speicher
    Angenommen ein Heimspeicher mit 7 kWh Kapazität
    Wenn der Tag simuliert wird
    Dann beträgt der Ladestand am 14.05.2025 um 12:00 Uhr 7 kWh
    Und die Restladung liegt bei 1 kWh

  Szenario: Steigende Strompreise spielen uns in die Karten
    Angenommen ein Speicher mit 6 kWh
    Und ein Strompreis von 30 ct/kWh
    Und eine Einspeisevergütung von 8 ct/kWh
    Wenn die Prognose berechnet wird
    Angenommen der Strompreis steigt auf 40 ct/kWh
    Wenn die Prognose neu berechnet wird
    Dann ist die Ersparnis höher als zuvor
    Und die Ersparnis beträgt 1,92 €

  Szenario: Die Notstromreserve bleibt unangetastet
    Angenommen ein Speicher mit 6 kWh Kapazität
    Und der Mindestladestand beträgt 1 kWh
    Und der Speicher startet mit 1 kWh
    Wenn die Prognose berechnet wird
    Dann liefert der Speicher 5 kWh
    Und der Netzbezug beträgt 1 kWh

  Szenario: Der Wärmepumpenkunde heizt abends mit Sonnenstrom
    Der Abendverbrauch des Musterkunden stammt hier von der Wärmepumpe, die einen eigenen Tarif hat.

    Angenommen ein Speicher mit 6 kWh Kapazität
    Und der Strompreis für die Wärmepumpe beträgt 24 ct/kWh
    Und der Kunde erhält 8 ct/kWh Einspeisevergütung
    Wenn die Prognose berechnet wird
    Dann wird kein Strom aus dem Netz bezogen
    Und der Speicher spart 0,96 €
