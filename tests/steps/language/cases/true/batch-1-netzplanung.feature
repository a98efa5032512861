# language: de
# Model-written.
Funktionalität: Speicherbedarf im Verteilnetz

  Szenario: Der Überschuss begrenzt
    Angenommen für unser Netzgebiet liegen folgende Werte vor:
      | Stunde | Netzlast (MW) | EE-Einspeisung (MW) |
      | 05.05.2025 10:00 | 20 | 26 |
      | 05.05.2025 11:00 | 20 | 10 |
    Wenn wir den Speicher dimensionieren
    Dann brauchen wir eine Speicherkapazität von 6 MWh
    Und die Erneuerbaren decken 90 % der Last

  Szenario: Die Lücke begrenzt
    Angenommen die Netzdaten sehen so aus:
      | Zeit | Last (MW) | Erzeugung (MW) |
      | 05.05.2025 10:00 | 10 | 30 |
      | 05.05.2025 11:00 | 10 | 6 |
    Wenn der Speicherbedarf ermittelt wird
    Dann genügt ein Speicher mit 4 MWh

  Szenario: Zwei Stunden Wind
    Angenommen die Leitwarte meldet diese Zeitreihe:
      | Zeitstempel | Bedarf (MW) | Windeinspeisung (MW) |
      | 05.05.2025 10:00 | 10 | 13 |
      | 05.05.2025 11:00 | 10 | 14 |
      | 05.05.2025 12:00 | 10 | 0 |
    Wenn der Netzspeicher ausgelegt wird
    Dann muss er 7 MWh fassen

  Szenario: Dunkelflaute
    Angenommen im Versorgungsgebiet wurde gemessen:
      | Stunde | Netzlast (MW) | EE-Einspeisung (MW) |
      | 05.05.2025 10:00 | 10 | 2 |
      | 05.05.2025 11:00 | 10 | 4 |
    Wenn der Speicher ausgelegt wird
    Dann beträgt der benötigte Speicher 0 MWh
    Und der Anteil erneuerbarer Energien liegt bei 30 %

  Szenario: Durchgehend gedeckt
    Angenommen Last und Erzeugung verlaufen wie folgt:
      | Zeitpunkt | Last (MW) | Erzeugung (MW) |
      | 05.05.2025 10:00 | 8 | 8 |
      | 05.05.2025 11:00 | 12 | 12 |
    Wenn wir die Auslegung rechnen
    Dann wird kein Speicher gebraucht
    Und das Netz wird zu 100 % erneuerbar versorgt

  Szenario: Ohne Tabelle geplant
    Angenommen die Netzlast beträgt um 12 Uhr und um 13 Uhr jeweils 10 MW
    Und erzeugt werden um 12 Uhr 18 MW und um 13 Uhr 0 MW
    Wenn der Speicher ausgelegt wird
    Dann ergibt sich ein Speicherbedarf von 8 MWh bei einem erneuerbaren Anteil von 90 %

  Szenario: Ortsnetz in Kilowatt
    Angenommen an der Ortsnetzstation haben wir folgende Netzdaten:
      | Uhrzeit | Last (kW) | PV-Erzeugung (kW) |
      | 05.05.2025 10:00 | 200 | 500 |
      | 05.05.2025 11:00 | 400 | 0 |
    Wenn die nötige Speichergröße für das Netz bestimmt wird
    Dann reichen 300 kWh Speicher aus

  Szenario: Viertelstundenwerte am Umspannwerk
    Angenommen am Umspannwerk liegen diese Viertelstundenwerte vor:
      | Beginn | Last (MW) | Erzeugung (MW) |
      | 05.05.2025 12:00 | 20 | 28 |
      | 05.05.2025 12:15 | 20 | 0 |
    Wenn der Speicher ausgelegt wird
    Dann liegt die erforderliche Kapazität bei 2 MWh

  Szenario: Lange Abendlücke
    Angenommen die Planung geht von diesen Netzdaten aus:
      | Zeitpunkt | Nachfrage (MW) | Erneuerbare Erzeugung (MW) |
      | 05.05.2025 10:00 | 5 | 14 |
      | 05.05.2025 11:00 | 5 | 0 |
      | 05.05.2025 12:00 | 5 | 0 |
    Wenn wir den Speicher für das Netz bemessen
    Dann ist ein Speicher nötig, der 9 MWh fasst
    Und der EE-Anteil liegt zwischen 93 % und 94 %
