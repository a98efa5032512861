# language: de
# Model-written.
Funktionalität: Plausibilisierung Quartierskonzept Nord

  Szenario: Musterhaus Netzentlastung
    Angenommen für das Gebäude liegen folgende Messwerte vor:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 15.04.2025 13:00 | 0               | 16                |
      | 15.04.2025 19:00 | 20              | 0                 |
    Und geplant ist ein Batteriespeicher mit 12 kWh
    Wenn wir die Prognose durchführen
    Dann verringert sich der Netzbezug gegenüber dem Haus ohne Speicher um 12 kWh
    Und die Einspeisung geht auf 4 kWh zurück

  Szenario: Musterhaus Kostenvorteil
    Angenommen der Haushalt speist mittags 10 kWh ein und bezieht abends 10 kWh
    Und es wird ein Speicher mit 10 kWh eingesetzt
    Und wir rechnen mit einem Bezugspreis von 0,28 €/kWh
    Und die Einspeisevergütung wird mit 0,08 €/kWh angesetzt
    Wenn die Prognose gerechnet wird
    Dann beläuft sich die Einsparung auf 2,00 €

  Szenario: Musterhaus Monatsauswertung
    Angenommen folgender Lastgang:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 30.09.2025 12:00 | 0               | 8                 |
      | 30.09.2025 19:00 | 5               | 0                 |
      | 01.10.2025 19:00 | 7               | 0                 |
    Und der Speicher ist auf 8 kWh ausgelegt
    Wenn die Prognose erstellt wird
    Dann fällt im September kein Netzbezug an
    Und im Oktober sind 4 kWh aus dem Netz zu beziehen

  Szenario: Musterhaus Leistungsbegrenzung
    Angenommen ein Speicher mit 15 kWh / 5 kW
    Und der Speicher ist zu Beginn vollständig geladen
    Und um 18:00 Uhr fällt ein Verbrauch von 8 kWh an
    Wenn die Prognose berechnet wird
    Dann stellt der Speicher 5 kWh bereit
    Und es verbleibt ein Restbezug von 3 kWh

  Szenario: Musterhaus Variantenvergleich
    Angenommen mittags fallen 12 kWh Überschuss an
    Und der Abendverbrauch liegt bei 10 kWh
    Und die Batterie verfügt über 5 kWh
    Und der Strompreis beträgt 30 ct/kWh bei einer Einspeisevergütung von 10 ct/kWh
    Wenn die Prognose berechnet wird
    Und wir die Kapazität verdoppeln
    Dann steigt die Einsparung um 1 € auf 2 €

  Szenario: Musterhaus Zielwert
    Angenommen das Haus verfügt über einen Speicher mit 9 kWh
    Und um 11 Uhr werden 10 kWh ins Netz eingespeist
    Und um 21 Uhr werden 10 kWh aus dem Netz bezogen
    Wenn wir die Prognose berechnen
    Dann darf der Netzbezug 2 kWh nicht überschreiten
    Und die Entnahme liegt zwischen 8 und 10 kWh

  Szenario: Fernwärme mit Spitzenlastkessel
    Angenommen das Wärmenetz hat über 24 Stunden einen Bedarf von 5 MW
    Und eine Großwärmepumpe mit 3 MW und einem COP von 3 deckt die Grundlast
    Und für die Spitzenlast steht ein Gaskessel zur Verfügung
    Wenn wir die Wärmeversorgung berechnen
    Dann liegt der Deckungsanteil der Wärmepumpe bei 60 %
    Und auf den Gaskessel entfallen 48 MWh Wärme

  Szenario: Speicherbedarf im Verteilnetz
    Angenommen für das Netzgebiet liegen folgende Daten vor:
      | Zeitpunkt        | Last (MW) | Erzeugung (MW) |
      | 15.04.2025 12:00 | 20        | 30             |
      | 15.04.2025 13:00 | 20        | 25             |
      | 15.04.2025 14:00 | 20        | 5              |
    Wenn die Speicherauslegung durchgeführt wird
    Dann ergibt sich ein Speicherbedarf von 15 MWh
    Und die Last wird zu 100 % erneuerbar gedeckt
