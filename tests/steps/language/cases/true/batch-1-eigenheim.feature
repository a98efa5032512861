# language: de
# Model-written.
Funktionalität: Unser Reihenhaus

  Szenario: Der Sonntag reicht für den Abend
    Angenommen wir speisen mittags 7 kWh ins Netz ein und brauchen am Abend 5 kWh
    Und im Keller steht ein Akku, in den 6 kWh passen
    Wenn ich den Tag durchrechnen lasse
    Dann müssen wir keinen Strom mehr zukaufen
    Und am Ende ist noch 1 kWh im Akku

  Szenario: Was in der Haushaltskasse bleibt
    Angenommen wir haben mittags 5 kWh übrig und holen abends 5 kWh aus dem Netz
    Und unser Speicher fasst 4 kWh
    Und wir zahlen 35 Cent für die Kilowattstunde und bekommen fürs Einspeisen 10 Cent
    Wenn die Ersparnis berechnet wird
    Dann haben wir 1 € gespart

  Szenario: Doch das größere Modell
    Angenommen unsere Anlage liefert um 12 Uhr einen Überschuss von 9 kWh
    Und um 20 Uhr verbrauchen wir 8 kWh
    Und wir haben einen Speicher mit 5 kWh
    Wenn alles berechnet wird
    Dann kommen noch 3 kWh aus dem Netz
    Wenn wir stattdessen einen Speicher mit 7 kWh nehmen
    Dann kaufen wir 2 kWh weniger als vorher

  Szenario: Selbst abgelesen
    Angenommen ich habe an unserem Zähler diese Werte abgelesen:
      | Wann | Gekauft (kWh) | Eingespeist (kWh) |
      | 07.06.2025 11:00 | 0 | 2 |
      | 07.06.2025 12:00 | 0 | 3 |
      | 07.06.2025 19:00 | 4 | 0 |
      | 07.06.2025 20:00 | 2 | 0 |
    Und wir besitzen einen 8-kWh-Akku
    Wenn ich das ausrechnen lasse
    Dann sinkt unser Netzbezug von 6 kWh auf 1 kWh
    Und es geht nichts mehr ins Netz

  Szenario: Regentag mit Rest vom Vortag
    Angenommen unser Akku, der 10 kWh fasst, ist zu Beginn halb voll
    Und wir verbrauchen morgens 2 kWh und abends 4 kWh
    Wenn die Prognose berechnet wird
    Dann liefert der Akku 5 kWh und ist danach leer
    Und wir beziehen nur 1 kWh vom Stromanbieter

  Szenario: Im Urlaub
    Angenommen mittags gehen 8 kWh ins Netz
    Und wir haben eine anfangs leere Batterie mit 5 kWh
    Wenn der Tag simuliert wird
    Dann ist die Batterie am Ende voll, und 3 kWh werden trotzdem eingespeist

  Szenario: Der Anbieter erhöht
    Angenommen wir speisen mittags 4 kWh ein, verbrauchen abends 4 kWh und haben einen 5-kWh-Speicher
    Und Strom kostet uns 30 Cent pro kWh bei einer Einspeisevergütung von 8 Cent pro kWh
    Wenn gerechnet wird
    Dann sparen wir 88 Cent
    Wenn der Strompreis um 10 Cent pro kWh steigt
    Dann sparen wir 40 Cent mehr als zuvor

  Szenario: Frühstück vor der Sonne
    Angenommen wir brauchen um 7 Uhr 2 kWh, und um 13 Uhr bleiben 3 kWh Solarstrom übrig
    Und unser Hausspeicher hat 5 kWh
    Wenn ich die Prognose starte
    Dann bleibt der Netzbezug unverändert bei 2 kWh
    Und der Speicher enthält am Schluss 3 kWh

  Szenario: Alter Vertrag mit hoher Vergütung
    Angenommen wir bekommen für jede eingespeiste Kilowattstunde 40 Cent, während der Strom aus dem Netz 30 Cent kostet
    Und mittags speisen wir 3 kWh ein, abends beziehen wir 3 kWh
    Und der Akku hat Platz für 5 kWh
    Wenn die Prognose berechnet wird
    Dann machen wir mit dem Akku 30 Cent Verlust

  Szenario: Ein Wochenende
    Angenommen unser Wochenende sieht ohne Speicher so aus:
      | Datum und Uhrzeit | Strom aus dem Netz (kWh) | Strom ins Netz (kWh) |
      | 14.06.2025 12:00 | 0 | 6 |
      | 14.06.2025 19:00 | 3 | 0 |
      | 15.06.2025 12:00 | 0 | 1 |
      | 15.06.2025 19:00 | 5 | 0 |
    Und wir bauen einen Akku mit 5 kWh ein
    Wenn beide Tage berechnet werden
    Dann brauchen wir am 14.06.2025 keinen Netzstrom
    Und am 15.06.2025 müssen wir 2 kWh dazukaufen
