# language: de
# Model-written.
Funktionalität: Plausibilisierung des Business Case Batteriespeicher

  Szenario: Marge je verschobener Kilowattstunde
    Angenommen ein Haushalt mit einem 10-kWh-Speicher
    Und mittags fällt ein Überschuss von 10 kWh an
    Und abends fällt ein Verbrauch von 10 kWh an
    Und der Bezugspreis beträgt 0,34 €/kWh
    Und die Einspeisevergütung beträgt 0,08 €/kWh
    Wenn die Prognose berechnet wird
    Dann ergibt sich eine Ersparnis von 2,60 €

  Szenario: Opportunitätskosten der Speicherung
    Angenommen die Speicherkapazität beträgt 6 kWh
    Und der Haushalt speist mittags 9 kWh ein und verbraucht abends 6 kWh
    Und es gilt ein Strompreis von 30 ct/kWh bei einem Einspeisetarif von 10 ct/kWh
    Wenn die Prognose gerechnet wird
    Dann beläuft sich die entgangene Einspeisevergütung auf 0,60 €
    Und die Einsparung beträgt 1,20 €

  Szenario: Sensitivität gegenüber der Vergütung
    Angenommen es gibt folgende Messdaten:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 02.09.2025 12:00 | 0               | 5                 |
      | 02.09.2025 19:00 | 5               | 0                 |
    Und ein Speicher mit 5 kWh
    Und ein Strompreis von 32 ct/kWh
    Und ein Einspeisetarif von 12 ct/kWh
    Wenn die Prognose berechnet wird
    Und der Einspeisetarif auf 2 ct/kWh gesenkt wird
    Dann erhöht sich die Ersparnis um 0,50 €

  Szenario: Überdimensionierung hat keinen Grenznutzen
    Angenommen mittags werden 4 kWh eingespeist
    Und abends werden 6 kWh bezogen
    Und die Kapazität beträgt 5 kWh
    Und Strom kostet 35 ct/kWh, die Einspeisung bringt 10 ct/kWh
    Wenn die Prognose berechnet wird
    Dann liegt die Ersparnis bei 1,00 €
    Wenn die Kapazität verdoppelt wird
    Dann bleibt die Ersparnis unverändert

  Szenario: Barwert bei zehn Prozent
    1.100 / 1,1 + 1.100 / 1,21 − 1.500 ergibt 409,09.

    Angenommen die Investitionskosten betragen 1.500 €
    Und die jährliche Ersparnis beträgt 1.100 €
    Und der Betrachtungszeitraum beträgt 2 Jahre
    Und der Kalkulationszins liegt bei 10 %
    Wenn die Wirtschaftlichkeit berechnet wird
    Dann beträgt der Kapitalwert 409,09 €

  Szenario: Ein höherer Zins kippt das Projekt
    Angenommen eine Investition von 10.000 €
    Und Einsparungen von 1.200 € pro Jahr über 10 Jahre
    Und ein Zinssatz von 0 %
    Wenn die Wirtschaftlichkeit berechnet wird
    Dann liegt der Kapitalwert bei 2.000 €
    Wenn der Zinssatz auf 8 % angehoben wird
    Dann wird der Kapitalwert negativ

  Szenario: Keine Größe verdient ihre Kapitalkosten
    Angenommen als Datenbasis dient das synthetische Beispieljahr
    Und der Strompreis beträgt 25 ct/kWh
    Und die Einspeisevergütung beträgt 15 ct/kWh
    Und es werden Speichergrößen von 5, 10 und 15 kWh betrachtet
    Und die spezifischen Investitionskosten betragen 2.000 €/kWh
    Wenn die wirtschaftlich beste Größe bestimmt wird
    Dann lautet die Empfehlung: keine Batterie

  Szenario: Arbitrage nach Gebühren
    16 MWh mal 100 € Spanne, abzüglich 32 MWh mal 2 € Gebühr.

    Angenommen folgende Day-Ahead-Preise:
      | Zeitpunkt        | Börsenpreis (€/MWh) |
      | 02.09.2025 17:00 | 50                  |
      | 02.09.2025 18:00 | 150                 |
    Und ein verlustfreier Großspeicher mit 20 MWh und 20 MW
    Und die Handelsgebühr beträgt 2 €/MWh
    Wenn der Speicher optimal vermarktet wird
    Dann fallen Gebühren von 64 € an
    Und es wird ein Gewinn von 1.536 € erzielt

  Szenario: Reduktion des Fremdbezugs
    Angenommen der Haushalt speist um 13 Uhr 6 kWh ein
    Und er bezieht um 20 Uhr 10 kWh
    Und er verfügt über einen Speicher von 4 kWh
    Wenn die Prognose berechnet wird
    Dann reduziert sich der Netzbezug gegenüber dem Haus ohne Batterie um 4 kWh
    Und die Einspeisung geht auf 2 kWh zurück

  Szenario: Kostenvorteil des dynamischen Tarifs
    Angenommen es gelten diese Börsenpreise:
      | Zeitpunkt        | Börsenpreis (€/MWh) |
      | 02.09.2025 02:00 | 40                  |
      | 02.09.2025 03:00 | 60                  |
    Und eine konstante Last von 10 kW
    Und ein Festpreis von 28 ct/kWh
    Und ein Aufschlag von 13 ct/kWh auf den Börsenpreis
    Wenn beide Tarife verglichen werden
    Dann ist der dynamische Tarif um 2,00 € günstiger als der Festpreis
