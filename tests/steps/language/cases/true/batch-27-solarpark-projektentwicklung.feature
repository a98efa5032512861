# language: de
# Model-written.
Funktionalität: Speicherauslegung und Vermarktung für Solarparkprojekte

  Szenario: Arbitrage zwischen Solarspitze und Abend
    Angenommen folgende Day-Ahead-Preise:
      | Zeitpunkt        | Preis in EUR/MWh |
      | 20.06.2025 15:00 | 20               |
      | 20.06.2025 16:00 | 30               |
      | 20.06.2025 17:00 | 120              |
      | 20.06.2025 18:00 | 150              |
    Und ein Batteriespeicher mit 10 MWh Kapazität und 5 MW Leistung
    Und der Speicher arbeitet verlustfrei und ohne Gebühren
    Wenn der Fahrplan optimiert wird
    Dann werden 8 MWh gekauft
    Und es werden 8 MWh verkauft
    Und der Handelsgewinn beträgt 920 €

  Szenario: Laden bei negativem Preis
    Angenommen folgende Day-Ahead-Preise:
      | Zeitpunkt        | Preis in EUR/MWh |
      | 08.06.2025 14:00 | -40              |
      | 08.06.2025 15:00 | 60               |
    Und ein verlustfreier Großspeicher mit 4 MW und 5 MWh
    Und es fallen keine Gebühren an
    Wenn der Speicher optimal an der Börse handelt
    Dann kauft der Speicher 4 MWh ein
    Und der Gewinn beträgt 400 €

  Szenario: Handelsgebühren mindern das Ergebnis
    Angenommen folgende Day-Ahead-Preise:
      | Zeitpunkt        | Preis in EUR/MWh |
      | 03.07.2025 16:00 | 30               |
      | 03.07.2025 17:00 | 130              |
    Und ein verlustfreier Großspeicher mit 2 MW und 2,5 MWh
    Und die Handelsgebühr beträgt 5 EUR/MWh
    Wenn der optimale Handel berechnet wird
    Dann beträgt die verkaufte Energiemenge 2 MWh
    Und der Gewinn beträgt 180 €

  Szenario: Freigabe des vollen Ladezustandsfensters
    Angenommen folgende Day-Ahead-Preise:
      | Zeitpunkt        | Preis in EUR/MWh |
      | 12.08.2025 15:00 | 10               |
      | 12.08.2025 16:00 | 20               |
      | 12.08.2025 17:00 | 100              |
      | 12.08.2025 18:00 | 110              |
    Und ein Batteriespeicher mit 3 MWh Kapazität und 2 MW Leistung
    Und der Ladezustand darf zwischen 0 % und 100 % liegen
    Und der Speicher ist zu Beginn leer
    Und der Speicher arbeitet verlustfrei und ohne Gebühren
    Wenn der Fahrplan optimiert wird
    Dann werden 3 MWh verkauft
    Und der Handelsgewinn beträgt 280 €

  Szenario: Die Abendlücke bestimmt den Speicherbedarf
    Angenommen im Netzgebiet gelten folgende Werte:
      | Zeitpunkt        | Last  | Erneuerbare Erzeugung |
      | 21.06.2025 17:00 | 10 MW | 18 MW                 |
      | 21.06.2025 18:00 | 10 MW | 5 MW                  |
    Wenn der Speicher dimensioniert wird
    Dann beträgt der Speicherbedarf 5 MWh
    Und der Anteil erneuerbarer Energien mit Speicher beträgt 100 %

  Szenario: Der Solarüberschuss begrenzt die Speichergröße
    Angenommen im Netzgebiet gelten folgende Werte:
      | Zeitpunkt        | Last  | Erneuerbare Erzeugung |
      | 10.10.2025 15:00 | 20 MW | 24 MW                 |
      | 10.10.2025 16:00 | 20 MW | 8 MW                  |
    Wenn der Speicher dimensioniert wird
    Dann wird eine Speicherkapazität von 4 MWh benötigt
    Und der EE-Anteil liegt mit Speicher bei 80 %

  Szenario: Mehrstündiger Überschuss des Solarparks
    Angenommen folgender Lastgang und folgende Erzeugung des Solarparks:
      | Zeitpunkt        | Last in MW | Erzeugung in MW |
      | 04.09.2025 15:00 | 5          | 9               |
      | 04.09.2025 16:00 | 5          | 7               |
      | 04.09.2025 17:00 | 5          | 2               |
      | 04.09.2025 18:00 | 5          | 0               |
    Wenn der Speicherbedarf ermittelt wird
    Dann beträgt der Speicherbedarf 6 MWh
    Und die Last wird zu 90 % aus Erneuerbaren gedeckt

  Szenariogrundriss: Ausbaustufen des Solarparks
    Angenommen im Netzgebiet gelten folgende Werte:
      | Zeitpunkt        | Last  | Erneuerbare Erzeugung |
      | 17.04.2025 16:00 | 10 MW | <Erzeugung> MW        |
      | 17.04.2025 17:00 | 10 MW | 2 MW                  |
    Wenn der Speicher ausgelegt wird
    Dann beträgt die erforderliche Speicherkapazität <Kapazität> MWh
    Und der Erneuerbaren-Anteil beträgt <Anteil> %

    Beispiele:
      | Erzeugung | Kapazität | Anteil |
      | 12        | 2         | 70     |
      | 16        | 6         | 90     |

  Szenario: Ladeleistung begrenzt den Heimspeicher eines Anwohners
    Angenommen ein Wohnhaus hat ohne Speicher folgende Werte am Netzanschlusspunkt:
      | Zeitpunkt        | Netzbezug | Einspeisung |
      | 25.06.2025 12:00 | 0 kWh     | 6 kWh       |
      | 25.06.2025 13:00 | 0 kWh     | 1 kWh       |
    Und ein Heimspeicher mit 5 kWh Kapazität und 3 kW Leistung
    Wenn der Speicherbetrieb simuliert wird
    Dann werden 4 kWh eingespeichert
    Und die Netzeinspeisung beträgt 3 kWh
    Und der Ladezustand am Ende beträgt 80 %

  Szenario: Vollzyklen eines Heimspeichers über zwei Tage
    Angenommen ein Wohnhaus hat ohne Speicher folgende Werte am Netzanschlusspunkt:
      | Zeitpunkt        | Netzbezug | Einspeisung |
      | 01.07.2025 12:00 | 0 kWh     | 5 kWh       |
      | 01.07.2025 19:00 | 4 kWh     | 0 kWh       |
      | 02.07.2025 12:00 | 0 kWh     | 2 kWh       |
      | 02.07.2025 19:00 | 3 kWh     | 0 kWh       |
    Und ein Heimspeicher mit 4 kWh Kapazität
    Wenn der Speicherbetrieb simuliert wird
    Dann werden insgesamt 6 kWh ausgespeichert
    Und der Speicher erreicht 1,5 Vollzyklen
