# language: de
# Model-written.
Funktionalität: Speichereinsatz am Spotmarkt und hinter dem Zähler

  Szenario: Arbitrage über zwei Lieferstunden
    Angenommen folgende Day-Ahead-Preise:
      | Lieferbeginn     | Preis (EUR/MWh) |
      | 06.10.2025 05:00 | 40              |
      | 06.10.2025 06:00 | 120             |
    Und eine Batterie mit 10 MWh Kapazität und 5 MW Leistung
    Und die Batterie arbeitet verlustfrei
    Und es fallen keine Handelsgebühren an
    Wenn der Handel optimiert wird
    Dann werden 5 MWh gekauft und 5 MWh verkauft
    Und der Gewinn beträgt 400 EUR

  Szenario: Das Ladefenster begrenzt das Handelsvolumen
    Angenommen der Spotmarkt liefert diese Stundenpreise:
      | Lieferbeginn     | Preis (EUR/MWh) |
      | 07.10.2025 04:00 | 20              |
      | 07.10.2025 05:00 | 30              |
      | 07.10.2025 06:00 | 100             |
      | 07.10.2025 07:00 | 110             |
    Und ein verlustfreier Speicher mit 5 MW und 10 MWh
    Und der Handel ist gebührenfrei
    Wenn der optimale Fahrplan berechnet wird
    Dann beträgt die Kaufmenge 8 MWh
    Und die Verkaufsmenge beträgt 8 MWh
    Und der Handelsgewinn liegt bei 660 EUR

  Szenario: Einkauf zum negativen Preis
    Angenommen folgende Day-Ahead-Preise:
      | Lieferbeginn     | Preis (EUR/MWh) |
      | 08.06.2025 15:00 | -30             |
      | 08.06.2025 16:00 | 70              |
    Und ein Speicher mit 5 MWh und 5 MW
    Und wir handeln ohne Verluste und ohne Gebühren
    Wenn der Speicher optimal vermarktet wird
    Dann kaufen wir 4 MWh
    Und wir erzielen einen Gewinn von 400 EUR

  Szenario: Die Gebühr übersteigt den Spread
    Angenommen die Börse notiert folgende Preise:
      | Lieferbeginn     | Preis (EUR/MWh) |
      | 09.10.2025 10:00 | 80              |
      | 09.10.2025 11:00 | 83              |
    Und eine verlustfreie Batterie mit 2 MWh und 1 MW
    Und die Handelsgebühr beträgt 5 EUR/MWh
    Wenn der Handel optimiert wird
    Dann wird nichts gekauft
    Und der Gewinn beträgt 0 EUR

  Szenario: Zwei Zyklen bei voll nutzbarer Kapazität
    Angenommen folgende Day-Ahead-Preise:
      | Lieferbeginn     | Preis (EUR/MWh) |
      | 10.10.2025 06:00 | 30              |
      | 10.10.2025 07:00 | 90              |
      | 10.10.2025 08:00 | 50              |
      | 10.10.2025 09:00 | 130             |
    Und eine Batterie mit 2 MWh Kapazität und 2 MW Leistung
    Und der Ladezustand darf zwischen 0 % und 100 % liegen
    Und die Batterie startet leer
    Und der Wirkungsgrad beträgt 100 %
    Und die Gebühr beträgt 0 EUR/MWh
    Wenn der Einsatz am Day-Ahead-Markt optimiert wird
    Dann werden insgesamt 4 MWh verkauft
    Und das Handelsergebnis beträgt 280 EUR

  Szenario: Mehr Leistung hebt den Handelsgewinn
    Angenommen die Börse notiert folgende Preise:
      | Lieferbeginn     | Preis (EUR/MWh) |
      | 13.10.2025 16:00 | 60              |
      | 13.10.2025 17:00 | 160             |
    Und ein verlustfreier Speicher mit 1 MW und 5 MWh
    Und es fallen keine Handelsgebühren an
    Wenn der optimale Fahrplan berechnet wird
    Dann beträgt der Gewinn 100 EUR
    Wenn die Leistung auf 5 MW angehoben und erneut optimiert wird
    Dann beträgt der Gewinn 400 EUR

  Szenario: Die spätere Unterdeckung bestimmt die Speichergröße
    Angenommen Last und EE-Einspeisung verlaufen wie folgt:
      | Stunde           | Last (MW) | Erneuerbare (MW) |
      | 14.10.2025 13:00 | 40        | 90               |
      | 14.10.2025 14:00 | 50        | 35               |
      | 14.10.2025 15:00 | 50        | 40               |
    Wenn der Speicherbedarf ermittelt wird
    Dann werden 25 MWh Speicherkapazität benötigt
    Und der EE-Anteil steigt mit dem Speicher auf 100 %

  Szenario: Vollzyklen eines Heimspeichers über zwei Tage
    Angenommen ein Prosumer hat ohne Batterie folgenden Lastgang:
      | Zeitstempel      | Bezug (kWh) | Einspeisung (kWh) |
      | 01.07.2025 12:00 | 0           | 6                 |
      | 01.07.2025 19:00 | 5           | 0                 |
      | 02.07.2025 12:00 | 0           | 2                 |
      | 02.07.2025 19:00 | 3           | 0                 |
    Und ein Heimspeicher mit 4 kWh
    Wenn der Speichereinsatz simuliert wird
    Dann fährt der Speicher 1,5 Vollzyklen
    Und der Restbezug beträgt 2 kWh

  Szenario: Die Entladeleistung deckt die Abendspitze nur teilweise
    Angenommen ein Heimspeicher mit 8 kWh und 3 kW startet mit einem SoC von 75 %
    Und der Haushalt zieht um 19 Uhr 5 kWh aus dem Netz
    Wenn der Speichereinsatz simuliert wird
    Dann werden 3 kWh ausgespeichert
    Und der Netzbezug um 19 Uhr beträgt 2 kWh
    Und der SoC liegt am Ende bei 37,5 %
