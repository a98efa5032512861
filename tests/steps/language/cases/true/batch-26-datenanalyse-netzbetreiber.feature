# language: de
# Model-written.
Funktionalität: Auswertung von Lastgängen und Speichereinsatz im Netzgebiet

  Szenario: Viertelstundenwerte eines Hausanschlusses
    Angenommen für einen Hausanschluss liegt folgender Lastgang ohne Speicher vor:
      | Zeitstempel      | Bezug [kWh] | Einspeisung [kWh] |
      | 2025-07-01 12:00 | 0           | 1,0               |
      | 2025-07-01 12:15 | 0           | 1,0               |
      | 2025-07-01 12:30 | 0,4         | 0                 |
      | 2025-07-01 12:45 | 0,6         | 0                 |
    Und ein Heimspeicher mit einer Kapazität von 0,8 kWh und einer Leistung von 2 kW
    Wenn der Lastgang mit Speicher berechnet wird
    Dann beträgt der Speicherfüllstand nach der Viertelstunde ab 12:00 Uhr 0,5 kWh
    Und die Einspeisung beträgt in Summe 1,2 kWh
    Und der Netzbezug beträgt in Summe 0,2 kWh

  Szenario: Monatswerte einer Messlokation
    Angenommen die Messlokation eines Haushalts liefert diese Zeitreihe:
      | Zeitstempel      | Bezug [kWh] | Einspeisung [kWh] |
      | 2025-03-31 12:00 | 0           | 6                 |
      | 2025-03-31 19:00 | 3           | 0                 |
      | 2025-04-01 06:00 | 4           | 0                 |
    Und hinter dem Zähler wird ein Speicher mit 5 kWh angenommen
    Wenn die Zeitreihe ausgewertet wird
    Dann beträgt der Netzbezug im März 0 kWh
    Und der Netzbezug im April beträgt 2 kWh
    Und die Einspeisung im März beträgt 1 kWh

  Szenario: Überschuss bestimmt den Speicherbedarf
    Angenommen im Netzgebiet gelten folgende Stundenwerte:
      | Zeitstempel      | Last [MW] | EE-Erzeugung [MW] |
      | 2025-05-10 13:00 | 100       | 130               |
      | 2025-05-10 14:00 | 100       | 50                |
    Wenn der Speicher dimensioniert wird
    Dann beträgt der Speicherbedarf 30 MWh
    Und der EE-Anteil mit Speicher beträgt 90 %

  Szenario: Deckungslücke bestimmt den Speicherbedarf
    Angenommen Netzlast und erneuerbare Erzeugung verlaufen wie folgt:
      | Zeitstempel      | Last [MW] | Erneuerbare [MW] |
      | 2025-05-11 13:00 | 60        | 140              |
      | 2025-05-11 14:00 | 80        | 55               |
    Wenn der Speicherbedarf ermittelt wird
    Dann wird eine Speicherkapazität von 25 MWh benötigt
    Und die Last wird mit Speicher zu 100 % erneuerbar gedeckt

  Szenario: Überschüsse mehrerer Stunden summieren sich
    Angenommen für das Umspannwerk liegen diese Daten vor:
      | Zeitstempel      | Last [MW] | EE-Erzeugung [MW] |
      | 2025-08-04 14:00 | 40        | 55                |
      | 2025-08-04 15:00 | 40        | 50                |
      | 2025-08-04 16:00 | 60        | 35                |
      | 2025-08-04 17:00 | 60        | 20                |
    Wenn die Speicherauslegung berechnet wird
    Dann ergibt sich ein Speicherbedarf von 25 MWh
    Und der Anteil der Erneuerbaren liegt mit Speicher bei 80 %

  Szenario: Windflaute ohne Überschuss
    Angenommen die Regelzone weist folgende Last und Erzeugung auf:
      | Zeitstempel      | Last [MW] | EE-Erzeugung [MW] |
      | 2025-01-20 17:00 | 200       | 60                |
      | 2025-01-20 18:00 | 300       | 40                |
    Wenn der Speicher dimensioniert wird
    Dann beträgt der Speicherbedarf 0 MWh
    Und der EE-Anteil beträgt 20 %

  Szenario: Arbitrage im Standard-Ladefenster
    Angenommen folgende Day-Ahead-Preise:
      | Zeitstempel      | Preis [EUR/MWh] |
      | 2025-10-06 04:00 | 20              |
      | 2025-10-06 05:00 | 30              |
      | 2025-10-06 06:00 | 100             |
      | 2025-10-06 07:00 | 120             |
    Und ein Großspeicher mit 10 MWh und 5 MW
    Und der Speicher arbeitet verlustfrei und ohne Gebühren
    Wenn der optimale Fahrplan berechnet wird
    Dann beträgt die gekaufte Energiemenge 8 MWh
    Und die verkaufte Energiemenge beträgt 8 MWh
    Und der Gewinn beträgt 710 EUR

  Szenario: Einkauf zu negativem Börsenpreis
    Angenommen die Spotpreise lauten:
      | Zeitstempel      | Preis [EUR/MWh] |
      | 2025-06-08 15:00 | -30             |
      | 2025-06-08 16:00 | 70              |
    Und ein Batteriespeicher mit 4 MWh Kapazität, 2 MW Leistung und 100 % Wirkungsgrad
    Und die Handelsgebühr beträgt 0 EUR/MWh
    Wenn der Speichereinsatz an der Börse optimiert wird
    Dann kauft der Speicher 2 MWh
    Und er erzielt einen Gewinn von 200 EUR

  Szenario: Preisspanne deckt Verluste und Gebühren nicht
    Angenommen folgende Day-Ahead-Preise:
      | Zeitstempel      | Preis [EUR/MWh] |
      | 2025-11-12 10:00 | 100             |
      | 2025-11-12 11:00 | 105             |
    Und ein Großspeicher mit 2 MWh und 1 MW
    Wenn der optimale Handel berechnet wird
    Dann werden 0 MWh gekauft
    Und der Gewinn beträgt 0 EUR

  Szenario: Strombedarf der Großwärmepumpe im Nahwärmenetz
    Angenommen die Wärmelast beträgt 500 kW über 4 Stunden
    Und die Erzeuger werden in dieser Reihenfolge eingesetzt:
      | Erzeuger   | Wärmeleistung [kW] | COP |
      | Wärmepumpe | 300                | 4   |
      | Gaskessel  | 150                |     |
    Wenn der Erzeugereinsatz berechnet wird
    Dann beträgt der Stromverbrauch der Wärmepumpe 300 kWh
    Und der Gaskessel erzeugt 600 kWh Wärme
    Und 200 kWh Wärme bleiben ungedeckt
