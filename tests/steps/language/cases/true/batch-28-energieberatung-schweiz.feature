# language: de
# Model-written.
Funktionalität: Energieberatung für Liegenschaften und Gemeindewerke

  Szenario: Einfamilienhaus mit tiefem Rückliefertarif
    Angenommen die Liegenschaft speist ohne Batterie am Mittag 8 kWh ins Netz zurück
    Und am Abend bezieht sie 7 kWh vom Elektrizitätswerk
    Und der Batteriespeicher hat eine Grösse von 5 kWh
    Und der Bezugstarif beträgt 0.32 EUR/kWh
    Und der Rückliefertarif beträgt 0.08 EUR/kWh
    Wenn ich den Betrieb mit Batterie berechne
    Dann beträgt die Rücklieferung noch 3 kWh
    Und der Netzbezug beträgt noch 2 kWh
    Und es resultiert eine Einsparung von 1.20 EUR

  Szenario: Eigenverbrauchsgrad und Autarkiegrad gemäss Lastgang
    Angenommen der Lastgang ohne Batterie sieht wie folgt aus:
      | Datum      | Zeit  | PV-Produktion (kWh) | Bezug (kWh) | Rücklieferung (kWh) |
      | 14.05.2025 | 12:00 | 10                  | 0           | 8                   |
      | 14.05.2025 | 19:00 | 0                   | 6           | 0                   |
    Und im Keller steht eine Batterie von 4 kWh
    Wenn ich die Energiebilanz berechne
    Dann beträgt der Eigenverbrauchsgrad 60 %
    Und der Autarkiegrad beträgt 75 %

  Szenario: Notstromreserve im Chalet
    Angenommen das Chalet verfügt über einen Speicher von 10 kWh
    Und der Speicher ist anfänglich zu 70 % geladen
    Und er darf nicht tiefer als 30 % entladen werden
    Und ohne Speicher werden um 19.00 Uhr 6 kWh aus dem Netz bezogen
    Wenn ich den Betrieb mit Batterie berechne
    Dann gibt der Speicher 4 kWh ab
    Und der Netzbezug beläuft sich auf 2 kWh
    Und der Ladestand liegt am Schluss bei 30 %

  Szenario: Zweite Offerte mit grösserer Batterie
    Angenommen die Rücklieferung ohne Batterie beträgt am Mittag 9 kWh
    Und der Netzbezug ohne Batterie beträgt am Abend 8 kWh
    Und offeriert ist eine Batterie mit 4 kWh
    Wenn ich den Betrieb mit Batterie berechne
    Dann beträgt der Netzbezug 4 kWh
    Wenn ich die Batterie auf 7 kWh vergrössere und nochmals rechne
    Dann beträgt der Netzbezug neu 1 kWh
    Und die Rücklieferung beträgt neu 2 kWh

  Szenario: Monatsweise Auswertung für das Stockwerkeigentum
    Angenommen der Zähler weist ohne Batterie folgende Werte aus:
      | Datum      | Zeit  | Bezug (kWh) | Rücklieferung (kWh) |
      | 30.09.2025 | 12:00 | 0           | 7                   |
      | 30.09.2025 | 19:00 | 4           | 0                   |
      | 01.10.2025 | 12:00 | 0           | 1                   |
      | 01.10.2025 | 19:00 | 5           | 0                   |
    Und die Batterie hat eine Nutzkapazität von 5 kWh
    Wenn ich die Energiebilanz berechne
    Dann beträgt die Rücklieferung im September 2 kWh
    Und der Netzbezug im September beträgt 0 kWh
    Und der Netzbezug im Oktober beträgt 3 kWh

  Szenario: Amortisation und Nettobarwert einer Offerte
    Angenommen die Investitionskosten betragen 6'000 EUR
    Und die Einsparung beträgt 750 EUR pro Jahr
    Und die Nutzungsdauer beträgt 10 Jahre bei einem Kalkulationszins von 2 %
    Wenn ich die Wirtschaftlichkeit berechne
    Dann ist die Anlage innert 8 Jahren amortisiert
    Und der Nettobarwert beträgt rund 737 EUR

  Szenario: Keine Empfehlung bei sehr hohem Batteriepreis
    Angenommen das synthetische Beispieljahr
    Und ein Bezugstarif von 0.30 EUR/kWh und ein Rückliefertarif von 0.08 EUR/kWh
    Und zur Auswahl stehen die Grössen 5, 10 und 15 kWh
    Und die Batterie kostet 3'000 EUR pro kWh
    Wenn ich die optimale Speichergrösse bestimme
    Dann wird von einer Batterie abgeraten

  Szenario: Speicherbedarf eines Gemeindewerks
    Angenommen im Versorgungsgebiet werden folgende Stundenwerte gemessen:
      | Datum      | Zeit  | Last (MW) | Erneuerbare Produktion (MW) |
      | 20.06.2025 | 16:00 | 8         | 11                          |
      | 20.06.2025 | 17:00 | 12        | 7                           |
    Wenn ich den Speicher dimensioniere
    Dann braucht es einen Speicher von 3 MWh
    Und der erneuerbare Anteil beträgt damit 90 %
