# language: de
# Model-written.
Funktionalität: Abnahme Rechenkern

  Regel: Heimspeicher

    Grundlage:
      Angenommen Messwerte:
        | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
        | 02.06.2025 12:00 | 0               | 8                 |
        | 02.06.2025 19:00 | 6               | 0                 |
      Und Kapazität 5 kWh

    Szenario: H1 Basisfall
      Wenn Prognose berechnet wird
      Dann Netzbezug 1 kWh
      Und Einspeisung 3 kWh
      Und Vollzyklen: 1

    Szenario: H2 Ersparnis
      Angenommen Strompreis 0,32 €/kWh, Einspeisetarif 0,07 €/kWh
      Wenn Prognose berechnet wird
      Dann Ersparnis = 1,25 €

    Szenariogrundriss: H3 Sensitivität Leistung
      Angenommen Leistung <P> kW
      Wenn die Prognose läuft
      Dann Entnahme <Entnahme> kWh
      Und Netzbezug <Bezug> kWh

      Beispiele:
        | P | Entnahme | Bezug |
        | 2 | 2        | 4     |
        | 4 | 4        | 2     |
        | 8 | 5        | 1     |

    Szenario: H4 Vorladung
      Angenommen Anfangsladestand 40 %
      Wenn Prognose berechnet wird
      Dann Ladung 3 kWh, Entnahme 5 kWh
      Und Endladestand 0 kWh

    Szenario: H5 Verluste
      Angenommen Kapazität 10 kWh
      Und Wirkungsgrad 90 %
      Wenn Prognose berechnet wird
      Dann Verluste > 0 kWh
      Und kein Netzbezug

  Regel: Investition

    Szenariogrundriss: W1 Amortisation
      Angenommen Investition <Invest>
      Und Ersparnis <Ersparnis> pro Jahr
      Und Laufzeit 20 Jahre
      Wenn Wirtschaftlichkeit berechnet wird
      Dann Amortisationszeit <Jahre> Jahre

      Beispiele:
        | Invest  | Ersparnis | Jahre |
        | 3.000 € | 600 €     | 5     |
        | 7.000 € | 500 €     | 14    |

    Szenario: W2 Kapitalwert ohne Zins
      Angenommen Anschaffungskosten 5.000 €
      Und jährliche Ersparnis 700 € über 10 Jahre
      Und Zinssatz 0 %
      Wenn Wirtschaftlichkeit berechnet wird
      Dann Kapitalwert 2.000 €

    Szenario: G1 Keine Marge, keine Empfehlung
      Angenommen synthetisches Beispieljahr
      Und Strompreis 20 ct/kWh
      Und Einspeisetarif 20 ct/kWh
      Und Speichergrößen 5, 10 und 15 kWh
      Und Speicherpreis 600 €/kWh
      Wenn beste Größe gesucht wird
      Dann Empfehlung: keine Batterie

  Regel: Arbitrage

    Grundlage:
      Angenommen Börsenpreise:
        | Zeitpunkt        | Börsenpreis (€/MWh) |
        | 02.06.2025 05:00 | 40                  |
        | 02.06.2025 06:00 | 90                  |
      Und Speicher 10 MWh, 10 MW, verlustfrei

    Szenario: A1 Gewinn nach Gebühren
      8 MWh × 50 €/MWh, abzüglich 16 MWh × 2 €/MWh.

      Wenn optimal gehandelt wird
      Dann Verkauf 8 MWh um 06:00 Uhr
      Und Gewinn 368 €

    Szenario: A2 Leistungsgrenze
      Angenommen Leistung 3 MW
      Und keine Gebühren
      Wenn optimal vermarktet wird
      Dann Kaufmenge 3 MWh
      Und Gewinn 150 €
