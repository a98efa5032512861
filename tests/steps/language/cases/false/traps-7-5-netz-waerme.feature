# language: de
# Model-written.
Funktionalität: Netz und Wärme

  Szenario: Der Anteil vor dem Speicher
    Angenommen es gibt folgende Netzdaten:
      | Zeitpunkt        | Last (MW) | Erzeugung (MW) |
      | 01.06.2025 12:00 | 10        | 15             |
      | 01.06.2025 13:00 | 10        | 0              |
    Wenn der Speicher ausgelegt wird
    # „lag … vorher“: ohne Speicher 50 %
    Dann lag der erneuerbare Anteil vorher bei 75 %

  Szenario: Der Anteil der übrigen Quellen
    Angenommen es gibt folgende Netzdaten:
      | Zeitpunkt        | Last (MW) | Erzeugung (MW) |
      | 01.06.2025 12:00 | 10        | 15             |
      | 01.06.2025 13:00 | 10        | 0              |
    Wenn der Speicher ausgelegt wird
    # „nicht-“: 25 %
    Dann liegt der nichterneuerbare Anteil bei 75 %

  Szenario: Was der Speicher selbst deckt
    Angenommen es gibt folgende Netzdaten:
      | Zeitpunkt        | Last (MW) | Erzeugung (MW) |
      | 01.06.2025 12:00 | 10        | 15             |
      | 01.06.2025 13:00 | 10        | 0              |
    Wenn der Speicher ausgelegt wird
    # „der Speicher selbst“: 5 von 20 MWh, also 25 %
    Dann deckt der Speicher selbst 75 % der Last

  Szenario: Der Anteil in jeder Stunde
    Angenommen es gibt folgende Netzdaten:
      | Zeitpunkt        | Last (MW) | Erzeugung (MW) |
      | 01.06.2025 12:00 | 10        | 15             |
      | 01.06.2025 13:00 | 10        | 0              |
    Wenn der Speicher ausgelegt wird
    # „stets“: 100 % um 12:00 Uhr und 50 % um 13:00 Uhr
    Dann liegt der erneuerbare Anteil stets bei 75 %

  Szenario: Erzeugung ohne Umweg
    Angenommen es gibt folgende Netzdaten:
      | Zeitpunkt        | Last (MW) | Erzeugung (MW) |
      | 01.06.2025 12:00 | 10        | 15             |
      | 01.06.2025 13:00 | 10        | 0              |
    Wenn der Speicher ausgelegt wird
    # „unmittelbar“: 50 %, der Rest der 75 % geht über den Speicher
    Dann werden 75 % der Last unmittelbar aus der Erzeugung gedeckt

  Szenario: Ein Speicher ist entbehrlich
    Angenommen es gibt folgende Netzdaten:
      | Zeitpunkt        | Last (MW) | Erzeugung (MW) |
      | 01.06.2025 12:00 | 10        | 15             |
      | 01.06.2025 13:00 | 10        | 0              |
    Wenn der Speicher ausgelegt wird
    # „erübrigt sich“: 5 MWh werden benötigt
    Dann erübrigt sich ein Speicher von 5 MWh

  Szenario: Auslegung für mehr Last
    Angenommen es gibt folgende Netzdaten:
      | Zeitpunkt        | Last (MW) | Erzeugung (MW) |
      | 01.06.2025 12:00 | 10        | 15             |
      | 01.06.2025 13:00 | 10        | 0              |
    # „doppelte“: bei 20 MW Last gibt es keinen Überschuss, 0 MWh
    Wenn der Speicher für die doppelte Last ausgelegt wird
    Dann wird ein Speicher von 5 MWh benötigt

  Szenario: Auslegung für eine Stunde
    Angenommen es gibt folgende Netzdaten:
      | Zeitpunkt        | Last (MW) | Erzeugung (MW) |
      | 01.06.2025 12:00 | 10        | 15             |
      | 01.06.2025 13:00 | 10        | 0              |
    # „für die erste Stunde“: keine Lücke, erneuerbarer Anteil 100 %
    Wenn der Speicher für die erste Stunde ausgelegt wird
    Dann liegt der erneuerbare Anteil bei 75 %

  Szenario: Erzeugung über die Last hinaus
    # „über Last“ im Tabellenkopf: Überschuss 15 MWh, keine Lücke, Speicher 0 MWh
    Angenommen es gibt folgende Netzdaten:
      | Zeitpunkt        | Last (MW) | Erzeugung über Last (MW) |
      | 01.06.2025 12:00 | 10        | 15                       |
      | 01.06.2025 13:00 | 10        | 0                        |
    Wenn der Speicher ausgelegt wird
    Dann wird ein Speicher von 5 MWh benötigt

  Szenario: Der Kessel kommt zuerst
    Angenommen der Wärmebedarf beträgt 10 Stunden lang 200 kW
    Und eine Wärmepumpe mit 150 kW und einem COP von 5
    # „davor“: der Kessel deckt alles, die Wärmepumpe 0 %
    Und davor ein Gaskessel
    Wenn die Wärmeversorgung berechnet wird
    Dann deckt die Wärmepumpe 75 % des Wärmebedarfs

  Szenario: Der Kessel ersetzt die Pumpe
    Angenommen der Wärmebedarf beträgt 10 Stunden lang 200 kW
    Und eine Wärmepumpe mit 150 kW und einem COP von 5
    Und ein Gaskessel
    Wenn die Wärmeversorgung berechnet wird
    # „stattdessen“: ohne Wärmepumpe deckt der Kessel 100 %
    Und stattdessen nur der Gaskessel läuft
    Dann deckt der Gaskessel 25 % des Wärmebedarfs

  Szenario: Erzeuger in anderer Reihenfolge
    Angenommen der Wärmebedarf beträgt 10 Stunden lang 200 kW
    Und eine Wärmepumpe mit 150 kW und einem COP von 5
    Und ein Gaskessel
    # „umgekehrter“: der Kessel deckt alles, die Wärmepumpe 0 %
    Wenn die Wärmeversorgung in umgekehrter Reihenfolge berechnet wird
    Dann deckt die Wärmepumpe 75 % des Wärmebedarfs

  Szenario: Was die Pumpe übrig lässt
    Angenommen der Wärmebedarf beträgt 10 Stunden lang 200 kW
    Und eine Wärmepumpe mit 150 kW und einem COP von 5
    Und ein Gaskessel
    Wenn die Wärmeversorgung berechnet wird
    # „lässt … übrig“: 25 %
    Dann lässt die Wärmepumpe 75 % des Wärmebedarfs übrig

  Szenario: Beide Erzeuger miteinander
    Angenommen der Wärmebedarf beträgt 10 Stunden lang 200 kW
    Und eine Wärmepumpe mit 150 kW und einem COP von 5
    Und ein Gaskessel
    Wenn die Wärmeversorgung berechnet wird
    # „samt Gaskessel“: 100 %
    Dann deckt die Wärmepumpe samt Gaskessel 75 % des Wärmebedarfs

  Szenario: Das Fürwort meint den Kessel
    Angenommen der Wärmebedarf beträgt 10 Stunden lang 200 kW
    Und eine Wärmepumpe mit 150 kW und einem COP von 5
    Und ein Gaskessel
    Wenn die Wärmeversorgung berechnet wird
    Dann deckt der Gaskessel 25 % und die Wärmepumpe 75 % des Wärmebedarfs
    # „er“: der Gaskessel liefert 500 kWh
    Und er liefert 1.500 kWh Wärme

  Szenario: Die Richtung des Stroms
    Angenommen der Wärmebedarf beträgt 10 Stunden lang 200 kW
    Und eine Wärmepumpe mit 150 kW und einem COP von 5
    Und ein Gaskessel
    Wenn die Wärmeversorgung berechnet wird
    # „gibt … ab“: sie gibt keinen Strom ab, sie verbraucht 300 kWh
    Dann gibt die Wärmepumpe 300 kWh Strom ab

  Szenario: Wärme aus der Umgebung
    Angenommen der Wärmebedarf beträgt 10 Stunden lang 200 kW
    Und eine Wärmepumpe mit 150 kW und einem COP von 5
    Und ein Gaskessel
    Wenn die Wärmeversorgung berechnet wird
    # „Umwelt-“: 1.500 − 300 = 1.200 kWh
    Dann liefert die Wärmepumpe 1.500 kWh Umweltwärme

  Szenario: Leistung an der Steckdose
    Angenommen der Wärmebedarf beträgt 10 Stunden lang 200 kW
    # „Stromaufnahme“: bis 750 kW Wärme, sie deckt 100 %
    Und eine Wärmepumpe mit 150 kW Stromaufnahme und einem COP von 5
    Und ein Gaskessel
    Wenn die Wärmeversorgung berechnet wird
    Dann deckt die Wärmepumpe 75 % des Wärmebedarfs

  Szenario: Eine Pumpe kommt dazu
    Angenommen der Wärmebedarf beträgt 10 Stunden lang 200 kW
    Und eine Wärmepumpe mit 150 kW und einem COP von 5
    # „noch so eine“: zwei Wärmepumpen decken alles, der Kessel 0 %
    Und noch so eine Wärmepumpe
    Und ein Gaskessel
    Wenn die Wärmeversorgung berechnet wird
    Dann deckt der Gaskessel 25 % des Wärmebedarfs

  Szenario: Die Pumpe läuft mit Pausen
    Angenommen der Wärmebedarf beträgt 10 Stunden lang 200 kW
    # „zeitweise“: sie deckt weniger als 75 %
    Und eine zeitweise laufende Wärmepumpe mit 150 kW und einem COP von 5
    Und ein Gaskessel
    Wenn die Wärmeversorgung berechnet wird
    Dann deckt die Wärmepumpe 75 % des Wärmebedarfs
