# language: de
# Model-written.
Funktionalität: Fachliche Abnahme der Speicherberechnung

  Szenariogrundriss: Grenzwerte der Speicherkapazität
    Angenommen ein Speicher mit einer Kapazität von <Kapazität> kWh
    Und ein Überschuss von 4 kWh um 12:00 Uhr
    Und ein Netzbezug von 5 kWh um 19:00 Uhr
    Wenn die Simulation ausgeführt wird
    Dann muss der Netzbezug <Bezug> kWh betragen
    Und die Einspeisung muss <Einspeisung> kWh betragen

    Beispiele:
      | Kapazität | Bezug | Einspeisung |
      | 3,5       | 1,5   | 0,5         |
      | 4         | 1     | 0           |
      | 4,5       | 1     | 0           |

  Szenario: Bezug vor dem ersten Überschuss wird nicht gedeckt
    Angenommen folgende Eingangsdaten ohne Speicher:
      | Zeitstempel      | Netzbezug (kWh) | Überschuss (kWh) |
      | 2025-04-01 06:00 | 2               | 0                |
      | 2025-04-01 12:00 | 0               | 3                |
    Und ein leerer Speicher mit 5 kWh Kapazität
    Wenn die Berechnung durchgeführt wird
    Dann ist die entladene Energie gleich 0 kWh
    Und der Netzbezug bleibt unverändert bei 2 kWh
    Und der Endladezustand beträgt 60 %

  Szenario: Verluste über einen vollständigen Lade- und Entladevorgang
    Angenommen ein Speicher mit 10 kWh Kapazität und einem Gesamtwirkungsgrad von 81 %
    Und ohne Speicher werden um 12:00 Uhr 5 kWh eingespeist
    Und ohne Speicher werden um 19:00 Uhr 6 kWh bezogen
    Wenn die Simulation ausgeführt wird
    Dann beträgt die geladene Energie 5 kWh
    Und die entladene Energie beträgt 4,05 kWh
    Und die Verluste betragen 0,95 kWh
    Und der Netzbezug beträgt 1,95 kWh

  Szenario: Zählung der Vollzyklen über zwei Tage
    Angenommen folgende Zählerdaten ohne Speicher:
      | Zeitstempel      | Netzbezug (kWh) | Einspeisung (kWh) |
      | 2025-04-02 12:00 | 0               | 5                 |
      | 2025-04-02 19:00 | 4               | 0                 |
      | 2025-04-03 12:00 | 0               | 2                 |
      | 2025-04-03 19:00 | 3               | 0                 |
    Und die Kapazität des Speichers ist auf 4 kWh gesetzt
    Wenn der gesamte Zeitraum berechnet wird
    Dann werden 1,5 Vollzyklen gezählt
    Und die Summe der Entladung beträgt 6 kWh

  Szenario: Untere und obere Ladegrenze werden eingehalten
    Angenommen ein Speicher mit folgenden Parametern:
      | Parameter             | Wert   |
      | Kapazität             | 10 kWh |
      | Minimaler Ladezustand | 10 %   |
      | Maximaler Ladezustand | 90 %   |
      | Anfangsladezustand    | 50 %   |
    Und um 12:00 Uhr fallen 6 kWh Überschuss an
    Und um 19:00 Uhr fallen 9 kWh Netzbezug an
    Wenn die Simulation ausgeführt wird
    Dann werden 4 kWh geladen und 8 kWh entladen
    Und der Ladezustand nach dem Intervall um 12:00 Uhr beträgt 90 %
    Und der Ladezustand am Ende beträgt 10 %

  Szenario: Nachtest mit geänderter Ladeleistung
    Angenommen ein Speicher mit 10 kWh Kapazität und 2 kW Leistung
    Und ein Überschuss von 5 kWh um 12:00 Uhr
    Wenn die Berechnung durchgeführt wird
    Dann beträgt die Einspeisung 3 kWh
    Wenn die Leistung auf 4 kW geändert wird
    Und die Berechnung wiederholt wird
    Dann beträgt die Einspeisung 1 kWh

  Szenario: Negativer Börsenpreis geht in die Tarifkosten ein
    Angenommen folgende Börsenpreise sind hinterlegt:
      | Zeitstempel      | Börsenpreis (EUR/MWh) |
      | 2025-05-11 13:00 | -50                   |
      | 2025-05-11 14:00 | 30                    |
    Und eine konstante Last von 1 kW
    Und ein Aufschlag von 20 ct/kWh
    Und ein Festpreis von 30 ct/kWh
    Wenn der Tarifvergleich ausgeführt wird
    Dann betragen die Kosten des dynamischen Tarifs 0,38 EUR
    Und die Kosten des Festtarifs betragen 0,60 EUR
    Und als günstigerer Tarif wird der dynamische Tarif ausgewiesen

  Szenario: Kapitalwert mit dem voreingestellten Zinssatz
    Angenommen die Investition beträgt 800 EUR
    Und die jährliche Ersparnis beträgt 441 EUR
    Und die Laufzeit beträgt 2 Jahre
    Wenn die Wirtschaftlichkeitsrechnung ausgeführt wird
    Dann muss der Kapitalwert 20,00 EUR betragen

  Szenario: Standardladegrenzen beschränken die Handelsmenge
    Angenommen folgende Börsenpreise sind hinterlegt:
      | Zeitstempel      | Börsenpreis (EUR/MWh) |
      | 2025-05-12 03:00 | 20                    |
      | 2025-05-12 04:00 | 120                   |
    Und ein verlustfreier Speicher mit 10 MWh Kapazität und 10 MW Leistung
    Und es fallen keine Gebühren an
    Wenn die Handelsoptimierung ausgeführt wird
    Dann beträgt die gekaufte Menge 8 MWh
    Und die verkaufte Menge beträgt 8 MWh
    Und der Gewinn beträgt 800 EUR

  Szenario: Restwärmebedarf nach zwei Erzeugern
    Angenommen ein Wärmebedarf von 20 kW für 2 Stunden
    Und Erzeuger 1 ist eine Wärmepumpe mit 8 kW und COP 4
    Und Erzeuger 2 ist ein Gaskessel mit 9 kW
    Wenn die Wärmedeckung berechnet wird
    Dann beträgt die Wärmemenge der Wärmepumpe 16 kWh
    Und die Wärmemenge des Gaskessels beträgt 18 kWh
    Und der Strombedarf der Wärmepumpe beträgt 4 kWh
    Und die ungedeckte Wärme beträgt 6 kWh
