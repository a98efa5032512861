# language: de
# Model-written.
Funktionalität: Fälle aus der Energieberatung in Oberösterreich

  Szenario: Einfamilienhaus mit Überschusseinspeisung
    Angenommen der Smart Meter liefert folgende Werte:
      | Zeitpunkt        | Netzbezug (kWh) | Einspeisung (kWh) |
      | 15.07.2025 11:00 | 0               | 4                 |
      | 15.07.2025 12:00 | 0               | 5                 |
      | 15.07.2025 20:00 | 3               | 0                 |
    Und der Haushalt verfügt über einen Stromspeicher mit 6 kWh
    Wenn die Prognose gerechnet wird
    Dann werden nur mehr 3 kWh ins Netz eingespeist
    Und der Netzbezug beläuft sich auf 0 kWh

  Szenario: Im Jänner bleibt der Speicher leer
    Angenommen am 15. Jänner 2025 werden um 18 Uhr 6 kWh bezogen
    Und es ist ein Batteriespeicher mit 10 kWh vorhanden
    Wenn die Prognose berechnet wird
    Dann beträgt der Netzbezug im Jänner 6 kWh
    Und aus dem Speicher wird nichts entnommen

  Szenario: Ersparnis bei niedrigem Einspeisetarif
    Angenommen zu Mittag werden 8 kWh eingespeist
    Und am Abend werden 5 kWh benötigt
    Und der Speicher fasst 5 kWh
    Und der Arbeitspreis beträgt 25 Cent/kWh
    Und der Einspeisetarif beträgt 5 Cent/kWh
    Wenn ich die Prognose berechne
    Dann erspart sich der Haushalt 1 Euro

  Szenario: Viertelstundenwerte und ein schwacher Wechselrichter
    Angenommen es liegen folgende Viertelstundenwerte vor:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 15.07.2025 12:00 | 0               | 1,5               |
      | 15.07.2025 12:15 | 0               | 1,5               |
    Und ein Speicher mit 10 kWh und einer Ladeleistung von 4 kW
    Wenn die Prognose berechnet wird
    Dann werden 2 kWh eingespeichert
    Und 1 kWh geht weiterhin ins Netz

  Szenario: In der Früh reicht die Restladung nicht
    Angenommen der Speicher hat 8 kWh und ist anfangs zur Hälfte geladen
    Und in der Früh werden 5 kWh verbraucht
    Wenn die Prognose berechnet wird
    Dann muss 1 kWh zugekauft werden
    Und der Speicher ist danach leer

  Szenario: Der ganze Überschuss ginge an die Energiegemeinschaft
    Angenommen um 12 Uhr werden 5 kWh eingespeist
    Und um 19 Uhr werden 5 kWh bezogen
    Und ein Speicher mit 5 kWh
    Und der Strompreis beträgt 28 Cent/kWh
    Und der Einspeisetarif beträgt 6 Cent/kWh
    Und die Energiegemeinschaft zahlt 10 Cent/kWh
    Und 100 % der Einspeisung gehen an die Energiegemeinschaft
    Wenn die Prognose berechnet wird
    Dann macht die Ersparnis 0,90 Euro aus

  Szenario: Fixpreis oder Spotpreis samt Umsatzsteuer
    Angenommen es gelten folgende Spotpreise:
      | Zeitpunkt        | Börsenpreis (ct/kWh) |
      | 10.02.2025 17:00 | 15                   |
      | 10.02.2025 18:00 | 25                   |
    Und der Haushalt bezieht gleichbleibend 1 kW
    Und der Fixpreis beträgt 20 Cent/kWh
    Und der Lieferant verrechnet einen Aufschlag von 5 Cent/kWh
    Und die Umsatzsteuer beträgt 20 %
    Wenn die beiden Tarife verglichen werden
    Dann kostet der dynamische Tarif 0,60 Euro
    Und der Fixpreis ist günstiger

  Szenario: Die Anschaffung rechnet sich nicht
    Angenommen die Anschaffungskosten betragen 9.000 Euro
    Und die jährliche Ersparnis beträgt 400 Euro
    Und die Nutzungsdauer beträgt 15 Jahre
    Wenn die Wirtschaftlichkeit beurteilt wird
    Dann ist der Kapitalwert negativ
    Und der Speicher rechnet sich nicht

  Szenario: Nahwärme mit Wärmepumpe und Spitzenlastkessel
    Angenommen der Wärmebedarf liegt über 8 Stunden bei 100 kW
    Und eine Wärmepumpe leistet 60 kW bei einem COP von 3
    Und den Rest übernimmt ein Gaskessel
    Wenn die Wärmeversorgung durchgerechnet wird
    Dann liefert der Gaskessel 320 kWh Wärme
    Und der Stromverbrauch der Wärmepumpe beträgt 160 kWh

  Szenario: Bei diesem Preis rate ich von jeder Größe ab
    Angenommen als Lastprofil dient das synthetische Beispieljahr
    Und der Strom kostet 24 Cent/kWh
    Und für die Einspeisung gibt es 6 Cent/kWh
    Und in Frage kommen Speicher mit 6 und 12 kWh
    Und die Kosten liegen bei 3.500 Euro pro kWh
    Wenn die passende Speichergröße gesucht wird
    Dann wird von einem Speicher abgeraten
