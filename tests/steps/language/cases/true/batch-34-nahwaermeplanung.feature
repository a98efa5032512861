# language: de
# Model-written.
Funktionalität: Erzeugereinsatz und Speicher im Nahwärmequartier

  Szenario: Grundlast und Spitzenlast in der Heizzentrale
    Angenommen das Nahwärmenetz hat über 10 Stunden eine Wärmelast von 100 kW
    Und die Grundlast übernimmt eine Wärmepumpe mit 60 kW thermischer Leistung und einem COP von 3
    Und die Spitzenlast übernimmt ein Gaskessel mit 40 kW
    Wenn der Erzeugereinsatz berechnet wird
    Dann liefert die Wärmepumpe 600 kWh Wärme
    Und der Deckungsanteil des Gaskessels beträgt 40 %
    Und der Strombedarf der Wärmepumpe beträgt 200 kWh

  Szenario: Unterdeckung im Auslegungsfall
    Angenommen ein Wärmebedarf von 150 kW für 4 Stunden
    Und folgende Erzeuger in dieser Einsatzreihenfolge:
      | Erzeuger   | Leistung (kW) | COP |
      | Wärmepumpe | 50            | 2,5 |
      | Gaskessel  | 70            |     |
    Wenn die Wärmebilanz erstellt wird
    Dann bleiben 120 kWh Wärme ungedeckt
    Und der Gaskessel erzeugt 280 kWh
    Und die Wärmepumpe nimmt 80 kWh Strom auf

  Szenario: Kessel im Vorrang
    Angenommen die Abnehmer benötigen 5 Stunden lang 80 kW Wärme
    Und an erster Stelle steht ein Gaskessel mit 60 kW
    Und an zweiter Stelle steht eine Wärmepumpe mit 20 kW und COP 4
    Wenn ich die Deckungsanteile berechne
    Dann deckt der Gaskessel 75 % des Wärmebedarfs
    Und die Wärmepumpe deckt 25 % des Wärmebedarfs
    Und der Stromverbrauch der Wärmepumpe beträgt 25 kWh

  Szenariogrundriss: Stromeinsatz je nach Leistungszahl
    Angenommen ein Wärmebedarf von 50 kW über 6 Stunden
    Und eine Wärmepumpe mit 40 kW Heizleistung und einer Leistungszahl von <COP>
    Wenn die Wärmeerzeugung berechnet wird
    Dann benötigt die Wärmepumpe <Strom> kWh Strom
    Und die ungedeckte Wärmemenge beträgt 60 kWh

    Beispiele:
      | COP | Strom |
      | 3   | 80    |
      | 4   | 60    |

  Szenario: Stromspeicher für das Versorgungsgebiet auslegen
    Angenommen Last und erneuerbare Erzeugung im Versorgungsgebiet verlaufen wie folgt:
      | Zeitpunkt        | Last (MW) | Erneuerbare Erzeugung (MW) |
      | 20.03.2025 14:00 | 4         | 7                          |
      | 20.03.2025 15:00 | 6         | 1                          |
    Wenn der Speicher ausgelegt wird
    Dann beträgt der Speicherbedarf 3 MWh
    Und der Anteil erneuerbarer Energien mit Speicher beträgt 80 %

  Szenario: Wohnhaus im Quartier mit Batterie
    Angenommen am Hausanschluss werden mittags 10 kWh PV-Überschuss eingespeist
    Und abends werden 9 kWh aus dem Stromnetz bezogen
    Und im Gebäude steht ein Batteriespeicher mit 7 kWh nutzbarer Kapazität
    Wenn die Strombilanz berechnet wird
    Dann beträgt der Reststrombezug 2 kWh
    Und die Netzeinspeisung beträgt 3 kWh

  Szenario: Morgenspitze aus dem vorgeladenen Speicher
    Angenommen das Gebäude hat um 6 Uhr einen Netzbezug von 5 kWh
    Und der Batteriespeicher hat 8 kWh Kapazität und 2 kW Entladeleistung
    Und der Speicher ist zu Beginn voll geladen
    Wenn der Speicherbetrieb simuliert wird
    Dann beträgt der Netzbezug um 6 Uhr 3 kWh
    Und der Ladezustand am Ende beträgt 75 %

  Szenario: Zwei Tage in der Übergangszeit
    Angenommen für das Wohnhaus wurde ohne Speicher gemessen:
      | Datum      | Uhrzeit | Netzbezug (kWh) | Überschuss (kWh) |
      | 14.10.2025 | 12:00   | 0               | 5                |
      | 14.10.2025 | 19:00   | 5               | 0                |
      | 15.10.2025 | 12:00   | 0               | 2                |
      | 15.10.2025 | 19:00   | 6               | 0                |
    Und ein Stromspeicher mit 4 kWh
    Wenn beide Tage bilanziert werden
    Dann beträgt der Netzbezug am 14.10.2025 1 kWh
    Und der Netzbezug am 15.10.2025 beträgt 4 kWh
    Und der Speicher erreicht 1,5 Vollzyklen

  Szenario: Obere Ladegrenze im Sommerbetrieb
    Angenommen das Wohnhaus hat um 13 Uhr einen Stromüberschuss von 9 kWh
    Und der Batteriespeicher hat eine Nennkapazität von 10 kWh
    Und der maximale Ladezustand ist auf 80 % begrenzt
    Wenn ich die Energiebilanz berechne
    Dann werden 8 kWh eingespeichert
    Und 1 kWh wird ins Netz eingespeist
