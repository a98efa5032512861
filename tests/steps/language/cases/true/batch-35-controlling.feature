# language: de
# Model-written.
Funktionalität: Plausibilisierung der Speicherrechnung im Controlling

  Regel: Mengen und Einsparungen im Haushalt sind abstimmbar

    Grundlage:
      Angenommen es liegen folgende Zählerdaten vor:
        | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
        | 30.06.2025 12:00 | 0               | 12                |
        | 30.06.2025 19:00 | 10              | 0                 |
        | 01.07.2025 12:00 | 0               | 5                 |
        | 01.07.2025 19:00 | 8               | 0                 |
      Und die Speicherkapazität beträgt 10 kWh
      Und der Bezugspreis beläuft sich auf 0,30 €/kWh
      Und die Einspeisevergütung beläuft sich auf 0,10 €/kWh

    Szenario: Einsparung nach Opportunitätskosten
      Wenn die Prognose erstellt wird
      Dann beläuft sich die Einsparung auf 3,00 EUR
      Und die entgangene Einspeisevergütung beträgt 1,50 EUR

    Szenario: Periodengerechte Abgrenzung
      Wenn die Prognose berechnet wird
      Dann beträgt die Ersparnis im Juni 2,00 €
      Und auf den Juli entfällt eine Ersparnis von 1,00 €

    Szenario: Mengenabstimmung gegen den Ist-Zustand
      Wenn die Prognose berechnet wird
      Dann reduzieren sich Netzbezug und Einspeisung um jeweils 15 kWh
      Und es verbleibt ein Netzbezug von insgesamt 3 kWh

    Szenariogrundriss: Sensitivität auf den Strompreis
      Angenommen der Strompreis wird mit <Preis> angesetzt
      Wenn die Prognose berechnet wird
      Dann ergibt sich eine Ersparnis in Höhe von <Ersparnis>

      Beispiele:
        | Preis      | Ersparnis |
        | 0,20 €/kWh | 1,50 €    |
        | 0,36 €/kWh | 3,90 €    |
        | 0,50 €/kWh | 6,00 €    |

    Szenario: Vergütung oberhalb des Bezugspreises
      Wenn die Prognose berechnet wird
      Und der Einspeisetarif auf 0,40 €/kWh angehoben wird
      Dann fällt die Ersparnis negativ aus
      Und sie beträgt -1,50 €

  Regel: Investitionen, Beschaffung und Erlöse sind nachrechenbar

    Szenario: Kapitalwert bei zehn Prozent
      Die Barwerte sind 1.100 € und 1.000 €.

      Angenommen die Investitionssumme beträgt 2.000 €
      Und die jährliche Einsparung beträgt 1.210 €
      Und die Nutzungsdauer beträgt 2 Jahre
      Und der Kalkulationszinssatz liegt bei 10 %
      Wenn die Investitionsrechnung durchgeführt wird
      Dann ergibt sich ein Kapitalwert von 100 €

    Szenario: Statische Betrachtung ohne Abzinsung
      Angenommen Anschaffungskosten von 7.200 €
      Und Einsparungen von 800 € p. a. über 12 Jahre
      Und wir rechnen mit 0 % Zins
      Wenn die Wirtschaftlichkeit ermittelt wird
      Dann liegt die Amortisationsdauer bei 9 Jahren
      Und der Kapitalwert beläuft sich auf 2.400 €

    Szenario: Bruttokosten im Spottarif
      Netto sind es 2,00 € und 3,00 €.

      Angenommen es gelten die folgenden Spotpreise:
        | Zeitpunkt        | Börsenpreis (€/MWh) |
        | 03.03.2025 09:00 | 150                 |
        | 03.03.2025 10:00 | 250                 |
      Und der Verbrauch liegt konstant bei 10 kW
      Und der Aufschlag liegt bei 5 ct/kWh
      Und die Umsatzsteuer beträgt 19 %
      Und der Festpreis liegt bei 35 ct/kWh
      Wenn der Tarifvergleich durchgeführt wird
      Dann betragen die Kosten des dynamischen Tarifs 5,95 €

    Szenario: Handelsergebnis nach Gebühren
      8 MWh mal 100 € Spanne, abzüglich 16 MWh mal 5 € Gebühr.

      Angenommen folgende Börsenpreise liegen zugrunde:
        | Zeitpunkt        | Börsenpreis (€/MWh) |
        | 03.03.2025 16:00 | 40                  |
        | 03.03.2025 17:00 | 140                 |
      Und ein Speicher mit 10 MWh und 10 MW ohne Verluste
      Und je Kauf und Verkauf fällt eine Gebühr von 5 €/MWh an
      Wenn die Vermarktung optimal erfolgt
      Dann wird ein Gewinn von 720 € erzielt

    Szenario: Planmengen für das Heizbudget
      Angenommen ein Wärmebedarf von 100 kW über 20 Stunden
      Und die Grundlast übernimmt eine Wärmepumpe mit 80 kW und COP 4
      Und die Spitzenlast übernimmt ein Gaskessel
      Wenn die Wärmeversorgung kalkuliert wird
      Dann beträgt der Strombedarf der Wärmepumpe 400 kWh
      Und auf den Gaskessel entfallen 20 % des Wärmebedarfs
