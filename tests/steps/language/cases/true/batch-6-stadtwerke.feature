# language: de
# Model-written.
Funktionalität: Vorplanung der Stadtwerke für Strom und Wärme

  Szenario: Der Mittagsüberschuss bestimmt den Quartierspeicher
    Angenommen für das Netzgebiet liegen folgende Daten vor:
      | Zeitpunkt        | Last (MW) | Erzeugung (MW) |
      | 10.06.2025 12:00 | 8         | 12             |
      | 10.06.2025 13:00 | 8         | 10             |
      | 10.06.2025 14:00 | 8         | 0              |
    Wenn wir den Speicher auslegen
    Dann benötigen wir eine Speicherkapazität von 6 MWh

  Szenario: Bei viel Wind genügt es die Lücke zu schließen
    Angenommen folgende Netzdaten:
      | Zeitpunkt        | Last (MW) | Erzeugung (MW) |
      | 12.03.2025 03:00 | 6         | 20             |
      | 12.03.2025 04:00 | 6         | 3              |
    Wenn der Speicher dimensioniert wird
    Dann reicht ein Speicher mit 3 MWh

  Szenario: Erneuerbarer Anteil in der Dunkelflaute
    Angenommen es gibt folgende Netzdaten:
      | Zeitpunkt        | Last (MW) | Erzeugung (MW) |
      | 14.01.2025 17:00 | 20        | 6              |
      | 14.01.2025 18:00 | 20        | 4              |
    Wenn der Speicher ausgelegt wird
    Dann decken die Erneuerbaren 25 % der Last
    Und es wird kein Speicher benötigt

  Szenario: Auslegung mit Viertelstundenwerten der Leitwarte
    Angenommen Last und Erzeugung verlaufen wie folgt:
      | Zeitpunkt        | Last (MW) | Erzeugung (MW) |
      | 02.09.2025 12:00 | 10        | 18             |
      | 02.09.2025 12:15 | 10        | 14             |
      | 02.09.2025 12:30 | 10        | 2              |
      | 02.09.2025 12:45 | 10        | 2              |
    Wenn die Speicherauslegung berechnet wird
    Dann liegt der Speicherbedarf bei 3 MWh
    Und der Anteil der Erneuerbaren beträgt 90 %

  Szenario: Großwärmepumpe mit Spitzenlastkessel
    Angenommen das Wärmenetz hat über 5 Stunden einen Bedarf von 1.000 kW
    Und eine Wärmepumpe mit 600 kW und einem COP von 3
    Und ein Gaskessel für die Spitzenlast
    Wenn die Wärmeversorgung berechnet wird
    Dann entfallen 60 % des Wärmebedarfs auf die Wärmepumpe
    Und der Gaskessel liefert 2 MWh Wärme

  Szenario: Im Sommer bleibt der Kessel aus
    Angenommen der Wärmebedarf liegt 24 Stunden lang bei 100 kW
    Und eine Wärmepumpe mit 250 kW bei einem COP von 4
    Und ein Gaskessel
    Wenn wir die Wärmeversorgung berechnen
    Dann erzeugt der Gaskessel keine Wärme
    Und der Stromverbrauch der Wärmepumpe beträgt 600 kWh

  Szenario: Der Kessel steht in der Einsatzfolge vorn
    Angenommen ein Wärmebedarf von 400 kW über 10 Stunden
    Und zuerst läuft ein Gaskessel mit 300 kW
    Und danach eine Wärmepumpe mit 300 kW und COP 2,5
    Wenn die Wärmeversorgung berechnet wird
    Dann deckt der Gaskessel 75 % des Bedarfs
    Und die Wärmepumpe verbraucht 400 kWh Strom

  Szenario: Das Neubaugebiet erreicht die Zielquote
    Angenommen der Wärmebedarf beträgt 12 Stunden lang 500 kW
    Und wir betreiben eine Wärmepumpe mit 350 kW und einer Leistungszahl von 3,5
    Und zusätzlich einen Gaskessel
    Wenn die Wärmeversorgung berechnet wird
    Dann liegt der Deckungsanteil der Wärmepumpe bei mindestens 65 %
    Und die Wärmepumpe bezieht 1,2 MWh Strom

  Szenario: Ein Heimspeicher entlastet das Ortsnetz am Mittag
    Angenommen am Hausanschluss werden folgende Werte gemessen:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 18.06.2025 11:00 | 0               | 5                 |
      | 18.06.2025 12:00 | 0               | 7                 |
    Und der Kunde betreibt einen Speicher mit 8 kWh
    Wenn die Prognose berechnet wird
    Dann wird um 11:00 Uhr nichts eingespeist
    Und um 12:00 Uhr werden 4 kWh eingespeist
    Und die Einspeisung verringert sich um 8 kWh

  Szenario: Absatzrückgang bei einem Speicherkunden
    Angenommen ein Haushalt speist mittags 8 kWh ein
    Und er bezieht abends 10 kWh
    Und er installiert eine Batterie mit 6 kWh
    Wenn die Prognose berechnet wird
    Dann sinkt sein Netzbezug gegenüber dem Haus ohne Batterie um 6 kWh
    Und der Restbezug beträgt 4 kWh
