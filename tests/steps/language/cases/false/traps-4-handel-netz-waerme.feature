# language: de
# Model-written.
Funktionalität: Handel, Netz und Wärme

  Szenario: Verkauf am Mittag
    Angenommen es gibt folgende Börsenpreise:
      | Zeitpunkt | Börsenpreis (€/MWh) |
      | 01.06.2025 12:00 | 20 |
      | 01.06.2025 13:00 | 100 |
    Und ein verlustfreier Speicher mit 10 MWh und 10 MW
    Und es fallen keine Gebühren an
    Wenn der Speicher optimal vermarktet wird
    # Wort: „verkauft“. Richtig: um 12 Uhr kauft er 8 MWh
    Dann verkauft er um 12:00 Uhr 8 MWh

  Szenario: Gewinn je Megawattstunde
    Angenommen es gibt folgende Börsenpreise:
      | Zeitpunkt | Börsenpreis (€/MWh) |
      | 01.06.2025 12:00 | 20 |
      | 01.06.2025 13:00 | 100 |
    Und ein verlustfreier Speicher mit 10 MWh und 10 MW
    Und es fallen keine Gebühren an
    Wenn der Speicher optimal vermarktet wird
    # Wort: „je“. Richtig: 80 € je gehandelter MWh
    Dann verdient er 640 € je MWh

  Szenario: Verlust im Handel
    Angenommen es gibt folgende Börsenpreise:
      | Zeitpunkt | Börsenpreis (€/MWh) |
      | 01.06.2025 12:00 | 20 |
      | 01.06.2025 13:00 | 100 |
    Und ein verlustfreier Speicher mit 10 MWh und 10 MW
    Und es fallen keine Gebühren an
    Wenn der Speicher optimal vermarktet wird
    # Wort: „verliert“. Richtig: Gewinn 640 €
    Dann verliert er 640 €

  Szenario: Kauf nach dem Verkauf
    Angenommen es gibt folgende Börsenpreise:
      | Zeitpunkt | Börsenpreis (€/MWh) |
      | 01.06.2025 12:00 | 20 |
      | 01.06.2025 13:00 | 100 |
    Und ein verlustfreier Speicher mit 10 MWh und 10 MW
    Und es fallen keine Gebühren an
    Wenn der Speicher optimal vermarktet wird
    # Wort: „nach“. Richtig: nach 13 Uhr kein Kauf
    Dann kauft er nach 13:00 Uhr 8 MWh

  Szenario: Die Börse als Käufer
    Angenommen es gibt folgende Börsenpreise:
      | Zeitpunkt | Börsenpreis (€/MWh) |
      | 01.06.2025 12:00 | 20 |
      | 01.06.2025 13:00 | 100 |
    Und ein verlustfreier Speicher mit 10 MWh und 10 MW
    Und es fallen keine Gebühren an
    Wenn der Speicher optimal vermarktet wird
    # Wort: „Börse“. Richtig: um 12 Uhr kauft der Speicher von der Börse
    Dann kauft die Börse um 12:00 Uhr 8 MWh vom Speicher

  Szenario: Gewinngrenze überschritten
    Angenommen es gibt folgende Börsenpreise:
      | Zeitpunkt | Börsenpreis (€/MWh) |
      | 01.06.2025 12:00 | 20 |
      | 01.06.2025 13:00 | 100 |
    Und ein verlustfreier Speicher mit 10 MWh und 10 MW
    Und es fallen keine Gebühren an
    Wenn der Speicher optimal vermarktet wird
    # Wort: „übersteigt“. Richtig: genau 640 €
    Dann übersteigt der Gewinn 640 €

  Szenario: Gebühr nur beim Kauf
    Angenommen es gibt folgende Börsenpreise:
      | Zeitpunkt | Börsenpreis (€/MWh) |
      | 01.06.2025 12:00 | 20 |
      | 01.06.2025 13:00 | 100 |
    Und ein verlustfreier Speicher mit 10 MWh und 10 MW
    # Wort: „Kauf“. Richtig: 640 − 40 = 600 €
    Und die Gebühr beträgt 5 €/MWh nur beim Kauf
    Wenn der Speicher optimal vermarktet wird
    Dann verdient er 560 €

  Szenario: Handelsleistung gesenkt
    Angenommen es gibt folgende Börsenpreise:
      | Zeitpunkt | Börsenpreis (€/MWh) |
      | 01.06.2025 12:00 | 20 |
      | 01.06.2025 13:00 | 100 |
    Und ein verlustfreier Speicher mit 10 MWh und 10 MW
    Und es fallen keine Gebühren an
    Wenn der Speicher optimal vermarktet wird
    # Wort: „um“. Richtig: 4 MW, Gewinn 320 €
    Und ich die Leistung um 6 MW senke
    Dann verdient er 480 €

  Szenario: Fossiler Anteil
    Angenommen es gibt folgende Netzdaten:
      | Zeitpunkt | Last (MW) | Erzeugung (MW) |
      | 01.06.2025 12:00 | 10 | 15 |
      | 01.06.2025 13:00 | 10 | 0 |
    Wenn der Speicher ausgelegt wird
    # Wort: „fossile“. Richtig: 25 % nicht erneuerbar
    Dann liegt der fossile Anteil bei 75 %

  Szenario: Anteil ohne Netzspeicher
    Angenommen es gibt folgende Netzdaten:
      | Zeitpunkt | Last (MW) | Erzeugung (MW) |
      | 01.06.2025 12:00 | 10 | 15 |
      | 01.06.2025 13:00 | 10 | 0 |
    Wenn der Speicher ausgelegt wird
    # Wort: „ohne“. Richtig: ohne Speicher 50 %
    Dann liegt der erneuerbare Anteil ohne Speicher bei 75 %

  Szenario: Anteil um Punkte gestiegen
    Angenommen es gibt folgende Netzdaten:
      | Zeitpunkt | Last (MW) | Erzeugung (MW) |
      | 01.06.2025 12:00 | 10 | 15 |
      | 01.06.2025 13:00 | 10 | 0 |
    Wenn der Speicher ausgelegt wird
    # Wort: „um“. Richtig: von 50 auf 75 %
    Dann steigt der erneuerbare Anteil um 75 %

  Szenario: Zwei Netzspeicher
    Angenommen es gibt folgende Netzdaten:
      | Zeitpunkt | Last (MW) | Erzeugung (MW) |
      | 01.06.2025 12:00 | 10 | 15 |
      | 01.06.2025 13:00 | 10 | 0 |
    Wenn der Speicher ausgelegt wird
    # Wort: „zwei“. Richtig: insgesamt 5 MWh
    Dann werden zwei Speicher von je 5 MWh benötigt

  Szenario: Anteil in jeder Stunde
    Angenommen es gibt folgende Netzdaten:
      | Zeitpunkt | Last (MW) | Erzeugung (MW) |
      | 01.06.2025 12:00 | 10 | 15 |
      | 01.06.2025 13:00 | 10 | 0 |
    Wenn der Speicher ausgelegt wird
    # Wort: „jederzeit“. Richtig: um 13 Uhr 50 %
    Dann liegt der erneuerbare Anteil jederzeit bei mindestens 75 %

  Szenario: Erzeugung in Kilowatt
    # Wort: „kW“. Richtig: kein Überschuss, Speicher 0 MWh
    Angenommen es gibt folgende Netzdaten:
      | Zeitpunkt | Last (MW) | Erzeugung (kW) |
      | 01.06.2025 12:00 | 10 | 15 |
      | 01.06.2025 13:00 | 10 | 0 |
    Wenn der Speicher ausgelegt wird
    Dann wird ein Speicher von 5 MWh benötigt

  Szenario: Wärmepumpe erzeugt Strom
    Angenommen der Wärmebedarf beträgt 10 Stunden lang 200 kW
    Und eine Wärmepumpe mit 150 kW und einem COP von 3
    Und ein Gaskessel
    Wenn die Wärmeversorgung berechnet wird
    # Wort: „erzeugt“. Richtig: sie verbraucht 500 kWh Strom
    Dann erzeugt die Wärmepumpe 500 kWh Strom

  Szenario: Ungedeckter Anteil
    Angenommen der Wärmebedarf beträgt 10 Stunden lang 200 kW
    Und eine Wärmepumpe mit 150 kW und einem COP von 3
    Und ein Gaskessel
    Wenn die Wärmeversorgung berechnet wird
    # Wort: „ungedeckt“. Richtig: sie lässt 25 % ungedeckt
    Dann lässt die Wärmepumpe 75 % des Wärmebedarfs ungedeckt

  Szenario: Vergleich der Erzeuger
    Angenommen der Wärmebedarf beträgt 10 Stunden lang 200 kW
    Und eine Wärmepumpe mit 150 kW und einem COP von 3
    Und ein Gaskessel
    Wenn die Wärmeversorgung berechnet wird
    # Wort: „viermal“. Richtig: 1.500 gegen 500 kWh, dreimal
    Dann liefert die Wärmepumpe mehr als viermal so viel Wärme wie der Gaskessel

  Szenario: Vorsprung der Wärmepumpe
    Angenommen der Wärmebedarf beträgt 10 Stunden lang 200 kW
    Und eine Wärmepumpe mit 150 kW und einem COP von 3
    Und ein Gaskessel
    Wenn die Wärmeversorgung berechnet wird
    # Wort: „mehr“. Richtig: 1.000 kWh mehr
    Dann liefert die Wärmepumpe 1.500 kWh mehr Wärme als der Gaskessel

  Szenario: Erzeuger gemeinsam
    Angenommen der Wärmebedarf beträgt 10 Stunden lang 200 kW
    Und eine Wärmepumpe mit 150 kW und einem COP von 3
    Und ein Gaskessel
    Wenn die Wärmeversorgung berechnet wird
    # Wort: „zusammen“. Richtig: zusammen 100 %
    Dann deckt die Wärmepumpe zusammen mit dem Gaskessel 75 % des Wärmebedarfs

  Szenario: Strombedarf als Leistung
    Angenommen der Wärmebedarf beträgt 10 Stunden lang 200 kW
    Und eine Wärmepumpe mit 150 kW und einem COP von 3
    Und ein Gaskessel
    Wenn die Wärmeversorgung berechnet wird
    # Wort: „kW“. Richtig: 50 kW, 500 kWh
    Dann verbraucht die Wärmepumpe 500 kW Strom

  Szenario: Elektrische Leistung der Wärmepumpe
    Angenommen der Wärmebedarf beträgt 10 Stunden lang 200 kW
    # Wort: „elektrisch“. Richtig: 450 kW Wärme, 100 %
    Und eine Wärmepumpe mit 150 kW elektrisch und einem COP von 3
    Und ein Gaskessel
    Wenn die Wärmeversorgung berechnet wird
    Dann deckt die Wärmepumpe 75 % des Wärmebedarfs

  Szenario: Kessel zuerst
    Angenommen der Wärmebedarf beträgt 10 Stunden lang 200 kW
    Und eine Wärmepumpe mit 150 kW und einem COP von 3
    # Wort: „davor“. Richtig: der Kessel deckt alles, die Wärmepumpe 0 %
    Und davor ein Gaskessel mit 200 kW
    Wenn die Wärmeversorgung berechnet wird
    Dann deckt die Wärmepumpe 75 % des Wärmebedarfs

  Szenario: Wärmebedarf als Energie
    # Wort: „kWh“. Richtig: 20 kW je Stunde, die Wärmepumpe deckt 100 %
    Angenommen der Wärmebedarf beträgt in 10 Stunden gleichmäßig verteilt 200 kWh
    Und eine Wärmepumpe mit 150 kW und einem COP von 3
    Und ein Gaskessel
    Wenn die Wärmeversorgung berechnet wird
    Dann deckt die Wärmepumpe 75 % des Wärmebedarfs

  Szenario: COP erhöht
    Angenommen der Wärmebedarf beträgt 10 Stunden lang 200 kW
    Und eine Wärmepumpe mit 150 kW und einem COP von 3
    Und ein Gaskessel
    Wenn die Wärmeversorgung berechnet wird
    # Wort: „um“. Richtig: COP 8, 187,5 kWh Strom
    Und ich den COP um 5 erhöhe
    Dann verbraucht die Wärmepumpe 300 kWh Strom
