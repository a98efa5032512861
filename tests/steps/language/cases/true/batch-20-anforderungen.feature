# language: de
# Model-written.
Funktionalität: Fachliche Anforderungen an die Speicherberechnung

  Szenario: ANF-01 Begrenzung der Ladung durch die Kapazität
    Angenommen das System ist mit einer Speicherkapazität von 5 kWh konfiguriert
    Und um 12:00 Uhr liegt ein Überschuss von 8 kWh vor
    Und um 19:00 Uhr liegt ein Netzbezug von 6 kWh vor
    Wenn das System die Berechnung durchführt
    Dann muss die geladene Energiemenge 5 kWh betragen
    Und die Einspeisung muss 3 kWh betragen
    Und der verbleibende Netzbezug muss 1 kWh betragen

  Szenario: ANF-02 Einhaltung der Leistungsgrenze
    Angenommen ein Speicher mit einer Kapazität von 5 kWh und einer maximalen Leistung von 2 kW
    Und folgende Zählerwerte ohne Speicher liegen vor:
      | Zeitpunkt        | Netzbezug (kWh) | Einspeisung (kWh) |
      | 10.06.2025 11:00 | 0               | 3                 |
      | 10.06.2025 12:00 | 0               | 3                 |
      | 10.06.2025 13:00 | 0               | 3                 |
    Wenn die Simulation ausgeführt wird
    Dann soll der Ladezustand nach dem Zeitabschnitt um 12:00 Uhr 4 kWh betragen
    Und der Ladezustand am Ende soll 100 % betragen
    Und das System soll eine Einspeisung von insgesamt 4 kWh ausweisen

  Szenario: ANF-03 Einhaltung des minimalen Ladezustands
    Angenommen der Speicher hat eine Kapazität von 10 kWh
    Und der initiale Ladezustand beträgt 80 %
    Und der Ladezustand darf 20 % nicht unterschreiten
    Und der Netzbezug ohne Speicher beträgt um 19:00 Uhr 7 kWh
    Wenn der Speicherbetrieb berechnet wird
    Dann muss der Speicher genau 6 kWh abgeben
    Und es muss 1 kWh aus dem Netz bezogen werden

  Szenariogrundriss: ANF-04 Ermittlung der Ersparnis je Kapazität
    Angenommen ein Speicher mit einer Kapazität von <Kapazität> kWh
    Und der Haushalt speist ohne Speicher mittags 5 kWh ein und bezieht abends 7 kWh
    Und der Strompreis ist auf 0,30 EUR/kWh festgelegt
    Und die Einspeisevergütung ist auf 0,08 EUR/kWh festgelegt
    Wenn das System die Ersparnis ermittelt
    Dann muss die Ersparnis <Ersparnis> EUR betragen

    Beispiele:
      | Kapazität | Ersparnis |
      | 2         | 0,44      |
      | 4         | 0,88      |
      | 6         | 1,10      |

  Szenario: ANF-05 Übertrag der Ladung in den Folgemonat
    Angenommen ein anfangs leerer Speicher mit 4 kWh Kapazität
    Und die folgenden Messwerte:
      | Datum      | Uhrzeit | Netzbezug | Überschuss |
      | 30.06.2025 | 12:00   | 0 kWh     | 6 kWh      |
      | 30.06.2025 | 19:00   | 1 kWh     | 0 kWh      |
      | 01.07.2025 | 06:00   | 5 kWh     | 0 kWh      |
    Wenn die Berechnung durchgeführt wird
    Dann darf im Juni kein Netzbezug anfallen
    Und für den Juli muss ein Netzbezug von 2 kWh ausgewiesen werden

  Szenario: ANF-06 Bestimmung des günstigeren Tarifs
    Angenommen folgende Börsenpreise sind hinterlegt:
      | Zeitpunkt        | Börsenpreis (EUR/MWh) |
      | 10.06.2025 12:00 | 50                    |
      | 10.06.2025 13:00 | 150                   |
    Und der Haushalt hat eine konstante Last von 2 kW
    Und der Festpreis beträgt 32 ct/kWh
    Und der Aufschlag auf den Börsenpreis beträgt 15 ct/kWh
    Wenn das System die Tarife vergleicht
    Dann müssen die Kosten des Festpreistarifs 1,28 EUR betragen
    Und die Kosten des dynamischen Tarifs müssen 1,00 EUR betragen
    Und der dynamische Tarif muss als günstiger ausgewiesen werden

  Szenario: ANF-07 Ermittlung der einfachen Amortisationszeit
    Angenommen die Investitionskosten betragen 4800 EUR
    Und die jährliche Ersparnis beträgt 600 EUR
    Wenn die Wirtschaftlichkeit berechnet wird
    Dann soll die einfache Amortisationszeit 8 Jahre betragen

  Szenario: ANF-08 Handel innerhalb der voreingestellten Ladegrenzen
    Angenommen ein verlustfreier Speicher mit 10 kWh Kapazität und 5 kW Leistung
    Und es fallen keine Handelsgebühren an
    Und folgende Börsenpreise sind gegeben:
      | Zeitpunkt        | Preis (EUR/MWh) |
      | 10.06.2025 15:00 | 20              |
      | 10.06.2025 16:00 | 40              |
      | 10.06.2025 17:00 | 100             |
      | 10.06.2025 18:00 | 120             |
    Wenn das System den optimalen Handel ermittelt
    Dann müssen 8 kWh gekauft und 8 kWh verkauft werden
    Und der Gewinn muss 0,68 EUR betragen

  Szenario: ANF-09 Ermittlung des Speicherbedarfs im Netz
    Angenommen für das Netz liegen folgende Stundenwerte vor:
      | Zeitpunkt        | Last (MW) | Erneuerbare Erzeugung (MW) |
      | 10.06.2025 12:00 | 50        | 80                         |
      | 10.06.2025 13:00 | 50        | 30                         |
    Wenn der Speicher dimensioniert wird
    Dann muss der Speicherbedarf 20 MWh betragen
    Und der Anteil erneuerbarer Energien mit Speicher muss 100 % erreichen

  Szenario: ANF-10 Ausweis ungedeckter Wärme
    Angenommen es besteht ein Wärmebedarf von 12 kW über 5 Stunden
    Und der erste Erzeuger ist eine Wärmepumpe mit 6 kW Wärmeleistung und einem COP von 3
    Und der zweite Erzeuger ist ein Gaskessel mit 4 kW
    Wenn die Wärmeversorgung berechnet wird
    Dann muss der Gaskessel 20 kWh Wärme liefern
    Und der Stromverbrauch der Wärmepumpe muss 10 kWh betragen
    Und 10 kWh müssen als ungedeckte Wärme ausgewiesen werden
