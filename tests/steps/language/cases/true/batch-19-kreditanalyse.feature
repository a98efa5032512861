# language: de
# Model-written.
Funktionalität: Plausibilisierung von Speicherfinanzierungen

  Grundlage:
    Angenommen es liegen folgende Messdaten vor:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 30.06.2025 12:00 | 0               | 5                 |
      | 30.06.2025 19:00 | 5               | 0                 |
      | 01.07.2025 12:00 | 0               | 3                 |
      | 01.07.2025 19:00 | 5               | 0                 |
    Und ein Batteriespeicher mit einer Kapazität von 5 kWh

  Regel: Das Mengengerüst des Antrags muss stimmen

    Szenario: Restbezug des finanzierten Eigenheims
      Wenn die Prognose berechnet wird
      Dann beläuft sich der Netzbezug auf 2 kWh
      Und der Netzbezug ohne Batterie beträgt 10 kWh

    Szenario: Zyklenbelastung des Sicherungsguts
      Wenn die Berechnung durchgeführt wird
      Dann beträgt die Anzahl der Vollzyklen 1,6
      Und die Batterieentnahme beträgt insgesamt 8 kWh

    Szenario: Monatliche Abgrenzung der Mengen
      Wenn die Prognose für 2025 erstellt wird
      Dann ergeben sich folgende Monatswerte:
        | Monat | Netzbezug (kWh) | Batterieentnahme (kWh) |
        | Juni  | 0               | 5                      |
        | Juli  | 2               | 3                      |

  Regel: Die Einsparung muss den Kapitaldienst stützen

    Grundlage:
      Angenommen der Bezugspreis beträgt 0,30 EUR/kWh
      Und die Einspeisevergütung beträgt 0,10 EUR/kWh

    Szenario: Einsparung im Basisfall
      Wenn die Prognose berechnet wird
      Dann beträgt die Einsparung 1,60 EUR
      Und die Ersparnis im Juli beträgt 0,60 EUR

    Szenariogrundriss: Sensitivität gegenüber dem Strompreis
      Angenommen es wird ein Strompreis von <Preis> unterstellt
      Wenn die Prognose berechnet wird
      Dann beläuft sich die Ersparnis auf <Ersparnis>

      Beispiele:
        | Preis     | Ersparnis |
        | 20 ct/kWh | 0,80 €    |
        | 25 ct/kWh | 1,20 €    |
        | 40 ct/kWh | 2,40 €    |

    Szenario: Stressfall mit schlechterem Wirkungsgrad
      Wenn die Prognose berechnet wird
      Angenommen der Gesamtwirkungsgrad sinkt auf 80 %
      Wenn die Prognose erneut berechnet wird
      Dann fällt die Ersparnis geringer aus als zuvor
      Und die Ersparnis liegt zwischen 1,00 € und 1,20 €

    Szenario: Wegfall der Förderung erhöht den Speichernutzen
      Angenommen die Einspeisung wird nicht vergütet
      Wenn die Prognose berechnet wird
      Dann beträgt die Ersparnis 2,40 € ± 1 %

    Szenario: Mindestertrag trotz halbierter Investition
      Angenommen ein Speicher mit 2,5 kWh Kapazität und 5 kW Leistung
      Wenn die Prognose berechnet wird
      Dann werden mindestens 0,90 € eingespart
      Und die Ersparnis übersteigt 1,10 € nicht
