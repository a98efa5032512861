# language: de
# Model-written.
Funktionalität: Plausibilisierung der Speicherkalkulation

  Szenario: Nettoeinsparung nach Opportunitätskosten
    Angenommen der Kalkulation liegen folgende Messwerte zugrunde:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 30.06.2025 12:00 | 0,00            | 12,00             |
      | 30.06.2025 20:00 | 10,00           | 0,00              |
    Und die Speicherkapazität beläuft sich auf 10 kWh
    Und der Strombezugspreis beträgt 0,34 EUR/kWh
    Und die Einspeisevergütung beträgt 0,08 EUR/kWh
    Wenn die Prognose kalkuliert wird
    Dann beläuft sich die Einsparung auf 2,60 EUR
    Und die entgangene Einspeisevergütung beträgt 0,80 EUR

  Szenario: Vergütung über dem Bezugspreis führt zu Verlust
    Angenommen mittags werden 5 kWh eingespeist und abends 5 kWh bezogen
    Und es ist ein Speicher mit 5 kWh im Einsatz
    Und der Strompreis wird mit 30 ct/kWh angesetzt
    Und die Einspeisevergütung wird mit 40 ct/kWh angesetzt
    Wenn die Prognose berechnet wird
    Dann fällt die Ersparnis negativ aus
    Und die Ersparnis beträgt -0,50 EUR

  Szenario: Sensitivität Strompreis
    Angenommen der Haushalt speist um 12 Uhr 4 kWh ein
    Und der Haushalt verbraucht um 19 Uhr 4 kWh
    Und die Batterie hat eine Kapazität von 4 kWh
    Und der Strompreis beträgt 30 ct/kWh bei einer Einspeisevergütung von 10 ct/kWh
    Wenn die Prognose berechnet wird
    Dann wird eine Ersparnis von 0,80 EUR ausgewiesen
    Wenn der Strompreis auf 40 ct/kWh steigt
    Dann erhöht sich die Ersparnis um 0,40 EUR

  Szenario: Periodengerechte Abgrenzung
    Angenommen folgende Ist-Werte liegen vor:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 31.05.2025 12:00 | 0               | 3                 |
      | 31.05.2025 20:00 | 5               | 0                 |
      | 01.06.2025 12:00 | 0               | 8                 |
      | 01.06.2025 20:00 | 7               | 0                 |
    Und ein Speicher mit 6 kWh Nutzkapazität
    Wenn die Prognose berechnet wird
    Dann beträgt der Netzbezug im Mai 2 kWh und im Juni 1 kWh
    Und der Netzbezug beträgt insgesamt 3 kWh

  Szenario: Mengenabstimmung
    Angenommen der Überschuss beträgt mittags 9 kWh
    Und der Verbrauch beträgt abends 4 kWh
    Und der Speicher umfasst 7 kWh
    Wenn die Prognose berechnet wird
    Dann beträgt die geladene Energiemenge 7 kWh
    Und die entnommene Energiemenge beträgt 4 kWh
    Und der Ladestand am Ende beträgt 3 kWh
    Und es entstehen keine Verluste

  Szenario: Ohne Preisdifferenz kein Ergebnisbeitrag
    Angenommen um 11 Uhr werden 6 kWh eingespeist
    Und um 21 Uhr werden 6 kWh bezogen
    Und ein Speicher mit 6 kWh
    Und Strompreis und Einspeisevergütung betragen jeweils 20 ct/kWh
    Wenn die Prognose berechnet wird
    Dann ergibt sich keine Ersparnis

  Szenario: Kapitalwert bei zehn Prozent
    Angenommen die Investitionssumme beträgt 2.000 EUR
    Und die jährlichen Einsparungen betragen 1.210 EUR
    Und der Betrachtungszeitraum beträgt 2 Jahre
    Und der Kalkulationszinssatz beträgt 10 %
    Wenn die Investitionsrechnung durchgeführt wird
    Dann ergibt sich ein Kapitalwert von 100,00 EUR

  Szenario: Undiskontierte Betrachtung
    Angenommen wir investieren 7.500 EUR in den Speicher
    Und wir sparen über 12 Jahre 750 EUR p. a.
    Und wir rechnen mit 0 % Zinsen
    Wenn die Wirtschaftlichkeit bewertet wird
    Dann liegt der Kapitalwert bei 1.500 EUR
    Und die Amortisationsdauer überschreitet 10 Jahre nicht

  Szenario: Kostenvergleich der Beschaffungsmodelle
    Angenommen es werden folgende Börsenpreise unterstellt:
      | Zeitpunkt        | Börsenpreis (EUR/MWh) |
      | 30.06.2025 09:00 | 80                    |
      | 30.06.2025 10:00 | 120                   |
    Und die Last beträgt konstant 10 kW
    Und der vereinbarte Festpreis liegt bei 28 ct/kWh
    Und der Aufschlag liegt bei 12 ct/kWh
    Wenn die Tarife gegenübergestellt werden
    Dann betragen die Kosten zum Festpreis 5,60 EUR
    Und der dynamische Tarif spart gegenüber dem Festpreis 1,20 EUR

  Szenario: Handelsergebnis nach Gebühren
    Angenommen es gelten folgende Börsenpreise:
      | Zeitpunkt        | Börsenpreis (EUR/MWh) |
      | 30.06.2025 14:00 | 30                    |
      | 30.06.2025 15:00 | 130                   |
    Und der Speicher hat 10 MWh und 10 MW und arbeitet verlustfrei
    Und für Kauf und Verkauf fallen je 5 EUR/MWh Gebühren an
    Wenn die optimale Vermarktung berechnet wird
    Dann summieren sich die Gebühren auf 80 EUR
    Und der Gewinn nach Gebühren beträgt 720 EUR
