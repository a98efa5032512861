# language: de
# Model-written.
Funktionalität: Speicherangebot eines Schweizer Elektrizitätswerks

  Szenario: Rücklieferung geht zurück
    Angenommen ein Einfamilienhaus, das am Mittag 9 kWh ins Netz zurückliefert und am Abend 4 kWh bezieht
    Und ein Batteriespeicher mit einer Grösse von 6 kWh
    Wenn die Prognose gerechnet wird
    Dann sinkt die Rücklieferung auf 3 kWh
    Und es wird kein Strom mehr vom Netz bezogen

  Szenario: Ersparnis mit Rückliefertarif
    Angenommen der Bezugstarif beträgt 28 ct/kWh und der Rückliefertarif 8 ct/kWh
    Und die Kundin speist mittags 7 kWh ein und verbraucht abends 5 kWh
    Und sie besitzt eine Batterie von 7 kWh
    Wenn die Prognose berechnet wird
    Dann resultiert eine Einsparung von 1,00 €

  Szenario: Eigenverbrauchsgrad der Liegenschaft
    Angenommen die Liegenschaft weist folgende Messdaten auf:
      | Zeit | Produktion (kWh) | Bezug (kWh) | Rücklieferung (kWh) |
      | 14.07.2025 12:00 | 10 | 0 | 7 |
      | 14.07.2025 21:00 | 0 | 7 | 0 |
    Und es wird ein Speicher mit 5 kWh eingebaut
    Wenn die Prognose berechnet wird
    Dann betragen Eigenverbrauchsgrad und Autarkiegrad je 80 %

  Szenario: Ein zweites Modul
    Angenommen mittags fallen 10 kWh Überschuss an, abends werden 7 kWh benötigt
    Und die Batterie hat 3 kWh
    Wenn die Prognose berechnet wird
    Und der Speicher um 3 kWh vergrössert wird
    Dann beträgt der Netzbezug neu 1 kWh

  Szenario: Ferienhaus ohne Verbrauch
    Angenommen das Haus speist um 11 Uhr und um 12 Uhr je 3 kWh ein
    Und der Speicher mit 5 kWh ist zu Beginn leer
    Wenn die Prognose berechnet wird
    Dann ist der Speicher am Schluss voll
    Und es wird nichts entnommen

  Szenario: Notstromreserve kostet Netzbezug
    Angenommen ein voll geladener Speicher mit 10 kWh
    Und am Abend bezieht der Haushalt 9 kWh
    Wenn die Prognose berechnet wird
    Dann deckt der Speicher den ganzen Verbrauch
    Wenn wir den minimalen Ladezustand auf 30 % festlegen
    Dann müssen 2 kWh aus dem Netz bezogen werden

  Szenario: Schwacher Speicher über zwei Stunden
    Angenommen ein Speicher mit 8 kWh und 2 kW sowie folgende Werte:
      | Zeitpunkt | Bezug (kWh) | Überschuss (kWh) |
      | 14.07.2025 12:00 | 0 | 3 |
      | 14.07.2025 13:00 | 0 | 3 |
      | 14.07.2025 19:00 | 3 | 0 |
    Wenn die Prognose berechnet wird
    Dann werden 4 kWh eingespeichert und 2 kWh ausgespeichert

  Szenario: Wärmeverbund mit grösserer Wärmepumpe
    Angenommen der Wärmeverbund hat während 10 Stunden einen Bedarf von 300 kW
    Und eine Wärmepumpe mit 150 kW bei einem COP von 3 sowie ein Gaskessel
    Wenn die Wärmeversorgung berechnet wird
    Dann deckt die Wärmepumpe die Hälfte des Bedarfs
    Wenn die Leistung der Wärmepumpe auf 240 kW erhöht wird
    Dann liefert der Gaskessel noch 600 kWh

  Szenario: Payback der Investition
    Angenommen die Investitionskosten belaufen sich auf 8.000 €
    Und der Speicher spart während 20 Jahren jährlich 800 €
    Wenn die Wirtschaftlichkeit gerechnet wird
    Dann ist er nach 10 Jahren amortisiert
    Und der Nettobarwert liegt zwischen 1.900 € und 2.000 €

  Szenario: Einheitstarif und dynamischer Tarif gleichauf
    Angenommen folgende Marktpreise:
      | Zeit | Marktpreis (€/MWh) |
      | 14.07.2025 10:00 | 80 |
      | 14.07.2025 11:00 | 120 |
    Und eine Bandlast von 3 kW
    Und ein Festpreis von 25 ct/kWh und ein Zuschlag von 15 ct/kWh auf den Börsenpreis
    Wenn die Tarife einander gegenübergestellt werden
    Dann kosten beide Tarife je 1,50 €
