# language: de
# Model-written.
Funktionalität: Speicherbedarf im Verteilnetz

Szenario: Der Überschuss begrenzt
  Angenommen am Umspannwerk wurden folgende Leistungen gemessen:
    | Zeitstempel | Netzlast (MW) | EE-Erzeugung (MW) |
    | 08.04.2025 12:00 | 20 | 26 |
    | 08.04.2025 13:00 | 20 | 10 |
  Wenn ich den Speicher dimensioniere
  Dann ergibt sich ein Speicherbedarf von 6 MWh
  Und die Erneuerbaren decken 90 % der Last

Szenario: Die Lücke begrenzt
  Angenommen Last und Erzeugung im Netzgebiet verlaufen so:
    | Stunde | Last (MW) | Erzeugung (MW) |
    | 08.04.2025 12:00 | 10 | 30 |
    | 08.04.2025 13:00 | 10 | 6 |
  Wenn wir den Netzspeicher auslegen
  Dann reicht ein Speicher mit 4 MWh
  Und die Last wird vollständig erneuerbar gedeckt

Szenario: Dunkelflaute
  Angenommen die Netzdaten lauten:
    | Zeit | Bedarf (MW) | Erneuerbare Erzeugung (MW) |
    | 15.01.2025 17:00 | 10 | 2 |
    | 15.01.2025 18:00 | 10 | 3 |
  Wenn der Speicherbedarf ermittelt wird
  Dann wird kein Speicher benötigt
  Und der EE-Anteil beträgt 25 %

Szenario: Wind und Sonne
  Angenommen für die Region liegen diese Zeitreihen vor:
    | Zeitpunkt | Last (MW) | Wind (MW) | Solar (MW) |
    | 08.04.2025 15:00 | 10 | 6 | 8 |
    | 08.04.2025 16:00 | 10 | 2 | 0 |
  Wenn der Speicher ausgelegt wird
  Dann muss der Speicher 4 MWh fassen
  Und der Anteil erneuerbarer Energien liegt bei 80 %

Szenario: Ortsnetz in Kilowatt
  Angenommen an der Ortsnetzstation messen wir:
    | Messzeit | Last (kW) | Erzeugung (kW) |
    | 08.04.2025 12:00 | 100 | 250 |
    | 08.04.2025 13:00 | 200 | 0 |
  Wenn ich die nötige Speichergröße bestimme
  Dann brauchen wir eine Speicherkapazität von 150 kWh

Szenario: Netzdaten als Satz
  Angenommen die Netzlast liegt um 12 Uhr und um 13 Uhr bei jeweils 10 MW
  Und erzeugt werden um 12 Uhr 13 MW und um 13 Uhr 5 MW
  Wenn der Speicher für das Netz ausgelegt wird
  Dann beträgt die erforderliche Kapazität 3 MWh

Szenario: Viertelstundenraster im Netz
  Angenommen die Leitwarte liefert diese Viertelstundenwerte:
    | Intervallbeginn | Last (MW) | Erzeugung (MW) |
    | 08.04.2025 12:00 | 8 | 16 |
    | 08.04.2025 12:15 | 12 | 0 |
  Wenn die Speicherauslegung durchgeführt wird
  Dann genügen 2 MWh Speicherkapazität
  Und der erneuerbare Anteil erreicht 80 %

Szenario: Mehrere Überschussstunden
  Angenommen unser Netz hat folgenden Lastgang:
    | Uhrzeit | Verbrauch (MW) | Erzeugung (MW) |
    | 08.04.2025 11:00 | 5 | 8 |
    | 08.04.2025 12:00 | 5 | 9 |
    | 08.04.2025 13:00 | 5 | 1 |
    | 08.04.2025 14:00 | 5 | 0 |
  Wenn ich den Speicher auslege
  Dann ist ein Speicher nötig, der 7 MWh aufnehmen kann
  Und mehr als 85 % der Last stammen aus erneuerbaren Quellen

Szenario: Ausgeglichene Bilanz
  Angenommen im Inselnetz gelten folgende Werte:
    | Zeitpunkt | Nachfrage (MW) | Erzeugung (MW) |
    | 08.04.2025 10:00 | 4 | 4 |
    | 08.04.2025 11:00 | 6 | 6 |
  Wenn der Speicher bemessen wird
  Dann liegt der Speicherbedarf bei 0 MWh
  Und das Netz wird zu 100 % erneuerbar versorgt

Szenario: Mehr Erzeugung nach Zubau
  Angenommen es liegen folgende Netzdaten vor:
    | Zeitpunkt | Last (MW) | Erzeugung (MW) |
    | 08.04.2025 12:00 | 10 | 12 |
    | 08.04.2025 13:00 | 10 | 0 |
  Wenn der Speicher ausgelegt wird
  Dann werden 2 MWh Speicher gebraucht
  Wenn sich die Netzdaten wie folgt ändern:
    | Zeitpunkt | Last (MW) | Erzeugung (MW) |
    | 08.04.2025 12:00 | 10 | 18 |
    | 08.04.2025 13:00 | 10 | 0 |
  Dann wächst der Speicherbedarf um 6 MWh
