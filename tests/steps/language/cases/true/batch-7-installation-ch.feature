# language: de
# Model-written.
Funktionalität: Kontrollrechnungen für unsere Offerten

  Szenario: Einfamilienhaus im Thurgau
    Angenommen wir montieren einen Batteriespeicher mit 9 kWh
    Und die Anlage speist über Mittag 12 kWh ins Netz ein
    Und am Abend braucht die Kundschaft 7 kWh
    Wenn die Prognose gerechnet wird
    Dann beträgt die Rücklieferung ins Netz noch 3 kWh
    Und es wird kein Strom vom Netz bezogen

  Szenario: Der Speicher ist eine Nummer zu gross
    Angenommen die Speichergrösse beträgt 20 kWh
    Und am Mittag hat es 5 kWh Überschuss
    Wenn die Prognose berechnet wird
    Dann ist der Speicher am Schluss zu 25 % geladen
    Und die Einspeisung ist null

  Szenario: Das Elektroauto überfordert den Wechselrichter
    Angenommen ein voll geladener Speicher mit 15 kWh und 5 kW Leistung
    Und der Zähler misst folgende Werte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 22.04.2025 19:00 | 11              | 0                 |
      | 22.04.2025 20:00 | 11              | 0                 |
    Wenn die Prognose berechnet wird
    Dann werden 12 kWh aus dem Netz bezogen
    Und im Speicher verbleiben 5 kWh

  Szenario: Stärkeres Gerät beim Austausch
    Angenommen eine Batterie mit 10 kWh und 3 kW
    Und um 12 Uhr werden 6 kWh eingespeist
    Und um 18 Uhr werden 6 kWh bezogen
    Wenn wir die Prognose berechnen
    Dann bleibt ein Netzbezug von 3 kWh
    Wenn wir die Leistung auf 5 kW erhöhen
    Dann reduziert sich der Netzbezug auf 1 kWh

  Szenario: Ladefenster gemäss Hersteller
    Angenommen ein Speicher mit 10 kWh
    Und der minimale Ladestand ist auf 10 % eingestellt
    Und der maximale Ladestand ist auf 90 % eingestellt
    Und der Speicher startet mit 10 % Ladestand
    Und mittags werden 10 kWh eingespeist
    Und abends werden 10 kWh verbraucht
    Wenn die Prognose berechnet wird
    Dann gibt die Batterie 8 kWh ans Haus ab
    Und der Bezug aus dem Netz beträgt 2 kWh

  Szenario: Ferienhaus mit Besuch am Wochenende
    Angenommen folgende Messdaten der Liegenschaft:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 05.02.2025 12:00 | 0               | 3                 |
      | 06.02.2025 12:00 | 0               | 3                 |
      | 07.02.2025 12:00 | 0               | 3                 |
      | 08.02.2025 18:00 | 10              | 0                 |
    Und es ist ein Speicher mit 8 kWh installiert
    Wenn die Prognose berechnet wird
    Dann ist der Speicher am 07.02.2025 um 12:00 Uhr voll
    Und am 08.02.2025 werden 2 kWh vom Netz bezogen

  Szenario: Vollständig autark an einem Sommertag
    Angenommen es gibt folgende Messwerte:
      | Zeitpunkt        | Erzeugung (kWh) | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.08.2025 13:00 | 10              | 0               | 8                 |
      | 01.08.2025 21:00 | 0               | 5               | 0                 |
    Und eine Batterie von 5 kWh
    Wenn die Prognose berechnet wird
    Dann liegt die Autarkie bei 100 %
    Und der Eigenverbrauchsgrad liegt bei 70 %

  Szenario: Kundschaft ennet der Grenze rechnet in Euro
    Angenommen der Kunde bezahlt für den Strom 35 ct/kWh
    Und der Rückliefertarif beträgt 7 ct/kWh
    Und er hat einen Speicher mit 7,5 kWh
    Und mittags speist er 9 kWh ein
    Und abends verbraucht er 8 kWh
    Wenn die Prognose berechnet wird
    Dann spart er 2,10 Euro ein

  Szenario: Wärmepumpe im Mehrfamilienhaus
    Angenommen das Gebäude braucht während 10 Stunden 30 kW Wärme
    Und wir installieren eine Wärmepumpe mit 24 kW und COP 4
    Und ein Gaskessel deckt den Rest
    Wenn die Wärmeversorgung berechnet wird
    Dann übernimmt die Wärmepumpe 80 % des Wärmebedarfs
    Und sie braucht 60 kWh Strom

  Szenario: Die Offerte rechnet sich innert der Lebensdauer
    Angenommen der Speicher kostet 7.200 Euro
    Und er bringt jährlich 900 Euro Einsparung
    Und seine Lebensdauer beträgt 15 Jahre
    Wenn die Wirtschaftlichkeit berechnet wird
    Dann ist er nach spätestens 9 Jahren amortisiert
