# language: de
# Model-written.
Funktionalität: Wirtschaftlichkeit und Abrechnung eines Batteriespeichers

  Szenario: Statische Amortisationsdauer
    Angenommen die Anschaffungskosten betragen 6.000,00 EUR
    Und die jährliche Einsparung beträgt 750,00 EUR
    Wenn die Wirtschaftlichkeit berechnet wird
    Dann beträgt die statische Amortisationsdauer 8 Jahre

  Szenario: Kapitalwert bei zehn Prozent Kalkulationszins
    Angenommen eine Investition von 2.000,00 EUR
    Und eine jährliche Einsparung von 1.210,00 EUR
    Und die Nutzungsdauer beträgt 2 Jahre
    Und der Kalkulationszinssatz beträgt 10 %
    Wenn der Kapitalwert ermittelt wird
    Dann beträgt der Kapitalwert 100,00 EUR

  Szenario: Negativer Kapitalwert beim Standardzins
    Angenommen die Investitionssumme beläuft sich auf 5.000,00 EUR
    Und es werden 500,00 EUR pro Jahr eingespart
    Und der Betrachtungszeitraum beträgt 10 Jahre
    Wenn die Investitionsrechnung durchgeführt wird
    Dann beträgt der Kapitalwert rund -1.139,13 EUR

  Szenariogrundriss: Kapitalwert ohne Abzinsung nach Nutzungsdauer
    Angenommen die Anschaffungskosten betragen 4.000,00 EUR
    Und die jährliche Einsparung beträgt 400,00 EUR
    Und der Zinssatz beträgt 0 % p. a.
    Und die Nutzungsdauer beträgt <Jahre> Jahre
    Wenn der Kapitalwert ermittelt wird
    Dann ergibt sich ein Kapitalwert von <Kapitalwert> EUR

    Beispiele:
      | Jahre | Kapitalwert |
      | 8     | -800,00     |
      | 15    | 2.000,00    |

  Szenario: Bruttokosten des dynamischen Tarifs
    Angenommen folgende Börsenpreise liegen der Abrechnung zugrunde:
      | Datum      | Uhrzeit | Börsenpreis (EUR/MWh) |
      | 03.02.2025 | 09:00   | 100                   |
      | 03.02.2025 | 10:00   | 50                    |
    Und folgender Verbrauch wurde erfasst:
      | Datum      | Uhrzeit | Verbrauch (kWh) |
      | 03.02.2025 | 09:00   | 4               |
      | 03.02.2025 | 10:00   | 5               |
    Und der Aufschlag beträgt netto 0,15 EUR/kWh
    Und die Umsatzsteuer beträgt 19 %
    Wenn die Tarifkosten ermittelt werden
    Dann belaufen sich die Kosten des dynamischen Tarifs auf 2,38 EUR

  Szenario: Einsparung nach Abzug der entgangenen Vergütung
    Angenommen der Haushalt speist um 12:00 Uhr 10 kWh ein
    Und er bezieht um 19:00 Uhr 9 kWh
    Und die Speicherkapazität beträgt 8 kWh
    Und der Bezugspreis beträgt 0,32 EUR/kWh
    Und der Vergütungssatz für die Einspeisung beträgt 0,07 EUR/kWh
    Wenn die Einsparung ermittelt wird
    Dann beläuft sich die Einsparung auf 2,00 EUR

  Szenario: Monatliche Abgrenzung der Einsparung
    Angenommen folgende Zählerwerte ohne Speicher:
      | Datum      | Uhrzeit | Netzbezug (kWh) | Einspeisung (kWh) |
      | 30.06.2025 | 12:00   | 0               | 6                 |
      | 30.06.2025 | 19:00   | 5               | 0                 |
      | 01.07.2025 | 12:00   | 0               | 3                 |
      | 01.07.2025 | 19:00   | 4               | 0                 |
    Und die Speicherkapazität beträgt 5 kWh
    Und der Strompreis beträgt 0,30 EUR/kWh
    Und die Einspeisevergütung beträgt 0,10 EUR/kWh
    Wenn die Einsparung ermittelt wird
    Dann beträgt die Einsparung im Juni 1,00 EUR
    Und die Einsparung im Juli beträgt 0,60 EUR
    Und die Einsparung beträgt insgesamt 1,60 EUR

  Szenario: Neuberechnung nach einer Preiserhöhung
    Angenommen mittags besteht ein Überschuss von 6 kWh
    Und abends besteht ein Netzbezug von 7 kWh
    Und die Speicherkapazität beträgt 5 kWh
    Und der Strompreis beträgt 0,28 EUR/kWh
    Und die Einspeisevergütung beträgt 0,08 EUR/kWh
    Wenn die Einsparung ermittelt wird
    Dann beträgt die Einsparung 1,00 EUR
    Wenn der Strompreis auf 0,38 EUR/kWh steigt
    Und die Berechnung wiederholt wird
    Dann beträgt die Einsparung 1,50 EUR

  Szenario: Mengenabstimmung mit Anfangsbestand
    Angenommen ein Speicher mit einer Kapazität von 6 kWh
    Und der Anfangsbestand des Speichers beträgt 2 kWh
    Und folgende Zählerwerte ohne Speicher:
      | Datum      | Uhrzeit | Netzbezug (kWh) | Einspeisung (kWh) |
      | 31.03.2025 | 12:00   | 0               | 5                 |
      | 31.03.2025 | 19:00   | 3               | 0                 |
    Wenn die Energiemengen berechnet werden
    Dann beträgt die geladene Menge 4 kWh
    Und die entladene Menge beträgt 3 kWh
    Und der Ladezustand am Ende beträgt 3 kWh
