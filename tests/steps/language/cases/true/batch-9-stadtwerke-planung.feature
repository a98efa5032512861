# language: de
# Model-written.
Funktionalität: Kommunale Wärme- und Netzplanung
  Rechenbeispiele der Stadtwerke für die Vorlage im Umweltausschuss.

  Regel: Nahwärme für das Schulzentrum

    Grundlage:
      Angenommen der Wärmebedarf liegt 5 Stunden lang bei 400 kW

    Szenario: Mindestens 65 Prozent aus der Wärmepumpe
      Angenommen wir betreiben eine Wärmepumpe mit 280 kW und einem COP von 3,5
      Und ein Gaskessel übernimmt den Rest
      Wenn die Wärmeversorgung berechnet wird
      Dann stammen mindestens 65 % der Wärme aus der Wärmepumpe
      Und der Stromverbrauch der Wärmepumpe beträgt 400 kWh

    Szenariogrundriss: Ausbaustufen der Wärmepumpe
      Angenommen eine Wärmepumpe mit <Leistung> und einem COP von 4
      Und zusätzlich ein Gaskessel
      Wenn die Wärmeversorgung berechnet wird
      Dann deckt die Wärmepumpe <Anteil> des Bedarfs
      Und auf den Gaskessel entfallen <Kesselwärme> Wärme

      Beispiele:
        | Leistung | Anteil | Kesselwärme |
        | 100 kW   | 25 %   | 1.500 kWh   |
        | 200 kW   | 50 %   | 1.000 kWh   |
        | 360 kW   | 90 %   | 200 kWh     |

    Szenario: Der Kessel hat Vorrang
      So soll es gerade nicht laufen: Die Wärmepumpe bekommt nur, was übrig bleibt.

      Angenommen ein Gaskessel mit 250 kW
      Und danach eine Wärmepumpe mit 300 kW und einem COP von 3
      Wenn die Wärmeversorgung berechnet wird
      Dann liefert die Wärmepumpe nur 750 kWh Wärme
      Und sie verbraucht dafür 250 kWh Strom

    Szenario: In der Übergangszeit bleibt der Kessel aus
      Angenommen der Wärmebedarf liegt 5 Stunden lang bei 120 kW
      Und eine 200-kW-Wärmepumpe mit einem COP von 4
      Und ein Gaskessel
      Wenn wir die Wärmeversorgung berechnen
      Dann liefert der Gaskessel keine Wärme
      Und die Wärmepumpe braucht 150 kWh Strom

    Szenario: Bessere Wärmequelle am Klärwerk
      Angenommen eine Wärmepumpe mit 400 kW und einem COP von 2,5
      Wenn die Wärmeversorgung berechnet wird
      Dann verbraucht die Wärmepumpe 800 kWh Strom
      Wenn wir den COP auf 4 erhöhen
      Dann sinkt der Stromverbrauch der Wärmepumpe um 300 kWh

  Regel: Speicher am Umspannwerk

    Szenario: Solarpark am späten Nachmittag
      Angenommen für unser Netz liegen folgende Daten vor:
        | Zeitpunkt        | Last (MW) | Erzeugung (MW) |
        | 24.06.2025 16:00 | 20        | 28             |
        | 24.06.2025 17:00 | 20        | 22             |
        | 24.06.2025 18:00 | 20        | 10             |
        | 24.06.2025 19:00 | 20        | 4              |
      Wenn der Netzspeicher ausgelegt wird
      Dann benötigen wir 10 MWh Speicherkapazität
      Und der erneuerbare Anteil erreicht 80 %

    Szenario: Windnacht mit kurzer Flaute
      Angenommen es gibt folgende Netzdaten:
        | Zeitpunkt        | Last (MW) | Erzeugung (MW) |
        | 28.10.2025 01:00 | 8         | 18             |
        | 28.10.2025 02:00 | 8         | 14             |
        | 28.10.2025 03:00 | 8         | 2              |
      Wenn der Speicher ausgelegt wird
      Dann genügt ein Speicher mit 6 MWh
      Und der erneuerbare Anteil liegt bei 100 %

    Szenario: Erzeugung liegt immer über der Last
      Angenommen es gibt folgende Netzdaten:
        | Zeitpunkt        | Last (MW) | Erzeugung (MW) |
        | 29.06.2025 12:00 | 12        | 15             |
        | 29.06.2025 13:00 | 11        | 16             |
      Wenn der Speicherbedarf ermittelt wird
      Dann brauchen wir keinen Speicher

    Szenario: Viertelstundenwerte aus der Leitwarte
      Eine halbe Stunde mit 8 MW Überschuss, danach eine halbe Stunde mit 16 MW Lücke.

      Angenommen es gibt folgende Netzdaten:
        | Zeitpunkt        | Last (MW) | Erzeugung (MW) |
        | 24.06.2025 14:00 | 20        | 28             |
        | 24.06.2025 14:15 | 20        | 28             |
        | 24.06.2025 14:30 | 20        | 4              |
        | 24.06.2025 14:45 | 20        | 4              |
      Wenn der Speicher ausgelegt wird
      Dann beträgt der Speicherbedarf 4 MWh
      Und der Anteil erneuerbarer Energien beträgt mehr als 75 %
