# language: de
# Model-written.
Funktionalität: Berechnungen für die Beratung von Haushalten und Kommunen

  Szenario: Autarkiegrad eines Einfamilienhauses mit und ohne Batteriespeicher
    Angenommen für das Gebäude liegt folgender Lastgang ohne Speicher vor:
      | Zeitpunkt        | Erzeugung (kWh) | Netzeinspeisung (kWh) | Netzbezug (kWh) |
      | 20.06.2025 12:00 | 10              | 7                     | 0               |
      | 20.06.2025 19:00 | 1               | 0                     | 6               |
    Und ein Batteriespeicher mit einer nutzbaren Kapazität von 5 kWh
    Wenn die Bilanz mit und ohne Speicher berechnet wird
    Dann beträgt der Autarkiegrad ohne Speicher 40 %
    Und der Autarkiegrad mit Speicher beträgt 90 %

  Szenario: Speicherverluste bei vollständiger Entladung
    Angenommen der Haushalt hat mittags einen PV-Überschuss von 5 kWh
    Und abends einen Netzbezug von 6 kWh
    Und der Speicher hat 10 kWh Kapazität bei einem Gesamtwirkungsgrad von 90 %
    Wenn die Energiebilanz erstellt wird
    Dann beträgt die entladene Energie 4,5 kWh
    Und die Speicherverluste belaufen sich auf 0,5 kWh
    Und es verbleibt ein Netzbezug von 1,5 kWh

  Szenario: Vollzyklen über zwei Tage
    Angenommen folgende Messreihe am Hausanschluss:
      | Zeitpunkt        | Einspeisung (kWh) | Netzbezug (kWh) |
      | 05.09.2025 12:00 | 5                 | 0               |
      | 05.09.2025 19:00 | 0                 | 5               |
      | 06.09.2025 12:00 | 2                 | 0               |
      | 06.09.2025 19:00 | 0                 | 3               |
    Und die Speicherkapazität beträgt 4 kWh
    Wenn der Zeitraum simuliert wird
    Dann erreicht der Speicher 1,5 Vollzyklen
    Und der Netzbezug beträgt insgesamt 2 kWh

  Szenario: Schonender Betrieb in einem begrenzten Ladefenster
    Angenommen ein Batteriespeicher mit 10 kWh Nennkapazität
    Und der Ladezustand ist auf 20 % bis 80 % begrenzt
    Und der Anfangsladezustand beträgt 30 %
    Und um 12:00 Uhr werden ohne Speicher 8 kWh eingespeist
    Und um 19:00 Uhr werden ohne Speicher 7 kWh bezogen
    Wenn die Simulation durchgeführt wird
    Dann nimmt der Speicher 5 kWh auf
    Und er gibt 6 kWh ab
    Und der Ladezustand am Ende beträgt 20 %

  Szenario: Vermiedene Stromkosten bei steigendem Strompreis
    Angenommen ein Haushalt mit 7 kWh Überschuss am Mittag und 6 kWh Netzbezug am Abend
    Und ein Speicher mit 5 kWh
    Und ein Strompreis von 0,30 €/kWh bei einer Einspeisevergütung von 0,08 €/kWh
    Wenn die Einsparung ermittelt wird
    Dann beträgt die Einsparung 1,10 €
    Wenn der Strompreis auf 0,40 €/kWh geändert und erneut gerechnet wird
    Dann beträgt die Einsparung 1,60 €

  Szenario: Negativer Kapitalwert trotz Amortisation im Betrachtungszeitraum
    Angenommen die Investitionskosten betragen 6000 €
    Und die jährliche Einsparung beträgt 500 €
    Und der Betrachtungszeitraum umfasst 15 Jahre
    Und der Kalkulationszins beträgt 5 %
    Wenn die Wirtschaftlichkeitsrechnung durchgeführt wird
    Dann beträgt die statische Amortisationsdauer 12 Jahre
    Und der Kapitalwert beträgt rund -810 €

  Szenario: Überteuertes Angebot in der Speicherauslegung
    Angenommen als Datengrundlage dient das synthetische Beispieljahr
    Und der Strompreis beträgt 32 ct/kWh
    Und die Einspeisevergütung beträgt 7 ct/kWh
    Und geprüft werden die Speichergrößen 4 kWh, 6 kWh und 12 kWh
    Und die spezifischen Speicherkosten betragen 3000 EUR/kWh
    Wenn die wirtschaftlich beste Größe bestimmt wird
    Dann wird von einem Speicher abgeraten

  Szenario: Speicherbedarf einer Gemeinde
    Angenommen Last und erneuerbare Erzeugung der Gemeinde verlaufen wie folgt:
      | Zeitpunkt        | Last (MW) | Erneuerbare Erzeugung (MW) |
      | 11.06.2025 15:00 | 10        | 14                         |
      | 11.06.2025 16:00 | 10        | 12                         |
      | 11.06.2025 17:00 | 10        | 6                          |
      | 11.06.2025 18:00 | 10        | 4                          |
    Wenn der Speicher dimensioniert wird
    Dann beträgt der Speicherbedarf 6 MWh
    Und der Anteil erneuerbarer Energien mit Speicher beträgt 90 %

  Szenario: Deckungsanteile einer Hybridheizung
    Angenommen ein Gebäude mit einer Heizlast von 10 kW über 20 Stunden
    Und folgende Wärmeerzeuger in dieser Reihenfolge:
      | Erzeuger   | Leistung (kW) | COP |
      | Wärmepumpe | 7             | 3,5 |
      | Gaskessel  | 3             |     |
    Wenn der Erzeugereinsatz berechnet wird
    Dann beträgt der Deckungsanteil der Wärmepumpe 70 %
    Und der Deckungsanteil des Gaskessels beträgt 30 %
    Und der Strombedarf der Wärmepumpe beträgt 40 kWh

  Szenario: Deckungslücke bei monovalenter Wärmepumpe
    Angenommen ein Wärmebedarf von 12 kW für 6 Stunden
    Und als einziger Erzeuger eine Wärmepumpe mit 8 kW thermischer Leistung und einer Leistungszahl von 4
    Wenn die Wärmebilanz berechnet wird
    Dann erzeugt die Wärmepumpe 48 kWh Wärme
    Und sie benötigt dafür 12 kWh Strom
    Und der ungedeckte Wärmebedarf beträgt 24 kWh
