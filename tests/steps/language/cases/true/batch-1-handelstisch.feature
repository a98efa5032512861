# language: de
# Model-written.
Funktionalität: Arbitrage am Handelstisch

  Szenario: Ein Spread
    Angenommen die Day-Ahead-Auktion hat folgende Preise ergeben:
      | Lieferstunde | Day-Ahead-Preis (€/MWh) |
      | 05.05.2025 10:00 | 30 |
      | 05.05.2025 11:00 | 90 |
    Und wir vermarkten eine verlustfreie Batterie mit 10 MWh und 10 MW ohne Handelsgebühren
    Wenn der Fahrplan optimiert wird
    Dann kaufen wir um 10 Uhr 8 MWh und verkaufen sie um 11 Uhr
    Und der Gewinn beträgt 480 €

  Szenario: Flache Kurve
    Angenommen die Preiskurve sieht so aus:
      | Stunde | Preis (EUR/MWh) |
      | 05.05.2025 10:00 | 60 |
      | 05.05.2025 11:00 | 60 |
      | 05.05.2025 12:00 | 60 |
    Und ein Großspeicher mit 20 MWh und 10 MW
    Wenn der Speicher optimal vermarktet wird
    Dann wird weder gekauft noch verkauft

  Szenario: Negativer Einstand
    Angenommen folgende Spotpreise:
      | Lieferstunde | Day-Ahead-Preis (€/MWh) |
      | 05.05.2025 10:00 | -20 |
      | 05.05.2025 11:00 | 50 |
    Und ein 5-MWh-Speicher mit 5 MW, der verlustfrei arbeitet und gebührenfrei handelt
    Wenn die optimale Fahrweise berechnet wird
    Dann erwirtschaftet er 280 €

  Szenario: Mehr Anschlussleistung
    Angenommen die Börsenpreise lauten:
      | Lieferstunde | Day-Ahead-Preis (€/MWh) |
      | 05.05.2025 10:00 | 40 |
      | 05.05.2025 11:00 | 100 |
    Und das Asset hat 10 MWh bei 2 MW und 100 % Wirkungsgrad
    Und Gebühren fallen nicht an
    Wenn wir den Speicher optimal vermarkten
    Dann verdienen wir 120 €
    Wenn wir die Leistung auf 5 MW erhöhen
    Dann steigt der Gewinn um 180 €

  Szenario: Zwei Durchläufe
    Angenommen der Markt liefert diese Stundenpreise:
      | Lieferbeginn | Spot (€/MWh) |
      | 05.05.2025 10:00 | 20 |
      | 05.05.2025 11:00 | 70 |
      | 05.05.2025 12:00 | 30 |
      | 05.05.2025 13:00 | 110 |
    Und ein verlustfreier Speicher mit 10 MWh und 10 MW, für den keine Gebühren anfallen
    Wenn der Einsatz optimal geplant wird
    Dann verkauft er insgesamt 16 MWh und verdient dabei 1.040 €

  Szenario: Volles Ladeband
    Angenommen es gelten diese Börsenpreise:
      | Lieferstunde | Day-Ahead-Preis (€/MWh) |
      | 05.05.2025 10:00 | 10 |
      | 05.05.2025 11:00 | 60 |
    Und die Batterie mit 4 MWh und 4 MW darf zwischen 0 % und 100 % gefahren werden
    Und wir rechnen ohne Verluste und ohne Gebühren
    Wenn optimal gehandelt wird
    Dann liegt der Handelsgewinn bei 200 €

  Szenario: Die Marge deckt die Gebühr nicht
    Angenommen Strom kostet an der Börse um 10 Uhr 50 €/MWh und um 11 Uhr 53 €/MWh
    Und ein verlustfreier Speicher mit 10 MWh und 10 MW
    Wenn der Speicher optimal vermarktet wird
    Dann verdient er nichts
    Wenn die Gebühren wegfallen
    Dann verdient er 24 €
