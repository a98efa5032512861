# language: de
# Model-written.
Funktionalität: Abnahmekriterien für die geschuldeten Berechnungen

  Szenario: § 1 Minderung des Netzbezugs
    Angenommen der Haushalt verfügt über einen Batteriespeicher mit einer Kapazität von 6 kWh
    Und ohne Speicher werden um 12:00 Uhr 9 kWh in das Netz eingespeist
    Und ohne Speicher werden um 19:00 Uhr 10 kWh aus dem Netz bezogen
    Wenn die Berechnung durchgeführt wird
    Dann muss der Netzbezug 4 kWh betragen
    Und der Netzbezug muss um 6 kWh geringer sein als ohne Speicher
    Und die Einspeisung ist mit 3 kWh auszuweisen

  Szenario: § 2 Einhaltung des Mindestladezustands
    Angenommen der Speicher weist eine Kapazität von 10 kWh auf
    Und der Ladezustand beträgt zu Beginn des Betrachtungszeitraums 60 %
    Und ein Ladezustand von 20 % darf nicht unterschritten werden
    Und um 19:00 Uhr besteht ein Netzbezug in Höhe von 7 kWh
    Wenn die Berechnung durchgeführt wird
    Dann hat die entladene Energiemenge 4 kWh zu betragen
    Und der verbleibende Netzbezug beläuft sich auf 3 kWh
    Und der Ladezustand muss am Ende des Betrachtungszeitraums 20 % betragen

  Szenario: § 3 Monatsweiser Ausweis der Ersparnis
    Angenommen der Berechnung liegen die nachstehenden Zählerwerte zugrunde:
      | Datum      | Uhrzeit | Netzbezug (kWh) | Einspeisung (kWh) |
      | 30.06.2025 | 12:00   | 0               | 6                 |
      | 30.06.2025 | 19:00   | 5               | 0                 |
      | 01.07.2025 | 12:00   | 0               | 2                 |
      | 01.07.2025 | 19:00   | 3               | 0                 |
    Und die Speicherkapazität beträgt 5 kWh
    Und es gilt ein Strompreis von 0,38 EUR je kWh sowie eine Einspeisevergütung von 0,08 EUR je kWh
    Wenn die Ersparnis ermittelt wird
    Dann ist für den Monat Juni 2025 eine Ersparnis von 1,50 EUR auszuweisen
    Und für den Monat Juli 2025 ist eine Ersparnis von 0,60 EUR auszuweisen
    Und die Ersparnis beläuft sich insgesamt auf 2,10 EUR

  Szenario: § 4 Begrenzung der Entladeleistung
    Angenommen ein Speicher mit einer Kapazität von 8 kWh ist zu Beginn vollständig geladen
    Und die Entladeleistung beträgt höchstens 2 kW
    Und der Zähler weist ohne Speicher folgende Werte aus:
      | Zeitpunkt        | Netzbezug (kWh) | Einspeisung (kWh) |
      | 09.10.2025 18:00 | 3               | 0                 |
      | 09.10.2025 19:00 | 1               | 0                 |
    Wenn der Speicherbetrieb simuliert wird
    Dann muss der Netzbezug am 09.10.2025 um 18:00 Uhr 1 kWh betragen
    Und im Speicher müssen am Ende 5 kWh verbleiben

  Szenario: § 5 Neuberechnung nach Änderung des Strompreises
    Angenommen es besteht mittags ein Überschuss von 5 kWh und abends ein Netzbezug von 5 kWh
    Und der Speicher hat eine Kapazität von 4 kWh
    Und der vereinbarte Strompreis beträgt 30 Cent je Kilowattstunde
    Und die Einspeisung wird mit 10 Cent je Kilowattstunde vergütet
    Wenn die Berechnung durchgeführt wird
    Dann muss die Ersparnis 0,80 EUR betragen
    Wenn der Strompreis auf 40 Cent je Kilowattstunde erhöht und die Berechnung erneut durchgeführt wird
    Dann muss die Ersparnis 1,20 EUR betragen

  Szenario: § 6 Berücksichtigung der Umsatzsteuer im dynamischen Tarif
    Angenommen es gelten die nachstehenden Börsenstrompreise:
      | Zeitpunkt        | Börsenpreis (EUR/MWh) |
      | 13.01.2025 08:00 | 120                   |
      | 13.01.2025 09:00 | 80                    |
    Und die Leistungsaufnahme des Haushalts beträgt gleichbleibend 5 kW
    Und der Aufschlag beträgt 20 ct/kWh zuzüglich 19 % Umsatzsteuer
    Und der Festpreis beträgt 33 ct/kWh
    Wenn der Tarifvergleich vorgenommen wird
    Dann sind die Kosten des dynamischen Tarifs mit 3,57 EUR auszuweisen
    Und die Kosten des Festpreistarifs sind mit 3,30 EUR auszuweisen
    Und der Festpreistarif gilt als der günstigere Tarif

  Szenario: § 7 Ausweis eines negativen Kapitalwerts
    Angenommen die Investitionssumme beläuft sich auf 1.000 EUR
    Und die jährliche Ersparnis beläuft sich auf 441 EUR
    Und der Betrachtungszeitraum umfasst 2 Jahre
    Und es wird ein Kalkulationszinssatz von 5 % p. a. zugrunde gelegt
    Wenn die Wirtschaftlichkeit ermittelt wird
    Dann muss der Kapitalwert -180 EUR betragen

  Szenario: § 8 Unterbleiben einer Speicherempfehlung
    Angenommen der Berechnung liegt das synthetische Beispieljahr zugrunde
    Und der Strompreis beträgt 0,30 EUR/kWh und die Einspeisevergütung 0,08 EUR/kWh
    Und zur Auswahl stehen Speichergrößen von 5 kWh, 10 kWh und 15 kWh
    Und der Anschaffungspreis beträgt 3.000 EUR je kWh Speicherkapazität
    Wenn die wirtschaftlich beste Speichergröße ermittelt wird
    Dann darf kein Speicher empfohlen werden

  Szenario: § 9 Bemessung des Speichers nach der Deckungslücke
    Angenommen für das Netzgebiet gelten die nachstehenden Werte:
      | Zeitpunkt        | Last (MW) | Erneuerbare Erzeugung (MW) |
      | 04.08.2025 13:00 | 20        | 35                         |
      | 04.08.2025 14:00 | 30        | 22                         |
    Wenn die Dimensionierung des Speichers vorgenommen wird
    Dann ist der Speicherbedarf mit 8 MWh anzugeben
    Und der Anteil erneuerbarer Energien muss unter Einbeziehung des Speichers 100 % betragen

  Szenario: § 10 Ausweis nicht gedeckten Wärmebedarfs
    Angenommen es besteht für die Dauer von 3 Stunden ein Wärmebedarf von 15 kW
    Und vorrangig wird eine Wärmepumpe mit einer Heizleistung von 5 kW und einem COP von 3 eingesetzt
    Und nachrangig wird ein Gaskessel mit einer Leistung von 8 kW eingesetzt
    Wenn die Deckung des Wärmebedarfs berechnet wird
    Dann entfallen 24 kWh Wärme auf den Gaskessel
    Und der Strombedarf der Wärmepumpe muss 5 kWh betragen
    Und die ungedeckte Wärmemenge ist mit 6 kWh auszuweisen
