# language: de
# Model-written.
Funktionalität: Akzeptanzkriterien für den Speicherrechner
  Als Product Owner möchte ich die Kernberechnungen anhand von Beispielen abnehmen.

  Szenario: Mittagsüberschuss wird am Abend genutzt
    Angenommen ein Haushalt hat mittags einen Überschuss von 6 kWh
    Und der Haushalt hat abends einen Netzbezug von 5 kWh
    Und ein Speicher mit einer Kapazität von 4 kWh ist vorhanden
    Wenn die Simulation ausgeführt wird
    Dann sollte der Netzbezug 1 kWh betragen
    Und die Einspeisung sollte 2 kWh betragen

  Szenariogrundriss: Die Kapazität begrenzt die Entladung
    Angenommen folgende Zählerwerte ohne Speicher liegen vor:
      | Zeitpunkt        | Netzbezug (kWh) | Einspeisung (kWh) |
      | 02.06.2025 12:00 | 0               | 8                 |
      | 02.06.2025 19:00 | 7               | 0                 |
    Und der Speicher ist mit <Kapazität> kWh konfiguriert
    Wenn ich die Berechnung starte
    Dann werden <Entladung> kWh entladen
    Und der verbleibende Netzbezug ist <Bezug> kWh

    Beispiele:
      | Kapazität | Entladung | Bezug |
      | 2         | 2         | 5     |
      | 5         | 5         | 2     |

  Szenario: Der Ladestand ist je Zeitscheibe abrufbar
    Angenommen folgende Zählerwerte ohne Speicher liegen vor:
      | Zeitpunkt        | Netzbezug (kWh) | Einspeisung (kWh) |
      | 02.06.2025 11:00 | 0               | 3                 |
      | 02.06.2025 12:00 | 0               | 3                 |
      | 02.06.2025 13:00 | 1               | 0                 |
    Und ein Speicher mit 3 kWh Kapazität und 2 kW Leistung
    Wenn die Simulation ausgeführt wird
    Dann sollte der Ladestand nach der Zeitscheibe um 11:00 Uhr 2 kWh betragen
    Und der Ladestand sollte nach der Zeitscheibe um 12:00 Uhr 3 kWh betragen
    Und der Ladestand am Ende sollte 2 kWh sein

  Szenario: Die Ersparnis berücksichtigt die entgangene Vergütung
    Angenommen um 12:00 Uhr werden 7 kWh eingespeist
    Und um 19:00 Uhr werden 6 kWh aus dem Netz bezogen
    Und der Speicher hat eine Kapazität von 5 kWh
    Und der Strompreis ist 0,30 EUR/kWh
    Und die Einspeisevergütung ist 0,08 EUR/kWh
    Wenn ich die Ersparnis berechnen lasse
    Dann wird eine Ersparnis von 1,10 EUR ausgewiesen

  Szenario: Neuberechnung nach Änderung der Kapazität
    Angenommen ein Haushalt speist mittags 8 kWh ein und bezieht abends 7 kWh
    Und der Speicher hat eine Kapazität von 3 kWh
    Wenn ich die Berechnung starte
    Dann sollte der Netzbezug 4 kWh betragen
    Wenn ich die Kapazität auf 6 kWh ändere
    Und ich die Berechnung erneut starte
    Dann sollte der Netzbezug 1 kWh betragen

  Szenario: Der günstigere Tarif wird ermittelt
    Angenommen folgende Börsenpreise liegen vor:
      | Zeitpunkt        | Preis (EUR/MWh) |
      | 02.06.2025 10:00 | 50              |
      | 02.06.2025 11:00 | 150             |
    Und der Haushalt hat eine konstante Last von 2 kW
    Und der Festpreis ist 30 ct/kWh
    Und der Aufschlag ist 15 ct/kWh
    Wenn ich die Tarife vergleiche
    Dann sollte der Festpreistarif 1,20 EUR kosten
    Und der dynamische Tarif sollte 1,00 EUR kosten
    Und der dynamische Tarif wird als günstiger ausgewiesen

  Szenariogrundriss: Die Amortisationszeit wird ausgegeben
    Angenommen die Investition beträgt <Investition> EUR
    Und die jährliche Ersparnis beträgt <Ersparnis> EUR
    Wenn die Wirtschaftlichkeit berechnet wird
    Dann sollte die Amortisationszeit <Dauer> Jahre betragen

    Beispiele:
      | Investition | Ersparnis | Dauer |
      | 4000        | 500       | 8     |
      | 5000        | 400       | 12,5  |

  Szenario: Keine Empfehlung bei zu hohem Speicherpreis
    Angenommen das synthetische Beispieljahr ist geladen
    Und der Strompreis ist 0,32 EUR/kWh
    Und die Einspeisevergütung ist 0,08 EUR/kWh
    Und die Speichergrößen 5, 10 und 15 kWh stehen zur Auswahl
    Und der Speicherpreis ist 3000 EUR/kWh
    Wenn ich eine Größenempfehlung anfordere
    Dann sollte kein Speicher empfohlen werden

  Szenario: Der Handel nutzt die Preisdifferenz
    Angenommen folgende Börsenpreise liegen vor:
      | Zeitpunkt        | Preis (EUR/MWh) |
      | 02.06.2025 14:00 | 20              |
      | 02.06.2025 15:00 | 40              |
      | 02.06.2025 16:00 | 100             |
      | 02.06.2025 17:00 | 120             |
    Und ein verlustfreier Speicher mit 10 MWh und 5 MW
    Und es fallen keine Gebühren an
    Wenn der optimale Handel berechnet wird
    Dann sollten 8 MWh gekauft werden
    Und es sollten 8 MWh verkauft werden
    Und der Gewinn sollte 680 EUR betragen

  Szenario: Der zweite Wärmeerzeuger übernimmt den Rest
    Angenommen ein Wärmebedarf von 10 kW über 4 Stunden
    Und der erste Erzeuger ist eine Wärmepumpe mit 6 kW Heizleistung und einem COP von 3
    Und der zweite Erzeuger ist ein Gaskessel
    Wenn die Wärmeversorgung berechnet wird
    Dann sollte die Wärmepumpe 24 kWh Wärme liefern
    Und der Gaskessel sollte 16 kWh Wärme liefern
    Und der Stromverbrauch der Wärmepumpe sollte 8 kWh betragen
