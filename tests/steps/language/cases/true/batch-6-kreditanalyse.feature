# language: de
# Model-written.
Funktionalität: Plausibilisierung von Speicherfinanzierungen

  Szenario: Statische Amortisation im Basisfall
    Angenommen die Investition beträgt 9.000 €
    Und die jährliche Ersparnis beträgt 1.500 €
    Und die Nutzungsdauer beträgt 12 Jahre
    Wenn die Wirtschaftlichkeit berechnet wird
    Dann liegt die Amortisationszeit bei 6 Jahren
    Und der Kapitalwert ist größer als 0 €

  Szenario: Kapitalwert ohne Abzinsung
    Angenommen Anschaffungskosten von 5.000 €
    Und der Speicher spart über 10 Jahre jährlich 700 €
    Und der Kalkulationszins beträgt 0 %
    Wenn wir die Wirtschaftlichkeit berechnen
    Dann ergibt sich ein Kapitalwert von 2.000 €

  Szenario: Zwei Perioden zu zehn Prozent
    Die Barwerte der Rückflüsse sind 1.100 € und 1.000 €.

    Angenommen der Speicher kostet 2.000 €
    Und er spart 2 Jahre lang 1.210 € pro Jahr
    Und wir rechnen mit einem Zinssatz von 10 %
    Wenn die Wirtschaftlichkeit berechnet wird
    Dann beläuft sich der Kapitalwert auf 100 €

  Szenario: Zinsstress kippt das Vorhaben
    Angenommen eine Investition von 8.000 €
    Und eine Ersparnis von 1.000 € pro Jahr bei einer Laufzeit von 10 Jahren
    Und ein Zinssatz von 2 %
    Wenn die Wirtschaftlichkeit berechnet wird
    Dann ist der Kapitalwert positiv
    Wenn der Zinssatz auf 8 % angehoben wird
    Dann wird der Kapitalwert negativ

  Szenario: Ein Preisnachlass verkürzt die Kapitalbindung
    Angenommen der Kaufpreis des Speichers liegt bei 8.000 €
    Und der Kreditnehmer spart 15 Jahre lang 800 € im Jahr
    Wenn die Wirtschaftlichkeit berechnet wird
    Dann amortisiert sich die Investition nach 10 Jahren
    Wenn der Kaufpreis auf 6.400 € sinkt
    Dann verkürzt sich die Amortisationszeit auf 8 Jahre

  Szenario: Ein überteuertes Angebot trägt sich in keiner Größe
    Angenommen als Datenbasis dient das synthetische Beispieljahr
    Und der Strompreis beträgt 0,28 €/kWh
    Und die Einspeisevergütung beträgt 0,10 €/kWh
    Und zur Wahl stehen Speicher mit 6 kWh und 12 kWh
    Und die Investitionskosten betragen 4.000 €/kWh
    Wenn die wirtschaftlich beste Größe gesucht wird
    Dann lautet die Empfehlung: keine Batterie

  Szenario: Arbitrageerlös eines Großspeichers
    Angenommen folgende Börsenpreise werden unterstellt:
      | Zeitpunkt        | Börsenpreis (€/MWh) |
      | 07.04.2025 14:00 | 30                  |
      | 07.04.2025 15:00 | 130                 |
    Und ein Speicher mit 5 MWh, 5 MW und 100 % Wirkungsgrad
    Und Gebühren fallen nicht an
    Wenn der Speicher optimal vermarktet wird
    Dann erwirtschaftet er einen Gewinn von 400 €

  Szenario: Ohne Preisspanne kein Deckungsbeitrag
    Angenommen es gelten folgende Börsenpreise:
      | Zeitpunkt        | Börsenpreis (€/MWh) |
      | 08.04.2025 10:00 | 80                  |
      | 08.04.2025 11:00 | 80                  |
      | 08.04.2025 12:00 | 80                  |
    Und ein Batteriespeicher mit 20 MWh
    Wenn die optimale Vermarktung berechnet wird
    Dann beträgt der Gewinn 0 €

  Szenario: Die im Antrag genannte Tagesersparnis
    Angenommen der Haushalt weist folgende Messwerte auf:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 16.05.2025 12:00 | 0               | 12                |
      | 16.05.2025 20:00 | 8               | 0                 |
    Und die Speicherkapazität beträgt 10 kWh
    Und der Strompreis wird mit 0,33 €/kWh angesetzt
    Und die Einspeisung wird mit 0,08 €/kWh vergütet
    Wenn die Prognose berechnet wird
    Dann beträgt die entgangene Einspeisevergütung 0,64 €
    Und die Ersparnis beläuft sich auf 2,00 €

  Szenario: Sensitivität bei nachlassender Kapazität
    Angenommen ein Heimspeicher mit 10 kWh
    Und mittags fallen 12 kWh Überschuss an
    Und abends werden 11 kWh verbraucht
    Und der Strompreis beträgt 30 ct/kWh und der Einspeisetarif 10 ct/kWh
    Wenn die Prognose berechnet wird
    Dann liegt die Ersparnis bei 2 €
    Wenn die Kapazität auf 8 kWh reduziert wird
    Dann vermindert sich die Ersparnis um 0,40 €
