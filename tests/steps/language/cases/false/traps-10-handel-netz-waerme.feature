# language: de
# Model-written.
Funktionalität: Handel, Netz und Wärme

  Regel: Handel

    Grundlage:
      Angenommen es gibt folgende Börsenpreise:
        | Zeitpunkt        | Börsenpreis (€/MWh) |
        | 01.06.2025 12:00 | 20                  |
        | 01.06.2025 13:00 | 100                 |
      Und ein verlustfreier Speicher mit 10 MWh und 10 MW

    Szenario: Der Markt als Käufer
      Angenommen es fallen keine Gebühren an
      Wenn der Speicher optimal vermarktet wird
      # „ihm … abgekauft“: um 12 Uhr verkauft er 0 MWh, er kauft 8 MWh
      Dann werden ihm um 12:00 Uhr 8 MWh abgekauft

    Szenario: Einnahmen aus dem Verkauf
      Angenommen es fallen keine Gebühren an
      Wenn der Speicher optimal vermarktet wird
      # „mit dem Verkauf … ein“: Erlös 800 €; 640 € ist der Gewinn
      Dann nimmt er mit dem Verkauf 640 € ein

    Szenario: Gebühr auf einer Seite
      # „nur beim Verkauf“: 8 MWh mal 5 € sind 40 €; Gewinn 600 €
      Angenommen die Gebühr von 5 €/MWh fällt nur beim Verkauf an
      Wenn der Speicher optimal vermarktet wird
      Dann verdient er 560 €

    Szenario: Gewinn vor den Gebühren
      Angenommen die Gebühr beträgt 5 €/MWh
      Wenn der Speicher optimal vermarktet wird
      # „vor Gebühren“: 640 €; danach 560 €
      Dann verdient er vor Gebühren 560 €

    Szenario: Gebühr in Cent
      # „ct/MWh“, nicht €/MWh: 16 MWh mal 5 ct; Gewinn 639,20 €
      Angenommen die Gebühr beträgt 5 ct/MWh
      Wenn der Speicher optimal vermarktet wird
      Dann verdient er 560 €

    Szenario: Reihenfolge der Geschäfte
      Angenommen es fallen keine Gebühren an
      Wenn der Speicher optimal vermarktet wird
      # „nachdem“, nicht „bevor“: er kauft um 12 Uhr und verkauft um 13 Uhr
      Dann kauft er 8 MWh, nachdem er 8 MWh verkauft hat

    Szenario: Kauf zum Spitzenpreis
      Angenommen es fallen keine Gebühren an
      Wenn der Speicher optimal vermarktet wird
      # „teuersten“: um 13 Uhr kauft er 0 MWh
      Dann kauft er in der teuersten Stunde 8 MWh

  Regel: Speicher fürs Netz

    Grundlage:
      Angenommen es gibt folgende Netzdaten:
        | Zeitpunkt        | Last (MW) | Erzeugung (MW) |
        | 01.06.2025 12:00 | 10        | 15             |
        | 01.06.2025 13:00 | 10        | 0              |

    Szenario: Der Anteil der übrigen Quellen
      Wenn der Speicher ausgelegt wird
      # „nicht“ erneuerbare: 25 %
      Dann liegt der nicht erneuerbare Anteil bei 75 %

    Szenario: Abstand zur Vollversorgung
      Wenn der Speicher ausgelegt wird
      # „ungedeckt“: 25 % der Last
      Dann bleiben 75 % der Last ungedeckt

    Szenario: Der Speicher reicht nicht
      Wenn der Speicher ausgelegt wird
      # „zu klein“: genau 5 MWh werden benötigt
      Dann ist ein Speicher von 5 MWh zu klein

    Szenario: Zuwachs des Anteils
      Wenn der Speicher ausgelegt wird
      # „Prozentpunkte“: von 50 % auf 75 % sind 25 Punkte; relativ sind es 50 %
      Dann steigt der erneuerbare Anteil durch den Speicher um 50 Prozentpunkte

    Szenario: Eine größere Einheit
      Wenn der Speicher ausgelegt wird
      # „Giga-“: benötigt werden 5 MWh
      Dann wird ein Speicher von 5 Gigawattstunden benötigt

    Szenario: Weniger Erzeugung
      Wenn der Speicher ausgelegt wird
      # „drossle“: 12 MW statt 18 MW; Speicher 2 MWh statt 8 MWh
      Und ich die Erzeugung um 20 % drossle
      Dann wird ein Speicher von 8 MWh benötigt

  Regel: Wärme

    Grundlage:
      Angenommen der Wärmebedarf beträgt 10 Stunden lang 200 kW

    Szenario: Der Kessel geht vor
      Angenommen eine Wärmepumpe mit 150 kW und einem COP von 3
      # „vorrangiger“: der Kessel deckt 100 kW, die Wärmepumpe 50 %
      Und ein vorrangiger Gaskessel mit 100 kW
      Wenn die Wärmeversorgung berechnet wird
      Dann deckt die Wärmepumpe 75 % des Wärmebedarfs

    Szenario: Leistung aus der Steckdose
      # „elektrischer“: 150 kW Wärme; Anteil 75 %
      Angenommen eine Wärmepumpe mit 50 kW elektrischer Leistung und einem COP von 3
      Und ein Gaskessel
      Wenn die Wärmeversorgung berechnet wird
      Dann deckt die Wärmepumpe 25 % des Wärmebedarfs

    Szenario: Wärme aus der Umgebung
      Angenommen eine Wärmepumpe mit 150 kW und einem COP von 3
      Und ein Gaskessel
      Wenn die Wärmeversorgung berechnet wird
      # „Umwelt-“: 1.000 kWh; geliefert werden 1.500 kWh Wärme
      Dann nutzt die Wärmepumpe 1.500 kWh Umweltwärme

    Szenario: Was für den Kessel bleibt
      Angenommen eine Wärmepumpe mit 150 kW und einem COP von 3
      Und ein Gaskessel
      Wenn die Wärmeversorgung berechnet wird
      # „restlichen“: vom Rest deckt der Kessel 100 %
      Dann deckt der Gaskessel 25 % des restlichen Wärmebedarfs

    Szenario: Der zweite von zwei Erzeugern
      Angenommen eine Wärmepumpe mit 150 kW und einem COP von 3
      Und ein Gaskessel
      Wenn die Wärmeversorgung berechnet wird
      # „Letzterer“: der Gaskessel liefert 500 kWh
      Dann liefern Wärmepumpe und Gaskessel zusammen 2.000 kWh, Letzterer 1.500 kWh

    Szenario: Die Wärmepumpe steht still
      # „abgeschaltete“: sie deckt 0 %
      Angenommen eine abgeschaltete Wärmepumpe mit 150 kW und einem COP von 3
      Und ein Gaskessel
      Wenn die Wärmeversorgung berechnet wird
      Dann deckt die Wärmepumpe 75 % des Wärmebedarfs

    Szenario: Der Bedarf dauert an
      # „weitere“: 15 Stunden mit 150 kW; 750 kWh Strom
      Angenommen danach beträgt der Wärmebedarf weitere 5 Stunden lang 200 kW
      Und eine Wärmepumpe mit 150 kW und einem COP von 3
      Und ein Gaskessel
      Wenn die Wärmeversorgung berechnet wird
      Dann verbraucht die Wärmepumpe 250 kWh Strom
