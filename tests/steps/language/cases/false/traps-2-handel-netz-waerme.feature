# language: de
# Model-written.
Funktionalität: Fallen zu Handel, Netz und Wärme

  Szenario: Der Markt als Käufer
    Angenommen es gibt folgende Börsenpreise:
      | Zeitpunkt        | Börsenpreis (€/MWh) |
      | 01.06.2025 12:00 | 20                  |
      | 01.06.2025 13:00 | 100                 |
    Und ein verlustfreier Speicher mit 10 MWh und 10 MW
    Und es fallen keine Gebühren an
    Wenn der Speicher optimal vermarktet wird
    # „Markt“ ist Käufer: Um 12 Uhr kauft der Speicher 8 MWh, der Markt kauft ihm 0 MWh ab.
    Dann kauft der Markt um 12:00 Uhr 8 MWh

  Szenario: Dem Speicher wird verkauft
    Angenommen es gibt folgende Börsenpreise:
      | Zeitpunkt        | Börsenpreis (€/MWh) |
      | 01.06.2025 12:00 | 20                  |
      | 01.06.2025 13:00 | 100                 |
    Und ein verlustfreier Speicher mit 10 MWh und 10 MW
    Und es fallen keine Gebühren an
    Wenn der Speicher optimal vermarktet wird
    # „ihm“: Um 13 Uhr verkauft er selbst 8 MWh; ihm werden 0 MWh verkauft.
    Dann werden ihm um 13:00 Uhr 8 MWh verkauft

  Szenario: Gewinn je Megawattstunde
    Angenommen es gibt folgende Börsenpreise:
      | Zeitpunkt        | Börsenpreis (€/MWh) |
      | 01.06.2025 12:00 | 20                  |
      | 01.06.2025 13:00 | 100                 |
    Und ein verlustfreier Speicher mit 10 MWh und 10 MW
    Und es fallen keine Gebühren an
    Wenn der Speicher optimal vermarktet wird
    # „pro“: Es sind 80 € pro MWh, 640 € insgesamt.
    Dann verdient er 640 € pro MWh

  Szenario: Erlös ist nicht Gewinn
    Angenommen es gibt folgende Börsenpreise:
      | Zeitpunkt        | Börsenpreis (€/MWh) |
      | 01.06.2025 12:00 | 20                  |
      | 01.06.2025 13:00 | 100                 |
    Und ein verlustfreier Speicher mit 10 MWh und 10 MW
    Und es fallen keine Gebühren an
    Wenn der Speicher optimal vermarktet wird
    # „Verkaufserlös“: Der Erlös beträgt 800 €, der Gewinn 640 €.
    Dann beträgt der Verkaufserlös 640 €

  Szenario: Gewinn vor Gebühren
    Angenommen es gibt folgende Börsenpreise:
      | Zeitpunkt        | Börsenpreis (€/MWh) |
      | 01.06.2025 12:00 | 20                  |
      | 01.06.2025 13:00 | 100                 |
    Und ein verlustfreier Speicher mit 10 MWh und 10 MW
    Wenn der Speicher optimal vermarktet wird
    # „vor“: Vor Gebühren sind es 640 €, danach 608 €.
    Dann verdient er vor Gebühren 608 €

  Szenario: Gebühr nur beim Verkauf
    Angenommen es gibt folgende Börsenpreise:
      | Zeitpunkt        | Börsenpreis (€/MWh) |
      | 01.06.2025 12:00 | 20                  |
      | 01.06.2025 13:00 | 100                 |
    Und ein verlustfreier Speicher mit 10 MWh und 10 MW
    # „Verkaufs“ in „Verkaufsgebühr“: 640 − 40 = 600 € (584 €, falls beim Kauf 2 €/MWh bleiben).
    Und die Verkaufsgebühr beträgt 5 €/MWh
    Wenn der Speicher optimal vermarktet wird
    Dann verdient er 560 €

  Szenario: Kauf nach dem Mittag
    Angenommen es gibt folgende Börsenpreise:
      | Zeitpunkt        | Börsenpreis (€/MWh) |
      | 01.06.2025 12:00 | 20                  |
      | 01.06.2025 13:00 | 100                 |
    Und ein verlustfreier Speicher mit 10 MWh und 10 MW
    Und es fallen keine Gebühren an
    Wenn der Speicher optimal vermarktet wird
    # „nach“: Nach 13 Uhr kauft er nichts; die 8 MWh kauft er davor.
    Dann kauft er nach 13:00 Uhr 8 MWh

  Szenario: Leistung um einen Betrag gesenkt
    Angenommen es gibt folgende Börsenpreise:
      | Zeitpunkt        | Börsenpreis (€/MWh) |
      | 01.06.2025 12:00 | 20                  |
      | 01.06.2025 13:00 | 100                 |
    Und ein verlustfreier Speicher mit 10 MWh und 10 MW
    Und es fallen keine Gebühren an
    Wenn der Speicher optimal vermarktet wird
    Dann verdient er 640 €
    # „um“: Es bleiben 6 MW, Gewinn 6 × 80 = 480 €.
    Wenn ich die Leistung um 4 MW senke
    Dann verdient er 320 €

  Szenario: Nicht erneuerbarer Anteil
    Angenommen es gibt folgende Netzdaten:
      | Zeitpunkt        | Last (MW) | Erzeugung (MW) |
      | 01.06.2025 12:00 | 10        | 14             |
      | 01.06.2025 13:00 | 10        | 0              |
    Wenn der Speicher ausgelegt wird
    # „nicht“: Nicht erneuerbar sind 30 %, erneuerbar 70 %.
    Dann liegt der nicht erneuerbare Anteil bei 70 %

  Szenario: Anteil ohne Netzspeicher
    Angenommen es gibt folgende Netzdaten:
      | Zeitpunkt        | Last (MW) | Erzeugung (MW) |
      | 01.06.2025 12:00 | 10        | 14             |
      | 01.06.2025 13:00 | 10        | 0              |
    Wenn der Speicher ausgelegt wird
    # „ohne“: Ohne Speicher sind es 50 %.
    Dann liegt der erneuerbare Anteil ohne Speicher bei 70 %

  Szenario: Ein kleinerer Speicher reicht
    Angenommen es gibt folgende Netzdaten:
      | Zeitpunkt        | Last (MW) | Erzeugung (MW) |
      | 01.06.2025 12:00 | 10        | 14             |
      | 01.06.2025 13:00 | 10        | 0              |
    Wenn der Speicher ausgelegt wird
    # „reicht“: Nötig sind 4 MWh; 3 MWh reichen nicht (als Mindestwert gelesen wahr).
    Dann reicht ein Speicher von 3 MWh

  Szenario: Speicher in Kilowattstunden
    Angenommen es gibt folgende Netzdaten:
      | Zeitpunkt        | Last (MW) | Erzeugung (MW) |
      | 01.06.2025 12:00 | 10        | 14             |
      | 01.06.2025 13:00 | 10        | 0              |
    Wenn der Speicher ausgelegt wird
    # „kWh“: Benötigt werden 4 MWh, also 4.000 kWh.
    Dann wird ein Speicher von 4 kWh benötigt

  Szenario: Restlast in der Tabelle
    # „Rest“ in „Restlast“: Die Erzeugung ist schon abgezogen; es gibt keinen Überschuss, Speicher 0 MWh.
    Angenommen es gibt folgende Netzdaten:
      | Zeitpunkt        | Restlast (MW) | Erzeugung (MW) |
      | 01.06.2025 12:00 | 10            | 14             |
      | 01.06.2025 13:00 | 10            | 0              |
    Wenn der Speicher ausgelegt wird
    Dann wird ein Speicher von 4 MWh benötigt

  Szenario: Fossile Erzeugung in der Tabelle
    # „fossile“: Erneuerbar sind 0 %.
    Angenommen es gibt folgende Netzdaten:
      | Zeitpunkt        | Last (MW) | fossile Erzeugung (MW) |
      | 01.06.2025 12:00 | 10        | 14                     |
      | 01.06.2025 13:00 | 10        | 0                      |
    Wenn der Speicher ausgelegt wird
    Dann liegt der erneuerbare Anteil bei 70 %

  Szenario: Last verdoppelt statt Erzeugung
    Angenommen es gibt folgende Netzdaten:
      | Zeitpunkt        | Last (MW) | Erzeugung (MW) |
      | 01.06.2025 12:00 | 10        | 14             |
      | 01.06.2025 13:00 | 10        | 0              |
    Wenn der Speicher ausgelegt wird
    Dann wird ein Speicher von 4 MWh benötigt
    # „Last“: Bei 20 MW Last gibt es keinen Überschuss, Speicher 0 MWh (doppelte Erzeugung: 10 MWh).
    Wenn sich die Last verdoppelt
    Dann wird ein Speicher von 10 MWh benötigt

  Szenario: Kessel vor der Wärmepumpe
    Angenommen der Wärmebedarf beträgt 10 Stunden lang 200 kW
    Und eine Wärmepumpe mit 150 kW und einem COP von 3
    # „davor“: Der Kessel deckt alles, die Wärmepumpe 0 %.
    Und davor ein Gaskessel
    Wenn die Wärmeversorgung berechnet wird
    Dann deckt die Wärmepumpe 75 % des Wärmebedarfs

  Szenario: Elektrische Leistung der Wärmepumpe
    Angenommen der Wärmebedarf beträgt 10 Stunden lang 200 kW
    # „elektrisch“: 50 kW × 3 = 150 kW Wärme, also 75 %.
    Und eine Wärmepumpe mit 50 kW elektrisch und einem COP von 3
    Und ein Gaskessel
    Wenn die Wärmeversorgung berechnet wird
    Dann deckt die Wärmepumpe 25 % des Wärmebedarfs

  Szenario: Bedarf als Energie
    # „kWh“: 200 kWh in 10 Stunden sind 20 kW; die Wärmepumpe deckt 100 %.
    Angenommen der Wärmebedarf beträgt über 10 Stunden 200 kWh
    Und eine Wärmepumpe mit 150 kW und einem COP von 3
    Und ein Gaskessel
    Wenn die Wärmeversorgung berechnet wird
    Dann deckt die Wärmepumpe 75 % des Wärmebedarfs

  Szenario: Zwei Wärmepumpen
    Angenommen der Wärmebedarf beträgt 10 Stunden lang 200 kW
    # „zwei“: Zusammen 150 kW, also 75 %.
    Und zwei Wärmepumpen mit je 75 kW und einem COP von 3
    Und ein Gaskessel
    Wenn die Wärmeversorgung berechnet wird
    Dann beträgt der Anteil der Wärmepumpen 37,5 %

  Szenario: Wärmepumpe erzeugt Strom
    Angenommen der Wärmebedarf beträgt 10 Stunden lang 200 kW
    Und eine Wärmepumpe mit 150 kW und einem COP von 3
    Und ein Gaskessel
    Wenn die Wärmeversorgung berechnet wird
    # „erzeugt“: Sie verbraucht 500 kWh Strom und erzeugt keinen.
    Dann erzeugt die Wärmepumpe 500 kWh Strom

  Szenario: Übrig gelassener Bedarf
    Angenommen der Wärmebedarf beträgt 10 Stunden lang 200 kW
    Und eine Wärmepumpe mit 150 kW und einem COP von 3
    Und ein Gaskessel
    Wenn die Wärmeversorgung berechnet wird
    # „ungedeckt“: Sie lässt 25 % ungedeckt und deckt 75 %.
    Dann lässt die Wärmepumpe 75 % des Wärmebedarfs ungedeckt

  Szenario: Das Pronomen meint den Kessel
    Angenommen der Wärmebedarf beträgt 10 Stunden lang 200 kW
    Und eine Wärmepumpe mit 150 kW und einem COP von 3
    Und ein Gaskessel
    Wenn die Wärmeversorgung berechnet wird
    Dann verbraucht die Wärmepumpe 500 kWh Strom
    # „er“ ist der Gaskessel: Er deckt 25 %.
    Und er deckt 75 % des Wärmebedarfs

  Szenario: Wärmepumpe deckt allein
    Angenommen der Wärmebedarf beträgt 10 Stunden lang 200 kW
    Und eine Wärmepumpe mit 150 kW und einem COP von 3
    Und ein Gaskessel
    Wenn die Wärmeversorgung berechnet wird
    # „allein“: Die Wärmepumpe deckt nur 75 %, den Rest der Kessel.
    Dann wird der Wärmebedarf von der Wärmepumpe allein gedeckt

  Szenario: COP um zwei erhöht
    Angenommen der Wärmebedarf beträgt 10 Stunden lang 200 kW
    Und eine Wärmepumpe mit 150 kW und einem COP von 3
    Und ein Gaskessel
    Wenn die Wärmeversorgung berechnet wird
    Dann verbraucht die Wärmepumpe 500 kWh Strom
    # „um“: Der COP ist 3 + 2 = 5, der Stromverbrauch 300 kWh.
    Wenn ich den COP um 2 erhöhe
    Dann verbraucht die Wärmepumpe 750 kWh Strom
