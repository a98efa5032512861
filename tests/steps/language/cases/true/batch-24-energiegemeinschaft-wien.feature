# language: de
# Model-written.
Funktionalität: Beratung der Mitglieder unserer Wiener Energiegemeinschaft

  Szenario: Mittagsüberschuss eines Mitglieds wird am Abend genutzt
    Angenommen ein Mitgliedshaushalt speist zu Mittag 6 kWh Überschuss ins Netz ein
    Und am Abend bezieht er 5 kWh aus dem Netz
    Und der Haushalt bekommt einen Stromspeicher mit 4 kWh
    Wenn die Energiebilanz mit Speicher berechnet wird
    Dann beträgt der Restnetzbezug 1 kWh
    Und die Überschusseinspeisung beträgt 2 kWh

  Szenario: Ersparnis im Jänner und im Feber
    Angenommen der Smart Meter liefert ohne Speicher folgende Werte:
      | Datum      | Uhrzeit | Netzbezug (kWh) | Einspeisung (kWh) |
      | 20.01.2025 | 12:00   | 0               | 2                 |
      | 20.01.2025 | 18:00   | 3               | 0                 |
      | 18.02.2025 | 12:00   | 0               | 6                 |
      | 18.02.2025 | 18:00   | 7               | 0                 |
    Und der Speicher hat eine Kapazität von 5 kWh
    Und der Arbeitspreis beträgt 28 Cent pro kWh
    Und der Einspeisetarif beträgt 8 Cent pro kWh
    Wenn die Ersparnis berechnet wird
    Dann erspart sich das Mitglied im Jänner 0,40 Euro
    Und im Februar beträgt die Ersparnis 1,00 Euro
    Und insgesamt beträgt die Ersparnis 1,40 Euro

  Szenario: Viertelstundenwerte mit begrenzter Ladeleistung
    Angenommen der Netzbetreiber übermittelt für den Zählpunkt diese Viertelstundenwerte:
      | Zeitpunkt        | Bezug (kWh) | Überschuss (kWh) |
      | 12.05.2025 13:00 | 0           | 1,0              |
      | 12.05.2025 13:15 | 0           | 0,8              |
      | 12.05.2025 13:30 | 0,3         | 0                |
    Und ein Speicher mit 5 kWh Kapazität und 2 kW Leistung ist angeschlossen
    Wenn der Speicherbetrieb simuliert wird
    Dann werden 1 kWh in den Speicher geladen
    Und 0,8 kWh werden weiterhin eingespeist
    Und der Ladestand liegt am Ende bei 14 %

  Szenario: Eigenversorgung eines Kleingartenhauses
    Angenommen für ein Kleingartenhaus liegen ohne Speicher folgende Messwerte vor:
      | Datum      | Uhrzeit | PV-Erzeugung (kWh) | Einspeisung (kWh) | Netzbezug (kWh) |
      | 14.06.2025 | 12:00   | 8                  | 6                 | 0               |
      | 14.06.2025 | 19:00   | 0                  | 0                 | 8               |
    Und der Speicher fasst 4 kWh
    Wenn die Kennzahlen berechnet werden
    Dann beträgt der Autarkiegrad 60 %
    Und der Eigenverbrauchsanteil beträgt 75 %

  Szenario: Mitglied erweitert seinen Speicher
    Angenommen ein Haushalt hat zu Mittag einen Überschuss von 7 kWh
    Und um 20 Uhr hat er einen Netzbezug von 9 kWh
    Und sein Speicher hat 3 kWh
    Wenn der Tag berechnet wird
    Dann beträgt der Netzbezug 6 kWh
    Wenn der Speicher auf 8 kWh erweitert wird
    Und der Tag neuerlich berechnet wird
    Dann beträgt der Netzbezug nur mehr 2 kWh

  Szenario: Spottarif gegen Fixtarif inklusive Umsatzsteuer
    Angenommen an der Strombörse gelten folgende Stundenpreise:
      | Zeitpunkt        | Börsenpreis (ct/kWh) |
      | 03.03.2025 14:00 | 5                    |
      | 03.03.2025 15:00 | 15                   |
    Und das Mitglied hat folgenden Verbrauch:
      | Zeitpunkt        | Verbrauch (kWh) |
      | 03.03.2025 14:00 | 3               |
      | 03.03.2025 15:00 | 1               |
    Und der Lieferant verrechnet einen Aufschlag von 10 Cent pro kWh
    Und auf den dynamischen Tarif kommen 20 % Umsatzsteuer
    Und der Fixpreis beträgt 25 Cent pro kWh brutto
    Wenn die beiden Tarife verglichen werden
    Dann kostet der dynamische Tarif 0,84 Euro
    Und der Fixtarif kostet 1,00 Euro
    Und der dynamische Tarif ist günstiger

  Szenario: Amortisation des Gemeinschaftsspeichers
    Angenommen die Anschaffung des Speichers kostet 9.000 Euro
    Und die jährliche Ersparnis beträgt 750 Euro
    Wenn die Wirtschaftlichkeit berechnet wird
    Dann amortisiert sich der Speicher nach 12 Jahren

  Szenario: Keine Kaufempfehlung bei teurem Offert
    Angenommen wir verwenden das synthetische Beispieljahr
    Und der Strompreis beträgt 28 Cent pro kWh und der Einspeisetarif 6 Cent pro kWh
    Und zur Auswahl stehen Speicher mit 5, 10 und 15 kWh
    Und laut Offert kostet der Speicher 3.000 Euro pro kWh
    Wenn die passende Speichergröße ermittelt wird
    Dann wird kein Speicher empfohlen

  Szenario: Speicherbedarf für das Grätzl
    Angenommen im Grätzl werden folgende Last und erneuerbare Erzeugung gemessen:
      | Zeitpunkt        | Last (MW) | Erneuerbare Erzeugung (MW) |
      | 10.07.2025 16:00 | 2         | 5                          |
      | 10.07.2025 17:00 | 3         | 2                          |
      | 10.07.2025 18:00 | 5         | 1                          |
    Wenn der Speicher für das Netz dimensioniert wird
    Dann wird ein Speicher mit 3 MWh benötigt
    Und der Anteil der Erneuerbaren beträgt mit Speicher 80 %

  Szenario: Wärmepumpe und Gastherme im Zinshaus
    Angenommen das Zinshaus hat 5 Stunden lang einen Wärmebedarf von 20 kW
    Und zuerst heizt eine Wärmepumpe mit 12 kW Heizleistung und einem COP von 4
    Und danach heizt eine Gastherme mit 10 kW
    Wenn die Wärmeversorgung berechnet wird
    Dann liefert die Wärmepumpe 60 kWh Wärme
    Und die Gastherme liefert 40 kWh Wärme
    Und die Wärmepumpe benötigt 15 kWh Strom
