# language: de
# Model-written.
Funktionalität: Fallen bei Handel, Netz und Wärme

  Szenario: Die Börse kauft
    # Falle: Wer handelt: Um 12 Uhr kauft der Speicher, nicht die Börse.
    Angenommen es gibt folgende Börsenpreise:
      | Zeitpunkt        | Börsenpreis (€/MWh) |
      | 01.06.2025 12:00 | 20                  |
      | 01.06.2025 13:00 | 100                 |
    Und ein verlustfreier Speicher mit 10 MWh und 10 MW
    Und es fallen keine Gebühren an
    Wenn der Speicher optimal vermarktet wird
    Dann kauft die Börse um 12:00 Uhr 8 MWh vom Speicher

  Szenario: Gewinn je MWh
    # Falle: pro/gesamt: 80 € je MWh, 640 € insgesamt.
    Angenommen es gibt folgende Börsenpreise:
      | Zeitpunkt        | Börsenpreis (€/MWh) |
      | 01.06.2025 12:00 | 20                  |
      | 01.06.2025 13:00 | 100                 |
    Und ein verlustfreier Speicher mit 10 MWh und 10 MW
    Und es fallen keine Gebühren an
    Wenn der Speicher optimal vermarktet wird
    Dann verdient er 640 € pro MWh

  Szenario: Verlust statt Gewinn
    # Falle: Vorzeichen im Verb: Er gewinnt 640 €.
    Angenommen es gibt folgende Börsenpreise:
      | Zeitpunkt        | Börsenpreis (€/MWh) |
      | 01.06.2025 12:00 | 20                  |
      | 01.06.2025 13:00 | 100                 |
    Und ein verlustfreier Speicher mit 10 MWh und 10 MW
    Und es fallen keine Gebühren an
    Wenn der Speicher optimal vermarktet wird
    Dann verliert er 640 €

  Szenario: Gewinn vor Gebühren
    # Falle: vor/nach: vor Gebühren 640 €, danach 608 €.
    Angenommen es gibt folgende Börsenpreise:
      | Zeitpunkt        | Börsenpreis (€/MWh) |
      | 01.06.2025 12:00 | 20                  |
      | 01.06.2025 13:00 | 100                 |
    Und ein verlustfreier Speicher mit 10 MWh und 10 MW
    Wenn der Speicher optimal vermarktet wird
    Dann verdient er vor Gebühren 608 €

  Szenario: Gebühr nur beim Verkauf
    # Falle: „nur“: 640 − 40 = 600 €, nicht 560 €.
    Angenommen es gibt folgende Börsenpreise:
      | Zeitpunkt        | Börsenpreis (€/MWh) |
      | 01.06.2025 12:00 | 20                  |
      | 01.06.2025 13:00 | 100                 |
    Und ein verlustfreier Speicher mit 10 MWh und 10 MW
    Und nur beim Verkauf fallen 5 €/MWh Gebühr an
    Wenn der Speicher optimal vermarktet wird
    Dann verdient er 560 €

  Szenario: Zeit gilt für beides
    # Falle: Reichweite über „und“: Verkauft wird erst um 13 Uhr.
    Angenommen es gibt folgende Börsenpreise:
      | Zeitpunkt        | Börsenpreis (€/MWh) |
      | 01.06.2025 12:00 | 20                  |
      | 01.06.2025 13:00 | 100                 |
    Und ein verlustfreier Speicher mit 10 MWh und 10 MW
    Und es fallen keine Gebühren an
    Wenn der Speicher optimal vermarktet wird
    Dann kauft und verkauft er um 12:00 Uhr jeweils 8 MWh

  Szenario: Verkauf vor Kauf
    # Falle: bevor/nachdem: Er kauft zuerst.
    Angenommen es gibt folgende Börsenpreise:
      | Zeitpunkt        | Börsenpreis (€/MWh) |
      | 01.06.2025 12:00 | 20                  |
      | 01.06.2025 13:00 | 100                 |
    Und ein verlustfreier Speicher mit 10 MWh und 10 MW
    Und es fallen keine Gebühren an
    Wenn der Speicher optimal vermarktet wird
    Dann kauft er 8 MWh, nachdem er 8 MWh verkauft hat

  Szenario: Nutzbare Kapazität
    # Falle: nutzbar/brutto: Bei 10 MWh nutzbarer Kapazität kauft er 10 MWh.
    Angenommen es gibt folgende Börsenpreise:
      | Zeitpunkt        | Börsenpreis (€/MWh) |
      | 01.06.2025 12:00 | 20                  |
      | 01.06.2025 13:00 | 100                 |
    Und ein verlustfreier Speicher mit 10 MWh nutzbarer Kapazität und 10 MW
    Und es fallen keine Gebühren an
    Wenn der Speicher optimal vermarktet wird
    Dann kauft er um 12:00 Uhr 8 MWh

  Szenario: Nicht erneuerbar
    # Falle: Verneinung im Attribut: erneuerbar 75 %, der Rest 25 %.
    Angenommen es gibt folgende Netzdaten:
      | Zeitpunkt        | Last (MW) | Erzeugung (MW) |
      | 01.06.2025 12:00 | 10        | 15             |
      | 01.06.2025 13:00 | 10        | 0              |
    Wenn der Speicher ausgelegt wird
    Dann liegt der nicht erneuerbare Anteil bei 75 %

  Szenario: Anteil ohne Speicher
    # Falle: mit/ohne: ohne Speicher 50 %, mit ihm 75 %.
    Angenommen es gibt folgende Netzdaten:
      | Zeitpunkt        | Last (MW) | Erzeugung (MW) |
      | 01.06.2025 12:00 | 10        | 15             |
      | 01.06.2025 13:00 | 10        | 0              |
    Wenn der Speicher ausgelegt wird
    Dann liegt der erneuerbare Anteil ohne Speicher bei 75 %

  Szenario: Anteil steigt um
    # Falle: um/auf: Er steigt um 25 Punkte auf 75 %.
    Angenommen es gibt folgende Netzdaten:
      | Zeitpunkt        | Last (MW) | Erzeugung (MW) |
      | 01.06.2025 12:00 | 10        | 15             |
      | 01.06.2025 13:00 | 10        | 0              |
    Wenn der Speicher ausgelegt wird
    Dann steigt der erneuerbare Anteil um 75 Prozentpunkte

  Szenario: Unter der Grenze
    # Falle: Grenze „unter“: Es sind genau 5 MWh.
    Angenommen es gibt folgende Netzdaten:
      | Zeitpunkt        | Last (MW) | Erzeugung (MW) |
      | 01.06.2025 12:00 | 10        | 15             |
      | 01.06.2025 13:00 | 10        | 0              |
    Wenn der Speicher ausgelegt wird
    Dann wird ein Speicher von unter 5 MWh benötigt

  Szenario: In jeder Stunde
    # Falle: „in jeder Stunde“: Um 13 Uhr sind es nur 50 %.
    Angenommen es gibt folgende Netzdaten:
      | Zeitpunkt        | Last (MW) | Erzeugung (MW) |
      | 01.06.2025 12:00 | 10        | 15             |
      | 01.06.2025 13:00 | 10        | 0              |
    Wenn der Speicher ausgelegt wird
    Dann liegt der erneuerbare Anteil in jeder Stunde bei mindestens 75 %

  Szenario: Kessel vor Wärmepumpe
    # Falle: vor/nach: Der unbegrenzte Kessel kommt zuerst und deckt alles.
    Angenommen der Wärmebedarf beträgt 10 Stunden lang 200 kW
    Und eine Wärmepumpe mit 150 kW und einem COP von 3
    Und davor ein Gaskessel
    Wenn die Wärmeversorgung berechnet wird
    Dann deckt die Wärmepumpe 75 % des Wärmebedarfs

  Szenario: Elektrische Leistung
    # Falle: elektrisch/thermisch: 50 kW × 3 = 150 kW Wärme, also 75 %.
    Angenommen der Wärmebedarf beträgt 10 Stunden lang 200 kW
    Und eine Wärmepumpe mit 50 kW elektrischer Leistung und einem COP von 3
    Und ein Gaskessel
    Wenn die Wärmeversorgung berechnet wird
    Dann deckt die Wärmepumpe 25 % des Wärmebedarfs

  Szenario: Erzeugt Strom
    # Falle: erzeugen/verbrauchen: Sie verbraucht 500 kWh Strom.
    Angenommen der Wärmebedarf beträgt 10 Stunden lang 200 kW
    Und eine Wärmepumpe mit 150 kW und einem COP von 3
    Und ein Gaskessel
    Wenn die Wärmeversorgung berechnet wird
    Dann erzeugt die Wärmepumpe 500 kWh Strom

  Szenario: Bis auf
    # Falle: „bis auf“: Sie lässt 25 % übrig, nicht 75 %.
    Angenommen der Wärmebedarf beträgt 10 Stunden lang 200 kW
    Und eine Wärmepumpe mit 150 kW und einem COP von 3
    Und ein Gaskessel
    Wenn die Wärmeversorgung berechnet wird
    Dann deckt die Wärmepumpe den Wärmebedarf bis auf 75 %

  Szenario: Beide je
    # Falle: jeweils/zusammen: 1.500 und 500 kWh.
    Angenommen der Wärmebedarf beträgt 10 Stunden lang 200 kW
    Und eine Wärmepumpe mit 150 kW und einem COP von 3
    Und ein Gaskessel
    Wenn die Wärmeversorgung berechnet wird
    Dann liefern Wärmepumpe und Gaskessel jeweils 2.000 kWh Wärme

  Szenario: Zwei Wärmepumpen
    # Falle: „zwei … je“: 150 kW zusammen, der Kessel deckt 25 %.
    Angenommen der Wärmebedarf beträgt 10 Stunden lang 200 kW
    Und zwei Wärmepumpen mit je 75 kW und einem COP von 3
    Und ein Gaskessel
    Wenn die Wärmeversorgung berechnet wird
    Dann deckt der Gaskessel 62,5 % des Wärmebedarfs

  Szenario: Dreimal so viel
    # Falle: Wer mit wem verglichen wird: Die Wärmepumpe liefert das Dreifache.
    Angenommen der Wärmebedarf beträgt 10 Stunden lang 200 kW
    Und eine Wärmepumpe mit 150 kW und einem COP von 3
    Und ein Gaskessel
    Wenn die Wärmeversorgung berechnet wird
    Dann liefert dreimal so viel Wärme wie die Wärmepumpe der Gaskessel
