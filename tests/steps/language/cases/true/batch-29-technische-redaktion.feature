# language: de
# Model-written.
Funktionalität: Rechenbeispiele für das Benutzerhandbuch

  Szenario: Ladezustand im Tagesverlauf ablesen
    Angenommen der Batteriespeicher hat eine Nennkapazität von 10 kWh
    Und der Zähler erfasst ohne Batteriespeicher die folgenden Werte:
      | Datum und Uhrzeit | Netzbezug [kWh] | Netzeinspeisung [kWh] |
      | 2025-04-08 11:00  | 0               | 3                     |
      | 2025-04-08 12:00  | 0               | 4                     |
      | 2025-04-08 19:00  | 5               | 0                     |
    Wenn die Berechnung ausgeführt wird
    Dann beträgt der Ladezustand nach dem Zeitabschnitt von 12:00 Uhr 70 %
    Und der Ladezustand am Ende beträgt 20 %

  Szenario: Ladeobergrenze festlegen
    Angenommen der Batteriespeicher hat eine Nennkapazität von 5 kWh
    Und der maximale Ladezustand beträgt 80 %
    Und um 12:00 Uhr liegt ein Überschuss von 7 kWh vor
    Wenn die Berechnung ausgeführt wird
    Dann beträgt die geladene Energie 4 kWh
    Und die Netzeinspeisung beträgt 3 kWh

  Szenario: Speicherverluste ermitteln
    Angenommen der Batteriespeicher hat eine Nennkapazität von 10 kWh
    Und der Gesamtwirkungsgrad für Laden und Entladen beträgt 90 %
    Und um 12:00 Uhr liegt ein Überschuss von 5 kWh vor
    Und um 19:00 Uhr liegt ein Netzbezug von 6 kWh vor
    Wenn die Berechnung ausgeführt wird
    Dann beträgt die entladene Energie 4,5 kWh
    Und die Verluste betragen 0,5 kWh
    Und der Netzbezug mit Batteriespeicher beträgt 1,5 kWh

  Szenario: Vollzyklen zählen
    Angenommen der Batteriespeicher hat eine Nennkapazität von 4 kWh
    Und der Zähler erfasst ohne Batteriespeicher die folgenden Werte:
      | Datum und Uhrzeit | Netzbezug [kWh] | Netzeinspeisung [kWh] |
      | 2025-04-09 12:00  | 0               | 4                     |
      | 2025-04-09 19:00  | 4               | 0                     |
      | 2025-04-10 12:00  | 0               | 2                     |
      | 2025-04-10 19:00  | 3               | 0                     |
    Wenn die Berechnung ausgeführt wird
    Dann beträgt die Anzahl der Vollzyklen 1,5
    Und der Netzbezug am 10.04.2025 beträgt 1 kWh

  Szenario: Entladeleistung begrenzen
    Angenommen der Batteriespeicher hat eine Nennkapazität von 8 kWh und eine Nennleistung von 3 kW
    Und der Batteriespeicher ist zu Beginn vollständig geladen
    Und um 19:00 Uhr liegt ein Netzbezug von 5 kWh vor
    Wenn die Berechnung ausgeführt wird
    Dann gibt der Batteriespeicher 3 kWh ab
    Und der Netzbezug mit Batteriespeicher beträgt 2 kWh
    Und der Ladezustand am Ende beträgt 62,5 %

  Szenario: Mehrwertsteuer im dynamischen Tarif berücksichtigen
    Angenommen die folgenden Börsenstrompreise liegen vor:
      | Datum und Uhrzeit | Börsenpreis [EUR/MWh] |
      | 2025-04-11 08:00  | 120                   |
      | 2025-04-11 09:00  | 80                    |
    Und der Haushalt hat eine konstante Leistungsaufnahme von 2 kW
    Und der Aufschlag beträgt 15 ct/kWh
    Und die Mehrwertsteuer beträgt 19 %
    Und der Festpreis beträgt 35 ct/kWh
    Wenn der Tarifvergleich ausgeführt wird
    Dann betragen die Kosten im dynamischen Tarif 1,19 EUR
    Und die Kosten im Festpreistarif betragen 1,40 EUR

  Szenario: Kapitalwert mit dem voreingestellten Zinssatz berechnen
    Angenommen die Investition beträgt 700 EUR
    Und die jährliche Ersparnis beträgt 441 EUR
    Und die Laufzeit beträgt 2 Jahre
    Wenn die Wirtschaftlichkeitsrechnung ausgeführt wird
    Dann beträgt der Kapitalwert 120 EUR

  Szenario: Ungedeckten Wärmebedarf anzeigen
    Angenommen der Wärmebedarf beträgt 12 kW für eine Dauer von 5 Stunden
    Und der erste Wärmeerzeuger ist eine Wärmepumpe mit 4 kW Wärmeleistung und einem COP von 2,5
    Und der zweite Wärmeerzeuger ist ein Gaskessel mit 6 kW Wärmeleistung
    Wenn die Wärmeberechnung ausgeführt wird
    Dann beträgt die Stromaufnahme der Wärmepumpe 8 kWh
    Und die Wärmemenge des Gaskessels beträgt 30 kWh
    Und der ungedeckte Wärmebedarf beträgt 10 kWh

  Szenario: Netzspeicher dimensionieren
    Angenommen die folgenden Werte für Last und erneuerbare Erzeugung liegen vor:
      | Datum und Uhrzeit | Last [MW] | Erneuerbare Erzeugung [MW] |
      | 2025-04-12 13:00  | 20        | 28                         |
      | 2025-04-12 14:00  | 30        | 12                         |
    Wenn die Speicherdimensionierung ausgeführt wird
    Dann beträgt die erforderliche Speicherkapazität 8 MWh
    Und der Anteil erneuerbarer Energien mit Speicher beträgt 80 %

  Szenario: Speichergröße empfehlen lassen
    Angenommen als Datengrundlage ist das synthetische Beispieljahr ausgewählt
    Und der Strompreis beträgt 0,30 EUR/kWh
    Und die Einspeisevergütung beträgt 0,08 EUR/kWh
    Und zur Auswahl stehen die Kapazitäten 3 kWh, 6 kWh und 9 kWh
    Und der Batteriepreis beträgt 3000 EUR/kWh
    Wenn die Größenempfehlung berechnet wird
    Dann empfiehlt das Programm keinen Batteriespeicher
