# language: de
# Model-written.
Funktionalität: Beratung zur Finanzierung von Batteriespeichern

  Szenario: Tägliche Entlastung der Haushaltskasse
    Angenommen der Haushalt speist mittags 8 kWh ein
    Und der Haushalt bezieht abends 7 kWh aus dem Netz
    Und ein Heimspeicher mit 6 kWh Kapazität ist vorhanden
    Und der Strompreis beträgt 0,36 EUR/kWh
    Und die Einspeisevergütung beträgt 0,08 EUR/kWh
    Wenn die Einsparung ermittelt wird
    Dann beläuft sich die Einsparung auf 1,68 EUR

  Szenario: Höherer Strompreis erhöht die Einsparung
    Angenommen ein Überschuss von 6 kWh am Mittag und ein Netzbezug von 6 kWh am Abend
    Und ein Batteriespeicher mit 5 kWh
    Und ein Strompreis von 0,30 EUR/kWh bei einer Einspeisevergütung von 0,08 EUR/kWh
    Wenn die Berechnung durchgeführt wird
    Dann beträgt die Einsparung 1,10 EUR
    Wenn der Strompreis auf 0,40 EUR/kWh steigt
    Und die Berechnung erneut durchgeführt wird
    Dann beträgt die Einsparung 1,60 EUR

  Szenario: Unabhängigkeit des Eigenheims vom Versorger
    Angenommen für das Eigenheim liegen folgende Werte vor:
      | Datum      | Uhrzeit | PV-Erzeugung (kWh) | Einspeisung (kWh) | Netzbezug (kWh) |
      | 05.06.2025 | 12:00   | 10                 | 7                 | 0               |
      | 05.06.2025 | 19:00   | 0                  | 0                 | 7               |
    Und die Kundin plant einen Speicher mit 5 kWh
    Wenn der Haushalt mit und ohne Speicher verglichen wird
    Dann liegt der Autarkiegrad mit Speicher bei 80 %
    Und ohne Speicher liegt der Autarkiegrad bei 30 %

  Szenario: Restladung zählt nicht zur Einsparung
    Angenommen der Kunde speist um 12:00 Uhr 6 kWh ein
    Und er bezieht um 19:00 Uhr 2 kWh
    Und sein Speicher hat eine Kapazität von 8 kWh
    Und er zahlt 33 Cent je kWh
    Und er erhält eine Einspeisevergütung von 8 Cent je kWh
    Wenn die Einsparung berechnet wird
    Dann spart der Kunde 0,50 EUR
    Und im Speicher verbleiben 4 kWh
    Und der Ladezustand beträgt am Ende 50 %

  Szenario: Auslastung des finanzierten Speichers an zwei Tagen
    Angenommen folgende Zählerdaten des Kunden:
      | Datum      | Uhrzeit | Einspeisung (kWh) | Netzbezug (kWh) |
      | 07.04.2025 | 12:00   | 5                 | 0               |
      | 07.04.2025 | 19:00   | 0                 | 6               |
      | 08.04.2025 | 12:00   | 2                 | 0               |
      | 08.04.2025 | 19:00   | 0                 | 3               |
    Und ein Speicher mit 4 kWh
    Wenn der Zeitraum berechnet wird
    Dann ergeben sich 1,5 Vollzyklen
    Und der Netzbezug beträgt insgesamt 3 kWh
    Und am 08.04.2025 beträgt der Netzbezug 1 kWh

  Szenariogrundriss: Statische Amortisation verschiedener Angebote
    Angenommen eine Investitionssumme von <Investition> EUR
    Und eine jährliche Einsparung von <Einsparung> EUR
    Wenn die Wirtschaftlichkeit berechnet wird
    Dann beträgt die statische Amortisationsdauer <Dauer> Jahre

    Beispiele:
      | Investition | Einsparung | Dauer |
      | 6000        | 500        | 12    |
      | 4500        | 750        | 6     |

  Szenario: Positiver Kapitalwert bei drei Prozent Kalkulationszins
    Angenommen die Anschaffungskosten betragen 5.000 EUR
    Und die jährliche Einsparung beträgt 700 EUR
    Und der Betrachtungszeitraum beträgt 10 Jahre
    Und der Kalkulationszins beträgt 3 %
    Wenn der Kapitalwert ermittelt wird
    Dann beträgt der Kapitalwert rund 971 EUR

  Szenario: Negativer Kapitalwert beim Standardzins
    Angenommen eine Investition von 1.000 EUR
    Und eine Einsparung von 441 EUR pro Jahr über 2 Jahre
    Wenn die Investition bewertet wird
    Dann beträgt der Kapitalwert -180 EUR

  Szenario: Keine Kaufempfehlung bei überhöhtem Angebotspreis
    Angenommen als Grundlage dient das synthetische Beispieljahr
    Und der Strompreis beträgt 0,35 EUR/kWh
    Und die Einspeisevergütung beträgt 0,08 EUR/kWh
    Und angeboten werden die Speichergrößen 4 kWh, 8 kWh und 12 kWh
    Und die Anschaffungskosten liegen bei 3.000 EUR je kWh
    Wenn die wirtschaftlichste Speichergröße bestimmt wird
    Dann lautet die Empfehlung, keinen Speicher anzuschaffen

  Szenario: Handelsertrag eines Gewerbespeichers
    Angenommen folgende Preise am Spotmarkt:
      | Datum      | Uhrzeit | Preis (EUR/MWh) |
      | 17.02.2025 | 15:00   | 60              |
      | 17.02.2025 | 16:00   | 160             |
    Und ein Speicher mit 100 kWh Kapazität und 100 kW Leistung
    Und der Handel erfolgt ohne Verluste und ohne Gebühren
    Wenn der Handel optimiert wird
    Dann werden 80 kWh gekauft und 80 kWh verkauft
    Und der Gewinn beläuft sich auf 8,00 EUR
