# language: de
# Model-written.
Funktionalität: Fälle aus der Energieberatung in Niederösterreich

  Szenario: Ein trüber Tag im Jänner
    Der Überschuss ist so gering, dass der Speicher bei Weitem nicht voll wird.

    Angenommen der Smart Meter zeigt folgende Werte:
      | Zeitpunkt        | Netzbezug (kWh) | Einspeisung (kWh) |
      | 15.01.2025 12:00 | 0               | 1,5               |
      | 15.01.2025 18:00 | 4               | 0                 |
    Und im Haus ist ein Stromspeicher mit 8 kWh verbaut
    Wenn die Prognose gerechnet wird
    Dann beträgt der Netzbezug im Jänner 2,5 kWh
    Und der Speicher ist am Schluss leer

  Szenario: Überschuss zu Mittag, Bedarf am Abend
    Angenommen zu Mittag werden 7 kWh ins Netz eingespeist
    Und am Abend braucht die Familie 5 kWh
    Und der Speicher fasst 10 kWh
    Und die Kilowattstunde Strom kostet 26 Cent
    Und der Einspeisetarif liegt bei 6 Cent pro kWh
    Wenn ich die Prognose berechne
    Dann erspart sich die Familie 1,00 Euro
    Und im Speicher verbleiben 2 kWh

  Szenario: Viertelstundenwerte vom Netzbetreiber
    Mit 2 kW geht sich je Viertelstunde nur eine halbe Kilowattstunde aus.

    Angenommen es liegen folgende Viertelstundenwerte vor:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 08.07.2025 12:00 | 0               | 1                 |
      | 08.07.2025 12:15 | 0               | 1                 |
      | 08.07.2025 12:30 | 0,4             | 0                 |
    Und ein Speicher mit 5 kWh Kapazität und 2 kW Leistung
    Wenn die Prognose erstellt wird
    Dann wird 1 kWh eingespeichert
    Und 1 kWh wird weiterhin eingespeist
    Und der Ladestand beträgt zum Schluss 0,6 kWh

  Szenario: Reserve für den Blackout
    Angenommen die Kundin besitzt einen Speicher mit 10 kWh
    Und der Speicher ist zu Beginn voll geladen
    Und der Ladestand darf nicht unter 30 % fallen
    Und am Abend werden 9 kWh verbraucht
    Wenn die Prognose berechnet wird
    Dann gibt der Speicher 7 kWh ab
    Und 2 kWh müssen aus dem Netz bezogen werden

  Szenariogrundriss: Je besser der Einspeisetarif, desto weniger bringt der Speicher
    Angenommen um 12 Uhr gibt es einen Überschuss von 5 kWh
    Und um 19 Uhr gibt es einen Verbrauch von 5 kWh
    Und ein Batteriespeicher mit 5 kWh
    Und der Bezugspreis beträgt 24 Cent/kWh
    Und für die Einspeisung erhält der Kunde <Tarif> Cent/kWh
    Wenn die Prognose berechnet wird
    Dann macht die Ersparnis <Ersparnis> Euro aus

    Beispiele:
      | Tarif | Ersparnis |
      | 4     | 1,00      |
      | 10    | 0,70      |
      | 24    | 0,00      |

  Szenario: Der Speicher übers Monatsende
    Angenommen es gibt folgende Messwerte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 28.02.2025 13:00 | 0               | 5                 |
      | 28.02.2025 19:00 | 2               | 0                 |
      | 01.03.2025 06:00 | 3               | 0                 |
    Und ein PV-Speicher mit 4 kWh
    Wenn die Prognose durchgerechnet wird
    Dann wird im Feber kein Strom aus dem Netz bezogen
    Und im März liegt der Netzbezug bei 1 kWh

  Szenario: Ein günstiges Anbot rechnet sich
    Angenommen die Anschaffungskosten betragen 4.500 Euro
    Und der Haushalt erspart sich jährlich 500 Euro
    Und der Speicher hält 15 Jahre
    Wenn die Wirtschaftlichkeit berechnet wird
    Dann beträgt die Amortisationsdauer 9 Jahre
    Und der Kapitalwert fällt positiv aus

  Szenario: Vom teuren Anbot rate ich ab
    Angenommen der Speicher kommt auf 11.000 Euro
    Und die Ersparnis beträgt über 15 Jahre 400 Euro pro Jahr
    Und wir rechnen mit 3 % Zinsen
    Wenn ich die Wirtschaftlichkeit ermittle
    Dann ergibt sich ein negativer Kapitalwert

  Szenario: Bei Apothekerpreisen passt keine Größe
    Angenommen wir verwenden das synthetische Beispieljahr
    Und der Strompreis liegt bei 25 Cent/kWh
    Und der Einspeisetarif beträgt 7 Cent/kWh
    Und es kommen Speicher mit 4, 8 und 12 kWh in Frage
    Und die Speicherkosten betragen 3.500 Euro je kWh
    Wenn die optimale Speichergröße ermittelt wird
    Dann wird kein Speicher empfohlen

  Szenario: Stundentarif samt Umsatzsteuer
    Angenommen es gelten folgende Börsenpreise:
      | Zeitpunkt        | Börsenpreis (ct/kWh) |
      | 06.04.2025 13:00 | 2                    |
      | 06.04.2025 14:00 | 4                    |
    Und der Haushalt bezieht gleichbleibend 5 kW
    Und der Lieferant verrechnet einen Aufschlag von 2 Cent/kWh
    Und die Umsatzsteuer beträgt 20 %
    Und der Fixpreis beträgt 18 Cent/kWh
    Wenn die Tarife gegenübergestellt werden
    Dann kostet der dynamische Tarif 0,60 Euro
    Und er ist billiger als der Fixpreis
