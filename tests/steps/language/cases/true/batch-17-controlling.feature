# language: de
# Model-written.
Funktionalität: Plausibilisierung im Controlling des Energieversorgers

  Szenario: Absatzrückgang je Speicherkunde
    Angenommen für den Kunden wurden folgende Mengen gemessen:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 15.04.2025 07:00 | 2               | 0                 |
      | 15.04.2025 12:00 | 0               | 7                 |
      | 15.04.2025 19:00 | 6               | 0                 |
    Und der Kunde betreibt einen Speicher mit 5 kWh
    Wenn die Prognose erstellt wird
    Dann verringert sich der Netzbezug um 5 kWh
    Und die eingespeiste Menge beläuft sich auf 2 kWh

  Szenario: Periodengerechte Abgrenzung zum Quartalswechsel
    Angenommen es liegen folgende Zählerwerte vor:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 30.06.2025 13:00 | 0               | 6                 |
      | 30.06.2025 20:00 | 2               | 0                 |
      | 01.07.2025 06:00 | 7               | 0                 |
    Und die Speicherkapazität beträgt 10 kWh
    Wenn die Prognose berechnet wird
    Dann beträgt die Entnahme im Juni 2 kWh
    Und auf den Juli entfällt ein Netzbezug von 3 kWh

  Szenariogrundriss: Sensitivität auf den Arbeitspreis
    Angenommen ein Heimspeicher mit 5 kWh
    Und mittags speist der Kunde 5 kWh ein
    Und abends bezieht er 5 kWh
    Und der Arbeitspreis beträgt <Arbeitspreis>
    Und wir vergüten die Einspeisung mit 8 ct/kWh
    Wenn die Prognose berechnet wird
    Dann ergibt sich eine Ersparnis in Höhe von <Betrag>

    Beispiele:
      | Arbeitspreis | Betrag   |
      | 28 ct/kWh    | 1,00 EUR |
      | 34 ct/kWh    | 1,30 EUR |
      | 40 ct/kWh    | 1,60 EUR |

  Szenario: Altanlage mit hohem Vergütungssatz
    Angenommen eine Batterie mit 4 kWh
    Und um 12 Uhr fallen 4 kWh Überschuss an
    Und um 19 Uhr fallen 4 kWh Verbrauch an
    Und der Strompreis liegt bei 30 ct/kWh, die Einspeisevergütung bei 40 ct/kWh
    Wenn die Prognose berechnet wird
    Dann beläuft sich die entgangene Einspeisevergütung auf 1,60 €
    Und die Ersparnis fällt negativ aus

  Szenario: Bruttokosten des Spotprodukts
    Angenommen folgende Börsenpreise:
      | Zeitpunkt        | Börsenpreis (€/MWh) |
      | 15.04.2025 17:00 | 100                 |
      | 15.04.2025 18:00 | 200                 |
    Und der Kunde hat eine konstante Last von 2 kW
    Und wir berechnen einen Aufschlag von 10 ct/kWh
    Und die Umsatzsteuer beträgt 19 %
    Und der Festpreis beträgt 25 ct/kWh
    Wenn der Tarifvergleich durchgeführt wird
    Dann belaufen sich die Kosten des dynamischen Tarifs auf 1,19 €

  Szenario: Kapitalwert bei zehn Prozent Kalkulationszins
    Die Barwerte der Rückflüsse sind 1.100 € und 1.000 €.

    Angenommen die Investition beträgt 2.000 €
    Und die Einsparung beträgt 1.210 € pro Jahr
    Und der Betrachtungszeitraum umfasst 2 Jahre
    Und der Kalkulationszins liegt bei 10 %
    Wenn die Wirtschaftlichkeit bewertet wird
    Dann ergibt sich ein Kapitalwert von 100 €

  Szenario: Investitionsantrag kippt mit dem Zins
    Angenommen der Speicher kostet 9.000 €
    Und er spart über 10 Jahre jährlich 1.000 €
    Und der Zinssatz beträgt 0 %
    Wenn die Wirtschaftlichkeit berechnet wird
    Dann liegt der Kapitalwert bei 1.000 €
    Wenn der Zinssatz auf 6 % angehoben wird
    Dann ist der Kapitalwert negativ

  Szenario: Handelsergebnis nach Gebühren
    8 MWh mal 70 € Spread, abzüglich 16 MWh mal 2 € Gebühr.

    Angenommen wir betreiben einen verlustfreien Großspeicher mit 10 MWh und 10 MW
    Und die Handelsgebühr beträgt 2 €/MWh
    Und es gelten folgende Börsenpreise:
      | Zeitpunkt        | Börsenpreis (€/MWh) |
      | 15.04.2025 16:00 | 40                  |
      | 15.04.2025 17:00 | 110                 |
    Wenn der Speicher optimal vermarktet wird
    Dann fallen Gebühren von 32 € an
    Und der Gewinn beläuft sich auf 528 €

  Szenario: Kein Ergebnisbeitrag ohne Spread
    Angenommen ein Batteriespeicher mit 20 MWh
    Und die Börsenpreise lauten:
      | Zeitpunkt        | Börsenpreis (€/MWh) |
      | 16.04.2025 10:00 | 75                  |
      | 16.04.2025 11:00 | 75                  |
      | 16.04.2025 12:00 | 75                  |
    Wenn wir den Speicher optimal vermarkten
    Dann wird kein Gewinn erwirtschaftet

  Szenario: Grünstromquote im Versorgungsgebiet
    Angenommen folgende Netzdaten liegen zugrunde:
      | Zeitpunkt        | Last (MW) | Erzeugung (MW) |
      | 15.04.2025 13:00 | 50        | 60             |
      | 15.04.2025 14:00 | 50        | 20             |
    Wenn der Speicher dimensioniert wird
    Dann beträgt der Speicherbedarf 10 MWh
    Und der Anteil der Erneuerbaren beläuft sich auf 80 %
