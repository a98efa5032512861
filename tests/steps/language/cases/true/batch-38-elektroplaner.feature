# language: de
# Model-written.
Funktionalität: Auslegung von Speichern und Erzeugern in der Elektroplanung

  Szenario: Leistungsbegrenzung im Viertelstundenraster
    Angenommen folgender Lastgang am Hausanschluss ohne Speicher:
      | Zeitstempel      | Netzbezug [kWh] | Einspeisung [kWh] |
      | 02.06.2025 12:00 | 0               | 2                 |
      | 02.06.2025 12:15 | 0               | 1,5               |
      | 02.06.2025 12:30 | 1,5             | 0                 |
    Und ein Batteriespeicher mit 5 kWh Nennkapazität und 4 kW Nennleistung
    Wenn der Speicherbetrieb simuliert wird
    Dann beträgt die Ladeenergie 2 kWh
    Und die Netzeinspeisung beträgt 1,5 kWh
    Und der Netzbezug beträgt 0,5 kWh
    Und der Ladezustand am Ende beträgt 20 %

  Szenario: Nutzbares Ladezustandsfenster
    Angenommen ein Batteriespeicher mit 10 kWh
    Und der minimale Ladezustand beträgt 10 %
    Und der maximale Ladezustand beträgt 90 %
    Und der Anfangsladezustand beträgt 30 %
    Und ein PV-Überschuss von 9 kWh um 12:00 Uhr
    Und ein Netzbezug von 10 kWh um 19:00 Uhr
    Wenn die Simulation durchgeführt wird
    Dann werden 6 kWh geladen und 8 kWh entladen
    Und die Einspeisung beträgt 3 kWh
    Und der Restbezug beträgt 2 kWh

  Szenario: Speicherverluste über einen Lade- und Entladevorgang
    Angenommen ein Speicher mit 10 kWh und einem Round-Trip-Wirkungsgrad von 90 %
    Und am Zähler werden mittags 5 kWh eingespeist
    Und am Zähler werden abends 6 kWh bezogen
    Wenn die Energiebilanz berechnet wird
    Dann beträgt die Entladeenergie 4,5 kWh
    Und die Speicherverluste betragen 0,5 kWh
    Und der Netzbezug beträgt 1,5 kWh

  Szenario: Vollzyklen über zwei Betriebstage
    Angenommen folgende Messreihe am Zweirichtungszähler:
      | Zeitstempel      | Bezug [kWh] | Einspeisung [kWh] |
      | 02.06.2025 12:00 | 0           | 5                 |
      | 02.06.2025 19:00 | 5           | 0                 |
      | 03.06.2025 12:00 | 0           | 2                 |
      | 03.06.2025 19:00 | 3           | 0                 |
    Und eine Speicherkapazität von 4 kWh
    Wenn der Speicherbetrieb simuliert wird
    Dann ergeben sich 1,5 Vollzyklen
    Und die Einspeisung am 02.06.2025 beträgt 1 kWh
    Und der Netzbezug beträgt insgesamt 2 kWh

  Szenariogrundriss: Ladezustand bei <Leistung> kW Wechselrichterleistung
    Angenommen ein Heimspeicher mit 10 kWh und einer Ladeleistung von <Leistung> kW
    Und um 12:00 Uhr steht ein Überschuss von 6 kWh an
    Wenn die Simulation durchgeführt wird
    Dann liegt der SoC nach dem Intervall um 12:00 Uhr bei <SoC> %
    Und es werden <Einspeisung> kWh ins Netz eingespeist

    Beispiele:
      | Leistung | SoC | Einspeisung |
      | 3        | 30  | 3           |
      | 5        | 50  | 1           |

  Szenario: Speicherbedarf im Netzgebiet bei knappem Überschuss
    Angenommen folgender Verlauf von Last und erneuerbarer Erzeugung:
      | Zeitstempel      | Last [MW] | Erneuerbare Erzeugung [MW] |
      | 02.06.2025 12:00 | 10        | 13                         |
      | 02.06.2025 13:00 | 10        | 5                          |
    Wenn der Speicher dimensioniert wird
    Dann beträgt die erforderliche Speicherkapazität 3 MWh
    Und der EE-Anteil mit Speicher beträgt 90 %

  Szenario: Volldeckung des Netzgebiets mit Speicher
    Angenommen folgende Stundenwerte im Netzgebiet:
      | Zeitstempel      | Last [MW] | Erzeugung [MW] |
      | 02.06.2025 14:00 | 6         | 14             |
      | 02.06.2025 15:00 | 8         | 6              |
      | 02.06.2025 16:00 | 7         | 4              |
    Wenn die Speicherauslegung berechnet wird
    Dann wird ein Speicher mit 5 MWh benötigt
    Und die Last wird zu 100 % erneuerbar gedeckt

  Szenario: Anschlussplanung einer bivalenten Heizanlage
    Angenommen eine Heizlast von 10 kW für 6 Stunden
    Und folgende Wärmeerzeuger in Einsatzreihenfolge:
      | Erzeuger   | Leistung [kW] | COP |
      | Wärmepumpe | 6             | 3   |
      | Gaskessel  | 3             |     |
    Wenn die Wärmedeckung berechnet wird
    Dann beträgt der Deckungsanteil der Wärmepumpe 60 %
    Und die Wärmepumpe nimmt 12 kWh elektrische Energie auf
    Und der Gaskessel liefert 18 kWh
    Und die ungedeckte Wärmemenge beträgt 6 kWh

  Szenario: Fahrplan eines Großspeichers mit zwei Ladestunden
    Angenommen folgende Day-Ahead-Preise:
      | Zeitstempel      | Preis [EUR/MWh] |
      | 02.06.2025 14:00 | 20              |
      | 02.06.2025 15:00 | 40              |
      | 02.06.2025 16:00 | 100             |
      | 02.06.2025 17:00 | 120             |
    Und ein Batteriespeicher mit 2 MWh Kapazität und 1 MW Leistung
    Und der Speicher arbeitet verlustfrei und ohne Handelsgebühren
    Wenn der Fahrplan optimiert wird
    Dann beträgt die eingekaufte Energie 1,6 MWh
    Und die verkaufte Energie beträgt 1,6 MWh
    Und der Gewinn beträgt 136 EUR

  Szenario: Statische Amortisation einer Speichernachrüstung
    Angenommen die Investitionskosten betragen 7.600 EUR
    Und die jährliche Einsparung beträgt 800 EUR
    Wenn die Wirtschaftlichkeitsberechnung durchgeführt wird
    Dann beträgt die statische Amortisationszeit 9,5 Jahre
