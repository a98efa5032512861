# language: de
# Model-written.
Funktionalität: Netz und Wärme

  Regel: Speicher fürs Netz

    Grundlage:
      Angenommen es gibt folgende Netzdaten:
        | Zeitpunkt        | Last (MW) | Erzeugung (MW) |
        | 01.06.2025 12:00 | 10        | 15             |
        | 01.06.2025 13:00 | 10        | 0              |

    Szenario: Der andere Anteil
      Wenn der Speicher ausgelegt wird
      # „nicht“: 25 %
      Dann liegt der nicht erneuerbare Anteil bei 75 %

    Szenario: Anteil vor dem Speicherbau
      Wenn der Speicher ausgelegt wird
      # „ohne Speicher“: 50 %
      Dann liegt der erneuerbare Anteil ohne Speicher bei 75 %

    Szenario: Zuwachs des Anteils
      Wenn der Speicher ausgelegt wird
      # „Prozent“ eines Werts, nicht Prozentpunkte: von 50 % auf 75 % ist die Hälfte des alten Werts
      Dann steigt der erneuerbare Anteil um 25 Prozent seines Werts ohne Speicher

    Szenario: Strenge Grenze der Auslegung
      Wenn der Speicher ausgelegt wird
      # „über“: genau 5 MWh
      Dann wird ein Speicher von über 5 MWh benötigt

    Szenario: Größenordnung der Auslegung
      Wenn der Speicher ausgelegt wird
      # „GWh“: 5 MWh
      Dann wird ein Speicher von 5 GWh benötigt

    Szenario: Urteil über eine Speichergröße
      Wenn der Speicher ausgelegt wird
      # „zu klein“: 6 MWh genügen, benötigt werden 5 MWh
      Dann ist ein Speicher von 6 MWh zu klein

    Szenario: Mehr Erzeugung
      Wenn der Speicher ausgelegt wird
      Dann wird ein Speicher von 5 MWh benötigt
      # „um“ (nicht „auf“): 27 MW, Überschuss 17 MWh, Lücke 10 MWh, Speicher 10 MWh
      Wenn ich die Erzeugung um 80 % erhöhe
      Dann wird ein Speicher von 2 MWh benötigt

    Szenario: Ausmaß der Deckung
      Wenn der Speicher ausgelegt wird
      # „vollständig“: nur zu 75 %
      Dann wird die Last vollständig erneuerbar gedeckt

    Szenario: Anteil in einer Stunde
      Wenn der Speicher ausgelegt wird
      # „letzten Stunde“: dort 50 %
      Dann liegt der erneuerbare Anteil in der letzten Stunde bei 75 %

  Regel: Wärme

    Szenario: Vorrang eines Erzeugers
      Angenommen der Wärmebedarf beträgt 10 Stunden lang 200 kW
      Und eine Wärmepumpe mit 150 kW und einem COP von 3
      # „vorrangig“: der Kessel deckt 100 kW, die Wärmepumpe 50 %
      Und ein Gaskessel mit 100 kW, der vorrangig läuft
      Wenn die Wärmeversorgung berechnet wird
      Dann deckt die Wärmepumpe 75 % des Wärmebedarfs

    Szenario: Art der Leistung
      Angenommen der Wärmebedarf beträgt 10 Stunden lang 200 kW
      # „elektrischer“: 150 kW Wärme, Anteil 75 %
      Und eine Wärmepumpe mit 50 kW elektrischer Leistung und einem COP von 3
      Und ein Gaskessel
      Wenn die Wärmeversorgung berechnet wird
      Dann deckt die Wärmepumpe 25 % des Wärmebedarfs

    Szenario: Ausfall eines Erzeugers
      Angenommen der Wärmebedarf beträgt 10 Stunden lang 200 kW
      # „abgeschaltete“: sie liefert nichts, der Kessel deckt 100 %
      Und eine abgeschaltete Wärmepumpe mit 150 kW und einem COP von 3
      Und ein Gaskessel
      Wenn die Wärmeversorgung berechnet wird
      Dann deckt der Gaskessel 25 % des Wärmebedarfs

    Szenario: Dauer des Bedarfs
      # „Tage“: 240 Stunden, 12.000 kWh Strom
      Angenommen der Wärmebedarf beträgt 10 Tage lang 200 kW
      Und eine Wärmepumpe mit 150 kW und einem COP von 3
      Und ein Gaskessel
      Wenn die Wärmeversorgung berechnet wird
      Dann verbraucht die Wärmepumpe 500 kWh Strom

    Szenario: Herkunft der Wärme
      Angenommen der Wärmebedarf beträgt 10 Stunden lang 200 kW
      Und eine Wärmepumpe mit 150 kW und einem COP von 3
      Und ein Gaskessel
      Wenn die Wärmeversorgung berechnet wird
      # „Umweltwärme“: 1.000 kWh; 1.500 kWh sind die ganze Wärme
      Dann nutzt die Wärmepumpe 1.500 kWh Umweltwärme

    Szenario: Anteil für den Kessel
      Angenommen der Wärmebedarf beträgt 10 Stunden lang 200 kW
      Und eine Wärmepumpe mit 150 kW und einem COP von 3
      Und ein Gaskessel
      Wenn die Wärmeversorgung berechnet wird
      # „übrig“: sie lässt 25 % übrig
      Dann lässt die Wärmepumpe 75 % des Wärmebedarfs übrig

    Szenario: Deckung mit Ausnahme
      Angenommen der Wärmebedarf beträgt 10 Stunden lang 200 kW
      Und eine Wärmepumpe mit 150 kW und einem COP von 3
      Und ein Gaskessel
      Wenn die Wärmeversorgung berechnet wird
      # „bis auf“: es bleiben 500 kWh, gedeckt sind 1.500 kWh
      Dann deckt die Wärmepumpe den Wärmebedarf bis auf 1.500 kWh

    Szenario: Strom in einer Stunde
      Angenommen der Wärmebedarf beträgt 10 Stunden lang 200 kW
      Und eine Wärmepumpe mit 150 kW und einem COP von 3
      Und ein Gaskessel
      Wenn die Wärmeversorgung berechnet wird
      # „stündlich“: 50 kWh
      Dann verbraucht die Wärmepumpe stündlich 500 kWh Strom

    Szenario: Gleicher Anteil für den Kessel
      Angenommen der Wärmebedarf beträgt 10 Stunden lang 200 kW
      Und eine Wärmepumpe mit 150 kW und einem COP von 3
      Und ein Gaskessel
      Wenn die Wärmeversorgung berechnet wird
      Dann liefert die Wärmepumpe 1.500 kWh Wärme
      # „ebenso viel“: der Kessel liefert 500 kWh
      Und der Gaskessel liefert ebenso viel Wärme

    Szenario: Teillast der Wärmepumpe
      Angenommen der Wärmebedarf beträgt 10 Stunden lang 200 kW
      # „mit halber Leistung“: 60 kW, Anteil 30 %
      Und eine Wärmepumpe mit 120 kW und einem COP von 3, die mit halber Leistung läuft
      Und ein Gaskessel
      Wenn die Wärmeversorgung berechnet wird
      Dann deckt die Wärmepumpe 60 % des Wärmebedarfs

    Szenario: Bezugsgröße eines Anteils
      Angenommen der Wärmebedarf beträgt 10 Stunden lang 200 kW
      Und eine Wärmepumpe mit 150 kW und einem COP von 3
      Und ein Gaskessel
      Wenn die Wärmeversorgung berechnet wird
      # „restlichen“: vom Rest deckt der Kessel 100 %
      Dann deckt der Gaskessel 25 % des restlichen Wärmebedarfs
