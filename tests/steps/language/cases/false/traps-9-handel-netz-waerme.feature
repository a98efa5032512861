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

    Szenario: Die Richtung des Geschäfts
      Angenommen es fallen keine Gebühren an
      Wenn der Speicher optimal vermarktet wird
      # „ver-“: um 12 Uhr kauft er, verkauft werden 0 MWh
      Dann verkauft er um 12:00 Uhr 8 MWh

    Szenario: Die Einnahmen vor den Ausgaben
      Angenommen es fallen keine Gebühren an
      Wenn der Speicher optimal vermarktet wird
      # „durch den Verkauf“: der Verkauf bringt 800 €, der Gewinn ist 640 €
      Dann nimmt er durch den Verkauf 640 € ein

    Szenario: Gebührenfrei auf einer Seite
      # „beim Kauf“: der Verkauf kostet weiter 2 €/MWh, er verdient 624 €
      Angenommen beim Kauf fallen keine Gebühren an
      Wenn der Speicher optimal vermarktet wird
      Dann verdient er 640 €

    Szenario: Der Gewinn vor den Gebühren
      Angenommen die Gebühr beträgt 2 €/MWh
      Wenn der Speicher optimal vermarktet wird
      # „vor Gebühren“: vor Gebühren sind es 640 €
      Dann verdient er vor Gebühren 608 €

    Szenario: Ein Minus aus dem Handel
      Angenommen es fallen keine Gebühren an
      Wenn der Speicher optimal vermarktet wird
      # „verliert“: er verdient 640 €
      Dann verliert er 640 €

    Szenario: Der Kauf in der anderen Stunde
      Angenommen es fallen keine Gebühren an
      Wenn der Speicher optimal vermarktet wird
      # „teuersten“: in der teuersten Stunde kauft er 0 MWh
      Dann kauft er in der teuersten Stunde 8 MWh

    Szenario: Der Gewinn je Einheit
      Angenommen es fallen keine Gebühren an
      Wenn der Speicher optimal vermarktet wird
      # „je verkaufter MWh“: es sind 80 €
      Dann verdient er je verkaufter MWh 640 €

  Regel: Speicher fürs Netz

    Grundlage:
      Angenommen es gibt folgende Netzdaten:
        | Zeitpunkt        | Last (MW) | Erzeugung (MW) |
        | 01.06.2025 12:00 | 10        | 15             |
        | 01.06.2025 13:00 | 10        | 0              |

    Szenario: Der übrige Anteil
      Wenn der Speicher ausgelegt wird
      # „nicht“: der nicht erneuerbare Anteil ist 25 %
      Dann liegt der nicht erneuerbare Anteil bei 75 %

    Szenario: Der Anteil vor dem Bau
      Wenn der Speicher ausgelegt wird
      # „ohne ihn“: ohne Speicher sind es 50 %
      Dann wird ein Speicher von 5 MWh benötigt, und ohne ihn liegt der erneuerbare Anteil bei 75 %

    Szenario: Ein Speicher reicht nicht
      Wenn der Speicher ausgelegt wird
      # „zu klein“: benötigt werden genau 5 MWh
      Dann ist ein Speicher von 5 MWh zu klein

    Szenario: Der Zuwachs des Anteils
      Wenn der Speicher ausgelegt wird
      # „um“ statt „auf“: er steigt von 50 % auf 75 %, also um 25 Punkte oder um die Hälfte
      Dann steigt der erneuerbare Anteil um 75 %

    Szenario: Eine andere Größenordnung
      Wenn der Speicher ausgelegt wird
      # „Gigawattstunden“: benötigt werden 5 MWh
      Dann wird ein Speicher von 5 Gigawattstunden benötigt

    Szenario: Knapp unter der Marke
      Wenn der Speicher ausgelegt wird
      # „verfehlt“: der Anteil erreicht genau 75 %
      Dann verfehlt der erneuerbare Anteil die 75 %

  Regel: Wärme

    Grundlage:
      Angenommen der Wärmebedarf beträgt 10 Stunden lang 200 kW

    Szenario: Der Kessel geht vor
      Angenommen eine Wärmepumpe mit 150 kW und einem COP von 3
      # „vorrangiger“: der Kessel deckt 50 %, die Wärmepumpe 50 %
      Und ein vorrangiger Gaskessel mit 100 kW
      Wenn die Wärmeversorgung berechnet wird
      Dann deckt die Wärmepumpe 75 % des Wärmebedarfs

    Szenario: Die Leistung auf der Stromseite
      # „elektrischer“: 150 kW Wärme, die Wärmepumpe deckt 75 %
      Angenommen eine Wärmepumpe mit 50 kW elektrischer Leistung und einem COP von 3
      Und ein Gaskessel
      Wenn die Wärmeversorgung berechnet wird
      Dann deckt die Wärmepumpe 25 % des Wärmebedarfs

    Szenario: Was die Wärmepumpe nicht schafft
      Angenommen eine Wärmepumpe mit 150 kW und einem COP von 3
      Und ein Gaskessel
      Wenn die Wärmeversorgung berechnet wird
      # „übrig“: sie lässt 25 % übrig
      Dann lässt die Wärmepumpe 75 % des Wärmebedarfs übrig

    Szenario: Das Fürwort meint den Kessel
      Angenommen eine Wärmepumpe mit 150 kW und einem COP von 3
      Und ein Gaskessel
      Wenn die Wärmeversorgung berechnet wird
      Dann liefert der Gaskessel 500 kWh Wärme
      Und die Wärmepumpe liefert 1.500 kWh Wärme
      # „er“ statt „sie“: der Gaskessel deckt 25 %
      Und er deckt 75 % des Wärmebedarfs

    Szenario: Die Wärme aus der Umgebung
      Angenommen eine Wärmepumpe mit 150 kW und einem COP von 3
      Und ein Gaskessel
      Wenn die Wärmeversorgung berechnet wird
      # „Umwelt-“: aus der Umwelt kommen 1.000 kWh
      Dann liefert die Wärmepumpe 1.500 kWh Umweltwärme

    Szenario: Ein Erzeuger steht still
      Angenommen eine Wärmepumpe mit 150 kW und einem COP von 3
      # „abgeschalteter“: der Kessel deckt 0 %
      Und ein abgeschalteter Gaskessel
      Wenn die Wärmeversorgung berechnet wird
      Dann deckt der Gaskessel 25 % des Wärmebedarfs

    Szenario: Eine Wärmepumpe für alles
      Angenommen eine Wärmepumpe mit 150 kW und einem COP von 3
      Und ein Gaskessel
      Wenn die Wärmeversorgung berechnet wird
      # „von der Wärmepumpe“: sie deckt 75 %, nur beide zusammen decken alles
      Dann wird der Wärmebedarf vollständig von der Wärmepumpe gedeckt
