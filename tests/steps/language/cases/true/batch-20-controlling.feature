# language: de
# Model-written.
Funktionalität: Kennzahlen für das Speichercontrolling

  Szenario: Einsparung nach Monaten abgegrenzt
    Angenommen folgende Ist-Werte des Zählers:
      | Zeitpunkt        | Bezug [kWh] | Einspeisung [kWh] |
      | 15.03.2025 12:00 | 0           | 3                 |
      | 15.03.2025 19:00 | 4           | 0                 |
      | 15.04.2025 12:00 | 0           | 8                 |
      | 15.04.2025 19:00 | 6           | 0                 |
    Und die Speicherkapazität beträgt 5 kWh
    Und der Strompreis liegt bei 30 ct/kWh
    Und die Einspeisung wird mit 10 ct/kWh vergütet
    Wenn die Monatswerte berechnet werden
    Dann beträgt die Einsparung im März 0,60 €
    Und auf den April entfällt eine Einsparung von 1,00 €
    Und in Summe ergibt sich eine Einsparung von 1,60 €

  Szenario: Sensitivität gegenüber dem Strompreis
    Angenommen ein Speicher mit 4 kWh
    Und mittags fallen 6 kWh Überschuss und abends 5 kWh Netzbezug an
    Und der Strompreis beträgt 0,30 €/kWh bei einer Einspeisevergütung von 0,10 €/kWh
    Wenn der Basisfall berechnet wird
    Dann beträgt die Ersparnis 0,80 €
    Wenn der Strompreis auf 0,40 €/kWh steigt
    Und erneut gerechnet wird
    Dann erhöht sich die Ersparnis auf 1,20 €

  Szenario: Auslastung in Vollzyklen
    Angenommen ein Speicher mit 4 kWh Kapazität
    Und folgende Mengen ohne Speicher:
      | Zeitpunkt        | Bezug [kWh] | Einspeisung [kWh] |
      | 02.06.2025 12:00 | 0           | 5                 |
      | 02.06.2025 19:00 | 5           | 0                 |
      | 03.06.2025 12:00 | 0           | 2                 |
      | 03.06.2025 19:00 | 3           | 0                 |
    Wenn der Zeitraum ausgewertet wird
    Dann beträgt die Entlademenge insgesamt 6 kWh
    Und es ergeben sich 1,5 Vollzyklen

  Szenario: Speicherverluste mindern die Einsparung
    Angenommen ein Speicher mit 10 kWh und einem Gesamtwirkungsgrad von 80 %
    Und ein Überschuss von 10 kWh um 12:00 Uhr
    Und ein Netzbezug von 9 kWh um 19:00 Uhr
    Und ein Bezugspreis von 0,30 €/kWh
    Und ein Vergütungssatz von 0,08 €/kWh
    Wenn die Energiebilanz berechnet wird
    Dann belaufen sich die Speicherverluste auf 2 kWh
    Und der Restbezug beträgt 1 kWh
    Und die Einsparung beträgt 1,60 €

  Szenario: Kapitalwert bei zehn Prozent Kalkulationszins
    Angenommen eine Anfangsinvestition von 2.000 €
    Und jährliche Einsparungen von 1.210 €
    Und eine Nutzungsdauer von 2 Jahren
    Und ein Kalkulationszinssatz von 10 %
    Wenn die Investitionsrechnung durchgeführt wird
    Dann beträgt der Kapitalwert 100,00 €
    Und die statische Amortisationsdauer beträgt rund 1,65 Jahre

  Szenario: Negativer Kapitalwert beim Standardzins
    Angenommen die Anschaffungskosten betragen 5.000 €
    Und die Einsparung beträgt 500 € p. a.
    Und der Betrachtungszeitraum umfasst 10 Jahre
    Wenn der Kapitalwert ermittelt wird
    Dann ist der Kapitalwert negativ
    Und der Kapitalwert liegt bei ca. -1.139 €

  Szenario: Tarifkosten einschließlich Umsatzsteuer
    Angenommen folgende Spotpreise:
      | Zeitpunkt        | Preis [€/MWh] |
      | 02.06.2025 17:00 | 100           |
      | 02.06.2025 18:00 | 200           |
    Und folgender Verbrauch:
      | Zeitpunkt        | Verbrauch [kWh] |
      | 02.06.2025 17:00 | 4               |
      | 02.06.2025 18:00 | 10              |
    Und ein Festpreis von 0,35 €/kWh brutto
    Und ein Aufschlag von 0,15 €/kWh zuzüglich 19 % Umsatzsteuer
    Wenn der Kostenvergleich der Tarife erstellt wird
    Dann betragen die Kosten im dynamischen Tarif rund 5,36 €
    Und die Kosten im Festpreistarif betragen 4,90 €
    Und der Festpreistarif ist günstiger

  Szenario: Handelsergebnis nach Gebühren
    Angenommen ein verlustfreier Großspeicher mit 10 MWh und 8 MW
    Und eine Handelsgebühr von 5 €/MWh
    Und folgende Day-Ahead-Preise:
      | Zeitpunkt        | Preis [€/MWh] |
      | 02.06.2025 17:00 | 40            |
      | 02.06.2025 18:00 | 140           |
    Wenn der Handel optimiert wird
    Dann beträgt die Einkaufsmenge 8 MWh
    Und die Verkaufsmenge beträgt 8 MWh
    Und der Gewinn nach Gebühren beläuft sich auf 720 €

  Szenario: Wärmemengen je Erzeuger für die Kostenumlage
    Angenommen ein Wärmebedarf von 20 kW für 8 Stunden
    Und folgende Erzeuger in dieser Reihenfolge:
      | Erzeuger   | Leistung [kW] | COP |
      | Wärmepumpe | 12            | 3   |
      | Gaskessel  | 8             |     |
    Wenn die Wärmebilanz berechnet wird
    Dann entfallen 96 kWh Wärme auf die Wärmepumpe
    Und der Anteil des Gaskessels beträgt 40 %
    Und der Strombedarf der Wärmepumpe beläuft sich auf 32 kWh
