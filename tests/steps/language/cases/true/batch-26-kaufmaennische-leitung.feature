# language: de
# Model-written.
Funktionalität: Kaufmännische Bewertung von Speicher und Strombeschaffung

  Szenario: Statische Amortisationsdauer der Speicherinvestition
    Angenommen die Anschaffungskosten betragen 18.000 EUR
    Und die jährliche Einsparung beträgt 2.400 EUR
    Wenn die Investitionsrechnung durchgeführt wird
    Dann beträgt die statische Amortisationsdauer 7,5 Jahre

  Szenario: Kapitalwert bei zehn Prozent Kalkulationszins
    Angenommen eine Investition von 2.000 EUR
    Und jährliche Einsparungen von 1.210 EUR über 2 Jahre
    Und ein Kalkulationszinssatz von 10 %
    Wenn der Kapitalwert berechnet wird
    Dann beträgt der Kapitalwert 100,00 EUR

  Szenario: Negativer Kapitalwert beim Standardzins
    Angenommen wir investieren 10.000 EUR
    Und wir sparen dadurch 1.000 EUR pro Jahr
    Und die Nutzungsdauer beträgt 10 Jahre
    Wenn wir die Investition bewerten
    Dann ist der Kapitalwert negativ
    Und der Kapitalwert liegt bei rund -2.278 EUR

  Szenariogrundriss: Zinssensitivität des Kapitalwerts bei <Zins> Prozent
    Angenommen das Investitionsvolumen beträgt 3.000 EUR
    Und der jährliche Rückfluss beträgt 1.800 EUR
    Und der Betrachtungszeitraum beträgt 2 Jahre
    Und wir zinsen mit <Zins> % ab
    Wenn die Wirtschaftlichkeit berechnet wird
    Dann ergibt sich ein Kapitalwert von <Kapitalwert> EUR

    Beispiele:
      | Zins | Kapitalwert |
      | 0    | 600,00      |
      | 5    | 346,94      |
      | 20   | -250,00     |

  Szenario: Festpreisvertrag ist in den Abendstunden günstiger
    Angenommen die Börsenpreise betragen:
      | Datum      | Uhrzeit | Preis in EUR/MWh |
      | 14.01.2025 | 17:00   | 180              |
      | 14.01.2025 | 18:00   | 220              |
    Und unser Betrieb hat eine konstante Last von 10 kW
    Und der vertragliche Festpreis beträgt 0,28 EUR/kWh
    Und der Versorger berechnet auf den Börsenpreis einen Aufschlag von 0,12 EUR/kWh
    Wenn die Kosten beider Tarife gegenübergestellt werden
    Dann betragen die Kosten im Festpreistarif 5,60 EUR
    Und die Kosten im dynamischen Tarif betragen 6,40 EUR
    Und der Festpreistarif ist die günstigere Variante

  Szenario: Bruttokosten des dynamischen Tarifs
    Angenommen die Börsenpreise betragen:
      | Datum      | Uhrzeit | Preis in EUR/MWh |
      | 06.05.2025 | 10:00   | 100              |
      | 06.05.2025 | 11:00   | 50               |
    Und unser Verbrauch beträgt:
      | Datum      | Uhrzeit | Verbrauch in kWh |
      | 06.05.2025 | 10:00   | 8                |
      | 06.05.2025 | 11:00   | 15               |
    Und der Aufschlag beträgt 15 ct/kWh
    Und auf den dynamischen Tarif fallen 19 % Umsatzsteuer an
    Und der Festpreis beträgt 30 ct/kWh brutto
    Wenn der Tarifvergleich berechnet wird
    Dann kostet der dynamische Tarif 5,95 EUR
    Und der Festpreistarif kostet 6,90 EUR

  Szenario: Keine Beschaffung bei 3.000 Euro je Kilowattstunde
    Angenommen Planungsgrundlage ist das synthetische Beispieljahr
    Und der Arbeitspreis beträgt 0,30 EUR/kWh
    Und die Einspeisevergütung beträgt 0,08 EUR/kWh
    Und zur Auswahl stehen Speicher mit 4 kWh, 8 kWh und 12 kWh
    Und die Anschaffungskosten betragen 3.000 EUR je kWh
    Wenn die wirtschaftlichste Speichergröße bestimmt wird
    Dann lautet die Empfehlung, keinen Speicher anzuschaffen

  Szenario: Handelsergebnis nach Gebühren
    Angenommen die Börsenpreise betragen:
      | Datum      | Uhrzeit | Preis in EUR/MWh |
      | 02.09.2025 | 16:00   | 40               |
      | 02.09.2025 | 17:00   | 150              |
    Und wir betreiben einen verlustfreien Speicher mit 250 kWh und 100 kW
    Und auf jeden Kauf und Verkauf fällt eine Gebühr von 5 EUR/MWh an
    Wenn das optimale Handelsergebnis ermittelt wird
    Dann beträgt die Verkaufsmenge 100 kWh
    Und der Gewinn nach Gebühren beträgt 10,00 EUR

  Szenario: Einsparung im Wohnhaus nach entgangener Vergütung
    Angenommen das Wohnhaus auf dem Betriebsgelände speist mittags 12 kWh ein und bezieht abends 14 kWh
    Und der Speicher hat eine Kapazität von 10 kWh
    Und der Bezugspreis beträgt 0,32 EUR/kWh
    Und die Einspeisung wird mit 0,07 EUR/kWh vergütet
    Wenn die Einsparung ermittelt wird
    Dann beläuft sich die Einsparung auf 2,50 EUR
    Und der Fremdbezug beträgt 4 kWh

  Szenario: Restbestand im Speicher wird nicht bewertet
    Angenommen der Zähler der Hausmeisterwohnung zeigt ohne Speicher:
      | Datum      | Uhrzeit | Netzbezug in kWh | Einspeisung in kWh |
      | 30.06.2025 | 12:00   | 0                | 9                  |
      | 30.06.2025 | 19:00   | 3                | 0                  |
    Und ein Speicher mit 8 kWh Kapazität
    Und ein Strompreis von 0,30 EUR/kWh sowie eine Einspeisevergütung von 0,10 EUR/kWh
    Wenn der Tag abgerechnet wird
    Dann beträgt der Endbestand im Speicher 5 kWh
    Und die Einsparung beträgt 0,60 EUR
