# language: de
# Model-written.
Funktionalität: Day-Ahead und Kundentarife
  Gegenproben aus dem Portfoliomanagement eines Wiener Lieferanten.

  Regel: Arbitrage mit dem Großspeicher

    Grundlage:
      Angenommen ein verlustfreier Speicher mit 20 MWh und 20 MW

    Szenario: Einfacher Spread
      Angenommen folgende Day-Ahead-Preise:
        | Zeitpunkt        | Börsenpreis (€/MWh) |
        | 18.03.2025 16:00 | 50                  |
        | 18.03.2025 17:00 | 120                 |
      Und wir zahlen keine Gebühren
      Wenn wir den Speicher optimal vermarkten
      Dann kaufen wir um 16 Uhr 16 MWh
      Und wir verkaufen um 17 Uhr 16 MWh
      Und wir verdienen 1.120 €

    Szenario: Gebühr auf beiden Seiten
      16 MWh mal 70 € Spread, abzüglich 32 MWh mal 5 €.

      Angenommen folgende Börsenpreise:
        | Zeitpunkt        | Börsenpreis (€/MWh) |
        | 18.03.2025 16:00 | 50                  |
        | 18.03.2025 17:00 | 120                 |
      Und die Handelsgebühr beträgt 5 €/MWh
      Wenn der Speicher optimal vermarktet wird
      Dann bleibt ein Gewinn von 960 €

    Szenario: Negativpreis am Sonntag
      Angenommen folgende Börsenpreise:
        | Zeitpunkt        | Börsenpreis (€/MWh) |
        | 11.05.2025 15:00 | -40                 |
        | 11.05.2025 16:00 | 60                  |
      Und es gibt keine Gebühren
      Wenn optimal gehandelt wird
      Dann kauft der Speicher um 15:00 Uhr 16 MWh
      Und der Gewinn liegt bei 1.600 €

    Szenario: Spread unter den Standardgebühren
      Angenommen folgende Börsenpreise:
        | Zeitpunkt        | Börsenpreis (€/MWh) |
        | 19.03.2025 02:00 | 80                  |
        | 19.03.2025 03:00 | 83                  |
      Wenn der Speicher optimal vermarktet wird
      Dann wird nicht gehandelt
      Und der Gewinn beträgt 0 €

    Szenario: Zwei Spitzen, zwei Umläufe
      Angenommen folgende Börsenpreise:
        | Zeitpunkt        | Börsenpreis (€/MWh) |
        | 20.03.2025 06:00 | 40                  |
        | 20.03.2025 07:00 | 90                  |
        | 20.03.2025 08:00 | 30                  |
        | 20.03.2025 09:00 | 130                 |
      Und Gebühren fallen nicht an
      Wenn der Speicher optimal vermarktet wird
      Dann verkauft er insgesamt 32 MWh
      Und er erwirtschaftet 2.400 € Gewinn

    Szenariogrundriss: Gewinn nach Anschlussleistung
      Angenommen folgende Börsenpreise:
        | Zeitpunkt        | Börsenpreis (€/MWh) |
        | 21.03.2025 17:00 | 60                  |
        | 21.03.2025 18:00 | 164                 |
      Und die Leistung beträgt <Leistung>
      # Standardgebühr, also netto 100 € je MWh
      Wenn der Speicher optimal vermarktet wird
      Dann verdient er <Gewinn>

      Beispiele:
        | Leistung | Gewinn  |
        | 5 MW     | 500 €   |
        | 10 MW    | 1.000 € |
        | 40 MW    | 1.600 € |

  Regel: Spottarif gegen Festpreis

    Szenario: Bandlast eines Gewerbekunden
      Angenommen folgende Spotpreise:
        | Zeitpunkt        | Börsenpreis (€/MWh) |
        | 18.03.2025 09:00 | 120                 |
        | 18.03.2025 10:00 | 80                  |
        | 18.03.2025 11:00 | 40                  |
      Und der Kunde verbraucht konstant 100 kW
      Und unser Aufschlag beträgt 20 €/MWh
      Und der Festpreis beträgt 130 €/MWh
      Wenn die Tarife verglichen werden
      Dann kostet der dynamische Tarif 30 €
      Und zum Festpreis zahlt der Kunde 39 €

    Szenario: Gleichstand beider Tarife
      Angenommen folgende Börsenpreise:
        | Zeitpunkt        | Börsenpreis (ct/kWh) |
        | 18.03.2025 09:00 | 14                   |
        | 18.03.2025 10:00 | 10                   |
      Und ein konstanter Verbrauch von 5 kW
      Und ein Aufschlag von 3 ct/kWh
      Und ein Festpreis von 15 ct/kWh
      Wenn die Tarife verglichen werden
      Dann kosten beide Tarife gleich viel

    Szenario: Negative Stunde drückt die Rechnung
      Angenommen folgende Börsenpreise:
        | Zeitpunkt        | Börsenpreis (ct/kWh) |
        | 11.05.2025 13:00 | -6                   |
        | 11.05.2025 14:00 | 4                    |
      Und der Kunde verbraucht konstant 10 kW
      Und der Aufschlag beträgt 3 ct/kWh
      Und der Festpreis beträgt 17 ct/kWh
      Wenn ich die Tarife vergleiche
      Dann betragen die Kosten im dynamischen Tarif 0,40 €
      Und der Kunde spart gegenüber dem Festpreis 3 €

    Szenario: Dunkelflaute brutto
      Angenommen folgende Börsenpreise:
        | Zeitpunkt        | Börsenpreis (€/MWh) |
        | 15.01.2025 17:00 | 380                 |
        | 15.01.2025 18:00 | 580                 |
      Und der Haushalt verbraucht konstant 1 kW
      Und der Aufschlag beträgt 2 ct/kWh
      Und dazu kommen 20 % Mehrwertsteuer
      Und der Festpreis beträgt 22 ct/kWh
      Wenn die Tarife verglichen werden
      Dann kostet der dynamische Tarif 1,20 €
      Und der Festpreis ist günstiger als der dynamische Tarif
