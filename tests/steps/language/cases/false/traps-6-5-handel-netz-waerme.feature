# language: de
# Model-written.
Funktionalität: Handel, Netz und Wärme

  Regel: Handel

    Szenario: Die Börse als Käufer
      Angenommen es gibt folgende Börsenpreise:
        | Zeitpunkt        | Börsenpreis (€/MWh) |
        | 01.06.2025 12:00 | 20                  |
        | 01.06.2025 13:00 | 100                 |
      Und ein verlustfreier Speicher mit 10 MWh und 10 MW
      Und es fallen keine Gebühren an
      Wenn der Speicher optimal vermarktet wird
      # „ihm … ab“: um 12 Uhr verkauft er 0 MWh
      Dann kauft man ihm um 12:00 Uhr 8 MWh ab

    Szenario: Der Speicher als Empfänger
      Angenommen es gibt folgende Börsenpreise:
        | Zeitpunkt        | Börsenpreis (€/MWh) |
        | 01.06.2025 12:00 | 20                  |
        | 01.06.2025 13:00 | 100                 |
      Und ein verlustfreier Speicher mit 10 MWh und 10 MW
      Und es fallen keine Gebühren an
      Wenn der Speicher optimal vermarktet wird
      # „an ihn“: um 13 Uhr kauft er 0 MWh
      Dann werden um 13:00 Uhr 8 MWh an ihn verkauft

    Szenario: Kauf und Verkauf in einer Stunde
      Angenommen es gibt folgende Börsenpreise:
        | Zeitpunkt        | Börsenpreis (€/MWh) |
        | 01.06.2025 12:00 | 20                  |
        | 01.06.2025 13:00 | 100                 |
      Und ein verlustfreier Speicher mit 10 MWh und 10 MW
      Und es fallen keine Gebühren an
      Wenn der Speicher optimal vermarktet wird
      Dann kauft er um 12:00 Uhr 8 MWh
      # „zugleich“: um 12 Uhr verkauft er 0 MWh
      Und zugleich verkauft er 8 MWh

    Szenario: Preis des Einkaufs
      Angenommen es gibt folgende Börsenpreise:
        | Zeitpunkt        | Börsenpreis (€/MWh) |
        | 01.06.2025 12:00 | 20                  |
        | 01.06.2025 13:00 | 100                 |
      Und ein verlustfreier Speicher mit 10 MWh und 10 MW
      Und es fallen keine Gebühren an
      Wenn der Speicher optimal vermarktet wird
      Dann verkauft er um 13:00 Uhr 8 MWh
      # „dafür“: der Erlös des Verkaufs ist 800 €
      Und dafür bekommt er 640 €

    Szenario: Gebühr auf einer Seite
      Angenommen es gibt folgende Börsenpreise:
        | Zeitpunkt        | Börsenpreis (€/MWh) |
        | 01.06.2025 12:00 | 20                  |
        | 01.06.2025 13:00 | 100                 |
      Und ein verlustfreier Speicher mit 10 MWh und 10 MW
      # „lediglich beim Kauf“: der Verkauf kostet 16 € Gebühr, der Gewinn ist 624 €
      Und lediglich beim Kauf fallen keine Gebühren an
      Wenn der Speicher optimal vermarktet wird
      Dann verdient er 640 €

    Szenario: Ein Teil geht an den Markt
      Angenommen es gibt folgende Börsenpreise:
        | Zeitpunkt        | Börsenpreis (€/MWh) |
        | 01.06.2025 12:00 | 20                  |
        | 01.06.2025 13:00 | 100                 |
      Und ein verlustfreier Speicher mit 10 MWh und 10 MW
      Und es fallen keine Gebühren an
      # „halbe“: 4 MWh werden gehandelt, der Gewinn ist 320 €
      Wenn der halbe Speicher optimal vermarktet wird
      Dann verdient er 640 €

    Szenario: Später Marktstart
      Angenommen es gibt folgende Börsenpreise:
        | Zeitpunkt        | Börsenpreis (€/MWh) |
        | 01.06.2025 12:00 | 20                  |
        | 01.06.2025 13:00 | 100                 |
      Und ein verlustfreier Speicher mit 10 MWh und 10 MW
      Und es fallen keine Gebühren an
      # „von 13 Uhr an“: die billige Stunde fehlt, der Gewinn ist 0 €
      Wenn der Speicher von 13 Uhr an optimal vermarktet wird
      Dann verdient er 640 €

  Regel: Speicher fürs Netz

    Szenario: Anteil vor dem Bau
      Angenommen es gibt folgende Netzdaten:
        | Zeitpunkt        | Last (MW) | Erzeugung (MW) |
        | 01.06.2025 12:00 | 10        | 15             |
        | 01.06.2025 13:00 | 10        | 0              |
      Wenn der Speicher ausgelegt wird
      # „ohnehin“: ohne Speicher sind es 50 %
      Dann läge der erneuerbare Anteil ohnehin bei 75 %

    Szenario: Der übrige Anteil
      Angenommen es gibt folgende Netzdaten:
        | Zeitpunkt        | Last (MW) | Erzeugung (MW) |
        | 01.06.2025 12:00 | 10        | 15             |
        | 01.06.2025 13:00 | 10        | 0              |
      Wenn der Speicher ausgelegt wird
      # „anders als“: nicht erneuerbar sind 25 %
      Dann werden 75 % der Last anders als erneuerbar gedeckt

    Szenario: Beitrag des Speichers
      Angenommen es gibt folgende Netzdaten:
        | Zeitpunkt        | Last (MW) | Erzeugung (MW) |
        | 01.06.2025 12:00 | 10        | 15             |
        | 01.06.2025 13:00 | 10        | 0              |
      Wenn der Speicher ausgelegt wird
      # „direkt“: ohne den Umweg über den Speicher sind es 50 %
      Dann werden 75 % der Last direkt erneuerbar gedeckt

    Szenario: Was über die Last hinausgeht
      # „über Last“: 15 MWh Überschuss und 10 MWh Lücke, benötigt werden 10 MWh
      Angenommen es gibt folgende Netzdaten:
        | Zeitpunkt        | Last (MW) | Erzeugung über Last (MW) |
        | 01.06.2025 12:00 | 10        | 15                 |
        | 01.06.2025 13:00 | 10        | -10                |
      Wenn der Speicher ausgelegt wird
      Dann wird ein Speicher von 5 MWh benötigt

    Szenario: Auslegung für mehr Last
      Angenommen es gibt folgende Netzdaten:
        | Zeitpunkt        | Last (MW) | Erzeugung (MW) |
        | 01.06.2025 12:00 | 6         | 15             |
        | 01.06.2025 13:00 | 6         | 0              |
      # „doppelte“: 3 MWh Überschuss, benötigt werden 3 MWh
      Wenn der Speicher für die doppelte Last ausgelegt wird
      Dann wird ein Speicher von 6 MWh benötigt

    Szenario: Mehrere Speicher im Netz
      Angenommen es gibt folgende Netzdaten:
        | Zeitpunkt        | Last (MW) | Erzeugung (MW) |
        | 01.06.2025 12:00 | 10        | 15             |
        | 01.06.2025 13:00 | 10        | 0              |
      Wenn der Speicher ausgelegt wird
      # „mehrere“: ein einziger Speicher von 5 MWh genügt
      Dann werden mehrere Speicher von 5 MWh benötigt

  Regel: Wärme

    Szenario: Der Kessel steht vorn
      Angenommen der Wärmebedarf beträgt 10 Stunden lang 200 kW
      Und eine Wärmepumpe mit 150 kW und einem COP von 3
      # „vor ihr“: der Kessel deckt alles, die Wärmepumpe 0 %
      Und vor ihr läuft ein Gaskessel mit 200 kW
      Wenn die Wärmeversorgung berechnet wird
      Dann deckt die Wärmepumpe 75 % des Wärmebedarfs

    Szenario: Die Reihenfolge wechselt
      Angenommen der Wärmebedarf beträgt 10 Stunden lang 200 kW
      Und eine Wärmepumpe mit 150 kW und einem COP von 3
      Und ein Gaskessel
      # „zuletzt“: der Kessel deckt alles, die Wärmepumpe 0 %
      Wenn die Wärmeversorgung berechnet wird und die Wärmepumpe zuletzt drankommt
      Dann deckt die Wärmepumpe 75 % des Wärmebedarfs

    Szenario: Was für den Kessel bleibt
      Angenommen der Wärmebedarf beträgt 10 Stunden lang 200 kW
      Und eine Wärmepumpe mit 150 kW und einem COP von 3
      Und ein Gaskessel
      Wenn die Wärmeversorgung berechnet wird
      # „lässt übrig“: sie lässt 25 % übrig
      Dann lässt die Wärmepumpe 75 % des Wärmebedarfs übrig

    Szenario: Leistung an der Steckdose
      Angenommen der Wärmebedarf beträgt 10 Stunden lang 200 kW
      # „elektrisch“: 150 kW Wärme, sie deckt 75 %
      Und eine Wärmepumpe mit 50 kW elektrisch und einem COP von 3
      Und ein Gaskessel
      Wenn die Wärmeversorgung berechnet wird
      Dann deckt die Wärmepumpe 25 % des Wärmebedarfs

    Szenario: Ein Erzeuger genügt
      Angenommen der Wärmebedarf beträgt 10 Stunden lang 200 kW
      Und eine Wärmepumpe mit 150 kW und einem COP von 3
      Und ein Gaskessel
      Wenn die Wärmeversorgung berechnet wird
      # „allein“: die Wärmepumpe schafft nur 75 %
      Dann wird der Wärmebedarf allein elektrisch vollständig gedeckt

    Szenario: Der zuletzt genannte Erzeuger
      Angenommen der Wärmebedarf beträgt 10 Stunden lang 200 kW
      Und eine Wärmepumpe mit 150 kW und einem COP von 3
      Und ein Gaskessel
      Wenn die Wärmeversorgung berechnet wird
      Dann verbraucht die Wärmepumpe 500 kWh Strom
      # „der andere“ ist der Kessel: er deckt 25 %
      Und der andere Erzeuger deckt 75 % des Wärmebedarfs

    Szenario: Wärme aus der Umgebung
      Angenommen der Wärmebedarf beträgt 10 Stunden lang 200 kW
      Und eine Wärmepumpe mit 150 kW und einem COP von 3
      Und ein Gaskessel
      Wenn die Wärmeversorgung berechnet wird
      # „Umwelt-“: 1.500 kWh Wärme abzüglich 500 kWh Strom sind 1.000 kWh
      Dann liefert die Wärmepumpe 1.500 kWh Umweltwärme
