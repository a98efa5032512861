# language: de
# Model-written.
Funktionalität: Abnahmekriterien für die Speichervermarktung

  Regel: Arbitrage am Day-Ahead-Markt

    Grundlage:
      Angenommen folgende Day-Ahead-Preise:
        | Zeitpunkt        | Börsenpreis (€/MWh) |
        | 17.06.2025 16:00 | 30                  |
        | 17.06.2025 17:00 | 130                 |
      Und ein Großspeicher mit 20 MWh und 100 % Wirkungsgrad

    Szenario: Der volle Spread wird mitgenommen
      Angenommen die Leistung liegt bei 20 MW
      Und wir handeln gebührenfrei
      Wenn der Fahrplan optimiert wird
      Dann kaufen wir um 16:00 Uhr 16 MWh ein
      Und um 17:00 Uhr verkaufen wir 16 MWh
      Und der Handelsgewinn beträgt 1.600 €

    Szenario: Ohne Leistungsangabe greift die halbe C-Rate
      Angenommen die Handelsgebühr beträgt 0 €/MWh
      Wenn wir den Speicher optimal vermarkten
      Dann werden insgesamt 10 MWh eingekauft
      Und wir machen 1.000 € Gewinn

    Szenariogrundriss: Gebühren drücken die Marge
      Angenommen der Speicher hat 5 MW Leistung
      Und für Kauf und Verkauf fallen jeweils <Gebühr> Gebühren an
      Wenn optimal gehandelt wird
      Dann bleibt ein Gewinn von <Gewinn>

      Beispiele:
        | Gebühr   | Gewinn |
        | 1 €/MWh  | 490 €  |
        | 5 €/MWh  | 450 €  |
        | 10 €/MWh | 400 €  |

  Regel: Marktlage und Business Case

    Szenario: Kein Trade bei flacher Kurve
      Angenommen der Spotmarkt liefert diese Preise:
        | Zeitpunkt        | Börsenpreis (€/MWh) |
        | 18.06.2025 08:00 | 70                  |
        | 18.06.2025 09:00 | 70                  |
        | 18.06.2025 10:00 | 70                  |
      Und unsere Batterie hat 4 MWh und 2 MW
      Wenn die optimale Vermarktung berechnet wird
      Dann wird nichts gekauft
      Und der Gewinn liegt bei 0 €

    Szenario: Business Case für den Container
      Angenommen der Capex beträgt 600.000 €
      Und der Speicher erwirtschaftet 12 Jahre lang 120.000 € pro Jahr
      Wenn wir die Wirtschaftlichkeit bewerten
      Dann liegt die Amortisationszeit bei 5 Jahren
      Und der Kapitalwert ist größer als 400.000 €

    Szenario: Co-Location am Windpark
      Angenommen am Netzknoten gelten folgende Netzdaten:
        | Zeitpunkt        | Last (MW) | Erzeugung (MW) |
        | 18.06.2025 03:00 | 10        | 14             |
        | 18.06.2025 04:00 | 10        | 13             |
        | 18.06.2025 05:00 | 10        | 0              |
      Wenn wir den Speicher auslegen
      Dann benötigen wir 7 MWh Speicherkapazität

  Regel: Heimspeicher im Pool fahren zuerst Eigenverbrauch

    Szenario: Baseline eines Poolhaushalts
      Angenommen das Smart Meter liefert folgende Messwerte:
        | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
        | 17.06.2025 13:00 | 0               | 8                 |
        | 17.06.2025 21:00 | 7               | 0                 |
      Und der Haushalt betreibt einen Heimspeicher mit 6 kWh
      Wenn die Prognose gerechnet wird
      Dann gehen Einspeisung und Netzbezug jeweils um 6 kWh zurück

    Szenario: SoC nach der Abendspitze
      Angenommen ein Heimspeicher mit 10 kWh startet mit einem SoC von 30 %
      Und um 13 Uhr stehen 5 kWh Überschuss zur Verfügung
      Und um 19 Uhr werden 4 kWh verbraucht
      Wenn wir die Prognose rechnen
      Dann steht der SoC um 13:00 Uhr bei 80 %
      Und am Ende liegt der SoC bei 40 %

    Szenario: Reserve für den Handel bleibt unangetastet
      Angenommen die Batterie mit 8 kWh ist zum Start voll geladen
      Und der minimale Ladestand liegt bei 50 %
      Und der Haushalt hat abends einen Bedarf von 6 kWh
      Wenn die Prognose berechnet wird
      Dann speichert die Batterie 4 kWh aus
      Und 2 kWh werden aus dem Netz gedeckt

    Szenario: Höherer Endkundenpreis hebt den Wert des Eigenverbrauchs
      Angenommen der Prosumer speist mittags 5 kWh ein und verbraucht abends 5 kWh
      Und sein Speicher hat eine Kapazität von 5 kWh
      Und der Strompreis beträgt 300 €/MWh bei einer Einspeisevergütung von 80 €/MWh
      Wenn die Prognose berechnet wird
      Dann liegt die Ersparnis bei 1,10 €
      Wenn der Strompreis auf 400 €/MWh steigt
      Dann erhöht sich die Ersparnis um 0,50 €
